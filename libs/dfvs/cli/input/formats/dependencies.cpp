// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A name and what it depends on, as YAML and madge write them:
//
//     a: b, c       a: [b, c]        a:          a
//                                      - b         b

#include "input/formats/typed_lines.hpp"

namespace dfvs_cli
{
namespace
{

// The colon after the name: one before a blank, or else the only one.
std::size_t colon_in(std::string_view line)
{
    for (std::size_t at = line.find(':'); at != line.npos;
         at = line.find(':', at + 1))
        if (at + 1 == line.size() || is_blank(line[at + 1]))
            return at;
    const std::size_t at = line.find(':');
    return at == line.rfind(':') && !has_any_of(line, " \t") ? at : line.npos;
}

struct entry
{
    std::size_t line = 0;
    std::string_view name;
    bool has_colon = false;
    std::string_view list = {}; // after the colon

    // On indented lines, with the number of each.
    std::vector<std::pair<std::size_t, std::string_view>> items = {};
};

bool is_filled(const entry& e) { return e.has_colon || !e.items.empty(); }

std::vector<entry> parse_entries(const text_file& file, bool is_offered)
{
    constexpr std::size_t most_lone_rows = 10'000;
    std::vector<entry> entries;
    std::size_t margin = 0, item_margin = 0;
    for (line_reader lines(file); lines.next();)
    {
        const std::size_t indent = lines.text.find_first_not_of(" \t");
        const std::string_view text
            = trimmed(lines.text.substr(0, lines.text.find(" # ")));
        if (text.empty() || text[0] == '#' || text == "---")
            continue;
        margin = entries.empty() ? indent : margin;
        const bool is_bullet = starts_with(text, "- ");
        if (entries.empty() || (!is_bullet && indent <= margin))
        {
            const std::size_t colon = colon_in(text);
            entries.push_back({lines.number, trimmed(text.substr(0, colon)),
                colon != text.npos,
                colon != text.npos ? trimmed(text.substr(colon + 1)) : ""});
            // A long table has the form of an outline without arcs.
            if (is_offered && entries.size() == most_lone_rows
                && !any_of(entries, is_filled))
                break;
            continue;
        }
        entry& last = entries.back();
        if (!last.list.empty() || ends_with(text, ":") || contains(text, ": ")
            || (!last.items.empty() && indent != item_margin)
            || (!is_bullet && last.has_colon && count_words(text) > 1))
            lines.fail("expected one dependency of " + cited(last.name)
                + ", not " + cited(text));
        item_margin = indent;
        last.items.emplace_back(
            lines.number, trimmed(text.substr(is_bullet ? 2 : 0)));
    }
    return entries;
}

std::string_view without_brackets(std::string_view list)
{
    return is_bracketed(list) ? list.substr(1, list.size() - 2) : list;
}

} // namespace

graph read_dependencies(const text_file& file, const read_options& options)
{
    const std::vector<entry> entries = parse_entries(file, options.is_offered);

    const auto first = std::find_if(entries.begin(), entries.end(), is_filled);
    if (first == entries.end())
        file.fail(1, "expected a name, a colon and its dependencies");
    // Names may hold blanks if commas or lines separate them, or a row's does.
    const bool hold_blanks = std::any_of(first, entries.end(),
        [](const entry& e)
        {
            return contains(e.list, ",") || !e.items.empty()
                || count_words(unquoted(e.name)) > 1;
        });

    graph_builder out(file, options);
    unquoted_names names;
    const auto vertex_of = [&](std::size_t line, std::string_view name)
    {
        if (name.empty() || contains(name, "$(") || contains(name, "${")
            || (unquoted(name) == name
                && (is_one_of(name, "| \\") || ends_with(name, ":")
                    || contains(name, ": "))))
            file.fail(line, cited(name) + " is not the name of a dependency");
        return out.g.names.add(names.add(line, name));
    };
    const auto is_title = [&](const entry& e)
    { return &e < &*first && (first->has_colon || count_words(e.name) > 1); };
    for (const entry& e : entries)
    {
        if (is_title(e))
            continue;
        if (e.has_colon != first->has_colon)
            file.fail(e.line, "expected a name, a colon and its dependencies");
        const vertex tail = vertex_of(e.line, e.name);
        for (const auto& [line, item] : e.items)
            out.add_arc(line, tail, vertex_of(line, item));
        for (std::string_view name : list_items(
                 without_brackets(e.list), hold_blanks ? "," : " \t", false))
            // YAML's words for nothing.
            if (!is_one_of(name, "~ - null"))
                out.add_arc(e.line, tail, vertex_of(e.line, name));
    }
    for (const entry& e : entries)
        if (is_title(e))
            check_title(file, e.line, e.name, out.g.names);
    if (options.is_offered)
    {
        if (out.g.heads.empty())
            file.fail(first->line, "no row has a dependency");
        names.check(file, out.g, "deps");
        check_is_no_log(file, out.g, "deps");
    }
    return out.finish();
}

} // namespace dfvs_cli
