// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A quick lower bound: short cycles, each charged to its elements' costs.
//
// If no element is charged more than it costs, a feedback set pays at least the
// sum of the charges, since it meets every one of the cycles.
//
// Cycles are packed greedily, the shortest first. After that the bound can go
// on rising: one cycle at a time is taken out, and others are sought in its
// place.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_PACKING_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_PACKING_HPP

#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class View>
class cycle_packing final : public engine
{
public:
    // `g` must have a feedback set. If it is to `keep_rising`, the engine has
    // work for as long as there is a cycle.
    template <class Graph>
    cycle_packing(const Graph& g, bool keep_rising)
        : m_search(g)
        , m_left(g.costs())
        , m_on_no_cycle(m_left.size())
        , m_keeps_rising(keep_rising)
    {
        for (element_id e = 0; e < m_left.size(); ++e)
            if (m_left[e] == 0)
                m_search.set_closed(e, true);
    }

    bool has_work_for(std::size_t worker) override
    {
        return worker == 0 && (!m_full || !m_cycles.empty());
    }
    engine_progress progress() const override
    {
        return {static_cast<double>(m_bound), 0};
    }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        while (has_work_for(0) && m_bound < known.upper && !budget.exhausted())
        {
            budget.spend(1);
            if (m_full)
                exchange(budget);
            else
                pack_next(budget);
        }

        known.raise_lower(m_bound);
    }

private:
    // The first searches see little more than two-cycles.
    static constexpr work_type first_reach = 16;
    static constexpr work_type reach_growth = 4;

    // Searches get a longer reach once some have been cut short, and those have
    // looked at this many arcs for each cycle found.
    static constexpr std::size_t free_failures = 256;
    static constexpr work_type wasted_looks_per_cycle = 512;

    struct packed_cycle
    {
        element_list elements;
        cost_type charge;
    };

    bool may_be_root(element_id e) const
    {
        return m_left[e] != 0 && m_left[e] != protected_cost;
    }

    // Small searches go first, since short cycles use up the least; a reach at
    // which they keep being cut short is given up early.
    void pack_next(work_budget& budget)
    {
        if (m_root == m_left.size()
            || m_cut_short
                > wasted_looks_per_cycle * m_found / m_reach + free_failures)
        {
            m_full = m_cut_short == 0;
            m_reach *= m_full ? 1 : reach_growth;
            m_root = 0;
            m_found = m_cut_short = 0;
            return;
        }
        if (may_be_root(m_root) && !m_on_no_cycle[m_root])
        {
            const cycle_outcome outcome
                = m_search.find(m_root, m_reach, budget);
            if (outcome == cycle_outcome::found)
            {
                ++m_found;
                return pack_found_cycle();
            }
            m_cut_short += outcome == cycle_outcome::cut_short ? 1 : 0;
            m_on_no_cycle[m_root] = outcome == cycle_outcome::none;
        }
        ++m_root;
    }

    void pack_found_cycle()
    {
        cost_type least = protected_cost;
        for (element_id e : m_search.cycle())
            least = (std::min)(least, m_left[e]);
        BOOST_ASSERT(least > 0 && least != protected_cost);
        charge(m_search.cycle(), least);
        if (m_keeps_rising)
            m_cycles.push_back({m_search.cycle(), least});
    }

    void charge(const element_list& cycle, cost_type amount)
    {
        for (element_id e : cycle)
            if (m_left[e] != protected_cost)
            {
                // The bound rests on this.
                BOOST_ASSERT(amount <= m_left[e]);
                m_search.set_closed(e, (m_left[e] -= amount) == 0);
            }
        m_bound += amount;
    }

    // An even exchange is kept too, so that the packing drifts.
    void exchange(work_budget& budget)
    {
        BOOST_ASSERT(m_full && !m_cycles.empty());
        const cost_type before = m_bound;
        std::swap(m_cycles[m_random.below(m_cycles.size())], m_cycles.back());
        packed_cycle old = std::move(m_cycles.back());
        m_cycles.pop_back();
        const std::size_t others = m_cycles.size();
        charge(old.elements, -old.charge);
        budget.spend(64 + 4 * old.elements.size());

        // One element is closed at first, or the same cycle would come back.
        m_random.shuffle(old.elements);
        m_search.set_closed(old.elements.back(), true);
        for (element_id e : old.elements)
        {
            if (e == old.elements.back())
                m_search.set_closed(e, false);
            while (may_be_root(e) && !budget.stopped()
                && m_search.find(e, m_reach, budget) == cycle_outcome::found)
                pack_found_cycle();
        }
        if (m_bound >= before)
            return;
        for (; m_cycles.size() > others; m_cycles.pop_back())
            charge(m_cycles.back().elements, -m_cycles.back().charge);
        charge(old.elements, old.charge);
        BOOST_ASSERT(m_bound == before);
        m_cycles.push_back(std::move(old));
    }

    cycle_search<View> m_search;
    cost_list m_left; // what each element's cost can still be charged
    std::vector<bool> m_on_no_cycle;
    bool m_keeps_rising;

    std::vector<packed_cycle> m_cycles; // only if it keeps rising
    random_source m_random{0};
    cost_type m_bound = 0;
    element_id m_root = 0;
    work_type m_reach = first_reach;
    std::size_t m_found = 0; // at this reach
    std::size_t m_cut_short = 0;
    bool m_full = false; // no further cycle fits
};

// Exchanges pay on a large graph with a time limit, where the other bounds may
// not come in time.
template <class View, class Graph>
std::unique_ptr<engine> make_packing(const situation& now)
{
    return std::make_unique<cycle_packing<View>>(graph_of<Graph>(now),
        now.plan.limited && now.part.volume() > large_volume);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_PACKING_HPP
