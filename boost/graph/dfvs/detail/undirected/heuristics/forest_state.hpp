// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the two undirected annealers share: a rooted forest, and the vertices
// outside it to draw from.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_STATE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_STATE_HPP

#include <boost/graph/dfvs/detail/base/spanning_forest.hpp>
#include <boost/graph/dfvs/detail/base/stop_signal.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>
#include <boost/graph/dfvs/detail/undirected/heuristics/greedy_forest.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Graph>
class forest_state
{
public:
    forest_state(const Graph& g, std::uint64_t seed)
        : random(seed)
        , m_graph(g)
        , m_tracker(g.costs())
    {
    }

    // Roots the forest that `set` leaves, and returns it with parents first.
    vertex_list assign(const vertex_list& set)
    {

        removed = flags_of(set, m_graph.size());
        m_tracker.assign(removed);
        return reroot();
    }

    vertex_list reroot()
    {
        spanning_forest<Graph> forest(
            m_graph, removed, random.below(m_graph.size()));
        parent = std::move(forest.parent);
        return std::move(forest.order);
    }

    // Admits every vertex that closes no cycle. Call reroot() next.
    void admit_unneeded(work_budget& budget)
    {
        const vertex_list set = members_of(removed);
        flag_list needed = removed;
        work_budget whole = budget.apart();
        dfvs_detail::grow_forest(m_graph, needed, set, whole);
        budget.spend(whole.spent());
        for (vertex_id v : set)
            if (!needed[v])
                admit(v);
    }

    double mean_cost() const { return m_tracker.mean_cost(); }

    // A member of the set; there is one, since the graph has a cycle. Short
    // random steps mix the order of neighbours, and yet read memory in order.
    vertex_id draw(work_budget& budget)
    {
        const work_type work_per_step = 4;
        const vertex_id longest_step = 8;
        do
        {
            m_next += 1 + random.below(longest_step);
            if (m_next >= removed.size())
                m_next %= m_graph.size();
            budget.spend(work_per_step);
        } while (!removed[m_next]);
        return m_next;
    }

    // How much worse a move may make the set.
    double tolerance(double temperature)
    {
        return temperature * m_noise(random());
    }

    // Takes w out of the forest, and calls orphaned(child) for each new root.
    template <class Function>
    void evict(vertex_id w, Function orphaned)
    {
        BOOST_ASSERT(!removed[w]);
        kept_neighbours(m_graph[w], removed, m_around);
        for (vertex_id child : m_around)
            if (parent[child] == w)
            {
                parent[child] = no_vertex;
                orphaned(child);
            }
        removed[w] = 1;
        parent[w] = no_vertex;
        m_tracker.toggle(w);
    }

    // Ends a move: v joins the forest.
    void admit(vertex_id v)
    {
        BOOST_ASSERT(removed[v]);
        removed[v] = 0;
        m_tracker.toggle(v);
        m_tracker.settle();
    }

    bool meets(const bounds& known) const
    {
        return m_tracker.cost() <= known.lower;
    }
    void offer_to(bounds& known) const { m_tracker.offer_to(known); }

    flag_list removed;
    vertex_list parent;
    random_source random;

private:
    const Graph& m_graph;
    set_tracker m_tracker;
    exponential_table m_noise;
    vertex_id m_next = 0;
    vertex_list m_around;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_FOREST_STATE_HPP
