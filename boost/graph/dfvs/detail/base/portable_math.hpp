// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Logarithms and powers that are the same on every machine. The C library's may
// differ in the last bit between processors, and a search that is steered by
// them would then take another course. These use only the operations that IEEE
// 754 rounds exactly.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PORTABLE_MATH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PORTABLE_MATH_HPP

#include <boost/assert.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

constexpr double log_of_two = 0.6931471805599453;

inline double squared(double x) { return x * x; }

// By the series of the inverse hyperbolic tangent, to about twelve digits.
inline double logarithm(double x)
{
    BOOST_ASSERT(x > 0 && x < HUGE_VAL);
    int exponent = 0;
    const double mantissa = 2 * std::frexp(x, &exponent);
    const double z = (mantissa - 1) / (mantissa + 1);
    double sum = 0;
    for (int odd = 23; odd > 0; odd -= 2)
        sum = sum * z * z + 1.0 / odd;
    return 2 * z * sum + (exponent - 1) * log_of_two;
}

// By Taylor's series, to about twelve digits.
inline double exponential(double x)
{
    BOOST_ASSERT(std::abs(x) < 1e9);
    const double doublings = std::floor(x / log_of_two);
    const double rest = x - doublings * log_of_two;
    double sum = 1;
    for (int term = 13; term > 0; --term)
        sum = 1 + sum * rest / term;
    return std::ldexp(sum, static_cast<int>(doublings));
}

inline double power(double base, double exponent)
{
    return base == 0 ? 0 : exponential(exponent * logarithm(base));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PORTABLE_MATH_HPP
