// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of feedback_vertex_set_order and feedback_arc_set_order.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP

#include <boost/graph/dfvs/detail/base/earliest_order.hpp>
#include <boost/graph/dfvs/detail/base/remainder.hpp>
#include <boost/graph/dfvs/detail/frontend/call_support.hpp>

#include <boost/graph/exception.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Elements, class Graph, class... Arguments>
void order_without(const Graph& g, Arguments&&... arguments)
{
    auto call
        = dfvs_detail::sort_arguments<mp11::mp_list<role::set, role::output>>(
            only_directed<Elements>(), g,
            std::forward<Arguments>(arguments)...);
    dfvs_detail::with_import<void,
        check_output<argument_type<role::output, decltype(call)>,
            vertex_of<Graph>>>(call,
        [&](const auto& import)
        {
            const std::size_t size = import.arcs().size();
            const flag_list removed = dfvs_detail::flags_of_set(import, call);
            vertex_list order = earliest_order(
                remainder_of(import.arcs(), import.form(), removed),
                consecutive_ids(size));
            if (order.size() < size)
                BOOST_THROW_EXCEPTION(not_a_dag());
            if (import.form().of_vertices)
                remove_erase_if(order, [&](vertex_id v) { return removed[v]; });
            dfvs_detail::write_out(import.numbering(), order,
                dfvs_detail::argument<role::output>(call));
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_ORDER_CALLS_HPP
