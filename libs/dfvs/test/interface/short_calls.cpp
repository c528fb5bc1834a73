// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The short overloads, callbacks that return nothing, and the result's members.

#include "support/multigraph.hpp"

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_order.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/important_cuts.hpp>
#include <boost/test/unit_test.hpp>

#include <sstream>

using namespace test;
namespace bg = boost::graph;

namespace
{

// Two triangles that share the arc 0 -> 1, which is arc 0.
multigraph kite()
{
    return to_multigraph({4, {{0, 1}, {1, 2}, {2, 0}, {1, 3}, {3, 0}}});
}

struct set_counter : bg::default_feedback_set_visitor
{
    explicit set_counter(int& count)
        : m_count(&count)
    {
    }
    template <class Range, class Weight>
    void better_set(const Range&, Weight)
    {
        ++*m_count;
    }
    int* m_count;
};

// call(arguments after the graph) must reach the same function each time.
template <class Element, class Target, class Call>
void check_short_forms(const multigraph& g, Target target, Call call)
{
    const auto only_late = bg::only_removing(
        by_number<Element>(g, [](std::size_t i) { return i >= 2; }));
    const auto sevens
        = bg::weighted_by(by_number<Element>(g, [](std::size_t) { return 7; }));
    const bg::feedback_set_options options;
    int sets = 0;
    BOOST_TEST(call(target, options, set_counter(sets)).cost == 1U);
    BOOST_TEST(std::exchange(sets, 0) > 0);
    BOOST_TEST(call(sevens, target, options, set_counter(sets)).cost == 7);
    BOOST_TEST(std::exchange(sets, 0) > 0);
    BOOST_TEST(call(only_late, target, options, set_counter(sets)).cost == 2U);
    BOOST_TEST(sets > 0);
    BOOST_TEST(call(only_late, target).cost == 2U);
    BOOST_TEST(call(sevens, only_late, target).cost == 14);
    BOOST_TEST(call(get(boost::vertex_index, g), target).cost == 1U);
}

} // namespace

BOOST_AUTO_TEST_CASE(a_visitor_or_protection_needs_no_placeholder)
{
    const multigraph g = kite();
    std::vector<std::size_t> vertices;
    std::vector<edge> arcs;
    const auto ignore = [](const auto&) {};
    check_short_forms<std::size_t>(g, std::back_inserter(vertices),
        [&](auto... a) { return bg::minimum_feedback_vertex_set(g, a...); });
    check_short_forms<std::size_t>(g, std::back_inserter(vertices),
        [&](auto... a)
        { return bg::approximate_feedback_vertex_set(g, a...); });
    check_short_forms<std::size_t>(g, ignore,
        [&](auto... a)
        { return bg::for_each_minimum_feedback_vertex_set(g, a...); });
    check_short_forms<edge>(g, std::back_inserter(arcs),
        [&](auto... a) { return bg::minimum_feedback_arc_set(g, a...); });
    check_short_forms<edge>(g, std::back_inserter(arcs),
        [&](auto... a) { return bg::approximate_feedback_arc_set(g, a...); });
    check_short_forms<edge>(g, ignore,
        [&](auto... a)
        { return bg::for_each_minimum_feedback_arc_set(g, a...); });

    int sets = 0;
    bg::minimum_feedback_vertex_set(
        g, std::back_inserter(vertices), {}, set_counter(sets));
    BOOST_TEST(sets == 1);
}

BOOST_AUTO_TEST_CASE(maps_are_known_by_their_wrappers_in_any_order)
{
    const multigraph g = kite();
    const auto late
        = by_number<std::size_t>(g, [](std::size_t v) { return v >= 2; });
    const int sevens[] = {7, 7, 7, 7}, backwards[] = {3, 2, 1, 0};
    const auto only_late = bg::only_removing(late);
    const auto numbered = bg::numbered_by(+backwards);
    const auto own = get(boost::vertex_index, g);
    std::vector<std::size_t> set;
    const auto out = std::back_inserter(set);
    const auto cost = [&](auto... maps)
    {
        set.clear();
        return static_cast<int>(
            bg::minimum_feedback_vertex_set(g, maps..., out).cost);
    };
    const auto weighted = bg::weighted_by(sevens);
    BOOST_TEST(cost(only_late, weighted) == 14);
    BOOST_TEST(cost(only_late, numbered, weighted) == 14);
    BOOST_TEST(cost(weighted, only_late, numbered) == 14);
    BOOST_TEST(cost(own, sevens) == 7);
    BOOST_TEST(cost(sevens, own) == 7);
    BOOST_TEST(cost(sevens, own, only_late) == 14);
    BOOST_TEST(cost(backwards, sevens, late) == 14);
    BOOST_TEST(cost(numbered, only_late) == 2);
    // Sets are written in the order of the index.
    BOOST_TEST(set == (std::vector<std::size_t>{3, 2}));
    // Three bare maps go by their places alone.
    BOOST_TEST(cost(own, own, late) == 5);
    BOOST_CHECK_THROW(cost(bg::numbered_by(+sevens)), std::invalid_argument);

    int sets = 0;
    bg::minimum_feedback_vertex_set(g, weighted, only_late, out, {});
    bg::minimum_feedback_vertex_set(
        g, weighted, only_late, out, {}, set_counter(sets));
    BOOST_TEST(sets == 1);

    const std::size_t hub[] = {0};
    BOOST_TEST(bg::is_feedback_vertex_set(g, own, hub));
    BOOST_TEST(bg::is_feedback_vertex_set(g, numbered, hub));
    BOOST_TEST(!bg::is_feedback_arc_set(g, own, std::vector<edge>()));
    std::size_t cycle[3];
    BOOST_TEST(bg::is_feedback_vertex_set(g, hub, cycle));
}

