// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The undirected vertex problem as an integer program; forest_variables.hpp has
// its rows.
//
// After each fixing the rules run again, so a node has a smaller graph of its
// own. The parent's rows and solution are carried over to it.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_FORMULATION_HPP

#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/base/stop_signal.hpp>
#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/search/tree/formulation.hpp>
#include <boost/graph/dfvs/detail/undirected/cuts/forest_cuts.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/greedy_forest.hpp>
#include <boost/graph/dfvs/detail/undirected/rules/local_rules.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class forest_formulation final : public formulation
{
public:
    // `switches` says which rules are on; null means all.
    forest_formulation(
        const Graph& g, const ledger* switches, std::uint64_t seed)
        : m_graph(g)
        , m_switches(switches)
        , m_random(seed)
    {
    }

    tree_settings settings() const override { return {60, 40, 40, 2, -1}; }

    linear_program root_program() const override
    {
        return linear_program(std::make_shared<variables>(
            m_graph, consecutive_ids(m_graph.size()), vertex_list()));
    }

    bool propagate(
        linear_program& program, bounds& known, work_budget& budget) override
    {
        const auto& from = static_cast<const variables&>(program.table());
        vertex_list removed, kept;
        for (vertex_id v = 0; v < from.graph.size(); ++v)
            if (from.graph.removable(v) && !program.is_open(v))
                (program.is_one(v) ? removed : kept).push_back(v);

        if (removed.empty() && kept.empty() && &from == m_variables.get())
            return true;

        work_budget whole = budget.apart();
        undirected_reduction<Graph> state(from.graph, whole);
        for (vertex_id v : removed)
            state.remove(v);
        for (vertex_id v : kept)
            state.keep(v);
        reducer<undirected_reduction<Graph>>(
            state, undirected_rules<Graph>(from.graph.size()), m_switches)
            .run();
        budget.spend(work_per_node + work_per_rule_step * whole.spent());

        const cost_type paid
            = program.paid() - from.graph.cost(removed) + state.offset;
        if (state.infeasible || paid >= known.upper)
            return false;
        if (state.size().arcs == 0)
        {
            known.offer(from.completed(state.removed), paid);
            return false;
        }
        program = carried_over(program, from, state, paid, budget);
        return true;
    }

    std::size_t separate(linear_program& program, cut_request, const bounds&,
        work_budget& budget) override
    {
        BOOST_ASSERT(&program.table() == m_variables.get());
        const std::vector<fixed_point> duals
            = parent_duals(program, *m_variables);
        program.erase_rows_if([this](const program_row& row)
            { return m_variables->child_of(row) != no_vertex; });
        const std::size_t before = program.rows.size();
        forest_cuts<Graph> cuts(*m_variables, program, m_random, budget);
        cuts.separate_edges();
        cuts.separate_cliques();
        cuts.separate_cycles();
        cuts.separate_trees();
        const std::size_t added = program.rows.size() - before;
        m_variables->add_parent_rows(duals, program, budget);
        return added;
    }

    // Lets the vertices into a forest, the least removed first.
    void round(const linear_program& program, bounds& known,
        work_budget& budget) override
    {
        const Graph& g = m_variables->graph;
        flag_list removed = g.removable_flags();
        work_budget whole = budget.apart();
        dfvs_detail::grow_forest(
            g, removed, by_falling_x(program, g.size()), whole);
        budget.spend(work_per_rule_step * whole.spent());
        vertex_list set = m_variables->completed(members_of(removed));
        const cost_type cost = m_graph.cost(set);
        if (cost < known.upper)
            known.offer(std::move(set), cost);
    }

    // A fractional vertex, with a high cost and many neighbours that stay.
    std::vector<double> branching_priorities(
        const linear_program& program) const override
    {
        // Lets the degree decide where x is whole.
        const double least_variance = 0.05;
        // This predicts better than the pseudo-costs do.
        const double emphasis = 4;
        const Graph& g = m_variables->graph;
        std::vector<double> priorities;
        for (const program_column& column : program.columns)
        {
            double edges = 0;
            for (vertex_id w :
                column.name < g.size() ? g[column.name] : vertex_span())
                edges += 2 - program.x(w);
            priorities.push_back(edges == 0
                    ? 0
                    : power(edges * (least_variance + variance(column.x))
                            * static_cast<double>(column.cost),
                        emphasis));
        }
        return priorities;
    }

private:
    using variables = forest_variables<Graph>;

    static constexpr std::uint32_t oldest_carried_row = 1;
    static constexpr work_type work_per_node = 5000, work_per_rule_step = 4;

    static std::vector<fixed_point> parent_duals(
        const linear_program& program, const variables& table)
    {
        std::vector<fixed_point> duals(table.graph.size());
        for (const program_row& row : program.rows)
            if (table.child_of(row) != no_vertex)
                duals[table.child_of(row)] = row.dual;
        return duals;
    }

    // The program on what `state` has left of the graph of `old`.
    linear_program carried_over(const linear_program& old,
        const variables& from, undirected_reduction<Graph>& state,
        cost_type paid, work_budget& budget)
    {
        const vertex_list survivors = state.survivors();
        // By old vertex: the new one that has its edges, and whether it is in
        // the forest for certain.
        vertex_list heirs = positions_in(survivors, from.graph.size());
        flag_list is_kept(heirs.size());
        for (vertex_id v = 0; v < heirs.size(); ++v)
        {
            const vertex_id heir = state.heir(v);
            heirs[v] = heir == no_vertex ? heir : heirs[heir];
            is_kept[v] = heir != v || !state.removable(v);
        }
        for (vertex_id v : state.removed)
            is_kept[v] = 0;

        m_variables = std::make_shared<variables>(state.graph_on(survivors),
            from.names_of(survivors), from.completed(state.removed));
        linear_program program(m_variables, paid);
        carry_rows(old, from, heirs, is_kept, program, budget);

        const std::vector<fixed_point> old_duals = parent_duals(old, from);
        std::vector<fixed_point> duals;
        for (vertex_id v : survivors)
        {
            duals.push_back(old_duals[v]);
            program.set_x(heirs[v], old.x(v));
        }
        const adjacency& arcs = from.graph.rows();
        for (vertex_id v = 0; v < arcs.size(); ++v)
            for (vertex_id a = arcs.first_arc(v);
                 heirs[v] != no_vertex && a < arcs.first_arc(v + 1); ++a)
            {
                const double y = old.x(from.y_of(a));
                const vertex_id arc = y > 0
                    ? m_variables->graph.find_arc(heirs[v], heirs[arcs.head(a)])
                    : no_vertex;
                if (arc != no_vertex)
                    program.set_x(m_variables->y_of(arc), y);
            }
        // The rules have made new edges.
        forest_cuts<Graph>(*m_variables, program, m_random, budget)
            .separate_edges();
        m_variables->add_parent_rows(duals, program, budget);
        return program;
    }

    // A cover stays true if a vertex that is gone, and not known to be kept,
    // counts as removed. The other rows are written anew for the heirs of their
    // sets.
    void carry_rows(const linear_program& old, const variables& from,
        const vertex_list& heirs, const flag_list& is_kept,
        linear_program& program, work_budget& budget)
    {
        vertex_marks seen(m_variables->graph.size());
        vertex_list set;
        for (const program_row& row : old.rows)
        {
            if (row.age > oldest_carried_row || from.child_of(row) != no_vertex)
                continue;
            set.clear();

            if (row.tag == 0)
            {
                int demand = row.demand;
                for (literal l : old.literals_of(row))
                {
                    BOOST_ASSERT(!is_negated(l));
                    const vertex_id v = variable_of(old.name_of(l));
                    if (!is_kept[v] && heirs[v] == no_vertex)
                        --demand;
                    else if (!is_kept[v])
                        set.push_back(literal_of(heirs[v]));
                }
                program.add_row(set, demand, budget, row);
            }
            else
            {
                seen.clear();
                for (vertex_id v : from.set_of(row))
                    if (heirs[v] != no_vertex && seen.insert(heirs[v]))
                        set.push_back(heirs[v]);
                if (set.size() > 1)
                    m_variables->add_row(
                        from.kind_of(row), set, program, budget, row);
            }
        }
    }

    const Graph& m_graph;
    const ledger* m_switches;
    random_source m_random;
    std::shared_ptr<variables> m_variables; // of the program in hand
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_FORMULATION_HPP
