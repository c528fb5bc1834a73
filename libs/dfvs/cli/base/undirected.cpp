// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "base/undirected.hpp"

#include <boost/graph/depth_first_search.hpp>

#include <numeric>

namespace dfvs_cli
{
namespace
{

// Calls f with each edge at the event `Event` of a depth-first search.
template <class Event, class Function>
void search(const undirected_view& g, Function f)
{
    struct visitor
    {
        using event_filter [[maybe_unused]] = Event;
        void operator()(element end, const undirected_view&) { call(end); }
        Function call;
    };
    std::vector<boost::default_color_type> colours(num_vertices(g));
    boost::depth_first_search(g, boost::make_dfs_visitor(visitor{f}),
        boost::make_iterator_property_map(colours.begin(), index_map()));
}

} // namespace

undirected_view::undirected_view(const graph& g)
    : m_graph(g)
    , m_first(std::size_t{g.names.size()} + 1)
    , m_ends(2 * g.heads.size())
{
    for (const std::vector<vertex>* ends : {&g.tails, &g.heads})
        for (vertex v : *ends)
            ++m_first[v + 1];
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    element_list next = m_first;
    for (element e = 0; e < edge_count(); ++e)
    {
        m_ends[next[g.tails[e]]++] = e;
        m_ends[next[g.heads[e]]++]
            = g.tails[e] == g.heads[e] ? e : e + edge_count();
    }
}

// Robbins' theorem: if each edge points the way that a depth-first search first
// takes it, the bridges are the only edges on no directed cycle.
std::vector<vertex> bridgeless_component_numbers(const graph& g)
{
    const undirected_view view(g);
    problem oriented;
    oriented.g.names = name_table(g.names.size());
    std::vector<bool> taken(g.heads.size());
    search<boost::on_examine_edge>(view,
        [&](element end)
        {
            if (!taken[view.edge_of(end)])
                oriented.g.add_arc(source(end, view), target(end, view));
            taken[view.edge_of(end)] = true;
        });
    arrange_arcs(oriented);
    return strong_component_numbers(oriented.g);
}

} // namespace dfvs_cli
