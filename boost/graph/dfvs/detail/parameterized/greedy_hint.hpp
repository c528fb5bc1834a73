// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A small feedback vertex set, quickly and without a guarantee.
//
// A random walk that keeps clear of dead ends returns most often to the
// vertices that many cycles share, however long those cycles are and whatever
// the degrees. So take the most visited vertex, and walk again.

#ifndef BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_GREEDY_HINT_HPP
#define BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_GREEDY_HINT_HPP

#include <boost/graph/dfvs/detail/control/random.hpp>
#include <boost/graph/dfvs/detail/parameterized/compression.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class cycle_walker
{
public:
    // No cycle of g may be wholly protected.
    cycle_walker(const unit_graph& g, search_context& spend)
        : m_graph(g)
        , m_spend(spend)
        , m_heads(g.arcs.arc_count())
        , m_degree(g.size())
        , m_visits(g.size())
        , m_gone(g.size())
    {
        spend(g.volume());
        for (vertex_id arc = 0; arc < m_heads.size(); ++arc)
            m_heads[arc] = g.arcs.head(arc);
        for (vertex_id v = 0; v < g.size(); ++v)
            m_degree[v] = g.arcs.degree(v);
    }

    // Removes a vertex and returns it, or no_vertex if no cycle is left.
    vertex_id remove_busiest()
    {
        walk();
        vertex_id busiest = no_vertex, most = 0;
        for (vertex_id v : m_walk)
        {
            const vertex_id visits = std::exchange(m_visits[v], 0);
            if (visits > most && m_graph.removable[v])
            {
                busiest = v;
                most = visits;
            }
        }
        m_walk.clear();
        if (busiest != no_vertex)
            m_gone[busiest] = 1;
        return busiest;
    }

private:
    static constexpr vertex_id enough_visits = 64;
    static constexpr std::size_t steps_per_vertex = 4;
    static constexpr std::size_t least_steps = 4096;

    void walk()
    {
        const std::size_t longest
            = steps_per_vertex * m_graph.size() + least_steps;
        while (m_walk.size() < longest)
        {
            m_spend(2);
            const vertex_id next = m_walk.empty()
                ? next_start()
                : random_successor(m_walk.back());
            if (next != no_vertex)
            {
                m_walk.push_back(next);
                if (++m_visits[next] >= enough_visits
                    && m_graph.removable[next])
                    return;
            }
            else if (m_walk.empty())
                return;
            else
            {
                m_gone[m_walk.back()] = 1;
                m_walk.pop_back();
            }
        }
    }

    vertex_id next_start()
    {
        while (m_start < m_graph.size() && m_gone[m_start])
            ++m_start;
        return m_start < m_graph.size() ? m_start : no_vertex;
    }

    // Forgets for good the successors that it finds gone.
    vertex_id random_successor(vertex_id v)
    {
        vertex_id* const row = m_heads.data() + m_graph.arcs.first_arc(v);
        for (vertex_id& degree = m_degree[v]; degree != 0;)
        {
            vertex_id& drawn = row[m_random.below(degree)];
            if (!m_gone[drawn])
                return drawn;
            drawn = row[--degree];
        }
        return no_vertex;
    }

    const unit_graph& m_graph;
    search_context& m_spend;
    vertex_list m_heads;
    vertex_list m_degree;
    vertex_list m_visits;
    flag_list m_gone; // removed, or on the way to no cycle
    vertex_list m_walk;
    vertex_id m_start = 0;
    random_source m_random{1};
};

// An inclusion-minimal feedback set, unless the walks take more than `most`
// vertices.
inline optional<vertex_list> greedy_hint(
    const unit_graph& g, std::size_t most, search_context& spend)
{
    vertex_list taken;
    cycle_walker walker(g, spend);
    for (vertex_id v; (v = walker.remove_busiest()) != no_vertex;)
    {
        if (taken.size() == most)
            return none;
        taken.push_back(v);
    }

    flag_list removed = flags_of(taken, g.size());
    vertex_list hint;
    for (vertex_id v : taken)
    {
        removed[v] = 0;
        if (!is_feedback_set(g, removed, spend))
        {
            removed[v] = 1;
            hint.push_back(v);
        }
    }
    return hint;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_GREEDY_HINT_HPP
