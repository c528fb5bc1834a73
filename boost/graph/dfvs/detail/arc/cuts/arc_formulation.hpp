// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The arc problem as an integer program, on the orders of the vertices. A
// variable says that its arc leads backwards, and the rows say that no closed
// walk leads forwards all the way; see order_steps.hpp.

#ifndef BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_FORMULATION_HPP

#include <boost/graph/dfvs/detail/arc/cuts/path_cuts.hpp>
#include <boost/graph/dfvs/detail/arc/cuts/triangle_cuts.hpp>
#include <boost/graph/dfvs/detail/arc/heuristics/order_rounding.hpp>
#include <boost/graph/dfvs/detail/search/tree/formulation.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class arc_formulation final : public formulation
{
public:
    // A `thorough` tree has dearer nodes, but its parity cuts close gaps that
    // cycles leave open.
    explicit arc_formulation(const arc_digraph& g, bool thorough = false)
        : m_graph(g)
        , m_is_thorough(thorough)
        , m_steps(g)
        , m_paths(g.size())
        , m_rounding(g)
    {
    }

    tree_settings settings() const override
    {
        // In a large sparse graph, a row that is dropped is slow to find again.
        const bool keeps_rows
            = !is_dense(m_graph) && m_graph.arc_count() >= many_arcs;
        return m_is_thorough
            ? tree_settings{100, 30, 40, 3, 5}
            : tree_settings{30, 6, 12, keeps_rows ? 6U : 2U, -1};
    }

    linear_program root_program() const override
    {
        return linear_program(
            std::make_shared<variable_table>(m_graph.costs()));
    }

    // In a dense graph, cycles longer than triangles are sought only as often
    // as they prove to be needed.
    std::size_t separate(linear_program& program, cut_request request,
        const bounds& known, work_budget& budget) override
    {
        if (m_steps.size() == 0
            || known.upper
                < m_numbered_at - m_numbered_at / gains_per_numbering)
        {
            m_steps.number_by(known, budget);
            m_numbered_at = known.upper;
        }
        m_steps.measure(program, budget);
        const std::size_t triangles
            = m_triangles.separate(m_steps, program, budget);
        if (is_dense(m_graph) && m_wait-- > 0 && !request.insistent
            && (triangles != 0 || !request.at_root))
            return triangles;

        const work_type enough = path_work_per_entry * program.volume()
            + (is_dense(m_graph) ? +path_work_per_dense_arc
                                 : +path_work_per_arc)
                * m_graph.arc_count();
        const std::size_t paths
            = m_paths.separate(m_steps, program, enough, budget);
        m_wait = m_last_wait = paths > 2 * triangles
            ? 0
            : (std::min)(2 * m_last_wait + 1, +longest_wait);
        if (triangles + paths == 0 && m_steps.lower_tolls())
            m_numbered_at = protected_cost;
        return triangles + paths;
    }

    void round(const linear_program& program, bounds& known,
        work_budget& budget) override
    {
        m_rounding.round(program, known, budget);
    }

private:
    static constexpr vertex_id many_arcs = 10000;
    // The vertices are numbered anew when the best cost has fallen by a 50th.
    static constexpr cost_type gains_per_numbering = 50;
    // On a large graph, a search from every vertex would starve the relaxation.
    static constexpr work_type path_work_per_entry = 80;
    static constexpr work_type path_work_per_arc = 300;
    static constexpr work_type path_work_per_dense_arc = 40;
    // The most rounds between two searches for paths.
    static constexpr int longest_wait = 30;

    const arc_digraph& m_graph;
    bool m_is_thorough;
    order_steps m_steps;
    triangle_cuts m_triangles;
    path_cuts m_paths;
    order_rounding m_rounding;
    cost_type m_numbered_at = 0;
    int m_wait = 0;
    int m_last_wait = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_ARC_ARC_FORMULATION_HPP
