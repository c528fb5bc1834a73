// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "solve/analysis.hpp"

#include "base/graph_traits.hpp"
#include "base/process.hpp"
#include "solve/condensation.hpp"

#include <boost/graph/feedback_set_order.hpp>

#include <algorithm>

namespace dfvs_cli
{

std::vector<vertex> remaining_order(const problem& p, const element_list& set)
{
    std::vector<vertex> order;
    const auto out = std::back_inserter(order);
    element_list removed = set;
    removed.insert(removed.end(), p.absent.begin(), p.absent.end());
    if (p.removes_arcs)
        boost::graph::feedback_arc_set_order(p.g, removed, out);
    else
        boost::graph::feedback_vertex_set_order(p.g, removed, out);
    return order;
}

std::vector<vertex> remaining_positions(
    const problem& p, const element_list& set)
{
    std::vector<vertex> positions(p.g.names.size());
    if (p.g.is_undirected() || p.g.is_signed)
        return positions;
    if (p.lets_cycles_stay())
        return block_positions(p.g, arcs_removed_by(p, set));
    vertex position = 0;
    for (vertex v : remaining_order(p, set))
        positions[v] = ++position;
    return positions;
}

element_list new_arcs_on_cycles(const problem& p, const element_list& set)
{
    const std::vector<bool> removed = flags_of(p, set);
    const std::vector<vertex> block = strong_component_numbers(p.g, removed);
    element_list arcs;
    for (element arc = 0; arc < removed.size(); ++arc)
        if (p.is_new(arc) && !removed[arc]
            && block[p.g.tails[arc]] == block[p.g.heads[arc]])
            arcs.push_back(arc);
    return arcs;
}

std::vector<vertex> new_cycle(const problem& p, const element_list& set)
{
    const element_list arcs = new_arcs_on_cycles(p, set);
    if (arcs.empty())
        return {};
    element_list removed{arcs[0]};
    removed.insert(removed.end(), set.begin(), set.end());
    std::vector<vertex> first;
    explain_in_turn(p, removed,
        [&](const std::vector<vertex>& cycle)
        {
            first = cycle;
            return false;
        });
    return first;
}

void for_each_private_cycle(const problem& p, const element_list& set,
    const element_list& elements, const cycle_consumer& f)
{
    if (elements.empty())
        return;
    element_list in_turn = elements;
    const std::vector<bool> is_asked = flags_of(p, elements);
    std::copy_if(set.begin(), set.end(), std::back_inserter(in_turn),
        [&](element e) { return !is_asked[e]; });

    // A signal that ended the search does not end the explanation as well.
    const int signals = stop_signals_received();
    std::size_t left = elements.size();
    explain_in_turn(p, in_turn,
        [&](const std::vector<vertex>& cycle) {
            return f(cycle) && --left > 0 && stop_signals_received() == signals;
        });
}

std::vector<cyclic_component> cyclic_components(
    const problem& p, const answer& result)
{
    const graph& g = p.g;
    const std::vector<vertex> number = strong_component_numbers(g);
    const std::vector<bool> is_cyclic = arcs_in_cyclic_components(g, number);
    std::vector<cyclic_component> components;
    std::vector<vertex> place(g.names.size(), no_vertex); // by number
    for (element arc = 0; arc < g.heads.size(); ++arc)
    {
        const vertex tail = g.tails[arc];
        if (!is_cyclic[arc])
            continue;
        if (place[number[tail]] == no_vertex)
        {
            place[number[tail]] = static_cast<vertex>(components.size());
            components.emplace_back();
        }
        ++components[place[number[tail]]].arc_count;
    }
    for (vertex v = 0; v < number.size(); ++v)
        if (place[number[v]] != no_vertex)
            components[place[number[v]]].vertices.push_back(v);
    const auto component_of = [&](element e) -> cyclic_component&
    { return components.at(place[number[p.removes_arcs ? g.tails[e] : e]]); };
    for (element e : result.set)
    {
        component_of(e).set.push_back(e);
        component_of(e).cost += p.weight(e);
    }
    for (const auto& [member, bound] : result.component_bounds)
        component_of(member).lower_bound = bound;
    if (result.status == verdict::optimal)
        for (cyclic_component& component : components)
            component.lower_bound = component.cost;
    std::stable_sort(components.begin(), components.end(),
        [](const cyclic_component& a, const cyclic_component& b)
        {
            return std::make_pair(a.cost, a.vertices.size())
                > std::make_pair(b.cost, b.vertices.size());
        });
    return components;
}

} // namespace dfvs_cli
