// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The definitions behind entry.hpp.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP

#include <boost/graph/dfvs/detail/base/error_passing.hpp>
#include <boost/graph/dfvs/detail/driver/anytime_run.hpp>
#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/driver/enumeration.hpp>
#include <boost/graph/dfvs/detail/driver/inner_pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// What lasts for one public call.
struct call_state
{
    call_state(const problem& whole, search_goal goal,
        const feedback_set_options& options, const feedback_set_events& events)
        : stop(options.time_limit, events.should_stop, options.work_limit)
        , record(technique_names(whole), options.disabled, options.statistics)
        , inner(options)
        , run{{goal, stop.has_limit(), options.seed, &inner, &record},
              usable_threads(options.threads), stop, record, true}
    {
    }

    stop_signal stop;
    ledger record;
    inner_pipeline inner;
    run_context run;
};

// Lists the optima other than `first`, on a smaller problem where there is one.
// Returns whether the listing is whole.
inline bool list_other_optima(const problem& whole, const element_list& first,
    const run_context& run, const set_consumer& found)
{
    const element_costs& elements = whole.elements();
    const bounds known{first, elements.cost(first), elements.cost(first)};

    work_budget budget = run.budget(shortcut_work(whole));
    const subproblem smaller = whole.holding_all_optima(
        {whole, run.plan, known}, run.record, budget);
    run.count(budget.spent());
    if (!smaller.part)
        return enumeration(whole, run).run(first, found);

    const element_list first_inside = ids_where(smaller.parent.size(),
        [&](element_id e) {
            return std::binary_search(
                first.begin(), first.end(), smaller.parent[e]);
        });
    check_soundness(first_inside.size() == first.size());
    return enumeration(*smaller.part, run)
        .run(first_inside,
            [&](const element_list& inside)
            {
                element_list set = translate(inside, smaller.parent);
                std::sort(set.begin(), set.end());
                check_feedback_set(whole, set);
                check_soundness(elements.cost(set) == known.upper);
                return found(set);
            });
}

BOOST_GRAPH_DFVS_DECL solution solve(const problem& whole, search_goal goal,
    const feedback_set_options& options, const feedback_set_events& events,
    const element_list& earlier)
try
{
    call_state call(whole, goal, options, events);
    solution found = anytime_run(whole, call.run, events).run(earlier);
    found.work = call.stop.work();
    return found;
}
catch (const std::exception& error)
{
    pass_on(error, events.on_error);
}

BOOST_GRAPH_DFVS_DECL solution enumerate(const problem& whole,
    const feedback_set_options& options, const feedback_set_events& events,
    const set_consumer& found, const element_list& earlier)
try
{
    call_state call(whole, search_goal::proof, options, events);
    solution first = anytime_run(whole, call.run, events).run(earlier);
    call.record.settle_kernel();
    if (first.status == feedback_set_status::optimal && found(first.set))
    {
        try
        {
            first.listed_all
                = list_other_optima(whole, first.set, call.run, found);
        }
        catch (const std::bad_alloc&)
        {
            first.out_of_memory = true;
            call.stop.raise();
        }
        if (call.stop.raised() && !first.listed_all)
            first.status = feedback_set_status::feasible;
    }
    first.work = call.stop.work();
    return first;
}
catch (const std::exception& error)
{
    pass_on(error, events.on_error);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
