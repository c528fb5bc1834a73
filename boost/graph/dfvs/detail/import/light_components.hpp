// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Floating-point weights share one scale, on which those of a light component
// may round to nothing. A set is minimum in each component alone, so each may
// have a scale of its own.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_HPP

#include <boost/graph/dfvs/detail/config.hpp>
#include <boost/graph/dfvs/detail/driver/problem.hpp>
#include <boost/graph/dfvs/detail/import/weights.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The costs of `whole` are its `weights` times 2^exponent, rounded down. Gives
// the light components finer costs, whose sum hardly counts beside the others.
BOOST_GRAPH_DFVS_DECL finer_scales refine_costs(
    problem& whole, const std::vector<long double>& weights, int exponent);

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#ifndef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#include <boost/graph/dfvs/detail/import/light_components.ipp>
#endif

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_HPP
