// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The order that a feedback set leaves: a ranking, a load order, a build order.
//
//     std::vector<edge_descriptor> set;
//     boost::graph::minimum_feedback_arc_set(g, std::back_inserter(set));
//     std::vector<vertex_descriptor> order;
//     boost::graph::feedback_arc_set_order(g, set, std::back_inserter(order));
//
// The graph is a directed VertexListGraph and IncidenceGraph, and is never
// changed. Each function is called as f(g, [numbered_by(index),] set, out).

#ifndef BOOST_GRAPH_FEEDBACK_SET_ORDER_HPP
#define BOOST_GRAPH_FEEDBACK_SET_ORDER_HPP

#include <boost/graph/dfvs/default_maps.hpp>
#include <boost/graph/dfvs/detail/frontend/order_calls.hpp>

namespace boost
{
namespace graph
{

// Writes the vertices that are not in `set` to `out`, so that every edge
// between them points forwards. Where several could come next, the one with the
// lowest index does.
//
// O(E log E + V log V) time. Throws boost::not_a_dag, having written nothing,
// if the set leaves a cycle, and std::invalid_argument if it holds a vertex
// that is not in the graph.
template <class Graph, class... Arguments>
void feedback_vertex_set_order(const Graph& g, Arguments&&... arguments)
{
    dfvs_detail::order_without<dfvs_detail::vertex_elements>(
        g, std::forward<Arguments>(arguments)...);
}

// Writes all vertices to `out`, so that every edge that is not in `set` points
// forwards. If the set is inclusion-minimal, each of its edges points backwards
// or is a self-loop. Otherwise as feedback_vertex_set_order.
template <class Graph, class... Arguments>
void feedback_arc_set_order(const Graph& g, Arguments&&... arguments)
{
    dfvs_detail::order_without<dfvs_detail::arc_elements>(
        g, std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_FEEDBACK_SET_ORDER_HPP
