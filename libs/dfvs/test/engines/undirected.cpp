// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each rule, bound and engine for undirected vertices, alone.

#include "support/tree_checks.hpp"
#include "support/undirected_graphs.hpp"

#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/driver/ledger.hpp>
#include <boost/graph/dfvs/detail/undirected/cuts/forest_formulation.hpp>
#include <boost/graph/dfvs/detail/undirected/problem.hpp>

#include <map>
#include <string>

using namespace test;

namespace
{

struct sample
{
    sample(small_graph g, dfvs::cost_list prices, cost_type least)
        : plain(std::move(g))
        , costs(std::move(prices))
        , optimum(least)
        , whole(dfvs::make_problem(multigraph_of(plain, costs)))
    {
    }

    void require_set(const vertex_list& set, cost_type cost) const
    {
        for (vertex_id v : set)
            BOOST_REQUIRE(costs[v] != protected_cost);
        BOOST_REQUIRE(is_forest(plain, bits_of(set)));
        BOOST_REQUIRE_EQUAL(whole->elements().cost(set), cost);
    }

    dfvs::bounds first_bounds() const
    {
        dfvs::bounds known;
        const vertex_list set
            = dfvs::members_of(whole->elements().removable_flags());
        known.offer(set, whole->elements().cost(set));
        return known;
    }

    std::unique_ptr<dfvs::engine> engine(
        const std::string& name, const dfvs::bounds& known) const
    {
        static const dfvs::search_plan plan;
        for (const dfvs::engine_row& row : whole->engines())
            if (row.name == name)
                return row.make({*whole, plan, known});
        BOOST_FAIL("no engine " << name);
        return nullptr;
    }

    small_graph plain;
    dfvs::cost_list costs;
    cost_type optimum;
    std::unique_ptr<dfvs::problem> whole;
};

// Graphs with a cycle and a feedback set, from sparse to dense. Only `raw` ones
// have self-loops and free vertices, which no search meets.
template <class Function>
void for_each_sample(int count, std::uint64_t seed, bool raw, Function f)
{
    random_source random(seed);
    for (int i = 0; i < count;)
    {
        const vertex_id size = 4 + random.below(9);
        const vertex_id draws = size + random.below(4 * size);
        small_graph g
            = random_graph(random, size, draws, 0, raw && random.below(4) == 0);
        if (random.below(3) != 0)
            g = simple_version(g);
        const cost_type most[] = {1, 1, 1, 3, 20, cost_type{1} << 58U};
        const cost_type least = raw && random.below(8) == 0 ? 0 : 1;
        const cost_type dearest = most[random.below(6)];
        const dfvs::cost_list costs = random_costs(
            random, size, least, dearest, random.below(3) == 0 ? 25 : 0);
        const cost_type optimum = forest_vertex_optima(g, costs).cost;
        if (optimum == protected_cost || is_forest(g, 0))
            continue;
        BOOST_TEST_CONTEXT("sample " << i++ << ": " << g)
        {
            f(sample(g, costs, optimum));
        }
    }
}

// Runs the engine to its end, in short turns.
dfvs::bounds after_beliefs(
    std::unique_ptr<dfvs::engine> beliefs, dfvs::bounds known)
{
    while (beliefs->has_work_for(0))
    {
        free_budget turn(100);
        beliefs->advance(0, known, turn);
    }
    return known;
}

// Runs workers of the tree in turns of one step, and returns how many turns had
// several.
int run_workers(const sample& in, dfvs::bounds& known, random_source& random)
{
    int shared_turns = 0;
    const auto tree = in.engine("branch_and_cut", known);
    while (!known.closed())
    {
        std::size_t workers = 0;
        while (workers < 3 && (workers == 0 || random.below(3) != 0)
            && tree->has_work_for(workers))
            ++workers;
        BOOST_REQUIRE_NE(workers, 0U);
        shared_turns += workers > 1;
        for (std::size_t worker = 0; worker < workers; ++worker)
        {
            free_budget turn(1);
            tree->advance(worker, known, turn);
        }
        tree->conclude(known);
        BOOST_REQUIRE_LE(known.lower, in.optimum);
    }
    return shared_turns;
}

// The optimum by plain branching on the vertices of a cycle.
cost_type branch_on_cycles(const dfvs::problem& p, dfvs::flag_list& removed,
    dfvs::cost_list costs, cost_type limit)
{
    const vertex_list cycle = p.find_cycle(removed);
    if (cycle.empty())
        return 0;
    for (vertex_id v : cycle)
    {
        const cost_type cost = std::exchange(costs[v], protected_cost);
        if (cost >= limit)
            continue;
        removed[v] = 1;
        limit = cost + branch_on_cycles(p, removed, costs, limit - cost);
        removed[v] = 0;
    }
    return limit;
}

} // namespace

