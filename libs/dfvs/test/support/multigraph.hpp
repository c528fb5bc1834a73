// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Small graphs as a caller would hold them.

#ifndef BOOST_GRAPH_DFVS_TEST_SUPPORT_MULTIGRAPH_HPP
#define BOOST_GRAPH_DFVS_TEST_SUPPORT_MULTIGRAPH_HPP

#include "small_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/property_map/function_property_map.hpp>

namespace test
{

// An edge's bundle is its place in small_graph::arcs.
using multigraph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, std::size_t>;
using edge = multigraph::edge_descriptor;

inline multigraph to_multigraph(const small_graph& plain)
{
    multigraph g(plain.size);
    for (std::size_t i = 0; i < plain.arcs.size(); ++i)
        add_edge(plain.arcs[i].first, plain.arcs[i].second, i, g);
    return g;
}

// Too dense for the reductions, so the engines have to work.
inline multigraph hard_graph(
    std::uint64_t seed, vertex_id size = 60, unsigned two_way_percent = 0)
{
    random_source random(seed);
    return to_multigraph(
        random_graph(random, size, 6 * size, two_way_percent, false));
}

inline std::size_t number_of(const multigraph&, std::size_t vertex)
{
    return vertex;
}
inline std::size_t number_of(const multigraph& g, edge e) { return g[e]; }

template <class Range>
bit_set bits_of(const multigraph& g, const Range& elements)
{
    bit_set set = 0;
    for (const auto& element : elements)
        set |= bit(number_of(g, element));
    return set;
}

// A property map that gives an element the value f(its number).
template <class Element, class Function>
auto by_number(const multigraph& g, Function f)
{
    return boost::make_function_property_map<Element>(
        [&g, f](Element element) { return f(number_of(g, element)); });
}

} // namespace test

#endif // BOOST_GRAPH_DFVS_TEST_SUPPORT_MULTIGRAPH_HPP
