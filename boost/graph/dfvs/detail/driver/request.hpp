// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the driver is asked for, and what it gives back.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP

#include <boost/graph/dfvs/detail/graph/bounds.hpp>
#include <boost/graph/dfvs/options.hpp>
#include <boost/graph/dfvs/result.hpp>

#include <functional>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

enum class search_goal
{
    proof,
    good_set
};

// The visitor, without its type. Any member may be empty.
struct observer
{
    std::function<void(const vertex_list&)> better_set;
    std::function<void(cost_type)> better_bound;
    std::function<bool()> should_stop;
};

struct solution
{
    feedback_set_status status = feedback_set_status::infeasible;
    vertex_list set; // ascending; when infeasible, a protected cycle in order
    cost_type lower_bound = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_REQUEST_HPP
