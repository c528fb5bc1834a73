// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/edge_layout.hpp"

#include "input/scanning.hpp"
#include "input/weights.hpp"

#include <algorithm>
#include <tuple>

namespace dfvs_cli
{
namespace
{

std::size_t column_named(const row& r, const std::string& name)
{
    for (std::size_t at = 0; at < r.size(); ++at)
        if (lower_case(trimmed(r[at])) == lower_case(name))
            return at;
    return no_column;
}

// Applies `column_of` to each entry of --columns. Empty if one is not found.
template <class Function>
std::vector<table_columns> user_columns(
    const read_options& options, Function column_of)
{
    std::vector<std::size_t> found;
    for (const std::string& name : options.columns)
    {
        const std::size_t column = column_of(name);
        if (column == no_column)
            return {};
        if (std::count(found.begin(), found.end(), column) > 0)
            throw failure("--columns names " + cited(name) + " twice");
        found.push_back(column);
    }
    return {{found[0], found[1], found.size() > 2 ? found[2] : no_column}};
}

std::optional<edge_layout> find_header(
    const text_file& file, const read_options& options, table_sample& sample)
{
    const bool commented = sample.style.commented_header;
    const std::size_t rows
        = std::min(sample.rows.size(), commented ? 1 : max_title_rows);
    for (std::size_t at = 0; at < rows; ++at)
    {
        const row& r = sample.rows[at];
        if ((commented || sample.style.separator == ' ')
            && !fits_next_row(sample, at))
            continue;
        const auto readings = options.columns.empty()
            ? arc_headers(r)
            : user_columns(options,
                [&](const std::string& name) { return column_named(r, name); });
        if (readings.empty())
            continue;
        if (readings.size() > 1)
            file.fail(r.line,
                "several columns could hold the ends of the arcs; name two "
                "with --columns TAIL,HEAD");
        const std::size_t width = r.size();
        return edge_layout{std::move(sample), readings[0],
            options.columns.empty() ? edge_layout::by_header
                                    : edge_layout::by_user,
            at + 1, width};
    }
    return std::nullopt;
}

// A lone number is no title: it may be what is left of a PACE header.
std::size_t count_titles(const table_sample& sample)
{
    std::size_t count = 0;
    while (count < sample.rows.size() && sample.rows[count].size() < 2
        && !whole_number(sample.rows[count][0]))
        ++count;
    return count < sample.rows.size() && sample.rows[count].size() > 1
            && count < max_title_rows
        ? count
        : 0;
}

// Greater is likelier. "New York,Boston" splits at the space as well as at the
// comma, but only the right split makes names recur as tail and as head.
auto likelihood(
    const table_sample& sample, const table_columns& columns, bool by_user)
{
    const std::size_t titles = count_titles(sample);
    int arcs = 0;
    int faults = sample.broken ? static_cast<int>(max_title_rows) : 0;
    name_table tails;
    for (std::size_t at = titles; at < sample.rows.size(); ++at)
    {
        const row& r = sample.rows[at];
        const bool whole
            = !is_missing(r[columns.tail]) && !is_missing(r[columns.head]);
        arcs += whole ? 1 : 0;
        faults += whole && (by_user || may_follow_arc(r[2])) ? 0 : 1;
        if (whole)
            tails.add(r[columns.tail]);
    }
    if (titles >= static_cast<std::size_t>(arcs))
        faults += static_cast<int>(titles);
    const auto recurring = std::count_if(sample.rows.begin(), sample.rows.end(),
        [&](const row& r) { return tails.find(r[columns.head]) != no_vertex; });
    return std::make_tuple(arcs > 0, recurring > 0, -faults, recurring);
}

bool is_adjacency_matrix(const std::vector<row>& rows)
{
    return rows.size() > 2
        && std::all_of(rows.begin(), rows.end(),
            [&](const row& r)
            {
                return r.size() == rows.size()
                    && std::all_of(r.cells.begin(), r.cells.end(),
                        [](std::string_view cell)
                        { return cell == "0" || cell == "1"; });
            });
}

edge_layout without_header(const text_file& file,
    std::vector<table_sample>& samples, const table_columns& columns,
    bool by_user)
{
    const auto best = std::max_element(samples.begin(), samples.end(),
        [&](const table_sample& a, const table_sample& b) {
            return likelihood(a, columns, by_user)
                < likelihood(b, columns, by_user);
        });
    edge_layout layout{std::move(*best), columns,
        by_user ? edge_layout::by_user : edge_layout::by_default};
    const std::vector<row>& rows = layout.sample.rows;
    if (rows.empty() && !layout.sample.broken)
        file.fail(0, "there are no rows, only comments or empty lines");
    layout.first_arc = count_titles(layout.sample);
    if (layout.first_arc > 0)
        file.note(rows[0].line,
            cited(rows[0].cells.back())
                + (layout.first_arc > 1 ? " and the lone cells after it are"
                                        : " is")
                + " no arc, and is skipped as a title");
    if (by_user || rows.empty())
        return layout;

    if (is_adjacency_matrix(rows))
        file.fail(0,
            "this looks like an adjacency matrix, which dfvs does not read; if "
            "each row is an arc, pass --columns 1,2");
    if (const row& first = rows[layout.first_arc];
        first.size() == 3 && is_weight_heading(first[2]))
    {
        ++layout.first_arc;
        layout.width = 3;
        layout.chosen = edge_layout::by_header;
    }
    return layout;
}

} // namespace

bool may_follow_arc(std::string_view cell)
{
    return is_missing(cell) || starts_with(cell, "{")
        || is_number(trimmed(cell));
}

edge_layout find_edge_layout(const text_file& file, const read_options& options)
{
    const std::string_view separators = options.format == input_format::tsv
        ? "\t"
        : options.format == input_format::csv
        ? any_separator.substr(0, any_separator.find(' '))
        : any_separator;
    std::vector<table_sample> samples
        = sample_table(file, separators, name_marks_in(file.text));

    if (!options.columns.empty())
    {
        const auto numbered = user_columns(options,
            [](const std::string& name)
            {
                const auto number = whole_number(name);
                return number && *number > 0
                    ? static_cast<std::size_t>(*number - 1)
                    : no_column;
            });
        if (!numbered.empty())
            return without_header(file, samples, numbered[0], true);
    }
    for (table_sample& sample : samples)
        if (auto layout = find_header(file, options, sample))
            return std::move(*layout);
    if (starts_with(file.text, "#"))
        for (const table_sample& sample : samples)
        {
            table_sample uncovered = sample_table(
                file, {sample.style.separator, sample.style.name_marks, true});
            if (auto layout = find_header(file, options, uncovered))
                return std::move(*layout);
        }
    if (!options.columns.empty())
        file.fail(0,
            "no header holds all the names of --columns; without a header, "
            "give column numbers from 1");
    return without_header(file, samples, {}, false);
}

} // namespace dfvs_cli
