// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Turns what the tree does on one component into steps of a certificate.
//
// The tree assumes that a set costs less than the best one, the *cutoff*. A
// leaf is the sum of dual_bound(): the rows times their duals, the cutoff and
// the bounds add up to 0 >= 1. Two leaves that differ in their last branch lose
// that assumption, and the root loses the cutoff.
//
// Rows are kept whole here, with the fixed variables that the program drops, so
// they need no assumption. A sum gets the fixings from the trail. Every step
// states what its sum comes to, whatever the tree believes.

#ifndef BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_TREE_PROOF_HPP
#define BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_TREE_PROOF_HPP

#include <boost/graph/dfvs/detail/certificate/cycle_model.hpp>
#include <boost/graph/dfvs/detail/certificate/row_sum.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

#include <map>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// No set of a component costs less than `bound`, under the assumptions of
// `step`.
struct proven_bound
{
    proof_step step;
    cost_type bound;
};

class tree_proof final : public proof_log
{
public:
    // The parents of `piece` are the model's variables. It has a set that costs
    // `target`.
    tree_proof(cycle_model& model, const subproblem& piece, cost_type target)
        : m_model(model)
        , m_piece(piece)
        , m_target(target)
        , m_node_sum(elements())
        , m_cut_sum(elements())
    {
        for (element_id e = 0; e < elements().element_count(); ++e)
            if (elements().removable(e))
            {
                m_objective.emplace_back(e, elements().cost(e));
                m_cutoff.terms.emplace_back(e, -elements().cost(e));
            }
        m_cutoff.right = 1 - target;
        m_cutoff.step = model.writer.assume(
            in_model(m_cutoff.terms), m_cutoff.right, true);
    }

    cost_type target() const { return m_target; }

    // In multipliers.
    std::size_t size_of_last_leaf() const
    {
        return m_node_sum.rows.size() + m_objective.size();
    }

    // After the last leaf. It rests on no assumption.
    proven_bound result()
    {
        BOOST_ASSERT(m_waiting.size() == 1);
        const proven_bound root = m_waiting.at({});
        const term_list objective = in_model(m_objective);
        const proof_step dearer
            = m_model.writer.assume(objective, m_target, false);
        return {m_model.writer.unsplit(objective, root.bound,
                    {root.step, *m_cutoff.step, dearer, dearer}),
            root.bound};
    }

    row_reason row_of_kind(const literal_list& literals, int demand) override
    {
        row_reason row = std::make_shared<proven_row>();
        row->right = demand;
        row->terms.reserve(literals.size());
        for (literal l : literals)
        {
            row->terms.emplace_back(variable_of(l), is_negated(l) ? -1 : 1);
            row->right -= is_negated(l) ? 1 : 0;
        }
        return row;
    }

    // A fixed variable is rounded towards the bound that it is at, which loses
    // nothing here.
    row_reason parity_cut(const linear_program& program,
        const vertex_list& rows, const literal_list& cut) override
    {
        row_reason row = std::make_shared<proven_row>();
        for (vertex_id i : rows)
        {
            proven_row& half = *program.proof.rows[i];
            if (half.unwritten_ancestors >= most_unwritten_ancestors)
                write(half);
            row->halves.push_back(program.proof.rows[i]);
            row->unwritten_ancestors = (std::max)(
                row->unwritten_ancestors, half.unwritten_ancestors + 1);
        }
        for (literal l : cut)
            if (program.is_open(variable_of(l)))
            {
                if (row->terms.empty()
                    || row->terms.back().first != variable_of(l))
                    row->terms.emplace_back(variable_of(l), 0);
                row->terms.back().second += is_negated(l) ? -1 : 1;
            }

        add_halves(*row);
        for (variable v : m_cut_sum.variables())
        {
            if (abs(m_cut_sum.coefficient(v)) > +largest_coefficient)
                return nullptr;
            const auto sum = m_cut_sum.coefficient(v).convert_to<cost_type>();
            const cost_type even = sum % 2 == 0 ? sum
                : program.is_one(v)             ? sum - 1
                                                : sum + 1;
            if (even != 0 && !program.is_open(v) && elements().removable(v))
                row->terms.emplace_back(v, even / 2);
        }
        m_cut_sum.relax_to(row->terms, 2);
        row->right = divided_up(m_cut_sum.right, 2).convert_to<cost_type>();
        return row;
    }

    void assume(program_proof& proof, literal branch) override
    {
        proof.trail.push_back(assumption(branch));
        proof.branches.push_back(branch);
    }

    void conclude(const linear_program& program) override
    {
        proven_bound result = bound_leaf(program);
        literal_list path = program.proof.branches;
        for (; !path.empty(); path.pop_back())
        {
            const literal branch
                = std::exchange(path.back(), negated(path.back()));
            const auto sibling = m_waiting.find(path);
            path.back() = branch;
            if (sibling == m_waiting.end())
                break;
            result = join(branch, result, sibling->second);
            m_waiting.erase(sibling);
        }
        m_waiting[path] = result;
    }

private:
    // A cut holds the rows that it is made of in memory until it is written.
    static constexpr int most_unwritten_ancestors = 3;
    // Nothing else bounds the coefficients of fixed variables.
    static constexpr cost_type largest_coefficient = 1000000;

    // Duals become integers at this scale.
    static big_integer one()
    {
        return big_integer(1) << +fixed_point::fraction_bits;
    }

    const element_costs& elements() const { return m_piece.part->elements(); }

