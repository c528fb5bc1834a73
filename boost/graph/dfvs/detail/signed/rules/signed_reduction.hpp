// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The rules for negative cycles, and the graph that they edit.
//
// A vertex is *bypassed* by joining each arc into it to each arc out of it,
// with the product of their signs. That keeps every closed walk and its sign,
// so it is the same as keeping the vertex.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SIGNED_RULES_SIGNED_REDUCTION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SIGNED_RULES_SIGNED_REDUCTION_HPP

#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/signed/signed_digraph.hpp>

#include <set>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class signed_reduction
{
public:
    // The other end of an arc, as a literal that is negated if the arc is
    // negative.
    using end_set = std::set<literal>;

    signed_reduction(const signed_digraph& g, work_budget& allowance)
        : costs(g.costs())
        , out(costs.size())
        , in(costs.size())
        , budget(allowance)
        , m_alive(costs.size(), 1)
        , m_size{g.element_count(), 0}
    {
        for (vertex_id v = 0; v < costs.size() && !budget.stopped(); ++v)
            for (literal head : g.out()[literal_of(v)])
                add_arc(v, head);
        for (vertex_id v = 0; v < costs.size(); ++v)
            settle(v);
    }

    vertex_list survivors() const { return members_of(m_alive); }
    bool alive(vertex_id v) const { return m_alive[v] != 0; }
    graph_size size() const { return m_size; }

    void bypass(vertex_id v)
    {
        for (literal tail : in[v])
            for (literal head : out[v])
                add_arc(
                    variable_of(tail), is_negated(tail) ? negated(head) : head);
        const literal_list tails(in[v].begin(), in[v].end());
        erase(v);
        for (literal tail : tails)
            settle(variable_of(tail));
    }

    void erase_arc(vertex_id tail, literal head)
    {
        budget.spend(work_per_arc);
        m_size.arcs -= static_cast<std::int64_t>(out[tail].erase(head));
        in[variable_of(head)].erase(with_sign_of(head, tail));
        touched.insert(touched.end(), {tail, variable_of(head)});
    }

    // The vertices are numbered by their places in `vertices`, which are all
    // that are left.
    adjacency doubled(const vertex_list& vertices) const
    {
        const vertex_list place = positions_in(vertices, costs.size());
        return doubled_by_parity(vertices.size(),
            [&](auto add)
            {
                for (vertex_id v : vertices)
                    for (literal head : out[v])
                        add(place[v],
                            with_sign_of(head, place[variable_of(head)]));
            });
    }

    kernel<signed_digraph> finish()
    {
        const vertex_list rest = survivors();
        return {{doubled(rest), costs_of(rest, costs)}, rest,
            [taken = m_taken](flag_list& removed)
            {
                for (vertex_id v : taken)
                    removed[v] = 1;
            }};
    }

    const cost_list& costs;
    std::vector<end_set> out;
    std::vector<end_set> in;
    vertex_list touched;
    cost_type offset = 0;
    work_budget& budget;

private:
    static constexpr work_type work_per_arc = 40;

    // Takes v if it is free or has a negative loop. No rule or engine meets
    // such a vertex.
    void settle(vertex_id v)
    {
        if (!alive(v)
            || (costs[v] != 0 && out[v].count(negated(literal_of(v))) == 0))
            return;
        BOOST_ASSERT(costs[v] != protected_cost);
        offset += costs[v];
        m_taken.push_back(v);
        erase(v);
    }

    // A positive loop is on no negative cycle.
    void add_arc(vertex_id tail, literal head)
    {
        budget.spend(work_per_arc);
        if (head != literal_of(tail) && out[tail].insert(head).second)
        {
            in[variable_of(head)].insert(with_sign_of(head, tail));
            ++m_size.arcs;
        }
    }

    void erase(vertex_id v)
    {
        BOOST_ASSERT(alive(v));
        while (!out[v].empty())
            erase_arc(v, *out[v].begin());
        while (!in[v].empty())
            erase_arc(
                variable_of(*in[v].begin()), with_sign_of(*in[v].begin(), v));
        m_alive[v] = 0;
        --m_size.vertices;
    }

    flag_list m_alive;
    graph_size m_size;
    vertex_list m_taken;
};

// Bypasses a vertex that some minimum set keeps: it is protected, or all its
// cycles pass a neighbour that costs no more (as Levy and Low, 1988, do without
// signs).
inline bool reduce_signed_degree(signed_reduction& r, vertex_id v)
{
    // Bypassing a path from its far end would copy ever more arcs.
    const std::size_t most_new_arcs = 200;
    const auto is_one_cheap_vertex = [&](const signed_reduction::end_set& ends)
    {
        const vertex_id w = variable_of(*ends.begin());
        return w == variable_of(*ends.rbegin()) && r.costs[w] <= r.costs[v];
    };
    const std::size_t in = r.in[v].size(), out = r.out[v].size();
    if (in * out != 0
        && (in * out > most_new_arcs
            || !(is_one_cheap_vertex(r.in[v]) || is_one_cheap_vertex(r.out[v])
                || (r.costs[v] == protected_cost && in * out <= in + out))))
        return false;
    r.bypass(v);
    return true;
}

// Drops the arcs that are in no strong component with a negative cycle.
inline bool drop_balanced_arcs(
    signed_reduction& r, const vertex_list& survivors)
{
    const vertex_list label = label_unbalanced(r.doubled(survivors)).of;
    const vertex_list place = positions_in(survivors, r.costs.size());
    const auto label_of
        = [&](vertex_id v) { return label[literal_of(place[v])]; };
    const std::int64_t arcs = r.size().arcs;
    r.budget.spend(40 * (survivors.size() + static_cast<work_type>(arcs)));
    for (vertex_id v : survivors)
        for (literal head : literal_list(r.out[v].begin(), r.out[v].end()))
            if (label_of(v) == no_vertex
                || label_of(v) != label_of(variable_of(head)))
                r.erase_arc(v, head);
    return r.size().arcs < arcs;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SIGNED_RULES_SIGNED_REDUCTION_HPP
