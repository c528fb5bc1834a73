// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The vertex problem as an integer program. Its cycles are those of one-way
// arcs, since the others hold an edge.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_VERTEX_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_VERTEX_FORMULATION_HPP

#include <boost/graph/dfvs/detail/search/cuts/cycle_formulation.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_set.hpp>
#include <boost/graph/dfvs/detail/search/minimal/recombine.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class vertex_formulation final : public cycle_formulation<digraph>
{
public:
    vertex_formulation(const digraph& g, const mixed_graph& mixed)
        : cycle_formulation(g, mixed.edges, {mixed.out, mixed.in})
        , m_mixed(mixed)
    {
    }

private:
    void offer(
        const flag_list& removed, bounds& known, work_budget& budget) override
    {
        offer_recombined(m_mixed, removed, known, budget);
    }

    const mixed_graph& m_mixed;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_VERTEX_FORMULATION_HPP
