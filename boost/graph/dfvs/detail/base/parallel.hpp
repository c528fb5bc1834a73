// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Runs independent tasks on several threads, and returns when all have ended.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PARALLEL_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PARALLEL_HPP

#include <boost/graph/dfvs/detail/base/stop_signal.hpp>

#include <exception>
#include <vector>

#ifdef BOOST_GRAPH_DFVS_HAS_THREADS
#include <condition_variable>
#include <mutex>
#include <system_error>
#endif

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

#ifdef BOOST_GRAPH_DFVS_HAS_THREADS

using mutex = std::mutex;
using scoped_lock = std::lock_guard<mutex>;

// std::async would do, but is slow to compile.
class task_pool
{
public:
    task_pool(std::size_t count, stop_signal& stop,
        const std::function<void(std::size_t)>& task)
        : m_count(count)
        , m_stop(stop)
        , m_task(task)
    {
    }

    void run(unsigned threads)
    {
        std::vector<std::thread> helpers;
        try
        {
            start(helpers, (std::min<std::size_t>)(m_count, threads));
            work();
            wait_for(helpers.size());
        }
        catch (...)
        {
            fail();
        }
        for (std::thread& helper : helpers)
            helper.join();
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    void start(std::vector<std::thread>& helpers, std::size_t threads)
    try
    {
        helpers.reserve(threads);
        while (helpers.size() + 1 < threads)
            helpers.emplace_back(&task_pool::help, this);
    }
    catch (const std::system_error&)
    {
        // The threads that there are do all the tasks.
    }

    void work()
    {
        for (std::size_t i = m_next++; i < m_count; i = m_next++)
            m_task(i);
    }

    void help()
    {
        try
        {
            work();
        }
        catch (...)
        {
            fail();
        }
        const scoped_lock lock(m_mutex);
        ++m_helpers_done;
        m_changed.notify_one();
    }

    // Only this thread may ask the visitor whether to stop.
    void wait_for(std::size_t helpers)
    {
        const std::chrono::milliseconds poll_interval(5);
        for (;; m_stop.poll())
        {
            std::unique_lock<std::mutex> lock(m_mutex);
            if (m_helpers_done != helpers)
                m_changed.wait_for(lock, poll_interval);
            if (m_helpers_done == helpers)
                return;
        }
    }

    void fail()
    {
        m_stop.raise();
        const scoped_lock lock(m_mutex);
        if (!m_failure)
            m_failure = std::current_exception();
    }

    std::size_t m_count;
    stop_signal& m_stop;
    const std::function<void(std::size_t)>& m_task;
    std::atomic<std::size_t> m_next{0};
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::size_t m_helpers_done = 0;
    std::exception_ptr m_failure;
};

// Calls task(0) to task(count - 1). An exception raises `stop`, and is passed
// on once every thread has ended.
inline void run_tasks(std::size_t count, unsigned threads, stop_signal& stop,
    const std::function<void(std::size_t)>& task)
{
    task_pool(count, stop, task).run(threads);
}

#else

struct mutex
{
};

struct scoped_lock
{
    explicit scoped_lock(mutex&) { }
};

inline void run_tasks(std::size_t count, unsigned, stop_signal&,
    const std::function<void(std::size_t)>& task)
{
    for (std::size_t i = 0; i < count; ++i)
        task(i);
}

#endif

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_PARALLEL_HPP
