// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// With MISUSE defined, each call must fail to compile with one readable error.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/greedy_feedback_set.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/successor_graph.hpp>

#include <string>

struct named
{
    std::string name;
    int cost = 1;
};

template <class Direction>
using graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, named>;

// Its index map has the type of any other array of integers.
struct indexed : boost::adjacency_list<>
{
    friend const int* get(boost::vertex_index_t, const indexed&)
    {
        return nullptr;
    }
};

void misuse(const graph<boost::directedS>& g, std::size_t* out)
{
    namespace bg = boost::graph;
    const auto bare = get(&named::cost, g);
    const auto cost = bg::weighted_by(bare);
    bg::minimum_feedback_vertex_set(g, cost, out);
#ifdef MISUSE
    // Says: the graph must be directed
    bg::bounded_feedback_vertex_set(graph<boost::undirectedS>(), 3, out);
    // Says: the weight map must map
    bg::minimum_feedback_vertex_set(g, get(&named::name, g), out);
    // Says: the weight map must map
    bg::minimum_feedback_arc_set(g, cost, out);
    // Says: named parameters such as
    bg::minimum_feedback_vertex_set(g, out, boost::weight_map(cost));
    // Says: named parameters such as
    bg::minimum_feedback_vertex_set(g, boost::weight_map(out), out);
    // Says: the output must be an iterator
    bg::minimum_feedback_vertex_set(g, std::vector<int>());
    // Says: the output must be an iterator
    bg::minimum_feedback_arc_set(g, out);
    // Says: the output must be an iterator
    bg::greedy_feedback_vertex_set(g, cost);
    // Says: for_each_ needs a function
    bg::for_each_minimum_feedback_vertex_set(g, out);
    // Says: two arguments are for the same thing
    bg::minimum_feedback_vertex_set(g, cost, cost, out);
    // Says: this function has no use for one
    bg::is_feedback_vertex_set(g, cost, std::vector<std::size_t>());

    // Says: so pass it as weighted_by.map. or as numbered_by.map.
    bg::minimum_feedback_vertex_set(g, bare, out);
    // Says: a bare map from vertices to integers
    bg::greedy_feedback_vertex_set(g, bare, out);
    // Says: a bare map from vertices to integers
    bg::minimum_feedback_vertex_set(g, bare, bg::only_removing(bare), out);
    const boost::adjacency_list<boost::listS, boost::listS, boost::directedS,
        named>
        cells;
    void** cell = nullptr;
    // Says: a bare map from vertices to integers
    bg::minimum_feedback_vertex_set(cells, get(&named::cost, cells), cell);
    const indexed own;
    // Says: a bare map from vertices to integers
    bg::minimum_feedback_vertex_set(own, get(boost::vertex_index, own), out);

    const std::vector<named> nodes;
    // Says: let it return a reference
    bg::make_successor_graph(nodes, [&](const named&) { return nodes; });
    const std::vector<std::vector<int>> rows(1);
    // Says: pass a range of pointers to them
    bg::make_successor_graph(
        rows, [&](const auto&) -> auto& { return nodes; },
        [&](const named&) { return rows[0]; });
#endif
}
