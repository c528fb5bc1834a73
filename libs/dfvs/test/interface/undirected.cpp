// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The public functions on undirected graphs, against brute force.

#include "support/undirected_graphs.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>

using namespace test;
using namespace boost::graph;

namespace pipes
{

// An edge is a different value from each end, and a self-loop is listed once.
struct pipe_end
{
    int from, to, serial;

    bool operator==(const pipe_end& other) const
    {
        return from == other.from && serial == other.serial;
    }
    bool operator!=(const pipe_end& other) const { return !(*this == other); }
};

struct network
{
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::incidence_graph_tag
    {
    };
    using vertex_descriptor = int;
    using edge_descriptor = pipe_end;
    using vertex_iterator = boost::counting_iterator<int>;
    using out_edge_iterator = std::vector<pipe_end>::const_iterator;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    using vertices_size_type = int;
    using degree_size_type = std::size_t;

    std::vector<std::vector<pipe_end>> ends;
};

int num_vertices(const network& g) { return static_cast<int>(g.ends.size()); }
int source(pipe_end e, const network&) { return e.from; }
int target(pipe_end e, const network&) { return e.to; }
std::size_t out_degree(int v, const network& g) { return g.ends[v].size(); }
auto out_edges(int v, const network& g)
{
    return std::make_pair(g.ends[v].begin(), g.ends[v].end());
}
auto vertices(const network& g)
{
    return std::make_pair(
        network::vertex_iterator(0), network::vertex_iterator(num_vertices(g)));
}

} // namespace pipes

namespace
{

struct numbered
{
    std::size_t id = 0;
};

template <class Edges, class Vertices>
using list_graph = boost::adjacency_list<Edges, Vertices, boost::undirectedS,
    numbered, numbered>;
using plain_graph = list_graph<boost::vecS, boost::vecS>;

// Numbers the vertices that `g` has, and adds the edges.
template <class Graph>
void fill(Graph& g, const small_graph& plain)
{
    const std::vector<dfvs::vertex_of<Graph>> all(
        vertices(g).first, vertices(g).second);
    for (std::size_t v = 0; v < all.size(); ++v)
        g[all[v]].id = v;
    for (std::size_t i = 0; i < plain.arcs.size(); ++i)
        g[add_edge(all[plain.arcs[i].first], all[plain.arcs[i].second], g)
                .first]
            .id
            = i;
}

struct cycle_keeper : default_feedback_set_visitor
{
    template <class Range>
    void unbreakable_cycle(const Range& cycle)
    {
        *length = cycle.size();
    }

    std::size_t* length;
};

// Checks each component's figures by brute force, and stops after some polls.
struct component_checker : default_feedback_set_visitor
{
    template <class Range>
    void cyclic_component(const Range& members, cost_type cost, cost_type bound)
    {
        dfvs::cost_list inside;
        for (std::size_t v : members)
            inside.push_back((*costs)[v]);
        const auto breaks = [&](bit_set set)
        {
            bit_set removed = ~bit_set{0};
            for (std::size_t i = 0; i < inside.size(); ++i)
                removed ^= (set & bit(i)) == 0 ? bit(members[i]) : 0;
            return is_forest(*plain, removed);
        };
        const cost_type optimum = brute_force(inside, breaks).cost;
        BOOST_REQUIRE_MESSAGE(0 < bound && bound <= optimum && optimum <= cost,
            bound << ", " << optimum << ", " << cost << " in " << *plain);
        *total += cost;
        *open += bound < cost;
    }

    bool should_stop() { return polls_left-- == 0; }

