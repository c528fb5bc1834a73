// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Makes fewer cliques of the same vertices, by Culberson's iterated greedy
// method (1992).
//
// Take the vertices clique by clique, and put each into the first new clique
// that it fits. That never makes more cliques, and in a new order it often
// makes fewer. Each one saved raises the bound, and leaves the later cores
// easier.

#ifndef BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_REGROUPING_HPP
#define BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_REGROUPING_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <algorithm>
#include <numeric>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class clique_regrouping
{
public:
    clique_regrouping(const adjacency& edges, random_source& random)
        : m_edges(edges)
        , m_random(random)
        , m_clique_of(edges.size(), no_vertex)
    {
    }

    const adjacency& cliques() const { return m_cliques; }

    // The rows of `cliques` must be disjoint.
    void start_from(adjacency cliques)
    {
        m_cliques = std::move(cliques);
        m_pass = m_last_gain = 0;
    }

    // Returns whether it is done with these cliques.
    BOOST_NOINLINE bool advance(work_budget& budget)
    {
        for (; m_pass < most_passes && m_pass < 2 * m_last_gain + fewest_passes
             && m_cliques.size() > 1 && m_spent < most_work;
             ++m_pass)
        {
            if (budget.exhausted())
                return false;
            vertex_list order(m_cliques.size());
            std::iota(order.rbegin(), order.rend(), 0);
            if (m_pass % 2 != 0)
                m_random.shuffle(order);
            const work_type looks = regroup(order);
            const work_type work
                = 30 * work_type{m_cliques.arc_count()} + 3 * looks;
            m_spent += work;
            budget.spend(work);
            if (m_cliques.size() < order.size())
                m_last_gain = m_pass;
        }
        return true;
    }

private:
    // It goes on for as long again as it has been gaining, within these limits.
    static constexpr int fewest_passes = 8;
    static constexpr int most_passes = 1000;
    static constexpr work_type most_work = 2000000000;

    // Returns the number of edges that it has looked at.
    work_type regroup(const vertex_list& order)
    {
        work_type looks = 0;
        vertex_list sizes, links;
        arc_list members;
        for (vertex_id old : order)
            for (vertex_id v : m_cliques[old])
            {
                BOOST_ASSERT(m_clique_of[v] == no_vertex);
                auto first = static_cast<vertex_id>(sizes.size());
                m_linked.clear();
                for (vertex_id w : m_edges[v])
                    if (m_clique_of[w] != no_vertex)
                        m_linked.push_back(m_clique_of[w]);
                for (vertex_id clique : m_linked)
                    if (++links[clique] == sizes[clique])
                        first = (std::min)(first, clique);
                for (vertex_id clique : m_linked)
                    links[clique] = 0;
                if (first == sizes.size())
                {
                    sizes.push_back(0);
                    links.push_back(0);
                }
                ++sizes[m_clique_of[v] = first];
                members.emplace_back(first, v);
                looks += m_edges.degree(v);
            }
        for (const auto& member : members)
            m_clique_of[member.second] = no_vertex;
        BOOST_ASSERT(sizes.size() <= m_cliques.size());
        m_cliques = adjacency(sizes.size(), members);
        return looks;
    }

    const adjacency& m_edges;
    random_source& m_random;
    adjacency m_cliques;
    int m_pass = 0;
    int m_last_gain = 0; // a pass
    work_type m_spent = 0; // on all cliques so far
    vertex_list m_clique_of; // no_vertex between passes
    vertex_list m_linked;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_VERTEX_CLIQUE_REGROUPING_HPP
