// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// For an element of a set, a shortest cycle that avoids the rest of the set. It
// is the element and a shortest path back to it in what the set leaves.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PRIVATE_CYCLES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PRIVATE_CYCLES_HPP

#include <boost/graph/dfvs/detail/base/path_search.hpp>
#include <boost/graph/dfvs/detail/base/remainder.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class private_cycles
{
public:
    // The rows of `g` are sorted, unless it is signed. Then the set must leave
    // no negative cycle, so that no path passes both nodes of a vertex.
    private_cycles(const adjacency& g, graph_form form, const flag_list& set)
        : m_graph(g)
        , m_form(form)
        , m_copies(form.is_signed ? 2 : 1)
        , m_removed(form.of_vertices ? g.size() : g.arc_count())
    {
        for (std::size_t i = 0; i < m_copies * set.size(); ++i)
            m_removed[i] = set[i / m_copies];
        m_search = {remainder_of(g, form, m_removed), form.is_directed};
        if (form.of_vertices)
            m_in = g.transposed();
        else
            m_kept = {without_arcs(g, m_removed), non_members_of(m_removed)};
    }

    // Its elements in order, from e on; empty if there is none.
    element_list through(element_id e)
    {
        BOOST_ASSERT(m_removed[m_copies * e]);
        return m_form.of_vertices ? through_vertex(e) : through_arc(e);
    }

private:
    element_list through_vertex(vertex_id v)
    {
        // A negative cycle leads from one node of v to the other.
        const vertex_id first = m_copies * v, last = first + m_copies - 1;
        const vertex_span out = m_graph[first];
        element_list cycle{v};
        if (algorithm::any_of_equal(out, last))
            return cycle;
        const auto is_kept = [&](vertex_id w) { return !m_removed[w]; };
        for (vertex_id node :
            path(those_of(out, is_kept), those_of(m_in[last], is_kept)))
            cycle.push_back(node / m_copies);
        return m_path.empty() ? element_list() : cycle;
    }

    element_list through_arc(element_id arc)
    {
        const vertex_id head = m_graph.head(arc), tail = m_graph.tail(arc);
        path(m_form.is_directed ? vertex_list{head} : vertex_list{head, tail},
            {tail});
        element_list cycle(m_path.size(), arc);
        for (std::size_t i = 1; i < m_path.size(); ++i)
        {
            // An edge is in the row of its lower end.
            vertex_id from = m_path[i - 1], to = m_path[i];
            if (!m_form.is_directed && to < from)
                std::swap(from, to);
            cycle[i] = m_kept.parent[m_kept.rows.first_arc(from, to)];
        }
        return cycle;
    }

    // Parallel arcs ask the same in a row.
    const vertex_list& path(vertex_list starts, vertex_list ends)
    {
        if (starts != m_starts || ends != m_ends)
            m_path = m_form.is_directed ? m_search.between(starts, ends)
                                        : m_search.joining(starts);
        m_starts = std::move(starts);
        m_ends = std::move(ends);
        return m_path;
    }

    const adjacency& m_graph;
    graph_form m_form;
    vertex_id m_copies; // the nodes of a vertex
    flag_list m_removed;
    path_search m_search{{}, false};
    adjacency m_in; // where the elements are vertices
    graph_part m_kept; // where they are arcs
    vertex_list m_starts, m_ends, m_path;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PRIVATE_CYCLES_HPP
