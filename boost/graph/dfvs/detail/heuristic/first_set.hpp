// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// An inclusion-minimal feedback set in linear time, of no particular quality.
//
// Search depth first, and remove any vertex that has an arc to the search path
// instead of entering it. What is kept has no back arc, and each removed vertex
// closes a cycle with its kept ancestors.

#ifndef BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_FIRST_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_FIRST_SET_HPP

#include <boost/graph/dfvs/detail/graph/minimal_set.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Boost's search would have to hear of the refusal through its terminator,
// after the vertex is already grey; and this stack is a fifth of the size.
inline flag_list refuse_back_arcs(const digraph& g)
{
    flag_list removed(g.size()), seen(g.size()), on_path(g.size());
    arc_list path; // vertices, each with its next arc
    const auto visit = [&](vertex_id v)
    {
        if (std::exchange(seen[v], 1))
            return;
        on_path[v] = 1;
        removed[v] = g.removable(v)
            && std::any_of(g.out(v).begin(), g.out(v).end(),
                [&](vertex_id w) { return on_path[w]; });
        if (removed[v])
            on_path[v] = 0;
        else
            path.emplace_back(v, g.out().first_arc(v));
    };

    // From the back, where a subdivided graph has its protected vertices.
    for (vertex_id root = g.size(); root-- > 0;)
        for (visit(root); !path.empty();)
        {
            const vertex_id v = path.back().first;
            if (path.back().second != g.out().first_arc(v + 1))
                visit(g.out().head(path.back().second++));
            else
            {
                on_path[v] = 0;
                path.pop_back();
            }
        }
    return removed;
}

// `g` must have a feedback set.
inline flag_list first_set(const digraph& g)
{
    flag_list removed = refuse_back_arcs(g);
    if (is_acyclic_without(g.out(), removed))
        return removed;

    // A protected vertex closed a cycle, and could not be refused.
    for (vertex_id v = 0; v < g.size(); ++v)
        removed[v] = g.removable(v);
    stop_signal never;
    work_budget budget(never);
    make_minimal(g, removed, budget);
    return removed;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_HEURISTIC_FIRST_SET_HPP
