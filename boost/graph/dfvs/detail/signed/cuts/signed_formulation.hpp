// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Negative cycles as an integer program.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_CUTS_SIGNED_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_CUTS_SIGNED_FORMULATION_HPP

#include <boost/graph/dfvs/detail/search/cuts/cycle_formulation.hpp>
#include <boost/graph/dfvs/detail/signed/heuristics/negative_cycle_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class signed_formulation final : public cycle_formulation
{
public:
    signed_formulation(
        const signed_digraph& g, const adjacency& negative_two_cycles)
        : cycle_formulation(
            g.costs(), negative_two_cycles, {g.out(), g.in(), true})
        , m_graph(g)
        , m_search(g)
    {
    }

    // Starts with all removed, and restores the least removed first.
    void round(const linear_program& program, bounds& known,
        work_budget& budget) override
    {
        flag_list removed = m_graph.removable_flags();
        work_budget whole = budget.apart();
        m_search.restore_unneeded(
            removed, by_falling_x(program, m_graph.element_count()), whole);
        budget.spend(whole.spent());
        const vertex_list set = members_of(removed);
        known.offer(set, m_graph.cost(set));
    }

private:
    const signed_digraph& m_graph;
    negative_cycle_search m_search;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_CUTS_SIGNED_FORMULATION_HPP
