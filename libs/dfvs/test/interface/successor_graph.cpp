// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// make_successor_graph on the containers that programs have, and the other
// graphs whose parallel edges compare equal.

#include "support/undirected_graphs.hpp"

#include <boost/blank.hpp>
#include <boost/graph/explain_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_certificate.hpp>
#include <boost/graph/feedback_set_order.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/graph/successor_graph.hpp>
#include <boost/graph/vector_as_graph.hpp>
#include <boost/intrusive/slist.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/adaptor/map.hpp>
#include <boost/test/unit_test.hpp>

#include <deque>
#include <sstream>

using namespace test;
namespace bg = boost::graph;

namespace
{

// Neither these nor their lists can be copied, compared or asked for a size.
struct gate;
struct wire : boost::intrusive::slist_base_hook<>
{
    gate* to = nullptr;
    std::size_t number = 0;
};

template <class T>
using chain
    = boost::intrusive::slist<T, boost::intrusive::constant_time_size<false>>;

struct gate : boost::intrusive::slist_base_hook<>
{
    chain<wire> wires;
    std::size_t number = 0;
};

struct circuit
{
    explicit circuit(const small_graph& plain)
        : all_wires(plain.arcs.size())
        , all_gates(plain.size)
    {
        for (std::size_t v = 0; v < plain.size; ++v)
        {
            all_gates[v].number = v;
            gates.push_front(all_gates[v]);
        }
        for (std::size_t i = 0; i < plain.arcs.size(); ++i)
        {
            all_wires[i].number = i;
            all_wires[i].to = &all_gates[plain.arcs[i].second];
            all_gates[plain.arcs[i].first].wires.push_front(all_wires[i]);
        }
    }

    std::deque<wire> all_wires;
    std::deque<gate> all_gates;
    chain<gate> gates;
};

// find(weights, protection, out) must write one of the optima.
template <class Element, class Find>
std::vector<Element*> check_optimal(
    const dfvs::cost_list& costs, const optima& best, Find find)
{
    const auto weight = boost::make_function_property_map<Element*>(
        [&](Element* e) { return costs[e->number]; });
    const auto removable = boost::make_function_property_map<Element*>(
        [&](Element* e) { return costs[e->number] != protected_cost; });
    std::vector<Element*> set;
    const auto result = find(bg::weighted_by(weight),
        bg::only_removing(removable), std::back_inserter(set));
    bit_set found = 0;
    for (const Element* e : set)
        found |= bit(e->number);
    BOOST_TEST((result.status == bg::feedback_set_status::infeasible
            ? best.sets.empty()
            : std::count(best.sets.begin(), best.sets.end(), found) == 1));
    return set;
}

// Each function that takes a set of edges accepts a minimum one, and misses
// each of its edges. Returns whether two of them are equal.
template <class Graph>
bool check_sets_of_edges(const Graph& g, std::size_t least)
{
    using traits = boost::graph_traits<Graph>;
    using edge = typename traits::edge_descriptor;
    std::vector<edge> set;
    bg::minimum_feedback_arc_set(g, std::back_inserter(set));
    BOOST_TEST(set.size() == least);
    BOOST_TEST(bg::is_feedback_arc_set(g, set));
    bg::explain_feedback_arc_set(g, set,
        [](const edge& e, const auto& cycle)
        { BOOST_TEST((!cycle.empty() && cycle[0] == e)); });
    if constexpr (dfvs::has_directions<Graph>::value)
    {
        std::vector<typename traits::vertex_descriptor> order;
        bg::feedback_arc_set_order(g, set, std::back_inserter(order));
        BOOST_TEST(order.size() == num_vertices(g));
        BOOST_TEST(bg::is_negative_feedback_arc_set(g,
            boost::make_static_property_map<edge>(bg::edge_sign::both), set));
    }
    else
    {
        std::vector<edge> turned = set;
        for (edge& e : turned)
            std::swap(e.first, e.second);
        BOOST_TEST(bg::is_feedback_arc_set(g, turned));
    }
    for (std::size_t i = 0; i < set.size(); ++i)
    {
        std::vector<edge> fewer = set;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        BOOST_TEST(!bg::is_feedback_arc_set(g, fewer));
    }
    std::vector<edge> twice = set;
    twice.insert(twice.end(), set.rbegin(), set.rend());
    BOOST_TEST(bg::is_feedback_arc_set(g, twice));
    return std::adjacent_find(set.begin(), set.end()) != set.end();
}

// Its base in Boost lets vector_as_graph.hpp come after the other headers.
struct heads : std::vector<vertex_id>, boost::blank
{
};

using lists = std::vector<heads>;

struct neighbour_lists : lists, boost::blank
{
    using lists::lists;
};

} // namespace

template <>
struct boost::graph_traits<neighbour_lists> : graph_traits<lists>
{
    using directed_category = undirected_tag;
};

