// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --group-depth: the groups that names spell, as paths, dotted names or labels.

#ifndef BOOST_GRAPH_DFVS_CLI_STEPS_NAME_DEPTH_HPP
#define BOOST_GRAPH_DFVS_CLI_STEPS_NAME_DEPTH_HPP

#include "steps/groups.hpp"

namespace dfvs_cli
{

grouping groups_by_depth(const name_table& names, unsigned depth);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_STEPS_NAME_DEPTH_HPP
