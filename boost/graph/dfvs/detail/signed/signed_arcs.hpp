// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A signed graph whose elements stand in the middle of the caller's arcs. It is
// several times as large as the caller's, so the steps that every set takes
// leave the middles out.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_ARCS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_ARCS_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/negative_cycle_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The doubled rows of the arcs' ends, and after them of the `middles`, which
// are flagged in `removed`. The other removed arcs are left out.
inline adjacency without_middles(const signed_digraph& g,
    const flag_list& removed, const element_list& middles = {})
{
    const literal first_end = literal_of(g.middle_count());
    const vertex_list place = positions_in(middles, g.middle_count());
    adjacency rows;
    const auto push_heads = [&](literal middle)
    {
        for (literal head : g.out()[middle])
            rows.push(head - first_end);
    };
    for (literal end = first_end; end < g.size(); ++end, rows.close_row())
        for (literal middle : g.out()[end])
            if (!removed[variable_of(middle)])
                push_heads(middle);
            else if (place[variable_of(middle)] != no_vertex)
                rows.push(g.size() - first_end
                    + with_sign_of(middle, place[variable_of(middle)]));
    for (element_id arc : middles)
        for (literal middle : {literal_of(arc), negated(literal_of(arc))})
        {
            push_heads(middle);
            rows.close_row();
        }
    return rows;
}

// The caller's arcs without their signs.
inline arc_digraph unsigned_arcs(const signed_digraph& g)
{
    const vertex_id arcs = g.middle_count();
    adjacency rows;
    for (vertex_id v = arcs; v < g.element_count(); ++v)
        rows.add_row(g.out()[literal_of(v)],
            [&](literal middle)
            { return variable_of(g.out()[middle].front()) - arcs; });
    return {std::move(rows), {g.costs().begin(), g.costs().begin() + arcs}};
}

// See problem::restore_unneeded().
inline bool restore_signed_arcs(const signed_digraph& g, flag_list& removed,
    const element_list& candidates, work_budget& budget)
{
    const vertex_id ends = g.element_count() - g.middle_count();
    const signed_digraph smaller(without_middles(g, removed, candidates),
        cost_list(ends + candidates.size()));
    vertex_list middles = consecutive_ids(candidates.size(), ends);
    flag_list absent = flags_of(middles, smaller.element_count());
    const bool done
        = restore_quickly(smaller, absent, std::move(middles), budget);
    for (vertex_id i = 0; i < candidates.size(); ++i)
        removed[candidates[i]] = absent[ends + i];
    return done;
}

// The arcs of each strong component that holds a negative cycle.
inline std::vector<element_list> unbalanced_arcs(const signed_digraph& g)
{
    const component_labels labels
        = label_unbalanced(without_middles(g, flag_list(g.middle_count())));
    const auto label = [&](const adjacency& rows, element_id arc)
    {
        return labels
            .of[rows[literal_of(arc)].front() - literal_of(g.middle_count())];
    };
    std::vector<element_list> lists(labels.count);
    for (element_id arc = 0; arc < g.middle_count(); ++arc)
        if (label(g.in(), arc) != no_vertex
            && label(g.in(), arc) == label(g.out(), arc))
            lists[label(g.in(), arc)].push_back(arc);
    remove_erase_if(
        lists, [](const element_list& arcs) { return arcs.empty(); });
    return lists;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_ARCS_HPP
