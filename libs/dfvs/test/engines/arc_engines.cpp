// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each cut, bound and engine that works on orders alone, against brute force.

#include "support/arc_instances.hpp"
#include "support/tree_checks.hpp"

#include <boost/graph/dfvs/detail/arc/cuts/arc_formulation.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/line_graph.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_population.hpp>
#include <boost/graph/dfvs/detail/arc/subset_search.hpp>

using namespace test;

namespace
{

// Dense enough that the relaxation often leaves a gap.
template <class Function>
void for_each_tournament(int count, vertex_id size, Function f)
{
    random_source random(size);
    for (int i = 0; i < count; ++i)
    {
        small_graph g{size, {}};
        for (vertex_id u = 0; u < size; ++u)
            for (vertex_id step = 1; 2 * step < size; ++step)
                g.arcs.emplace_back(u, (u + step) % size);
        // Reversing triangles keeps it regular.
        for (int turn = 0; turn < 400; ++turn)
        {
            auto& a = g.arcs[random.below(g.arcs.size())];
            const vertex_id w = random.below(size);
            const auto b = std::find(
                g.arcs.begin(), g.arcs.end(), std::make_pair(a.second, w));
            const auto c = std::find(
                g.arcs.begin(), g.arcs.end(), std::make_pair(w, a.first));
            if (b != g.arcs.end() && c != g.arcs.end())
                for (auto* arc : {&a, &*b, &*c})
                    std::swap(arc->first, arc->second);
        }
        std::sort(g.arcs.begin(), g.arcs.end());
        const cost_type least[] = {1, 10, cost_type{1} << 55U};
        const cost_type base = least[i % 3];
        const dfvs::cost_list costs = random_costs(random, g.arcs.size(), base,
            base == 1 ? 1 : base + 3, i % 4 == 0 ? 5 : 0);
        const cost_type optimum = best_order_cost(g, costs);
        if (optimum != protected_cost)
            BOOST_TEST_CONTEXT("tournament " << i << ": " << g)
            {
                f(arc_instance{
                    g, {dfvs::adjacency(size, g.arcs), costs}, optimum});
            }
    }
}

template <class Function>
void for_each_order(const dfvs::arc_digraph& g, Function f)
{
    vertex_list order(g.size());
    std::iota(order.begin(), order.end(), 0);
    do
    {
        const dfvs::flag_list backward = dfvs::backward_arcs(g, order);
        cost_type cost = 0;
        for (vertex_id arc = 0; arc < g.arc_count(); ++arc)
            cost = dfvs::joint_cost(cost, backward[arc] ? g.cost(arc) : 0);
        if (cost != protected_cost)
            f(backward, cost);
    } while (std::next_permutation(order.begin(), order.end()));
}

// Every order that costs less than `upper` must obey the rows and the fixings.
void require_valid(const arc_instance& in, const dfvs::linear_program& program,
    cost_type upper = protected_cost)
{
    bool valid = true;
    for_each_order(in.graph,
        [&](const dfvs::flag_list& backward, cost_type cost)
        { valid = valid && (cost >= upper || admits(program, backward)); });
    BOOST_REQUIRE(valid);
}

// Gives every open arc a column with a random x, and passes on the steps.
template <class Separate>
std::size_t count_valid_cuts(Separate separate)
{
    random_source random(1);
    std::size_t cuts = 0;
    for_each_arc_instance(600, 2, false,
        [&](const arc_instance& in)
        {
            if (in.graph.size() > 6)
                return;
            free_budget budget;
            dfvs::linear_program program
                = dfvs::arc_formulation(in.graph).root_program();
            set_point(program,
                [&] {
                    return random.below(3) == 0 ? 0.9
                                                : random.below(40) / 100.0;
                });
            dfvs::order_steps steps(in.graph);
            steps.number_by({}, budget);
            steps.measure(program, budget);
            cuts += separate(steps, program, budget);
            require_violated(program);
            require_valid(in, program);
        });
    return cuts;
}

dfvs::node_solver solver_for(const dfvs::arc_digraph& g)
{
    return {std::make_unique<dfvs::arc_formulation>(g),
        g.mean_cost(dfvs::members_of(g.removable_flags()))};
}

void check_tree(const arc_instance& in, bool scrambled, int& steals,
    cost_type upper = protected_cost)
{
    const auto make = [&]() -> std::unique_ptr<dfvs::formulation>
    {
        auto kind = std::make_unique<dfvs::arc_formulation>(
            in.graph, in.optimum % 2 == 0);
        if (scrambled)
            return std::make_unique<scrambled_formulation>(std::move(kind));
        return kind;
    };
    const dfvs::bounds known
        = search_tree(make, in.graph, in.optimum, upper, steals);
    // These graphs can have too many arcs for require_sound().
    BOOST_REQUIRE(dfvs::arc_digraph::cycle_in(
        in.graph.out(), dfvs::flags_of(known.best, in.graph.arc_count()))
                      .empty());
}

} // namespace

