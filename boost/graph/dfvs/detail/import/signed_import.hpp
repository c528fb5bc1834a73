// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A caller's signed graph. For an arc set, each arc becomes a vertex between
// its ends, which are then protected and come after the arcs.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_SIGNED_IMPORT_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_SIGNED_IMPORT_HPP

#include <boost/graph/dfvs/detail/import/imported_graph.hpp>
#include <boost/graph/dfvs/detail/signed/signed_digraph.hpp>
#include <boost/graph/dfvs/edge_sign.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph, class IndexMap, bool AreVertices>
class signed_import
{
public:
    using element
        = mp11::mp_if_c<AreVertices, vertex_of<Graph>, edge_of<Graph>>;

    template <class SignMap>
    signed_import(const Graph& g, IndexMap index, const SignMap& sign)
        : m_edges(g, index)
    {
        const adjacency& arcs = m_edges.arcs();
        check_graph_volume(4 * arcs.volume());
        const vertex_id first = AreVertices ? 0 : arcs.arc_count();
        std::vector<edge_sign> signs;
        for (element_id arc = 0; arc < arcs.arc_count(); ++arc)
            signs.push_back(adl::read(sign, m_edges[arc]));
        m_doubled = doubled_by_parity(first + arcs.size(),
            [&](auto add)
            {
                for (vertex_id v = 0; v < arcs.size(); ++v)
                    for (element_id arc : arcs.arcs_of(v))
                    {
                        if (!AreVertices)
                            add(first + v, literal_of(arc));
                        const literal head = literal_of(first + arcs.head(arc));
                        if (signs[arc] != edge_sign::negative)
                            add(AreVertices ? v : arc, head);
                        if (signs[arc] != edge_sign::positive)
                            add(AreVertices ? v : arc, negated(head));
                    }
            });
    }

    std::size_t size() const { return elements().size(); }
    const element& operator[](element_id id) const { return elements()[id]; }
    const adjacency& arcs() const { return m_doubled; }
    static graph_form form() { return {true, true, true}; }

    template <class Range>
    element_list ids_of(const Range& set, const Graph& g) const
    {
        return elements().ids_of(set, g);
    }

    element_list find_cycle(flag_list removed) const
    {
        removed.resize(m_doubled.size() / 2);
        return those_of(signed_digraph::cycle_in(m_doubled, removed),
            [this](element_id e) { return e < this->size(); });
    }

    // The call has refused it.
    void contract(const flag_list&) { BOOST_ASSERT(false); }

    signed_digraph release(cost_list costs)
    {
        const auto arcs
            = static_cast<vertex_id>(AreVertices ? 0 : costs.size());
        costs.resize(m_doubled.size() / 2, protected_cost);
        return {std::move(m_doubled), std::move(costs), arcs};
    }

private:
    const auto& elements() const
    {
        using list = mp11::mp_if_c<AreVertices,
            vertex_numbering<Graph, IndexMap>, arc_import<Graph, IndexMap>>;
        return static_cast<const list&>(m_edges);
    }

    arc_import<Graph, IndexMap> m_edges;
    adjacency m_doubled;
};

template <class SignMap, bool AreVertices>
struct signed_elements
{
    using are_vertices = mp11::mp_bool<AreVertices>;

    template <class Graph>
    struct check
    {
        static constexpr bool value = has_directions<Graph>::value
            && std::is_same<map_value<SignMap, edge_of<Graph>>,
                edge_sign>::value;
        static_assert(value,
            "dfvs: negative cycles need a directed graph, and a sign map that "
            "maps its edges to boost::graph::edge_sign");
    };

    template <class Graph, class IndexMap>
    signed_import<Graph, IndexMap, AreVertices> read(
        const Graph& g, IndexMap index) const
    {
        return {g, index, sign};
    }

    SignMap sign;
};

template <class SignMap>
using signed_vertices = signed_elements<SignMap, true>;
template <class SignMap>
using signed_arcs = signed_elements<SignMap, false>;

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_SIGNED_IMPORT_HPP
