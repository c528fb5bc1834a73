// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the outputs show of a graph and a feedback set, beyond the set itself.

#ifndef BOOST_GRAPH_DFVS_CLI_SOLVE_ANALYSIS_HPP
#define BOOST_GRAPH_DFVS_CLI_SOLVE_ANALYSIS_HPP

#include "solve/solve.hpp"

namespace dfvs_cli
{

// The vertices that remain, so that every remaining arc points forwards.
// The graph must be directed.
std::vector<vertex> remaining_order(const problem& p, const element_list& set);

// For each vertex, a place such that every remaining arc points forwards. With
// --since, the vertices of a cycle that stays share theirs. A removed vertex
// has 0, and so have all in an undirected or signed graph.
std::vector<vertex> remaining_positions(
    const problem& p, const element_list& set);

// With --since, the new arcs that are on a cycle once `set` is removed.
element_list new_arcs_on_cycles(const problem& p, const element_list& set);

// A shortest cycle through the first of those, from its tail on, or nothing.
std::vector<vertex> new_cycle(const problem& p, const element_list& set);

// As explain_in_turn(), for some `elements` of the set. A stop signal ends the
// calls too.
void for_each_private_cycle(const problem& p, const element_list& set,
    const element_list& elements, const cycle_consumer& f);

// A strong component that has a cycle, and its part of an answer.
struct cyclic_component
{
    std::vector<vertex> vertices;
    std::size_t arc_count = 0;
    element_list set;
    long double cost = 0;
    long double lower_bound = 0;
};

// The dearest comes first.
std::vector<cyclic_component> cyclic_components(
    const problem& p, const answer& result);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_SOLVE_ANALYSIS_HPP
