// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Proves a lower bound for a whole graph, and writes the certificate.
//
// No rule runs, since each would need its own argument. A bound for a subgraph
// holds for the graph, so free elements are just left out. Self-loops are paid
// for. Each component of the rest gets a tree, and their bounds add up.

#ifndef BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CERTIFIER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CERTIFIER_HPP

#include <boost/graph/dfvs/detail/arc/problem.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_blocks.hpp>
#include <boost/graph/dfvs/detail/certificate/tree_proof.hpp>
#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>

#include <cstring>
#include <list>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The tree on one component, with its proof.
class component_proof
{
public:
    component_proof(cycle_model& model, subproblem piece, const flag_list& set)
        : m_model(model)
        , m_piece(std::move(piece))
    {
        const element_list best = members_within(m_piece.parent, set);
        m_known.offer(best, m_piece.part->elements().cost(best));
    }

    const element_list& elements() const { return m_piece.parent; }
    bool has_started() const { return m_proof != nullptr; }

    // Returns whether the proof is whole. It starts again if the set was not
    // minimum, since it has assumed too little.
    bool advance(work_budget& budget)
    {
        if (!m_proof || m_known.upper < m_proof->target())
            start();
        m_engine->advance(0, m_known, budget);
        return tree().open_nodes() == 0 && m_known.upper == m_proof->target();
    }

    // The multipliers that finish() would write.
    double size_of_finish() const
    {
        return has_started() ? static_cast<double>(
                   (2 * tree().open_nodes() + 2) * m_proof->size_of_last_leaf())
                             : 0;
    }

    proven_bound finish(work_budget& budget)
    {
        tree().abandon(budget);
        return m_proof->result();
    }

private:
    void start()
    {
        m_proof = std::make_unique<tree_proof>(m_model, m_piece, m_known.upper);
        for (const engine_row& row : m_piece.part->engines())
            if (std::strcmp(row.name, "branch_and_cut") == 0)
                m_engine = row.make(
                    {*m_piece.part, m_plan, m_known, nullptr, m_proof.get()});
    }

    branch_and_cut& tree() const
    {
        return static_cast<tree_engine*>(m_engine.get())->first_worker();
    }

    cycle_model& m_model;
    subproblem m_piece;
    search_plan m_plan;
    bounds m_known;
    std::unique_ptr<tree_proof> m_proof;
    std::unique_ptr<engine> m_engine;
};

class certifier
{
public:
    // `weights` are the objective. The costs of `g` should be about in
    // proportion to them: the bound loses what they are not.
    certifier(const digraph& g, exact_weights weights)
        : m_costs(g)
        , m_model(g, false, {})
        , m_weights(std::move(weights))
    {
        m_loops
            = ids_where(g.size(), [&](vertex_id v) { return g.has_arc(v, v); });
        split(g);
    }

    // Its rows are sorted and free of parallel arcs.
    certifier(const arc_digraph& g, exact_weights weights)
        : m_costs(g)
        , m_model(g, true, ends_of(g))
        , m_weights(std::move(weights))
    {
        m_loops = ids_where(g.arc_count(),
            [&](element_id arc) { return g.tail(arc) == g.head(arc); });
        split(g);
    }

    // Returns the bound that it proves, as a cost, or protected_cost if no set
    // exists. Otherwise `set` must be one.
    cost_type write(const flag_list& set, stop_signal& stop, std::ostream& out)
    {
        cost_type bound = protected_cost;
        if (m_protected_cycle.empty())
        {
            for (element_id e : m_loops)
                add({m_model.prove({{e, 1}}, 1), 1}, {e}, m_costs.cost(e));
            search(set, stop);
            bound_objective();
            bound = m_bound;
        }
        else
            refute();
        m_model.write(out, m_weights);
        return bound;
    }

private:
    // The components take turns of a few milliseconds.
    static constexpr work_type turn_work = 3000000;
    // What a stop must leave time for.
    static constexpr double seconds_per_multiplier = 5e-7;
    static constexpr double seconds_per_byte = 1e-8;

