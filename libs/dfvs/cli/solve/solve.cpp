// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "solve/solve.hpp"

#include "base/process.hpp"
#include "base/undirected.hpp"
#include "solve/analysis.hpp"
#include "solve/report.hpp"

#include <boost/graph/bounded_feedback_set.hpp>
#include <boost/graph/explain_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cmath>

namespace dfvs_cli
{
namespace
{

namespace bgl = boost::graph;

// The library's functions for one kind of set, with all their arguments.
#define DFVS_CLI_FAMILY(family, set)                                           \
    struct family                                                              \
    {                                                                          \
        template <class... Arguments>                                          \
        static auto minimum(const Arguments&... arguments)                     \
        {                                                                      \
            return bgl::minimum_##set(arguments...);                           \
        }                                                                      \
        template <class... Arguments>                                          \
        static auto approximate(const Arguments&... arguments)                 \
        {                                                                      \
            return bgl::approximate_##set(arguments...);                       \
        }                                                                      \
        template <class... Arguments>                                          \
        static auto for_each_minimum(const Arguments&... arguments)            \
        {                                                                      \
            return bgl::for_each_minimum_##set(arguments...);                  \
        }                                                                      \
        template <class... Arguments>                                          \
        static bool is(const Arguments&... arguments)                          \
        {                                                                      \
            return bgl::is_##set(arguments...);                                \
        }                                                                      \
        template <class... Arguments>                                          \
        static void explain(const Arguments&... arguments)                     \
        {                                                                      \
            bgl::explain_##set(arguments...);                                  \
        }                                                                      \
    }

DFVS_CLI_FAMILY(vertex_sets, feedback_vertex_set);
DFVS_CLI_FAMILY(arc_sets, feedback_arc_set);
DFVS_CLI_FAMILY(negative_vertex_sets, negative_feedback_vertex_set);
DFVS_CLI_FAMILY(negative_arc_sets, negative_feedback_arc_set);

// Calls f with the family of the problem, and with the arguments by which that
// takes the graph.
template <class Function>
void with_family(const problem& p, Function f)
{
    const auto call = [&](auto vertices, auto arcs, const auto&... graph)
    {
        if (p.removes_arcs)
            f(arcs, graph...);
        else
            f(vertices, graph...);
    };
    if (p.g.is_signed)
        call(negative_vertex_sets(), negative_arc_sets(), p.g,
            boost::make_iterator_property_map(p.g.signs.begin(), index_map()));
    else if (p.g.is_undirected())
        call(vertex_sets(), arc_sets(), undirected_view(p.g));
    else
        call(vertex_sets(), arc_sets(), p.g);
}

bool is_removable(const problem& p, element e)
{
    return !p.is_kept(e) && (!p.old || p.is_new(e));
}

auto removable_map(const problem& p)
{
    return bgl::only_removing(boost::make_function_property_map<element>(
        [&p](element e) { return is_removable(p, e); }));
}

// The search leaves a part of the time limit to --explain and --certificate.
double search_deadline(const settings& s)
{
    constexpr double share_before_explaining = 0.9;
    constexpr double share_before_certifying = 0.5;
    return s.time_limit.value_or(std::numeric_limits<double>::infinity())
        * (s.certificate_path ? share_before_certifying
                : s.explain   ? share_before_explaining
                              : 1);
}

bgl::feedback_set_options library_options(const settings& s)
{
    bgl::feedback_set_options options;
    if (s.time_limit)
        options.time_limit = std::chrono::duration<double>(
            search_deadline(s) - seconds_since_start());
    options.work_limit = s.work_limit;
    options.threads = s.threads;
    options.seed = s.seed;
    options.disabled = s.disabled.empty() ? nullptr : s.disabled.c_str();
    return options;
}

// What is known so far. It outlives a search that runs out of memory.
class search_state
{
public:
    search_state(const problem& p, const settings& s)
        : m_problem(p)
        , m_settings(s)
        , m_progress(!s.quiet && messages_go_to_terminal())
    {
    }

    template <class Range>
    void take_set(const Range& set)
    {
        element_list copy(set.begin(), set.end());
        m_best.set.swap(copy);
        m_best.cost = cost_of(m_problem, m_best.set);
        m_best.status = verdict::feasible;
    }

    // A minimum set of --all. The first one stays as the answer's set.
    void count_set(const element_list& set)
    {
        m_progress.end();
        if (m_best.set_count == 0)
            take_set(set);
        ++m_best.set_count;
    }

    void take_bound(long double bound)
    {
        m_best.lower_bound = std::max(m_best.lower_bound, bound);
    }

    void take_component(element member, long double bound)
    {
        m_best.component_bounds.emplace_back(member, bound);
    }

    void take_kept_cycle(element_list cycle)
    {
        m_best.kept_cycle = vertices_of(m_problem, std::move(cycle));
    }

    bgl::feedback_set_statistics& statistics() { return m_best.statistics; }
    void take_proof() { m_best.complete = true; }

