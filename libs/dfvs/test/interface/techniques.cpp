// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Statistics, switching techniques off, and the report on components.

#include "support/multigraph.hpp"

#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/test/unit_test.hpp>

using namespace test;
namespace bg = boost::graph;
using status = bg::feedback_set_status;

namespace
{

struct component
{
    bit_set members;
    cost_type cost;
    cost_type bound;
};

struct outcome
{
    bg::feedback_set_result<cost_type> result;
    bit_set set = 0;
    std::vector<component> components;
    bg::feedback_set_statistics statistics;
    long polls_left = -1;
};

struct component_recorder : bg::default_feedback_set_visitor
{
    template <class Range>
    void cyclic_component(const Range& members, cost_type cost, cost_type bound)
    {
        bit_set bits = 0;
        for (const auto& element : members)
            bits |= bit(number_of(*g, element) % 64);
        out->components.push_back({bits, cost, bound});
    }
    bool should_stop() { return out->polls_left-- == 0; }

    const multigraph* g = nullptr;
    outcome* out = nullptr;
};

// The bit sets mean something only for at most 64 elements.
outcome solve(bool arcs, const small_graph& plain, const dfvs::cost_list& costs,
    const std::string& disabled = "", long polls = -1)
{
    const multigraph g = to_multigraph(plain);
    outcome out;
    out.polls_left = polls;
    bg::feedback_set_options options;
    options.disabled = disabled.c_str();
    options.statistics = &out.statistics;
    component_recorder visitor;
    visitor.g = &g;
    visitor.out = &out;
    const auto weight = [&](std::size_t i)
    { return costs[i] == protected_cost ? 0 : costs[i]; };
    const auto removable
        = [&](std::size_t i) { return costs[i] != protected_cost; };

    std::vector<edge> arc_set;
    std::vector<std::size_t> vertex_set;
    out.result = arcs ? bg::minimum_feedback_arc_set(g, bg::no_index_map(),
                     by_number<edge>(g, weight), by_number<edge>(g, removable),
                     std::back_inserter(arc_set), options, visitor)
                      : bg::minimum_feedback_vertex_set(g, bg::no_index_map(),
                          by_number<std::size_t>(g, weight),
                          by_number<std::size_t>(g, removable),
                          std::back_inserter(vertex_set), options, visitor);
    if (costs.size() <= 64)
        out.set = bits_of(g, arc_set) | bits_of(g, vertex_set);
    return out;
}

outcome solve_unweighted(
    bool arcs, const small_graph& g, const std::string& disabled = "")
{
    return solve(
        arcs, g, dfvs::cost_list(arcs ? g.arcs.size() : g.size, 1), disabled);
}

std::vector<std::string> technique_names(bool arcs)
{
    std::vector<std::string> names;
    for (const auto& entry : solve_unweighted(arcs, {}).statistics.techniques)
        names.push_back(entry.first);
    return names;
}

optima optima_of(bool arcs, const small_graph& g, const dfvs::cost_list& costs)
{
    return arcs ? arc_optima(g, costs) : vertex_optima(g, costs);
}

small_graph small_input(bool arcs, random_source& random)
{
    if (arcs)
        return random_graph(random, 5, 12, 0, random.below(4) == 0);
    const vertex_id draws = 20 + random.below(25);
    const unsigned two_way = 20 * random.below(4);
    return random_graph(random, 10, draws, two_way, random.below(4) == 0);
}

} // namespace

