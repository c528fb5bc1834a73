// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The functions for negative cycles against brute force, with weights,
// protection, self-loops and parallel arcs.

#include "support/signed_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

using namespace test;
namespace bgl = boost::graph;

namespace
{

struct regulation
{
    std::size_t number;
    edge_sign sign;
};

using network = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::directedS, boost::no_property, regulation>;

std::size_t number_of(const network&, std::size_t v) { return v; }
std::size_t number_of(const network& g, network::edge_descriptor e)
{
    return g[e].number;
}

// solve, approximate, list and check call the four functions of one family.
template <class Element, class Solve, class Approximate, class List,
    class Check>
void compare_with_brute_force(
    Solve solve, Approximate approximate, List list, Check check)
{
    const bool of_arcs = !std::is_integral<Element>::value;
    random_source random(1);
    int infeasible = 0, with_several = 0;
    for (unsigned i = 0; i < 1500; ++i)
    {
        const vertex_id size = 1 + random.below(of_arcs ? 6 : 9);
        const signed_graph plain(random,
            random_graph(random, size, random.below(of_arcs ? 12 : 3 * size), 0,
                i % 2 == 0));
        network g(size);
        for (std::size_t arc = 0; arc < plain.arcs.size(); ++arc)
            add_edge(plain.arcs[arc].first, plain.arcs[arc].second,
                {arc, plain.signs[arc]}, g);
        const auto sign = get(&regulation::sign, g);
        const dfvs::cost_list costs
            = random_costs(random, of_arcs ? plain.arcs.size() : size,
                i % 5 == 0 ? 0 : 1, 1 + i % 4, i % 3 == 0 ? 30 : 0);
        const auto weight = boost::make_function_property_map<Element>(
            [&](Element e) { return costs[number_of(g, e)]; });
        const auto removable = bgl::only_removing(
            boost::make_function_property_map<Element>([&](Element e)
                { return costs[number_of(g, e)] != protected_cost; }));
        const auto bits = [&](const auto& elements)
        {
            bit_set set = 0;
            for (Element e : elements)
                set |= bit(number_of(g, e));
            return set;
        };
        const auto leaves_cycle = [&](bit_set set) {
            return plain.has_negative_cycle(
                of_arcs ? 0 : set, of_arcs ? set : 0);
        };

        BOOST_TEST_CONTEXT("graph " << i << ": " << plain)
        {
            std::vector<Element> set, near, cycle;
            BOOST_REQUIRE_EQUAL(check(g, sign, set, std::back_inserter(cycle)),
                !leaves_cycle(0));
            BOOST_REQUIRE_EQUAL(leaves_cycle(~bits(cycle)), leaves_cycle(0));

            const optima best = plain.best_sets(costs, of_arcs);
            const auto result = solve(g, sign, bgl::weighted_by(weight),
                removable, std::back_inserter(set));
            BOOST_REQUIRE(result.status
                == (best.sets.empty() ? bgl::feedback_set_status::infeasible
                                      : bgl::feedback_set_status::optimal));
            if (best.sets.empty())
            {
                ++infeasible;
                continue;
            }
            BOOST_REQUIRE_EQUAL(result.cost, best.cost);
            BOOST_REQUIRE(std::binary_search(
                best.sets.begin(), best.sets.end(), bits(set)));
            BOOST_REQUIRE(check(g, sign, set));

            BOOST_REQUIRE_LE(approximate(g, sign, bgl::weighted_by(weight),
                                 removable, std::back_inserter(near))
                                 .lower_bound,
                best.cost);
            BOOST_REQUIRE(!leaves_cycle(bits(near)));

            std::vector<bit_set> listed;
            BOOST_REQUIRE(list(g, sign, bgl::weighted_by(weight), removable,
                [&](const auto& each) {
                    listed.push_back(bits(each));
                }).listed_all);
            std::sort(listed.begin(), listed.end());
            BOOST_REQUIRE(listed == best.sets);
            with_several += listed.size() > 1;
        }
    }
    BOOST_TEST(infeasible > 20);
    BOOST_TEST(with_several > 100);
}

} // namespace

BOOST_AUTO_TEST_CASE(vertex_sets)
{
    compare_with_brute_force<network::vertex_descriptor>([](const auto&... a)
        { return bgl::minimum_negative_feedback_vertex_set(a...); },
        [](const auto&... a)
        { return bgl::approximate_negative_feedback_vertex_set(a...); },
        [](const auto&... a)
        { return bgl::for_each_minimum_negative_feedback_vertex_set(a...); },
        [](const auto&... a)
        { return bgl::is_negative_feedback_vertex_set(a...); });
}

BOOST_AUTO_TEST_CASE(arc_sets)
{
    compare_with_brute_force<network::edge_descriptor>([](const auto&... a)
        { return bgl::minimum_negative_feedback_arc_set(a...); },
        [](const auto&... a)
        { return bgl::approximate_negative_feedback_arc_set(a...); },
        [](const auto&... a)
        { return bgl::for_each_minimum_negative_feedback_arc_set(a...); },
        [](const auto&... a)
        { return bgl::is_negative_feedback_arc_set(a...); });
}

BOOST_AUTO_TEST_CASE(a_large_network_has_a_set_when_it_is_stopped)
{
    random_source random(2);
    const signed_graph plain(random, random_graph(random, 5000, 15000));
    network g(plain.size);
    for (std::size_t arc = 0; arc < plain.arcs.size(); ++arc)
        add_edge(plain.arcs[arc].first, plain.arcs[arc].second,
            {arc, plain.signs[arc]}, g);
    bgl::feedback_set_options options;
    options.time_limit = std::chrono::milliseconds(50);
    options.threads = 2;
    std::vector<std::size_t> set;
    const auto result = bgl::minimum_negative_feedback_vertex_set(
        g, get(&regulation::sign, g), std::back_inserter(set), options);
    BOOST_TEST((result.status == bgl::feedback_set_status::feasible));
    BOOST_TEST(bgl::is_negative_feedback_vertex_set(
        g, get(&regulation::sign, g), set));
}
