// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The engines that start from cliques of two-cycles, each alone against brute
// force: core-guided search, and the tree of kept sets.

#include "support/composed_instances.hpp"

#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/core_engine.hpp>
#include <boost/graph/dfvs/detail/vertex/kept_sets/kept_set_tree.hpp>

using namespace test;

namespace
{

// Tournaments have no clique to start from.
instance random_tournament(random_source& random, cost_type heaviest)
{
    small_graph g{13, {}};
    for (vertex_id u = 0; u < g.size; ++u)
        for (vertex_id v = 0; v < u; ++v)
            g.arcs.push_back(random.below(2) == 0 ? std::make_pair(u, v)
                                                  : std::make_pair(v, u));
    const dfvs::cost_list costs = random_costs(random, g.size, 1, heaviest);
    return {g, costs, g.with_costs(costs), vertex_optima(g, costs).cost};
}

int solve_by_cores(const instance& in, std::size_t workers, int seed)
{
    const dfvs::mixed_graph mixed(in.graph);
    dfvs::core_engine engine(mixed, seed);
    return solve_in_turns(in, engine, workers, seed % 2 == 0 ? 300 : 5000);
}

int solve_by_kept_sets(const instance& in, bool thorough, std::size_t workers)
{
    const dfvs::mixed_graph mixed(in.graph);
    dfvs::shared_tree<dfvs::kept_set_tree> engine(
        [&] { return std::make_unique<dfvs::kept_set_tree>(mixed, thorough); });
    return solve_in_turns(in, engine, workers, 1);
}

} // namespace

BOOST_AUTO_TEST_CASE(cores_find_the_optimum)
{
    int seed = 0, shared = 0;
    for_each_instance(3000, 6,
        [&](const instance& in)
        {
            ++seed;
            shared += solve_by_cores(in, 1 + seed % 3, seed);
        });
    BOOST_TEST(shared > 3000);
}

BOOST_AUTO_TEST_CASE(cores_of_cores_are_paid_for)
{
    random_source random(7);
    for (int i = 0; i < 100; ++i)
        solve_by_cores(random_tournament(random, 1 + i % 5), 1 + i % 3, i);
}

BOOST_AUTO_TEST_CASE(windows_find_the_cores_of_a_larger_graph)
{
    random_source random(8);
    int shared = 0;
    for (int i = 0; i < 150; ++i)
        shared += solve_by_cores(
            composed_instance(random, 4 + i % 12, joint::one_way), 1 + i % 3,
            i);
    BOOST_TEST(shared > 1000);
}

BOOST_AUTO_TEST_CASE(regrouping_keeps_a_partition_into_cliques)
{
    random_source random(9);
    int gains = 0;
    for (int i = 0; i < 100; ++i)
    {
        const dfvs::mixed_graph g(
            random_graph(random, 40, 400, 100, false).with_unit_costs());
        dfvs::adjacency singles;
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            singles.push(v);
            singles.close_row();
        }
        free_budget budget;
        dfvs::clique_regrouping regrouping(g.edges, random);
        const auto regrouped = [&](const dfvs::adjacency& cliques)
        {
            regrouping.start_from(cliques);
            BOOST_REQUIRE(regrouping.advance(budget));
            return regrouping.cliques();
        };
        const dfvs::adjacency first = regrouped(singles);
        const dfvs::adjacency cliques = regrouped(first);
        BOOST_REQUIRE_LT(first.size(), g.size() / 2);
        BOOST_REQUIRE_LE(cliques.size(), first.size());
        gains += cliques.size() < first.size();

        bit_set seen = 0;
        for (vertex_id c = 0; c < cliques.size(); ++c)
            for (vertex_id v : cliques[c])
            {
                BOOST_REQUIRE_EQUAL(
                    bits_of(cliques[c]) & ~bits_of(g.edges[v]), bit(v));
                seen ^= bit(v);
            }
        BOOST_REQUIRE_EQUAL(seen, bit(g.size()) - 1);
        BOOST_REQUIRE_EQUAL(cliques.arc_count(), g.size());
    }
    BOOST_TEST(gains > 5);
}

BOOST_AUTO_TEST_CASE(a_partition_that_pauses_ends_with_the_same_bound)
{
    random_source random(10);
    int gains = 0;
    for (int i = 0; i < 100; ++i)
    {
        const dfvs::mixed_graph g(
            random_graph(random, 40, 400, 100, false)
                .with_costs(random_costs(random, 40, 1, 1 + i % 3)));
        random_source one(i), other(i);
        free_budget budget;
        dfvs::clique_partition at_once(g, one, budget);
        BOOST_REQUIRE(at_once.advance(budget));

        dfvs::clique_partition in_turns(g, other, budget);
        gains += in_turns.lower_bound() < at_once.lower_bound();
        int turns = 0;
        for (bool is_done = false; !is_done; ++turns)
        {
            free_budget turn(1);
            is_done = in_turns.advance(turn);
        }
        BOOST_REQUIRE_GT(turns, 4);
        BOOST_REQUIRE_EQUAL(in_turns.lower_bound(), at_once.lower_bound());
    }
    BOOST_TEST(gains > 10);
}

BOOST_AUTO_TEST_CASE(kept_sets_find_the_optimum)
{
    for (bool thorough : {false, true})
    {
        int steals = 0;
        std::size_t round = 0;
        for_each_instance(2000, 10,
            [&](const instance& in)
            { steals += solve_by_kept_sets(in, thorough, 1 + ++round % 3); });
        random_source random(11);
        for (int i = 0; i < 60; ++i)
            solve_by_kept_sets(
                random_tournament(random, 1 + i % 5), thorough, 2);
        BOOST_TEST(steals > 1000);
    }
}

BOOST_AUTO_TEST_CASE(kept_sets_span_several_words)
{
    random_source random(12);
    for (int i = 0; i < 60; ++i)
        solve_by_kept_sets(
            composed_instance(random, 8 + i % 12, joint::complete), i % 2 == 0,
            1 + i % 3);
}

BOOST_AUTO_TEST_CASE(a_cover_leaves_no_heavier_kept_set_without_a_branch)
{
    int spared_by_conflicts = 0;
    for_each_instance(3000, 13,
        [&](const instance& in)
        {
            const vertex_list all = removable_vertices(in.graph);
            if (all.size() != in.graph.size())
                return;
            const dfvs::bit_graph g(dfvs::mixed_graph(in.graph), all);
            dfvs::bit_rows candidates(1, g.size());
            for (vertex_id v : all)
                candidates[0].insert(v);
            const cost_type total = in.graph.cost(all);
            const cost_type allowed = total - in.optimum - 1;
            vertex_list branches[2];
            for (bool thorough : {false, true})
            {
                free_budget budget;
                dfvs::clique_cover(in.costs, thorough)
                    .choose_branches(
                        g, candidates[0], allowed, branches[thorough], budget);
                const bit_set gone = bits_of(branches[thorough]);
                const optima without = brute_force(in.costs,
                    [&](bit_set set) {
                        return (gone & ~set) == 0 && is_acyclic(in.plain, set);
                    });
                BOOST_REQUIRE_LE(total - without.cost, allowed);
            }
            spared_by_conflicts += branches[1].size() < branches[0].size();
        });
    BOOST_TEST(spared_by_conflicts > 300);
}
