// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An undirected graph in the course of reduction.
//
// Every step removes a vertex or keeps it, so a feedback set of what is left
// and the removed vertices together are one of the original. Whatever rules
// run, there is no self-loop, no free vertex, and no edge between two protected
// vertices: those are merged.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_REDUCTION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_REDUCTION_HPP

#include <boost/graph/dfvs/detail/base/undirected_multigraph.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class undirected_reduction
{
public:
    // One end of an edge.
    struct half_edge
    {
        vertex_id head;
        vertex_id twin; // the place of the other end in the row of `head`
    };

    undirected_reduction(const Graph& g, work_budget& work)
        : budget(work)
        , m_costs(g.costs())
        , m_rows(g.size())
        , m_heir(consecutive_ids(g.size()))
        , m_halves(g.rows().arc_count())
        , m_size{g.size(), g.edge_count()}
    {
        for (vertex_id v = 0; v < g.size(); ++v)
            m_rows[v] = {g.rows().first_arc(v), 0, g.degree(v)};
        vertex_list forced;
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            for (vertex_id w : g[v])
                if (w < v)
                    link(v, m_rows[v].degree++, w, m_rows[w].degree++);
            const bool looped = g.find_arc(v, v) != no_vertex;
            m_size.arcs -= looped ? 1 : 0;
            if (looped || g.cost(v) == 0)
                forced.push_back(v);
        }
        for (vertex_id v : forced)
            remove(v);
        // One at a time, so that each meets only neighbours that are merged.
        for (vertex_id v = 0; v < g.size(); ++v)
            if (!g.removable(v) && alive(v))
                m_costs[v] = 0;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (!g.removable(v) && alive(v))
                keep(v);
        budget.spend(work_per_edge * g.volume());
    }

    bool alive(vertex_id v) const { return m_heir[v] == v; }
    graph_size size() const { return m_size; }
    cost_type cost(vertex_id v) const { return m_costs[v]; }
    bool removable(vertex_id v) const { return m_costs[v] != protected_cost; }
    vertex_id degree(vertex_id v) const { return m_rows[v].degree; }

    iterator_range<const half_edge*> operator[](vertex_id v) const
    {
        const half_edge* first = m_halves.data() + m_rows[v].first;
        return {first, first + degree(v)};
    }

    vertex_list survivors() const
    {
        return ids_where(
            m_rows.size(), [this](vertex_id v) { return alive(v); });
    }

    // The survivor that has taken over the edges of v, or no_vertex.
    vertex_id heir(vertex_id v)
    {
        vertex_id last = v;
        while (last != no_vertex && !alive(last))
            last = m_heir[last];
        while (v != last)
            v = std::exchange(m_heir[v], last);
        return last;
    }

    // `members` are all the survivors, ascending.
    Graph graph_on(const vertex_list& members) const
    {
        BOOST_ASSERT(
            static_cast<std::int64_t>(members.size()) == m_size.vertices);
        BOOST_ASSERT(std::is_sorted(members.begin(), members.end()));
        const vertex_list position = positions_in(members, m_rows.size());
        adjacency rows;
        rows.reserve(members.size(), 2 * static_cast<std::size_t>(m_size.arcs));
        vertex_list heads;
        for (vertex_id v : members)
        {
            heads.clear();
            for (const half_edge& e : (*this)[v])
                heads.push_back(position[e.head]);
            add_edge_row(rows, heads);
        }
        budget.spend(work_per_edge * (rows.arc_count() + members.size()));
        return {std::move(rows), costs_of(members, m_costs)};
    }

    // Uses up `removed`.
    kernel<Graph> finish()
    {
        const vertex_list members = survivors();
        return {graph_on(members), members,
            [taken = std::move(removed)](flag_list& set)
            {
                for (vertex_id v : taken)
                    set[v] = 1;
            }};
    }

    // Puts v in the feedback set.
    void remove(vertex_id v)
    {
        BOOST_ASSERT(alive(v));
        if (removable(v))
        {
            offset += m_costs[v];
            removed.push_back(v);
        }
        else
            infeasible = true;
        discard(v);
    }

    // Keeps v out of the feedback set.
    void keep(vertex_id v)
    {
        BOOST_ASSERT(alive(v));
        m_costs[v] = protected_cost;
        for (const half_edge& e : (*this)[v])
            touched.push_back(e.head);
        merge_protected_neighbours(v);
    }

    // Deletes a vertex that is on no cycle.
    void discard(vertex_id v)
    {
        while (degree(v) != 0)
            erase_edge(v, degree(v) - 1);
        retire(v, no_vertex);
    }

    // Keeps v, which has two edges, and makes them one.
    void bypass(vertex_id v)
    {
        BOOST_ASSERT(degree(v) == 2);
        const half_edge a = (*this)[v][0], b = (*this)[v][1];
        BOOST_ASSERT(removable(a.head) || removable(b.head));
        if (a.head == b.head)
        {
            remove(a.head);
            return discard(v);
        }
        link(a.head, a.twin, b.head, b.twin);
        touched.push_back(a.head);
        touched.push_back(b.head);
        --m_size.arcs;
        retire(v, a.head);
    }

    // The last edge of v takes the place of the erased one.
    void erase_edge(vertex_id v, vertex_id place)
    {
        BOOST_ASSERT(place < degree(v));
        const half_edge e = at(v, place);
        BOOST_ASSERT(
            at(e.head, e.twin).head == v && at(e.head, e.twin).twin == place);
        erase_half(v, place);
        erase_half(e.head, e.twin);
        touched.push_back(e.head);
        --m_size.arcs;
        budget.spend(work_per_edge);
    }

    vertex_list touched;
    vertex_list removed;
    cost_type offset = 0;
    bool infeasible = false; // a cycle has been kept
    work_budget& budget;

