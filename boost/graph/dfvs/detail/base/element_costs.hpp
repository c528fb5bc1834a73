// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The elements of a problem, which are its vertices or its arcs, with what each
// costs to remove.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_ELEMENT_COSTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_ELEMENT_COSTS_HPP

#include <boost/graph/dfvs/detail/base/adjacency.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using element_id = vertex_id;
using element_list = vertex_list;

using cost_type = std::int64_t;
using cost_list = std::vector<cost_type>;

// One byte an entry; faster to index than std::vector<bool>.
using flag_list = std::vector<unsigned char>;

// The cost of an element that may not be removed. All other costs together are
// smaller, so a sum over distinct removable elements cannot overflow.
constexpr cost_type protected_cost = (std::numeric_limits<cost_type>::max)();

// The sum, or protected_cost if either is.
inline cost_type joint_cost(cost_type a, cost_type b)
{
    return a >= protected_cost - b ? protected_cost : a + b;
}

class element_costs
{
public:
    element_costs() = default;

    explicit element_costs(cost_list costs)
        : m_costs(std::move(costs))
    {
    }

    element_id element_count() const
    {
        return static_cast<element_id>(m_costs.size());
    }

    void set_costs(cost_list costs) { m_costs = std::move(costs); }
    const cost_list& costs() const { return m_costs; }
    cost_type cost(element_id e) const { return m_costs[e]; }
    bool removable(element_id e) const { return m_costs[e] != protected_cost; }

    cost_type cost(const element_list& set) const
    {
        cost_type total = 0;
        for (element_id e : set)
            total += m_costs[e];
        return total;
    }

    // 1 for an empty set.
    double mean_cost(const element_list& set) const
    {
        return set.empty()
            ? 1
            : static_cast<double>(cost(set)) / static_cast<double>(set.size());
    }

    // Cheapest first; equals by name. As a template it spares other callers the
    // compiling of a sort.
    template <class List>
    void sort_by_cost(List& set) const
    {
        const auto before = [this](element_id a, element_id b) {
            return std::make_pair(m_costs[a], a)
                < std::make_pair(m_costs[b], b);
        };
        if (!std::is_sorted(set.begin(), set.end(), before))
            std::sort(set.begin(), set.end(), before);
    }

    flag_list removable_flags() const
    {
        flag_list flags(m_costs.size());
        for (element_id e = 0; e < flags.size(); ++e)
            flags[e] = removable(e);
        return flags;
    }

private:
    cost_list m_costs;
};

// How large a graph is. A signed type, since it also holds differences.
struct graph_size
{
    std::int64_t vertices = 0;
    std::int64_t arcs = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_ELEMENT_COSTS_HPP
