// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The engines that work on the whole graph, and not on a kernel: the shortcuts
// that may make all the rest needless, a bound that is quick to start, and the
// search that guarantees the run's worst case.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_WHOLE_GRAPH_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_WHOLE_GRAPH_SEARCH_HPP

#include <boost/graph/dfvs/detail/driver/answer.hpp>
#include <boost/graph/dfvs/detail/driver/component_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class whole_graph_search
{
public:
    whole_graph_search(
        const problem& whole, const run_context& run, answer& result)
        : m_problem(whole)
        , m_run(run)
        , m_answer(result)
        , m_known(run.record)
    {
    }

    // They get twice the work again for as long as that halves the gap.
    void try_shortcuts()
    {
        const bounds& known = m_answer.known();
        for (work_type work = shortcut_work(m_problem);; work *= 2)
        {
            const cost_type gap = known.upper - known.lower;
            for (const engine_row& row : m_problem.engines())
                if (row.role == engine_role::shortcut && !known.closed())
                    if (const std::unique_ptr<engine> search = make(row))
                        run(row.name, *search, work);
            if (!may_go_on()
                || known.upper - known.lower > (std::min)(gap, known.upper) / 2)
                break;
        }
    }

    // Raises the bound until the run is stopped.
    void raise_bound()
    {
        while (has_work(m_bound))
            run(m_bound.name, *m_bound.search,
                passes_per_turn * m_problem.volume());
    }

    // The same for a share of what is left of the run, and only for as long as
    // doubling the work gains much.
    void raise_bound_while_it_pays()
    {
        const double end = (1 - share_for_bound) * m_run.stop.share_left();
        work_type work = 0,
                  next_review = first_bound_passes * m_problem.volume();
        for (double last = 0;
             m_run.stop.share_left() > end && has_work(m_bound);)
        {
            work += run(m_bound.name, *m_bound.search,
                passes_per_turn * m_problem.volume());
            if (work < next_review)
                continue;
            next_review = 2 * work;
            const double bound = m_bound.search->progress().bound;
            if (bound <= least_gain_of_doubling * std::exchange(last, bound))
                break;
        }
    }

    // Gives the guaranteeing search its share of `work`, which is all that the
    // other engines have done.
    void keep_guarantee(work_type work)
    {
        while (work / work_per_guaranteed_step > m_guaranteed_work
                    + first_guaranteed_passes * m_problem.volume()
            && has_work(m_guarantee))
            m_guaranteed_work += run(m_guarantee.name, *m_guarantee.search, 1);
    }

    // For a set that was found in some other way.
    void credit_set(const char* technique, work_type work, seconds time)
    {
        turn done{technique, 0, m_answer.known(), work, time};
        done.known.lower = 0;
        m_known.take(done);
    }

    void credit_sources() { m_known.credit_sources(); }

private:
    // The visitor hears of the bound after each turn.
    static constexpr work_type passes_per_turn = 4;
    // Enough for the shortest cycles.
    static constexpr work_type first_bound_passes = 16;
    static constexpr double least_gain_of_doubling = 1.1;
    static constexpr double share_for_bound = 0.1;
    // Any fixed share keeps the guarantee, and a small one costs little where
    // it is not needed.
    static constexpr work_type work_per_guaranteed_step = 32;
    static constexpr work_type first_guaranteed_passes = 50;

    // The one engine of a role, which is made when it is first needed.
    struct lasting_engine
    {
        engine_role role;
        bool was_sought = false;
        const char* name = nullptr;
        std::unique_ptr<engine> search = nullptr;
    };

    bool may_go_on()
    {
        return !m_answer.known().closed() && !m_run.stop.poll();
    }

    std::unique_ptr<engine> make(const engine_row& row) const
    {
        const situation now{m_problem, m_run.plan, m_answer.known()};
        return m_run.record.enabled(row.name) && row.setup(now) != cannot_run
            ? row.make(now)
            : nullptr;
    }

    bool has_work(lasting_engine& e)
    {
        if (!may_go_on())
            return false;
        if (!std::exchange(e.was_sought, true))
            for (const engine_row& row : m_problem.engines())
                if (row.role == e.role)
                {
                    e.name = row.name;
                    e.search = make(row);
                }
        if (e.search && !e.search->has_work_for(0))
            e.search.reset();
        return e.search != nullptr;
    }

    // Returns the work that the turn took.
    work_type run(const char* name, engine& search, work_type work)
    {
        work_budget budget = m_run.budget(work);
        turn done{name, 0, m_answer.known()};
        m_known.raise_lower(done.known.lower);
        m_known.lower_upper(done.known.upper);
        take_turn(search, done, m_run.record, budget);
        m_run.count(done.work + 1);
        m_answer.raise_lower(done.known.lower);
        // These sets are small, so making one minimal is quick.
        work_budget rest;
        if (done.known.upper < m_answer.known().upper)
            m_answer.offer(
                flags_of(done.known.best, m_problem.elements().element_count()),
                rest);
        m_known.take(done);
        return done.work + 1;
    }

    const problem& m_problem;
    const run_context& m_run;
    answer& m_answer;
    credited_bounds m_known;
    lasting_engine m_bound{engine_role::early_bound};
    lasting_engine m_guarantee{engine_role::guarantee};
    work_type m_guaranteed_work = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_WHOLE_GRAPH_SEARCH_HPP
