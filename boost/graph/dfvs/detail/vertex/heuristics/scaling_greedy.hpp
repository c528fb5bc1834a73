// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A good feedback vertex set in about linear time, for graphs of any size.
//
// Scale the adjacency matrix, with a loop added at every vertex, until it is
// doubly stochastic (Sinkhorn). A vertex's loop then estimates the share of the
// unions of disjoint cycles that avoid it (Shook and Beichl, 2014).
//
// Each round is one sweep of the scaling. It takes a batch of the vertices with
// the lightest loops, and peels off the sources and sinks that this leaves. All
// of that reads memory in a way that can be foreseen, which decides the speed
// on a graph that is larger than the cache.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_SCALING_GREEDY_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_SCALING_GREEDY_HPP

#include <boost/graph/dfvs/detail/base/bounds.hpp>
#include <boost/graph/dfvs/detail/base/digraph.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_by_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class scaling_greedy
{
public:
    // `g` must have a feedback set.
    explicit scaling_greedy(const digraph& g)
        : m_graph(g)
        , m_degrees(g.size())
        , m_columns(g.size())
        , m_removed(g.size())
        , m_open(consecutive_ids(g.size()))
    {
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            m_degrees[v] = {g.in().degree(v), g.out().degree(v)};
            if (g.has_arc(v, v))
                take(v);
            else if (!is_open(v))
                m_leaving.push_back(v);
        }
    }

    // Not yet minimal. Each round takes one in `fineness` of the vertices.
    flag_list run(std::size_t fineness, work_budget& budget)
    {
        peel();
        // The first scales start from nothing.
        sweep();
        for (; !m_open.empty(); peel())
        {
            budget.spend(work_per_open_vertex * m_open.size());
            if (budget.stopped())
                return m_graph.removable_flags();
            sweep();
            take_lightest_loops(fineness);
        }
        return std::move(m_removed);
    }

private:
    // Scales are clamped, since they drift apart without limit where the graph
    // is not strongly connected.
    static constexpr float largest_scale = 1e15F;
    static constexpr work_type work_per_open_vertex = 20;

    // Of the arcs whose other end has not left yet.
    struct degrees
    {
        vertex_id in;
        vertex_id out;
    };

    // Together, so that an arc costs one cache miss in a sweep.
    struct column
    {
        float scale = 1;
        float sum = 0;
    };

    bool is_open(vertex_id v) const
    {
        return m_degrees[v].in != 0 && m_degrees[v].out != 0;
    }

    void take(vertex_id v)
    {
        BOOST_ASSERT(m_graph.removable(v) && !m_removed[v]);
        m_removed[v] = 1;
        m_degrees[v] = {0, 0};
        m_leaving.push_back(v);
    }

    // By the product of cost and loop weight, and at least one.
    void take_lightest_loops(std::size_t fineness)
    {
        std::vector<std::pair<float, vertex_id>> ranked;
        ranked.reserve(m_open.size());
        for (std::size_t i = 0; i < m_open.size(); ++i)
            if (m_graph.removable(m_open[i]))
                ranked.emplace_back(
                    m_loops[i] * static_cast<float>(m_graph.cost(m_open[i])),
                    m_open[i]);
        // Or a cycle would be wholly protected.
        BOOST_ASSERT(!ranked.empty());
        const auto last = ranked.begin()
            + static_cast<std::ptrdiff_t>((ranked.size() - 1) / fineness);
        std::nth_element(ranked.begin(), last, ranked.end());
        for (auto at = ranked.begin(); at <= last; ++at)
            take(at->second);
    }

    void peel()
    {
        vertex_list heads, tails;
        while (!m_leaving.empty())
        {
            heads.clear();
            tails.clear();
            for (std::size_t i = 0; i < m_leaving.size(); ++i)
            {
                m_graph.out().prefetch_rows(m_leaving, i);
                m_graph.in().prefetch_rows(m_leaving, i);
                const vertex_id v = m_leaving[i];
                m_columns[v].scale = 0;
                if (m_removed[v] || m_degrees[v].out != 0)
                    heads.insert(heads.end(), m_graph.out(v).begin(),
                        m_graph.out(v).end());
                if (m_removed[v] || m_degrees[v].in != 0)
                    tails.insert(tails.end(), m_graph.in(v).begin(),
                        m_graph.in(v).end());
            }
            m_leaving.clear();
            lower(heads, &degrees::in);
            lower(tails, &degrees::out);
        }
        remove_erase_if(m_open, [this](vertex_id v) { return !is_open(v); });
    }

    void lower(const vertex_list& ends, vertex_id degrees::*side)
    {
        for (std::size_t i = 0; i < ends.size(); ++i)
        {
            if (i + 2 * rows_to_prefetch < ends.size())
                prefetch(&m_degrees[ends[i + 2 * rows_to_prefetch]]);
            if (is_open(ends[i]) && --(m_degrees[ends[i]].*side) == 0)
                m_leaving.push_back(ends[i]);
        }
    }

    // Leaves in m_loops the weight of the added loop at each open vertex.
    void sweep()
    {
        m_loops.resize(m_open.size());
        for (std::size_t i = 0; i < m_open.size(); ++i)
        {
            if (i + rows_to_prefetch < m_open.size())
                for (vertex_id w : m_graph.out(m_open[i + rows_to_prefetch]))
                    prefetch(&m_columns[w]);
            const vertex_id v = m_open[i];
            float sum = m_columns[v].scale;
            for (vertex_id w : m_graph.out(v))
                sum += m_columns[w].scale;
            const float row_scale = m_loops[i] = 1 / sum;
            m_columns[v].sum += row_scale;
            for (vertex_id w : m_graph.out(v))
                m_columns[w].sum += row_scale;
        }
        for (std::size_t i = 0; i < m_open.size(); ++i)
        {
            column& c = m_columns[m_open[i]];
            c = {(std::min)(
                     (std::max)(1 / c.sum, 1 / largest_scale), +largest_scale),
                0};
            m_loops[i] *= c.scale;
        }
    }

    const digraph& m_graph;
    std::vector<degrees> m_degrees;
    std::vector<column> m_columns;
    flag_list m_removed;
    vertex_list m_open; // still with arcs in and out
    vertex_list m_leaving;
    std::vector<float> m_loops; // by place in m_open
};

// The quick set, which is inclusion-minimal.
template <class Graph>
if_graph_is<Graph, digraph, flag_list> first_set_of(
    const Graph& g, work_budget& budget)
{
    // Twice as many rounds make the set only 1% to 2% smaller.
    const std::size_t fineness = 32;
    return dfvs_detail::finish_first_set(
        g, scaling_greedy(g).run(fineness, budget), g.volume(), budget);
}

// The quick set again, in many more rounds.
template <class Graph>
void offer_fine_set(const Graph& g, bounds& known, work_budget& budget)
{
    const std::size_t fineness = 200;
    const vertex_list set = members_of(dfvs_detail::finish_first_set(
        g, scaling_greedy(g).run(fineness, budget), g.volume(), budget));
    known.offer(set, g.cost(set));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_SCALING_GREEDY_HPP
