// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the local searches share: a temperature's noise, and a record of the
// best set met.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALER_HPP

#include <boost/graph/dfvs/detail/base/bounds.hpp>
#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <array>
#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class annealer
{
public:
    virtual ~annealer() = default;

    virtual void start_from(const vertex_list& set) = 0;

    // Moves at one temperature: `cooled` is 0 at the hottest and 1 at the
    // coldest.
    virtual void anneal(double cooled, bounds& known, work_budget& budget) = 0;

    // From 0 for a long cooling, to 1 for one that is too short to win back
    // what heat would destroy of a good set.
    double haste = 0;

protected:
    // For an annealer whose sets are slow to form again once they have melted.
    double hastened(double cooled, double slow_share = 1) const
    {
        const double head_start = 0.6;
        return cooled + head_start * haste * slow_share;
    }
};

// Cools evenly in inverse temperature, and past `cold` if `cooled` exceeds 1.
inline double temperature_between(double hot, double cold, double cooled)
{
    BOOST_ASSERT(cold > 0 && cold <= hot && cooled >= 0);
    return 1 / ((1 - cooled) / hot + cooled / cold);
}

// The coefficient of variation of the costs in `set`.
inline double cost_variation(const cost_list& costs, const vertex_list& set)
{
    double sum = 0, squares = 0;
    for (vertex_id v : set)
    {
        sum += static_cast<double>(costs[v]);
        squares += squared(static_cast<double>(costs[v]));
    }
    return sum > 0
        ? std::sqrt((std::max)(
            squares * static_cast<double>(set.size()) / (sum * sum) - 1, 0.0))
        : 0;
}

// Noise is hardly ever this many temperatures.
constexpr float loudest_noise = 14;

// Exponentially distributed numbers from 20 random bits, without a logarithm
// each.
class exponential_table
{
public:
    exponential_table()
    {
        for (std::size_t i = 0; i < size; ++i)
            m_values[i] = static_cast<float>(
                -logarithm((static_cast<double>(i) + 0.5) / size));
    }

    float operator()(std::uint64_t bits) const
    {
        return bits % size != 0 ? m_values[bits % size]
                                : m_values[1] + m_values[bits / size % size];
    }

private:
    static constexpr std::size_t size = 1024;
    std::array<float, size> m_values{};
};

// The current set and the best one so far. A new best costs as much as the
// changes since the last, not as much as the graph.
class set_tracker
{
public:
    explicit set_tracker(const cost_list& costs)
        : m_costs(costs)
    {
    }

    void assign(const flag_list& removed)
    {
        m_state.assign(removed.size(), 0);
        m_changed.clear();
        m_cost = 0;
        m_size = 0;
        for (vertex_id v = 0; v < removed.size(); ++v)
            if (removed[v])
            {
                m_state[v] = in_set | in_best;
                m_cost += m_costs[v];
                ++m_size;
            }
        m_best_cost = m_cost;
    }

    cost_type cost() const { return m_cost; }

    // Temperatures are in this unit. A graph with a cycle has no empty set.
    double mean_cost() const
    {
        BOOST_ASSERT(m_size > 0);
        return static_cast<double>(m_cost) / static_cast<double>(m_size);
    }

    flag_list flags() const
    {
        flag_list removed = m_state;
        for (auto& state : removed)
            state &= in_set;
        return removed;
    }

    void toggle(vertex_id v)
    {
        BOOST_ASSERT(m_costs[v] != protected_cost);
        const int sign = (m_state[v] & in_set) != 0 ? -1 : 1;
        m_cost += sign * m_costs[v];
        m_size += sign;
        if ((m_state[v] & changed) == 0)
            m_changed.push_back(v);
        m_state[v] = (m_state[v] ^ in_set) | changed;
    }

    // Call whenever the current set is a feedback set.
    void settle()
    {
        if (m_cost >= m_best_cost)
            return;
        m_best_cost = m_cost;
        for (vertex_id v : m_changed)
            m_state[v] = (m_state[v] & in_set) != 0 ? in_set | in_best : 0;
        m_changed.clear();
    }

    void offer_to(bounds& known) const
    {
        const auto is_in_best
            = [this](vertex_id v) { return (m_state[v] & in_best) != 0; };
        if (m_best_cost < known.upper)
            known.offer(ids_where(m_state.size(), is_in_best), m_best_cost);
    }

private:
    enum : unsigned char
    {
        in_set = 1,
        in_best = 2,
        changed = 4
    };

    const cost_list& m_costs;
    flag_list m_state;
    vertex_list m_changed;
    std::int64_t m_size = 0;
    cost_type m_cost = 0;
    cost_type m_best_cost = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALER_HPP
