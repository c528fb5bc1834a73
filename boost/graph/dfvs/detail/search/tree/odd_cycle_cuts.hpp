// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds parity cuts as short odd cycles (Caprara and Fischetti, 1996).
//
// Round all but two of a row's fractional columns. The row is then an edge
// between those two, whose length is its slack plus what the rounding lost, and
// which is odd if its demand is. In the sum of the rows along a cycle every
// column is even, so a cycle that is odd and shorter than 1 is a violated cut.
// This suits programs of short rows, where little needs rounding.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ODD_CYCLE_CUTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ODD_CYCLE_CUTS_HPP

#include <boost/graph/dfvs/detail/base/shortest_paths.hpp>
#include <boost/graph/dfvs/detail/search/tree/parity_rows.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class odd_cycle_cuts
{
public:
    explicit odd_cycle_cuts(linear_program& program)
        : m_program(program)
        , m_search(2 * program.columns.size())
        , m_in_cut(program.columns.size())
        , m_on_no_cycle(program.columns.size())
    {
    }

    // Uses the rows that have no tag.
    void separate(random_source& random, work_budget& budget)
    {
        build_graph();
        budget.spend(16 * m_program.volume());
        variable_list sources = ids_where(m_edges_at.size(),
            [this](variable column) { return m_edges_at.degree(column) > 1; });
        random.shuffle(sources);

        const work_type enough
            = budget.spent() + work_per_entry * m_program.volume() + least_work;
        for (variable source : sources)
            if (!m_in_cut[source] && !budget.stopped()
                && budget.spent() <= enough)
                separate_at(source, budget);
    }

private:
    // A loss of 1 leaves no violation, and a slight one moves no bound.
    static constexpr float most_loss = 0.9F;
    static constexpr float most_loss_of_edge = 0.7F;
    // Among sums that lose as much, the shorter.
    static constexpr float toll = 0.01F;
    // A row gives an edge between each two of its most fractional columns.
    static constexpr std::size_t ends_per_row = 3;
    // All the searches together could take quadratic time.
    static constexpr work_type work_per_entry = 150;
    static constexpr work_type least_work = 150000;

    // A node of the search is twice a column, plus one if the path to it is
    // odd.
    struct edge
    {
        vertex_id flips; // the bits in which the nodes at its ends differ
        vertex_id row;
        float loss;
    };

    void build_graph()
    {
        arc_list ends;
        parity_row row;
        std::vector<std::pair<double, variable>> ranked;
        for (vertex_id i = 0; i < m_program.rows.size(); ++i)
        {
            row.assign(m_program, m_program.rows[i]);
            if (row.odd_columns.size() < 2 || row.slack > most_loss
                || m_program.rows[i].tag != 0)
                continue;
            double loss = row.slack;
            ranked.clear();
            for (variable column : row.odd_columns)
            {
                ranked.emplace_back(
                    fractionality(m_program.columns[column].x), column);
                loss += ranked.back().first;
            }
            const auto last = ranked.begin()
                + static_cast<std::ptrdiff_t>(
                    (std::min)(ranked.size(), +ends_per_row));
            std::partial_sort(
                ranked.begin(), last, ranked.end(), std::greater<>());
            for (auto a = ranked.begin(); a != last; ++a)
                for (auto b = ranked.begin(); b != a; ++b)
                {
                    const auto length
                        = static_cast<float>(loss - a->first - b->first);
                    if (length >= most_loss_of_edge)
                        continue;
                    for (variable column : {a->second, b->second})
                        ends.emplace_back(
                            column, static_cast<vertex_id>(m_edges.size()));
                    m_edges.push_back(
                        {2 * (a->second ^ b->second) + row.has_odd_demand, i,
                            length + toll});
                }
        }
        m_edges_at = adjacency(m_program.columns.size(), ends);
    }

    // A column that is reached by an even and by an odd path closes an odd
    // walk.
    void separate_at(variable source, work_budget& budget)
    {
        float shortest = most_loss;
        vertex_id meeting = no_vertex;
        m_search.start(2 * source);
        for (vertex_id node = m_search.next();
             node != no_vertex && 2 * m_search.distance(node) < shortest;
             node = m_search.next())
        {
            budget.spend(80 + 24 * m_edges_at.degree(node / 2));
            for (vertex_id i : m_edges_at[node / 2])
            {
                const vertex_id next = node ^ m_edges[i].flips;
                const float length = m_search.distance(node) + m_edges[i].loss;
                if (!m_on_no_cycle[next / 2] && m_search.reach(next, length, i)
                    && length + m_search.distance(next ^ 1U) < shortest)
                {
                    shortest = length + m_search.distance(next ^ 1U);
                    meeting = next;
                }
            }
        }
        m_on_no_cycle[source] = meeting == no_vertex;
        if (m_on_no_cycle[source])
            return;

        vertex_list rows;
        for (vertex_id node : {meeting, meeting ^ 1U})
            for (; node != 2 * source;
                 node ^= m_edges[m_search.via(node)].flips)
            {
                rows.push_back(m_edges[m_search.via(node)].row);
                m_in_cut[node / 2] = 1;
            }
        add_parity_cut(m_program, std::move(rows), budget);
    }

    linear_program& m_program;
    std::vector<edge> m_edges;
    adjacency m_edges_at; // by column
    shortest_path_search m_search;
    flag_list m_in_cut; // by column
    flag_list m_on_no_cycle;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ODD_CYCLE_CUTS_HPP
