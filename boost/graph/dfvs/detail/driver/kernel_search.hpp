// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Shares time and threads among the components of a kernel.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP

#include <boost/graph/dfvs/detail/control/parallel.hpp>
#include <boost/graph/dfvs/detail/driver/component_search.hpp>
#include <boost/graph/dfvs/detail/reduce/reduce.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class kernel_search
{
public:
    kernel_search(kernel reduced, const search_plan& plan, unsigned threads,
        stop_signal& stop)
        : m_kernel(std::move(reduced))
        , m_plan(plan)
        , m_threads(threads)
        , m_stop(stop)
    {
        m_searches.reserve(m_kernel.components.size());
        for (const induced_graph& part : m_kernel.components)
            m_searches.emplace_back(part.graph, m_plan);
        for (component_search& search : m_searches)
            m_open.push_back(&search);
        m_lower = m_upper = m_kernel.offset;
    }

    bool finished() const { return m_open.empty(); }
    work_type spent() const { return m_spent; }

    cost_type lower() const
    {
        cost_type total = m_lower;
        for (const component_search* search : m_open)
            total += search->known().lower;
        return total;
    }

    cost_type upper() const
    {
        cost_type total = m_upper;
        for (const component_search* search : m_open)
            total += search->known().upper;
        return total;
    }

    // Gives every component a set, however poor if the run is stopped.
    void start()
    {
        run_tasks(m_open.size(), threads_for(open_volume() * 100), m_stop,
            [this](std::size_t i)
            {
                work_budget budget(m_stop);
                m_open[i]->start(budget);
                m_spent += budget.spent();
            });
        retire_finished();
    }

    // One slice for each open component, in proportion to its size.
    void advance()
    {
        const work_type volume = open_volume();
        const work_type longest = m_threads > 1 ? 4 * round_work : round_work;
        m_passes = (std::min)(
            m_passes + m_passes / 2, longest / volume + first_passes);
        const unsigned threads = threads_for(volume * m_passes);

        if (m_open.size() >= 2 * threads || threads == 1)
            run_tasks(m_open.size(), threads, m_stop,
                [this](std::size_t i)
                {
                    if (!m_stop.raised())
                        run_slice(*m_open[i], 1);
                });
        else
            for (component_search* search : m_open)
                run_slice(*search, threads_for(search->volume() * m_passes));
        retire_finished();
    }

    // The components' best sets, lifted to the original graph.
    flag_list lifted_set(std::size_t size) const
    {
        flag_list removed(size);
        for (std::size_t i = 0; i < m_searches.size(); ++i)
            for (vertex_id v : m_searches[i].known().best)
                removed[m_kernel.components[i].parent[v]] = 1;
        m_kernel.log.lift(removed);
        return removed;
    }

private:
    static constexpr work_type first_passes = 32;
    static constexpr work_type round_work = 3000000; // a few milliseconds

    // Starting a thread must be worth it.
    unsigned threads_for(work_type work) const
    {
        return work > round_work / 8 ? m_threads : 1;
    }

    work_type open_volume() const
    {
        work_type total = 0;
        for (const component_search* search : m_open)
            total += search->volume();
        return total;
    }

    // The first lane to use up its slice ends the others', so that none waits.
    void run_slice(component_search& search, unsigned lanes)
    {
        const work_type slice = search.volume() * m_passes;
        std::vector<job> jobs = search.plan_jobs(lanes, slice);
        std::atomic<bool> slice_over{false};
        run_tasks(jobs.size(), lanes, m_stop,
            [&](std::size_t i)
            {
                work_budget budget(m_stop, slice, &slice_over);
                search.run(jobs[i], budget);
                slice_over = true;
                m_spent += budget.spent();
            });
        search.collect(jobs);
    }

    void retire_finished()
    {
        const auto last = std::stable_partition(m_open.begin(), m_open.end(),
            [](const component_search* search) { return !search->finished(); });
        for (auto at = last; at != m_open.end(); ++at)
        {
            m_lower += (*at)->known().lower;
            m_upper += (*at)->known().upper;
        }
        m_open.erase(last, m_open.end());
    }

    kernel m_kernel;
    search_plan m_plan;
    unsigned m_threads;
    stop_signal& m_stop;
    std::vector<component_search> m_searches;
    std::vector<component_search*> m_open;
    cost_type m_lower; // of the reductions and the finished components
    cost_type m_upper;
    work_type m_passes = first_passes;
    std::atomic<work_type> m_spent{0};
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP
