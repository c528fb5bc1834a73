// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing over a topological order of the kept vertices.
//
// The cheap move is that of Galinier, Lemamou and Bouzidi (2013): put a removed
// vertex just after its last tail or just before its first head, and remove
// what is then out of order. Edges conflict in any order, so they are only
// counted, and where they dominate this is a vertex cover search. The vertices
// are swept in the order of memory, and the kept ones slide to and fro.
//
// In a sparse graph most of those conflicts are accidents of the order, so a
// dear move ignores it. A scan swaps each removed vertex for one that lies on
// all the cycles it really closes. In a large graph, a single search keeps all
// that close none.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_VERTEX_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_VERTEX_ANNEALER_HPP

#include <boost/graph/dfvs/detail/base/mixed_graph.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/swap_scan.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>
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
    // A scan reads the whole graph for each batch of vertices, so it pays only
    // for a set up to this size.
    static constexpr vertex_id largest_worth_scanning = 20000;

    // `g` is `whole` with its edges set apart.
    vertex_annealer(const digraph& whole, const mixed_graph& g,
        std::uint64_t seed, vertex_id largest_scan = largest_worth_scanning)
        : m_whole(whole)
        , m_graph(g)
        , m_order(g.out, g.in)
        , m_scan(g)
        , m_tracker(g.costs)
        , m_random(seed)
        , m_weights(g.costs.begin(), g.costs.end())
        , m_lightest(*std::min_element(m_weights.begin(), m_weights.end()))
        , m_edge_share(g.edges.arc_count()
              / (g.edges.arc_count() + g.out.arc_count() + 1.0))
        , m_largest_scan(largest_scan)
        , m_just_evicted(g.size())
    {
    }

    void start_from(const vertex_list& set) override
    {
        const flag_list removed = flags_of(set, m_graph.size());
        m_variation = cost_variation(m_graph.costs, set);
        m_order.assign(removed);
        m_tracker.assign(removed);
        m_scans = set.size() <= m_largest_scan;
        m_to_scan.clear();
        m_kept_neighbours.assign(m_graph.size(), 0);
        for (vertex_id v : non_members_of(removed))
            count_as_neighbour(v, 1);
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const work_type start = budget.spent();
        m_temperature
            = static_cast<float>(m_tracker.mean_cost() * widening(cooled)
                * temperature_between(hot - hot_less_for_edges * m_edge_share,
                    cold - cold_less_for_edges * m_edge_share,
                    hastened(cooled, 1 - m_edge_share)));
        while (!budget.exhausted() && m_tracker.cost() > known.lower)
            step(budget);
        m_tracker.offer_to(known);
        m_since_recombined += budget.spent() - start;
        if (m_since_recombined > m_recombination_passes * m_graph.size())
            recombine(known, budget);
    }

