// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Floating-point weights share one scale, on which those of a light component
// may round to nothing. A set is minimum in each component alone, so each may
// have a scale of its own.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_IPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_IPP

#include <boost/graph/dfvs/detail/driver/problem.hpp>
#include <boost/graph/dfvs/detail/import/weights.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

BOOST_GRAPH_DFVS_DECL finer_scales refine_costs(
    problem& whole, const std::vector<long double>& weights, int exponent)
{
    const int bits_of_all_light_components = 44;
    cost_list costs = whole.elements().costs();
    finer_scales finer{std::vector<int>(costs.size(), exponent), 0};
    const std::vector<subproblem> components = whole.cyclic_components();
    int bits_of_count = 0;
    std::frexp(static_cast<double>(components.size()), &bits_of_count);
    for (const subproblem& component : components)
    {
        weight_scale<long double> scale;
        for (element_id e : component.parent)
            scale.add(costs[e] != protected_cost ? weights[e] : 0,
                costs[e] != protected_cost);
        const cost_list own = scale.rounded_costs([&](const flag_list& removed)
            { return component.part->find_cycle(removed).empty(); },
            bits_of_all_light_components - bits_of_count);
        if (scale.exponent() <= exponent)
            continue;
        for (element_id i = 0; i < own.size(); ++i)
        {
            costs[component.parent[i]] = own[i];
            finer.cost += own[i] != protected_cost ? own[i] : 0;
        }
        finer.exponents[component.parent.front()] = scale.exponent();
    }
    whole.set_costs(std::move(costs));
    return finer;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_LIGHT_COMPONENTS_IPP
