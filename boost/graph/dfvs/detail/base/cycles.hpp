// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Linear-time acyclicity tests: an order if there is one, or else a cycle.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_CYCLES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_CYCLES_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The vertices not flagged in `removed`, in topological order (Kahn). Those
// that a cycle reaches are missing. Unlike Boost's depth-first sort it can
// fetch rows ahead, which makes the quick set of five million arcs 5% to 7%
// faster.
inline vertex_list topological_order(
    const adjacency& g, const flag_list& removed)
{
    BOOST_ASSERT(removed.size() == g.size());
    // A removed vertex waits for one arc more than it has, so for ever.
    vertex_list waiting(removed.begin(), removed.end());
    for (vertex_id v = 0; v < g.size(); ++v)
        if (!removed[v])
            for (vertex_id w : g[v])
                ++waiting[w];

    vertex_list order;
    order.reserve(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        if (waiting[v] == 0)
            order.push_back(v);
    for (std::size_t next = 0; next < order.size(); ++next)
    {
        g.prefetch_rows(order, next);
        if (next + rows_to_prefetch / 2 < order.size())
            for (vertex_id w : g[order[next + rows_to_prefetch / 2]])
                prefetch(&waiting[w]);
        for (vertex_id w : g[order[next]])
            if (--waiting[w] == 0)
                order.push_back(w);
    }
    return order;
}

inline bool is_acyclic_without(const adjacency& g, const flag_list& removed)
{
    const auto kept = std::count(removed.begin(), removed.end(), 0);
    return topological_order(g, removed).size()
        == static_cast<std::size_t>(kept);
}

// The vertices of a cycle that avoids `removed`, in order; empty if none does.
inline vertex_list find_cycle(const adjacency& g, const flag_list& removed)
{
    flag_list settled = removed;
    for (vertex_id v : topological_order(g, removed))
        settled[v] = 1;

    auto v = static_cast<vertex_id>(
        std::find(settled.begin(), settled.end(), 0) - settled.begin());
    if (v == g.size())
        return {};
    // Each vertex that is left has a tail that is left, so going backwards
    // comes round to a cycle.
    vertex_list tail_of(g.size());
    for (vertex_id tail = g.size(); tail-- > 0;)
        if (!settled[tail])
            for (vertex_id w : g[tail])
                tail_of[w] = tail;
    while (!std::exchange(settled[v], 1))
        v = tail_of[v];
    vertex_list cycle(1, tail_of[v]);
    while (cycle.back() != v)
        cycle.push_back(tail_of[cycle.back()]);
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_CYCLES_HPP
