// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds the elements of an earlier set in today's graph. Its items are only
// compared, and never looked up in the caller's graph or maps, since they may
// be gone.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_EARLIER_ELEMENTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_EARLIER_ELEMENTS_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>
#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/import/vertex_numbering.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Key, class Item>
table_for<Key> table_of(const std::vector<Item>& items)
{
    table_for<Key> table;
    for (vertex_id i = 0; i < items.size(); ++i)
        table.add(items[i], i);
    return table;
}

template <class Item, class Graph>
using is_pair_of_ends
    = std::is_convertible<Item, std::pair<vertex_of<Graph>, vertex_of<Graph>>>;

// A descriptor, or what the descriptors convert to.
template <class Import, class Graph, class Item,
    std::enable_if_t<!is_pair_of_ends<Item, Graph>::value, int> = 0>
element_list earlier_elements(
    const Import& import, const Graph&, const std::vector<Item>& items)
{
    using element = typename Import::element;
    const auto table = table_of<
        mp11::mp_if<std::is_convertible<Item, element>, element, Item>>(items);
    return ids_where(import.size(),
        [&](element_id id) { return table.find(import[id]) != no_vertex; });
}

// An edge's two ends, which outlast its descriptor when a graph is built anew.
template <class Import, class Graph, class Item,
    std::enable_if_t<is_pair_of_ends<Item, Graph>::value, int> = 0>
element_list earlier_elements(
    const Import& import, const Graph& g, const std::vector<Item>& items)
{
    const auto table
        = table_of<std::pair<vertex_of<Graph>, vertex_of<Graph>>>(items);
    return ids_where(import.size(),
        [&](element_id id)
        {
            const auto tail = source(import[id], g),
                       head = target(import[id], g);
            return table.find({tail, head}) != no_vertex
                || (!has_directions<Graph>::value
                    && table.find({head, tail}) != no_vertex);
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_EARLIER_ELEMENTS_HPP
