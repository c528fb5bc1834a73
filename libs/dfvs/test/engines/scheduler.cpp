// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// How the driver shares out the work, seen with made-up engines.

#include "support/instances.hpp"

#include <boost/graph/dfvs/detail/driver/scheduler.hpp>

#include <functional>

using namespace test;
using dfvs::engine_role;

namespace
{

// What an engine has reached after so much work of its own.
using curve = std::function<double(double work)>;

const cost_type first_cost = 2000;
const dfvs::work_type turn_work = 1000;

curve always(double value)
{
    return [value](double) { return value; };
}

struct made_up_engine
{
    engine_role role;
    curve bound = always(0);
    curve cost = always(first_cost);
    curve explored = always(0);
    double setup = 0;
    double work = 0;
};

made_up_engine idle(engine_role role) { return {role}; }

// Its bound closes the gap at `end`, and gains the same with each doubling.
made_up_engine prover(double end)
{
    return {engine_role::proof,
        [end](double work) { return first_cost - 5 * std::log2(end / work); }};
}

// Returns each engine's share of the work, when the gap has closed or after
// `turns`. The scheduler is told how many are left.
std::vector<double> shares(
    std::vector<made_up_engine> engines, bool proof_is_wanted, int turns = 5000)
{
    dfvs::scheduler plan;
    for (const made_up_engine& e : engines)
        plan.add(e.role);
    dfvs::bounds known{{}, first_cost, 0};
    double total = 0;
    for (; turns > 0 && !known.closed(); --turns, total += turn_work)
    {
        plan.review(known,
            boost::make_optional(!proof_is_wanted, 1.0 * turns * turn_work));
        std::size_t next = 0;
        for (std::size_t i = 0; i < engines.size(); ++i)
            if (plan.due(i, turn_work) < plan.due(next, turn_work))
                next = i;

        made_up_engine& e = engines[next];
        e.work += turn_work;
        const dfvs::bounds before = known;
        known.upper
            = std::min(known.upper, static_cast<cost_type>(e.cost(e.work)));
        known.raise_lower(
            std::min(known.upper, static_cast<cost_type>(e.bound(e.work))));
        plan.note(next,
            {turn_work, before.lower, before.upper, known.lower, known.upper,
                {e.bound(e.work), e.explored(e.work), e.work < e.setup}});
    }
    std::vector<double> result;
    result.reserve(engines.size());
    for (const made_up_engine& e : engines)
        result.push_back(e.work / total);
    return result;
}

// Needs `needed` work in one attempt.
dfvs::restarting_engine all_at_once(dfvs::work_type needed)
{
    const auto attempt = [needed](dfvs::bounds&, dfvs::work_budget& budget)
    {
        const bool is_enough = budget.left() >= needed;
        budget.spend(std::min(budget.left(), needed));
        return is_enough;
    };
    return dfvs::restarting_engine(attempt, 10);
}

} // namespace

BOOST_AUTO_TEST_CASE(the_proof_that_gains_gets_most_wherever_it_is_listed)
{
    for (std::size_t place = 0; place < 4; ++place)
    {
        std::vector<made_up_engine> engines(4, idle(engine_role::proof));
        engines[place] = prover(2e6);
        engines.push_back(idle(engine_role::local_search));
        BOOST_TEST(shares(engines, true)[place] > 0.75);
    }
}

BOOST_AUTO_TEST_CASE(a_tree_gains_by_what_it_has_explored)
{
    made_up_engine tree = idle(engine_role::proof);
    tree.explored = [](double work) { return work / 1e7; };
    BOOST_TEST(shares({idle(engine_role::proof), tree}, true)[1] > 0.8);
}

BOOST_AUTO_TEST_CASE(no_engine_is_starved)
{
    for (bool proof_is_wanted : {false, true})
        for (double share : shares(
                 {prover(1e8), idle(engine_role::proof),
                     idle(engine_role::bound), idle(engine_role::local_search)},
                 proof_is_wanted))
            BOOST_TEST(share > 0.01);
}

BOOST_AUTO_TEST_CASE(a_late_starter_takes_over)
{
    made_up_engine late = idle(engine_role::proof);
    late.bound = [](double work)
    { return work < 3e4 ? 0 : first_cost - 2 * std::log2(4e6 / work); };
    BOOST_TEST(shares({prover(1e18), late}, true, 50000)[1] > 0.5);
}

BOOST_AUTO_TEST_CASE(an_engine_is_not_judged_while_it_sets_up)
{
    made_up_engine slow = idle(engine_role::proof);
    BOOST_TEST(shares({prover(1e7), slow}, true, 500)[1] < 0.2);
    slow.setup = 1e6;
    BOOST_TEST(shares({prover(1e7), slow}, true, 500)[1] > 0.5);
}

BOOST_AUTO_TEST_CASE(the_search_that_finds_sets_gets_most_if_no_proof_is_near)
{
    made_up_engine finder = idle(engine_role::local_search);
    finder.cost = [](double work) { return first_cost - std::sqrt(work) / 4; };
    BOOST_TEST(shares({idle(engine_role::proof),
                          idle(engine_role::local_search), finder},
                   false)[2]
        > 0.8);
}

BOOST_AUTO_TEST_CASE(sets_that_close_in_on_the_bound_get_most_of_a_proof)
{
    made_up_engine finder = idle(engine_role::local_search);
    finder.cost = [](double work) { return 1000 + 1e6 / work; };
    const made_up_engine tight{engine_role::proof, always(1000)};
    BOOST_TEST(shares({tight, finder}, true)[1] > 0.5);
}

BOOST_AUTO_TEST_CASE(a_near_proof_gets_most_even_if_it_is_not_wanted)
{
    BOOST_TEST(
        shares({idle(engine_role::local_search), prover(2e5)}, false)[1] > 0.5);
}

BOOST_AUTO_TEST_CASE(a_near_proof_gets_little_if_it_cannot_end_in_time)
{
    BOOST_TEST(
        shares({idle(engine_role::local_search), prover(2e5)}, false, 40)[1]
        < 0.35);
}

BOOST_AUTO_TEST_CASE(restarts_cost_a_constant_factor_and_are_announced)
{
    for (dfvs::work_type needed = 1; needed < 10000000; needed = 3 * needed + 1)
    {
        dfvs::restarting_engine search = all_at_once(needed);
        dfvs::bounds known;
        dfvs::work_type total = 0;
        while (search.has_work_for(0))
        {
            const dfvs::work_type announced = search.least_turn();
            free_budget budget(1);
            search.advance(0, known, budget);
            BOOST_REQUIRE_LE(budget.spent(), announced);
            total += budget.spent();
        }
        BOOST_TEST(total >= needed);
        BOOST_TEST(total <= 3 * needed);
    }
}
