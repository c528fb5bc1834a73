// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Finds the vertices or the arcs that another file names.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_ELEMENT_INDEX_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_ELEMENT_INDEX_HPP

#include "base/graph.hpp"
#include "input/names/spellings.hpp"
#include "input/table/rows.hpp"

#include <numeric>

namespace dfvs_cli
{

// Parallel arcs have consecutive places.
class element_index
{
public:
    struct places
    {
        std::size_t first = 0;
        std::size_t last = 0;
    };

    element_index(const problem& p, bool by_sign)
        : m_problem(p)
        , m_find(p.g.names)
        , m_elements(p.element_count())
    {
        std::iota(m_elements.begin(), m_elements.end(), 0);
        const auto key = [&](element arc)
        {
            return std::pair(
                p.g.heads[arc], by_sign ? p.g.sign(arc) : edge_sign::both);
        };
        for (vertex v = 0; p.removes_arcs && v < p.g.names.size(); ++v)
            std::stable_sort(m_elements.begin() + p.g.first_arc[v],
                m_elements.begin() + p.g.first_arc[v + 1],
                [&](element a, element b) { return key(a) < key(b); });
    }

    element operator[](std::size_t place) const { return m_elements[place]; }

    // Nothing if the graph lacks it. An ignored self-loop has no places, and
    // neither has what a pattern left out.
    std::optional<places> find(
        std::string_view name, std::string_view other) const
    {
        const graph& g = m_problem.g;
        const bool is_arc = m_problem.removes_arcs;
        if (g.left_out.has(name) || (is_arc && g.left_out.has(other)))
            return places();
        vertex tail = is_missing(name) ? no_vertex : m_find(name);
        vertex head = is_missing(other) ? no_vertex : m_find(other);
        if (tail == no_vertex)
            return std::nullopt;
        if (!is_arc)
            return places{tail, tail + std::size_t{1}};
        if (head == tail && m_problem.ignores_self_loops)
            return places();
        if (g.is_undirected() && head < tail)
            std::swap(tail, head);
        const places found = those_with(
            {g.first_arc[tail], g.first_arc[tail + 1]}, g.heads, head);
        return found.first < found.last ? std::optional(found) : std::nullopt;
    }

    // Of places whose arcs are sorted by these values.
    template <class Value>
    places those_with(
        places all, const std::vector<Value>& values, Value wanted) const
    {
        const auto end_of = [&](auto goes_before) -> std::size_t
        {
            return std::partition_point(m_elements.begin() + all.first,
                       m_elements.begin() + all.last,
                       [&](element arc)
                       { return goes_before(values[arc], wanted); })
                - m_elements.begin();
        };
        return {end_of(std::less<>()), end_of(std::less_equal<>())};
    }

    places require(const text_file& file, std::size_t line,
        std::string_view name, std::string_view head,
        bool may_be_unknown = false) const
    {
        if (is_missing(name) || (m_problem.removes_arcs && is_missing(head)))
            file.fail(line,
                m_problem.removes_arcs
                    ? "expected the tail and the head of an arc"
                    : "the name is missing");
        const auto found = find(name, head);
        if (!found && !may_be_unknown)
            file.fail(line, "the graph has no " + describe(name, head));
        return found.value_or(places());
    }

    std::string describe(std::string_view name, std::string_view head) const
    {
        if (!m_problem.removes_arcs)
            return "vertex " + cited(name);
        return m_problem.g.is_undirected()
            ? "edge " + cited(name) + " -- " + cited(head)
            : "arc " + cited(name) + " -> " + cited(head);
    }

private:
    const problem& m_problem;
    name_finder m_find;
    element_list m_elements;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_LISTS_ELEMENT_INDEX_HPP
