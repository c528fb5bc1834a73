// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What minimum_feedback_*_set and approximate_feedback_*_set return.

#ifndef BOOST_GRAPH_DFVS_RESULT_HPP
#define BOOST_GRAPH_DFVS_RESULT_HPP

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

template <class Weight>
struct feedback_set_result
{
    feedback_set_status status = feedback_set_status::infeasible;

    // The weight of the set that was written.
    Weight cost = Weight();

    // No feedback set weighs less. Equal to `cost` when optimal.
    Weight lower_bound = Weight();
};

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_RESULT_HPP
