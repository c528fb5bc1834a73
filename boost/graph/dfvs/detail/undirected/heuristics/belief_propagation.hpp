// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A good set of a large undirected graph, by message passing (Zhou, 2013).
//
// Let each kept vertex be a root, or choose a neighbour as its parent, and
// weigh each way to do so by the exponential of the cost that it keeps. Belief
// propagation estimates how likely each vertex then is to be removed. The
// likeliest are removed, leaves are pruned, and the messages are updated, until
// no cycle is left. This works best where short cycles are rare.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEURISTICS_BELIEF_PROPAGATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEURISTICS_BELIEF_PROPAGATION_HPP

#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/greedy_forest.hpp>
#include <boost/optional/optional.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class belief_propagation
{
public:
    // Each round removes one in `fineness` of the vertices that are left.
    belief_propagation(const Graph& g, double typical_cost, double fineness)
        : m_graph(g)
        , m_core(g)
        , m_fineness(fineness)
        , m_messages(g.arc_count())
        , m_reverse(g.arc_count())
        , m_open(consecutive_ids(g.size()))
    {
        // Rows are sorted, so the arcs into a vertex are met in its own order.
        vertex_list next(g.size());
        for (vertex_id arc = 0; arc < g.arc_count(); ++arc)
        {
            const vertex_id w = g.rows().head(arc);
            m_reverse[arc] = g.rows().first_arc(w) + next[w]++;
        }
        for (cost_type cost : g.costs())
            m_appeal.push_back(exponential((std::min)(
                reweighting * static_cast<double>(cost) / typical_cost,
                +largest_exponent)));
        drop_closed();
    }

    // Returns whether it has ended, and then it has offered its set.
    bool advance(bounds& known, work_budget& budget)
    {
        while (!m_open.empty() && !budget.exhausted())
        {
            if (m_odds.size() == m_open.size())
            {
                end_sweep(budget);
                continue;
            }
            const vertex_id v = m_open[m_odds.size()];
            m_odds.emplace_back(update(v), v);
            budget.spend(work_per_vertex + work_per_edge * m_graph.degree(v));
        }
        if (!m_open.empty())
            return false;
        flag_list removed = flags_of(m_taken, m_graph.size());
        work_budget whole = budget.apart();
        dfvs_detail::grow_forest(m_graph, removed, m_taken, whole);
        budget.spend(whole.spent());
        const vertex_list set = members_of(removed);
        known.offer(set, m_graph.cost(set));
        return true;
    }

private:
    // The exponent for a typical cost. A larger one than the largest would
    // leave too few digits for the other terms of a sum.
    static constexpr double reweighting = 12;
    static constexpr double largest_exponent = 28;
    // The first messages start from nothing.
    static constexpr int first_sweeps = 5;
    // Below this a product counts as nothing, and must not become denormal.
    static constexpr double least_product = 1e-100;
    static constexpr double least_chance = 1e-14;
    static constexpr work_type work_per_vertex = 32, work_per_edge = 12;

    // What a vertex tells a neighbour, of the graph without that neighbour.
    // As it starts, it changes nothing, like that of a vertex that is gone.
    struct message
    {
        float is_free = 1; // the chance that it is removed or a root
        float as_parent = 0; // the chance that it is kept, over the first
    };

    // Sends v's messages, and returns the odds that it is kept.
    double update(vertex_id v)
    {
        double product = 1, sum = 1;
        for (vertex_id arc : m_graph.rows().arcs_of(v))
        {
            const message in = m_messages[m_reverse[arc]];
            product = (std::max)(product * in.is_free, +least_product);
            sum += in.as_parent;
        }
        // A protected vertex is kept however small its product is.
        const double removed = m_graph.removable(v) ? 1 : 0;
        product *= m_appeal[v];
        for (vertex_id arc : m_graph.rows().arcs_of(v))
        {
            const message in = m_messages[m_reverse[arc]];
            const double root = product / in.is_free;
            const double kept = root * (std::max)(sum - in.as_parent, 1.0);
            const double is_free = (std::max)(
                (removed + root) / (removed + kept), +least_chance);
            m_messages[arc] = {static_cast<float>(is_free),
                static_cast<float>(kept / (removed + kept) / is_free)};
        }
        return removed != 0 ? product * sum : HUGE_VAL;
    }

    void end_sweep(work_budget& budget)
    {
        if (++m_sweeps >= first_sweeps)
        {
            const auto last = m_odds.begin()
                + static_cast<std::ptrdiff_t>(
                    static_cast<double>(m_odds.size() - 1) / m_fineness)
                + 1;
            std::nth_element(m_odds.begin(), last - 1, m_odds.end());
            std::sort(m_odds.begin(), last);
            for (auto at = m_odds.begin(); at != last; ++at)
                if (m_core.degree(at->second) > 0
                    && m_graph.removable(at->second))
                {
                    m_taken.push_back(at->second);
                    m_core.erase(at->second, [](vertex_id) {});
                }
            budget.spend(work_per_vertex * m_open.size());
            drop_closed();
        }
        m_odds.clear();
    }

    void drop_closed()
    {
        remove_erase_if(m_open,
            [this](vertex_id v)
            {
                if (m_core.degree(v) > 0)
                    return false;
                for (vertex_id arc : m_graph.rows().arcs_of(v))
                    m_messages[arc] = {};
                return true;
            });
    }

    const Graph& m_graph;
    shrinking_core<Graph> m_core;
    double m_fineness;
    std::vector<message> m_messages; // by the arc on which they are sent
    vertex_list m_reverse;
    std::vector<double> m_appeal; // the weight of keeping each vertex
    vertex_list m_open; // those that are still on or between cycles
    std::vector<std::pair<double, vertex_id>> m_odds; // so far in this sweep
    vertex_list m_taken;
    int m_sweeps = 0;
};

// Decimates ever more finely, for as long as that gains and there is time.
template <class Graph>
class decimation_engine final : public engine
{
public:
    explicit decimation_engine(const situation& now)
        : m_graph(graph_of<Graph>(now))
        , m_horizon(now.horizon)
        , m_typical_cost(m_graph.mean_cost(now.known.best))
    {
    }

    bool has_work_for(std::size_t worker) override
    {
        return worker == 0 && m_fineness != 0;
    }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        const work_type before = budget.spent();
        if (!m_beliefs)
            m_beliefs.emplace(m_graph, m_typical_cost, m_fineness);
        const cost_type best = known.upper;
        const bool has_ended = m_beliefs->advance(known, budget);
        m_work += static_cast<double>(budget.spent() - before);
        if (!has_ended)
            return;
        m_beliefs.reset();

        // The work is in proportion to the fineness.
        const double affordable = share_of_time * expected_work(m_horizon)
            / std::exchange(m_work, 0);
        const double factor
            = (std::min)({affordable, +growth, finest / m_fineness});
        const bool may_gain = known.upper < best || m_fineness == coarsest;
        m_fineness *= may_gain && factor >= least_growth ? factor : 0;
    }

private:
    // The first run shows what one costs, and finer ones than the last gain
    // nothing more.
    static constexpr double coarsest = 10, finest = 2000;
    static constexpr double least_growth = 2, growth = 30;
    // The next run may take this share of the time that is left.
    static constexpr double share_of_time = 0.6;

    const Graph& m_graph;
    const search_horizon* m_horizon;
    double m_typical_cost;
    double m_fineness = coarsest; // 0 once it has ended
    double m_work = 0; // at this fineness
    optional<belief_propagation<Graph>> m_beliefs;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_HEURISTICS_BELIEF_PROPAGATION_HPP
