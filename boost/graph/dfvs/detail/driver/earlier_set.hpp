// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Keeps an answer close to the set that the caller started from.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_EARLIER_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_EARLIER_SET_HPP

#include <boost/graph/dfvs/detail/driver/answer.hpp>
#include <boost/graph/dfvs/detail/driver/component_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Trades the held set for one that costs no more and has fewer elements that
// are not in `earlier`. What the two have in common stays, so the problem that
// is left is small. In it, a new element costs a trifle more than an old one.
inline void prefer_members_of(const flag_list& earlier, answer& held,
    const problem& whole, const run_context& run)
{
    // It may double the run's work, and take a moment more.
    const work_type extra_work = 100000000;

    const element_costs& elements = whole.elements();
    flag_list set = flags_of(held.known().best, earlier.size());
    const element_list added = those_of(
        held.known().best, [&](element_id e) { return !earlier[e]; });
    const auto scale = static_cast<cost_type>(added.size()) + 1;
    const cost_type total
        = elements.cost(members_of(elements.removable_flags()));
    if (added.empty() || run.stop.poll()
        || total >= protected_cost / scale - elements.element_count())
        return;

    cost_list costs = elements.costs();
    for (element_id e = 0; e < costs.size(); ++e)
    {
        set[e] &= earlier[e];
        if (elements.removable(e))
            costs[e] = scale * costs[e] + (earlier[e] ? 0 : 1);
    }
    const subproblem rest = whole.without(set, costs);
    const cost_type cost = elements.cost(added);
    const cost_type gap = held.known().upper - held.known().lower;
    work_budget budget = run.budget(run.stop.work() + extra_work);
    const bounds closer = run.plan.inner->solve(*rest.part,
        scale * (std::max)(cost - gap, cost_type{0}), scale * cost + scale - 2,
        budget);
    for (element_id e : closer.best)
        set[rest.parent[e]] = 1;
    if (closer.has_set())
        held.offer(std::move(set), budget, answer::ties::replace);
    run.count(budget.spent());
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_EARLIER_SET_HPP
