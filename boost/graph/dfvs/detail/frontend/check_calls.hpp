// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of the is_ functions.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CHECK_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CHECK_CALLS_HPP

#include <boost/graph/dfvs/detail/frontend/call_support.hpp>

#include <boost/range/has_range_iterator.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Elements, class Graph, class... Arguments>
bool check_set(Elements elements, const Graph& g, Arguments&&... arguments)
{
    using given = leading<Arguments...>;
    using has_output
        = has_range_const_iterator<typename given::template from_end<2>>;
    using operands = mp11::mp_if<has_output,
        mp11::mp_list<role::set, role::output>, mp11::mp_list<role::set>>;
    auto call
        = dfvs_detail::sort_arguments<operands, role::removable, role::options>(
            elements, g, std::forward<Arguments>(arguments)...);
    return dfvs_detail::with_import<bool,
        mp11::mp_if<has_output, writes_elements<decltype(call)>,
            std::true_type>>(call,
        [&](const auto& import)
        {
            const flag_list removed = dfvs_detail::flags_of_set(import, call);
            element_list cycle = import.find_cycle(removed);
            dfvs_detail::if_cycles_may_stay(
                dfvs_detail::argument<role::options>(call), import,
                [&](const auto& same)
                {
                    cycle = find_removable_cycle(same.arcs(), same.form(),
                        removed,
                        dfvs_detail::removable_flags(same, call.removable()));
                });
            dfvs_detail::write_out(
                import, cycle, dfvs_detail::argument<role::output>(call));
            return cycle.empty();
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_CHECK_CALLS_HPP
