// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of greedy_feedback_vertex_set and greedy_feedback_arc_set.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_GREEDY_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_GREEDY_CALLS_HPP

#include <boost/graph/dfvs/detail/base/soundness.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/frontend/call_support.hpp>
#include <boost/graph/dfvs/detail/import/weights.hpp>
#include <boost/graph/dfvs/result.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Weight, class Import, class Call>
feedback_set_result<Weight> write_first_set(Import& import, const Call& call)
{
    weight_scale<Weight> scale;
    const auto g = dfvs_detail::with_costs(import, call, scale);
    const auto breaks_all_cycles = [&](const flag_list& removed)
    { return g.cycle_in(g.rows(), removed).empty(); };

    feedback_set_result<Weight> result;
    const flag_list removable = g.removable_flags();
    if (!algorithm::all_of_equal(removable, 1) && !breaks_all_cycles(removable))
        return result;

    // The heuristics of each kind have an overload for its graph.
    work_budget all;
    const flag_list removed = first_set_of(g, all);
    check_soundness(breaks_all_cycles(removed));
    const element_list set = members_of(removed);
    result.cost = scale.weight_of(set);
    result.status = result.cost > 0 ? feedback_set_status::feasible
                                    : feedback_set_status::optimal;
    dfvs_detail::write_out(
        import, set, dfvs_detail::argument<role::output>(call));
    return result;
}

template <class... Arguments>
auto find_greedy_set(Arguments&&... arguments)
{
    auto call = dfvs_detail::sort_arguments<mp11::mp_list<role::output>,
        role::weight, role::removable, role::options>(
        std::forward<Arguments>(arguments)...);
    using weight = weight_of<decltype(call)>;
    return dfvs_detail::with_import<feedback_set_result<weight>,
        writes_elements<decltype(call)>>(call,
        [&](auto& import)
        { return dfvs_detail::write_first_set<weight>(import, call); });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_GREEDY_CALLS_HPP
