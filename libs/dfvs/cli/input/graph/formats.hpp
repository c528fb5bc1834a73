// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of graph formats, and the way from a file to a graph.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FORMATS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FORMATS_HPP

#include "base/graph.hpp"
#include "base/settings.hpp"
#include "input/text/text_file.hpp"

namespace dfvs_cli
{

// Decodes the file, finds its format, and reads it. The names are as written.
graph read_graph(text_file& file, const read_options& options);

// Those that --format takes.
std::vector<std::string> format_names();

// For --help: a line for each format. The completion reads the names from it.
std::string format_summary();

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FORMATS_HPP
