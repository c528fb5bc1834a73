// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Rules that read one vertex's degrees (Levy and Low, 1988).
//
// A vertex with no arc in, or none out, is on no one-way cycle. If all cycles
// through v arrive from, or all leave to, one vertex that costs no more, that
// vertex does v's job and v can stay.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_DEGREE_RULES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_DEGREE_RULES_HPP

#include <boost/graph/dfvs/detail/vertex/rules/reduction.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Keeping a vertex copies its arcs. Along a chain that could happen to the same
// arcs again and again, so long lists wait until the short ones are done.
constexpr vertex_id short_list = 16;

// Removing one arc reads the lists at both of its ends.
constexpr vertex_id longest_list_to_edit = 64;

inline bool drop_dead_end_arcs(reduction& r, vertex_id v)
{
    for (side s : {outgoing, incoming})
    {
        if (r.graph.degree(v, s) == 0 || r.graph.degree(v, opposite(s)) != 0)
            continue;
        // A hub's list is left to the next pass over the strong components.
        bool dropped = false;
        for (vertex_id w : r.copy_neighbours(v, s))
            if (r.graph.degree(w, opposite(s)) <= longest_list_to_edit
                && r.graph.degree(v, s) <= longest_list_to_edit)
            {
                r.remove_link(v, s, w);
                dropped = true;
            }
        return dropped;
    }
    return false;
}

template <vertex_id LongestList>
bool reduce_by_degree(reduction& r, vertex_id v)
{
    const vertex_id edges = r.graph.degree(v, two_way);

    if (edges != 0 && !r.removable(v))
    {
        for (vertex_id w : r.neighbours(v, two_way))
            r.take(w);
        return true;
    }
    for (side s : {outgoing, incoming})
    {
        const vertex_id ways = edges + r.graph.degree(v, s);
        if (ways == 0
            || (ways == 1
                && (edges == 1 || r.graph.degree(v, opposite(s)) <= LongestList)
                && r.costs[r.neighbours(v, edges == 1 ? two_way : s).front()]
                    <= r.costs[v]))
        {
            r.keep(v);
            return true;
        }
    }
    return r.graph.degree(v, outgoing) + r.graph.degree(v, incoming)
        <= longest_list_to_edit
        && drop_dead_end_arcs(r, v);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_DEGREE_RULES_HPP
