// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Turns the x of a program into an order, and improves that by moving vertices.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_ROUNDING_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_ROUNDING_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/order_matrix.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_sets.hpp>
#include <boost/graph/dfvs/detail/search/annealing/order_annealer.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

#include <boost/graph/detail/d_ary_heap.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class order_rounding
{
public:
    explicit order_rounding(const arc_digraph& g)
        : m_graph(g)
    {
    }

    // If x is a feedback set, the set that is offered costs no more.
    void round(
        const linear_program& program, bounds& known, work_budget& budget)
    {
        const vertex_list rounded = follow(program, budget);
        const vertex_list improved = improve(rounded, known, budget);
        // The moves see large costs only roughly, so they can do harm.
        offer_order(m_graph,
            cost_of(rounded) < cost_of(improved) ? rounded : improved, known,
            budget);
        budget.spend(4 * work_type{m_graph.arc_count()});
    }

private:
    using load_type = std::uint64_t;

    // What an arc that x does not remove at all holds its head back by.
    static constexpr load_type whole = 1U << 10U;

    cost_type cost_of(const vertex_list& order) const
    {
        const vertex_list position = positions_in(order, m_graph.size());
        cost_type cost = 0;
        for (element_id arc = 0; arc < m_graph.arc_count(); ++arc)
            if (position[m_graph.tail(arc)] > position[m_graph.head(arc)])
                cost = joint_cost(cost, m_graph.cost(arc));
        return cost;
    }

    // A topological sort that never waits: the next vertex is the one that the
    // arcs from unplaced vertices hold back least.
    vertex_list follow(const linear_program& program, work_budget& budget) const
    {
        std::vector<std::uint16_t> holds(m_graph.arc_count(), whole);
        for (const program_column& column : program.columns)
            holds[column.name]
                = static_cast<std::uint16_t>(whole * (1 - column.x));
        for (element_id arc : program.ones())
            holds[arc] = 0;
        const auto hold = [&](element_id arc) -> load_type {
            return m_graph.removable(arc) ? holds[arc]
                                          : whole * m_graph.arc_count();
        };

        std::vector<load_type> loads(m_graph.size());
        for (element_id arc = 0; arc < m_graph.arc_count(); ++arc)
            loads[m_graph.head(arc)] += hold(arc);
        std::vector<std::size_t> places(m_graph.size());
        const typed_identity_property_map<vertex_id> index;
        const auto load_map = make_iterator_property_map(loads.data(), index);
        const auto place_map = make_iterator_property_map(places.data(), index);
        d_ary_heap_indirect<vertex_id, 4, std::decay_t<decltype(place_map)>,
            std::decay_t<decltype(load_map)>>
            waiting(load_map, place_map);
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            waiting.push(v);

        vertex_list order;
        const adjacency& out = m_graph.out();
        while (!waiting.empty())
        {
            const vertex_id v = waiting.top();
            waiting.pop();
            order.push_back(v);
            for (element_id arc : out.arcs_of(v))
                if (waiting.contains(out.head(arc)))
                {
                    loads[out.head(arc)] -= hold(arc);
                    waiting.update(out.head(arc));
                }
        }
        budget.spend(60 * work_type{m_graph.size()}
            + 10 * work_type{m_graph.arc_count()});
        return order;
    }

    vertex_list improve(
        vertex_list order, const bounds& known, work_budget& budget)
    {
        if (is_dense(m_graph))
        {
            if (!m_matrix)
                m_matrix = std::make_unique<order_matrix>(m_graph, known.upper);
            m_matrix->descend(order, m_random, budget);
            return order;
        }
        if (!m_lists)
            m_lists = std::make_unique<order_annealer>(m_graph, 0);
        m_lists->start_in_order(order);
        m_lists->descend(budget);
        return m_lists->order();
    }

    const arc_digraph& m_graph;
    std::unique_ptr<order_matrix> m_matrix;
    std::unique_ptr<order_annealer> m_lists;
    random_source m_random{0};
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_ROUNDING_HPP
