// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Inclusion-minimal feedback sets in near-linear time, with no promise of least
// weight. This header brings in no search, thread or clock, and the same graph
// gives the same set on every run.
//
//     std::vector<edge_descriptor> set;
//     boost::graph::greedy_feedback_arc_set(g, std::back_inserter(set));
//
// The graph is a VertexListGraph and IncidenceGraph, directed or not, and is
// never changed. The maps are those of minimum_feedback_vertex_set: any of
// weighted_by(weight), only_removing(removable) and numbered_by(index).

#ifndef BOOST_GRAPH_GREEDY_FEEDBACK_SET_HPP
#define BOOST_GRAPH_GREEDY_FEEDBACK_SET_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/greedy_order.hpp>
#include <boost/graph/dfvs/detail/frontend/greedy_calls.hpp>
#include <boost/graph/dfvs/detail/undirected/heaviest_forest.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/greedy_forest.hpp>
#include <boost/graph/dfvs/detail/vertex/heuristics/scaling_greedy.hpp>

namespace boost
{
namespace graph
{

// Called as (g, maps..., out [, options]). Writes a set of vertices to `out`
// and returns a feedback_set_result whose lower bound is zero. If a cycle is
// wholly protected, the status is `infeasible` and nothing is written. Of the
// options only allow_protected_cycles is used.
//
// Throws as minimum_feedback_vertex_set.
template <class Graph, class... Arguments>
auto greedy_feedback_vertex_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::find_greedy_set(dfvs_detail::vertex_elements(), g,
        std::forward<Arguments>(arguments)...);
}

// The same for a set of edges. Reversing them, self-loops aside, also leaves a
// directed graph acyclic.
template <class Graph, class... Arguments>
auto greedy_feedback_arc_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::find_greedy_set(
        dfvs_detail::arc_elements(), g, std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_GREEDY_FEEDBACK_SET_HPP
