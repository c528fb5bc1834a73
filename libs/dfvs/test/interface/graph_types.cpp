// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Every public function on every kind of graph.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_archetypes.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>

#include "support/small_graphs.hpp"
#include "support/user_graph.hpp"

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/important_cuts.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

namespace bg = boost::graph;
using boost::adjacency_list;
using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::setS;
using boost::vecS;

namespace
{

template <class Graph>
using vertex_list
    = std::vector<typename boost::graph_traits<Graph>::vertex_descriptor>;
template <class Graph>
using edge_list
    = std::vector<typename boost::graph_traits<Graph>::edge_descriptor>;

template <class T>
bool same(const T& a, const T& b)
{
    return a == b;
}

// The edges of a matrix without edge properties all compare equal.
template <class D, class V>
bool same(const boost::detail::matrix_edge_desc_impl<D, V>& a,
    const boost::detail::matrix_edge_desc_impl<D, V>& b)
{
    return a.m_source == b.m_source && a.m_target == b.m_target;
}

template <class List, class T>
test::vertex_id place_of(const T& item, const List& list)
{
    const auto found = std::find_if(list.begin(), list.end(),
        [&](const T& other) { return same(item, other); });
    return static_cast<test::vertex_id>(found - list.begin());
}

// Reads any graph the slow way, so that brute force can judge the results.
template <class Graph>
struct reference
{
    explicit reference(const Graph& g)
    {
        for (auto range = vertices(g); range.first != range.second;
             ++range.first)
            all_vertices.push_back(*range.first);
        plain.size = static_cast<test::vertex_id>(all_vertices.size());
        for (const auto& v : all_vertices)
            for (auto range = out_edges(v, g); range.first != range.second;
                 ++range.first)
            {
                all_edges.push_back(*range.first);
                plain.arcs.emplace_back(place_of(v, all_vertices),
                    place_of(target(all_edges.back(), g), all_vertices));
            }
    }

    vertex_list<Graph> all_vertices;
    edge_list<Graph> all_edges;
    test::small_graph plain;
};

// Calls find(out) and checks that it wrote one of the optima.
template <class List, class Find>
List check_optimal(const List& all, const test::optima& best, Find find)
{
    List set;
    find(std::back_inserter(set));
    test::bit_set bits = 0;
    for (const auto& element : set)
        bits |= test::bit(place_of(element, all));
    BOOST_TEST(std::count(best.sets.begin(), best.sets.end(), bits) == 1);
    return set;
}

struct counter
{
    std::size_t* count;
    template <class Range>
    bool operator()(const Range&) const
    {
        return ++*count != 0;
    }
};

template <class Graph>
void check_every_function(const Graph& g)
{
    const reference<Graph> ref(g);
    const auto& all = ref.all_vertices;
    const test::optima best
        = vertex_optima(ref.plain, test::dfvs::cost_list(all.size(), 1));
    const auto k = static_cast<std::size_t>(best.cost);
    BOOST_REQUIRE(k > 0);
    const auto set = check_optimal(
        all, best, [&](auto out) { bg::minimum_feedback_vertex_set(g, out); });
    check_optimal(all, best,
        [&](auto out) { bg::approximate_feedback_vertex_set(g, out); });
    check_optimal(all, best,
        [&](auto out) { bg::bounded_feedback_vertex_set(g, k, out); });
    vertex_list<Graph> smaller;
    BOOST_TEST(
        bg::compress_feedback_vertex_set(g, all, std::back_inserter(smaller)));
    BOOST_TEST(bg::is_feedback_vertex_set(g, smaller));
    BOOST_TEST(!bg::is_feedback_vertex_set(g, vertex_list<Graph>()));

    const test::optima best_arcs
        = arc_optima(ref.plain, test::dfvs::cost_list(ref.all_edges.size(), 1));
    const auto arc_k = static_cast<std::size_t>(best_arcs.cost);
    const auto arcs = check_optimal(ref.all_edges, best_arcs,
        [&](auto out) { bg::minimum_feedback_arc_set(g, out); });
    check_optimal(ref.all_edges, best_arcs,
        [&](auto out) { bg::approximate_feedback_arc_set(g, out); });
    check_optimal(ref.all_edges, best_arcs,
        [&](auto out) { bg::bounded_feedback_arc_set(g, arc_k, out); });
    check_optimal(ref.all_edges, best_arcs,
        [&](auto out) { bg::bounded_feedback_arc_set(g, set, arc_k, out); });
    BOOST_TEST(bg::is_feedback_arc_set(g, arcs));

    std::size_t sets = 0, arc_sets = 0, cuts = 0;
    bg::for_each_minimum_feedback_vertex_set(g, counter{&sets});
    bg::for_each_minimum_feedback_arc_set(g, counter{&arc_sets});
    bg::for_each_important_cut(g, vertex_list<Graph>{all.front()},
        vertex_list<Graph>{all.back()}, 4, counter{&cuts});
    BOOST_TEST(sets == best.sets.size());
    BOOST_TEST(arc_sets == best_arcs.sets.size());
    BOOST_TEST(cuts > 0U);
}

test::dfvs::arc_list sample_arcs()
{
    return {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 2}, {4, 5}, {5, 3},
        {5, 0}, {1, 0}, {5, 4}};
}

