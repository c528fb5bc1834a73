// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What each kind of problem supplies, so that the driver is written only once.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>
#include <boost/graph/dfvs/detail/base/id_lists.hpp>
#include <boost/graph/dfvs/detail/base/work_budget.hpp>

#include <memory>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A caller includes this file, and need not compile the engines' headers.
class inner_solver;
class ledger;
class problem;
struct engine_row;
struct situation;
using engine_table = std::vector<engine_row>;

enum class search_goal
{
    proof,
    good_set
};

// What a run is for. Techniques read this to decide whether they apply.
struct search_plan
{
    search_goal goal = search_goal::proof;
    bool limited = false; // by time or work
    std::uint64_t seed = 0;

    // Null inside an inner solve, so that those do not nest.
    const inner_solver* inner = nullptr;

    // Says which rules are on, for an engine that runs them. Null means all.
    const ledger* switches = nullptr;
};

// A piece of a problem. Its element i stands for `parent[i]` of the whole.
struct subproblem
{
    std::unique_ptr<problem> part;
    element_list parent;
};

// The elements of a piece whose parents are in `set`.
inline element_list members_within(
    const element_list& parent, const flag_list& set)
{
    return ids_where(
        parent.size(), [&](element_id e) { return set[parent[e]]; });
}

// A problem after its rules have run. The original optimum is offset() plus the
// optima of the components.
class reduced_problem
{
public:
    virtual ~reduced_problem() = default;

    virtual cost_type offset() const = 0;

    // Independent components, each with a cycle, no self-loop and no element
    // that is free. Called at most once, so it can free the rules' graph.
    // If the run is stopped meanwhile, the result means nothing.
    virtual std::vector<subproblem> split(stop_flag& stop) = 0;

    // Takes a feedback set of every component, flagged by the parents' names.
    // Returns one of the original that costs at most offset() more.
    virtual flag_list lift(flag_list removed) const = 0;
};

// One thread at a time uses a problem, so it may build views of itself lazily.
// In every function, `removed` flags elements.
class problem
{
public:
    virtual ~problem() = default;

    virtual const element_costs& elements() const = 0;
    // Only before any other use.
    virtual void set_costs(cost_list costs) = 0;
    virtual graph_size size() const = 0;

    // The work of one pass over the graph.
    virtual work_type volume() const = 0;

    // The work that it gets when neither a proof nor a limit will end its
    // search. It is linear in the graph, with an extra for small graphs, where
    // a better set costs only milliseconds.
    virtual work_type untimed_work() const
    {
        const work_type passes = 50, extra_passes = 5000,
                        most_extra_work = 60000000;
        return passes * volume()
            + (std::min)(extra_passes * volume(), most_extra_work);
    }

    // The elements of a cycle that avoids `removed`, in order; empty if none
    // does. This is the final check, so it must be simple.
    virtual element_list find_cycle(const flag_list& removed) const = 0;

    // False for a kind to which only some cycles matter.
    virtual bool breaks_every_cycle() const { return true; }

    // For such a kind, the problem of breaking every cycle. Its elements are
    // the first of these, and any others are protected.
    virtual std::unique_ptr<problem> stricter() const { return nullptr; }

    // The strong components that hold a cycle. They share no element, and every
    // cycle is in one of them.
    virtual std::vector<subproblem> cyclic_components() const = 0;
    virtual std::vector<element_list> members_of_components() const = 0;

    // The problem less the elements in `removed`, with other costs.
    virtual subproblem without(
        const flag_list& removed, const cost_list& costs) const = 0;

    virtual engine_table engines() const = 0;
    virtual std::vector<const char*> rule_names() const = 0;

    // The rest require that the problem have a feedback set.

    // An inclusion-minimal feedback set, in about linear time. Only a stop cuts
    // it short, and then it need not be minimal.
    virtual flag_list quick_set(work_budget& budget) const = 0;

    flag_list first_set() const
    {
        work_budget all;
        return quick_set(all);
    }

    // Takes each candidate out of the feedback set `removed`, unless that
    // closes a cycle; the later ones first, where that is no slower. Returns
    // false if the budget ran out; `removed` is a feedback set either way.
    virtual bool restore_unneeded(flag_list& removed, element_list candidates,
        work_budget& budget) const = 0;

    // Stays valid, only larger, if the budget runs out. The budget must last
    // until the result is split. It may be null if the budget was stopped.
    virtual std::unique_ptr<reduced_problem> reduce(
        ledger& record, work_budget& budget) const = 0;

    // A much smaller problem with the same minimum sets, or none. `now.known`
    // holds one of them. Its protected elements may have no parent.
    virtual subproblem holding_all_optima(
        const situation& /*now*/, ledger&, work_budget&) const
    {
        return {};
    }
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_PROBLEM_HPP
