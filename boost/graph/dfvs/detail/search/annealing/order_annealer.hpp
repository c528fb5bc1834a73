// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Simulated annealing over an order of nodes: the search for arc sets, and for
// vertex sets with many protected vertices. A move takes one node to a new
// place among its neighbours.
//
// A link that weighs much less than the temperature hardly sways a move. Such
// links are set aside until it is cooler, so where a few arcs carry most of the
// weight, even a dense graph is annealed as a sparse one.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_ANNEALER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_ANNEALER_HPP

#include <boost/graph/dfvs/detail/base/cycles.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>
#include <boost/graph/dfvs/detail/search/annealing/order_links.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class order_annealer final : public annealer
{
public:
    template <class Graph>
    order_annealer(const Graph& g, std::uint64_t seed)
        : m_elements(g)
        , m_tracker(g.costs())
        , m_random(seed)

    {
        index_links(links_of(g));
        for (vertex_id node = 0; node < m_places.size(); ++node)
            m_heavy.push_back(static_cast<vertex_id>(ends_of(node).size()));
    }

    void start_from(const vertex_list& set) override
    {
        const flag_list removed = flags_of(set, m_elements.element_count());
        adjacency forward;
        for (vertex_id node = 0; node < m_places.size(); ++node)
        {
            for (const link_end& end : ends_of(node))
                if (end.change > 0 && !removed[end.owner])
                    forward.push(end.other);
            forward.close_row();
        }
        start_in_order(topological_order(forward, flag_list(m_places.size())));
        const double typical_cost = m_elements.mean_cost(set);
        m_coldest = cold * typical_cost
            / (1 + cost_variation(m_elements.costs(), set));
        m_hottest = (std::max)(hot * typical_cost,
            hot_for_barriers
                * (typical_barrier() - sparse_barrier * typical_cost));
    }

    // No protected link may lead backwards in `order`.
    void start_in_order(const vertex_list& order)
    {
        BOOST_ASSERT(order.size() == m_places.size());
        spread(order);
        m_backward_links.assign(m_elements.element_count(), 0);
        flag_list owners = flags_of(m_loop_owners, m_elements.element_count());
        for (element_id owner : m_loop_owners)
            ++m_backward_links[owner];
        for (vertex_id node = 0; node < m_places.size(); ++node)
            for (const link_end& end : ends_of(node))
                if (end.change > 0 && m_places[node] > m_places[end.other])
                {
                    ++m_backward_links[end.owner];
                    owners[end.owner] = 1;
                }
        m_tracker.assign(owners);
    }

    void anneal(double cooled, bounds& known, work_budget& budget) override
    {
        // Evenly in the root of the temperature, since a geometric cooling
        // would spend most of its time on the light links.
        const double left = (std::max)(1 - cooled / end_of_cooling, 0.0);
        m_temperature = squared(
            left * std::sqrt(m_hottest) + (1 - left) * std::sqrt(m_coldest));
        set_aside_links_below(
            left == 0 ? 0 : negligible * (m_temperature - m_coldest), known,
            budget);
        // The tracker does not see the links that are set aside.
        const bool is_tracked = m_least_weight == 0;
        while (!budget.exhausted()
            && (!is_tracked || m_tracker.cost() > known.lower))
            sift_next(budget);
        if (is_tracked)
            m_tracker.offer_to(known);
    }

    // Moves each node to a best place, for as long as that gains.
    void descend(work_budget& budget)
    {
        m_temperature = barely_warm;
        for (cost_type before = protected_cost; m_tracker.cost() < before;)
        {
            before = m_tracker.cost();
            for (std::size_t i = 0; i < m_places.size() && !budget.stopped();
                 ++i)
                sift_next(budget);
        }
    }

    vertex_list order() const
    {
        return sorted_by(consecutive_ids(m_places.size()),
            [this](vertex_id node) { return m_places[node]; });
    }

private:
    using place = std::uint64_t;

    // Temperatures, as shares of the mean cost of an element in the set. Above
    // the first the order melts; below the second it no longer changes.
    static constexpr double hot = 0.3;
    static constexpr double cold = 0.11;
    // A dense order melts later, at this share of what its barriers have above
    // those of a sparse one.
    static constexpr double hot_for_barriers = 0.25;
    static constexpr double sparse_barrier = 3;
    // A link is set aside while it weighs less than this share of the heat that
    // is left. That is reviewed whenever the heat has fallen by the next
    // factor.
    static constexpr double negligible = 0.5;
    static constexpr double step_of_weights = 0.9;
    static constexpr double end_of_cooling = 0.97;
    // A node goes this near to one end of its gap, which leaves the rest free
    // for its neighbours.
    static constexpr place parts_of_gap = 1024;
    // In units of cost: enough to break ties at random, and no more.
    static constexpr double barely_warm = 0.01;

    // Moves halve the gaps between places, which so must be evened out again.
    static constexpr unsigned sweeps_per_respacing = 8;
    static constexpr work_type work_per_sorted_end = 40;

    // A link as one of its nodes sees it: passing `other` changes the cost by
    // `change`, which is infinite if the link is protected.
    struct link_end
    {
        vertex_id other;
        element_id owner;
        float change;
    };

    // Also offers the order as it stands.
    void set_aside_links_below(
        double weight, bounds& known, work_budget& budget)
    {
        weight = weight > m_lightest ? weight : 0;
        if (weight <= m_least_weight
            && weight >= step_of_weights * m_least_weight)
            return;
        m_least_weight = weight;
        for (vertex_id node = 0; node < m_places.size(); ++node)
            m_heavy[node] = static_cast<vertex_id>(
                std::stable_partition(ends_of(node).begin(),
                    ends_of(node).end(),
                    [=](const link_end& end)
                    { return std::abs(end.change) >= weight; })
                - ends_of(node).begin());
        start_in_order(order());
        m_tracker.offer_to(known);
        budget.spend(40 * m_places.size() + 8 * m_ends.size());
    }

    iterator_range<link_end*> heavy_ends_of(vertex_id node)
    {
        return {ends_of(node).begin(), ends_of(node).begin() + m_heavy[node]};
    }

    iterator_range<link_end*> ends_of(vertex_id node)
    {
        return {
            m_ends.data() + m_first[node], m_ends.data() + m_first[node + 1]};
    }

    // As adjacency::from_arcs() does.
    void index_links(const order_links& problem)
    {
        m_places.resize(problem.node_count);
        m_first.resize(m_places.size() + 2);
        for (const order_links::link& l : problem.links)
            if (l.tail != l.head)
                for (vertex_id node : {l.tail, l.head})
                    ++m_first[node + 2];
        std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
        m_ends.resize(m_first.back());
        for (const order_links::link& l : problem.links)
        {
            const float weight = m_elements.removable(l.owner)
                ? static_cast<float>(m_elements.cost(l.owner))
                : std::numeric_limits<float>::infinity();
            m_lightest = (std::min)(m_lightest, double{weight});
            if (l.tail == l.head)
                m_loop_owners.push_back(l.owner);
            else
            {
                m_ends[m_first[l.tail + 1]++] = {l.head, l.owner, weight};
                m_ends[m_first[l.head + 1]++] = {l.tail, l.owner, -weight};
            }
        }
    }

    // As a node passes its neighbours, the cost goes up and down like a random
    // walk. This is the median of how far that strays.
    double typical_barrier()
    {
        std::vector<double> squares(m_places.size());
        for (vertex_id node = 0; node < squares.size(); ++node)
            for (const link_end& end : ends_of(node))
                if (m_elements.removable(end.owner))
                    squares[node] += squared(end.change);
        const auto middle
            = squares.begin() + static_cast<std::ptrdiff_t>(squares.size() / 2);
        std::nth_element(squares.begin(), middle, squares.end());
        return std::sqrt(*middle);
    }

    void sift_next(work_budget& budget)
    {
        if (++m_cursor == m_places.size())
        {
            m_cursor = 0;
            if (++m_sweeps % sweeps_per_respacing == 0)
                spread(order());
        }
        budget.spend(40 + 10 * work_type{m_heavy[m_cursor]});
        sort_ends(m_cursor, budget);
        sift(m_cursor);
    }

    // Sorts the node's ends by the places of the other nodes, and leaves those
    // in m_neighbours. They are mostly still in order from the last time.
    void sort_ends(vertex_id node, work_budget& budget)
    {
        const iterator_range<link_end*> ends = heavy_ends_of(node);
        m_neighbours.resize(ends.size());
        std::size_t shifts_left = 16 * ends.size();
        for (std::size_t i = 0; i < ends.size(); ++i)
        {
            const link_end end = ends.begin()[i];
            const place at = m_places[end.other];
            std::size_t to = i;
            for (; to > 0 && m_neighbours[to - 1] > at && shifts_left > 0;
                 --to, --shifts_left)
            {
                m_neighbours[to] = m_neighbours[to - 1];
                ends.begin()[to] = ends.begin()[to - 1];
            }
            m_neighbours[to] = at;
            ends.begin()[to] = end;
        }
        if (shifts_left > 0)
            return;
        budget.spend(work_per_sorted_end * ends.size());
        std::sort(ends.begin(), ends.end(),
            [this](const link_end& a, const link_end& b)
            {
                return std::make_pair(m_places[a.other], a.owner)
                    < std::make_pair(m_places[b.other], b.owner);
            });
        for (std::size_t i = 0; i < ends.size(); ++i)
            m_neighbours[i] = m_places[ends.begin()[i].other];
    }

    // Picks a gap between the node's neighbours, the cheapest after noise. Gap
    // i is before neighbour i. A protected link is never passed.
    void sift(vertex_id node)
    {
        const link_end* ends = ends_of(node).begin();
        const std::size_t count = m_neighbours.size();
        const auto old
            = static_cast<std::size_t>(std::lower_bound(m_neighbours.begin(),
                                           m_neighbours.end(), m_places[node])
                - m_neighbours.begin());
        const auto from = [&](std::size_t gap)
        { return gap == 0 ? 0 : m_neighbours[gap - 1]; };
        const auto to = [&](std::size_t gap)
        {
            return gap == count ? (std::numeric_limits<place>::max)()
                                : m_neighbours[gap];
        };

        std::size_t chosen = old;
        double best = -m_temperature * m_noise(m_random());
        const double reach = loudest_noise * m_temperature;
        const auto consider = [&](std::size_t gap, double cost)
        {
            if (cost - reach >= best || to(gap) - from(gap) <= 1)
                return;
            const double noisy = cost - m_temperature * m_noise(m_random());
            if (noisy < best)
            {
                best = noisy;
                chosen = gap;
            }
        };
        double cost = 0;
        for (std::size_t gap = old; gap < count; ++gap)
            consider(gap + 1, cost += ends[gap].change);
        cost = 0;
        for (std::size_t gap = old; gap-- > 0;)
            consider(gap, cost -= ends[gap].change);

        BOOST_ASSERT(to(chosen) - from(chosen) > 1);
        const std::uint64_t bits = m_random();
        const place offset
            = bits % (to(chosen) - from(chosen) - 1) / parts_of_gap;
        m_places[node] = (bits & 1U) != 0 ? to(chosen) - 1 - offset
                                          : from(chosen) + 1 + offset;
        for (std::size_t i = (std::min)(old, chosen);
             i < (std::max)(old, chosen); ++i)
        {
            vertex_id& backward = m_backward_links[ends[i].owner];
            if ((ends[i].change > 0) == (chosen > old) ? backward++ == 0
                                                       : --backward == 0)
                m_tracker.toggle(ends[i].owner);
        }
        m_tracker.settle();
    }

    void spread(const vertex_list& order)
    {
        const place spacing
            = (std::numeric_limits<place>::max)() / (order.size() + 2);
        for (std::size_t i = 0; i < order.size(); ++i)
            m_places[order[i]] = (i + 1) * spacing;
    }

    const element_costs& m_elements;
    set_tracker m_tracker;
    random_source m_random;
    exponential_table m_noise;
    double m_lightest = HUGE_VAL;
    vertex_list m_first; // by node, into m_ends
    std::vector<link_end> m_ends;
    element_list m_loop_owners;
    vertex_list m_heavy; // by node: its first ends, which are not set aside
    double m_least_weight = 0; // of those, or 0 if none is
    std::vector<place> m_places; // linked nodes never share one
    vertex_list m_backward_links; // by owner
    std::vector<place> m_neighbours;
    double m_hottest = 1;
    double m_coldest = 1;
    double m_temperature = 0;
    vertex_id m_cursor = 0;
    unsigned m_sweeps = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ORDER_ANNEALER_HPP
