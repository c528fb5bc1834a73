// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An inclusion-minimal feedback vertex set, in about linear time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP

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
    return dfvs_detail::finish_first_set(
        g, scaling_greedy(g).run(budget), g.volume(), budget);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_HEURISTICS_FIRST_SET_HPP
