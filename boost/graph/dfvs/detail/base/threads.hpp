// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the library needs of threads, and stand-ins where there are none.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_THREADS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_THREADS_HPP

#include <boost/config.hpp>

#if defined(BOOST_HAS_THREADS) && !defined(BOOST_NO_CXX11_HDR_THREAD)
#define BOOST_GRAPH_DFVS_HAS_THREADS
#include <algorithm>
#include <thread>
#endif

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

#ifdef BOOST_GRAPH_DFVS_HAS_THREADS

using thread_id = std::thread::id;

inline thread_id current_thread() { return std::this_thread::get_id(); }

// Zero asks for one for each core.
inline unsigned usable_threads(unsigned wanted)
{
    return wanted != 0 ? wanted
                       : (std::max)(std::thread::hardware_concurrency(), 1U);
}

#else

using thread_id = int;

inline thread_id current_thread() { return 0; }
inline unsigned usable_threads(unsigned) { return 1; }

#endif

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_THREADS_HPP
