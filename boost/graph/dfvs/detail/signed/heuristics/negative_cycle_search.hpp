// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Whether one more vertex can be kept, and with that the making of minimal
// sets.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP

#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_search.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/parity_path.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// For cycle_search, a negative cycle is a path between the nodes of a vertex.
class signed_vertices_as_elements
{
public:
    static constexpr bool elements_are_vertices = false;

    explicit signed_vertices_as_elements(const signed_digraph& g)
        : m_graph(g)
    {
    }

    const adjacency& out() const { return m_graph.out(); }
    const adjacency& in() const { return m_graph.in(); }
    element_id element(bool backward, vertex_id arc) const
    {
        return variable_of((backward ? in() : out()).head(arc));
    }
    static literal first(element_id v) { return literal_of(v); }
    static literal last(element_id v) { return negated(literal_of(v)); }

private:
    const signed_digraph& m_graph;
};

using negative_cycle_search = cycle_search<signed_vertices_as_elements>;

// Keeps, from the last to the first, each candidate that closes no negative
// cycle. One that a search of this `reach` does not decide stays removed.
inline bool restore_unneeded(const signed_digraph& g, flag_list& removed,
    const vertex_list& candidates, work_budget& budget,
    work_type reach = unlimited_work)
{
    negative_cycle_search search(g);
    for (vertex_id v : members_of(removed))
        search.set_closed(v, true);
    for (auto v = candidates.rbegin(); v != candidates.rend(); ++v)
    {
        if (budget.exhausted())
            return false;
        search.set_closed(*v, false);
        removed[*v] = search.find(*v, reach, budget) != cycle_outcome::none;
        search.set_closed(*v, removed[*v] != 0);
    }
    return true;
}

// The first step of restore_quickly().
inline vertex_list restore_by_search(const signed_digraph& g,
    flag_list& removed, const vertex_list& candidates, work_budget& budget)
{
    return parity_path(g, removed, budget).restore(candidates);
}

// Keeps the vertices with the fewest paths through them for their cost first,
// where a short search shows that they can stay.
inline flag_list first_set_of(
    const signed_digraph& g, const work_budget& budget)
{
    const work_type short_search = 100;
    flag_list removed = g.removable_flags();
    const vertex_list order = sorted_by(members_of(removed),
        [&](vertex_id v)
        {
            const double paths = 1.0 * g.in().degree(literal_of(v))
                * g.out().degree(literal_of(v));
            return static_cast<double>(g.cost(v)) / (1 + paths);
        });
    work_budget all = budget.apart();
    restore_unneeded(g, removed, order, all, short_search);
    return finish_first_set(g, std::move(removed), g.volume(), budget);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP
