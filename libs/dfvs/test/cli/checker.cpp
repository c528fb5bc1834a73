// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The library's certificates against the command's checker, which is a test of
// the solver on graphs too large for brute force.

#include "support/small_graphs.hpp"

#include "base/errors.hpp"
#include "base/graph_traits.hpp"
#include "checker/checker.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_certificate.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/test/unit_test.hpp>

#include <sstream>

namespace bgl = boost::graph;
using namespace dfvs_cli;
using test::random_source;

namespace
{

// With self-loops, parallel arcs and, by turns, weights, free elements and
// protection.
problem random_problem(random_source& random, vertex size, vertex arcs,
    unsigned two_way, unsigned variant)
{
    problem p;
    p.removes_arcs = variant % 2 != 0;
    p.g.names = name_table(size);

    for (const auto& arc :
        test::random_graph(random, size, arcs, two_way, random.below(3) == 0)
            .arcs)
        p.g.add_arc(arc.first, arc.second);
    arrange_arcs(p);
    for (element e = 0; e < p.element_count(); ++e)
    {
        const double weights[]
            = {1, 1.0 + random.below(20), random.below(30) / 100.0};
        p.g.weights.push_back(weights[variant % 3]);
        p.kept.push_back(variant % 5 == 0 && random.below(8) == 0);
    }
    return p;
}

problem random_problem(random_source& random, vertex size, unsigned variant)
{
    const vertex arcs = size + random.below(3 * size);
    return random_problem(random, size, arcs, 30 * random.below(4), variant);
}

// Many of these need branches.
problem hard_problem(random_source& random, unsigned variant)
{
    return random_problem(random, 35, 280, 0, variant);
}

struct impatient : bgl::default_feedback_set_visitor
{
    bool should_stop() { return polls-- <= 0; }

    long polls = 1L << 30U;
};

struct certified
{
    explicit certified(
        const problem& p, impatient visitor = {}, bool solves = true)
    {
        const auto weight = boost::make_function_property_map<element>(
            [&](element e) { return static_cast<double>(p.weight(e)); });
        const auto removable = boost::make_function_property_map<element>(
            [&](element e) { return !p.is_kept(e); });
        const auto out = std::back_inserter(set);
        solved = p.removes_arcs ? bgl::minimum_feedback_arc_set(
                     p.g, index_map(), weight, removable, out)
                                : bgl::minimum_feedback_vertex_set(
                                    p.g, index_map(), weight, removable, out);
        for (element e = 0; e < p.element_count() && !solves; ++e)
            if (!p.is_kept(e))
                set.push_back(e);

        std::ostringstream file;
        proven = p.removes_arcs
            ? bgl::certify_feedback_arc_set(
                p.g, file, index_map(), weight, removable, set, {}, visitor)
            : bgl::certify_feedback_vertex_set(
                p.g, file, index_map(), weight, removable, set, {}, visitor);
        text = file.str();
    }

    certified_gap check(const problem& p) const
    {
        std::istringstream in(text);
        return check_certificate(in, p, set);
    }

    bool has(const char* part) const
    {
        return text.find(part) != std::string::npos;
    }

    element_list set;
    bgl::feedback_set_result<double> solved;
    bgl::feedback_set_result<double> proven;
    std::string text;
};

std::vector<std::string> lines_of(const std::string& text)
{
    std::vector<std::string> lines;
    std::istringstream in(text);
    for (std::string line; std::getline(in, line);)
        lines.push_back(line);
    return lines;
}

// Applies `spoil` to each line that holds `mark`, up to ten. Returns their
// number.
template <class Spoil>
int require_rejected(
    certified c, const problem& p, const char* mark, Spoil spoil)
{
    const std::vector<std::string> lines = lines_of(c.text);
    int count = 0;
    for (std::size_t at = 0; at < lines.size() && count < 10; ++at)
    {
        std::string spoilt = lines[at];
        if (spoilt.find(mark) == std::string::npos)
            continue;
        spoil(spoilt);
        if (spoilt == lines[at])
            continue;
        ++count;
        c.text.clear();
        for (std::size_t i = 0; i < lines.size(); ++i)
            c.text += (i == at ? spoilt : lines[i]) + '\n';
        BOOST_REQUIRE_MESSAGE(!succeeds([&] { c.check(p); }), spoilt);
    }
    return count;
}

} // namespace

BOOST_AUTO_TEST_CASE(every_optimum_is_certified)
{
    random_source random(1);
    int refuted = 0, branched = 0, rounded = 0;
    for (unsigned i = 0; i < 600; ++i)
        BOOST_TEST_CONTEXT("graph " << i)
        {
            const problem p = i % 7 == 0
                ? hard_problem(random, i)
                : random_problem(random, 1 + random.below(50), i);
            const certified c(p);
            const certified_gap shown = c.check(p);
            BOOST_REQUIRE(c.proven.status == c.solved.status);
            BOOST_REQUIRE(c.solved.status == bgl::feedback_set_status::optimal
                    ? shown.is_closed
                    : shown.no_set_exists);
            refuted += shown.no_set_exists;
            branched += c.has("G 1 0 { uns");
            rounded += c.has("/2 ");
        }
    BOOST_TEST(refuted >= 5);
    BOOST_TEST(branched >= 5);
    BOOST_TEST(rounded >= 5);
}

