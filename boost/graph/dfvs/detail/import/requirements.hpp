// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the public functions ask of a caller's types, with readable messages.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_REQUIREMENTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_REQUIREMENTS_HPP

#include <boost/graph/dfvs/default_maps.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/mp11/algorithm.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{

// Its header is slow to compile, and a caller who passes one has included it.
template <class T, class Tag, class Base>
struct bgl_named_params;

namespace graph
{
namespace dfvs_detail
{

template <class Graph>
using vertex_of = typename graph_traits<Graph>::vertex_descriptor;
template <class Graph>
using edge_of = typename graph_traits<Graph>::edge_descriptor;
template <class Elements, class Graph>
using element_of = mp11::mp_if<typename Elements::are_vertices,
    vertex_of<Graph>, edge_of<Graph>>;

inline void refuse_if(bool wrong, const char* message)
{
    if (wrong)
        BOOST_THROW_EXCEPTION(std::invalid_argument(message));
}

namespace adl
{
// ADL does not find the get() of a pointer.
using boost::get;

template <class Map, class Key>
auto read(const Map& map, const Key& key)
    -> std::decay_t<decltype(get(map, key))>
{
    return get(map, key);
}

// That get() takes a signed key, which draws a warning.
template <class T, class Key,
    std::enable_if_t<
        std::is_arithmetic<T>::value && std::is_integral<Key>::value, int> = 0>
std::remove_cv_t<T> read(T* const& map, const Key& key)
{
    return map[key];
}
} // namespace adl

template <class Map, class Key>
using read_result = decltype(adl::read(
    std::declval<const Map&>(), std::declval<const Key&>()));

// Most of Boost's maps accept any key in get(), and fail only inside it.
template <class Reference, class Map>
std::true_type reads_by_subscript(const put_get_helper<Reference, Map>*);
std::false_type reads_by_subscript(...);

template <class Map, class Key>
using subscript_result
    = decltype(std::declval<const Map&>()[std::declval<const Key&>()]);

// The value of Map at Key, or void if it cannot be read there.
template <class Map, class Key>
using map_value = std::conditional_t<decltype(dfvs_detail::reads_by_subscript(
                                         std::declval<const Map*>()))::value
        && !mp11::mp_valid<subscript_result, Map, Key>::value,
    void, mp11::mp_eval_or<void, read_result, Map, Key>>;

template <class Graph>
using has_directions
    = std::is_convertible<typename graph_traits<Graph>::directed_category,
        directed_tag>;

// Each check is a constant whose `value` says whether it passed. Callers
// dispatch on that, so the assertion is the only error a user sees.
template <class Graph>
struct check_graph
{
    using category = typename graph_traits<Graph>::traversal_category;
    static constexpr bool value
        = std::is_convertible<category, vertex_list_graph_tag>::value
        && std::is_convertible<category, incidence_graph_tag>::value;
    static_assert(value,
        "dfvs: the graph must be a VertexListGraph and an IncidenceGraph");
};

template <class Graph>
struct check_directed
{
    static constexpr bool value = has_directions<Graph>::value;
    static_assert(value,
        "dfvs: the graph must be directed for the bounded search, important "
        "cuts and orders; an undirected one can go to "
        "minimum_feedback_vertex_set or minimum_feedback_arc_set");
};

template <class IndexMap, class Graph>
struct check_index_map
{
    static constexpr bool value = std::is_same<IndexMap, no_index_map>::value
        || std::is_integral<map_value<IndexMap, vertex_of<Graph>>>::value;
    static_assert(value, "dfvs: the index map must map vertices to integers");
};

template <class T>
using is_named_parameter
    = mp11::mp_similar<T, bgl_named_params<void, void, void>>;

template <class Arguments>
struct check_unnamed
{
    static constexpr bool value
        = mp11::mp_none_of<Arguments, is_named_parameter>::value;
    static_assert(value,
        "dfvs: named parameters such as weight_map(w) are not taken; pass "
        "weighted_by(w) before the output");
};

template <class WeightMap, class Key>
struct check_weight_map
{
    static constexpr bool value
        = std::is_arithmetic<map_value<WeightMap, Key>>::value
        && !std::is_same<map_value<WeightMap, Key>, bool>::value;
    static_assert(value,
        "dfvs: the weight map must map vertices (edges, for an arc set) to "
        "integers or floating-point numbers; for a map to bool that says what "
        "may be removed, pass only_removing(map)");
};

template <class RemovableMap, class Key>
struct check_removable_map
{
    static constexpr bool value
        = std::is_constructible<bool, map_value<RemovableMap, Key>>::value;
    static_assert(value,
        "dfvs: the removable map must map vertices (edges, for an arc set) to "
        "bool");
};

template <class OutputIterator, class Element>
using write_result = decltype(*std::declval<OutputIterator&>()++
    = std::declval<const Element&>());

template <class OutputIterator, class Element>
struct check_output
{
    static constexpr bool value
        = mp11::mp_valid<write_result, OutputIterator, Element>::value;
    static_assert(value,
        "dfvs: the output must be an iterator that takes vertex descriptors "
        "(edge descriptors, for an arc set), such as std::back_inserter(set)");
};

template <class Function, class... Items>
using call_result
    = decltype(std::declval<Function&>()(std::declval<const Items&>()...));

template <class Function, class... Items>
struct check_function
{
    static constexpr bool value
        = mp11::mp_valid<call_result, Function, Items...>::value;
    static_assert(value,
        "dfvs: for_each_ needs a function such as [](const auto& set) {}, and "
        "explain_ one such as [](auto element, const auto& cycle) {}");
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_REQUIREMENTS_HPP
