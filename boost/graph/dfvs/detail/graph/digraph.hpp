// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The working digraph: the one form of the problem that every engine sees.

#ifndef BOOST_GRAPH_DFVS_DETAIL_GRAPH_DIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_GRAPH_DIGRAPH_HPP

#include <boost/graph/dfvs/detail/graph/adjacency.hpp>

#include <boost/assert.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using cost_type = std::int64_t;
using cost_list = std::vector<cost_type>;

// One byte a vertex; faster to index than std::vector<bool>.
using flag_list = std::vector<unsigned char>;

// The cost of a vertex that may not be removed. All other costs together are
// smaller, so a sum over distinct removable vertices cannot overflow.
constexpr cost_type protected_cost = (std::numeric_limits<cost_type>::max)();

// Rows are sorted and free of parallel arcs; self-loops may occur.
class digraph
{
public:
    digraph() = default;

    digraph(adjacency successors, cost_list costs)
        : m_out(std::move(successors))
        , m_costs(std::move(costs))
    {
        BOOST_ASSERT(m_out.size() == m_costs.size());
        m_out.simplify();
        m_in = m_out.transposed();
    }

    vertex_id size() const { return m_out.size(); }
    vertex_id arc_count() const { return m_out.arc_count(); }

    // Vertices plus arcs: the work of one pass over the graph.
    std::uint64_t volume() const { return std::uint64_t{size()} + arc_count(); }

    const adjacency& out() const { return m_out; }
    const adjacency& in() const { return m_in; }
    vertex_span out(vertex_id v) const { return m_out[v]; }
    vertex_span in(vertex_id v) const { return m_in[v]; }

    bool has_arc(vertex_id u, vertex_id v) const
    {
        return std::binary_search(out(u).begin(), out(u).end(), v);
    }

    void set_costs(cost_list costs) { m_costs = std::move(costs); }
    const cost_list& costs() const { return m_costs; }
    cost_type cost(vertex_id v) const { return m_costs[v]; }
    bool removable(vertex_id v) const { return m_costs[v] != protected_cost; }

    cost_type cost(const vertex_list& set) const
    {
        cost_type total = 0;
        for (vertex_id v : set)
            total += m_costs[v];
        return total;
    }

private:
    adjacency m_out;
    adjacency m_in;
    cost_list m_costs;
};

inline flag_list flags_of(const vertex_list& set, std::size_t size)
{
    flag_list flags(size);
    for (vertex_id v : set)
        flags[v] = 1;
    return flags;
}

inline vertex_list members_of(const flag_list& flags)
{
    vertex_list set;
    for (vertex_id v = 0; v < flags.size(); ++v)
        if (flags[v])
            set.push_back(v);
    return set;
}

// Turns the arc problem into the vertex problem. Arc i becomes vertex i, and
// vertex v becomes the protected vertex arc_count() + v.
inline digraph subdivide(const adjacency& arcs, cost_list arc_costs)
{
    const vertex_id m = arcs.arc_count();
    adjacency rows;
    rows.reserve(std::size_t{m} + arcs.size(), 2 * std::size_t{m});
    for (vertex_id arc = 0; arc < m; ++arc)
    {
        rows.push(m + arcs.head(arc));
        rows.close_row();
    }
    for (vertex_id v = 0; v < arcs.size(); ++v)
    {
        for (vertex_id i = 0; i < arcs.degree(v); ++i)
            rows.push(arcs.first_arc(v) + i);
        rows.close_row();
    }
    arc_costs.resize(rows.size(), protected_cost);
    return {std::move(rows), std::move(arc_costs)};
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_GRAPH_DIGRAPH_HPP
