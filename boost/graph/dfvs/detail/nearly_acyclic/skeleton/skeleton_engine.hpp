// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The skeleton search as an engine for both directed kinds, and as a way to
// shrink a problem before its optima are listed.

#ifndef BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_SKELETON_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_SKELETON_ENGINE_HPP

#include <boost/graph/dfvs/detail/driver/ledger.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/directed_problem.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/parameterized_engine.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/skeleton/skeleton_search.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

constexpr const char* skeleton_technique = "skeleton";

// Vertex-disjoint cycles bound any feedback vertex set from below. The test
// ends early where cycles abound, and builds no view.
inline bool has_few_disjoint_cycles(const adjacency& g)
{
    work_budget budget;
    search_context context(budget);
    const auto any = [](vertex_id) { return true; };
    return count_disjoint_cycles(g, any, max_nearly_acyclic_set + 1, context)
        <= max_nearly_acyclic_set;
}

// Both searches need a small feedback vertex set.
inline work_type setup_of_parameterized(const situation& now)
{
    const work_type passes = 100;
    return has_few_disjoint_cycles(directed_part(now).successors())
        ? passes * now.part.volume()
        : cannot_run;
}

// It solves several small problems in each of several rounds, and the larger
// the set, the more rounds there are.
inline work_type setup_of_skeleton(const situation& now)
{
    const work_type work_of_small_solves = 2000000, work_per_member = 300000;
    // A first set can be far from the optimum.
    const std::size_t most_members = 100;
    const work_type setup
        = now.plan.inner ? setup_of_parameterized(now) : cannot_run;
    return setup == cannot_run ? setup
                               : setup + work_of_small_solves
            + work_per_member * (std::min)(now.known.best.size(), most_members);
}

// Calls use(skeleton_search). Returns whether the budget was enough.
template <class Use>
bool with_skeleton(const directed_problem& whole, const search_plan& plan,
    work_budget& budget, Use use)
{
    const work_type solves_per_budget = 4;
    BOOST_ASSERT(plan.inner);
    bool is_enough = true;
    search_context context(budget);
    const small_solver solve
        = [&](digraph g, cost_type floor, cost_type ceiling)
    {
        const subproblem same_kind = whole.from_vertex_form(std::move(g));
        work_budget part(budget.signal(),
            budget.left() / solves_per_budget * work_per_search_step);
        bounds found = plan.inner->solve(*same_kind.part, floor, ceiling, part);
        budget.spend(part.spent() / work_per_search_step);
        is_enough = is_enough && !part.exhausted();
        found.best = translate(std::move(found.best), same_kind.parent);
        return found;
    };
    try
    {
        if (const optional<layered_graph> g = layer_around_terminals(
                whole.successors(), whole.vertex_view(), context))
        {
            skeleton_search search(*g, solve, context);
            use(search);
        }
    }
    catch (const search_interrupted&)
    {
        // What was found and proved so far still counts.
        is_enough = false;
    }
    return is_enough;
}

inline std::unique_ptr<engine> make_skeleton(const situation& now)
{
    // Views may not be built during a turn.
    vertex_view(now);
    const auto attempt = [&whole = directed_part(now), &plan = now.plan](
                             bounds& known, work_budget& budget)
    {
        return with_skeleton(whole, plan, budget,
            [&](skeleton_search& search) { search.tighten(known); });
    };
    return std::make_unique<restarting_engine>(
        attempt, setup_of_skeleton(now), work_per_search_step);
}

// See problem::holding_all_optima().
inline subproblem skeleton_of_optima(
    const situation& now, ledger& record, work_budget& budget)
{
    subproblem result;
    if (!record.enabled(skeleton_technique) || now.part.volume() <= large_volume
        || setup_of_skeleton(now) == cannot_run)
        return result;
    const auto& whole = directed_part(now);
    const seconds start = record.now();
    with_skeleton(whole, now.plan, budget,
        [&](skeleton_search& search)
        {
            if (!search.enclose_all_optima(now.known.best, now.known.upper))
                return;
            result = whole.from_vertex_form(search.restriction());
            const vertex_list names = search.names();
            for (element_id e = 0; e < result.parent.size(); ++e)
                result.parent[e] = result.part->elements().removable(e)
                    ? names[result.parent[e]]
                    : no_vertex;
        });
    technique_statistics tally;
    tally.uses = 1;
    tally.work = budget.spent();
    tally.time = record.now() - start;
    record.add(skeleton_technique, tally);
    return result;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_SKELETON_ENGINE_HPP
