// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Checks a caller's weights and turns them into the integer costs of the
// engines.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>
#include <boost/graph/dfvs/detail/import/requirements.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/integer/common_factor_rt.hpp>
#include <boost/throw_exception.hpp>

#include <cmath>
#include <cstring>
#include <stdexcept>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Adds numbers that are not negative, with the error of a single rounding
// however many there are (Neumaier, 1974). It stops at the largest that is of
// use.
template <class Number>
class careful_sum
{
public:
    void add(Number term)
    {
        if (term >= largest() - m_sum)
        {
            m_sum = largest();
            m_lost = 0;
            return;
        }
        const Number sum = m_sum + term;
        m_lost += m_sum >= term ? (m_sum - sum) + term : (term - sum) + m_sum;
        m_sum = sum;
    }

    Number value() const { return m_sum + m_lost; }
    bool overflows() const { return m_sum >= largest(); }

private:
    static Number largest()
    {
        return std::is_integral<Number>::value
            ? static_cast<Number>(protected_cost)
            : (std::numeric_limits<Number>::max)();
    }

    Number m_sum = 0;
    Number m_lost = 0;
};

// Under -ffast-math a compiler assumes that every number is finite, so this
// reads the bits, and through a volatile.
template <class Real>
bool is_finite(Real number)
{
    int exponent = 0;
    const volatile auto hidden
        = static_cast<double>(std::frexp(number, &exponent));
    const double fraction = hidden;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &fraction, sizeof bits);
    const std::uint64_t exponent_bits = std::uint64_t{0x7ff} << 52U;
    return (bits & exponent_bits) != exponent_bits;
}

inline void check_no_overflow(bool fits)
{
    if (!fits)
        BOOST_THROW_EXCEPTION(
            std::overflow_error("dfvs: the sum of the weights overflows"));
}

// The scales of the components that have their own.
struct finer_scales
{
    std::vector<int> exponents; // by the first element of each component
    cost_type cost = 0; // of all the elements in those
};

// `Wide` is for intermediate results. Nothing relies on its having more digits
// than double, since with some compilers it has not. Inlining most of this
// would only slow down the compiler.
template <class Weight, class Wide = long double>
class weight_scale
{
public:
    void add(Weight weight, bool removable)
    {
        refuse_if(weight < Weight()
                || (!is_integer::value && !dfvs_detail::is_finite(weight)),
            "dfvs: a weight is negative, infinite or not a number");
        if (removable)
            m_total.add(static_cast<number>(weight));
        m_weights.push_back(weight);
        m_removable.push_back(removable);
    }

