// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Steps that are the same for every kind of problem, and what they may spend.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_STEPS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_STEPS_HPP

#include <boost/graph/dfvs/detail/driver/problem.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A cycle that no set can break, if there is one.
inline element_list protected_cycle(const problem& whole)
{
    const flag_list removable = whole.elements().removable_flags();
    return std::count(removable.begin(), removable.end(), 0) != 0
        ? whole.find_cycle(removable)
        : element_list();
}

// A feedback set that holds the removable elements of `set`.
inline flag_list completed(
    const problem& whole, flag_list set, work_budget& budget)
{
    for (element_id e = 0; e < set.size(); ++e)
        set[e] = set[e] && whole.elements().removable(e);
    if (std::count(set.begin(), set.end(), 1) == 0)
        return whole.quick_set(budget);
    if (whole.find_cycle(set).empty())
        return set;
    const subproblem rest = whole.without(set, whole.elements().costs());
    for (element_id e : members_of(rest.part->quick_set(budget)))
        set[rest.parent[e]] = 1;
    return set;
}

// What making a set minimal may spend. Only its quadratic worst case needs as
// much, and in a small graph even that is soon over.
inline work_type finishing_work(const problem& whole)
{
    const work_type passes = 1000;
    return whole.volume() > large_volume ? passes * whole.volume()
                                         : unlimited_work;
}

// What a shortcut may spend before the rules have had their turn. Where the
// arcs far outnumber the vertices, the rules are the better hope.
inline work_type shortcut_work(const problem& whole)
{
    const work_type passes = 300, work_per_vertex = 30000, most = 3000000000;
    return passes * whole.volume()
        + (std::min)(
            work_per_vertex * static_cast<work_type>(whole.size().vertices),
            most);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_STEPS_HPP