BOOST_AUTO_TEST_CASE(each_rule_alone_keeps_the_optimum)
{
    std::map<std::string, int> fired;
    for_each_sample(1500, 1, true,
        [&](const sample& in)
        {
            const std::vector<const char*> names = in.whole->rule_names();
            for (std::size_t only = 0; only <= names.size(); ++only)
            {
                std::string others; // the last turn has all the rules
                for (std::size_t i = 0; i < names.size(); ++i)
                    if (i != only && only != names.size())
                        others += std::string(names[i]) + ',';
                boost::graph::feedback_set_statistics statistics;
                dfvs::ledger record(names, others.c_str(), &statistics);
                free_budget budget;
                const auto reduced = in.whole->reduce(record, budget);
                if (only != names.size())
                    fired[names[only]]
                        += statistics.techniques[names[only]].uses != 0;

                cost_type total = reduced->offset();
                dfvs::flag_list removed(in.plain.size);
                for (const dfvs::subproblem& piece :
                    reduced->split(budget.signal()))
                {
                    const optima best
                        = brute_force(piece.part->elements().costs(),
                            [&](bit_set set)
                            {
                                dfvs::flag_list flags(piece.parent.size());
                                for (std::size_t v = 0; v < flags.size(); ++v)
                                    flags[v] = (set & bit(v)) != 0;
                                return piece.part->find_cycle(flags).empty();
                            });
                    BOOST_REQUIRE_GT(best.cost, 0);
                    total += best.cost;
                    for (std::size_t v = 0; v < piece.parent.size(); ++v)
                        removed[piece.parent[v]]
                            = (best.sets.at(0) & bit(v)) != 0;
                }
                BOOST_REQUIRE_EQUAL(total, in.optimum);
                in.require_set(dfvs::members_of(reduced->lift(removed)), total);
            }
        });
    BOOST_TEST(fired.size() == 4U);
    for (const auto& rule : fired)
        BOOST_TEST(rule.second > 20,
            rule.first << " fired " << rule.second << " times");
}

BOOST_AUTO_TEST_CASE(the_first_set_is_minimal)
{
    for_each_sample(1000, 2, true,
        [](const sample& in)
        {
            const vertex_list set = dfvs::members_of(in.whole->first_set());
            in.require_set(set, in.whole->elements().cost(set));
            for (vertex_id v : set)
                BOOST_REQUIRE(!is_forest(in.plain, bits_of(set) & ~bit(v)));
        });
}

BOOST_AUTO_TEST_CASE(the_degree_bounds_are_sound_and_often_tight)
{
    for (const char* name : {"degree_bound", "local_ratio"})
    {
        int tight = 0;
        for_each_sample(1000, 3, true,
            [&](const sample& in)
            {
                dfvs::bounds known;
                for (const auto bound = in.engine(name, known);
                     bound->has_work_for(0);)
                {
                    free_budget turn(1);
                    bound->advance(0, known, turn);
                }
                BOOST_REQUIRE_LE(known.lower, in.optimum);
                tight += known.lower == in.optimum && in.optimum > 1;
            });
        BOOST_TEST(tight > 50, name << " was tight " << tight << " times");
    }
}

BOOST_AUTO_TEST_CASE(each_annealer_finds_the_optimum)
{
    for (const char* name : {"forest_annealing", "rank_annealing"})
    {
        int optimal = 0;
        for_each_sample(400, 4, false,
            [&](const sample& in)
            {
                dfvs::bounds known = in.first_bounds();
                known.lower = in.optimum;
                free_budget budget(300000);
                const auto search = in.engine(name, known);
                BOOST_REQUIRE(search->has_work_for(0));
                search->advance(0, known, budget);
                in.require_set(known.best, known.upper);
                optimal += known.upper == in.optimum;
            });
        BOOST_TEST(optimal > 380, name << " found " << optimal);
    }
}

BOOST_AUTO_TEST_CASE(beliefs_give_minimal_sets_that_are_often_minimum)
{
    int optimal = 0;
    for_each_sample(1000, 11, false,
        [&](const sample& in)
        {
            const dfvs::bounds known = after_beliefs(
                in.engine("belief_propagation", in.first_bounds()),
                in.first_bounds());
            in.require_set(known.best, known.upper);
            for (vertex_id v : known.best)
                BOOST_REQUIRE(
                    !is_forest(in.plain, bits_of(known.best) & ~bit(v)));
            optimal += known.upper == in.optimum;
        });
    BOOST_TEST(optimal > 750);
}

