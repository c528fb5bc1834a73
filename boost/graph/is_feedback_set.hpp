// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Whether a set of vertices or edges meets every cycle of a graph. This header
// brings in no search.
//
//     bool acyclic = boost::graph::is_feedback_vertex_set(g, set);
//
// The graph is a VertexListGraph and IncidenceGraph, directed or not, and is
// never changed. Each function is called as
//
//     f(g, maps..., set [, cycle_out] [, options])
//
// with any of numbered_by(index) and only_removing(removable). The second
// serves options.allow_protected_cycles, under which only the cycles through a
// removable element count.

#ifndef BOOST_GRAPH_IS_FEEDBACK_SET_HPP
#define BOOST_GRAPH_IS_FEEDBACK_SET_HPP

#include <boost/graph/dfvs/detail/frontend/check_calls.hpp>

namespace boost
{
namespace graph
{

// Whether removing `set` leaves the graph acyclic. If not, writes the vertices
// of a surviving cycle to `cycle_out`, in order.
//
// One pass over the graph. Throws std::invalid_argument if `set` holds a vertex
// that is not in the graph.
template <class Graph, class... Arguments>
bool is_feedback_vertex_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::check_set(dfvs_detail::vertex_elements(), g,
        std::forward<Arguments>(arguments)...);
}

// Whether removing `set` leaves the graph acyclic. If not, writes the edges of
// a surviving cycle to `cycle_out`, in order.
//
// One pass over the graph. Throws std::invalid_argument if `set` holds an edge
// that is not in the graph.
template <class Graph, class... Arguments>
bool is_feedback_arc_set(const Graph& g, Arguments&&... arguments)
{
    return dfvs_detail::check_set(
        dfvs_detail::arc_elements(), g, std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_IS_FEEDBACK_SET_HPP
