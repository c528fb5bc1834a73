// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Asks whether a few vertices break every cycle, and watches the search.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bounded_feedback_set.hpp>

#include <iostream>
#include <iterator>
#include <vector>

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;

struct tracer : boost::graph::default_bounded_search_visitor
{
    void branch_vertex(graph::vertex_descriptor v)
    {
        std::cout << "  put " << v << " last\n";
    }

    void take_cut(const std::vector<graph::edge_descriptor>& cut)
    {
        for (const auto& e : cut)
            std::cout << "  cut " << e << '\n';
    }
};

int main()
{
    // Three vertices, with arcs both ways between every two.
    graph g;
    for (int u = 0; u < 3; ++u)
        for (int v = 0; v < 3; ++v)
            if (u != v)
                add_edge(u, v, g);

    std::vector<graph::vertex_descriptor> set;
    for (std::size_t k : {1, 2})
    {
        const bool found = boost::graph::bounded_feedback_vertex_set(
            g, k, std::back_inserter(set));
        std::cout << "k = " << k << (found ? ": yes\n" : ": no\n");
    }

    // The vertex set is the hint for an arc set.
    std::vector<graph::edge_descriptor> arcs;
    const auto status = boost::graph::bounded_feedback_arc_set(
        g, set, 3, std::back_inserter(arcs), tracer());
    if (status == boost::graph::bounded_search_status::found)
        std::cout << arcs.size() << " arcs\n";
}
