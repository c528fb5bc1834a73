// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The search on one component: which engines take the next turns.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP

#include <boost/graph/dfvs/detail/driver/credited_bounds.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/driver/scheduler.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The names under which problem::first_set(), and the search of
// problem::stricter(), are counted. The first runs even if it is switched off.
constexpr const char* first_set_technique = "first_set";
constexpr const char* stricter_technique = "unsigned";

inline std::vector<const char*> technique_names(const problem& whole)
{
    std::vector<const char*> names = whole.rule_names();
    names.push_back(first_set_technique);
    if (!whole.breaks_every_cycle())
        names.push_back(stricter_technique);
    for (const engine_row& row : whole.engines())
        names.push_back(row.name);
    return names;
}

// What all the components of a run share.
struct run_context
{
    // At most `work`, and no more than the run has left.
    work_budget budget(
        work_type work, const std::atomic<bool>* yield = nullptr) const
    {
        return work_budget(stop, (std::min)(work, stop.work_left()), yield);
    }

    void count(work_type work) const { stop.count(counts_work ? work : 0); }

    search_plan plan;
    unsigned threads;
    stop_signal& stop;
    ledger& record;
    bool counts_work; // not inside an engine, whose turn counts it
};

inline void take_turn(
    engine& search, turn& result, const ledger& record, work_budget& budget)
{
    const seconds start = record.now();
    const work_type spent = budget.spent();
    search.advance(result.worker, result.known, budget);
    result.work = budget.spent() - spent;
    result.time = record.now() - start;
}

class component_search
{
public:
    // A turn that has been planned, and the engine that takes it.
    struct job
    {
        std::size_t entrant;
        turn result;
    };

    component_search(std::unique_ptr<problem> part, const run_context& run)
        : m_part(std::move(part))
        , m_run(run)
        , m_volume(m_part->volume())
        , m_untimed_work(m_part->untimed_work())
        , m_known(run.record)
    {
    }

    const bounds& known() const { return m_known.get(); }
    work_type volume() const { return m_volume; }

    bool finished() const
    {
        if (known().closed()
            || (m_enlisted && !m_scheduler.has_active_engine()))
            return true;
        return !is_open_ended() && m_spent >= m_untimed_work;
    }

    // Begins with `set`, which may leave cycles, in near-linear time.
    void start(const element_list& set, work_budget& budget)
    {
        // A component holds a cycle.
        const element_costs& elements = m_part->elements();
        const cost_list& costs = elements.costs();
        m_known.raise_lower(*std::min_element(costs.begin(), costs.end()));

        flag_list removed
            = completed(*m_part, flags_of(set, costs.size()), budget);
        if (!set.empty() && !budget.stopped())
        {
            element_list candidates = members_of(removed);
            elements.sort_by_cost(candidates);
            m_part->restore_unneeded(removed, std::move(candidates), budget);
        }
        const element_list members = members_of(removed);
        turn done{first_set_technique, 0, known(), budget.spent()};
        done.known.offer(members, elements.cost(members));
        m_known.take(done);
    }

    // From now on, only a set that costs at most `ceiling` is of use.
    void limit_to(cost_type ceiling) { m_known.lower_upper(ceiling + 1); }

    // A search with a fixed amount of work needs several turns to learn where
    // that pays.
    work_type longest_turn() const
    {
        return is_open_ended() ? unlimited_work
                               : m_untimed_work / least_untimed_turns;
    }