    const small_graph* plain;
    const dfvs::cost_list* costs;
    cost_type* total;
    int* open;
    int polls_left;
};

// The functions for one sort of element.
struct on_vertices
{
    template <class Graph>
    using element = dfvs::vertex_of<Graph>;
    static std::size_t count(const small_graph& g) { return g.size; }
    static bool breaks(const small_graph& g, bit_set set)
    {
        return is_forest(g, set);
    }
    static constexpr auto minimum
        = [](auto&&... a) { return minimum_feedback_vertex_set(a...); };
    static constexpr auto approximate
        = [](auto&&... a) { return approximate_feedback_vertex_set(a...); };
    static constexpr auto for_each = [](auto&&... a)
    { return for_each_minimum_feedback_vertex_set(a...); };
    static constexpr auto is_set
        = [](auto&&... a) { return is_feedback_vertex_set(a...); };
};

struct on_edges
{
    template <class Graph>
    using element = dfvs::edge_of<Graph>;
    static std::size_t count(const small_graph& g) { return g.arcs.size(); }
    static bool breaks(const small_graph& g, bit_set set)
    {
        return is_forest(g, 0, set);
    }
    static constexpr auto minimum
        = [](auto&&... a) { return minimum_feedback_arc_set(a...); };
    static constexpr auto approximate
        = [](auto&&... a) { return approximate_feedback_arc_set(a...); };
    static constexpr auto for_each
        = [](auto&&... a) { return for_each_minimum_feedback_arc_set(a...); };
    static constexpr auto is_set
        = [](auto&&... a) { return is_feedback_arc_set(a...); };
};

// id(element) is its number in `plain`.
template <class On, class Graph, class Id>
void check_functions(
    const Graph& g, const small_graph& plain, Id id, random_source& random)
{
    using element = typename On::template element<Graph>;
    const cost_type least = random.below(4) != 0,
                    most = random.below(2) == 0 ? 1 : 5;
    const dfvs::cost_list costs = random_costs(
        random, On::count(plain), least, most, 25 * random.below(2));
    const optima best = brute_force(
        costs, [&](bit_set set) { return On::breaks(plain, set); });
    const auto weight = boost::make_function_property_map<element>(
        [&](const element& e) { return costs[id(e)] % protected_cost; });
    const auto removable = boost::make_function_property_map<element>(
        [&](const element& e) { return costs[id(e)] != protected_cost; });
    const auto bits = [&](const std::vector<element>& set)
    {
        bit_set all = 0;
        for (const element& e : set)
            all |= bit(id(e));
        return all;
    };

    feedback_set_options options;
    options.threads = 1 + random.below(2);
    std::size_t unbreakable = 0;
    const cycle_keeper visitor{{}, &unbreakable};
    std::vector<element> set, cycle;
    const auto result = On::minimum(g, no_index_map(), weight, removable,
        std::back_inserter(set), options, visitor);
    if (best.cost == protected_cost)
    {
        BOOST_REQUIRE(result.status == feedback_set_status::infeasible);
        BOOST_REQUIRE_NE(unbreakable, 0U);
        return;
    }
    BOOST_REQUIRE(result.status == feedback_set_status::optimal);
    BOOST_REQUIRE_EQUAL(result.cost, best.cost);
    BOOST_REQUIRE(std::count(best.sets.begin(), best.sets.end(), bits(set)));

    BOOST_REQUIRE(On::is_set(g, set, std::back_inserter(cycle)));
    if (!set.empty())
    {
        set.pop_back();
        BOOST_REQUIRE(!On::is_set(g, set, std::back_inserter(cycle)));
        BOOST_REQUIRE_EQUAL(bits(cycle) & bits(set), 0U);
        BOOST_REQUIRE(!On::breaks(plain, ~bits(cycle)));
    }

    set.clear();
    const auto rough = On::approximate(g, no_index_map(), weight, removable,
        std::back_inserter(set), options, visitor);
    BOOST_REQUIRE(On::breaks(plain, bits(set)));
    BOOST_REQUIRE_LE(rough.lower_bound, best.cost);
    BOOST_REQUIRE_EQUAL(rough.cost, best.cost);

    std::vector<bit_set> listed;
    const auto all = On::for_each(
        g, no_index_map(), weight, removable,
        [&](const auto& found) { listed.push_back(bits(found)); }, options,
        visitor);
    std::sort(listed.begin(), listed.end());
    BOOST_REQUIRE(all.listed_all);
    BOOST_REQUIRE(listed == best.sets);
}

template <class Graph>
void check_numbered(
    const Graph& g, const small_graph& plain, random_source& random)
{
    const auto id = [&](const auto& element) { return g[element].id; };
    check_functions<on_vertices>(g, plain, id, random);
    check_functions<on_edges>(g, plain, id, random);
}

// Calls f(graph, random). All have self-loops at times.
template <class Function>
void for_each_graph(int count, bool parallel_edges, Function f)
{
    random_source random(static_cast<std::uint64_t>(count));
    for (int i = 0; i < count; ++i)
    {
        const vertex_id size = 1 + random.below(8);
        small_graph g
            = random_graph(random, size, random.below(12), 0, i % 3 == 0);
        if (!parallel_edges)
        {
            g = simple_version(g);
            if (i % 3 == 0)
                g.arcs.emplace_back(size / 2, size / 2);
        }
        BOOST_TEST_CONTEXT(g) { f(g, random); }
    }
}

template <class Graph>
void check_type(int count, bool parallel_edges)
{
    for_each_graph(count, parallel_edges,
        [](const small_graph& plain, random_source& random)
        {
            Graph g(plain.size);
            fill(g, plain);
            check_numbered(g, plain, random);
        });
}

plain_graph torus(std::size_t side)
{
    plain_graph g(side * side);
    for (std::size_t v = 0; v < side * side; ++v)
    {
        add_edge(v, v / side * side + (v + 1) % side, g);
        add_edge(v, (v + side) % (side * side), g);
    }
    return g;
}

} // namespace

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    check_type<plain_graph>(1000, true);
    check_type<list_graph<boost::listS, boost::listS>>(100, true);
    check_type<list_graph<boost::setS, boost::setS>>(100, false);
}

BOOST_AUTO_TEST_CASE(other_containers)
{
    check_type<boost::adjacency_matrix<boost::undirectedS, numbered, numbered>>(
        100, false);
    check_type<boost::undirected_graph<numbered, numbered>>(100, true);
}

BOOST_AUTO_TEST_CASE(adaptors)
{
    using indexed = boost::adjacency_list<boost::vecS, boost::vecS,
        boost::undirectedS, numbered,
        boost::property<boost::edge_index_t, std::size_t, numbered>>;
    check_type<boost::subgraph<indexed>>(100, true);

    for_each_graph(100, true,
        [](const small_graph& plain, random_source& random)
        {
            small_graph more = plain;
            more.arcs.emplace_back(0, plain.size - 1);
            plain_graph g(plain.size);
            fill(g, more);
            const std::function<bool(plain_graph::edge_descriptor)> shown
                = [&](auto e) { return g[e].id < plain.arcs.size(); };
            check_numbered(boost::make_filtered_graph(g, shown), plain, random);

            boost::labeled_graph<plain_graph, std::size_t> labeled(plain.size);
            fill(labeled.graph(), plain);
            const auto id = [&](const auto& element)
            { return labeled.graph()[element].id; };
            check_functions<on_vertices>(labeled, plain, id, random);
            check_functions<on_edges>(labeled, plain, id, random);
        });
}

BOOST_AUTO_TEST_CASE(a_callers_own_type)
{
    for_each_graph(200, true,
        [](const small_graph& plain, random_source& random)
        {
            pipes::network g;
            g.ends.resize(plain.size);
            std::vector<pipes::pipe_end> from_far_end;
            for (const auto& e : plain.arcs)
            {
                const auto low = static_cast<int>(std::min(e.first, e.second)),
                           high = static_cast<int>(std::max(e.first, e.second));
                from_far_end.push_back(
                    {high, low, static_cast<int>(from_far_end.size())});
                g.ends[high].push_back(from_far_end.back());
                if (low != high)
                    g.ends[low].push_back(
                        {low, high, from_far_end.back().serial});
            }
            check_functions<on_vertices>(
                g, plain, [](int v) { return v; }, random);
            check_functions<on_edges>(
                g, plain, [](pipes::pipe_end e) { return e.serial; }, random);
            BOOST_REQUIRE(is_feedback_arc_set(g, from_far_end));
        });
}

BOOST_AUTO_TEST_CASE(what_is_not_in_the_graph_is_an_error)
{
    const pipes::network one_sided{{{{0, 1, 0}}, {}}};
    BOOST_CHECK_THROW(is_feedback_vertex_set(one_sided, std::vector<int>()),
        std::invalid_argument);
    std::vector<pipes::pipe_end> edges;
    BOOST_CHECK_THROW(
        is_feedback_arc_set(one_sided, edges), std::invalid_argument);

    const pipes::network whole{{{{0, 1, 0}}, {{1, 0, 0}}}};
    edges.push_back({1, 0, 7});
    BOOST_CHECK_THROW(is_feedback_arc_set(whole, edges), std::invalid_argument);
}

