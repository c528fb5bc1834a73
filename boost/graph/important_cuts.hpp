// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The important cuts between two sets of vertices of a directed graph.
//
//     boost::graph::for_each_important_cut(g, sources, sinks, 3,
//         [](const auto& edges) { use(edges); return true; });
//
// A cut is a set of edges that meets every path from a source to a sink. It is
// important if it is inclusion-minimal, and no cut of at most its size leaves a
// strict superset of the vertices reachable from the sources.

#ifndef BOOST_GRAPH_IMPORTANT_CUTS_HPP
#define BOOST_GRAPH_IMPORTANT_CUTS_HPP

#include <boost/graph/dfvs/bounded_search.hpp>
#include <boost/graph/dfvs/default_maps.hpp>
#include <boost/graph/dfvs/detail/frontend/bounded_calls.hpp>

namespace boost
{
namespace graph
{

// Called as (g, [numbered_by(index),] sources, sinks, k, f [, visitor]). Calls
// f(range of edges) once for each important cut of at most k edges, until f
// returns false; it may also return nothing. Returns whether f was called. With
// a visitor it returns a bounded_search_status, since should_stop(), the only
// event here, may end the listing.
//
// There are at most 4^k such cuts; O(4^k k (n + m)) time. Throws
// std::invalid_argument if the sources and the sinks overlap or are not in the
// graph, or if the index map is not one-to-one.
template <class Graph, class... Arguments>
auto for_each_important_cut(const Graph& g, Arguments&&... arguments)
{
    using namespace dfvs_detail;
    auto call = dfvs_detail::sort_arguments<
        mp11::mp_list<role::set, role::sinks, role::limit, role::output>,
        role::visitor>(only_directed<arc_elements>(), g,
        std::forward<Arguments>(arguments)...);
    return dfvs_detail::with_bounded_search<takes_sets<decltype(call)>>(call,
        [&](const auto& import, const bounded_search_events& events)
        {
            auto f = dfvs_detail::argument<role::output>(call);
            const auto pass_on = [&](const vertex_list& arcs) {
                return dfvs_detail::wants_more(
                    f, dfvs_detail::elements_of(import, arcs));
            };
            return list_important_cuts(import.arcs(),
                dfvs_detail::vertices_in<role::set>(import, call),
                dfvs_detail::vertices_in<role::sinks>(import, call),
                dfvs_detail::limit_of(call), events, pass_on);
        });
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_IMPORTANT_CUTS_HPP
