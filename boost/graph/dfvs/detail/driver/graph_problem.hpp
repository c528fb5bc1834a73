// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The part of a problem that is the same for every kind, written in terms of
// the kind's graph and its rules. A kind overloads make_problem() and
// first_set_of() for its graph.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_GRAPH_PROBLEM_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_GRAPH_PROBLEM_HPP

#include <boost/graph/dfvs/detail/base/components.hpp>
#include <boost/graph/dfvs/detail/base/costed_graph.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/driver/reducer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// `costs` are by the parent's names.
template <class Graph>
subproblem subproblem_of(graph_part part, const cost_list& costs)
{
    Graph g(std::move(part.rows), costs_of(part.parent, costs));
    return {make_problem(std::move(g)), std::move(part.parent)};
}

template <class Graph>
std::vector<subproblem> subproblems_of(
    const Graph& g, std::vector<graph_part> parts)
{
    std::vector<subproblem> pieces;
    pieces.reserve(parts.size());
    for (graph_part& part : parts)
        pieces.push_back(subproblem_of<Graph>(std::move(part), g.costs()));
    return pieces;
}

// `Graph` is derived from costed_graph, and `Base` from problem.
template <class Graph, class Base = problem>
class graph_problem : public Base
{
public:
    explicit graph_problem(Graph g)
        : m_graph(std::move(g))
    {
    }

    const Graph& graph() const { return m_graph; }
    const Graph& elements() const final { return m_graph; }
    void set_costs(cost_list costs) final
    {
        m_graph.set_costs(std::move(costs));
    }
    work_type volume() const override { return m_graph.volume(); }

    graph_size size() const override
    {
        return {m_graph.size(), m_graph.arc_count()};
    }

    element_list find_cycle(const flag_list& removed) const override
    {
        return Graph::cycle_in(m_graph.rows(), removed);
    }

    flag_list quick_set(work_budget& budget) const override
    {
        return first_set_of(m_graph, budget);
    }

    std::vector<subproblem> cyclic_components() const final
    {
        return subproblems_of(m_graph, cyclic_parts(m_graph));
    }

    std::vector<element_list> members_of_components() const override
    {
        std::vector<element_list> lists;
        for (graph_part& part : cyclic_parts(m_graph))
            lists.push_back(std::move(part.parent));
        return lists;
    }

    subproblem without(
        const flag_list& removed, const cost_list& costs) const final
    {
        BOOST_ASSERT(costs.size() == m_graph.element_count());
        return subproblem_of<Graph>(m_graph.without(removed), costs);
    }

private:
    Graph m_graph;
};

// What a kernel is split into. A kind that knows smaller independent parts than
// the components overloads this.
template <class Graph>
std::vector<graph_part> independent_parts(const Graph& g)
{
    return cyclic_parts(g);
}

// `State` is as the reducer wants it, and is made from a graph and a budget.
// Its member finish() returns a kernel<Graph>, and is the last to be called.
template <class Graph, class State>
class reduced_by_rules final : public reduced_problem
{
public:
    reduced_by_rules(const Graph& g, rule_table<State> rules, ledger& record,
        work_budget& budget)
        : m_state(std::make_unique<State>(g, budget))
    {
        reducer<State>(*m_state, std::move(rules), record).run();
        m_offset = m_state->offset;
    }

    cost_type offset() const override { return m_offset; }

    std::vector<subproblem> split(stop_flag& stop) override
    {
        BOOST_ASSERT(m_state);
        kernel<Graph> rest = m_state->finish();
        m_state.reset();
        m_lift = std::move(rest.lift);
        std::vector<graph_part> parts;
        if (!stop.poll())
            parts = independent_parts(rest.graph);
        if (stop.poll())
            return {};
        std::vector<subproblem> pieces
            = subproblems_of(rest.graph, std::move(parts));
        for (subproblem& piece : pieces)
            piece.parent = translate(std::move(piece.parent), rest.parent);
        return pieces;
    }

    flag_list lift(flag_list removed) const override
    {
        // It comes with the kernel, which split() makes.
        BOOST_ASSERT(m_lift);
        m_lift(removed);
        return removed;
    }

private:
    std::unique_ptr<State> m_state;
    cost_type m_offset;
    std::function<void(flag_list&)> m_lift;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_GRAPH_PROBLEM_HPP
