// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Reductions that look around one vertex of an undirected graph. Each rests on
// a swap that turns any feedback set into one that obeys it, at no more cost.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_LOCAL_RULES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_LOCAL_RULES_HPP

#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/undirected/rules/undirected_reduction.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A vertex with one edge is on no cycle. One with two is needless if a
// neighbour, which is on all its cycles, costs no more.
template <class State>
bool reduce_thin_vertex(State& s, vertex_id v)
{
    BOOST_ASSERT(s.alive(v));
    if (s.degree(v) > 2)
        return false;
    if (s.degree(v) < 2)
        s.discard(v);
    else if ((std::min)(s.cost(s[v][0].head), s.cost(s[v][1].head))
        <= s.cost(v))
        s.bypass(v);
    else
        return false;
    return true;
}

// A third edge between two vertices closes no new cycle, and a second one to a
// protected vertex forces the other end out.
template <class State>
class multiple_edge_rule
{
public:
    explicit multiple_edge_rule(std::size_t size)
        : m_once(size)
        , m_twice(size)
    {
    }

    bool operator()(State& s, vertex_id v)
    {
        // The other end sees the same edges, and a protected row can be long.
        if (!s.removable(v))
            return false;
        m_once.clear();
        m_twice.clear();
        const vertex_id degree = s.degree(v);
        s.budget.spend(degree);
        for (vertex_id i = degree; i-- > 0;)
        {
            const vertex_id w = s[v][i].head;
            if (m_once.insert(w))
                continue;
            if (!s.removable(w))
            {
                s.remove(v);
                return true;
            }
            if (!m_twice.insert(w))
                s.erase_edge(v, i);
        }
        return s.degree(v) != degree;
    }

private:
    vertex_marks m_once, m_twice;
};

// Keeps v if its neighbours, but for one, are a clique and cost no more than v.
// A forest holds at most two of the clique, and v can replace the one that is
// nearer to the odd neighbour.
template <class State>
class near_clique_rule
{
public:
    explicit near_clique_rule(std::size_t size)
        : m_around(size)
        , m_seen(size)
    {
    }

    bool operator()(State& s, vertex_id v)
    {
        vertex_id odd = no_vertex;
        if (!s.removable(v) || !mark_neighbours(s, v, odd))
            return false;

        // Every missing edge must end at the odd neighbour.
        vertex_id missing_ends = 0, most = 0;
        for (const auto& e : s[v])
        {
            const vertex_id missing
                = e.head == odd ? 0 : count_missing(s, v, e.head, odd);
            if (missing != 0 && (odd != no_vertex || (missing > 1 && most > 1)))
                return false;
            missing_ends += missing;
            most = (std::max)(most, missing);
        }
        if (missing_ends != 2 * most)
            return false;
        s.keep(v);
        return true;
    }

private:
    // Fails on a double edge, or if two neighbours cannot be in the clique.
    bool mark_neighbours(State& s, vertex_id v, vertex_id& odd)
    {
        m_around.clear();
        s.budget.spend(s.degree(v));
        for (const auto& e : s[v])
        {
            const bool unfit = s.cost(e.head) > s.cost(v)
                || s.degree(e.head) + 1 < s.degree(v);
            if (!m_around.insert(e.head)
                || (unfit && std::exchange(odd, e.head) != no_vertex))
                return false;
        }
        return true;
    }

    // The neighbours of v, other than `odd`, that w is not joined to.
    vertex_id count_missing(State& s, vertex_id v, vertex_id w, vertex_id odd)
    {
        BOOST_ASSERT(m_around[w] && w != odd);
        vertex_id missing = s.degree(v) - (odd == no_vertex ? 1 : 2);
        m_seen.clear();
        s.budget.spend(s.degree(w));
        for (const auto& e : s[w])
            if (m_around[e.head] && e.head != odd && m_seen.insert(e.head))
                --missing;
        return missing;
    }

    vertex_marks m_around, m_seen;
};

// Two vertices are rivals if they close a cycle with protected vertices alone,
// so that a forest cannot hold both. This removes u if a rival that costs no
// less could always take its place in the forest.
template <class State>
class rival_rule
{
public:
    explicit rival_rule(std::size_t size)
        : m_adjacent(size)
        , m_reached(size)
        , m_rival(size)
        , m_seen(size)
    {
    }

    bool operator()(State& s, vertex_id u)
    {
        if (!s.removable(u))
            return false;
        find_rivals(s, u);
        for (vertex_id v : m_rivals)
            if (s.removable(v) && s.cost(v) >= s.cost(u)
                && can_replace(s, v, u))
            {
                s.remove(u);
                return true;
            }
        return false;
    }

private:
    void find_rivals(State& s, vertex_id u)
    {
        m_adjacent.clear();
        m_reached.clear();
        m_rival.clear();
        m_rivals.clear();
        const auto reach = [&](vertex_id w)
        {
            if (w != u && !m_reached.insert(w) && m_rival.insert(w))
                m_rivals.push_back(w);
        };
        s.budget.spend(s.degree(u));
        for (const auto& e : s[u])
        {
            reach(e.head);
            if (!m_adjacent.insert(e.head) || s.removable(e.head))
                continue;
            s.budget.spend(s.degree(e.head));
            for (const auto& onward : s[e.head])
                reach(onward.head);
        }
    }

    // With u kept its rivals are gone. Then v must have one edge left, or only
    // single edges to neighbours of u, which are in different trees without u.
    bool can_replace(State& s, vertex_id v, vertex_id u)
    {
        BOOST_ASSERT(m_rival[v]);
        vertex_id edges = 0;
        bool all_shared = true;
        m_seen.clear();
        for (const auto& e : s[v])
        {
            s.budget.spend(1);
            if (e.head == u || m_rival[e.head])
                continue;
            all_shared
                = all_shared && m_adjacent[e.head] && m_seen.insert(e.head);
            if (++edges > 1 && !all_shared)
                return false;
        }
        return true;
    }

    vertex_marks m_adjacent, m_reached, m_rival, m_seen;
    vertex_list m_rivals;
};

// The tree runs these rules too, at each node.
// For a graph of `size` vertices.
template <class Graph>
rule_table<undirected_reduction<Graph>> undirected_rules(std::size_t size)
{
    using state = undirected_reduction<Graph>;
    return {
        {"degree", rule_scope::cheap, reduce_thin_vertex<state>, {}},
        {"multiple_edges", rule_scope::costly, multiple_edge_rule<state>(size),
            {}},
        {"rivals", rule_scope::costly, rival_rule<state>(size), {}},
        {"cliques", rule_scope::costly, near_clique_rule<state>(size), {}},

    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_LOCAL_RULES_HPP
