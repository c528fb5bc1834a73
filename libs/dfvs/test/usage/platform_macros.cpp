// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A program that includes Qt, Windows, X11, termios or Apple headers first.
// They make macros of ordinary words; Qt's `emit` even compiles, to nothing.

#ifdef _WIN32
#include <windows.h>
#else
#include <X11/Xlib.h>
#include <termios.h>

// As in windows.h.
#define near
#define far
#define small char
#define interface struct
#define pascal
#define IN
#define OUT
#define OPTIONAL
#endif

// As in Qt.
#define emit
#define signals public
#define slots
#define forever for (;;)
// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration
#define foreach(variable, container) for (variable : (container))

#include <boost/graph/adjacency_list.hpp>

// As in windows.h without NOMINMAX, and in Apple's AssertMacros.h. Not all of
// Boost and the standard library survives these, so what we use comes first.
#ifdef DEPENDENCIES
#include DEPENDENCIES
#undef min
#undef max
#define min(a, b) macro_of_windows
#define max(a, b) macro_of_windows
#define check(assertion) macro_of_apple
#define verify(assertion) macro_of_apple
#define require(assertion, label) macro_of_apple
#endif

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/explain_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_certificate.hpp>
#include <boost/graph/feedback_set_order.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/greedy_feedback_set.hpp>
#include <boost/graph/important_cuts.hpp>
#include <boost/graph/is_feedback_set.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/graph/successor_graph.hpp>

#include <cstdio>
#include <sstream>

// The portability check says which it expects.
#if defined(WITH_THREADS)                                                      \
    && WITH_THREADS != defined(BOOST_GRAPH_DFVS_HAS_THREADS)
#error "threads were not detected rightly"
#endif

namespace bg = boost::graph;

// Prints sets that must not depend on the compiler or its library.
template <class Direction>
bool solves(std::size_t size)
{
    boost::adjacency_list<boost::vecS, boost::vecS, Direction> g;
    for (std::size_t i = 0; i < 11 * size / 2; ++i)
        add_edge(i % size, (i * i * 7 + i / size * 11 + 1) % (size + 1), g);
    std::vector<float> weights;
    for (std::size_t v = 0; v <= size; ++v)
        weights.push_back(1.5F + static_cast<float>(v % 3));

    std::vector<std::size_t> vertices, greedy;
    std::vector<typename decltype(g)::edge_descriptor> arcs, greedy_arcs;
    bg::approximate_feedback_vertex_set(
        g, bg::weighted_by(weights.data()), std::back_inserter(vertices));
    bg::approximate_feedback_arc_set(g, std::back_inserter(arcs));
    bg::greedy_feedback_vertex_set(g, std::back_inserter(greedy));
    bg::greedy_feedback_arc_set(g, std::back_inserter(greedy_arcs));
    for (const auto& set : {vertices, greedy})
        for (std::size_t v : set)
            std::printf("%d\n", static_cast<int>(v));
    for (const auto& set : {arcs, greedy_arcs})
        for (const auto& e : set)
            std::printf("%d %d\n", static_cast<int>(source(e, g)),
                static_cast<int>(target(e, g)));
    return bg::is_feedback_vertex_set(g, vertices)
        && bg::is_feedback_arc_set(g, arcs);
}

bool solves_a_triangle()
{
    boost::adjacency_list<> g;
    for (std::size_t v = 0; v < 3; ++v)
        add_edge(v, (v + 1) % 3, g);
    const short weights[] = {3, 2, 4};
    bg::feedback_set_options options;
    options.threads = 2;
    std::vector<std::size_t> set, order;
    bg::minimum_feedback_vertex_set(
        g, bg::weighted_by(weights), std::back_inserter(set), options);
    bg::feedback_vertex_set_order(g, set, std::back_inserter(order));
    std::ostringstream proof;
    const auto negative
        = boost::make_static_property_map<decltype(g)::edge_descriptor>(
            bg::edge_sign::negative);
    const auto ignore = [](const auto&) {};
    return set.size() == 1 && set[0] == 1 && order.size() == 2
        && bg::for_each_minimum_feedback_vertex_set(g, ignore).listed_all
        && bg::certify_feedback_vertex_set(
               g, proof, bg::weighted_by(weights), set)
               .lower_bound
        == 2
        && bg::for_each_minimum_negative_feedback_vertex_set(
               g, negative, ignore)
               .cost
        == 1
        && bg::for_each_minimum_negative_feedback_arc_set(g, negative, ignore)
               .cost
        == 1
        && bg::for_each_important_cut(g, set, order, 1, ignore)
        && bg::bounded_feedback_vertex_set(g, 1, std::back_inserter(set));
}

bool explains_a_ring()
{
    const std::size_t all[] = {0, 1}, next[2][1] = {{1}, {0}};
    const auto g = bg::make_successor_graph(
        all, [&](std::size_t v) -> auto& { return next[v]; });
    bg::feedback_set_options options;
    options.allow_protected_cycles = true;
    std::vector<std::pair<std::size_t, std::size_t>> cut;
    bg::greedy_feedback_arc_set(g, std::back_inserter(cut), options);
    std::size_t length = 0;
    bg::explain_feedback_arc_set(
        g, cut, [&](auto, const auto& cycle) { length += cycle.size(); });
    return length == 2 && bg::is_feedback_arc_set(g, cut, options);
}

int main()
try
{
    return solves_a_triangle() && explains_a_ring()
            && solves<boost::directedS>(40) && solves<boost::undirectedS>(40)
        ? 0
        : 1;
}
catch (const std::exception&)
{
    return 1;
}
