// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Tables with a row for each arc: edge lists, CSV, and what databases print.

#include "input/formats/readers.hpp"
#include "input/table/arc_rows.hpp"
#include "input/table/layout.hpp"

namespace dfvs_cli
{
namespace
{

// A block of numbers that is wider than this, and than it is long, is a matrix
// or the start of one.
constexpr std::size_t widest_small_square = 8;

std::string_view separators_for(const read_options& options)
{
    if (options.format == "tsv")
        return "\t";
    return options.format == "csv" ? "\t;,|" : any_separator;
}

// Without a header, a further cell could be a vertex that would be lost.
void check_bare_row(const text_file& file, const read_options& options,
    const row& r, const row& first)
{
    if (r[1] == "{}" || starts_with(r[1], "{'"))
        file.ask(r.line,
            "attributes stand where the head should be, as in NetworkX's "
            "multi-line adjacency list; use write_edgelist");
    const std::size_t unclear = first_unclear_cell(r, options);
    const bool is_ragged = r.size() != first.size()
        && r.columns != first.columns && whole_number(r[1])
        && !starts_with(r[2], "{") && !starts_with(first[2], "{");
    // A fault in a column of weights gets a message of its own.
    const bool is_weight = unclear == 2 && r.size() == 3
        && options.weights == weights_of::arcs && is_number(first[2]);
    if ((unclear == no_column || is_weight) && !is_ragged)
        return;
    const bool is_of_names = !any_of(r.cells, is_fragment);
    file.fail(r.line,
        (unclear != no_column ? "it is unclear what " + cited(r[unclear])
                    + " in column " + std::to_string(unclear + 1) + " is"
                              : std::to_string(r.size()) + " cells, but line "
                    + std::to_string(first.line) + " has "
                    + std::to_string(first.size()))
            + (is_of_names && r.line > first.line
                    ? "; --columns TAIL,HEAD ignores the other columns, and "
                      "--format adjlist reads them as further heads"
                    : ""));
}

// What was taken for a title or a header must not be an arc of a cycle.
void check_rows_above(const text_file& file, const table_layout& layout,
    const table_columns& ends, const name_table& names)
{
    const auto first = layout.opening.rows.begin();
    const auto last = first + layout.first_arc;
    const auto recurs = [&](std::string_view name, std::size_t column)
    {
        return !is_missing(name)
            && (names.has(name)
                || std::any_of(first, last,
                    [&](const row& r) { return r[column] == name; }));
    };
    for (auto r = first; r != last; ++r)
        if (const row* header = layout.header(); header == nullptr)
            check_title(file, r->line, r->text, names);
        else if (!is_missing((*header)[0]) && !header->underlined
            && (*r)[ends.tail] != (*r)[ends.head]
            && recurs((*r)[ends.tail], ends.head)
            && recurs((*r)[ends.head], ends.tail))
            file.fail(header->line,
                "this may be a header or an arc; pass --columns "
                    + std::string((*header)[ends.tail]) + ","
                    + std::string((*header)[ends.head])
                    + " if it is a header, or --columns 1,2 if it is an arc");
}

// R quotes the numbers of its rows, and programming contests start a list with
// the numbers of vertices and arcs.
void check_first_row(const text_file& file, const row& first, const graph& g)
{
    if (first.size() > 2 && first.text[0] == '"' && whole_number(first[0])
        && std::count(first.text.begin(), first.text.end(), '"') == 2)
        file.ask(first.line,
            "the first column may number the rows; pass --columns 2,3 if it "
            "does, or --columns 1,2");
    const auto is_counted = [&](vertex v)
    {
        return whole_number(g.names.text_of(v)).value_or(no_vertex)
            <= whole_number(first[0]);
    };
    if (first.size() == 2 && g.heads.size() > 3
        && whole_number(first[1]) == g.heads.size() - 1
        && std::all_of(g.tails.begin() + 1, g.tails.end(), is_counted)
        && std::all_of(g.heads.begin() + 1, g.heads.end(), is_counted))
        file.ask(first.line,
            "this row may count the vertices and the arcs; delete it if the "
            "others are arcs, pass --format edges if all are, or --format "
            "pace");
}

// Any lines of two words split into two columns. Where no heading vouches for
// them and no name is both a tail and a head, the names must be plain ones.
void check_is_table(const text_file& file, const table_layout& layout,
    const table_columns& ends, const graph& g)
{
    if (g.heads.empty())
        return;
    const row& first = layout.opening.rows[layout.first_arc];
    const auto fail = [&](std::size_t line, const std::string& cause)
    {
        file.fail(std::max(line, first.line),
            cause + "; if the rows are arcs all the same, pass --format edges");
    };
    // The first columns of a small matrix often hold nothing but 0 and 1.

    const std::size_t width = first.size() - ends.tail;
    if (width >= g.heads.size()
        && (width > widest_small_square
            || (width > 3 && g.names.size() < 3
                && is_number(first[ends.tail]))))
        fail(first.line,
            "the rows look like a matrix, but make no square of numbers");
    if (names_recur(g) || (layout.header_at && layout.header()->underlined))
        return;

    const std::string finding = "no name is both a tail and a head, and ";
    const auto are_numbers = [&](const std::vector<vertex>& column)
    {
        return all_of(
            column, [&](vertex v) { return is_number(g.names.text_of(v)); });
    };
    if (are_numbers(g.tails) != are_numbers(g.heads))
        fail(first.line, finding + "only one of the two columns holds numbers");
    const char separator = layout.opening.style.separator;
    const bool is_vouched_for = separator == '\t'
        || (separator != ' '
            && (layout.header_at
                || is_one_of(extension_of(file), ".csv .tsv")));
    if (!is_vouched_for && !layout.header_at && layout.first_arc > 0)
        file.fail(layout.opening.rows[0].line,
            cited(layout.opening.rows[0].text)
                + " is no arc; if it is a title, pass --format edges");
    for (vertex v = 0; v < g.names.size(); ++v)
        if (const std::string_view name = g.names.text_of(v); is_fragment(name)
            || (!is_vouched_for && list_items(name, " ,;|").size() > 1))
            fail(file.line_of(name),
                finding + cited(name) + " is more than a name");
}

graph read_rows(const text_file& file, const read_options& options,
    const table_layout& layout)
{
    const dialect& style = layout.opening.style;
    const row* const header = layout.header();
    const bool is_bare = header == nullptr && !layout.columns;
    // Gephi's tables say of each row whether it is directed.
    const std::size_t type = header != nullptr && options.format.empty()
        ? column_named(*header, "type")
        : no_column;
    graph_builder out(
        file, options, options.decimal_mark, style.separator == ';');

    const auto rows = [&](const std::function<void(const row&)>& visit)
    {
        row_reader reader(file, style, layout.first_arc);
        for (row r; reader.next(r);)
        {
            if (is_bare
                && (r.size() > 2 || starts_with(r[1], "{")
                    || layout.opening.rows[layout.first_arc].size() > 2))
                check_bare_row(
                    file, options, r, layout.opening.rows[layout.first_arc]);
            // A header recurs where files were joined.
            if (header != nullptr && r.cells == header->cells)
                continue;
            if (header != nullptr)
                check_width(file, r,
                    is_number(r.cells.back()) ? header->columns
                                              : header->size());
            // Editors trim the blanks that stand for empty cells at the end.
            if (header != nullptr && is_blank(style.separator)
                && !has_any_of(r.cells.back(), " ,;|"))
                r.columns = header->columns;
            if (type != no_column && !is_missing(r[type]))
                out.set_kind(r.line,
                    lower_case(r[type]) == "undirected"
                        ? "its column 'type' says so (--format csv reads each "
                          "row as one arc)"
                        : "");
            visit(r);
        }
    };
    const table_columns ends = layout.columns ? *layout.columns
        : is_bare                             ? table_columns()
                  : leading_columns(file, options, *header, rows);

    auto& form = out.g.details.table.emplace(arc_details::table_form{
        style.separator, style.name_marks, ends.tail, ends.head});
    if (header != nullptr)
    {
        form.header = header->text;
        form.headings = {std::string((*header)[ends.tail]),
            std::string((*header)[ends.head])};
    }
    add_arcs({rows, header, ends}, out);
    check_comments(file, style.separator, out.g.names);
    if (options.columns.empty())
        check_rows_above(file, layout, ends, out.g.names);
    if (!layout.columns && options.is_offered)
        check_is_table(file, layout, ends, out.g);
    if (is_bare && options.format.empty() && !out.g.heads.empty())
        check_first_row(file, layout.opening.rows[layout.first_arc], out.g);
    if (header == nullptr && layout.first_arc > 0)
        file.remark(layout.opening.rows[0].line, "skipped as a title");
    return out.finish();
}

} // namespace

bool signed_as_table(const text_file& file)
{
    return named_layout(file, {}, any_separator).has_value();
}

graph read_table(const text_file& file, const read_options& options)
{
    const std::string_view separators = separators_for(options);
    if (const auto layout = named_layout(file, options, separators))
        return read_rows(file, options, *layout);
    if (!options.columns.empty() && !named_columns(file, options, nullptr))
        file.fail(0,
            "no header holds all the names of --columns; without a header, "
            "give column numbers from 1");
    return strictly_first(options,
        [&](const read_options& attempt)
        {
            return by_any_separator(file, separators_in(file, separators),
                [&](char separator) {
                    return read_rows(file, attempt,
                        unnamed_layout(file, attempt, separator));
                });
        });
}

} // namespace dfvs_cli
