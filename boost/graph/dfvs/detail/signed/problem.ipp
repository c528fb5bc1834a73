// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The problem of breaking the negative cycles of a signed graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP

#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/signed/problem.hpp>
#include <boost/graph/dfvs/detail/signed/techniques.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class signed_problem final : public graph_problem<signed_digraph>
{
public:
    using graph_problem::graph_problem;

    graph_size size() const override
    {
        return {graph().element_count(), graph().arc_count() / 2};
    }
    bool breaks_every_cycle() const override { return false; }
    engine_table engines() const override { return signed_engines(); }
    std::vector<const char*> rule_names() const override
    {
        return names_of(signed_rules());
    }
    flag_list first_set() const override { return greedy_signed_set(graph()); }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return negative_cycle_search(graph()).restore_unneeded(
            removed, candidates, budget);
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        return std::make_unique<
            reduced_by_rules<signed_digraph, signed_reduction>>(
            graph(), signed_rules(), record, budget);
    }
};

BOOST_GRAPH_DFVS_DECL std::unique_ptr<problem> make_problem(signed_digraph g)
{
    return std::make_unique<signed_problem>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP
