// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// JSON's records as the rows of a table, with their keys as its header.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_JSON_RECORDS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_JSON_RECORDS_HPP

#include "input/formats/graph_builder.hpp"
#include "input/text/json_items.hpp"

namespace dfvs_cli
{

// In the value, or in its "data", "attributes" or "metadata". Null if absent.
const json* held_member(const json& parent, std::string_view key);

// A scalar's text, an object's id, or "(0, 1)" for a list, as which NetworkX
// writes a tuple. Nothing for null.
std::optional<std::string> name_in(const json* value);

struct json_record
{
    // With the members of its "data" and the like, if it is an object.
    void add_members(const json& object);

    // A number is the weight of an arc, and an object holds its attributes.
    static json_record of_arc(
        const json& tail, const json* head, const json* details);

    std::vector<std::pair<std::string_view, const json*>> members;
};

// Calls its argument with each record.
using record_source
    = std::function<void(const std::function<void(const json_record&)>&)>;

// Where records are `links`, "source" and "target" are the ends whatever other
// keys they have. A list is several heads, unless it is the name of a vertex.
void add_records(
    const record_source& records, bool are_links, graph_builder& out);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_JSON_RECORDS_HPP
