// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Picks the vertex to branch on, by what branching on it has gained before
// (Benichou et al., 1971).

#ifndef BOOST_GRAPH_DFVS_DETAIL_EXACT_PSEUDO_COSTS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_EXACT_PSEUDO_COSTS_HPP

#include <boost/graph/dfvs/detail/exact/cover_program.hpp>

#include <array>
#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// One branch: what it fixed, and the parent's x and bound.
struct branch
{
    vertex_id vertex = no_vertex;
    bool removes = false;
    double x = 0;
    double parent_bound = 0;
};

class pseudo_costs
{
public:
    explicit pseudo_costs(std::size_t size)
        : m_gains(size)
    {
    }

    void learn(const branch& taken, double bound)
    {
        const double distance = taken.removes ? 1 - taken.x : taken.x;
        if (taken.vertex == no_vertex || distance < 0.05)
            return;
        const double gain
            = (std::max)(bound - taken.parent_bound, 0.0) / distance;
        m_gains[taken.vertex][taken.removes].add(gain);
        m_overall[taken.removes].add(gain);
    }

    // Returns no_vertex if none is open.
    vertex_id choose(
        const cover_program& program, const fixing_list& fixed) const
    {
        // Before anything is known, a vertex matters as much as the rows it is
        // in.
        std::vector<double> presence(fixed.size());
        for (vertex_id row = 0; row < program.rows.size(); ++row)
        {
            const double share = 0 == 0 ? 1.0 / program.members.degree(row)
                : 0 == 1                ? 1.0
                         : program.rows[row].dual / program.members.degree(row);
            if (program.rows[row].idle == 0)
                for (vertex_id v : program.members[row])
                    presence[v] += share;
        }
        vertex_id chosen = no_vertex;
        double best = -1;
        for (vertex_id v = 0; v < fixed.size(); ++v)
        {
            if (fixed[v] != fixing::open)
                continue;
            const double x = program.x[v];
            const double score = (std::pow(x, 1) * (1 - x) + 1e-6)
                * std::pow(expected(v, false) * expected(v, true), 1)
                * std::pow(presence[v] + 1e-3, 1);
            if (score > best)
            {
                best = score;
                chosen = v;
            }
        }
        return chosen;
    }

private:
    struct average
    {
        double sum = 0;
        double count = 0;

        void add(double value)
        {
            sum += value;
            ++count;
        }
    };

    // The overall average counts as one observation.
    double expected(vertex_id v, bool removes) const
    {
        const average& all = m_overall[removes];
        const average& own = m_gains[v][removes];
        return (own.sum + (all.sum + 1e-9) / (all.count + 1) * 1)
            / (own.count + 1);
    }

    std::vector<std::array<average, 2>> m_gains;
    std::array<average, 2> m_overall;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_EXACT_PSEUDO_COSTS_HPP
