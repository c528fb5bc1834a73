// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// No index map is taken for weights, nor weights for an index. usage/misuse.cpp
// has the calls in which a map could be either.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/test/unit_test.hpp>

namespace bg = boost::graph;

namespace
{

// Vertex 3 meets every cycle, but 0, 1 and 2 have no larger sum.
constexpr std::pair<int, int> star[]
    = {{0, 3}, {1, 3}, {2, 3}, {3, 0}, {3, 1}, {3, 2}};

template <class Graph, class... Maps>
std::size_t vertex_cost(const Graph& g, Maps... maps)
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> set;
    return static_cast<std::size_t>(
        bg::minimum_feedback_vertex_set(g, maps..., std::back_inserter(set))
            .cost);
}

template <class Graph, class... Maps>
std::size_t arc_cost(const Graph& g, Maps... maps)
{
    std::vector<typename boost::graph_traits<Graph>::edge_descriptor> set;
    return bg::minimum_feedback_arc_set(g, maps..., std::back_inserter(set))
        .cost;
}

// Its index map has the type of any other array of integers.
struct array_indexed : boost::adjacency_list<>
{
    using adjacency_list::adjacency_list;

    friend const int* get(boost::vertex_index_t, const array_indexed& g)
    {
        return g.index.data();
    }

    std::vector<int> index{0, 1, 2, 3};
};

} // namespace

BOOST_AUTO_TEST_CASE(in_a_compressed_graph)
{
    const boost::compressed_sparse_row_graph<> g(
        boost::edges_are_sorted, std::begin(star), std::end(star), 4);
    BOOST_TEST(vertex_cost(g, get(boost::vertex_index, g)) == 1U);
    BOOST_TEST(
        arc_cost(g, get(boost::edge_index, g), get(boost::vertex_index, g))
        == 3U);
}

BOOST_AUTO_TEST_CASE(as_interior_properties_and_through_an_adaptor)
{
    boost::directed_graph<> g;
    const std::vector<void*> v
        = {g.add_vertex(), g.add_vertex(), g.add_vertex(), g.add_vertex()};
    for (auto arc = std::rbegin(star); arc != std::rend(star); ++arc)
    {
        g.add_edge(v.at(arc->first), v.at(arc->second));
        g.add_edge(v.at(arc->first), v.at(arc->second));
    }
    BOOST_TEST(vertex_cost(g, get(boost::vertex_index, g)) == 1U);
    BOOST_TEST(arc_cost(g, get(boost::edge_index, g)) == 6U);
    const auto reversed = boost::make_reverse_graph(g.impl());
    BOOST_TEST(arc_cost(reversed, get(boost::edge_index, reversed)) == 6U);
}

BOOST_AUTO_TEST_CASE(in_a_grid)
{
    const boost::grid_graph<1> g(boost::array<std::size_t, 1>{{5}});
    BOOST_TEST(vertex_cost(g, get(boost::vertex_index, g)) == 2U);
    BOOST_TEST(arc_cost(g, get(boost::edge_index, g)) == 4U);
}

BOOST_AUTO_TEST_CASE(a_wrapper_decides_whatever_the_values)
{
    const array_indexed g(std::begin(star), std::end(star), 4);
    const auto index = get(boost::vertex_index, g);
    BOOST_TEST(vertex_cost(g, bg::numbered_by(index)) == 1U);
    BOOST_TEST(vertex_cost(g, bg::weighted_by(index)) == 3U);

    const boost::adjacency_list<> plain(std::begin(star), std::end(star), 4);
    BOOST_TEST(
        vertex_cost(plain, bg::weighted_by(get(boost::vertex_index, plain)))
        == 3U);
}

BOOST_AUTO_TEST_CASE(a_bare_map_has_the_one_role_that_is_left_to_it)
{
    const array_indexed g(std::begin(star), std::end(star), 4);
    const auto index = get(boost::vertex_index, g);
    const int weights[] = {1, 2, 3, 9};
    const double reals[] = {1, 2, 3, 9};
    BOOST_TEST(vertex_cost(g, reals) == 6U);
    BOOST_TEST(vertex_cost(g, index, reals) == 6U);
    BOOST_TEST(vertex_cost(g, bg::weighted_by(weights), index) == 6U);
    BOOST_TEST(vertex_cost(g, weights, bg::numbered_by(index)) == 6U);
    BOOST_TEST(arc_cost(g, index) == 3U);
}

// Asking this type for an index map would not compile.
BOOST_AUTO_TEST_CASE(a_graph_without_an_index_takes_integer_weights)
{
    using weight = boost::property<boost::edge_weight_t, std::size_t>;
    struct cost
    {
        int value = 2;
    };
    const std::size_t weights[] = {1, 2, 3, 4, 5, 6};
    const boost::adjacency_list<boost::listS, boost::listS, boost::directedS,
        cost, weight>
        g(std::begin(star), std::end(star), weights, 4);
    BOOST_TEST(vertex_cost(g, bg::weighted_by(get(&cost::value, g))) == 2U);
    BOOST_TEST(arc_cost(g, get(boost::edge_weight, g)) == 6U);
}
