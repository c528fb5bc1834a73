// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds the rows of forest_variables.hpp that x and y violate.
//
// Let kept(v) = 1 - x[v], and let use(e) be the y of an edge's two arcs. A set
// S then violates
//
//     a clique row  if it is a clique, and kept(S) - use(S) > 1
//     a cover       if it is a clique and kept(S) > 2, or a cycle and x(S) < 1
//     a tree row    if kept(S) - use(S) < kept(v), for some v in S
//
// Each search is greedy, and stays near one vertex, so a round takes linear
// time. It only proposes sets; forest_variables writes a valid row for any set.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_CUTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_CUTS_HPP

#include <boost/graph/dfvs/detail/base/shortest_paths.hpp>
#include <boost/graph/dfvs/detail/undirected/cuts/forest_variables.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class forest_cuts
{
public:
    forest_cuts(forest_variables<Graph>& table, linear_program& program,
        random_source& random, work_budget& budget)
        : m_table(table)
        , m_arcs(table.graph.rows())
        , m_program(program)
        , m_random(random)
        , m_budget(budget)
        , m_x(m_arcs.size())
        , m_use(m_arcs.arc_count())
        , m_marks(m_arcs.size())
        , m_pull(m_arcs.size())
    {
        // Rows are sorted, so the arcs into a vertex come in its row's order.
        vertex_list next_reverse(m_arcs.size());
        for (vertex_id v = 0; v < m_arcs.size(); ++v)
        {
            m_x[v] = program.x(v);
            next_reverse[v] = m_arcs.first_arc(v);
        }
        for (vertex_id a = 0; a < m_arcs.arc_count(); ++a)
            m_use[a] = y(a) + y(next_reverse[m_arcs.head(a)]++);
        budget.spend(work_per_arc * table.graph.volume());
    }

    // Edges are the cliques of two.
    void separate_edges()
    {
        for (vertex_id v = 0; v < m_arcs.size() && !m_budget.stopped(); ++v)
            for (vertex_id a : m_arcs.arcs_of(v))
            {
                const vertex_id w = m_arcs.head(a);
                if (w < v
                    && kept(v) + kept(w) - m_use[a] > 1 + least_edge_violation)
                {
                    m_set.assign({w, v});
                    m_table.add_row(
                        set_row::clique, m_set, m_program, m_budget);
                }
            }
    }

    // For each vertex, the best of a few cliques that are grown greedily.
    void separate_cliques()
    {
        for (vertex_id v = 0; v < m_arcs.size() && !m_budget.stopped(); ++v)
        {
            if (kept(v) > negligible && find_clique(v, 1))
                m_table.add_row(set_row::clique, m_set, m_program, m_budget);
            if (kept(v) > negligible && find_clique(v, 0))
                m_program.add_cover(span_of(m_set),
                    static_cast<int>(m_set.size()) - 2, m_budget);
        }
    }

    // For each vertex, a shortest cycle among the vertices near it.
    void separate_cycles()
    {
        shortest_path_search search(m_arcs.size());
        for_each_vertex(
            [&](vertex_id v)
            {
                if (m_table.graph.removable(v) && kept(v) > least_violation)
                    separate_cycle_at(v, search);
            });
    }

    // For each vertex, a set around it that holds its own parents.
    void separate_trees()
    {
        for_each_vertex(
            [this](vertex_id v)
            {
                if (!m_done[v] && kept(v) > least_root)
                    separate_tree_at(v);
            });
    }

private:
    using scored_vertices = std::vector<std::pair<double, vertex_id>>;

    // Rows that are violated by less are not worth their sweeps.
    static constexpr double least_violation = 0.05;
    static constexpr double least_edge_violation = 0.01;
    static constexpr double negligible = 0.02;
    // A tree row is violated by no more than its root is kept.
    static constexpr double least_root = 0.5;
    // These keep each search local.
    static constexpr std::size_t cliques_per_vertex = 4;
    static constexpr std::size_t most_arcs_per_cycle = 300;
    static constexpr std::size_t most_arcs_per_tree = 200;
    static constexpr std::size_t largest_tree = 24;
    static constexpr work_type work_per_arc = 6;

    double kept(vertex_id v) const { return 1 - m_x[v]; }
    double y(vertex_id arc) const { return m_program.x(m_table.y_of(arc)); }

    // From a random start, since later searches avoid what is done.
    template <class Function>
    void for_each_vertex(Function f)
    {
        m_done.assign(m_arcs.size(), 0);
        const vertex_id start = m_random.below(m_arcs.size());
        for (vertex_id i = 0; i < m_arcs.size() && !m_budget.stopped(); ++i)
            f((start + i) % m_arcs.size());
    }

    // Looks for a clique S through v, of three vertices or more, with kept(S) -
    // weight use(S) > 2 - weight, and leaves it in m_set.
    bool find_clique(vertex_id v, double weight)
    {
        m_around.clear();
        for (vertex_id a : m_arcs.arcs_of(v))
        {
            const vertex_id w = m_arcs.head(a);
            const double gain = kept(w) - weight * m_use[a];
            if (gain > negligible
                && (m_around.empty() || m_around.back().second != w))
                m_around.emplace_back(gain, w);
        }
        m_budget.spend(work_per_arc * m_arcs.degree(v));
        if (m_around.size() < 2)
            return false;

        double best = 2 - weight + least_violation;
        m_set.clear();
        const std::size_t start = m_random.below(m_around.size());
        for (std::size_t i = 0;
             i < (std::min)(m_around.size() - 1, +cliques_per_vertex); ++i)
        {
            m_grown.assign(1, v);
            const double total
                = kept(v) + grow_clique((start + i) % m_around.size(), weight);
            if (total > best && m_grown.size() > 2)
            {
                best = total;
                m_set = m_grown;
            }
        }
        return !m_set.empty();
    }

    // Adds m_around[next] to m_grown, and then always the common neighbour that
    // gains most. Returns the sum of the gains.
    double grow_clique(std::size_t next, double weight)
    {
        // At a hub, searching its row is quicker than merging with it.
        const std::size_t steps_per_search = 16;
        double total = 0;
        for (m_candidates = m_around; !m_candidates.empty();)
        {
            const vertex_id w = m_candidates[next].second;
            total += m_candidates[next].first;
            m_grown.push_back(w);

            vertex_id a = m_arcs.first_arc(w);
            const vertex_id end = m_arcs.first_arc(w + 1);
            const bool searches
                = end - a > steps_per_search * m_candidates.size();
            m_budget.spend(work_per_arc
                * (m_candidates.size()
                    + (searches ? steps_per_search * m_candidates.size()
                                : end - a)
                        / 2));
            std::size_t count = next = 0;
            for (auto candidate : m_candidates)
            {
                if (searches)
                    a = (std::min)(
                        m_table.graph.find_arc(w, candidate.second), end);
                while (a < end && m_arcs.head(a) < candidate.second)
                    ++a;
                if (a == end || m_arcs.head(a) != candidate.second
                    || (candidate.first -= weight * m_use[a]) <= negligible)
                    continue;
                m_candidates[count] = candidate;
                next
                    = candidate.first > m_candidates[next].first ? count : next;
                ++count;
            }
            m_candidates.resize(count);
        }
        return total;
    }

    // Grows shortest paths, with x as lengths, until an edge joins two of them.
    void separate_cycle_at(vertex_id source, shortest_path_search& search)
    {
        // Of two cycles with the same x, the shorter is the stronger.
        const float toll = 1e-3F;
        auto best = static_cast<float>(kept(source) - least_violation);
        vertex_id left = no_vertex, right = no_vertex;
        std::size_t scanned = 0;
        search.start(source);
        for (vertex_id v = search.next(); v != no_vertex
             && scanned < most_arcs_per_cycle && 2 * search.distance(v) <= best;
             v = search.next())
        {
            scanned += m_arcs.degree(v);
            for (vertex_id w : m_arcs[v])
            {
                const float length
                    = search.distance(v) + static_cast<float>(m_x[w]) + toll;
                if (m_done[w] || w == search.via(v) || length > best)
                    continue;
                if (!search.is_reached(w))
                    search.reach(w, length, v);
                else if (search.via(w) != v
                    && search.distance(v) + search.distance(w) < best)
                {
                    best = search.distance(v) + search.distance(w);
                    left = v;
                    right = w;
                }
            }
        }
        m_budget.spend(3 * work_per_arc * scanned);
        m_done[source] = 1;
        if (left == no_vertex)
            return;

        // The two paths may meet before the source.
        for (m_set.clear(); left != right; left = search.via(left))
        {
            if (search.distance(left) < search.distance(right))
                std::swap(left, right);
            m_set.push_back(left);
        }
        m_set.push_back(left);
        m_program.add_cover(span_of(m_set), 1, m_budget);
    }

    // Grows a set by the vertex to which it sends the most y, and takes the
    // stage at which it is most violated.
    void separate_tree_at(vertex_id source)
    {
        const double inside = -1; // in m_pull
        m_marks.clear();
        m_marks.insert(source);
        m_grown.assign(1, source); // those that the set sends to
        m_pull[source] = 0;
        m_set.clear();
        double roots = 0, most_kept = 0, best = least_violation;
        std::size_t best_size = 0;
        for (std::size_t scanned = 0; !m_grown.empty()
             && m_set.size() < largest_tree && scanned < most_arcs_per_tree;)
        {
            const auto next = std::max_element(m_grown.begin(), m_grown.end(),
                [this](vertex_id v, vertex_id w)
                { return m_pull[v] < m_pull[w]; });
            const vertex_id v = std::exchange(*next, m_grown.back());
            m_grown.pop_back();
            m_set.push_back(v);
            scanned += m_arcs.degree(v);
            m_pull[v] = inside;
            roots += kept(v);
            most_kept = (std::max)(most_kept, kept(v));
            for (vertex_id a : m_arcs.arcs_of(v))
            {
                const vertex_id w = m_arcs.head(a);
                if (m_marks[w] && m_pull[w] == inside)
                    roots -= m_use[a];
                else if (m_marks[w])
                    m_pull[w] += y(a);
                else if (y(a) > negligible)
                {
                    m_marks.insert(w);
                    m_pull[w] = y(a);
                    m_grown.push_back(w);
                }
            }
            m_budget.spend(work_per_arc * (m_arcs.degree(v) + m_grown.size()));
            if (most_kept - roots > best)
            {
                best = most_kept - roots + least_violation;
                best_size = m_set.size();
            }
        }
        if (best_size < 2)
            return;

        m_set.resize(best_size);
        for (vertex_id& v : m_set)
        {
            m_done[v] = 1;
            if (kept(v) > kept(m_set.front()))
                std::swap(v, m_set.front());
        }
        m_table.add_row(set_row::tree, m_set, m_program, m_budget);
    }

    forest_variables<Graph>& m_table;
    const adjacency& m_arcs;
    linear_program& m_program;
    random_source& m_random;
    work_budget& m_budget;
    std::vector<double> m_x;
    std::vector<double> m_use; // by arc
    vertex_marks m_marks;
    std::vector<double> m_pull; // the y from the set to each marked vertex
    flag_list m_done;
    vertex_list m_set, m_grown;
    scored_vertices m_around, m_candidates;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_CUTS_HPP
