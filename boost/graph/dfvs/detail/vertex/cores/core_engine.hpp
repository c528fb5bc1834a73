// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Core-guided search as an engine, with restarts.
//
// How hard the last cores are depends on the luck of the first ones, so a
// search that is stuck starts afresh, and is allowed longer each time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_ENGINE_HPP

#include <boost/graph/dfvs/detail/base/stop_signal.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/core_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class core_engine final : public engine
{
public:
    core_engine(const mixed_graph& g, std::uint64_t seed)
        : m_graph(g)
        , m_seeds(seed)
    {
    }

    bool has_work_for(std::size_t worker) override
    {
        if (worker == 0 && m_search
            && (is_stuck() || m_search->stored_words() > most_words))
        {
            m_search.reset();
            m_stall_limit *= stall_limit_growth;
            m_spent = m_spent_at_last_core = 0;
        }
        if (m_search)
            m_search->use_workers(worker + 1);
        return m_search || worker == 0;
    }

    void advance(
        std::size_t worker, bounds& known, work_budget& budget) override
    {
        const work_type before = budget.spent();
        BOOST_ASSERT(m_search || worker == 0);
        if (!m_search)
            prepare(budget);
        if (m_search)
            m_search->advance(worker, known, budget);
        m_spent += budget.spent() - before;
    }

    void conclude(bounds& known) override
    {
        BOOST_ASSERT(m_search || m_cliques);
        work_budget budget;
        const cost_type lower = m_search ? m_search->gather(known.upper, budget)
                                         : m_cliques->lower_bound();
        known.raise_lower((std::min)(lower, known.upper));
        if (std::exchange(m_lower, lower) != lower || !m_search)
            m_spent_at_last_core = m_spent;
    }

    engine_progress progress() const override
    {
        return {static_cast<double>(m_lower), 0, !m_search};
    }

private:
    // The stall limit is the work allowed for the next core, as a multiple of
    // the work before it, to which some is added so that a young search is not
    // cut off.
    static constexpr double first_stall_limit = 3;
    static constexpr double stall_limit_growth = 1.5;
    static constexpr work_type added_work = 20000000;

    // Clauses are the one store that grows with time; this is 400 MB.
    static constexpr std::size_t most_words = 100000000;

    // Works on the cliques, and starts the search once they are final.
    void prepare(work_budget& budget)
    {
        if (!m_cliques)
        {
            m_random = random_source(m_seeds());
            m_cliques
                = std::make_unique<clique_partition>(m_graph, m_random, budget);
        }
        if (!m_cliques->advance(budget))
            return;
        m_search = std::make_unique<core_search>(
            m_graph, *m_cliques, m_random, budget);
        m_search->use_workers(1);
        m_cliques.reset();
    }

    bool is_stuck() const
    {
        return static_cast<double>(m_spent - m_spent_at_last_core)
            > m_stall_limit
            * static_cast<double>(m_spent_at_last_core + added_work);
    }

    const mixed_graph& m_graph;
    random_source m_seeds;
    random_source m_random{0}; // of this start
    std::unique_ptr<clique_partition> m_cliques;
    std::unique_ptr<core_search> m_search;
    double m_stall_limit = first_stall_limit;
    cost_type m_lower = 0;

    std::atomic<work_type> m_spent{0};
    work_type m_spent_at_last_core = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_ENGINE_HPP
