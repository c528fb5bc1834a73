// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lists the inclusion-minimal feedback sets of a problem whose elements are all
// free or protected, in polynomial time for each (Schwikowski and Speckenmeyer,
// 2002).
//
// An *exchange* takes one member out of a set, breaks the cycles that this
// opens at the next free elements along them, and makes the result minimal.
// Exchanges lead from any set to any other, T. For order the graph without T
// topologically, and exchange the first member that is not in T: all that come
// in are in T or later. In an undirected graph, "later" is further from the
// root of a tree, and the way to the root is unknown; so each way is spared in
// turn.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_FREE_SETS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_FREE_SETS_HPP

#include <boost/graph/dfvs/detail/driver/engine.hpp>

#include <deque>
#include <set>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class free_set_stream
{
public:
    // `first` is minimal, and ascends.
    free_set_stream(std::unique_ptr<problem> whole, const element_list& first)
        : m_problem(std::move(whole))
    {
        note(first);
        m_unlisted.clear();
    }

    // Finds a set other than the first; false if there are no more, or the run
    // is stopped.
    bool next(element_list& set, stop_signal& stop)
    {
        while (m_unlisted.empty() && !m_unexplored.empty() && !stop.poll())
        {
            const element_list& from = *m_unexplored.front();
            if (m_member < from.size())
                exchange(from, from[m_member++], stop);
            else
            {
                m_unexplored.pop_front();
                m_member = 0;
            }
        }
        if (m_unlisted.empty())
            return false;
        set = *m_unlisted.front();
        m_unlisted.pop_front();
        return true;
    }

private:
    void note(element_list set)
    {
        const auto entry = m_seen.insert(std::move(set));
        if (!entry.second)
            return;
        m_unlisted.push_back(&*entry.first);
        m_unexplored.push_back(&*entry.first);
    }

    void exchange(
        const element_list& from, element_id member, stop_signal& stop)
    {
        element_list ways{no_vertex};
        for (std::size_t i = 0; i < ways.size(); ++i)
        {
            flag_list removed
                = flags_of(from, m_problem->elements().element_count());
            removed[member] = 0;
            work_budget budget(stop);
            if (break_cycles(removed, member, ways[i], ways)
                && m_problem->restore_unneeded(
                    removed, members_of(removed), budget))
                note(members_of(removed));
        }
    }

    // Breaks each cycle at the next free element after `member`, or before it
    // if the cycle leaves by `spared`. If none is spared, adds the elements by
    // which they leave to `ways`. Fails on a cycle that only `member` can
    // break.
    bool break_cycles(flag_list& removed, element_id member, element_id spared,
        element_list& ways) const
    {
        for (element_list cycle;
             !(cycle = m_problem->find_cycle(removed)).empty();)
        {
            const auto at = std::find(cycle.begin(), cycle.end(), member);
            BOOST_ASSERT(at != cycle.end());
            std::rotate(cycle.begin(), at + 1, cycle.end());
            cycle.pop_back();
            if (!cycle.empty() && cycle.front() == spared)
                std::reverse(cycle.begin(), cycle.end());
            const auto next = std::find_if(cycle.begin(), cycle.end(),
                [this](element_id e)
                { return m_problem->elements().removable(e); });
            if (next == cycle.end())
                return false;
            if (spared == no_vertex)
                ways.push_back(cycle.front());
            removed[*next] = 1;
        }
        return true;
    }

    std::unique_ptr<problem> m_problem;
    std::set<element_list> m_seen;
    std::deque<const element_list*> m_unlisted;
    std::deque<const element_list*> m_unexplored;
    // The next to exchange, of the first unexplored set.
    std::size_t m_member = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_FREE_SETS_HPP