    // Up to `count` jobs, for the engines that are due first.
    std::vector<job> plan_jobs(std::size_t count, work_type turn_work)
    {
        if (!m_enlisted)
            enlist_engines();
        review_shares();
        std::vector<job> jobs;
        std::vector<std::size_t> workers(m_entrants.size());
        flag_list full(m_entrants.size());
        while (jobs.size() < count)
        {
            std::size_t next = m_entrants.size();
            double least = std::numeric_limits<double>::infinity();
            for (std::size_t i = 0; i < m_entrants.size(); ++i)
            {
                const entrant& e = m_entrants[i];
                if (full[i] || !m_scheduler.is_active(i) || must_wait(e, jobs))
                    continue;
                const double due = m_scheduler.due(
                    i, workers[i] * turn_work + work_to_pay(e, turn_work));
                if (due < least)
                {
                    least = due;
                    next = i;
                }
            }
            if (next == m_entrants.size())
                break;
            if (has_work_for(next, workers[next]))
                jobs.push_back({next,
                    {m_entrants[next].row.name, workers[next]++, known()}});
            else
                full[next] = 1;
        }
        return jobs;
    }

    // The jobs of one plan may run at once.
    void run(job& j, work_budget& budget) const
    {
        take_turn(
            *m_entrants[j.entrant].search, j.result, m_run.record, budget);
    }

    // After all the jobs of a plan have ended.
    void collect(std::vector<job>& jobs)
    {
        for (job& j : jobs)
        {
            // Even an idle turn counts, or that engine would get them all.
            entrant& e = m_entrants[j.entrant];
            const bounds& after = j.result.known;
            e.search->conclude(j.result.known);
            m_scheduler.note(j.entrant,
                {(std::max)(j.result.work + 1, std::exchange(e.setup, 0)),
                    known().lower, known().upper, after.lower, after.upper,
                    e.search->progress()});
            // Else one long step could use up a fixed amount of work, and leave
            // none for the set.
            const work_type charged
                = (std::min)(j.result.work, longest_turn()) + 1;
            m_spent += charged;
            m_horizon.work_left -= static_cast<double>(charged);
        }
        // A worker's bound covers only the sets that are cheaper than the best
        // that any worker has found, so it is capped at that cost.
        cost_type upper = known().upper;
        for (const job& j : jobs)
            upper = (std::min)(upper, j.result.known.upper);
        for (job& j : jobs)
        {
            j.result.known.lower = (std::min)(j.result.known.lower, upper);
            m_known.take(j.result);
        }
    }

    // Frees all but the bounds.
    void retire()
    {
        m_known.credit_sources();
        m_entrants.clear();
        m_part.reset();
    }

private:
    static constexpr work_type least_untimed_turns = 32;
    // A longer setup can be interrupted.
    static constexpr work_type most_setup_passes = 100;
    static constexpr work_type setups_to_make = 4;
    static constexpr work_type setups_per_proof_step = 10;
    // A search for a good set starts as one for a proof, for this share of its
    // time. So an easy graph takes no longer.
    static constexpr double trial_share = 0.05;
    // With a wider gap, a large graph is seldom proven within a limit, and its
    // set has much to gain.
    static constexpr double near_bound = 0.9;
    // If that gap is also of so many elements, a bound or a proof is not even
    // tried until its share has paid for a first turn as long as the longest.
    static constexpr double hopeless_gap = 10000;
    static constexpr work_type hopeless_passes = 1000;

    // An engine that applies to this component.
    struct entrant
    {
        engine_row row;
        work_type setup; // until its first turn has paid for it
        work_type longest_step;
        std::unique_ptr<engine> search; // made for its first turn
    };

    // Whether it goes on until the bounds meet or the run is stopped.
    bool is_open_ended() const
    {
        return m_run.plan.limited
            || (m_run.plan.goal == search_goal::proof
                && (!m_enlisted || has_engine(engine_role::proof)));
    }

    bool has_wide_gap() const
    {
        return m_run.plan.limited && m_volume > large_volume
            && static_cast<double>(known().lower)
            < near_bound * static_cast<double>(known().upper);
    }

    // A construction takes its turns alone. Beside a proof, it would get one
    // short turn for each of the proof's long steps.
    bool must_wait(const entrant& e, const std::vector<job>& planned) const
    {
        if (!planned.empty()
            && (e.row.role == engine_role::construction
                || m_entrants[planned[0].entrant].row.role
                    == engine_role::construction))
            return true;
        return e.row.role == engine_role::local_search
            && has_engine(engine_role::construction);
    }