BOOST_AUTO_TEST_CASE(functions_without_weights_take_the_index_too)
{
    const multigraph g = kite();
    const int backwards[] = {3, 2, 1, 0};
    const auto numbered = bg::numbered_by(backwards);
    const std::size_t hub[] = {0}, rim[] = {2, 3};
    std::vector<std::size_t> vertices;
    bg::feedback_vertex_set_order(
        g, numbered, hub, std::back_inserter(vertices));
    BOOST_TEST(vertices == (std::vector<std::size_t>{1, 3, 2}));

    const auto out = std::back_inserter(vertices);
    BOOST_TEST(bg::bounded_feedback_vertex_set(g, numbered, 1, out));
    BOOST_TEST(bg::compress_feedback_vertex_set(g, numbered, rim, out));
    BOOST_TEST(bg::for_each_important_cut(
        g, numbered, hub, rim, 1, [](const auto&) {}));

    // Taken for a hint, these would be no vertices of the graph.
    const int sparse[] = {30, 20, 10, 0};
    const bg::default_bounded_search_visitor visitor;
    std::vector<edge> arcs;
    const auto cut = std::back_inserter(arcs);
    const auto found = bg::bounded_search_status::found;
    BOOST_TEST(
        bg::bounded_feedback_arc_set(g, sparse, 1, cut, visitor) == found);
    BOOST_TEST(bg::bounded_feedback_arc_set(g, 1, cut, visitor) == found);
    BOOST_TEST(bg::bounded_feedback_arc_set(g, numbered, hub, 1, cut));
    BOOST_TEST(arcs.size() == 3U);
}

BOOST_AUTO_TEST_CASE(a_function_may_be_moved_in)
{
    int sets = 0;
    bg::for_each_minimum_feedback_vertex_set(kite(),
        [&sets, step = std::make_unique<int>(1)](const auto&)
        { sets += *step; });
    BOOST_TEST(sets == 2);
}

BOOST_AUTO_TEST_CASE(a_listing_says_whether_it_is_whole)
{
    int sets = 0;
    const auto whole = bg::for_each_minimum_feedback_vertex_set(
        kite(), [&](const auto&) { ++sets; });
    BOOST_TEST(sets == 2);
    BOOST_TEST(whole.listed_all);

    for (int wanted : {1, 2})
    {
        const auto cut_short = bg::for_each_minimum_feedback_vertex_set(
            kite(), [&](const auto&) { return --wanted > 0; });
        BOOST_TEST((cut_short.status == bg::feedback_set_status::optimal));
        BOOST_TEST(!cut_short.listed_all);
    }
}

BOOST_AUTO_TEST_CASE(important_cuts_take_a_function_that_returns_nothing)
{
    int cuts = 0;
    const std::vector<std::size_t> from{1}, to{0};
    BOOST_TEST(bg::for_each_important_cut(
        kite(), from, to, 2, [&](const auto&) { ++cuts; }));
    BOOST_TEST(cuts == 1);
}

BOOST_AUTO_TEST_CASE(results_bind_three_names_and_options_are_literal)
{
    constexpr bg::feedback_set_options options{};
    std::vector<std::size_t> set;
    auto result = bg::minimum_feedback_vertex_set(
        kite(), std::back_inserter(set), options);
    const auto [status, cost, lower_bound] = result;
    auto [copied_status, copied_cost, copied_bound] = result;
    auto& [same_status, same_cost, same_bound] = result;
    same_cost = 5;
    BOOST_TEST((status == copied_status && status == same_status));
    BOOST_TEST(
        cost + lower_bound + copied_cost + copied_bound + same_bound == 5U);
    BOOST_TEST(result.cost == 5U);
    const bg::feedback_set_result<int> made{status, 3, 2};
    BOOST_TEST(made.lower_bound == 2);
}

BOOST_AUTO_TEST_CASE(a_status_prints_its_name)
{
    std::ostringstream text;
    for (int i = 0; i < 3; ++i)
        text << static_cast<bg::feedback_set_status>(i) << ' '
             << static_cast<bg::bounded_search_status>(i) << ' ';
    BOOST_TEST(text.str() == "optimal found feasible none infeasible stopped ");
}
