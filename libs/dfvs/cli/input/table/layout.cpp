// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/table/layout.hpp"

#include "base/signs.hpp"
#include "input/text/numbers.hpp"

namespace dfvs_cli
{
namespace
{

// pandas and R give no heading to the numbers of their rows. pandas then
// indents the header, and R quotes the numbers.
table_opening aligned_opening(const text_file& file, const dialect& style)
{
    table_opening opening(file, style);
    std::vector<row>& rows = opening.rows;
    if (rows.size() < 2 || is_number(rows[0][0]))
        return opening;
    const bool indented
        = style.separator == ' ' && starts_with(rows[0].text, " ");
    const auto is_numbered = [&](const row& r)
    {
        return r.size() == rows[0].size() + 1 && whole_number(r[0])
            && (indented ? !is_blank(r.text[0]) : r.text[0] == '"');
    };
    if (std::all_of(rows.begin() + 1, rows.end(), is_numbered))
    {
        rows[0].cells.emplace(rows[0].cells.begin());
        ++rows[0].columns;
    }
    return opening;
}

table_layout with_header(
    table_opening opening, std::size_t at, std::optional<table_columns> columns)
{
    const std::vector<row>& rows = opening.rows;
    // DuckDB and Polars print the columns' types between the header and its
    // line.
    const table_columns ends = columns.value_or(table_columns());
    const bool has_types = opening.style.separator == '|'
        && at + 2 < rows.size() && !rows[at].underlined
        && rows[at + 1].underlined
        && rows[at + 1][ends.tail] == rows[at + 1][ends.head];
    return {std::move(opening), at + (has_types ? 2 : 1), at, columns};
}

// Blanks also divide "from a to b" and "parent -> child".
bool may_be_header(const table_opening& opening, std::size_t at)
{
    const row& r = opening.rows[at];
    if (opening.style.separator != ' ')
        return !opening.style.commented_header || opening.fits_next_row(at);
    return opening.fits_next_row(at)
        && (at + 1 < opening.rows.size() || r.size() < 4)
        && !any_of(r.cells,
            [](std::string_view cell)
            { return !is_missing(cell) && is_fragment(cell); });
}

bool is_underlined(const std::vector<row>& rows, std::size_t at)
{
    return rows[at].underlined
        && (at + 1 == rows.size() || !rows[at + 1].underlined);
}

// The words u and v are as common for vertices as for headings.
bool has_letters_for_headings(
    const text_file& file, const table_opening& opening, std::size_t at)
{
    const auto is_heading = [](std::string_view cell)
    { return is_one_of(lower_case(cell), "u v"); };
    const row& top = opening.rows[at];
    bool recur = !is_heading(top[0]) || !is_heading(top[1]) || top[0] == top[1]
        || at + 1 == opening.rows.size();
    if (!recur)
        rows_of(file, opening.style, at + 1)([&](const row& r)
            { recur = recur || any_of(r.cells, is_heading); });
    return !recur;
}

// Such as "paper,cites" over rows that name their vertices by numbers.
bool has_words_over_numbers(
    const text_file& file, const table_opening& opening, std::size_t at)
{
    const auto has_number_ends = [](const row& r)
    {
        return is_number(r[0])
            && (is_number(r[1]) || is_missing(r[1]) || is_null(r[1]));
    };
    const std::vector<row>& rows = opening.rows;
    bool holds = at + 1 < rows.size() && !is_number(rows[at][0])
        && !is_number(rows[at][1]) && has_number_ends(rows[at + 1]);
    if (holds)
        rows_of(file, opening.style, at + 1)(
            [&](const row& r) {
                holds
                    = holds && (has_number_ends(r) || r.text == rows[at].text);
            });
    return holds;
}

// A lone number is no title: it may be what is left of a PACE header.
std::size_t count_titles(
    const table_opening& opening, const read_options& options)
{
    const std::vector<row>& rows = opening.rows;
    const auto is_title = [&](std::size_t at)
    {
        const row& r = rows[at];
        if (r.size() < 2)
            return !whole_number(r[0]);
        return opening.style.separator == ' ' && !opening.fits_next_row(at)
            && options.columns.empty()
            && (first_unclear_cell(r, options) != no_column
                || ends_with(r.cells.back(), ":"));
    };
    std::size_t count = 0;
    while (count < std::min(rows.size(), max_titles) && is_title(count))
        ++count;
    const auto is_arc = [&](std::size_t at)
    {
        return at < rows.size()
            && (rows[at].underlined || !options.columns.empty()
                || opening.style.separator != ' '
                || first_unclear_cell(rows[at], options) == no_column);
    };
    return count < max_titles && (is_arc(count) || is_arc(count + 1)) ? count
                                                                      : 0;
}

} // namespace

std::size_t first_unclear_cell(const row& r, const read_options& options)
{
    for (std::size_t at = 2; at < r.size() && !starts_with(r[2], "{"); ++at)
        if (!is_missing(r[at]) && !is_number(trimmed(r[at]))
            && !(options.signs
                && (sign_named(r[at])
                    || whole_number(options.sign_column) == at + 1)))
            return at;
    return no_column;
}

std::optional<table_layout> named_layout(const text_file& file,
    const read_options& options, std::string_view separators)
{
    if (named_columns(file, options, nullptr))
        return std::nullopt;
    dialect style{0, name_marks_in(file.text), true};
    // NumPy writes its header behind a #.
    for (const bool commented : {false, true})
        for (const char separator : separators_in(file, separators))
        {
            style.separator = separator;
            style.commented_header = commented && starts_with(file.text, "#");
            table_opening opening = aligned_opening(file, style);
            const std::size_t rows = std::min(opening.rows.size(),
                commented ? std::size_t{style.commented_header} : max_titles);
            for (std::size_t at = 0; at < rows; ++at)
                if (may_be_header(opening, at))
                    if (const auto columns
                        = named_columns(file, options, &opening.rows[at]))
                        return with_header(std::move(opening), at, columns);
        }
    return std::nullopt;
}

table_layout unnamed_layout(
    const text_file& file, const read_options& options, char separator)
{
    table_opening opening
        = aligned_opening(file, {separator, name_marks_in(file.text), true});
    if (opening.rows.empty() && !opening.broken)
        file.fail(0, "there are no rows, only comments or empty lines");
    const auto columns = named_columns(file, options, nullptr);
    const std::size_t at = count_titles(opening, options);
    if (at == opening.rows.size())
        return {std::move(opening), at, std::nullopt, columns};

    const row& top = opening.rows[at];
    const bool is_header = top.size() > 1
        && (is_underlined(opening.rows, at)
            || (!columns && may_be_header(opening, at)
                && ((is_missing(top[0]) && top.size() > 2)
                    || (first_unclear_cell(top, options) != no_column
                        && at + 1 < opening.rows.size())
                    || has_letters_for_headings(file, opening, at)
                    || has_words_over_numbers(file, opening, at))));
    if (is_header)
        return with_header(std::move(opening), at, columns);
    return {std::move(opening), at, std::nullopt, columns};
}

} // namespace dfvs_cli
