// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The one path from minimum_, approximate_ and for_each_minimum_ to the driver
// and back. The import decides which kind of problem the driver gets.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_SOLVER_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_SOLVER_CALLS_HPP

#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/frontend/call_support.hpp>
#include <boost/graph/dfvs/detail/frontend/library_link.hpp>
#include <boost/graph/dfvs/detail/import/earlier_elements.hpp>
#include <boost/graph/dfvs/detail/import/weights.hpp>
#include <boost/graph/dfvs/statistics.hpp>
#include <boost/graph/dfvs/visitor.hpp>

#include <chrono>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The costs of `whole` are its `weights` times 2^exponent, rounded down. Gives
// the light components finer costs, whose sum hardly counts beside the others.
BOOST_GRAPH_DFVS_DECL finer_scales refine_costs(
    problem& whole, const std::vector<long double>& weights, int exponent);

using call_clock = std::chrono::steady_clock;

// Visitors need not have this member, since it takes work to serve.
template <class Visitor, class Range, class Weight>
using cyclic_component_result
    = decltype(std::declval<Visitor&>().cyclic_component(
        std::declval<const Range&>(), Weight(), Weight()));

// A caller's problem in working form.
template <class Import, class Weight>
class solver_call
{
public:
    template <class Call>
    solver_call(Import& import, const Call& call, call_clock::time_point start)
        : m_import(import)
        , m_options(dfvs_detail::argument<role::options>(call))
    {
        // The header of each kind has an overload for its graph.
        m_problem
            = make_problem(dfvs_detail::with_costs(import, call, m_scale));
        if (std::is_floating_point<Weight>::value)
            m_scale.refine(*m_problem);
        start_from(dfvs_detail::argument<role::earlier>(call), call.g);
        m_options.time_limit -= call_clock::now() - start;
    }

    template <class OutputIterator, class Visitor>
    feedback_set_result<Weight> solve(
        search_goal goal, OutputIterator out, Visitor& visitor) const
    {
        const solution found = dfvs_detail::solve(
            *m_problem, goal, m_options, events_for(visitor), m_earlier);
        const auto result = conclude(found, visitor);
        if (found.status != feedback_set_status::infeasible)
            dfvs_detail::write_out(m_import, found.set, out);
        return result;
    }

    template <class Function, class Visitor>
    feedback_set_result<Weight> enumerate(Function& f, Visitor& visitor) const
    {
        const auto pass_on = [&](const element_list& set)
        {
            // conclude() then throws.
            return m_scale.can_weigh(set)
                && dfvs_detail::wants_more(
                    f, dfvs_detail::elements_of(m_import, set));
        };
        return conclude(dfvs_detail::enumerate(*m_problem, m_options,
                            events_for(visitor), pass_on, m_earlier),
            visitor);
    }

private:
    using descriptor_list = std::vector<typename Import::element>;

    template <class Graph>
    void start_from(absent, const Graph&)
    {
    }

    template <class List, class Graph>
    void start_from(const wrapper<role::earlier, List>& set, const Graph& g)
    {
        m_earlier = dfvs_detail::earlier_elements(m_import, g, set.value);
    }

    // The weight that `bound` proves, where `set` is the best set of the whole
    // or of a `component`.
    Weight weight_of_bound(cost_type bound, const element_list& set,
        const element_list& component = {}) const
    {
        return m_problem->elements().cost(set) == bound
            ? m_scale.weight_of(set)
            : m_scale.bound_of(bound, component);
    }

    // Nobody listens, so sets need not be lifted until the end.
    feedback_set_events events_for(default_feedback_set_visitor&) const
    {
        return linked_events<feedback_set_events>();
    }

    template <class Visitor>
    feedback_set_events events_for(Visitor& visitor) const
    {
        auto events = linked_events<feedback_set_events>();
        events.better_set = [this, &visitor](const element_list& set)
        {
            // A later, better set may fit.
            if (!m_scale.can_weigh(set))
                return;
            const descriptor_list elements
                = dfvs_detail::elements_of(m_import, set);
            visitor.better_set(elements, m_scale.weight_of(set));
        };
        events.better_bound = [this, &visitor](cost_type bound)
        { visitor.better_bound(m_scale.bound_of(bound)); };
        events.should_stop
            = [&visitor] { return static_cast<bool>(visitor.should_stop()); };
        add_component_event(events, visitor,
            mp11::mp_valid<cyclic_component_result, Visitor, descriptor_list,
                Weight>());
        return events;
    }

    template <class Visitor>
    void add_component_event(
        feedback_set_events&, Visitor&, std::false_type) const
    {
    }

