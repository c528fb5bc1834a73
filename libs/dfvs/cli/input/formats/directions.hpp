// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Undirected graphs in formats made for arcs: a comment may declare one, and an
// edge may be listed once in each direction.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DIRECTIONS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DIRECTIONS_HPP

#include "base/graph.hpp"
#include "base/settings.hpp"
#include "input/text/text_file.hpp"

namespace dfvs_cli
{

// The comment at the top that calls the graph undirected and says nothing else,
// as KONECT's and SNAP's do. Empty if there is none.
std::string_view undirected_comment(const text_file& file);

// Whether every arc has its reverse, and not all are self-loops.
bool is_symmetric(const graph& g);

// Makes one edge of each two arcs in opposite directions.
void join_opposite_arcs(const read_options& options, graph& g);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DIRECTIONS_HPP
