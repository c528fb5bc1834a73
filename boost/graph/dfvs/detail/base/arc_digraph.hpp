// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A directed multigraph with costs on its arcs: the graph of an arc problem.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_ARC_DIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_ARC_DIGRAPH_HPP

#include <boost/graph/dfvs/detail/base/digraph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The rows of `g` less the arcs flagged in `removed`.
inline adjacency without_arcs(const adjacency& g, const flag_list& removed)
{
    BOOST_ASSERT(removed.size() == g.arc_count());
    adjacency rows;
    rows.reserve(g.size(), g.arc_count());
    for (vertex_id v = 0; v < g.size(); ++v)
        rows.add_row(g.arcs_of(v),
            [&](element_id arc)
            { return removed[arc] ? no_vertex : g.head(arc); });
    return rows;
}

// Each arc of `g` that passes keep(tail, arc), and its reverse.
template <class Keep>
adjacency in_both_directions(const adjacency& g, Keep keep)
{
    return adjacency::from_arcs(g.size(),
        [&](auto add)
        {
            for (vertex_id v = 0; v < g.size(); ++v)
                for (element_id arc : g.arcs_of(v))
                    if (keep(v, arc))
                    {
                        add(v, g.head(arc));
                        add(g.head(arc), v);
                    }
        });
}

// A topological order of `g` less the arcs flagged in `removed`. The vertices
// that a cycle reaches are missing.
inline vertex_list order_without_arcs(
    const adjacency& g, const flag_list& removed)
{
    return topological_order(without_arcs(g, removed), flag_list(g.size()));
}

// For each step round the vertices of `cycle`, a different arc that is not
// `removed`. It leads against the step only if none leads along it.
inline element_list arcs_along(
    const vertex_list& cycle, const adjacency& g, flag_list removed)
{
    const auto take = [&](vertex_id tail, vertex_id head)
    {
        for (element_id arc : g.arcs_of(tail))
            if (g.head(arc) == head && std::exchange(removed[arc], 1) == 0)
                return arc;
        return no_vertex;
    };
    element_list arcs(cycle.size());
    for (std::size_t i = cycle.size(); i-- > 0;)
    {
        const vertex_id from = cycle[i], to = cycle[(i + 1) % cycle.size()];
        arcs[i] = take(from, to);
        if (arcs[i] == no_vertex)
            arcs[i] = take(to, from);
        BOOST_ASSERT(arcs[i] != no_vertex);
    }
    return arcs;
}

// An arc is named by its position in out(). Parallel arcs and self-loops may
// occur.
class arc_digraph : public costed_graph
{
public:
    arc_digraph() = default;
    arc_digraph(adjacency successors, cost_list costs)
        : costed_graph(std::move(successors), std::move(costs))
        , m_tails(arc_count())
    {
        BOOST_ASSERT(arc_count() == element_count());
        for (vertex_id v = 0; v < size(); ++v)
            std::fill_n(
                m_tails.begin() + m_rows.first_arc(v), m_rows.degree(v), v);
    }

    const adjacency& out() const { return m_rows; }
    vertex_id tail(element_id arc) const { return m_tails[arc]; }
    vertex_id head(element_id arc) const { return m_rows.head(arc); }

    // Row v of the result holds the arcs that enter v.
    adjacency arcs_by_head() const { return m_rows.arcs_by_head(); }

    static element_list cycle_in(const adjacency& g, const flag_list& removed)
    {
        return arcs_along(
            find_cycle(without_arcs(g, removed), flag_list(g.size())), g,
            removed);
    }

    graph_part without(const flag_list& removed) const
    {
        return {without_arcs(m_rows, removed), non_members_of(removed)};
    }

private:
    vertex_list m_tails;
};

// The arcs that do not lead forwards in `order`, which holds every vertex.
inline flag_list backward_arcs(const arc_digraph& g, const vertex_list& order)
{
    BOOST_ASSERT(order.size() == g.size());
    const vertex_list position = positions_in(order, g.size());
    flag_list backward(g.arc_count());
    for (element_id arc = 0; arc < g.arc_count(); ++arc)
        backward[arc] = position[g.tail(arc)] >= position[g.head(arc)];
    return backward;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_ARC_DIGRAPH_HPP
