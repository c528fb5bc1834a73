// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds parity cuts by Gaussian elimination modulo 2 (Koster, Zymolka and
// Kutschka, 2009). Eliminating a column from a sum of rows spares the loss of
// rounding it, so the most fractional columns go first. The matrix is kept
// sparse by giving up on long sums.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ELIMINATION_CUTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ELIMINATION_CUTS_HPP

#include <boost/graph/dfvs/detail/search/tree/parity_rows.hpp>

#include <iterator>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class elimination_cuts
{
public:
    explicit elimination_cuts(linear_program& program)
        : m_program(program)
        , m_holders(program.columns.size())
    {
    }

    // Uses the rows that have no tag.
    void separate(work_budget& budget)
    {
        for (vertex_id row = 0; row < m_program.rows.size(); ++row)
            start_sum(row);
        const auto is_held
            = [this](variable column) { return !m_holders[column].empty(); };
        const variable_list order
            = sorted_by(ids_where(m_holders.size(), is_held),
                [this](variable column) { return -rounding_loss(column); });
        budget.spend(8 * m_program.volume());
        for (variable column : order)
            if (!budget.stopped())
                eliminate(column, budget);

        // Short, deep cuts first, and few that repeat one another.
        std::sort(m_found.begin(), m_found.end());
        std::vector<int> uses(m_program.rows.size());
        for (const auto& found : m_found)
        {
            const vertex_list& rows = found.second;
            if (std::any_of(rows.begin(), rows.end(),
                    [&](vertex_id row)
                    { return uses[row] >= most_uses_of_row; }))
                continue;
            for (vertex_id row : rows)
                ++uses[row];
            add_parity_cut(m_program, rows, budget);
        }
    }

private:
    // Its odd columns ascend, and so do its rows.
    struct row_sum : parity_row
    {
        vertex_list rows;
    };

    // A longer sum gives a dense row, which slows every later solve.
    static constexpr std::size_t most_rows = 30;
    // A loss of 1 leaves no violation, and a slight one moves no bound.
    static constexpr double most_loss = 0.8;
    // Cuts made of the same rows mostly repeat one another.
    static constexpr int most_uses_of_row = 3;
    // A pivot should above all be tight, and then short.
    static constexpr double weight_of_slack = 100;

    double rounding_loss(variable column) const
    {
        return fractionality(m_program.columns[column].x);
    }

    void start_sum(vertex_id row)
    {
        row_sum sum;
        sum.assign(m_program, m_program.rows[row]);
        m_slacks.push_back(sum.slack);
        if (sum.slack > most_loss / 2 || m_program.rows[row].tag != 0)
            return;
        sum.rows.push_back(row);
        std::sort(sum.odd_columns.begin(), sum.odd_columns.end());
        for (variable column : sum.odd_columns)
            m_holders[column].push_back(static_cast<vertex_id>(m_sums.size()));
        m_sums.push_back(std::move(sum));
    }

    bool is_odd_in(vertex_id i, variable column) const
    {
        return std::binary_search(
            m_sums[i].odd_columns.begin(), m_sums[i].odd_columns.end(), column);
    }

    void eliminate(variable column, work_budget& budget)
    {
        vertex_list holders = std::move(m_holders[column]);
        std::sort(holders.begin(), holders.end());
        holders.erase(
            std::unique(holders.begin(), holders.end()), holders.end());
        remove_erase_if(
            holders, [&](vertex_id i) { return !is_odd_in(i, column); });
        if (holders.empty())
            return;

        const auto penalty = [this](vertex_id i)
        {
            return m_sums[i].slack * weight_of_slack
                + static_cast<double>(
                    m_sums[i].odd_columns.size() + m_sums[i].rows.size());
        };
        const vertex_id chosen = *std::min_element(holders.begin(),
            holders.end(),
            [&](vertex_id i, vertex_id j) { return penalty(i) < penalty(j); });
        const row_sum pivot = std::exchange(m_sums[chosen], row_sum());
        for (vertex_id i : holders)
            if (i != chosen)
            {
                budget.spend(40
                    + 8
                        * (m_sums[i].odd_columns.size()
                            + pivot.odd_columns.size() + pivot.rows.size()));
                add_to(i, pivot);
                BOOST_ASSERT(!is_odd_in(i, column));
            }
    }

    void add_to(vertex_id i, const row_sum& pivot)
    {
        row_sum& sum = m_sums[i];
        add_modulo_two(sum.rows, pivot.rows);
        sum.slack = 0;
        for (vertex_id row : sum.rows)
            sum.slack += m_slacks[row];
        if (sum.slack > most_loss || sum.rows.size() > most_rows)
        {
            sum = row_sum();
            return;
        }
        add_modulo_two(sum.odd_columns, pivot.odd_columns);
        sum.has_odd_demand = sum.has_odd_demand != pivot.has_odd_demand;

        double loss = sum.slack;
        for (variable column : sum.odd_columns)
            loss += rounding_loss(column);
        if (sum.has_odd_demand && loss < most_loss)
            m_found.emplace_back(static_cast<double>(sum.rows.size())
                    / ((1 - loss) * (1 - loss)),
                sum.rows);
        for (variable column : pivot.odd_columns)
            if (is_odd_in(i, column))
                m_holders[column].push_back(i);
    }

    void add_modulo_two(vertex_list& set, const vertex_list& other)
    {
        m_scratch.clear();
        std::set_symmetric_difference(set.begin(), set.end(), other.begin(),
            other.end(), std::back_inserter(m_scratch));
        set.swap(m_scratch);
    }

    linear_program& m_program;
    std::vector<row_sum> m_sums;
    std::vector<double> m_slacks; // by row
    std::vector<vertex_list> m_holders; // the sums where a column may be odd
    std::vector<std::pair<double, vertex_list>> m_found;
    vertex_list m_scratch;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ELIMINATION_CUTS_HPP
