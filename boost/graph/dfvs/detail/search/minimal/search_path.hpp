// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path of a depth-first search that also knows which vertices lead back to
// it. That decides at once whether a step of the search would close a cycle.
//
// When a vertex joins the path, the unvisited vertices that reach it are
// marked, and they stay so until it leaves. A long path keeps most marks in
// place, so on the graphs measured a vertex is marked under ten times. In the
// worst case the work is quadratic, and callers limit it.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_SEARCH_PATH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_SEARCH_PATH_HPP

#include <boost/graph/dfvs/detail/base/bit_rows.hpp>
#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A longest path among the vertices of `order`, which is topological. A search
// that begins with it keeps its marks in place from the start.
inline vertex_list longest_path(const adjacency& g, const vertex_list& order)
{
    vertex_list height(g.size());
    const auto highest = [&](vertex_span vertices)
    {
        return std::max_element(vertices.begin(), vertices.end(),
            [&](vertex_id v, vertex_id w) { return height[v] < height[w]; });
    };
    for (auto v = order.rbegin(); v != order.rend(); ++v)
        height[*v] = 1 + (g[*v].empty() ? 0 : height[*highest(g[*v])]);
    vertex_list path;
    for (vertex_span next = span_of(order);
         !next.empty() && height[*highest(next)] != 0; next = g[path.back()])
        path.push_back(*highest(next));
    return path;
}

class search_path
{
public:
    enum class state : unsigned char
    {
        unvisited,
        absent, // not yet visited, and no way leads through it
        on_path,
        finished
    };

    // Marks travel along `in`. The search itself follows `out`.
    search_path(const adjacency& out, const adjacency& in, work_budget& budget)
        : m_out(out)
        , m_in(in)
        , m_budget(budget)
        , m_states(out.size(), state::unvisited)
        , m_unmarkable(1, out.size())
    {
    }

    state operator[](vertex_id v) const { return m_states[v]; }

    void set(vertex_id v, state value)
    {
        m_states[v] = value;
        set_markable(v, value == state::unvisited);
    }

    bool closes_cycle(vertex_id head) const
    {
        return m_states[head] == state::on_path
            || (m_states[head] == state::unvisited && !is_markable(head));
    }

    // Searches from the path, and then from each root in turn, for as long as
    // the budget lasts. It calls visit(root), and follow(arc) for each arc out
    // of the end of the path. Either may push() a vertex.
    template <class Visit, class Follow>
    void search(const vertex_list& roots, Visit visit, Follow follow)
    {
        for (std::size_t next = 0;
             (next < roots.size() || !m_path.empty()) && !m_budget.exhausted();)
        {
            if (m_path.empty())
            {
                visit(roots[next++]);
                continue;
            }
            m_budget.spend(4);
            step& last = m_path.back();
            if (last.arc == m_out.first_arc(last.vertex + 1))
                pop();
            else
                follow(last.arc++);
        }
    }

    void push(vertex_id v)
    {
        BOOST_ASSERT(
            m_states[v] == state::unvisited || m_states[v] == state::absent);
        set(v, state::on_path);
        std::size_t next = m_marked.size(), fetched = next;
        m_path.push_back({v, m_out.first_arc(v), static_cast<vertex_id>(next)});
        for (vertex_id w : m_out[v])
        {
            m_out.prefetch_bounds(w);
            m_in.prefetch_bounds(w);
            prefetch(&m_states[w]);
        }
        for (mark_tails(v); next < m_marked.size(); ++next)
        {
            for (;
                 fetched < (std::min)(m_marked.size(), next + rows_to_prefetch);
                 ++fetched)
                prefetch(m_in[m_marked[fetched]].begin());
            mark_tails(m_marked[next]);
        }
    }

    // Finishes the last vertex of the path.
    void pop()
    {
        BOOST_ASSERT(!m_path.empty());
        for (; m_marked.size() > m_path.back().marks_before;
             m_marked.pop_back())
            set_markable(m_marked.back(), true);
        m_states[m_path.back().vertex] = state::finished;
        m_path.pop_back();
    }

private:
    struct step
    {
        vertex_id vertex;
        vertex_id arc;
        vertex_id marks_before;
    };

    bool is_markable(vertex_id v) const { return !m_unmarkable[0].has(v); }

    void set_markable(vertex_id v, bool value)
    {
        value ? m_unmarkable[0].erase(v) : m_unmarkable[0].insert(v);
    }

    void mark_tails(vertex_id v)
    {
        m_budget.spend(8 + 2 * m_in.degree(v));
        for (vertex_id u : m_in[v])
            if (is_markable(u))
            {
                set_markable(u, false);
                m_marked.push_back(u);
                m_in.prefetch_bounds(u);
            }
    }

    const adjacency& m_out;
    const adjacency& m_in;
    work_budget& m_budget;
    std::vector<state> m_states;
    // Visited, absent or marked. One bit a vertex stays in the cache.
    bit_rows m_unmarkable;
    std::vector<step> m_path;
    vertex_list m_marked;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_SEARCH_PATH_HPP
