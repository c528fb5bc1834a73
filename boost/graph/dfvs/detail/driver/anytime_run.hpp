// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One run for the caller, who may stop it at any moment.
//
// It first gets the quick set. From then on it holds an answer that is minimal
// and checked, and that only improves. So every way to stop is the same: by the
// clock, the work limit, the visitor or a refused allocation, it returns what
// it holds. Only a proof without a limit puts the quick set off, since an easy
// graph is solved sooner. It gets it when that hope has failed, or it is
// stopped.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANYTIME_RUN_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANYTIME_RUN_HPP

#include <boost/graph/dfvs/detail/driver/earlier_set.hpp>
#include <boost/graph/dfvs/detail/driver/stricter_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class anytime_run
{
public:
    anytime_run(const problem& whole, const run_context& run,
        const feedback_set_events& events)
        : m_problem(whole)
        , m_run(run)
        , m_events(events)
        , m_search(whole, run, events)
    {
    }

    // `earlier` is a set to start from, and may be empty.
    solution run(const element_list& earlier)
    {
        element_list cycle = protected_cycle(m_problem);
        if (!cycle.empty())
            return {feedback_set_status::infeasible, std::move(cycle), 0};
        // Now, since it takes time and memory that the end may lack.
        std::vector<element_list> components;
        if (m_events.cyclic_component)
            components = m_problem.members_of_components();

        work_budget all;
        if (!earlier.empty())
            m_search.held.offer(completed(m_problem, flags(earlier), all), all);
        if (m_run.plan.limited || m_run.plan.goal != search_goal::proof)
            hold_quick_set();
        const bool is_out_of_memory = !has_memory_for(
            [&]
            {
                improve();
                hold_quick_set();
                if (!earlier.empty())
                    prefer_members_of(
                        flags(earlier), m_search.held, m_problem, m_run);
            });
        if (!has_memory_for([this] { hold_quick_set(); })
            && !m_search.held.known().has_set())
            throw std::bad_alloc();
        solution found = m_search.release();
        found.out_of_memory = is_out_of_memory;
        if (m_events.cyclic_component)
            report_components(m_problem.elements(), components, found,
                m_search.remains(), m_events);
        return found;
    }

private:
    // What the quick set is counted as.
    static constexpr work_type passes_of_quick_set = 100;
    static constexpr work_type passes_of_easy_proof = 500;
    // A run that has no proof after this share of its limit may end without.
    // A large graph then gets a quick bound, which the search of a kernel may
    // be too late for.
    static constexpr double share_for_easy_proof = 0.05;

    template <class Step>
    static bool has_memory_for(Step step)
    try
    {
        step();
        return true;
    }
    catch (const std::bad_alloc&)
    {
        return false;
    }

    flag_list flags(const element_list& set) const
    {
        return flags_of(set, m_problem.elements().element_count());
    }

    void hold_quick_set()
    {
        if (m_has_quick_set || m_search.held.known().closed())
            return;
        const seconds start = m_run.stop.elapsed();
        m_stricter.emplace(m_problem, m_run);
        work_budget budget(finishing_work(m_problem));
        if (!m_stricter->applies()
            || !m_search.held.offer(flags(m_stricter->set()), budget))
            m_search.held.offer_minimal(m_problem.first_set());

        m_has_quick_set = true;
        const seconds taken = m_run.stop.elapsed() - start;
        const work_type work = passes_of_quick_set * m_problem.volume();
        m_run.count(work);
        m_search.whole_graph.credit_set(first_set_technique, work, taken);
        if (m_stricter->applies())
            m_time_to_adopt = taken - m_stricter->quick_time();
        m_search.pace_by(taken, m_time_to_adopt);
    }

    void improve()
    {
        m_search.try_shortcuts();
        m_search.search(
            [this]
            {
                if (m_run.stop.work()
                    > passes_of_easy_proof * m_problem.volume())
                    hold_quick_set();
                if (m_run.stop.share_left() > 1 - share_for_easy_proof)
                    return false;
                raise_bound_once();
                return stricter_may_help();
            });
        if (stricter_may_help() && !m_run.stop.poll())
        {
            search_stricter();
            m_search.search([] { return false; });
        }
        // What was reserved for the last set, and is left, goes to the bound.
        m_run.stop.release_reserve();
        if (m_run.plan.limited)
            m_search.whole_graph.raise_bound();
    }

    void raise_bound_once()
    {
        if (m_problem.volume() > large_volume
            && !std::exchange(m_has_bound, true))
            m_search.whole_graph.raise_bound_while_it_pays();
    }

    bool stricter_may_help() const
    {
        return m_has_quick_set && m_stricter->may_help(m_search.held.known());
    }

    void search_stricter()
    {
        const seconds start = m_run.record.now();
        m_run.stop.reserve(m_time_to_adopt);
        const element_list quick_set = m_stricter->set();
        const work_type work = m_stricter->improve(m_problem.volume());
        m_run.count(work);
        if (m_stricter->set() != quick_set)
            m_search.finish(
                flags(m_stricter->set()), finishing_work(m_problem));
        m_search.whole_graph.credit_set(
            stricter_technique, work, m_run.record.now() - start);
    }

    const problem& m_problem;
    const run_context& m_run;
    const feedback_set_events& m_events;
    pipeline m_search;
    bool m_has_quick_set = false;
    bool m_has_bound = false;
    optional<stricter_search> m_stricter;
    seconds m_time_to_adopt = seconds::zero(); // one of its sets for the whole
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ANYTIME_RUN_HPP
