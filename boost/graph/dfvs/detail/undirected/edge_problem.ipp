// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the driver needs to know of undirected edges. One rule solves the whole
// problem, so there are no engines.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_EDGE_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_EDGE_PROBLEM_IPP

#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/undirected/edge_problem.hpp>
#include <boost/graph/dfvs/detail/undirected/heaviest_forest.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class undirected_edge_problem final : public graph_problem<Graph>
{
public:
    using graph_problem<Graph>::graph_problem;
    using graph_problem<Graph>::graph;

    engine_table engines() const override { return {}; }
    std::vector<const char*> rule_names() const override
    {
        return {rule_name()};
    }

    flag_list quick_set(work_budget& budget) const override
    {
        if (m_optimum.empty())
            m_optimum = dfvs_detail::first_set_of(graph(), budget);
        return m_optimum;
    }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        dfvs_detail::grow_edge_forest(graph(), removed, candidates);
        budget.spend(graph().volume());
        return true;
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        auto result = std::make_unique<reduced>();
        if (!record.enabled(rule_name()))
        {
            result->pieces = this->cyclic_components();
            return std::unique_ptr<reduced_problem>(std::move(result));
        }
        const seconds start = record.now();
        result->removed = members_of(this->first_set());
        result->cost = graph().cost(result->removed);
        budget.spend(graph().volume());

        technique_statistics tally;
        tally.work = graph().volume();
        tally.time = record.now() - start;
        tally.uses = 1;
        tally.removed_vertices = graph().size();
        tally.removed_arcs = graph().arc_count();
        tally.bound_gain = static_cast<double>(result->cost);
        record.add(rule_name(), tally);
        return std::unique_ptr<reduced_problem>(std::move(result));
    }

private:
    struct reduced final : reduced_problem
    {
        cost_type offset() const override { return cost; }
        std::vector<subproblem> split(stop_flag&) override
        {
            return std::move(pieces);
        }
        flag_list lift(flag_list set) const override
        {
            for (element_id e : removed)
                set[e] = 1;
            return set;
        }

        element_list removed;
        cost_type cost = 0;
        std::vector<subproblem> pieces;
    };

    static const char* rule_name() { return "spanning_forest"; }

    mutable flag_list m_optimum; // found when first needed
};

template <class Graph>
if_graph_is<Graph, edge_multigraph, std::unique_ptr<problem>> make_problem(
    Graph g)
{
    return std::make_unique<undirected_edge_problem<Graph>>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_EDGE_PROBLEM_IPP