private:
    static constexpr work_type work_per_edge = 8;

    struct row
    {
        std::size_t first;
        vertex_id degree;
        vertex_id capacity;
    };

    half_edge& at(vertex_id v, vertex_id place)
    {
        BOOST_ASSERT(place < m_rows[v].capacity);
        return m_halves[m_rows[v].first + place];
    }

    void link(vertex_id u, vertex_id in_u, vertex_id v, vertex_id in_v)
    {
        BOOST_ASSERT(u != v);
        at(u, in_u) = {v, in_v};
        at(v, in_v) = {u, in_u};
    }

    void erase_half(vertex_id v, vertex_id place)
    {
        const half_edge last = at(v, --m_rows[v].degree);
        if (place != degree(v))
            link(v, place, last.head, last.twin);
    }

    void retire(vertex_id v, vertex_id heir)
    {
        BOOST_ASSERT(alive(v) && heir != v);
        m_rows[v].degree = 0;
        m_heir[v] = heir;
        --m_size.vertices;
    }

    void merge_protected_neighbours(vertex_id v)
    {
        // The edges are cut first, so that merging makes no self-loop.
        vertex_list others;
        for (vertex_id i = degree(v); i-- > 0;)
            if (!removable(at(v, i).head))
            {
                others.push_back(at(v, i).head);
                erase_edge(v, i);
            }
        for (vertex_id w : others)
        {
            const vertex_id other = heir(w);
            infeasible = infeasible || other == v;
            if (other != v)
                v = degree(v) < degree(other) ? absorb(other, v)
                                              : absorb(v, other);
        }
        touched.push_back(v);
    }

    // Moves the edges of v to `into`, and returns that.
    vertex_id absorb(vertex_id into, vertex_id v)
    {
        BOOST_ASSERT(alive(into) && !removable(into) && !removable(v));
        row& r = m_rows[into];
        if (r.degree + degree(v) > r.capacity)
        {
            r.capacity = 2 * r.degree + degree(v);
            const std::size_t first = m_halves.size();
            m_halves.resize(first + r.capacity);
            std::copy_n(&m_halves[r.first], r.degree, &m_halves[first]);
            r.first = first;
        }
        for (const half_edge& e : (*this)[v])
        {
            link(into, r.degree++, e.head, e.twin);
            touched.push_back(e.head);
        }
        budget.spend(work_per_edge * degree(v));
        retire(v, into);
        return into;
    }

    cost_list m_costs;
    std::vector<row> m_rows;
    vertex_list m_heir; // itself while a vertex is alive
    std::vector<half_edge> m_halves;
    graph_size m_size;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_REDUCTION_HPP
