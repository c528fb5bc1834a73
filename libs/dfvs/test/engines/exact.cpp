// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Branch and cut for vertex sets, and each of its bounds and cuts alone,
// against brute force.

#include "support/tree_checks.hpp"

#include <boost/graph/dfvs/detail/vertex/cuts/vertex_formulation.hpp>

using namespace test;

namespace
{

struct root_node
{
    explicit root_node(const instance& source)
        : in(source)
        , mixed(in.graph)
        , solver(make(), in.graph.mean_cost(removable_vertices(in.graph)))
    {
        solver.program = solver.kind().root_program();
    }

    std::unique_ptr<dfvs::formulation> make() const
    {
        return std::make_unique<dfvs::vertex_formulation>(in.graph, mixed);
    }

    // The program must admit every set that costs less than `upper`.
    void require_valid(cost_type upper = protected_cost) const
    {
        const bit_set allowed = bits_of(removable_vertices(in.graph));
        bool valid = true;
        dfvs::flag_list ones(in.graph.size());
        for (bit_set set = 0; set < bit(in.graph.size()); ++set)
        {
            if ((set & ~allowed) != 0 || !is_acyclic(in.plain, set))
                continue;
            for (vertex_id v = 0; v < ones.size(); ++v)
                ones[v] = (set & bit(v)) != 0;
            valid = valid
                && (in.graph.cost(dfvs::members_of(ones)) >= upper
                    || admits(solver.program, ones));
        }
        BOOST_REQUIRE(valid);
    }

    const instance& in;
    dfvs::mixed_graph mixed;
    dfvs::node_solver solver;
    free_budget budget;
};

template <class Separate>
std::size_t count_valid_cuts_at_random_points(Separate separate)
{
    random_source random(1);
    std::size_t cuts = 0;
    for_each_instance(1000, 2,
        [&](const instance& in)
        {
            root_node node(in);
            dfvs::linear_program& program = node.solver.program;
            set_point(program, [&] { return random.below(60) / 100.0; });
            std::vector<float> x(in.graph.size());
            for (vertex_id v = 0; v < x.size(); ++v)
                x[v] = static_cast<float>(program.x(v));
            separate(node, x);
            require_violated(program);
            node.require_valid();
            cuts += program.rows.size();
        });
    return cuts;
}

} // namespace

BOOST_AUTO_TEST_CASE(cycle_cuts_are_valid)
{
    BOOST_TEST(count_valid_cuts_at_random_points(
                   [](root_node& node, const std::vector<float>& x)
                   {
                       dfvs::cycle_cuts(node.mixed.out, node.mixed.in)
                           .separate(x, 3, node.budget,
                               [&](const vertex_list& cycle) {
                                   node.solver.program.add_cover(
                                       dfvs::span_of(cycle), 1, node.budget);
                               });
                   })
        > 100U);
}

BOOST_AUTO_TEST_CASE(clique_cuts_are_valid)
{
    BOOST_TEST(count_valid_cuts_at_random_points(
                   [](root_node& node, const std::vector<float>& x)
                   {
                       dfvs::clique_cuts(node.mixed.edges)
                           .separate(x, node.solver.program, node.budget);
                   })
        > 700U);
}

template <class Separate>
std::size_t count_valid_parity_cuts(Separate separate)
{
    std::size_t cuts = 0;
    for_each_instance(2500, 4,
        [&](const instance& in)
        {
            root_node node(in);
            cut_root(node.solver, protected_cost, 4);
            const std::size_t before = node.solver.program.rows.size();
            separate(node);
            if (node.solver.program.rows.size() == before)
                return;
            require_violated(node.solver.program, before);
            node.require_valid();
            cuts += node.solver.program.rows.size() - before;
        });
    return cuts;
}

BOOST_AUTO_TEST_CASE(parity_cuts_are_valid)
{
    const auto by_odd_cycles
        = [](root_node& node) { node.solver.separate_parities(node.budget); };
    const auto by_elimination = [](root_node& node)
    { dfvs::elimination_cuts(node.solver.program).separate(node.budget); };
    BOOST_TEST(count_valid_parity_cuts(by_odd_cycles) > 80U);
    BOOST_TEST(count_valid_parity_cuts(by_elimination) > 80U);
}

BOOST_AUTO_TEST_CASE(bounds_and_fixings_lose_no_better_set)
{
    int tight = 0, fixed = 0;
    for_each_instance(600, 5,
        [&](const instance& in)
        {
            root_node node(in);
            const cost_type upper = in.optimum + 1 + in.optimum / 4;
            const cost_type bound
                = cut_root(node.solver, upper, 6).rounded_up();
            BOOST_REQUIRE_LE(bound, in.optimum);
            node.require_valid(upper);
            tight += bound == in.optimum;
            fixed += !node.solver.program.ones().empty();
        });
    BOOST_TEST(tight > 400);
    BOOST_TEST(fixed > 100);
}

BOOST_AUTO_TEST_CASE(the_bound_is_exact_where_a_double_is_not)
{
    // 2^53 + 3 rounds up to 2^53 + 4 as a double.
    const dfvs::cost_list costs(2, (cost_type{1} << 53U) + 3);
    dfvs::linear_program program(std::make_shared<dfvs::variable_table>(costs));
    free_budget budget;
    program.add_row({dfvs::literal_of(0), dfvs::literal_of(1)}, 1, budget);
    program.rows[0].dual
        = dfvs::fixed_point::close_to(static_cast<double>(costs[0]));
    BOOST_TEST(dfvs::dual_bound(program, budget).rounded_up() == costs[0] - 1);
}

BOOST_AUTO_TEST_CASE(branch_and_cut_finds_the_optimum)
{
    int steals = 0;
    for_each_instance(2000, 3,
        [&](const instance& in)
        {
            const root_node node(in);
            require_sound(in,
                search_tree([&] { return node.make(); }, in.graph, in.optimum,
                    protected_cost, steals));
        });
}

BOOST_AUTO_TEST_CASE(branch_and_cut_trusts_no_relaxation)
{
    int steals = 0;
    for_each_instance(600, 6,
        [&](const instance& in)
        {
            const root_node node(in);
            require_sound(in,
                search_tree(
                    [&] {
                        return std::make_unique<scrambled_formulation>(
                            node.make());
                    },
                    in.graph, in.optimum, protected_cost, steals));
        });
    BOOST_TEST(steals > 100);
}
