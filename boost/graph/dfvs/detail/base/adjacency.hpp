// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Rows of integer vertices, stored back to back.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_ADJACENCY_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_ADJACENCY_HPP

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/range/irange.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using vertex_id = std::uint32_t;
using vertex_list = std::vector<vertex_id>;
using vertex_span = boost::iterator_range<const vertex_id*>;
using arc_list = std::vector<std::pair<vertex_id, vertex_id>>;

constexpr vertex_id no_vertex = (std::numeric_limits<vertex_id>::max)();

inline vertex_span span_of(const vertex_list& list)
{
    return {list.data(), list.data() + list.size()};
}

// About as many rows as a processor can be fetching at once.
constexpr std::size_t rows_to_prefetch = 8;

// Asks the processor for memory that will soon be read.
inline void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
#else
    static_cast<void>(address);
#endif
}

// Row v holds the heads of the arcs that leave v. An arc is named by its
// position among all entries, so parallel arcs stay distinct.
class adjacency
{
public:
    adjacency() = default;
    adjacency(const adjacency&) = default;
    adjacency(adjacency&&) noexcept = default;
    adjacency& operator=(const adjacency&) = default;
    adjacency& operator=(adjacency&&) noexcept = default;

    // Inlined into the cleanup of every caller, it is slow to compile.
    BOOST_NOINLINE ~adjacency() = default;

    // Arcs with the same tail keep their order.
    adjacency(std::size_t rows, const arc_list& arcs)
        : adjacency(from_arcs(rows,
            [&](auto add)
            {
                for (const auto& arc : arcs)
                    add(arc.first, arc.second);
            }))
    {
    }

    // `first` has the start of each row in `heads`, and then the end of the
    // last.
    adjacency(vertex_list first, vertex_list heads)
        : m_first(std::move(first))
        , m_heads(std::move(heads))
    {
        BOOST_ASSERT(!m_first.empty() && m_first.back() == m_heads.size());
        BOOST_ASSERT(std::is_sorted(m_first.begin(), m_first.end()));
    }

    // for_each_arc(add) calls add(tail, head) for each arc. It is called twice.
    template <class ForEachArc>
    static adjacency from_arcs(std::size_t rows, ForEachArc for_each_arc)
    {
        // Counts sit two places ahead, so that placing the arcs leaves the
        // start of each row in its own slot.
        adjacency result;
        vertex_list& first = result.m_first;
        first.assign(rows + 2, 0);
        for_each_arc([&](vertex_id v, vertex_id) { ++first[v + 2]; });
        std::partial_sum(first.begin(), first.end(), first.begin());
        result.m_heads.resize(first.back());
        for_each_arc([&](vertex_id v, vertex_id w)
            { result.m_heads[first[v + 1]++] = w; });
        BOOST_ASSERT(first[rows] == result.m_heads.size());
        first.pop_back();
        return result;
    }

    vertex_id size() const
    {
        return static_cast<vertex_id>(m_first.size() - 1);
    }
    vertex_id arc_count() const
    {
        return static_cast<vertex_id>(m_heads.size());
    }
    // Vertices plus arcs: the work of one pass over the graph.
    std::uint64_t volume() const { return std::uint64_t{size()} + arc_count(); }

    const vertex_list& heads() const { return m_heads; }
    vertex_id first_arc(vertex_id v) const { return m_first[v]; }
    vertex_id head(vertex_id arc) const { return m_heads[arc]; }
    vertex_id degree(vertex_id v) const { return m_first[v + 1] - m_first[v]; }

    vertex_span operator[](vertex_id v) const
    {
        BOOST_ASSERT(v < size());
        return {m_heads.data() + m_first[v], m_heads.data() + m_first[v + 1]};
    }

    // The arcs that leave v.
    integer_range<vertex_id> arcs_of(vertex_id v) const
    {
        BOOST_ASSERT(v < size());
        return {m_first[v], m_first[v + 1]};
    }

