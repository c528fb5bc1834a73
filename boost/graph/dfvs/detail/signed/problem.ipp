// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The problem of breaking the negative cycles of a signed graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP

#include <boost/graph/dfvs/detail/arc/problem.hpp>
#include <boost/graph/dfvs/detail/driver/graph_problem.hpp>
#include <boost/graph/dfvs/detail/signed/problem.hpp>
#include <boost/graph/dfvs/detail/signed/signed_arcs.hpp>
#include <boost/graph/dfvs/detail/signed/techniques.hpp>
#include <boost/graph/dfvs/detail/vertex/problem.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class signed_problem : public graph_problem<signed_digraph>
{
public:
    using graph_problem::graph_problem;

    graph_size size() const override
    {
        return {graph().element_count(), graph().arc_count() / 2};
    }
    bool breaks_every_cycle() const override { return false; }

    std::unique_ptr<problem> stricter() const override
    {
        adjacency rows;
        for (vertex_id v = 0; v < graph().element_count(); ++v)
            rows.add_row(graph().out()[literal_of(v)], variable_of);
        return make_problem(digraph(std::move(rows), graph().costs()));
    }

    engine_table engines() const override { return signed_engines(); }
    std::vector<const char*> rule_names() const override
    {
        return names_of(signed_rules());
    }
    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return restore_quickly(graph(), removed, std::move(candidates), budget);
    }

    std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const override
    {
        std::unique_ptr<reduced_problem> reduced = std::make_unique<
            reduced_by_rules<signed_digraph, signed_reduction>>(
            graph(), signed_rules(), record, budget);
        // Its graph may be only half built.
        return budget.stopped() ? nullptr : std::move(reduced);
    }
};

class signed_arc_problem final : public signed_problem
{
public:
    using signed_problem::signed_problem;

    element_list find_cycle(const flag_list& removed) const override
    {
        const vertex_list labels
            = label_unbalanced(without_middles(graph(), removed)).of;
        return algorithm::all_of_equal(labels, no_vertex)
            ? element_list()
            : signed_problem::find_cycle(removed);
    }

    std::unique_ptr<problem> stricter() const override
    {
        return make_problem(unsigned_arcs(graph()));
    }

    std::vector<element_list> members_of_components() const override
    {
        return unbalanced_arcs(graph());
    }

    bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const override
    {
        return restore_signed_arcs(graph(), removed, candidates, budget);
    }
};

BOOST_GRAPH_DFVS_DECL std::unique_ptr<problem> make_problem(signed_digraph g)
{
    if (g.middle_count() != 0)
        return std::make_unique<signed_arc_problem>(std::move(g));
    return std::make_unique<signed_problem>(std::move(g));
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_PROBLEM_IPP
