// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of the certify_ functions.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CERTIFICATE_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CERTIFICATE_CALLS_HPP

#include <boost/graph/dfvs/detail/base/soundness.hpp>
#include <boost/graph/dfvs/detail/certificate/certifier.hpp>
#include <boost/graph/dfvs/detail/certificate/exact_weights.hpp>
#include <boost/graph/dfvs/detail/frontend/solver_calls.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// No minimum set holds an element that outweighs `set`, so the tree may take
// such a weight for less. Else a weight of 1e30 would round the others to zero.
template <class Weight>
Weight largest_useful_weight(
    const std::vector<Weight>& weights, const flag_list& set)
{
    long double total = 0;
    for (element_id e : members_of(set))
        total += static_cast<long double>(weights[e]);
    int exponent = 0;
    std::frexp(total, &exponent);
    const Weight largest = (std::numeric_limits<Weight>::max)();
    return std::is_integral<Weight>::value
            || exponent >= std::numeric_limits<Weight>::max_exponent
        ? largest
        : static_cast<Weight>(std::ldexp(1.0L, exponent));
}

template <class Weight, class Import, class WeightMap>
feedback_set_result<Weight> certify_import(Import& import,
    const WeightMap& weight, const flag_list& removable, flag_list set,
    stop_signal& stop, std::ostream& out)
{
    std::vector<Weight> weights;
    for (element_id e = 0; e < import.size(); ++e)
        weights.push_back(adl::read(weight, import[e]));
    const bool has_set = import.find_cycle(removable).empty();
    const element_list members = members_of(set);
    refuse_if(has_set
            && (!import.find_cycle(set).empty()
                || std::any_of(members.begin(), members.end(),
                    [&](element_id e) { return !removable[e]; })),
        "dfvs: the set leaves a cycle, or holds a protected element");

    weight_scale<Weight> scale;

    const Weight largest = dfvs_detail::largest_useful_weight(weights, set);
    for (element_id e = 0; e < import.size(); ++e)
    {
        weight_scale<Weight>().add(weights[e], false); // refuses a bad one
        scale.add((std::min)(weights[e], largest), removable[e] != 0);
    }

    auto g
        = import.release(scale.costs([](const flag_list&) { return false; }));
    exact_weights exact = dfvs_detail::exactly(weights);
    const cost_type cost = has_set ? g.cost(members) : 0;
    merge_parallel_arcs(g, exact, set);
    const cost_type bound
        = certifier(g, std::move(exact)).write(set, stop, out);

    feedback_set_result<Weight> result;
    if (!has_set)
        return result;
    check_soundness(bound <= cost);
    result.status = bound == cost ? feedback_set_status::optimal
                                  : feedback_set_status::feasible;
    result.cost = scale.weight_of(members);
    result.lower_bound = bound == cost ? result.cost : scale.bound_of(bound);
    return result;
}

template <class Elements, class... Arguments>
auto certify_set(std::ostream& out, Arguments&&... arguments)
{
    auto call = dfvs_detail::sort_search<role::set>(
        only_directed<Elements>(), std::forward<Arguments>(arguments)...);
    const feedback_set_options& options
        = dfvs_detail::argument<role::options>(call);
    // The model has no way to say that a cycle may stay.
    refuse_if(options.allow_protected_cycles,
        "dfvs: there is no certificate with allow_protected_cycles");
    auto visitor
        = dfvs_detail::argument<role::visitor, default_feedback_set_visitor>(
            call);
    stop_signal stop(
        options.time_limit,
        [&visitor] { return static_cast<bool>(visitor.should_stop()); },
        options.work_limit);
    using weight = weight_of<decltype(call)>;
    return dfvs_detail::with_import<feedback_set_result<weight>,
        std::true_type>(call,
        [&](auto& import)
        {
            return dfvs_detail::certify_import<weight>(import, call.weight(),
                dfvs_detail::removable_flags(import, call.removable()),
                dfvs_detail::flags_of_set(import, call), stop, out);
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CERTIFICATE_CALLS_HPP
