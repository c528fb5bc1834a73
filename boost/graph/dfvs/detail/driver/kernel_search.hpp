// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Shares time and threads among the components of a kernel, which is what the
// reductions leave.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP

#include <boost/graph/dfvs/detail/base/parallel.hpp>
#include <boost/graph/dfvs/detail/driver/component_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// How far the set of a component may still be from its optimum.
struct open_gap
{
    element_list members; // its elements, as the original names them
    cost_type gap;
};

class kernel_search
{
public:
    kernel_search(
        std::unique_ptr<reduced_problem> reduced, const run_context& run)
        : m_reduced(std::move(reduced))
        , m_run(run)
        , m_lower(m_reduced->offset())
        , m_upper(m_lower)
    {
        std::vector<subproblem> parts = m_reduced->split(run.stop);
        m_searches.reserve(parts.size());
        graph_size size;
        for (subproblem& piece : parts)
        {
            size.vertices += piece.part->size().vertices;
            size.arcs += piece.part->size().arcs;
            m_searches.emplace_back(std::move(piece.part), run);
            m_open.push_back(&m_searches.back());
            m_parents.push_back(std::move(piece.parent));
        }
        run.record.note_kernel(size, parts.size());
    }

    bool finished() const { return m_open.empty(); }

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

    // Starts each component from its part of `set`, which flags elements of the
    // original. Returns false if the run was stopped first.
    bool start(const flag_list& set)
    {
        run_tasks(m_open.size(), threads_for(open_volume() * passes_to_start),
            m_run.stop,
            [&](std::size_t i)
            {
                work_budget budget
                    = m_run.budget(passes_to_start * m_open[i]->volume());
                if (budget.stopped())
                    return;
                m_open[i]->start(members_within(m_parents[i], set), budget);
                m_run.count(budget.spent());
            });
        if (m_run.stop.raised())
            return false;
        retire_finished();
        return true;
    }

    // Lets the engines give up on sets that cost more than `ceiling` in all.
    // If upper() then exceeds it, some component may lack a set of that cost.
    void limit_to(cost_type ceiling)
    {
        const cost_type slack = ceiling - lower();
        for (component_search* search : m_open)
            search->limit_to(search->known().lower + slack);
    }

    // One round: each open component gets work in proportion to its size.
    // Returns the work.
    work_type advance()
    {
        const work_type volume = open_volume();
        const work_type longest
            = m_run.threads > 1 ? threaded_round_work : round_work;
        m_passes = (std::min)(
            m_passes + m_passes / 2, longest / volume + first_passes);
        const unsigned threads = threads_for(volume * m_passes);

        if (m_open.size() >= components_per_thread * threads || threads == 1)
            run_tasks(m_open.size(), threads, m_run.stop,
                [this](std::size_t i)
                {
                    if (!m_run.stop.poll())
                        run_turns(*m_open[i], 1);
                });
        else
            for (component_search* search : m_open)
                run_turns(*search, threads_for(search->volume() * m_passes));
        retire_finished();
        return m_spent.exchange(0);
    }

    // The components' best sets, lifted to a problem of `size` elements.
    flag_list lifted_set(std::size_t size) const
    {
        flag_list removed(size);
        for (std::size_t i = 0; i < m_searches.size(); ++i)
            for (element_id e : m_searches[i].known().best)
                removed[m_parents[i][e]] = 1;
        return m_reduced->lift(std::move(removed));
    }

    std::vector<open_gap> gaps() const
    {
        std::vector<open_gap> list;
        for (std::size_t i = 0; i < m_searches.size(); ++i)
        {
            const bounds& known = m_searches[i].known();
            if (!known.closed())
                list.push_back({m_parents[i], known.upper - known.lower});
        }
        return list;
    }

    // Frees the engines, and credits those behind the bounds that are open.
    void end()
    {
        for (component_search* search : m_open)
            search->retire();
    }

private:
    // A round starts this short, in passes over the graph, so that an easy
    // component wastes little. Each is half as long again as the last.
    static constexpr work_type first_passes = 32;

    // The longest rounds: a few milliseconds, or more where they start threads.
    static constexpr work_type round_work = 3000000;
    static constexpr work_type threaded_round_work = 4 * round_work;

    // Less work than this is not worth starting a thread for.
    static constexpr work_type least_threaded_work = round_work / 8;

    // About what the first sets take.
    static constexpr work_type passes_to_start = 100;

    // With fewer components than this, the threads share each component.
    static constexpr std::size_t components_per_thread = 2;

    unsigned threads_for(work_type work) const
    {
        return work > least_threaded_work ? m_run.threads : 1;
    }

    work_type open_volume() const
    {
        work_type total = 0;
        for (const component_search* search : m_open)
            total += search->volume();
        return total;
    }

    // The first worker to use up its turn ends the others', so that none waits.
    void run_turns(component_search& search, unsigned threads)
    {
        const work_type turn_work
            = (std::min)(m_passes * search.volume(), search.longest_turn());
        auto jobs = search.plan_jobs(threads, turn_work);
        std::atomic<bool> turn_over{false};
        run_tasks(jobs.size(), threads, m_run.stop,
            [&](std::size_t i)
            {
                work_budget budget = m_run.budget(turn_work, &turn_over);
                search.run(jobs[i], budget);
                turn_over = true;
                m_spent += budget.spent() + 1;
                m_run.count(budget.spent() + 1);
            });
        search.collect(jobs);
    }

    void retire_finished()
    {
        std::size_t still_open = 0;
        for (component_search* search : m_open)
        {
            if (!search->finished())
            {
                m_open[still_open++] = search;
                continue;
            }
            m_lower += search->known().lower;
            m_upper += search->known().upper;
            search->retire();
        }
        m_open.resize(still_open);
    }

    std::unique_ptr<reduced_problem> m_reduced;
    const run_context& m_run;
    std::vector<component_search> m_searches;
    std::vector<element_list> m_parents;
    std::vector<component_search*> m_open;
    cost_type m_lower; // of the reductions and the finished components
    cost_type m_upper;
    work_type m_passes = first_passes;
    std::atomic<work_type> m_spent{0}; // in this round
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_KERNEL_SEARCH_HPP
