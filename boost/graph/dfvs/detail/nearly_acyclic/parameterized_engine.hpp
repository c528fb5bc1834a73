// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Xiong and Xiao's search as an engine: on any graph, within a budget, and only
// for as long as the optimum looks small.

#ifndef BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_PARAMETERIZED_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_PARAMETERIZED_ENGINE_HPP

#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/depth_first_packing.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/directed_problem.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/recursive_compression.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/traversal_order.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The largest set that the engine tries to improve on or to prove minimum. For
// a larger k, the k! steps of its bound are more than any run can count.
constexpr std::size_t max_nearly_acyclic_set = 20;

// The steps that a search_context counts follow pointers, and build graphs.
constexpr work_type work_per_search_step = 3;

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

// What the search does if no greedy set is small enough to start from.
enum class without_hint
{
    give_up,
    shrink
};

// Costs in `sizes` are sizes, and its vertices are those of `ordered`.
inline void close_small_gap(const digraph& g, const bounds& known,
    without_hint mode, unit_graph& ordered, bounds& sizes,
    search_context& context)
{
    const std::size_t most = max_nearly_acyclic_set;
    const auto removable = [&](vertex_id v) { return g.removable(v); };
    const std::size_t packed
        = count_disjoint_cycles(g.out(), removable, most + 1, context);
    if (packed > most)
        return;

    ordered = in_traversal_order(g.out(), removable, context);
    if (!is_feedback_set(ordered, ordered.removable, context))
        return;
    sizes.raise_lower(static_cast<cost_type>(packed));
    if (known.has_set() && known.best.size() <= 2 * most)
        sizes.offer(numbers_in(ordered, known.best), size_as_cost(known.best));
    try_greedy_hints(ordered, 2 * most, most, sizes, context);
    if (sizes.has_set() && sizes.best.size() <= most)
        close_gap(ordered, most, sizes, context);
    else if (mode == without_hint::shrink)
    {
        const optional<vertex_list> best
            = recursive_compression(context, greedy_hints::off)
                  .minimum(ordered, most);
        if (best)
            sizes.offer(*best, size_as_cost(*best));
        sizes.raise_lower(
            best ? sizes.upper : static_cast<cost_type>(most) + 1);
    }
}

// Tightens `known` until the bounds meet or the budget is exhausted. Does
// nothing unless the removable vertices have equal, positive costs, and gives
// up within a pass over the graph if it finds many disjoint cycles.
inline void search_nearly_acyclic(const digraph& g, bounds& known,
    work_budget& budget, without_hint mode = without_hint::give_up)
{
    const cost_type unit = known.closed() ? 0 : common_cost(g);
    if (unit == 0 || budget.exhausted())
        return;
    bounds sizes;
    sizes.lower = known.lower / unit + (known.lower % unit != 0);
    if (sizes.lower > static_cast<cost_type>(max_nearly_acyclic_set))
        return;

    unit_graph ordered;
    search_context context(budget);
    try
    {
        close_small_gap(g, known, mode, ordered, sizes, context);
    }
    catch (const search_interrupted&)
    {
        // What was found and proved so far still counts.
    }
    known.raise_lower(sizes.lower * unit);
    if (sizes.has_set())
        known.offer(translate(sizes.best, ordered.name), sizes.upper * unit);
}

template <without_hint Mode = without_hint::give_up>
std::unique_ptr<engine> make_parameterized(const situation& now)
{
    // Enough for an easy graph.
    const work_type first_passes = 50;
    const digraph& g = vertex_view(now);
    const auto attempt = [&g](bounds& known, work_budget& budget)
    {
        search_nearly_acyclic(g, known, budget, Mode);
        return !budget.exhausted();
    };
    return std::make_unique<restarting_engine>(
        attempt, first_passes * g.volume(), work_per_search_step);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_PARAMETERIZED_ENGINE_HPP
