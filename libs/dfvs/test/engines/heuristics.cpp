// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each construction and local search alone, against brute force.

#include "support/arc_instances.hpp"

#include <boost/graph/dfvs/detail/search/annealing/order_annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/vertex_annealer.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_set.hpp>

using namespace test;

namespace
{

// Starts from the worst set there is; returns how many of 1000 runs end
// optimal.
template <class Make>
int count_optimal_runs(Make make)
{
    int optimal = 0;
    for_each_instance(1000, 1,
        [&](const instance& in)
        {
            dfvs::bounds known;
            known.offer(removable_vertices(in.graph),
                in.graph.cost(removable_vertices(in.graph)));
            known.lower = in.optimum;
            const dfvs::mixed_graph mixed(in.graph);
            const std::unique_ptr<dfvs::annealer> search
                = make(in.graph, mixed);
            search->start_from(known.best);
            for (double cooled = 0; cooled <= 1 && !known.closed();
                 cooled += 0.25)
            {
                free_budget slice(20000);
                search->anneal(cooled, known, slice);
                require_sound(in, known);
            }
            optimal += known.closed();
        });
    return optimal;
}

// A random inclusion-minimal set.
dfvs::flag_list random_set(const instance& in, random_source& random)
{
    vertex_list all = removable_vertices(in.graph);
    random.shuffle(all);
    dfvs::flag_list removed = dfvs::flags_of(all, in.graph.size());
    free_budget budget;
    BOOST_REQUIRE(dfvs::restore_unneeded(in.graph, removed, all, budget));
    return removed;
}

} // namespace

BOOST_AUTO_TEST_CASE(restoring_gives_a_minimal_set)
{
    random_source random(1);
    for_each_instance(3000, 3,
        [&](const instance& in)
        { require_minimal(in, dfvs::members_of(random_set(in, random))); });
}

BOOST_AUTO_TEST_CASE(long_paths_block_only_needed_vertices)
{
    random_source random(2);
    std::size_t blocked = 0;
    for_each_instance(2000, 4,
        [&](const instance& in)
        {
            dfvs::flag_list removed = random_set(in, random);
            for (vertex_id v : removable_vertices(in.graph))
                removed[v] = removed[v] || random.below(5) == 0;
            dfvs::kept_order order(in.graph.out(), in.graph.in());
            order.assign(removed);
            const vertex_list set = dfvs::members_of(removed);
            vertex_list left = set;
            dfvs::flag_list used(in.graph.size());
            dfvs::drop_blocked_by_path(in.graph, order, left, used);
            blocked += set.size() - left.size();
            for (vertex_id v : set)
                BOOST_REQUIRE((bits_of(left) & bit(v)) != 0
                    || !is_acyclic(in.plain, bits_of(set) & ~bit(v)));
        });
    BOOST_TEST(blocked > 1000U);
}

BOOST_AUTO_TEST_CASE(recombining_beats_both_parents)
{
    random_source random(4);
    int better = 0;
    for_each_instance(4000, 6,
        [&](const instance& in)
        {
            const vertex_list first = dfvs::members_of(random_set(in, random));
            const dfvs::flag_list second = random_set(in, random);
            dfvs::bounds known;
            known.offer(first, in.graph.cost(first));
            free_budget budget;
            dfvs::offer_recombined(
                dfvs::mixed_graph(in.graph), second, known, budget);
            require_sound(in, known);
            const cost_type parents = std::min(
                in.graph.cost(first), in.graph.cost(dfvs::members_of(second)));
            BOOST_REQUIRE_LE(known.upper, parents);
            better += known.upper < parents;
        });
    BOOST_TEST(better > 20);
}

BOOST_AUTO_TEST_CASE(vertex_annealer_reaches_optima)
{
    for (vertex_id largest_scan : {0, 100})
        BOOST_TEST(
            count_optimal_runs(
                [=](const dfvs::digraph& whole, const dfvs::mixed_graph& g) {
                    return std::make_unique<dfvs::vertex_annealer>(
                        whole, g, 1, largest_scan);
                })
            > 970);
}

BOOST_AUTO_TEST_CASE(order_annealer_reaches_optima_of_vertex_problems)
{
    BOOST_TEST(
        count_optimal_runs([](const dfvs::digraph& g, const dfvs::mixed_graph&)
            { return std::make_unique<dfvs::order_annealer>(g, 1); })
        > 800);
}

BOOST_AUTO_TEST_CASE(order_annealer_reaches_optima_of_arc_problems)
{
    int optimal = 0;
    for_each_arc_instance(1000, 8, false,
        [&](const arc_instance& in)
        {
            const vertex_list all
                = dfvs::members_of(in.graph.removable_flags());
            dfvs::bounds known;
            known.offer(all, in.graph.cost(all));
            known.lower = in.optimum;
            dfvs::order_annealer search(in.graph, 1);
            search.start_from(all);
            for (double cooled = 0; cooled <= 1; cooled += 0.125)
            {
                free_budget budget(10000);
                search.anneal(cooled, known, budget);
                require_sound(in, known);
            }
            optimal += known.closed();
        });
    BOOST_TEST(optimal > 950);
}

// Most arcs are then set aside for most of the cooling.
BOOST_AUTO_TEST_CASE(order_annealer_reaches_optima_when_few_arcs_are_heavy)
{
    random_source random(9);
    int optimal = 0;
    for (int i = 0; i < 200; ++i)
    {
        small_graph g = random_graph(random, 8, 40, 0, false);
        std::sort(g.arcs.begin(), g.arcs.end());
        dfvs::cost_list costs;
        while (costs.size() < g.arcs.size())
            costs.push_back(cost_type{1} << random.below(12));
        const arc_instance in{g, {dfvs::adjacency(g.size, g.arcs), costs},
            best_order_cost(g, costs)};
        const vertex_list all = dfvs::consecutive_ids(costs.size());
        dfvs::bounds known;
        known.offer(all, in.graph.cost(all));
        dfvs::order_annealer search(in.graph, 1);
        search.start_from(all);
        for (int step = 0; step <= 32; ++step)
        {
            free_budget budget(10000);
            search.anneal(step / 32.0, known, budget);
            require_sound(in, known);
        }
        optimal += known.upper == in.optimum;
    }
    BOOST_TEST(optimal > 160);
}
