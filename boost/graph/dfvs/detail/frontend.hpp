// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The one path from a public call to the engines and back: import, solve,
// export. Vertex sets and arc sets differ only in the import.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_HPP

#include <boost/graph/dfvs/detail/driver/entry.hpp>
#include <boost/graph/dfvs/detail/graph/cycles.hpp>
#include <boost/graph/dfvs/detail/import/imported_graph.hpp>
#include <boost/graph/dfvs/detail/import/weights.hpp>
#include <boost/graph/dfvs/visitor.hpp>

#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <chrono>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

template <class Kind, class Graph, class WeightMap>
using result_for = feedback_set_result<
    weight_of<WeightMap, typename Kind::template element<Graph>>>;

// A caller's problem in working form.
template <class Import, class Weight>
class problem
{
public:
    template <class Graph, class IndexMap, class WeightMap, class RemovableMap>
    problem(const Graph& g, IndexMap index, WeightMap weight,
        RemovableMap removable)
        : m_import(g, index)
    {
        for (vertex_id id = 0; id < m_import.size(); ++id)
            m_scale.add(adl::read(weight, m_import[id]),
                static_cast<bool>(adl::read(removable, m_import[id])));
        m_graph = m_import.release(cost_list(m_import.size()));
        m_graph.set_costs(m_scale.costs(m_graph.out()));
    }

    template <class OutputIterator, class Visitor>
    feedback_set_result<Weight> solve(search_goal goal, OutputIterator out,
        const feedback_set_options& options, Visitor& visitor) const
    {
        const solution found = dfvs_detail::solve(
            m_graph, goal, less_import_time(options), observe(visitor));
        if (found.status != feedback_set_status::infeasible)
            for (vertex_id id : found.set)
                *out++ = m_import[id];
        return conclude(found, visitor);
    }

    template <class Function, class Visitor>
    feedback_set_result<Weight> enumerate(Function& f,
        const feedback_set_options& options, Visitor& visitor) const
    {
        const auto pass_on = [&](const vertex_list& set)
        {
            const auto elements = dfvs_detail::elements_of(m_import, set);
            return static_cast<bool>(f(elements));
        };
        return conclude(
            dfvs_detail::enumerate(
                m_graph, less_import_time(options), observe(visitor), pass_on),
            visitor);
    }

private:
    using clock = std::chrono::steady_clock;

    feedback_set_options less_import_time(feedback_set_options options) const
    {
        options.time_limit -= clock::now() - m_start;
        return options;
    }

    // Nobody listens, so sets need not be lifted until the end.
    observer observe(default_feedback_set_visitor&) const { return {}; }

    template <class Visitor>
    observer observe(Visitor& visitor) const
    {
        observer events;
        events.better_set = [this, &visitor](const vertex_list& set)
        {
            const auto elements = dfvs_detail::elements_of(m_import, set);
            visitor.better_set(elements, m_scale.weight_of(set));
        };
        events.better_bound = [this, &visitor](cost_type bound)
        { visitor.better_bound(m_scale.bound_of(bound)); };
        events.should_stop
            = [&visitor] { return static_cast<bool>(visitor.should_stop()); };
        return events;
    }

    template <class Visitor>
    feedback_set_result<Weight> conclude(
        const solution& found, Visitor& visitor) const
    {
        feedback_set_result<Weight> result;
        result.status = found.status;
        if (found.status == feedback_set_status::infeasible)
        {
            const auto cycle = dfvs_detail::elements_of(m_import, found.set);
            visitor.unbreakable_cycle(cycle);
            return result;
        }
        result.cost = m_scale.weight_of(found.set);
        result.lower_bound = m_graph.cost(found.set) == found.lower_bound
            ? result.cost
            : m_scale.bound_of(found.lower_bound);
        return result;
    }

    clock::time_point m_start = clock::now();
    Import m_import;
    weight_scale<Weight> m_scale;
    digraph m_graph;
};

// Checks the caller's types, builds the problem and returns use(problem).
template <class Kind, class Graph, class IndexMap, class WeightMap,
    class RemovableMap, class Use>
result_for<Kind, Graph, WeightMap> with_problem(const Graph& g, IndexMap index,
    WeightMap weight, RemovableMap removable, Use use)
{
    using element = typename Kind::template element<Graph>;
    using valid = mp11::mp_all<check_graph<Graph>,
        check_index_map<IndexMap, Graph>, check_weight_map<WeightMap, element>,
        check_removable_map<RemovableMap, element>>;
    return dfvs_detail::if_valid<result_for<Kind, Graph, WeightMap>>(valid(),
        [&](auto passed)
        {
            using import = mp11::mp_if<decltype(passed),
                typename Kind::template import <Graph, IndexMap>, void>;
            return use(problem<import, weight_of<WeightMap, element>>(
                g, index, weight, removable));
        });
}

template <class Kind, class Graph, class IndexMap, class WeightMap,
    class RemovableMap, class OutputIterator, class Visitor>
result_for<Kind, Graph, WeightMap> find_set(search_goal goal, const Graph& g,
    IndexMap index, WeightMap weight, RemovableMap removable,
    OutputIterator out, const feedback_set_options& options, Visitor& visitor)
{
    return dfvs_detail::with_problem<Kind>(g, index, weight, removable,
        [&](const auto& problem)
        { return problem.solve(goal, out, options, visitor); });
}

template <class Kind, class Graph, class IndexMap, class WeightMap,
    class RemovableMap, class Function, class Visitor>
result_for<Kind, Graph, WeightMap> find_all_sets(const Graph& g, IndexMap index,
    WeightMap weight, RemovableMap removable, Function& f,
    const feedback_set_options& options, Visitor& visitor)
{
    return dfvs_detail::with_problem<Kind>(g, index, weight, removable,
        [&](const auto& problem)
        { return problem.enumerate(f, options, visitor); });
}

template <class Kind, class Graph, class IndexMap, class Range,
    class OutputIterator>
bool check_set(
    const Graph& g, IndexMap index, const Range& set, OutputIterator cycle_out)
{
    using valid
        = mp11::mp_all<check_graph<Graph>, check_index_map<IndexMap, Graph>>;
    return dfvs_detail::if_valid<bool>(valid(),
        [&](auto passed)
        {
            mp11::mp_if<decltype(passed),
                typename Kind::template import <Graph, IndexMap>, void>
                import(g, index);
            vertex_list ids;
            for (auto at = boost::begin(set); at != boost::end(set); ++at)
                ids.push_back(import.id_of(*at, g));

            const digraph working = import.release(cost_list(import.size()));
            const vertex_list cycle
                = find_cycle(working.out(), flags_of(ids, working.size()));
            for (const auto& element : dfvs_detail::elements_of(import, cycle))
                *cycle_out++ = element;
            return cycle.empty();
        });
}

// An output iterator that keeps nothing.
struct discard_iterator
{
    template <class T>
    discard_iterator& operator=(const T&)
    {
        return *this;
    }
    discard_iterator& operator*() { return *this; }
    discard_iterator& operator++(int) { return *this; }
};

// Keeps f(g, out, options) from being read as f(g, weight, out).
template <class T>
using unless_options
    = std::enable_if_t<!std::is_convertible<T, feedback_set_options>::value,
        int>;

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_HPP
