// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The near-linear methods for huge graphs, each alone, against brute force.

#include "support/arc_instances.hpp"

#include <boost/graph/dfvs/detail/arc/heuristics/arc_minimal_set.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/greedy_order.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>
#include <boost/graph/dfvs/detail/search/packing/cycle_packing.hpp>
#include <boost/graph/dfvs/detail/vertex/heuristics/scaling_greedy.hpp>

using namespace test;

namespace
{

bool breaks_all_cycles(const instance& in, bit_set set)
{
    return is_acyclic(in.plain, set);
}
bool breaks_all_cycles(const arc_instance& in, bit_set set)
{
    return is_acyclic(in.plain, 0, set);
}

vertex_list restore(const instance& in, dfvs::flag_list& removed,
    const vertex_list& candidates, free_budget& budget)
{
    return dfvs::restore_by_search(in.graph, removed, candidates, budget);
}

vertex_list restore(const arc_instance& in, dfvs::flag_list& removed,
    const vertex_list& candidates, free_budget& budget)
{
    return dfvs::restore_by_search(in.graph, removed, candidates, budget);
}

// Restores in two steps, so that the second meets vertices that are kept. Any
// candidate that was tried and is still removed must be needed.
struct restoring_check
{
    template <class Instance>
    void operator()(const Instance& in)
    {
        dfvs::flag_list removed = in.graph.removable_flags();
        for (bool all : {false, true})
        {
            const vertex_list before = dfvs::members_of(removed);
            vertex_list candidates = before;
            random.shuffle(candidates);
            candidates.resize(all ? before.size() : before.size() / 2);
            free_budget budget(random.below(4) == 0 ? random.below(600)
                                                    : dfvs::unlimited_work);
            const bit_set untried
                = bits_of(restore(in, removed, candidates, budget));
            BOOST_REQUIRE(untried == 0 || budget.exhausted());

            require_feedback_set(in, dfvs::members_of(removed));
            const bit_set set = bits_of(dfvs::members_of(removed));
            BOOST_REQUIRE_EQUAL(set & ~bits_of(candidates),
                bits_of(before) & ~bits_of(candidates));
            for (vertex_id e : candidates)
                BOOST_REQUIRE((set & ~untried & bit(e)) == 0
                    || !breaks_all_cycles(in, set ^ bit(e)));
            restored += all && set != bits_of(before);
            cut_short += untried != 0;
        }
    }

    random_source random{1};
    int restored = 0;
    int cut_short = 0;
};

template <class View>
struct packing_check
{
    template <class Instance>
    void operator()(const Instance& in)
    {
        dfvs::bounds greedy, rising;
        free_budget whole;
        dfvs::cycle_packing<View>(in.graph, false).advance(0, greedy, whole);
        BOOST_REQUIRE_EQUAL(greedy.lower > 0, in.optimum > 0);
        dfvs::cycle_packing<View> packing(in.graph, true);
        for (int turn = 0; turn < 5; ++turn)
        {
            free_budget budget(whole.spent());
            packing.advance(0, rising, budget);
        }
        BOOST_REQUIRE(
            greedy.lower <= rising.lower && rising.lower <= in.optimum);
        tight += greedy.lower == in.optimum;
        raised += rising.lower > greedy.lower;
    }

    int tight = 0;
    int raised = 0;
};

} // namespace

BOOST_AUTO_TEST_CASE(one_search_makes_a_set_minimal)
{
    restoring_check vertices, arcs;
    for_each_instance(3000, 1, std::ref(vertices));
    for_each_arc_instance(3000, 1, true, std::ref(arcs));
    for (const restoring_check& check : {vertices, arcs})
    {
        BOOST_TEST(check.restored > 1500);
        BOOST_TEST(check.cut_short > 100);
    }
}

