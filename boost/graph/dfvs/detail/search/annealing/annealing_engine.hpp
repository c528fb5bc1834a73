// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Runs an annealer as an engine, in coolings that each start from the best set
// known. Each is longer than the one before, and the last ends with the search.
// Each worker anneals alone.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_ENGINE_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_ENGINE_HPP

#include <boost/algorithm/clamp.hpp>
#include <boost/graph/dfvs/detail/base/stop_signal.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/search/annealing/annealer.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class annealing_engine final : public engine
{
public:
    using factory
        = std::function<std::unique_ptr<annealer>(std::uint64_t seed)>;

    annealing_engine(const situation& now, factory make)
        : m_make(std::move(make))
        , m_seed(random_source::mix(now.plan.seed))
        , m_volume(now.part.volume())
        , m_horizon(now.horizon)
        , m_is_for_proof(now.plan.goal == search_goal::proof)
    {
    }

    bool has_work_for(std::size_t worker) override
    {
        if (worker == m_coolings.size())
            m_coolings.push_back(
                {m_make(m_seed + worker), first_passes * m_volume, 0, 0, 0, 0});
        return true;
    }

    void advance(
        std::size_t worker, bounds& known, work_budget& budget) override
    {
        BOOST_ASSERT(worker < m_coolings.size());
        cooling& c = m_coolings[worker];
        const work_type before = budget.spent();
        if (c.done != 0
            && static_cast<double>(known.upper)
                < clearly_better * static_cast<double>(c.best_seen))
            c.search->start_from(known.best);
        while (!known.closed() && !budget.exhausted())
        {
            const double left = m_horizon
                ? m_horizon->left(budget.signal(), budget.spent() - before)
                : HUGE_VAL;
            if (c.done == 0)
                start(c, known, left, budget.signal().expected_work_left());
            work_budget step = budget.part(c.length / temperatures + 1);
            c.search->anneal(progress_of(c, left), known, step);
            budget.spend(step.spent() + 1);
            if ((c.done += step.spent() + 1) >= c.length)
            {
                c.done = 0;
                c.length *= growth;
            }
        }
        c.best_seen = known.upper;
    }

private:
    // Short, since an easy proof should not wait for it.
    static constexpr work_type first_passes = 200;
    static constexpr work_type growth = 2;

    // The least number of steps in a cooling; more gain nothing.
    static constexpr work_type temperatures = 64;

    // Short coolings give a proof its set, and show which search suits the
    // graph. But one long one gives the best set, so it starts when this share
    // of the time is gone.
    const double last_start_for_proof = 0.3;
    static constexpr double last_start_for_good_set = 0.05;
    // It also starts if the whole run has work left for fewer short ones.
    static constexpr double least_coolings_left = 30;

    // A cooling is wholly in haste with the first, and not at all with the
    // second.
    static constexpr double hasty_passes = 1e4;
    static constexpr double leisurely_passes = 1e6;

    // A cooling goes on from another engine's set if that gains this much.
    static constexpr double clearly_better = 0.995;

    struct cooling
    {
        std::unique_ptr<annealer> search;
        work_type length;
        work_type done;
        double left_at_start;
        double left_at_first_start;
        cost_type best_seen;
    };

    void start(
        cooling& c, const bounds& known, double left, double work_left) const
    {
        c.search->start_from(known.best);
        c.left_at_start = left;
        c.left_at_first_start = (std::max)(c.left_at_first_start, left);
        if (left < c.left_at_first_start
                    * (1
                        - (m_is_for_proof ? +last_start_for_proof
                                          : +last_start_for_good_set))
            || work_left < least_coolings_left * static_cast<double>(c.length))
            c.length = unlimited_work;
        const double passes = (std::min)(static_cast<double>(c.length),
                                  expected_work(m_horizon))
            / static_cast<double>(m_volume);
        c.search->haste
            = algorithm::clamp(logarithm(leisurely_passes / (passes + 1))
                    / logarithm(leisurely_passes / hasty_passes),
                0.0, 1.0);
    }

    // A cooling hurries if the search would end first.
    static double progress_of(const cooling& c, double left)
    {
        const double by_work
            = static_cast<double>(c.done) / static_cast<double>(c.length);
        return left <= 0 ? 1
            : left == HUGE_VAL
            ? by_work
            : (std::max)(by_work, 1 - left / c.left_at_start);
    }

    factory m_make;
    std::uint64_t m_seed;
    work_type m_volume;
    const search_horizon* m_horizon;
    bool m_is_for_proof;
    std::vector<cooling> m_coolings; // by worker
};

// Runs Annealer(g, seed) on the part's own graph.
template <class Annealer, class Graph>
std::unique_ptr<engine> make_annealing(const situation& now)
{
    return std::make_unique<annealing_engine>(now,
        [&g = graph_of<Graph>(now)](std::uint64_t seed)
        { return std::make_unique<Annealer>(g, seed); });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_ANNEALING_ENGINE_HPP
