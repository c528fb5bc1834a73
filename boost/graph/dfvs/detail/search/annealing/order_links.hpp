// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A problem seen as one of ordering nodes. Links join the nodes, each owned by
// an element, and any order gives a feedback set: the owners of the links that
// lead backwards.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_LINKS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_LINKS_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/digraph.hpp>
#include <boost/graph/dfvs/detail/base/vertex_sets.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

struct order_links
{
    struct link
    {
        vertex_id tail;
        vertex_id head;
        element_id owner;
    };

    vertex_id node_count = 0;
    std::vector<link> links;
};

// The nodes are the vertices, and arc i owns link i.
inline order_links links_of(const arc_digraph& g)
{
    order_links result{g.size(), {}};
    result.links.reserve(g.arc_count());
    for (element_id arc = 0; arc < g.arc_count(); ++arc)
        result.links.push_back({g.tail(arc), g.head(arc), arc});
    return result;
}

// Vertex v owns the link from node 2v to node 2v + 1. Nodes are merged where
// nothing is gained by ordering them apart, which leaves few if many vertices
// are protected.
inline order_links links_of(const digraph& g)
{
    vertex_sets merged(2 * g.size());
    const auto joins = [&](vertex_id u, vertex_id v)
    {
        return (g.removable(u) && g.out(u).size() == 1)
            || (g.removable(v) && g.in(v).size() == 1);
    };
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        if (!g.removable(u))
            merged.join(2 * u, 2 * u + 1);
        for (vertex_id v : g.out(u))
            if (joins(u, v))
                merged.join(2 * u + 1, 2 * v);
    }

    order_links result;
    local_ids nodes(2 * std::size_t{g.size()});
    const auto node
        = [&](vertex_id half) { return nodes.number(merged.find(half)); };
    for (vertex_id u = 0; u < g.size(); ++u)
    {
        if (g.removable(u))
            result.links.push_back({node(2 * u), node(2 * u + 1), u});
        for (vertex_id v : g.out(u))
            if (!joins(u, v))
                result.links.push_back({node(2 * u + 1), node(2 * v),
                    g.cost(u) < g.cost(v) ? u : v});
    }
    result.node_count = static_cast<vertex_id>(nodes.members().size());
    return result;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_LINKS_HPP