    static arc_list ends_of(const arc_digraph& g)
    {
        arc_list ends;
        for (element_id arc = 0; arc < g.arc_count(); ++arc)
            ends.emplace_back(g.tail(arc), g.head(arc));
        return ends;
    }

    template <class Graph>
    void split(const Graph& g)
    {
        m_protected_cycle = Graph::cycle_in(g.rows(), g.removable_flags());
        flag_list is_settled = flags_of(m_loops, g.element_count());
        for (element_id e = 0; e < g.element_count(); ++e)
            is_settled[e] = is_settled[e] || g.cost(e) == 0;
        graph_part part = g.without(is_settled);
        const Graph rest(
            std::move(part.rows), costs_of(part.parent, g.costs()));
        m_pieces = subproblems_of(rest, independent_parts(rest));
        for (subproblem& piece : m_pieces)
            piece.parent = translate(std::move(piece.parent), part.parent);
    }

    void search(const flag_list& set, stop_signal& stop)
    {
        std::list<component_proof> open;
        for (subproblem& piece : m_pieces)
            open.emplace_back(m_model, std::move(piece), set);

        work_budget rest(stop);
        double size_of_finish = m_costs.element_count();
        for (auto at = open.begin(); !open.empty() && !stop.poll();)
        {
            work_budget turn(stop, turn_work);
            size_of_finish -= at->size_of_finish();
            if (at->advance(turn))
            {
                add(at->finish(rest), at->elements(), 1);
                at = open.erase(at);
            }
            else
                size_of_finish += at++->size_of_finish();
            stop.count(turn.spent());
            at = at == open.end() ? open.begin() : at;
            stop.reserve(seconds(seconds_per_multiplier * size_of_finish
                + seconds_per_byte
                    * static_cast<double>(m_model.writer.size())));
        }
        for (component_proof& component : open)
            if (component.has_started())
                add(component.finish(rest), component.elements(), 1);
    }

    // `factor` times the left side of the step is the cost of `elements`.
    void add(
        proven_bound proven, const element_list& elements, cost_type factor)
    {
        m_bound += factor * proven.bound;
        m_sum.emplace_back(proven.step, factor);
        for (element_id e : elements)
            m_is_in_sum[e] = m_costs.removable(e) && factor != 0;
    }

    // A unit of cost counts as the least weight that it has in any element.
    // What the weights have beyond that is at least nothing.
    void bound_objective()
    {
        const std::vector<big_integer>& tops = m_weights.tops;
        big_integer weight = 1, cost = 0;
        for (element_id e : members_of(m_is_in_sum))
            if (tops[e] * cost < weight * m_costs.cost(e))
            {
                weight = tops[e];
                cost = m_costs.cost(e);
            }
        cost = (std::max)(cost, big_integer(1));
        for (auto& multiple : m_sum)
            multiple.second *= weight;
        for (element_id e = 0; e < tops.size(); ++e)
        {
            const big_integer rest = tops[e] * cost
                - weight * (m_is_in_sum[e] ? m_costs.cost(e) : 0);
            if (rest != 0)
                m_sum.emplace_back(cycle_model::bound(literal_of(e)), rest);
        }
        m_model.writer.bound_objective(
            weight * m_bound, m_sum, cost * m_weights.bottom);
    }

    void refute()
    {
        term_list cycle;
        multiplier_list sum;
        for (element_id e : m_protected_cycle)
        {
            cycle.emplace_back(e, 1);
            sum.emplace_back(cycle_model::bound(negated(literal_of(e))), 1);
        }
        sum.emplace_back(m_model.prove(cycle, 1), 1);
        m_model.writer.derive({}, 1, std::move(sum), 1);
    }

    const element_costs& m_costs;
    cycle_model m_model;
    exact_weights m_weights;
    element_list m_loops;
    element_list m_protected_cycle;
    std::vector<subproblem> m_pieces;

    // The bounds so far, and the steps that add up to them.
    cost_type m_bound = 0;
    multiplier_list m_sum;
    flag_list m_is_in_sum = flag_list(m_costs.element_count());
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CERTIFIER_HPP
