// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A split of the vertices' costs among cliques of edges. It starts as the
// greedy one, whose cliques are then regrouped into fewer, one weight at a
// time.
//
// All but one vertex of a clique are removed, so the split is a lower bound.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_PARTITION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_PARTITION_HPP

#include <boost/graph/dfvs/detail/vertex/cores/clique_regrouping.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/greedy_cliques.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class clique_partition
{
public:
    clique_partition(
        const mixed_graph& g, random_source& random, work_budget& budget)
        : m_regrouping(g.edges, random)
        , m_marks(g.size())
    {
        greedy_cliques(g).for_each(budget,
            [this](cost_type weight, const vertex_list& clique)
            {
                BOOST_ASSERT(weight > 0 && weight != protected_cost);
                m_waiting.emplace_back(weight, m_greedy.size());
                m_greedy.add_row(clique);
                m_lower += weight * static_cast<cost_type>(clique.size() - 1);
            });
        std::sort(m_waiting.rbegin(), m_waiting.rend());
    }

    // Returns whether the cliques are final.
    bool advance(work_budget& budget)
    {
        for (;; start_layer())
        {
            const adjacency& layer = m_regrouping.cliques();
            const vertex_id before = layer.size();
            const bool is_done = m_regrouping.advance(budget);
            m_lower += m_layer_weight * (before - layer.size());
            if (!is_done)
                return false;
            for (vertex_id c = 0; c < layer.size(); ++c)
                settle(layer[c]);
            if (m_waiting.empty())
                return true;
        }
    }

    cost_type lower_bound() const { return m_lower; }

    // Calls f(weight, clique) for each final clique, which may be of one
    // vertex. The weights of a vertex's cliques add up to its cost.
    template <class Function>
    void for_each(Function f) const
    {
        for (vertex_id c = 0; c < m_final.size(); ++c)
            f(m_weights[c], m_final[c]);
    }

private:
    // Disjoint cliques of one weight can trade their vertices.
    void start_layer()
    {
        adjacency layer;
        m_marks.clear();
        for (m_layer_weight = m_waiting.back().first;
             !m_waiting.empty() && m_waiting.back().first == m_layer_weight;
             m_waiting.pop_back())
            if (!add_if_disjoint(m_greedy[m_waiting.back().second], layer))
                settle(m_greedy[m_waiting.back().second]);
        m_regrouping.start_from(std::move(layer));
    }

    void settle(vertex_span clique)
    {
        m_final.add_row(clique);
        m_weights.push_back(m_layer_weight);
    }

    bool add_if_disjoint(vertex_span clique, adjacency& layer)
    {
        if (algorithm::any_of(
                clique, [this](vertex_id v) { return m_marks[v]; }))
            return false;
        m_marks.insert_all(clique);
        layer.add_row(clique);
        return true;
    }

    adjacency m_greedy;
    // Weights with their greedy cliques. The last is regrouped next.
    std::vector<std::pair<cost_type, vertex_id>> m_waiting;
    clique_regrouping m_regrouping;
    cost_type m_layer_weight = 0;
    adjacency m_final;
    cost_list m_weights; // by final clique
    cost_type m_lower = 0;

    vertex_marks m_marks;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_PARTITION_HPP
