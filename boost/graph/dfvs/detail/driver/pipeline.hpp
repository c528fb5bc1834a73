// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One run from start to end, for any kind of problem.
//
//  1. A large graph is opened: shortcuts are tried, and if the run may be
//     stopped early it gets a first set and a bound.
//  2. The rules reduce it to a kernel, at a known cost.
//  3. The kernel's components are searched in rounds. Their bounds and that
//     cost add up to a bound on the whole.
//  4. Their best sets are lifted and made minimal: at the end, and now and then
//     before it if the run may be stopped.
//
// Every set goes through `answer`, which checks it and keeps the best. A bound
// cannot be checked, so `optimal` rests on the sum in kernel_search::lower(),
// and on the floor and ceiling of run_between(). The rest of this file decides
// only when things are done.
//
// A pipeline runs either for the caller, who must get a set in time, or for the
// library, which asks whether there is a set between two costs.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP

#include <boost/graph/dfvs/detail/driver/component_report.hpp>
#include <boost/graph/dfvs/detail/driver/deadline.hpp>
#include <boost/graph/dfvs/detail/driver/opening.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class pipeline
{
public:
    pipeline(const problem& whole, const run_context& run,
        const feedback_set_events& events)
        : m_problem(whole)
        , m_run(run)
        , m_events(events)
        , m_volume(whole.volume())
        , m_watched(events.better_set || run.plan.timed)
        , m_deadline(run.stop.limit())
        , m_answer(whole, events)
        , m_opening(whole, run, m_answer)
    {
    }

    solution run()
    {
        const flag_list removable = m_problem.elements().removable_flags();
        if (std::count(removable.begin(), removable.end(), 0) != 0)
        {
            element_list cycle = m_problem.find_cycle(removable);
            if (!cycle.empty())
                return {feedback_set_status::infeasible, std::move(cycle), 0};
        }

        if (m_volume > large_volume)
            open_large_graph();
        const bool has_time = !m_has_first_set
            || m_deadline.has_time_for_search(m_run.stop.elapsed());
        if (is_open() && !has_time && resume_for_bounds())
            m_opening.raise_bound(unlimited_work);
        m_opening.free_memory();
        if (is_open() && has_time && !m_run.stop.poll())
            reduce_and_search();
        if (!m_answer.known().has_set() && m_is_for_caller)
            m_opening.offer_first_set();
        if (m_published == protected_cost)
            m_opening.credit_sources();

        solution found = m_answer.release();
        if (m_events.cyclic_component)
            report_components(m_problem, found, m_remains, m_events);
        return found;
    }

    // Answers a question of the library's own, and so may give no set. No set
    // costs less than `floor`, and none that costs more than `ceiling` is of
    // use. The engines may do about `work`.
    solution run_between(
        cost_type floor, cost_type ceiling, work_type work = unlimited_work)
    {
        m_answer.raise_lower(floor);
        m_ceiling = ceiling;
        m_work_limit = work;
        m_watched = m_is_for_caller = false;
        return run();
    }

    work_type spent() const { return m_spent; }

private:
    // Above these sizes the search's first set takes long enough to be missed.
    static constexpr work_type huge_volume_for_proof = 1000000;
    static constexpr work_type huge_volume_for_good_set = 100000;

    // Enough for the shortest cycles.
    static constexpr work_type passes_for_early_bound = 12;

    // Where the rules prove an optimum they are mostly done by then. So a proof
    // puts off the first set until they have made this many passes.
    static constexpr work_type rule_passes_before_first_set = 40;

    // The reductions must leave time for a good set, and be near-linear if that
    // is the goal.
    static constexpr double share_of_time_for_rules = 1.0 / 3;
    static constexpr work_type rule_passes_for_good_set = 100;
    static constexpr work_type extra_rule_work_for_good_set = 200000000;

    // Reporting a set costs a few passes and the work of making it minimal. The
    // search does this many times as much between reports.
    static constexpr work_type passes_to_report = 4;
    static constexpr work_type search_per_report = 32;

    // Making a set minimal gains less than this factor. After a stop it may
    // take this many passes, which only its quadratic worst case needs.
    static constexpr double most_gain_of_finishing = 1.25;
    static constexpr work_type passes_to_finish = 1000;

    bool is_open() const
    {
        return !m_answer.known().closed()
            && m_answer.known().lower <= m_ceiling;
    }
    bool wants_proof() const { return m_run.plan.goal == search_goal::proof; }

    bool lacks_early_set() const
    {
        return m_watched && !m_has_first_set && !m_answer.known().has_set()
            && m_run.record.enabled(first_set_technique)
            && m_volume > (wants_proof() ? +huge_volume_for_proof
                                         : +huge_volume_for_good_set);
    }

    void open_large_graph()
    {
        m_opening.try_shortcuts();
        if (is_open() && lacks_early_set()
            && (!wants_proof() || m_deadline.is_tight_for(m_volume)))
            offer_early_answer();
    }

    void offer_early_answer()
    {
        m_has_first_set = true;
        m_deadline.note_first_set(m_opening.offer_first_set());
        m_opening.raise_bound(passes_for_early_bound * m_volume);
        m_run.stop.reserve(m_deadline.reserve_for_sets());
    }

    // The time that was reserved for a set, and is left, goes to the bound.
    bool resume_for_bounds()
    {
        return m_is_for_caller && m_run.plan.timed && m_volume > large_volume
            && m_run.stop.resume(m_deadline.reserve_for_bounds());
    }

    void reduce_and_search()
    {
        const work_budget* spending = nullptr;
        stop_signal rules_stop(m_run.plan.timed
                ? seconds(
                    m_run.stop.remaining().count() * share_of_time_for_rules)
                : (seconds::max)(),
            [&]
            {
                if (spending->spent() > rule_passes_before_first_set * m_volume
                    && lacks_early_set())
                {
                    offer_early_answer();
                    m_opening.free_memory();
                }
                return m_run.stop.poll();
            });
        work_budget budget(rules_stop,
            wants_proof() ? unlimited_work
                          : rule_passes_for_good_set * m_volume
                    + extra_rule_work_for_good_set);
        spending = &budget;
        std::unique_ptr<reduced_problem> reduced
            = m_problem.reduce(m_run.record, budget);
        m_spent = budget.spent();
        m_answer.raise_lower(reduced->offset());
        if (!is_open())
            return;
        if (m_run.stop.poll() && m_answer.known().has_set())
        {
            if (resume_for_bounds())
                m_opening.raise_bound(unlimited_work);
            return;
        }

        kernel_search search(std::move(reduced), m_run);
        for (search.start(); review(search);)
            search.advance();
        if (is_open() && !search.finished() && resume_for_bounds())
            for (search.keep_only_bounds(); review(search);)
                search.advance();
        if (m_events.cyclic_component && !m_answer.known().closed())
            m_remains = {search.lifted_set(element_count()), search.gaps()};
        m_spent += search.spent();
        search.end();
    }

    // Passes on what the search has found, and returns whether it should go on.
    bool review(kernel_search& search)
    {
        m_answer.raise_lower(search.lower());
        if (!is_open())
            return false;
        const bool last = search.finished() || m_run.stop.poll()
            || search.upper() <= m_answer.known().lower
            || search.spent() > m_work_limit;
        const bool due = last || (m_watched && search.spent() >= m_next_report);
        if (due && may_improve(search.upper()))
            publish(search);
        if (!last && m_ceiling != protected_cost)
            search.limit_to(m_ceiling);
        return !last;
    }

    bool may_improve(cost_type cost) const
    {
        return cost < m_published && cost <= m_ceiling
            && static_cast<double>(cost) <= most_gain_of_finishing
                * static_cast<double>(m_answer.known().upper);
    }

    void publish(const kernel_search& search)
    {
        const seconds start = m_run.stop.elapsed();
        const work_budget* spending = nullptr;
        stop_signal patience((seconds::max)(),
            [&]
            {
                return m_run.stop.poll() && m_volume > large_volume
                    && spending->spent() > passes_to_finish * m_volume;
            });
        work_budget budget(patience);
        spending = &budget;
        m_answer.offer(search.lifted_set(element_count()), budget);
        m_published = search.upper();
        m_next_report = search.spent()
            + search_per_report
                * (budget.spent() + passes_to_report * m_volume);

        const seconds taken = m_run.stop.elapsed() - start;
        m_run.record.note_finishing(taken);
        if (!m_is_for_caller)
            return;
        m_deadline.note_finishing(taken);
        m_run.stop.reserve(m_deadline.reserve_for_sets());
    }

    element_id element_count() const
    {
        return m_problem.elements().element_count();
    }

    const problem& m_problem;
    const run_context& m_run;
    const feedback_set_events& m_events;
    work_type m_volume;
    bool m_watched; // whether a set may be wanted before the search ends
    bool m_is_for_caller = true;
    bool m_has_first_set = false;
    deadline m_deadline;
    answer m_answer;
    opening m_opening;
    search_remains m_remains;
    cost_type m_ceiling = protected_cost; // a dearer set is of no use
    work_type m_work_limit = unlimited_work;
    work_type m_spent = 0;
    cost_type m_published = protected_cost; // before it was made minimal
    work_type m_next_report = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
