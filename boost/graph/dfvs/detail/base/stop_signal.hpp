// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The clock of a run, and the caller's wish to end it.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_STOP_SIGNAL_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_STOP_SIGNAL_HPP

#include <boost/graph/dfvs/detail/base/threads.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <chrono>
#include <functional>
#include <utility>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using seconds = std::chrono::duration<double>;

// Ends a whole run: at its limit of time or work, or when the caller asks. Any
// thread may poll it; only the one that made it ever calls `ask`.
class stop_signal final : public stop_flag
{
public:
    stop_signal() = default;

    stop_signal(seconds limit, std::function<bool()> ask,
        work_type work_limit = unlimited_work)
        : m_limit(limit)
        , m_work_limit(work_limit)
        , m_ask(std::move(ask))
    {
    }

    // Ends a stage of a run, after a share of what is left of it.
    stop_signal(stop_signal& run, double share)
        : m_work_before(run.m_work_before + run.work())
        , m_time_before(run.m_time_before + run.elapsed())
        , m_ask([&run] { return run.poll(); })
    {
        if (run.is_timed())
            m_limit = share * run.remaining();
        if (run.m_work_limit != unlimited_work)
            m_work_limit = static_cast<work_type>(
                share * static_cast<double>(run.work_left()));
    }

    // Rare, and called from many inner loops.
    BOOST_NOINLINE bool poll_after(work_type uncounted) override
    {
        if (raised())
            return true;
        if (remaining() <= seconds::zero())
            m_raised.store(true, std::memory_order_relaxed);
        else if (work_left() <= uncounted
            || (m_ask && current_thread() == m_owner && m_ask()))
            raise();
        return raised();
    }

    void raise()
    {
        m_for_good.store(true, std::memory_order_relaxed);
        m_raised.store(true, std::memory_order_relaxed);
    }

    bool has_limit() const
    {
        return is_timed() || m_work_limit != unlimited_work;
    }

    seconds elapsed() const { return clock::now() - m_start; }

    // Until the last moment at which a set may still be finished.
    seconds remaining_with_grace() const
    {
        const seconds grace(0.02);
        const double more_grace = 0.02;
        return is_timed() ? (1 + more_grace) * m_limit + grace - elapsed()
                          : m_limit;
    }

    // The driver counts the work of each step once it is done.
    void count(work_type work) { m_work += work; }
    work_type work() const { return m_work; }

    work_type work_left() const
    {
        return m_work_limit - (std::min)(m_work_limit, work());
    }

    // Of the limit that is nearer. So a generous time limit beside a limit on
    // the work leaves a run as reproducible as it is without.
    double share_left(work_type uncounted = 0) const
    {
        const double of_work = 1
            - static_cast<double>(work() + uncounted)
                / (static_cast<double>(m_work_limit) + 1);
        return m_limit > seconds::zero()
            ? (std::min)(of_work, remaining() / m_limit)
            : 0;
    }

    // What the run can still do, at its pace so far.
    double expected_work_left() const
    {
        const auto by_work = static_cast<double>(work_left());
        return is_timed() ? (std::min)(by_work,
                   static_cast<double>(m_work_before + work())
                       * (remaining()
                           / (m_time_before + elapsed() + clock::duration(1))))
                          : by_work;
    }

    // Stops this much early, to leave time for finishing the answer.
    void reserve(seconds time) { m_reserve = time; }

    // Goes on, if only the reserve has stopped the run. No other thread may be
    // polling.
    void release_reserve()
    {
        m_reserve = seconds::zero();
        m_raised = m_for_good.load();
    }

private:
    using clock = std::chrono::steady_clock;

    // The time of the import may have been taken off an endless limit.
    bool is_timed() const { return m_limit < (seconds::max)() / 2; }

    seconds remaining() const { return m_limit - m_reserve - elapsed(); }

    clock::time_point m_start = clock::now();
    seconds m_limit = (seconds::max)();
    seconds m_reserve = seconds::zero();
    work_type m_work_limit = unlimited_work;
    std::atomic<work_type> m_work{0};
    // Of the run before this stage, since a short stage says little of the
    // pace.
    work_type m_work_before = 0;
    seconds m_time_before = seconds::zero();
    std::function<bool()> m_ask;
    thread_id m_owner = current_thread();
    std::atomic<bool> m_for_good{false};
};

inline stop_signal& work_budget::signal() const
{
    BOOST_ASSERT(m_stop);
    return static_cast<stop_signal&>(*m_stop);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_STOP_SIGNAL_HPP
