// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lower bounds: cycles that share nothing removable each need a deletion.

#ifndef BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_CYCLE_PACKING_HPP
#define BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_CYCLE_PACKING_HPP

#include <boost/graph/dfvs/detail/parameterized/split_graph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Packs the cycles that one depth-first search runs into, up to `enough`. It is
// weak, but needs no hint and ends early where cycles abound.
template <class Removable>
std::size_t count_disjoint_cycles(const adjacency& g, Removable removable,
    std::size_t enough, search_context& spend)
{
    enum : unsigned char
    {
        fresh,
        on_path,
        spent
    };
    flag_list state(g.size(), fresh);
    std::vector<adjacency_arc> path; // each vertex with its next arc
    const auto enter = [&](vertex_id v)
    {
        state[v] = on_path;
        path.push_back({v, g.first_arc(v)});
    };

    std::size_t count = 0;
    for (vertex_id root = 0; root < g.size() && count < enough;)
    {
        spend(1);
        if (path.empty())
        {
            if (state[root] == fresh)
                enter(root);
            else
                ++root;
            continue;
        }
        adjacency_arc& top = path.back();
        if (top.index == g.first_arc(top.tail + 1))
        {
            state[top.tail] = spent;
            path.pop_back();
            continue;
        }
        const vertex_id head = g.head(top.index++);
        if (state[head] == fresh)
            enter(head);
        else if (state[head] == on_path)
        {
            ++count;
            for (; state[head] == on_path; path.pop_back())
                state[path.back().tail]
                    = removable(path.back().tail) ? spent : fresh;
        }
    }
    return count;
}

// Packs cycles through the hint vertices of a network, shortest first.
class short_cycle_packing
{
public:
    short_cycle_packing(network& net, search_context& spend)
        : m_net(net)
        , m_spend(spend)
        , m_color(net.arcs.size(), white_color)
        , m_reached_by(net.arcs.size())
    {
    }

    // Counts up to `enough`, and leaves the network as it was.
    std::size_t count(const hint_list& hint, std::size_t enough)
    {
        // Cycles only get longer, so an old length is a lower bound.
        m_waiting.clear();
        for (std::size_t i = hint.size(); i-- > 0;)
            m_waiting.emplace_back(0, i);
        m_used.clear();
        std::size_t packed = 0;
        while (packed < enough && !m_waiting.empty())
        {
            auto next = m_waiting.back();
            m_waiting.pop_back();
            const std::size_t before = m_used.size();
            if (!trace_shortest_cycle(hint[next.second]))
                continue;
            next.first = m_used.size() - before;
            if (next.first == 0)
                packed = enough;
            else if (m_waiting.empty() || next.first <= m_waiting.back().first)
            {
                ++packed;
                m_net.assign(m_used, capacity::none);
            }
            else
                m_used.resize(before);
            m_waiting.insert(std::lower_bound(m_waiting.begin(),
                                 m_waiting.end(), next, std::greater<>()),
                next);
        }
        m_net.assign(m_used, capacity::unit);
        return packed;
    }

private:
    // Looks empty once the goal has been reached, which ends the search.
    struct goal_queue : visit_queue
    {
        const default_color_type* goal = nullptr;

        bool empty() const
        {
            return *goal != white_color || visit_queue::empty();
        }
    };

    // Appends the cycle's unit arcs to m_used.
    bool trace_shortest_cycle(const expanded_vertex& w)
    {
        m_queue.clear();
        m_queue.goal = &m_color[w.minus];
        boost::breadth_first_visit(remaining_arcs(m_net), w.plus, m_queue,
            make_bfs_visitor(
                record_edge_predecessors(m_reached_by.data(), on_tree_edge())),
            m_color.data());
        const bool found = *m_queue.goal != white_color;
        work_type work = 0;
        for (vertex_id v : m_queue.seen)
        {
            m_color[v] = white_color;
            work += m_net.arcs.degree(v) + 1;
        }
        m_spend(work);
        for (vertex_id v = w.minus; found && v != w.plus;
             v = m_reached_by[v].tail)
            if (m_net.capacities[m_reached_by[v].index] == capacity::unit)
                m_used.push_back(m_reached_by[v].index);
        return found;
    }

    network& m_net;
    search_context& m_spend;
    std::vector<default_color_type> m_color;
    std::vector<adjacency_arc> m_reached_by;
    goal_queue m_queue;
    arc_id_list m_used;
    std::vector<std::pair<std::size_t, std::size_t>> m_waiting; // length, place
};

// Counts up to `enough`.
inline std::size_t count_short_cycles(const unit_graph& g,
    const vertex_list& hint, std::size_t enough, search_context& spend)
{
    split_graph split(g, hint, spend);
    return short_cycle_packing(split.net, spend).count(split.hint, enough);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_CYCLE_PACKING_HPP
