// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the tree asks of a kind of problem.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_FORMULATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_FORMULATION_HPP

#include <boost/graph/dfvs/detail/base/bounds.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// How the tree divides its work. It depends on what a kind's rows cost to find,
// and on how much they gain.
struct tree_settings
{
    // The sweeps of one solve: at the root, and at a node before and after it
    // gets its first rows.
    int root_sweeps;
    int first_node_sweeps;
    int node_sweeps;
    // Old rows slow every sweep, but take time to find again.
    std::uint32_t oldest_row;
    // Parity cuts are dear, and so are for the roots of large subtrees.
    int deepest_parity;
};

// Where rows are asked for.
struct cut_request
{
    bool at_root;
    // The bound has stalled or x is nearly whole, so no search may be skipped.
    bool insistent;
};

// A problem as an integer program. Each worker of a tree has its own.
class formulation
{
public:
    virtual ~formulation() = default;

    virtual tree_settings settings() const = 0;

    // Without rows. Its integer solutions must include a minimum set.
    virtual linear_program root_program() const = 0;

    // Draws what follows from the fixings, and may replace the program by a
    // smaller one, in which each element means what it meant and is open only
    // if it was. Returns false if the node holds no set better than `known`,
    // and never for lack of budget.
    virtual bool propagate(linear_program&, bounds& /*known*/, work_budget&)
    {
        return true;
    }

    // Adds rows that x violates, and returns their number.
    virtual std::size_t separate(linear_program& program, cut_request request,
        const bounds& known, work_budget& budget)
        = 0;

    // Offers a set near x. If x is a feedback set, the one offered costs no
    // more, however little budget is left, unless the run is stopped. The proof
    // relies on that where every element is fixed.
    virtual void round(
        const linear_program& program, bounds& known, work_budget& budget)
        = 0;

    // By column: how much a branch on it promises, before the pseudo-costs have
    // their say. A variable in many binding rows moves the bound most.
    virtual std::vector<double> branching_priorities(
        const linear_program& program) const
    {
        std::vector<double> priorities(program.columns.size(), +slight);
        for (const program_row& row : program.rows)
            if (row.age == 0)
                for (literal l : program.literals_of(row))
                    ++priorities[variable_of(l)];
        for (std::size_t i = 0; i < priorities.size(); ++i)
            priorities[i] *= variance(program.columns[i].x);
        return priorities;
    }

protected:
    // A priority is a product, so no factor may be zero and hide the others.
    static constexpr double slight = 1e-6;

    static double variance(double x) { return x * (1 - x) + slight; }

    // The first `count` variables that may be removed, with the largest x
    // first.
    static variable_list by_falling_x(
        const linear_program& program, variable count)
    {
        const auto is_removable = [&](variable v)
        { return program.table().costs[v] != protected_cost; };
        return sorted_by(ids_where(count, is_removable),
            [&](variable v) { return -program.x(v); });
    }
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_FORMULATION_HPP
