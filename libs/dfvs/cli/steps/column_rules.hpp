// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --keep-where and --drop-where.

#ifndef BOOST_GRAPH_DFVS_CLI_STEPS_COLUMN_RULES_HPP
#define BOOST_GRAPH_DFVS_CLI_STEPS_COLUMN_RULES_HPP

#include "base/graph.hpp"
#include "base/settings.hpp"
#include "steps/mismatch.hpp"

namespace dfvs_cli
{

std::vector<mismatch> apply_rules(
    problem& p, const std::vector<column_rule>& rules);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_STEPS_COLUMN_RULES_HPP
