// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An order with few backward arcs in linear time, by the rule of Eades, Lin and
// Smyth (1993), here with costs and protection and from both ends.
//
// Sources go to the front and sinks to the back. When there is neither, the
// vertex is placed whose arcs out outweigh its arcs in, or the reverse, by the
// largest factor. Their rule takes the largest difference, but in a dense graph
// that is nearly in order, that is not at its ends.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_GREEDY_ORDER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_GREEDY_ORDER_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/arc_minimal_set.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/score_buckets.hpp>
#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class greedy_order
{
public:
    // `g` must have a feedback set.
    explicit greedy_order(const arc_digraph& g)
        : m_graph(g)
        , m_by_head(g.arcs_by_head())
        , m_vertices(g.size())
    {
        for (element_id arc = 0; arc < g.arc_count(); ++arc)
            if (g.tail(arc) != g.head(arc))
            {
                m_vertices[g.tail(arc)].out.add(g.cost(arc), 1);
                m_vertices[g.head(arc)].in.add(g.cost(arc), 1);
            }
    }

    // Empty if the run is stopped.
    vertex_list run(work_budget& budget)
    {
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            review(v);
        vertex_id v = 0;
        for (int level = 0; next(v, level);)
        {
            budget.spend(work_per_entry);
            if (budget.stopped())
                return {};
            // An entry moves up at once, but down only when it is met.
            if (m_vertices[v].listed_at != level)
                continue;
            m_vertices[v].listed_at = unlisted;
            if (level_of(m_vertices[v]) < level)
                review(v);
            else
                place(v);
        }
        // A vertex is left over only on a wholly protected cycle.
        BOOST_ASSERT(m_front.size() + m_back.size() == m_graph.size());
        m_front.insert(m_front.end(), m_back.rbegin(), m_back.rend());
        return std::move(m_front);
    }

private:
    static constexpr work_type work_per_entry = 50;

    // Levels beyond those of any score.
    enum : int
    {
        unlisted = -2048,
        source_or_sink = 2048,
        placed
    };

    // The arcs on one side of a vertex whose other ends are not yet placed.
    struct side
    {
        void add(cost_type arc_cost, int count)
        {
            if (arc_cost == protected_cost)
                protected_arcs += count;
            else
                cost += count * arc_cost;
        }
        bool is_free() const { return cost == 0 && protected_arcs == 0; }

        cost_type cost = 0;
        int protected_arcs = 0;
    };

    struct vertex
    {
        side in;
        side out;
        int listed_at = unlisted;
    };

    static bool goes_to_front(const vertex& v)
    {
        if (v.in.is_free() || v.out.is_free())
            return v.in.is_free();
        return v.in.protected_arcs == 0
            && (v.out.protected_arcs != 0 || v.out.cost >= v.in.cost);
    }

    static int level_of(const vertex& v)
    {
        if (v.in.is_free() || v.out.is_free())
            return source_or_sink;
        if (v.in.protected_arcs != 0 && v.out.protected_arcs != 0)
            return unlisted;
        const int lead = score_buckets::level_of(v.out.cost + 1)
            - score_buckets::level_of(v.in.cost + 1);
        return goes_to_front(v) ? lead : -lead;
    }

    void review(vertex_id v)
    {
        const int level = level_of(m_vertices[v]);
        if (level <= m_vertices[v].listed_at)
            return;
        m_vertices[v].listed_at = level;
        if (level == source_or_sink)
            m_ends.push_back(v);
        else
            m_buckets.push(v, level);
    }

    bool next(vertex_id& v, int& level)
    {
        if (m_ends.empty())
            return m_buckets.pop(v, level);
        v = m_ends.back();
        level = source_or_sink;
        m_ends.pop_back();
        return true;
    }

    void place(vertex_id v)
    {
        BOOST_ASSERT(m_vertices[v].listed_at != placed);
        (goes_to_front(m_vertices[v]) ? m_front : m_back).push_back(v);
        m_vertices[v].listed_at = placed;
        const adjacency& out = m_graph.out();
        for (vertex_id w : out[v])
            prefetch(&m_vertices[w]);
        for (element_id arc : m_by_head[v])
            prefetch(&m_graph.costs()[arc]);
        for (element_id arc : out.arcs_of(v))
            lose(m_graph.head(arc), &vertex::in, arc);
        for (element_id arc : m_by_head[v])
            lose(m_graph.tail(arc), &vertex::out, arc);
    }

    void lose(vertex_id w, side vertex::*where, element_id arc)
    {
        if (m_vertices[w].listed_at == placed)
            return;
        (m_vertices[w].*where).add(m_graph.cost(arc), -1);
        review(w);
    }

    const arc_digraph& m_graph;
    adjacency m_by_head;
    std::vector<vertex> m_vertices;
    vertex_list m_ends; // sources and sinks
    score_buckets m_buckets;
    vertex_list m_front;
    vertex_list m_back; // the last vertex first
};

// The work of one pass: an arc is read with its two ends.
inline work_type volume_with_ends(const arc_digraph& g)
{
    return g.size() + 3 * work_type{g.arc_count()};
}

// The quick set, which is inclusion-minimal.
template <class Graph>
if_graph_is<Graph, arc_digraph, flag_list> first_set_of(
    const Graph& g, work_budget& budget)
{
    const vertex_list order = greedy_order(g).run(budget);
    return order.size() < g.size()
        ? g.removable_flags()
        : dfvs_detail::finish_first_set(
            g, backward_arcs(g, order), volume_with_ends(g), budget);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_GREEDY_ORDER_HPP
