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

    void prepare_large_graph()
    {
        // Below this size the first good set comes soon enough.
        const bool huge = m_graph.volume()
            > (m_plan.goal == search_goal::proof ? 1000000 : 100000);
        if (huge && m_stop.has_limit())
            offer_first_set();

        // Reductions cannot shrink long corridors, and cost more than the
        // paper's whole search when the optimum is small.
        bounds known;
        work_budget budget(m_stop, 2000 * m_graph.volume());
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
            // They must leave time for a good set, and be near-linear if that
            // is the goal.
            stop_signal share(
                m_plan.timed ? m_stop.remaining() / 3 : (seconds::max)(),
                [this] { return m_stop.poll(); });
            work_budget budget(share,
                m_plan.goal == search_goal::proof
                    ? unlimited_work
                    : 100 * m_graph.volume() + 200000000);
            reduction state(m_graph, budget);
            reducer(state).run();
            m_answer.raise_lower(state.offset);
            if (state.offset > ceiling
                || (m_stop.poll() && m_answer.known().has_set()))
                return;
            reduced = extract_kernel(state);
        }

        kernel_search search(std::move(reduced), m_plan, m_threads, m_stop);
        for (search.start();; search.advance())
        {
            m_answer.raise_lower(search.lower());
            if (search.lower() > ceiling || m_answer.known().closed())
                return;
            const bool last = search.finished() || m_stop.poll();
            const bool due
                = last || (m_watched && search.spent() >= m_next_report);
            if (due && search.upper() < m_published)
                publish(search);
            if (last)
                return;
        }
    }

    void publish(const kernel_search& search)
    {
        const seconds start = m_stop.elapsed();
        stop_signal grace((seconds::max)(), [this] { return grace_is_over(); });
        work_budget budget(grace);
        if (grace.poll())
            return;
        m_answer.offer(search.lifted_set(m_graph.size()), budget);
        m_published = search.upper();
        m_next_report
            = search.spent() + 32 * (budget.spent() + 4 * m_graph.volume());
        m_stop.reserve(2 * m_pass_time + 1.25 * (m_stop.elapsed() - start));
    }

    // A stopped run has a moment more to make its last set minimal.
    bool grace_is_over()
    {
        if (!m_stop.poll() || m_graph.volume() <= large_volume)
            return false;
        const seconds now = m_stop.elapsed();
        const seconds overdue = -m_stop.remaining();
        const seconds end = overdue >= seconds::zero()
            ? now - overdue + m_stop.reserved()
            : now;
        m_grace_end = (std::min)(
            m_grace_end, end + seconds(0.1) + end / 40 - m_pass_time / 2);
        return now > m_grace_end;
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
    seconds m_grace_end = (seconds::max)();
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PIPELINE_HPP
