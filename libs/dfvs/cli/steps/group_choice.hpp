// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Takes the groups from --groups or --group-depth, and refuses those that would
// hide cycles.

#ifndef BOOST_GRAPH_DFVS_CLI_STEPS_GROUP_CHOICE_HPP
#define BOOST_GRAPH_DFVS_CLI_STEPS_GROUP_CHOICE_HPP

#include "steps/groups.hpp"

namespace dfvs_cli
{

// For the `names` of the graph, followed by those that only the graph `before`
// of --since has.
grouping find_groups(const name_table& names, const graph& g,
    const graph& before, const settings& s);

// The groups of the first `count` vertices.
grouping first_of(const grouping& groups, vertex count);

// Throws if --group-depth finds groups only in the labels. Identifiers such as
// "node7" have no components, and a gate would pass.
void check_labels_are_not_meant(
    const text_file& file, const graph& g, unsigned depth);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_STEPS_GROUP_CHOICE_HPP
