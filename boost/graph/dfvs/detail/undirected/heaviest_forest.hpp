// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A heaviest spanning forest, by Kruskal's method on Boost's disjoint sets.
// With Boost's own, which keeps the edges in a heap, a run on a million edges
// takes twice as long.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEAVIEST_FOREST_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEAVIEST_FOREST_HPP

#include <boost/graph/dfvs/detail/base/edge_multigraph.hpp>
#include <boost/graph/dfvs/detail/base/vertex_sets.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Takes each candidate out of `removed`, from the last to the first, unless its
// ends are in one tree.
template <class Graph>
void grow_edge_forest(
    const Graph& g, flag_list& removed, const element_list& candidates)
{
    vertex_sets trees(g.size());
    const auto join
        = [&](element_id e) { return trees.join(g.tail(e), g.head(e)); };
    for (element_id e = 0; e < g.arc_count(); ++e)
        if (!removed[e])
            join(e);
    for (auto at = candidates.rbegin(); at != candidates.rend(); ++at)
    {
        BOOST_ASSERT(removed[*at]);
        removed[*at] = join(*at) ? 0 : 1;
    }
}

// Flags the edges outside a heaviest spanning forest. Protected edges weigh the
// most, so they are all inside, unless they hold a cycle.
template <class Graph>
if_graph_is<Graph, edge_multigraph, flag_list> first_set_of(
    const Graph& g, work_budget&)
{
    flag_list removed = g.removable_flags();
    element_list removable = members_of(removed);
    g.sort_by_cost(removable);
    dfvs_detail::grow_edge_forest(g, removed, removable);
    return removed;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEAVIEST_FOREST_HPP
