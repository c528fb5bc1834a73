// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of engines for undirected vertices.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_TECHNIQUES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_TECHNIQUES_HPP

#include <boost/graph/dfvs/detail/search/annealing/annealing_engine.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/undirected/cuts/forest_formulation.hpp>
#include <boost/graph/dfvs/detail/undirected/degree_bounds.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/belief_propagation.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/forest_annealer.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/rank_annealer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
std::unique_ptr<engine> make_forest_tree(const situation& now)
{
    return std::make_unique<tree_engine>(now,
        [&g = graph_of<Graph>(now), &plan = now.plan]
        {
            return std::make_unique<forest_formulation<Graph>>(
                g, plan.switches, plan.seed);
        });
}

template <class Graph>
std::unique_ptr<engine> make_beliefs(const situation& now)
{
    return std::make_unique<decimation_engine<Graph>>(now);
}

template <class Graph>
engine_table undirected_engines()
{
    using role = engine_role;
    const auto degrees = make_one_turn<Graph, raise_by_degrees<Graph>>;
    const auto local_ratio = make_engine<local_ratio_engine<Graph>, Graph>;
    return {
        {"degree_bound", role::shortcut, after_passes<0>, degrees},
        {"local_ratio", role::early_bound, after_passes<0>, local_ratio},
        {"degree_bound", role::bound, after_passes<0>, degrees},
        {"local_ratio", role::bound, after_passes<0>, local_ratio},
        {"branch_and_cut", role::proof, after_passes<100>,
            make_forest_tree<Graph>},
        {"belief_propagation", role::construction, if_large<5>,
            make_beliefs<Graph>},
        {"forest_annealing", role::local_search, after_passes<20>,
            make_annealing<forest_annealer<Graph>, Graph>},
        {"rank_annealing", role::local_search, after_passes<5>,
            make_annealing<rank_annealer<Graph>, Graph>},
    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_TECHNIQUES_HPP
