// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Cycles of protected elements that may stay.
//
// The protected elements have blocks: strong components, or without directions
// components that have no bridge. Inside one, each vertex reaches every other
// whatever is removed. So a removable element is on a cycle exactly if it is on
// one once each block is a single vertex, and no protected cycle is left then.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_HPP

#include <boost/graph/dfvs/detail/base/costed_graph.hpp>
#include <boost/graph/dfvs/detail/config.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The graph with each block contracted to its first vertex. Vertices keep their
// numbers. Where the elements are arcs, `parent` names those that are left.
BOOST_GRAPH_DFVS_DECL graph_part contracted(
    const adjacency& g, graph_form form, const flag_list& removable);

// The elements of a cycle that avoids `removed` and starts with a removable
// element, in order; empty if there is none.
BOOST_GRAPH_DFVS_DECL element_list find_removable_cycle(const adjacency& g,
    graph_form form, const flag_list& removed, const flag_list& removable);

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#ifndef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#include <boost/graph/dfvs/detail/base/protected_cycles.ipp>
#endif

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PROTECTED_CYCLES_HPP
