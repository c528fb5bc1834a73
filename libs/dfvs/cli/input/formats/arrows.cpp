// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Arrows as people type them: "a -> b", chains, several statements on a line,
// and a label after the last name.

#include "input/formats/arrow_parts.hpp"
#include "input/formats/typed_lines.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

std::string_view weight_in(std::string_view label)
{
    if (const std::size_t at = label.find("weight="); at != label.npos)
    {
        label.remove_prefix(label.find('=', at) + 1);
        return unquoted(label.substr(0, label.find_first_of(", ]")));
    }
    label.remove_prefix(
        std::min(label.find_first_not_of(" :(["), label.size()));
    return label.substr(0, label.find_last_not_of(")]") + 1);
}

// Takes off ": 3", " : calls", " [weight=3]" or " (3)".
std::string_view take_label(std::string_view& text)
{
    const std::size_t name_end
        = starts_with(text, "\"") ? text.find('"', 1) : 0;
    std::size_t at = text.find(": ", name_end);
    if (at == text.npos && ends_with(text, "]") && contains(text, "="))
        at = text.find(" [", name_end);
    for (const char* mark : {" (", " ["})
        if (const std::size_t last = text.rfind(mark); at == text.npos
            && last != text.npos && is_number(weight_in(text.substr(last))))
            at = last;
    if (at == text.npos)
        return {};
    return std::exchange(text, trimmed(text.substr(0, at))).substr(at);
}

struct link
{
    std::string_view tail, head, label;
    std::size_t line = 0;
};

struct arrow_reader
{
    void read_line()
    {
        std::string_view text = lines.text;
        // One word is a vertex without arcs.
        if ((count_words(text) > 1 || has_any_of(text, ",;:"))
            && lines.take_title())
            return;
        for (const char* comment : {" # ", " // "})
            text = text.substr(0, text.find(comment));
        for (std::string_view statement : list_items(text, ";", false))
            read_statement(statement);
    }

    std::vector<std::string_view> names_in(std::string_view text)
    {
        std::vector<std::string_view> found = list_items(text, ",\t", false);
        if (found.empty())
            lines.fail("an arrow needs a name on each side");
        for (std::string_view& name : found)
        {
            for (const char* mark : {" --", " -[", " -|", " -.", ": "})
                if (name[0] != '"' && (contains(name, mark) || name[0] == '|'))
                    lines.fail("expected a name, not " + cited(name)
                        + "; write a -> b, or put double quotes around it");
            name = names.add(lines.number, name);
        }
        return found;
    }

    void read_statement(std::string_view text)
    {
        std::vector<arrow_part> parts = arrow_parts(text);
        if (parts.size() == 1)
        {
            if (unquoted(text) == text && list_items(text, " \t,").size() > 1)
                lines.fail(cited(text) + " has no arrow");
            out.g.names.add(names.add(lines.number, text));
            return;
        }
        const std::string_view label = take_label(parts.back().first);
        std::vector<std::string_view> before = names_in(parts[0].first);
        for (std::size_t at = 1; at < parts.size(); ++at)
        {
            // In "a -> b, c -> d" the comma ends a statement.
            const auto after = names_in(parts[at].first);
            const bool is_last = at + 1 == parts.size();
            if (before.size() > (at == 1 ? 1U : 2U))
                lines.fail("it is unclear what the commas or tabs separate; "
                           "put double quotes around a name that holds one");
            has_chains = has_chains || (at > 1 && before.size() == 1);
            for (std::size_t head = 0; head < (is_last ? after.size() : 1);
                 ++head)
            {
                if (parts[at - 1].second.forwards)
                    links.push_back(
                        {before.back(), after[head], label, lines.number});
                if (parts[at - 1].second.backwards)
                    links.push_back(
                        {after[head], before.back(), label, lines.number});
            }
            before = after;
        }
    }

    // Chains are paths, and two paths through an arc do not make it two arcs.
    void add_links()
    {
        const auto last_word = [](std::string_view name)
        { return name.substr(std::min(name.rfind(' '), name.size())); };
        // "a -> b 3" has a weight, unless names such as "Step 3" are tails too.
        const bool end_with_weights = all_of(links,
            [&](const link& l) {
                return count_words(l.tail) < 2
                    && is_number(trimmed(last_word(l.head)));
            });
        std::set<std::pair<vertex, vertex>> arcs;
        for (const link& l : links)
        {
            const vertex tail = out.g.names.add(l.tail);
            const vertex head = out.g.names.add(end_with_weights
                    ? names.add(
                        l.line, trimmed(l.head.substr(0, l.head.rfind(' '))))
                    : l.head);
            if (!has_chains || out.weighs_arcs()
                || arcs.emplace(tail, head).second)
                out.add_arc(l.line, tail, head,
                    weight_in(end_with_weights ? last_word(l.head) : l.label));
        }
        if (out.g.heads.size() < links.size())
            lines.file.remark(
                0, "an arc that several chains share counts once");
    }

    typed_lines lines;
    graph_builder out;
    unquoted_names names = {};
    std::vector<link> links = {};
    bool has_chains = false;
};

} // namespace

graph read_arrows(const text_file& file, const read_options& options)
{
    arrow_reader reader{
        {file, has_arrow}, {file, options, options.decimal_mark}};
    while (reader.lines.next_statement())
        reader.read_line();
    reader.add_links();
    reader.lines.check_titles(reader.out.g.names);
    if (options.is_offered)
        reader.names.check(file, reader.out.g, "arrows");
    return reader.out.finish();
}

} // namespace dfvs_cli
