// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One attempt at core-guided search: an objective, and workers that find its
// cores. Every step is local and in integers, which suits graphs that are rich
// in two-cycles.
//
// The objective changes only while no worker runs. Workers take different
// windows, or the same last query, and tell one another the best clauses
// that they learn.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_SEARCH_HPP

#include <boost/graph/dfvs/detail/vertex/cores/core_finder.hpp>

#include <memory>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class core_search
{
public:
    core_search(const mixed_graph& g, const clique_partition& cliques,
        random_source random, work_budget& budget)
        : m_graph(g)
        , m_random(random)
        , m_objective(g, cliques, budget)
        , m_cone(m_objective)
    {
        start_sweep(first_window, budget);
    }

    // Call before a turn in which the workers 0 to count - 1 run.
    BOOST_NOINLINE void use_workers(std::size_t count)
    {
        BOOST_ASSERT(count != 0);
        m_running = count;
        while (m_workers.size() < count)
        {
            m_workers.push_back(std::make_unique<core_finder>(
                m_graph, m_objective, m_sweep, m_random()));
            m_workers.back()->catch_up();
        }
    }

    void advance(std::size_t worker, bounds& known, work_budget& budget)
    {
        BOOST_ASSERT(worker < m_running);
        core_finder& finder = *m_workers[worker];
        while (finder.has_work() && !known.closed() && !budget.exhausted())
        {
            finder.advance(known, budget, m_workers.size() > 1);
            if (m_running == 1)
                known.raise_lower(gather(known.upper, budget));
            // The others are at the same query, which this core has
            // answered.
            else if (m_sweep.window_size == 0)
                return;
        }
    }

    // Applies what the workers have found, and returns the bound for the sets
    // that cost less than `upper`. None of the workers may be running.
    BOOST_NOINLINE cost_type gather(cost_type upper, work_budget& budget)
    {
        bool sweep_is_over = false;
        for (const auto& worker : m_workers)
        {
            const core_findings found = worker->take_findings();
            for (const variable_list& core : found.cores)
                m_objective.pay_for(core);
            for (variable term : found.covered)
                m_sweep.is_covered[term] = 1;
            for (const auto& other : m_workers)
                if (other != worker)
                    other->import_clauses(found.clauses);
            sweep_is_over = sweep_is_over || found.sweep_is_over;
        }
        if (sweep_is_over || m_sweep.window_size == 0)
            m_objective.rule_out_from(upper);
        if (sweep_is_over)
            start_next_sweep(budget);
        for (const auto& worker : m_workers)
            worker->catch_up();
        return m_objective.lower_bound();
    }

    std::size_t stored_words() const
    {
        std::size_t words = m_objective.clauses().clauses().arc_count();
        for (const auto& worker : m_workers)
            words += worker->stored_words();
        return words;
    }

private:
    // Windows grow slowly while they yield cores, since a small core is worth
    // waiting for.
    static constexpr double first_window = 20;
    static constexpr double growth_with_cores = 1.25;
    static constexpr double growth_without_cores = 1.5;

    void start_next_sweep(work_budget& budget)
    {
        const bool had_cores = m_objective.replace_cores();
        for (const auto& worker : m_workers)
            worker->drop_query_of_all();
        if (m_sweep.window_size != 0)
            start_sweep(m_sweep.window_size
                    * (had_cores ? +growth_with_cores : +growth_without_cores),
                budget);
        else if (had_cores)
            start_sweep(m_graph.size(), budget);
        else
        {
            m_objective.activate_lighter_terms();
            start_sweep(first_window, budget);
        }
    }

    BOOST_NOINLINE void start_sweep(double window_size, work_budget& budget)
    {
        const variable count = m_objective.clauses().variable_count();
        m_sweep.window_size = window_size < m_graph.size()
            ? static_cast<vertex_id>(window_size)
            : 0;
        m_sweep.seeds = m_objective.active_terms();
        m_random.shuffle(m_sweep.seeds);
        m_sweep.next_seed = 0;
        m_sweep.is_covered.assign(count, 0);
        m_sweep.term_sizes.resize(count);
        budget.spend(8 * work_type{count});
        arc_list terms_at;
        for (variable term : m_sweep.seeds)
        {
            if (m_sweep.window_size == 0 && m_sweep.term_sizes[term] != 0)
                continue;
            BOOST_ASSERT(m_objective.is_active(term));
            m_sweep.term_sizes[term] = m_cone.assign(term, budget);
            if (m_sweep.window_size != 0)
                for (vertex_id v : m_cone.vertices())
                    terms_at.emplace_back(v, term);
        }
        m_sweep.terms_at = adjacency(m_graph.size(), terms_at);
    }

    const mixed_graph& m_graph;
    random_source m_random;
    objective m_objective;
    term_cone m_cone;
    window_sweep m_sweep;

    std::vector<std::unique_ptr<core_finder>> m_workers;
    std::size_t m_running = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_SEARCH_HPP
