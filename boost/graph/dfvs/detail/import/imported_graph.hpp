// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A caller's graph as rows of integers, and the way back to its descriptors.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_IMPORTED_GRAPH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_IMPORTED_GRAPH_HPP

#include <boost/graph/dfvs/detail/base/edge_multigraph.hpp>
#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/base/undirected_multigraph.hpp>
#include <boost/graph/dfvs/detail/import/vertex_numbering.hpp>

#include <boost/graph/graph_concepts.hpp>
#include <boost/range/value_type.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Subdividing or splitting doubles a graph, and the result must fit vertex_id.
constexpr std::size_t max_graph_volume = (std::size_t{1} << 30U);

inline void check_graph_volume(std::size_t volume)
{
    if (volume > max_graph_volume)
        BOOST_THROW_EXCEPTION(std::length_error(
            "dfvs: the graph has more than 2^30 vertices and edges"));
}

// The caller's descriptors for `ids`, less any that an engine added by
// subdividing.
template <class Import>
std::vector<typename Import::element> elements_of(
    const Import& import, const vertex_list& ids)
{
    std::vector<typename Import::element> elements;
    elements.reserve(ids.size());
    for (vertex_id id : ids)
        if (id < import.size())
            elements.push_back(import[id]);
    return elements;
}

// What all imports share. Rows are sorted by head, since the order of
// out_edges() may follow addresses; parallel arcs keep their order. They become
// a graph of type `Directed` or `Undirected`, as the caller's graph is.
//
// size(), [] and ids_of() are about the elements. Those are the vertices,
// unless an import has members of its own.
template <class Graph, class IndexMap, class Directed, class Undirected>
class imported_graph : public vertex_numbering<Graph, IndexMap>
{
    BOOST_CONCEPT_ASSERT((VertexListGraphConcept<Graph>));
    BOOST_CONCEPT_ASSERT((IncidenceGraphConcept<Graph>));

public:
    using working_graph
        = mp11::mp_if<has_directions<Graph>, Directed, Undirected>;

    const vertex_numbering<Graph, IndexMap>& numbering() const { return *this; }
    const adjacency& arcs() const { return m_arcs; }

    static graph_form form()
    {
        return {has_directions<Graph>::value,
            std::is_same<Directed, digraph>::value, false};
    }

    element_list find_cycle(const flag_list& removed) const
    {
        return working_graph::cycle_in(m_arcs, removed);
    }

    // Uses up arcs().
    working_graph release(cost_list costs)
    {
        BOOST_ASSERT(m_arcs.size() == numbering().size());
        return {std::move(m_arcs), std::move(costs)};
    }

protected:
    imported_graph(const Graph& g, IndexMap index)
        : imported_graph::vertex_numbering(g, index)
    {
        check_graph_volume(numbering().size());
        m_arcs.reserve(numbering().size(), 0);
    }

    // Calls f(head, edge) for the edges that leave a vertex.
    template <class Function>
    void for_each_out_edge(const Graph& g, vertex_id tail, Function f) const
    {
        for (auto range = out_edges(numbering()[tail], g);
             range.first != range.second; ++range.first)
        {
            const edge_of<Graph> e = *range.first;
            f(numbering().id_of(target(e, g)), e);
        }
    }

    // For each vertex in turn, calls read(tail, head, edge) for its edges and
    // then finish_row(tail).
    template <class Read, class FinishRow>
    void read_rows(const Graph& g, Read read, FinishRow finish_row)
    {
        const auto hash = [](std::uint64_t tail, std::uint64_t head)
        { return random_source::mix(tail << 32U | head); };
        std::uint64_t asymmetry = 0;
        for (vertex_id v = 0; v < numbering().size(); ++v)
        {
            for_each_out_edge(g, v,
                [&](vertex_id head, const edge_of<Graph>& e)
                {
                    if (!has_directions<Graph>::value)
                        asymmetry += hash(v, head) - hash(head, v);
                    read(v, head, e);
                });
            finish_row(v);
        }
        // Such a type would be misread as another graph.
        refuse_if(asymmetry != 0,
            "dfvs: in an undirected graph, out_edges() must list each edge "
            "at both its ends");
    }

    adjacency m_arcs;
};

// The elements to remove are the vertices. Parallel arcs are merged, and so are
// parallel edges beyond the second.
template <class Graph, class IndexMap>
class vertex_import
    : public imported_graph<Graph, IndexMap, digraph, undirected_multigraph>
{
public:
    using element = vertex_of<Graph>;

    vertex_import(const Graph& g, IndexMap index)
        : vertex_import::imported_graph(g, index)
    {
        adjacency& rows = this->m_arcs;
        vertex_list heads;
        this->read_rows(
            g,
            [&](vertex_id tail, vertex_id head, const auto&)
            {
                // Some types list an undirected self-loop once, and some twice.
                heads.push_back(head);
                if (head == tail)
                    heads.push_back(head);
            },
            [&](vertex_id)
            {
                add_edge_row(rows, heads, has_directions<Graph>::value ? 1 : 2);
                check_graph_volume(this->size() + rows.arc_count());
                heads.clear();
            });
    }

    // Each protected cycle becomes a vertex.
    void contract(const flag_list& removable)
    {
        this->m_arcs = contracted(this->m_arcs, this->form(), removable).rows;
    }
};

template <class Range>
using item_in = typename range_value<const Range>::type;
template <class Range, class Item, bool Does>
using if_holds
    = std::enable_if_t<std::is_convertible<item_in<Range>, Item>::value == Does,
        int>;

