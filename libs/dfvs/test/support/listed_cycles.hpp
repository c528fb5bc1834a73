// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Every cycle of a small graph, and that graph as a caller would hold it.

#ifndef BOOST_GRAPH_DFVS_TEST_SUPPORT_LISTED_CYCLES_HPP
#define BOOST_GRAPH_DFVS_TEST_SUPPORT_LISTED_CYCLES_HPP

#include "small_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace test
{

// The vertices of a cycle, and the arc that leaves each.
struct listed_cycle
{
    vertex_list vertices;
    vertex_list arcs;
};

// Each cycle from each of its vertices on, and both ways round if undirected.
inline std::vector<listed_cycle> all_cycles(const small_graph& g, bool directed)
{
    std::vector<listed_cycle> cycles, paths;
    for (vertex_id v = 0; v < g.size; ++v)
        paths.push_back({{v}, {}});
    while (!paths.empty())
    {
        const listed_cycle path = paths.back();
        paths.pop_back();
        for (vertex_id arc = 0; arc < g.arcs.size(); ++arc)
        {
            auto [tail, head] = g.arcs[arc];
            if (!directed && head == path.vertices.back())
                std::swap(tail, head);
            if (tail != path.vertices.back() || (bits_of(path.arcs) & bit(arc)))
                continue;
            listed_cycle longer = path;
            longer.arcs.push_back(arc);
            if (head == path.vertices.front())
                cycles.push_back(longer);
            longer.vertices.push_back(head);
            if (!(bits_of(path.vertices) & bit(head)))
                paths.push_back(longer);
        }
    }
    return cycles;
}

// One kind of problem on a small graph. Elements are known by their numbers.
template <class Direction, bool OfArcs>
struct posed
{
    static constexpr bool of_arcs = OfArcs;
    static constexpr bool directed = Direction::is_directed;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction,
        boost::no_property, std::size_t>;
    using edge = typename graph::edge_descriptor;
    using element = std::conditional_t<OfArcs, edge, std::size_t>;

    explicit posed(const small_graph& plain)
        : g(plain.size)
        , cycles(all_cycles(plain, directed))
    {
        for (std::size_t i = 0; i < plain.arcs.size(); ++i)
            add_edge(plain.arcs[i].first, plain.arcs[i].second, i, g);
        if constexpr (OfArcs)
        {
            elements.resize(plain.arcs.size());
            for (const edge& e : boost::make_iterator_range(edges(g)))
                elements[g[e]] = e;
        }
        else
            elements.assign(vertices(g).first, vertices(g).second);
    }

    std::size_t number(std::size_t v) const { return v; }
    std::size_t number(const edge& e) const { return g[e]; }

    template <class Range>
    vertex_list numbers(const Range& range) const
    {
        vertex_list list;
        for (const element& e : range)
            list.push_back(static_cast<vertex_id>(number(e)));
        return list;
    }

    std::vector<element> members(bit_set set) const
    {
        std::vector<element> list;
        for (std::size_t i = 0; i < elements.size(); ++i)
            if (set & bit(i))
                list.push_back(elements[i]);
        return list;
    }

    static const vertex_list& elements_of(const listed_cycle& cycle)
    {
        return OfArcs ? cycle.arcs : cycle.vertices;
    }

    bool is_cycle(const vertex_list& list) const
    {
        return std::any_of(cycles.begin(), cycles.end(),
            [&](const listed_cycle& c) { return elements_of(c) == list; });
    }

    graph g;
    std::vector<listed_cycle> cycles;
    std::vector<element> elements;
};

using unsigned_kinds
    = std::tuple<posed<boost::directedS, false>, posed<boost::directedS, true>,
        posed<boost::undirectedS, false>, posed<boost::undirectedS, true>>;

} // namespace test

#endif // BOOST_GRAPH_DFVS_TEST_SUPPORT_LISTED_CYCLES_HPP
