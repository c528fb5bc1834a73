// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/text/json.hpp"

#ifdef DFVS_HAS_JSON

#include "input/text/json_items.hpp"

namespace dfvs_cli
{

void require_json() { }

std::string json_string(const std::string& text)
{
    // Most names are like this, and the library is slow to start on each.
    const auto is_plain
        = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::all_of(text.begin(), text.end(), is_plain))
        return '"' + text + '"';
    // JSON allows some control characters raw, unless it is to be ASCII.
    return json(text).dump(-1, ' ', has_control_character(text));
}

std::vector<element_name> read_json_set(const text_file& file, const problem& p)
{
    const json answer = json_outline(file, "");
    if (const json* version = member(answer, "version");
        version == nullptr || *version != json_version)
        file.fail(0,
            "this is not version " + std::to_string(json_version)
                + " of dfvs's JSON output");
    if (const json* set = member(answer, "set");
        set == nullptr || !set->is_array())
        file.fail(0, "there is no array called 'set'");

    std::vector<element_name> names;
    for_each_item(file, {"set"},
        [&](const json_path&, const json& item)
        {
            if (!p.removes_arcs && item.is_string())
                names.push_back({item});
            else if (p.removes_arcs && item.is_array()
                && (item.size() == 2 || (item.size() == 3 && p.g.is_signed))
                && all_of(item, [](const json& v) { return v.is_string(); }))
                names.push_back(
                    {item[0], item[1], item.size() == 3 ? item[2] : ""});
            else
                file.fail(0,
                    p.removes_arcs
                        ? "with --arcs, 'set' must hold pairs of strings"
                        : "'set' must hold strings; for arcs pass --arcs");
        });
    return names;
}

} // namespace dfvs_cli

#else

namespace dfvs_cli
{

void require_json() { throw failure(not_built("JSON", "nlohmann-json")); }

std::string json_string(const std::string&)
{
    require_json();
    return {};
}

std::vector<element_name> read_json_set(const text_file&, const problem&)
{
    require_json();
    return {};
}

} // namespace dfvs_cli

#endif
