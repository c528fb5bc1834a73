// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes a feedback arc set inclusion-minimal: the two steps of
// restore_quickly().

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_MINIMAL_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_MINIMAL_SET_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// One depth-first search follows each candidate, and so restores it, unless its
// head leads back to the search path. No back arc is ever met, so what is kept
// stays acyclic; and each arc that is refused closes a cycle with the path.
//
// Returns the candidates that were not tried before the budget ran out.
inline element_list restore_by_search(const arc_digraph& g, flag_list& removed,
    const element_list& candidates, work_budget& budget)
{
    // A root has no unvisited ancestors to mark if they all come before it.
    adjacency kept = without_arcs(g.out(), removed);
    const vertex_list roots = topological_order(kept, flag_list(g.size()));
    const vertex_list spine = longest_path(kept, roots);
    kept = kept.transposed();
    budget.spend(8 * work_type{g.arc_count()});

    search_path path(g.out(), kept, budget);
    for (vertex_id v : spine)
        path.push(v);
    const auto visit = [&](vertex_id v)
    {
        if (path[v] == search_path::state::unvisited)
            path.push(v);
    };
    flag_list untried = flags_of(candidates, g.arc_count());
    path.search(roots, visit,
        [&](element_id arc)
        {
            if (std::exchange(untried[arc], 0) != 0)
                removed[arc] = path.closes_cycle(g.head(arc));
            if (!removed[arc])
                visit(g.head(arc));
        });
    return those_of(candidates, [&](element_id arc) { return untried[arc]; });
}

// Tries the candidates from the last to the first. Each gets a vertex in its
// middle, so that the method for vertex sets applies.
inline bool restore_unneeded(const arc_digraph& g, flag_list& removed,
    const element_list& candidates, work_budget& budget)
{
    if (candidates.empty())
        return true;
    const auto size = static_cast<vertex_id>(g.size() + candidates.size());
    const digraph partly_subdivided(
        adjacency::from_arcs(size,
            [&](auto add)
            {
                for (element_id arc = 0; arc < g.arc_count(); ++arc)
                    if (!removed[arc])
                        add(g.tail(arc), g.head(arc));
                for (vertex_id i = 0; i < candidates.size(); ++i)
                {
                    add(g.tail(candidates[i]), g.size() + i);
                    add(g.size() + i, g.head(candidates[i]));
                }
            }),
        cost_list(size));
    vertex_list middles = consecutive_ids(candidates.size(), g.size());
    flag_list absent = flags_of(middles, size);
    const bool done = restore_unneeded(
        partly_subdivided, absent, std::move(middles), budget);
    for (vertex_id i = 0; i < candidates.size(); ++i)
        removed[candidates[i]] = absent[g.size() + i];
    return done;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_MINIMAL_SET_HPP
