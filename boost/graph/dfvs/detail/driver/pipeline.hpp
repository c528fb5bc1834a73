// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The search for a minimum set, for any kind of problem.
//
//  1. A large graph gets the shortcuts.
//  2. The rules reduce it to a kernel, at a known cost.
//  3. The kernel's components are searched in rounds. Their bounds and that
//     cost add up to a bound on the whole.
//  4. Their best sets are lifted and made minimal: at the end, and now and then
//     before it if the run may be stopped.
//
// Every set goes through `answer`, which checks it and keeps the best. A bound
// cannot be checked, so `optimal` rests on the sum in kernel_search::lower(),
// and on the floor and ceiling of solve_between(). The rest of this file
// decides only when things are done.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP

#include <boost/graph/dfvs/detail/driver/component_report.hpp>
#include <boost/graph/dfvs/detail/driver/whole_graph_search.hpp>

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
        : held(whole, events)
        , whole_graph(whole, run, held)
        , m_problem(whole)
        , m_run(run)
        , m_volume(whole.volume())
        , m_keeps_remains(events.cyclic_component != nullptr)
        , m_is_watched(events.better_set || run.plan.limited)
    {
    }

    // Answers a question of the library's own, and so may give no set. No set
    // costs less than `floor`, and none that costs more than `ceiling` is of
    // use. The engines may do about `work`.
    solution solve_between(
        cost_type floor, cost_type ceiling, work_type work = unlimited_work)
    {
        element_list cycle = protected_cycle(m_problem);
        if (!cycle.empty())
            return {feedback_set_status::infeasible, std::move(cycle), 0};
        held.raise_lower(floor);
        m_ceiling = ceiling;
        m_is_watched = false;
        try_shortcuts();
        search([this, work] { return m_spent > work; });
        return release();
    }

    // The first set has taken `time`, which shows how long steps over this
    // graph take. From now on the search stops early enough to finish its set.
    void pace_by(seconds time, seconds finishing = seconds::zero())
    {
        m_longest_step = longest_step_share * time;
        note_finishing(finishing);
    }

    // For a caller who makes the last set minimal in its own way.
    void leave_sets_rough()
    {
        m_is_rough = true;
        m_is_watched = false;
    }

    void try_shortcuts()
    {
        if (m_volume > large_volume && is_open())
            whole_graph.try_shortcuts();
    }

    // Goes on from the set that is held, until the search ends, the run is
    // stopped, or it `gives_way`.
    void search(const std::function<bool()>& gives_way)
    {
        const auto goes_on
            = [&] { return is_open() && !gives_way() && !m_run.stop.poll(); };
        const std::unique_ptr<kernel_search> reduced
            = goes_on() ? reduce() : nullptr;
        if (!reduced)
            return;
        kernel_search& kernel = *reduced;
        const seconds start = m_run.stop.elapsed();
        if (!kernel.start(flags_of(held.known().best, element_count())))
            return;
        // Finishing a set is much like starting from one.
        if (!m_is_rough)
            note_finishing(
                (std::max)(m_finishing, m_run.stop.elapsed() - start));
        try
        {
            while (review(kernel) && !gives_way())
            {
                m_spent += kernel.advance();
                if (m_run.plan.inner && wants_proof())
                    whole_graph.keep_guarantee(m_spent);
            }
        }
        catch (const std::bad_alloc&)
        {
            // Without the engines, there may be room to finish their set.
            conclude(kernel);
            throw;
        }
        conclude(kernel);
        if (m_run.plan.inner && wants_proof() && goes_on())
            whole_graph.keep_guarantee(unlimited_work);
    }

    // Makes `set` minimal and offers it, unless that takes far too long or runs
    // past the time limit. Returns the work.
    work_type finish(flag_list set, work_type work)
    {
        const seconds start = m_run.stop.elapsed();
        stop_signal overtime(m_run.stop.remaining_with_grace(), nullptr);
        work_budget budget(overtime, work);
        if (m_is_rough)
            held.offer_minimal(set);
        else
            held.offer(std::move(set), budget);
        m_run.count(budget.spent());
        note_finishing(m_run.stop.elapsed() - start);
        m_run.record.note_finishing(m_finishing);
        return budget.spent();
    }

    solution release()
    {
        if (!m_kernel_is_credited)
            whole_graph.credit_sources();
        return held.release();
    }

    work_type spent() const { return m_spent; }
    const search_remains& remains() const { return m_remains; }

    answer held;
    whole_graph_search whole_graph;

