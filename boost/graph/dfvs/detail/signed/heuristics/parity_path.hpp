// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes a set of a large signed graph inclusion-minimal, in one depth-first
// search. It enters a removed vertex, and so restores it, unless that closes a
// negative cycle.
//
// As in search_path.hpp, the unvisited nodes that lead back to the search are
// marked. But positive cycles stay, so a vertex is *open* until its strong
// component is finished (Gabow, 2000). The search enters one node of each
// vertex, and each open node leads to the last one. A closed walk is negative
// if it comes back to the other node of a vertex, or passes an open vertex from
// which both parities lead on.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_PARITY_PATH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_PARITY_PATH_HPP

#include <boost/graph/dfvs/detail/base/cycles.hpp>
#include <boost/graph/dfvs/detail/search/minimal/search_path.hpp>
#include <boost/graph/dfvs/detail/signed/signed_digraph.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class parity_path
{
public:
    parity_path(
        const signed_digraph& g, flag_list& removed, work_budget& budget)
        : m_graph(g)
        , m_removed(removed)
        , m_budget(budget)
        , m_states(g.element_count(), state::unvisited)
        , m_unmarkable(1, g.size())
        , m_levels(g.size())
    {
    }

    // Returns the candidates that were not tried before the budget ran out.
    vertex_list restore(const vertex_list& candidates)
    {
        flag_list absent(m_graph.size());
        for (vertex_id v : members_of(m_removed))
        {
            finish(v);
            absent[literal_of(v)] = absent[negated(literal_of(v))] = 1;
        }
        // A root has no unvisited ancestors to mark if they all come before it.
        literal_list roots = topological_order(m_graph.out(), absent);
        const literal_list spine = longest_path(m_graph.out(), roots);
        for (vertex_id v : non_members_of(m_removed))
            roots.push_back(literal_of(v));
        for (vertex_id v : candidates)
        {
            m_states[v] = state::absent;
            roots.push_back(literal_of(v));
        }
        m_budget.spend(4 * m_graph.volume());

        for (literal node : spine)
            visit(node);
        const adjacency& out = m_graph.out();
        for (std::size_t next = 0;
             (next < roots.size() || !m_path.empty()) && !m_budget.exhausted();)
        {
            m_budget.spend(4);
            if (m_path.empty())
                visit(roots[next++]);
            else if (m_path.back().arc
                != out.first_arc(m_open[m_path.back().level - 1].node + 1))
                visit(out.head(m_path.back().arc++));
            else
                leave();
        }
        return those_of(candidates,
            [&](vertex_id v) { return m_states[v] == state::absent; });
    }

private:
    enum class state : unsigned char
    {
        unvisited,
        absent, // a candidate that has not been tried
        open,
        finished
    };

    // The open vertices are numbered from 1, in the order of the search.
    using level_type = vertex_id;

    // An open vertex, and what to go back to when it is finished.
    struct opening
    {
        literal node;
        vertex_id marks_before;
        level_type both_parities_before;
    };

    struct step
    {
        level_type level;
        vertex_id arc;
    };

    void visit(literal node)
    {
        const vertex_id v = variable_of(node);
        const auto level = static_cast<level_type>(m_open.size() + 1);
        if (m_states[v] == state::absent && closes_negative_cycle(node, level))
            m_states[v] = state::finished;
        if (m_states[v] == state::finished || m_states[v] == state::open)
            return;
        open(node, level);
        // A candidate may still lead back to itself.
        if (m_removed[v] && closes_negative_cycle(node, level))
            return finish_from(level);
        m_removed[v] = 0;
        m_path.push_back({level, m_graph.out().first_arc(node)});
        m_component_starts.push_back(level);
        for (const level_type low = lowest_level_from(node);
             m_component_starts.back() > low;)
            m_component_starts.pop_back();
    }

    void open(literal node, level_type level)
    {
        std::size_t next = m_marked.size();
        m_open.push_back({node, static_cast<vertex_id>(next), m_both_parities});
        if (!is_marked(node))
            mark(node, level);
        m_unmarkable[0].erase(negated(node));
        m_states[variable_of(node)] = state::open;
        const adjacency& in = m_graph.in();
        for (std::size_t fetched = next; next < m_marked.size(); ++next)
        {
            for (;
                 fetched < (std::min)(m_marked.size(), next + rows_to_prefetch);
                 ++fetched)
                prefetch(in[m_marked[fetched]].begin());
            m_budget.spend(8 + 2 * in.degree(m_marked[next]));
            for (literal tail : in[m_marked[next]])
                if (!m_unmarkable[0].has(tail))
                    reach(tail, level);
        }
    }

    void reach(literal node, level_type level)
    {
        if (!m_unmarkable[0].has(negated(node)))
            return mark(node, level);
        // What leads to such a level has both parities without a mark.
        if (m_levels[negated(node)] <= m_both_parities)
            return;
        if (m_states[variable_of(node)] == state::open)
            m_both_parities = m_levels[negated(node)];
        else
            mark(node, level);
    }

    void mark(literal node, level_type level)
    {
        m_unmarkable[0].insert(node);
        m_levels[node] = level;
        m_marked.push_back(node);
        m_graph.in().prefetch_bounds(node);
    }

    bool is_marked(literal node) const
    {
        const state now = m_states[variable_of(node)];
        return m_unmarkable[0].has(node)
            && (now == state::unvisited || now == state::open);
    }

    level_type lowest_level_from(literal node) const
    {
        level_type low = no_vertex;
        for (literal head : m_graph.out()[node])
            if (is_marked(head))
                low = (std::min)(low, m_levels[head]);
        return low;
    }

    bool closes_negative_cycle(literal node, level_type level) const
    {
        m_budget.spend(2 * m_graph.out().degree(node));
        for (literal head : m_graph.out()[node])
            if (is_marked(negated(head)))
                return true;
        const auto next = std::upper_bound(m_component_starts.begin(),
            m_component_starts.end(), m_both_parities);
        return lowest_level_from(node)
            < (next != m_component_starts.end() ? *next : level);
    }

    void leave()
    {
        const level_type level = m_path.back().level;
        m_path.pop_back();
        if (m_component_starts.back() != level)
            return;
        m_component_starts.pop_back();
        finish_from(level);
    }

    void finish_from(level_type level)
    {
        const opening first = m_open[level - 1];
        m_both_parities = first.both_parities_before;
        for (; m_marked.size() > first.marks_before; m_marked.pop_back())
            m_unmarkable[0].erase(m_marked.back());
        for (; m_open.size() >= level; m_open.pop_back())
            finish(variable_of(m_open.back().node));
    }

    void finish(vertex_id v)
    {
        m_states[v] = state::finished;
        m_unmarkable[0].insert(literal_of(v));
        m_unmarkable[0].insert(negated(literal_of(v)));
    }

    const signed_digraph& m_graph;
    flag_list& m_removed;
    work_budget& m_budget;
    std::vector<state> m_states;
    // Marked, absent or finished. One bit a node stays in the cache.
    bit_rows m_unmarkable;
    // For each marked node, the first open vertex that it leads to.
    std::vector<level_type> m_levels;
    literal_list m_marked;
    std::vector<opening> m_open;
    std::vector<level_type> m_component_starts;
    std::vector<step> m_path;
    // From the components up to that of this level, both parities lead on.
    level_type m_both_parities = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_PARITY_PATH_HPP
