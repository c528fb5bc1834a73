// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A digraph with costs on its vertices: the graph of a vertex problem.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_DIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_DIGRAPH_HPP

#include <boost/graph/dfvs/detail/base/costed_graph.hpp>
#include <boost/graph/dfvs/detail/base/cycles.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Rows are sorted and free of parallel arcs; self-loops may occur.
class digraph : public costed_graph
{
public:
    digraph() = default;
    digraph(adjacency successors, cost_list costs)
        : costed_graph(std::move(successors), std::move(costs))
    {
        BOOST_ASSERT(size() == element_count());
        m_rows.simplify();
        m_in = m_rows.transposed();
    }

    const adjacency& out() const { return m_rows; }
    const adjacency& in() const { return m_in; }
    vertex_span out(vertex_id v) const { return m_rows[v]; }
    vertex_span in(vertex_id v) const { return m_in[v]; }

    bool has_arc(vertex_id u, vertex_id v) const
    {
        return std::binary_search(out(u).begin(), out(u).end(), v);
    }

    static element_list cycle_in(const adjacency& g, const flag_list& removed)
    {
        return find_cycle(g, removed);
    }

    graph_part without(const flag_list& removed) const
    {
        return without_vertices(m_rows, removed);
    }

private:
    adjacency m_in;
};

// Turns the arc problem into the vertex problem. Arc i becomes vertex i, and
// vertex v becomes the protected vertex arc_count() + v.
inline digraph subdivide(const adjacency& arcs, cost_list arc_costs)
{
    BOOST_ASSERT(arc_costs.size() == arcs.arc_count());
    const vertex_id m = arcs.arc_count();
    adjacency rows;
    rows.reserve(std::size_t{m} + arcs.size(), 2 * std::size_t{m});
    for (vertex_id arc = 0; arc < m; ++arc)
        rows.add_single(m + arcs.head(arc));
    for (vertex_id v = 0; v < arcs.size(); ++v)
        rows.add_row(arcs.arcs_of(v));
    arc_costs.resize(rows.size(), protected_cost);
    return {std::move(rows), std::move(arc_costs)};
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_DIGRAPH_HPP
