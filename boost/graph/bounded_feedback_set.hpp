// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Feedback sets of at most k elements, in time linear in the size of the graph
// for every fixed k: the algorithm of Z. Xiong and M. Xiao (arXiv 2410.15411).
//
//     std::vector<vertex_descriptor> set;
//     bool found = boost::graph::bounded_feedback_vertex_set(
//         g, 5, std::back_inserter(set));
//
// The graph is a VertexListGraph and IncidenceGraph, and is never changed. It
// must be directed: for an undirected one, see feedback_vertex_set.hpp.
//
// Each function may have numbered_by(index) after the graph, and a visitor at
// the end. With a visitor it returns a bounded_search_status, and without one
// whether a set was found. Nothing is written unless one is. All throw
// std::invalid_argument for an index map that is not one-to-one.

#ifndef BOOST_GRAPH_BOUNDED_FEEDBACK_SET_HPP
#define BOOST_GRAPH_BOUNDED_FEEDBACK_SET_HPP

#include <boost/graph/dfvs/bounded_search.hpp>
#include <boost/graph/dfvs/default_maps.hpp>
#include <boost/graph/dfvs/detail/frontend/bounded_calls.hpp>

namespace boost
{
namespace graph
{

// Called as (g, k, out). Writes a minimum feedback vertex set, if it has at
// most k vertices.
//
// O(j! 2^o(j) (n + m)) time, where j is the lesser of k and the optimum.
template <class Graph, class... Arguments>
auto bounded_feedback_vertex_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::find_bounded_set<dfvs_detail::vertex_elements,
        dfvs_detail::limit_only>(g, std::forward<Arguments>(arguments)...);
}

// Called as (g, k, out). Writes a minimum feedback arc set, if it has at most k
// edges.
//
// O(j! 2^o(j) (n + m)) time, where j is the lesser of k and the optimum.
//
// Called as (g, hint, k, out), it is Xiong and Xiao's Algorithm 1, DFAS-V,
// whose set is not always a minimum one. `hint` is a range of vertices that is
// a feedback vertex set.
//
// O(k! 2^o(k) (n + m)) time for a hint of at most k + 1 vertices. Throws
// std::invalid_argument if the hint leaves a cycle or is not in the graph, and
// std::length_error if the search goes more than 1000 cuts deep.
template <class Graph, class... Arguments>
auto bounded_feedback_arc_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::find_bounded_set<dfvs_detail::arc_elements,
        dfvs_detail::arc_search_operands<dfvs_detail::leading<Arguments...>>>(
        g, std::forward<Arguments>(arguments)...);
}

// Called as (g, hint, out). Writes a feedback vertex set with fewer vertices
// than the feedback vertex set `hint`, if there is one. A vertex that the hint
// repeats counts once.
//
// O(k! 2^o(k) (n + m)) time for a hint of k + 1 vertices. Throws as DFAS-V.
template <class Graph, class... Arguments>
auto compress_feedback_vertex_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::find_bounded_set<dfvs_detail::vertex_elements,
        dfvs_detail::hint_only>(g, std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_BOUNDED_FEEDBACK_SET_HPP
