// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A list of arcs as a Boost.Graph graph, with or without directions.

#ifndef DFVS_PYTHON_ARC_LIST_GRAPH_HPP
#define DFVS_PYTHON_ARC_LIST_GRAPH_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <cstdint>
#include <numeric>
#include <type_traits>
#include <vector>

namespace dfvs_python
{

using id = std::uint32_t;
using id_list = std::vector<id>;

// Arc i leads from ends[2i] to ends[2i + 1]. An edge descriptor is the place in
// `ends` of the end from which the arc is seen.
template <class Direction>
class arc_list_graph
{
public:
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };

    using directed_category = Direction;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertex_descriptor = id;
    using edge_descriptor = id;
    using vertex_iterator = boost::counting_iterator<id>;
    using out_edge_iterator = const id*;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    // `ends` must outlive the graph.
    arc_list_graph(id vertex_count, const id_list& ends)
        : m_ends(ends)
        , m_first(vertex_count + 2)
    {
        for_each_edge([&](id e) { ++m_first[ends[e] + 2]; });
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_edges.resize(m_first.back());
        for_each_edge([&](id e) { m_edges[m_first[ends[e] + 1]++] = e; });
        m_first.pop_back();
    }

    static id null_vertex() { return UINT32_MAX; }

    friend id source(id e, const arc_list_graph& g) { return g.m_ends[e]; }
    friend id target(id e, const arc_list_graph& g) { return g.m_ends[e ^ 1U]; }

    friend std::size_t num_vertices(const arc_list_graph& g)
    {
        return g.m_first.size() - 1;
    }

    friend auto vertices(const arc_list_graph& g)
    {
        return std::make_pair(vertex_iterator(0),
            vertex_iterator(static_cast<id>(num_vertices(g))));
    }

    friend auto out_edges(id v, const arc_list_graph& g)
    {
        const id* edges = g.m_edges.data();
        return std::make_pair(edges + g.m_first[v], edges + g.m_first[v + 1]);
    }

    friend std::size_t out_degree(id v, const arc_list_graph& g)
    {
        return g.m_first[v + 1] - g.m_first[v];
    }

private:
    template <class Function>
    void for_each_edge(Function f) const
    {
        for (id e = 0; e < m_ends.size(); e += 2)
        {
            f(e);
            if (std::is_same<Direction, boost::undirected_tag>::value
                && m_ends[e] != m_ends[e + 1])
                f(e + 1);
        }
    }

    const id_list& m_ends;
    id_list m_first; // where each vertex's edges start in m_edges
    id_list m_edges;
};

} // namespace dfvs_python

#endif // DFVS_PYTHON_ARC_LIST_GRAPH_HPP
