// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The separator and the columns of a file that names elements of a graph. The
// right ones are those that give the graph's own names.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_LIST_LAYOUT_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_LIST_LAYOUT_HPP

#include "input/lists/element_index.hpp"
#include "input/table/headings.hpp"

namespace dfvs_cli
{

struct list_layout
{
    dialect style;
    std::size_t skipped = 0; // rows

    // In a list of signed arcs, `weight` is the column of the signs.
    table_columns columns;
    std::size_t width = no_column;

    // It is what --output rows prints of the graph's own table.
    bool has_own_rows = false;
};

// The rows of the graph's table as --output rows prints them, and the origin of
// each.
using printed_rows = std::multimap<std::string, element, std::less<>>;

list_layout find_list_layout(const text_file& file, const problem& p,
    const element_index& index, bool has_weights, const printed_rows& own = {});

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_LIST_LAYOUT_HPP
