// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of techniques for vertex sets of directed graphs: each rule and
// engine with its name, its role and what it needs to start.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_TECHNIQUES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_TECHNIQUES_HPP

#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/skeleton/skeleton_engine.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealing_engine.hpp>
#include <boost/graph/dfvs/detail/search/annealing/order_annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/vertex_annealer.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_packing.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/core_engine.hpp>
#include <boost/graph/dfvs/detail/vertex/cuts/vertex_formulation.hpp>
#include <boost/graph/dfvs/detail/vertex/heuristics/scaling_greedy.hpp>
#include <boost/graph/dfvs/detail/vertex/kept_sets/kept_set_tree.hpp>
#include <boost/graph/dfvs/detail/vertex/rules/chord_rule.hpp>
#include <boost/graph/dfvs/detail/vertex/rules/clique_rules.hpp>
#include <boost/graph/dfvs/detail/vertex/rules/component_rule.hpp>
#include <boost/graph/dfvs/detail/vertex/rules/confinement_rule.hpp>
#include <boost/graph/dfvs/detail/vertex/rules/degree_rules.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

inline const mixed_graph& mixed_view(const situation& now)
{
    return directed_part(now).mixed_view();
}

// For a graph of `size` vertices.
inline rule_table<reduction> vertex_rules(std::size_t size)
{
    return {
        {"degree", rule_scope::cheap, reduce_by_degree<short_list>, {}},
        {"degree", rule_scope::cheap, reduce_by_degree<no_vertex>, {}},
        {"cliques", rule_scope::costly, reduce_by_cliques, {}},
        {"chords", rule_scope::costly, chord_rule(size), {}},
        {"confinement", rule_scope::costly, confinement_rule(size), {}},
        {"components", rule_scope::pass, {}, drop_arcs_between_components},
    };
}

// It moves protected vertices, which the other annealer cannot push aside.
inline work_type setup_of_order_annealing(const situation& now)
{
    const cost_list& costs = now.part.elements().costs();
    return std::count(costs.begin(), costs.end(), +protected_cost) != 0
        ? after_passes<50>(now)
        : cannot_run;
}

inline std::unique_ptr<engine> make_vertex_annealing(const situation& now)
{
    return std::make_unique<annealing_engine>(now,
        [&g = vertex_view(now), &mixed = mixed_view(now)](std::uint64_t seed)
        { return std::make_unique<vertex_annealer>(g, mixed, seed); });
}

// With more edges than this, cliques are large and a quick cover does well.
inline bool is_sparse_for_cliques(const situation& now)
{
    const double least_density_for_quick_cover = 0.2;
    const mixed_graph& g = mixed_view(now);
    return g.edges.arc_count()
        < least_density_for_quick_cover * g.size() * g.size();
}

// The tree is as deep as the kept vertices are many. Where there are one-way
// arcs, each level holds matrices.
inline work_type setup_of_kept_sets(const situation& now)
{
    const double most_bytes = 2e8, bytes_per_pair = 0.375;
    const double size = vertex_view(now).size(), pairs = size * size;
    const double levels = pairs * bytes_per_pair > most_bytes
            || mixed_view(now).out.arc_count() == 0
        ? 0
        : size - static_cast<double>(now.known.best.size());
    return (levels + 2) * pairs * bytes_per_pair > most_bytes
        ? cannot_run
        : static_cast<work_type>(
            pairs * (is_sparse_for_cliques(now) ? size / 4 : 2));
}

inline std::unique_ptr<engine> make_kept_set_tree(const situation& now)
{
    const mixed_graph& g = mixed_view(now);
    const bool thorough = is_sparse_for_cliques(now);
    return std::make_unique<shared_tree<kept_set_tree>>([&g, thorough]
        { return std::make_unique<kept_set_tree>(g, thorough); });
}

inline std::unique_ptr<engine> make_cores(const situation& now)
{
    return std::make_unique<core_engine>(mixed_view(now), now.plan.seed);
}

inline std::unique_ptr<engine> make_vertex_tree(const situation& now)
{
    return std::make_unique<tree_engine>(now,
        [&g = vertex_view(now), &mixed = mixed_view(now)]
        { return std::make_unique<vertex_formulation>(g, mixed); });
}

inline engine_table vertex_engines()
{
    using role = engine_role;
    const auto packing = make_packing<vertices_as_elements, digraph>;
    return {
        {"parameterized", role::shortcut, setup_of_parameterized,
            make_parameterized<>},
        {"skeleton", role::shortcut, setup_of_skeleton, make_skeleton},
        {"packing", role::early_bound, after_passes<0>, packing},
        {"parameterized", role::guarantee, setup_of_parameterized,
            make_parameterized<without_hint::shrink>},
        {"packing", role::bound, after_passes<0>, packing},
        {"kept_sets", role::proof, setup_of_kept_sets, make_kept_set_tree},
        {"cores", role::proof, after_passes<100>, make_cores},
        {"branch_and_cut", role::proof, after_passes<100>, make_vertex_tree},
        {"parameterized", role::proof, setup_of_parameterized,
            make_parameterized<>},
        {"skeleton", role::proof, setup_of_skeleton, make_skeleton},
        {"sinkhorn", role::construction, if_large<50>,
            make_one_turn<digraph, offer_fine_set<digraph>>},
        {"vertex_annealing", role::local_search, after_passes<5>,
            make_vertex_annealing},
        {"order_annealing", role::local_search, setup_of_order_annealing,
            make_annealing<order_annealer, digraph>},
    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_TECHNIQUES_HPP
