// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of techniques for arc sets: each rule and engine with its name,
// its role and what it needs to start.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_TECHNIQUES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_TECHNIQUES_HPP

#include <boost/graph/dfvs/detail/arc/cuts/arc_formulation.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/greedy_order.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/line_graph.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_population.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_component_rule.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_degree_rules.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_pair_rule.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_twin_rule.hpp>
#include <boost/graph/dfvs/detail/arc/subset_search.hpp>
#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/skeleton/skeleton_engine.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealing_engine.hpp>
#include <boost/graph/dfvs/detail/search/annealing/order_annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/vertex_annealer.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_packing.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// For a graph of `size` vertices.
inline rule_table<arc_reduction> arc_rules(std::size_t size)
{
    return {
        {"degree", rule_scope::cheap, reduce_by_arc_degree<short_arc_list>, {}},
        {"pairs", rule_scope::cheap, arc_pair_rule(size), {}},
        {"degree", rule_scope::costly, reduce_by_arc_degree<no_vertex>, {}},
        {"pairs", rule_scope::pass, {}, arc_pair_rule(size)},
        {"components", rule_scope::pass, {}, drop_acyclic_arcs},
        {"twins", rule_scope::pass, {}, arc_twin_rule()},
    };
}

template <bool Thorough>
std::unique_ptr<engine> make_arc_tree(const situation& now)
{
    return std::make_unique<tree_engine>(now,
        [&g = graph_of<arc_digraph>(now)]
        { return std::make_unique<arc_formulation>(g, Thorough); });
}

inline work_type setup_of_subsets(const situation& now)
{
    const vertex_id size = graph_of<arc_digraph>(now).size();
    return size > subset_search::most_vertices ? cannot_run
                                               : work_type{4} << size;
}

// It needs a matrix, and a few descents in it. With more vertices it gets
// through too few generations to beat the annealing.
inline work_type setup_of_population(const situation& now)
{
    const work_type most_vertices = 500, work_per_entry = 20;
    const work_type size = graph_of<arc_digraph>(now).size();
    return size > most_vertices ? cannot_run : work_per_entry * size * size;
}

inline std::unique_ptr<engine> make_order_population(const situation& now)
{
    const auto& g = graph_of<arc_digraph>(now);
    const cost_type useless = now.known.upper;
    return std::make_unique<annealing_engine>(now,
        [&g, useless](std::uint64_t seed)
        { return std::make_unique<order_population>(g, useless, seed); });
}

// It pays on sparse graphs with local structure, such as circuits. On a large
// or dense graph it only takes time from the annealing of orders.
inline work_type setup_of_line_annealing(const situation& now)
{
    const vertex_id most_arcs = 100000;
    const auto& g = graph_of<arc_digraph>(now);
    return now.part.volume() > large_volume
            && (g.arc_count() > most_arcs || is_dense(g))
        ? cannot_run
        : after_passes<50>(now);
}

inline std::unique_ptr<engine> make_line_annealing(const situation& now)
{
    auto g = std::make_shared<digraph>(line_graph(graph_of<arc_digraph>(now)));
    auto mixed = std::make_shared<mixed_graph>(*g);
    return std::make_unique<annealing_engine>(now,
        [g, mixed](std::uint64_t seed)
        { return std::make_unique<vertex_annealer>(*g, *mixed, seed); });
}

inline engine_table arc_engines()
{
    using role = engine_role;
    const auto packing = make_packing<arcs_as_elements, arc_digraph>;
    return {
        {"parameterized", role::shortcut, setup_of_parameterized,
            make_parameterized<>},
        {"skeleton", role::shortcut, setup_of_skeleton, make_skeleton},
        {"packing", role::early_bound, after_passes<0>, packing},
        {"parameterized", role::guarantee, setup_of_parameterized,
            make_parameterized<without_hint::shrink>},
        {"packing", role::bound, after_passes<0>, packing},
        {"branch_and_cut", role::proof, after_passes<20>, make_arc_tree<false>},
        {"parity_tree", role::proof, after_passes<10000>, make_arc_tree<true>},
        {"subsets", role::proof, setup_of_subsets,
            make_engine<subset_search, arc_digraph>},
        {"parameterized", role::proof, setup_of_parameterized,
            make_parameterized<>},
        {"skeleton", role::proof, setup_of_skeleton, make_skeleton},
        {"order_annealing", role::local_search, after_passes<5>,
            make_annealing<order_annealer, arc_digraph>},

        {"vertex_annealing", role::local_search, setup_of_line_annealing,
            make_line_annealing},
        {"order_population", role::local_search, setup_of_population,
            make_order_population},
    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_TECHNIQUES_HPP
