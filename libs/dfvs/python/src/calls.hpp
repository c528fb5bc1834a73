// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Picks the library's function for a problem whose kind is known at run time.
// Elements are numbers here, and nothing touches Python.

#ifndef DFVS_PYTHON_CALLS_HPP
#define DFVS_PYTHON_CALLS_HPP

#include "arc_list_graph.hpp"

#include <boost/graph/explain_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_order.hpp>
#include <boost/graph/feedback_vertex_set.hpp>
#include <boost/graph/greedy_feedback_set.hpp>
#include <boost/graph/negative_feedback_set.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/sort/spreadsort/integer_sort.hpp>

#include <functional>
#include <optional>
#include <string>
#include <variant>

namespace dfvs_python
{

namespace bg = boost::graph;

// An empty list stands for a map that was left out.
struct problem
{
    bool of_arcs = false;
    bool directed = true;
    id vertex_count = 0;
    id_list ends;
    id_list ranks;
    std::optional<std::vector<bg::edge_sign>> signs;
    std::variant<std::vector<std::int64_t>, std::vector<double>> weights;
    std::vector<bool> kept;
    id_list start;
    bg::feedback_set_options options;
    std::string disabled;
};

enum class goal
{
    minimum,
    approximate,
    greedy
};

struct outcome
{
    id_list
        elements; // the set in ascending order, or the cycle if there is no set
    bg::feedback_set_status status{};
    std::variant<std::int64_t, double> cost, lower_bound;
    bool listed_all = false;
    bool out_of_memory = false;
    std::uint64_t work = 0;
};

using stop_test = std::function<bool()>;
using set_consumer = std::function<bool(id_list)>;

// The body of a function that passes `arguments` to the member of a family that
// fits the kind.
#define DFVS_PYTHON_CALL(prefix)                                               \
    if constexpr (Signed && Arcs)                                              \
        return bg::prefix##_negative_feedback_arc_set(                         \
            m_graph, sign(), index(), arguments...);                           \
    else if constexpr (Signed)                                                 \
        return bg::prefix##_negative_feedback_vertex_set(                      \
            m_graph, sign(), index(), arguments...);                           \
    else if constexpr (Arcs)                                                   \
        return bg::prefix##_feedback_arc_set(m_graph, index(), arguments...);  \
    else                                                                       \
        return bg::prefix##_feedback_vertex_set(m_graph, index(), arguments...)

template <class Direction, bool Arcs, bool Signed>
class calls
{
public:
    explicit calls(const problem& p)
        : m_problem(p)
        , m_graph(p.vertex_count, p.ends)
    {
    }

    outcome find(goal wanted, const stop_test& stop) const
    {
        id_list set;
        auto out = std::back_inserter(set);
        return search(set, stop,
            [&](const auto& weight, const auto& start, const auto& options,
                const visitor& v)
            {
                if constexpr (!Signed)
                    if (wanted == goal::greedy)
                        return greedy(set, weight, options);
                return wanted == goal::minimum
                    ? minimum(weight, removable(), start, out, options, v)
                    : approximate(weight, removable(), start, out, options, v);
            });
    }

    outcome find_all(const set_consumer& consume, const stop_test& stop) const
    {
        id_list cycle;
        const auto pass_on
            = [&](const id_list& set) { return consume(numbers(set)); };
        return search(cycle, stop,
            [&](const auto& weight, const auto& start, const auto& options,
                const visitor& v) {
                return for_each(
                    weight, removable(), start, pass_on, options, v);
            });
    }

    id_list surviving_cycle(const id_list& set) const
    {
        id_list cycle;
        is(removable(), descriptors(set), std::back_inserter(cycle),
            m_problem.options);
        return numbers(cycle);
    }

    std::vector<id_list> private_cycles(
        const id_list& set, const stop_test& stop) const
    {
        std::vector<id_list> cycles;
        explain(descriptors(set),
            [&](id, const id_list& cycle)
            {
                cycles.push_back(numbers(cycle));
                return !stop();
            });
        return cycles;
    }

    // Nothing, if the set leaves a cycle.
    std::optional<id_list> order(const id_list& set) const
    {
        id_list order;
        const auto out = std::back_inserter(order);
        try
        {
            if constexpr (Arcs)
                bg::feedback_arc_set_order(
                    m_graph, index(), descriptors(set), out);
            else
                bg::feedback_vertex_set_order(m_graph, index(), set, out);
        }
        catch (const boost::not_a_dag&)
        {
            return std::nullopt;
        }
        return order;
    }

private:
    struct visitor : bg::default_feedback_set_visitor
    {
        const stop_test& stop;
        id_list& cycle;

        bool should_stop() const { return stop(); }
        void unbreakable_cycle(const id_list& found) const { cycle = found; }
    };

