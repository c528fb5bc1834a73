// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An inclusion-minimal set of a signed graph, in about linear time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_FIRST_SET_HPP

#include <boost/graph/dfvs/detail/search/minimal/first_set.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/negative_cycle_search.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/parity_path.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The two steps of restore_quickly().
inline vertex_list restore_by_search(const signed_digraph& g,
    flag_list& removed, const vertex_list& candidates, work_budget& budget)
{
    return parity_path(g, removed, budget).restore(candidates);
}

inline bool restore_unneeded(const signed_digraph& g, flag_list& removed,
    const vertex_list& candidates, work_budget& budget)
{
    return negative_cycle_search(g).restore_unneeded(
        removed, candidates, budget);
}

// Keeps the vertices with the fewest paths through them for their cost first,
// where a short search shows that they can stay.
inline flag_list greedy_signed_set(
    const signed_digraph& g, const work_budget& budget)
{
    const work_type short_search = 200;
    flag_list removed = g.removable_flags();
    const vertex_list order = sorted_by(members_of(removed),
        [&](vertex_id v)
        {
            const double paths = 1.0 * g.in().degree(literal_of(v))
                * g.out().degree(literal_of(v));
            return static_cast<double>(g.cost(v)) / (1 + paths);
        });
    work_budget all = budget.apart();
    negative_cycle_search(g).restore_unneeded(
        removed, order, all, short_search);
    return finish_first_set(g, std::move(removed), g.volume(), budget);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_SIGNED_FIRST_SET_HPP
