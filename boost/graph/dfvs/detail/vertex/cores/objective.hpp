// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The cost of a feedback set, as a lower bound plus a sum of terms. Each term
// is a variable of a formula, and is paid if that is true.
//
// At first there is a term for each vertex, which says that it is removed. A
// core is some terms of which at least one must be paid. It raises the bound by
// the cheapest, and is replaced by a term that is paid only if two of them are.
// This is the MaxSAT algorithm that Morgado, Dodaro and Marques-Silva (2014)
// call OLL.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_OBJECTIVE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_OBJECTIVE_HPP

#include <boost/graph/dfvs/detail/search/cuts/cycle_cuts.hpp>
#include <boost/graph/dfvs/detail/search/sat/totalizer.hpp>
#include <boost/graph/dfvs/detail/vertex/cores/clique_partition.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class objective
{
public:
    // Variable v is vertex v. The formula has the edges, and some of the other
    // cycles.
    BOOST_NOINLINE objective(const mixed_graph& g,
        const clique_partition& cliques, work_budget& budget)
        : m_vertex_count(g.size())
    {
        std::vector<float> lengths(g.size(), float{cycle_cuts::toll});
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            m_formula.add_variable();
            if (!g.removable(v))
            {
                m_formula.add_clause({negated(literal_of(v))});
                lengths[v] = 0;
            }
            for (vertex_id w : g.edges[v])
                if (w < v)
                    m_formula.add_clause({literal_of(v), literal_of(w)});
        }
        budget.spend(40 * work_type{g.edges.arc_count()});
        cycle_cuts(g.out, g.in)
            .separate(lengths, first_cycles_per_source, budget,
                [this](const vertex_list& cycle)
                { m_formula.add_clause(literals_for(cycle)); });
        m_terms.resize(g.size());
        cliques.for_each([this](cost_type weight, vertex_span clique)
            { pay_for_clique(weight, clique); });
        BOOST_ASSERT(m_lower == cliques.lower_bound());
        m_threshold = heaviest_up_to(protected_cost) / 2;
    }

    const formula& clauses() const { return m_formula; }
    vertex_id vertex_count() const { return m_vertex_count; }
    cost_type lower_bound() const { return (std::min)(m_lower, m_cutoff); }

    // Heavy terms go first, so that cores pay much and split few weights.
    bool is_active(variable v) const
    {
        BOOST_ASSERT(v < m_terms.size());
        return m_terms[v].weight > m_threshold;
    }

    variable_list active_terms() const
    {
        return ids_where(
            m_terms.size(), [this](variable v) { return is_active(v); });
    }

    // Lists what a term is made of: vertices or other terms, and the variables
    // that count them.
    void list_parts(
        variable v, variable_list& inputs, variable_list& counters) const
    {
        const term& t = m_terms[v];
        if (t.count != 0)
            m_sums[t.group].list_variables(inputs, counters);
        else if (v >= m_vertex_count)
            inputs.insert(inputs.end(), m_cliques[t.group].begin(),
                m_cliques[t.group].end());
    }

    // `core` may have been found before other cores used up its terms.
    BOOST_NOINLINE void pay_for(const variable_list& core)
    {
        // An empty core: no set is of use.
        if (core.empty())
        {
            m_lower = protected_cost;
            return;
        }
        paid_core paid{{}, protected_cost};
        for (variable v : core)
        {
            paid.inputs.push_back(literal_of(v));
            paid.weight = (std::min)(paid.weight, m_terms[v].weight);
        }
        BOOST_ASSERT(paid.weight >= 0 && paid.weight != protected_cost);
        m_formula.add_clause(paid.inputs);
        if (paid.weight == 0)
            return;
        for (variable v : core)
        {
            // A term that occurred twice would pay more than it weighs.
            BOOST_ASSERT(m_terms[v].weight >= paid.weight);
            m_terms[v].weight -= paid.weight;
        }
        m_lower = joint_cost(m_lower, paid.weight);
        m_postponed.push_back(std::move(paid));
    }

    // Adds the terms that replace the cores, and returns whether there were
    // any. Until then the cores that are found are disjoint (Berg and
    // Jarvisalo, 2017).
    BOOST_NOINLINE bool replace_cores()
    {
        const bool any = !m_postponed.empty();
        for (const paid_core& core : m_postponed)
        {
            for (literal l : core.inputs)
            {
                const term t = m_terms[variable_of(l)];
                if (t.count != 0)
                    charge(t.group, t.count + 1, core.weight);
            }
            m_sums.emplace_back(core.inputs);
            charge(
                static_cast<std::uint32_t>(m_sums.size() - 1), 2, core.weight);
        }
        m_postponed.clear();
        return any;
    }

    void activate_lighter_terms()
    {
        BOOST_ASSERT(m_postponed.empty());
        m_threshold = heaviest_up_to(m_threshold) / 2;
    }

    // Rules out each term that would bring the cost up to `cutoff`, which
    // shortens all that is learnt afterwards.
    BOOST_NOINLINE void rule_out_from(cost_type cutoff)
    {
        m_cutoff = (std::min)(m_cutoff, cutoff);
        for (variable v = 0; v < m_terms.size(); ++v)
            if (m_terms[v].weight > 0
                && m_terms[v].weight >= m_cutoff - m_lower)
            {
                m_formula.add_clause({negated(literal_of(v))});
                m_terms[v].weight = 0;
            }
    }

