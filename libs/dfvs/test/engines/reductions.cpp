// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each rule alone, then all together, against brute force.

#include "support/instances.hpp"

#include <boost/graph/dfvs/detail/vertex/techniques.hpp>

using namespace test;

namespace
{

// Solves what is left by brute force. Every optimum of it must lift to an
// optimum.
void require_equivalent(const instance& in, dfvs::reduction& r)
{
    small_graph rest{in.plain.size, {}};
    dfvs::cost_list costs(rest.size, protected_cost);
    for (vertex_id v : r.survivors())
    {
        costs[v] = r.costs[v];
        for (dfvs::side s : {dfvs::outgoing, dfvs::two_way})
            for (vertex_id w : r.neighbours(v, s))
                rest.arcs.emplace_back(v, w);
    }
    BOOST_REQUIRE(r.size().arcs == static_cast<std::int64_t>(rest.arcs.size()));
    const optima best = vertex_optima(rest, costs);
    BOOST_REQUIRE_EQUAL(best.cost, in.optimum - r.offset);
    for (bit_set set : best.sets)
    {
        dfvs::flag_list removed(rest.size);
        for (vertex_id v = 0; v < rest.size; ++v)
            removed[v] = (set & bit(v)) != 0;
        r.log.lift(removed);
        require_feedback_set(in, dfvs::members_of(removed));
        BOOST_REQUIRE_EQUAL(
            in.graph.cost(dfvs::members_of(removed)), in.optimum);
    }
}

void apply_all_rules(dfvs::reduction& r)
{
    dfvs::ledger record({}, nullptr, nullptr);
    dfvs::reducer<dfvs::reduction>(
        r, dfvs::vertex_rules(r.graph.size()), record)
        .run();
}

// Checks after every firing, and returns how many there were.
template <class Rule>
int check_rule(Rule rule)
{
    int fired = 0;
    for_each_instance(2500, 1,
        [&](const instance& in)
        {
            free_budget budget;
            dfvs::reduction r(in.graph, budget);
            for (vertex_id v = 0; v < in.graph.size(); ++v)
                if (r.graph.alive(v) && rule(r, v))
                {
                    ++fired;
                    require_equivalent(in, r);
                }
        });
    return fired;
}

// Counts the firings of the vertex cover rules that have a given effect.
template <class Effect>
int check_cover_rule(Effect has_effect)
{
    int matched = 0;
    check_rule(
        [&](dfvs::reduction& r, vertex_id v)
        {
            const std::size_t before = r.survivors().size();
            const cost_type offset = r.offset;
            if (!r.graph.only_edges(v) || !dfvs::reduce_by_cover_rules(r, v))
                return false;
            matched += r.offset != offset
                && has_effect(r.graph.alive(v), before - r.survivors().size());
            return true;
        });
    return matched;
}

} // namespace

BOOST_AUTO_TEST_CASE(degree_rules)
{
    BOOST_TEST(check_rule(dfvs::reduce_by_degree<dfvs::short_list>) > 1000);
}

BOOST_AUTO_TEST_CASE(core_with_one_way_arcs)
{
    BOOST_TEST(check_rule(
                   [](dfvs::reduction& r, vertex_id v)
                   {
                       const vertex_id fewest
                           = std::min(r.graph.degree(v, dfvs::incoming),
                               r.graph.degree(v, dfvs::outgoing));
                       return fewest + r.graph.degree(v, dfvs::two_way) > 1
                           && dfvs::keep_behind_clique(r, v);
                   })
        > 300);
}

BOOST_AUTO_TEST_CASE(domination)
{
    BOOST_TEST(
        check_cover_rule([](bool alive, std::size_t) { return alive; }) > 300);
}

BOOST_AUTO_TEST_CASE(a_hubs_non_neighbours_are_counted_without_reading_its_list)
{
    small_graph g{200, {}};
    for (vertex_id v = 3; v < g.size; ++v)
        g.arcs.insert(g.arcs.end(), {{0, v}, {v, 0}});
    free_budget budget;
    dfvs::reduction r(g.with_unit_costs(), budget);
    const vertex_list members{0, 1, 2, 3};
    r.marks.assign(members);
    BOOST_TEST(dfvs::count_non_neighbours(r, 0, dfvs::span_of(members)) == 2U);
    BOOST_TEST(budget.spent() < 50U);
}

BOOST_AUTO_TEST_CASE(cost_transfer)
{
    BOOST_TEST(check_cover_rule([](bool alive, std::size_t gone)
                   { return !alive && gone == 1; })
        > 50);
}

BOOST_AUTO_TEST_CASE(folding)
{
    BOOST_TEST(
        check_cover_rule([](bool, std::size_t gone) { return gone == 2; })
        > 50);
}

BOOST_AUTO_TEST_CASE(folding_with_a_cheaper_outsider)
{
    int uneven = 0;
    check_rule(
        [&](dfvs::reduction& r, vertex_id v)
        {
            const std::size_t before = r.survivors().size();
            const dfvs::cost_list costs = r.costs;
            if (!r.graph.only_edges(v) || !dfvs::reduce_by_cover_rules(r, v))
                return false;
            uneven += before - r.survivors().size() == 2 && costs != r.costs;
            return true;
        });
    BOOST_TEST(uneven > 10);
}

BOOST_AUTO_TEST_CASE(chords)
{
    BOOST_TEST(check_rule(dfvs::chord_rule(16)) > 1000);
}

BOOST_AUTO_TEST_CASE(confinement)
{
    BOOST_TEST(check_rule(dfvs::confinement_rule(16)) > 1000);
}

BOOST_AUTO_TEST_CASE(arcs_between_components)
{
    BOOST_TEST(check_rule(
                   [&](dfvs::reduction& r, vertex_id v) {
                       return v == 0
                           && dfvs::drop_arcs_between_components(
                               r, r.survivors());
                   })
        > 500);
}

BOOST_AUTO_TEST_CASE(all_rules_within_any_budget)
{
    random_source random(3);
    int emptied = 0;
    for_each_instance(4000, 4,
        [&](const instance& in)
        {
            free_budget budget(random.below(2) != 0 ? random.below(600)
                                                    : dfvs::unlimited_work);
            dfvs::reduction r(in.graph, budget);
            apply_all_rules(r);
            emptied += r.survivors().empty();
            require_equivalent(in, r);
        });
    BOOST_TEST(emptied > 1000);
}

BOOST_AUTO_TEST_CASE(work_stays_linear_on_hubs_and_chains)
{
    const vertex_id size = 20000;
    small_graph star{size, {}}, fan{size, {}};
    for (vertex_id v = 1; v < size; ++v)
    {
        star.arcs.insert(star.arcs.end(), {{0, v}, {v, 0}});
        // Bypassing the path from its far end would copy ever more arcs.
        if (v < size / 2)
            fan.arcs.insert(fan.arcs.end(),
                {{v, v - 1}, {v, v + size / 2}, {v + size / 2, 0},
                    {v + size / 2, size / 2}});
    }
    fan.arcs.insert(
        fan.arcs.end(), {{0, size / 2 - 1}, {size / 2, size / 2 - 1}});
    for (const small_graph& g : {star, fan})
    {
        free_budget budget;
        const dfvs::digraph working = g.with_unit_costs();
        dfvs::reduction r(working, budget);
        apply_all_rules(r);
        BOOST_TEST(r.offset == 1);
        BOOST_TEST(budget.spent() < 200 * working.volume());
    }
}
