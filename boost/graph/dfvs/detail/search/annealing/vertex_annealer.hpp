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
// dear move ignores the order: it swaps the vertex for one that lies on all the
// cycles it really closes. A scan of the graph finds these for many vertices at
// once; on a huge graph a search around each is cheaper.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_VERTEX_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_VERTEX_ANNEALER_HPP

#include <boost/graph/dfvs/detail/base/mixed_graph.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/swap_scan.hpp>
#include <boost/graph/dfvs/detail/search/minimal/kept_order.hpp>
#include <boost/graph/dfvs/detail/search/minimal/recombine.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class vertex_annealer final : public annealer
{
public:
    // A scan reads the whole graph for each batch of vertices.
    static constexpr vertex_id largest_worth_scanning = 50000;

    // A graph of more than `largest_scan` vertices is searched, not scanned.
    vertex_annealer(const mixed_graph& g, std::uint64_t seed,
        vertex_id largest_scan = largest_worth_scanning)
        : m_graph(g)
        , m_order(g.out, g.in)
        , m_scan(g)
        , m_tracker(g.costs)
        , m_random(seed)
        , m_weights(g.costs.begin(), g.costs.end())
        , m_lightest(*std::min_element(m_weights.begin(), m_weights.end()))
        , m_edge_share(g.edges.arc_count()
              / (g.edges.arc_count() + g.out.arc_count() + 1.0))
        , m_scans(g.size() <= largest_scan)
    {
    }

    void start_from(const vertex_list& set) override
    {
        const flag_list removed = flags_of(set, m_graph.size());
        m_removed = set;
        m_variation = cost_variation(m_graph.costs, set);
        m_order.assign(removed);
        m_tracker.assign(removed);
        m_to_scan.clear();
        m_kept_neighbours.assign(m_graph.size(), 0);
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            if (!removed[v])
                for (vertex_id w : m_graph.edges[v])
                    ++m_kept_neighbours[w];
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const work_type start = budget.spent();
        const double typical_cost = static_cast<double>(m_tracker.cost())
            / static_cast<double>(m_removed.size());

        m_temperature = static_cast<float>(typical_cost * widening(cooled)
            * temperature_between(hot - hot_less_for_edges * m_edge_share,
                cold - cold_less_for_edges * m_edge_share, cooled));
        while (!budget.exhausted() && m_tracker.cost() > known.lower)
            step(budget);
        m_tracker.offer_to(known);
        m_since_recombined += budget.spent() - start;
        if (m_since_recombined > m_recombination_passes * m_graph.size())
            recombine(known, budget);
    }

private:
    using label = kept_order::label;

    // A removed vertex, and where it is in m_removed.
    struct candidate
    {
        std::size_t slot;
        vertex_id vertex;
    };

    // Temperatures, as shares of the mean cost of a vertex in the set. Edges
    // freeze later than longer cycles do, so on a graph of edges alone both are
    // lower.
    static constexpr double hot = 0.4;
    static constexpr double cold = 0.145;
    static constexpr double hot_less_for_edges = 0.16;
    static constexpr double cold_less_for_edges = 0.035;
    static constexpr double widening_for_variation = 0.7;

    // The work of cheap moves for each unit of scanning. The more edges there
    // are, the less the order matters, and so the less a scan gains.
    static constexpr double moves_per_scan = 0.5;
    static constexpr double more_moves_for_edges = 8;

    // Without scans, this many cheap moves come before each short search.
    static constexpr int cheap_moves_per_step = 64;
    static constexpr std::size_t search_steps = 100;

    // A vertex with more conflicts in the order seldom has a single real one. A
    // scan costs less for each vertex than a search, so it tries more.
    static constexpr int most_conflicts_to_scan = 6;
    static constexpr int most_conflicts_to_search = 3;

    // Moves use up the gaps between labels.
    static constexpr work_type moves_per_vertex_to_respace = 10;

    // The work between recombinations, for each vertex. They gain only on
    // graphs with local structure, so each failure makes them an eighth rarer.
    static constexpr work_type fewest_recombination_passes = 500;
    static constexpr work_type most_recombination_passes = 8000;
    static constexpr work_type failures_to_double = 8;

    void step(work_budget& budget)
    {
        const work_type start = budget.spent();
        if (m_scans && (m_scan_debt <= 0 || !m_to_scan.empty()))
        {
            if (m_to_scan.empty())
            {
                shed(budget);
                start_scan(budget);
            }
            scan_batch(budget);
            m_scan_debt
                += (moves_per_scan + more_moves_for_edges * m_edge_share)
                * static_cast<double>(budget.spent() - start);
            return;
        }

        for (int i = 0; i < cheap_moves_per_step && !m_removed.empty(); ++i)
            try_in_order(budget);
        m_scan_debt -= static_cast<double>(budget.spent() - start);
        if (!m_scans && !m_removed.empty())
            search_for_swap(budget);
        if (m_moves > moves_per_vertex_to_respace * work_type{m_graph.size()})
            respace(budget);
    }

    // A dear vertex may need several cheap ones in its place, which no swap
    // finds. So before a scan, cheap vertices are removed at random.
    void shed(work_budget& budget)
    {
        if (m_variation == 0)
            return;
        budget.spend(6 * work_type{m_graph.size()});
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            if (m_order.kept(v)
                && affordable(v, m_temperature * m_noise(m_random())))
            {
                m_order.remove(v);
                evict(v, budget);
            }
    }

    void evict(vertex_id victim, work_budget& budget)
    {
        BOOST_ASSERT(!m_order.kept(victim));
        budget.spend(m_graph.edges.degree(victim));
        m_tracker.toggle(victim);
        m_removed.push_back(victim);
        for (vertex_id w : m_graph.edges[victim])
            --m_kept_neighbours[w];
    }

    // With uneven costs, dear vertices freeze earlier and cheap ones later. So
    // the range of temperatures widens by this factor, at the cold end only
    // briefly.
    double widening(double cooled) const
    {
        const double briefly = 5;
        return power(1 + widening_for_variation * m_variation,
            1 - cooled - power(cooled, briefly));
    }

    // What may be removed so that v can stay.
    float allowance_for(vertex_id v, std::uint64_t random) const
    {
        return m_weights[v] + m_temperature * m_noise(random);
    }

    bool affordable(vertex_id victim, float allowance) const
    {
        return m_graph.removable(victim) && m_weights[victim] <= allowance;
    }

    void try_in_order(work_budget& budget)
    {
        if (++m_cursor >= m_removed.size())
            m_cursor = 0;
        const vertex_id v = m_removed[m_cursor];
        const std::uint64_t bits = m_random();
        const bool high = (bits >> 63U) != 0;
        float allowance = allowance_for(v, bits);
        const auto too_many = [&](int conflicts)
        {
            return static_cast<float>(m_kept_neighbours[v] + conflicts)
                * m_lightest
                > allowance;
        };
        budget.spend(4);
        if (too_many(0))
            return;

        budget.spend(24 + m_graph.in.degree(v) + m_graph.out.degree(v));
        m_victims.clear();
        if (too_many(m_order.count_conflicts(v, high))
            || !m_order.list_conflicts(v, high, m_victims))
            return;
        add_kept_neighbours(v, budget);
        for (vertex_id w : m_victims)
        {
            if (!affordable(w, allowance))
                return;
            allowance -= m_weights[w];
        }

        for (vertex_id w : m_victims)
            m_order.remove(w);
        m_order.place(v, high, static_cast<std::uint32_t>(bits >> 32U));
        commit(m_cursor, budget);
    }

    void add_kept_neighbours(vertex_id v, work_budget& budget)
    {
        const vertex_id* w = m_graph.edges[v].begin();
        for (int left = m_kept_neighbours[v]; left != 0; ++w)
        {
            BOOST_ASSERT(w != m_graph.edges[v].end());
            if (m_order.kept(*w))
            {
                m_victims.push_back(*w);
                --left;
            }
        }
        budget.spend(static_cast<work_type>(w - m_graph.edges[v].begin()));
    }

    bool may_swap(vertex_id v, int most_conflicts, work_budget& budget)
    {
        if (m_kept_neighbours[v] > 1)
            return false;
        budget.spend(40 + 2 * (m_graph.in.degree(v) + m_graph.out.degree(v)));
        return m_kept_neighbours[v]
            + (std::min)(m_order.count_conflicts(v, true),
                m_order.count_conflicts(v, false))
            <= most_conflicts;
    }

    void start_scan(work_budget& budget)
    {
        m_scan.load(respace(budget), budget);
        for (std::size_t slot = 0; slot < m_removed.size(); ++slot)
            if (may_swap(m_removed[slot], most_conflicts_to_scan, budget))
                m_to_scan.push_back({slot, m_removed[slot]});
        m_random.shuffle(m_to_scan);
    }

    // Earlier swaps may have spoilt what the scan finds, so it only proposes.
    void scan_batch(work_budget& budget)
    {
        struct proposal
        {
            std::size_t slot;
            float allowance;
            vertex_id choices;
            vertex_id victim;
        };
        std::vector<proposal> proposals;
        vertex_list batch;
        for (; !m_to_scan.empty() && batch.size() < swap_scan::batch_size;
             m_to_scan.pop_back())
        {
            batch.push_back(m_to_scan.back().vertex);
            proposals.push_back({m_to_scan.back().slot,
                allowance_for(batch.back(), m_random()), 0, no_vertex});
        }

        m_scan.scan(batch, budget,
            [&](std::size_t i, vertex_id w)
            {
                proposal& p = proposals[i];
                const vertex_span neighbours = m_graph.edges[batch[i]];
                const bool suits = w == no_vertex
                    || (affordable(w, p.allowance)
                        && (m_kept_neighbours[batch[i]] == 0
                            || std::binary_search(
                                neighbours.begin(), neighbours.end(), w)));
                if (suits && m_random.below(++p.choices) == 0)
                    p.victim = w;
            });
        for (std::size_t i = 0; i < batch.size(); ++i)
        {
            const proposal& p = proposals[i];
            if (p.choices != 0 && p.slot < m_removed.size()
                && m_removed[p.slot] == batch[i] && !budget.stopped())
                try_swap(p.slot, p.victim, p.allowance, m_graph.size(), budget);
        }
    }

    void search_for_swap(work_budget& budget)
    {
        const std::size_t slot = m_random.below(m_removed.size());
        const vertex_id v = m_removed[slot];
        if (!may_swap(v, most_conflicts_to_search, budget))
            return;
        const float allowance = allowance_for(v, m_random());
        if (m_kept_neighbours[v] != 0)
            return try_swap(slot, no_vertex, allowance, search_steps, budget);

        const auto verdict = m_order.search(v, search_steps, true, budget);
        m_victims.clear();
        if (verdict == kept_order::verdict::cyclic)
        {
            vertex_id choices = 0;
            for (vertex_id w : m_order.cut_vertices(v))
                if (affordable(w, allowance) && m_random.below(++choices) == 0)
                    m_victims.assign(1, w);
            if (m_victims.empty())
                return;
        }
        if (verdict == kept_order::verdict::undecided)
            return;
        unlabel_victim();
        finish_swap(slot, budget);
    }

    // Keeps the vertex in `slot` if it closes no cycle without its kept
    // neighbour or, if it has none, without `victim`.
    void try_swap(std::size_t slot, vertex_id victim, float allowance,
        std::size_t steps, work_budget& budget)
    {
        const vertex_id v = m_removed[slot];
        m_victims.clear();
        add_kept_neighbours(v, budget);
        if (m_victims.empty() && victim != no_vertex && m_order.kept(victim))
            m_victims.push_back(victim);
        if (m_victims.size() > 1
            || (!m_victims.empty() && !affordable(m_victims[0], allowance)))
            return;

        const label old = unlabel_victim();
        if (m_order.search(v, steps, false, budget)
            == kept_order::verdict::acyclic)
            finish_swap(slot, budget);
        else if (old != 0)
            m_order.put_back(m_victims[0], old);
    }

    // Returns the label that the one victim had, or 0 if there is none.
    label unlabel_victim()
    {
        BOOST_ASSERT(m_victims.size() <= 1);
        return m_victims.empty() ? 0 : m_order.remove(m_victims[0]);
    }

    // After a search has shown that the vertex in `slot` fits without the
    // victim.
    void finish_swap(std::size_t slot, work_budget& budget)
    {
        m_order.keep(m_removed[slot], budget);
        commit(slot, budget);
    }

    // Records that the vertex in `slot` is now kept, and the victims removed.
    void commit(std::size_t slot, work_budget& budget)
    {
        const vertex_id v = m_removed[slot];
        BOOST_ASSERT(m_order.kept(v));
        m_tracker.toggle(v);
        for (vertex_id w : m_graph.edges[v])
            ++m_kept_neighbours[w];
        for (vertex_id victim : m_victims)
            evict(victim, budget);
        m_removed[slot] = m_removed.back();
        m_removed.pop_back();
        BOOST_ASSERT(m_kept_neighbours[v] == 0);
        m_tracker.settle();
        budget.spend(80
            + 3
                * (m_graph.edges.degree(v) + m_graph.in.degree(v)
                    + m_graph.out.degree(v)));
        ++m_moves;
    }

    // Returns the kept vertices in order.
    vertex_list respace(work_budget& budget)
    {
        m_moves = 0;
        budget.spend(30 * work_type{m_graph.size()});
        return m_order.respace();
    }

    void recombine(bounds& known, work_budget& budget)
    {
        const cost_type before = known.upper;
        offer_recombined(
            m_graph, flags_of(m_removed, m_graph.size()), known, budget);
        m_since_recombined = 0;
        if (known.upper < before)
            m_recombination_passes = fewest_recombination_passes;
        else if (m_recombination_passes < most_recombination_passes)
            m_recombination_passes
                += m_recombination_passes / failures_to_double;
    }

    const mixed_graph& m_graph;
    kept_order m_order;
    swap_scan m_scan;
    set_tracker m_tracker;
    random_source m_random;
    exponential_table m_noise;
    std::vector<float> m_weights;
    float m_lightest;
    double m_edge_share;
    bool m_scans;
    double m_variation = 0;
    float m_temperature = 0;
    vertex_list m_removed;
    std::vector<int> m_kept_neighbours; // by edges
    vertex_list m_victims;
    std::size_t m_cursor = 0;
    std::vector<candidate> m_to_scan;
    double m_scan_debt = 0; // the work of cheap moves before the next scan
    work_type m_moves = 0; // since the labels were evened out
    work_type m_since_recombined = 0;
    work_type m_recombination_passes = fewest_recombination_passes;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_VERTEX_ANNEALER_HPP
