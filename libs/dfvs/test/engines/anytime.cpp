// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What a run promises for every kind of problem, whenever it is stopped and
// whatever it starts from. Nothing here depends on a clock.

#include "support/instances.hpp"

#include <boost/graph/dfvs/detail/arc/problem.hpp>
#include <boost/graph/dfvs/detail/base/undirected_multigraph.hpp>
#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/driver/problem_steps.hpp>
#include <boost/graph/dfvs/detail/signed/problem.hpp>
#include <boost/graph/dfvs/detail/undirected/edge_problem.hpp>
#include <boost/graph/dfvs/detail/undirected/problem.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>

#include <bitset>

using namespace test;
using boost::graph::feedback_set_options;
using boost::graph::feedback_set_status;
using dfvs::search_goal;

namespace
{

// A third of the arcs are negative.
dfvs::signed_digraph with_signs(
    const dfvs::arc_digraph& g, dfvs::cost_list costs, bool of_arcs)
{
    const vertex_id first = of_arcs ? g.arc_count() : 0;
    const auto for_each_arc = [&](auto add)
    {
        for (vertex_id arc = 0; arc < g.arc_count(); ++arc)
        {
            if (of_arcs)
                add(first + g.tail(arc), 2 * arc);
            add(of_arcs ? arc : g.tail(arc),
                2 * (first + g.head(arc)) + (random_source::mix(arc) % 3 == 0));
        }
    };
    costs.resize(first + g.size(), protected_cost);
    return {
        dfvs::doubled_by_parity(first + g.size(), for_each_arc), costs, first};
}

// Calls f with a problem of each kind on one graph. Every other seed has uneven
// costs, and a few elements that are free or protected.
template <class Function>
void for_each_kind(unsigned seed, vertex_id size, vertex_id draws, Function f)
{
    random_source random(seed);
    const dfvs::adjacency rows(
        size, random_graph(random, size, draws, 0, false).arcs);
    const auto costs = [&](std::size_t count)
    {
        return seed % 2 == 0 ? dfvs::cost_list(count, 1)
                             : random_costs(random, count, 0, 9, 2);
    };
    const dfvs::cost_list of_vertices = costs(size);
    const dfvs::arc_digraph arcs(rows, costs(rows.arc_count()));
    const dfvs::adjacency both
        = dfvs::neighbours_without(rows, dfvs::flag_list(rows.arc_count()));
    dfvs::adjacency edges;
    for (vertex_id v = 0; v < size; ++v)
    {
        vertex_list ends(both[v].begin(), both[v].end());
        dfvs::add_edge_row(edges, ends);
    }
    const auto call = [&](const char* kind, auto g)
    {
        const auto whole = dfvs::make_problem(std::move(g));
        BOOST_TEST_INFO_SCOPE(kind << ", seed " << seed);
        if (dfvs::protected_cycle(*whole).empty())
            f(*whole);
    };
    call("vertices", dfvs::digraph(rows, of_vertices));
    call("arcs", arcs);
    call(
        "undirected vertices", dfvs::undirected_multigraph(edges, of_vertices));
    call("undirected edges", dfvs::edge_multigraph(rows, arcs.costs()));
    call("signed vertices", with_signs(arcs, of_vertices, false));
    call("signed arcs", with_signs(arcs, arcs.costs(), true));
}

// Tries up to `tries` of the members, evenly spread.
void require_minimal(const dfvs::problem& whole, const vertex_list& set,
    std::size_t tries = 1000)
{
    dfvs::flag_list removed
        = dfvs::flags_of(set, whole.elements().element_count());
    BOOST_REQUIRE(whole.find_cycle(removed).empty());
    for (std::size_t i = 0; i < set.size(); i += set.size() / tries + 1)
    {
        removed[set[i]] = 0;
        BOOST_REQUIRE(!whole.find_cycle(removed).empty());
        removed[set[i]] = 1;
    }
}

struct stopped_run
{
    dfvs::solution found;
    cost_type cost;
    bool was_stopped;
};

stopped_run stop_after(const dfvs::problem& whole, long polls, search_goal goal,
    unsigned threads = 1)
{
    feedback_set_options options;
    options.threads = threads;
    vertex_list reported{dfvs::no_vertex};
    cost_type cost = protected_cost;
    dfvs::feedback_set_events events;
    events.better_set = [&](const vertex_list& set)
    {
        BOOST_REQUIRE_LT(whole.elements().cost(set), cost);
        cost = whole.elements().cost(reported = set);
    };
    events.should_stop = [&] { return polls-- <= 0; };
    const dfvs::solution found = dfvs::solve(whole, goal, options, events);
    BOOST_REQUIRE(found.set == reported);
    BOOST_REQUIRE_EQUAL(found.status == feedback_set_status::optimal,
        found.lower_bound == cost);
    return {found, cost, polls < 0};
}

dfvs::solution within(const dfvs::problem& whole, dfvs::work_type work,
    const vertex_list& earlier = {}, feedback_set_options options = {})
{
    options.work_limit = work;
    return dfvs::solve(whole, search_goal::proof, options, {}, earlier);
}

cost_type cost_within(const dfvs::problem& whole, dfvs::work_type work)
{
    return whole.elements().cost(within(whole, work).set);
}

} // namespace

