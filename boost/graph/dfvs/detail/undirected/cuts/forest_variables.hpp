// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The graph that is left at one node of the undirected tree, with the variables
// and rows of its integer program.
//
// Root each tree of the forest. x[v] says that v is removed, and y[u, v] that v
// is the parent of u. Each row speaks of a set S of vertices, and y(S) sums the
// arcs inside it:
//
//     parent  x[v] + y[v, *] <= 1       v is removed, or has one parent or none
//     clique  x(S) + y(S) >= |S| - 1    kept vertices of a clique keep an edge
//     tree    x(S less its first) + y(S) <= |S| - 1    a forest on S has a root
//     cover   x(S) >= demand            one of a cycle, all but two of a clique
//
// Together these keep the edges from outnumbering the vertices anywhere, which
// rows for cycles alone cannot.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_VARIABLES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_VARIABLES_HPP

#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/base/undirected_multigraph.hpp>
#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/search/tree/linear_program.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

enum class set_row : unsigned char
{
    clique,
    tree
};

// The variables are x for each vertex, and then y for each arc.
template <class Graph>
class forest_variables final : public variable_table
{
public:
    // A cover has no tag, and the other tags name a set of this table.
    static constexpr std::uint32_t parent_tag = no_vertex;

    // `g` has no self-loop. `names` ascend, and `removed_before` are in the set
    // already; both are as the root's graph names them.
    forest_variables(Graph g, vertex_list names, vertex_list removed_before)
        : variable_table(m_costs)
        , graph(std::move(g))
        , m_names(std::move(names))
        , m_removed(std::move(removed_before))
        , m_costs(graph.costs())
        , m_inside(graph.size())
    {
        BOOST_ASSERT(m_names.size() == graph.size());
        m_costs.resize(graph.volume());
        forbid_arcs();
    }

    element_id element_of(variable v) const override
    {
        return v < graph.size() ? m_names[v] : no_vertex;
    }

    variable variable_for(element_id e) const override
    {
        const auto at = std::lower_bound(m_names.begin(), m_names.end(), e);
        BOOST_ASSERT(at != m_names.end() && *at == e);
        return static_cast<variable>(at - m_names.begin());
    }

    double step_of(variable v) const override
    {
        return v < graph.size() ? x_step / static_cast<double>(graph.cost(v))
                                : m_steps[v - graph.size()];
    }

    variable y_of(vertex_id arc) const { return graph.size() + arc; }

    vertex_list names_of(vertex_list vertices) const
    {
        return translate(std::move(vertices), m_names);
    }

    // A set of this graph, by name, with all that was removed before.
    vertex_list completed(const vertex_list& set) const
    {
        vertex_list all = names_of(set);
        all.insert(all.end(), m_removed.begin(), m_removed.end());
        return all;
    }

    set_row kind_of(const program_row& row) const
    {
        return m_kinds[row.tag - 1];
    }
    vertex_span set_of(const program_row& row) const
    {
        return m_sets[row.tag - 1];
    }

    // Returns whether the row is new. Any set will do: a clique row is refused
    // unless the set is a clique.
    bool add_row(set_row kind, const vertex_list& set, linear_program& program,
        work_budget& budget, program_row like = {})
    {
        BOOST_ASSERT(set.size() > 1);
        const bool is_tree = kind == set_row::tree;
        m_row.clear();
        const auto add = [&](variable v)
        {
            if (m_costs[v] != protected_cost)
                m_row.push_back(
                    is_tree ? negated(literal_of(v)) : literal_of(v));
        };
        std::for_each(set.begin() + (is_tree ? 1 : 0), set.end(), add);
        std::size_t pairs = 0;
        for_each_arc_within(span_of(set),
            [&](vertex_id arc)
            {
                ++pairs;
                add(y_of(arc));
            });
        like.tag = m_sets.size() + 1;
        const int right_side = static_cast<int>(set.size()) - 1;
        if ((!is_tree && pairs != set.size() * (set.size() - 1))
            || !program.add_row(m_row,
                is_tree ? static_cast<int>(m_row.size()) - right_side
                        : right_side,
                budget, like))
            return false;
        m_sets.add_row(set);
        m_kinds.push_back(kind);
        return true;
    }