BOOST_AUTO_TEST_CASE(arcs_are_restored_dearest_first)
{
    for_each_arc_instance(2000, 2, true,
        [](const arc_instance& in)
        {
            dfvs::flag_list removed = in.graph.removable_flags();
            vertex_list candidates = dfvs::members_of(removed);
            in.graph.sort_by_cost(candidates);
            bit_set expected = bits_of(candidates);
            for (auto arc = candidates.rbegin(); arc != candidates.rend();
                 ++arc)
                expected ^= breaks_all_cycles(in, expected ^ bit(*arc))
                    ? bit(*arc)
                    : 0;
            free_budget budget;
            BOOST_REQUIRE(
                dfvs::restore_unneeded(in.graph, removed, candidates, budget));
            BOOST_REQUIRE_EQUAL(bits_of(dfvs::members_of(removed)), expected);
        });
}

BOOST_AUTO_TEST_CASE(packings_are_lower_bounds_that_keep_rising)
{
    packing_check<dfvs::vertices_as_elements> vertices;
    for_each_instance(2000, 3, std::ref(vertices));
    BOOST_TEST(vertices.tight > 600);
    BOOST_TEST(vertices.raised > 100);

    packing_check<dfvs::arcs_as_elements> arcs;
    for_each_arc_instance(2000, 3, true, std::ref(arcs));
    BOOST_TEST(arcs.tight > 600);
    BOOST_TEST(arcs.raised > 50);
}

BOOST_AUTO_TEST_CASE(the_greedy_rules_give_feedback_sets_that_are_often_minimum)
{
    int by_scaling = 0, by_order = 0;
    free_budget all;
    for_each_instance(2000, 4,
        [&](const instance& in)
        {
            const vertex_list set
                = dfvs::members_of(dfvs::scaling_greedy(in.graph).run(32, all));
            require_feedback_set(in, set);
            by_scaling += in.graph.cost(set) == in.optimum;
        });
    for_each_arc_instance(2000, 4, true,
        [&](const arc_instance& in)
        {
            const vertex_list order = dfvs::greedy_order(in.graph).run(all);
            BOOST_REQUIRE_EQUAL(order.size(), in.graph.size());
            BOOST_REQUIRE_EQUAL(bits_of(order), bit(in.graph.size()) - 1);
            const vertex_list set
                = dfvs::members_of(dfvs::backward_arcs(in.graph, order));
            require_feedback_set(in, set);
            by_order += in.graph.cost(set) == in.optimum;
        });
    BOOST_TEST(by_scaling > 1100);
    BOOST_TEST(by_order > 1100);
}

BOOST_AUTO_TEST_CASE(making_a_large_set_minimal_takes_few_passes)
{
    random_source random(5);
    const dfvs::digraph g
        = random_graph(random, 20000, 100000).with_unit_costs();
    free_budget all;
    dfvs::flag_list removed = dfvs::scaling_greedy(g).run(32, all);
    free_budget budget(dfvs::search_path_passes * g.volume() / 3);
    BOOST_TEST(
        dfvs::restore_by_search(g, removed, dfvs::members_of(removed), budget)
            .empty());

    // The exact, slow method finds nothing more to restore.
    const dfvs::flag_list minimal = removed;
    free_budget unlimited;
    BOOST_TEST(dfvs::is_acyclic_without(g.out(), removed));
    BOOST_TEST(dfvs::restore_unneeded(
        g, removed, dfvs::members_of(removed), unlimited));
    BOOST_TEST(removed == minimal);
}

BOOST_AUTO_TEST_CASE(finer_rounds_of_scaling_give_a_smaller_set)
{
    random_source random(6);
    const dfvs::digraph g
        = random_graph(random, 5000, 15000, 0, false).with_unit_costs();
    dfvs::bounds known;
    free_budget all;
    dfvs::offer_fine_set(g, known, all);
    BOOST_TEST(dfvs::is_acyclic_without(
        g.out(), dfvs::flags_of(known.best, g.size())));
    BOOST_TEST(known.best.size()
        < dfvs::members_of(dfvs::first_set_of(g, all)).size());
}
