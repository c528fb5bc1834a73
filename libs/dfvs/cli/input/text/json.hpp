// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the command needs of JSON besides graphs. The library's header is slow
// to compile, and stays out of this one.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_HPP

#include "base/graph.hpp"
#include "input/text/text_file.hpp"

namespace dfvs_cli
{

constexpr int json_version = 1;

// Throws if the command was built without the library.
void require_json();

std::string json_string(const std::string& text);

// Whether it starts with a brace and a key, as the command's own output does.
inline bool starts_json_object(std::string_view text)
{
    text = after_white_space(text);
    return starts_with(text, "{")
        && starts_with(after_white_space(text.substr(1)), "\"");
}

// The `set` of the command's own JSON output.
std::vector<element_name> read_json_set(
    const text_file& file, const problem& p);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_HPP