    term_list in_model(term_list terms) const
    {
        for (auto& term : terms)
            term.first = m_piece.parent[term.first];
        return terms;
    }

    // One serves all the branches on a literal.
    const row_reason& assumption(literal l)
    {
        row_reason& row = m_assumptions[l];
        if (!row)
        {
            row = row_of_kind({l}, 1);
            row->step = m_model.writer.assume(
                in_model(row->terms), row->right, is_negated(l));
        }
        return row;
    }

    void add_halves(const proven_row& cut)
    {
        m_cut_sum.clear();
        for (const row_reason& half : cut.halves)
            m_cut_sum.add(*half, 1);
    }

    // It recurses by at most most_unwritten_ancestors.
    proof_step write(proven_row& row)
    {
        if (!row.step && row.halves.empty())
            row.step = m_model.prove(in_model(row.terms), row.right);
        else if (!row.step)
        {
            for (const row_reason& half : row.halves)
                write(*half);
            add_halves(row);
            row.step = derive(m_cut_sum, row.terms, 2);
            row.halves = {};
            row.unwritten_ancestors = 0;
        }
        return *row.step;
    }

    proof_step derive(
        row_sum& sum, const term_list& terms, const big_integer& divisor)
    {
        sum.relax_to(terms, divisor);
        multiplier_list multipliers;
        multipliers.reserve(sum.rows.size() + sum.bounds.size());
        for (const auto& row : sum.rows)
            multipliers.emplace_back(write(*row.first), row.second);
        for (const auto& bound : sum.bounds)
            multipliers.emplace_back(
                cycle_model::bound(with_sign_of(
                    bound.first, m_piece.parent[variable_of(bound.first)])),
                bound.second);
        return m_model.writer.derive(
            in_model(terms), sum.right, std::move(multipliers), divisor);
    }

    void add_duals(const linear_program& program, bool has_rows)
    {
        m_node_sum.clear();
        m_node_sum.add(m_cutoff, one());
        for (std::size_t i = 0; has_rows && i < program.rows.size(); ++i)
            if (program.rows[i].dual.is_usable_dual())
                m_node_sum.add(*program.proof.rows[i],
                    program.rows[i].dual.numerator<big_integer>());
        add_trail(program);
    }

    // Adds enough of each reason that the bounds can then cancel its variables
    // without loss. The reasons are tight, so this is as good as substituting
    // the fixings.
    void add_trail(const linear_program& program)
    {
        const std::vector<row_reason>& trail = program.proof.trail;
        for (auto reason = trail.rbegin(); reason != trail.rend(); ++reason)
        {
            big_integer needed = 0;
            for (const auto& term : (*reason)->terms)
            {
                const big_integer& sum = m_node_sum.coefficient(term.first);
                if (program.is_one(term.first) == (term.second > 0)
                    && sum.sign() == (term.second > 0 ? -1 : 1)
                    && elements().removable(term.first))
                    needed = (std::max)(needed, abs(sum));
            }
            if (needed != 0)
                m_node_sum.add(**reason, needed);
        }
    }

    proven_bound bound_leaf(const linear_program& program)
    {
        bool is_all_fixed = true;
        for (variable v = 0; v < program.variable_count() && is_all_fixed; ++v)
            is_all_fixed = !program.is_open(v);
        const row_reason unmet = program.proof.unmet || !is_all_fixed
            ? program.proof.unmet
            : unbroken_cycle(program);
        if (unmet)
        {
            m_node_sum.clear();
            m_node_sum.add(*unmet, 1);
            add_trail(program);
            if (m_node_sum.right_without_terms() > 0)
                return {derive(m_node_sum, {}, 1), m_target};
        }

        add_duals(program, !is_all_fixed && !unmet);
        if (m_node_sum.right_without_terms() > 0)
            return {derive(m_node_sum, {}, 1), m_target};
        // The run was stopped. Without the cutoff, the sum bounds the cost.
        if (m_node_sum.right_without_terms() > one() * m_cutoff.right)
            m_node_sum.add(m_cutoff, -one());
        else
            m_node_sum.clear();
        const proof_step step = derive(m_node_sum, m_objective, one());
        return {
            step, divided_up(m_node_sum.right, one()).convert_to<cost_type>()};
    }

    row_reason unbroken_cycle(const linear_program& program)
    {
        const element_list cycle = m_piece.part->find_cycle(
            flags_of(program.ones(), program.variable_count()));

        return cycle.empty() ? nullptr : row_of_kind(literals_for(cycle), 1);
    }

    // A result that reaches the target is absurd under the cutoff.
    proven_bound join(literal branch, proven_bound taken, proven_bound other)
    {
        const cost_type bound = (std::min)(taken.bound, other.bound);
        const bool is_absurd = bound == m_target;
        return {m_model.writer.unsplit(
                    is_absurd ? term_list() : in_model(m_objective),
                    is_absurd ? 1 : bound,
                    {taken.step, *assumption(branch)->step, other.step,
                        *assumption(negated(branch))->step}),
            bound};
    }

    cycle_model& m_model;
    const subproblem& m_piece;
    cost_type m_target;
    term_list m_objective;
    proven_row m_cutoff;
    row_sum m_node_sum;
    row_sum m_cut_sum;
    std::map<literal, row_reason> m_assumptions;
    // The closed subtrees whose siblings are not, by their branches.
    std::map<literal_list, proven_bound> m_waiting;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_TREE_PROOF_HPP
