// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The greedy sets, against brute force.

#include "support/multigraph.hpp"
#include "support/undirected_graphs.hpp"

#include <boost/graph/greedy_feedback_set.hpp>
#include <boost/graph/is_feedback_set.hpp>
#include <boost/test/unit_test.hpp>

using namespace test;
namespace bg = boost::graph;

namespace
{

template <class Direction>
using graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction,
    boost::no_property, std::size_t>;

template <class Graph>
std::size_t place_of(const Graph&, std::size_t vertex)
{
    return vertex;
}

template <class Graph>
std::size_t place_of(const Graph& g, typename Graph::edge_descriptor e)
{
    return g[e];
}

// greedy(g, arguments...) must give a minimal set where there is one, and on
// the whole one that is nearly as cheap as can be.
template <class Graph, class Element, class Greedy, class Breaks>
void check_greedy(Greedy greedy, Breaks breaks)
{
    random_source random(1);
    cost_type total = 0, least_total = 0;
    int infeasible = 0;
    for (int i = 0; i < 600; ++i)
    {
        const small_graph plain = random_graph(random, 7, 12);
        Graph g(plain.size);
        for (const auto& arc : plain.arcs)
            add_edge(arc.first, arc.second, num_edges(g), g);
        const dfvs::cost_list costs = random_costs(random,
            std::is_integral<Element>::value ? plain.size : plain.arcs.size(),
            0, 9, i % 2 == 0 ? 0 : 25);
        const auto weight = boost::make_function_property_map<Element>(
            [&](Element e) { return costs[place_of(g, e)]; });
        const auto removable = boost::make_function_property_map<Element>(
            [&](Element e) { return get(weight, e) != protected_cost; });

        std::vector<Element> found;
        const auto result = greedy(g, bg::weighted_by(weight),
            bg::only_removing(removable), std::back_inserter(found));
        const optima best = brute_force(
            costs, [&](bit_set set) { return breaks(plain, set); });
        if (best.sets.empty())
        {
            BOOST_REQUIRE(result.status == bg::feedback_set_status::infeasible
                && found.empty());
            ++infeasible;
            continue;
        }

        bit_set set = 0;
        cost_type cost = 0;
        for (const Element& e : found)
        {
            BOOST_REQUIRE(get(removable, e));
            set |= bit(place_of(g, e));
            cost += get(weight, e);
        }
        BOOST_REQUIRE(breaks(plain, set));
        for (const Element& e : found)
            BOOST_REQUIRE(!breaks(plain, set & ~bit(place_of(g, e))));
        BOOST_REQUIRE_EQUAL(result.cost, cost);
        BOOST_REQUIRE_EQUAL(result.status,
            cost == 0 ? bg::feedback_set_status::optimal
                      : bg::feedback_set_status::feasible);
        total += cost;
        least_total += best.cost;
    }
    BOOST_TEST(infeasible > 10);
    BOOST_TEST(total < least_total + least_total / 10);
}

const auto greedy_vertices = [](const auto& g, auto... arguments)
{ return bg::greedy_feedback_vertex_set(g, arguments...); };
const auto greedy_arcs = [](const auto& g, auto... arguments)
{ return bg::greedy_feedback_arc_set(g, arguments...); };

} // namespace

BOOST_AUTO_TEST_CASE(directed_sets_are_minimal_and_good)
{
    using directed = graph<boost::directedS>;
    check_greedy<directed, std::size_t>(greedy_vertices,
        [](const small_graph& g, bit_set set) { return is_acyclic(g, set); });
    check_greedy<directed, directed::edge_descriptor>(greedy_arcs,
        [](const small_graph& g, bit_set set)
        { return is_acyclic(g, 0, set); });
}

BOOST_AUTO_TEST_CASE(undirected_sets_are_minimal_and_good)
{
    using undirected = graph<boost::undirectedS>;
    check_greedy<undirected, std::size_t>(greedy_vertices,
        [](const small_graph& g, bit_set set) { return is_forest(g, set); });
    check_greedy<undirected, undirected::edge_descriptor>(greedy_arcs,
        [](const small_graph& g, bit_set set) { return is_forest(g, 0, set); });
}

// Large graphs are made minimal in another way.
BOOST_AUTO_TEST_CASE(a_large_graph_gets_the_same_set_each_time)
{
    const multigraph g = hard_graph(1, 20000);
    std::vector<std::size_t> vertices, again;
    bg::greedy_feedback_vertex_set(g, std::back_inserter(vertices));
    bg::greedy_feedback_vertex_set(
        g, get(boost::vertex_index, g), std::back_inserter(again));
    BOOST_TEST(bg::is_feedback_vertex_set(g, vertices));
    BOOST_TEST(vertices == again);

    std::vector<edge> arcs;
    bg::greedy_feedback_arc_set(g, std::back_inserter(arcs));
    BOOST_TEST(bg::is_feedback_arc_set(g, arcs));
    arcs.pop_back();
    BOOST_TEST(!bg::is_feedback_arc_set(g, arcs));
}

BOOST_AUTO_TEST_CASE(an_empty_graph_needs_nothing)
{
    std::size_t* const no_vertices = nullptr;
    edge* const no_arcs = nullptr;
    BOOST_TEST(greedy_vertices(multigraph(), no_vertices).status
        == bg::feedback_set_status::optimal);
    BOOST_TEST(greedy_arcs(multigraph(), no_arcs).status
        == bg::feedback_set_status::optimal);
}
