// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Applies the rules, cheapest first, until none fires.

#ifndef BOOST_GRAPH_DFVS_DETAIL_REDUCE_REDUCE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_REDUCE_REDUCE_HPP

#include <boost/graph/dfvs/detail/reduce/chord_rule.hpp>
#include <boost/graph/dfvs/detail/reduce/clique_rules.hpp>
#include <boost/graph/dfvs/detail/reduce/component_rules.hpp>
#include <boost/graph/dfvs/detail/reduce/confinement_rule.hpp>
#include <boost/graph/dfvs/detail/reduce/degree_rules.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// What is left for the engines, and the way back.
struct kernel
{
    std::vector<induced_graph> components; // `parent` names original vertices
    cost_type offset = 0;
    lift_log log;
};

// Splits the rest of the graph into its strong components.
inline kernel extract_kernel(reduction& r)
{
    const vertex_list survivors = r.survivors();
    vertex_list local(r.graph.size());
    for (vertex_id i = 0; i < survivors.size(); ++i)
        local[survivors[i]] = i;
    adjacency rows;
    cost_list costs;
    for (vertex_id v : survivors)
    {
        for (side s : {outgoing, two_way})
            for (vertex_id w : r.neighbours(v, s))
                rows.push(local[w]);
        rows.close_row();
        costs.push_back(r.costs[v]);
    }

    kernel result{cyclic_components(digraph(std::move(rows), std::move(costs))),
        r.offset, std::move(r.log)};
    for (induced_graph& part : result.components)
        for (vertex_id& v : part.parent)
            v = survivors[v];
    return result;
}

class reducer
{
public:
    explicit reducer(reduction& r)
        : m_state(r)
        , m_listed(r.graph.size())
        , m_local(r.graph.size())
        , m_chords(r.graph.size())
        , m_confinement(r.graph.size())
    {
    }

    void run()
    {
        m_survivors = m_state.survivors();
        // Some rules look further than the neighbours that a change touches, so
        // the fixed point is confirmed by a round in which nothing fires.
        for (bool fired = true; fired && !m_state.budget.exhausted();)
        {
            forget_deleted();
            m_state.touched = m_survivors;
            fired = false;
            while (!m_state.budget.exhausted() && step(fired))
            {
            }
        }
    }

private:
    enum stage : unsigned
    {
        low_degree,
        any_degree,
        cliques,
        confinement,
        chords,
        stage_count
    };

    // A stage that spends this much more than its successes earn is dropped.
    // That bounds the loss on a huge graph where it does not apply.
    static constexpr std::int64_t starting_credit = 30000000;
    static constexpr std::int64_t reward = 20000;

    struct work_list
    {
        vertex_list waiting;
        std::size_t next = 0;
        std::int64_t credit = starting_credit;
    };

    // Does the cheapest work there is; returns false if there is none.
    bool step(bool& fired)
    {
        distribute_touched();
        for (stage s : {low_degree, any_degree})
            if (visit_next(s, fired))
                return true;
        if (m_passes_due && m_state.budget.spent() >= m_next_pass)
            return run_passes(fired);
        for (stage s : {cliques, chords, confinement})
            if (visit_next(s, fired))
                return true;
        return m_passes_due && run_passes(fired);
    }

    void distribute_touched()
    {
        m_state.budget.spend(m_state.touched.size());
        for (vertex_id v : m_state.touched)
        {
            if (!m_state.graph.alive(v))
                continue;
            for (unsigned s = 0; s < stage_count; ++s)
                if ((m_listed[v] >> s & 1U) == 0 && m_lists[s].credit > 0)
                    m_lists[s].waiting.push_back(v);
            m_listed[v] = (1U << stage_count) - 1;
            m_passes_due = true;
        }
        m_state.touched.clear();
    }

    bool visit_next(stage s, bool& fired)
    {
        work_list& list = m_lists[s];
        while (list.next < list.waiting.size() && list.credit > 0
            && !m_state.budget.exhausted())
        {
            const vertex_id v = list.waiting[list.next++];
            m_listed[v] &= ~(1U << s);
            if (!m_state.graph.alive(v))
                continue;

            const work_type before = m_state.budget.spent();
            m_state.budget.spend(1);
            const bool success = apply(s, v);
            if (s > any_degree)
                list.credit += (success ? reward : 0)
                    - static_cast<std::int64_t>(
                        m_state.budget.spent() - before);
            if (success)
            {
                m_state.touched.push_back(v);
                return fired = true;
            }
        }
        list.waiting.clear();
        list.next = 0;
        return false;
    }

    bool apply(stage s, vertex_id v)
    {
        switch (s)
        {
        case low_degree:
            return reduce_low_degree(m_state, v);
        case any_degree:
            return reduce_any_degree(m_state, v);
        case cliques:
            return reduce_by_cliques(m_state, v);
        case confinement:
            return m_confinement(m_state, v);
        default:
            return m_chords(m_state, v);
        }
    }

    bool run_passes(bool& fired)
    {
        const work_type before = m_state.budget.spent();
        forget_deleted();
        const bool dropped
            = drop_arcs_between_components(m_state, m_survivors, m_local);
        const bool merged = merge_parallel_vertices(m_state, m_survivors);
        fired = fired || dropped || merged;
        m_passes_due = false;
        // While local rules still fire, passes get a small share of the work.
        m_next_pass
            = m_state.budget.spent() + 16 * (m_state.budget.spent() - before);
        return true;
    }

    void forget_deleted()
    {
        m_survivors.erase(
            std::remove_if(m_survivors.begin(), m_survivors.end(),
                [this](vertex_id v) { return !m_state.graph.alive(v); }),
            m_survivors.end());
    }

    reduction& m_state;
    std::array<work_list, stage_count> m_lists;
    flag_list m_listed; // bit s: waiting in m_lists[s]
    vertex_list m_survivors;
    vertex_list m_local;
    bool m_passes_due = true;
    work_type m_next_pass = 0;
    chord_rule m_chords;
    confinement_rule m_confinement;
};

// `g` must have a feedback set. The kernel is valid, only larger, if the budget
// runs out.
inline kernel reduce(const digraph& g, work_budget& budget)
{
    reduction r(g, budget);
    reducer(r).run();
    return extract_kernel(r);
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_REDUCE_REDUCE_HPP
