// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each rule and engine for negative cycles, alone, against brute force.

#include "support/signed_graphs.hpp"
#include "support/tree_checks.hpp"

#include <boost/graph/dfvs/detail/signed/problem.hpp>
#include <boost/graph/dfvs/detail/signed/signed_arcs.hpp>
#include <boost/graph/dfvs/detail/signed/techniques.hpp>

using namespace test;

namespace
{

struct sample
{
    void require_set(const vertex_list& set, cost_type cost) const
    {
        for (vertex_id v : set)
            BOOST_REQUIRE(graph.removable(v));
        BOOST_REQUIRE(!plain.has_negative_cycle(bits_of(set)));
        BOOST_REQUIRE_EQUAL(graph.cost(set), cost);
    }

    signed_graph plain;
    dfvs::signed_digraph graph;
    cost_type optimum;
};

// Graphs with a negative cycle and a set. Only `raw` ones have self-loops and
// free vertices, which no engine meets.
template <class Function>
void for_each_sample(int count, bool raw, Function f)
{
    random_source random(1);
    while (count > 0)
    {
        const vertex_id size = 4 + random.below(6);
        const vertex_id draws = size + random.below(2 * size);
        const signed_graph g(random,
            random_graph(random, size, draws, 30 * random.below(3), raw));
        const cost_type dearest[] = {1, 1, 5, cost_type{1} << 58U};
        const cost_type most = dearest[random.below(4)];
        const dfvs::cost_list costs = random_costs(random, size,
            raw && most == 5 ? 0 : 1, most, count % 3 == 0 ? 25 : 0);
        const cost_type optimum = g.best_sets(costs).cost;
        if (optimum == protected_cost || !g.has_negative_cycle(0))
            continue;
        const auto for_each_arc = [&](auto add)
        {
            for (std::size_t i = 0; i < g.arcs.size(); ++i)
                for (edge_sign sign :
                    {edge_sign::positive, edge_sign::negative})
                    if (g.signs[i] == sign || g.signs[i] == edge_sign::both)
                        add(g.arcs[i].first,
                            2 * g.arcs[i].second
                                + (sign == edge_sign::negative ? 1 : 0));
        };
        BOOST_TEST_CONTEXT("sample " << count-- << ": " << g)
        {
            f(sample{g, {dfvs::doubled_by_parity(size, for_each_arc), costs},
                optimum});
        }
    }
}

// Every optimum of what the rule leaves must lift to an optimum. Returns how
// often it fired.
template <class Rule>
int check_rule(Rule rule)
{
    int fired = 0;
    for_each_sample(1500, true,
        [&](const sample& in)
        {
            free_budget budget;
            dfvs::signed_reduction r(in.graph, budget);
            for (vertex_id v = 0; v < in.plain.size; ++v)
                fired += r.alive(v) && rule(r, v);

            const dfvs::kernel<dfvs::signed_digraph> rest = r.finish();
            signed_graph plain = in.plain;
            plain.arcs.clear();
            plain.signs.clear();
            for (vertex_id v : rest.parent)
                for (dfvs::literal head : r.out[v])
                {
                    plain.arcs.emplace_back(v, head / 2);
                    plain.signs.push_back(head % 2 != 0 ? edge_sign::negative
                                                        : edge_sign::positive);
                }
            const optima best = plain.best_sets(in.graph.costs());
            BOOST_REQUIRE_EQUAL(best.cost + r.offset, in.optimum);
            for (bit_set set : best.sets)
            {
                dfvs::flag_list removed(plain.size);
                for (vertex_id v = 0; v < plain.size; ++v)
                    removed[v] = (set & bit(v)) != 0;
                rest.lift(removed);
                in.require_set(dfvs::members_of(removed), in.optimum);
            }
        });
    return fired;
}

} // namespace

BOOST_AUTO_TEST_CASE(bypassing)
{
    BOOST_TEST(check_rule(dfvs::reduce_signed_degree) > 1000);
}

BOOST_AUTO_TEST_CASE(balanced_components)
{
    BOOST_TEST(check_rule([](dfvs::signed_reduction& r, vertex_id)
                   { return dfvs::drop_balanced_arcs(r, r.survivors()); })
        > 500);
}

BOOST_AUTO_TEST_CASE(the_first_set_is_minimal)
{
    for_each_sample(1000, true,
        [](const sample& in)
        {
            const vertex_list set = dfvs::members_of(
                dfvs::first_set_of(in.graph, dfvs::work_budget()));
            in.require_set(set, in.graph.cost(set));
            for (vertex_id v : set)
                BOOST_REQUIRE(
                    in.plain.has_negative_cycle(bits_of(set) & ~bit(v)));
        });
}

