// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The integer program that a certificate is about, and how the rows of the tree
// follow from it.
//
// A variable vU says that vertex U is removed, and aU_V that U does not come
// before V. The only constraints are bounds, aU_V + aV_U <= 1, and at least 1
// on a cycle. Each is stated when it is first needed.

#ifndef BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CYCLE_MODEL_HPP
#define BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CYCLE_MODEL_HPP

#include <boost/graph/dfvs/detail/base/arc_digraph.hpp>
#include <boost/graph/dfvs/detail/base/digraph.hpp>
#include <boost/graph/dfvs/detail/certificate/exact_weights.hpp>

#include <map>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class cycle_model
{
public:
    // The variables are the elements of `costs`. They are the `arcs`, which
    // ascend and differ, or vertices if `of_arcs` is false.
    cycle_model(const element_costs& costs, bool of_arcs, arc_list arcs)
        : m_costs(costs)
        , m_of_arcs(of_arcs)
        , m_arcs(std::move(arcs))
    {
        BOOST_ASSERT(std::is_sorted(m_arcs.begin(), m_arcs.end()));
        for (variable v = 0; v < costs.element_count(); ++v)
        {
            writer.constraint({{v, 1}}, 0);
            writer.constraint({{v, -1}}, costs.removable(v) ? -1 : 0, true);
        }
    }

    // The bound that a multiple of `l` is paid for with: x >= 0, or -x >= -1.
    // For a protected element the latter is -x >= 0.
    static proof_step bound(literal l) { return {false, l, is_negated(l)}; }

    // A row of a formulation: a cycle, a clique of two-cycles, or a closed walk
    // that passes the arcs with negative coefficients backwards.
    proof_step prove(const term_list& terms, cost_type right)
    {
        return right > 1 ? prove_clique(terms) : prove_walk(terms);
    }

    // The weights are those of the elements.
    void write(std::ostream& out, const exact_weights& weights)
    {
        const std::size_t count
            = m_of_arcs ? m_arcs.size() : weights.tops.size();
        const auto name = [](vertex_id v) { return std::to_string(v + 1); };
        out << "VER 1.0\nVAR " + std::to_string(count) + '\n';
        for (variable v = 0; v < count; ++v)
            out << (m_of_arcs ? 'a' + name(m_arcs[v].first) + '_'
                               + name(m_arcs[v].second)
                              : 'v' + name(v))
                    + '\n';
        out << "INT " + std::to_string(count) + '\n';
        for (variable v = 0; v < count; ++v)
            out << std::to_string(v) + '\n';
        out << "OBJ min\n" + std::to_string(weights.tops.size()) + '\n';
        for (variable v = 0; v < weights.tops.size(); ++v)
            out << std::to_string(v) + ' '
                    + fraction_text(weights.tops[v], weights.bottom) + '\n';
        writer.copy_to(out, 2 * weights.tops.size());
        if (!out.flush())
            BOOST_THROW_EXCEPTION(
                std::runtime_error("dfvs: cannot write the certificate"));
    }

    vipr_writer writer;

private:
    proof_step two_cycle(variable u, variable v)
    {
        const std::pair<variable, variable> key = std::minmax(u, v);
        const auto known = m_two_cycles.find(key);
        return known != m_two_cycles.end()
            ? known->second
            : m_two_cycles[key] = writer.constraint({{u, 1}, {v, 1}}, 1);
    }

    // By induction. If t vertices add up to t - 1, then t - 1 times that and
    // the t two-cycles with one more vertex give t times the next row, less t
    // - 1.
    proof_step prove_clique(const term_list& terms)
    {
        term_list clique(terms.begin(), terms.begin() + 2);
        proof_step step = two_cycle(terms[0].first, terms[1].first);
        for (std::size_t t = 2; t < terms.size(); ++t)
        {
            multiplier_list sum{{step, t - 1}};
            for (const auto& term : clique)
                sum.emplace_back(two_cycle(term.first, terms[t].first), 1);
            clique.push_back(terms[t]);
            step = writer.derive(clique, t * t - t + 1, std::move(sum), t);
        }
        return step;
    }

    // The cycle has aV_U where the walk passes U -> V backwards, and that is at
    // most 1 - aU_V.
    proof_step prove_walk(const term_list& terms)
    {
        term_list cycle;
        multiplier_list sum;
        for (const auto& term : terms)
            if (term.second > 0)
                cycle.push_back(term);
            else
            {
                const auto& reverse = reverse_of(term.first);
                cycle.emplace_back(reverse.first, 1);
                sum.emplace_back(reverse.second, 1);
            }
        const proof_step step = cycle.size() == 2
            ? two_cycle(cycle[0].first, cycle[1].first)
            : writer.constraint(cycle, 1);
        if (sum.empty())
            return step;
        const big_integer right = 1 - big_integer(sum.size());
        sum.emplace_back(step, 1);
        return writer.derive(terms, right, std::move(sum), 1);
    }

    // The variable of the opposite pair, and the constraint between the two.
    const std::pair<variable, proof_step>& reverse_of(variable arc)
    {
        BOOST_ASSERT(m_of_arcs && arc < m_costs.element_count());
        const auto known = m_reverses.find(arc);
        if (known != m_reverses.end())
            return known->second;
        const auto ends = std::make_pair(m_arcs[arc].second, m_arcs[arc].first);
        const auto last = m_arcs.begin() + m_costs.element_count();
        auto at = std::lower_bound(m_arcs.begin(), last, ends);
        if (at == last || *at != ends)
            at = m_arcs.insert(m_arcs.end(), ends);
        const auto reverse = static_cast<variable>(at - m_arcs.begin());
        return m_reverses[arc] = {reverse,
                   writer.constraint({{arc, -1}, {reverse, -1}}, -1, true)};
    }

    const element_costs& m_costs;
    bool m_of_arcs;
    arc_list m_arcs; // by variable; those beyond the elements weigh nothing
    std::map<std::pair<variable, variable>, proof_step> m_two_cycles;
    std::map<variable, std::pair<variable, proof_step>> m_reverses;
};

inline void merge_parallel_arcs(digraph&, exact_weights&, flag_list&) { }

// The model has one variable for each pair of vertices.
inline void merge_parallel_arcs(
    arc_digraph& g, exact_weights& weights, flag_list& set)
{
    std::vector<big_integer>& tops = weights.tops;
    cost_list costs;
    for (element_id arc = 0; arc < g.arc_count(); ++arc)
    {
        const bool is_first = arc == 0 || g.tail(arc) != g.tail(arc - 1)
            || g.head(arc) != g.head(arc - 1);
        if (is_first)
            costs.push_back(0);
        const std::size_t pair = costs.size() - 1;
        costs[pair] = joint_cost(costs[pair], g.cost(arc));
        tops[pair] = is_first ? tops[arc] : tops[pair] + tops[arc];
        set[pair] = set[arc] && (is_first || set[pair]);
    }
    tops.resize(costs.size());
    set.resize(costs.size());
    adjacency rows = g.out();
    rows.simplify();
    g = {std::move(rows), std::move(costs)};
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_CYCLE_MODEL_HPP
