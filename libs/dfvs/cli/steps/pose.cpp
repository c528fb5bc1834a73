// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/pose.hpp"

#include "base/process.hpp"
#include "input/formats/directions.hpp"
#include "input/graph/formats.hpp"
#include "input/names/slips.hpp"
#include "steps/column_rules.hpp"
#include "steps/group_choice.hpp"
#include "steps/patterns.hpp"
#include "steps/scores.hpp"
#include "steps/since.hpp"

namespace dfvs_cli
{
namespace
{

// A header can declare any number of vertices. The search skips those without
// arcs, but most other work visits each.
void check_lone_vertices(const graph& g, const settings& s)
{
    constexpr std::size_t max_lone_vertices = 10'000'000;
    if (g.names.is_numbered()
        && g.names.size() > 2 * g.heads.size() + max_lone_vertices
        && (s.format != output_format::list || s.explain || s.baseline_path
            || s.since_path || s.has_groups() || !s.patterns.empty()))
        throw failure("more than " + std::to_string(max_lone_vertices)
            + " vertices have no arcs, which is the limit for anything but a "
              "plain list and verify");
}

// An option that means nothing for an undirected graph, or null.
const char* directed_flag(const settings& s)
{
    if (s.method == algorithm::parameterized)
        return "--algorithm parameterized";
    if (s.reading.signs)
        return "--signed";
    if (s.format == output_format::order)
        return "--output order";
    if (s.format == output_format::levels)
        return "--output levels";
    if (s.format == output_format::blocks)
        return "--output blocks";
    if (s.groups_path)
        return "--groups";
    return s.group_depth > 0 ? "--group-depth" : nullptr;
}

void report_mismatch(const mismatch& found, const settings& s)
{
    if (found.is_error && s.reading.names != name_policy::exact)
        throw failure(found.finding
            + "; correct the option, or pass --names exact if it is meant as "
              "written");
    tell("warning: " + found.finding);
}

void check_options_apply(
    const text_file& file, const graph& g, const settings& s, bool is_earlier)
{
    if (const char* flag = directed_flag(s);
        flag != nullptr && g.is_undirected())
        file.fail(0,
            std::string(flag)
                + " needs a directed graph, and this one is undirected: "
                + g.undirected);
    if (s.method == algorithm::parameterized && !g.weights.empty())
        file.fail(0,
            "--algorithm parameterized takes no weights, and ballots have "
            "their margins");
    // The first arc with some attribute may be a new one.
    for (std::size_t at = is_earlier ? s.rules.size() : 0;
         at < g.details.attributes.size(); ++at)
        if (!g.details.attributes[at].found)
            file.fail(0,
                "no arc has a column or an attribute "
                    + cited(s.reading.attributes[at]));
}

problem read_problem(text_file& file, const settings& s, bool is_earlier)
{
    problem p;
    p.removes_arcs = s.arcs;
    p.ignores_self_loops = s.reading.ignores_self_loops;
    p.g = read_graph(file, s.reading);
    check_options_apply(file, p.g, s, is_earlier);
    if (!s.reading.scores.empty())
        apply_scores(p, s, file);
    return p;
}

void arrange(problem& p, const settings& s)
{
    if (s.reading.undirected)
        join_opposite_arcs(s.reading, p.g);
    check_lone_vertices(p.g, s);
    p.g.labels = {};
    sort_vertices(p);
    arrange_arcs(p);
}

// The graph of --since is read as the other is, and the two get their names by
// one rule.
problem read_earlier_graph(const text_file& later, graph& now, settings s)
{
    s.reading.weights = weights_of::nothing;
    s.reading.rows = s.reading.needs_rows = false;
    problem before;
    with_file(s.since_path.value_or(""), s.quiet,
        [&](text_file& file)
        {
            before = read_problem(file, s, true);
            if (before.g.is_undirected() != now.is_undirected())
                throw failure("--since: one of the two graphs is directed, and "
                              "the other is not");
            if (s.reading.names != name_policy::exact)
                check_identifiers_last(now, before.g);
            now.declares_vertices &= before.g.declares_vertices;
            settle_names(later, s.reading, now, &before.g);
        });
    arrange(before, s);
    return before;
}

std::vector<mismatch> keep_and_drop(problem& p, const settings& s)
{
    std::vector<mismatch> mismatches;
    if (!s.rules.empty())
        mismatches = apply_rules(p, s.rules);
    for (mismatch& found : apply_patterns(p, s.patterns))
        mismatches.push_back(std::move(found));
    return mismatches;
}

// Passes the files of --weights and --keep to apply(file, read), where
// read(file, problem) reads one into a problem.
template <class Function>
void read_element_files(const settings& s, Function apply)
{
    const auto weigh = [&](text_file& file, problem& p)
    { read_weights(file, p, s.reading); };
    const auto keep = [&](text_file& file, problem& p)
    {
        add_flags(p.kept,
            flags_of(p,
                read_elements(file, p, s.reading, parallel_arcs::all_at_once)));
    };
    if (s.weights_path)
        with_file(*s.weights_path, s.quiet,
            [&](text_file& file) { apply(file, weigh); });
    if (s.keep_path)
        with_file(
            *s.keep_path, s.quiet, [&](text_file& file) { apply(file, keep); });
}

// Where whole groups are removed, a file may name them or their members.
template <class Function>
void read_groups_or_members(text_file& file, problem& p, Function read)
{
    text_file copy = file;
    try
    {
        read(file, p);
    }
    catch (const failure& as_groups)
    {
        problem members;
        members.g.names = p.members->names;
        members.g.left_out = p.members->left_out;
        members.g.weights = p.members->weights;
        try
        {
            read(copy, members);
        }
        catch (const failure& as_members)
        {
            const std::string first = as_groups.what();
            throw failure(first == as_members.what()
                    ? first
                    : "as a list of groups, " + first
                        + "; as a list of their members, " + as_members.what());
        }
        // A list for --keep must leave the groups' weights alone.
        if (!members.kept.empty())
            members.g.weights.clear();
        inherit(p, members);
        file = std::move(copy);
    }
}

problem compared(problem p, const graph& before, const settings& s)
{
    if (!s.has_groups())
        mark_old_arcs(p, before, [&](vertex v) { return before.names[v]; });
    else
    {
        const name_table names = names_of_both(p.g.names, before.names);
        const grouping groups = find_groups(names, p.g, before, s);
        grouping today = first_of(groups, p.g.names.size());
        p = contract(std::move(p), std::move(today));
        mark_old_arcs(p, before,
            [&](vertex v) {
                return groups
                    .names[groups.group_of[names.find(before.names[v])]];
            });
    }
    if (p.old && !p.old->empty() && !before.heads.empty()
        && std::count(p.old->begin(), p.old->end(), true) == 0)
        tell("warning: --since: the two graphs have no arc in common, so every "
             "arc is new");
    return p;
}

} // namespace

problem pose_problem(const settings& s)
{
    const bool removes_groups = s.has_groups() && !s.arcs;
    problem p, before;
    with_file(s.graph_path, s.quiet,
        [&](text_file& file)
        {
            p = read_problem(file, s, false);
            check_labels_are_not_meant(file, p.g, s.group_depth);
            if (s.since_path)
                before = read_earlier_graph(file, p.g, s);
            else
                settle_names(file, s.reading, p.g);
        });
    arrange(p, s);
    if (!removes_groups)
        read_element_files(
            s, [&](text_file& file, auto read) { read(file, p); });
    for (const mismatch& found : keep_and_drop(p, s))
        report_mismatch(found, s);
    sort_arcs(p);
    if (s.since_path)
    {
        // What was ignored then is new if it counts now.
        keep_and_drop(before, s);
        return compared(std::move(p), before.g, s);
    }
    if (s.has_groups())
    {
        grouping groups = find_groups(p.g.names, p.g, {}, s);
        p = contract(std::move(p), std::move(groups));
    }
    if (removes_groups)
        read_element_files(s,
            [&](text_file& file, auto read)
            { read_groups_or_members(file, p, read); });
    return p;
}

stored_set read_set(const std::string& path, const problem& p,
    const settings& s, unknown_names policy)
{
    stored_set set;
    const auto read = [&](const problem& named)
    {
        with_file(path, s.quiet,
            [&](text_file& file)
            {
                set.elements = read_elements(file, named, s.reading,
                    parallel_arcs::one_a_mention,
                    policy == unknown_names::allowed ? &set.unknown : nullptr);
            });
    };
    if (!p.members || !p.removes_arcs)
    {
        read(p);
        return set;
    }

    problem members;
    members.removes_arcs = true;
    members.ignores_self_loops = s.reading.ignores_self_loops;
    members.g = *p.members;
    read(members);
    std::vector<bool> listed = flags_of(members, set.elements);
    set.elements.clear();
    for (element arc = 0; arc < p.g.heads.size(); ++arc)
        if (listed[p.ungrouped(arc)])
        {
            set.elements.push_back(arc);
            listed[p.ungrouped(arc)] = false;
        }
    for (element arc = 0; arc < listed.size(); ++arc)
        if (listed[arc])
            set.inner.push_back(name_of(members, arc));
    return set;
}

element_name name_of(const problem& p, element e)
{
    if (!p.removes_arcs)
        return {p.g.names[e]};
    const graph& g = p.ungrouped();
    const element arc = p.ungrouped(e);
    return {g.names[g.tails[arc]], g.names[g.heads[arc]],
        g.is_signed ? sign_text(g.signs[arc]) : ""};
}

} // namespace dfvs_cli
