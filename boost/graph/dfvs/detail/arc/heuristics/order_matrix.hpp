// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Local search by insertion for a dense graph: moves one vertex at a time to
// its best place in an order, as is usual for the linear ordering problem.
//
// Entry (u, v) is the cost of the arcs from u to v less that of the arcs from v
// to u, which is what is gained by having u before v. Moving v changes only its
// own pairs. So v's best place is where the prefix sum of column v, taken in
// the present order, is greatest, and m_ahead[v] is that sum at its present
// place. Every move raises the total of m_ahead, so the search ends.
//
// Columns are stored in blocks of sixteen. One pass over the order takes the
// prefix sums of a whole block at once and keeps only their signs, which show
// which vertices can gain and roughly where. Only those are then searched.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_MATRIX_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_MATRIX_HPP

#include <boost/graph/dfvs/detail/arc/heuristics/lanes.hpp>
#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Large costs are scaled down and protected arcs are only dear, so an order
// must be priced on the graph before it is believed.
class order_matrix
{
public:
    // An arc that costs `useless` or more is treated as protected.
    order_matrix(const arc_digraph& g, cost_type useless)
        : m_size(g.size())
        , m_blocks((m_size + lanes::count - 1) / lanes::count)
        , m_entries(std::size_t{m_blocks} * m_size)
        , m_ahead(std::size_t{m_blocks} * lanes::count)
        , m_gains((m_size + stretch - 1) / stretch)
    {
        const auto cost
            = [&](element_id arc) { return static_cast<double>(g.cost(arc)); };
        std::vector<double> finite(m_size);
        for (element_id arc = 0; arc < g.arc_count(); ++arc)
            for (vertex_id v : {g.tail(arc), g.head(arc)})
                finite[v] += g.cost(arc) < useless ? cost(arc) : 0;
        // No move of either end gains as much as this.
        const auto weight = [&](element_id arc)
        {
            return g.cost(arc) < useless ? cost(arc)
                                         : 1
                    + 1.5
                        * (std::max)(finite[g.tail(arc)], finite[g.head(arc)]);
        };
        std::vector<double> total(m_size);
        for (element_id arc = 0; arc < g.arc_count(); ++arc)
            for (vertex_id v : {g.tail(arc), g.head(arc)})
                total[v] += weight(arc);
        const double scale = (std::min)(
            1.0, largest_sum / *std::max_element(total.begin(), total.end()));
        for (element_id arc = 0; arc < g.arc_count(); ++arc)
        {
            const auto scaled
                = static_cast<entry>(std::ceil(weight(arc) * scale));
            add(g.tail(arc), g.head(arc), scaled);
            add(g.head(arc), g.tail(arc), -scaled);
        }
    }

    // Moves vertices until no move gains. Returns what the order's forward arcs
    // weigh more than its backward ones.
    std::int64_t descend(
        vertex_list& order, random_source& random, work_budget& budget)
    {
        BOOST_ASSERT(order.size() == m_size);
        measure(order);
        budget.spend(2 * work_type{m_blocks} * m_size);
        vertex_id block = random.below(m_blocks);
        for (vertex_id quiet = 0; quiet < m_blocks && !budget.stopped();
             ++quiet)
        {
            block = block + 1 == m_blocks ? 0 : block + 1;
            const lanes signs = find_gains(block, order);
            budget.spend(3 * m_size / 2 + 30);
            for (vertex_id lane = 0; lane < lanes::count; ++lane)
                if (signs[lane] < 0)
                {
                    move_to_best_place(
                        block * lanes::count + lane, order, budget);
                    quiet = no_vertex;
                }
        }
        return std::accumulate(m_ahead.begin(), m_ahead.end(), std::int64_t{0});
    }

private:
    using entry = std::int32_t;

    // Places, so many that the vector loop runs long between stores.
    static constexpr vertex_id stretch = 32;

    // Half of what an entry holds, since rounding up adds to it.
    static constexpr double largest_sum = 1U << 30U;

