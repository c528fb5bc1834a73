// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One worker's search for cores. It asks its SAT solver for a set that pays no
// term of a window, adds the cycles that the answer leaves, as Kiesel and
// Schidler do (arXiv 2211.06109), and makes a core smaller once there is no
// such set.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_FINDER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_FINDER_HPP

#include <boost/graph/dfvs/detail/base/cycles.hpp>
#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/search/minimal/recombine.hpp>
#include <boost/graph/dfvs/detail/search/sat/sat_solver.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/term_window.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// What a worker has found since the engine last read it.
struct core_findings
{
    std::vector<variable_list> cores;
    variable_list covered; // the terms of windows that gave no core
    std::vector<shared_clause> clauses;
    bool sweep_is_over = false;
};

// It changes nothing that the workers share, except the sweep's next seed.
class core_finder
{
public:
    core_finder(const mixed_graph& g, const objective& terms,
        window_sweep& sweep, std::uint64_t seed)
        : m_graph(g)
        , m_objective(terms)
        , m_sweep(sweep)
        , m_cone(terms)
        , m_window(g, sweep, terms)
        , m_random(seed)
        , m_kept(g.size())
    {
    }

    // Returns at the next core, at the end of the sweep, or when the budget is
    // exhausted.
    BOOST_NOINLINE void advance(
        bounds& known, work_budget& budget, bool shares_clauses)
    {
        m_shares_clauses = shares_clauses;
        const std::size_t cores = m_found.cores.size();
        while (m_found.cores.size() == cores && !m_found.sweep_is_over
            && !known.closed() && !budget.exhausted())
        {
            if (m_stage == stage::idle)
                open_window(budget);
            else
                work_on_query(known, budget);
        }
    }

    bool has_work() const { return !m_found.sweep_is_over; }

    core_findings take_findings()
    {
        for (const variable_list& core : m_found.cores)
            for (variable term : core)
                m_is_in_core[term] = 0;
        for (variable term : m_found.covered)
            m_is_covered[term] = 0;
        return std::exchange(m_found, core_findings());
    }

    // Call when the objective has changed.
    BOOST_NOINLINE void catch_up()
    {
        m_solver.follow(m_objective.clauses());
        m_is_in_core.resize(m_objective.clauses().variable_count());
        m_is_covered.resize(m_is_in_core.size());
        if (m_stage != stage::idle)
            for (literal l : m_solver.assumptions())
                if (!m_objective.is_active(variable_of(l)))
                    m_stage = stage::idle;
    }

    void import_clauses(const std::vector<shared_clause>& clauses)
    {
        for (const shared_clause& clause : clauses)
            m_solver.add_clause(span_of(clause.literals), clause.glue);
    }

    // The query of all terms is out of date once there are more of them.
    void drop_query_of_all()
    {
        if (m_stage == stage::asking && m_asks_all)
            m_stage = stage::idle;
    }

    std::size_t stored_words() const { return m_solver.stored_words(); }

private:
    // A window that needs more should not hold up the others.
    static constexpr std::uint64_t conflicts_per_window_vertex = 8;

    // A term that a core can spare usually shows it at once.
    static constexpr std::uint64_t conflicts_to_shrink = 100;

    // A few cycles are enough to refute one model.
    static constexpr int cycles_per_source = 2;

    enum class stage
    {
        idle,
        asking,
        shrinking
    };

    void open_window(work_budget& budget)
    {
        BOOST_ASSERT(m_stage == stage::idle);
        m_asks_all = m_sweep.window_size == 0;
        m_stage = stage::asking;
        if (m_asks_all)
            return ask_all(budget);
        for (std::size_t i = m_sweep.next_seed++; i < m_sweep.seeds.size();
             i = m_sweep.next_seed++)
        {
            const variable seed = m_sweep.seeds[i];
            budget.spend(4);
            if (m_objective.is_active(seed) && !m_is_in_core[seed]
                && !m_is_covered[seed] && !m_sweep.is_covered[seed])
            {
                const variable_list terms = m_window.grow(
                    seed, m_is_in_core, m_cone, m_random, budget);
                return ask(terms, m_cone.variables(),
                    conflicts_per_window_vertex * m_sweep.window_size, budget);
            }
        }
        m_stage = stage::idle;
        m_found.sweep_is_over = true;
    }

    void ask_all(work_budget& budget)
    {
        variable_list terms = those_of(m_objective.active_terms(),
            [this](variable term) { return !m_is_in_core[term]; });
        variable_list all = consecutive_ids(m_is_in_core.size());
        m_random.shuffle(terms);
        m_random.shuffle(all);
        ask(terms, all, unlimited_work, budget);
    }

    // Can the terms all go unpaid?
    void ask(literal_list terms, const variable_list& focus,
        std::uint64_t conflicts, work_budget& budget)
    {
        BOOST_ASSERT(m_stage != stage::idle);
        for (literal& term : terms)
            term = negated(literal_of(term));
        m_solver.ask(std::move(terms), focus);
        m_conflicts_left = conflicts;
        budget.spend(100 + 24 * focus.size());
    }

