// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A topological order of the kept vertices that survives removals and returns.
//
// Each kept vertex has a sparse label that rises along every arc, so comparing
// two takes constant time. To bring a vertex back, two searches run from it,
// forwards and backwards in label order, until they pass each other (Haeupler
// et al., 2012). Labels rise along a path from a successor to a predecessor, so
// by then the searches have met on it if there is one. If not, what the
// backward search finished can go before the vertex and what the forward one
// finished after it, and only these are relabelled.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_KEPT_ORDER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_KEPT_ORDER_HPP

#include <boost/graph/dfvs/detail/base/cycles.hpp>
#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class kept_order
{
public:
    // Removed vertices have label 0: they never win a maximum, nor, less one, a
    // minimum.
    using label = std::uint64_t;
    static constexpr label top = (std::numeric_limits<label>::max)() - 1;

    kept_order(const adjacency& out, const adjacency& in)
        : m_out(out)
        , m_in(in)
        , m_labels(out.size())
        , m_ahead(out.size())
        , m_behind(out.size())
    {
    }

    // `removed` must be a feedback set.
    void assign(const flag_list& removed)
    {
        std::fill(m_labels.begin(), m_labels.end(), 0);
        spread(topological_order(m_out, removed));
    }

    label operator[](vertex_id v) const { return m_labels[v]; }
    bool kept(vertex_id v) const { return m_labels[v] != 0; }
    label remove(vertex_id v)
    {
        BOOST_ASSERT(kept(v));
        return std::exchange(m_labels[v], 0);
    }
    void put_back(vertex_id v, label old)
    {
        BOOST_ASSERT(!kept(v) && old != 0);
        m_labels[v] = old;
    }

    // v fits at any label above after(v) and up to before(v).
    label after(vertex_id v) const
    {
        label last = 0;
        for (vertex_id w : m_in[v])
            last = (std::max)(last, m_labels[w]);
        return last;
    }

    label before(vertex_id v) const
    {
        label first = top;
        for (vertex_id w : m_out[v])
            first = (std::min)(first, m_labels[w] - 1);
        return first;
    }

    // The kept vertices that would be out of order if v returned either `high`,
    // just before its first head, or just after its last tail.
    int count_conflicts(vertex_id v, bool high) const
    {
        int count = 0;
        for_each_neighbour(v, high,
            [&](vertex_id, bool conflicts) { count += conflicts ? 1 : 0; });
        return count;
    }

    // Returns false if there would be no label left for v.
    bool list_conflicts(vertex_id v, bool high, vertex_list& list) const
    {
        return for_each_neighbour(v, high,
            [&](vertex_id w, bool conflicts)
            {
                if (conflicts)
                    list.push_back(w);
            });
    }

    // Puts v near the low or the high end of its room, which must not be empty.
    void place(vertex_id v, bool high, std::uint32_t random)
    {
        m_labels[v] = near_end(after(v), before(v), high, random);
    }

    // Moves the kept vertex v to an end of its room, which frees all the rest.
    // It leans away from its removed neighbours, so that they may fit.
    void slide(vertex_id v, std::uint64_t random)
    {
        label low = 0, up = top;
        int lean = 0;
        for (vertex_id w : m_in[v])
        {
            low = (std::max)(low, m_labels[w]);
            lean += static_cast<int>(m_labels[w] == 0);
        }
        for (vertex_id w : m_out[v])
        {
            up = (std::min)(up, m_labels[w] - 1);
            lean -= static_cast<int>(m_labels[w] == 0);
        }
        const int lean_to_be_sure = 5;
        const auto draw
            = static_cast<int>((random >> 32U) * 2 * lean_to_be_sure >> 32U);
        m_labels[v] = near_end(low, up, draw < lean_to_be_sure + lean, random);
    }

    vertex_list sequence() const
    {
        return sorted_by(
            ids_where(m_labels.size(), [this](vertex_id v) { return kept(v); }),
            [this](vertex_id v) { return m_labels[v]; });
    }

    // Evens out the labels, and returns sequence().
    vertex_list respace()
    {
        vertex_list order = sequence();
        spread(order);
        return order;
    }

    // Keeps the removed vertex v, unless that closes a cycle.
    bool try_to_keep(vertex_id v, work_budget& budget)
    {
        BOOST_ASSERT(!kept(v));
        m_ahead.start();
        m_behind.start();
        m_met = false;
        m_behind.limit = before(v) + 1;
        m_ahead.limit = ~after(v);
        reach(v, m_out, m_ahead, m_behind, ~label{0}, budget);
        reach(v, m_in, m_behind, m_ahead, 0, budget);
        while (!m_ahead.heap.empty() && !m_behind.heap.empty() && !m_met)
        {
            m_behind.limit = ~m_ahead.heap.front().first;
            m_ahead.limit = ~m_behind.heap.front().first;
            if (m_behind.limit > ~m_ahead.limit)
                break;

            if (m_ahead.heap.size() <= m_behind.heap.size())
                reach(
                    m_ahead.pop(), m_out, m_ahead, m_behind, ~label{0}, budget);
            else
                reach(m_behind.pop(), m_in, m_behind, m_ahead, 0, budget);
        }
        if (!m_met)
            keep(v, budget);
        return !m_met;
    }

private:
    // In the last thousandth, so that even a long chain of moves finds room.
    static label near_end(label low, label up, bool high, std::uint64_t random)
    {
        BOOST_ASSERT(low < up);
        const label offset = (up - low) / 1024 / 1024 * (random % 1024);
        // A branch would be mispredicted half of the time.
        return low + 1 + offset
            + static_cast<label>(high) * (up - low - 1 - 2 * offset);
    }

    // After a search that found no cycle.
    void keep(vertex_id v, work_budget& budget)
    {
        BOOST_ASSERT(!kept(v));
        m_list.assign(m_behind.done.rbegin(), m_behind.done.rend());
        m_list.push_back(v);
        m_list.insert(m_list.end(), m_ahead.done.begin(), m_ahead.done.end());
        for (vertex_id u : m_list)
            m_labels[u] = 0;

        label low = 0, up = top;
        for (vertex_id u : m_list)
        {
            low = (std::max)(low, after(u));
            up = (std::min)(up, before(u));
            budget.spend(8 + 2 * (m_in.degree(u) + m_out.degree(u)));
        }
        if (low >= up || up - low <= m_list.size())
        {
            reorder_with(m_list, budget);
            return;
        }

        // Small steps from a neighbour leave room for a long chain of returns.
        const label step
            = (std::min)((up - low) / (m_list.size() + 1), m_spacing / 8);
        label next = low == 0 ? up - step * (m_list.size() + 1)
            : up == top       ? low
                        : low + (up - low - step * (m_list.size() + 1)) / 2;
        for (vertex_id u : m_list)
            m_labels[u] = next += step;
        BOOST_ASSERT(after(v) < m_labels[v] && m_labels[v] <= before(v));
    }

    struct frontier
    {
        explicit frontier(std::size_t size)
            : seen(size)
        {
        }

        void start()
        {
            seen.clear();
            heap.clear();
            done.clear();
        }

        vertex_id pop()
        {
            std::pop_heap(heap.begin(), heap.end());
            done.push_back(heap.back().second);
            heap.pop_back();
            return done.back();
        }

        vertex_marks seen;
        // The forward one holds complements.
        std::vector<std::pair<label, vertex_id>> heap;
        label limit = 0; // smaller keys are beyond the other frontier
        vertex_list done;
    };

    // Calls f(w, conflicts) for the tails of v if it returns `high`, and else
    // for its heads. Returns whether there is a label at that end.
    template <class Function>
    bool for_each_neighbour(vertex_id v, bool high, Function f) const
    {
        BOOST_ASSERT(!kept(v));
        const label limit = high ? before(v) : after(v);
        if (high)
            for (vertex_id tail : m_in[v])
                f(tail, m_labels[tail] >= limit);
        else
            for (vertex_id head : m_out[v])
                f(head, m_labels[head] - 1 <= limit);
        return limit != (high ? 0 : +top);
    }

    void reach(vertex_id v, const adjacency& arcs, frontier& own,
        const frontier& other, label flip, work_budget& budget)
    {
        budget.spend(24 + 6 * arcs.degree(v));
        for (vertex_id w : arcs[v])
            if (kept(w) && own.seen.insert(w))
            {
                m_met = m_met || other.seen[w];
                if ((m_labels[w] ^ flip) < own.limit)
                    continue;
                own.heap.emplace_back(m_labels[w] ^ flip, w);
                std::push_heap(own.heap.begin(), own.heap.end());
            }
    }

    void reorder_with(const vertex_list& returning, work_budget& budget)
    {
        flag_list removed(m_labels.size());
        for (vertex_id v = 0; v < removed.size(); ++v)
            removed[v] = !kept(v);
        for (vertex_id v : returning)
            removed[v] = 0;
        assign(removed);
        BOOST_ASSERT(algorithm::all_of(
            returning, [this](vertex_id v) { return kept(v); }));
        budget.spend(4 * m_out.volume());
    }

    // Leaves room at both ends for every other vertex.
    void spread(const vertex_list& order)
    {
        m_spacing = top / (2 * m_labels.size() + 2);
        label next = m_spacing * (m_labels.size() / 2 + 1);
        for (vertex_id v : order)
            m_labels[v] = next += m_spacing;
    }

    const adjacency& m_out;
    const adjacency& m_in;
    std::vector<label> m_labels;
    label m_spacing = 0;
    frontier m_ahead;
    frontier m_behind;
    bool m_met = false;
    vertex_list m_list;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_KEPT_ORDER_HPP
