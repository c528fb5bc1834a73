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

// Arc i leads from ends[2i] to ends[2i + 1]. The edges are numbered by their
// tails, so that the library reads them in one sweep. Without directions an arc
// is an edge from either end.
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
    using out_edge_iterator = boost::counting_iterator<id>;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    // `ends` must outlive the graph.
    arc_list_graph(id vertex_count, const id_list& ends)
        : m_ends(ends)
        , m_first(vertex_count + 2)
    {
        for_each_tail([&](id end) { ++m_first[ends[end] + 2]; });
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_edges.resize(m_first.back());
        for_each_tail(
            [&](id end) {
                m_edges[m_first[ends[end] + 1]++] = {end, ends[end ^ 1U]};
            });
        m_first.pop_back();
    }

    static id null_vertex() { return UINT32_MAX; }

    id edge_count() const { return m_first.back(); }
    id arc_of(id e) const { return m_edges[e].end / 2; }

    friend id source(id e, const arc_list_graph& g)
    {
        return g.m_ends[g.m_edges[e].end];
    }
    friend id target(id e, const arc_list_graph& g)
    {
        return g.m_edges[e].head;
    }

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
        return std::make_pair(out_edge_iterator(g.m_first[v]),
            out_edge_iterator(g.m_first[v + 1]));
    }

    friend std::size_t out_degree(id v, const arc_list_graph& g)
    {
        return g.m_first[v + 1] - g.m_first[v];
    }

private:
    struct edge
    {
        id end; // where its tail stands in m_ends
        id head;
    };

    template <class Function>
    void for_each_tail(Function f) const
    {
        for (id end = 0; end < m_ends.size(); end += 2)
        {
            f(end);
            if (std::is_same<Direction, boost::undirected_tag>::value
                && m_ends[end] != m_ends[end + 1])
                f(end + 1);
        }
    }

    const id_list& m_ends;
    id_list m_first; // each vertex's first edge
    std::vector<edge> m_edges;
};

} // namespace dfvs_python

#endif // DFVS_PYTHON_ARC_LIST_GRAPH_HPP