// The product of a hub's messages is far below the least double.
BOOST_AUTO_TEST_CASE(beliefs_beat_the_first_set_of_a_random_graph_with_hubs)
{
    random_source random(12);
    const vertex_id size = 5000;
    for (cost_type dearest : {1, 50})
    {
        small_graph g = random_graph(random, size, 3 * size, 0, false);
        for (vertex_id v = 3; v < size; ++v)
            g.arcs.emplace_back(v % 3, v);
        dfvs::cost_list costs = random_costs(random, size, 1, dearest, 2);
        costs[0] = costs[1] = costs[2] = dearest;
        const sample in(simple_version(g), costs, 0);
        const dfvs::bounds known
            = after_beliefs(in.engine("belief_propagation", in.first_bounds()),
                in.first_bounds());
        BOOST_TEST(
            in.whole->find_cycle(dfvs::flags_of(known.best, size)).empty());
        BOOST_TEST(100 * known.upper < 99
                * in.whole->elements().cost(
                    dfvs::members_of(in.whole->first_set())));
    }
}

BOOST_AUTO_TEST_CASE(each_kind_of_row_is_sound_and_raises_the_bound)
{
    using graph = dfvs::undirected_multigraph;
    using cuts = dfvs::forest_cuts<graph>;
    const auto steps = {&cuts::separate_edges, &cuts::separate_trees,
        &cuts::separate_cycles, &cuts::separate_cliques};
    std::vector<int> raised(steps.size());
    random_source random(5);
    for_each_sample(400, 5, false,
        [&](const sample& in)
        {
            vertex_list names(in.plain.size);
            std::iota(names.begin(), names.end(), 0);
            const auto table = std::make_shared<dfvs::forest_variables<graph>>(
                multigraph_of(in.plain, in.costs), names, vertex_list());
            dfvs::linear_program program(table);
            free_budget budget;
            double before = 0;
            std::size_t step = 0;
            for (auto separate : steps)
            {
                for (int round = 0; round < 3; ++round)
                {
                    (cuts(*table, program, random, budget).*separate)();
                    table->add_parent_rows(
                        std::vector<dfvs::fixed_point>(in.plain.size), program,
                        budget);
                    BOOST_REQUIRE(program.presolve(budget));
                    dfvs::dual_bound(program, budget);
                    dfvs::proximal_relaxation().solve(
                        program, {1e30, 1, 100, false, 0}, budget);
                }
                const dfvs::fixed_point bound
                    = dfvs::dual_bound(program, budget);
                BOOST_REQUIRE_LE(bound.rounded_up(), in.optimum);
                raised[step++] += bound.estimate() > 1.01 * before;
                before = bound.estimate();
            }
        });
    for (int count : raised)
        BOOST_TEST(count > 5);
}

BOOST_AUTO_TEST_CASE(the_tree_trusts_no_relaxation)
{
    int steals = 0;
    for_each_sample(400, 8, false,
        [&](const sample& in)
        {
            const auto g = multigraph_of(in.plain, in.costs);
            const auto make = [&]
            {
                return std::make_unique<scrambled_formulation>(std::make_unique<
                    dfvs::forest_formulation<dfvs::undirected_multigraph>>(
                    g, nullptr, 1));
            };
            in.require_set(
                search_tree(make, g, in.optimum, protected_cost, steals).best,
                in.optimum);
        });
    BOOST_TEST(steals > 30);
}

BOOST_AUTO_TEST_CASE(the_tree_proves_the_optimum_or_that_a_ceiling_is_too_low)
{
    random_source random(6);
    for_each_sample(1000, 6, false,
        [&](const sample& in)
        {
            dfvs::bounds known = in.first_bounds();
            run_workers(in, known, random);
            in.require_set(known.best, in.optimum);

            known = in.first_bounds();
            known.upper = in.optimum;
            run_workers(in, known, random);
            BOOST_REQUIRE_EQUAL(known.upper, in.optimum);
        });
}

// Too large for the rules and the root alone.
BOOST_AUTO_TEST_CASE(workers_of_the_tree_agree_with_plain_branching)
{
    random_source random(7);
    int shared_turns = 0;
    for (int i = 0; i < 60; ++i)
    {
        small_graph g;
        dfvs::cost_list costs;
        cost_type optimum = 0;
        for (int block = 0; block <= i % 2; ++block)
        {
            const small_graph part = simple_version(
                random_graph(random, 18, 50 + random.below(30), 0, false));
            const dfvs::cost_list prices
                = random_costs(random, part.size, 1, i % 3 == 0 ? 9 : 1);
            dfvs::flag_list removed(part.size);
            optimum += branch_on_cycles(
                *sample(part, prices, 0).whole, removed, prices, 1000);
            for (const auto& e : part.arcs)
                g.arcs.emplace_back(g.size + e.first, g.size + e.second);
            g.size += part.size;
            costs.insert(costs.end(), prices.begin(), prices.end());
        }
        const sample in(g, costs, optimum);
        dfvs::bounds known = in.first_bounds();
        shared_turns += run_workers(in, known, random);
        in.require_set(known.best, optimum);
    }
    BOOST_TEST(shared_turns > 10);
}
