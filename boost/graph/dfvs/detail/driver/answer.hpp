// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The only way by which a set or a bound reaches the caller. Every set is
// checked against the original graph, in release builds too.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP

#include <boost/graph/dfvs/detail/base/soundness.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/driver/request.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Throws unless `set` names removable elements, each once, and leaves no cycle.
inline void check_feedback_set(const problem& whole, const element_list& set)
{
    flag_list removed(whole.elements().element_count());
    for (element_id e : set)
        check_soundness(
            whole.elements().removable(e) && std::exchange(removed[e], 1) == 0);
    check_soundness(whole.find_cycle(removed).empty());
}

class answer
{
public:
    answer(const problem& whole, const feedback_set_events& events)
        : m_problem(whole)
        , m_elements(whole.elements())
        , m_events(events)
    {
    }

    // What a set does that costs as much as the one that is held.
    enum class ties
    {
        lose,
        replace
    };

    const bounds& known() const { return m_known; }

    // `removed` must be inclusion-minimal.
    void offer_minimal(const flag_list& removed, ties tie = ties::lose)
    {
        element_list set = members_of(removed);
        check_feedback_set(m_problem, set);
        const cost_type cost = m_elements.cost(set);
        const bool is_better = cost < m_known.upper;
        if (!is_better && tie == ties::lose)
            return;
        check_soundness(cost >= m_known.lower);
        m_known.offer(std::move(set), cost);
        if (is_better && m_events.better_set)
            m_events.better_set(m_known.best);
    }

    // Makes the set minimal first, and drops it if the budget runs out. Returns
    // whether the budget was enough.
    bool offer(flag_list removed, work_budget& budget, ties tie = ties::lose)
    {
        element_list candidates = members_of(removed);
        // A minimum set can spare only what is free.
        if (m_elements.cost(candidates) <= m_known.lower)
            remove_erase_if(candidates,
                [this](element_id e) { return m_elements.cost(e) != 0; });
        m_elements.sort_by_cost(candidates);
        if (!candidates.empty()
            && !m_problem.restore_unneeded(
                removed, std::move(candidates), budget))
            return false;
        offer_minimal(removed, tie);
        return true;
    }

    void raise_lower(cost_type bound)
    {
        if (bound <= m_known.lower)
            return;
        check_soundness(bound <= m_known.upper);
        m_known.lower = bound;
        if (m_events.better_bound)
            m_events.better_bound(bound);
    }

    solution release()
    {
        return {m_known.closed() ? feedback_set_status::optimal
                                 : feedback_set_status::feasible,
            std::move(m_known.best), m_known.lower};
    }

private:
    const problem& m_problem;
    const element_costs& m_elements;
    const feedback_set_events& m_events;
    bounds m_known;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP
