// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Why each element is in a feedback set: a shortest cycle that only it breaks.
//
//     boost::graph::explain_feedback_arc_set(g, set,
//         [](edge_descriptor e, const auto& cycle) { print(e, cycle); });
//
// The graph is a VertexListGraph and IncidenceGraph, directed or not, and is
// never changed. numbered_by(index) may come before the set. This header brings
// in no search.

#ifndef BOOST_GRAPH_EXPLAIN_FEEDBACK_SET_HPP
#define BOOST_GRAPH_EXPLAIN_FEEDBACK_SET_HPP

#include <boost/graph/dfvs/detail/frontend/explain_calls.hpp>
#include <boost/graph/dfvs/detail/import/signed_import.hpp>

namespace boost
{
namespace graph
{

// Calls f(v, range of vertices) for each v of `set` in turn, until f returns
// false; it may also return nothing. The range is a shortest cycle through v
// that avoids the rest of the set, in order from v on. It is empty if there is
// none, so that v is not needed. The set may leave other cycles.
//
// One pass over the graph, and at most one more for each element. Throws
// std::invalid_argument if `set` holds a vertex that is not in the graph.
template <class Graph, class... Arguments>
void explain_feedback_vertex_set(const Graph& g, Arguments&&... arguments)
{
    dfvs_detail::explain_set(dfvs_detail::vertex_elements(), g,
        std::forward<Arguments>(arguments)...);
}

// The same for a set of edges, whose cycles are ranges of edges.
template <class Graph, class... Arguments>
void explain_feedback_arc_set(const Graph& g, Arguments&&... arguments)
{
    dfvs_detail::explain_set(
        dfvs_detail::arc_elements(), g, std::forward<Arguments>(arguments)...);
}

// The same with negative cycles. Throws std::invalid_argument also if the set
// leaves one.
template <class Graph, class SignMap, class... Arguments>
void explain_negative_feedback_vertex_set(
    const Graph& g, SignMap sign, Arguments&&... arguments)
{
    dfvs_detail::explain_set(dfvs_detail::signed_vertices<SignMap>{sign}, g,
        std::forward<Arguments>(arguments)...);
}

template <class Graph, class SignMap, class... Arguments>
void explain_negative_feedback_arc_set(
    const Graph& g, SignMap sign, Arguments&&... arguments)
{
    dfvs_detail::explain_set(dfvs_detail::signed_arcs<SignMap>{sign}, g,
        std::forward<Arguments>(arguments)...);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_EXPLAIN_FEEDBACK_SET_HPP
