// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The only way by which a set or a bound reaches the caller. Every set is
// checked against the original graph, in release builds too.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP

#include <boost/graph/dfvs/detail/driver/request.hpp>
#include <boost/graph/dfvs/detail/graph/minimal_set.hpp>

#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class answer
{
public:
    answer(const digraph& g, const observer& events)
        : m_graph(g)
        , m_events(events)
    {
    }

    const bounds& known() const { return m_known; }

    // `removed` must be inclusion-minimal.
    void offer_minimal(const flag_list& removed)
    {
        vertex_list set = members_of(removed);
        check(std::all_of(set.begin(), set.end(),
            [this](vertex_id v) { return m_graph.removable(v); }));
        const cost_type cost = m_graph.cost(set);
        if (cost >= m_known.upper)
            return;
        check(cost >= m_known.lower
            && is_acyclic_without(m_graph.out(), removed));
        m_known.offer(std::move(set), cost);
        if (m_events.better_set)
            m_events.better_set(m_known.best);
    }

    // Makes the set minimal first, and drops it if the budget runs out.
    void offer(flag_list removed, work_budget& budget)
    {
        vertex_list set = members_of(removed);
        if (m_graph.cost(set) > m_known.lower)
        {
            if (make_minimal(m_graph, removed, budget))
                offer_minimal(removed);
            return;
        }
        // A minimum set can spare only what is free.
        set.erase(std::remove_if(set.begin(), set.end(),
                      [this](vertex_id v) { return m_graph.cost(v) != 0; }),
            set.end());
        if (restore_unneeded(m_graph, removed, std::move(set), budget))
            offer_minimal(removed);
    }

    void raise_lower(cost_type bound)
    {
        if (bound <= m_known.lower)
            return;
        check(bound <= m_known.upper);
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
    static void check(bool sound)
    {
        if (!sound)
            BOOST_THROW_EXCEPTION(std::logic_error(
                "dfvs: internal error: an answer failed its check"));
    }

    const digraph& m_graph;
    const observer& m_events;
    bounds m_known;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANSWER_HPP
