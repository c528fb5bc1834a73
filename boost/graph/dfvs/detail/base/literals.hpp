// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Variables that are 0 or 1, and their literals, for formulas and for integer
// programs alike.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_LITERALS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_LITERALS_HPP

#include <boost/graph/dfvs/detail/base/adjacency.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using variable = vertex_id;
using variable_list = vertex_list;

// Twice the variable, plus one if negated.
using literal = vertex_id;
using literal_list = vertex_list;
using literal_span = vertex_span;

inline literal literal_of(variable v) { return 2 * v; }
inline literal negated(literal l) { return l ^ 1U; }
inline variable variable_of(literal l) { return l >> 1U; }
inline bool is_negated(literal l) { return (l & 1U) != 0; }

template <class Range>
literal_list literals_for(const Range& variables)
{
    literal_list literals(variables.size());
    std::transform(
        variables.begin(), variables.end(), literals.begin(), literal_of);
    return literals;
}

// The literal of v that has the sign of l.
inline literal with_sign_of(literal l, variable v) { return 2 * v + (l & 1U); }

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_LITERALS_HPP
