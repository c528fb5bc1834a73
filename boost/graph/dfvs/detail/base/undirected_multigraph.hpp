// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An undirected graph with a cost on each vertex.
//
// The code of its kind is templated on its graph, which is always this one,
// so that a caller who has only directed graphs instantiates none of it.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_UNDIRECTED_MULTIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_UNDIRECTED_MULTIGRAPH_HPP

#include <boost/graph/dfvs/detail/base/costed_graph.hpp>
#include <boost/graph/dfvs/detail/base/spanning_forest.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// An edge is an arc in the row of each end, so a self-loop is two in one row.
// Rows are sorted, and name a neighbour at most twice: a third edge to it
// closes no new cycle.
class undirected_multigraph : public costed_graph
{
public:
    using costed_graph::costed_graph;

    vertex_id edge_count() const { return arc_count() / 2; }
    vertex_span operator[](vertex_id v) const { return m_rows[v]; }
    vertex_id degree(vertex_id v) const { return m_rows.degree(v); }

    // The first arc from u to v, or no_vertex.
    vertex_id find_arc(vertex_id u, vertex_id v) const
    {
        const vertex_id arc = m_rows.first_arc(u, v);
        return arc < m_rows.first_arc(u + 1) && m_rows.head(arc) == v
            ? arc
            : no_vertex;
    }

    static element_list cycle_in(const adjacency& g, const flag_list& removed)
    {
        return find_undirected_cycle(g, removed);
    }

    graph_part without(const flag_list& removed) const
    {
        return without_vertices(m_rows, removed);
    }
};

// Sorts `heads`, and makes them the next row with at most `copies` of each.
inline void add_edge_row(
    adjacency& rows, vertex_list& heads, std::size_t copies = 2)
{
    std::sort(heads.begin(), heads.end());
    for (std::size_t i = 0; i < heads.size(); ++i)
        if (i < copies || heads[i] != heads[i - copies])
            rows.push(heads[i]);
    rows.close_row();
}

// The members of `row` that are not `removed`. It does not branch on the flags,
// so that their cache misses overlap.
inline void kept_neighbours(
    vertex_span row, const flag_list& removed, vertex_list& kept)
{
    kept.assign(row.begin(), row.end());
    std::size_t count = 0;
    for (vertex_id w : row)
    {
        kept[count] = w;
        count += removed[w] ? 0U : 1U;
    }
    kept.resize(count);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_UNDIRECTED_MULTIGRAPH_HPP
