// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Applies a table of reduction rules, cheapest first, until none fires.
//
// `State` is a kind's graph in the course of reduction. It has these members:
//
//     vertex_list survivors()  the vertices that are left
//     bool alive(v)
//     graph_size size()        of what is left
//     vertex_list touched      where a rule lists vertices that it changed
//     cost_type offset         the cost that the rules have settled
//     work_budget& budget

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_REDUCER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_REDUCER_HPP

#include <boost/graph/dfvs/detail/driver/ledger.hpp>

#include <boost/assert.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

enum class rule_scope
{
    // Looks at one vertex, in about constant time.
    cheap,
    // Searches around one vertex. It is dropped if it keeps failing.
    costly,
    // Reads all that is left of the graph.
    pass
};

// A rule returns whether it changed anything.
template <class State>
struct rule_row
{
    const char* name;
    rule_scope scope;
    std::function<bool(State&, vertex_id)> at_vertex;
    std::function<bool(State&, const vertex_list& survivors)> as_pass;
};

// Within a scope, the earlier rule is tried first.
template <class State>
using rule_table = std::vector<rule_row<State>>;

template <class State>
std::vector<const char*> names_of(const rule_table<State>& rules)
{
    std::vector<const char*> names;
    names.reserve(rules.size());
    for (const rule_row<State>& row : rules)
        names.push_back(row.name);
    return names;
}

template <class State>
class reducer
{
public:
    reducer(State& state, rule_table<State> rules, ledger& record)
        : reducer(state, std::move(rules), &record)
    {
        m_ledger = record.counts() ? &record : nullptr;
    }

    // Counts nothing. `switches` says which rules are on; null means all.
    reducer(State& state, rule_table<State> rules, const ledger* switches)
        : m_state(state)
        , m_survivors(state.survivors())
        , m_listed(m_survivors.empty() ? 0 : m_survivors.back() + 1)
    {
        for (rule_row<State>& row : rules)
            if (!switches || switches->enabled(row.name))
                (row.scope == rule_scope::pass ? m_passes : m_local_rules)
                    .push_back({std::move(row), {}, 0, starting_credit, {}});
        BOOST_ASSERT(
            m_local_rules.size() <= std::numeric_limits<rule_bits>::digits);
    }

    void run()
    {
        // Some rules look further than the neighbours that a change touches, so
        // the fixed point is confirmed by a round in which nothing fires.
        for (m_fired = true;
             m_fired && is_worth_a_pass() && !m_state.budget.exhausted();)
        {
            forget_deleted();
            m_state.touched = m_survivors;
            m_fired = false;
            while (!m_state.budget.exhausted() && step())
            {
            }
        }
        for (const auto* rules : {&m_local_rules, &m_passes})
            for (const rule& r : *rules)
                if (m_ledger)
                    m_ledger->add(r.row.name, r.tally);
    }

private:
    // A costly rule starts with this much work to spend, and earns more each
    // time it fires. That bounds the loss on a huge graph where it does not.
    static constexpr std::int64_t starting_credit = 30000000;
    static constexpr std::int64_t reward = 20000;

    // While other rules still fire, they do this many times the passes' work.
    static constexpr work_type local_work_per_pass = 16;

    // A graph of this size is read again only once it has lost one in so many
    // of its arcs.
    static constexpr std::int64_t many_arcs = 200000;
    static constexpr std::int64_t arcs_per_lost_arc = 1000;

    using rule_bits = std::uint16_t;

    struct rule
    {
        rule_row<State> row;
        vertex_list waiting;
        std::size_t next;
        std::int64_t credit;
        technique_statistics tally;
    };

    bool is_worth_a_pass() const
    {
        const std::int64_t arcs = m_state.size().arcs;
        return arcs < many_arcs
            || m_arcs_at_last_pass - arcs > arcs / arcs_per_lost_arc;
    }

