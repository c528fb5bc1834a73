// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An inclusion-minimal feedback arc set, in about linear time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_HEURISTICS_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_HEURISTICS_FIRST_SET_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/arc_minimal_set.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/greedy_order.hpp>
#include <boost/graph/dfvs/detail/search/minimal/first_set.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The work of one pass: an arc is read with its two ends.
inline work_type volume_with_ends(const arc_digraph& g)
{
    return g.size() + 3 * work_type{g.arc_count()};
}

template <class Graph>
if_graph_is<Graph, arc_digraph, flag_list> first_set_of(
    const Graph& g, work_budget& budget)
{
    const vertex_list order = greedy_order(g).run(budget);
    return order.size() < g.size()
        ? g.removable_flags()
        : dfvs_detail::finish_first_set(
            g, backward_arcs(g, order), volume_with_ends(g), budget);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_HEURISTICS_FIRST_SET_HPP
