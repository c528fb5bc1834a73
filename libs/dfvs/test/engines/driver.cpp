// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The engines that only take turns, the final check, and the stop signal.

#include "support/tree_checks.hpp"

#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/driver/answer.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/parameterized_engine.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/vertex/cuts/vertex_formulation.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>

using namespace test;

BOOST_AUTO_TEST_CASE(workers_of_a_tree_prove_the_optimum_together)
{
    random_source random(1);
    const dfvs::search_plan plan;
    int shared_turns = 0;
    for (int i = 0; i < 30; ++i)
    {
        const small_graph plain = random_graph(random, 13, 70, 0, false);
        const dfvs::cost_list costs
            = random_costs(random, plain.size, 1, 1 + i % 9);
        const instance in{plain, costs, plain.with_costs(costs),
            vertex_optima(plain, costs).cost};
        const dfvs::mixed_graph mixed(in.graph);
        const auto whole = dfvs::make_problem(in.graph);
        dfvs::bounds known;
        dfvs::tree_engine tree({*whole, plan, known},
            [&]
            {
                return std::make_unique<scrambled_formulation>(
                    std::make_unique<dfvs::vertex_formulation>(
                        in.graph, mixed));
            });
        while (!known.closed())
        {
            std::size_t workers = 0;
            while (workers < 1 + random.below(4) && tree.has_work_for(workers))
                ++workers;
            shared_turns += workers > 1;
            for (std::size_t worker = 0; worker < workers; ++worker)
            {
                free_budget turn(1);
                tree.advance(worker, known, turn);
            }
            tree.conclude(known);
            require_sound(in, known);
        }
        BOOST_REQUIRE_EQUAL(known.upper, in.optimum);
    }
    BOOST_TEST(shared_turns > 10);
}

BOOST_AUTO_TEST_CASE(the_papers_search_restarts_until_it_is_done)
{
    int proven = 0, restarts = 0;
    for_each_instance(1000, 2,
        [&](const instance& in)
        {
            const auto whole = dfvs::make_problem(in.graph);
            dfvs::bounds known;
            const auto search = dfvs::make_parameterized({*whole, {}, known});
            for (int attempt = 0; search->has_work_for(0); ++attempt)
            {
                free_budget budget(1);
                search->advance(0, known, budget);
                require_sound(in, known);
                restarts += attempt > 0;
            }
            proven += known.closed();
        });
    BOOST_TEST(proven > 400);
    BOOST_TEST(restarts > 100);
}

BOOST_AUTO_TEST_CASE(the_final_check_refuses_every_kind_of_wrong_set)
{
    const auto p = dfvs::make_problem(
        small_graph{4, {{0, 1}, {1, 0}, {2, 3}, {3, 2}}}.with_costs(
            {1, protected_cost, 1, 1}));
    BOOST_CHECK_NO_THROW(dfvs::check_feedback_set(*p, {0, 2}));
    for (const vertex_list& wrong : {vertex_list{0}, {1, 2}, {0, 2, 2}})
        BOOST_CHECK_THROW(
            dfvs::check_feedback_set(*p, wrong), std::logic_error);
}

BOOST_AUTO_TEST_CASE(the_portable_functions_agree_with_the_standard_ones)
{
    BOOST_TEST(dfvs::logarithm(1) == 0);
    BOOST_TEST(dfvs::power(0, 2) == 0);
    for (int step = -500; step < 500; ++step)
    {
        const double x = step / 7.0 + 0.01;
        BOOST_CHECK_CLOSE(dfvs::exponential(x), std::exp(x), 1e-9);
        BOOST_CHECK_CLOSE(dfvs::logarithm(std::exp(x)), x, 1e-7);
        BOOST_CHECK_CLOSE(
            dfvs::power(std::abs(x), 0.3), std::pow(std::abs(x), 0.3), 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(only_a_stop_for_the_reserve_can_be_lifted)
{
    using dfvs::seconds;
    bool asked = false;
    dfvs::stop_signal stop(seconds(1e6), [&] { return asked; });
    stop.reserve(seconds(1e6));
    BOOST_TEST(stop.poll());
    stop.release_reserve();
    BOOST_TEST(!stop.poll());
    asked = true;
    BOOST_TEST(stop.poll());
    asked = false;
    stop.release_reserve();
    BOOST_TEST(stop.poll());
}
