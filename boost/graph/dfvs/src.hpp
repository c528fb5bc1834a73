// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Separate compilation: define BOOST_GRAPH_DFVS_SEPARATE_COMPILATION for the
// whole program, and include this file in exactly one translation unit.

#ifndef BOOST_GRAPH_DFVS_SRC_HPP
#define BOOST_GRAPH_DFVS_SRC_HPP

#ifndef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#error "dfvs: define BOOST_GRAPH_DFVS_SEPARATE_COMPILATION to use src.hpp"
#endif

#include <boost/graph/dfvs/detail/arc/problem.ipp>
#include <boost/graph/dfvs/detail/base/protected_cycles.ipp>
#include <boost/graph/dfvs/detail/driver/entry.ipp>
#include <boost/graph/dfvs/detail/frontend/library_link.hpp>
#include <boost/graph/dfvs/detail/import/light_components.ipp>
#include <boost/graph/dfvs/detail/nearly_acyclic/entry.ipp>
#include <boost/graph/dfvs/detail/signed/problem.ipp>
#include <boost/graph/dfvs/detail/undirected/edge_problem.ipp>
#include <boost/graph/dfvs/detail/undirected/problem.ipp>
#include <boost/graph/dfvs/detail/vertex/problem.ipp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// NOLINTNEXTLINE(misc-definitions-in-headers): this file is included once
void require_library_of(this_build) { }

template std::unique_ptr<problem> make_problem(edge_multigraph);
template std::unique_ptr<problem> make_problem(undirected_multigraph);

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_SRC_HPP
