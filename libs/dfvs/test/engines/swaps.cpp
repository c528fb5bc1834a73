// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the vertex annealer knows about its moves, against plain searches.

#include "support/instances.hpp"

#include <boost/graph/dfvs/detail/search/annealing/swap_scan.hpp>
#include <boost/graph/dfvs/detail/search/minimal/kept_order.hpp>
#include <boost/graph/dfvs/detail/search/minimal/minimal_set.hpp>

#include <set>

using namespace test;

namespace
{

// A feedback set with some vertices to spare, and an order of the others.
struct ordered_graph
{
    ordered_graph(random_source& random, vertex_id size)
        : graph(
            random_graph(random, size, 4 * size, 0, false).with_unit_costs())
        , mixed(graph)
        , removed(size, 1)
        , order(mixed.out, mixed.in)
    {
        vertex_list candidates = dfvs::members_of(removed);
        random.shuffle(candidates);
        candidates.resize(size - size / 8);
        free_budget budget;
        BOOST_REQUIRE(
            dfvs::restore_unneeded(graph, removed, candidates, budget));
        order.assign(removed);
    }

    bool closes_cycle(vertex_id v, vertex_id without) const
    {
        dfvs::flag_list seen = removed;
        if (without != dfvs::no_vertex)
            seen[without] = 1;
        for (vertex_list stack{v}; !stack.empty();)
        {
            const vertex_id u = stack.back();
            stack.pop_back();
            for (vertex_id w : mixed.out[u])
            {
                if (w == v)
                    return true;
                if (!std::exchange(seen[w], 1))
                    stack.push_back(w);
            }
        }
        return false;
    }

    dfvs::digraph graph;
    dfvs::mixed_graph mixed;
    dfvs::flag_list removed;
    dfvs::kept_order order;
};

} // namespace

BOOST_AUTO_TEST_CASE(a_scan_finds_exactly_the_vertices_on_every_cycle)
{
    random_source random(1);
    int cuts = 0, spare = 0;
    for (vertex_id size = 4; size < 1000; size += 1 + size / 4)
    {
        const ordered_graph g(random, size);
        vertex_list batch = dfvs::members_of(g.removed);
        batch.resize(std::min(batch.size(), dfvs::swap_scan::batch_size));
        std::vector<std::set<vertex_id>> found(batch.size());
        free_budget budget;
        dfvs::swap_scan scan(g.mixed);
        scan.load(g.order.sequence(), budget);
        scan.scan(batch, budget,
            [&](std::size_t i, vertex_id u)
            { BOOST_REQUIRE(found.at(i).insert(u).second); });

        for (std::size_t i = 0; i < batch.size(); ++i)
        {
            std::set<vertex_id> expected;
            if (!g.closes_cycle(batch[i], dfvs::no_vertex))
            {
                expected.insert(dfvs::no_vertex);
                ++spare;
            }
            else
                for (vertex_id u = 0; u < size; ++u)
                    if (!g.removed[u] && !g.closes_cycle(batch[i], u))
                    {
                        expected.insert(u);
                        ++cuts;
                    }
            BOOST_REQUIRE(found[i] == expected);
        }
    }
    BOOST_TEST(cuts > 500);
    BOOST_TEST(spare > 50);
}

BOOST_AUTO_TEST_CASE(a_vertex_fits_once_its_conflicts_are_removed)
{
    random_source random(2);
    int conflicts = 0;
    for (int trial = 0; trial < 200; ++trial)
    {
        ordered_graph g(random, 60);
        const vertex_list set = dfvs::members_of(g.removed);
        const vertex_id v = set[random.below(set.size())];
        const bool high = trial % 2 == 0;
        vertex_list victims;
        BOOST_REQUIRE(g.order.list_conflicts(v, high, victims));
        BOOST_REQUIRE_EQUAL(g.order.count_conflicts(v, high), victims.size());
        conflicts += g.order.count_conflicts(v, high);

        for (vertex_id w : victims)
        {
            g.order.remove(w);
            g.removed[w] = 1;
        }
        g.removed[v] = 0;
        BOOST_REQUIRE_LT(g.order.after(v), g.order.before(v));
        BOOST_REQUIRE(dfvs::is_acyclic_without(g.mixed.out, g.removed));
    }
    BOOST_TEST(conflicts > 100);
}

BOOST_AUTO_TEST_CASE(sliding_keeps_the_order_and_lets_removed_vertices_fit)
{
    random_source random(3);
    ordered_graph g(random, 400);
    const vertex_list kept = dfvs::non_members_of(g.removed);
    std::set<vertex_id> have_fitted;
    std::size_t at_first = 0;
    for (int sweep = 0; sweep < 200; ++sweep)
    {
        for (vertex_id v : dfvs::members_of(g.removed))
            if (g.order.after(v) < g.order.before(v))
                have_fitted.insert(v);
        at_first = sweep == 0 ? have_fitted.size() : at_first;
        for (vertex_id v : kept)
            g.order.slide(v, random());
        for (vertex_id v : kept)
            BOOST_REQUIRE(g.order.after(v) < g.order[v]
                && g.order[v] <= g.order.before(v));
    }
    BOOST_TEST(have_fitted.size() > at_first);
}
