// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The parameterized engine as the driver calls it: on any graph, within a
// budget, and only for as long as the optimum looks small.

#ifndef BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_NEARLY_ACYCLIC_HPP
#define BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_NEARLY_ACYCLIC_HPP

#include <boost/graph/dfvs/detail/control/bounds.hpp>
#include <boost/graph/dfvs/detail/parameterized/greedy_hint.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The largest set that the engine tries to improve on or to prove minimum.
constexpr std::size_t max_nearly_acyclic_set = 20;

// The cost that all removable vertices share, or zero.
inline cost_type common_cost(const digraph& g)
{
    cost_type common = protected_cost;
    for (cost_type cost : g.costs())
        if (common == protected_cost)
            common = cost;
        else if (cost != common && cost != protected_cost)
            return 0;
    return common == protected_cost ? 0 : common;
}

inline void close_small_gap(
    const digraph& g, cost_type unit, bounds& known, search_context& context)
{
    const auto removable = [&](vertex_id v) { return g.removable(v); };
    const auto proved = [&](std::size_t size)
    { known.raise_lower(static_cast<cost_type>(size) * unit); };
    const auto lower = [&]
    {
        return static_cast<std::size_t>(
            known.lower / unit + (known.lower % unit != 0));
    };
    if (lower() > max_nearly_acyclic_set)
        return;
    const std::size_t packed = count_disjoint_cycles(
        g.out(), removable, max_nearly_acyclic_set + 1, context);
    if (packed > max_nearly_acyclic_set)
        return;

    const unit_graph ordered = in_traversal_order(g.out(), removable, context);
    if (!is_feedback_set(ordered, ordered.removable, context))
        return;
    proved(packed);
    const auto offer = [&](const optional<vertex_list>& set)
    {
        if (set)
            known.offer(translate(*set, ordered.name),
                static_cast<cost_type>(set->size()) * unit);
    };
    if (!known.closed())
        offer(greedy_hint(ordered, 2 * max_nearly_acyclic_set, context));
    if (!known.has_set() || known.best.size() > max_nearly_acyclic_set)
        return;

    const vertex_list hint
        = translate(known.best, positions_in(ordered.name, g.size()));
    offer(minimum_below(ordered, hint, lower(), hint.size(), context, proved));
    known.raise_lower(known.upper);
}

// Tightens `known` until the bounds meet or the budget is exhausted. Does
// nothing unless the removable vertices have equal, positive costs, and gives
// up within a pass over the graph if it finds many disjoint cycles.
inline void search_nearly_acyclic(
    const digraph& g, bounds& known, work_budget& budget)
{
    const cost_type unit = known.closed() ? 0 : common_cost(g);
    if (unit == 0 || budget.exhausted())
        return;
    search_context context(budget);
    try
    {
        close_small_gap(g, unit, known, context);
    }
    catch (const search_interrupted&)
    {
        // `known` holds what was found and proved so far.
    }
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_NEARLY_ACYCLIC_HPP
