// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing for negative cycles. A move keeps one removed vertex, and
// removes a vertex of each negative cycle that this closes, for as long as it
// can afford to.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_ANNEALER_HPP

#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/negative_cycle_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class signed_annealer final : public annealer
{
public:
    signed_annealer(const signed_digraph& g, std::uint64_t seed)
        : m_graph(g)
        , m_search(g)
        , m_tracker(g.costs())
        , m_random(seed)
    {
    }

    void start_from(const vertex_list& set) override
    {
        for (vertex_id v : std::exchange(m_set, set))
            m_search.set_closed(v, false);
        for (vertex_id v : set)
            m_search.set_closed(v, true);
        m_tracker.assign(flags_of(set, m_graph.element_count()));
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const double temperature
            = m_graph.mean_cost(m_set) * temperature_between(hot, cold, cooled);
        while (!budget.exhausted() && m_tracker.cost() > known.lower)
        {
            const vertex_id at = m_random.below(m_set.size());
            try_to_keep(at, temperature * m_noise(m_random()), budget);
        }
        m_tracker.offer_to(known);
    }

private:
    // As shares of the mean cost of a vertex in the set.
    static constexpr double hot = 0.25;
    static constexpr double cold = 0.1;
    // On a huge graph, many near moves gain more than a few far ones.
    static constexpr work_type reach = 10000;

    void try_to_keep(std::size_t slot, double noise, work_budget& budget)
    {
        const vertex_id v = m_set[slot];
        const std::size_t first_victim = m_set.size();
        double allowance = static_cast<double>(m_graph.cost(v)) + noise;
        m_search.set_closed(v, false);
        cycle_outcome outcome = cycle_outcome::found;
        while (
            (outcome = m_search.find(v, reach, budget)) == cycle_outcome::found)
        {
            vertex_id victim = no_vertex, choices = 0;
            for (vertex_id w : m_search.cycle())
                if (w != v && m_graph.removable(w)
                    && static_cast<double>(m_graph.cost(w)) <= allowance
                    && m_random.below(++choices) == 0)
                    victim = w;
            if (victim == no_vertex)
                break;
            allowance -= static_cast<double>(m_graph.cost(victim));
            m_search.set_closed(victim, true);
            m_set.push_back(victim);
        }

        if (outcome != cycle_outcome::none)
        {
            for (; m_set.size() > first_victim; m_set.pop_back())
                m_search.set_closed(m_set.back(), false);
            return m_search.set_closed(v, true);
        }
        for (std::size_t i = first_victim; i < m_set.size(); ++i)
            m_tracker.toggle(m_set[i]);
        m_tracker.toggle(v);
        m_tracker.settle();
        m_set[slot] = m_set.back();
        m_set.pop_back();
    }

    const signed_digraph& m_graph;
    negative_cycle_search m_search;
    set_tracker m_tracker;
    random_source m_random;
    exponential_table m_noise;
    vertex_list m_set;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_ANNEALER_HPP
