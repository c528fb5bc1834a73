// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Rules as GNU make reads them and gcc -M writes them. What make would have to
// expand or look up could hide arcs, and is refused.

#include "input/formats/readers.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

struct make_rule
{
    std::size_t line = 0;
    std::vector<std::string> targets = {};
    std::vector<std::string> prerequisites = {};

    // No indent, tight colon, comma, bracket or quote hints at another format.
    bool is_plain = true;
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
make_rule parse_rule(const line_reader& lines, std::string_view text)
{
    make_rule rule{lines.number};
    rule.is_plain = !is_blank(text[0]);
    std::vector<std::string>* words = &rule.targets;
    std::string word;
    const auto end_word = [&]
    {
        if (!word.empty() && !is_one_of(word, "| & .WAIT"))
            words->push_back(word);
        word.clear();
    };
    for (std::size_t at = 0;
         at < text.size() && text[at] != '#' && text[at] != ';'; ++at)
    {
        const char c = text[at];
        const std::string_view next = text.substr(at + 1, 1);
        const bool is_drive = word.size() == 1 && has_any_of(next, "/\\");
        rule.is_plain = rule.is_plain && !has_any_of({&c, 1}, ",[{\"'`~")
            && next != ";" && (c != '(' || !word.empty());
        if ((c == '\\' && has_any_of(next, " #:")) || (c == '$' && next == "$"))
            word += text[++at];
        else if (is_blank(c))
            end_word();
        else if (c == ':' && !is_drive && words == &rule.targets)
        {
            end_word();
            words = &rule.prerequisites;
            at += next == ":" ? 1 : 0;
            rule.is_plain = rule.is_plain
                && (at + 1 == text.size() || is_blank(text[at + 1]));
        }
        else if (has_any_of({&c, 1}, "$%*?=") || (c == ':' && !is_drive))
            lines.fail(
                "variables, patterns and wildcards are not expanded, as in "
                + cited(text));
        else
            word += c;
    }
    end_word();
    if (rule.targets.empty() == (words == &rule.prerequisites))
        lines.fail("expected a rule such as 'a: b c', not " + cited(text));
    return rule;
}

std::vector<make_rule> parse_rules(const text_file& file)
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
        if (contains(text.substr(0, text.find('#')), ".EXTRA_PREREQS"))
            lines.fail(".EXTRA_PREREQS adds arcs, and is not followed");
        if (is_assignment(text))
            continue;
        // Elsewhere it could be a dependency, as in "app: numpy==2".
        if (is_assignment_for_targets(text))
            rules.push_back({lines.number, {}, {}, false});
        else if (make_rule rule = parse_rule(lines, text);
                 !rule.targets.empty())
            rules.push_back(std::move(rule));
    }
    return rules;
}

// In "Task A: Task B" and "Task B: Task A", every list is the name of a row. A
// makefile would show its paths, or name one of several files alone.
bool names_hold_blanks(const std::vector<make_rule>& rules)
{
    std::set<std::vector<std::string>> rows;
    std::set<std::string> targets;
    for (const make_rule& rule : rules)
    {
        rows.insert(rule.targets);
        targets.insert(rule.targets.begin(), rule.targets.end());
    }
    const auto is_path
        = [](const std::string& word) { return has_any_of(word, "./"); };
    const auto is_phrase = [&](const make_rule& r)
    {
        return r.prerequisites.size() > 1 && rows.count(r.prerequisites) > 0
            && !all_of(r.prerequisites, is_path);
    };
    const auto names_a_file = [&](const make_rule& r)
    {
        return rows.count(r.prerequisites) == 0
            && any_of(r.prerequisites,
                [&](const std::string& word)
                {
                    return rows.count({word}) > 0
                        || (r.prerequisites.size() == 1
                            && targets.count(word) > 0);
                });
    };
    return any_of(rules, is_phrase) && !any_of(rules, names_a_file);
}

} // namespace

evidence shaped_as_make(const text_file& file, const read_options&)
{
    std::vector<make_rule> rules;
    succeeds([&] { rules = parse_rules(file); });
    // With nothing after any colon, indented lines are an outline's.
    const bool fits
        = any_of(rules,
              [](const make_rule& r) { return !r.prerequisites.empty(); })
        && all_of(rules, [](const make_rule& r) { return r.is_plain; })
        && (contains(file.text, "\\\n") || contains(file.text, "\n\t")
            || !names_hold_blanks(rules));
    return fits ? evidence::clear : evidence::none;
}

graph read_make(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    name_table paths;
    // To make, ./a is a. The vertex keeps the spelling that comes first.
    const auto vertex_of = [&](std::string_view name)
    {
        const vertex v
            = paths.add(name.substr(starts_with(name, "./") ? 2 : 0));
        return v < out.g.names.size() ? v : out.g.names.add(name);
    };
    for (const make_rule& rule : parse_rules(file))
    {
        check_graph_size(file, rule.line, 0,
            out.g.heads.size()
                + rule.targets.size() * rule.prerequisites.size());
        for (const std::string& target : rule.targets)
        {
            if (is_one_of(target,
                    ".PHONY .SUFFIXES .DEFAULT .PRECIOUS .INTERMEDIATE "
                    ".NOTINTERMEDIATE .SECONDARY "
                    ".DELETE_ON_ERROR .IGNORE .SILENT .NOTPARALLEL .ONESHELL "
                    ".POSIX"))
                continue;
            const vertex tail = vertex_of(target);
            for (const std::string& prerequisite : rule.prerequisites)
                out.add_arc(rule.line, tail, vertex_of(prerequisite));
        }
    }
    return out.finish();
}

} // namespace dfvs_cli