    // Writes the parent rows anew, for the arcs that other rows now name.
    // `duals` are by vertex.
    void add_parent_rows(const std::vector<fixed_point>& duals,
        linear_program& program, work_budget& budget)
    {
        budget.spend(graph.volume());
        for (vertex_id v = 0; v < graph.size(); ++v)
        {
            m_row.assign(1, negated(literal_of(v)));
            for (vertex_id arc : graph.rows().arcs_of(v))
                if (program.has_column(y_of(arc)))
                    m_row.push_back(negated(literal_of(y_of(arc))));
            program_row like{};
            like.dual = duals[v];
            like.tag = parent_tag - v;
            program.add_row(
                m_row, static_cast<int>(m_row.size()) - 1, budget, like);
        }
    }

    // The vertex whose parent row this is, or no_vertex.
    vertex_id child_of(const program_row& row) const
    {
        return parent_tag - row.tag < graph.size() ? parent_tag - row.tag
                                                   : no_vertex;
    }

    const Graph graph;

private:
    // How far x and y move for a reduced cost as large as the cost of a vertex.
    static constexpr double x_step = 4, y_step = 2;
    static constexpr double ordinary_degree = 4;

    // An edge that closes a cycle with a copy of itself or with a protected
    // vertex is in no forest. And any one vertex may be taken to be a root.
    void forbid_arcs()
    {
        const adjacency& arcs = graph.rows();
        const auto forbid
            = [this](vertex_id arc) { m_costs[y_of(arc)] = protected_cost; };
        const auto merit = [&](vertex_id v)
        { return (graph.removable(v) ? -1.0 : 1.0) * graph.degree(v); };
        // The duals at a hub are small, so its y must move further for them.
        std::vector<float> steps(graph.size());
        for (vertex_id v = 0; v < graph.size(); ++v)
            steps[v] = static_cast<float>(y_step
                * (std::max)(
                    1.0, (graph.degree(v) - 1.0) / (ordinary_degree - 1))
                / static_cast<double>(graph.cost(v)));
        m_steps.resize(arcs.arc_count());
        vertex_id root = 0;
        for (vertex_id v = 0; v < graph.size(); ++v)
        {
            root = merit(v) > merit(root) ? v : root;
            for (vertex_id arc : arcs.arcs_of(v))
            {
                m_steps[arc] = (std::max)(steps[v], steps[arcs.head(arc)]);
                if (arc > arcs.first_arc(v)
                    && arcs.head(arc) == arcs.head(arc - 1))
                {
                    forbid(arc - 1);
                    forbid(arc);
                }
            }
            if (!graph.removable(v))
                for_each_arc_within(graph[v], forbid);
        }
        for (vertex_id arc : arcs.arcs_of(root))
            forbid(arc);
    }

    // Calls f(arc) for the first arc between each ordered pair of `set`.
    template <class Function>
    void for_each_arc_within(vertex_span set, Function f)
    {
        const std::size_t scans_per_search = 6;
        m_inside.assign(set);
        for (vertex_id v : set)
            if (graph.degree(v) > scans_per_search * set.size())
            {
                for (vertex_id w : set)
                {
                    const vertex_id arc = graph.find_arc(v, w);
                    if (arc != no_vertex)
                        f(arc);
                }
            }
            else
            {
                vertex_id arc = graph.rows().first_arc(v), last = no_vertex;
                for (vertex_id w : graph[v])
                {
                    if (m_inside[w] && std::exchange(last, w) != w)
                        f(arc);
                    ++arc;
                }
            }
    }

    vertex_list m_names;
    vertex_list m_removed;
    cost_list m_costs;
    std::vector<float> m_steps; // by arc
    adjacency m_sets;
    std::vector<set_row> m_kinds;
    vertex_marks m_inside;
    literal_list m_row;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_VARIABLES_HPP