BOOST_AUTO_TEST_CASE(fixed_point_sums_are_exact)
{
    using dfvs::fixed_point;
    const fixed_point most = fixed_point::of_cost(protected_cost - 1),
                      quarter = fixed_point::close_to(0.25);
    BOOST_TEST((most.times(9) + quarter - most.times(9)).estimate() == 0.25);
    BOOST_TEST((most - quarter - most).estimate() == -0.25);
    BOOST_TEST((most - quarter.times(3)).rounded_up() == protected_cost - 1);
    BOOST_TEST((most + quarter.times(-4)).rounded_up() == protected_cost - 2);
    BOOST_TEST(quarter.times(4000000001).rounded_up() == 1000000001);
    BOOST_TEST((-quarter).times(-4000000000).rounded_up() == 1000000000);
    BOOST_TEST(most.times(5).rounded_up() == protected_cost);
    BOOST_TEST(fixed_point::close_to(-3.5).rounded_up() == 0);
    BOOST_TEST(fixed_point::close_to(std::ldexp(1, 62) + 1024).rounded_up()
        == (cost_type{1} << 62U) + 1024);
    for (double useless : {std::nan(""), HUGE_VAL, 1e30, -1.0, 0.0})
        BOOST_TEST(!fixed_point::close_to(useless).is_usable_dual());
}

BOOST_AUTO_TEST_CASE(triangles_are_valid_cuts)
{
    BOOST_TEST(
        count_valid_cuts([](auto& steps, auto& program, auto& budget)
            { return dfvs::triangle_cuts().separate(steps, program, budget); })
        > 300U);
}

BOOST_AUTO_TEST_CASE(paths_are_valid_cuts)
{
    BOOST_TEST(count_valid_cuts(
                   [](auto& steps, auto& program, auto& budget)
                   {
                       return dfvs::path_cuts(steps.size())
                           .separate(steps, program, 100000, budget);
                   })
        > 300U);
}

BOOST_AUTO_TEST_CASE(odd_cycles_are_valid_cuts)
{
    std::size_t cuts = 0;
    random_source random(2);
    for_each_tournament(900, 7,
        [&](const arc_instance& in)
        {
            free_budget budget;
            dfvs::node_solver solver = solver_for(in.graph);
            cut_root(solver, protected_cost, 3);
            const std::size_t rows = solver.program.rows.size();

            // Any x will do, and halves give the most cuts. Later cuts build on
            // earlier ones.
            for (int round = 0; round < 3; ++round)
            {
                set_point(solver.program,
                    [&] { return std::min(random.below(3), 1U) / 2.0; });
                dfvs::odd_cycle_cuts(solver.program).separate(random, budget);
            }
            cuts += solver.program.rows.size() - rows;
            if (solver.program.rows.size() > rows)
                require_valid(in, solver.program);
        });
    BOOST_TEST(cuts > 40U);
}

BOOST_AUTO_TEST_CASE(bounds_and_fixings_lose_no_better_order)
{
    int tight = 0, fixed = 0;
    for_each_arc_instance(800, 3, false,
        [&](const arc_instance& in)
        {
            if (in.graph.size() > 6)
                return;
            const cost_type upper = in.optimum + 1 + in.optimum / 4;
            dfvs::node_solver solver = solver_for(in.graph);
            const cost_type bound = cut_root(solver, upper, 6).rounded_up();
            BOOST_REQUIRE_LE(bound, in.optimum);
            require_valid(in, solver.program, upper);
            tight += bound == in.optimum;
            fixed += !solver.program.ones().empty();
        });
    BOOST_TEST(tight > 350);
    BOOST_TEST(fixed > 200);
}

BOOST_AUTO_TEST_CASE(the_bound_closes_a_tie_to_the_last_bit)
{
    // Any two parallel arcs of the ring will do, so nothing can be fixed.
    const vertex_id size = 40;
    small_graph ring{size, {}};
    for (vertex_id v = 0; v < size; ++v)
        ring.arcs.insert(ring.arcs.end(), 2, {v, (v + 1) % size});
    const cost_type cost = (cost_type{1} << 56U) + 1;
    const dfvs::arc_digraph g(dfvs::adjacency(size, ring.arcs),
        dfvs::cost_list(ring.arcs.size(), cost));
    dfvs::node_solver solver = solver_for(g);
    BOOST_TEST(cut_root(solver, 2 * cost, 200).rounded_up() == 2 * cost);
}

BOOST_AUTO_TEST_CASE(the_tree_finds_the_optimum)
{
    int steals = 0;
    for_each_arc_instance(1500, 4, false,
        [&](const arc_instance& in)
        {
            check_tree(in, false, steals);
            check_tree(in, false, steals, in.optimum + 1);
        });
    for_each_tournament(
        36, 15, [&](const arc_instance& in) { check_tree(in, false, steals); });
    BOOST_TEST(steals > 1);
}

BOOST_AUTO_TEST_CASE(the_tree_trusts_no_relaxation)
{
    int steals = 0;
    for_each_arc_instance(500, 5, false,
        [&](const arc_instance& in)
        {
            if (in.graph.arc_count() <= 14)
                check_tree(in, true, steals);
        });
    BOOST_TEST(steals > 50);
}

