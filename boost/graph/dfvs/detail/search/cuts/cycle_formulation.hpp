// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The integer program of the kinds that remove vertices from a directed graph.
// A variable says that its vertex is removed. The rows demand one vertex of
// each cycle, and all but one of each clique of two-cycles.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_CUTS_CYCLE_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_CUTS_CYCLE_FORMULATION_HPP

#include <boost/graph/dfvs/detail/search/cuts/clique_cuts.hpp>
#include <boost/graph/dfvs/detail/search/cuts/cycle_cuts.hpp>
#include <boost/graph/dfvs/detail/search/tree/formulation.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// restore_unneeded() must have an overload for `Graph`.
template <class Graph>
class cycle_formulation : public formulation
{
public:
    // `edges` are the two-cycles that must be broken.
    cycle_formulation(const Graph& g, const adjacency& edges, cycle_cuts cycles)
        : m_graph(g)
        , m_cycles(std::move(cycles))
        , m_cliques(edges)
    {
    }

    tree_settings settings() const override { return {60, 30, 40, 3, 5}; }

    linear_program root_program() const override
    {
        return linear_program(
            std::make_shared<variable_table>(m_graph.costs()));
    }

    std::size_t separate(linear_program& program, cut_request request,
        const bounds&, work_budget& budget) override
    {
        const std::size_t before = program.rows.size();
        std::vector<float> x(m_graph.element_count());
        for (vertex_id v = 0; v < x.size(); ++v)
            x[v] = static_cast<float>(program.x(v))
                + (program.is_open(v) ? cycle_cuts::toll : 0);
        m_cliques.separate(x, program, budget);

        m_cycles.separate(x, request.at_root ? +root_cycles_per_source : 1,
            budget,
            [&](const vertex_list& cycle)
            { program.add_cover(span_of(cycle), 1, budget); });
        return program.rows.size() - before;
    }

    // Starts with all removed, and restores the least removed first.
    void round(const linear_program& program, bounds& known,
        work_budget& budget) override
    {
        flag_list removed = m_graph.removable_flags();
        work_budget whole = budget.apart();
        restore_unneeded(m_graph, removed,
            by_falling_x(program, m_graph.element_count()), whole);
        budget.spend(whole.spent());
        offer(removed, known, budget);
    }

private:
    static constexpr int root_cycles_per_source = 3;

    virtual void offer(const flag_list& removed, bounds& known, work_budget&)
    {
        const vertex_list set = members_of(removed);
        known.offer(set, m_graph.cost(set));
    }

    const Graph& m_graph;
    cycle_cuts m_cycles;
    clique_cuts m_cliques;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_CUTS_CYCLE_FORMULATION_HPP
