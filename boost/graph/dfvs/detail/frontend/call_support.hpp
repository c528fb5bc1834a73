// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What every public function does first: check the caller's types and import
// the graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CALL_SUPPORT_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CALL_SUPPORT_HPP

#include <boost/graph/dfvs/detail/frontend/arguments.hpp>
#include <boost/graph/dfvs/detail/import/imported_graph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Result, class Call, class Use>
Result import_if(std::true_type /*valid*/, const Call& call, Use use)
{
    auto import = call.elements.read(call.g, call.index());
    return use(import);
}

// An assertion has fired, and the rest of the call would add pages of errors.
template <class Result, class Call, class Use>
Result import_if(std::false_type /*valid*/, const Call&, Use)
{
    return Result();
}

// Returns use(import), if the graph, the maps and `CheckOutput` pass. Only the
// first check that fails is reported.
template <class Result, class CheckOutput, class Call, class Use>
Result with_import(const Call& call, Use use)
{
    using graph_type = std::decay_t<decltype(call.g)>;
    using element = typename Call::element;
    using valid = mp11::mp_and<check_graph<graph_type>,
        typename decltype(call.elements)::template check<graph_type>,
        check_unnamed<typename Call::types>, check_roles<Call>,
        check_index_map<decltype(call.index()), graph_type>,
        check_weight_map<decltype(call.weight()), element>,
        check_removable_map<decltype(call.removable()), element>, CheckOutput>;
    return dfvs_detail::import_if<Result>(mp11::mp_to_bool<valid>(), call, use);
}

template <class Call>
using writes_elements
    = check_output<argument_type<role::output, Call>, typename Call::element>;

template <class Call, class... Before>
using takes_sets = check_function<argument_type<role::output, Call>, Before...,
    std::vector<typename Call::element>>;

// The weight type of a result. A wrong map gets one too, so that the call
// reaches its assertion.
template <class Call,
    class Value = map_value<decltype(std::declval<Call>().weight()),
        typename Call::element>>
using weight_of = mp11::mp_if<std::is_arithmetic<Value>, Value, int>;

template <class Import, class Call>
flag_list flags_of_set(const Import& import, const Call& call)
{
    return flags_of(
        import.ids_of(dfvs_detail::argument<role::set>(call), call.g),
        import.size());
}

template <class Import, class OutputIterator>
void write_out(
    const Import& import, const element_list& ids, OutputIterator out)
{
    for (element_id id : ids)
        *out++ = import[id];
}

template <class Import>
void write_out(const Import&, const element_list&, absent)
{
}

template <class Import, class RemovableMap>
flag_list removable_flags(const Import& import, const RemovableMap& removable)
{
    flag_list flags(import.size());
    for (element_id id = 0; id < flags.size(); ++id)
        flags[id] = static_cast<bool>(adl::read(removable, import[id]));
    return flags;
}

// Calls f(import) if the options allow protected cycles. Without options f is
// not compiled, and what it needs may be undeclared: options.hpp brings that.
template <class Import, class Function, class Options = feedback_set_options>
void if_cycles_may_stay(
    const mp11::mp_identity_t<Options>& options, Import& import, Function f)
{
    // Beside a negative cycle that stays, it is NP-complete to tell whether an
    // element is on another.
    refuse_if(options.allow_protected_cycles && import.form().is_signed,
        "dfvs: allow_protected_cycles is not for negative cycles");
    if (options.allow_protected_cycles)
        f(import);
}

template <class Import, class Function>
void if_cycles_may_stay(absent, Import&, Function)
{
}

template <class Import, class WeightMap>
auto cycle_test(const Import& import, const WeightMap&)
{
    return [&import](const flag_list& removed)
    { return import.find_cycle(removed).empty(); };
}

// Unit weights need none, and it is slow to compile.
template <class Import>
std::nullptr_t cycle_test(const Import&, unit_weight_map)
{
    return nullptr;
}

// Reads the maps into `scale`, and uses up the import's arcs for its graph.
// Contraction comes first, since the scale protects elements of its own accord.
template <class Import, class Call, class Scale>
auto with_costs(Import& import, const Call& call, Scale& scale)
{
    const auto weight = call.weight();
    const auto removable = call.removable();
    dfvs_detail::if_cycles_may_stay(dfvs_detail::argument<role::options>(call),
        import,
        [&](auto& same)
        { same.contract(dfvs_detail::removable_flags(same, removable)); });
    for (element_id id = 0; id < import.size(); ++id)
        scale.add(adl::read(weight, import[id]),
            static_cast<bool>(adl::read(removable, import[id])));
    return import.release(scale.costs(dfvs_detail::cycle_test(import, weight)));
}

// Calls the caller's function with one item of a listing, and returns whether
// it wants more. One that returns nothing wants them all.
template <class Function, class... Item>
auto wants_more(Function& f, const Item&... item)
    -> std::enable_if_t<std::is_void<decltype(f(item...))>::value, bool>
{
    f(item...);
    return true;
}

template <class Function, class... Item>
auto wants_more(Function& f, const Item&... item)
    -> decltype(static_cast<bool>(f(item...)))
{
    return static_cast<bool>(f(item...));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CALL_SUPPORT_HPP