template <class Graph>
vertex_list<Graph> add_sample(Graph& g)
{
    vertex_list<Graph> v(6);
    for (auto& added : v)
        added = add_vertex(g);
    for (const auto& arc : sample_arcs())
        add_edge(v[arc.first], v[arc.second], g);
    return v;
}

struct bundle
{
    double cost = 1;
    bool free = true;
};

using declared_index = boost::property<boost::vertex_index_t, int>;
using plain_graph = adjacency_list<vecS, vecS, bidirectionalS>;
using adjacency_lists = std::tuple<adjacency_list<vecS, vecS, directedS>,
    adjacency_list<listS, listS, bidirectionalS, bundle, bundle>,
    adjacency_list<setS, setS, directedS>,
    adjacency_list<vecS, listS, directedS, declared_index>>;

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(adjacency_list_kinds, Graph, adjacency_lists)
{
    Graph g;
    add_sample(g);
    check_every_function(g);
}

BOOST_AUTO_TEST_CASE(compressed_sparse_rows)
{
    const auto arcs = sample_arcs();
    check_every_function(boost::compressed_sparse_row_graph<>(
        boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), 6));
}

BOOST_AUTO_TEST_CASE(matrix)
{
    const auto arcs = sample_arcs();
    check_every_function(
        boost::adjacency_matrix<directedS>(arcs.begin(), arcs.end(), 6));
}

BOOST_AUTO_TEST_CASE(directed_graph_after_removals)
{
    boost::directed_graph<> g;
    const auto first = add_vertex(g), second = add_vertex(g);
    add_sample(g);
    remove_vertex(first, g);
    remove_vertex(second, g);
    check_every_function(g);

    vertex_list<decltype(g)> set;
    BOOST_TEST(
        bg::minimum_feedback_vertex_set(g, get(boost::vertex_index, g),
            bg::unit_weight_map(), bg::all_removable_map(),
            std::back_inserter(set), {}, bg::default_feedback_set_visitor())
            .cost
        == 2U);
}

BOOST_AUTO_TEST_CASE(labeled)
{
    boost::labeled_graph<plain_graph, char> g;
    for (char label = 'a'; label < 'g'; ++label)
        add_vertex(label, g);
    for (const auto& arc : sample_arcs())
        add_edge_by_label(static_cast<char>('a' + arc.first),
            static_cast<char>('a' + arc.second), g);
    check_every_function(g);
}

BOOST_AUTO_TEST_CASE(subgraph_with_local_descriptors)
{
    boost::subgraph<adjacency_list<vecS, vecS, directedS, boost::no_property,
        boost::property<boost::edge_index_t, int>>>
        root;
    add_sample(root);
    auto& child = root.create_subgraph();
    for (std::size_t v : {5, 4, 3, 2})
        add_vertex(v, child);
    check_every_function(child);
}

BOOST_AUTO_TEST_CASE(filtered_and_reversed)
{
    plain_graph g;
    add_sample(g);
    using shown = std::function<bool(std::size_t)>;
    check_every_function(
        boost::filtered_graph<plain_graph, boost::keep_all, shown>(
            g, {}, [](std::size_t v) { return v != 1; }));
    check_every_function(boost::make_reverse_graph(g));
}

BOOST_AUTO_TEST_CASE(grid)
{
    check_every_function(
        boost::grid_graph<2>(boost::array<std::size_t, 2>{{2, 3}}));
}

BOOST_AUTO_TEST_CASE(implicit_user_graph)
{
    check_every_function(clockwork::dial{7});
}

