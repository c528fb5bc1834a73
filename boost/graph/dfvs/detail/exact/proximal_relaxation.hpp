// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The built-in relaxation: a first-order method that needs no factorisation.
//
// It is the proximal point method. With a quadratic pull towards the last x,
// the dual is smooth and is climbed one row at a time, as in Hildreth's method;
// after each sweep the centre of the pull moves to the new x.

#ifndef BOOST_GRAPH_DFVS_DETAIL_EXACT_PROXIMAL_RELAXATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_EXACT_PROXIMAL_RELAXATION_HPP

#include <boost/graph/dfvs/detail/exact/cover_program.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class proximal_relaxation final : public relaxation
{
public:
    explicit proximal_relaxation(const cost_list& costs)
        : m_costs(costs.begin(), costs.end())
        , m_step(costs.size())
        , m_point(costs.size())
    {
    }

    void solve(cover_program& program, const fixing_list& fixed, double cutoff,
        bool thorough, work_budget& budget) override
    {
        prepare(program, fixed);
        static const int most = 60, root = 200, W = 10;
        static const double G0 = 1, G1 = 1;
        const int sweeps = thorough ? root : most;
        double best = -1;
        double earlier = -1;
        double sharp = G0;
        const double growth = std::pow(G1 / G0, 1.0 / sweeps);
        for (int sweep = 1; sweep <= sweeps && !budget.stopped(); ++sweep)
        {
            const double rows = climb(program, sharp);
            const double value
                = m_paid + rows + recentre(program, sharp, growth);
            sharp *= growth;
            budget.spend(2 * program.volume());
            best = (std::max)(best, value);
            if (value > cutoff)
                break;
            if (sweep % W == 0)
            {
                if (!thorough && sweep > W
                    && best + (best - earlier) * 100 < cutoff)
                    break;
                earlier = best;
            }
        }
    }

private:
    void prepare(const cover_program& program, const fixing_list& fixed)
    {
        m_open.clear();
        m_paid = 0;
        for (vertex_id v = 0; v < fixed.size(); ++v)
        {
            if (fixed[v] == fixing::removed)
                m_paid += m_costs[v];
            if (fixed[v] == fixing::open)
                m_open.push_back(v);
            m_point[v] = m_costs[v];
            m_step[v] = 1 / m_costs[v];
        }
        m_gain.resize(program.rows.size());
        for (vertex_id row = 0; row < program.rows.size(); ++row)
        {
            double curvature = 0;
            vertex_id last = no_vertex;
            int repeats = 0;
            for (vertex_id v : program.members[row])
            {
                m_point[v] -= program.rows[row].dual;
                repeats = v == last ? repeats + 1 : 0;
                last = v;
                curvature += m_step[v] * (2 * repeats + 1);
            }
            m_gain[row] = 1 / curvature;
        }
        for (vertex_id v : m_open)
            m_point[v] = program.x[v] - 1 * m_step[v] * m_point[v];
    }

    static double clip(double value)
    {
        return (std::min)((std::max)(value, 0.0), 1.0);
    }

    double climb(cover_program& program, double sharp)
    {
        double value = 0;
        const double inv = 1 / sharp;
        for (vertex_id i = 0; i < program.rows.size(); ++i)
        {
            cover_row& row = program.rows[i];
            double shortfall = row.demand;
            for (vertex_id v : program.members[i])
                shortfall -= clip(m_point[v]);
            const double change
                = (std::max)(shortfall * m_gain[i] * inv, -row.dual);
            if (change != 0)
            {
                row.dual += change;
                for (vertex_id v : program.members[i])
                    m_point[v] += change * sharp * m_step[v];
            }
            value += row.dual * row.demand;
        }
        return value;
    }

    double recentre(cover_program& program, double sharp, double growth)
    {
        double value = 0;
        for (vertex_id v : m_open)
        {
            const double pull = m_point[v] - program.x[v];
            value -= (std::max)(pull, 0.0) * m_costs[v];
            program.x[v] = clip(m_point[v]);
            m_point[v] = program.x[v] + pull * growth;
        }
        return value / sharp;
    }

    std::vector<double> m_costs, m_step, m_point, m_gain;
    vertex_list m_open;
    double m_paid = 0;
};

class proximal_factory final : public relaxation_factory
{
public:
    std::unique_ptr<relaxation> make(const cost_list& costs) const override
    {
        return std::make_unique<proximal_relaxation>(costs);
    }
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_EXACT_PROXIMAL_RELAXATION_HPP