// The elements to remove are the edges: element i is arc i of arcs(). An
// undirected edge is taken from its end with the lower number.
template <class Graph, class IndexMap>
class arc_import
    : public imported_graph<Graph, IndexMap, arc_digraph, edge_multigraph>
{
public:
    using element = edge_of<Graph>;

    arc_import(const Graph& g, IndexMap index)
        : arc_import::imported_graph(g, index)
    {
        std::vector<element> row, loops;
        arc_list heads; // each with its place in `row`
        const auto read = [&](vertex_id tail, vertex_id head, const element& e)
        {
            if (directed || head > tail)
            {
                heads.emplace_back(head, static_cast<vertex_id>(row.size()));
                row.push_back(e);
            }
            else if (head == tail)
                loops.push_back(e);
        };
        this->read_rows(g, read,
            [&](vertex_id tail)
            {
                add_undirected_loops(tail, loops);
                std::sort(heads.begin(), heads.end());
                for (const auto& head : heads)
                    this->add(head.first, row[head.second]);
                this->m_arcs.close_row();
                row.clear();
                loops.clear();
                heads.clear();
            });
    }

    std::size_t size() const { return m_edges.size(); }
    const element& operator[](element_id id) const { return m_edges[id]; }

    // Each protected cycle becomes a vertex. Afterwards ids_of() is of no use.
    void contract(const flag_list& removable)
    {
        graph_part part = contracted(this->m_arcs, this->form(), removable);
        this->m_arcs = std::move(part.rows);
        m_edges = dfvs_detail::elements_of(*this, part.parent);
    }

    // In some types parallel edges compare equal. Each mention of those is of a
    // further one, for as long as there is one.
    template <class Range, if_holds<Range, element, true> = 0>
    element_list ids_of(const Range& set, const Graph& g) const
    {
        element_list ids;
        flag_list named(size());
        for (auto at = boost::begin(set); at != boost::end(set); ++at)
        {
            ids.push_back(id_of(*at, g, named, ids.empty() ? 0 : ids.back()));
            named[ids.back()] = 1;
        }
        return ids;
    }

    // For the caller's own edges, to which those of a successor_graph convert.
    template <class Range, if_holds<Range, element, false> = 0>
    element_list ids_of(const Range& set, const Graph&) const
    {
        table_for<item_in<Range>> table;
        for (element_id id = 0; id < size(); ++id)
            refuse_if(!table.add(m_edges[id], id),
                "dfvs: edges are alike, so a set must hold their descriptors");
        element_list ids;
        for (auto at = boost::begin(set); at != boost::end(set); ++at)
            ids.push_back(known(table.find(*at)));
        return ids;
    }

private:
    static constexpr bool directed = has_directions<Graph>::value;

    // Searches only the edges that are parallel to e, from `previous` on if
    // that is one, since a set is often in order.
    element_id id_of(const element& e, const Graph& g, const flag_list& named,
        element_id previous) const
    {
        vertex_id tail = this->numbering().id_of(source(e, g));
        vertex_id head = this->numbering().id_of(target(e, g));
        if (!directed && head < tail)
            std::swap(tail, head);
        const adjacency& rows = this->m_arcs;
        const element_id first = rows.first_arc(tail, head),
                         last = rows.first_arc(tail, head + 1);
        element_id found = no_vertex;
        const auto is_settled
            = [&] { return found != no_vertex && !named[found]; };
        element_id id = previous - 1;
        for (element_id i = first; i < last && !is_settled(); ++i)
        {
            id = id + 1 >= first && id + 1 < last ? id + 1 : first;
            found = m_edges[id] == e ? id : found;
        }

        // In some types an edge differs from itself as seen from its other end.
        id = first;
        if (found == no_vertex && !directed && head != tail)
            this->for_each_out_edge(g, head,
                [&](vertex_id end, const element& other)
                {
                    if (end == tail && !is_settled() && other == e)
                        found = id;
                    id += end == tail ? 1 : 0;
                });
        return known(found);
    }

    void add(vertex_id head, const element& e)
    {
        check_graph_volume(
            this->numbering().size() + (directed ? 1 : 2) * (size() + 1));
        this->m_arcs.push(head);
        m_edges.push_back(e);
    }

    // Some types list a self-loop once, and some twice: as a rule in a row,
    // which spares the search.
    void add_undirected_loops(vertex_id v, const std::vector<element>& loops)
    {
        const auto first = static_cast<std::ptrdiff_t>(size());
        for (std::size_t i = 0; i < loops.size(); ++i)
            if (i + 1 < loops.size() && loops[i] == loops[i + 1])
                add(v, loops[i++]);
            else if (std::find(m_edges.begin() + first, m_edges.end(), loops[i])
                == m_edges.end())
                add(v, loops[i]);
    }

    std::vector<element> m_edges;
};

// What a function removes. An object of such a type may hold further maps of
// the caller's, and `check` further requirements.
template <template <class, class> class Import, bool AreVertices>
struct plain_elements
{
    using are_vertices = mp11::mp_bool<AreVertices>;
    template <class Graph>
    using check = std::true_type;

    template <class Graph, class IndexMap>
    Import<Graph, IndexMap> read(const Graph& g, IndexMap index) const
    {
        return {g, index};
    }
};

using vertex_elements = plain_elements<vertex_import, true>;
using arc_elements = plain_elements<arc_import, false>;

template <class Elements>
struct only_directed : Elements
{
    template <class Graph>
    using check = check_directed<Graph>;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_IMPORTED_GRAPH_HPP
