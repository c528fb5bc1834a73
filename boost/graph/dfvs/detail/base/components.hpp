// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Components, and the parts of a graph that they cut out.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_COMPONENTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_COMPONENTS_HPP

#include <boost/graph/dfvs/detail/base/adjacency_traits.hpp>
#include <boost/graph/dfvs/detail/base/edge_multigraph.hpp>
#include <boost/graph/dfvs/detail/base/undirected_multigraph.hpp>

#include <boost/graph/strong_components.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Labels the strong components of a Boost graph on integers, in reverse
// topological order, and returns their number. A bare pointer would not do as
// the map: some Boost headers hide its get() from strong_components.
template <class Graph>
vertex_id label_components(const Graph& g, vertex_list& label)
{
    const typed_identity_property_map<vertex_id> index;
    label.resize(num_vertices(g));
    return label.empty() ? 0
                         : boost::strong_components(g,
                             make_iterator_property_map(label.data(), index),
                             boost::vertex_index_map(index));
}

// Arcs never lead to a higher label.
inline component_labels label_strong_components(const adjacency& g)
{
    component_labels labels;
    labels.count = dfvs_detail::label_components(g, labels.of);
    return labels;
}

// The subgraph on the vertices of each label below `count`. A vertex whose
// label is no_vertex is in none.
inline std::vector<graph_part> split_vertices(
    const adjacency& g, const vertex_list& label, vertex_id count)
{
    BOOST_ASSERT(label.size() == g.size());
    const adjacency members = group_by(label, count);
    std::vector<graph_part> parts;
    local_ids vertices(g.size());
    for (vertex_id c = 0; c < count; ++c)
        if (members.degree(c) == g.size())
            parts.push_back({g, members.heads()});
        else if (members.degree(c) != 0)
        {
            vertices.assign(members[c]);
            parts.push_back(induce(g, vertices));
        }
    return parts;
}

// One subgraph for each group that has an arc. `group` labels the arcs, with
// no_vertex for those to leave out. Groups may share vertices.
inline std::vector<graph_part> split_arcs(
    const arc_digraph& g, const vertex_list& group, std::size_t groups)
{
    BOOST_ASSERT(group.size() == g.arc_count());
    const adjacency members = group_by(group, groups);
    std::vector<graph_part> parts;
    local_ids ends(g.size());
    for (vertex_id i = 0; i < members.size(); ++i)
    {
        const vertex_span arcs = members[i];
        if (arcs.empty())
            continue;
        // Tails first, so that the arcs keep their order.
        ends.clear();
        for (element_id arc : arcs)
            ends.insert(g.tail(arc));
        adjacency rows;
        rows.reserve(ends.members().size(), arcs.size());
        for (element_id arc : arcs)
        {
            if (ends(g.tail(arc)) != rows.size())
                rows.close_row();
            rows.push(ends.number(g.head(arc)));
        }
        while (rows.size() < ends.members().size())
            rows.close_row();
        parts.push_back({std::move(rows), {arcs.begin(), arcs.end()}});
    }
    return parts;
}

// One subgraph for the arcs that have both ends in each component.
inline std::vector<graph_part> split_arcs(
    const arc_digraph& g, const component_labels& labels)
{
    BOOST_ASSERT(labels.of.size() == g.size());
    vertex_list group(g.arc_count(), no_vertex);
    for (element_id arc = 0; arc < g.arc_count(); ++arc)
        if (labels.of[g.tail(arc)] == labels.of[g.head(arc)])
            group[arc] = labels.of[g.tail(arc)];
    return split_arcs(g, group, labels.count);
}

// The strong components that hold a cycle.
inline std::vector<graph_part> cyclic_parts(const digraph& g)
{
    component_labels labels = label_strong_components(g.out());
    vertex_list sizes(labels.count);
    for (vertex_id label : labels.of)
        ++sizes[label];
    for (vertex_id v = 0; v < g.size(); ++v)
        if (sizes[labels.of[v]] == 1 && !g.has_arc(v, v))
            labels.of[v] = no_vertex;
    return split_vertices(g.out(), labels.of, labels.count);
}

inline std::vector<graph_part> cyclic_parts(const arc_digraph& g)
{
    return split_arcs(g, label_strong_components(g.out()));
}

// The components that hold a cycle, without the bridges between them.
inline std::vector<graph_part> cyclic_parts(const undirected_multigraph& g)
{
    vertex_list label;
    const vertex_id count = label_bridgeless_components(g.rows(), label);
    return split_vertices(g.rows(), label, count);
}

inline std::vector<graph_part> cyclic_parts(const edge_multigraph& g)
{
    component_labels labels;
    labels.count = label_bridgeless_components(
        neighbours_without(g.rows(), flag_list(g.arc_count())), labels.of);
    return split_arcs(g, labels);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_COMPONENTS_HPP
