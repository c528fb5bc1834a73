// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The explain_ functions against a list of all cycles.

#include "support/listed_cycles.hpp"
#include "support/signed_graphs.hpp"

#include <boost/graph/explain_feedback_set.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

using namespace test;
namespace bg = boost::graph;

namespace
{

// explain(set, f) must give shortest cycles. Returns how many had a choice.
template <class Kind, class Explain>
int check_cycles(
    const Kind& p, bit_set set, random_source& random, Explain explain)
{
    auto members = p.members(set);
    random.shuffle(members);
    vertex_list asked;
    int choices = 0;
    explain(members,
        [&](const auto& element, const auto& cycle)
        {
            asked.push_back(static_cast<vertex_id>(p.number(element)));
            std::size_t shortest = 0, longest = 0;
            for (const listed_cycle& other : p.cycles)
                if ((bits_of(p.elements_of(other)) & set) == bit(asked.back()))
                {
                    const std::size_t length = other.arcs.size();
                    shortest
                        = longest == 0 ? length : std::min(shortest, length);
                    longest = std::max(longest, length);
                }
            const vertex_list found = p.numbers(cycle);
            BOOST_TEST(found.size() == shortest);
            BOOST_TEST((found.empty()
                || (p.is_cycle(found) && found[0] == asked.back()
                    && (bits_of(found) & set) == bit(found[0]))));
            choices += shortest < longest ? 1 : 0;
        });
    BOOST_TEST(asked == p.numbers(members));
    return choices;
}

using signed_kinds
    = std::tuple<posed<boost::directedS, false>, posed<boost::directedS, true>>;

} // namespace

// The sets are arbitrary: some leave cycles, and some hold needless elements.
BOOST_AUTO_TEST_CASE_TEMPLATE(gives_shortest_cycles, Kind, unsigned_kinds)
{
    random_source random(31);
    int choices = 0;
    for (int round = 0; round < 3000; ++round)
    {
        const vertex_id size = 1 + random.below(14);
        const small_graph plain = random_graph(random, size,
            size + random.below(Kind::directed ? 14 : 6), 0, round % 4 == 0);
        BOOST_TEST_INFO_SCOPE(plain);
        const Kind p(plain);
        const bit_set half = random();
        choices += check_cycles(p,
            half & random() & (bit(p.elements.size()) - 1), random,
            [&](const auto& set, auto f)
            {
                if constexpr (Kind::of_arcs)
                    bg::explain_feedback_arc_set(p.g, set, f);
                else
                    bg::explain_feedback_vertex_set(p.g, set, f);
            });
    }
    BOOST_TEST(choices > 300);
}

BOOST_AUTO_TEST_CASE_TEMPLATE(
    gives_shortest_negative_cycles, Kind, signed_kinds)
{
    random_source random(31);
    int choices = 0;
    for (int round = 0; round < 2000; ++round)
    {
        const vertex_id size = 1 + random.below(8);
        const signed_graph plain(random,
            random_graph(random, size, 2 * size + 2, 0, round % 4 == 0));
        BOOST_TEST_INFO_SCOPE(plain);
        Kind p(plain);
        boost::remove_erase_if(p.cycles,
            [&](const listed_cycle& cycle)
            {
                bool is_negative = false;
                for (vertex_id arc : cycle.arcs)
                {
                    if (plain.signs[arc] == edge_sign::both)
                        return false;
                    is_negative ^= plain.signs[arc] == edge_sign::negative;
                }
                return !is_negative;
            });
        const auto sign
            = boost::make_function_property_map<typename Kind::edge>(
                [&](typename Kind::edge e)
                { return plain.signs[p.number(e)]; });
        const auto explain = [&](const auto& set, auto f)
        {
            if constexpr (Kind::of_arcs)
                bg::explain_negative_feedback_arc_set(p.g, sign, set, f);
            else
                bg::explain_negative_feedback_vertex_set(p.g, sign, set, f);
        };
        bit_set set = 0;
        for (const listed_cycle& cycle : p.cycles)
            if (!(bits_of(p.elements_of(cycle)) & set))
                set |= bit(p.elements_of(cycle)[0]);
        choices += check_cycles(p, set, random, explain);
        if (set != 0)
            BOOST_CHECK_THROW(
                check_cycles(p, 0, random, explain), std::invalid_argument);
    }
    BOOST_TEST(choices > 200);
}

BOOST_AUTO_TEST_CASE(stops_when_the_function_says)
{
    const posed<boost::directedS, false> p({3, {{0, 0}, {1, 1}, {2, 2}}});
    int calls = 0;
    bg::explain_feedback_vertex_set(p.g,
        bg::numbered_by(get(boost::vertex_index, p.g)), p.elements,
        [&](std::size_t, const auto&) { return ++calls < 2; });
    BOOST_TEST(calls == 2);
}