    void take_effort(std::uint64_t work, bool is_out_of_memory)
    {
        m_best.work = work;
        m_best.out_of_memory = is_out_of_memory;
    }

    bool should_stop()
    {
        m_progress.update(m_best);
        return stop_signals_received() > 0
            || (m_settings.max_cost
                && (exceeds(m_best.lower_bound)
                    || (m_best.has_set() && !exceeds(m_best.cost))));
    }

    answer conclude()
    {
        answer result = std::move(m_best);
        if (result.has_set()
            && (result.complete || result.set_count > 0
                || result.lower_bound >= result.cost))
        {
            result.status = verdict::optimal;
            result.lower_bound = result.cost;
        }
        if (!result.kept_cycle.empty() || exceeds(result.lower_bound))
            result.status = verdict::infeasible;
        else if (exceeds(result.cost)
            || (m_settings.all && result.set_count == 0))
            result.status = verdict::unknown;
        if (!result.has_set())
            result.set.clear();
        std::sort(result.set.begin(), result.set.end());
        return result;
    }

private:
    // 0.1 + 0.2 is meant to be at most 0.3, though it is not in binary.
    bool exceeds(long double cost) const
    {
        if (!m_settings.max_cost)
            return false;
        const double limit = *m_settings.max_cost;
        return cost - limit
            > std::min(0.5, 2 * std::numeric_limits<double>::epsilon() * limit);
    }

    const problem& m_problem;
    const settings& m_settings;
    progress_line m_progress;
    answer m_best;
};

struct search_visitor
{
    template <class Range, class Weight>
    void better_set(const Range& set, Weight)
    {
        state->take_set(set);
    }

    template <class Weight>
    void better_bound(Weight bound)
    {
        state->take_bound(bound);
    }

    template <class Range>
    void unbreakable_cycle(const Range& cycle)
    {
        state->take_kept_cycle({cycle.begin(), cycle.end()});
    }

    bool should_stop() { return state->should_stop(); }

    search_state* state;
};

// The library takes a further pass for a visitor that has this member.
struct component_visitor : search_visitor
{
    template <class Range, class Weight>
    void cyclic_component(const Range& members, Weight, Weight bound)
    {
        state->take_component(*members.begin(), bound);
    }
};

template <class Weight, class Visitor>
void search_with(const problem& p, const settings& s, const set_consumer& found,
    search_state& state)
{
    const auto weight
        = bgl::weighted_by(boost::make_function_property_map<element>(
            [&p](element e) { return static_cast<Weight>(p.weight(e)); }));
    const auto removable = removable_map(p);
    Visitor visitor{};
    visitor.state = &state;
    bgl::feedback_set_options options = library_options(s);
    options.statistics = s.statistics ? &state.statistics() : nullptr;
    options.allow_protected_cycles = p.lets_cycles_stay();
    const auto earlier = bgl::starting_from(p.start);

    element_list set;
    const auto out = std::back_inserter(set);
    const auto each = [&](const auto& elements)
    {
        element_list sorted(elements.begin(), elements.end());
        std::sort(sorted.begin(), sorted.end());
        state.count_set(sorted);
        found(sorted);
        return true;
    };

    bgl::feedback_set_result<Weight> result;
    with_family(p,
        [&](auto family, const auto&... graph)
        {
            if (s.all)
                result = family.for_each_minimum(graph..., weight, removable,
                    earlier, each, options, visitor);
            else if (s.method == algorithm::heuristic)
                result = family.approximate(graph..., weight, removable,
                    earlier, out, options, visitor);
            else
                result = family.minimum(graph..., weight, removable, earlier,
                    out, options, visitor);
        });

    state.take_effort(result.work, result.out_of_memory);
    if (result.status == bgl::feedback_set_status::infeasible)
        return;
    if (!s.all)
        state.take_set(set);
    state.take_bound(result.lower_bound);
    if (s.all ? result.listed_all
              : result.status == bgl::feedback_set_status::optimal)
        state.take_proof();
}

template <class Weight>
void search(const problem& p, const settings& s, const set_consumer& found,
    search_state& state)
{
    if (s.format == output_format::json)
        search_with<Weight, component_visitor>(p, s, found, state);
    else
        search_with<Weight, search_visitor>(p, s, found, state);
}

struct bounded_visitor : bgl::default_bounded_search_visitor
{
    bool should_stop()
    {
        return state->should_stop() || seconds_since_start() >= deadline;
    }

