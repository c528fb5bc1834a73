// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The boundary between the code that depends on the caller's types and the
// driver, which is compiled once.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_HPP

#include <boost/graph/dfvs/detail/config.hpp>
#include <boost/graph/dfvs/detail/driver/request.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// `earlier` is a set to start from. It need not break every cycle.
BOOST_GRAPH_DFVS_DECL solution solve(const problem& whole, search_goal goal,
    const feedback_set_options& options, const feedback_set_events& events,
    const element_list& earlier = {});

// Passes each minimum set to `found` until that returns false.
BOOST_GRAPH_DFVS_DECL solution enumerate(const problem& whole,
    const feedback_set_options& options, const feedback_set_events& events,
    const set_consumer& found, const element_list& earlier = {});

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#ifndef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#include <boost/graph/dfvs/detail/driver/entry.ipp>
#endif

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_HPP
