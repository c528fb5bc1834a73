// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes a feedback set inclusion-minimal.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_SET_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_SET_HPP

#include <boost/graph/dfvs/detail/base/digraph.hpp>
#include <boost/graph/dfvs/detail/search/minimal/kept_order.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A new path should mostly avoid the vertices of earlier ones.
constexpr vertex_id length_of_fresh_vertex = 8;

// Trying a path costs this many passes, and the searches get as many before the
// next. They get several times that if the path settled too few candidates.
constexpr work_type passes_per_path = 8;
constexpr std::size_t candidates_per_settled = 8;
constexpr work_type pause_after_poor_path = 8;

// Drops the candidates that close a cycle through one long path of kept
// vertices. One pass does this for all of them, and these are the candidates
// whose searches would be the longest. `used` steers later calls to other
// paths.
inline void drop_blocked_by_path(const digraph& g, const kept_order& order,
    vertex_list& candidates, flag_list& used)
{
    const vertex_list sequence = order.sequence();
    if (sequence.empty())
        return;
    vertex_list length(g.size());
    vertex_id end = sequence.front();
    for (vertex_id v : sequence)
    {
        for (vertex_id w : g.in(v))
            length[v] = (std::max)(length[v], length[w]);
        length[v] += used[v] ? 1 : length_of_fresh_vertex;
        if (length[v] > length[end])
            end = v;
    }

    // For each vertex, the last step of the path that reaches it, and the first
    // that it reaches.
    vertex_list last(g.size(), 0), first(g.size(), no_vertex);
    for (vertex_id v = end; length[v] != 0;)
    {
        last[v] = first[v] = length[v];
        used[v] = 1;
        if (g.in(v).empty())
            break;
        v = *std::max_element(g.in(v).begin(), g.in(v).end(),
            [&](vertex_id a, vertex_id b) { return length[a] < length[b]; });
    }
    const auto last_into = [&](vertex_id v)
    {
        vertex_id step = last[v];
        for (vertex_id w : g.in(v))
            step = (std::max)(step, last[w]);
        return step;
    };
    const auto first_from = [&](vertex_id v)
    {
        vertex_id step = first[v];
        for (vertex_id w : g.out(v))
            step = (std::min)(step, first[w]);
        return step;
    };
    for (vertex_id v : sequence)
        last[v] = last_into(v);
    for (auto v = sequence.rbegin(); v != sequence.rend(); ++v)
        first[*v] = first_from(*v);

    remove_erase_if(
        candidates, [&](vertex_id v) { return first_from(v) <= last_into(v); });
}

// Keeps, from the last to the first, each candidate that closes no cycle.
// Returns false if the budget ran out; `removed` is a feedback set either way.
inline bool restore_unneeded(const digraph& g, flag_list& removed,
    vertex_list candidates, work_budget& budget)
{
    if (candidates.empty())
        return true;
    kept_order order(g.out(), g.in());
    order.assign(removed);
    budget.spend(4 * g.volume());

    flag_list used(g.size());
    const work_type path_work = passes_per_path * g.volume();
    for (work_type next_path = budget.spent() + path_work; !candidates.empty();)
    {
        if (budget.exhausted())
            return false;
        if (budget.spent() >= next_path)
        {
            const std::size_t before = candidates.size();
            drop_blocked_by_path(g, order, candidates, used);
            budget.spend(path_work);
            next_path = budget.spent()
                + (candidates.size() < before - before / candidates_per_settled
                          ? 1
                          : pause_after_poor_path)
                    * path_work;
            continue;
        }
        const vertex_id v = candidates.back();
        candidates.pop_back();
        BOOST_ASSERT(removed[v]);
        removed[v] = g.has_arc(v, v) || !order.try_to_keep(v, budget);
    }
    return true;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_MINIMAL_SET_HPP
