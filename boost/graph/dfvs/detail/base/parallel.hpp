// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Runs independent tasks on several threads, and returns when all have ended.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_PARALLEL_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_PARALLEL_HPP

#include <boost/graph/dfvs/detail/base/stop_signal.hpp>

#include <vector>

#ifdef BOOST_GRAPH_DFVS_HAS_THREADS
#include <future>
#include <mutex>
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

// Calls task(0) to task(count - 1). An exception raises `stop`, and is passed
// on once every thread has ended.
inline void run_tasks(std::size_t count, unsigned threads, stop_signal& stop,
    const std::function<void(std::size_t)>& task)
{
    const auto or_stop = [&](const std::function<void()>& step)
    {
        try
        {
            step();
        }
        catch (...)
        {
            stop.raise();
            throw;
        }
    };
    std::atomic<std::size_t> next{0};
    const auto work = [&]
    {
        for (std::size_t i = next++; i < count; i = next++)
            task(i);
    };
    // Each waits for its thread when it is destroyed.
    std::vector<std::future<void>> helpers;
    or_stop(
        [&]
        {
            helpers.resize(
                count == 0 ? 0 : (std::min<std::size_t>)(count, threads) - 1);
            // One that gets no thread is deferred, and then finds no task left.
            for (std::future<void>& helper : helpers)
                helper = std::async(or_stop, work);
            work();
            // Only this thread may ask the visitor whether to stop.
            const std::chrono::milliseconds poll_interval(5);
            for (std::future<void>& helper : helpers)
            {
                while (helper.wait_for(poll_interval)
                    == std::future_status::timeout)
                    stop.poll();
                helper.get();
            }
        });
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