BOOST_AUTO_TEST_CASE(the_answer_stays_right_whatever_is_switched_off)
{
    random_source random(1);
    for (bool arcs : {false, true})
    {
        const std::vector<std::string> names = technique_names(arcs);
        int proven = 0, unproven = 0;
        for (unsigned i = 0; i < 500; ++i)
        {
            const small_graph g = small_input(arcs, random);
            const dfvs::cost_list costs
                = random_costs(random, arcs ? g.arcs.size() : g.size,
                    i % 7 == 0 ? 0 : 1, 1 + i % 2 * 8, i % 3 == 0 ? 15 : 0);
            std::string disabled;
            for (const std::string& name : names)
                if (random.below(4) <= i % 4)
                    disabled += name + ',';
            BOOST_TEST_INFO_SCOPE(g << " without " << disabled);

            const cost_type optimum = optima_of(arcs, g, costs).cost;
            const outcome out = solve(arcs, g, costs, disabled);
            BOOST_REQUIRE_EQUAL(out.result.status == status::infeasible,
                optimum == protected_cost);
            if (optimum == protected_cost)
                continue;
            BOOST_REQUIRE(
                arcs ? is_acyclic(g, 0, out.set) : is_acyclic(g, out.set));
            BOOST_REQUIRE(out.result.lower_bound <= optimum
                && optimum <= out.result.cost);
            BOOST_REQUIRE_EQUAL(out.result.status == status::optimal,
                out.result.lower_bound == out.result.cost);
            ++(out.result.status == status::optimal ? proven : unproven);
            for (const std::string& name : names)
                if (name != "first_set"
                    && (',' + disabled).find(',' + name + ',')
                        != std::string::npos)
                    BOOST_REQUIRE_EQUAL(
                        out.statistics.techniques.at(name).work, 0U);
        }
        BOOST_TEST(proven > 150);
        BOOST_TEST(unproven > 50);
    }
}

BOOST_AUTO_TEST_CASE(an_unknown_technique_is_refused_with_the_choices)
{
    BOOST_CHECK_EXCEPTION(solve_unweighted(false, {}, "chords,chord"),
        std::invalid_argument,
        [](const std::invalid_argument& error)
        {
            const std::string text = error.what();
            return text.find("'chord'") != std::string::npos
                && text.find("degree, cliques, chords") != std::string::npos;
        });
}

BOOST_AUTO_TEST_CASE(a_listing_without_a_prover_is_not_called_whole)
{
    std::string all;
    for (const std::string& name : technique_names(false))
        all += name + ',';
    bg::feedback_set_options options;
    options.disabled = all.c_str();
    // Vertex 0 is a minimum set by the trivial bound. Showing that no other
    // vertex is takes a prover.
    const small_graph g{
        5, {{0, 1}, {1, 0}, {0, 2}, {2, 0}, {0, 3}, {3, 4}, {4, 0}}};
    const auto result = bg::for_each_minimum_feedback_vertex_set(
        to_multigraph(g), [](const auto&) {}, options);
    BOOST_TEST((result.status == status::feasible));
    BOOST_TEST(!result.listed_all);
}

BOOST_AUTO_TEST_CASE(the_statistics_add_up)
{
    random_source random(2);
    for (bool arcs : {false, true})
    {
        small_graph g = random_graph(random, 60, arcs ? 200 : 260, 0, false);
        std::sort(g.arcs.begin(), g.arcs.end());
        g.arcs.erase(std::unique(g.arcs.begin(), g.arcs.end()), g.arcs.end());
        const cost_type unit = 10;
        const outcome out = solve(
            arcs, g, dfvs::cost_list(arcs ? g.arcs.size() : g.size, unit));
        const bg::feedback_set_statistics& s = out.statistics;
        BOOST_REQUIRE_EQUAL(s.kernel_components, 1U);

        bg::technique_statistics sum;
        for (const auto& entry : s.techniques)
        {
            sum.removed_vertices += entry.second.removed_vertices;
            sum.removed_arcs += entry.second.removed_arcs;
            sum.final_sets += entry.second.final_sets;
            sum.final_bounds += entry.second.final_bounds;
            sum.bound_gain += entry.second.bound_gain;
        }
        BOOST_TEST(sum.removed_vertices > 0);
        BOOST_TEST(s.kernel_vertices + sum.removed_vertices == g.size);
        BOOST_TEST(s.kernel_arcs + sum.removed_arcs == g.arcs.size());
        BOOST_TEST(sum.final_sets == 1U);
        BOOST_TEST(sum.final_bounds == 1U);
        // The component's first unit of bound needs no technique.
        BOOST_TEST(sum.bound_gain == out.result.cost - unit);
    }
}

