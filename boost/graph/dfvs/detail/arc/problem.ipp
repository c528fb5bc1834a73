// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The problem of removing arcs from a directed graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_PROBLEM_IPP

#include <boost/graph/dfvs/detail/arc/heuristics/greedy_order.hpp>
#include <boost/graph/dfvs/detail/arc/problem.hpp>
#include <boost/graph/dfvs/detail/arc/rules/arc_blocks.hpp>
#include <boost/graph/dfvs/detail/arc/techniques.hpp>
#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class arc_problem final : public graph_problem<arc_digraph, directed_problem>
{
public:
    using graph_problem::graph_problem;

    // Three times the size of graph(), and built only if it is asked for.
    const digraph& vertex_view() const override
    {
        if (!m_subdivided)
            m_subdivided = std::make_unique<digraph>(
                subdivide(graph().out(), graph().costs()));
        return *m_subdivided;
    }

    work_type volume() const override { return volume_with_ends(graph()); }

    // In a dense graph, what a population needs to come within a percent of the
    // best order: under a second at 250 vertices.
    work_type untimed_work() const override
    {
        const double work_per_triple = 33, most = 1e9;
        const double for_population = is_dense(graph())
            ? (std::min)(
                work_per_triple * squared(graph().size()) * graph().size(),
                most)
            : 0;
        return (std::max)(
            problem::untimed_work(), static_cast<work_type>(for_population));
    }

    // Each vertex becomes an arc, and the arcs between those are protected.
    subproblem from_vertex_form(digraph g) const override
    {
        adjacency rows;
        cost_list costs;
        element_list parent;
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            rows.add_single(exit_node(v));
            costs.push_back(g.cost(v));
            parent.push_back(v);
            rows.add_row(g.out(v), entry_node);
            costs.resize(rows.arc_count(), protected_cost);
            parent.resize(rows.arc_count(), no_vertex);
        }
        return {make_problem(arc_digraph(std::move(rows), std::move(costs))),
            std::move(parent)};
    }

    subproblem holding_all_optima(const situation& now, ledger& record,
        work_budget& budget) const override
    {
        return skeleton_of_optima(now, record, budget);
    }

    engine_table engines() const override { return arc_engines(); }
    std::vector<const char*> rule_names() const override
    {
        return names_of(arc_rules(0));
    }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return restore_quickly(graph(), removed, std::move(candidates), budget);
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        return std::make_unique<reduced_by_rules<arc_digraph, arc_reduction>>(
            graph(), arc_rules(graph().size()), record, budget);
    }

private:
    mutable std::unique_ptr<digraph> m_subdivided;
};

BOOST_GRAPH_DFVS_DECL std::unique_ptr<problem> make_problem(arc_digraph g)
{
    return std::make_unique<arc_problem>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_PROBLEM_IPP
