// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What minimum_, approximate_, for_each_minimum_ and greedy_ functions return.

#ifndef BOOST_GRAPH_DFVS_RESULT_HPP
#define BOOST_GRAPH_DFVS_RESULT_HPP

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <tuple>

namespace boost
{
namespace graph
{

enum class feedback_set_status
{
    optimal, // the set is proven minimum
    feasible, // the set breaks every cycle; a cheaper one may exist
    infeasible // a cycle is wholly protected; nothing was written
};

// Writes the enumerator's name.
template <class Char, class Traits>
std::basic_ostream<Char, Traits>& operator<<(
    std::basic_ostream<Char, Traits>& out, feedback_set_status status)
{
    const char* const names[] = {"optimal", "feasible", "infeasible"};
    return out << names[static_cast<int>(status)];
}

template <class Weight>
struct feedback_set_result
{
    feedback_set_status status = feedback_set_status::infeasible;

    // The weight of the set that was written.
    Weight cost = Weight();

    // No feedback set weighs less, up to the rounding of floating-point
    // weights. Equal to `cost` when optimal.
    Weight lower_bound = Weight();

    // From for_each_minimum_: every minimum set was passed on. False if the
    // function, the visitor or the time limit ended the listing.
    bool listed_all = false;

    // The search ended because an allocation was refused.
    bool out_of_memory = false;

    // The steps that were counted towards feedback_set_options::work_limit.
    std::uint64_t work = 0;

    // `auto [status, cost, lower_bound] = ...` binds the first three members.
    template <std::size_t I>
    auto& get() &
    {
        return std::get<I>(std::tie(status, cost, lower_bound));
    }
    template <std::size_t I>
    const auto& get() const&
    {
        return std::get<I>(std::tie(status, cost, lower_bound));
    }
    template <std::size_t I>
    auto&& get() &&
    {
        return std::move(get<I>());
    }
};

} // namespace graph
} // namespace boost

namespace std
{

template <class Weight>
struct tuple_size<boost::graph::feedback_set_result<Weight>>
    : integral_constant<size_t, 3>
{
};

template <size_t I, class Weight>
struct tuple_element<I, boost::graph::feedback_set_result<Weight>>
    : tuple_element<I, tuple<boost::graph::feedback_set_status, Weight, Weight>>
{
};

} // namespace std

#endif // BOOST_GRAPH_DFVS_RESULT_HPP
