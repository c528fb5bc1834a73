// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Branch and cut as an engine.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_TREE_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_TREE_ENGINE_HPP

#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/search/tree/branch_and_cut.hpp>
#include <boost/graph/dfvs/detail/search/tree/shared_tree.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class tree_engine final : public shared_tree<branch_and_cut>
{
public:
    using formulation_maker = std::function<std::unique_ptr<formulation>()>;

    tree_engine(const situation& now, const formulation_maker& make)
        : shared_tree(
            [make, typical_cost = now.part.elements().mean_cost(now.known.best)]
            { return std::make_unique<branch_and_cut>(make(), typical_cost); },
            now.proof)
    {
    }

    // The only one, if a certificate is written.
    branch_and_cut& first_worker() { return *m_workers[0]; }

    void conclude(bounds& known) override
    {
        shared_tree::conclude(known);
        for (const auto& worker : m_workers)
            worker->share_pseudo_costs(m_workers);
    }
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_TREE_ENGINE_HPP
