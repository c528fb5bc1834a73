// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Sets of vertices whose removal leaves a graph acyclic.
//
//     std::vector<vertex_descriptor> set;
//     auto result = boost::graph::minimum_feedback_vertex_set(
//         g, std::back_inserter(set));
//
// The graph is a VertexListGraph and IncidenceGraph, and is never changed.
// `weight` and `removable` map vertices.
//
// Each function is called as f(g, maps..., out [, options [, visitor]]), with
// any of weighted_by(weight), only_removing(removable) and numbered_by(index),
// in any order.
//
// An undirected graph is left a forest: a self-loop is a cycle, and so are two
// parallel edges.

#ifndef BOOST_GRAPH_FEEDBACK_VERTEX_SET_HPP
#define BOOST_GRAPH_FEEDBACK_VERTEX_SET_HPP

#include <boost/graph/dfvs/detail/frontend/solver_calls.hpp>
#include <boost/graph/dfvs/detail/undirected/problem.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>
#include <boost/graph/is_feedback_set.hpp>

namespace boost
{
namespace graph
{

// Writes an inclusion-minimal feedback vertex set of least weight to `out`, or
// the best one found if the run is stopped, and returns a feedback_set_result
// of the weight type.
//
// Exponential time in the worst case. Throws std::invalid_argument for a
// negative, infinite or NaN weight or an index map that is not one-to-one, and
// std::overflow_error if the weight type cannot hold the set's weight.
template <class Graph, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto minimum_feedback_vertex_set(
    const Graph& g, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::proof,
        dfvs_detail::vertex_elements(), g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// As minimum_feedback_vertex_set, but spends its time on the set, not on the
// proof. Without a time limit it does a fixed, near-linear amount of work; with
// one it uses all of it, unless the bounds meet.
template <class Graph, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto approximate_feedback_vertex_set(
    const Graph& g, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::good_set,
        dfvs_detail::vertex_elements(), g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// Calls f(range of vertices) once for each inclusion-minimal set of least
// weight, until f returns false; it may also return nothing. The result's
// `listed_all` says whether the listing is whole. Throws as
// minimum_feedback_vertex_set.
template <class Graph, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto for_each_minimum_feedback_vertex_set(
    const Graph& g, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_all_sets(
        dfvs_detail::vertex_elements(), g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_FEEDBACK_VERTEX_SET_HPP
