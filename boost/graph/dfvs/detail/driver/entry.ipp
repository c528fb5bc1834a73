// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The definitions behind entry.hpp.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP

#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/driver/enumeration.hpp>
#include <boost/graph/dfvs/detail/driver/pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

BOOST_GRAPH_DFVS_DECL solution solve(const digraph& g, search_goal goal,
    const feedback_set_options& options, const observer& events)
{
    stop_signal stop(options.time_limit, events.should_stop);
    return pipeline(g, goal, options, events, stop).run();
}

BOOST_GRAPH_DFVS_DECL solution enumerate(const digraph& g,
    const feedback_set_options& options, const observer& events,
    const std::function<bool(const vertex_list&)>& found)
{
    stop_signal stop(options.time_limit, events.should_stop);
    solution first
        = pipeline(g, search_goal::proof, options, events, stop).run();
    if (first.status == feedback_set_status::optimal && found(first.set))
    {
        enumeration(options, stop).run(g, first.set, found);
        if (stop.raised())
            first.status = feedback_set_status::feasible;
    }
    return first;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