BOOST_AUTO_TEST_CASE(a_poor_set_gets_the_optimum_as_its_bound)
{
    random_source random(2);
    for (unsigned i = 0; i < 100; ++i)
    {
        const problem p = random_problem(random, 5 + random.below(20), i);
        const certified c(p, {}, false);
        BOOST_REQUIRE_SMALL(
            static_cast<double>(c.check(p).lower_bound) - c.solved.cost, 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(a_stopped_proof_shows_what_it_claims)
{
    random_source random(3);
    int partial = 0, with_open_branches = 0;
    for (unsigned i = 1; i < 40; ++i)
    {
        const problem p = hard_problem(random, i);
        // The branches come last, so this bisects for the latest stop.
        for (long early = -1, late = 1024; late - early > 1;)
        {
            const long polls = (early + late) / 2;
            impatient visitor;
            visitor.polls = polls;
            const certified c(p, visitor);
            const certified_gap shown = c.check(p);
            BOOST_REQUIRE_SMALL(
                static_cast<double>(shown.lower_bound) - c.proven.lower_bound,
                1e-9);
            BOOST_REQUIRE(shown.gap >= 0);
            const bool is_whole = shown.is_closed || shown.no_set_exists;
            (is_whole ? late : early) = polls;
            if (is_whole)
                continue;
            partial += shown.lower_bound > 0;
            with_open_branches += c.text.find("uns") != c.text.rfind("uns");
        }
    }
    BOOST_TEST(partial > 20);
    BOOST_TEST(with_open_branches > 0);
}

BOOST_AUTO_TEST_CASE(odd_weights_lose_at_most_their_last_digits)
{
    random_source random(4);
    for (unsigned i = 0; i < 60; ++i)
    {
        problem p = random_problem(random, 12, i);
        for (long double& weight : p.g.weights)
        {
            const double k = 1 + random.below(9);
            const double odd[]
                = {k / 3, std::log(k), k * 1e-200, k > 7 ? 1e30 : k};
            weight = odd[i / 2 % 4];
        }
        const certified c(p);
        BOOST_REQUIRE(c.proven.status == c.solved.status);
        BOOST_REQUIRE_LE(c.check(p).gap, 1e-14 * c.solved.cost);
    }
}

BOOST_AUTO_TEST_CASE(a_spoilt_certificate_is_rejected)
{
    random_source random(5);
    int multipliers = 0, cycles = 0, branches = 0;
    for (unsigned i = 0; i < 40; ++i)
    {
        problem p = hard_problem(random, i % 4 == 0 ? 9 : 6);
        certified c(p);
        BOOST_REQUIRE(c.check(p).is_closed);

        // The last multiplier gets a further digit.
        multipliers += require_rejected(c, p, "{ rnd",
            [](std::string& line)
            {
                if (line.find(" 0 }") == std::string::npos)
                    line.insert(line.find(" }"), "7");
            });
        // A cycle of three loses an element.
        cycles += require_rejected(c, p, " G 1 3 ",
            [](std::string& line)
            {
                if (line[0] != 'c')
                    return;
                line.replace(line.find(" G 1 3 "), 7, " G 1 2 ");
                line.erase(line.rfind(' ', line.rfind(' ') - 1));
            });
        // The first case stands for the second as well.
        branches += require_rejected(c, p, "G 1 0 { uns",
            [](std::string& line)
            {
                std::string result, assumption;
                const std::size_t at = line.find("uns") + 3;
                std::istringstream(line.substr(at)) >> result >> assumption;
                line.resize(at);
                for (int side = 0; side < 2; ++side)
                    line.append(" ").append(result).append(" ").append(
                        assumption);
                line += " } -1";
            });

        problem changed = p;
        changed.g.weights[random.below(p.element_count())] += 1;
        BOOST_REQUIRE(!succeeds([&] { c.check(changed); }));

        c.text.resize(
            i % 4 < 2 ? c.text.rfind("\nd") : random.below(c.text.size() - 4));
        BOOST_REQUIRE(!succeeds([&] { c.check(p); }));
    }
    BOOST_TEST(std::min({multipliers, cycles, branches}) > 10);
}

BOOST_AUTO_TEST_CASE(a_set_that_leaves_a_cycle_is_refused)
{
    boost::adjacency_list<> g(2);
    add_edge(0, 1, g);
    add_edge(1, 0, g);
    std::ostringstream file;
    const std::vector<std::size_t> none, one{0};
    BOOST_CHECK_THROW(
        bgl::certify_feedback_vertex_set(g, file, none), std::invalid_argument);
    BOOST_TEST(
        bgl::certify_feedback_vertex_set(g, file, one).lower_bound == 1U);
    file.setstate(std::ios::badbit);
    BOOST_CHECK_THROW(
        bgl::certify_feedback_vertex_set(g, file, one), std::runtime_error);
}
