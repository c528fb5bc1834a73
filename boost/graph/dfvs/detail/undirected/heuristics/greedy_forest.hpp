// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Feedback vertex sets of an undirected graph in about linear time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_GREEDY_FOREST_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_GREEDY_FOREST_HPP

#include <boost/graph/dfvs/detail/base/vertex_sets.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/shrinking_core.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Takes each candidate out of the feedback set `removed`, from the last to the
// first, unless two of its edges lead to one tree. Returns false if the budget
// ran out.
template <class Graph>
bool grow_forest(const Graph& g, flag_list& removed,
    const vertex_list& candidates, work_budget& budget)
{
    BOOST_ASSERT(removed.size() == g.size());
    const work_type work_per_edge = 8;
    vertex_sets trees(g.size());
    vertex_list roots;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        if (removed[v])
            continue;
        kept_neighbours(g[v], removed, roots);
        for (vertex_id w : roots)
            if (w < v)
                trees.join(v, w);
    }
    budget.spend(g.volume());

    for (auto at = candidates.rbegin(); at != candidates.rend(); ++at)
    {
        if (budget.exhausted())
            return false;
        const vertex_id v = *at;
        BOOST_ASSERT(removed[v]);
        budget.spend(work_per_edge * g.degree(v));
        // A self-loop leads to v twice.
        removed[v] = 0;
        kept_neighbours(g[v], removed, roots);
        for (vertex_id& w : roots)
            w = trees.find(w);
        std::sort(roots.begin(), roots.end());
        if (std::adjacent_find(roots.begin(), roots.end()) != roots.end())
            removed[v] = 1;
        else
            for (vertex_id w : roots)
                trees.join(v, w);
    }
    return true;
}

// Removes the vertex with the most edges for its cost until no cycle is left,
// and then puts back what it can. The result is inclusion-minimal.
template <class Graph>
if_graph_is<Graph, undirected_multigraph, flag_list> first_set_of(
    const Graph& g, work_budget& budget)
{
    shrinking_core<Graph> core(g);
    vertex_list taken;
    const auto cost
        = [&](vertex_id v) { return static_cast<double>(g.cost(v)); };
    for (vertex_id v = core.cheapest(cost); v != no_vertex;
         v = core.cheapest(cost))
    {
        budget.spend(g.degree(v));
        if (budget.stopped())
            return g.removable_flags();
        taken.push_back(v);
        core.erase(v, [](vertex_id) {});
    }

    flag_list removed = flags_of(taken, g.size());
    work_budget all;
    dfvs_detail::grow_forest(g, removed, taken, all);
    return removed;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_GREEDY_FOREST_HPP
