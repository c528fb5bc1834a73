// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The graph of the strong components, which has no cycle.

#ifndef BOOST_GRAPH_DFVS_CLI_SOLVE_CONDENSATION_HPP
#define BOOST_GRAPH_DFVS_CLI_SOLVE_CONDENSATION_HPP

#include "base/graph.hpp"

namespace dfvs_cli
{

// For each vertex, the place of its strong component in an order in which the
// arcs that are not removed point forwards or stay inside. Where several could
// come next, the one with the first vertex does.
std::vector<vertex> block_positions(
    const graph& g, const std::vector<bool>& removed);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_SOLVE_CONDENSATION_HPP
