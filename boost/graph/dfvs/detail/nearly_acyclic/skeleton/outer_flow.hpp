// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Maximum flows that leave the core of a layered graph, cross its acyclic outer
// part, and end in the core again.
//
// An outer vertex has its cost as its capacity, which all the flows share. Each
// flow is decomposed by its end points into strands. To break every path of
// some strands, a set of outer vertices must therefore cost at least what those
// strands carry: that is all that the lower bound relies on. That a flow is
// maximum only makes the bound strong, and its minimum cut shows where the core
// should grow.
//
// The augmenting paths are found depth first, with capacity scaling (Gabow,
// 1985), in a few passes. Boost's routines would need a copy of the graph with
// every vertex split, and breadth-first paths a thousand vertices long carry
// very little each. On a million arcs, one such copy and one flow take longer
// than the whole proof does.

#ifndef BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_OUTER_FLOW_HPP
#define BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_OUTER_FLOW_HPP

#include <boost/graph/dfvs/detail/base/vertex_marks.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/skeleton/layered_graph.hpp>

#include <map>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A core vertex where flow starts or ends, and its capacity. The extra
// capacity opens only when no more flow fits without, so that the ports fill
// evenly.
struct port
{
    vertex_id vertex;
    cost_type residual;
    cost_type extra_capacity;
};

// Outer paths between two core vertices. To break them all costs `amount`.
struct strand
{
    vertex_id tail;
    vertex_id head;
    cost_type amount;
};

struct routed_flow
{
    std::vector<strand> strands;
    vertex_list cut; // the outer vertices that kept it from being larger
};

class outer_flow
{
public:
    outer_flow(
        const layered_graph& g, const flag_list& in_core, search_context& spend)
        : m_graph(g)
        , m_in_core(in_core)
        , m_spend(spend)
        , m_vertices(g.size())
        , m_flow(g.out.arc_count())
        , m_seen(2 * std::size_t{g.size()})
    {
        spend(g.volume());
        for (vertex_id v = 0; v < g.size(); ++v)
            m_vertices[v].residual = in_core[v] ? 0 : g.costs[v];
    }

    // A maximum flow, up to `limit`, through the capacity that earlier ones
    // have left. It enters only the vertices v for which leads[v] has a bit of
    // `wanted`.
    routed_flow route(std::vector<port> sources, const std::vector<port>& sinks,
        const std::vector<std::uint64_t>& leads, std::uint64_t wanted,
        cost_type limit)
    {
        BOOST_ASSERT(m_carriers.empty() && leads.size() == m_graph.size());
        m_leads = &leads;
        m_wanted = wanted;
        for (const port& sink : sinks)
        {
            BOOST_ASSERT(m_in_core[sink.vertex]);
            m_vertices[sink.vertex].residual = sink.residual;
        }
        fill(sources, limit);

        bool widened = false;
        for (port& source : sources)
        {
            source.residual += source.extra_capacity;
            widened = widened || source.extra_capacity != 0;
        }
        for (const port& sink : sinks)
        {
            m_vertices[sink.vertex].residual += sink.extra_capacity;
            widened = widened || sink.extra_capacity != 0;
        }
        if (widened)
            fill(sources, limit);

        routed_flow result;
        if (limit > 0)
            result.cut = blocking_cut();
        result.strands = take_strands(sources);
        for (const port& sink : sinks)
            m_vertices[sink.vertex].residual = 0;
        return result;
    }

private:
    struct vertex
    {
        cost_type residual = 0; // of a core vertex: as a sink
        cost_type through = 0; // of this flow
    };

    // The residual graph has an entry and an exit node for each vertex. From an
    // entry, move 0 passes the vertex and the others undo an arc into it. From
    // an exit, the last move undoes the passage and the others follow an arc.
    struct step
    {
        vertex_id node;
        vertex_id moves_tried;
    };

    // Part of the flow into a vertex, all from one source.
    struct share
    {
        vertex_id source;
        cost_type amount;
    };