private:
    // Many cycles at the start save refuting many models.
    static constexpr int first_cycles_per_source = 8;

    // With a count, the term says that so many inputs of the sum `group` are
    // true. Without, it is a vertex, or says that all of the clique `group` is
    // removed.
    struct term
    {
        cost_type weight;
        std::uint32_t group;
        std::uint32_t count;
    };

    struct paid_core
    {
        literal_list inputs;
        cost_type weight;
    };

    // All but one vertex of a clique must go, so that much is paid at once, and
    // one term is left for removing the last.
    void pay_for_clique(cost_type weight, vertex_span clique)
    {
        BOOST_ASSERT(weight > 0 && !clique.empty());
        if (clique.size() == 1)
        {
            m_terms[clique.front()].weight += weight;
            return;
        }
        literal_list clause(1, m_formula.add_variable());
        m_terms.push_back({weight, m_cliques.size(), 0});
        BOOST_ASSERT(m_terms.size() == m_formula.variable_count());
        m_lower += weight * static_cast<cost_type>(clique.size() - 1);
        for (vertex_id v : clique)
            clause.push_back(negated(literal_of(v)));
        m_cliques.add_row(clique);
        m_formula.add_clause(clause);
    }

    cost_type heaviest_up_to(cost_type limit) const
    {
        cost_type heaviest = 0;
        for (const term& t : m_terms)
            if (t.weight <= limit)
                heaviest = (std::max)(heaviest, t.weight);
        return heaviest;
    }

    void charge(std::uint32_t sum, std::uint32_t count, cost_type weight)
    {
        BOOST_ASSERT(sum < m_sums.size() && count >= 2 && weight > 0);
        if (count > m_sums[sum].size())
            return;
        const literal l = m_sums[sum].at_least(count, m_formula);
        m_terms.resize(m_formula.variable_count());
        term& t = m_terms[variable_of(l)];
        BOOST_ASSERT(t.count == 0 || (t.group == sum && t.count == count));
        t = {t.weight + weight, sum, count};
    }

    vertex_id m_vertex_count;
    formula m_formula;
    std::vector<term>
        m_terms; // by variable; one that is no term weighs nothing
    adjacency m_cliques;
    std::vector<totalizer> m_sums;
    std::vector<paid_core> m_postponed;
    cost_type m_lower = 0; // for the sets that cost less than m_cutoff
    cost_type m_cutoff = protected_cost;
    cost_type m_threshold = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_OBJECTIVE_HPP