private:
    // Temperatures, as shares of the mean cost of a vertex in the set. Edges
    // freeze later than longer cycles do, so on a graph of edges alone both are
    // lower.
    static constexpr double hot = 0.4;
    static constexpr double cold = 0.145;
    static constexpr double hot_less_for_edges = 0.16;
    static constexpr double cold_less_for_edges = 0.035;

    static constexpr double widening_for_variation = 0.7;

    // The work of cheap moves for each unit of dear ones. The more edges there
    // are, the less the order matters, and so the less a dear move gains.
    static constexpr double moves_per_scan = 0.5;
    static constexpr double moves_per_search = 1.5;
    static constexpr double more_moves_for_edges = 8;

    static constexpr vertex_id vertices_per_step = 256;

    // A vertex with more conflicts in the order seldom has a single real one.
    static constexpr int most_conflicts_to_scan = 6;
    // What a scan has found goes stale as the swaps are made.
    static constexpr std::size_t longest_scan = 4096;

    // The work between recombinations, for each vertex. They gain only on
    // graphs with local structure, so each failure makes them an eighth rarer.
    static constexpr work_type fewest_recombination_passes = 500;
    static constexpr work_type most_recombination_passes = 8000;
    static constexpr work_type failures_to_double = 8;

    void step(work_budget& budget)
    {
        const work_type start = budget.spent();
        if (m_debt > 0 && m_to_scan.empty())
        {
            sweep_on(budget);
            m_debt -= static_cast<double>(budget.spent() - start);
            return;
        }
        if (m_scans)
            scan_on(budget);
        if (m_to_scan.empty()
            && (!m_scans || m_whole.volume() >= least_volume_to_search))
            restore(budget);
        m_debt += static_cast<double>(budget.spent() - start)
            * ((m_scans ? +moves_per_scan : +moves_per_search)
                + more_moves_for_edges * m_edge_share);
    }

    void sweep_on(work_budget& budget)
    {
        const vertex_id first = m_cursor;
        const vertex_id last
            = (std::min)(first + vertices_per_step, m_graph.size());
        m_cursor = last % m_graph.size();
        // Without a branch, which would be mispredicted for many vertices.
        const auto those = [&](auto test)
        {
            vertex_id* end = m_chosen.data();
            for (vertex_id v = first; v < last; ++v)
            {
                *end = v;
                end += test(v) ? 1 : 0;
            }
            budget.spend(last - first);
            return vertex_span(m_chosen.data(), end);
        };

        // Sliding gains nothing for edges.
        if (m_random.below(100) >= 100 * m_edge_share)
            for (vertex_id v :
                those([this](vertex_id w) { return m_order.kept(w); }))
            {
                m_order.slide(v, m_random());
                budget.spend(12 + one_way_degree(v));
            }
        const float most_noise = loudest_noise * m_temperature;
        const auto may_return = [&](vertex_id v)
        {
            const bool is_affordable
                = static_cast<float>(m_kept_neighbours[v]) * m_lightest
                <= m_weights[v] + most_noise;
            const bool is_removed = !m_order.kept(v);
            return is_affordable && is_removed;
        };
        for (vertex_id v : those(may_return))
            try_in_order(v, budget);
    }

    vertex_id one_way_degree(vertex_id v) const
    {
        return m_graph.in.degree(v) + m_graph.out.degree(v);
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

    void try_in_order(vertex_id v, work_budget& budget)
    {
        const std::uint64_t bits = m_random();
        bool high = (bits >> 63U) != 0;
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
        // Swapping straight back would undo the last move before it has any
        // effect.
        if (std::exchange(m_just_evicted[v], 0) != 0)
            return;

        budget.spend(24 + one_way_degree(v));
        m_victims.clear();
        if ((too_many(m_order.count_conflicts(v, high))
                && too_many(m_order.count_conflicts(v, high = !high)))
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
        commit(v, budget);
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

    // A dear vertex may need several cheap ones in its place, which no swap
    // finds. So before a dear move, cheap vertices are removed at random.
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

    void restore(work_budget& budget)
    {
        const vertex_list candidates = ids_where(m_graph.size(),
            [this](vertex_id v)
            { return !m_order.kept(v) && m_kept_neighbours[v] == 0; });
        shed(budget);
        flag_list removed = m_tracker.flags();
        work_budget whole = budget.apart(search_path_passes * m_whole.volume());
        restore_by_search(m_whole, removed, candidates, whole);
        budget.spend(whole.spent() + 8 * m_whole.volume());
        m_order.assign(removed);
        m_victims.clear();
        for (vertex_id v : candidates)
            if (!removed[v])
                commit(v, budget);
    }

    void start_scan(work_budget& budget)
    {
        shed(budget);
        budget.spend(30 * work_type{m_graph.size()});
        m_scan.load(m_order.respace(), budget);
        for (vertex_id v = 0; v < m_graph.size(); ++v)
        {
            if (m_order.kept(v) || m_kept_neighbours[v] > 1)
                continue;
            budget.spend(40 + 2 * one_way_degree(v));
            if (m_kept_neighbours[v]
                    + (std::min)(m_order.count_conflicts(v, true),
                        m_order.count_conflicts(v, false))
                <= most_conflicts_to_scan)
                m_to_scan.push_back(v);
        }
        m_random.shuffle(m_to_scan);
        m_to_scan.resize((std::min)(m_to_scan.size(), +longest_scan));
    }

    // Earlier swaps may have spoilt what the scan finds, so it only proposes.
    void scan_on(work_budget& budget)
    {
        struct proposal
        {
            float allowance;
            vertex_id choices;
            vertex_id victim;
        };
        if (m_to_scan.empty())
            start_scan(budget);
        std::vector<proposal> proposals;
        vertex_list batch;
        for (; !m_to_scan.empty() && batch.size() < swap_scan::batch_size;
             m_to_scan.pop_back())
        {
            batch.push_back(m_to_scan.back());
            proposals.push_back(
                {allowance_for(batch.back(), m_random()), 0, no_vertex});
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
        for (std::size_t i = 0; i < batch.size() && !budget.stopped(); ++i)
            if (proposals[i].choices != 0)
                try_swap(batch[i], proposals[i].victim, proposals[i].allowance,
                    budget);
    }

    // Keeps v if it closes no cycle without its kept neighbour or, if it has
    // none, without `victim`.
    void try_swap(
        vertex_id v, vertex_id victim, float allowance, work_budget& budget)
    {
        m_victims.clear();
        add_kept_neighbours(v, budget);
        if (m_victims.empty() && victim != no_vertex && m_order.kept(victim))
            m_victims.push_back(victim);
        if (m_victims.size() > 1
            || (!m_victims.empty() && !affordable(m_victims[0], allowance)))
            return;
        const kept_order::label old
            = m_victims.empty() ? 0 : m_order.remove(m_victims[0]);
        if (m_order.try_to_keep(v, budget))
            commit(v, budget);
        else if (old != 0)
            m_order.put_back(m_victims[0], old);
    }

    // Records that v is now kept, and the victims removed.
    void commit(vertex_id v, work_budget& budget)
    {
        BOOST_ASSERT(m_order.kept(v));
        m_tracker.toggle(v);
        count_as_neighbour(v, 1);
        for (vertex_id victim : m_victims)
            evict(victim, budget);
        BOOST_ASSERT(m_kept_neighbours[v] == 0);
        m_tracker.settle();
        budget.spend(80 + 3 * (m_graph.edges.degree(v) + one_way_degree(v)));
    }

    void evict(vertex_id victim, work_budget& budget)
    {
        BOOST_ASSERT(!m_order.kept(victim));
        budget.spend(m_graph.edges.degree(victim));
        m_tracker.toggle(victim);
        m_just_evicted[victim] = 1;
        count_as_neighbour(victim, -1);
    }

    void count_as_neighbour(vertex_id v, int change)
    {
        for (vertex_id w : m_graph.edges[v])
            m_kept_neighbours[w] += change;
    }

    void recombine(bounds& known, work_budget& budget)
    {
        const cost_type before = known.upper;
        offer_recombined(m_graph, m_tracker.flags(), known, budget);
        m_since_recombined = 0;
        if (known.upper < before)
            m_recombination_passes = fewest_recombination_passes;
        else if (m_recombination_passes < most_recombination_passes)
            m_recombination_passes
                += m_recombination_passes / failures_to_double;
    }

    const digraph& m_whole;
    const mixed_graph& m_graph;
    kept_order m_order;
    swap_scan m_scan;
    set_tracker m_tracker;
    random_source m_random;
    exponential_table m_noise;
    std::vector<float> m_weights;
    float m_lightest;
    double m_edge_share;
    vertex_id m_largest_scan;
    bool m_scans = false;
    double m_variation = 0;
    float m_temperature = 0;

    std::vector<int> m_kept_neighbours; // by edges
    flag_list m_just_evicted;
    vertex_list m_victims;
    vertex_id m_cursor = 0;
    std::array<vertex_id, vertices_per_step> m_chosen{};
    vertex_list m_to_scan;
    double m_debt = 0; // the work of cheap moves before the next dear one
    work_type m_since_recombined = 0;
    work_type m_recombination_passes = fewest_recombination_passes;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_VERTEX_ANNEALER_HPP
