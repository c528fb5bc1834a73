// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "solve/condensation.hpp"

#include "base/graph_traits.hpp"

#include <boost/graph/feedback_set_order.hpp>

namespace dfvs_cli
{
namespace
{

// Numbers the components without the flagged arcs by their first vertices, and
// gives `contracted` as many vertices.
std::vector<vertex> number_blocks(
    const graph& g, const std::vector<bool>& removed, problem& contracted)
{
    std::vector<vertex> block = strong_component_numbers(g, removed);
    std::vector<vertex> renumbered(block.size(), no_vertex);
    vertex count = 0;
    for (vertex& number : block)
    {
        if (renumbered[number] == no_vertex)
            renumbered[number] = count++;
        number = renumbered[number];
    }
    contracted.g.names = name_table(count);
    return block;
}

} // namespace

std::vector<vertex> block_positions(
    const graph& g, const std::vector<bool>& removed)
{
    problem blocks;
    std::vector<vertex> block = number_blocks(g, removed, blocks);
    for (element arc = 0; arc < g.heads.size(); ++arc)
        if (!removed[arc] && block[g.tails[arc]] != block[g.heads[arc]])
            blocks.g.add_arc(block[g.tails[arc]], block[g.heads[arc]]);
    arrange_arcs(blocks);
    std::vector<vertex> order;
    boost::graph::feedback_arc_set_order(
        blocks.g, element_list(), std::back_inserter(order));
    std::vector<vertex> position(order.size());
    for (vertex at = 0; at < order.size(); ++at)
        position[order[at]] = at;
    for (vertex& number : block)
        number = position[number];
    return block;
}

} // namespace dfvs_cli
