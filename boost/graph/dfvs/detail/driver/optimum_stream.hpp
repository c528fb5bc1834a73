// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lists the minimum sets of one problem, with the ordinary solver as an oracle.
//
// Given one minimum set {s1, ..., sk}, every other one lacks a first si: it
// holds s1 to si-1 and keeps si (Lawler, 1972). Each such case is the same
// problem with elements deleted and protected. The oracle need only find one
// optimum there, so it may use reductions that would lose others.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_OPTIMUM_STREAM_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_OPTIMUM_STREAM_HPP

#include <boost/graph/dfvs/detail/driver/free_sets.hpp>
#include <boost/graph/dfvs/detail/driver/pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Finds a cheapest feedback set of `rest`, if it costs at most `ceiling`. None
// may cost less than `floor`. If the engines cannot tell whether there is one,
// the run is stopped.
inline bool find_set_between(const subproblem& rest, cost_type floor,
    cost_type ceiling, const run_context& run, element_list& set)
{
    const feedback_set_events nobody;
    solution found
        = pipeline(*rest.part, run, nobody).solve_between(floor, ceiling);
    if (found.status == feedback_set_status::infeasible
        || found.lower_bound > ceiling)
        return false;
    if (found.status != feedback_set_status::optimal)
    {
        run.stop.raise();
        return false;
    }
    set = translate(std::move(found.set), rest.parent);
    return true;
}

// The same for a set that costs `target`, in `whole` less the elements
// `deleted` and without those `kept`.
inline bool find_set_at_cost(const problem& whole, const flag_list& deleted,
    const flag_list& kept, cost_type target, const run_context& run,
    element_list& set)
{
    cost_list costs = whole.elements().costs();
    for (element_id e = 0; e < costs.size(); ++e)
        if (kept[e])
            costs[e] = protected_cost;
    return find_set_between(
        whole.without(deleted, costs), target, target, run, set);
}

class case_stream
{
public:
    case_stream(
        const problem& whole, element_list first, const run_context& run)
        : m_problem(whole)
        , m_elements(whole.elements())
        , m_run(run)
        , m_optimum(m_elements.cost(first))
        , m_deleted(m_elements.element_count())
        , m_kept(m_elements.element_count())
    {
        m_cases.push_back({std::move(first), 0});
    }

    // Finds a set other than the first; false if there are no more, or the run
    // is stopped.
    bool next(element_list& set)
    {
        while (!m_cases.empty() && !m_run.stop.poll())
        {
            split& top = m_cases.back();
            if (top.next != 0)
            {
                m_kept[top.members[top.next - 1]] = 0;
                m_deleted[top.members[top.next - 1]] = 1;
            }
            if (top.next == top.members.size())
            {
                for (element_id e : top.members)
                    m_deleted[e] = 0;
                m_cases.pop_back();
                continue;
            }
            m_kept[top.members[top.next++]] = 1;

            set = members_of(m_deleted);
            element_list rest;
            if (!find_set_at_cost(m_problem, m_deleted, m_kept,
                    m_optimum - m_elements.cost(set), m_run, rest))
                continue;
            set.insert(set.end(), rest.begin(), rest.end());
            m_cases.push_back({std::move(rest), 0});
            if (is_minimal(set))
                return true;
        }
        return false;
    }

private:
    // The cases that one set opens: `next` of them have been tried.
    struct split
    {
        element_list members;
        std::size_t next;
    };

    // A free element that a case forces in may not be needed.
    bool is_minimal(const element_list& set) const
    {
        flag_list removed = flags_of(set, m_elements.element_count());
        for (element_id e : set)
        {
            removed[e] = 0;
            if (m_elements.cost(e) == 0
                && m_problem.find_cycle(removed).empty())
                return false;
            removed[e] = 1;
        }
        return true;
    }

    const problem& m_problem;
    const element_costs& m_elements;
    const run_context& m_run;
    cost_type m_optimum;
    flag_list m_deleted;
    flag_list m_kept;
    std::vector<split> m_cases;
};

// Free elements could open a vast number of cases that hold no minimal set. So
// the cases are only for the part that is paid for, which is a minimum set of
// the graph without them. Each such part is completed by every minimal set of
// free elements.
class optimum_stream
{
public:
    optimum_stream(
        const problem& whole, const element_list& first, const run_context& run)
        : m_problem(whole)
        , m_run(run)
    {
        flag_list is_free(whole.elements().element_count());
        for (element_id e = 0; e < is_free.size(); ++e)
            is_free[e]
                = whole.elements().cost(e) == 0 && whole.breaks_every_cycle();
        m_priced = whole.without(is_free, whole.elements().costs());
        const flag_list in_first = flags_of(first, is_free.size());
        const element_list paid = members_within(m_priced.parent, in_first);
        m_cases = std::make_unique<case_stream>(*m_priced.part, paid, run);
        if (m_priced.parent.size() != is_free.size())
            complete(paid, &in_first);
    }

    // Finds a set other than the first; false if there are no more, or the run
    // is stopped.
    bool next(element_list& set)
    {
        if (!m_completions)
            return m_cases->next(set);
        if (!m_completions->next(set, m_run.stop))
        {
            if (!m_cases->next(set))
                return false;
            set = complete(set, nullptr);
        }
        set = translate(std::move(set), m_names);
        set.insert(set.end(), m_paid.begin(), m_paid.end());
        return true;
    }

private:
    // Starts on the completions of `paid`, with the one in `start` or any
    // other. Returns that one.
    element_list complete(const element_list& paid, const flag_list* start)
    {
        m_paid = translate(paid, m_priced.parent);
        cost_list costs = m_problem.elements().costs();
        for (cost_type& cost : costs)
            cost = cost == 0 ? 0 : protected_cost;
        subproblem rest
            = m_problem.without(flags_of(m_paid, costs.size()), costs);
        element_list first = start ? members_within(rest.parent, *start)
                                   : members_of(rest.part->first_set());
        m_names = std::move(rest.parent);
        m_completions
            = std::make_unique<free_set_stream>(std::move(rest.part), first);
        return first;
    }

    const problem& m_problem;
    const run_context& m_run;
    subproblem m_priced; // without the free elements
    std::unique_ptr<case_stream> m_cases;
    std::unique_ptr<free_set_stream> m_completions; // null if nothing is free
    element_list m_paid;
    element_list m_names; // of the elements in the completions
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_OPTIMUM_STREAM_HPP
