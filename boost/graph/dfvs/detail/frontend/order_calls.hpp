// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of feedback_vertex_set_order and feedback_arc_set_order.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP

#include <boost/graph/dfvs/detail/base/earliest_order.hpp>
#include <boost/graph/dfvs/detail/frontend/call_support.hpp>

#include <boost/graph/exception.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The vertices of a subgraph in topological order, the lowest first.
inline vertex_list lowest_first_order(const graph_part& rest)
{
    vertex_list order
        = earliest_order(rest.rows, consecutive_ids(rest.rows.size()));
    if (order.size() < rest.rows.size())
        BOOST_THROW_EXCEPTION(not_a_dag());
    return translate(std::move(order), rest.parent);
}

template <class Elements, class Graph, class IndexMap, class Range,
    class OutputIterator>
void order_without(
    const Graph& g, IndexMap index, const Range& set, OutputIterator out)
{
    dfvs_detail::with_import<void,
        check_output<OutputIterator, vertex_of<Graph>>>(
        only_directed<Elements>(), g, index,
        [&](const auto& import)
        {
            const adjacency& arcs = import.arcs();
            const flag_list removed
                = dfvs_detail::flags_of_range(import, g, set);
            const graph_part rest = Elements::are_vertices::value
                ? without_vertices(arcs, removed)
                : graph_part{
                    without_arcs(arcs, removed), consecutive_ids(arcs.size())};
            for (vertex_id v : lowest_first_order(rest))
                *out++ = import.numbering()[v];
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP
