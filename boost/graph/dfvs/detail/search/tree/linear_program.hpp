// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The linear program of one node of the tree, for every kind of problem.
//
// Its variables lie in [0, 1], and a 1 costs what the variable costs. A literal
// is x or 1 - x, and a row demands that its literals add up to at least an
// integer. A variable gets a column only when a row names it, and is 0 until
// then. Rows may rely on the node's fixings.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_LINEAR_PROGRAM_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_LINEAR_PROGRAM_HPP

#include <boost/graph/dfvs/detail/base/fixed_point.hpp>
#include <boost/graph/dfvs/detail/base/literals.hpp>
#include <boost/graph/dfvs/detail/base/random.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>
#include <boost/graph/dfvs/detail/search/tree/proof_log.hpp>

#include <boost/assert.hpp>

#include <memory>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// By default, variable i says that element i is removed.
class variable_table
{
public:
    explicit variable_table(const cost_list& variable_costs)
        : costs(variable_costs)
    {
    }
    virtual ~variable_table() = default;

    // no_vertex for an auxiliary variable, which is never branched on.
    virtual element_id element_of(variable v) const { return v; }
    virtual variable variable_for(element_id e) const { return e; }

    // How far the relaxation moves v for each unit of its reduced cost.
    virtual double step_of(variable v) const
    {
        return 1 / static_cast<double>(costs[v]);
    }

    const cost_list& costs;
};

enum class fixing : unsigned char
{
    open,
    zero,
    one
};

struct program_row
{
    fixed_point dual;
    // Its place in linear_program::literals. A literal with a larger
    // coefficient is repeated, in adjacent places.
    vertex_id first;
    vertex_id size;
    std::int32_t demand;
    std::uint32_t hash;
    std::uint32_t tag; // the kind's own note, or 0
    std::uint32_t age; // solves since the dual was last positive
};

struct program_column
{
    variable name;
    float step;
    cost_type cost;
    double x;
    fixed_point reduced_cost; // as dual_bound() last left it
};

inline double fractionality(double x) { return (std::min)(x, 1 - x); }

class linear_program
{
public:
    linear_program() = default;

    // It has no rows yet. `paid` is the cost of what is no longer a variable.
    explicit linear_program(
        std::shared_ptr<const variable_table> table, cost_type paid = 0)
        : m_table(std::move(table))
        , m_column_of(m_table->costs.size(), no_vertex)
        , m_paid(paid)
    {
        m_fixings.reserve(m_column_of.size());
        for (cost_type cost : m_table->costs)
            m_fixings.push_back(
                cost == protected_cost ? fixing::zero : fixing::open);
    }

    const variable_table& table() const { return *m_table; }
    variable variable_count() const
    {
        return static_cast<variable>(m_fixings.size());
    }
    bool is_open(variable v) const { return m_fixings[v] == fixing::open; }
    bool is_one(variable v) const { return m_fixings[v] == fixing::one; }
    bool has_column(variable v) const { return m_column_of[v] != no_vertex; }

    // The variables that are fixed to 1, and their cost with what was paid.
    const variable_list& ones() const { return m_ones; }
    cost_type paid() const { return m_paid; }

    double x(variable v) const
    {
        return has_column(v) ? columns[m_column_of[v]].x : is_one(v) ? 1 : 0;
    }

    // Does nothing unless v is open and has a column.
    void set_x(variable v, double value)
    {
        BOOST_ASSERT(value >= 0 && value <= 1);
        if (is_open(v) && has_column(v))
            columns[m_column_of[v]].x = value;
    }

    // A row's literals are those of columns, not of variables.
    literal_span literals_of(const program_row& row) const
    {
        BOOST_ASSERT(row.first + row.size <= m_literals.size());
        return {m_literals.data() + row.first,
            m_literals.data() + row.first + row.size};
    }

    literal name_of(literal of_column) const
    {
        return with_sign_of(of_column, columns[variable_of(of_column)].name);
    }

    double value_of(literal of_column) const
    {
        const double value = columns[variable_of(of_column)].x;
        return is_negated(of_column) ? 1 - value : value;
    }

    work_type volume() const
    {
        return columns.size() + rows.size() + m_literals.size();
    }

    std::size_t bytes() const
    {
        return columns.size() * sizeof(program_column)
            + rows.size() * sizeof(program_row)
            + (m_literals.size() + m_ones.size() + m_column_of.size())
            * sizeof(vertex_id)
            + m_fixings.size();
    }

    // Makes a literal of an open variable true. The rows follow in presolve().
    void fix(literal l)
    {
        const variable v = variable_of(l);
        BOOST_ASSERT(is_open(v));
        set_x(v, is_negated(l) ? 0 : 1);
        m_fixings[v] = is_negated(l) ? fixing::zero : fixing::one;
        if (is_negated(l))
            return;
        m_ones.push_back(v);
        m_paid += m_table->costs[v];
    }

    // The same for a branch, which a certificate must later discharge.
    void assume(literal l)
    {
        fix(l);
        if (proof.log)
            proof.log->assume(proof, l);
    }

    // Reduced-cost fixing. No solution that is of use costs more than `room`
    // above the last dual_bound(), so no variable whose reduced cost is larger
    // goes against its sign. That of a variable without a column is its cost;
    // to spare a pass over them all, add_row() fixes those, until the next
    // presolve().
    void fix_by_reduced_cost(fixed_point room)
    {
        BOOST_ASSERT(!room.negative());
        for (const program_column& column : columns)
            if ((room - column.reduced_cost.magnitude()).negative()
                && m_table->element_of(column.name) != no_vertex)
                fix(column.reduced_cost.negative()
                        ? literal_of(column.name)
                        : negated(literal_of(column.name)));
        m_useless_cost = joint_cost(room.rounded_up(), 1);
    }

    // Takes literals of variables, and the dual, tag and age of `like`. Returns
    // false if the fixings meet the row, or if the program has it already and
    // so only adds to its dual.
    bool add_row(const literal_list& literals, int demand, work_budget& budget,
        const program_row& like = {})
    {
        budget.spend(30 + 30 * literals.size());
        program_row row{like.dual, static_cast<vertex_id>(m_literals.size()), 0,
            demand, 0, like.tag, like.age};
        for (literal l : literals)
        {
            const variable v = variable_of(l);
            BOOST_ASSERT(v < variable_count());
            if (!has_column(v) && is_open(v)
                && m_table->costs[v] >= m_useless_cost)
                fix(negated(literal_of(v)));
            if (!is_open(v))
                row.demand -= is_true(l) ? 1 : 0;
            else
            {
                m_literals.push_back(with_sign_of(l, column_for(v)));
                row.hash += hash_of(l);
                ++row.size;
            }
        }
        const bool is_wanted = row.demand > 0 && is_new(row);
        if (is_wanted)
            rows.push_back(row);
        else
            m_literals.resize(row.first);
        if (is_wanted && proof.log)
            proof.rows.push_back(proof.log->row_of_kind(literals, demand));
        return is_wanted;
    }

    // So many of these variables are 1.
    bool add_cover(vertex_span variables, int demand, work_budget& budget)
    {
        return add_row(literals_for(variables), demand, budget);
    }

    template <class Predicate>
    void erase_rows_if(Predicate unwanted)
    {
        std::size_t count = 0;
        for (std::size_t i = 0; i < rows.size(); ++i)
            if (!unwanted(rows[i]))
                move_row(i, count++);
        keep_rows(count);
        m_hashes.clear();
    }

    // Takes the fixed variables out of the rows, fixes the literals of each row
    // that needs them all, and drops the rows that are met and the columns that
    // are unused. Returns false if a row cannot be met.
    bool presolve(work_budget& budget)
    {
        m_hashes.clear();
        m_useless_cost = protected_cost;
        bool has_fixed = true;
        for (int pass = 0; std::exchange(has_fixed, false); ++pass)
        {
            budget.spend(6 * volume());
            if (!shorten_rows())
                return false;
            for (std::size_t i = 0; i < rows.size() && pass < most_passes; ++i)
                if (static_cast<vertex_id>(rows[i].demand) == rows[i].size)
                {
                    has_fixed = true;
                    if (proof.log)
                        proof.trail.push_back(proof.rows[i]);
                    for (literal l : literals_of(rows[i]))
                        if (is_open(variable_of(name_of(l))))
                            fix(name_of(l));
                }
        }
        drop_unused_columns();
        return true;
    }

    // The relaxation changes x and the duals in place.
    std::vector<program_column> columns;
    std::vector<program_row> rows; // in the order of their literals
    program_proof proof;

private:
    // The relaxation finds the consequences that take more passes.
    static constexpr int most_passes = 3;

    static std::uint32_t hash_of(literal l)
    {
        return static_cast<std::uint32_t>(random_source::mix(l + 1));
    }

    bool is_true(literal l) const
    {
        BOOST_ASSERT(!is_open(variable_of(l)));
        return is_negated(l) != is_one(variable_of(l));
    }

    vertex_id column_for(variable v)
    {
        if (!has_column(v))
        {
            m_column_of[v] = static_cast<vertex_id>(columns.size());
            const cost_type cost = m_table->costs[v];
            columns.push_back({v, static_cast<float>(m_table->step_of(v)), cost,
                0, fixed_point::of_cost(cost)});
        }
        return m_column_of[v];
    }

    // Two rows with one hash are taken for the same, which at worst loses a
    // cut.
    bool is_new(const program_row& row)
    {
        if (m_hashes.size() <= 2 * rows.size())
        {
            std::size_t size = 64;
            while (size < 3 * rows.size())
                size *= 2;
            m_hashes.assign(size, {0, no_vertex});
            for (vertex_id i = 0; i < rows.size(); ++i)
                slot_for(rows[i]) = i;
        }
        vertex_id& twin = slot_for(row);
        if (twin != no_vertex)
        {
            rows[twin].dual += row.dual;
            return false;
        }
        twin = static_cast<vertex_id>(rows.size());
        return true;
    }

    vertex_id& slot_for(const program_row& row)
    {
        const std::uint32_t key
            = row.hash + static_cast<std::uint32_t>(row.demand);
        const std::size_t mask = m_hashes.size() - 1;
        std::size_t at = key & mask;
        while (m_hashes[at].second != no_vertex && m_hashes[at].first != key)
            at = (at + 1) & mask;
        m_hashes[at].first = key;
        return m_hashes[at].second;
    }

    void move_row(std::size_t from, std::size_t to)
    {
        rows[to] = rows[from];
        if (proof.log)
            proof.rows[to].swap(proof.rows[from]);
    }

    void keep_rows(std::size_t count)
    {
        rows.resize(count);
        if (proof.log)
            proof.rows.resize(count);
    }

    bool shorten_rows()
    {
        flag_list open(columns.size());
        for (std::size_t i = 0; i < open.size(); ++i)
            open[i] = is_open(columns[i].name);
        vertex_id count = 0, end = 0;
        for (std::size_t i = 0; i < rows.size(); ++i)
        {
            program_row& row = rows[i];
            const vertex_id first = end;
            BOOST_ASSERT(first <= row.first);
            for (literal l : literals_of(row))
            {
                if (open[variable_of(l)])
                    m_literals[end++] = l;
                else
                {
                    row.hash -= hash_of(name_of(l));
                    row.demand -= is_true(name_of(l)) ? 1 : 0;
                }
            }
            row.first = first;
            row.size = end - first;
            if (row.demand > std::int64_t{row.size})
            {
                if (proof.log)
                    proof.unmet = proof.rows[i];
                return false;
            }
            if (row.demand > 0)
                move_row(i, count++);
            else
                end = first;
        }
        keep_rows(count);
        m_literals.resize(end);
        return true;
    }

    void drop_unused_columns()
    {
        vertex_list renamed(columns.size(), no_vertex);
        for (literal l : m_literals)
            renamed[variable_of(l)] = 0;
        vertex_id count = 0;
        for (vertex_id i = 0; i < columns.size(); ++i)
        {
            if (renamed[i] == 0)
                columns[renamed[i] = count++] = columns[i];
            m_column_of[columns[i].name] = renamed[i];
        }
        columns.resize(count);
        for (literal& l : m_literals)
            l = with_sign_of(l, renamed[variable_of(l)]);
    }

    std::shared_ptr<const variable_table> m_table;
    literal_list m_literals;
    vertex_list m_column_of; // by variable
    std::vector<fixing> m_fixings;
    variable_list m_ones;
    cost_type m_paid = 0;
    cost_type m_useless_cost = protected_cost;
    // Each with its row, by open addressing.
    std::vector<std::pair<std::uint32_t, vertex_id>> m_hashes;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_LINEAR_PROGRAM_HPP
