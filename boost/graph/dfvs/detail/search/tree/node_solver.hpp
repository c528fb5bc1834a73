// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Holds the program of the node in hand, and does all that is done to it:
// solving, cutting and rounding.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_NODE_SOLVER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_NODE_SOLVER_HPP

#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/search/tree/dual_bound.hpp>
#include <boost/graph/dfvs/detail/search/tree/elimination_cuts.hpp>
#include <boost/graph/dfvs/detail/search/tree/odd_cycle_cuts.hpp>
#include <boost/graph/dfvs/detail/search/tree/proximal_relaxation.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Within the first-order solver's noise.
inline bool is_nearly_whole(double x) { return fractionality(x) < 0.05; }

class node_solver
{
public:
    // `typical_cost` is that of an element in a good set.
    node_solver(std::unique_ptr<formulation> kind, double typical_cost)
        : settings(kind->settings())
        , m_kind(std::move(kind))
        , m_typical_cost(typical_cost)
    {
        BOOST_ASSERT(typical_cost > 0);
    }

    const formulation& kind() const { return *m_kind; }

    // Improves x and the duals, raises `bound` by them, and fixes what they
    // allow. Returns whether the node may still hold a better set.
    bool solve(fixed_point& bound, double step_size, int sweeps, bounds& known,
        work_budget& budget)
    {
        if (!m_kind->propagate(program, known, budget) || !presolve(budget))
        {
            bound = fixed_point::of_cost(known.upper);
            return false;
        }
        // Only reduced costs below the gap still matter. Once it is less than
        // an element costs, the steps grow, so that those keep moving x.
        const double gap
            = (std::max)(gap_to(known.upper, bound).estimate(), 0.0);
        m_step_size = step_size * (std::max)(1.0, m_typical_cost / (gap + 1));
        // dual_bound() also sets the reduced costs, which the solve starts
        // from.
        const solve_request request{
            gap_to(known.upper, dual_bound(program, budget)).estimate(),
            m_step_size, sweeps, is_below_root, 0};
        m_proximal.solve(program, request, budget);

        const fixed_point proven = dual_bound(program, budget);
        // On a plateau of the root, dropping idle rows would only make the
        // search go round in circles.
        const bool has_risen = (proven - bound).positive();
        age_rows(has_risen || is_below_root);
        if (has_risen)
            bound = proven;
        if (bound.rounded_up() >= known.upper)
            return false;
        // In a certificate this would take a step as long as a leaf, and gain
        // little.
        if (!program.proof.log)
            program.fix_by_reduced_cost(gap_to(known.upper, proven));
        return true;
    }

    // Returns the number of new rows.
    std::size_t separate(
        cut_request request, const bounds& known, work_budget& budget)
    {
        return m_kind->separate(program, request, known, budget);
    }

    void separate_parities(work_budget& budget)
    {
        // A certificate's graph is not reduced, and has many cuts that odd
        // cycles miss. On a kernel, elimination does not repay its time.
        if (program.proof.log)
            elimination_cuts(program).separate(budget);
        odd_cycle_cuts(program).separate(m_random, budget);
    }

    void round(bounds& known, work_budget& budget)
    {
        m_kind->round(program, known, budget);
    }

    // Pushes x ever harder until it is whole, and rounds that. The program is
    // then put back.
    void dive(bounds& known, work_budget& budget)
    {
        linear_program saved = program;
        for (int step = 0;
             step < steps_of_dive && !budget.stopped() && presolve(budget);
             ++step)
        {
            dual_bound(program, budget); // for the reduced costs
            m_proximal.solve(program,
                {0, m_step_size, sweeps_per_push, false,
                    first_push * power(push_growth, step)},
                budget);
            age_rows(true);
            const bool is_whole = separate({true, false}, known, budget) == 0
                && std::all_of(program.columns.begin(), program.columns.end(),
                    [](const program_column& c)
                    { return is_nearly_whole(c.x); });
            if (is_whole || step + 1 == steps_of_dive)
            {
                round(known, budget);
                break;
            }
        }
        program = std::move(saved);
    }

    const tree_settings settings;
    linear_program program;
    // A solve may then give up when it cannot close the node.
    bool is_below_root = false;

private:
    // The first push does not change which optima are near, and the last
    // outweighs any cost.
    static constexpr double first_push = 0.067;
    static constexpr int sweeps_per_push = 25;

    static constexpr double push_growth = 1.5;
    static constexpr int steps_of_dive = 10;

    bool presolve(work_budget& budget)
    {
        program.erase_rows_if([this](const program_row& row)
            { return row.age > settings.oldest_row; });
        return program.presolve(budget);
    }

    void age_rows(bool may_grow_old)
    {
        for (program_row& row : program.rows)
            row.age = row.dual.positive()      ? 0
                : may_grow_old || row.age == 0 ? row.age + 1
                                               : row.age;
    }

    std::unique_ptr<formulation> m_kind;
    double m_typical_cost;
    double m_step_size = 1;

    proximal_relaxation m_proximal;
    random_source m_random{0};
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_NODE_SOLVER_HPP
