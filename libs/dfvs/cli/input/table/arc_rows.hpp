// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes arcs of rows, whether they are a table's or JSON's records.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ARC_ROWS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ARC_ROWS_HPP

#include "input/formats/graph_builder.hpp"

namespace dfvs_cli
{

struct arc_table
{
    row_source rows;
    const row* header = nullptr;
    table_columns columns = {};
};

// Under a header in unknown words, the ends are the first two columns after any
// numbers of the rows. Throws unless all the others hold numbers.
table_columns leading_columns(const text_file& file,
    const read_options& options, const row& header, const row_source& rows);

// Adds each row's arc, with the weight, the sign and the attributes that the
// options ask for. A row with one end only names a vertex.
void add_arcs(arc_table table, graph_builder& out);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_ARC_ROWS_HPP
