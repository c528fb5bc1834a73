// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "output/excerpt.hpp"

#include "solve/analysis.hpp"
#include "solve/report.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

// Beyond this, the names no longer read when the picture fills a screen.
// Arcs between groups have labels, and are dense.
std::size_t readable_arcs(const problem& p) { return p.members ? 50 : 100; }

element_list arcs_inside(
    const problem& p, const std::vector<cyclic_component>& components)
{
    const graph& g = p.g;
    element_list arcs;
    for (const cyclic_component& component : components)
        for (vertex v : component.vertices)
            for (element arc = g.first_arc[v]; arc < g.first_arc[v + 1]; ++arc)
                if (std::binary_search(component.vertices.begin(),
                        component.vertices.end(), g.heads[arc])
                    && !(p.members && arc > 0 && are_parallel(g, arc - 1, arc)))
                    arcs.push_back(arc);
    std::sort(arcs.begin(), arcs.end());
    return arcs;
}

// Adds the cuts' cycles to `arcs` until it holds `most`, and returns how many.
std::size_t add_cycles(const problem& p, const element_list& set,
    const element_list& cuts, std::size_t most, std::set<element>& arcs)
{
    std::size_t count = 0;
    for_each_private_cycle(p, set, cuts,
        [&](const std::vector<vertex>& cycle)
        {
            element_list more;
            for (std::size_t at = 0; at < cycle.size(); ++at)
            {
                const auto [first, last] = arcs_between(
                    p.g, cycle[at], cycle[(at + 1) % cycle.size()]);
                for (element arc = first; arc < (p.members ? first + 1 : last);
                     ++arc)
                    if (arcs.count(arc) == 0)
                        more.push_back(arc);
            }
            if (count > 0 && arcs.size() + more.size() > most)
                return false;
            arcs.insert(more.begin(), more.end());
            ++count;
            return true;
        });
    return count;
}

// `inside` are the arcs of v's component.
void add_cycle_through(const problem& p, vertex v, const element_list& inside,
    std::set<element>& arcs)
{
    const element arc = *std::find_if(inside.begin(), inside.end(),
        [&](element a) { return p.g.tails[a] == v || p.g.heads[a] == v; });
    const element_list on_cycle{p.removes_arcs ? arc : v};
    // It need not be on a negative one.
    if (p.g.is_signed)
        arcs.insert(arc);
    else
        add_cycles(p, on_cycle, on_cycle, 0, arcs);
}

} // namespace

vertex chosen_vertex(const problem& p, const std::string& name)
{
    if (const vertex v = p.g.names.find(name); v != no_vertex)
        return v;
    if (const vertex member = p.ungrouped().names.find(name);
        member != no_vertex)
        return p.group_of[member];
    throw failure("--component: the graph has no vertex " + cited(name));
}

excerpt choose_excerpt(
    const problem& p, const settings& s, const answer& result)
{
    excerpt shown;
    std::vector<cyclic_component> components = cyclic_components(p, result);
    if (s.component)
    {
        const vertex v = chosen_vertex(p, *s.component);
        const auto found = std::find_if(components.begin(), components.end(),
            [&](const cyclic_component& c) {
                return std::binary_search(
                    c.vertices.begin(), c.vertices.end(), v);
            });
        if (found == components.end())
            throw failure("--component: " + cited(*s.component) + " is on no "
                + cycle_noun(p.g));
        if (components.size() > 1)
            shown.omissions.push_back("Only the component of "
                + cited(*s.component) + " is drawn, and "
                + counted(components.size() - 1, "other is", "others are")
                + " left out");
        components = std::vector<cyclic_component>{*found};
    }
    // With --since, the other components have only cycles that may stay.
    if (!s.component)
        components.erase(
            std::remove_if(components.begin(), components.end(),
                [](const cyclic_component& c) { return c.set.empty(); }),
            components.end());
    shown.arcs = arcs_inside(p, components);
    const std::size_t all = shown.arcs.size();
    if (s.drawn == drawing::all
        || (s.drawn == drawing::readable && all <= readable_arcs(p)))
        return shown;

    element_list cuts;
    for (const cyclic_component& component : components)
        cuts.insert(cuts.end(), component.set.begin(), component.set.end());
    std::set<element> arcs;
    if (s.component)
        add_cycle_through(p, chosen_vertex(p, *s.component), shown.arcs, arcs);
    const std::size_t count = add_cycles(p, result.set, cuts,
        s.drawn == drawing::cuts ? all : readable_arcs(p), arcs);
    shown.arcs.assign(arcs.begin(), arcs.end());
    if (count < cuts.size())
        shown.omissions.push_back("Only " + std::to_string(count) + " of the "
            + std::to_string(cuts.size())
            + " cuts are drawn, from the dearest component on; see --component "
              "and --draw cuts");
    if (arcs.size() < all)
        shown.omissions.push_back(
            "Each cut has only its shortest cycle, which leaves out "
            + std::to_string(all - arcs.size()) + " of the "
            + std::to_string(all) + " arcs on cycles; see --draw all");
    return shown;
}

} // namespace dfvs_cli
