// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The definitions behind protected_cycles.hpp.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_IPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_IPP

#include <boost/graph/dfvs/detail/base/private_cycles.hpp>
#include <boost/graph/dfvs/detail/base/protected_cycles.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The first vertex of each vertex's block, without the `removed` elements. An
// arc that is left is on a cycle exactly if its ends have the same.
inline vertex_list block_leaders(
    const adjacency& g, graph_form form, const flag_list& removed)
{
    BOOST_ASSERT(!form.is_signed);
    const adjacency rest = remainder_of(g, form, removed);
    vertex_list block, first(g.size(), no_vertex);
    if (form.is_directed)
        dfvs_detail::label_components(rest, block);
    else
        label_bridgeless_components(rest, block);
    for (vertex_id v = 0; v < g.size(); ++v)
        block[v] = block[v] == no_vertex
            ? v
            : first[block[v]] = (std::min)(first[block[v]], v);
    return block;
}

BOOST_GRAPH_DFVS_DECL graph_part contracted(
    const adjacency& g, graph_form form, const flag_list& removable)
{
    const vertex_list leader = block_leaders(g, form, removable);
    arc_list ends(g.arc_count());
    element_list left;
    for (vertex_id v = 0; v < g.size(); ++v)
        for (element_id arc : g.arcs_of(v))
        {
            ends[arc] = {leader[v], leader[g.head(arc)]};
            if (ends[arc].first != ends[arc].second
                || removable[form.of_vertices ? v : arc])
                left.push_back(arc);
        }
    graph_part part{{},
        sorted_by(std::move(left), [&](element_id arc) { return ends[arc]; })};
    auto arc = part.parent.begin();
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        vertex_list heads;
        for (; arc != part.parent.end() && ends[*arc].first == v; ++arc)
            heads.push_back(ends[*arc].second);
        if (form.of_vertices)
            add_edge_row(part.rows, heads);
        else
            part.rows.add_row(heads);
    }
    return part;
}

BOOST_GRAPH_DFVS_DECL element_list find_removable_cycle(const adjacency& g,
    graph_form form, const flag_list& removed, const flag_list& removable)
{
    const vertex_list leader = block_leaders(g, form, removed);
    for (vertex_id v = 0; v < g.size(); ++v)
        for (element_id arc : g.arcs_of(v))
        {
            const element_id e = form.of_vertices ? v : arc;
            if (removable[e] && !removed[e] && leader[v] == leader[g.head(arc)])
            {
                flag_list with_it = removed;
                with_it[e] = 1;
                return private_cycles(g, form, with_it).through(e);
            }
        }
    return {};
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_IPP
