// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Breadth-first searches that cost only what they visit, which one of Boost's
// does not. They serve many queries on a graph that has few cycles or none.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PATH_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PATH_SEARCH_HPP

#include <boost/graph/dfvs/detail/base/components.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Peels leaves off an undirected graph, and lets each keep only its edge to the
// rest. What cannot be peeled keeps its edges both ways.
inline adjacency pointing_inwards(const adjacency& g)
{
    vertex_list degree = g.in_degrees();
    local_ids peeled(g.size(),
        ids_where(g.size(), [&](vertex_id v) { return degree[v] < 2; }));
    for (std::size_t next = 0; next < peeled.members().size(); ++next)
        for (vertex_id w : g[peeled.members()[next]])
            if (--degree[w] < 2)
                peeled.insert(w);
    adjacency rows;
    for (vertex_id v = 0; v < g.size(); ++v)
        rows.add_row(g[v],
            [&](vertex_id w) { return peeled(w) < peeled(v) ? no_vertex : w; });
    return rows;
}

class path_search
{
public:
    path_search(adjacency g, bool is_directed)
        : m_rows(is_directed ? std::move(g) : pointing_inwards(g))
        , m_visits(m_rows.size())
    {
        if (is_directed)
            dfvs_detail::label_components(m_rows, m_component);
    }

    // With directions: a shortest path from a start to an end, or nothing.
    // `ends` is sorted.
    vertex_list between(const vertex_list& starts, const vertex_list& ends)
    {
        // Arcs never lead to a higher component, so lower ones are of no use.
        vertex_id lowest = no_vertex, end = no_vertex;
        for (vertex_id v : ends)
            lowest = (std::min)(lowest, m_component[v]);
        const auto reach = [&](vertex_id v, vertex_id parent)
        {
            if (end == no_vertex && m_component[v] >= lowest && visit(v, parent)
                && std::binary_search(ends.begin(), ends.end(), v))
                end = v;
        };
        restart();
        for (vertex_id v : starts)
            reach(v, v);
        for (std::size_t at = 0; at < m_queue.size() && end == no_vertex; ++at)
            for (vertex_id w : m_rows[m_queue[at]])
                reach(w, m_queue[at]);
        return end == no_vertex ? vertex_list() : path_to(end);
    }

    // Without directions: a shortest path between two entries of `ends`, or
    // nothing. Any path leads inwards from both its ends, so searches from all
    // of them meet on it, and none looks down into a tree.
    vertex_list joining(const vertex_list& ends)
    {
        restart();
        for (vertex_id v : ends)
            if (!visit(v, v))
                return {v};
        vertex_id shortest = no_vertex, left = no_vertex, right = no_vertex;
        for (std::size_t at = 0; at < m_queue.size(); ++at)
        {
            const vertex_id v = m_queue[at], further = m_visits[v].depth + 1;
            if (further >= shortest)
                break;
            for (vertex_id w : m_rows[v])
                if (!visit(w, v) && m_visits[w].start != m_visits[v].start
                    && further + m_visits[w].depth < shortest)
                {
                    shortest = further + m_visits[w].depth;
                    left = v;
                    right = w;
                }
        }
        if (shortest == no_vertex)
            return {};
        // The path leads from the earlier of its two entries.
        if (m_visits[left].start > m_visits[right].start)
            std::swap(left, right);
        vertex_list path = path_to(left);
        const vertex_list back = path_to(right);
        path.insert(path.end(), back.rbegin(), back.rend());
        return path;
    }

private:
    struct visit_record
    {
        vertex_id parent = no_vertex; // a start is its own
        vertex_id start = 0; // by its place in the queue
        vertex_id depth = 0;
    };

    void restart()
    {
        for (; !m_queue.empty(); m_queue.pop_back())
            m_visits[m_queue.back()].parent = no_vertex;
    }

    // Returns whether v is new.
    bool visit(vertex_id v, vertex_id parent)
    {
        if (m_visits[v].parent != no_vertex)
            return false;
        const visit_record& before = m_visits[parent];
        m_visits[v] = v == parent
            ? visit_record{v, static_cast<vertex_id>(m_queue.size()), 0}
            : visit_record{parent, before.start, before.depth + 1};
        m_queue.push_back(v);
        return true;
    }

    vertex_list path_to(vertex_id v) const
    {
        vertex_list path(m_visits[v].depth + 1);
        for (auto at = path.rbegin(); at != path.rend(); ++at)
            *at = std::exchange(v, m_visits[v].parent);
        return path;
    }

    adjacency m_rows;
    vertex_list m_component;
    std::vector<visit_record> m_visits;
    vertex_list m_queue;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PATH_SEARCH_HPP