    search_state* state = nullptr;
    double deadline = 0;
};

void search_parameterized(
    const problem& p, const settings& s, search_state& state)
{
    const auto everything = static_cast<double>(p.element_count());
    const auto k = static_cast<std::size_t>(
        std::min(s.max_cost.value_or(everything), everything));
    bounded_visitor visitor;
    visitor.state = &state;
    visitor.deadline = search_deadline(s);

    element_list set;
    const auto out = std::back_inserter(set);
    const bgl::bounded_search_status status = s.arcs
        ? bgl::bounded_feedback_arc_set(p.g, k, out, visitor)
        : bgl::bounded_feedback_vertex_set(p.g, k, out, visitor);
    if (status == bgl::bounded_search_status::none)
        state.take_bound(k + 1);
    if (status == bgl::bounded_search_status::found)
    {
        state.take_set(set);
        state.take_proof();
    }
}

answer solve_whole(
    const problem& p, const settings& s, const set_consumer& found)
{
    search_state state(p, s);
    try
    {
        if (s.method == algorithm::parameterized)
            search_parameterized(p, s, state);
        else if (has_whole_weights(p))
            search<std::int64_t>(p, s, found, state);
        else
            search<double>(p, s, found, state);
    }
    catch (const std::bad_alloc&)
    {
        state.take_effort(0, true);
    }
    catch (const std::invalid_argument& error)
    {
        // The weights were checked as they were read.
        const std::string message = error.what();
        if (s.disabled.empty())
            throw;
        throw failure("--disable" + message.substr(message.find(':')));
    }
    catch (const std::overflow_error&)
    {
        throw failure("the sum of the weights is too large");
    }
    return state.conclude();
}

std::vector<vertex> find_cycle(const problem& p, const element_list& set)
{
    element_list cycle;
    bgl::feedback_set_options options;
    options.allow_protected_cycles = p.allows_kept_cycles;
    with_family(p,
        [&](auto family, const auto&... graph)
        {
            family.is(graph..., removable_map(p), set,
                std::back_inserter(cycle), options);
        });
    return vertices_of(p, std::move(cycle));
}

// A short header can declare millions of vertices that have no arcs, and the
// library would spend its time on each.
bool is_mostly_lone(const problem& p)
{
    return p.g.heads.size() < p.g.names.size() / 4;
}

element_list translated(
    element_list vertices, const std::vector<vertex>& originals)
{
    for (vertex& v : vertices)
        v = originals[v];
    return vertices;
}

answer solve_without_lone_vertices(
    const problem& p, const settings& s, const set_consumer& found)
{
    std::vector<vertex> originals;
    problem core = without_lone_vertices(p, originals);
    core.old = p.old;

    const std::vector<bool> is_in_start = flags_of(p, p.start);
    for (element e = 0; e < core.element_count(); ++e)
        if (is_in_start[p.removes_arcs ? e : originals[e]])
            core.start.push_back(e);
    const auto in_original = [&](const element_list& set)
    { return p.removes_arcs ? set : translated(set, originals); };
    answer result = solve_whole(
        core, s, [&](const element_list& set) { found(in_original(set)); });
    result.set = in_original(result.set);
    for (auto& component : result.component_bounds)
        component.first = in_original({component.first})[0];
    result.kept_cycle = translated(result.kept_cycle, originals);
    return result;
}

// With --since only cycles of old arcs may stay, though the library would let
// any protected one.
std::vector<vertex> unbreakable_new_cycle(const problem& p)
{
    element_list removable;
    for (element arc = 0; arc < p.g.heads.size(); ++arc)
        if (is_removable(p, arc))
            removable.push_back(arc);
    return new_cycle(p, removable);
}

} // namespace

bool has_whole_weights(const problem& p)
{
    long double total = 0;
    for (long double weight : p.g.weights)
    {
        if (std::floor(weight) != weight)
            return false;
        total += weight;
    }
    return total < 1e18L;
}

answer solve(const problem& p, const settings& s, const set_consumer& found)
{
    answer result;
    if (p.old)
        result.kept_cycle = unbreakable_new_cycle(p);
    if (!result.kept_cycle.empty())
    {
        result.status = verdict::infeasible;
        return result;
    }
    result = is_mostly_lone(p) ? solve_without_lone_vertices(p, s, found)
                               : solve_whole(p, s, found);
    // The library checks the set in a contracted graph, and this in the whole.
    if (p.old && result.has_set() && !new_arcs_on_cycles(p, result.set).empty())
        throw std::logic_error("the set leaves a new arc on a cycle");
    return result;
}

void explain_in_turn(
    const problem& p, const element_list& set, const cycle_consumer& f)
{
    const auto pass_on = [&](element, const element_list& cycle)
    {
        if (cycle.empty())
            throw std::logic_error(
                "an element of the set is on no cycle of its own");
        return f(vertices_of(p, cycle));
    };
    with_family(p,
        [&](auto family, const auto&... graph)
        { family.explain(graph..., set, pass_on); });
}

std::vector<vertex> surviving_cycle(const problem& p, const element_list& set)
{
    if (p.old)
        return new_cycle(p, set);
    if (!is_mostly_lone(p))
        return find_cycle(p, set);
    std::vector<vertex> originals;
    const problem core = without_lone_vertices(p, originals);
    const std::vector<bool> removed = flags_of(p, set);
    element_list in_core;
    for (element e = 0; e < core.element_count(); ++e)
        if (removed[p.removes_arcs ? e : originals[e]])
            in_core.push_back(e);
    return translated(find_cycle(core, in_core), originals);
}

} // namespace dfvs_cli
