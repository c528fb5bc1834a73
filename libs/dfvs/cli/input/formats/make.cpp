// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Rules as GNU make reads them and gcc -M writes them. What make would have to
// expand or look up could hide arcs, and is refused.

#include "input/formats/typed_lines.hpp"

namespace dfvs_cli
{
namespace
{

struct make_rule
{
    std::size_t line = 0;
    std::vector<std::string> targets = {};
    std::vector<std::string> prerequisites = {};
};

// "CC = gcc", "export FLAGS += -g" or "OBJECTS := $(C:.c=.o)".
bool is_assignment(std::string_view text)
{
    const std::size_t mark = text.find_first_of("=:#");
    return mark != text.npos
        && text.find_first_not_of(':', mark) == text.find('=')
        && contains(text, "=");
}

// "a b: CFLAGS += -g" sets a variable for some targets, and is no rule.
bool is_assignment_for_targets(std::string_view text)
{
    const std::size_t colon = text.find_first_of(":#;\\");
    if (colon == text.npos || text[colon] != ':')
        return false;
    std::string_view name = trimmed(text.substr(colon + 1));
    if (!is_assignment(name))
        return false;
    name = trimmed(name.substr(0, name.find_first_of("=:?+!")));
    for (std::string_view word : {"export ", "override ", "private "})
        name = trimmed(name.substr(starts_with(name, word) ? word.size() : 0));
    return !name.empty() && !has_any_of(name, " \t;\\");
}

// Empty for a line that holds only a comment.
make_rule parse_rule(
    const line_reader& lines, std::string_view text, bool is_offered)
{
    make_rule rule{lines.number};
    // An indent, a tight colon, a comma or a quote hints at another format.
    bool is_plain = !is_blank(text[0]);
    std::vector<std::string>* words = &rule.targets;
    std::string word;
    const auto end_word = [&]
    {
        if (!word.empty() && !is_one_of(word, ".WAIT"))
            words->push_back(word);
        word.clear();
    };
    for (std::size_t at = 0;
         at < text.size() && text[at] != '#' && text[at] != ';'; ++at)
    {
        const char c = text[at];
        const std::string_view next = text.substr(at + 1, 1);
        const bool is_drive = word.size() == 1 && has_any_of(next, "/\\");
        is_plain = is_plain && !has_any_of({&c, 1}, ",{\"'`~") && next != ";"
            && (c != '(' || !word.empty());
        if ((c == '\\' && has_any_of(next, " #:")) || (c == '$' && next == "$"))
            word += text[++at];
        // The marks of order-only prerequisites and of grouped targets.
        else if (is_blank(c) || (c == '|' && words != &rule.targets)
            || (c == '&' && next == ":"))
            end_word();
        else if (c == ':' && !is_drive && words == &rule.targets)
        {
            end_word();
            words = &rule.prerequisites;
            at += next == ":" ? 1 : 0;
            is_plain
                = is_plain && (at + 1 == text.size() || is_blank(text[at + 1]));
        }
        else if (has_any_of({&c, 1}, "$%*?[=") || (c == '~' && word.empty())
            || (c == ':' && !is_drive))
            lines.fail(
                "variables, patterns and wildcards are not expanded, as in "
                + cited(text));
        else
            word += c;
    }
    end_word();
    if (rule.targets.empty() == (words == &rule.prerequisites)
        || (is_offered && !is_plain && !rule.targets.empty()))
        lines.fail("expected a rule such as 'a: b c', not " + cited(text));
    return rule;
}

std::vector<make_rule> parse_rules(const text_file& file, bool is_offered)
{
    std::vector<make_rule> rules;
    for (line_reader lines(file); lines.next();)
    {
        std::string text(lines.text);
        while (ends_with(text, "\\") && lines.next())
            text.replace(text.size() - 1, 1, " ").append(lines.text);
        const bool is_recipe = starts_with(text, "\t") && !rules.empty();
        if (is_recipe || trimmed(text).empty())
            continue;
        for (const char* name : {".EXTRA_PREREQS", ".RECIPEPREFIX",
                 ".SECONDEXPANSION", "VPATH", "vpath "})
            if (is_assignment(text) || is_assignment_for_targets(text)
                    ? contains(text.substr(0, text.find('=')), name)
                    : starts_with(text, name))
                lines.fail(std::string(trimmed(name))
                    + " changes what the rules mean, and is not followed");
        // In other formats it could be a dependency, as in "app: numpy==2".
        if (is_assignment(text)
            || (!is_offered && is_assignment_for_targets(text)))
            continue;
        if (make_rule rule = parse_rule(lines, text, is_offered);
            !rule.targets.empty())
            rules.push_back(std::move(rule));
    }
    return rules;
}

} // namespace

graph read_make(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    name_table paths;
    // To make, ./a is a. The vertex keeps the spelling that comes first.
    const auto vertex_of = [&](std::string_view name)
    {
        std::string_view path = name;
        while (starts_with(path, "./"))
            path.remove_prefix(
                std::min(path.find_first_not_of('/', 1), path.size()));
        const vertex v = paths.add(path);
        return v < out.g.names.size() ? v : out.g.names.add(name);
    };
    for (const make_rule& rule : parse_rules(file, options.is_offered))
    {
        check_graph_size(file, rule.line, 0,
            out.g.heads.size()
                + rule.targets.size() * rule.prerequisites.size());
        for (const std::string& target : rule.targets)
        {
            if (is_one_of(target,
                    ".PHONY .SUFFIXES .DEFAULT .PRECIOUS .INTERMEDIATE "
                    ".NOTINTERMEDIATE .SECONDARY "
                    ".DELETE_ON_ERROR .LOW_RESOLUTION_TIME .IGNORE .SILENT "
                    ".NOTPARALLEL .ONESHELL "
                    ".POSIX"))
                continue;
            // Such as ".c.o", which stands for "%.o: %.c".
            if (target[0] == '.' && !contains(target, "/")
                && rule.prerequisites.empty()
                && std::count(target.begin(), target.end(), '.') == 2)
                file.fail(rule.line,
                    "the suffix rule " + cited(target) + " is not expanded");
            const vertex tail = vertex_of(target);
            for (const std::string& prerequisite : rule.prerequisites)
                out.add_arc(rule.line, tail, vertex_of(prerequisite));
            // "Task A: Task B" is about two names with blanks.
            if (options.is_offered && rule.targets.size() > 1
                && std::count(rule.prerequisites.begin(),
                       rule.prerequisites.end(), target)
                    > 0)
                file.fail(rule.line, cited(target) + " depends on itself");
        }
    }
    if (options.is_offered && out.g.heads.empty())
        file.fail(1, "no rule has a prerequisite");
    if (options.is_offered)
        check_is_no_log(file, out.g, "make");
    return out.finish();
}

} // namespace dfvs_cli
