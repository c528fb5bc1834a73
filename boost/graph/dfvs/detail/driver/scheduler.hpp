// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Shares the work on one component among its engines, by what they gain.
//
// A run ends when the gap between a set and a bound closes, so a gain is the
// logarithm of the factor by which a gap shrinks. An engine's *promise* is what
// it has gained while its own work last doubled, or so. One part of the work
// goes to the proofs by their promise, and the other to the local searches that
// have lately found better sets. Every engine keeps a floor, so the whole is
// never slower than its best engine alone by more than a constant factor.
//
// The shares are kept by weighted fair queueing (Demers, Keshav and Shenker,
// 1989). Nothing here reads a clock.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_SCHEDULER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_SCHEDULER_HPP

#include <boost/graph/dfvs/detail/base/portable_math.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>

#include <boost/optional/optional.hpp>

#include <cmath>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// What one turn did to the bounds of the component.
struct turn_outcome
{
    work_type work;
    cost_type lower_before;
    cost_type upper_before;
    cost_type lower;
    cost_type upper;
    engine_progress own; // after the turn
};

class scheduler
{
public:
    // `unit` is the cost of a typical element of a good set.
    explicit scheduler(double unit = 1)
        : m_unit(unit)
    {
    }

    double unit() const { return m_unit; }

    // Engines are numbered in the order in which they are added.
    void add(engine_role role) { m_records.push_back({role}); }

    void retire(std::size_t engine) { m_records[engine].is_active = false; }
    bool is_active(std::size_t engine) const
    {
        return m_records[engine].is_active;
    }

    bool has_active_engine() const
    {
        return std::any_of(m_records.begin(), m_records.end(),
            [](const record& r) { return r.is_active; });
    }

    // Divides the work anew. With `work_left`, a proof is not wanted for its
    // own sake, and gets much work only while it promises to end within that.
    void review(const bounds& known, optional<double> work_left = none)
    {
        double chance_to_end = 0, all_proofs = least_weight,
               all_sets = least_weight, best_rate = least_weight;
        for (const record& r : m_records)
            if (r.is_active)
                best_rate = (std::max)(best_rate, r.set_gain / r.recent_work);
        for (record& r : m_records)
        {
            const bool is_running = r.is_active && r.work > 0;
            const double promise
                = is_running && !seeks_sets(r.role) ? promise_of(r, known) : 0;
            chance_to_end = (std::max)(chance_to_end,
                promise * doublings_left(r, work_left.value_or(0)));
            all_proofs += r.proof_weight = squared(promise);
            all_sets += r.set_weight = is_running && seeks_sets(r.role)
                ? r.set_gain / r.recent_work / best_rate + weight_of_idle_search
                : 0;
        }
        const double confidence = (std::min)(1.0, squared(chance_to_end));
        // Local searches that are closing the gap compete like a proof.
        const double closing = squared((std::min)(1.0,
            promise_of_gain(m_gap_gain_of_sets,
                gap(known.upper, static_cast<double>(known.lower)))));
        const double for_proofs = (std::min)(1 - least_for_sets,
                                      all_proofs / (all_proofs + closing))
            * (work_left ? confidence : 1);
        for (record& r : m_records)
            r.share = r.work == 0
                ? +trial_share
                : (std::max)(+floor,
                    for_proofs * r.proof_weight / all_proofs
                        + (1 - for_proofs) * r.set_weight / all_sets);
    }

    // When the engine's share will have paid for `work` more. The engine for
    // which that is soonest goes next.
    double due(std::size_t engine, work_type work) const
    {
        const record& r = m_records[engine];
        BOOST_ASSERT(r.is_active && r.share > 0);
        return r.paid_until + static_cast<double>(work) / r.share;
    }

