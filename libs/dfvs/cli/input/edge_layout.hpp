// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Works out the separator, the header and the columns of a table of arcs.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_EDGE_LAYOUT_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_EDGE_LAYOUT_HPP

#include "input/readers.hpp"
#include "input/table_sample.hpp"

namespace dfvs_cli
{

struct edge_layout
{
    enum origin
    {
        by_default,
        by_header,
        by_user
    };

    table_sample sample;
    table_columns columns;
    origin chosen = by_default;

    // The rows of the sample before this one are titles and the header.
    std::size_t first_arc = 0;

    // The most cells that a row may have.
    std::size_t width = no_column;
};

edge_layout find_edge_layout(
    const text_file& file, const read_options& options);

// A weight, a time, or NetworkX's dictionary of attributes.
bool may_follow_arc(std::string_view cell);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_EDGE_LAYOUT_HPP
