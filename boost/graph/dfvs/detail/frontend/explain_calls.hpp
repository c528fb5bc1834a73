// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of the explain_ functions.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_EXPLAIN_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_EXPLAIN_CALLS_HPP

#include <boost/graph/dfvs/detail/base/private_cycles.hpp>
#include <boost/graph/dfvs/detail/frontend/call_support.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class... Arguments>
void explain_set(Arguments&&... arguments)
{
    auto call
        = dfvs_detail::sort_arguments<mp11::mp_list<role::set, role::output>>(
            std::forward<Arguments>(arguments)...);
    using element = typename decltype(call)::element;
    dfvs_detail::with_import<void, takes_sets<decltype(call), element>>(call,
        [&](const auto& import)
        {
            auto f = dfvs_detail::argument<role::output>(call);
            const element_list set
                = import.ids_of(dfvs_detail::argument<role::set>(call), call.g);
            const flag_list removed = flags_of(set, import.size());
            refuse_if(
                import.form().is_signed && !import.find_cycle(removed).empty(),
                "dfvs: the set leaves a negative cycle");
            private_cycles cycles(import.arcs(), import.form(), removed);
            for (element_id e : set)
                if (!dfvs_detail::wants_more(f, import[e],
                        dfvs_detail::elements_of(import, cycles.through(e))))
                    return;
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_EXPLAIN_CALLS_HPP
