// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A failed allocation, wherever it happens, leaks nothing and leaves no thread.

#include "support/multigraph.hpp"

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <boost/test/unit_test.hpp>

#include <atomic>
#include <cstdlib>

using namespace test;
namespace bg = boost::graph;

namespace
{

// Allocation fails once, when `allocations_left` counts down through zero.
std::atomic<long> allocations_left{-1};
std::atomic<long> live_allocations{0};

} // namespace

BOOST_NOINLINE void* operator new(std::size_t size)
{
    void* const memory
        = allocations_left-- == 0 ? nullptr : std::malloc(size + 1);
    if (!memory)
        throw std::bad_alloc();
    ++live_allocations;
    return memory;
}

// The standard library makes do without these, which would hide the failure.
BOOST_NOINLINE void* operator new(
    std::size_t size, const std::nothrow_t&) noexcept
{
    ++live_allocations;
    return std::malloc(size + 1);
}

BOOST_NOINLINE void operator delete(void* memory) noexcept
{
    live_allocations -= memory ? 1 : 0;
    std::free(memory);
}
BOOST_NOINLINE void operator delete(void* memory, std::size_t) noexcept
{
    operator delete(memory);
}

// Fails one allocation after another, ever further apart, until the call ends
// first.
template <class Call>
void check_allocation_failures(Call call)
{
    int failures = 0;
    for (long allowed = 0;; allowed += 1 + allowed / 40, ++failures)
    {
        const long before = live_allocations;
        allocations_left = allowed;
        try
        {
            call();
        }
        catch (const std::bad_alloc&)
        {
            // It came before there was a set.
        }
        const bool finished = allocations_left.exchange(-1) >= 0;
        const long after = live_allocations;
        BOOST_REQUIRE_EQUAL(after, before);
        if (finished)
            break;
    }
    BOOST_TEST(failures > 50);
}

struct first_cost : bg::default_feedback_set_visitor
{
    template <class Range>
    void better_set(const Range&, std::size_t cost)
    {
        *first = *first == 0 ? cost : *first;
    }

    std::size_t* first;
};

BOOST_AUTO_TEST_CASE(a_refused_allocation_ends_the_search_with_its_best_set)
{
    const multigraph g = hard_graph(3, 60);
    int survived = 0, lost = 0, wrong = 0, better = 0;
    check_allocation_failures(
        [&]
        {
            std::size_t first = 0;
            vertex_list set;
            set.reserve(60);
            try
            {
                const auto result = bg::minimum_feedback_vertex_set(
                    g, std::back_inserter(set), {}, first_cost{{}, &first});
                const long left = allocations_left.exchange(-1);
                survived += result.out_of_memory;
                better += result.out_of_memory && result.cost < first;
                wrong += result.out_of_memory != (left < 0)
                    || result.cost > first
                    || !bg::is_feedback_vertex_set(g, set);
                allocations_left = left;
            }
            catch (const std::bad_alloc&)
            {
                lost += first != 0;
                throw;
            }
        });
    BOOST_TEST(survived > 50);
    BOOST_TEST(better > 0);
    BOOST_TEST(lost + wrong == 0);
}

BOOST_AUTO_TEST_CASE(failed_allocations_leak_nothing)
{
    const multigraph g = hard_graph(3, 40), small = hard_graph(3, 9),
                     large = hard_graph(3, 70);
    const auto nowhere
        = boost::make_function_output_iterator([](const auto&) {});
    bg::feedback_set_options threaded;
    threaded.threads = 3;
    check_allocation_failures(
        [&] { bg::minimum_feedback_vertex_set(g, nowhere); });
    check_allocation_failures(
        [&] { bg::minimum_feedback_vertex_set(large, nowhere, threaded); });
    check_allocation_failures(
        [&] { bg::approximate_feedback_arc_set(small, nowhere); });
    check_allocation_failures(
        [&]
        {
            bg::for_each_minimum_feedback_vertex_set(
                small, [](const auto&) { return true; });
        });
    check_allocation_failures(
        [&] { bg::bounded_feedback_vertex_set(small, 9, nowhere); });
}
