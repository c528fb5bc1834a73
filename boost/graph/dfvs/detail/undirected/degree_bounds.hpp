// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lower bounds from the fact that a forest has fewer edges than vertices.
//
// Removing a vertex of degree d lowers a graph's edges less its vertices by at
// most d - 1. So in any subgraph with a cycle, those d - 1 of a feedback set
// add up to more than that surplus.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_DEGREE_BOUNDS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_DEGREE_BOUNDS_HPP

#include <boost/graph/dfvs/detail/base/fixed_point.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/shrinking_core.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

inline fixed_point overpayment(fixed_point paid, cost_type cost)
{
    const fixed_point excess = paid - fixed_point::of_cost(cost);
    return excess.negative() || cost == protected_cost ? fixed_point() : excess;
}

// The cheapest way to cover the surplus of a graph with fractions of vertices.
// That is a program of one row, and its dual is the last price paid. As in
// dual_bound(), any other price would give a true bound too.
template <class Graph>
cost_type degree_bound(const Graph& g)
{
    const auto price = [&](vertex_id v)
    { return static_cast<double>(g.cost(v)) / (g.degree(v) - 1); };
    const auto helps
        = [&](vertex_id v) { return g.removable(v) && g.degree(v) > 1; };
    const vertex_list offers = sorted_by(ids_where(g.size(), helps), price);

    const std::int64_t demand = std::int64_t{g.edge_count()} + 1 - g.size();
    std::int64_t left = demand;
    fixed_point dual;
    for (std::size_t i = 0; i < offers.size() && left > 0; ++i)
    {
        left -= g.degree(offers[i]) - 1;
        dual = fixed_point::close_to(price(offers[i]));
    }
    fixed_point bound = dual.times(demand);
    for (vertex_id v : offers)
        bound -= overpayment(dual.times(g.degree(v) - 1), g.cost(v));
    return bound.rounded_up();
}

// It suits graphs whose degrees and costs are even.
template <class Graph>
void raise_by_degrees(const Graph& g, bounds& known, work_budget& budget)
{
    known.raise_lower(dfvs_detail::degree_bound(g));
    budget.spend(g.volume());
}

// The local ratio method of Bafna, Berman and Fujito (1999), for its bound.
// Every vertex pays d - 1 for each unit of time, which earns the surplus and
// one, and leaves the graph before it has paid more than its cost. If rounding
// lets it pay more, that is taken off the bound.
template <class Graph>
class local_ratio_engine final : public engine
{
public:
    explicit local_ratio_engine(const Graph& g)
        : m_graph(g)
        , m_core(g)
        , m_paid(g.size())
    {
    }

    engine_progress progress() const override { return {m_earned.estimate()}; }

    bool has_work_for(std::size_t worker) override
    {
        return worker == 0 && !m_done;
    }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        const auto funds = [this](vertex_id v)
        { return static_cast<double>(m_graph.cost(v)) - m_paid[v].estimate(); };
        while (!budget.exhausted())
        {
            const vertex_id v = m_core.cheapest(funds);
            m_done = v == no_vertex;
            if (m_done)
                break;
            const fixed_point next = fixed_point::close_to(m_core.level());
            BOOST_ASSERT(!(next - m_now).negative());
            m_earned += (next - std::exchange(m_now, next))
                            .times(m_core.surplus() + 1);
            m_paid[v] = paid_by(v);
            m_core.erase(v,
                [this](vertex_id w)
                {
                    if (m_core.degree(w) > 1)
                        m_paid[w] += m_now;
                });
            budget.spend(work_per_edge * m_graph.degree(v));
        }
        fixed_point bound = m_earned;
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            bound -= overpayment(paid_by(v), m_graph.cost(v));
        known.raise_lower(bound.rounded_up());
    }

private:
    static constexpr work_type work_per_edge = 20;

    fixed_point paid_by(vertex_id v) const
    {
        return m_paid[v] + m_now.times((std::max)(m_core.degree(v) - 1, 0));
    }

    const Graph& m_graph;
    shrinking_core<Graph> m_core;
    // By time t, a vertex has paid t * (d - 1), and this for its lost edges.
    std::vector<fixed_point> m_paid;
    fixed_point m_now;
    fixed_point m_earned;
    bool m_done = false;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_DEGREE_BOUNDS_HPP
