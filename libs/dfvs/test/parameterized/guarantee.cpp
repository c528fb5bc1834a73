// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The whole run keeps Xiong and Xiao's bound, even where nothing else works.

#include "support/instances.hpp"

#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/parameterized_engine.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>

using namespace test;

namespace
{

constexpr vertex_id hubs = 4;

// Every cycle passes one of the hubs, and one of many decoys. Most walks take
// the first decoy that is left, so a greedy choice takes the decoys one by one.
// The ways to them are protected corridors, which make up the graph's size.
dfvs::digraph decoy_graph(vertex_id corridor_length)
{
    const vertex_id decoys = 60;
    small_graph g;
    dfvs::cost_list costs;
    const auto add_vertex = [&](cost_type cost)
    {
        costs.push_back(cost);
        return g.size++;
    };
    const vertex_id start = add_vertex(protected_cost),
                    end = add_vertex(protected_cost);
    for (vertex_id i = 0; i < hubs; ++i)
    {
        const vertex_id hub = add_vertex(1);
        g.arcs.insert(g.arcs.end(), {{end, hub}, {hub, start}});
    }
    for (vertex_id i = 0, fork = start; i < decoys; ++i)
    {
        vertex_list layer{fork};
        for (vertex_id step = 0; step <= corridor_length; ++step)
        {
            const vertex_list next = step == corridor_length / 2
                ? vertex_list{add_vertex(1)}
                : vertex_list{
                    add_vertex(protected_cost), add_vertex(protected_cost)};
            for (vertex_id v : std::exchange(layer, next))
                for (vertex_id w : next)
                    g.arcs.emplace_back(v, w);
        }
        for (vertex_id v : layer)
            g.arcs.emplace_back(v, end);
        g.arcs.emplace_back(fork, g.size);
        fork = add_vertex(protected_cost);
    }
    return g.with_costs(costs);
}

dfvs::work_type work_to_prove(const dfvs::digraph& g, const char* disabled)
{
    boost::graph::feedback_set_options options;
    options.disabled = disabled;
    const dfvs::solution found = dfvs::solve(
        *dfvs::make_problem(g), dfvs::search_goal::proof, options, {});
    BOOST_TEST((found.set.size() == hubs && found.lower_bound == hubs));
    return found.work;
}

} // namespace

BOOST_AUTO_TEST_CASE(the_work_of_a_proof_is_linear_where_the_shortcuts_fail)
{
    const dfvs::digraph small = decoy_graph(60), large = decoy_graph(600);
    for (const dfvs::digraph* g : {&small, &large})
    {
        const vertex_list quick
            = dfvs::members_of(dfvs::make_problem(*g)->first_set());
        dfvs::bounds known{quick, g->cost(quick), 0};
        free_budget budget;
        dfvs::search_nearly_acyclic(*g, known, budget);
        BOOST_REQUIRE_GT(known.best.size(), dfvs::max_nearly_acyclic_set);
    }
    for (const char* disabled : {"",
             "degree,cliques,chords,confinement,components,skeleton,packing,"
             "kept_sets,"
             "cores,branch_and_cut,vertex_annealing,order_annealing"})
        BOOST_TEST(work_to_prove(large, disabled)
            < 15 * work_to_prove(small, disabled));
}
