// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/group_choice.hpp"

#include "base/process.hpp"
#include "input/names/slips.hpp"
#include "steps/name_depth.hpp"

namespace dfvs_cli
{
namespace
{

// The names of two groups can differ by a slip where no two vertices do.
void join_slips(grouping& groups, const name_table& names, const graph& g,
    const graph& before, const settings& s)
{
    const auto between_groups = [&](const graph& members)
    {
        graph result;
        std::vector<vertex> group_of(members.names.size());
        for (vertex v = 0; v < group_of.size(); ++v)
            group_of[v] = result.names.add(
                groups.names[groups.group_of[names.find(members.names[v])]]);
        for (std::size_t arc = 0; arc < members.heads.size(); ++arc)
            result.add_arc(
                group_of[members.tails[arc]], group_of[members.heads[arc]]);
        return result;
    };
    read_options options = s.reading;
    options.ignores_self_loops = true;
    const respelling changes = slips_to_join(
        {"the groups", ""}, options, between_groups(g), between_groups(before));
    name_table joined;
    for (vertex& group : groups.group_of)
    {
        const auto changed = changes.find(groups.names[group]);
        group = joined.add(changed == changes.end() ? groups.names[group]
                                                    : changed->second[0]);
    }
    groups.names = std::move(joined);
}

bool joins_names(const name_table& names, unsigned depth)
{
    return groups_by_depth(names, depth).names.size() < names.size();
}

} // namespace

grouping find_groups(const name_table& names, const graph& g,
    const graph& before, const settings& s)
{
    grouping groups;
    if (s.groups_path)
        with_file(*s.groups_path, s.quiet,
            [&](text_file& file)
            { groups = read_groups(file, names, s.reading); });
    else
        groups = groups_by_depth(names, s.group_depth);
    join_slips(groups, names, g, before, s);

    if (const grouping today = first_of(groups, g.names.size());
        g.names.size() > 1 && today.names.size() == 1)
        throw failure("every vertex is in the one group "
            + cited(today.names[0]) + ", so no cycle could ever count; "
            + (s.groups_path ? "--groups needs a table with more than one"
                             : "pass a greater --group-depth"));
    if (names.size() > 1 && groups.names.size() == names.size())
        tell("warning: no two vertices share a group, so nothing is grouped; "
            + cited(names[0]) + " is in "
            + cited(groups.names[groups.group_of[0]])
            + (s.groups_path ? ""
                             : ", and --groups takes a table where "
                               "--group-depth fails"));
    return groups;
}

grouping first_of(const grouping& groups, vertex count)
{
    grouping part;
    for (vertex v = 0; v < count; ++v)
        part.group_of.push_back(
            part.names.add(groups.names[groups.group_of[v]]));
    return part;
}

void check_labels_are_not_meant(
    const text_file& file, const graph& g, unsigned depth)
{
    if (depth > 0 && !g.labels.empty() && !joins_names(g.names, depth)
        && joins_names(labelled(g.names, g.labels), depth))
        file.fail(0,
            "--group-depth finds no groups in identifiers such as "
                + cited(g.names[0])
                + ", but does in their labels; pass --labels");
}

} // namespace dfvs_cli
