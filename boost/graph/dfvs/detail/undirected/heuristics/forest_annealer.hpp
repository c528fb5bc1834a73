// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing on the forest itself. A move lets one vertex in, and
// evicts the cheapest vertices that cut the cycles it closes, wherever on those
// cycles they are. It takes time in proportion to the depth of the trees.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_ANNEALER_HPP

#include <boost/graph/dfvs/detail/undirected/heuristics/flower_cut.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/forest_state.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class forest_annealer final : public annealer
{
public:
    forest_annealer(const Graph& g, std::uint64_t seed)
        : m_graph(g)
        , m_state(g, seed)
        , m_cut(g)
    {
        for (vertex_id v = 0; v < g.size(); ++v)
            m_costs.push_back(g.removable(v)
                    ? static_cast<double>(g.cost(v))
                    : std::numeric_limits<double>::infinity());
    }

    void start_from(const vertex_list& set) override { m_state.assign(set); }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        const double temperature = m_state.mean_cost()
            * temperature_between(hot, cold, hastened(cooled));
        while (!budget.exhausted() && !m_state.meets(known))
        {
            const vertex_id v = m_state.draw(budget);
            // A little noise picks one of the cheapest cuts at random.
            std::uint64_t bits = m_state.random();
            const double price = m_cut.price(v, m_state.removed, m_state.parent,
                [&](vertex_id w)
                {
                    bits = bits * multiplier + 1;
                    return m_costs[w]
                        * (1 - jitter * static_cast<double>(bits >> 40U));
                });
            budget.spend(work_per_move + 2 * m_graph.degree(v)
                + work_per_step * m_cut.size());
            if (price <= m_costs[v] + m_state.tolerance(temperature))
                admit(v, budget);
        }
        m_state.offer_to(known);
    }

private:
    // In mean costs. Above the first, sets are random; below the second, fixed.
    static constexpr double hot = 0.22, cold = 0.07;

    // Knuth's, for a linear congruential generator; 24 of its bits are used.
    static constexpr std::uint64_t multiplier = 6364136223846793005U;
    static constexpr double jitter = 1e-10;

    static constexpr work_type work_per_move = 40, work_per_step = 16;

    void admit(vertex_id v, work_budget& budget)
    {
        m_cut.for_each_member(
            [this](vertex_id w) { m_state.evict(w, [](vertex_id) {}); });
        vertex_list& parent = m_state.parent;
        for (vertex_id w : m_graph[v])
        {
            if (m_state.removed[w])
                continue;
            BOOST_ASSERT(w != v);
            // The tree of w is turned over to hang from v.
            for (vertex_id above = v; w != no_vertex;)
                w = std::exchange(parent[w], std::exchange(above, w));
        }
        // No neighbour was in the tree of another.
        BOOST_ASSERT(parent[v] == no_vertex);
        m_state.admit(v);
        budget.spend(work_per_move + work_per_step / 2 * m_cut.size());
    }

    const Graph& m_graph;
    forest_state<Graph> m_state;
    flower_cut<Graph> m_cut;
    std::vector<double> m_costs;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_ANNEALER_HPP
