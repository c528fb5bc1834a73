// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A user's program: both kinds of call, on a stock graph and on a user's own.

#include "../../support/user_graph.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/important_cuts.hpp>

#include <iostream>

std::size_t arcs_to_cut_on_a_dial();

template <class Graph>
bool needs(const Graph& g, std::size_t k)
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> set;
    const auto out = std::back_inserter(set);
    return boost::graph::minimum_feedback_vertex_set(g, out).cost == k
        && boost::graph::bounded_feedback_vertex_set(g, k, out)
        && !boost::graph::bounded_feedback_vertex_set(g, k - 1, out);
}

int main()
try
{
    boost::adjacency_list<> ring;
    for (std::size_t v = 0; v < 5; ++v)
        add_edge(v, (v + 1) % 5, ring);
    const bool right = needs(ring, 1) && needs(clockwork::dial{4}, 3)
        && arcs_to_cut_on_a_dial() == 4;
    std::cout << (right ? "solved\n" : "wrong\n");
    return right ? 0 : 1;
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
