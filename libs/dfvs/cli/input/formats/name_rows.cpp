// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Formats whose rows hold nothing but names: adjacency lists, SIF and tsort's
// pairs.

#include "input/formats/readers.hpp"

namespace dfvs_cli
{
namespace
{

// Unless it is declared, only as NetworkX writes it: one row for each vertex,
// and no head twice in a row. With one head to a row it would be a table.
graph read_head_rows(
    const text_file& file, const read_options& options, char separator)
{
    graph_builder out(file, options);
    name_table tails;
    std::size_t most_heads = 0;
    std::vector<std::size_t> last_line; // that has each vertex as a head
    row_reader reader(file, {separator, name_marks_in(file.text)});
    for (row r; reader.next(r);)
    {
        if (is_missing(r[0]) || (options.is_offered && !tails.insert(r[0])))
            file.fail(r.line, "the row has no tail of its own");
        const vertex tail = out.g.names.add(r[0]);
        most_heads = std::max(most_heads, r.size() - 1);
        for (std::size_t at = 1; at < r.size(); ++at)
        {
            if (is_missing(r[at]))
                continue;
            out.add_arc(r.line, tail, out.g.names.add(r[at]));
            last_line.resize(out.g.names.size());
            const bool recurs
                = std::exchange(last_line[out.g.heads.back()], r.line)
                == r.line;
            if (starts_with(r[at], "{'") || r[at] == "{}"
                || (recurs && options.is_offered))
                file.fail(
                    r.line, "expected a further head, not " + cited(r[at]));
        }
    }
    // Under the wrong separator, each line is one name.
    if (options.is_offered ? most_heads < 2 || tails.size() < out.g.names.size()
                           : most_heads == 0 && separator != ' ')
        file.fail(1, "the rows are no adjacency list");
    check_comments(file, separator, out.g.names);
    return out.finish();
}

bool is_interaction(std::string_view word)
{
    return is_one_of(lower_case(word),
        "pp pd pr rc cr gl pm mp activates inhibits activation inhibition "
        "regulates represses interacts binds");
}

} // namespace

// NetworkX starts one with the command line and the time.
bool signed_as_adjlist(const text_file& file)
{
    constexpr std::size_t longest_command = 1000;
    return starts_with(file.text, "#")
        && contains(file.text.substr(0, longest_command), "\n# GMT ");
}

graph read_adjlist(const text_file& file, const read_options& options)
{

    return strictly_first(options,
        [&](const read_options& attempt)
        {
            return by_any_separator(file, separators_in(file, "\t;, "),
                [&](char separator)
                { return read_head_rows(file, attempt, separator); });
        });
}

graph read_sif(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    // Cytoscape's rule: names may hold spaces if the file has a tab.
    const dialect style{
        contains(file.text, "\t") ? '\t' : ' ', name_marks_in(file.text)};
    row_reader reader(file, style);
    for (row r; reader.next(r);)
    {
        if (r.size() == 2 || is_missing(r[0]))
            file.fail(r.line,
                "a SIF row is one name, or a source, an interaction and its "
                "targets");
        if (std::string_view words = r[0]; r.size() == 1
            && (take_word(words), is_interaction(take_word(words))))
            file.fail(r.line, "spaces separate this row, and tabs the others");
        if (options.is_offered && r.size() > 1 && !is_interaction(r[1])
            && !(options.signs && sign_named(r[1]) && !is_number(r[0])))
            file.fail(r.line,
                cited(r[1]) + " is no known interaction; pass --format sif");
        const vertex tail = out.g.names.add(r[0]);
        const auto value_of = [&](const std::string& name)
        {
            return lower_case(name) == "interaction" ? std::optional(r[1])
                                                     : std::nullopt;
        };
        for (std::size_t at = 2; at < r.size(); ++at)
            if (!is_missing(r[at]))
            {
                out.add_arc(r.line, tail, out.g.names.add(r[at]));
                out.add_attributes(value_of);
                out.add_sign(r.line, r[1], r[0], r[at]);
            }
    }
    if (options.is_offered && out.g.heads.empty())
        file.fail(1, "no row has an interaction");
    check_comments(file, style.separator, out.g.names);
    return out.finish();
}

// Unless it is declared, only as lorder writes it: each name is paired with
// itself before it is used.
graph read_tsort(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    const dialect style{' ', name_marks_in(file.text)};
    vertex tail = no_vertex, declared = 0;
    row_reader reader(file, style);
    for (row r; reader.next(r);)
    {
        for (std::string_view name : r.cells)
        {
            const vertex v = out.g.names.add(name);
            // A pair of equal names only declares the name.
            if (tail != no_vertex && tail != v)
                out.add_arc(r.line, tail, v);
            declared += tail == v && v == declared ? 1 : 0;
            tail = tail == no_vertex ? v : no_vertex;
        }
        if (options.is_offered
            && (r.size() != 2 || declared < out.g.names.size()))
            file.fail(1, "a name is used before it is paired with itself");
    }
    if (options.is_offered && out.g.heads.empty())
        file.fail(1, "no pair has two names");
    if (tail != no_vertex)
        file.fail(0,
            "the last name, " + cited(out.g.names[tail]) + ", has no partner");
    check_comments(file, style.separator, out.g.names);
    return out.finish();
}

} // namespace dfvs_cli
