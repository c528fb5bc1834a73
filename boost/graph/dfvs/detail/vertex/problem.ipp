// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The problem of removing vertices from a directed graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_PROBLEM_IPP

#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/vertex/heuristics/scaling_greedy.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>
#include <boost/graph/dfvs/detail/vertex/techniques.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class vertex_problem final : public graph_problem<digraph, directed_problem>
{
public:
    using graph_problem::graph_problem;

    const digraph& vertex_view() const override { return graph(); }

    subproblem from_vertex_form(digraph g) const override
    {
        element_list same = consecutive_ids(g.size());
        return {make_problem(std::move(g)), std::move(same)};
    }

    subproblem holding_all_optima(const situation& now, ledger& record,
        work_budget& budget) const override
    {
        return skeleton_of_optima(now, record, budget);
    }

    engine_table engines() const override { return vertex_engines(); }
    std::vector<const char*> rule_names() const override
    {
        return names_of(vertex_rules(0));
    }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return restore_quickly(graph(), removed, std::move(candidates), budget);
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        return std::make_unique<reduced_by_rules<digraph, reduction>>(
            graph(), vertex_rules(graph().size()), record, budget);
    }
};

BOOST_GRAPH_DFVS_DECL std::unique_ptr<problem> make_problem(digraph g)
{
    return std::make_unique<vertex_problem>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_PROBLEM_IPP
