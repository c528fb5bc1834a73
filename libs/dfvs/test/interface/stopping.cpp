// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Runs that end early: by request, by the clock, or by an exception, on one
// thread and on several. And runs that start from an earlier set.

#include "support/multigraph.hpp"

#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/test/unit_test.hpp>

#include <future>
#include <thread>

using namespace test;
namespace bg = boost::graph;

namespace
{

using result_type = bg::feedback_set_result<std::size_t>;

struct fault : std::exception
{
};

struct history
{
    long events_left = -1; // stops, or throws, when this many have passed
    bool throws = false;
    std::vector<std::size_t> costs, bounds;
    std::thread::id caller = std::this_thread::get_id();

    bool tick()
    {
        BOOST_REQUIRE(std::this_thread::get_id() == caller);
        if (events_left > 0)
            --events_left;
        if (events_left == 0 && throws)
            throw fault();
        return events_left == 0;
    }
};

struct recorder : bg::default_feedback_set_visitor
{
    explicit recorder(history& h)
        : log(&h)
    {
    }
    template <class Range>
    void better_set(const Range& set, std::size_t cost)
    {
        BOOST_REQUIRE_EQUAL(set.size(), cost);
        log->costs.push_back(cost);
        log->tick();
    }
    void better_bound(std::size_t bound)
    {
        log->bounds.push_back(bound);
        log->tick();
    }
    bool should_stop() { return log->tick(); }