    // Each phase takes the paths that can carry `m_scale`.
    void fill(std::vector<port>& sources, cost_type& limit)
    {
        m_reached.clear();
        m_largest_refused = 0;
        for (const port& source : sources)
            m_largest_refused = (std::max)(m_largest_refused, source.residual);
        while (m_largest_refused > 0 && limit > 0)
        {
            m_scale = (std::exchange(m_largest_refused, 0) + 1) / 2;
            m_seen.clear();
            m_reached.clear();
            for (port& source : sources)
                while (limit > 0 && admits(source.residual)
                    && find_path(source.vertex))
                {
                    const cost_type amount
                        = augment((std::min)(source.residual, limit));
                    source.residual -= amount;
                    limit -= amount;
                }
        }
    }

    bool admits(cost_type residual)
    {
        if (residual < m_scale)
            m_largest_refused = (std::max)(m_largest_refused, residual);
        return residual >= m_scale;
    }

    // The farthest head comes first, since a short path uses up less.
    vertex_id arc_out(vertex_id v, vertex_id move) const
    {
        return m_graph.out.first_arc(v + 1) - 1 - move;
    }
    vertex_id arc_in(vertex_id v, vertex_id move) const
    {
        return m_graph.arcs_in[v][move - 1];
    }

    vertex_id move_count(vertex_id node) const
    {
        const vertex_id v = node / 2;
        if (node == exit_node(v))
            return m_graph.out.degree(v) + 1;
        return m_in_core[v] || m_vertices[v].through != 0
            ? m_graph.in.degree(v) + 1
            : 1;
    }

    // The node that a move leads to, and how much it can carry.
    std::pair<vertex_id, cost_type> follow(vertex_id node, vertex_id move) const
    {
        BOOST_ASSERT(move < move_count(node));
        const vertex_id v = node / 2;
        if (node == entry_node(v) && move == 0)
            return {exit_node(v), m_in_core[v] ? 0 : m_vertices[v].residual};
        if (node == entry_node(v))
            return {
                exit_node(m_graph.in[v][move - 1]), m_flow[arc_in(v, move)]};
        if (move == m_graph.out.degree(v))
            return {entry_node(v), m_vertices[v].through};
        const vertex_id w = m_graph.out.head(arc_out(v, move));
        const bool open = ((*m_leads)[w] & m_wanted) != 0
            && !(m_in_core[v] && m_in_core[w]);
        return {entry_node(w), open ? protected_cost : 0};
    }

    // What a search that failed has seen stays seen for the rest of the phase.
    bool find_path(vertex_id source)
    {
        BOOST_ASSERT(m_in_core[source]);
        const std::size_t seen_before = m_reached.size();
        m_path.clear();
        for (enter(exit_node(source)); !m_path.empty();)
        {
            step& last = m_path.back();
            const vertex_id v = last.node / 2;
            if (last.node == entry_node(v) && m_in_core[v]
                && admits(m_vertices[v].residual))
            {
                for (; m_reached.size() > seen_before; m_reached.pop_back())
                    m_seen.erase(m_reached.back());
                return true;
            }
            m_spend(4);
            if (last.moves_tried == move_count(last.node))
                m_path.pop_back();
            else
            {
                const auto next = follow(last.node, last.moves_tried++);
                if (admits(next.second))
                    enter(next.first);
            }
        }
        return false;
    }

    void enter(vertex_id node)
    {
        if (!m_seen.insert(node))
            return;
        m_reached.push_back(node);
        m_path.push_back({node, 0});
    }

    cost_type augment(cost_type most)
    {
        m_spend(8 * m_path.size());
        cost_type& sink_residual = m_vertices[m_path.back().node / 2].residual;
        m_path.pop_back();
        cost_type amount = (std::min)(most, sink_residual);
        for (const step& s : m_path)
            amount
                = (std::min)(amount, follow(s.node, s.moves_tried - 1).second);
        BOOST_ASSERT(amount > 0);
        sink_residual -= amount;

        for (const step& s : m_path)
        {
            const vertex_id v = s.node / 2, move = s.moves_tried - 1;
            const bool from_entry = s.node == entry_node(v);
            if (from_entry && move != 0)
                m_flow[arc_in(v, move)] -= amount;
            else if (!from_entry && move != m_graph.out.degree(v))
                m_flow[arc_out(v, move)] += amount;
            else
                pass(v, from_entry ? amount : -amount);
        }
        return amount;
    }

