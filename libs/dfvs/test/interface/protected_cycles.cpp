// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// allow_protected_cycles against a list of all cycles.

#include "support/listed_cycles.hpp"

#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/greedy_feedback_set.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <set>

using namespace test;
namespace bg = boost::graph;

// Calls the function for the elements of `Kind`.
#define CALL(prefix, ...)                                                      \
    [&](auto&&... all)                                                         \
    {                                                                          \
        if constexpr (Kind::of_arcs)                                           \
            return bg::prefix##_feedback_arc_set(all...);                      \
        else                                                                   \
            return bg::prefix##_feedback_vertex_set(all...);                   \
    }(__VA_ARGS__)

namespace
{

bg::feedback_set_options allowing()
{
    bg::feedback_set_options options;
    options.allow_protected_cycles = true;
    return options;
}

} // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(agrees_with_brute_force, Kind, unsigned_kinds)
{
    using element = typename Kind::element;
    random_source random(31);
    int with_both = 0;
    for (int round = 0; round < 1000; ++round)
    {
        const small_graph plain
            = random_graph(random, 2 + random.below(6), 3 + random.below(9));
        BOOST_TEST_INFO_SCOPE(plain);
        const Kind p(plain);
        const dfvs::cost_list costs
            = random_costs(random, p.elements.size(), round % 2, 3, 55);
        bit_set removable = 0;
        for (std::size_t i = 0; i < costs.size(); ++i)
            removable |= costs[i] == protected_cost ? 0 : bit(i);
        std::set<bit_set> to_break;
        bool one_stays = false;
        for (const listed_cycle& cycle : p.cycles)
            if (const bit_set set = bits_of(p.elements_of(cycle));
                set & removable)
                to_break.insert(set);
            else
                one_stays = true;
        with_both += one_stays && !to_break.empty() ? 1 : 0;
        const auto suffices = [&](bit_set set)
        {
            return std::all_of(to_break.begin(), to_break.end(),
                [&](bit_set cycle) { return (cycle & set) != 0; });
        };
        const optima best = brute_force(costs, suffices);

        const auto weighted
            = bg::weighted_by(boost::make_function_property_map<element>(
                [&](element e) { return costs[p.number(e)]; }));
        const auto only = bg::only_removing(
            boost::make_function_property_map<element>([&](element e)
                { return (removable & bit(p.number(e))) != 0; }));
        std::vector<element> set;
        const auto out = std::back_inserter(set);
        const auto take
            = [&] { return bits_of(p.numbers(std::exchange(set, {}))); };
        const auto check_minimal = [&](bit_set found)
        {
            BOOST_TEST((suffices(found) && (found & ~removable) == 0));
            for (std::size_t i = 0; i < costs.size(); ++i)
                BOOST_TEST(!((found & bit(i)) && suffices(found & ~bit(i))));
        };

        const auto least = CALL(minimum, p.g, weighted, only, out, allowing());
        BOOST_TEST(least.status == bg::feedback_set_status::optimal);
        BOOST_TEST(least.cost == best.cost);
        BOOST_TEST(std::count(best.sets.begin(), best.sets.end(), take()) == 1);

        std::vector<bit_set> listed;
        const auto list = [&](const auto& one)
        { listed.push_back(bits_of(p.numbers(one))); };
        BOOST_TEST(CALL(for_each_minimum, p.g, weighted, only, list, allowing())
                       .listed_all);
        std::sort(listed.begin(), listed.end());
        BOOST_TEST(listed == best.sets);

        CALL(greedy, p.g, weighted, only, out, allowing());
        check_minimal(take());
        bg::feedback_set_options at_once = allowing();
        at_once.time_limit = std::chrono::seconds(0);
        BOOST_TEST(
            CALL(approximate, p.g, weighted, only, out, at_once).lower_bound
            <= best.cost);
        check_minimal(take());

        const bit_set half = random();
        const bit_set any = half & random() & (bit(costs.size()) - 1);
        BOOST_TEST(CALL(is, p.g, only, p.members(any), out, allowing())
            == suffices(any));
        const vertex_list left = p.numbers(std::exchange(set, {}));
        BOOST_TEST((suffices(any) ? left.empty()
                                  : p.is_cycle(left) && !(bits_of(left) & any)
                    && (removable & bit(left[0]))));

        const auto strict = CALL(
            minimum, p.g, weighted, only, out, bg::feedback_set_options());
        BOOST_TEST((strict.status == bg::feedback_set_status::infeasible)
            == one_stays);
    }
    BOOST_TEST(with_both > 200);
}

// The scale protects such a weight, which must not let its cycle stay.
BOOST_AUTO_TEST_CASE(a_huge_weight_is_no_protection)
{
    const posed<boost::directedS, false> p(
        {4, {{0, 0}, {1, 1}, {2, 3}, {3, 2}}});
    const double weights[] = {1, 1e30, 1, 1e300};
    const bool removable[] = {false, true, true, true};
    std::vector<std::size_t> set;
    bg::minimum_feedback_vertex_set(p.g, bg::weighted_by(weights),
        bg::only_removing(removable), std::back_inserter(set), allowing());
    BOOST_TEST(set == (std::vector<std::size_t>{1, 2}));
}

BOOST_AUTO_TEST_CASE(negative_cycles_refuse_it)
{
    using kind = posed<boost::directedS, false>;
    const kind p({1, {{0, 0}}});
    const auto sign
        = boost::make_static_property_map<kind::edge>(bg::edge_sign::negative);
    std::vector<std::size_t> set;
    BOOST_CHECK_THROW(bg::minimum_negative_feedback_vertex_set(
                          p.g, sign, std::back_inserter(set), allowing()),
        std::invalid_argument);
    BOOST_CHECK_THROW(
        bg::is_negative_feedback_vertex_set(p.g, sign, set, allowing()),
        std::invalid_argument);
}
