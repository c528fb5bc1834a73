// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/graph_builder.hpp"

#include <boost/assert.hpp>

#include <utility>

namespace dfvs_cli
{

void check_graph_size(const text_file& file, std::size_t line,
    std::uint64_t vertices, std::uint64_t arcs)
{
    if (vertices > max_vertices || arcs > max_arcs)
        file.fail(line,
            "the graph is larger than the limit of "
                + std::to_string(max_vertices) + " vertices and "
                + std::to_string(max_arcs) + " arcs");
}

void fail_without_weights(const text_file& file, const read_options& options)
{
    file.fail(0,
        options.weights == weights_of::arcs
            ? "--weighted finds no arc weights here; --weights reads them from "
              "a table"
            : "--weighted finds no vertex weights here; add --arcs for arc "
              "weights, or read a table with --weights");
}

std::vector<unsigned char> roles_in(const graph& g)
{
    std::vector<unsigned char> roles(g.names.size());
    for (vertex v : g.tails)
        roles[v] |= as_tail;
    for (vertex v : g.heads)
        roles[v] |= as_head;
    return roles;
}

bool names_recur(const graph& g)
{
    return any_of(
        roles_in(g), [](unsigned char role) { return role == as_both; });
}

void graph_builder::add_arc(
    std::size_t line, vertex tail, vertex head, std::string_view weight)
{
    BOOST_ASSERT(std::max(tail, head) < g.names.size());
    g.add_arc(tail, head);
    check_graph_size(file, line, g.names.size(), g.heads.size());
    if (weighs_arcs())
        weights.add(weight, line, g.names[tail], g.names[head]);
}

void graph_builder::add_arc(std::size_t line, std::string_view tail,
    std::string_view head, std::string_view weight)
{
    const vertex from = g.names.add(tail);
    add_arc(line, from, g.names.add(head), weight);
}

void graph_builder::weigh(std::size_t line, vertex v, std::string_view weight)
{
    if (!weighs_vertices())
        return;
    weights.add(weight, line, g.names[v]);
    weighed.push_back(v);
}

vertex graph_builder::numbered_vertex(
    std::size_t line, std::string_view word) const
{
    const std::uint64_t number = whole_number(word).value_or(0);
    if (number == 0 || number > g.names.size())
        file.fail(line,
            cited(word) + " is not a vertex; they are numbered from 1 to "
                + std::to_string(g.names.size()));
    return static_cast<vertex>(number - 1);
}

void graph_builder::set_kind(std::size_t line, std::string_view undirected)
{
    if (!is_directed)
        g.undirected = undirected;
    else if (*is_directed != undirected.empty())
        file.fail(line, "directed arcs and undirected edges are mixed");
    is_directed = undirected.empty();
}

void graph_builder::add_sign(std::size_t line, std::string_view text,
    std::string_view tail, std::string_view head)
{
    if (!options.signs)
        return;
    const std::optional<edge_sign> sign = sign_named(text);
    if (!sign)
        file.fail(line,
            "the arc " + cited(tail) + " -> " + cited(head) + " has "
                + (trimmed(text).empty() ? "" : cited(text) + ", which is ")
                + "no sign; the signs are +, - and ? for both, 1 and -1, or "
                  "words such as activation and repression");
    g.signs.push_back(*sign);
}

void graph_builder::label(std::vector<std::string> labels)
{
    if (options.labels)
        g.names = labelled(g.names, labels);
    else if (options.keeps_labels)
        g.labels = std::move(labels);
}

void graph_builder::check_arc_count(
    std::size_t line, std::uint64_t promised) const
{
    if (g.heads.size() != promised)
        file.fail(line,
            "the header promises " + std::to_string(promised)
                + " arcs, but the file has " + std::to_string(g.heads.size()));
}

graph graph_builder::finish()
{
    check_graph_size(file, 0, g.names.size(), g.heads.size());
    BOOST_ASSERT(g.signs.size() == (g.is_signed ? g.heads.size() : 0));
    g.weights = weights.release();
    if (!weighs_vertices())
        return std::move(g);
    if (weighed.empty() && g.names.size() > 0)
        fail_without_weights(file, options);
    if (weighed.size() < g.names.size())
        file.fail(0, "--weighted needs a weight for each vertex");
    std::vector<long double> placed(g.names.size(), -1);
    for (std::size_t at = 0; at < weighed.size(); ++at)
        if (std::exchange(placed[weighed[at]], g.weights[at]) >= 0)
            file.fail(0, cited(g.names[weighed[at]]) + " has two weights");
    g.weights.swap(placed);
    return std::move(g);
}

} // namespace dfvs_cli