// Every technique is needless for the answer, and threads do not change it.
BOOST_AUTO_TEST_CASE(a_torus_with_each_technique_off)
{
    const plain_graph g = torus(6);
    const auto weight
        = boost::make_function_property_map<std::size_t>([](std::size_t v)
            { return 1 + 0.25 * static_cast<double>(v * v % 7); });
    feedback_set_statistics statistics;
    feedback_set_options options;
    options.statistics = &statistics;
    std::vector<std::size_t> set;
    const auto whole = minimum_feedback_vertex_set(
        g, weight, std::back_inserter(set), options);
    BOOST_TEST((whole.status == feedback_set_status::optimal));
    BOOST_TEST(statistics.techniques.size() == 11U);

    options.statistics = nullptr;
    options.threads = 3;
    for (const auto& technique : statistics.techniques)
    {
        options.disabled = technique.first.c_str();
        set.clear();
        const auto result = minimum_feedback_vertex_set(
            g, weight, std::back_inserter(set), options);
        BOOST_TEST(is_feedback_vertex_set(g, set));
        BOOST_TEST(result.lower_bound <= whole.cost);
        if (technique.first != "branch_and_cut")
            BOOST_TEST(result.cost == whole.cost, technique.first);
    }
}

BOOST_AUTO_TEST_CASE(rules_are_switched_off_inside_the_tree_too)
{
    // No rule fires on the whole graph, so only the tree can differ.
    const plain_graph g = torus(5);
    feedback_set_statistics statistics;
    feedback_set_options options;
    options.statistics = &statistics;
    const auto work_of_tree = [&](const char* disabled)
    {
        options.disabled = disabled;
        std::vector<std::size_t> set;
        minimum_feedback_vertex_set(g, std::back_inserter(set), options);
        BOOST_TEST(set.size() == 9U);
        BOOST_TEST(statistics.kernel_vertices == 25U);
        return statistics.techniques.at("branch_and_cut").work;
    };
    BOOST_TEST(work_of_tree("degree_bound,local_ratio")
        != work_of_tree("degree_bound,local_ratio,degree,rivals"));
}

BOOST_AUTO_TEST_CASE(components_that_meet_across_a_bridge_have_true_figures)
{
    random_source random(9);
    int open = 0;
    for (int i = 0; i < 1500; ++i)
    {
        // Three blocks in a row. The rules merge the ends of a protected
        // bridge.
        const vertex_id block = 5;
        small_graph plain{3 * block, {{0, block}, {block + 1, 2 * block}}};
        for (vertex_id first = 0; first < plain.size; first += block)
            for (const auto& e :
                simple_version(random_graph(random, block, 20, 0, false)).arcs)
                plain.arcs.emplace_back(first + e.first, first + e.second);
        dfvs::cost_list costs = random_costs(random, plain.size, 1, 9);
        for (vertex_id end : {0U, block, block + 1, 2 * block})
            costs[end] = random.below(4) != 0 ? protected_cost : costs[end];
        plain_graph g(plain.size);
        fill(g, plain);

        std::string disabled = "branch_and_cut,forest_annealing,rank_annealing";
        for (const char* name :
            {",rivals", ",cliques", ",degree_bound", ",local_ratio"})
            disabled += random.below(2) == 0 ? name : "";
        feedback_set_options options;
        options.disabled = i % 4 == 0 ? nullptr : disabled.c_str();
        cost_type total = 0;
        std::vector<std::size_t> set;
        const auto result = minimum_feedback_vertex_set(g, no_index_map(),
            boost::make_function_property_map<std::size_t>(
                [&](std::size_t v) { return costs[v] % protected_cost; }),
            boost::make_function_property_map<std::size_t>(
                [&](std::size_t v) { return costs[v] != protected_cost; }),
            std::back_inserter(set), options,
            component_checker{{}, &plain, &costs, &total, &open,
                i % 3 == 0 ? static_cast<int>(random.below(6)) : -1});
        BOOST_REQUIRE_EQUAL(total, result.cost);
    }
    BOOST_TEST(open > 500);
}

BOOST_AUTO_TEST_CASE(a_large_graph_gets_a_set_and_a_bound_even_when_stopped)
{
    const plain_graph g = torus(200);
    for (bool stopped : {true, false})
    {
        feedback_set_options options;
        if (stopped)
            options.time_limit = std::chrono::seconds(0);
        std::vector<std::size_t> set;
        const auto result = approximate_feedback_vertex_set(
            g, std::back_inserter(set), options);
        BOOST_TEST(is_feedback_vertex_set(g, set));
        BOOST_TEST(result.lower_bound == 13334U);
        BOOST_TEST(result.cost < 14000U);

        std::vector<plain_graph::edge_descriptor> edges;
        minimum_feedback_arc_set(g, std::back_inserter(edges), options);
        BOOST_TEST(edges.size() == 40001U);
    }
}