BOOST_AUTO_TEST_CASE(a_large_tournament_is_searched_by_orders)
{
    random_source random(3);
    small_graph g{80, {}};
    for (vertex_id u = 0; u < g.size; ++u)
        for (vertex_id v = 0; v < u; ++v)
            g.arcs.push_back(random.below(2) == 0 ? std::make_pair(u, v)
                                                  : std::make_pair(v, u));
    bg::feedback_set_statistics statistics;
    bg::feedback_set_options options;
    options.statistics = &statistics;
    std::vector<edge> set;
    bg::approximate_feedback_arc_set(
        to_multigraph(g), std::back_inserter(set), options);
    std::uint64_t by_orders = 0;
    for (const auto& entry : statistics.techniques)
        if (entry.first.compare(0, 6, "order_") == 0)
            by_orders += entry.second.final_sets;
    BOOST_TEST(by_orders == 1U);
}

BOOST_AUTO_TEST_CASE(components_have_true_bounds_that_add_up)
{
    random_source random(4);
    int several_open = 0;
    for (unsigned i = 0; i < 300; ++i)
    {
        // Two graphs side by side, with an arc from one to the other.
        const bool arcs = i % 2 == 0;
        const small_graph half = arcs ? random_graph(random, 4, 7)
                                      : random_graph(random, 7, 25, 0, false);
        small_graph g = half;
        g.size *= 2;
        for (const auto& arc : half.arcs)
            g.arcs.emplace_back(arc.second + half.size, arc.first + half.size);
        g.arcs.emplace_back(0, half.size);
        const dfvs::cost_list costs
            = random_costs(random, arcs ? g.arcs.size() : g.size, 1, 5);
        std::string disabled;
        for (const std::string& name : technique_names(arcs))
            if (name != "packing" && random.below(8) != 0)
                disabled += name + ',';
        BOOST_TEST_INFO_SCOPE(g << " without " << disabled);

        const outcome out
            = solve(arcs, g, costs, disabled, i % 5 == 0 ? 0 : -1);
        const bit_set best = optima_of(arcs, g, costs).sets.front();
        cost_type cost = 0, bound = 0;
        int open = 0;
        for (const component& c : out.components)
        {
            cost_type optimum = 0;
            for (std::size_t e = 0; e < costs.size(); ++e)
                optimum += (best & c.members & bit(e)) != 0 ? costs[e] : 0;
            BOOST_REQUIRE(
                0 < c.bound && c.bound <= optimum && optimum <= c.cost);
            cost += c.cost;
            bound += c.bound;
            open += c.bound < c.cost;
        }
        BOOST_REQUIRE_EQUAL(cost, out.result.cost);
        BOOST_REQUIRE(bound > 0 || cost == 0);
        several_open += open > 1 && bound >= out.result.lower_bound;
    }
    BOOST_TEST(several_open > 20);
}

BOOST_AUTO_TEST_CASE(long_steps_of_proofs_leave_an_untimed_search_its_work)
{
    random_source random(5);
    const multigraph g
        = to_multigraph(random_graph(random, 3000, 18000, 0, false));
    bg::feedback_set_statistics statistics;
    bg::feedback_set_options options;
    options.statistics = &statistics;
    std::vector<std::size_t> set;
    const auto result = bg::approximate_feedback_vertex_set(
        g, std::back_inserter(set), options);
    BOOST_TEST(statistics.techniques["branch_and_cut"].uses > 0U);
    BOOST_TEST(
        statistics.techniques["vertex_annealing"].work > result.work / 4);
}