    // Does the cheapest work there is; returns false if there is none.
    bool step()
    {
        distribute_touched();
        if (fire_one(rule_scope::cheap))
            return true;
        if (m_passes_due && m_state.budget.spent() >= m_next_pass)
            return run_passes();
        return fire_one(rule_scope::costly) || (m_passes_due && run_passes());
    }

    void distribute_touched()
    {
        m_state.budget.spend(m_state.touched.size());
        for (vertex_id v : m_state.touched)
        {
            if (!m_state.alive(v))
                continue;
            const unsigned listed = std::exchange(
                m_listed[v], (std::numeric_limits<rule_bits>::max)());
            unsigned bit = 1;
            for (rule& r : m_local_rules)
            {
                if ((listed & bit) == 0 && r.credit > 0)
                    r.waiting.push_back(v);
                bit *= 2;
            }
            m_passes_due = is_worth_a_pass();
        }
        m_state.touched.clear();
    }

    bool fire_one(rule_scope scope)
    {
        unsigned bit = 1;
        for (rule& r : m_local_rules)
        {
            if (r.row.scope == scope && !r.waiting.empty()
                && counted(r, [&] { return visit_waiting(r, bit); }))
                return true;
            bit *= 2;
        }
        return false;
    }

    // Tries the rule on the vertices that wait for it, until it fires.
    bool visit_waiting(rule& r, unsigned bit)
    {
        while (r.next < r.waiting.size() && r.credit > 0
            && !m_state.budget.exhausted())
        {
            const vertex_id v = r.waiting[r.next++];
            m_listed[v] &= static_cast<rule_bits>(~bit);
            if (!m_state.alive(v))
                continue;
            const work_type before = m_state.budget.spent();
            m_state.budget.spend(1);
            const bool fired = r.row.at_vertex(m_state, v);
            if (r.row.scope == rule_scope::costly)
                r.credit += (fired ? reward : 0)
                    - static_cast<std::int64_t>(
                        m_state.budget.spent() - before);
            if (fired)
            {
                m_state.touched.push_back(v);
                return true;
            }
        }
        r.waiting.clear();
        r.next = 0;
        return false;
    }

    bool run_passes()
    {
        const work_type before = m_state.budget.spent();
        m_arcs_at_last_pass = m_state.size().arcs;
        for (rule& r : m_passes)
        {
            forget_deleted();
            counted(r, [&] { return r.row.as_pass(m_state, m_survivors); });
        }
        m_passes_due = false;
        m_next_pass = m_state.budget.spent()
            + local_work_per_pass * (m_state.budget.spent() - before);
        return true;
    }

    // Returns attempt(), and enters its effect in the rule's tally.
    template <class Attempt>
    bool counted(rule& r, Attempt attempt)
    {
        const work_type spent = m_state.budget.spent();
        const cost_type offset = m_state.offset;
        const graph_size size = m_state.size();
        const seconds start = m_ledger ? m_ledger->now() : seconds::zero();
        const bool fired = attempt();
        m_fired = m_fired || fired;
        if (m_ledger)
        {
            r.tally.work += m_state.budget.spent() - spent;
            r.tally.time += m_ledger->now() - start;
            r.tally.uses += fired ? 1 : 0;
            r.tally.removed_vertices += size.vertices - m_state.size().vertices;
            r.tally.removed_arcs += size.arcs - m_state.size().arcs;
            r.tally.bound_gain += static_cast<double>(m_state.offset - offset);
        }
        return fired;
    }

    void forget_deleted()
    {
        remove_erase_if(
            m_survivors, [this](vertex_id v) { return !m_state.alive(v); });
    }

    State& m_state;
    ledger* m_ledger = nullptr;
    std::vector<rule> m_local_rules;
    std::vector<rule> m_passes;
    vertex_list m_survivors; // ascending
    std::vector<rule_bits> m_listed; // bit i: waiting for local rule i
    bool m_fired = false;
    bool m_passes_due = true;
    work_type m_next_pass = 0;
    std::int64_t m_arcs_at_last_pass
        = (std::numeric_limits<std::int64_t>::max)();
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_REDUCER_HPP
