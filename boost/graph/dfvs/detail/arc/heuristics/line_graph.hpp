// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An arc problem as a vertex problem with few protected vertices.
//
// Vertex i is arc i, and leads to the arcs that leave its head. At a hub that
// would make too many arcs, so there the way leads through a protected vertex.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_LINE_GRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_LINE_GRAPH_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

inline digraph line_graph(const arc_digraph& g)
{
    // Keeps the graph within a few times the size of `g`.
    const std::uint64_t most_pairs_per_arc = 4;

    const vertex_list arcs_in = g.out().in_degrees();
    const local_ids hubs(g.size(),
        ids_where(g.size(),
            [&](vertex_id v)
            {
                const std::uint64_t in = arcs_in[v], out = g.out().degree(v);
                return in * out > most_pairs_per_arc * (in + out);
            }));

    adjacency rows;
    for (vertex_id head : g.out().heads())
        if (hubs(head) == no_vertex)
            rows.add_row(g.out().arcs_of(head));
        else
            rows.add_single(g.arc_count() + hubs(head));
    for (vertex_id hub : hubs.members())
        rows.add_row(g.out().arcs_of(hub));
    cost_list costs = g.costs();
    costs.resize(rows.size(), protected_cost);
    return {std::move(rows), std::move(costs)};
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_LINE_GRAPH_HPP
