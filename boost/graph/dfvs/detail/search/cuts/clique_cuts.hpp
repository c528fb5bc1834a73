// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds cliques of edges of which x keeps more than one vertex.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_CUTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_CUTS_HPP

#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class clique_cuts
{
public:
    explicit clique_cuts(const adjacency& edges)
        : m_edges(edges)
        , m_marks(edges.size())
        , m_tried(edges.size())
    {
    }

    // Grows cliques greedily, the most kept neighbours first.
    void separate(const std::vector<float>& x, linear_program& program,
        work_budget& budget)
    {
        const auto more_kept = [&](vertex_id u, vertex_id v)
        { return std::make_pair(x[u], u) < std::make_pair(x[v], v); };

        vertex_list around;
        for (vertex_id v = 0; v < m_edges.size() && !budget.stopped(); ++v)
        {
            if (x[v] > 1 - margin)
                continue;
            around.clear();
            for (vertex_id w : m_edges[v])
                if (!program.is_one(w))
                    around.push_back(w);
            std::sort(around.begin(), around.end(), more_kept);
            budget.spend(40 + 30 * around.size());

            m_tried.clear();
            int tries = 0;
            for (vertex_id second : around)
            {
                if (m_tried[second])
                    continue;
                if (x[second] > 1 - margin || ++tries > tries_per_vertex)
                    break;
                const vertex_list clique = grow(v, second, around, budget);
                m_tried.insert_all(clique);
                double kept = 0;
                for (vertex_id w : clique)
                    kept += 1 - x[w];
                if (kept > 1 + margin)
                    program.add_cover(span_of(clique),
                        static_cast<int>(clique.size()) - 1, budget);
            }
        }
    }

private:
    // A smaller violation may be only the error of the first-order solver.
    static constexpr double margin = 0.02;

    // Further cliques through one vertex are seldom violated.
    static constexpr int tries_per_vertex = 4;

    vertex_list grow(vertex_id first, vertex_id next, vertex_list candidates,
        work_budget& budget)
    {
        vertex_list clique(1, first);
        for (;; next = candidates.front())
        {
            clique.push_back(next);
            m_marks.assign(m_edges[next]);
            budget.spend(60 + m_edges.degree(next) + candidates.size());
            remove_erase_if(
                candidates, [this](vertex_id w) { return !m_marks[w]; });
            if (candidates.empty())
                break;
        }

        return clique;
    }

    const adjacency& m_edges;
    vertex_marks m_marks;
    vertex_marks m_tried;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_CUTS_HPP