    // Takes a binary search.
    vertex_id tail(vertex_id arc) const
    {
        const auto after
            = std::upper_bound(m_first.begin(), m_first.end(), arc);
        return static_cast<vertex_id>(after - m_first.begin() - 1);
    }

    // In a sorted row, the first arc whose head is w or higher, or else the
    // end of the row.
    vertex_id first_arc(vertex_id v, vertex_id w) const
    {
        const vertex_span row = (*this)[v];
        return static_cast<vertex_id>(
            std::lower_bound(row.begin(), row.end(), w) - m_heads.data());
    }

    // Call some time before row v is read.
    void prefetch_bounds(vertex_id v) const { prefetch(&m_first[v]); }

    // Call for each entry of a queue of vertices, before its row is read.
    void prefetch_rows(const vertex_list& queue, std::size_t at) const
    {
        if (at + 2 * rows_to_prefetch < queue.size())
            prefetch_bounds(queue[at + 2 * rows_to_prefetch]);
        if (at + rows_to_prefetch < queue.size())
            prefetch(m_heads.data() + m_first[queue[at + rows_to_prefetch]]);
    }

    void reserve(std::size_t rows, std::size_t arcs)
    {
        m_first.reserve(rows + 1);
        m_heads.reserve(arcs);
    }

    // Rows are built in order: push the heads of one, then close it.
    void push(vertex_id head) { m_heads.push_back(head); }
    void close_row() { m_first.push_back(arc_count()); }

    template <class Range>
    void add_row(const Range& heads)
    {
        for (vertex_id head : heads)
            push(head);
        close_row();
    }

    // The same with each head renamed. Those renamed to no_vertex are left out.
    template <class Range, class Rename>
    void add_row(const Range& heads, const Rename& rename)
    {
        for (vertex_id head : heads)
        {
            const vertex_id renamed = rename(head);
            if (renamed != no_vertex)
                push(renamed);
        }
        close_row();
    }

    // A row of one head.
    void add_single(vertex_id head)
    {
        push(head);
        close_row();
    }

    void pop_row()
    {
        BOOST_ASSERT(size() != 0);
        m_first.pop_back();
        m_heads.resize(m_first.back());
    }

    vertex_list in_degrees() const
    {
        vertex_list degrees(size());
        for (vertex_id w : m_heads)
            ++degrees[w];
        return degrees;
    }

    // The reversed arcs, with every row in ascending order.
    BOOST_NOINLINE adjacency transposed() const
    {
        return from_arcs(size(),
            [this](auto add)
            {
                for (vertex_id v = 0; v < size(); ++v)
                    for (vertex_id w : (*this)[v])
                        add(w, v);
            });
    }

    // Row v of the result holds the arcs that enter v, as transposed() does
    // their tails.
    adjacency arcs_by_head() const
    {
        return from_arcs(size(),
            [this](auto add)
            {
                for (vertex_id arc = 0; arc < arc_count(); ++arc)
                    add(head(arc), arc);
            });
    }

    // Sorts every row and merges parallel arcs.
    BOOST_NOINLINE void simplify()
    {
        // No row is left open.
        BOOST_ASSERT(m_first.back() == arc_count());
        auto kept = m_heads.begin();
        for (vertex_id v = 0; v < size(); ++v)
        {
            const auto first = m_heads.begin() + m_first[v];
            const auto last = m_heads.begin() + m_first[v + 1];
            std::sort(first, last);
            const auto distinct = std::unique(first, last);
            m_first[v] = static_cast<vertex_id>(kept - m_heads.begin());
            kept = kept == first ? distinct : std::copy(first, distinct, kept);
        }
        m_heads.erase(kept, m_heads.end());
        m_first.back() = arc_count();
    }

private:
    vertex_list m_first = vertex_list(1, 0);
    vertex_list m_heads;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_ADJACENCY_HPP