    // The costs of the elements. breaks_all_cycles(flags) tests a set of them.
    // It may be null, and then no weight is found too large to matter.
    template <class Test>
    cost_list costs(Test breaks_all_cycles)
    {
        cost_list costs = scaled_costs(breaks_all_cycles, is_integer());
        if (m_is_coarse)
            return costs;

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

    // Where the costs of `whole` have lost digits that may matter, its light
    // components get finer ones. See light_components.ipp.
    template <class Problem>
    void refine(Problem& whole)
    {
        if (m_is_coarse)
            m_finer = refine_costs(whole,
                std::vector<long double>(m_weights.begin(), m_weights.end()),
                m_exponent);
    }

    // As costs(), but always rounded, and to a total of so many bits.
    template <class Test>
    cost_list rounded_costs(Test breaks_all_cycles, int bits)
    {
        protect_outliers(breaks_all_cycles);
        return rounded_to(bits);
    }

    int exponent() const { return m_exponent; }

    // Whether `Weight` can hold the weight of the set.
    bool can_weigh(const element_list& set) const { return fits(sum_of(set)); }

    BOOST_NOINLINE Weight weight_of(const element_list& set) const
    {
        return narrowed(sum_of(set));
    }

    double weight_of_unit() const
    {
        return std::ldexp(
            static_cast<double>(static_cast<Wide>(m_unit) / m_denominator),
            -m_exponent);
    }

    // The weight that a lower bound on the cost proves, rounded down. It is of
    // the whole graph, or of one `component`.
    BOOST_NOINLINE Weight bound_of(
        cost_type bound, const element_list& component = {}) const
    {
        BOOST_ASSERT(bound >= 0 && bound <= protected_cost / m_unit);
        const int exponent = component.empty() || m_finer.exponents.empty()
            ? m_exponent
            : m_finer.exponents[component.front()];
        if (component.empty())
            bound -= (std::min)(bound, m_finer.cost);
        if (is_integer::value)
            return narrowed(static_cast<number>(bound * m_unit));
        const Wide margin
            = 1 - 4 * static_cast<Wide>(std::numeric_limits<Weight>::epsilon());
        return narrowed(static_cast<number>(std::ldexp(
            static_cast<Wide>(bound * m_unit) * margin / m_denominator,
            -exponent)));
    }

private:
    using is_integer = std::is_integral<Weight>;
    using number = std::common_type_t<Weight,
        std::conditional_t<is_integer::value, std::uintmax_t, Wide>>;
    using sum_type = careful_sum<number>;

    // Decimals may have nine places. A larger denominator than this would fit
    // most weights by chance. Costs must leave room for their sum in 63 bits.
    static constexpr double largest_decimal = 1e9;
    static constexpr double largest_denominator = 1e12;
    static constexpr double largest_total = 1e18;
    static constexpr int bits_of_total = 61;
    // Weights that differ by less than this factor all keep 30 bits when
    // scaled.
    static constexpr unsigned harmless_spread = 1U << 30U;

    static bool fits(number sum)
    {
        return sum <= static_cast<number>((std::numeric_limits<Weight>::max)());
    }

    BOOST_NOINLINE static Weight narrowed(number sum)
    {
        check_no_overflow(fits(sum));
        return static_cast<Weight>(sum);
    }

    BOOST_NOINLINE number sum_of(const element_list& set) const
    {
        sum_type sum;
        for (element_id e : set)
        {
            BOOST_ASSERT(m_removable[e]);
            sum.add(static_cast<number>(m_weights[e]));
        }
        return sum.value();
    }

    template <class Round>
    cost_list rounded(Round round) const
    {
        cost_list costs(m_weights.size(), protected_cost);
        for (std::size_t v = 0; v < costs.size(); ++v)
            if (m_removable[v])
                costs[v] = static_cast<cost_type>(+round(m_weights[v]));
        return costs;
    }

    // Rounding down keeps every lower bound valid.
    cost_list rounded_to(int bits)
    {
        std::frexp(static_cast<Wide>(m_total.value()), &m_exponent);
        m_exponent = bits - m_exponent;
        return rounded(
            [this](Weight weight) {
                return std::floor(
                    std::ldexp(static_cast<Wide>(weight), m_exponent));
            });
    }

    template <class Test>
    cost_list scaled_costs(Test breaks_all_cycles, std::true_type)
    {
        if (m_total.overflows())
            protect_outliers(breaks_all_cycles);
        check_no_overflow(!m_total.overflows());
        return rounded([](Weight weight) { return weight; });
    }

    template <class Test>
    cost_list scaled_costs(Test breaks_all_cycles, std::false_type)
    {
        if (!find_denominator())
        {
            protect_outliers(breaks_all_cycles);
            check_no_overflow(!m_total.overflows());
            if (!find_denominator())
            {
                cost_list costs = rounded_to(bits_of_total);
                for (element_id e = 0; e < costs.size(); ++e)
                    m_is_coarse
                        |= costs[e] < harmless_spread && m_weights[e] > 0;
                return costs;
            }
        }
        return rounded([this](Weight weight)
            { return std::round(weight * m_denominator); });
    }

    // Weights such as 1.1 and 1.0 / 3 are meant as fractions. Scaling them as
    // such keeps ties exact and the costs small.
    BOOST_NOINLINE bool find_denominator()
    {
        for (m_denominator = 1; m_denominator <= largest_decimal && has_room();
             m_denominator *= 10)
            if (all_are_whole())
                return true;
        if (find_common_multiple() && all_are_whole())
            return true;
        m_denominator = 1;
        return false;
    }

    bool has_room() const
    {
        return m_denominator <= largest_denominator
            && m_total.value() * m_denominator < largest_total;
    }

    BOOST_NOINLINE static bool is_whole(Wide scaled)
    {
        return std::abs(scaled - std::round(scaled))
            <= scaled * std::numeric_limits<Weight>::epsilon();
    }

    BOOST_NOINLINE bool all_are_whole() const
    {
        for (std::size_t v = 0; v < m_weights.size(); ++v)
            if (m_removable[v] && !is_whole(m_weights[v] * m_denominator))
                return false;
        return true;
    }

    bool find_common_multiple()
    {
        m_denominator = 1;
        for (std::size_t v = 0; v < m_weights.size() && has_room(); ++v)
            if (m_removable[v] && !is_whole(m_weights[v] * m_denominator))
            {
                const cost_type own = denominator_of(m_weights[v]);
                if (own == 0)
                    return false;
                const cost_type missing = own
                    / integer::gcd(own, static_cast<cost_type>(m_denominator));
                m_denominator *= static_cast<Wide>(missing);
            }
        return has_room();
    }

    // By continued fractions; zero if it is too large.
    static cost_type denominator_of(Wide weight)
    {
        Wide rest = weight, denominator = 1, previous = 0;
        while (!is_whole(weight * denominator))
        {
            rest -= std::floor(rest);
            if (rest * largest_denominator < denominator)
                return 0;
            rest = 1 / rest;
            previous = std::exchange(
                denominator, previous + std::floor(rest) * denominator);
        }
        return static_cast<cost_type>(denominator);
    }

    void protect_outliers(std::nullptr_t) { }

    // A weight of 1e30 that means "never" must not round the others to zero,
    // nor INT64_MAX make their sum overflow. No
    // minimum set holds an element that outweighs a whole feedback set, and the
    // lightest elements that suffice are such a set.
    template <class Test>
    BOOST_NOINLINE void protect_outliers(Test breaks_all_cycles)
    {
        std::vector<number> sorted;
        for (std::size_t v = 0; v < m_weights.size(); ++v)
            if (m_removable[v] && m_weights[v] > 0)
                sorted.push_back(static_cast<number>(m_weights[v]));
        if (sorted.empty()
            || (!m_total.overflows()
                && m_total.value() / harmless_spread
                    < *std::min_element(sorted.begin(), sorted.end())))
            return;
        sorted.push_back(0);
        // This is rare, and std::sort is slow to compile.
        std::make_heap(sorted.begin(), sorted.end());
        std::sort_heap(sorted.begin(), sorted.end());

        const auto enough = std::partition_point(sorted.begin(), sorted.end(),
            [&](number limit)
            {
                flag_list removed(m_weights.size());
                for (std::size_t v = 0; v < m_weights.size(); ++v)
                    removed[v] = m_removable[v]
                        && static_cast<number>(m_weights[v]) <= limit;
                return !breaks_all_cycles(removed);
            });
        if (enough == sorted.end())
            return;

        const auto sum_up_to = [&](number limit)
        {
            sum_type sum;
            for (auto at = sorted.begin(); at != sorted.end() && *at <= limit;
                 ++at)
                sum.add(*at);
            return sum;
        };
        const number limit = 2 * sum_up_to(*enough).value();
        for (std::size_t v = 0; v < m_weights.size(); ++v)
            if (static_cast<number>(m_weights[v]) > limit)
                m_removable[v] = 0;
        m_total = sum_up_to(limit);
    }

    std::vector<Weight> m_weights;
    flag_list m_removable;
    sum_type m_total;

    // A weight times m_denominator times 2^m_exponent is its cost times m_unit.
    Wide m_denominator = 1;
    int m_exponent = 0;
    cost_type m_unit = 1;

    bool m_is_coarse = false;
    finer_scales m_finer;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_WEIGHTS_HPP
