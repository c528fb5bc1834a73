// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Sets of vertices or edges whose removal leaves a signed directed graph
// without a negative cycle: one with an odd number of negative edges.
//
//     auto result = boost::graph::minimum_negative_feedback_vertex_set(
//         g, sign, std::back_inserter(set));
//
// `sign` maps edges to edge_sign. The arguments after it are those of the
// functions for all cycles, and may be left out in the same ways.

#ifndef BOOST_GRAPH_NEGATIVE_FEEDBACK_SET_HPP
#define BOOST_GRAPH_NEGATIVE_FEEDBACK_SET_HPP

#include <boost/graph/dfvs/detail/frontend/check_calls.hpp>
#include <boost/graph/dfvs/detail/frontend/solver_calls.hpp>
#include <boost/graph/dfvs/detail/import/signed_import.hpp>
#include <boost/graph/dfvs/detail/signed/problem.hpp>

namespace boost
{
namespace graph
{

// Writes an inclusion-minimal set of vertices of least weight that meets every
// negative cycle. Otherwise as minimum_feedback_vertex_set.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto minimum_negative_feedback_vertex_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::proof,
        dfvs_detail::signed_vertices<SignMap>{sign}, g,
        BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// As approximate_feedback_vertex_set, for negative cycles.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto approximate_negative_feedback_vertex_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::good_set,
        dfvs_detail::signed_vertices<SignMap>{sign}, g,
        BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// As for_each_minimum_feedback_vertex_set, for negative cycles.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto for_each_minimum_negative_feedback_vertex_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_all_sets(
        dfvs_detail::signed_vertices<SignMap>{sign}, g,
        BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// Whether removing `set` leaves no negative cycle. If it leaves one, writes its
// vertices to `cycle_out`, in order. Linear time.
template <class Graph, class SignMap, class... Arguments>
bool is_negative_feedback_vertex_set(
    const Graph& g, SignMap sign, Arguments&&... arguments)
{
    return dfvs_detail::check_set(dfvs_detail::signed_vertices<SignMap>{sign},
        g, std::forward<Arguments>(arguments)...);
}

// Writes an inclusion-minimal set of edges of least weight that meets every
// negative cycle. Otherwise as minimum_feedback_arc_set.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto minimum_negative_feedback_arc_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::proof,
        dfvs_detail::signed_arcs<SignMap>{sign}, g,
        BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// As approximate_feedback_arc_set, for negative cycles.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto approximate_negative_feedback_arc_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_set(dfvs_detail::search_goal::good_set,
        dfvs_detail::signed_arcs<SignMap>{sign}, g,
        BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// As for_each_minimum_feedback_arc_set, for negative cycles.
template <class Graph, class SignMap, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto for_each_minimum_negative_feedback_arc_set(
    const Graph& g, SignMap sign, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::find_all_sets(dfvs_detail::signed_arcs<SignMap>{sign},
        g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// Whether removing `set` leaves no negative cycle. If it leaves one, writes its
// edges to `cycle_out`, in order. Linear time.
template <class Graph, class SignMap, class... Arguments>
bool is_negative_feedback_arc_set(
    const Graph& g, SignMap sign, Arguments&&... arguments)
{
    return dfvs_detail::check_set(dfvs_detail::signed_arcs<SignMap>{sign}, g,
        std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_NEGATIVE_FEEDBACK_SET_HPP
