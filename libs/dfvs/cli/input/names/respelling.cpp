// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/names/respelling.hpp"

#include "input/formats/graph_builder.hpp"

namespace dfvs_cli
{

graph respelled(const text_file& file, const graph& g,
    const respelling& changes, weights_of weights)
{
    graph result;
    result.is_signed = g.is_signed;
    result.undirected = g.undirected;
    result.declares_vertices = g.declares_vertices;
    std::vector<vertex> ids; // those of v start at first[v]
    std::vector<std::size_t> first{0};
    for (vertex v = 0; v < g.names.size(); ++v)
    {
        const std::vector<std::string> own{g.names[v]};
        const auto changed = changes.find(own[0]);
        for (const std::string& name :
            changed != changes.end() ? changed->second : own)
        {
            ids.push_back(result.names.add(name));
            if (v < g.labels.size())
                result.labels.resize(result.names.size(), g.labels[v]);
            if (weights != weights_of::vertices)
                continue;
            result.weights.resize(result.names.size(), g.weights[v]);
            if (result.weights[ids.back()] != g.weights[v])
                file.fail(0, cited(name) + " has two weights");
        }
        first.push_back(ids.size());
    }
    for (std::size_t arc = 0; arc < g.heads.size(); ++arc)
    {
        const vertex tail = g.tails[arc], head = g.heads[arc];
        for (std::size_t at = first[head];
             at < first[head + 1] && first[tail] < first[tail + 1]; ++at)
        {
            result.add_arc(ids[first[tail]], ids[at]);
            if (weights == weights_of::arcs)
                result.weights.push_back(g.weights[arc]);
            if (g.is_signed)
                result.signs.push_back(g.signs[arc]);
            if (!g.origins.empty())
                result.origins.push_back(g.origins[arc]);
        }
        check_graph_size(file, 0, result.names.size(), result.heads.size());
    }
    return result;
}

} // namespace dfvs_cli
