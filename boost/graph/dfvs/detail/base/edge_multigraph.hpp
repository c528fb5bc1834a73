// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An undirected graph with a cost on each edge.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_EDGE_MULTIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_EDGE_MULTIGRAPH_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/spanning_forest.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The sorted neighbours of each vertex, by the edges that are not `removed`.
// `edges` has each edge in the row of one of its ends.
inline adjacency neighbours_without(
    const adjacency& edges, const flag_list& removed)
{
    return in_both_directions(
        edges, [&](vertex_id, element_id e) { return !removed[e]; })
        .transposed();
}

// Each edge is one arc, whose direction means nothing.
class edge_multigraph : public arc_digraph
{
public:
    using arc_digraph::arc_digraph;

    static element_list cycle_in(const adjacency& g, const flag_list& removed)
    {
        return arcs_along(find_undirected_cycle(neighbours_without(g, removed),
                              flag_list(g.size())),
            g, removed);
    }
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_EDGE_MULTIGRAPH_HPP
