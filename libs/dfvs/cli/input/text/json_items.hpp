// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Reads JSON a piece at a time. The library's tree of a whole graph would take
// ten times the memory of its file.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_ITEMS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_ITEMS_HPP

#include "input/text/text_file.hpp"

#include <nlohmann/json.hpp>

namespace dfvs_cli
{

// It keeps the order of an object's members, and keys that come twice.
using json = nlohmann::ordered_json;

// The keys that lead to a value. An item of a list has the empty key.
using json_path = std::vector<std::string>;

// The first few items of each list and object, and all members under these
// `keys`. A file with one value on each line counts as a list of them.
json json_outline(const text_file& file, std::string_view keys);

// Calls visit(its path, item) for each item of the list or the object at
// `path`, in which an empty key stands for any.
void for_each_item(const text_file& file, const json_path& path,
    const std::function<void(const json_path&, const json&)>& visit);

// Null if this is no object or lacks the key. Throws if it has it twice.
const json* member(const json& object, std::string_view key);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_JSON_ITEMS_HPP
