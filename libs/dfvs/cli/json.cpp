// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "json.hpp"

#ifdef DFVS_HAS_JSON
#include <nlohmann/json.hpp>
#endif

namespace dfvs_cli
{

#ifdef DFVS_HAS_JSON

using nlohmann::json;

void require_json() { }

std::string json_string(const std::string& text) { return json(text).dump(); }

std::vector<std::pair<std::string, std::string>> read_json_set(
    const text_file& file, bool arcs)
{
    json answer;
    try
    {
        answer = json::parse(file.text,
            [&](int depth, json::parse_event_t, const json&)
            {
                if (static_cast<std::size_t>(depth) > max_nesting)
                    fail_too_deep(file, 0);
                return true;
            });
    }
    catch (const json::exception& error)
    {
        const std::string message = error.what();
        file.fail(0, "bad JSON:" + message.substr(message.find(']') + 1, 300));
    }
    if (const auto version = answer.find("version");
        version == answer.end() || *version != json_version)
        file.fail(0,
            "this is not version " + std::to_string(json_version)
                + " of dfvs's JSON output");
    const auto set = answer.find("set");
    if (set == answer.end() || !set->is_array())
        file.fail(0, "there is no array called 'set'");

    std::vector<std::pair<std::string, std::string>> names;
    for (const json& item : *set)
    {
        if (!arcs && item.is_string())
            names.emplace_back(item.get<std::string>(), "");
        else if (arcs && item.is_array() && item.size() == 2
            && item[0].is_string() && item[1].is_string())
            names.emplace_back(
                item[0].get<std::string>(), item[1].get<std::string>());
        else
            file.fail(0,
                arcs ? "with --arcs, 'set' must hold pairs of strings"
                     : "'set' must hold strings; for arcs pass --arcs");
    }
    return names;
}

#else

void require_json() { throw failure(not_built("JSON", "nlohmann-json")); }

std::string json_string(const std::string&)
{
    require_json();
    return {};
}

std::vector<std::pair<std::string, std::string>> read_json_set(
    const text_file& file, bool)
{
    file.fail(0, not_built("reading JSON", "nlohmann-json"));
}

#endif

} // namespace dfvs_cli
