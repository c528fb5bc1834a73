// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the driver asks of an engine, and the row that lists one in a table.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENGINE_HPP

#include <boost/graph/dfvs/detail/base/bounds.hpp>
#include <boost/graph/dfvs/detail/base/stop_signal.hpp>
#include <boost/graph/dfvs/detail/driver/problem_steps.hpp>

#include <cmath>
#include <functional>
#include <memory>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// How far an engine has come by itself.
struct engine_progress
{
    double bound = 0; // before rounding
    double explored = 0; // an estimate, as a share of its tree
    bool is_setting_up = false; // so its gains say nothing yet of its search
};

// A search that tightens the bounds of one component, a turn at a time.
//
// An engine has one or more workers, numbered from 0. Workers may take their
// turns at once on different threads, each with its own copy of the bounds.
// Everything else is called between turns.
class engine
{
public:
    virtual ~engine() = default;

    // Workers are asked for in order. An engine that has no work for worker 0
    // is finished, and is destroyed.
    virtual bool has_work_for(std::size_t worker) { return worker == 0; }

    // Should return soon after the budget is exhausted.
    //
    // `known.best` is a feedback set. It can cost more than `known.upper`, when
    // only sets below that cost are of use.
    virtual void advance(std::size_t worker, bounds& known, work_budget& budget)
        = 0;

    // Adds what the workers have proved together.
    virtual void conclude(bounds&) { }

    // The driver shares out the work by this, and by the bounds.
    virtual engine_progress progress() const { return {}; }

    // The work that its next turn will take, whatever the budget.
    virtual work_type least_turn() const { return 0; }
};

// A search that cannot pause. Each turn is a whole attempt from the start, with
// twice the work of the last, so those that fail cost less than the last one
// (Luby, Sinclair and Zuckerman, 1993).
class restarting_engine final : public engine
{
public:
    // Returns whether more work would gain nothing.
    using attempt = std::function<bool(bounds&, work_budget&)>;

    // An attempt counts steps, each of which takes `work_per_step`.
    explicit restarting_engine(attempt search, work_type first_attempt = 0,
        work_type work_per_step = 1)
        : m_search(std::move(search))
        , m_attempt(first_attempt)
        , m_work_per_step(work_per_step)
    {
    }

    bool has_work_for(std::size_t worker) override
    {
        return worker == 0 && !m_is_done;
    }
    work_type least_turn() const override { return m_attempt; }

    void advance(std::size_t, bounds& known, work_budget& budget) override
    {
        m_attempt = (std::max)(m_attempt, budget.left());
        work_budget steps(budget.signal(),
            (std::min)(m_attempt, budget.signal().work_left())
                / m_work_per_step);
        m_is_done = m_search(known, steps);
        budget.spend(m_work_per_step * steps.spent());
        m_attempt *= 2;
    }

private:
    attempt m_search;
    work_type m_attempt;
    work_type m_work_per_step;
    bool m_is_done = false;
};

enum class engine_role
{
    // These three work on the whole graph, with its self-loops and free
    // elements. A shortcut runs on a large graph before the reductions, and
    // there may be no set yet.
    shortcut,
    // Runs while there is no time yet, or none left, for more. It must be able
    // to go on after a stop, which may then be lifted.
    early_bound,
    // Has a fixed share of a proof's work, and so bounds its worst case.
    guarantee,
    // These take turns on a component. The scheduler divides the work.
    bound,
    proof,
    local_search,
    // Builds sets from nothing. The local searches wait until it has ended.
    construction
};

inline bool takes_turns(engine_role role) { return role >= engine_role::bound; }

inline bool seeks_sets(engine_role role)
{
    return role >= engine_role::local_search;
}

// How much of a search is left, for an engine that paces itself: a share of the
// run's limit if it has one, and else work, or infinity.
struct search_horizon
{
    double left(const stop_signal& stop, work_type spent_in_turn) const
    {
        return stop.has_limit()
            ? stop.share_left(spent_in_turn)
            : work_left - static_cast<double>(spent_in_turn);
    }

    double work_left = HUGE_VAL;
    double expected_work = HUGE_VAL; // at the pace so far
};

inline double expected_work(const search_horizon* horizon)
{
    return horizon ? horizon->expected_work : HUGE_VAL;
}

class proof_log;

// The whole solver, for an engine that makes small problems of its own.
class inner_solver
{
public:
    // No set costs less than `floor`, and none dearer than `ceiling` is
    // returned.
    virtual bounds solve(const problem& part, cost_type floor,
        cost_type ceiling, work_budget& budget) const = 0;

protected:
    ~inner_solver() = default;
};

// What an engine would work on. `part` and `plan` outlive the engine.
struct situation
{
    const problem& part;
    const search_plan& plan;
    const bounds& known;
    const search_horizon* horizon = nullptr; // null if there is no end in sight
    proof_log* proof = nullptr; // for the tree, if a certificate is written
};

struct engine_row
{
    const char* name;
    engine_role role;
    // The work before it can gain anything, or cannot_run. That is a matter of
    // memory and of what it applies to, never of whether it is likely to pay.
    work_type (*setup)(const situation&);
    std::unique_ptr<engine> (*make)(const situation&);
};

constexpr work_type cannot_run = unlimited_work;

// A row belongs to one kind's table, so it knows the type of the graph.
template <class Graph>
const Graph& graph_of(const situation& now)
{
    return static_cast<const Graph&>(now.part.elements());
}

// An engine of a single turn, in which it calls Work on the part's graph.
template <class Graph, void (*Work)(const Graph&, bounds&, work_budget&)>
std::unique_ptr<engine> make_one_turn(const situation& now)
{
    return std::make_unique<restarting_engine>(
        [&g = graph_of<Graph>(now)](bounds& known, work_budget& budget)
        {
            Work(g, known, budget);
            return true;
        });
}

// Makes Engine(g) of the part's graph.
template <class Engine, class Graph>
std::unique_ptr<engine> make_engine(const situation& now)
{
    return std::make_unique<Engine>(graph_of<Graph>(now));
}

// The setup of an engine that starts with so many passes over the graph.
template <work_type Passes>
work_type after_passes(const situation& now)
{
    return Passes * now.part.volume();
}

// The same for a construction. On a small graph, annealing soon does better.
template <work_type Passes>
work_type if_large(const situation& now)
{
    const std::int64_t least_vertices = 2000;
    return now.part.size().vertices >= least_vertices
            && now.part.volume() > large_volume
        ? after_passes<Passes>(now)
        : cannot_run;
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENGINE_HPP
