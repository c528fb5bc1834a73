// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/baseline.hpp"

#include "base/process.hpp"
#include "solve/report.hpp"
#include "solve/solve.hpp"

namespace dfvs_cli
{
namespace
{

// Of a set that breaks every cycle, an inclusion-minimal part that does too.
std::vector<bool> needed_part(const problem& p, const element_list& set)
{
    problem within = p;
    within.g.weights.clear();
    within.kept = flags_of(p, set);
    within.kept.flip();
    settings quickest;
    quickest.arcs = p.removes_arcs;
    quickest.method = algorithm::heuristic;
    quickest.time_limit = 0;
    quickest.quiet = true;
    const answer part = solve(within, quickest, {});
    return flags_of(p, part.has_set() ? part.set : set);
}

std::vector<bool> elements_on_cycles(const problem& p)
{
    const graph& g = p.g;
    const std::vector<bool> is_cyclic
        = arcs_in_cyclic_components(g, strong_component_numbers(g));
    std::vector<bool> flags(p.element_count());
    for (element arc = 0; arc < g.heads.size(); ++arc)
        if (is_cyclic[arc])
            for (vertex end : {g.tails[arc], g.heads[arc]})
                flags[p.removes_arcs ? arc : end] = true;
    return flags;
}

void remove_elements(problem& p, const element_list& set)
{
    drop_arcs(p, arcs_removed_by(p, set));
    if (!p.removes_arcs)
        p.absent = set;
}

void report(const problem& p, const std::vector<element_name>& names,
    const std::string& finding)
{
    // JSON has them all.
    constexpr std::size_t most_told = 50;
    for (std::size_t at = 0; at < std::min(names.size(), most_told); ++at)
        tell("baseline: " + element_text(p, names[at]) + finding);
    if (names.size() > most_told)
        tell("baseline: the same holds for "
            + std::to_string(names.size() - most_told) + " more");
}

} // namespace

baseline accept_baseline(problem& p, const settings& s, const std::string& path)
{
    stored_set known = read_set(path, p, s, unknown_names::allowed);
    baseline result{std::move(known.unknown), std::move(known.inner),
        surviving_cycle(p, known.elements)};
    // While a cycle is left, what is needed depends on how that one is broken.
    const std::vector<bool> needed = result.new_cycle.empty()
        ? needed_part(p, known.elements)
        : elements_on_cycles(p);
    std::vector<element_name> kept;
    for (element e : known.elements)
    {
        if (!needed[e])
            result.unneeded.push_back(name_of(p, e));
        else if (p.is_kept(e))
            kept.push_back(name_of(p, e));
    }
    report(p, result.gone, " is gone");
    report(p, result.unneeded, " is no longer needed");
    report(p, kept, " is accepted as a cut, though it is protected");
    remove_elements(p, known.elements);
    return result;
}

} // namespace dfvs_cli
