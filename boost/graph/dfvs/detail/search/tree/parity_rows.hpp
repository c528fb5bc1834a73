// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// {0, 1/2}-Chvatal-Gomory cuts (Caprara and Fischetti, 1996), here called
// parity cuts. They give the odd cycles of cliques and the Moebius ladders that
// the rows alone are blind to.
//
// Add up some rows, make each odd coefficient even with x >= 0 or x <= 1,
// whichever is tighter, and halve. If the demand is odd, it rounds up by 1/2.
// The cut is violated if the slacks of those rows and bounds, the loss, add up
// to less than 1.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_PARITY_ROWS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_PARITY_ROWS_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A row modulo 2, with each variable measured from its nearer bound.
struct parity_row
{
    // The first-order solver leaves whole values about this far off.
    static constexpr double negligible = 0.01;

    void assign(const linear_program& program, const program_row& row)
    {
        odd_columns.clear();
        slack = -row.demand;
        has_odd_demand = row.demand % 2 != 0;
        for (literal l : program.literals_of(row))
        {
            const variable column = variable_of(l);
            const double x = program.columns[column].x;
            slack += program.value_of(l);
            has_odd_demand = has_odd_demand != ((x > 0.5) != is_negated(l));
            if (!odd_columns.empty() && odd_columns.back() == column)
                odd_columns.pop_back();
            else if (fractionality(x) > negligible)
                odd_columns.push_back(column);
        }
        slack = (std::max)(slack, 0.0);
    }

    variable_list odd_columns; // the fractional ones
    double slack = 0;
    bool has_odd_demand = false;
};

// Adds the cut from `rows` if x violates it, and returns whether it did. The
// cut is valid whatever the rows are, since it is derived afresh, in integers.
inline bool add_parity_cut(
    linear_program& program, vertex_list rows, work_budget& budget)
{
    // A slight violation moves no bound, and a long row slows every later
    // solve.
    static constexpr double least_violation = 0.1;
    static constexpr std::size_t most_literals = 200;

    std::sort(rows.begin(), rows.end());
    vertex_list summed;
    literal_list terms, cut;
    int demand = 0;
    for (std::size_t i = 0; i < rows.size(); ++i)
    {
        // A row that is taken twice is even already.
        if (i + 1 < rows.size() && rows[i + 1] == rows[i])
        {
            ++i;
            continue;
        }
        summed.push_back(rows[i]);
        const program_row& row = program.rows[rows[i]];
        terms.insert(terms.end(), program.literals_of(row).begin(),
            program.literals_of(row).end());
        demand += row.demand;
    }
    std::sort(terms.begin(), terms.end());
    budget.spend(40 * terms.size());

    double covered = 0;
    for (std::size_t i = 0; i < terms.size();)
    {
        const variable column = variable_of(terms[i]);
        int counts[] = {0, 0};
        for (; i < terms.size() && variable_of(terms[i]) == column; ++i)
            ++counts[terms[i] % 2];
        // x and 1 - x add up to 1.
        demand -= (std::min)(counts[0], counts[1]);
        const literal l = counts[0] > counts[1] ? literal_of(column)
                                                : negated(literal_of(column));
        int count = std::abs(counts[0] - counts[1]);
        if (count % 2 != 0 && program.value_of(l) > 0.5)
        {
            --demand;
            --count;
        }
        count = (count + 1) / 2;
        cut.insert(
            cut.end(), static_cast<std::size_t>(count), program.name_of(l));
        covered += count * program.value_of(l);
    }
    const int half = (demand + 1) / 2;
    if (demand <= 0 || cut.size() > most_literals
        || covered >= half - least_violation)
        return false;
    if (!program.proof.log)
        return program.add_row(cut, half, budget);

    const row_reason reason
        = program.proof.log->parity_cut(program, summed, cut);
    if (!reason || !program.add_row(cut, half, budget))
        return false;
    program.proof.rows.back() = reason;
    return true;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_PARITY_ROWS_HPP
