// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/groups.hpp"

#include "input/names/spellings.hpp"
#include "input/table/headings.hpp"

#include <cmath>
#include <map>

namespace dfvs_cli
{
namespace
{

// The separator and the column that give the most names of the graph.
std::pair<table_opening, std::size_t> find_names(
    const text_file& file, const name_table& names)
{
    const std::string marks = name_marks_in(file.text) + name_marks_in(names);
    std::vector<table_opening> openings = openings_of(file, {0, marks, true});
    std::pair<std::size_t, std::size_t> most;
    std::pair<table_opening*, std::size_t> best(openings.data(), 0);
    for (table_opening& opening : openings)
        for (std::size_t column = 0; !opening.rows.empty()
             && column < std::min<std::size_t>(opening.rows.back().size(), 100);
             ++column)
        {
            std::pair<std::size_t, std::size_t> counts;
            for (const row& r : opening.rows)
            {
                counts.first += r.size() > 1 && !is_missing(r[column])
                        && names.find(r[column]) != no_vertex
                    ? 1
                    : 0;
                counts.second += r.size() == 2 ? 1 : 0;
            }
            if (counts > most)
            {
                most = counts;
                best = {&opening, column};
            }
        }
    return {std::move(*best.first), best.second};
}

std::size_t group_column_in(const row& header, std::size_t name_column)
{
    for (const char* heading :
        {"group", "package", "team", "layer", "component", "module"})
        if (const std::size_t column = column_named(header, heading);
            column != no_column && column != name_column)
            return column;
    return no_column;
}

void put_in_group(const text_file& file, std::size_t line,
    const name_table& names, vertex v, std::string_view name, grouping& groups)
{
    const vertex group = groups.names.add(name);
    if (groups.group_of[v] != no_vertex && groups.group_of[v] != group)
        file.fail(line,
            cited(names[v]) + " is already in the group "
                + cited(groups.names[groups.group_of[v]]));
    groups.group_of[v] = group;
}

// A row whose name is that of no vertex.
struct stray_row
{
    std::size_t line = 0;
    std::string name;
    std::string group;
};

// A vertex that misses its row by a slip would be a group of its own, and could
// hide a cycle. The rows are under the loose forms of their names. Returns how
// many of them found a vertex.
std::size_t settle_stray_rows(const text_file& file, const name_table& names,
    name_policy policy, const std::multimap<std::string, stray_row>& strays,
    grouping& groups)
{
    std::size_t settled = 0;
    for (vertex v = 0; v < names.size() && policy != name_policy::exact; ++v)
    {
        if (groups.group_of[v] != no_vertex)
            continue;
        const auto [first, last] = strays.equal_range(loose_form(names[v]));
        for (auto at = first; at != last; ++at)
        {
            const stray_row& r = at->second;
            if (policy != name_policy::tidy)
                file.fail(r.line,
                    cited(r.name) + " may be the vertex " + cited(names[v])
                        + ", which has no row; pass --names tidy to join such "
                          "names, or --names exact to take every name as "
                          "written");
            put_in_group(file, r.line, names, v, r.group, groups);
            ++settled;
        }
    }
    return settled;
}

} // namespace

grouping read_groups(
    text_file& file, const name_table& names, const read_options& options)
{
    decode_list(file, options.encoding);
    const name_finder find(names);
    const auto [opening, name_column] = find_names(file, names);
    grouping groups{{}, std::vector<vertex>(names.size(), no_vertex)};
    std::size_t group_column = name_column == 0 ? 1 : 0;
    std::size_t width = 2;
    std::size_t strangers = 0;
    std::multimap<std::string, stray_row> strays;
    row_reader reader(file, opening.style);
    row r;
    for (bool is_first = true; reader.next(r);
         is_first = is_first && r.size() < 2)
    {
        const vertex v
            = is_missing(r[name_column]) ? no_vertex : find(r[name_column]);
        if (const std::size_t headed = group_column_in(r, name_column); is_first
            && headed != no_column
            && (v == no_vertex || !vertex_headers(r).empty()))
        {
            group_column = headed;
            width = r.size();
            continue;
        }
        if (r.size() > width)
            file.fail(r.line,
                "expected a name and a group; with more columns, one must be "
                "headed 'group'");
        if (v == no_vertex)
        {
            strangers += is_first ? 0 : 1;
            if (!is_missing(r[name_column]) && !is_missing(r[group_column]))
                strays.emplace(loose_form(r[name_column]),
                    stray_row{r.line, std::string(r[name_column]),
                        std::string(r[group_column])});
            continue;
        }
        if (is_missing(r[group_column]))
            file.fail(
                r.line, "the group of " + cited(names[v]) + " is missing");
        put_in_group(file, r.line, names, v, r[group_column], groups);
    }
    strangers -= std::min(strangers,
        settle_stray_rows(file, names, options.names, strays, groups));
    if (groups.names.size() == 0 && names.size() > 0)
        file.fail(0,
            "no row gives the group of a vertex, such as " + cited(names[0]));
    if (strangers > 0)
        file.remark(0,
            "rows that name no vertex are ignored: "
                + std::to_string(strangers));

    const auto first_unlisted
        = std::find(groups.group_of.begin(), groups.group_of.end(), no_vertex);
    if (first_unlisted != groups.group_of.end())
        file.warn(0,
            "a vertex that is not listed is a group of its own, which holds "
            "for "
                + std::to_string(std::count(
                    first_unlisted, groups.group_of.end(), no_vertex))
                + ", such as "
                + cited(names[static_cast<vertex>(
                    first_unlisted - groups.group_of.begin())]));
    for (vertex v = 0; v < names.size(); ++v)
        if (groups.group_of[v] == no_vertex)
            groups.group_of[v] = groups.names.add(names[v]);
    return groups;
}

problem contract(problem p, grouping groups)
{
    problem result;
    result.removes_arcs = p.removes_arcs;
    result.g.names = std::move(groups.names);
    result.group_of = std::move(groups.group_of);
    for (element arc = 0; arc < p.g.heads.size(); ++arc)
    {
        const vertex tail = result.group_of[p.g.tails[arc]];
        const vertex head = result.group_of[p.g.heads[arc]];
        if (tail == head)
            continue;
        result.g.add_arc(tail, head);
        result.g.origins.push_back(arc);
        if (p.removes_arcs && !p.g.weights.empty())
            result.g.weights.push_back(p.weight(arc));
        if (p.removes_arcs && !p.kept.empty())
            result.kept.push_back(p.is_kept(arc));
    }
    sort_vertices(result);
    if (!p.removes_arcs)
        inherit(result, p);
    arrange_arcs(result);
    sort_arcs(result);
    result.members = std::make_shared<const graph>(std::move(p.g));
    return result;
}

void inherit(problem& p, const problem& members)
{
    if (!members.g.weights.empty())
        p.g.weights.assign(p.g.names.size(), 0);
    p.kept.resize(members.kept.empty() ? p.kept.size() : p.g.names.size());
    for (vertex v = 0; v < p.group_of.size(); ++v)
    {
        if (!members.g.weights.empty())
            p.g.weights[p.group_of[v]] += members.weight(v);
        if (members.is_kept(v))
            p.kept[p.group_of[v]] = true;
    }
    if (std::any_of(p.g.weights.begin(), p.g.weights.end(),
            [](long double weight)
            { return weight > std::numeric_limits<double>::max(); }))
        throw failure("the sum of the weights is too large");
}

std::vector<std::vector<vertex>> members_by_group(const problem& p)
{
    std::vector<std::vector<vertex>> members(p.members ? p.g.names.size() : 0);
    for (vertex v = 0; v < p.group_of.size(); ++v)
        members[p.group_of[v]].push_back(v);
    return members;
}

} // namespace dfvs_cli