    void note(std::size_t engine, const turn_outcome& turn)
    {
        BOOST_ASSERT(
            turn.lower_before <= turn.lower && turn.upper <= turn.upper_before);
        record& r = m_records[engine];
        const auto work = static_cast<double>(turn.work);
        r.paid_until += work / r.share;

        // Sets get ever harder to improve, so engines are compared over the
        // same stretch of the run.
        const double recency = fading(m_work, work);
        for (record& each : m_records)
        {
            each.set_gain *= recency;
            each.recent_work = each.recent_work * recency + 1;
        }
        r.recent_work += work;

        const auto known = static_cast<double>(turn.lower_before);
        m_gap_gain_of_sets *= recency;
        if (seeks_sets(r.role))
        {
            r.set_gain += static_cast<double>(turn.upper_before - turn.upper);
            m_gap_gain_of_sets += logarithm(
                gap(turn.upper_before, known) / gap(turn.upper, known));
        }

        // However many turns the setup takes, it counts as the first.
        double own_recency = fading(r.work, work);
        if (r.is_setting_up)
        {
            own_recency = 1;
            r.first_turn = r.work;
            r.is_setting_up = turn.own.is_setting_up;
        }
        const double before = r.bound;
        r.bound = (std::max)({r.bound, turn.own.bound,
            turn.lower > turn.lower_before ? static_cast<double>(turn.lower)
                                           : 0});

        r.bound_gain = r.bound_gain * own_recency
            + logarithm(gap(turn.upper, before) / gap(turn.upper, r.bound));
        const double left = (std::max)(1 - turn.own.explored, +least_weight);
        r.tree_gain = (std::max)(
            0.0, r.tree_gain * own_recency + logarithm(r.unexplored / left));
        r.unexplored = left;
    }

private:
    struct record
    {
        engine_role role;
        bool is_active = true;
        bool is_setting_up = true;
        double work = 0;
        double first_turn = 0;
        double bound = 0; // the best of its own
        double unexplored = 1;
        // These fade as work goes on.
        double bound_gain = 0;
        double tree_gain = 0;
        double set_gain = 0;
        double recent_work = 1;
        // From the last review.
        double proof_weight = 0;
        double set_weight = 0;
        double share = 0;
        double paid_until = 0; // in work of the whole component
    };

    // The least share of any engine.
    static constexpr double floor = 0.012;
    // An engine gets its first turn as if it had this share.
    static constexpr double trial_share = 0.3;
    // The local searches get at least this share of a proof.
    static constexpr double least_for_sets = 0.1;
    // A local search gains in bursts, so it has this weight between them. The
    // engine that gains fastest has 1 more.
    static constexpr double weight_of_idle_search = 0.15;

    // A promise says little of more doublings than these.
    static constexpr double most_doublings = 6.7;

    // The promise of a proof that has had one turn.
    static constexpr double promise_of_youth = 0.4;
    // Estimates of a tree start far too low, so a root of them is taken.
    static constexpr double promise_of_tree = 0.6;
    static constexpr double trust_in_estimate = 0.3;

    static constexpr double least_weight = 1e-15;

    // Adds `work` to `total`, and returns the factor by which older gains fade.
    static double fading(double& total, double work)
    {
        const double before = std::exchange(total, total + work);
        return squared(before / total);
    }

    // A bound rounds up, so it need not go all the way.
    static double gap(cost_type upper, double bound)
    {
        return (std::max)(static_cast<double>(upper) - bound, 1.0) - 0.5;
    }

    // How often its work could still double, if it had all that is left.
    static double doublings_left(const record& r, double work_left)
    {
        return (std::min)(+most_doublings,
            logarithm(1 + work_left / (r.work + 1)) / log_of_two);
    }

    // A gap shrinks by about the same factor with each doubling of the work.
    double promise_of_gain(double gain, double gap_left) const
    {
        return gain / logarithm(2 + gap_left / m_unit);
    }

    // About the inverse of the number of times that its work must still double.
    double promise_of(const record& r, const bounds& known) const
    {

        const double own_gap = gap(known.upper, r.bound);
        const double lag = (std::min)(
            1.0, gap(known.upper, static_cast<double>(known.lower)) / own_gap);
        return (std::min)(1.0,
            (std::max)({promise_of_gain(r.bound_gain, own_gap) * std::sqrt(lag),
                promise_of_tree * power(r.tree_gain, trust_in_estimate),
                r.role == engine_role::proof
                    ? promise_of_youth * r.first_turn / r.work
                    : 0}));
    }

    double m_unit;
    std::vector<record> m_records;
    double m_work = 0;

    double m_gap_gain_of_sets = 0; // fades as work goes on
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_SCHEDULER_HPP
