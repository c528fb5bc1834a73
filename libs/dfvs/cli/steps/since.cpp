// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/since.hpp"

#include "base/errors.hpp"

namespace dfvs_cli
{

name_table names_of_both(const name_table& now, const name_table& before)
{
    name_table names;
    for (const name_table* part : {&now, &before})
        for (vertex v = 0; v < part->size(); ++v)
            names.add((*part)[v]);
    return names;
}

void check_identifiers_last(const graph& now, const graph& before)
{
    for (vertex v = 0; v < now.labels.size(); ++v)
        if (const vertex old = before.names.find(now.names[v]);
            old < before.labels.size() && !before.labels[old].empty()
            && !now.labels[v].empty() && before.labels[old] != now.labels[v])
            throw failure("--since: " + cited(now.names[v]) + " was labelled "
                + cited(before.labels[old]) + " and now is "
                + cited(now.labels[v])
                + "; pass --labels to compare the graphs by their labels, or "
                  "--names exact to compare them by their identifiers");
}

void mark_old_arcs(problem& p, const graph& before,
    const std::function<std::string(vertex)>& name_of)
{
    std::vector<vertex> today(before.names.size());
    for (vertex v = 0; v < today.size(); ++v)
        today[v] = p.g.names.find(name_of(v));
    std::vector<bool>& old = p.old.emplace(p.g.heads.size());
    element_list marked(old.size()); // at the first of parallel arcs
    for (element arc = 0; arc < before.heads.size(); ++arc)
    {
        const vertex tail = today[before.tails[arc]],
                     head = today[before.heads[arc]];
        if (tail == no_vertex || head == no_vertex)
            continue;
        // A further copy of an arc closes no cycle that the first does not, but
        // a further edge closes one with the first. The cheapest count as new.
        const auto [first, last] = arcs_between(p.g, tail, head);
        for (bool more = true;
             more && first < last && marked[first] < last - first;
             more = !p.g.is_undirected())
            old[last - ++marked[first]] = true;
    }
}

} // namespace dfvs_cli
