// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Turns a greedy set of a directed graph into a minimal one, in bounded time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_FIRST_SET_HPP

#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// `volume` is the work of one pass over g.
template <class Graph>
flag_list finish_first_set(
    const Graph& g, flag_list removed, work_type volume, const work_budget& run)
{
    // Only the quadratic worst case of making a set minimal needs as many, and
    // in a small graph even that is soon over.
    const work_type most_passes = 400;
    const work_type small_volume = 20000;

    const auto restore_all = [&](work_type work)
    {
        work_budget budget = run.apart(work);
        element_list candidates = members_of(removed);
        g.sort_by_cost(candidates);
        return budget.stopped()
            || restore_quickly(g, removed, std::move(candidates), budget)
            || budget.stopped();
    };
    if (!restore_all(
            volume > small_volume ? most_passes * volume : unlimited_work))
    {
        // With next to nothing kept, a poorer set is minimal after one search.
        removed = g.removable_flags();
        restore_all(unlimited_work);
    }
    return removed;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_FIRST_SET_HPP