    // What is gained by having u before v.
    void add(vertex_id u, vertex_id v, entry gain)
    {
        column_block(v / lanes::count)[u].add(v % lanes::count, gain);
    }

    lanes* column_block(vertex_id block)
    {
        BOOST_ASSERT(block < m_blocks);
        return &m_entries[std::size_t{block} * m_size];
    }

    void measure(const vertex_list& order)
    {
        m_position.resize(m_size);
        std::vector<lanes> sums(m_blocks);
        for (vertex_id p = 0; p < m_size; ++p)
        {
            const vertex_id u = order[p];
            m_position[u] = p;
            m_ahead[u] = sums[u / lanes::count][u % lanes::count];
            for (vertex_id block = 0; block < m_blocks; ++block)
                sums[block] += column_block(block)[u];
        }
    }

    // Negative for each vertex of the block that has a better place. m_gains
    // tells the same for each stretch of the order.
    lanes find_gains(vertex_id block, const vertex_list& order)
    {
        const lanes* columns = column_block(block);
        lanes start;
        for (vertex_id lane = 0; lane < lanes::count; ++lane)
            start.add(lane, m_ahead[block * lanes::count + lane]);
        lanes loss = start, anywhere;
        for (vertex_id i = 0; i < m_gains.size(); ++i)
        {
            lanes signs = loss;
            const vertex_id end = (std::min)(m_size, (i + 1) * stretch);
            for (vertex_id p = i * stretch; p < end; ++p)
            {
                loss -= columns[order[p]];
                signs |= loss;
            }
            m_gains[i] = signs;
            anywhere |= signs;
        }
        return anywhere;
    }

    // Looks as far as find_gains() saw a gain, though other moves may have come
    // between.
    void move_to_best_place(
        vertex_id v, vertex_list& order, work_budget& budget)
    {
        BOOST_ASSERT(v < m_size && order[m_position[v]] == v);
        const lanes* columns = column_block(v / lanes::count);
        const vertex_id lane = v % lanes::count, old = m_position[v];
        vertex_id first = 0, last = static_cast<vertex_id>(m_gains.size()) - 1;
        while (m_gains[first][lane] >= 0)
            ++first;
        while (m_gains[last][lane] >= 0)
            --last;
        const vertex_id low = (std::min)(old, first * stretch);
        const vertex_id end
            = (std::min)(m_size, (std::max)(old, (last + 1) * stretch));

        // The gain and the place share a word, so that no branch is needed.
        const std::int64_t places = 1 << 24;
        BOOST_ASSERT(m_size <= places);
        std::int64_t most = old, here = old;
        for (vertex_id p = old; p-- > low;)
            most = (std::max)(
                most, here -= columns[order[p]][lane] * places + 1);
        here = old;
        for (vertex_id p = old + 1; p < end; ++p)
            most = (std::max)(
                most, here += columns[order[p]][lane] * places + 1);
        budget.spend(60 + end - low);
        if (most < places)
            return;
        const auto to = static_cast<vertex_id>(most % places);
        BOOST_ASSERT(to >= low && to < m_size && to != old);
        m_ahead[v] += static_cast<entry>(most / places);
        budget.spend(2 * work_type{old < to ? to - old : old - to});

        vertex_id p = old;
        const auto pass = [&](vertex_id from, entry sign)
        {
            const vertex_id u = order[p] = order[from];
            m_ahead[u] += sign * columns[u][lane];
            m_position[u] = std::exchange(p, from);
        };
        while (p < to)
            pass(p + 1, 1);
        while (p > to)
            pass(p - 1, -1);
        order[p] = v;
        m_position[v] = p;
    }

    vertex_id m_size;
    vertex_id m_blocks;
    std::vector<lanes> m_entries;
    std::vector<entry> m_ahead; // by vertex: its column, summed up to its place
    vertex_list m_position;
    std::vector<lanes> m_gains;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ORDER_MATRIX_HPP
