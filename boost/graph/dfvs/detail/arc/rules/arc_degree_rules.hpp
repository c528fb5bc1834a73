// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Arc rules for a vertex with at most one arc on one of its sides.
//
// With no arc in, a vertex can come first in the order. With one arc in, every
// cycle through the vertex uses that arc, which so does the job of any arc out.
// Both hold the other way round too.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_DEGREE_RULES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_DEGREE_RULES_HPP

#include <boost/graph/dfvs/detail/arc/rules/arc_reduction.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Merging a vertex moves its arcs. Along a chain that could happen to the same
// arcs again and again, so long lists wait until the short ones are done.
constexpr vertex_id short_arc_list = 16;

// `only` is the one arc with the end `end` at v.
inline bool reduce_behind_arc(
    arc_reduction& r, vertex_id v, arc_end end, element_id only)
{
    BOOST_ASSERT(r.degree(v, end) == 1 && r.vertex(only, end) == v);
    cost_type behind = 0;
    r.for_each_arc(v, other_end(end),
        [&](element_id a) { behind = joint_cost(behind, r.cost(a)); });

    // If the arcs behind it cost no more together, `only` can stay. Then v can
    // be next to its neighbour in the order, and the two act as one vertex.
    if (behind <= r.cost(only))
    {
        const vertex_id neighbour = r.vertex(only, other_end(end));
        if (end == at_head)
            r.log.place_after(v, neighbour);
        else
            r.log.place_before(v, neighbour);
        r.move_arcs(v, other_end(end), neighbour);
        r.erase(v);
        return true;
    }

    // An arc behind it that costs no less can stay.
    bool changed = false;
    r.for_each_arc(v, other_end(end),
        [&](element_id a)
        {
            if (r.cost(a) >= r.cost(only) && r.cost(a) != protected_cost)
            {
                r.set_cost(a, protected_cost);
                changed = true;
            }
        });
    return changed;
}

template <vertex_id LongestList>
bool reduce_by_arc_degree(arc_reduction& r, vertex_id v)
{
    if (r.degree(v, at_head) == 0 || r.degree(v, at_tail) == 0)
    {
        if (r.degree(v, at_head) == 0)
            r.log.place_first(v);
        else
            r.log.place_last(v);
        r.erase(v);
        return true;
    }
    // Between two arcs, the dearer is tried first, since it can always stay.
    std::array<element_id, 2> only{{no_vertex, no_vertex}};
    for (arc_end end : {at_tail, at_head})
        if (r.degree(v, end) == 1 && r.degree(v, other_end(end)) <= LongestList)
            r.for_each_arc(v, end, [&](element_id a) { only[end] = a; });
    const bool use_head = only[at_tail] == no_vertex
        || (only[at_head] != no_vertex
            && r.cost(only[at_head]) >= r.cost(only[at_tail]));
    const arc_end end = use_head ? at_head : at_tail;
    return only[end] != no_vertex && reduce_behind_arc(r, v, end, only[end]);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_DEGREE_RULES_HPP
