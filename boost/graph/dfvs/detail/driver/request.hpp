// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the driver is asked for, and what it gives back.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP

#include <boost/graph/dfvs/detail/driver/problem.hpp>
#include <boost/graph/dfvs/options.hpp>
#include <boost/graph/dfvs/result.hpp>

#include <exception>
#include <functional>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The visitor of minimum_, approximate_ and for_each_minimum_, without its
// type. Any member may be empty.
struct feedback_set_events
{
    std::function<void(const element_list&)> better_set;
    std::function<void(cost_type)> better_bound;
    std::function<bool()> should_stop;

    // The component's elements, those of them in the set, and a lower bound.
    std::function<void(const element_list&, const element_list&, cost_type)>
        cyclic_component;

    // For a caller that cannot catch exceptions.
    void (*on_error)(const std::exception&) = nullptr;
};

struct solution
{
    feedback_set_status status = feedback_set_status::infeasible;
    element_list set; // ascending; when infeasible, a protected cycle in order
    cost_type lower_bound = 0;
    bool listed_all = false;
    bool out_of_memory = false;
    std::uint64_t work = 0;
};

// Takes a minimum set, and returns whether it wants another.
using set_consumer = std::function<bool(const element_list&)>;

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP
