// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The search on one strong component: which engines run, and how much.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP

#include <boost/graph/dfvs/detail/driver/request.hpp>
#include <boost/graph/dfvs/detail/driver/strategies.hpp>
#include <boost/graph/dfvs/detail/exact/proximal_relaxation.hpp>
#include <boost/graph/dfvs/detail/heuristic/arc_annealer.hpp>
#include <boost/graph/dfvs/detail/heuristic/sinkhorn.hpp>
#include <boost/graph/dfvs/detail/heuristic/vertex_annealer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

struct search_plan
{
    search_goal goal;
    bool timed;
    std::uint64_t seed;
    const relaxation_factory* lp_engine;
};

// One lane of one strategy for one slice, with its own copy of the bounds.
struct job
{
    std::size_t account = 0;
    std::size_t lane = 0;
    bounds known;
    work_type spent = 0;
};

class component_search
{
public:
    component_search(const digraph& g, const search_plan& plan)
        : m_graph(g)
        , m_plan(plan)
    {
    }

    const bounds& known() const { return m_known; }
    work_type volume() const { return m_graph.volume(); }

    // Only an untimed search for a good set ends before the bounds meet.
    bool finished() const
    {
        return m_known.closed()
            || (m_plan.goal == search_goal::good_set && !m_plan.timed
                && m_spent >= fixed_work());
    }

    // Finds a first set, in near-linear time.
    void start(work_budget& budget)
    {
        // A proof soon replaces this set; otherwise it is worth some care.
        const auto fineness
            = static_cast<vertex_id>(m_plan.goal == search_goal::proof
                    ? 8 + 200000 / (volume() + 10000)
                    : 8 + 30000000 / (volume() + 75000));
        const vertex_list set
            = members_of(sinkhorn_greedy(m_graph, fineness, budget).run());
        m_known.offer(set, m_graph.cost(set));

        // A component holds a cycle.
        m_known.raise_lower(
            *std::min_element(m_graph.costs().begin(), m_graph.costs().end()));
    }

    // Up to `count` jobs, for the strategies furthest behind their shares.
    std::vector<job> plan_jobs(std::size_t count, work_type slice)
    {
        if (!m_mixed)
            open_accounts();
        std::vector<job> jobs;
        std::vector<std::size_t> lanes(m_accounts.size());
        flag_list full(m_accounts.size());
        while (jobs.size() < count)
        {
            std::size_t next = m_accounts.size();
            double least = std::numeric_limits<double>::infinity();
            for (std::size_t i = 0; i < m_accounts.size(); ++i)
            {
                const double used = static_cast<double>(
                                        m_accounts[i].spent + lanes[i] * slice)
                    / m_accounts[i].share;
                if (!full[i] && used < least)
                {
                    least = used;
                    next = i;
                }
            }
            if (next == m_accounts.size())
                break;
            if (m_accounts[next].engine->open_lane(lanes[next]))
                jobs.push_back({next, lanes[next]++, m_known, 0});
            else
                full[next] = 1;
        }
        return jobs;
    }

    // The jobs of one plan may run at once.
    void run(job& j, work_budget& budget) const
    {
        m_accounts[j.account].engine->advance(j.lane, j.known, budget);
        j.spent = budget.spent();
    }

    // After all the jobs of a plan have ended.
    void collect(std::vector<job>& jobs)
    {
        for (job& j : jobs)
        {
            m_accounts[j.account].spent += j.spent + 1;
            m_spent += j.spent + 1;
            m_known.offer(std::move(j.known.best), j.known.upper);
            m_known.raise_lower(j.known.lower);
        }
        for (const job& j : jobs)
            m_accounts[j.account].engine->conclude(m_known);
        if (finished())
        {
            m_accounts.clear();
            m_mixed.reset();
        }
    }

private:
    struct account
    {
        std::unique_ptr<strategy> engine;
        double share;
        work_type spent;
    };

    work_type fixed_work() const
    {
        return 50 * volume() + (std::min<work_type>)(5000 * volume(), 60000000);
    }

    // An engine that is dear to set up waits until the others have done `delay`
    // passes over the graph for each unit of their shares.
    void add(std::unique_ptr<strategy> engine, double share, double delay = 0)
    {
        if (share > 0)
            m_accounts.push_back({std::move(engine), share,
                static_cast<work_type>(
                    delay * share * static_cast<double>(volume()))});
    }

    void open_accounts()
    {
        m_mixed = std::make_unique<mixed_graph>(m_graph);
        const bool proof = m_plan.goal == search_goal::proof;
        add(std::make_unique<packing_strategy>(m_graph), proof ? 1 : 0.25);
        if (proof || m_plan.timed || volume() < 50000)
            add_provers(proof ? 1 : 0.04);
        add_annealers(proof ? 0.3 : 1,
            proof              ? 200 * volume()
                : m_plan.timed ? unlimited_work
                               : fixed_work());
    }

    void add_provers(double share)
    {
        // Cores are small where two-cycles abound; elsewhere the relaxation is
        // the stronger.
        const bool two_way
            = m_mixed->edges.arc_count() > 2 * m_mixed->out.arc_count();
        const bool one_way
            = 8 * m_mixed->edges.arc_count() < m_mixed->out.arc_count();
        const double cores = two_way ? 0.75 : one_way ? 0.03 : 0.25;
        const double delay = volume() > 500000 ? 500 : 0;
        static const proximal_factory built_in{};

        add(std::make_unique<core_strategy>(*m_mixed, m_plan.seed),
            share * cores, delay);
        add(std::make_unique<tree_strategy>(m_graph, *m_mixed, built_in),
            share * (1 - cores), delay);
        if (m_plan.lp_engine)
            add(std::make_unique<tree_strategy>(
                    m_graph, *m_mixed, *m_plan.lp_engine),
                share * 0.1, delay + 5000);
        if (m_known.best.size() <= 2 * max_nearly_acyclic_set
            && volume() > 200 * m_known.best.size())
            add(std::make_unique<parameterized_strategy>(m_graph), share);
    }

    void add_annealers(double share, work_type first_cooling)
    {
        const auto seed = [this](std::size_t lane)
        { return random_source::mix(m_plan.seed) + lane; };
        const auto anchors = std::count(
            m_graph.costs().begin(), m_graph.costs().end(), protected_cost);
        const bool arcs = anchors > m_graph.size() / 32;
        add(std::make_unique<annealing_strategy>(
                [this, seed](std::size_t lane) {
                    return std::make_unique<vertex_annealer>(
                        *m_mixed, seed(lane));
                },
                first_cooling),
            arcs ? share / 2 : share);
        if (arcs)
            add(std::make_unique<annealing_strategy>(
                    [this, seed](std::size_t lane) {
                        return std::make_unique<arc_annealer>(
                            m_graph, seed(lane));
                    },
                    first_cooling),
                share);
    }

    const digraph& m_graph;
    const search_plan& m_plan;
    bounds m_known;
    std::unique_ptr<mixed_graph> m_mixed;
    std::vector<account> m_accounts;
    work_type m_spent = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP
