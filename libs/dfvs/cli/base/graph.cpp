// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "base/graph.hpp"

#include "base/undirected.hpp"

#include <boost/graph/strong_components.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace dfvs_cli
{

namespace
{

template <class Values>
void keep_only(Values& values, const element_list& order)
{
    if (values.empty())
        return;
    Values chosen(order.size());
    for (std::size_t at = 0; at < order.size(); ++at)
        chosen[at] = values[order[at]];
    values.swap(chosen);
}

void count_arcs(graph& g)
{
    g.first_arc.assign(std::size_t{g.names.size()} + 1, 0);
    for (vertex tail : g.tails)
        ++g.first_arc[tail + 1];
    std::partial_sum(
        g.first_arc.begin(), g.first_arc.end(), g.first_arc.begin());
}

// Keeps these arcs, in this order.
void select_arcs(problem& p, const element_list& order)
{
    for (element_list* values : {&p.g.tails, &p.g.heads, &p.g.origins})
        keep_only(*values, order);
    keep_only(p.g.signs, order);
    if (!p.removes_arcs)
        return;
    keep_only(p.g.weights, order);
    keep_only(p.kept, order);
}

element_list numbers_up_to(std::size_t count)
{
    element_list numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

// Vertex v becomes 2v and 2v + 1, and a negative arc changes sides. The two
// reach each other exactly if the component of v has a negative cycle.
graph doubled_by_parity(const graph& g)
{
    graph doubled;
    doubled.names = name_table(2 * g.names.size());
    for (vertex tail = 0; tail < doubled.names.size(); ++tail)
        for (element arc = g.first_arc[tail / 2];
             arc < g.first_arc[tail / 2 + 1]; ++arc)
            for (vertex turn : {0U, 1U})
                if (can_be(g.sign(arc), turn == 1))
                    doubled.add_arc(tail, 2 * g.heads[arc] + (tail + turn) % 2);
    count_arcs(doubled);
    return doubled;
}

} // namespace

void sort_vertices(problem& p)
{
    graph& g = p.g;
    if (g.names.is_numbered())
        return;
    const std::vector<vertex> order = g.names.sort();
    std::vector<vertex> place(order.size());
    for (vertex v = 0; v < order.size(); ++v)
        place[order[v]] = v;
    for (std::vector<vertex>* vertices : {&g.tails, &g.heads, &p.group_of})
        for (vertex& v : *vertices)
            v = place[v];
    if (!p.removes_arcs)
        keep_only(g.weights, order);
}

void arrange_arcs(problem& p)
{
    graph& g = p.g;
    for (element arc = 0; g.is_undirected() && arc < g.heads.size(); ++arc)
        if (g.tails[arc] > g.heads[arc])
            std::swap(g.tails[arc], g.heads[arc]);
    count_arcs(g);
    if (!std::is_sorted(g.tails.begin(), g.tails.end()))
    {
        element_list order(g.tails.size());
        element_list next = g.first_arc;
        for (element arc = 0; arc < order.size(); ++arc)
            order[next[g.tails[arc]]++] = arc;
        select_arcs(p, order);
    }
    if (!p.ignores_self_loops)
        return;
    std::vector<bool> loops(g.tails.size());
    for (element arc = 0; arc < loops.size(); ++arc)
        loops[arc] = g.tails[arc] == g.heads[arc];
    drop_arcs(p, loops);
}

void sort_arcs(problem& p)
{
    graph& g = p.g;
    const auto sort_rows = [&](element_list& values, auto before)
    {
        for (element arc = 0; arc < values.size();
             arc = g.first_arc[g.tails[arc] + 1])
            std::sort(values.begin() + arc,
                values.begin() + g.first_arc[g.tails[arc] + 1], before);
    };
    if (!p.removes_arcs && g.origins.empty() && !g.is_signed)
        return sort_rows(g.heads, std::less<>());
    const auto traits_of = [&](element arc)
    {
        const element origin = g.origins.empty() ? 0 : g.origins[arc];
        return std::make_tuple(g.sign(arc), p.removes_arcs && p.is_kept(arc),
            p.removes_arcs ? p.weight(arc) : 0,
            g.details.rows.empty() ? std::string_view()
                                   : g.details.rows[origin],
            origin);
    };
    element_list order = numbers_up_to(g.heads.size());
    sort_rows(order,
        [&](element a, element b)
        {
            return g.heads[a] != g.heads[b] ? g.heads[a] < g.heads[b]
                                            : traits_of(a) < traits_of(b);
        });
    select_arcs(p, order);
}

void drop_arcs(problem& p, const std::vector<bool>& dropped)
{
    element_list order;
    for (element arc = 0; arc < dropped.size(); ++arc)
        if (!dropped[arc])
            order.push_back(arc);
    select_arcs(p, order);
    count_arcs(p.g);
}

void drop_vertices(problem& p, const std::vector<bool>& dropped)
{
    graph& g = p.g;
    std::vector<bool> touched(g.heads.size());
    for (element arc = 0; arc < touched.size(); ++arc)
        touched[arc] = dropped[g.tails[arc]] || dropped[g.heads[arc]];
    drop_arcs(p, touched);

    name_table names;
    std::vector<vertex> survivors, place(g.names.size());
    for (vertex v = 0; v < place.size(); ++v)
    {
        place[v] = (dropped[v] ? g.left_out : names).add(g.names[v]);
        if (!dropped[v])
            survivors.push_back(v);
    }
    g.names = std::move(names);
    for (std::vector<vertex>* ends : {&g.tails, &g.heads})
        for (vertex& v : *ends)
            v = place[v];
    count_arcs(g);
    if (p.removes_arcs)
        return;
    keep_only(g.weights, survivors);
    keep_only(p.kept, survivors);
}

std::vector<bool> arcs_removed_by(const problem& p, const element_list& set)
{
    const std::vector<bool> removed = flags_of(p, set);
    std::vector<bool> arcs(p.g.heads.size());
    for (element arc = 0; arc < arcs.size(); ++arc)
        arcs[arc] = p.removes_arcs
            ? removed[arc]
            : removed[p.g.tails[arc]] || removed[p.g.heads[arc]];
    return arcs;
}

problem without_lone_vertices(const problem& p, std::vector<vertex>& originals)
{
    originals = p.g.tails;
    originals.insert(originals.end(), p.g.heads.begin(), p.g.heads.end());
    std::sort(originals.begin(), originals.end());
    originals.erase(
        std::unique(originals.begin(), originals.end()), originals.end());
    const auto place_of = [&](vertex v)
    {
        return static_cast<vertex>(
            std::lower_bound(originals.begin(), originals.end(), v)
            - originals.begin());
    };

    problem result;
    result.removes_arcs = p.removes_arcs;
    result.allows_kept_cycles = p.allows_kept_cycles;
    result.g.undirected = p.g.undirected;
    result.g.is_signed = p.g.is_signed;
    result.g.signs = p.g.signs;
    result.g.names = name_table(static_cast<vertex>(originals.size()));
    for (std::size_t arc = 0; arc < p.g.heads.size(); ++arc)
        result.g.add_arc(place_of(p.g.tails[arc]), place_of(p.g.heads[arc]));
    arrange_arcs(result);
    for (element e = 0; e < result.element_count(); ++e)
    {
        const element original = p.removes_arcs ? e : originals[e];
        result.g.weights.push_back(p.weight(original));
        result.kept.push_back(p.is_kept(original));
    }
    return result;
}

std::vector<vertex> strong_component_numbers(const graph& g)
{
    if (g.is_undirected())
        return bridgeless_component_numbers(g);
    std::vector<vertex> numbers(g.names.size());
    if (!numbers.empty())
        boost::strong_components(g,
            boost::make_iterator_property_map(numbers.begin(), index_map()),
            boost::vertex_index_map(index_map()));
    return numbers;
}

std::vector<vertex> strong_component_numbers(
    const graph& g, const std::vector<bool>& dropped)
{
    graph rest;
    rest.names = name_table(g.names.size());
    rest.undirected = g.undirected;
    for (element arc = 0; arc < g.heads.size(); ++arc)
        if (!dropped[arc])
            rest.add_arc(g.tails[arc], g.heads[arc]);
    count_arcs(rest);
    return strong_component_numbers(rest);
}

std::vector<bool> arcs_in_cyclic_components(
    const graph& g, const std::vector<vertex>& component)
{
    const std::vector<vertex> side = g.is_signed
        ? strong_component_numbers(doubled_by_parity(g))
        : std::vector<vertex>();
    std::vector<bool> flags(g.heads.size());
    for (element arc = 0; arc < flags.size(); ++arc)
    {
        const std::size_t tail = g.tails[arc];
        flags[arc] = component[tail] == component[g.heads[arc]]
            && (!g.is_signed || side[2 * tail] == side[2 * tail + 1]);
    }
    return flags;
}

std::pair<element, element> arcs_between(
    const graph& g, vertex tail, vertex head)
{
    if (g.is_undirected() && head < tail)
        std::swap(tail, head);
    const auto [first, last]
        = std::equal_range(g.heads.begin() + g.first_arc[tail],
            g.heads.begin() + g.first_arc[tail + 1], head);
    return {static_cast<element>(first - g.heads.begin()),
        static_cast<element>(last - g.heads.begin())};
}

std::vector<bool> flags_of(const problem& p, const element_list& set)
{
    std::vector<bool> flags(p.element_count());
    for (element e : set)
        flags[e] = true;
    return flags;
}

void add_flags(std::vector<bool>& flags, const std::vector<bool>& more)
{
    flags.resize(more.size());
    for (std::size_t at = 0; at < more.size(); ++at)
        flags[at] = flags[at] || more[at];
}

long double cost_of(const problem& p, const element_list& set)
{
    long double cost = 0;
    for (element e : set)
        cost += p.weight(e);
    return cost;
}

std::vector<vertex> vertices_of(const problem& p, element_list cycle)
{
    if (!p.removes_arcs || cycle.empty())
        return cycle;
    // An undirected edge may be walked from its head.
    const graph& g = p.g;
    vertex at = g.tails[cycle.front()];
    if (at != g.tails[cycle.back()] && at != g.heads[cycle.back()])
        at = g.heads[cycle.front()];
    for (element& e : cycle)
        e = std::exchange(at, at == g.tails[e] ? g.heads[e] : g.tails[e]);
    return cycle;
}

} // namespace dfvs_cli
