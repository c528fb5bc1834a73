// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes a feedback vertex set of a large graph inclusion-minimal, in one
// depth-first search.
//
// The search enters a removed vertex, and so restores it, unless the vertex
// leads back to the search path. No back arc is ever met, so what is kept stays
// acyclic; and each vertex that is refused closes a cycle with the path.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_BY_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_BY_SEARCH_HPP

#include <boost/graph/dfvs/detail/search/minimal/minimal_set.hpp>
#include <boost/graph/dfvs/detail/search/minimal/search_path.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Returns the candidates that were not tried before the budget ran out.
// `removed` is a feedback set before and after.
inline vertex_list restore_by_search(const digraph& g, flag_list& removed,
    const vertex_list& candidates, work_budget& budget)
{
    using state = search_path::state;
    search_path path(g.out(), g.in(), budget);
    for (vertex_id v : members_of(removed))
        path.set(v, state::finished);
    for (vertex_id v : candidates)
        path.set(v, state::absent);

    const auto closes_cycle = [&](vertex_id v)
    {
        budget.spend(g.out().degree(v));
        return algorithm::any_of(
            g.out(v), [&](vertex_id w) { return path.closes_cycle(w); });
    };
    const auto visit = [&](vertex_id v)
    {
        if (path[v] == state::unvisited)
            path.push(v);
        else if (path[v] == state::absent && closes_cycle(v))
            path.set(v, state::finished);
        else if (path[v] == state::absent)
        {
            // It may still lead back to itself.
            path.push(v);
            removed[v] = closes_cycle(v);
            if (removed[v])
                path.pop();
        }
    };

    // A root has no unvisited ancestors to mark if they all come before it.
    vertex_list roots = topological_order(g.out(), removed);
    for (vertex_id v : longest_path(g.out(), roots))
        path.push(v);
    roots.insert(roots.end(), candidates.begin(), candidates.end());
    budget.spend(4 * g.volume());
    path.search(roots, visit, [&](vertex_id arc) { visit(g.out().head(arc)); });
    return those_of(
        candidates, [&](vertex_id v) { return path[v] == state::absent; });
}

// The work allowed to restore_by_search(), in passes over the graph. It is
// about five times what the graphs measured need.
constexpr work_type search_path_passes = 150;

// Below this size, trying the dearest elements first gains more than it costs.
constexpr work_type least_volume_to_search = 100000;

// As restore_unneeded(), but on a large graph in any order. Both that and
// restore_by_search() must have an overload for `Graph`.
template <class Graph>
bool restore_quickly(const Graph& g, flag_list& removed,
    element_list candidates, work_budget& budget)
{
    if (g.volume() >= least_volume_to_search)
    {
        work_budget part = budget.part(search_path_passes * g.volume());
        candidates = restore_by_search(g, removed, candidates, part);
        budget.spend(part.spent());
    }
    return restore_unneeded(g, removed, std::move(candidates), budget);
}

// Turns a greedy set into a minimal one, in bounded time.
// `volume` is the work of one pass over g.
template <class Graph>
flag_list finish_first_set(
    const Graph& g, flag_list removed, work_type volume, const work_budget& run)
{
    // Only the quadratic worst case of making a set minimal needs as many, and
    // in a small graph even that is soon over.
    const work_type most_passes = 400;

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
            volume > large_volume ? most_passes * volume : unlimited_work))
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

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_BY_SEARCH_HPP
