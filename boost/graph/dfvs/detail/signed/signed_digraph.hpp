// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A digraph whose arcs are positive or negative, with costs on its vertices.
//
// It is kept doubled by parity: vertex v is the nodes 2v and 2v + 1, and a
// negative arc leads to the node of the other parity. A path between the two
// nodes of a vertex is a closed walk with an odd number of negative arcs. Such
// a walk splits into cycles, of which one is negative.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_DIGRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_DIGRAPH_HPP

#include <boost/graph/dfvs/detail/base/components.hpp>
#include <boost/graph/dfvs/detail/base/literals.hpp>

#include <boost/graph/breadth_first_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// for_each_arc(add) calls add(tail, head) for each arc, where the head is a
// literal that is negated if the arc is negative.
template <class ForEachArc>
adjacency doubled_by_parity(std::size_t size, ForEachArc for_each_arc)
{
    return adjacency::from_arcs(2 * size,
        [&](auto add)
        {
            for_each_arc(
                [&](vertex_id tail, literal head)
                {
                    add(literal_of(tail), head);
                    add(negated(literal_of(tail)), negated(head));
                });
        });
}

// A part that holds both nodes of each vertex, with vertices for its parents.
inline graph_part by_vertices(graph_part part)
{
    for (std::size_t v = 0; 2 * v < part.parent.size(); ++v)
        part.parent[v] = variable_of(part.parent[2 * v]);
    part.parent.resize(part.parent.size() / 2);
    return part;
}

inline graph_part doubled_without(const adjacency& g, const flag_list& removed)
{
    BOOST_ASSERT(g.size() == 2 * removed.size());
    return by_vertices(induce(g,
        local_ids(g.size(),
            ids_where(g.size(),
                [&](literal node) { return !removed[variable_of(node)]; }))));
}

// Labels the nodes of the strong components that hold a negative cycle. The
// other nodes get no_vertex.
inline component_labels label_unbalanced(const adjacency& g)
{
    component_labels labels = label_strong_components(g);
    for (literal node = 0; node < g.size(); node += 2)
        if (labels.of[node] != labels.of[negated(node)])
            labels.of[node] = labels.of[negated(node)] = no_vertex;
    return labels;
}

// Its rows are those of the nodes, sorted and free of parallel arcs.
class signed_digraph : public costed_graph
{
public:
    signed_digraph(
        adjacency doubled, cost_list costs, vertex_id middle_count = 0)
        : costed_graph(std::move(doubled), std::move(costs))
        , m_middle_count(middle_count)
    {
        BOOST_ASSERT(size() == 2 * element_count());
        m_rows.simplify();
        m_in = m_rows.transposed();
    }

    const adjacency& out() const { return m_rows; }
    const adjacency& in() const { return m_in; }

    // So many vertices, which come first, stand in the middle of the caller's
    // arcs. Zero if it is about the caller's vertices.
    vertex_id middle_count() const { return m_middle_count; }

    // For each vertex, those with which it makes a negative cycle of two.
    adjacency negative_two_cycles() const
    {
        adjacency edges;
        for (literal node = 0; node < size(); node += 2)
        {
            const vertex_span back = m_in[negated(node)];
            edges.add_row(m_rows[node],
                [&](literal head)
                {
                    return std::binary_search(back.begin(), back.end(), head)
                        ? variable_of(head)
                        : no_vertex;
                });
        }
        edges.simplify();
        return edges;
    }

    static element_list cycle_in(const adjacency& g, const flag_list& removed)
    {
        const graph_part kept = doubled_without(g, removed);
        const vertex_list labels = label_unbalanced(kept.rows).of;
        const vertex_list nodes = ids_where(labels.size(),
            [&](literal node) { return labels[node] != no_vertex; });
        if (nodes.empty())
            return {};

        vertex_list before(labels.size(), no_vertex);
        const typed_identity_property_map<vertex_id> index;
        boost::breadth_first_search(kept.rows, nodes[0],
            boost::vertex_index_map(index).visitor(
                make_bfs_visitor(record_predecessors(
                    make_iterator_property_map(before.data(), index),
                    on_tree_edge()))));

        // The path has no node twice, so the first vertex that comes again
        // closes a negative cycle.
        local_ids walk(kept.parent.size());
        literal node = negated(nodes[0]);
        while (walk.insert(variable_of(node)))
            node = before[node];
        return translate({walk.members().rbegin(),
                             walk.members().rend() - walk(variable_of(node))},
            kept.parent);
    }

    graph_part without(const flag_list& removed) const
    {
        return doubled_without(m_rows, removed);
    }

private:
    adjacency m_in;
    vertex_id m_middle_count;
};

inline std::vector<graph_part> cyclic_parts(const signed_digraph& g)
{
    const component_labels labels = label_unbalanced(g.out());
    std::vector<graph_part> parts
        = split_vertices(g.out(), labels.of, labels.count);
    for (graph_part& part : parts)
        part = by_vertices(std::move(part));
    return parts;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_SIGNED_DIGRAPH_HPP
