// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The topological order that follows a given order as far as the arcs allow.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_EARLIEST_ORDER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_EARLIEST_ORDER_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>

#include <functional>
#include <queue>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Kahn's method, which always takes the free vertex that is first in `wish`.
// Unlike a depth-first search, it gives one order however the arcs are listed.
// The vertices that a cycle reaches are missing.
inline vertex_list earliest_order(const adjacency& g, const vertex_list& wish)
{
    BOOST_ASSERT(wish.size() == g.size());
    const vertex_list position = positions_in(wish, g.size());
    vertex_list waiting = g.in_degrees(), order;
    std::priority_queue<vertex_id, vertex_list, std::greater<>> ready;
    for (vertex_id v : wish)
        if (waiting[v] == 0)
            ready.push(position[v]);
    while (!ready.empty())
    {
        order.push_back(wish[ready.top()]);
        ready.pop();
        for (vertex_id w : g[order.back()])
            if (--waiting[w] == 0)
                ready.push(position[w]);
    }
    return order;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_EARLIEST_ORDER_HPP