private:
    // The rules must leave time for a good set. These passes and this work make
    // them linear; a proof gains more by them, and allows more.
    static constexpr double share_for_rules = 1.0 / 3;
    static constexpr work_type rule_passes = 100;
    static constexpr work_type extra_rule_work = 200000000;
    static constexpr work_type rule_factor_for_proof = 20;
    // Reporting a set costs a few passes and the work of making it minimal. The
    // search does this many times as much between reports.
    static constexpr work_type passes_to_report = 4;
    static constexpr work_type search_per_report = 32;
    // Making a set minimal gains less than this factor.
    static constexpr double most_gain_of_finishing = 1.25;
    // The longest step of a search that cannot be interrupted, as a share of
    // the first set's time.
    const double longest_step_share = 0.4;
    // The last set may take longer to finish than the one before.
    const double finishing_margin = 1.3;

    bool is_open() const
    {
        return !held.known().closed() && held.known().lower <= m_ceiling;
    }

    bool wants_proof() const { return m_run.plan.goal == search_goal::proof; }

    void note_finishing(seconds time)
    {
        m_finishing = time;
        if (m_longest_step > seconds::zero())
            m_run.stop.reserve(m_longest_step + finishing_margin * m_finishing);
    }

    // Null if there is no more to search, or no time for it.
    std::unique_ptr<kernel_search> reduce()
    {
        stop_signal share(m_run.stop, share_for_rules);
        work_budget budget(share,
            (std::min)(share.work_left(),
                (rule_passes * m_volume + extra_rule_work)
                    * (wants_proof() ? +rule_factor_for_proof : 1)));
        std::unique_ptr<reduced_problem> reduced
            = m_problem.reduce(m_run.record, budget);
        m_spent += budget.spent();
        m_run.count(budget.spent());
        if (!reduced)
            return nullptr;
        held.raise_lower(reduced->offset());
        return is_open() && !m_run.stop.poll()
            ? std::make_unique<kernel_search>(std::move(reduced), m_run)
            : nullptr;
    }

    // Passes on what the search has found, and returns whether it should go on.
    bool review(kernel_search& kernel)
    {
        held.raise_lower(kernel.lower());
        if (!is_open() || kernel.finished() || m_run.stop.poll()
            || kernel.upper() <= held.known().lower)
            return false;
        if (m_is_watched && m_spent >= m_next_report
            && kernel.upper() < held.known().upper)
            publish(kernel);
        if (m_ceiling != protected_cost)
            kernel.limit_to(m_ceiling);
        return true;
    }

    void conclude(kernel_search& kernel)
    {
        kernel.end();
        m_kernel_is_credited = true;
        held.raise_lower(kernel.lower());
        if (is_open())
            publish(kernel);
        if (m_keeps_remains && !held.known().closed())
            m_remains = {kernel.lifted_set(element_count()), kernel.gaps()};
    }

    void publish(const kernel_search& kernel)
    {
        const cost_type cost = kernel.upper();
        if (cost >= m_published || cost > m_ceiling
            || static_cast<double>(cost) > most_gain_of_finishing
                    * static_cast<double>(held.known().upper))
            return;
        // A minimum set is worth any work.
        const work_type work = finish(kernel.lifted_set(element_count()),
            cost <= held.known().lower ? unlimited_work
                                       : finishing_work(m_problem));
        m_published = cost;
        m_next_report = m_spent
            + search_per_report * (work + passes_to_report * m_volume);
    }

    element_id element_count() const
    {
        return m_problem.elements().element_count();
    }

    const problem& m_problem;
    const run_context& m_run;
    work_type m_volume;
    bool m_keeps_remains;
    bool m_is_watched; // whether a set may be wanted before the search ends
    seconds m_longest_step = seconds::zero(); // zero if it is not paced
    seconds m_finishing = seconds::zero();
    search_remains m_remains;
    bool m_kernel_is_credited = false;
    bool m_is_rough = false;
    cost_type m_ceiling = protected_cost; // a dearer set is of no use
    work_type m_spent = 0;
    cost_type m_published = protected_cost; // before it was made minimal
    work_type m_next_report = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
