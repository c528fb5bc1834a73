// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each arc rule alone, then all together, against brute force.

#include "support/arc_instances.hpp"

#include <boost/graph/dfvs/detail/arc/problem.hpp>
#include <boost/graph/dfvs/detail/driver/ledger.hpp>

using namespace test;

namespace
{

// Every rule but `only`; none if that is empty.
std::string rules_other_than(const dfvs::problem& p, const std::string& only)
{
    std::string names;
    for (const char* name : p.rule_names())
        if (!only.empty() && name != only)
            names.append(name).append(",");
    return names;
}

// Seldom a minimal one.
dfvs::flag_list any_feedback_set(
    const dfvs::problem& part, random_source& random)
{
    dfvs::flag_list removed = part.elements().removable_flags();
    vertex_list candidates = dfvs::members_of(removed);
    random.shuffle(candidates);
    candidates.resize(random.below(candidates.size() + 1));
    free_budget budget;
    part.restore_unneeded(removed, candidates, budget);
    return removed;
}

// The optimum is the offset plus the components', and any of their sets lifts
// at no more than the offset. Returns how often `rule` fired.
std::uint64_t check_rule(const std::string& rule, bool any_budget = false)
{
    random_source random(1);
    std::uint64_t fired = 0;
    for_each_arc_instance(2500, 2, true,
        [&](const arc_instance& in)
        {
            const auto whole = dfvs::make_problem(in.graph);
            boost::graph::feedback_set_statistics statistics;
            dfvs::ledger record(whole->rule_names(),
                rules_other_than(*whole, rule).c_str(), &statistics);
            free_budget budget(
                any_budget ? random.below(400) : dfvs::unlimited_work);
            const auto reduced = whole->reduce(record, budget);
            for (const auto& entry : statistics.techniques)
                fired += entry.second.uses;

            cost_type optimum = reduced->offset(), cost = optimum;
            dfvs::flag_list removed(in.graph.arc_count());
            for (const dfvs::subproblem& piece :
                reduced->split(budget.signal()))
            {
                const auto& g = static_cast<const dfvs::arc_digraph&>(
                    piece.part->elements());
                optimum += best_order_cost(plain_arcs(g), g.costs());
                for (vertex_id arc :
                    dfvs::members_of(any_feedback_set(*piece.part, random)))
                {
                    removed[piece.parent[arc]] = 1;
                    cost += g.cost(arc);
                }
            }
            BOOST_REQUIRE_EQUAL(optimum, in.optimum);
            const vertex_list lifted = dfvs::members_of(reduced->lift(removed));
            require_feedback_set(in, lifted);
            BOOST_REQUIRE_LE(in.graph.cost(lifted), cost);
        });
    return fired;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_rule_alone)
{
    for (const char* rule :
        dfvs::make_problem(dfvs::arc_digraph())->rule_names())
        BOOST_TEST_CONTEXT(rule)
        {
            BOOST_TEST(
                check_rule(rule) > (rule == std::string("twins") ? 10U : 100U));
        }
}

BOOST_AUTO_TEST_CASE(all_rules_within_any_budget)
{
    BOOST_TEST(check_rule("") > 5000U);
    BOOST_TEST(check_rule("", true) > 5000U);
}

BOOST_AUTO_TEST_CASE(twins_merge_at_any_proportion)
{
    int merged = 0;
    for_each_arc_instance(500, 3, false,
        [&](const arc_instance& in)
        {
            // A copy of vertex 0, whose arcs cost three times as much.
            small_graph g = in.plain;
            dfvs::cost_list costs = in.graph.costs();
            for (bool leaving : {false, true})
                for (vertex_id arc = 0; arc < in.graph.arc_count(); ++arc)
                    if ((leaving ? in.graph.tail(arc) : in.graph.head(arc))
                        == 0)
                    {
                        g.arcs.emplace_back(
                            leaving ? g.size : in.graph.tail(arc),
                            leaving ? in.graph.head(arc) : g.size);
                        costs.push_back(in.graph.removable(arc)
                                ? 3 * costs[arc]
                                : protected_cost);
                    }
            ++g.size;
            const dfvs::adjacency by_tail = dfvs::adjacency::from_arcs(g.size,
                [&](auto add)
                {
                    for (vertex_id arc = 0; arc < g.arcs.size(); ++arc)
                        add(g.arcs[arc].first, arc);
                });
            dfvs::cost_list sorted;
            for (vertex_id i = 0; i < g.arcs.size(); ++i)
                sorted.push_back(costs[by_tail.head(i)]);
            const auto whole = dfvs::make_problem(
                dfvs::arc_digraph(dfvs::adjacency(g.size, g.arcs), sorted));
            boost::graph::feedback_set_statistics statistics;
            dfvs::ledger record(whole->rule_names(),
                rules_other_than(*whole, "twins").c_str(), &statistics);
            free_budget budget;
            cost_type optimum = 0;
            for (const dfvs::subproblem& piece :
                whole->reduce(record, budget)->split(budget.signal()))
            {
                const auto& part = static_cast<const dfvs::arc_digraph&>(
                    piece.part->elements());
                optimum += best_order_cost(plain_arcs(part), part.costs());
            }
            BOOST_REQUIRE_EQUAL(optimum, best_order_cost(g, costs));
            merged += statistics.techniques.at("twins").removed_vertices > 0;
        });
    BOOST_TEST(merged > 200);
}

BOOST_AUTO_TEST_CASE(a_kernel_is_split_at_its_cut_vertices)
{
    // Three cycles through vertex 0, one with a parallel arc, and a way out.
    const small_graph g{7,
        {{0, 1}, {0, 1}, {0, 3}, {0, 5}, {1, 2}, {2, 0}, {3, 4}, {4, 0}, {5, 0},
            {5, 6}}};
    const auto whole = dfvs::make_problem(dfvs::arc_digraph(
        dfvs::adjacency(g.size, g.arcs), dfvs::cost_list(g.arcs.size(), 1)));
    dfvs::ledger record(
        whole->rule_names(), rules_other_than(*whole, "none").c_str(), nullptr);
    free_budget budget;
    std::vector<bit_set> blocks;
    for (const dfvs::subproblem& piece :
        whole->reduce(record, budget)->split(budget.signal()))
        blocks.push_back(bits_of(piece.parent));
    std::sort(blocks.begin(), blocks.end());
    BOOST_TEST(blocks
        == (std::vector<bit_set>{bits_of(vertex_list{0, 1, 4, 5}),
            bits_of(vertex_list{2, 6, 7}), bits_of(vertex_list{3, 8})}));
}

BOOST_AUTO_TEST_CASE(work_stays_linear_on_hubs_and_chains)
{
    const vertex_id size = 20000;
    small_graph star{size, {}}, wheel{size, {}};
    for (vertex_id v = 1; v < size; ++v)
    {
        star.arcs.insert(star.arcs.end(), {{0, v}, {v, 0}});
        wheel.arcs.insert(wheel.arcs.end(), {{v - 1, v}, {v, 0}});
    }
    for (const small_graph& g : {star, wheel})
    {
        const auto whole = dfvs::make_problem(dfvs::arc_digraph(
            dfvs::adjacency(size, g.arcs), dfvs::cost_list(g.arcs.size(), 1)));
        dfvs::ledger record({}, nullptr, nullptr);
        free_budget budget;
        BOOST_TEST(
            whole->reduce(record, budget)->split(budget.signal()).empty());
        BOOST_TEST(budget.spent() < 200 * whole->volume());
    }
}
