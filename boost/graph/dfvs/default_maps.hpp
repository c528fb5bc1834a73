// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The maps that a call uses for those it leaves out, and the wrappers that say
// what a map is for.

#ifndef BOOST_GRAPH_DFVS_DEFAULT_MAPS_HPP
#define BOOST_GRAPH_DFVS_DEFAULT_MAPS_HPP

#include <cstddef>

namespace boost
{
namespace graph
{

// The library numbers the vertices itself.
struct no_index_map
{
};

// Every vertex or edge weighs 1.
struct unit_weight_map
{
    template <class Key>
    friend std::size_t get(unit_weight_map, const Key&)
    {
        return 1;
    }
};

// Every vertex or edge may be removed.
struct all_removable_map
{
    template <class Key>
    friend bool get(all_removable_map, const Key&)
    {
        return true;
    }
};

namespace dfvs_detail
{

// What an argument is for.
namespace role
{
struct index;
struct weight;
struct removable;
struct earlier;
} // namespace role

template <class Role, class Value>
struct wrapper
{
    Value value;
};

} // namespace dfvs_detail

// `map` gives the weight of each element.
template <class Map>
dfvs_detail::wrapper<dfvs_detail::role::weight, Map> weighted_by(Map map)
{
    return {map};
}

// Only the elements that `map` takes to true may be removed.
template <class Map>
dfvs_detail::wrapper<dfvs_detail::role::removable, Map> only_removing(Map map)
{
    return {map};
}

// `map` is the vertex index map.
template <class Map>
dfvs_detail::wrapper<dfvs_detail::role::index, Map> numbered_by(Map map)
{
    return {map};
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DEFAULT_MAPS_HPP
