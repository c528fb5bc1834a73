// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the driver needs to know of undirected vertices.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_PROBLEM_IPP

#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/undirected/problem.hpp>
#include <boost/graph/dfvs/detail/undirected/techniques.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class undirected_vertex_problem final : public graph_problem<Graph>
{
public:
    using graph_problem<Graph>::graph_problem;
    using graph_problem<Graph>::graph;

    graph_size size() const override
    {
        return {graph().size(), graph().edge_count()};
    }

    engine_table engines() const override
    {
        return undirected_engines<Graph>();
    }
    std::vector<const char*> rule_names() const override
    {
        return dfvs_detail::names_of(undirected_rules<Graph>(0));
    }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return dfvs_detail::grow_forest(graph(), removed, candidates, budget);
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        return std::make_unique<
            reduced_by_rules<Graph, undirected_reduction<Graph>>>(
            graph(), undirected_rules<Graph>(graph().size()), record, budget);
    }
};

template <class Graph>
if_graph_is<Graph, undirected_multigraph, std::unique_ptr<problem>>
make_problem(Graph g)
{
    return std::make_unique<undirected_vertex_problem<Graph>>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_PROBLEM_IPP
