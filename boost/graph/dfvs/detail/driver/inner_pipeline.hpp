// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lets an engine have a small problem of its own making solved.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_INNER_PIPELINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_INNER_PIPELINE_HPP

#include <boost/graph/dfvs/detail/driver/pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class inner_pipeline final : public inner_solver
{
public:
    // Techniques that are off stay off, but the statistics are not touched: the
    // work counts as the engine's.
    explicit inner_pipeline(const feedback_set_options& options)
        : m_options(options)
    {
    }

    bounds solve(const problem& part, cost_type floor, cost_type ceiling,
        work_budget& budget) const override
    {
        ledger record({}, m_options.disabled, nullptr);
        const run_context run{
            {search_goal::proof, false, m_options.seed, nullptr, &record}, 1,
            budget.signal(), record, false};
        const feedback_set_events nobody;
        pipeline inner(part, run, nobody);
        solution found = inner.solve_between(floor, ceiling, budget.left());
        budget.spend(inner.spent());

        bounds known;
        known.lower = found.status == feedback_set_status::infeasible
            ? protected_cost
            : found.lower_bound;
        if (found.status == feedback_set_status::optimal
            || (found.status == feedback_set_status::feasible
                && !found.set.empty()))
        {
            const cost_type cost = part.elements().cost(found.set);
            if (cost <= ceiling)
                known.offer(std::move(found.set), cost);
        }
        return known;
    }

private:
    const feedback_set_options& m_options;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_INNER_PIPELINE_HPP
