// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lists every minimum set, with the ordinary solver as an oracle.
//
// Given one minimum set {s1, ..., sk}, every other one lacks a first si: it
// holds s1 to si-1 and keeps si (Lawler, 1972). Each such case is the same
// problem with vertices deleted and protected. The oracle need only find one
// optimum there, so it may use reductions that would lose others.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP

#include <boost/graph/dfvs/detail/driver/pipeline.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

struct oracle
{
    // An optimum of `g` less the vertices `deleted`, unless it costs more than
    // `ceiling`.
    bool find(const digraph& g, const flag_list& deleted, const flag_list& kept,
        cost_type ceiling, vertex_list& set) const
    {
        vertex_list members;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (!deleted[v])
                members.push_back(v);
        induced_graph rest = induce(g, std::move(members));
        cost_list costs = rest.graph.costs();
        for (vertex_id v = 0; v < costs.size(); ++v)
            if (kept[rest.parent[v]])
                costs[v] = protected_cost;
        rest.graph.set_costs(std::move(costs));

        const observer nobody;
        const solution found
            = pipeline(rest.graph, search_goal::proof, options, nobody, stop)
                  .run(ceiling);
        if (found.status != feedback_set_status::optimal
            || found.lower_bound > ceiling)
            return false;
        set.clear();
        for (vertex_id v : found.set)
            set.push_back(rest.parent[v]);
        return true;
    }

    const feedback_set_options& options;
    stop_signal& stop;
};

// The minimum sets of one graph, found as they are asked for.
class optimum_stream
{
public:
    optimum_stream(const digraph& g, vertex_list first, const oracle& solver)
        : m_graph(g)
        , m_oracle(solver)
        , m_optimum(g.cost(first))
        , m_deleted(g.size())
        , m_kept(g.size())
    {
        m_cases.push_back({std::move(first), 0});
    }

    // Finds a set other than the first; false if there are no more, or the run
    // is stopped.
    bool next(vertex_list& set)
    {
        while (!m_cases.empty() && !m_oracle.stop.poll())
        {
            split& top = m_cases.back();
            if (top.next != 0)
            {
                m_kept[top.members[top.next - 1]] = 0;
                m_deleted[top.members[top.next - 1]] = 1;
            }
            if (top.next == top.members.size())
            {
                for (vertex_id v : top.members)
                    m_deleted[v] = 0;
                m_cases.pop_back();
                continue;
            }
            m_kept[top.members[top.next++]] = 1;

            set = members_of(m_deleted);
            vertex_list rest;
            if (!m_oracle.find(m_graph, m_deleted, m_kept,
                    m_optimum - m_graph.cost(set), rest))
                continue;
            set.insert(set.end(), rest.begin(), rest.end());
            m_cases.push_back({std::move(rest), 0});
            if (is_minimal(set))
                return true;
        }
        return false;
    }

private:
    struct split
    {
        vertex_list members;
        std::size_t next;
    };

    // A free vertex that a case forces in may not be needed.
    bool is_minimal(const vertex_list& set) const
    {
        flag_list removed = flags_of(set, m_graph.size());
        return std::none_of(set.begin(), set.end(),
            [&](vertex_id v)
            {
                removed[v] = 0;
                const bool spare = m_graph.cost(v) == 0
                    && is_acyclic_without(m_graph.out(), removed);
                removed[v] = 1;
                return spare;
            });
    }

    const digraph& m_graph;
    const oracle& m_oracle;
    cost_type m_optimum;
    flag_list m_deleted;
    flag_list m_kept;
    std::vector<split> m_cases;
};

// Minimum sets combine freely across strong components, so each component's are
// found once and the combinations are counted off like an odometer.
class enumeration
{
public:
    using consumer = std::function<bool(const vertex_list&)>;

    enumeration(const feedback_set_options& options, stop_signal& stop)
        : m_oracle{options, stop}
    {
    }

    // Passes on every minimum set but `first`, until `found` returns false.
    void run(const digraph& g, const vertex_list& first, const consumer& found)
    {
        const flag_list in_first = flags_of(first, g.size());
        for (const induced_graph& part : cyclic_components(g))
            add_wheels(part, in_first);
        while (turn())
        {
            vertex_list set = m_essential;
            for (const auto& w : m_wheels)
                for (vertex_id v : w->sets[w->position])
                    set.push_back(w->part.parent[v]);
            std::sort(set.begin(), set.end());
            if (!found(set))
                return;
        }
    }

private:
    struct wheel
    {
        wheel(induced_graph p, const vertex_list& first, const oracle& solver)
            : part(std::move(p))
            , stream(part.graph, first, solver)
            , sets(1, first)
        {
        }

        induced_graph part;
        optimum_stream stream;
        std::vector<vertex_list> sets;
        std::size_t position = 0;
    };

    static vertex_list restricted(
        const flag_list& set, const induced_graph& part)
    {
        vertex_list members;
        for (vertex_id v = 0; v < part.parent.size(); ++v)
            if (set[part.parent[v]])
                members.push_back(v);
        return members;
    }

    // Vertices that every minimum set holds are set aside, which often splits
    // the component.
    void add_wheels(const induced_graph& part, const flag_list& in_first)
    {
        const digraph& g = part.graph;
        const vertex_list first = restricted(in_first, part);
        flag_list essential(g.size()), kept(g.size()),
            doubtful = flags_of(first, g.size());
        cost_type ceiling = g.cost(first);
        for (vertex_id v : first)
        {
            if (!doubtful[v] || g.cost(v) == 0 || m_oracle.stop.poll())
                continue;
            vertex_list other;
            kept[v] = 1;
            if (m_oracle.find(g, essential, kept, ceiling, other))
            {
                const flag_list in_other = flags_of(other, g.size());
                for (vertex_id w : first)
                    doubtful[w] = doubtful[w] && in_other[w];
            }
            else
            {
                essential[v] = 1;
                ceiling -= g.cost(v);
                m_essential.push_back(part.parent[v]);
            }
            kept[v] = 0;
        }

        for (unsigned char& flag : essential)
            flag = !flag;
        const induced_graph rest = induce(g, members_of(essential));
        for (induced_graph& piece : cyclic_components(rest.graph))
        {
            for (vertex_id& v : piece.parent)
                v = part.parent[rest.parent[v]];
            const vertex_list start = restricted(in_first, piece);
            m_wheels.push_back(
                std::make_unique<wheel>(std::move(piece), start, m_oracle));
        }
    }

    bool turn()
    {
        for (const auto& w : m_wheels)
        {
            vertex_list set;
            if (++w->position == w->sets.size() && w->stream.next(set))
            {
                // The slowest wheel never comes round again.
                if (w == m_wheels.back())
                {
                    w->sets.clear();
                    w->position = 0;
                }
                w->sets.push_back(std::move(set));
            }
            if (m_oracle.stop.poll())
                return false;
            if (w->position < w->sets.size())
                return true;
            w->position = 0;
        }
        return false;
    }

    oracle m_oracle;
    vertex_list m_essential;
    std::vector<std::unique_ptr<wheel>> m_wheels;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP
