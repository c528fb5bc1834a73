// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What a set leaves of a graph of any kind.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_REMAINDER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_REMAINDER_HPP

#include <boost/graph/dfvs/detail/base/edge_multigraph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The successors or neighbours of each vertex, once the `removed` elements have
// lost their arcs. Sorted rows stay so.
inline adjacency remainder_of(
    const adjacency& g, graph_form form, const flag_list& removed)
{
    if (!form.of_vertices)
        return form.is_directed ? without_arcs(g, removed)
                                : neighbours_without(g, removed);
    adjacency rows;
    for (vertex_id v = 0; v < g.size(); ++v)
        rows.add_row(g[v],
            [&](vertex_id w)
            { return removed[v] || removed[w] ? no_vertex : w; });
    return rows;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_REMAINDER_HPP
