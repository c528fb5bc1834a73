// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing over a topological order of the kept vertices.
//
// The cheap move is that of Galinier, Lemamou and Bouzidi (2013): put a removed
// vertex just after its last tail or just before its first head, and remove
// what is then out of order. Edges conflict in any order, so they are only
// counted, and where they dominate this is a vertex cover search.
//
// In a sparse graph most of those conflicts are accidents of the order. The
// dear move ignores the order: it finds the cycles that the vertex really
// closes, and swaps it for one vertex that lies on them all.

#ifndef BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_VERTEX_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_VERTEX_ANNEALER_HPP

#include <boost/graph/dfvs/detail/graph/kept_order.hpp>
#include <boost/graph/dfvs/detail/graph/mixed_graph.hpp>
#include <boost/graph/dfvs/detail/graph/recombine.hpp>
#include <boost/graph/dfvs/detail/heuristic/annealer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class vertex_annealer final : public annealer
{
public:
    vertex_annealer(const mixed_graph& g, std::uint64_t seed)
        : m_graph(g)
        , m_order(g.out, g.in)
        , m_tracker(g.costs)
        , m_random(seed)
        , m_weights(g.costs.begin(), g.costs.end())
    {
        m_lightest = *std::min_element(m_weights.begin(), m_weights.end());
        m_edge_share = g.edges.arc_count()
            / (g.edges.arc_count() + g.out.arc_count() + 1.0);
    }

    void start_from(const vertex_list& set) override
    {
        const flag_list removed = flags_of(set, m_graph.size());
        m_removed = set;
        m_order.assign(removed);
        m_tracker.assign(removed);
        m_kept_partners.assign(m_graph.size(), 0);
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            if (!removed[v])
                for (vertex_id w : m_graph.edges[v])
                    ++m_kept_partners[w];
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const work_type start = budget.spent();
        const double typical_cost = static_cast<double>(m_tracker.cost())
            / static_cast<double>(m_removed.size());
        // Edges freeze at a lower temperature than longer cycles do.
        const double hot = 0.38 - 0.14 * m_edge_share;
        const double cold = 0.195 - 0.085 * m_edge_share;
        m_temperature = static_cast<float>(
            typical_cost * temperature_between(hot, cold, cooled));
        while (!budget.exhausted() && m_tracker.cost() > known.lower)
        {
            for (int i = 0; i < cheap_moves_per_swap && !m_removed.empty(); ++i)
                try_in_order(budget);
            if (!m_removed.empty())
                try_swap(budget);
            if (m_moves > 10 * work_type{m_graph.size()})
            {
                m_order.respace();
                budget.spend(2 * std::exchange(m_moves, 0));
            }
        }
        m_tracker.offer_to(known);
        if ((m_since_recombined += budget.spent() - start)
            > 500 * work_type{m_graph.size()})
        {
            m_since_recombined = 0;
            offer_recombined(
                m_graph, flags_of(m_removed, m_graph.size()), known, budget);
        }
    }

private:
    using label = kept_order::label;

    static constexpr int cheap_moves_per_swap = 64;
    static constexpr vertex_id most_conflicts = 3;
    static constexpr std::size_t search_steps = 100;

    void try_in_order(work_budget& budget)
    {
        if (++m_cursor >= m_removed.size())
            m_cursor = 0;
        const vertex_id v = m_removed[m_cursor];
        const std::uint64_t bits = m_random();
        float allowance = m_weights[v] + m_temperature * m_noise(bits);
        budget.spend(3);
        if (static_cast<float>(m_kept_partners[v]) * m_lightest > allowance)
            return;

        budget.spend(8 + m_graph.in.degree(v) + m_graph.out.degree(v));
        const bool high = (bits >> 63U) != 0;
        const label limit = high ? m_order.before(v) : m_order.after(v);
        const vertex_span others = high ? m_graph.in[v] : m_graph.out[v];
        const vertex_id conflicts = m_kept_partners[v]
            + (high ? count_late(others, limit) : count_early(others, limit));
        if (static_cast<float>(conflicts) * m_lightest > allowance
            || limit == (high ? 0 : kept_order::top))
            return;

        m_victims.clear();
        for (vertex_id w : others)
            if (high ? m_order[w] >= limit : m_order[w] - 1 <= limit)
                m_victims.push_back(w);
        add_kept_partners(v);
        for (vertex_id w : m_victims)
            allowance -= m_graph.removable(w)
                ? m_weights[w]
                : std::numeric_limits<float>::infinity();
        if (allowance < 0)
            return;

        for (vertex_id w : m_victims)
            m_order.remove(w);
        m_order.place(v, high, static_cast<std::uint32_t>(bits >> 32U));
        commit(m_cursor, budget);
    }

    vertex_id count_late(vertex_span tails, label limit) const
    {
        vertex_id count = 0;
        for (vertex_id w : tails)
            count += m_order[w] >= limit ? 1 : 0;
        return count;
    }

    vertex_id count_early(vertex_span heads, label limit) const
    {
        vertex_id count = 0;
        for (vertex_id w : heads)
            count += m_order[w] - 1 <= limit ? 1 : 0;
        return count;
    }

    void add_kept_partners(vertex_id v)
    {
        vertex_id left = m_kept_partners[v];
        for (const vertex_id* w = m_graph.edges[v].begin(); left != 0; ++w)
            if (m_order.kept(*w))
            {
                m_victims.push_back(*w);
                --left;
            }
    }

    void try_swap(work_budget& budget)
    {
        const std::size_t slot = m_random.below(m_removed.size());
        const vertex_id v = m_removed[slot];
        if (m_kept_partners[v] > 1)
            return;
        // A vertex with many conflicts in the order seldom has a single real
        // one.
        budget.spend(8 + 2 * (m_graph.in.degree(v) + m_graph.out.degree(v)));
        if (m_kept_partners[v]
                + (std::min)(count_late(m_graph.in[v], m_order.before(v)),
                    count_early(m_graph.out[v], m_order.after(v)))
            > most_conflicts)
            return;

        const float allowance
            = m_weights[v] + m_temperature * m_noise(m_random());
        const auto affordable = [&](vertex_id w)
        { return m_graph.removable(w) && m_weights[w] <= allowance; };
        m_victims.clear();
        add_kept_partners(v);
        if (!m_victims.empty() && !affordable(m_victims[0]))
            return;
        const label old = m_victims.empty() ? 0 : m_order.remove(m_victims[0]);

        const auto verdict
            = m_order.search(v, search_steps, m_victims.empty(), budget);
        if (verdict == kept_order::verdict::cyclic && m_victims.empty())
        {
            vertex_id choices = 0, chosen = no_vertex;
            for (vertex_id w : m_order.cut_vertices(v))
                if (affordable(w) && m_random.below(++choices) == 0)
                    chosen = w;
            if (chosen == no_vertex)
                return;
            m_victims.push_back(chosen);
            m_order.remove(chosen);
        }
        else if (verdict != kept_order::verdict::acyclic)
        {
            if (!m_victims.empty())
                m_order.put_back(m_victims[0], old);
            return;
        }
        m_order.keep(v, budget);
        commit(slot, budget);
    }

    // Records that the vertex in `slot` is now kept, and the victims removed.
    void commit(std::size_t slot, work_budget& budget)
    {
        const vertex_id v = m_removed[slot];
        m_tracker.toggle(v);
        for (vertex_id w : m_graph.edges[v])
            ++m_kept_partners[w];
        for (vertex_id victim : m_victims)
        {
            m_tracker.toggle(victim);
            m_removed.push_back(victim);
            for (vertex_id w : m_graph.edges[victim])
                --m_kept_partners[w];
        }
        m_removed[slot] = m_removed.back();
        m_removed.pop_back();
        m_tracker.settle();
        budget.spend(50 + 3 * m_graph.edges.degree(v));
        ++m_moves;
    }

    const mixed_graph& m_graph;
    kept_order m_order;
    set_tracker m_tracker;
    random_source m_random;
    exponential_table m_noise;
    std::vector<float> m_weights;
    float m_lightest = 0;
    double m_edge_share = 0;
    float m_temperature = 0;
    vertex_list m_removed;
    vertex_list m_kept_partners;
    vertex_list m_victims;
    std::size_t m_cursor = 0;
    work_type m_moves = 0;
    work_type m_since_recombined = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_VERTEX_ANNEALER_HPP