    // What an engine's share must have paid for before its next turn.
    work_type work_to_pay(const entrant& e, work_type turn_work) const
    {
        // Up to the middle of the turn, so that a small share waits for it.
        if (e.search)
            return turn_work / 2 + e.search->least_turn();
        return !seeks_sets(e.row.role) && has_wide_gap()
                && static_cast<double>(known().upper - known().lower)
                    > hopeless_gap * m_scheduler.unit()
            ? (std::max)(e.setup, hopeless_passes * m_volume)
            : e.setup;
    }

    void review_shares()
    {
        const double left = (std::max)(m_horizon.left(m_run.stop, 0), 0.0);
        // The horizon may not be in work. The rest will go at the pace so far.
        if (left < m_whole_horizon)
            m_horizon.expected_work = static_cast<double>(m_spent) * left
                / (m_whole_horizon - left);
        const bool wants_proof = left >= (1 - trial_share) * m_whole_horizon
            || (m_run.plan.goal == search_goal::proof && !has_wide_gap());
        m_scheduler.review(known(),
            boost::make_optional(!wants_proof, m_horizon.expected_work));
    }

    situation now() const { return {*m_part, m_run.plan, known(), &m_horizon}; }

    void enlist_engines()
    {
        m_enlisted = true;
        m_scheduler = scheduler(m_part->elements().mean_cost(known().best));
        for (const engine_row& row : m_part->engines())
        {
            if (!takes_turns(row.role) || !m_run.record.enabled(row.name))
                continue;
            const work_type setup = row.setup(now());
            if (setup == cannot_run)
                continue;
            m_entrants.push_back({row, setup,
                (row.role == engine_role::proof ? +setups_per_proof_step
                                                : +setups_to_make)
                    * (std::min)(setup, most_setup_passes * m_volume),
                nullptr});
            m_scheduler.add(row.role);
        }
        if (!is_open_ended())
            m_horizon.work_left = static_cast<double>(m_untimed_work);
        m_whole_horizon = m_horizon.left(m_run.stop, 0);
    }

    bool has_work_for(std::size_t engine, std::size_t worker)
    {
        entrant& e = m_entrants[engine];
        if (worker == 0 && !has_time_for(e))
            return dismiss(engine);
        if (!e.search)
        {
            technique_statistics setting_up;
            const seconds start = m_run.record.now();
            e.search = e.row.make(now());
            setting_up.time = m_run.record.now() - start;
            m_run.record.add(e.row.name, setting_up);
        }
        return e.search->has_work_for(worker)
            || (worker == 0 && dismiss(engine));
    }

    // Making an engine cannot be interrupted, and nor can the steps of a proof,
    // which grow to several times its setup.
    bool has_time_for(const entrant& e) const
    {
        const bool is_proof = e.row.role == engine_role::proof;
        const auto step = static_cast<double>(e.longest_step);
        return (e.search && !is_proof) || m_volume <= large_volume
            || (step <= m_run.stop.expected_work_left()
                && (!is_proof || step <= m_horizon.work_left));
    }

    bool dismiss(std::size_t engine)
    {
        m_scheduler.retire(engine);
        m_entrants[engine].search.reset();
        return false;
    }

    bool has_engine(engine_role role) const
    {
        for (std::size_t i = 0; i < m_entrants.size(); ++i)
            if (m_entrants[i].row.role == role && m_scheduler.is_active(i))
                return true;
        return false;
    }

    std::unique_ptr<problem> m_part;
    const run_context& m_run;
    work_type m_volume;
    work_type m_untimed_work;
    credited_bounds m_known;
    std::vector<entrant> m_entrants;
    scheduler m_scheduler; // numbers them alike
    search_horizon m_horizon;
    double m_whole_horizon = 0;
    bool m_enlisted = false;
    work_type m_spent = 0;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_COMPONENT_SEARCH_HPP
