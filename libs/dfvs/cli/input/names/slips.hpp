// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A file that spells one vertex in two ways has cycles that its graph lacks.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SLIPS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SLIPS_HPP

#include "input/names/respelling.hpp"

namespace dfvs_cli
{

// Joins the names that are one. Those that differ by a slip are joined under
// --names tidy; without --names, they are an error if joining them would change
// which arcs lie on cycles. The graph `before` of --since, which may be null,
// gets the same names, and then it also matters which of those arcs are new.
void settle_names(const text_file& file, const read_options& options, graph& g,
    graph* before = nullptr);

// The same for spellings alone, not for lists or placeholders. Returns the
// names to join, and changes neither graph.
respelling slips_to_join(
    const text_file& file, const read_options& options, graph g, graph before);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SLIPS_HPP
