// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The table of reductions for undirected vertices. The search uses it too.

#ifndef BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_RULES_HPP
#define BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_RULES_HPP

#include <boost/graph/dfvs/detail/driver/reducer.hpp>
#include <boost/graph/dfvs/detail/undirected/rules/local_rules.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// For a graph of `size` vertices.
template <class Graph>
rule_table<undirected_reduction<Graph>> undirected_rules(std::size_t size)
{
    using state = undirected_reduction<Graph>;
    return {
        {"degree", rule_scope::cheap, reduce_thin_vertex<state>, {}},
        {"multiple_edges", rule_scope::costly, multiple_edge_rule<state>(size),
            {}},
        {"rivals", rule_scope::costly, rival_rule<state>(size), {}},
        {"cliques", rule_scope::costly, near_clique_rule<state>(size), {}},

    };
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_UNDIRECTED_UNDIRECTED_RULES_HPP
