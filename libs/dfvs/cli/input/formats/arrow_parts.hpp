// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Splits a line at its arrows.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ARROW_PARTS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ARROW_PARTS_HPP

#include <string_view>
#include <vector>

namespace dfvs_cli
{

struct arrow
{
    std::size_t length = 0; // 0 if there is none
    bool forwards = false;
    bool backwards = false;
};

// Some text, trimmed, and the arrow after it.
using arrow_part = std::pair<std::string_view, arrow>;

// Arrows inside quotes and brackets are parts of names.
std::vector<arrow_part> arrow_parts(std::string_view text);

bool has_arrow(std::string_view text);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ARROW_PARTS_HPP
