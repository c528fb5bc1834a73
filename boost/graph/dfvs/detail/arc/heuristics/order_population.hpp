// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A memetic search over the orders of a dense graph.
//
// Children take parts of two orders, and descend to a local optimum. Survivors
// must keep a distance from one another, which shrinks to nothing as the search
// cools (Lugo, Segura and Miranda, 2022).

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_POPULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_POPULATION_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/order_crossover.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_matrix.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_sets.hpp>
#include <boost/graph/dfvs/detail/base/earliest_order.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class order_population final : public annealer
{
public:
    // No good set holds an arc that costs `useless` or more.
    order_population(
        const arc_digraph& g, cost_type useless, std::uint64_t seed)
        : m_graph(g)
        , m_matrix(g, useless)
        , m_protected(without_arcs(g.out(), g.removable_flags()))
        , m_random(seed)
    {
    }

    void start_from(const vertex_list& set) override
    {
        m_members.clear();
        m_parents = 0;
        m_start = order_without_arcs(
            m_graph.out(), flags_of(set, m_graph.arc_count()));
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        while (!budget.exhausted())
        {
            if (m_parents == 0)
                add_initial(cooled, budget);
            else if (m_members.size() < 2 * m_parents)
                add_child(budget);
            else
                select_survivors(m_first_distance * (1 - cooled), budget);
        }
        if (!m_unoffered.empty())
            offer_order(m_graph, std::exchange(m_unoffered, {}), known, budget);
    }

private:
    // Initial members are added until their number times the share of the
    // search that they took reaches this. So the size grows with the root of
    // the work.
    static constexpr double initial_effort = 0.4;
    static constexpr std::size_t least_size = 4;
    static constexpr std::size_t largest_size = 200;

    // The distance that survivors keep at first, as a share of the initial one.
    static constexpr double first_spacing = 0.6;

    struct member : placed_order
    {
        std::int64_t fitness = 0;
        std::int64_t nearest = 0; // its distance to the survivors
    };

    // Delays each vertex until its protected arcs lead forwards.
    void respect_protection(vertex_list& order, work_budget& budget) const
    {
        order = earliest_order(m_protected, order);
        BOOST_ASSERT(order.size() == m_graph.size());
        budget.spend(
            40 * order.size() + 4 * work_type{m_protected.arc_count()});
    }

    void add(vertex_list order, work_budget& budget)
    {
        if (m_protected.arc_count() != 0)
            respect_protection(order, budget);
        member child;
        child.fitness = m_matrix.descend(order, m_random, budget);
        if (child.fitness > m_best_fitness)
        {
            m_best_fitness = child.fitness;
            m_unoffered = order;
        }
        child.position = positions_in(order, order.size());
        child.order = std::move(order);
        m_members.push_back(std::move(child));
        budget.spend(300 + 20 * work_type{m_graph.size()});
    }

    void add_initial(double cooled, work_budget& budget)
    {
        vertex_list order = m_start;
        if (!m_members.empty())
            m_random.shuffle(order);
        add(std::move(order), budget);
        const std::size_t size = m_members.size();
        if (size < least_size
            || (size < largest_size
                && static_cast<double>(size) * cooled < initial_effort))
            return;
        m_parents = size;
        double sum = 0;
        for (std::size_t i = 1; i < size; ++i)
            sum += static_cast<double>(
                distance(m_members[i - 1], m_members[i], budget));
        m_first_distance = first_spacing * sum / static_cast<double>(size - 1);
    }

    // The better of two.
    std::size_t pick_parent()
    {
        const std::size_t a = m_random.below(m_parents);
        const std::size_t b = m_random.below(m_parents);
        return m_members[a].fitness > m_members[b].fitness ? a : b;
    }

    void add_child(work_budget& budget)
    {
        BOOST_ASSERT(m_parents >= 2);
        const std::size_t a = pick_parent();
        std::size_t b = pick_parent();
        while (b == a)
            b = m_random.below(m_parents);
        add(cross_orders(m_members[a], m_members[b], m_random), budget);
    }

    // Spearman's footrule.
    static std::int64_t distance(
        const member& a, const member& b, work_budget& budget)
    {
        int sum = 0;
        for (std::size_t v = 0; v < a.position.size(); ++v)
            sum += std::abs(static_cast<int>(a.position[v])
                - static_cast<int>(b.position[v]));
        budget.spend(10 + a.position.size() / 3);
        return sum;
    }

    // Each survivor is the best of those far enough from the ones before it, or
    // else the farthest.
    void select_survivors(double least_distance, work_budget& budget)
    {
        BOOST_ASSERT(m_members.size() >= m_parents);
        for (member& m : m_members)
            m.nearest = static_cast<std::int64_t>(least_distance) + 1;
        const auto worse = [](const member& a, const member& b)
        {
            return std::make_pair(a.nearest, a.fitness)
                < std::make_pair(b.nearest, b.fitness);
        };
        const auto end = m_members.end();
        for (auto next = m_members.begin();
             next != m_members.begin() + static_cast<std::ptrdiff_t>(m_parents);
             ++next)
        {
            std::iter_swap(next, std::max_element(next, end, worse));
            for (auto m = next + 1; m != end; ++m)
                m->nearest
                    = (std::min)(m->nearest, distance(*m, *next, budget));
        }
        m_members.resize(m_parents);
    }

    const arc_digraph& m_graph;
    order_matrix m_matrix;
    adjacency m_protected;
    random_source m_random;
    vertex_list m_start;
    std::vector<member> m_members; // the parents, then their children
    std::size_t m_parents = 0; // zero until the initial population is full
    double m_first_distance = 0;
    std::int64_t m_best_fitness = (std::numeric_limits<std::int64_t>::min)();
    vertex_list m_unoffered; // the best order, if it has not been offered
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_POPULATION_HPP