    history* log;
};

bg::feedback_set_options on_threads(unsigned threads)
{
    bg::feedback_set_options options;
    options.threads = threads;

    return options;
}

result_type run(const multigraph& g, vertex_list& set, history& log, bool exact,
    const bg::feedback_set_options& options)
{
    const auto out = std::back_inserter(set);
    const bg::no_index_map index;
    const bg::unit_weight_map weight;
    const bg::all_removable_map removable;
    return exact ? bg::minimum_feedback_vertex_set(
               g, index, weight, removable, out, options, recorder(log))
                 : bg::approximate_feedback_vertex_set(
                     g, index, weight, removable, out, options, recorder(log));
}

void require_minimal(const multigraph& g, vertex_list set, std::size_t tries)
{
    BOOST_REQUIRE(bg::is_feedback_vertex_set(g, set));
    for (std::size_t i = 0; i < std::min(tries, set.size()); ++i)
    {
        std::swap(set[i], set.back());
        BOOST_REQUIRE(!bg::is_feedback_vertex_set(
            g, boost::make_iterator_range(set.begin(), set.end() - 1)));
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(a_stopped_run_gives_a_minimal_set_and_true_bounds)
{
    random_source random(1);
    int unproven = 0;
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        const multigraph g = hard_graph(seed, 60, 15 * (seed % 3));
        vertex_list best;
        history whole;
        const std::size_t optimum
            = run(g, best, whole, true, on_threads(1)).cost;
        for (unsigned trial = 0; trial < 24; ++trial)
        {
            vertex_list set;
            history log;
            log.events_left = random.below(1U << (trial % 11));
            const result_type result
                = run(g, set, log, trial % 3 != 0, on_threads(1 + trial % 2));
            require_minimal(g, set, set.size());
            BOOST_REQUIRE(result.lower_bound <= optimum
                && optimum <= result.cost && result.cost == set.size());
            BOOST_REQUIRE_EQUAL(
                result.status == bg::feedback_set_status::optimal,
                result.lower_bound == result.cost);

            BOOST_REQUIRE(std::adjacent_find(log.costs.begin(), log.costs.end(),
                              std::less_equal<>())
                == log.costs.end());
            BOOST_REQUIRE(std::adjacent_find(log.bounds.begin(),
                              log.bounds.end(), std::greater_equal<>())
                == log.bounds.end());
            BOOST_REQUIRE_EQUAL(log.costs.back(), result.cost);
            unproven += result.status == bg::feedback_set_status::feasible;
        }
    }
    BOOST_TEST(unproven > 50);
}

BOOST_AUTO_TEST_CASE(a_time_limit_ends_a_hopeless_proof)
{
    const multigraph g = hard_graph(1, 5000);
    for (int milliseconds : {0, 3, 30, 200})
        for (bool exact : {false, true})
        {
            bg::feedback_set_options options = on_threads(2);
            options.time_limit = std::chrono::milliseconds(milliseconds);
            vertex_list set;
            history log;
            BOOST_TEST((run(g, set, log, exact, options).status
                == bg::feedback_set_status::feasible));
            require_minimal(g, set, 20);
        }
}

BOOST_AUTO_TEST_CASE(reading_the_callers_maps_counts_towards_the_limit)
{
    const multigraph g = hard_graph(2, 20);
    const std::chrono::milliseconds limit(100);
    bg::feedback_set_options options;
    options.time_limit = limit;
    const auto slow = by_number<std::size_t>(g,
        [&](std::size_t)
        {
            std::this_thread::sleep_for(limit / 10);
            return 1;
        });
    vertex_list set;
    BOOST_TEST(bg::minimum_feedback_vertex_set(
                   g, bg::weighted_by(slow), std::back_inserter(set), options)
                   .lower_bound
        == 0U);
    BOOST_TEST(bg::is_feedback_vertex_set(g, set));
}

BOOST_AUTO_TEST_CASE(a_stopped_listing_says_so)
{
    small_graph ring{50, {}};
    for (vertex_id v = 0; v < ring.size; ++v)
        ring.arcs.emplace_back(v, (v + 1) % ring.size);
    history log;
    int sets = 0;
    const auto result = bg::for_each_minimum_feedback_vertex_set(
        to_multigraph(ring), bg::no_index_map(), bg::unit_weight_map(),
        bg::all_removable_map(),
        [&](const auto&)
        {
            log.events_left = ++sets == 10 ? 0 : -1;
            return true;
        },
        {}, recorder(log));
    BOOST_TEST(sets == 10);
    BOOST_TEST((result.status == bg::feedback_set_status::feasible));
}

BOOST_AUTO_TEST_CASE(an_earlier_set_may_name_what_is_gone)
{
    const small_graph ring{4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
    const multigraph g = to_multigraph(ring);
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>
        edges(ring.arcs.begin(), ring.arcs.end(), ring.size);
    for (int v = 0; v < 4; ++v)
    {
        std::vector<std::size_t> set;
        bg::minimum_feedback_vertex_set(g,
            bg::numbered_by(get(boost::vertex_index, g)),
            bg::weighted_by(bg::unit_weight_map()),
            bg::only_removing(bg::all_removable_map()),
            bg::starting_from(std::vector<int>{-1, v, v, 1000000}),
            std::back_inserter(set), {}, bg::default_feedback_set_visitor());
        BOOST_TEST((set.size() == 1 && set[0] == static_cast<std::size_t>(v)));

        const std::pair<int, int> ends[]
            = {{v, (v + 1) % 4}, {7, 8}, {(v + 3) % 4, (v + 2) % 4}};
        std::vector<edge> cut, again;
        bg::minimum_feedback_arc_set(
            g, bg::starting_from(ends), std::back_inserter(cut));
        BOOST_TEST((cut.size() == 1 && source(cut[0], g) == set[0]));
        bg::approximate_feedback_arc_set(
            g, bg::starting_from(cut), std::back_inserter(again));
        BOOST_TEST((again == cut));

        // Either way round, in an undirected graph.
        const std::pair<int, int> backwards[] = {{(v + 1) % 4, v}};
        bg::minimum_feedback_arc_set(edges, bg::starting_from(backwards),
            boost::make_function_output_iterator(
                [&](const auto& e) {
                    BOOST_TEST((e == boost::edge(v, (v + 1) % 4, edges).first));
                }));
    }
}

BOOST_AUTO_TEST_CASE(the_callers_exceptions_pass_through)
{
    const multigraph g = hard_graph(2, 200);
    vertex_list set;
    for (long events = 1; events < 1000; events *= 3)
        for (unsigned threads : {1, 3})
        {
            history log;
            log.events_left = events;
            log.throws = true;
            BOOST_CHECK_THROW(
                run(g, set, log, true, on_threads(threads)), fault);
        }
    BOOST_TEST(set.empty());

    const multigraph easy = hard_graph(2, 20);
    const auto failing = by_number<std::size_t>(
        easy, [](std::size_t v) { return v < 10 ? 1 : throw fault(); });
    BOOST_CHECK_THROW(bg::minimum_feedback_vertex_set(easy,
                          bg::weighted_by(failing), std::back_inserter(set)),
        fault);
    BOOST_CHECK_THROW(bg::minimum_feedback_vertex_set(easy,
                          boost::make_function_output_iterator(
                              [](std::size_t) { throw fault(); })),
        fault);
    BOOST_CHECK_THROW(bg::for_each_minimum_feedback_vertex_set(
                          easy, [](const auto&) -> bool { throw fault(); }),
        fault);
    BOOST_TEST(num_edges(easy) == num_edges(hard_graph(2, 20)));
}

BOOST_AUTO_TEST_CASE(concurrent_calls_share_a_graph_and_repeat_exactly)
{
    const multigraph g = hard_graph(4);
    for (bool exact : {false, true})
    {
        const auto call = [&]
        {
            vertex_list set;
            if (exact)
                bg::minimum_feedback_vertex_set(
                    g, std::back_inserter(set), on_threads(1));
            else
                bg::approximate_feedback_vertex_set(g, std::back_inserter(set));
            return set;
        };
        auto other = std::async(std::launch::async, call);
        BOOST_TEST(call() == other.get());
    }
}