    void pass(vertex_id v, cost_type amount)
    {
        // The bound rests on this: no vertex carries more than it costs.
        BOOST_ASSERT(!m_in_core[v] && amount <= m_vertices[v].residual);
        BOOST_ASSERT(m_vertices[v].through + amount >= 0);
        if (m_vertices[v].through == 0)
            m_carriers.push_back(v);
        m_vertices[v].through += amount;
        if (m_vertices[v].residual != protected_cost)
            m_vertices[v].residual -= amount;
    }

    // The full vertices at which the last searches ended. If those are many,
    // most are earlier flows' and only in the way, and have no sink with
    // capacity beyond.
    vertex_list blocking_cut()
    {
        const std::size_t worth_sifting = 32;

        vertex_list cut;
        for (vertex_id node : m_reached)
            if (!m_in_core[node / 2] && !m_seen[exit_node(node / 2)])
                cut.push_back(node / 2);
        if (cut.size() < worth_sifting)
            return cut;

        const vertex_id lowest = *std::min_element(cut.begin(), cut.end());
        m_spend(m_graph.size());
        cut.clear();
        flag_list reaches_sink(m_graph.size());
        for (vertex_id v = m_graph.size(); v-- > lowest;)
        {
            if (m_in_core[v] || ((*m_leads)[v] & m_wanted) == 0
                || m_seen[exit_node(v)])
                continue;
            const bool reaches = algorithm::any_of(m_graph.out[v],
                [this, &reaches_sink](vertex_id w) {
                    return m_in_core[w] ? m_vertices[w].residual > 0
                                        : reaches_sink[w] != 0;
                });
            if (reaches && m_seen[entry_node(v)])
                cut.push_back(v);
            else
                reaches_sink[v] = reaches;
        }
        return cut;
    }

    // Follows the flow in topological order, to see how much of each source's
    // reaches each sink, and clears it. Listing its paths could take far
    // longer.
    std::vector<strand> take_strands(const std::vector<port>& sources)
    {
        std::sort(m_carriers.begin(), m_carriers.end());
        m_carriers.erase(std::unique(m_carriers.begin(), m_carriers.end()),
            m_carriers.end());
        m_spend(32 * m_carriers.size());

        // Only the vertices just ahead of the sweep hold shares.
        std::map<vertex_id, std::vector<share>> waiting;
        const auto pass_on = [&](vertex_id v, std::vector<share> shares)
        {
            for (vertex_id arc : m_graph.out.arcs_of(v))
                while (m_flow[arc] > 0)
                {
                    // As much leaves a vertex as enters it.
                    BOOST_ASSERT(!shares.empty());
                    const cost_type amount
                        = (std::min)(m_flow[arc], shares.back().amount);
                    add_share(waiting[m_graph.out.head(arc)],
                        {shares.back().source, amount});
                    m_flow[arc] -= amount;
                    if ((shares.back().amount -= amount) == 0)
                        shares.pop_back();
                }
        };
        for (const port& source : sources)
            pass_on(source.vertex, {{source.vertex, protected_cost}});
        for (vertex_id v : m_carriers)
            if (std::exchange(m_vertices[v].through, 0) != 0)
            {
                const auto own = waiting.find(v);
                BOOST_ASSERT(own != waiting.end());
                pass_on(v, std::move(own->second));
                waiting.erase(own);
            }
        m_carriers.clear();

        std::vector<strand> strands;
        for (const auto& sink : waiting)
            for (const share& s : sink.second)
            {
                BOOST_ASSERT(m_in_core[sink.first] && s.amount > 0);
                strands.push_back({s.source, sink.first, s.amount});
            }
        return strands;
    }

    static void add_share(std::vector<share>& shares, share more)
    {
        for (share& s : shares)
            if (s.source == more.source)
            {
                s.amount += more.amount;
                return;
            }
        shares.push_back(more);
    }

    const layered_graph& m_graph;
    const flag_list& m_in_core;
    search_context& m_spend;
    std::vector<vertex> m_vertices;
    cost_list m_flow; // by arc
    vertex_list m_carriers;

    const std::vector<std::uint64_t>* m_leads = nullptr;
    std::uint64_t m_wanted = 0;
    cost_type m_scale = 0;
    cost_type m_largest_refused = 0;
    vertex_marks m_seen;
    vertex_list m_reached;
    std::vector<step> m_path;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_OUTER_FLOW_HPP