    template <class Visitor>
    void add_component_event(
        feedback_set_events& events, Visitor& visitor, std::true_type) const
    {
        events.cyclic_component = [this, &visitor](const element_list& members,
                                      const element_list& set, cost_type bound)
        {
            const descriptor_list elements
                = dfvs_detail::elements_of(m_import, members);
            visitor.cyclic_component(elements, m_scale.weight_of(set),
                this->weight_of_bound(bound, set, members));
        };
    }

    template <class Visitor>
    feedback_set_result<Weight> conclude(
        const solution& found, Visitor& visitor) const
    {
        if (m_options.statistics)
            for (auto& entry : m_options.statistics->techniques)
            {
                entry.second.cost_gain *= m_scale.weight_of_unit();
                entry.second.bound_gain *= m_scale.weight_of_unit();
            }
        feedback_set_result<Weight> result;
        result.status = found.status;
        result.out_of_memory = found.out_of_memory;
        result.work = found.work;
        if (found.status == feedback_set_status::infeasible)
        {
            const descriptor_list cycle
                = dfvs_detail::elements_of(m_import, found.set);
            visitor.unbreakable_cycle(cycle);
            return result;
        }
        result.cost = m_scale.weight_of(found.set);
        result.lower_bound = weight_of_bound(found.lower_bound, found.set);
        result.listed_all = found.listed_all;
        return result;
    }

    const Import& m_import;
    feedback_set_options m_options;
    weight_scale<Weight> m_scale;
    std::unique_ptr<problem> m_problem;
    element_list m_earlier;
};

template <class Target, class... More, class... Arguments>
auto sort_search(Arguments&&... arguments)
{
    return dfvs_detail::sort_arguments<mp11::mp_list<Target>, role::weight,
        role::removable, role::options, role::visitor, More...>(
        std::forward<Arguments>(arguments)...);
}

// Returns use(solver, output, visitor).
template <class CheckOutput, class Call, class Use>
auto with_solver(const Call& call, Use use)
{
    using weight = weight_of<Call>;
    const call_clock::time_point start = call_clock::now();
    return dfvs_detail::with_import<feedback_set_result<weight>, CheckOutput>(
        call,
        [&](auto& import)
        {
            auto output = dfvs_detail::argument<role::output>(call);
            auto visitor = dfvs_detail::argument<role::visitor,
                default_feedback_set_visitor>(call);
            return use(solver_call<std::decay_t<decltype(import)>, weight>(
                           import, call, start),
                output, visitor);
        });
}

// `arguments` are the elements, the graph and the search's parameters.
template <class... Arguments>
auto find_set(search_goal goal, Arguments&&... arguments)
{
    auto call = dfvs_detail::sort_search<role::output, role::earlier>(
        std::forward<Arguments>(arguments)...);
    return dfvs_detail::with_solver<writes_elements<decltype(call)>>(call,
        [goal](const auto& solver, auto& out, auto& visitor)
        { return solver.solve(goal, out, visitor); });
}

template <class... Arguments>
auto find_all_sets(Arguments&&... arguments)
{
    auto call = dfvs_detail::sort_search<role::output, role::earlier>(
        std::forward<Arguments>(arguments)...);
    return dfvs_detail::with_solver<takes_sets<decltype(call)>>(call,
        [](const auto& solver, auto& f, auto& visitor)
        { return solver.enumerate(f, visitor); });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

// The parameters of a search: maps..., target [, options [, visitor]]. A pack
// would do but for options in braces, which have no type to deduce. So each
// parameter that is in braces or left out becomes options; the first counts.
#define BOOST_GRAPH_DFVS_SEARCH_TYPES                                          \
    class A,                                                                   \
        class B = feedback_set_options, class C = feedback_set_options,        \
              class D = feedback_set_options, class E = feedback_set_options,  \
              class F = feedback_set_options, class G = feedback_set_options

#define BOOST_GRAPH_DFVS_SEARCH_PARAMETERS                                     \
    A &&a, B &&b = {}, C &&c = {}, D &&d = {}, E &&e = {}, F &&f = {},         \
             G &&last = {}

#define BOOST_GRAPH_DFVS_SEARCH_ARGUMENTS                                      \
    std::forward<A>(a), std::forward<B>(b), std::forward<C>(c),                \
        std::forward<D>(d), std::forward<E>(e), std::forward<F>(f),            \
        std::forward<G>(last)

#ifndef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#include <boost/graph/dfvs/detail/import/light_components.ipp>
#endif

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_SOLVER_CALLS_HPP
