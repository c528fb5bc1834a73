// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Branch and cut for every kind of problem: one worker's part of the tree.
//
// A branch removes an element or keeps it. A node is closed when its bound
// reaches the cost of the best set, so the open nodes together hold every
// better set that matters, and the least of their bounds is a lower bound. The
// search goes depth first, and jumps to the weakest node while there is room. A
// node that waits is an ancestor's program and the decisions since, so it can
// be handed to another thread.

#ifndef BOOST_GRAPH_DFVS_DETAIL_SEARCH_BRANCH_AND_CUT_HPP
#define BOOST_GRAPH_DFVS_DETAIL_SEARCH_BRANCH_AND_CUT_HPP

#include <boost/graph/dfvs/detail/driver/engine.hpp>
#include <boost/graph/dfvs/detail/search/tree/pseudo_costs.hpp>
#include <boost/graph/dfvs/detail/search/tree/root_cutting.hpp>
#include <boost/graph/dfvs/detail/search/tree/shared_tree.hpp>

#include <deque>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class branch_and_cut
{
public:
    using worker_list = std::vector<std::unique_ptr<branch_and_cut>>;

    // Starts with nothing to do: call start(), or steal_from() another. The
    // first arguments are those of node_solver, and `most_bytes` is for the
    // programs of the open nodes.
    branch_and_cut(std::unique_ptr<formulation> kind, double typical_cost,
        std::size_t most_bytes = 200000000)
        : m_solver(std::move(kind), typical_cost)
        , m_most_bytes(most_bytes)
    {
    }

    void start(proof_log* log = nullptr)
    {
        BOOST_ASSERT(m_open.empty());
        m_solver.program = m_solver.kind().root_program();
        m_solver.program.proof.log = log;
        m_open.emplace_back();
        m_has_started = true;
    }

    // Takes the oldest subtree that `other` has waiting.
    void steal_from(branch_and_cut& other)
    {
        BOOST_ASSERT(m_open.empty() && other.m_open.size() > 1);
        if (!m_has_started)
            m_pseudo_costs = other.m_pseudo_costs;
        m_has_started = true;

        m_open.push_back(std::move(other.m_open.front()));
        other.m_open.pop_front();
    }

    std::size_t open_nodes() const { return m_open.size(); }

    // No set in the open nodes costs less, unless one as cheap is known
    // already.
    cost_type lower_bound() const
    {
        cost_type bound = protected_cost;
        for (const node& n : m_open)
            bound = (std::min)(bound, n.bound.rounded_up());
        return bound;
    }

    engine_progress progress() const
    {
        engine_progress own{HUGE_VAL, m_explored};
        for (const node& n : m_open)
            own.bound = (std::min)(own.bound, n.bound.estimate());
        return own;
    }

    // Offers sets to `known`, and leaves its lower bound to the caller.
    void advance(bounds& known, work_budget& budget)
    {
        while (!m_open.empty() && !known.closed() && !budget.exhausted())
        {
            node& n = m_open.back();
            const work_type before = budget.spent();
            const bool goes_on = !is_pruned(n, known)
                && (n.depth > 0 ? cut_round(n, known, budget)
                                : m_root_cutting.cut_round(
                                    m_solver, n.bound, known, budget));
            m_rounding.earn(budget.spent() - before);
            if (is_pruned(n, known))
                close(known, budget);
            else if (!goes_on)
                split(known, budget);
        }
    }

    // For a certificate, makes every open node a leaf with the bound that it
    // has.
    void abandon(work_budget& budget)
    {
        for (; !m_open.empty(); m_open.pop_back())
            log_leaf(budget);
    }

    // Tells the others what its branches have gained since the last call. Each
    // would otherwise make the same bad choices for itself.
    void share_pseudo_costs(const worker_list& workers)
    {
        for (const auto& other : workers)
            if (other.get() != this)
                for (const branch_outcome& outcome : m_unshared)
                    other->m_pseudo_costs.record(outcome);
        m_unshared.clear();
    }

private:
    struct node
    {
        // Its program is this one, with these literals of elements made true.
        // The root has none until it is split.
        std::shared_ptr<const linear_program> start;
        literal_list decisions;
        fixed_point bound;
        fixed_point parent_bound;
        double distance = 0; // that the last decision moves x
        int depth = 0;
        int rounds = 0;
        // Whether the solver holds its parent's program, so that only the last
        // decision is missing.
        bool is_in_hand = false;
    };

    static constexpr double step_size = 2;
    // A node goes on cutting while a round closes this share of its gap.
    static constexpr double least_gain = 0.4;
    static constexpr int most_rounds = 60;
    // Each jump to the weakest node leaves a path of open nodes.
    static constexpr std::size_t most_open_for_jump = 1000;

    static constexpr double share_of_rounding = 0.05;

    static bool is_pruned(const node& n, const bounds& known)
    {
        return n.bound.rounded_up() >= known.upper;
    }

    bool has_room() const
    {
        return m_open.size() * m_solver.program.bytes() < m_most_bytes;
    }

    void enter(const node& n, work_budget& budget)
    {
        linear_program& program = m_solver.program;
        m_solver.is_below_root = true;
        if (!n.is_in_hand)
            program = *n.start;
        budget.spend(program.bytes() / 8);
        for (auto l
             = n.is_in_hand ? n.decisions.end() - 1 : n.decisions.begin();
             l != n.decisions.end(); ++l)
            program.assume(with_sign_of(
                *l, program.table().variable_for(variable_of(*l))));
    }

    // Solves the node's program once, and adds rows. Returns whether another
    // round is worth its while.
    bool cut_round(node& n, bounds& known, work_budget& budget)
    {
        const tree_settings& settings = m_solver.settings;
        if (++n.rounds == 1)
            enter(n, budget);
        const fixed_point before = n.bound;
        if (!m_solver.solve(n.bound, step_size,
                n.rounds == 1 ? settings.first_node_sweeps
                              : settings.node_sweeps,
                known, budget))
            return false;

        const double gap = gap_to(known.upper, n.bound).estimate();
        if (n.rounds > 1
            && ((n.bound - before).estimate() < least_gain * gap
                || n.rounds > most_rounds))
            return false;
        if (n.depth <= settings.deepest_parity)
            m_solver.separate_parities(budget);
        m_solver.separate({false, m_was_whole}, known, budget);
        return true;
    }

    void log_leaf(work_budget& budget)
    {
        proof_log* const log = m_solver.program.proof.log;
        if (!log)
            return;
        if (m_open.back().depth > 0 && m_open.back().rounds == 0)
        {
            enter(m_open.back(), budget);
            m_solver.program.presolve(budget);
        }
        log->conclude(m_solver.program);
    }

    // Takes the node off the list, and notes what its branch has gained.
    node finish(const bounds& known)
    {
        node n = std::move(m_open.back());
        m_open.pop_back();

        if (n.rounds > 0 && n.depth > 0)
        {
            const fixed_point reached = is_pruned(n, known)
                ? fixed_point::of_cost(known.upper)
                : n.bound;
            m_unshared.push_back({n.decisions.back(), n.distance,
                (reached - n.parent_bound).estimate()});
            m_pseudo_costs.record(m_unshared.back());
        }
        return n;
    }

    // The next descent starts from the weakest node, which raises the overall
    // bound and finds the sets that an early mistake would hide.
    void close(const bounds& known, work_budget& budget)
    {
        log_leaf(budget);
        m_explored += std::ldexp(1, -finish(known).depth);
        if (m_open.empty() || m_open.size() >= most_open_for_jump
            || !has_room())
            return;

        std::iter_swap(m_open.end() - 1,
            std::min_element(m_open.begin(), m_open.end(),
                [](const node& a, const node& b)
                { return (a.bound - b.bound).negative(); }));
    }

    // An open variable of an element, or no_vertex.
    variable choose_branch() const
    {
        const linear_program& program = m_solver.program;
        const auto is_candidate = [&](variable v) {
            return program.is_open(v)
                && program.table().element_of(v) != no_vertex;
        };
        const std::vector<double> priorities
            = m_solver.kind().branching_priorities(program);
        variable chosen = no_vertex;
        double best = -1;
        for (std::size_t i = 0; i < priorities.size(); ++i)
        {
            const variable v = program.columns[i].name;
            const double score = is_candidate(v) ? priorities[i]
                    * m_pseudo_costs.score(program.table().element_of(v))
                                                 : -1;
            if (score > best)
            {
                best = score;
                chosen = v;
            }
        }
        for (variable v = 0;
             chosen == no_vertex && v < program.variable_count(); ++v)
            chosen = is_candidate(v) ? v : no_vertex;
        return chosen;
    }

    void split(bounds& known, work_budget& budget)
    {
        const linear_program& program = m_solver.program;
        const variable v = choose_branch();
        budget.spend(6 * program.volume());
        // With every element fixed the node holds one set, and rounding finds
        // it.
        m_was_whole = v == no_vertex || is_nearly_whole(program.x(v));
        if (m_was_whole || m_rounding.is_due())
            m_rounding.pay_for(budget, [&] { m_solver.round(known, budget); });
        if (budget.stopped())
            return;
        if (v == no_vertex)
            log_leaf(budget);
        node child = finish(known);
        if (v == no_vertex)
            return;

        if (child.depth == 0 || has_room())
        {
            child.start = std::make_shared<const linear_program>(program);
            child.decisions.clear();
        }
        child.parent_bound = child.bound;
        child.rounds = 0;
        child.is_in_hand = false;

        // The side that x is nearer to goes first.
        const literal removes = literal_of(program.table().element_of(v));
        ++child.depth;
        child.decisions.push_back(
            program.x(v) > 0.5 ? negated(removes) : removes);
        child.distance = 1 - fractionality(program.x(v));
        m_open.push_back(child);
        child.decisions.back() = negated(child.decisions.back());
        child.distance = 1 - child.distance;
        child.is_in_hand = true;
        m_open.push_back(std::move(child));
    }

    node_solver m_solver;
    std::size_t m_most_bytes;
    root_cutting m_root_cutting;
    pseudo_costs m_pseudo_costs;
    std::vector<branch_outcome> m_unshared;
    work_share m_rounding{share_of_rounding};
    std::deque<node> m_open; // the last is in hand

    double m_explored = 0; // as if the two sides of each branch were alike
    bool m_has_started = false;

    bool m_was_whole = false; // x at the last branch: then rows are missing
};

// The workers together, as an engine.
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

#endif // BOOST_GRAPH_DFVS_DETAIL_SEARCH_BRANCH_AND_CUT_HPP
