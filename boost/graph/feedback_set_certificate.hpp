// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Proofs that a feedback set of a directed graph is minimum, in the format
// VIPR 1.0, for checkers that need not trust this library.
//
//     std::ofstream file("graph.vipr");
//     auto result = boost::graph::certify_feedback_vertex_set(g, file, set);
//
// Each function is called as f(g, out, maps..., set [, options [, visitor]]),
// with the maps of minimum_feedback_vertex_set. Only the limits and
// should_stop() are used.

#ifndef BOOST_GRAPH_FEEDBACK_SET_CERTIFICATE_HPP
#define BOOST_GRAPH_FEEDBACK_SET_CERTIFICATE_HPP

#include <boost/graph/dfvs/detail/frontend/certificate_calls.hpp>

#include <ostream>

namespace boost
{
namespace graph
{

// Writes a proof of a lower bound to `out`. The result has that bound and the
// cost of `set`, and is optimal if they meet. A run that is stopped proves what
// it has reached. If a cycle is wholly protected, the proof says that, and
// `set` is ignored.
//
// Exponential time in the worst case. Throws as minimum_feedback_vertex_set,
// std::invalid_argument if `set` is no feedback set or the options allow
// protected cycles, and std::runtime_error if `out` or a temporary file cannot
// be written.
template <class Graph, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto certify_feedback_vertex_set(
    const Graph& g, std::ostream& out, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::certify_set<dfvs_detail::vertex_elements>(
        out, g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

// The same for a set of edges.
template <class Graph, BOOST_GRAPH_DFVS_SEARCH_TYPES>
auto certify_feedback_arc_set(
    const Graph& g, std::ostream& out, BOOST_GRAPH_DFVS_SEARCH_PARAMETERS)
{
    return dfvs_detail::certify_set<dfvs_detail::arc_elements>(
        out, g, BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS);
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_FEEDBACK_SET_CERTIFICATE_HPP
