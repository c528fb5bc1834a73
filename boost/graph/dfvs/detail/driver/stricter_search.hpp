// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// For a kind to which only some cycles matter: the search for a set that breaks
// them all. Its engines are much the faster, and its sets are sets of the
// whole.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRICTER_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRICTER_SEARCH_HPP

#include <boost/graph/dfvs/detail/driver/pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class stricter_search
{
public:
    // Finds its quick set, if the kind has such a problem and that has a set.
    stricter_search(const problem& whole, const run_context& run)
        : m_run(run)
        , m_problem(whole.stricter())
    {
        if (m_problem && !protected_cycle(*m_problem).empty())
            m_problem.reset();
        if (!m_problem)
            return;
        const seconds start = run.stop.elapsed();
        m_set = members_of(m_problem->first_set());
        m_quick_time = run.stop.elapsed() - start;
    }

    bool applies() const { return m_problem != nullptr; }
    const element_list& set() const { return m_set; }
    seconds quick_time() const { return m_quick_time; }

    // `known` is of the whole.
    bool may_help(const bounds& known) const
    {
        const auto upper = static_cast<double>(known.upper);
        return applies() && m_run.record.enabled(stricter_technique)
            && static_cast<double>(known.lower) < hopeless_bound * upper
            && static_cast<double>(m_problem->elements().cost(m_set))
            < most_gain * upper;
    }

    // Searches for the rest of the run, or on a small graph for most of it.
    // The set is then not minimal. Returns the work.
    work_type improve(work_type volume)
    {
        stop_signal share(
            m_run.stop, volume > large_volume ? 1 : +share_if_small);
        std::string disabled;
        if (m_run.stop.expected_work_left()
            < passes_worth_reducing * static_cast<double>(volume))
        {
            for (const char* rule : m_problem->rule_names())
                disabled.append(rule).append(",");
            for (const engine_row& row : m_problem->engines())
                if (!seeks_sets(row.role))
                    disabled.append(row.name).append(",");
        }
        ledger record(technique_names(*m_problem), disabled.c_str(), nullptr);
        const run_context run{{search_goal::good_set, m_run.plan.limited,
                                  m_run.plan.seed, m_run.plan.inner, &record},
            m_run.threads, share, record, true};
        const feedback_set_events nobody;
        pipeline search(*m_problem, run, nobody);
        search.held.offer_minimal(
            flags_of(m_set, m_problem->elements().element_count()));
        search.leave_sets_rough();
        search.pace_by(m_quick_time);
        search.try_shortcuts();
        search.search([] { return false; });
        m_set = search.release().set;
        return share.work();
    }

private:
    // It helps while the bound of the whole is below this share of its set, and
    // seldom gains as much as the next factor on its quick set.
    static constexpr double hopeless_bound = 0.67;
    static constexpr double most_gain = 1.4;
    static constexpr double share_if_small = 0.9;
    // It makes up for its late start by doing without rules, bounds and proofs,
    // unless it has time
    // for this many passes.
    static constexpr double passes_worth_reducing = 3000;

    const run_context& m_run;
    std::unique_ptr<problem> m_problem;
    element_list m_set;
    seconds m_quick_time = seconds::zero();
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRICTER_SEARCH_HPP