BOOST_AUTO_TEST_CASE(concept_archetypes)
{
    using vertex = boost::default_constructible_archetype<boost::
            sgi_assignable_archetype<boost::equality_comparable_archetype<>>>;
    using incidence = boost::incidence_graph_archetype<vertex,
        boost::directed_tag, boost::allow_parallel_edge_tag>;
    using archetype = boost::vertex_list_graph_archetype<vertex,
        boost::directed_tag, boost::allow_parallel_edge_tag, incidence>;
    // Archetypes cannot run; that this compiles is the test.
    void (*const instantiated)(const archetype&)
        = &check_every_function<archetype>;
    BOOST_TEST(static_cast<bool>(instantiated));
}

BOOST_AUTO_TEST_CASE(bundled_and_interior_maps)
{
    adjacency_list<listS, listS, bidirectionalS, bundle, bundle> g;
    const auto v = add_sample(g);
    g[v[0]].cost = 0.5;
    g[v[4]].free = false;
    vertex_list<decltype(g)> set;
    BOOST_TEST(
        bg::minimum_feedback_vertex_set(g, bg::no_index_map(),
            get(&bundle::cost, g), get(&bundle::free, g),
            std::back_inserter(set), {}, bg::default_feedback_set_visitor())
            .cost
        == 2.5);

    adjacency_list<vecS, vecS, directedS, boost::no_property,
        boost::property<boost::edge_weight_t, short>>
        h;
    add_edge(0, 1, 7, h);
    const auto light = add_edge(1, 0, 3, h).first;
    edge_list<decltype(h)> arcs;
    BOOST_TEST(bg::minimum_feedback_arc_set(
                   h, get(boost::edge_weight, h), std::back_inserter(arcs))
                   .cost
        == 3);
    BOOST_TEST((arcs == edge_list<decltype(h)>{light}));
}

BOOST_AUTO_TEST_CASE(an_index_map_must_be_one_to_one)
{
    plain_graph g;
    add_sample(g);
    const auto cost_with = [&](long (*index)(std::size_t))
    {
        vertex_list<plain_graph> set;
        return bg::minimum_feedback_vertex_set(g,
            boost::make_function_property_map<std::size_t>(index),
            bg::unit_weight_map(), bg::all_removable_map(),
            std::back_inserter(set), {}, bg::default_feedback_set_visitor())
            .cost;
    };
    BOOST_CHECK_THROW(
        cost_with([](std::size_t) { return 0L; }), std::invalid_argument);
    BOOST_CHECK_THROW(cost_with([](std::size_t v)
                          { return 1000000L * static_cast<long>(v % 5); }),
        std::invalid_argument);
    BOOST_TEST(cost_with([](std::size_t v)
                   { return 300000000L * (3 - static_cast<long>(v)); })
        == 2U);
}

BOOST_AUTO_TEST_CASE(a_foreign_element_is_refused)
{
    plain_graph g, other;
    add_sample(g);
    BOOST_CHECK_THROW(
        bg::is_feedback_vertex_set(g, vertex_list<plain_graph>{6}),
        std::invalid_argument);
    BOOST_CHECK_THROW(bg::is_feedback_arc_set(g,
                          edge_list<plain_graph>{add_edge(0, 3, other).first}),
        std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(results_do_not_depend_on_addresses)
{
    // Sets of pointers order both the vertices and the edges by address.
    using by_address = adjacency_list<setS, setS, directedS, declared_index>;
    test::random_source random(1);
    const test::small_graph plain = test::random_graph(random, 40, 160);
    std::set<std::vector<int>> results;
    for (int run = 0; run < 5; ++run)
    {
        by_address g;
        vertex_list<by_address> v(plain.size);
        for (auto& added : v)
            added = add_vertex(g);
        random.shuffle(v);
        for (std::size_t i = 0; i < v.size(); ++i)
            put(boost::vertex_index, g, v[i], static_cast<int>(i));
        for (const auto& arc : plain.arcs)
            add_edge(v[arc.first], v[arc.second], g);

        edge_list<by_address> set;
        bg::minimum_feedback_arc_set(g, std::back_inserter(set));
        std::vector<int> ends;
        for (const auto& e : set)
            for (auto end : {source(e, g), target(e, g)})
                ends.push_back(get(boost::vertex_index, g, end));
        results.insert(ends);
    }
    BOOST_TEST(results.size() == 1U);
}
