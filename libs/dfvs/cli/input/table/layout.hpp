// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds the titles and the header of a table of arcs.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_LAYOUT_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_LAYOUT_HPP

#include "input/table/headings.hpp"

namespace dfvs_cli
{

struct table_layout
{
    table_opening opening;

    // The rows of the opening before this one are no arcs.
    std::size_t first_arc = 0;
    std::optional<std::size_t> header_at = std::nullopt;

    // Nothing unless --columns or the headings name them.
    std::optional<table_columns> columns = std::nullopt;

    const row* header() const
    {
        return header_at ? &opening.rows[*header_at] : nullptr;
    }
};

// Under a header that has known headings, or those of --columns.
std::optional<table_layout> named_layout(const text_file& file,
    const read_options& options, std::string_view separators);

// Under a header in other words, or under none.
table_layout unnamed_layout(
    const text_file& file, const read_options& options, char separator);

// Whether the cells after the ends are numbers, NetworkX's dictionary of
// attributes, or under --signed a sign. If not, the first that is none.
std::size_t first_unclear_cell(const row& r, const read_options& options);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_LAYOUT_HPP
