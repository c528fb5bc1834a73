// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds a short cycle through a given element, among those with cost left.
//
// A tree grows forwards and one backwards; they meet far sooner than either
// would come round alone. Boost's search cannot take turns with another, and
// its colours are too large to stay in the cache.
//
// `View` says what the elements of a graph are. It has these members:
//
//     out(), in()           the rows of the graph and of its reverse
//     element(backward, a)  what is paid to pass arc a of in() or out()
//     first(e), last(e)     where a cycle goes on from e, and comes back to it
//     elements_are_vertices

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_SEARCH_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <array>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class vertices_as_elements
{
public:
    static constexpr bool elements_are_vertices = true;

    explicit vertices_as_elements(const digraph& g)
        : m_graph(g)
    {
    }

    const adjacency& out() const { return m_graph.out(); }
    const adjacency& in() const { return m_graph.in(); }
    element_id element(bool backward, vertex_id arc) const
    {
        return (backward ? in() : out()).head(arc);
    }
    static vertex_id first(element_id v) { return v; }
    static vertex_id last(element_id v) { return v; }

private:
    const digraph& m_graph;
};

class arcs_as_elements
{
public:
    static constexpr bool elements_are_vertices = false;

    explicit arcs_as_elements(const arc_digraph& g)
        : m_graph(g)
        , m_in(g.out().transposed())
        , m_by_head(g.arcs_by_head())
    {
    }

    const adjacency& out() const { return m_graph.out(); }
    const adjacency& in() const { return m_in; }
    element_id element(bool backward, vertex_id arc) const
    {
        return backward ? m_by_head.head(arc) : arc;
    }
    vertex_id first(element_id arc) const { return m_graph.head(arc); }
    vertex_id last(element_id arc) const { return m_graph.tail(arc); }

private:
    const arc_digraph& m_graph;
    adjacency m_in;
    adjacency m_by_head; // the same entries as m_in, as arcs
};

enum class cycle_outcome
{
    found,
    none,
    cut_short
};

template <class View>
class cycle_search
{
public:
    template <class Graph>
    explicit cycle_search(const Graph& g)
        : m_view(g)
        , m_marks(g.size() / marks_per_word + 1)
        , m_closed_arcs(View::elements_are_vertices ? 0 : g.element_count())
    {
    }

    // No cycle passes a closed element.
    void set_closed(element_id e, bool closed)
    {
        if (View::elements_are_vertices)
            set_mark(e, closed ? closed_vertex : unseen);
        else
            m_closed_arcs[e] = closed;
    }

    // Gives up after looking at about `reach` arcs.
    cycle_outcome find(element_id root, work_type reach, work_budget& budget)
    {
        BOOST_ASSERT(View::elements_are_vertices ? mark_of(root) == unseen
                                                 : !m_closed_arcs[root]);
        m_cycle.assign(1, root);
        const vertex_id first = m_view.first(root), last = m_view.last(root);
        if (!View::elements_are_vertices && first == last)
            return cycle_outcome::found;
        plant(false, first);
        plant(true, last);
        const cycle_outcome outcome = grow(reach);
        for (const tree& t : m_trees)
        {
            for (const node& n : t.nodes)
                set_mark(n.vertex, unseen);
            budget.spend(16 + 4 * t.looks + 12 * t.next);
        }
        // In a signed graph, two nodes have the same element.
        if (!View::elements_are_vertices)
        {
            std::sort(m_cycle.begin(), m_cycle.end());
            m_cycle.erase(
                std::unique(m_cycle.begin(), m_cycle.end()), m_cycle.end());
        }
        return outcome;
    }

    // After `found`: its elements, in no order.
    const element_list& cycle() const { return m_cycle; }

private:
    // Two bits a vertex.
    enum mark : unsigned
    {
        unseen,
        in_forward_tree,
        in_backward_tree,
        closed_vertex
    };
    static constexpr unsigned marks_per_word = 16;

    struct node
    {
        vertex_id vertex;
        vertex_id parent; // a place in the tree
        element_id element;
    };

    struct tree
    {
        std::vector<node> nodes;
        vertex_id next = 0;
        work_type looks = 0;
    };

    unsigned mark_of(vertex_id v) const
    {
        return m_marks[v / marks_per_word] >> 2 * (v % marks_per_word) & 3U;
    }

    void set_mark(vertex_id v, unsigned value)
    {
        m_marks[v / marks_per_word] ^= (mark_of(v) ^ value)
            << 2 * (v % marks_per_word);
    }

    const adjacency& rows(bool backward) const
    {
        return backward ? m_view.in() : m_view.out();
    }

    // A root vertex ends up marked as the backward tree's.
    void plant(bool backward, vertex_id v)
    {
        tree& t = m_trees[backward];
        t.nodes.assign(1, {v, 0, 0});
        t.next = 0;
        t.looks = 0;
        set_mark(v, backward ? in_backward_tree : in_forward_tree);
    }

    cycle_outcome grow(work_type reach)
    {
        for (;;)
        {
            std::array<work_type, 2> looks{};
            for (bool backward : {false, true})
            {
                const tree& t = m_trees[backward];
                if (t.next == t.nodes.size())
                    return cycle_outcome::none;
                looks[backward]
                    = t.looks + rows(backward).degree(t.nodes[t.next].vertex);
            }
            // The tree that is cheaper to grow goes on, so a hub waits. A root
            // vertex is in both trees, and must be left before it is met.
            const bool backward = looks[1] < looks[0]
                && !(View::elements_are_vertices && m_trees[0].next == 0);
            if (looks[backward] > reach)
                return cycle_outcome::cut_short;
            m_trees[backward].looks = looks[backward];
            if (expand(backward))
                return cycle_outcome::found;
        }
    }

    // Returns whether the trees have met.
    bool expand(bool backward)
    {
        tree& own = m_trees[backward];
        const adjacency& arcs = rows(backward);
        const unsigned own_mark = backward ? in_backward_tree : in_forward_tree;
        const unsigned other_mark
            = backward ? in_forward_tree : in_backward_tree;
        if (own.next + rows_to_prefetch < own.nodes.size())
            prefetch(
                arcs[own.nodes[own.next + rows_to_prefetch].vertex].begin());

        const vertex_id parent = own.next++;
        const vertex_id v = own.nodes[parent].vertex;
        for (vertex_id arc : arcs.arcs_of(v))
        {
            const vertex_id w = arcs.head(arc);
            const unsigned seen = mark_of(w);
            if (seen == own_mark || seen == closed_vertex)
                continue;
            const element_id e = m_view.element(backward, arc);
            if (!View::elements_are_vertices && m_closed_arcs[e])
                continue;
            if (seen == other_mark)
            {
                if (!View::elements_are_vertices)
                    m_cycle.push_back(e);
                trace(own, v);
                trace(m_trees[!backward], w);
                return true;
            }
            set_mark(w, own_mark);
            own.nodes.push_back({w, parent, e});
            arcs.prefetch_bounds(w);
        }
        return false;
    }

    void trace(const tree& t, vertex_id from)
    {
        std::size_t at = 0;
        while (t.nodes[at].vertex != from)
            ++at;
        for (; at != 0; at = t.nodes[at].parent)
            m_cycle.push_back(t.nodes[at].element);
    }

    View m_view;
    std::vector<std::uint32_t> m_marks;
    std::vector<bool> m_closed_arcs;
    std::array<tree, 2> m_trees;
    element_list m_cycle;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_CYCLE_SEARCH_HPP
