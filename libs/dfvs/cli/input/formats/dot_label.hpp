// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The text that Graphviz shows for a label.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DOT_LABEL_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DOT_LABEL_HPP

#include <string>
#include <string_view>

namespace dfvs_cli
{

struct dot_label
{
    std::string_view text;
    std::string_view node;
    std::string_view graph;
    bool is_html = false;
    bool is_record = false;
};

// Less the white space around it.
std::string shown_text(const dot_label& label);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DOT_LABEL_HPP