BOOST_AUTO_TEST_CASE(
    a_stop_after_each_number_of_polls_gives_the_quick_set_or_better)
{
    int stops = 0, better = 0;
    for (unsigned seed = 0; seed < 6; ++seed)
        for_each_kind(seed, 24, 90,
            [&](const dfvs::problem& whole)
            {
                const cost_type optimum
                    = cost_within(whole, dfvs::unlimited_work);
                const cost_type quick = cost_within(whole, 0);
                if (const auto stricter = whole.stricter())
                    BOOST_REQUIRE_LE(quick, cost_within(*stricter, 0));
                for (long polls = 0;; ++polls, ++stops)
                {
                    const stopped_run run
                        = stop_after(whole, polls, search_goal::proof);
                    require_minimal(whole, run.found.set);
                    BOOST_REQUIRE(
                        run.found.lower_bound <= optimum && run.cost <= quick);
                    better += run.was_stopped && run.cost < quick;
                    if (!run.was_stopped)
                    {
                        BOOST_REQUIRE_EQUAL(run.found.lower_bound, optimum);
                        break;
                    }
                }
            });
    BOOST_TEST(stops > 200);
    BOOST_TEST(better > 30);
}

// These take the steps that a small graph does not, and start threads.
BOOST_AUTO_TEST_CASE(so_does_a_stop_on_a_larger_graph)
{
    for (const vertex_id size : {300, 22000})
        for_each_kind(size == 300 ? 1 : 2, size, 4 * size,
            [&](const dfvs::problem& whole)
            {
                const cost_type quick = cost_within(whole, 0);
                for (long polls : {3, 40, 300})
                {
                    const stopped_run run = stop_after(whole, polls,
                        polls == 40 ? search_goal::good_set
                                    : search_goal::proof,
                        2);
                    require_minimal(whole, run.found.set, 8);
                    BOOST_REQUIRE_LE(run.cost, quick);
                }
            });
}

BOOST_AUTO_TEST_CASE(a_work_limit_is_used_up_and_gives_the_same_set_each_time)
{
    int better = 0;
    for_each_kind(2, 600, 3000,
        [&](const dfvs::problem& whole)
        {
            const dfvs::work_type limit = 20000000;
            const dfvs::solution found = within(whole, limit);
            feedback_set_options generous;
            generous.time_limit = std::chrono::hours(1000000);
            const dfvs::solution again = within(whole, limit, {}, generous);
            BOOST_TEST((again.set == found.set && again.work == found.work));
            if (found.status == feedback_set_status::optimal)
                return;
            BOOST_TEST(found.work >= limit);
            BOOST_TEST(found.work < limit + limit / 10);
            const cost_type cost = whole.elements().cost(found.set);
            better += cost < cost_within(whole, 0);
            // Two searches differ by chance.
            if (const auto stricter = whole.stricter())
                BOOST_TEST(cost * 100 <= cost_within(*stricter, limit) * 101);
        });
    BOOST_TEST(better >= 3);
}

BOOST_AUTO_TEST_CASE(an_earlier_set_is_repaired_and_kept_where_it_can_be)
{
    random_source random(1);
    int nearer = 0;
    for (unsigned seed = 0; seed < 60; ++seed)
        for_each_kind(seed, 7, 13,
            [&](const dfvs::problem& whole)
            {
                const dfvs::element_costs& elements = whole.elements();
                std::vector<vertex_list> optima;
                const dfvs::solution fresh = dfvs::enumerate(whole, {}, {},
                    [&](const vertex_list& set)
                    {
                        optima.push_back(set);
                        return true;
                    });
                for (const vertex_list& minimum : optima)
                    BOOST_REQUIRE(
                        within(whole, dfvs::unlimited_work, minimum).set
                        == minimum);

                // It may hold protected elements, and leave cycles.
                const vertex_list earlier
                    = dfvs::ids_where(elements.element_count(),
                        [&](vertex_id) { return random.below(3) == 0; });
                const vertex_list repaired = within(whole, 0, earlier).set;
                require_minimal(whole, repaired);
                if (std::all_of(earlier.begin(), earlier.end(),
                        [&](vertex_id e) { return elements.removable(e); })
                    && whole
                           .find_cycle(dfvs::flags_of(
                               earlier, elements.element_count()))
                           .empty())
                    BOOST_REQUIRE_LE(
                        elements.cost(repaired), elements.cost(earlier));

                // No minimum set is nearer that also holds what the two share.
                const vertex_list set
                    = within(whole, dfvs::unlimited_work, earlier).set;
                require_minimal(whole, set);
                BOOST_REQUIRE_EQUAL(elements.cost(set), fresh.lower_bound);
                const bit_set old = bits_of(earlier),
                              shared = old & bits_of(set);
                const auto added = [&](const vertex_list& members)
                { return std::bitset<64>(bits_of(members) & ~old).count(); };
                for (const vertex_list& minimum : optima)
                    if (!earlier.empty()
                        && (bits_of(minimum) & shared) == shared)
                        BOOST_REQUIRE_LE(added(set), added(minimum));
                nearer += added(set) < added(fresh.set);
            });
    BOOST_TEST(nearer > 60);
}
