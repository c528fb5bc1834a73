// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What each of a call's maps is for. That follows from its wrapper, its type or
// its place, and never from its values.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_MAP_ROLES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_MAP_ROLES_HPP

#include <boost/graph/dfvs/detail/import/requirements.hpp>

#include <boost/graph/properties.hpp>
#include <boost/mp11/algorithm.hpp>

namespace boost
{

template <class Property, class Vertex>
struct vec_adj_list_vertex_id_map;
template <class Graph, class Descriptor, class Index>
struct grid_graph_index_map;

namespace detail
{
template <class Vertex, class EdgeIndex>
struct csr_edge_index_map;
template <class PropertyMap>
struct reverse_graph_edge_property_map;
} // namespace detail

namespace graph
{
namespace dfvs_detail
{

namespace role
{
struct index_or_weight;
struct unused;
} // namespace role

// The maps of interior properties have the property's tag in their type.
template <class Map, class Tag>
struct names_tag : std::false_type
{
};

template <template <class...> class Map, class... Parameters, class Tag>
struct names_tag<Map<Parameters...>, Tag>
    : mp11::mp_any<std::is_same<Parameters, Tag>...>
{
};

// The role of a wrapper or of a map type that has only one use, or else void.
// No function needs an edge index, but one must not pass for weights.
template <class Map>
struct declared_role
{
    using type = mp11::mp_cond<std::is_same<Map, no_index_map>, role::index,
        names_tag<Map, vertex_index_t>, role::index,
        mp11::mp_similar<Map, identity_property_map>, role::index,
        mp11::mp_similar<Map, vec_adj_list_vertex_id_map<void, void>>,
        role::index, std::is_same<Map, unit_weight_map>, role::weight,
        names_tag<Map, edge_weight_t>, role::weight,
        std::is_same<Map, all_removable_map>, role::removable,
        names_tag<Map, edge_index_t>, role::unused,
        mp11::mp_similar<Map, boost::detail::csr_edge_index_map<void, void>>,
        role::unused, std::true_type, void>;
};

template <class Role, class Value>
struct declared_role<wrapper<Role, Value>>
{
    using type = Role;
};

template <class Graph, class Key, class Index>
struct declared_role<grid_graph_index_map<Graph, Key, Index>>
{
    using type = mp11::mp_if<std::is_same<Key, vertex_of<Graph>>, role::index,
        role::unused>;
};

template <class Map>
struct declared_role<boost::detail::reverse_graph_edge_property_map<Map>>
    : declared_role<Map>
{
};

template <class Map, class Key, class Value = map_value<Map, Key>>
using has_integers = mp11::mp_bool<std::is_integral<Value>::value
    && !std::is_same<Value, bool>::value>;

// Do not ask if the vertices are void*: such an adjacency_list may lack an
// index, and then the question does not compile.
template <class Graph, class Map>
struct is_result_of_get_index
    : std::is_same<Map,
          mp11::mp_eval_or<void, read_result, vertex_index_t, Graph>>
{
};

template <class Graph, class Element, class Map,
    class Declared = typename declared_role<Map>::type>
struct role_by_type
{
    using type = Declared;
};

// A map of the elements holds weights, unless it might number the vertices too.
// One that cannot read them is an index only if it looks like the graph's own.
template <class Graph, class Element, class Map>
struct role_by_type<Graph, Element, Map, void>
{
    using vertex = vertex_of<Graph>;
    using misfit = std::is_void<map_value<Map, Element>>;
    using type = mp11::mp_cond<
        mp11::mp_and<misfit, mp11::mp_not<std::is_same<vertex, void*>>,
            is_result_of_get_index<Graph, Map>>,
        role::index,
        mp11::mp_eval_if_not<
            mp11::mp_or<misfit, std::is_convertible<Element, vertex>>,
            std::false_type, has_integers, Map, vertex>,
        role::index_or_weight, std::true_type, role::weight>;
};

// Beside an index such a map can only hold weights, and the other way round.
template <class Roles, class HasIndex = mp11::mp_contains<Roles, role::index>>
using by_elimination = mp11::mp_replace<Roles, role::index_or_weight,
    mp11::mp_cond<HasIndex, role::weight,
        mp11::mp_contains<Roles, role::weight>, role::index, std::true_type,
        role::index_or_weight>>;

template <class Map>
using is_wrapper = mp11::mp_similar<Map, wrapper<void, void>>;

template <class Graph, class Element, class... Maps>
using roles_by_type = by_elimination<
    mp11::mp_list<typename role_by_type<Graph, Element, Maps>::type...>>;

// Three bare maps go by their places. For a function without weights, a bare
// map is the index.
template <class Graph, class Element, class TakesWeights, class... Maps>
using map_roles = mp11::mp_eval_if_c<!TakesWeights::value
        || (sizeof...(Maps) == 3 && !mp11::mp_any<is_wrapper<Maps>...>::value),
    mp11::mp_if<TakesWeights,
        mp11::mp_list<role::index, role::weight, role::removable>,
        mp11::mp_list<mp11::mp_if<is_wrapper<Maps>,
            typename declared_role<Maps>::type, role::index>...>>,
    roles_by_type, Graph, Element, Maps...>;

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_MAP_ROLES_HPP
