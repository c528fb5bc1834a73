// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/name_depth.hpp"

namespace dfvs_cli
{
namespace
{

constexpr std::string_view slashes = "/\\";
constexpr std::string_view dots = ".:";

// "/usr/lib" has two components, and so has "./src/app" without its "./".
std::string_view leading_components(
    std::string_view name, std::string_view separators, unsigned depth)
{
    while (name.size() > 2
        && (starts_with(name, "./") || starts_with(name, ".\\")))
        name.remove_prefix(2);
    std::size_t end = 0;
    for (; depth > 0 && end != name.npos; --depth)
        end = name.find_first_of(
            separators, name.find_first_not_of(separators, end));
    return name.substr(0, end);
}

// In Bazel's "//cart:add" and "@lib//cart:add", the colon ends the package.
std::string_view without_target(std::string_view name)
{
    const std::size_t root = name.find("//");
    return root == 0 || (root != name.npos && name[0] == '@')
        ? name.substr(0, name.find(':', root))
        : name;
}

// Empty if it has none.
std::string_view extension(std::string_view name)
{
    const std::size_t dot = name.find_last_of("./\\");
    return dot == name.npos || name[dot] != '.' ? "" : name.substr(dot);
}

} // namespace

grouping groups_by_depth(const name_table& names, unsigned depth)
{
    // Among paths that end in ".py", the dot of "setup.py" separates nothing.
    name_table extensions;
    for (vertex v = 0; v < names.size(); ++v)
        if (const std::string name = names[v];
            has_any_of(name, slashes) && !extension(name).empty())
            extensions.add(extension(name));
    grouping groups;
    name_table folders; // with one kind of slash
    for (vertex v = 0; v < names.size(); ++v)
    {
        const std::string name = names[v];
        if (contains(name, "\n//") || contains(name, "\\n//"))
            throw failure(cited(name)
                + " is several labels in one; run bazel query with "
                  "--nograph:factored");
        const bool is_path
            = has_any_of(name, slashes) || extensions.has(extension(name));
        const std::string_view start = leading_components(
            without_target(name), is_path ? slashes : dots, depth);
        std::string folder(start);
        std::replace(folder.begin(), folder.end(), '\\', '/');
        if (groups.group_of.emplace_back(folders.add(folder))
            == groups.names.size())
            groups.names.add(start);
    }
    return groups;
}

} // namespace dfvs_cli
