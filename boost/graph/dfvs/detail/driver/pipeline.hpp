// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One run from start to end: reduce, search the components, lift, check.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP

#include <boost/graph/dfvs/detail/driver/answer.hpp>
#include <boost/graph/dfvs/detail/driver/kernel_search.hpp>
#include <boost/graph/dfvs/detail/heuristic/first_set.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class pipeline
{
public:
    pipeline(const digraph& g, search_goal goal,
        const feedback_set_options& options, const observer& events,
        stop_signal& stop)
        : m_graph(g)
        , m_plan{goal, stop.has_limit(), options.seed, options.lp_engine}
        , m_threads(options.threads != 0
                  ? options.threads
                  : (std::max)(std::thread::hardware_concurrency(), 1U))
        , m_watched(events.better_set || stop.has_limit())
        , m_stop(stop)
        , m_answer(g, events)
    {
    }

    // Gives up, with no set, once the optimum is known to exceed `ceiling`.
    solution run(cost_type ceiling = protected_cost)
    {
        flag_list removable(m_graph.size());
        for (vertex_id v = 0; v < m_graph.size(); ++v)
            removable[v] = m_graph.removable(v);
        if (std::count(removable.begin(), removable.end(), 0) != 0)
        {
            vertex_list cycle = find_cycle(m_graph.out(), removable);
            if (!cycle.empty())
                return {feedback_set_status::infeasible, std::move(cycle), 0};
        }

        if (m_graph.volume() > large_volume)
            prepare_large_graph();
        if (!m_answer.known().closed() && !m_stop.poll())
            reduce_and_search(ceiling);
        if (!m_answer.known().has_set() && m_answer.known().lower <= ceiling)
            m_answer.offer_minimal(first_set(m_graph));
        return m_answer.release();
    }

private:
    static constexpr work_type large_volume = 20000;
    static constexpr work_type huge_volume = 2000000;

    void prepare_large_graph()
    {
        const bool huge = m_graph.volume() > huge_volume;
        if (huge && m_stop.has_limit())
            offer_first_set();

        // Reductions cannot shrink long corridors, and cost more than the
        // paper's whole search when the optimum is small.
        bounds known;
        work_budget budget(m_stop, 200 * m_graph.volume());
        search_nearly_acyclic(m_graph, known, budget);
        m_answer.raise_lower(known.lower);
        work_budget rest(m_stop);
        if (known.has_set())
            m_answer.offer(flags_of(known.best, m_graph.size()), rest);

        if (huge && m_watched && !m_answer.known().has_set())
            offer_first_set();
    }

    // Its time shows how long the steps take that cannot be interrupted.
    void offer_first_set()
    {
        const seconds start = m_stop.elapsed();
        m_answer.offer_minimal(first_set(m_graph));
        m_pass_time = m_stop.elapsed() - start;
        m_stop.reserve(2 * m_pass_time);
    }

    void reduce_and_search(cost_type ceiling)
    {
        kernel reduced;
        {
            // A search for a good set must stay near-linear.
            work_budget budget(m_stop,
                m_plan.goal == search_goal::proof
                    ? unlimited_work
                    : 100 * m_graph.volume() + 200000000);
            reduction state(m_graph, budget);
            reducer(state).run();
            m_answer.raise_lower(state.offset);
            if (state.offset > ceiling
                || (m_stop.raised() && m_answer.known().has_set()))
                return;
            reduced = extract_kernel(state);
        }

        kernel_search search(std::move(reduced), m_plan, m_threads, m_stop);
        for (search.start();; search.advance())
        {
            m_answer.raise_lower(search.lower());
            if (search.lower() > ceiling || m_answer.known().closed())
                return;
            if (search.finished() || m_stop.poll())
                break;
            if (m_watched && search.upper() < m_published
                && search.spent() >= m_next_report)
                publish(search, m_stop);
        }

        // A stopped run has a moment more to make its last set minimal.
        stop_signal grace(seconds(0.1) + m_stop.reserved()
                + m_stop.elapsed() / 50
                + (std::min)(m_stop.remaining(), seconds::zero()),
            {});
        stop_signal never;
        if (search.upper() < m_published || search.finished())
            publish(search,
                !m_stop.raised()                      ? m_stop
                    : m_graph.volume() > large_volume ? grace
                                                      : never);
        if (m_stop.raised() && search.finished()
            && search.upper() < m_answer.known().upper)
            publish(search, grace);
    }

    void publish(const kernel_search& search, stop_signal& stop)
    {
        const seconds start = m_stop.elapsed();
        work_budget budget(stop);
        m_answer.offer(search.lifted_set(m_graph.size()), budget);
        if (budget.stopped())
            return;
        m_published = search.upper();
        m_next_report
            = search.spent() + 32 * (budget.spent() + 4 * m_graph.volume());
        m_stop.reserve(2 * m_pass_time + 1.25 * (m_stop.elapsed() - start));
    }

    const digraph& m_graph;
    search_plan m_plan;
    unsigned m_threads;
    bool m_watched; // whether a set may be wanted before the search ends
    stop_signal& m_stop;
    answer m_answer;
    cost_type m_published = protected_cost;
    work_type m_next_report = 16 * m_graph.volume();
    seconds m_pass_time = seconds::zero();
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
