// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of techniques for negative cycles.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_TECHNIQUES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_TECHNIQUES_HPP

#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealing_engine.hpp>
#include <boost/graph/dfvs/detail/search/cuts/cycle_formulation.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_packing.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/signed_annealer.hpp>
#include <boost/graph/dfvs/detail/signed/rules/signed_reduction.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

inline rule_table<signed_reduction> signed_rules()
{
    return {
        {"degree", rule_scope::cheap, reduce_signed_degree, {}},
        {"components", rule_scope::pass, {}, drop_balanced_arcs},
    };
}

inline std::unique_ptr<engine> make_signed_tree(const situation& now)
{
    const auto& g = graph_of<signed_digraph>(now);
    return std::make_unique<tree_engine>(now,
        [&g, edges = std::make_shared<adjacency>(g.negative_two_cycles())]
        {
            return std::make_unique<cycle_formulation<signed_digraph>>(
                g, *edges, cycle_cuts(g.out(), g.in(), true));
        });
}

inline engine_table signed_engines()
{
    const auto packing
        = make_packing<signed_vertices_as_elements, signed_digraph>;
    return {
        {"packing", engine_role::early_bound, after_passes<0>, packing},
        {"packing", engine_role::bound, after_passes<0>, packing},
        {"branch_and_cut", engine_role::proof, after_passes<20>,
            make_signed_tree},
        {"vertex_annealing", engine_role::local_search, after_passes<5>,
            make_annealing<signed_annealer, signed_digraph>},
    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_TECHNIQUES_HPP
