// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds the members of a minimum set that every minimum set holds.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ESSENTIAL_MEMBERS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ESSENTIAL_MEMBERS_HPP

#include <boost/graph/dfvs/detail/driver/optimum_stream.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class essential_members
{
public:
    essential_members(
        const problem& part, element_list first, const run_context& run)
        : m_problem(part)
        , m_elements(part.elements())
        , m_run(run)
        , m_first(std::move(first))
        , m_essential(m_elements.element_count())
        , m_doubtful(m_elements.element_count())
        , m_target(m_elements.cost(m_first))
    {
        for (element_id e : m_first)
            m_doubtful[e] = m_elements.cost(e) != 0;
    }

    // The result means nothing if the run is stopped.
    flag_list find()
    {
        if (has_fine_costs())
            test_together();
        flag_list kept(m_elements.element_count());
        for (element_id e : m_first)
        {
            if (!m_doubtful[e] || m_run.stop.poll())
                continue;
            element_list other;
            kept[e] = 1;
            if (find_set_at_cost(
                    m_problem, m_essential, kept, m_target, m_run, other))
                clear_those_missing_from(other);
            else
                settle(e);
            kept[e] = 0;
        }
        return m_essential;
    }

private:
    // With coarser costs, adding 1 makes another problem, and often a harder
    // one.
    static constexpr cost_type least_mean_cost = 4;

    bool has_fine_costs() const
    {
        const auto size = static_cast<cost_type>(m_first.size());
        const cost_type total
            = m_elements.cost(members_of(m_elements.removable_flags()));
        return m_target >= least_mean_cost * size
            && joint_cost(total, size) != protected_cost;
    }

    // Adds 1 to the cost of each member of a group. If the optimum rises by
    // their number, no minimum set can do without any of them. If not, the new
    // optimum lacks some, and those leave the group.
    void test_together()
    {
        for (element_list group = members_of(m_doubtful);
             group.size() > 1 && !m_run.stop.poll();)
        {
            cost_list costs = m_elements.costs();
            for (element_id e : group)
                ++costs[e];
            const cost_type ceiling
                = m_target + static_cast<cost_type>(group.size()) - 1;
            element_list other;
            if (!find_set_between(m_problem.without(m_essential, costs),
                    m_target, ceiling, m_run, other))
            {
                for (element_id e : group)
                    settle(e);
                return;
            }
            if (m_elements.cost(other) == m_target)
                clear_those_missing_from(other);
            const flag_list in_other = flags_of(other, costs.size());
            remove_erase_if(group, [&](element_id e) { return !in_other[e]; });
        }
    }

    void clear_those_missing_from(const element_list& minimum)
    {
        const flag_list in_minimum = flags_of(minimum, m_doubtful.size());
        for (element_id e : m_first)
            m_doubtful[e] = m_doubtful[e] && in_minimum[e];
    }

    void settle(element_id e)
    {
        m_essential[e] = 1;
        m_doubtful[e] = 0;
        m_target -= m_elements.cost(e);
    }

    const problem& m_problem;
    const element_costs& m_elements;
    const run_context& m_run;
    element_list m_first;
    flag_list m_essential;
    flag_list m_doubtful;
    cost_type m_target; // the optimum without the essential members
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ESSENTIAL_MEMBERS_HPP
