// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Splits delimited text into rows of cells. Edge lists, CSV, SIF, lists of
// names and tables of weights all come through here.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ROWS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ROWS_HPP

#include "input/text/text_file.hpp"

#include <exception>
#include <forward_list>

namespace dfvs_cli
{

// In order of preference.
constexpr std::string_view any_separator = "\t;,| ";

struct dialect
{
    char separator = '\t'; // a space stands for any run of blanks

    // Those of # and % that may start a name, and then start no comment.
    std::string name_marks;

    // A table of arcs may have ruled lines and a count of its rows, as
    // databases print them, and NetworkX's dictionaries of attributes.
    bool of_arcs = false;

    // The first line is a header behind a #, as NumPy writes it.
    bool commented_header = false;
};

// An empty cell is missing. The empty name, spelled $'', is not.
inline bool is_missing(std::string_view cell) { return cell.data() == nullptr; }

// How databases and pandas print a cell that has no value.
inline bool is_null(std::string_view cell)
{
    return cell == "NULL" || cell == "NaN" || cell == "\\N" || cell == "<NA>";
}

struct row
{
    // Cells point into the row, so it moves but is not copied.
    row() = default;
    row(row&&) = default;
    row& operator=(row&&) = default;

    std::size_t line = 0;
    std::string_view text; // as it stands in the file
    std::size_t columns = 0; // empty cells at the end count too
    bool underlined = false;
    std::vector<std::string_view> cells; // the last one is never missing
    std::forward_list<std::string> unescaped; // owns some of the cells

    std::size_t size() const { return cells.size(); }
    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? cells[column] : std::string_view();
    }
};

// Trims and unquotes cells, and skips comments and empty rows.
class row_reader
{
public:
    // Starts after the first `skipped` rows.
    row_reader(const text_file& file, dialect style, std::size_t skipped = 0);

    bool next(row& r);
    std::size_t offset() const { return m_file.text.size() - m_rest.size(); }

private:
    bool at_comment() const;
    bool at_rule() const;
    bool at_row_count() const;
    bool at_quoted_cell() const;
    std::string_view line() const
    {
        return m_rest.substr(0, m_rest.find('\n'));
    }
    bool at_line_end() const { return m_rest.empty() || m_rest[0] == '\n'; }
    void skip_blanks();
    void read_cells(row& r);
    std::string_view take_plain();
    std::string_view take_quoted(row& r);
    std::string_view take_escaped(row& r);

    const text_file& m_file;
    dialect m_style;
    std::string_view m_rest;
    std::size_t m_line = 1;
};

// Calls its argument with each row of some table.
using row_source = std::function<void(const std::function<void(const row&)>&)>;

row_source rows_of(
    const text_file& file, const dialect& style, std::size_t skipped = 0);

// The first rows of a file, among which its header must be. They end before a
// row with bad quotes, which is left for a reader to report.
struct table_opening
{
    table_opening(const text_file& file, dialect of_rows);

    // Whether the next row is as wide. Words in a title can look like a header.
    bool fits_next_row(std::size_t at) const;

    dialect style;
    std::vector<row> rows;
    bool broken = false;
};

// The one that Excel's line "sep=;" declares. Otherwise those of `separators`
// that the file has near its top, or the last of them.
std::string separators_in(
    const text_file& file, std::string_view separators = any_separator);

// One for each separator that the file could have.
std::vector<table_opening> openings_of(const text_file& file, dialect style);

// Returns read(separator) for the first that does not throw a misfit. If all
// do, throws the one that came furthest.
template <class Function>
auto by_any_separator(
    const text_file& file, const std::string& separators, Function read)
{
    std::exception_ptr nearest;
    std::size_t furthest = 0;
    for (char separator : separators)
        try
        {
            file.said = {};
            return read(separator);
        }
        catch (const misfit& error)
        {
            if (error.progress() > furthest)
                nearest = std::current_exception();
            furthest = std::max(furthest, error.progress());
        }
    std::rethrow_exception(nearest);
}

// Throws if the row has more cells than the table has columns.
void check_width(const text_file& file, const row& r, std::size_t width);

// Redraws in ASCII the borders of a table that has them as box characters.
void straighten_borders(text_file& file);

// Splits at the separators that stand outside quotes and brackets. The items
// are trimmed, and none is empty.
std::vector<std::string_view> list_items(
    std::string_view list, std::string_view separators, bool unquotes = true);

// As Python, YAML and PostgreSQL print a list.
inline bool is_bracketed(std::string_view text)
{
    return text.size() > 1
        && is_one_of(std::string{text[0], text.back()}, "[] {}");
}

// The name marks of a graph. A name that only ever starts a row is on no cycle,
// so a mark counts if it also starts a later cell.
std::string name_marks_in(std::string_view text);

// Those that start any of the names.
std::string name_marks_in(const name_table& names);

// What is left of some syntax when its text is split into cells, such as "(1",
// "=", "app:", "a->b" or the branch of a drawn tree.
bool is_fragment(std::string_view cell);

// Throws if a line that passed for a comment starts with a vertex, as it can
// when one is called "%", or if it names the tail of the rows below as in LGL.
void check_comments(
    const text_file& file, char separator, const name_table& names);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ROWS_HPP
