// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The C++ side of overhead.py: prints the processor time and the cost of one
// call. Usage: native greedy|approximate|minimum vertex|arc < pairs of numbers

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/greedy_feedback_set.hpp>

#include <ctime>
#include <iostream>
#include <string>

int main(int argc, char** argv)
try
{
    namespace bg = boost::graph;
    if (argc != 3)
        return 2;
    const std::string goal = argv[1], elements = argv[2];

    std::vector<std::pair<std::size_t, std::size_t>> arcs;
    std::size_t size = 0;
    for (std::size_t tail = 0, head = 0; std::cin >> tail >> head;)
    {
        arcs.emplace_back(tail, head);
        size = std::max({size, tail + 1, head + 1});
    }
    using graph = boost::compressed_sparse_row_graph<>;
    const graph g(
        boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), size);

    std::vector<graph::vertex_descriptor> vertex_set;
    std::vector<graph::edge_descriptor> arc_set;
    const auto v = std::back_inserter(vertex_set);
    const auto a = std::back_inserter(arc_set);
    const bool of_arcs = elements == "arc";
    const std::clock_t start = std::clock();
    if (goal == "greedy")
        of_arcs ? bg::greedy_feedback_arc_set(g, a)
                : bg::greedy_feedback_vertex_set(g, v);
    else if (goal == "approximate")
        of_arcs ? bg::approximate_feedback_arc_set(g, a)
                : bg::approximate_feedback_vertex_set(g, v);
    else
        of_arcs ? bg::minimum_feedback_arc_set(g, a)
                : bg::minimum_feedback_vertex_set(g, v);
    std::cout << static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC
              << ' ' << vertex_set.size() + arc_set.size() << '\n';
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
