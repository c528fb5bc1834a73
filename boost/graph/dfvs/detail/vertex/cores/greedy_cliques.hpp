// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Splits the vertices' costs among cliques of edges, greedily and from the
// vertices of least degree.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_GREEDY_CLIQUES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_GREEDY_CLIQUES_HPP

#include <boost/graph/dfvs/detail/base/mixed_graph.hpp>
#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <functional>
#include <queue>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class greedy_cliques
{
public:
    explicit greedy_cliques(const mixed_graph& g)
        : m_graph(g)
        , m_left(g.size())
        , m_degree(g.size())
        , m_marks(g.size())
    {
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            m_left[v] = g.removable(v) ? g.costs[v] : 0;
            m_degree[v] = g.edges.degree(v);
            push(v);
        }
    }

    // Calls f(weight, clique) for each clique, which may be of one vertex. The
    // weights of a vertex's cliques add up to its cost. Call it once.
    template <class Function>
    void for_each(work_budget& budget, Function f)
    {
        vertex_list clique;
        while (!m_heap.empty() && !budget.stopped())
        {
            clique.assign(1, static_cast<vertex_id>(m_heap.top()));
            m_heap.pop();
            if (m_left[clique[0]] != 0)
                grow(clique, budget);
            if (clique.size() > 1)
                f(charge(clique), clique);
        }
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            if (m_left[v] != 0)
                f(m_left[v], vertex_list(1, v));
    }

private:
    void push(vertex_id v)
    {
        m_heap.push(std::uint64_t{m_degree[v]} << 32U | v);
    }

    void grow(vertex_list& clique, work_budget& budget)
    {
        BOOST_ASSERT(clique.size() == 1 && m_left[clique[0]] > 0);
        vertex_list candidates = those_of(m_graph.edges[clique[0]],
            [this](vertex_id w) { return m_left[w] > 0; });
        while (!candidates.empty())
        {
            clique.push_back(
                *std::min_element(candidates.begin(), candidates.end(),
                    [this](vertex_id a, vertex_id b)
                    { return m_degree[a] < m_degree[b]; }));
            m_marks.assign(m_graph.edges[clique.back()]);
            budget.spend(
                m_graph.edges.degree(clique.back()) + candidates.size());
            remove_erase_if(
                candidates, [this](vertex_id w) { return !m_marks[w]; });
        }
    }

    cost_type charge(const vertex_list& clique)
    {
        cost_type least = protected_cost;
        for (vertex_id v : clique)
            least = (std::min)(least, m_left[v]);
        for (vertex_id v : clique)
        {
            if ((m_left[v] -= least) > 0)
                push(v);
            else
                for (vertex_id w : m_graph.edges[v])
                {
                    BOOST_ASSERT(m_degree[w] != 0);
                    --m_degree[w];
                    if (m_left[w] > 0)
                        push(w);
                }
        }
        return least;
    }

    const mixed_graph& m_graph;
    cost_list m_left; // by vertex: the cost that no clique has taken
    vertex_list m_degree; // among the vertices with cost left
    // Degrees, with vertices in the low halves.
    std::priority_queue<std::uint64_t, std::vector<std::uint64_t>,
        std::greater<>>
        m_heap;
    vertex_marks m_marks;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_GREEDY_CLIQUES_HPP
