// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Dijkstra's search, for the cut finders. The caller takes the nearest node and
// offers its successors, so it chooses the graph and when to stop.
//
// Boost's resets every vertex for each source, which makes the tree a fifth
// slower on 250,000 vertices. Here a search costs only what it visits.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_SHORTEST_PATHS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_SHORTEST_PATHS_HPP

#include <boost/graph/dfvs/detail/base/adjacency.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstring>
#include <functional>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class shortest_path_search
{
public:
    explicit shortest_path_search(std::size_t size = 0)
        : m_distance(size, float{unreached})
        , m_via(size)
    {
    }

    // Forgets the last search.
    void start(vertex_id source, float distance = 0)
    {
        for (; !m_reached.empty(); m_reached.pop_back())
            m_distance[m_reached.back()] = unreached;
        m_heap.clear();
        reach(source, distance, no_vertex);
    }

    // Returns whether this is the shortest path to `node` so far. `via` is the
    // caller's name for its last step.
    bool reach(vertex_id node, float distance, vertex_id via)
    {
        BOOST_ASSERT(node < m_distance.size() && distance >= 0);
        if (distance >= m_distance[node])
            return false;
        m_reached.push_back(node);
        m_distance[node] = distance;
        m_via[node] = via;
        m_heap.push_back(key_of(node));
        std::push_heap(m_heap.begin(), m_heap.end(), std::greater<>());
        return true;
    }

    // Settles the nearest node that is left, or returns no_vertex.
    vertex_id next()
    {
        while (!m_heap.empty())
        {
            std::pop_heap(m_heap.begin(), m_heap.end(), std::greater<>());
            const std::uint64_t key = m_heap.back();
            m_heap.pop_back();
            if (key == key_of(static_cast<vertex_id>(key)))
                return static_cast<vertex_id>(key);
        }
        return no_vertex;
    }

    bool is_reached(vertex_id node) const
    {
        return m_distance[node] != unreached;
    }

    // Huge for a node that is not reached.
    float distance(vertex_id node) const { return m_distance[node]; }

    vertex_id via(vertex_id node) const
    {
        BOOST_ASSERT(is_reached(node));
        return m_via[node];
    }

private:
    static constexpr float unreached = 1e30F;

    // Floats that are not negative sort as their bits do.
    std::uint64_t key_of(vertex_id node) const
    {
        std::uint32_t bits = 0;
        std::memcpy(&bits, &m_distance[node], sizeof bits);
        return std::uint64_t{bits} << 32U | node;
    }

    std::vector<float> m_distance;
    vertex_list m_via;
    vertex_list m_reached;
    std::vector<std::uint64_t> m_heap;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_SHORTEST_PATHS_HPP
