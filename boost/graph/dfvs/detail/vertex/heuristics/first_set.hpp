// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An inclusion-minimal feedback vertex set, in about linear time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP

#include <boost/graph/dfvs/detail/base/bounds.hpp>
#include <boost/graph/dfvs/detail/search/minimal/first_set.hpp>
#include <boost/graph/dfvs/detail/vertex/heuristics/scaling_greedy.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
if_graph_is<Graph, digraph, flag_list> first_set_of(
    const Graph& g, work_budget& budget)
{
    // Twice as many rounds make the set only 1% to 2% smaller.
    const std::size_t fineness = 32;
    return dfvs_detail::finish_first_set(
        g, scaling_greedy(g).run(fineness, budget), g.volume(), budget);
}

// The quick set again, in many more rounds.
template <class Graph>
void offer_fine_set(const Graph& g, bounds& known, work_budget& budget)
{
    const std::size_t fineness = 200;
    const vertex_list set = members_of(dfvs_detail::finish_first_set(
        g, scaling_greedy(g).run(fineness, budget), g.volume(), budget));
    known.offer(set, g.cost(set));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP
