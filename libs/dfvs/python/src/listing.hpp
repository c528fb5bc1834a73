// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The library passes optima to a function, and Python wants to ask for them. So
// the search runs on a thread of its own, which waits until a set is asked for.
// That thread never touches Python, so it is safe while the interpreter exits.

#ifndef DFVS_PYTHON_LISTING_HPP
#define DFVS_PYTHON_LISTING_HPP

#include "calls.hpp"

#include <atomic>
#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>

namespace dfvs_python
{

class listing
{
public:
    explicit listing(problem p)
        : m_problem(std::move(p))
    {
    }

    ~listing() { stop(); }

    void stop()
    {
        change([&] { m_abandoned = true; });
        if (m_thread.joinable())
            m_thread.join();
    }

    // The next set or, once, how the listing ended. Calls `poll` while it
    // waits.
    std::variant<id_list, outcome> next(
        std::chrono::milliseconds period, const stop_test& poll)
    {
        change([&] { m_wanted = true; });
        if (!m_thread.joinable())
            m_thread = std::thread([this] { run(); });
        while (!has_answered_within(period))
            poll();
        if (m_set)
            return *std::exchange(m_set, std::nullopt);
        return m_end.get();
    }

private:
    template <class Function>
    void change(Function f)
    {
        const std::lock_guard<std::mutex> lock(m_mutex);
        f();
        m_changed.notify_all();
    }

    bool has_answered_within(std::chrono::milliseconds period)
    {
        std::unique_lock<std::mutex> lock(m_mutex);
        return m_changed.wait_for(lock, period, [&] { return !m_wanted; });
    }

    bool hand_over(id_list set)
    {
        std::unique_lock<std::mutex> lock(m_mutex);
        m_set = std::move(set);
        m_wanted = false;
        m_changed.notify_all();
        m_changed.wait(lock, [&] { return m_wanted || m_abandoned; });
        return !m_abandoned;
    }

    outcome search()
    {
        const set_consumer consume
            = [this](id_list set) { return hand_over(std::move(set)); };
        const stop_test is_abandoned = [this] { return m_abandoned.load(); };
        return with_calls(m_problem,
            [&](const auto& calls)
            { return calls.find_all(consume, is_abandoned); });
    }

    void run()
    {
        m_search();
        change([&] { m_wanted = false; });
    }

    const problem m_problem;
    std::packaged_task<outcome()> m_search{[this] { return search(); }};
    std::future<outcome> m_end = m_search.get_future();
    std::mutex m_mutex;
    std::condition_variable m_changed;
    bool m_wanted = false;
    std::atomic<bool> m_abandoned{false};
    std::optional<id_list> m_set;
    std::thread m_thread;
};

} // namespace dfvs_python

#endif // DFVS_PYTHON_LISTING_HPP
