// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Which weights are refused, and how exact the results are.

#include "support/multigraph.hpp"

#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/test/unit_test.hpp>

#include <cfloat>
#include <cmath>

using namespace test;
namespace bg = boost::graph;

namespace
{

template <class Weight>
auto solve(const small_graph& plain, const std::vector<Weight>& weights,
    vertex_list* chosen = nullptr)
{
    vertex_list set;
    const auto result = bg::minimum_feedback_vertex_set(to_multigraph(plain),
        bg::weighted_by(weights.data()), std::back_inserter(set));
    if (chosen)
        *chosen = set;
    return result;
}

small_graph two_cycle() { return {2, {{0, 1}, {1, 0}}}; }

template <class Weight, class Draw>
void check_precision(Draw draw)
{
    random_source random(1);
    for (int i = 0; i < 400; ++i)
    {
        const small_graph g = random_graph(random, 9, 30, 20, false);
        std::vector<Weight> weights(g.size);
        for (Weight& weight : weights)
            weight = static_cast<Weight>(draw(random));

        long double optimum = std::numeric_limits<long double>::infinity();
        for (bit_set set = 0; set < bit(g.size); ++set)
        {
            long double sum = 0;
            for (vertex_id v = 0; v < g.size; ++v)
                sum += (set & bit(v)) != 0 ? weights[v] : 0;
            if (sum < optimum && is_acyclic(g, set))
                optimum = sum;
        }
        const auto result = solve(g, weights);
        const long double tolerance = 4 * std::numeric_limits<Weight>::epsilon()
            + std::ldexp(4.0L * g.size * g.size * g.size, -60);
        BOOST_REQUIRE(result.status == bg::feedback_set_status::optimal
            && result.lower_bound == result.cost);
        BOOST_REQUIRE_LE(std::abs(result.cost - optimum), optimum * tolerance);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(bad_weights_throw)
{
    BOOST_CHECK_THROW(solve<int>(two_cycle(), {1, -1}), std::invalid_argument);
    for (double bad : {-0.5, std::nan(""), HUGE_VAL, -HUGE_VAL})
        BOOST_CHECK_THROW(
            solve<double>(two_cycle(), {1, bad}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(only_the_answer_must_fit_the_weight_type)
{
    BOOST_TEST(solve<unsigned char>(two_cycle(), {200, 56}).cost == 56);
    BOOST_TEST(solve<int>(two_cycle(), {INT_MAX, INT_MAX}).cost == INT_MAX);
    BOOST_TEST(solve<std::int64_t>(two_cycle(), {INT64_MAX, 1}).cost == 1);
    BOOST_TEST(solve<std::uint64_t>(two_cycle(), {UINT64_MAX, 0}).cost == 0U);
    BOOST_TEST(solve<float>(two_cycle(), {FLT_MAX, FLT_MAX}).cost == FLT_MAX);
    BOOST_TEST(solve<long double>(two_cycle(), {LDBL_MAX, 2}).cost == 2);

    random_source random(3);
    for (int i = 0; i < 300; ++i)
    {
        const small_graph g = random_graph(random, 10, 25, 10, false);
        const dfvs::cost_list costs = random_costs(random, g.size, 1, 127);
        const std::vector<signed char> weights(costs.begin(), costs.end());
        const cost_type optimum = vertex_optima(g, costs).cost;
        if (optimum <= 127)
            BOOST_REQUIRE_EQUAL(solve(g, weights).cost, optimum);
        else
            BOOST_REQUIRE_THROW(solve(g, weights), std::overflow_error);
    }
}

BOOST_AUTO_TEST_CASE(an_answer_that_overflows_is_not_given)
{
    const small_graph loops{2, {{0, 0}, {1, 1}}};
    BOOST_CHECK_THROW(
        solve<std::int64_t>(loops, {INT64_MAX, 1}), std::overflow_error);
    BOOST_CHECK_THROW(
        solve<double>(loops, {1e308, 1e308}), std::overflow_error);

    const int weights[] = {INT_MAX, 1};
    vertex_list set;
    BOOST_CHECK_THROW(bg::minimum_feedback_vertex_set(to_multigraph(loops),
                          bg::weighted_by(weights), std::back_inserter(set)),
        std::overflow_error);
    BOOST_CHECK_THROW(
        bg::for_each_minimum_feedback_vertex_set(to_multigraph(loops),
            bg::weighted_by(weights), [&](const auto&) { set.push_back(0); }),
        std::overflow_error);
    BOOST_TEST(set.empty());
}

BOOST_AUTO_TEST_CASE(integers_are_exact_beyond_double_precision)
{
    const std::int64_t big = std::int64_t{1} << 59U;
    random_source random(2);
    for (int i = 0; i < 300; ++i)
    {
        const small_graph g = random_graph(random, 11, 45, 10, false);
        const dfvs::cost_list weights
            = random_costs(random, g.size, big, big + 3);
        BOOST_REQUIRE_EQUAL(
            solve(g, weights).cost, vertex_optima(g, weights).cost);
    }
}

BOOST_AUTO_TEST_CASE(floating_point_is_as_precise_as_stated)
{
    const auto fraction = [](random_source& random)
    { return std::ldexp(random() >> 11U, -53); };
    check_precision<double>(fraction);
    check_precision<float>(fraction);
    check_precision<long double>(fraction);
    check_precision<double>(
        [](random_source& random) { return random.below(30) / 10.0; });
    check_precision<double>(
        [](random_source& random) { return random.below(4) / 3.0; });
    check_precision<double>([&](random_source& random)
        { return random.below(3) == 0 ? 1e30 : fraction(random); });
    check_precision<double>(
        [&](random_source& random)
        {
            return std::ldexp(
                fraction(random), static_cast<int>(random.below(1800)) - 900);
        });
}

BOOST_AUTO_TEST_CASE(fractions_get_their_common_denominator)
{
    const auto costs_of = [](auto... weights)
    {
        dfvs::weight_scale<std::common_type_t<decltype(weights)...>> scale;
        for (auto weight : {weights...})
            scale.add(weight, true);
        return scale.costs([](const dfvs::flag_list&) { return false; });
    };
    BOOST_TEST(
        costs_of(1.0 / 3, 2.0 / 3, 1.0, 0.0) == (dfvs::cost_list{1, 2, 3, 0}));
    BOOST_TEST(
        costs_of(1.0 / 7, 0.1, 100.0 / 11) == (dfvs::cost_list{110, 77, 7000}));

    // A weight that is only close to a fraction is not taken for it.
    const dfvs::cost_list close = costs_of(1.0 / 3, 1.0 / 3 + 1e-15, 1.0);
    BOOST_TEST(close[0] < close[1]);
    check_precision<double>([](random_source& random)
        { return (1.0 + random.below(9)) / (1 + random.below(40)); });
    check_precision<float>(
        [](random_source& random) { return 1.0 / (1 + random.below(12)); });
}

BOOST_AUTO_TEST_CASE(a_huge_weight_does_not_hide_small_ones)
{
    vertex_list set;
    const auto result = solve<double>(
        {3, {{0, 1}, {1, 2}, {2, 0}}}, {2e-9, 1e300, 1e-9}, &set);
    BOOST_TEST(set == vertex_list{2});
    BOOST_TEST(result.cost == 1e-9);
}

// With MSVC and on Apple silicon, long double has the digits of double.
struct bounds_by_component : bg::default_feedback_set_visitor
{
    template <class Range>
    void cyclic_component(const Range& members, double, double bound)
    {
        (*bounds)[*members.begin() / 7] += bound;
    }

    bool should_stop() const { return polls-- <= 0; }

    std::array<double, 3>* bounds;
    mutable int polls;
};

BOOST_AUTO_TEST_CASE(a_heavy_component_does_not_hide_a_light_one)
{
    random_source random(4);
    const double scales[]
        = {std::ldexp(1, -40), 1, std::ldexp(1, 66), std::ldexp(1, 400)};
    for (int round = 0; round < 300; ++round)
    {
        small_graph g{21, {}};
        std::vector<double> weights;
        std::array<double, 3> optima{}, costs{}, bounds{};
        for (vertex_id c = 0; c < 3; ++c)
        {
            const small_graph part = random_graph(random, 7, 20, 30, false);
            const dfvs::cost_list own = random_costs(random, 7, 1, 9, 10);
            const double scale = scales[random.below(4)];
            const cost_type optimum = vertex_optima(part, own).cost;
            optima[c] = optimum == protected_cost
                ? 0
                : scale * static_cast<double>(optimum);
            for (const auto& arc :
                optimum == protected_cost ? dfvs::arc_list() : part.arcs)
                g.arcs.emplace_back(7 * c + arc.first, 7 * c + arc.second);
            // Such a weight means "never".
            for (cost_type cost : own)
                weights.push_back(cost == protected_cost
                        ? 1e200
                        : scale * static_cast<double>(cost));
        }
        vertex_list set;
        const auto result = bg::minimum_feedback_vertex_set(to_multigraph(g),
            bg::weighted_by(weights.data()), std::back_inserter(set), {},
            bounds_by_component{
                {}, &bounds, round % 2 == 0 ? INT_MAX : round / 10});
        for (vertex_id v : set)
            costs[v / 7] += weights[v];
        for (vertex_id c = 0; c < 3; ++c)
            BOOST_REQUIRE(bounds[c] <= optima[c]
                && (costs[c] == optima[c]
                    || result.status == bg::feedback_set_status::feasible));
        BOOST_REQUIRE_LE(result.lower_bound, optima[0] + optima[1] + optima[2]);
    }
}

BOOST_AUTO_TEST_CASE(precision_does_not_rest_on_long_double)
{
    const auto nothing_is_enough = [](const dfvs::flag_list&) { return false; };
    for (double weight : {0.1, 1.0 / 3, 1e-3 * std::sqrt(2.0), 123456.789})
    {
        const vertex_id count = 1U << 17U;
        dfvs::weight_scale<double, double> scale;
        for (vertex_id i = 0; i < count; ++i)
            scale.add(weight, true);
        const dfvs::element_costs elements(scale.costs(nothing_is_enough));
        const vertex_list all = dfvs::members_of(elements.removable_flags());
        const double exact = weight * count,
                     bound = scale.bound_of(elements.cost(all));
        BOOST_TEST(scale.weight_of(all) == exact);
        BOOST_TEST(bound <= exact);
        BOOST_TEST(bound > exact * (1 - 1e-12));
    }
}
