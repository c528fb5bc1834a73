// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Adjacency matrices, with or without names. An entry other than zero is an arc
// from its row to its column.

#include "input/formats/readers.hpp"
#include "input/names/spellings.hpp"

#include <cmath>

namespace dfvs_cli
{
namespace
{

// NaN if the cell is no entry of a matrix.
double entry_in(std::string_view cell)
{
    if (const double value = number_in(cell); !std::isnan(value))
        return value;
    const std::string word = lower_case(cell);
    if (word.empty() || is_one_of(word, "- . na n/a nan inf false"))
        return 0;
    return is_one_of(word, "x true") ? 1 : std::nan("");
}

bool is_no_entry(std::string_view cell) { return std::isnan(entry_in(cell)); }

// Whether the names count up from 0 or from 1.
bool are_counting(const std::vector<std::string_view>& names)
{
    std::size_t next = !names.empty() && names[0] == "1" ? 1 : 0;
    return all_of(names,
        [&](std::string_view name) { return name == std::to_string(next++); });
}

// The edges of a block of entries. Its shape tells which of them hold names,
// since the entries themselves make a square.
struct frame
{
    frame(const text_file& file, const dialect& style)
        : opening(file, style)
    {
        // A title, or the size as LOLIB gives it.
        while (titles + 1 < opening.rows.size() && top().size() == 1
            && (top().columns == 1 || is_no_entry(top()[0])))
            ++titles;
        if (titles + 1 >= opening.rows.size())
            file.fail(1, "a matrix needs two rows");
        const row& second = opening.rows[titles + 1];
        width = top().size();
        std::size_t height = 0;
        row_reader reader(file, style, titles);
        for (row r; height <= width + 1 && reader.next(r); ++height)
            width = std::max(width, r.size());

        // R leaves out the corner, and so does a table that blanks align.
        const bool lacks_corner
            = top().columns + 1 == second.columns && top().size() + 1 == width;
        const bool is_full = std::none_of(
            top().cells.begin() + 1, top().cells.end(), is_missing);
        const bool has_words = std::any_of(
            top().cells.begin() + 1, top().cells.end(), is_no_entry);
        const bool has_corner = is_full && top().size() == width
            && (is_missing(top()[0])
                || (has_words ? height != width + 1 || is_no_entry(second[0])
                              : height == width && is_no_entry(top()[0])));
        if (lacks_corner || has_corner || has_words
            || (height == width + 1 && are_counting(top().cells)))
            column_names.assign(
                top().cells.begin() + (has_corner ? 1 : 0), top().cells.end());
        first_column = lacks_corner || has_corner || is_no_entry(second[0])
                || (column_names.empty() && is_no_entry(top()[0]))
            ? 1
            : 0;
        // pandas and R number the rows when only the columns have names.
        has_row_names = first_column == 1
            && !(has_words && whole_number(second[0])
                && !any_of(column_names, is_number));
    }

    const row& top() const { return opening.rows[titles]; }
    std::size_t size() const { return width - first_column; }

    table_opening opening;
    std::size_t titles = 0;
    std::size_t width = 0; // of a row, with its name
    std::size_t first_column = 0;
    std::vector<std::string_view> column_names;
    bool has_row_names = false;
};

// pandas leaves out a row or a column that would be empty, so with names on
// both sides the two may differ. So they do in a file that is cut short, and in
// a table of arcs with numbers for its rows and columns.
void check_names_match(const text_file& file, const read_options& options,
    const frame& f, const name_table& rows, const name_table& all)
{
    const std::size_t shared = rows.size() + f.size() - all.size();
    bool is_cut_short = rows.size() < f.size();
    for (vertex v = 0; v < rows.size() && is_cut_short; ++v)
        is_cut_short = rows.text_of(v) == f.column_names[v];
    // The check of the names deals with those that differ by a slip.
    name_table forms;
    for (vertex v = 0; v < all.size(); ++v)
        forms.add(loose_form(all.text_of(v)));
    if (forms.size() == rows.size() + f.size())
        file.fail(
            f.opening.rows[f.titles + (is_missing(f.top()[0]) ? 1 : 0)].line,
            "the rows and the columns of this matrix have different names");
    if (options.is_offered && shared < all.size()
        && (is_cut_short
            || (is_missing(f.top()[0])
                    ? f.column_names[0] == "0" && are_counting(f.column_names)
                    : any_of(f.column_names, is_number))))
        file.fail(f.opening.rows.back().line,
            "the matrix has " + std::to_string(rows.size()) + " rows and "
                + std::to_string(f.size())
                + " columns; if it is whole, pass --format matrix");
}

graph read_block(
    const text_file& file, const read_options& options, char separator)
{
    const dialect style{separator, name_marks_in(file.text), true};
    const frame f(file, style);
    const bool has_header = !f.column_names.empty();
    const bool is_matched = has_header && f.has_row_names;
    if (f.width < (options.is_offered ? 3 : 2)
        || (has_header && f.column_names.size() != f.size()))
        file.fail(1,
            "expected rows of numbers, with names at most in the first row and "
            "the first column");
    graph_builder out(file, options, options.decimal_mark, separator == ';');
    name_table& names = out.g.names;
    if (!has_header && !f.has_row_names)
    {
        names = name_table(static_cast<vertex>(f.size()));
        file.remark(
            0, "the matrix has no names, so its rows are numbered from 1");
    }
    for (std::string_view name : f.column_names)
        if (is_missing(name) || !names.insert(name))
            file.fail(f.top().line, "a column has no name of its own");

    name_table row_names;
    vertex height = 0;
    row_reader reader(file, style, f.titles + (has_header ? 1 : 0));
    row r;
    for (; reader.next(r); ++height)
    {
        // Until a row of entries has been read, nothing speaks for a matrix.
        const std::size_t line
            = height > 0 || is_missing(f.top()[0]) ? r.line : f.top().line;
        // Editors trim the tabs of empty cells from the end of a line.
        if (r.size() > f.width
            || (r.columns < f.width && (separator != '\t' || !has_header)))
            file.fail(line,
                std::to_string(r.columns) + " cells, but other rows have "
                    + std::to_string(f.width));
        if (!is_matched && height == f.size())
            file.fail(f.top().line, "the matrix is not square");
        if (f.has_row_names && (is_missing(r[0]) || !row_names.insert(r[0])))
            file.fail(r.line, "the row has no name of its own");
        if (f.has_row_names)
            refuse_totals(file, r);
        const vertex tail = f.has_row_names ? names.add(r[0]) : height;
        for (std::size_t column = f.first_column; column < r.size(); ++column)
        {
            const double value = entry_in(r[column]);
            if (std::isnan(value))
                file.fail(line, cited(r[column]) + " is not a number");
            // The name of a head may only come with a later row.
            if (value != 0)
                out.g.add_arc(
                    tail, static_cast<vertex>(column - f.first_column));
            if (value != 0 && out.weighs_arcs())
                out.weights.add(
                    r[column], r.line, "column " + std::to_string(column + 1));
        }
    }
    if (is_matched)
        check_names_match(file, options, f, row_names, names);
    else if (height != f.size()
        || (options.is_offered && out.g.heads.size() == f.size() * f.size()))
        file.fail(f.top().line, "the matrix is not square, or has no zero");
    out.g.declares_vertices = names.size() == height && height == f.size();
    return out.finish();
}

} // namespace

graph read_matrix(const text_file& file, const read_options& options)
{
    return by_any_separator(file, separators_in(file),
        [&](char separator) { return read_block(file, options, separator); });
}

} // namespace dfvs_cli
