// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A loop cutset of a Bayesian network: variables to condition on, so that
// belief propagation is exact. It is run once for each joint state of the
// cutset, so a variable weighs the logarithm of its number of states.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/feedback_vertex_set.hpp>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

struct variable
{
    std::string name;
    int states;
    std::vector<std::size_t> parents;
};

struct half
{
    double weight = 0;
    bool removable = false;
};

int main()
{
    const std::vector<variable> network = {{"season", 4, {}},
        {"rainfall", 5, {0}}, {"sprinkler", 2, {0}}, {"wet grass", 2, {1, 2}},
        {"traffic", 5, {1}}, {"muddy shoes", 3, {3}}, {"late", 2, {4, 5}}};

    // A variable does not cut a loop that enters and leaves by its parents. So
    // variable v is two vertices: 2v meets its parents and is protected, and
    // 2v + 1 meets its children.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, half> g(
        2 * network.size());
    for (std::size_t v = 0; v < network.size(); ++v)
    {
        g[2 * v + 1] = {std::log(network[v].states), true};
        add_edge(2 * v, 2 * v + 1, g);
        for (std::size_t parent : network[v].parents)
            add_edge(2 * parent + 1, 2 * v, g);
    }

    std::vector<std::size_t> cutset;
    const auto result = boost::graph::minimum_feedback_vertex_set(g,
        boost::graph::weighted_by(get(&half::weight, g)),
        boost::graph::only_removing(get(&half::removable, g)),
        std::back_inserter(cutset));

    for (std::size_t v : cutset)
        std::cout << "condition on " << network[v / 2].name << '\n';
    std::cout << std::lround(std::exp(result.cost)) << " cases\n";
}
