// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The calls into the library.

#ifndef BOOST_GRAPH_DFVS_CLI_SOLVE_SOLVE_HPP
#define BOOST_GRAPH_DFVS_CLI_SOLVE_SOLVE_HPP

#include "base/errors.hpp"
#include "base/graph.hpp"
#include "base/settings.hpp"

#include <boost/graph/dfvs/statistics.hpp>

#include <functional>

namespace dfvs_cli
{

enum class verdict
{
    optimal,
    feasible,
    infeasible, // a cycle is wholly kept, or every set costs more than -k
    unknown
};

struct answer
{
    verdict status = verdict::unknown;
    element_list set; // ascending
    long double cost = 0;
    long double lower_bound = 0;
    std::vector<vertex> kept_cycle;
    bool out_of_memory = false;
    std::uint64_t work = 0;

    // For JSON: an element of each cyclic component, and that one's bound.
    std::vector<std::pair<element, long double>> component_bounds;

    boost::graph::feedback_set_statistics statistics;

    std::optional<long double> certified_bound;

    // For --all, where `set` is the first one.
    std::size_t set_count = 0;
    std::size_t order_count = 0; // that were printed
    bool complete = false;

    bool has_set() const
    {
        return status == verdict::optimal || status == verdict::feasible;
    }
};

// Whole weights go to the library as integers, whose results are exact.
bool has_whole_weights(const problem& p);

using set_consumer = std::function<void(const element_list&)>;

// With --all, each minimum set goes to `found` as soon as it is known.
answer solve(const problem& p, const settings& s, const set_consumer& found);

using cycle_consumer = std::function<bool(const std::vector<vertex>&)>;

// Calls f, until it returns false, for each element of an inclusion-minimal set
// with a shortest cycle that no other breaks. The cycle starts at the vertex,
// or at the arc's tail.
void explain_in_turn(
    const problem& p, const element_list& set, const cycle_consumer& f);

// A cycle that removing `set` leaves, or nothing. With --since, it starts with
// a new arc.
std::vector<vertex> surviving_cycle(const problem& p, const element_list& set);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_SOLVE_SOLVE_HPP
