// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A second translation unit with every header, which must link with the first.

#include "../../support/user_graph.hpp"

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/important_cuts.hpp>

std::size_t arcs_to_cut_on_a_dial()
{
    std::vector<clockwork::step> set;
    return boost::graph::minimum_feedback_arc_set(
        clockwork::dial{4}, std::back_inserter(set))
        .cost;
}