    void work_on_query(bounds& known, work_budget& budget)
    {
        const sat_result result = m_solver.solve(m_conflicts_left, budget,
            m_shares_clauses ? &m_found.clauses : nullptr);
        if (result == sat_result::unknown && m_conflicts_left != 0)
            return;
        if (result == sat_result::unsatisfiable)
            narrow_to(m_solver.core());
        else if (m_stage == stage::shrinking)
            m_needed.push_back(m_tried);
        else if (result == sat_result::unknown || !refute_model(budget))
            return close_window(known, budget);
        if (m_stage == stage::shrinking)
            try_smaller_core(budget);
    }

    void close_window(bounds& known, work_budget& budget)
    {
        BOOST_ASSERT(m_stage == stage::asking);
        m_stage = stage::idle;
        if (m_asks_all)
        {
            flag_list removed(m_graph.size());
            for (vertex_id v = 0; v < m_graph.size(); ++v)
                removed[v] = m_solver.is_true(literal_of(v));
            BOOST_ASSERT(is_acyclic_without(m_graph.out, removed));
            offer_recombined(m_graph, removed, known, budget);
            m_found.sweep_is_over = true;
            return;
        }
        for (literal l : m_solver.assumptions())
            if (!std::exchange(m_is_covered[variable_of(l)], 1))
                m_found.covered.push_back(variable_of(l));
    }

    // Adds clauses for cycles among the vertices that the model keeps, if there
    // are any.
    BOOST_NOINLINE bool refute_model(work_budget& budget)
    {
        if (m_graph.out.arc_count() == 0)
            return false;
        const auto is_kept
            = [this](vertex_id v) { return !m_solver.is_true(literal_of(v)); };
        m_kept.assign(m_asks_all ? ids_where(m_graph.size(), is_kept)
                                 : those_of(m_cone.vertices(), is_kept));
        const vertex_list& kept = m_kept.members();
        for (vertex_id v : kept)
            budget.spend(40 + 2 * m_graph.out.degree(v));
        adjacency arcs = induce(m_graph.out, m_kept).rows;
        if (is_acyclic_without(arcs, flag_list(kept.size())))
            return false;
        const mixed_graph part(
            digraph(std::move(arcs), cost_list(kept.size(), 1)));
        cycle_cuts(part.out, part.in)
            .separate(std::vector<float>(kept.size(), float{cycle_cuts::toll}),
                cycles_per_source, budget,
                [&](const vertex_list& cycle)
                {
                    const literal_list clause
                        = literals_for(translate(cycle, kept));
                    m_solver.add_clause(span_of(clause));
                    if (m_shares_clauses)
                        m_found.clauses.push_back({clause, 0});
                });
        return true;
    }

    // The largest terms will be tried first, and equal ones in any order.
    BOOST_NOINLINE void narrow_to(const literal_list& core)
    {
        if (std::exchange(m_stage, stage::shrinking) == stage::asking)
            m_needed.clear();
        variable_list needed, untried;
        for (literal l : core)
        {
            const bool is_needed
                = std::find(m_needed.begin(), m_needed.end(), variable_of(l))
                != m_needed.end();
            (is_needed ? needed : untried).push_back(variable_of(l));
        }
        m_random.shuffle(untried);
        const auto size_at
            = [&](vertex_id i) { return m_sweep.term_sizes[untried[i]]; };
        m_untried = translate(
            sorted_by(consecutive_ids(untried.size()), size_at), untried);
        m_needed = std::move(needed);
    }

    // Asks whether the core can do without one more of its terms.
    BOOST_NOINLINE void try_smaller_core(work_budget& budget)
    {
        BOOST_ASSERT(m_stage == stage::shrinking);
        variable_list core = m_needed;
        core.insert(core.end(), m_untried.begin(), m_untried.end());
        if (m_untried.empty() || core.size() == 1)
        {
            for (variable term : core)
                m_is_in_core[term] = 1;
            m_found.cores.push_back(std::move(core));
            m_stage = stage::idle;
            return;
        }
        m_tried = core.back();
        core.pop_back();
        m_untried.pop_back();
        m_cone.clear();
        for (variable term : core)
            m_cone.add(term);
        ask(core, m_cone.variables(), conflicts_to_shrink, budget);
    }

    const mixed_graph& m_graph;
    const objective& m_objective;
    window_sweep& m_sweep;
    term_cone m_cone;
    term_window m_window;
    random_source m_random;
    sat_solver m_solver;
    local_ids m_kept; // by the last model

    core_findings m_found;
    // By term: whether it is in a core of m_found, or among its covered terms.
    flag_list m_is_in_core;
    flag_list m_is_covered;
    bool m_shares_clauses = false;

    stage m_stage = stage::idle;
    bool m_asks_all = false;
    std::uint64_t m_conflicts_left = 0;
    // While shrinking, the core is made of these.
    variable_list m_needed;
    variable m_tried = 0;
    variable_list m_untried;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CORE_FINDER_HPP
