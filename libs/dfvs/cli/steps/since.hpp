// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --since: tells the arcs that are new from those of the graph as it was.

#ifndef BOOST_GRAPH_DFVS_CLI_STEPS_SINCE_HPP
#define BOOST_GRAPH_DFVS_CLI_STEPS_SINCE_HPP

#include "steps/groups.hpp"

namespace dfvs_cli
{

// The names of both graphs, those of `now` first, since a group may have lost
// the member that gave it an arc.
name_table names_of_both(const name_table& now, const name_table& before);

// Throws if an identifier has another label than it had, as when CMake numbers
// its nodes anew. The arcs of one graph would pass for those of the other.
void check_identifiers_last(const graph& now, const graph& before);

// An arc is old if `before` has one between the same two names. `name_of` gives
// for each vertex of `before` its name, or that of its group.
void mark_old_arcs(problem& p, const graph& before,
    const std::function<std::string(vertex)>& name_of);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_STEPS_SINCE_HPP
