// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Checks a caller's weights and turns them into the integer costs of the
// working digraph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP

#include <boost/graph/dfvs/detail/graph/cycles.hpp>
#include <boost/graph/dfvs/detail/graph/digraph.hpp>

#include <boost/integer/common_factor_rt.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <stdexcept>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Weight>
class weight_scale
{
public:
    void add(Weight weight, bool removable)
    {
        if (!(weight >= Weight())
            || weight > (std::numeric_limits<Weight>::max)())
            BOOST_THROW_EXCEPTION(std::invalid_argument(
                "dfvs: a weight is negative, infinite or not a number"));
        if (removable)
        {
            if (weight > max_total(is_integer()) - m_total)
                BOOST_THROW_EXCEPTION(std::overflow_error(
                    "dfvs: the sum of the weights overflows"));
            m_total = static_cast<Weight>(m_total + weight);
        }
        m_weights.push_back(weight);
        m_removable.push_back(removable);
    }

    // The costs of the elements. `g` has element i as its vertex i.
    cost_list costs(const adjacency& g)
    {
        cost_list costs = scaled_costs(g, is_integer());
        costs.resize(g.size(), protected_cost);

        // Bounds round up to the next integer, which does more in larger units.
        cost_type unit = 0;
        for (cost_type cost : costs)
            if (cost != protected_cost && unit != 1)
                unit = integer::gcd(unit, cost);
        m_unit = (std::max)(unit, cost_type{1});
        if (m_unit > 1)
            for (cost_type& cost : costs)
                if (cost != protected_cost)
                    cost /= m_unit;
        return costs;
    }

    Weight weight_of(const vertex_list& set) const
    {
        std::conditional_t<is_integer::value, Weight, long double> total = 0;
        for (vertex_id v : set)
            total += m_weights[v];
        return static_cast<Weight>(total);
    }

    // The weight that a lower bound on the cost proves.
    Weight bound_of(cost_type bound) const
    {
        return bound_of(bound * m_unit, is_integer());
    }

private:
    using is_integer = std::is_integral<Weight>;

    static Weight max_total(std::false_type)
    {
        return (std::numeric_limits<Weight>::max)();
    }

    static Weight max_total(std::true_type)
    {
        return std::numeric_limits<Weight>::digits < 63
            ? (std::numeric_limits<Weight>::max)()
            : static_cast<Weight>(protected_cost - 1);
    }

    template <class Round>
    cost_list rounded(Round round) const
    {
        cost_list costs(m_weights.size(), protected_cost);
        for (std::size_t v = 0; v < costs.size(); ++v)
            if (m_removable[v])
                costs[v] = static_cast<cost_type>(round(m_weights[v]));
        return costs;
    }

    cost_list scaled_costs(const adjacency&, std::true_type)
    {
        return rounded([](Weight weight) { return weight; });
    }

    cost_list scaled_costs(const adjacency& g, std::false_type)
    {
        if (!find_decimal_scale())
        {
            protect_outliers(g);
            if (!find_decimal_scale())
            {
                std::frexp(m_total, &m_exponent);
                m_exponent = 61 - m_exponent;
                // Rounding down keeps every lower bound valid.
                return rounded([this](Weight weight)
                    { return std::floor(std::ldexp(weight, m_exponent)); });
            }
        }
        return rounded(
            [this](Weight weight) { return std::round(weight * m_decimal); });
    }

    // Weights such as 0.25 and 1.1 are meant as decimals. Scaling them as such
    // keeps ties exact and the costs small.
    bool find_decimal_scale()
    {
        for (m_decimal = 1; m_decimal <= 1e9L && m_total * m_decimal < 1e18L;
             m_decimal *= 10)
        {
            bool whole = true;
            for (std::size_t v = 0; whole && v < m_weights.size(); ++v)
            {
                const long double scaled = m_weights[v] * m_decimal;
                whole = !m_removable[v]
                    || std::abs(scaled - std::round(scaled))
                        <= scaled * std::numeric_limits<Weight>::epsilon();
            }
            if (whole)
                return true;
        }
        m_decimal = 1;
        return false;
    }

    // A weight of 1e30 that means "never" must not round the others to zero. No
    // minimum set holds an element that outweighs a whole feedback set, and the
    // lightest elements that suffice are such a set.
    void protect_outliers(const adjacency& g)
    {
        std::vector<Weight> sorted;
        for (std::size_t v = 0; v < m_weights.size(); ++v)
            if (m_removable[v] && m_weights[v] > 0)
                sorted.push_back(m_weights[v]);
        if (sorted.empty()
            || m_total / (1U << 30U)
                < *std::min_element(sorted.begin(), sorted.end()))
            return;
        std::sort(sorted.begin(), sorted.end());

        const auto enough = std::partition_point(sorted.begin(), sorted.end(),
            [&](Weight limit)
            {
                flag_list removed(g.size());
                for (std::size_t v = 0; v < m_weights.size(); ++v)
                    removed[v] = m_removable[v] && m_weights[v] <= limit;
                return !is_acyclic_without(g, removed);
            });
        if (enough == sorted.end())
            return;

        const auto sum_up_to = [&](long double limit)
        {
            return std::accumulate(sorted.begin(),
                std::upper_bound(sorted.begin(), sorted.end(), limit), 0.0L);
        };
        const long double limit = 2 * sum_up_to(*enough);
        for (std::size_t v = 0; v < m_weights.size(); ++v)
            if (m_weights[v] > limit)
                m_removable[v] = 0;
        m_total = static_cast<Weight>(sum_up_to(limit));
    }

    Weight bound_of(cost_type bound, std::true_type) const
    {
        return static_cast<Weight>(bound);
    }

    Weight bound_of(cost_type bound, std::false_type) const
    {
        const long double margin = 1
            - 4
                * static_cast<long double>(
                    std::numeric_limits<Weight>::epsilon());
        return static_cast<Weight>(
            std::ldexp(bound * margin / m_decimal, -m_exponent));
    }

    std::vector<Weight> m_weights;
    flag_list m_removable;
    Weight m_total = Weight();

    // A weight times m_decimal times 2^m_exponent is its cost times m_unit.
    long double m_decimal = 1;
    int m_exponent = 0;
    cost_type m_unit = 1;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP
