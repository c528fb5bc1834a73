// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What a run is for. Techniques read this to decide whether they apply.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_SEARCH_PLAN_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_SEARCH_PLAN_HPP

#include <boost/graph/dfvs/detail/base/work_budget.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class inner_solver;
class ledger;

enum class search_goal
{
    proof,
    good_set
};

struct search_plan
{
    search_goal goal = search_goal::proof;
    bool limited = false; // by time or work
    std::uint64_t seed = 0;

    // Null inside an inner solve, so that those do not nest.
    const inner_solver* inner = nullptr;

    // Says which rules are on, for an engine that runs them. Null means all.
    const ledger* switches = nullptr;
};

// Below this volume a whole run is too short for its start or its end to
// matter.
constexpr work_type large_volume = 20000;

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_SEARCH_PLAN_HPP
