// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Whether one more vertex can be kept, and with that the making of minimal
// sets.
//
// The search goes forwards from one node of the vertex and backwards from the
// other, so it costs about twice the smaller side, and far less where they
// meet.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP

#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/signed/signed_digraph.hpp>

#include <array>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class negative_cycle_search
{
public:
    enum class verdict
    {
        none,
        found,
        undecided
    };

    explicit negative_cycle_search(const signed_digraph& g)
        : m_sides{{side(g.out()), side(g.in())}}
    {
    }

    // Looks for a negative cycle through v that has no vertex in `removed`, at
    // about `steps` arcs.
    verdict through(vertex_id v, const flag_list& removed, work_type steps,
        work_budget& budget)
    {
        BOOST_ASSERT(!removed[v]);
        m_sides[0].start(literal_of(v));
        m_sides[1].start(negated(literal_of(v)));
        while (m_sides[0].steps + m_sides[1].steps < steps)
        {
            const std::size_t turn
                = m_sides[0].steps <= m_sides[1].steps ? 0 : 1;
            side& own = m_sides[turn];
            if (own.next == own.queue.size())
                return verdict::none;
            const literal from = own.queue[own.next++];
            own.steps += 1 + own.arcs.degree(from);
            budget.spend(8 + 4 * own.arcs.degree(from));
            for (literal node : own.arcs[from])
                if (!removed[variable_of(node)] && own.reach(node, from)
                    && m_sides[1 - turn].seen[node])
                {
                    m_meeting = node;
                    return verdict::found;
                }
        }
        return verdict::undecided;
    }

    // Calls f with the other vertices of the cycle that was found last, with
    // one of them twice.
    template <class Function>
    void for_each_on_cycle(Function f) const
    {
        for (const side& s : m_sides)
            for (literal node = m_meeting; node != no_vertex;
                 node = s.before[node])
                if (variable_of(node) != variable_of(s.queue[0]))
                    f(variable_of(node));
    }

    // See problem::restore_unneeded(). A candidate that `steps` do not decide
    // stays removed.
    bool restore_unneeded(flag_list& removed, const vertex_list& candidates,
        work_budget& budget, work_type steps = unlimited_work)
    {
        for (auto v = candidates.rbegin(); v != candidates.rend(); ++v)
        {
            if (budget.exhausted())
                return false;
            removed[*v] = 0;
            removed[*v] = through(*v, removed, steps, budget) != verdict::none;
        }
        return true;
    }

private:
    struct side
    {
        explicit side(const adjacency& rows)
            : arcs(rows)
            , seen(rows.size())
            , before(rows.size())
        {
        }

        void start(literal node)
        {
            seen.clear();
            queue.clear();
            next = steps = 0;
            reach(node, no_vertex);
        }

        bool reach(literal node, literal from)
        {
            if (!seen.insert(node))
                return false;
            before[node] = from;
            queue.push_back(node);
            return true;
        }

        const adjacency& arcs;
        vertex_marks seen;
        literal_list before;
        literal_list queue;
        std::size_t next = 0;
        work_type steps = 0;
    };

    std::array<side, 2> m_sides;
    literal m_meeting = no_vertex;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_HEURISTICS_NEGATIVE_CYCLE_SEARCH_HPP
