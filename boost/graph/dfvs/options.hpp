// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Settings of minimum_feedback_*_set and approximate_feedback_*_set.

#ifndef BOOST_GRAPH_DFVS_OPTIONS_HPP
#define BOOST_GRAPH_DFVS_OPTIONS_HPP

// For allow_protected_cycles. Calls without options need not compile it.
#include <boost/graph/dfvs/detail/base/protected_cycles.hpp>

#include <boost/graph/dfvs/default_maps.hpp>

#include <chrono>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{

struct feedback_set_statistics;

struct feedback_set_options
{
    // After this long the best set so far is returned. Takes any chrono
    // duration; none by default.
    std::chrono::duration<double> time_limit
        = (std::chrono::duration<double>::max)();

    // The same after so many counted steps. On one thread, that gives the same
    // set on every run and machine.
    std::uint64_t work_limit = UINT64_MAX;

    // The most threads to use, the caller's included; 0 is one for each core.
    unsigned threads = 1;

    // Chooses among equally good sets, and varies the local search.
    std::uint64_t seed = 0;

    // Techniques to switch off, by their names in the statistics, with commas
    // between them. An unknown name throws std::invalid_argument.
    const char* disabled = nullptr;

    // Where to write what each technique did.
    feedback_set_statistics* statistics = nullptr;

    // Lets wholly protected cycles stay: the set leaves no removable element on
    // a cycle. Negative cycles and certificates throw std::invalid_argument.
    bool allow_protected_cycles = false;
};

// The search begins with a copy of `set`, and keeps what it can of it. The set
// may leave cycles, and hold elements that are gone. An edge may also be given
// as a std::pair of its ends.
template <class Range>
auto starting_from(const Range& set)
{
    using list = std::vector<std::decay_t<decltype(*std::begin(set))>>;
    return dfvs_detail::wrapper<dfvs_detail::role::earlier, list>{
        list(std::begin(set), std::end(set))};
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_OPTIONS_HPP