    id number(id descriptor) const
    {
        return Arcs ? m_graph.arc_of(descriptor) : descriptor;
    }

    id_list numbers(id_list descriptors) const
    {
        for (id& d : descriptors)
            d = number(d);
        return descriptors;
    }

    // The library takes an undirected edge from either end, but in an earlier
    // set it only compares descriptors. So `both_ends` gives two for each.
    id_list descriptors(const id_list& numbers, bool both_ends = false) const
    {
        if (!Arcs || numbers.empty())
            return numbers;
        id_list first(m_problem.ends.size() / 2), last = first, found;
        for (id e = 0, back = m_graph.edge_count(); back-- > 0; ++e)
        {
            first[number(back)] = back;
            last[number(e)] = e;
        }
        for (id arc : numbers)
        {
            found.push_back(first[arc]);
            if (both_ends)
                found.push_back(last[arc]);
        }
        return found;
    }

    template <class Weight>
    auto weight_map(const std::vector<Weight>& weights) const
    {
        return bg::weighted_by(
            boost::make_function_property_map<id>([this, &weights](id d)
                { return weights.empty() ? Weight(1) : weights[number(d)]; }));
    }

    auto removable() const
    {
        return bg::only_removing(boost::make_function_property_map<id>(
            [this](id d)
            { return m_problem.kept.empty() || !m_problem.kept[number(d)]; }));
    }

    auto index() const
    {
        return bg::numbered_by(boost::make_function_property_map<id>(
            [&ranks = m_problem.ranks](id v)
            { return ranks.empty() ? v : ranks[v]; }));
    }

    auto sign() const
    {
        return boost::make_function_property_map<id>(
            [this](id e) { return (*m_problem.signs)[m_graph.arc_of(e)]; });
    }

    // Calls f(weight, start, options, visitor), which leaves its set in
    // `found`.
    template <class Function>
    outcome search(id_list& found, const stop_test& stop, Function f) const
    {
        bg::feedback_set_options options = m_problem.options;
        options.disabled
            = m_problem.disabled.empty() ? nullptr : m_problem.disabled.c_str();
        const id_list start = descriptors(m_problem.start, true);
        return std::visit(
            [&](const auto& weights) -> outcome
            {
                const auto result
                    = f(weight_map(weights), bg::starting_from(start), options,
                        visitor{{}, stop, found});
                found = numbers(std::move(found));
                if (result.status != bg::feedback_set_status::infeasible)
                    boost::sort::spreadsort::integer_sort(
                        found.begin(), found.end());
                return {std::move(found), result.status, result.cost,
                    result.lower_bound, result.listed_all, result.out_of_memory,
                    result.work};
            },
            m_problem.weights);
    }

    template <class Weight>
    auto greedy(id_list& set, const Weight& weight,
        const bg::feedback_set_options& options) const
    {
        const auto out = std::back_inserter(set);
        if constexpr (Arcs)
            return bg::greedy_feedback_arc_set(
                m_graph, index(), weight, removable(), out, options);
        else
            return bg::greedy_feedback_vertex_set(
                m_graph, index(), weight, removable(), out, options);
    }

    template <class... Arguments>
    auto minimum(const Arguments&... arguments) const
    {
        DFVS_PYTHON_CALL(minimum);
    }

    template <class... Arguments>
    auto approximate(const Arguments&... arguments) const
    {
        DFVS_PYTHON_CALL(approximate);
    }

    template <class... Arguments>
    auto for_each(const Arguments&... arguments) const
    {
        DFVS_PYTHON_CALL(for_each_minimum);
    }

    template <class... Arguments>
    auto is(const Arguments&... arguments) const
    {
        DFVS_PYTHON_CALL(is);
    }

    template <class... Arguments>
    auto explain(const Arguments&... arguments) const
    {
        DFVS_PYTHON_CALL(explain);
    }

    const problem& m_problem;
    arc_list_graph<Direction> m_graph;
};

#undef DFVS_PYTHON_CALL

// Returns f(calls), for the kind of `p` that has this direction and sign.
template <class Direction, bool Signed, class Function>
auto with_calls_of(const problem& p, Function f)
{
    return p.of_arcs ? f(calls<Direction, true, Signed>(p))
                     : f(calls<Direction, false, Signed>(p));
}

template <class Function>
auto with_calls(const problem& p, Function f)
{
    if (p.signs)
        return with_calls_of<boost::directed_tag, true>(p, f);
    return p.directed ? with_calls_of<boost::directed_tag, false>(p, f)
                      : with_calls_of<boost::undirected_tag, false>(p, f);
}

} // namespace dfvs_python

#endif // DFVS_PYTHON_CALLS_HPP
