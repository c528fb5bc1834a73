// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Gives some vertices of a graph other names, which may join or split them.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_RESPELLING_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_RESPELLING_HPP

#include "base/graph.hpp"
#include "base/settings.hpp"
#include "input/text/text_file.hpp"

namespace dfvs_cli
{

// The names that each name stands for: another, several, or none. A tail stands
// for one at most.
using respelling = std::map<std::string, std::vector<std::string>, std::less<>>;

// Leaves out the details, which stay valid through the origins.
graph respelled(const text_file& file, const graph& g,
    const respelling& changes, weights_of weights);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_RESPELLING_HPP
