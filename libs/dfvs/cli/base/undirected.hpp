// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An undirected graph for the library, and its bridges.

#ifndef BOOST_GRAPH_DFVS_CLI_BASE_UNDIRECTED_HPP
#define BOOST_GRAPH_DFVS_CLI_BASE_UNDIRECTED_HPP

#include "base/graph_traits.hpp"

namespace dfvs_cli
{

// A VertexListGraph and an IncidenceGraph on an arranged undirected graph.
// An edge is its own number when seen from its tail. That is its lower end,
// from which the library reports it.
class undirected_view
{
public:
    explicit undirected_view(const graph& g);

    element edge_of(element end) const
    {
        return is_reversed(end) ? end - edge_count() : end;
    }

    friend vertex num_vertices(const undirected_view& g)
    {
        return num_vertices(g.m_graph);
    }
    friend number_range vertices(const undirected_view& g)
    {
        return vertices(g.m_graph);
    }
    friend std::pair<const element*, const element*> out_edges(
        vertex v, const undirected_view& g)
    {
        return {
            g.m_ends.data() + g.m_first[v], g.m_ends.data() + g.m_first[v + 1]};
    }
    friend element out_degree(vertex v, const undirected_view& g)
    {
        return g.m_first[v + 1] - g.m_first[v];
    }
    friend vertex source(element end, const undirected_view& g)
    {
        return (g.is_reversed(end) ? g.m_graph.heads
                                   : g.m_graph.tails)[g.edge_of(end)];
    }
    friend vertex target(element end, const undirected_view& g)
    {
        return (g.is_reversed(end) ? g.m_graph.tails
                                   : g.m_graph.heads)[g.edge_of(end)];
    }

private:
    element edge_count() const
    {
        return static_cast<element>(m_graph.heads.size());
    }
    bool is_reversed(element end) const { return end >= edge_count(); }

    const graph& m_graph;
    element_list m_first;
    element_list m_ends;
};

// For each vertex, the number of its component once the bridges are gone.
std::vector<vertex> bridgeless_component_numbers(const graph& g);

} // namespace dfvs_cli

template <>
struct boost::graph_traits<dfvs_cli::undirected_view>
    : graph_traits<dfvs_cli::graph>
{
    using directed_category = undirected_tag;
    using out_edge_iterator = const dfvs_cli::element*;
};

#endif // BOOST_GRAPH_DFVS_CLI_BASE_UNDIRECTED_HPP
