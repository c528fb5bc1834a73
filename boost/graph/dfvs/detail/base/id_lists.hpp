// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The ways to hold a set of vertices or arcs, and conversions between them.
// Most are loops with many callers, so inlining would only cost compile time.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_ID_LISTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_ID_LISTS_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/range/algorithm_ext/erase.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

BOOST_NOINLINE inline vertex_list consecutive_ids(
    std::size_t count, vertex_id first = 0)
{
    vertex_list ids(count);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

// The members of `ids` that pass `test`, in their order.
template <class Range, class Test>
vertex_list those_of(const Range& ids, Test test)
{
    vertex_list chosen;
    for (vertex_id id : ids)
        if (test(id))
            chosen.push_back(id);
    return chosen;
}

// The ids below `size` that pass `test`, ascending.
template <class Test>
vertex_list ids_where(std::size_t size, Test test)
{
    return dfvs_detail::those_of(
        integer_range<vertex_id>(0, static_cast<vertex_id>(size)), test);
}

// `ids` by ascending key(id), and equals by id. Each key is computed once.
template <class Key>
vertex_list sorted_by(vertex_list ids, Key key)
{
    std::vector<std::pair<decltype(key(0)), vertex_id>> ranked(ids.size());
    for (std::size_t i = 0; i < ids.size(); ++i)
        ranked[i] = {key(ids[i]), ids[i]};
    std::sort(ranked.begin(), ranked.end());
    for (std::size_t i = 0; i < ids.size(); ++i)
        ids[i] = ranked[i].second;
    return ids;
}

BOOST_NOINLINE inline flag_list flags_of(
    const vertex_list& set, std::size_t size)
{
    flag_list flags(size);
    for (vertex_id v : set)
    {
        BOOST_ASSERT(v < size);
        flags[v] = 1;
    }
    return flags;
}

BOOST_NOINLINE inline vertex_list members_of(const flag_list& flags)
{
    return ids_where(flags.size(), [&](vertex_id v) { return flags[v]; });
}

BOOST_NOINLINE inline vertex_list non_members_of(const flag_list& flags)
{
    return ids_where(flags.size(), [&](vertex_id v) { return !flags[v]; });
}

// The place in `members` of each id below `size`, or no_vertex.
BOOST_NOINLINE inline vertex_list positions_in(
    const vertex_list& members, std::size_t size)
{
    vertex_list position(size, no_vertex);
    for (vertex_id i = 0; i < members.size(); ++i)
    {
        BOOST_ASSERT(members[i] < size && position[members[i]] == no_vertex);
        position[members[i]] = i;
    }
    return position;
}

// table[v] for each v of `set`.
BOOST_NOINLINE inline vertex_list translate(
    vertex_list set, const vertex_list& table)
{
    for (vertex_id& v : set)
    {
        BOOST_ASSERT(v < table.size());
        v = table[v];
    }
    return set;
}

BOOST_NOINLINE inline cost_list costs_of(
    const element_list& set, const cost_list& costs)
{
    cost_list chosen(set.size());
    for (std::size_t i = 0; i < set.size(); ++i)
        chosen[i] = costs[set[i]];
    return chosen;
}

// Row i holds, in ascending order, the ids whose label is i. An id whose label
// is no_vertex is in no row.
BOOST_NOINLINE inline adjacency group_by(
    const vertex_list& label, std::size_t groups)
{
    return adjacency::from_arcs(groups,
        [&](auto add)
        {
            for (vertex_id id = 0; id < label.size(); ++id)
                if (label[id] != no_vertex)
                    add(label[id], id);
        });
}

// Some ids below a limit, numbered from 0 in the order in which they came.
// Clearing takes time for the members only, so one object serves many subsets.
class local_ids
{
public:
    explicit local_ids(std::size_t limit = 0, vertex_list members = {})
        : m_local(positions_in(members, limit))
        , m_members(std::move(members))
    {
    }

    const vertex_list& members() const { return m_members; }

    // The number of `id`, or no_vertex.
    vertex_id operator()(vertex_id id) const { return m_local[id]; }

    // Returns whether `id` is new.
    bool insert(vertex_id id)
    {
        BOOST_ASSERT(id < m_local.size());
        if (m_local[id] != no_vertex)
            return false;
        m_local[id] = static_cast<vertex_id>(m_members.size());
        m_members.push_back(id);
        return true;
    }

    // The number of `id`, which is inserted if it is new.
    vertex_id number(vertex_id id)
    {
        insert(id);
        return m_local[id];
    }

    template <class Range>
    void assign(const Range& ids)
    {
        clear();
        for (vertex_id id : ids)
            insert(id);
    }

    void clear()
    {
        for (vertex_id id : m_members)
            m_local[id] = no_vertex;
        m_members.clear();
    }

    void raise_limit(std::size_t limit)
    {
        BOOST_ASSERT(limit >= m_local.size());
        m_local.resize(limit, no_vertex);
    }

private:
    vertex_list m_local;
    vertex_list m_members;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_ID_LISTS_HPP