BOOST_AUTO_TEST_CASE(subset_search_finds_the_optimum)
{
    int resumed = 0;
    for_each_arc_instance(1500, 6, false,
        [&](const arc_instance& in)
        {
            for (cost_type upper : {protected_cost, in.optimum + 1, in.optimum})
            {
                dfvs::subset_search search(in.graph);
                dfvs::bounds known;
                for (known.upper = upper; search.has_work_for(0); ++resumed)
                {
                    free_budget slice(200);
                    search.advance(0, known, slice);
                }
                BOOST_REQUIRE_EQUAL(known.lower, in.optimum);
                BOOST_REQUIRE_EQUAL(known.upper, in.optimum);
                if (upper > in.optimum)
                    require_sound(in, known);
            }
        });
    BOOST_TEST(resumed > 10000);
}

BOOST_AUTO_TEST_CASE(an_offered_order_is_no_worse_than_either_parent)
{
    random_source random(7);
    int better = 0;
    for_each_arc_instance(4000, 7, false,
        [&](const arc_instance& in)
        {
            dfvs::bounds known;
            free_budget budget;
            vertex_list order = dfvs::order_of_best(in.graph, known);
            for (int i = 0; i < 4; ++i, random.shuffle(order))
            {
                cost_type own = 0;
                for (vertex_id arc :
                    dfvs::members_of(dfvs::backward_arcs(in.graph, order)))
                    own = dfvs::joint_cost(own, in.graph.cost(arc));
                const cost_type parents = std::min(own, known.upper);
                dfvs::offer_order(in.graph, order, known, budget);
                require_sound(in, known);
                BOOST_REQUIRE_LE(known.upper, parents);
                better += known.upper < parents;
            }
        });
    BOOST_TEST(better > 100);
}

BOOST_AUTO_TEST_CASE(the_matrix_descends_to_a_local_optimum)
{
    random_source random(8);
    for (vertex_id size = 5; size < 75; size += 3)
    {
        small_graph plain
            = random_graph(random, size, size * size / 3, 0, false);
        std::sort(plain.arcs.begin(), plain.arcs.end());
        const dfvs::arc_digraph g(dfvs::adjacency(size, plain.arcs),
            random_costs(random, plain.arcs.size(), 1, 50));
        const auto cost_of = [&](const vertex_list& order)
        { return g.cost(dfvs::members_of(dfvs::backward_arcs(g, order))); };
        dfvs::order_matrix matrix(g, protected_cost);
        vertex_list order = dfvs::order_of_best(g, {});
        free_budget budget;
        const std::int64_t merit = matrix.descend(order, random, budget);
        const cost_type cost = cost_of(order);
        BOOST_REQUIRE_EQUAL(
            merit, g.cost(dfvs::members_of(g.removable_flags())) - 2 * cost);
        for (vertex_id from = 0; from < size; ++from)
            for (vertex_id to = 0; to < size; ++to)
            {
                vertex_list moved = order;
                moved.erase(moved.begin() + from);
                moved.insert(moved.begin() + to, order[from]);
                BOOST_REQUIRE_GE(cost_of(moved), cost);
            }
    }
}

BOOST_AUTO_TEST_CASE(the_population_reaches_optima)
{
    int optimal = 0;
    for_each_arc_instance(1000, 9, false,
        [&](const arc_instance& in)
        {
            dfvs::bounds known;
            dfvs::order_population search(in.graph, protected_cost, 1);
            search.start_from(dfvs::members_of(in.graph.removable_flags()));
            free_budget budget(30000);
            search.anneal(0.1, known, budget);
            BOOST_REQUIRE(known.has_set());
            require_sound(in, known);
            optimal += known.upper == in.optimum;
        });
    BOOST_TEST(optimal > 980);
}

BOOST_AUTO_TEST_CASE(the_line_graph_has_the_same_feedback_sets)
{
    random_source random(1);
    int hubs = 0, acyclic = 0;
    for (int i = 0; i < 3000; ++i)
    {
        small_graph g = random_graph(random, 3 + i % 6, 6 + i % 50, 0, false);
        std::sort(g.arcs.begin(), g.arcs.end());
        const dfvs::cost_list costs = random_costs(random, g.arcs.size(), 1, 9);
        const dfvs::digraph line
            = dfvs::line_graph({dfvs::adjacency(g.size, g.arcs), costs});
        BOOST_REQUIRE(
            std::equal(costs.begin(), costs.end(), line.costs().begin()));
        hubs += static_cast<int>(line.size() - costs.size());

        dfvs::flag_list removed(line.size());
        for (std::size_t arc = 0; arc < costs.size(); ++arc)
            removed[arc] = random.below(costs.size()) >= 5;
        const bool expected
            = is_acyclic(g, 0, bits_of(dfvs::members_of(removed)));
        BOOST_REQUIRE_EQUAL(
            dfvs::is_acyclic_without(line.out(), removed), expected);
        acyclic += expected;
    }
    BOOST_TEST(hubs > 100);
    BOOST_TEST((acyclic > 500 && acyclic < 2500));
}