BOOST_AUTO_TEST_CASE(intrusive_lists_agree_with_brute_force)
{
    random_source random(31);
    for (int round = 0; round < 300; ++round)
    {
        const small_graph plain
            = random_graph(random, 1 + random.below(6), random.below(12));
        BOOST_TEST_INFO_SCOPE(plain);
        circuit own(plain);
        const auto g = bg::make_successor_graph(
            own.gates, [](gate & v) -> auto& { return v.wires; },
            [](wire& w) { return w.to; });
        BOOST_TEST(num_vertices(g) == plain.size);

        dfvs::cost_list costs = random_costs(random, plain.size, 0, 4, 10);
        check_optimal<gate>(costs, vertex_optima(plain, costs),
            [&](auto... a)
            { return bg::minimum_feedback_vertex_set(g, a...); });

        costs = random_costs(random, plain.arcs.size(), 0, 4, 10);
        const optima best = arc_optima(plain, costs);
        std::vector<wire*> cut = check_optimal<wire>(costs, best,
            [&](auto... a) { return bg::minimum_feedback_arc_set(g, a...); });
        BOOST_TEST(bg::is_feedback_arc_set(g, cut) == !best.sets.empty());
        wire foreign;
        cut.push_back(&foreign);
        BOOST_CHECK_THROW(
            bg::is_feedback_arc_set(g, cut), std::invalid_argument);
    }
}

BOOST_AUTO_TEST_CASE(names_may_be_vertices_and_ranges_temporary)
{
    using names = std::vector<std::string>;
    const std::map<std::string, names> needs
        = {{"app", {"db", "ui"}}, {"db", {"app"}}, {"ui", {"app"}}};
    const auto g = bg::make_successor_graph(needs | boost::adaptors::map_keys,
        [&](const std::string& name) { return needs.at(name); });
    names set;
    bg::minimum_feedback_vertex_set(g, std::back_inserter(set));
    BOOST_TEST(set == names{"app"});
    BOOST_TEST(out_degree("app", g) == 2U);

    const auto loose = bg::make_successor_graph(
        names{"app"}, [&](const std::string& name) -> auto& {
            return needs.at(name);
        });
    BOOST_CHECK_THROW(
        bg::is_feedback_vertex_set(loose, set), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(own_edges_that_are_alike_do_not_name_an_arc)
{
    using step = std::pair<int, char>;
    const std::vector<step> steps[] = {{{1, 'a'}}, {{1, 'a'}}};
    const auto g = bg::make_successor_graph(
        boost::irange(0, 2), [&](int v) -> auto& { return steps[v]; },
        [](step s) { return s.first; });
    BOOST_CHECK_THROW(
        bg::is_feedback_arc_set(g, steps[0]), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(parallel_edges_may_compare_equal)
{
    random_source random(31);
    int with_equals = 0, undirected_with_equals = 0;
    for (int round = 0; round < 300; ++round)
    {
        const small_graph plain
            = random_graph(random, 1 + random.below(4), random.below(12));
        BOOST_TEST_INFO_SCOPE(plain);
        lists successors(plain.size);
        neighbour_lists neighbours(plain.size);
        for (const auto& [tail, head] : plain.arcs)
        {
            successors[tail].push_back(head);
            neighbours[tail].push_back(head);
            neighbours[head].push_back(tail);
        }
        const dfvs::cost_list ones(plain.arcs.size(), 1);
        const auto least
            = static_cast<std::size_t>(arc_optima(plain, ones).cost);
        with_equals += check_sets_of_edges(successors, least);
        check_sets_of_edges(
            bg::make_successor_graph(
                boost::irange(0U, plain.size),
                [&](vertex_id v) -> auto& { return successors[v]; }),
            least);
        undirected_with_equals += check_sets_of_edges(neighbours,
            static_cast<std::size_t>(forest_edge_optima(plain, ones).cost));
    }
    BOOST_TEST(with_equals > 50);
    BOOST_TEST(undirected_with_equals > 50);

    // Both ways round a ring of two lead to the same vertex.
    BOOST_TEST(check_sets_of_edges(
        boost::grid_graph<1>(boost::array<std::size_t, 1>{{2}}, true), 2));
}

BOOST_AUTO_TEST_CASE(a_certificate_takes_equal_edges_but_lets_no_cycle_stay)
{
    lists g(2);
    g[0].assign(2, 1);
    g[1].assign(3, 0);
    const std::pair<vertex_id, vertex_id> set[] = {{0, 1}, {0, 1}};
    std::ostringstream proof;
    BOOST_TEST(bg::certify_feedback_arc_set(g, proof, set).lower_bound == 2U);

    bg::feedback_set_options options;
    options.allow_protected_cycles = true;
    BOOST_CHECK_THROW(bg::certify_feedback_arc_set(g, proof, set, options),
        std::invalid_argument);
}
