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

    enum class verdict
    {
        acyclic,
        cyclic,
        undecided
    };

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
        const label low = after(v), up = before(v);
        BOOST_ASSERT(low < up);
        const label offset
            = ((std::min)(up - low, m_spacing / 4) >> 10U) * (random & 1023U);
        m_labels[v] = high ? up - offset : low + 1 + offset;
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

    // Whether keeping the removed vertex v would close a cycle. With
    // `exhaustive` the search goes on after the first cycle, as cut_vertices()
    // needs.
    verdict search(vertex_id v, std::size_t step_limit, bool exhaustive,
        work_budget& budget)
    {
        BOOST_ASSERT(!kept(v));
        m_ahead.start();
        m_behind.start();
        m_met = false;
        m_behind.limit = before(v) + 1;
        m_ahead.limit = ~after(v);
        reach(v, m_out, m_ahead, m_behind, ~label{0}, budget);
        reach(v, m_in, m_behind, m_ahead, 0, budget);
        while (!m_ahead.heap.empty() && !m_behind.heap.empty()
            && (exhaustive || !m_met))
        {
            m_behind.limit = ~m_ahead.heap.front().first;
            m_ahead.limit = ~m_behind.heap.front().first;
            if (m_behind.limit > ~m_ahead.limit)
                break;
            if (step_limit-- == 0)
                return verdict::undecided;
            if (m_ahead.heap.size() <= m_behind.heap.size())
                reach(
                    m_ahead.pop(), m_out, m_ahead, m_behind, ~label{0}, budget);
            else
                reach(m_behind.pop(), m_in, m_behind, m_ahead, 0, budget);
        }
        return m_met ? verdict::cyclic : verdict::acyclic;
    }

    // After an exhaustive search that met a cycle: the vertices on all of them.
    const vertex_list& cut_vertices(vertex_id v)
    {
        BOOST_ASSERT(m_met && !kept(v));
        m_ahead.mark_leading_to(m_out, m_behind.seen);
        m_behind.mark_leading_to(m_in, m_ahead.seen);

        // In label order, a vertex is on every cycle if no arc has jumped over
        // it.
        m_list.clear();
        label farthest = 0, previous = 0;
        const auto jump = [&](vertex_id u)
        {
            for (vertex_id w : m_out[u])
                farthest = w == v ? top + 1
                    : on_cycle(w) ? (std::max)(farthest, m_labels[w])
                                  : farthest;
        };
        vertex_id last = no_vertex;
        const auto pass = [&](vertex_id u)
        {
            if (!on_cycle(u) || std::exchange(last, u) == u)
                return true;
            if (m_labels[u] <= std::exchange(previous, m_labels[u]))
                return false; // a tie hides the order
            if (farthest <= m_labels[u])
                m_list.push_back(u);
            jump(u);
            return true;
        };
        jump(v);
        if (!algorithm::all_of(m_ahead.done, pass)
            || !std::all_of(m_behind.done.rbegin(), m_behind.done.rend(), pass))
            m_list.clear();
        return m_list;
    }

    // Keeps v, after a search that found no cycle, or none without a vertex
    // removed since.
    void keep(vertex_id v, work_budget& budget)
    {
        BOOST_ASSERT(!kept(v));
        m_list.clear();
        m_behind.collect_reached(v, m_in, m_labels, m_list);
        std::reverse(m_list.begin(), m_list.end());
        m_list.push_back(v);
        m_ahead.collect_reached(v, m_out, m_labels, m_list);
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

private:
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

        void mark_leading_to(const adjacency& arcs, vertex_marks& other) const
        {
            for (auto u = done.rbegin(); u != done.rend(); ++u)
                if (algorithm::any_of(
                        arcs[*u], [&](vertex_id w) { return other[w]; }))
                    other.insert(*u);
        }

        // The finished vertices that v still reaches, in the order they were
        // finished.
        void collect_reached(vertex_id v, const adjacency& arcs,
            const std::vector<label>& labels, vertex_list& list)
        {
            seen.assign(arcs[v]);
            for (vertex_id u : done)
                if (labels[u] != 0 && seen[u])
                {
                    list.push_back(u);
                    seen.insert_all(arcs[u]);
                }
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

    bool on_cycle(vertex_id v) const
    {
        return m_ahead.seen[v] && m_behind.seen[v];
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
