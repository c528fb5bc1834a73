// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Sorts out the arguments of every public function. After the graph they are
//
//     maps..., operands... [, options] [, visitor]
//
// where the operands are those that the function always has, such as its
// output. Each argument gets a role, by which it is then fetched.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ARGUMENTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ARGUMENTS_HPP

#include <boost/graph/dfvs/detail/frontend/map_roles.hpp>

#include <tuple>

namespace boost
{
namespace graph
{

// Its header brings in the clock, and a caller who passes one has included it.
struct feedback_set_options;

namespace dfvs_detail
{

namespace role
{
struct set;
struct sinks;
struct limit;
struct output; // an iterator or a function
struct options;
struct visitor;
} // namespace role

// Stands for an argument that the caller left out.
struct absent
{
};

template <class T>
using is_options = std::is_convertible<T, const feedback_set_options&>;

template <class T>
using should_stop_result = decltype(std::declval<T&>().should_stop());

// The types of the arguments that come before the options and the visitor.
template <class... Arguments>
struct leading
{
    using all = mp11::mp_list<
        std::remove_cv_t<std::remove_reference_t<Arguments>>...>;
    static constexpr bool ends_with_visitor = mp11::mp_valid<should_stop_result,
        mp11::mp_back<mp11::mp_push_front<all, absent>>>::value;
    static constexpr std::size_t count
        = mp11::mp_find_if<all, is_options>::value
        - (ends_with_visitor && !mp11::mp_any_of<all, is_options>::value);

    // The last is number 1.
    template <std::size_t Place>
    using from_end
        = mp11::mp_at_c<mp11::mp_push_front<all, absent, absent, absent>,
            3 + count - Place>;
};

template <class T>
using role_after_operands
    = mp11::mp_if<is_options<T>, role::options, role::visitor>;

template <class Map>
Map unwrapped(Map map)
{
    return map;
}

template <class Role, class Value>
Value unwrapped(wrapper<Role, Value> wrapped)
{
    return wrapped.value;
}

// The argument that has `Role`, as it was passed, or else an `Otherwise`.
template <class Role, class Otherwise = absent, class Call,
    std::enable_if_t<Call::template has<Role>::value, int> = 0>
decltype(auto) argument(const Call& call)
{
    return std::get<mp11::mp_find<typename Call::roles, Role>::value>(
        std::move(call.arguments));
}

template <class Role, class Otherwise = absent, class Call,
    std::enable_if_t<!Call::template has<Role>::value, int> = 0>
Otherwise argument(const Call&)
{
    return {};
}

template <class Role, class Call>
using argument_type = std::decay_t<decltype(dfvs_detail::argument<Role>(
    std::declval<const Call&>()))>;

// One call of a function that removes `Elements`. `Operands` lists the roles
// that it needs, in order, and `Optional` those that it takes besides. This
// refers to the arguments, and must not outlive the call.
template <class Elements, class Graph, class Operands, class Optional,
    class... Arguments>
struct sorted_call
{
    using element = element_of<Elements, Graph>;
    using types = mp11::mp_list<std::decay_t<Arguments>...>;
    static constexpr std::size_t end = leading<Arguments...>::count;
    static_assert(end >= mp11::mp_size<Operands>::value,
        "dfvs: an argument is missing, such as the set or the output");

    using given_maps = mp11::mp_apply<map_roles,
        mp11::mp_push_front<
            mp11::mp_take_c<types, end - mp11::mp_size<Operands>::value>, Graph,
            element, mp11::mp_contains<Optional, role::weight>>>;
    using roles = mp11::mp_append<given_maps, Operands,
        mp11::mp_transform<role_after_operands, mp11::mp_drop_c<types, end>>>;
    using accepted = mp11::mp_append<Operands, Optional>;
    template <class Role>
    using has = mp11::mp_contains<roles, Role>;

    auto index() const { return map<role::index, no_index_map>(); }
    auto weight() const { return map<role::weight, unit_weight_map>(); }
    auto removable() const { return map<role::removable, all_removable_map>(); }

    template <class Role, class Otherwise>
    auto map() const
    {
        return dfvs_detail::unwrapped(
            dfvs_detail::argument<Role, Otherwise>(*this));
    }

    Elements elements;
    const Graph& g;
    mutable std::tuple<Arguments&&...> arguments;
};

template <class Operands, class... Optional, class Elements, class Graph,
    class... Arguments>
sorted_call<Elements, Graph, Operands, mp11::mp_list<role::index, Optional...>,
    Arguments...>
sort_arguments(Elements elements, const Graph& g, Arguments&&... arguments)
{
    return {elements, g,
        std::tuple<Arguments&&...>(std::forward<Arguments>(arguments)...)};
}

// A search's parameters that were left out hold options too.
template <class Call,
    class Roles = mp11::mp_remove<typename Call::roles, role::unused>,
    class Single = mp11::mp_remove<Roles, role::options>>
struct check_roles
{
    static constexpr bool settled
        = !mp11::mp_contains<Roles, role::index_or_weight>::value;
    static_assert(settled,
        "dfvs: a bare map from vertices to integers may hold weights or "
        "indices, so pass it as weighted_by(map) or as numbered_by(map)");

    static constexpr bool value = settled
        && std::is_same<Single, mp11::mp_unique<Single>>::value
        && mp11::mp_empty<
            mp11::mp_set_difference<Roles, typename Call::accepted>>::value;
    static_assert(!settled || value,
        "dfvs: two arguments are for the same thing, or this function has no "
        "use for one; say what each map is for with weighted_by, "
        "only_removing or numbered_by");
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ARGUMENTS_HPP
