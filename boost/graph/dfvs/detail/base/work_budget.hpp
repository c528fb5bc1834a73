// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// How long a computation may go on. Work is shared out by counting it, so a run
// on one thread without a time limit is reproducible.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_WORK_BUDGET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_WORK_BUDGET_HPP

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <limits>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// One unit is about one look at an arc.
using work_type = std::uint64_t;

constexpr work_type unlimited_work = (std::numeric_limits<work_type>::max)();

// Below this volume a whole run is too short for its start or its end to
// matter.
constexpr work_type large_volume = 20000;

// All that a budget knows of what may end a run, so that it needs no clock.
class stop_flag
{
public:
    // Looks for a reason to stop, and returns raised(). `uncounted` is work
    // that the run has not yet been told of.
    virtual bool poll_after(work_type uncounted) = 0;

    bool poll() { return poll_after(0); }
    bool raised() const { return m_raised.load(std::memory_order_relaxed); }

protected:
    ~stop_flag() = default;

    std::atomic<bool> m_raised{false};
};

class stop_signal;

// An allowance of work for one call on one thread.
class work_budget
{
public:
    // For work that nothing may stop.
    explicit work_budget(work_type limit = unlimited_work)
        : m_limit(limit)
    {
    }

    // Setting `*yield` ends the allowance early.
    explicit work_budget(stop_flag& stop, work_type limit = unlimited_work,
        const std::atomic<bool>* yield = nullptr)
        : m_stop(&stop)
        , m_limit(limit)
        , m_yield(yield)
    {
    }

    // At most `limit` of what is left. The caller adds its work to this budget.
    work_budget part(work_type limit) const
    {
        work_budget share((std::min)(limit, left()));
        share.m_stop = m_stop;
        share.m_yield = m_yield;
        share.m_spent_before = m_spent_before + m_spent;
        return share;
    }

    // A fresh allowance, which only a stop of the same run cuts short.
    work_budget apart(work_type limit = unlimited_work) const
    {
        work_budget other = part(0);
        other.m_limit = limit;
        other.m_yield = nullptr;
        return other;
    }

    void spend(work_type work) { m_spent += work; }
    work_type spent() const { return m_spent; }
    work_type left() const { return m_spent < m_limit ? m_limit - m_spent : 0; }

    // Defined in stop_signal.hpp. The budget must have one.
    stop_signal& signal() const;

    // Whether the run is over. Cheap enough for inner loops.
    bool stopped()
    {
        if (!m_stop)
            return false;
        if (m_spent < m_next_poll)
            return m_stop->raised();
        m_next_poll = m_spent + poll_interval;
        return m_stop->poll_after(m_spent_before + m_spent);
    }

    // Whether the run is over or the allowance used up.
    bool exhausted()
    {
        return stopped() || m_spent >= m_limit
            || (m_yield && m_yield->load(std::memory_order_relaxed));
    }

private:
    // Some tens of microseconds, so that reading the clock costs nothing.
    static constexpr work_type poll_interval = 1U << 15;

    stop_flag* m_stop = nullptr;
    work_type m_limit;
    const std::atomic<bool>* m_yield = nullptr;
    work_type m_spent = 0;
    work_type m_spent_before = 0; // by the budgets that this is a part of
    work_type m_next_poll = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_WORK_BUDGET_HPP
