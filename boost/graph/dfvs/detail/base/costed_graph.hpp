// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the graphs of all kinds of problem share, and the parts cut out of them.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_COSTED_GRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_COSTED_GRAPH_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>

#include <functional>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A derived class says what its elements are, and has a constructor from rows
// and costs. It also has these:
//
//     static cycle_in(rows, removed)  the elements of a cycle, if any is left
//     without(removed)                the graph_part with the other elements
//     cyclic_parts(graph)             a function that returns graph_parts
class costed_graph : public element_costs
{
public:
    costed_graph() = default;
    costed_graph(adjacency rows, cost_list costs)
        : element_costs(std::move(costs))
        , m_rows(std::move(rows))
    {
    }

    const adjacency& rows() const { return m_rows; }
    vertex_id size() const { return m_rows.size(); }
    vertex_id arc_count() const { return m_rows.arc_count(); }
    std::uint64_t volume() const { return m_rows.volume(); }

protected:
    adjacency m_rows;
};

// The result of a function for one kind's graph. It is a template so that it
// costs nothing to a caller who has no such graph.
template <class Graph, class Kind, class Result>
using if_graph_is = std::enable_if_t<std::is_same<Graph, Kind>::value, Result>;

// Which kind some rows belong to, for code that serves all kinds.
struct graph_form
{
    bool is_directed;
    bool of_vertices; // are its elements, and not its arcs
    bool is_signed; // then the rows are doubled by parity
};

// The rows of a subgraph, with the parent's name for each of its elements.
struct graph_part
{
    adjacency rows;
    element_list parent;
};

struct component_labels
{
    vertex_id count = 0;
    vertex_list of;
};

// The subgraph on some vertices, which are its elements.
inline graph_part induce(const adjacency& g, const local_ids& vertices)
{
    graph_part part{{}, vertices.members()};
    for (vertex_id v : part.parent)
        part.rows.add_row(g[v], vertices);
    return part;
}

inline graph_part without_vertices(const adjacency& g, const flag_list& removed)
{
    return induce(g, local_ids(g.size(), non_members_of(removed)));
}

// What a kind's rules leave of a graph, and the way back.
template <class Graph>
struct kernel
{
    Graph graph;
    element_list parent;
    // Turns a feedback set of `graph`, flagged by the parent's names, into one
    // of the parent.
    std::function<void(flag_list&)> lift;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_COSTED_GRAPH_HPP
