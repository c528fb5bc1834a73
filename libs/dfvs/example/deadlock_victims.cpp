// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Chooses the transactions to roll back, at least cost, to end every deadlock.
// The lock table is the program's own type, adapted to Boost.Graph by traits.

#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <iostream>
#include <string>
#include <vector>

namespace db
{

struct wait
{
    std::size_t waiter;
    std::size_t holder;
};

struct transaction
{
    std::string name;
    int rows_written;
    std::vector<wait> waits;
};

struct lock_table
{
    std::vector<transaction> transactions;
};

// What Boost.Graph needs, next to the type so that lookup finds it.
bool operator==(wait a, wait b)
{
    return a.waiter == b.waiter && a.holder == b.holder;
}
bool operator!=(wait a, wait b) { return !(a == b); }

std::size_t num_vertices(const lock_table& g) { return g.transactions.size(); }
std::size_t source(wait e, const lock_table&) { return e.waiter; }
std::size_t target(wait e, const lock_table&) { return e.holder; }

auto vertices(const lock_table& g)
{
    using iterator = boost::counting_iterator<std::size_t>;
    return std::make_pair(iterator(0), iterator(num_vertices(g)));
}

auto out_edges(std::size_t v, const lock_table& g)
{
    const std::vector<wait>& waits = g.transactions[v].waits;
    return std::make_pair(waits.begin(), waits.end());
}

std::size_t out_degree(std::size_t v, const lock_table& g)
{
    return g.transactions[v].waits.size();
}

} // namespace db

namespace boost
{

template <>
struct graph_traits<db::lock_table>
{
    struct traversal_category : vertex_list_graph_tag, incidence_graph_tag
    {
    };

    using vertex_descriptor = std::size_t;
    using edge_descriptor = db::wait;
    using vertex_iterator = counting_iterator<std::size_t>;
    using out_edge_iterator = std::vector<db::wait>::const_iterator;
    using directed_category = directed_tag;
    using edge_parallel_category = disallow_parallel_edge_tag;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;
};

} // namespace boost

int main()
{
    const db::lock_table locks{{
        {"nightly import", 90000, {{0, 1}, {0, 3}}},
        {"checkout", 12, {{1, 2}}},
        {"refund", 3, {{2, 0}}},
        {"restock", 40, {{3, 0}}},
    }};
    const auto rollback_cost = boost::make_function_property_map<std::size_t>(
        [&](std::size_t v) { return locks.transactions[v].rows_written; });

    std::vector<std::size_t> victims;
    const auto result = boost::graph::minimum_feedback_vertex_set(locks,
        boost::graph::weighted_by(rollback_cost), std::back_inserter(victims));

    for (std::size_t v : victims)
        std::cout << "roll back " << locks.transactions[v].name << '\n';
    std::cout << result.cost << " rows are lost\n";
}
