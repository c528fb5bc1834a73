// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each engine behind one interface, so that the driver can share out work.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRATEGIES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRATEGIES_HPP

#include <boost/graph/dfvs/detail/exact/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/exact/core_guided.hpp>
#include <boost/graph/dfvs/detail/exact/cycle_packing.hpp>
#include <boost/graph/dfvs/detail/heuristic/annealer.hpp>
#include <boost/graph/dfvs/detail/parameterized/nearly_acyclic.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Work that can be done a slice at a time, in one or more lanes. Lanes may run
// at once, each with its own copy of the bounds; all else is called between
// slices.
class strategy
{
public:
    virtual ~strategy() = default;

    // Whether that lane has work; lanes are asked for in order.
    virtual bool open_lane(std::size_t lane) = 0;
    virtual void advance(std::size_t lane, bounds& known, work_budget& budget)
        = 0;

    // Adds what the lanes have proved together.
    virtual void conclude(bounds&) { }
};

class packing_strategy final : public strategy
{
public:
    explicit packing_strategy(const digraph& g)
        : m_packing(g)
    {
    }

    bool open_lane(std::size_t lane) override
    {
        return lane == 0 && !m_packing.finished();
    }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        known.raise_lower(m_packing.run(budget));
    }

private:
    cycle_packing m_packing;
};

// How hard the last cores are depends on the luck of the first ones, so a
// search that is stuck starts afresh, with more patience each time.
class core_strategy final : public strategy
{
public:
    core_strategy(const mixed_graph& g, std::uint64_t seed)
        : m_graph(g)
        , m_seeds(seed)
    {
    }

    bool open_lane(std::size_t lane) override
    {
        if (lane == m_lanes.size())
            m_lanes.emplace_back();
        attempt& a = m_lanes[lane];
        // Its learnt clauses are the one store that grows with time.
        if (!a.search
            || static_cast<double>(a.spent - a.spent_at_last_core) > a.patience
                    * static_cast<double>(a.spent_at_last_core + 1000000)
            || a.search->stored_words() > most_words)
        {
            m_patience *= 1.3;
            a = {std::make_unique<core_guided_search>(m_graph, m_seeds()),
                m_patience, 0, 0};
        }
        return true;
    }

    void advance(std::size_t lane, bounds& known, work_budget& budget) override
    {
        attempt& a = m_lanes[lane];
        const cost_type before = a.search->lower_bound();
        a.search->advance(known, budget);
        a.spent += budget.spent();
        if (a.search->lower_bound() != before)
            a.spent_at_last_core = a.spent;
    }

private:
    struct attempt
    {
        std::unique_ptr<core_guided_search> search;
        double patience;
        work_type spent;
        work_type spent_at_last_core;
    };

    static constexpr std::size_t most_words = 100000000;

    const mixed_graph& m_graph;
    random_source m_seeds;
    std::vector<attempt> m_lanes;
    double m_patience = 0.5;
};

// One tree, of which each lane has a part.
class tree_strategy final : public strategy
{
public:
    tree_strategy(const digraph& g, const mixed_graph& mixed,
        const relaxation_factory& factory)
        : m_graph(g)
        , m_mixed(mixed)
        , m_factory(factory)
    {
    }

    bool open_lane(std::size_t lane) override
    {
        if (m_workers.empty())
        {
            add_worker();
            m_workers[0]->start();
        }
        // Busy workers come first.
        std::stable_partition(m_workers.begin() + lane, m_workers.end(),
            [](const auto& worker) { return worker->open_nodes() != 0; });
        if (lane < m_workers.size() && m_workers[lane]->open_nodes() != 0)
            return true;

        const auto donor = std::find_if(m_workers.begin(), m_workers.end(),
            [](const auto& worker) { return worker->open_nodes() > 1; });
        if (donor == m_workers.end())
            return false;
        branch_and_cut& from = **donor;
        if (lane == m_workers.size())
            add_worker();
        m_workers[lane]->steal_from(from);
        return true;
    }

    void advance(std::size_t lane, bounds& known, work_budget& budget) override
    {
        m_workers[lane]->advance(known, budget);
    }

    void conclude(bounds& known) override
    {
        cost_type bound = known.upper;
        for (const auto& worker : m_workers)
            bound = (std::min)(bound, worker->lower_bound());
        known.raise_lower(bound);
    }

private:
    void add_worker()
    {
        m_workers.push_back(std::make_unique<branch_and_cut>(
            m_graph, m_mixed, m_factory.make(m_graph.costs())));
    }

    const digraph& m_graph;
    const mixed_graph& m_mixed;
    const relaxation_factory& m_factory;
    std::vector<std::unique_ptr<branch_and_cut>> m_workers;
};

// The paper's search cannot pause, so it starts afresh whenever the work
// granted to it has quadrupled.
class parameterized_strategy final : public strategy
{
public:
    explicit parameterized_strategy(const digraph& g)
        : m_graph(g)
        , m_attempt(16 * g.volume())
    {
    }

    bool open_lane(std::size_t lane) override
    {
        return lane == 0 && !m_declined;
    }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        work_budget attempt(budget.signal(), m_attempt);
        search_nearly_acyclic(m_graph, known, attempt);
        m_declined = !attempt.exhausted();
        budget.spend(attempt.spent());
        m_attempt *= 4;
    }

private:
    const digraph& m_graph;
    work_type m_attempt;
    bool m_declined = false;
};

// Each lane anneals alone, and starts each cooling from the best set known.
class annealing_strategy final : public strategy
{
public:
    using factory = std::function<std::unique_ptr<annealer>(std::size_t lane)>;

    // Each cooling is longer than the one before. If the first is unlimited, it
    // follows the clock instead, and ends with the time limit.
    annealing_strategy(factory make, work_type first_cooling)
        : m_make(std::move(make))
        , m_first_cooling(first_cooling)
    {
    }

    bool open_lane(std::size_t lane) override
    {
        if (lane == m_lanes.size())
            m_lanes.push_back({m_make(lane), m_first_cooling, 0, 0});
        return true;
    }

    void advance(std::size_t lane, bounds& known, work_budget& budget) override
    {
        cooling& c = m_lanes[lane];
        const stop_signal& clock = budget.signal();
        while (!known.closed() && !budget.exhausted())
        {
            if (c.done == 0)
            {
                c.search->start_from(known.best);
                c.start = clock.elapsed().count();
            }
            const double passed = clock.elapsed().count() - c.start;
            const double cooled = c.length == unlimited_work
                ? passed
                    / (passed + (std::max)(clock.remaining().count(), 1e-9))
                : static_cast<double>(c.done) / static_cast<double>(c.length);

            work_budget step = budget.part(c.length / 64 + 1);
            c.search->anneal(cooled, known, step);
            budget.spend(step.spent() + 1);
            if ((c.done += step.spent() + 1) >= c.length)
            {
                c.done = 0;
                c.length *= 2;
            }
        }
    }

private:
    struct cooling
    {
        std::unique_ptr<annealer> search;
        work_type length;
        work_type done;
        double start;
    };

    factory m_make;
    work_type m_first_cooling;
    std::vector<cooling> m_lanes;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_STRATEGIES_HPP
