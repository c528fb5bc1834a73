// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Tells the visitor how the answer divides among the graph's cyclic components.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_REPORT_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_REPORT_HPP

#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/driver/kernel_search.hpp>
#include <boost/graph/dfvs/detail/driver/request.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Where the search of a kernel ended. Empty if there was none.
struct search_remains
{
    flag_list lifted_set;
    std::vector<open_gap> gaps;
};

// A component's optimum is no further below the answer than the whole gap. Nor
// is it further below the lifted set than the gaps of the pieces that reach
// into it. A piece can reach into several, where the rules have merged
// protected vertices across a bridge.
inline void report_components(const element_costs& elements,
    const std::vector<element_list>& components, const solution& found,
    const search_remains& remains, const feedback_set_events& events)
{
    const flag_list in_answer = flags_of(found.set, elements.element_count());
    const cost_type whole_gap = elements.cost(found.set) - found.lower_bound;
    vertex_list gap_of(remains.lifted_set.size(), no_vertex);
    for (vertex_id i = 0; i < remains.gaps.size(); ++i)
        for (element_id e : remains.gaps[i].members)
            gap_of[e] = i;
    vertex_marks counted(remains.gaps.size());

    for (const element_list& component : components)
    {
        counted.clear();
        element_list set;
        cost_type cheapest = protected_cost, by_search = 0;
        for (element_id e : component)
        {
            if (in_answer[e])
                set.push_back(e);
            cheapest = (std::min)(cheapest, elements.cost(e));
            if (gap_of.empty())
                continue;
            by_search += remains.lifted_set[e] ? elements.cost(e) : 0;
            if (gap_of[e] != no_vertex && counted.insert(gap_of[e]))
                by_search -= remains.gaps[gap_of[e]].gap;
        }
        const cost_type bound
            = (std::max)({cheapest, by_search, elements.cost(set) - whole_gap});
        events.cyclic_component(component, set, bound);
    }
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_REPORT_HPP
