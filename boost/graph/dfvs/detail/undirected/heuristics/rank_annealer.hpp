// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing after Qin and Zhou (2014), whose moves look only at the
// neighbours of one vertex, and so suit a huge graph.
//
// The forest is ranked so that each vertex has at most one neighbour before it,
// its parent. A vertex enters just after its first neighbour. Each other
// neighbour becomes its child, so one that has a parent is evicted; here the
// parent goes instead if it is the cheaper. The ranks forbid many moves that
// close no cycle, so they are often drawn afresh, and those moves made.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_RANK_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_RANK_ANNEALER_HPP

#include <boost/graph/dfvs/detail/undirected/heuristics/forest_state.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class rank_annealer final : public annealer
{
public:
    rank_annealer(const Graph& g, std::uint64_t seed)
        : m_graph(g)
        , m_state(g, seed)
        , m_rank(g.size())
        , m_has_parent(g.size())
        , m_conflicts(g.size())
        , m_least_cost(static_cast<double>(
              *std::min_element(g.costs().begin(), g.costs().end())))
    {
    }

    void start_from(const vertex_list& set) override
    {
        for (vertex_id v : set)
            note_parent(v, false);
        rank_in_order(m_state.assign(set));
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const double temperature = m_state.mean_cost()
            * temperature_between(hot, cold, hastened(cooled));
        while (!budget.exhausted() && !m_state.meets(known))
        {
            const vertex_id v = m_state.draw(budget);
            const double allowance = static_cast<double>(m_graph.cost(v))
                + m_state.tolerance(temperature);
            budget.spend(work_per_draw);
            // Nearly all moves fail here, without a look at the neighbours.
            if ((m_conflicts[v] - 1.0) * m_least_cost > allowance)
                continue;
            budget.spend(work_per_move + work_per_edge * m_graph.degree(v));
            if (plan_move(v, allowance))
                make_move(v, budget);
            if (++m_moves > m_graph.size() / vertices_per_move)
            {
                m_state.admit_unneeded(budget);
                rank_in_order(m_state.reroot());
                budget.spend(work_per_edge * m_graph.volume());
            }
        }
        m_state.offer_to(known);
    }

private:
    using rank_type = std::int64_t;

    // In mean costs. Above the first, sets are random; below the second, fixed.
    static constexpr double hot = 0.2, cold = 0.05;

    // The ranks last for one move for this many vertices; longer was worse.
    static constexpr vertex_id vertices_per_move = 2;

    // Fresh ranks leave room for many vertices between any two.
    static constexpr rank_type spacing = rank_type{1} << 31U;
    static constexpr rank_type longest_stride = rank_type{1} << 23U;

    static constexpr work_type work_per_draw = 12, work_per_move = 40,
                               work_per_edge = 8;

    void rank_in_order(const vertex_list& order)
    {
        rank_type rank = 0;
        for (vertex_id v : order)
        {
            note_parent(v, m_state.parent[v] != no_vertex);
            m_rank[v] = rank += spacing;
        }
        m_lowest = 0;
        m_moves = 0;
    }

    void note_parent(vertex_id v, bool has_one)
    {
        if ((m_has_parent[v] != 0) == has_one)
            return;
        m_has_parent[v] = has_one;
        for (vertex_id w : m_graph[v])
            m_conflicts[w] += has_one ? 1 : -1;
    }

    // Chooses the place of v and the evictions. Fails if they cost too much.
    bool plan_move(vertex_id v, double allowance)
    {
        BOOST_ASSERT(m_state.removed[v]);
        kept_neighbours(m_graph[v], m_state.removed, m_neighbours);
        m_first = no_vertex;
        for (vertex_id w : m_neighbours)
            if (m_first == no_vertex || m_rank[w] < m_rank[m_first])
                m_first = w;

        m_evicted.clear();
        m_room = longest_stride;
        vertex_id last = no_vertex;
        for (vertex_id w : m_neighbours)
        {
            if (w != m_first)
                m_room = (std::min)(m_room, m_rank[w] - m_rank[m_first] - 1);
            const bool doubled = std::exchange(last, w) == w;
            const vertex_id above = m_state.parent[w];
            if (!doubled && (w == m_first || above == no_vertex))
                continue;
            const vertex_id loser
                = !doubled && m_graph.cost(above) < m_graph.cost(w) ? above : w;
            if (!m_evicted.empty() && m_evicted.back() == loser)
                continue;
            allowance -= static_cast<double>(m_graph.cost(loser));
            if (allowance < 0 || !m_graph.removable(loser))
                return false;
            m_evicted.push_back(loser);
        }
        return m_room > 0;
    }

    void make_move(vertex_id v, work_budget& budget)
    {
        BOOST_ASSERT(m_room > 0 && !m_has_parent[v]);
        for (vertex_id w : m_evicted)
            if (!m_state.removed[w])
            {
                m_state.evict(
                    w, [this](vertex_id child) { note_parent(child, false); });
                note_parent(w, false);
                budget.spend(
                    work_per_move + 2 * work_per_edge * m_graph.degree(w));
            }
        for (vertex_id w : m_neighbours)
            if (!m_state.removed[w])
            {
                const vertex_id child = w == m_first ? v : w;
                BOOST_ASSERT(m_state.parent[child] == no_vertex);
                m_state.parent[child] = w == m_first ? w : v;
                note_parent(child, true);
            }
        m_rank[v] = m_has_parent[v] ? m_rank[m_first] + 1
                + m_state.random.below(static_cast<std::uint64_t>(m_room))
                                    : m_lowest -= spacing;
        BOOST_ASSERT(algorithm::all_of(m_neighbours,
            [&](vertex_id w) {
                return m_state.removed[w]
                    || (m_rank[w] < m_rank[v]) == (w == m_first);
            }));
        m_state.admit(v);
    }

    const Graph& m_graph;
    forest_state<Graph> m_state;
    std::vector<rank_type> m_rank;
    flag_list m_has_parent;
    std::vector<std::int32_t> m_conflicts; // neighbours that have a parent
    double m_least_cost;
    rank_type m_lowest = 0;
    vertex_id m_moves = 0; // since the ranks were drawn

    // The planned move.
    vertex_list m_neighbours; // those in the forest
    vertex_id m_first = no_vertex;
    rank_type m_room = 0; // the free ranks after that of m_first
    vertex_list m_evicted;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_RANK_ANNEALER_HPP