BOOST_AUTO_TEST_CASE(one_search_makes_any_set_minimal)
{
    random_source random(2);
    int restored = 0, with_positive_cycles = 0;
    for_each_sample(3000, true,
        [&](const sample& in)
        {
            dfvs::flag_list removed = in.graph.removable_flags();
            for (vertex_id v : dfvs::members_of(removed))
                if (random.below(3) != 0
                    && !in.plain.has_negative_cycle(
                        bits_of(dfvs::members_of(removed)) & ~bit(v)))
                    removed[v] = 0;
            const vertex_list before = dfvs::members_of(removed);
            free_budget budget;
            BOOST_REQUIRE(
                dfvs::restore_by_search(in.graph, removed, before, budget)
                    .empty());
            const vertex_list set = dfvs::members_of(removed);
            in.require_set(set, in.graph.cost(set));
            for (vertex_id v : set)
                BOOST_REQUIRE(
                    in.plain.has_negative_cycle(bits_of(set) & ~bit(v)));
            restored += set.size() < before.size();
            with_positive_cycles += !is_acyclic(in.plain, bits_of(set));
        });
    BOOST_TEST(restored > 1000);
    BOOST_TEST(with_positive_cycles > 1000);
}

// Only here are there long paths through many positive components.
BOOST_AUTO_TEST_CASE(one_search_agrees_with_a_search_for_each_vertex)
{
    random_source random(3);
    for (int round = 0; round < 1500; ++round)
    {
        const vertex_id size = 10 + random.below(70),
                        one_in = 2 + random.below(30);
        dfvs::arc_list arcs(size + random.below(3 * size));
        for (auto& arc : arcs)
            arc = {random.below(size),
                2 * random.below(size) + (random.below(one_in) == 0)};
        const dfvs::signed_digraph g(dfvs::doubled_by_parity(size,
                                         [&](auto add)
                                         {
                                             for (const auto& arc : arcs)
                                                 add(arc.first, arc.second);
                                         }),
            dfvs::cost_list(size, 1));
        dfvs::flag_list removed(size, 1);
        vertex_list some = dfvs::consecutive_ids(size);
        random.shuffle(some);
        some.resize(random.below(size));
        free_budget budget;
        dfvs::restore_unneeded(g, removed, some, budget);
        dfvs::restore_by_search(g, removed, dfvs::members_of(removed), budget);
        BOOST_REQUIRE(
            dfvs::signed_digraph::cycle_in(g.rows(), removed).empty());
        const vertex_list set = dfvs::members_of(removed);
        dfvs::restore_unneeded(g, removed, set, budget);
        BOOST_REQUIRE(dfvs::members_of(removed) == set);
    }
}

BOOST_AUTO_TEST_CASE(the_packing_is_a_bound)
{
    int tight = 0;
    for_each_sample(2000, true,
        [&](const sample& in)
        {
            dfvs::cycle_packing<dfvs::signed_vertices_as_elements> packing(
                in.graph, true);
            dfvs::bounds known;
            free_budget budget(20000);
            packing.advance(0, known, budget);
            BOOST_REQUIRE_LE(known.lower, in.optimum);
            tight += known.lower == in.optimum;
        });
    BOOST_TEST(tight > 1400);
}

BOOST_AUTO_TEST_CASE(the_tree_is_right_with_true_and_with_made_up_duals)
{
    int steals = 0;
    for_each_sample(500, false,
        [&](const sample& in)
        {
            const dfvs::adjacency edges = in.graph.negative_two_cycles();
            const auto make = [&]
            {
                return std::make_unique<
                    dfvs::cycle_formulation<dfvs::signed_digraph>>(in.graph,
                    edges,
                    dfvs::cycle_cuts(in.graph.out(), in.graph.in(), true));
            };
            in.require_set(
                search_tree(make, in.graph, in.optimum, protected_cost, steals)
                    .best,
                in.optimum);
            in.require_set(
                search_tree([&]
                    { return std::make_unique<scrambled_formulation>(make()); },
                    in.graph, in.optimum, protected_cost, steals)
                    .best,
                in.optimum);
        });
    BOOST_TEST(steals > 50);
}

BOOST_AUTO_TEST_CASE(the_annealer_reaches_optima)
{
    int optimal = 0;
    for_each_sample(500, false,
        [&](const sample& in)
        {
            const vertex_list all
                = dfvs::members_of(in.graph.removable_flags());
            dfvs::bounds known{all, in.graph.cost(all), in.optimum};
            dfvs::signed_annealer search(in.graph, 1);
            search.start_from(all);
            free_budget budget(200000);
            search.anneal(0, known, budget);
            in.require_set(known.best, known.upper);
            optimal += known.closed();
        });
    BOOST_TEST(optimal > 480);
}
