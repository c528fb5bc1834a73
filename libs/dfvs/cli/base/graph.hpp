// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The graph as it was read, and the problem posed on it.

#ifndef BOOST_GRAPH_DFVS_CLI_BASE_GRAPH_HPP
#define BOOST_GRAPH_DFVS_CLI_BASE_GRAPH_HPP

#include "base/names.hpp"
#include "base/signs.hpp"

#include <map>
#include <memory>
#include <optional>

namespace dfvs_cli
{

// A vertex or an arc, whichever is being removed.
using element = std::uint32_t;
using element_list = std::vector<element>;

struct element_name
{
    std::string tail; // or the name of a vertex
    std::string head = {};

    // Of an arc in a signed graph, where it tells parallel arcs apart.
    std::string sign = {};
};

// What a file says of its arcs besides their ends, as far as it was asked for.
// Each vector has an entry for each arc, in the order of reading.
struct arc_details
{
    struct attribute
    {
        bool found = false;
        std::vector<std::string> values;
    };
    std::vector<attribute> attributes;

    // How a table was read, so that some of its rows can be read alone.
    struct table_form
    {
        char separator = '\t';
        std::string name_marks;
        std::size_t tail = 0;
        std::size_t head = 1;

        // With --scores, an arc may run from the column `head`.
        bool is_turned = false;

        // Empty if it has none.
        std::string header = {};
        element_name headings = {}; // over the tail and the head
    };
    std::optional<table_form> table;
    std::vector<std::string> rows;

    // For the row of an undirected edge, the row that lists it in reverse.
    std::map<element, element> twins;
};

struct graph
{
    name_table names;

    // The file lists its vertices, so no name is a slip for another.
    bool declares_vertices = false;

    // Those of the vertices in the order of reading, if they were asked for.
    std::vector<std::string> labels;

    // For each spelling that was joined with others, the name that it became.
    std::map<std::string, std::string> mended;

    // The vertices that a pattern has taken out. Other files may name them.
    name_table left_out;

    // Arc i goes from tails[i] to heads[i].
    std::vector<vertex> tails;
    std::vector<vertex> heads;

    // Of the elements to remove. Empty if each weighs 1.
    std::vector<long double> weights; // so that a group's sum is exact

    // With --signed, that of each arc. Only negative cycles then count.
    bool is_signed = false;
    std::vector<edge_sign> signs;

    // Why the graph is undirected, in which case each arc stands
    // for one edge. Empty for a directed graph.
    std::string undirected;

    // Arc i has the entry origins[i] of the details, if any were asked for.
    arc_details details;
    element_list origins;

    // After arrange_arcs(), first_arc[v] up to first_arc[v + 1] leave v.
    element_list first_arc;

    bool is_undirected() const { return !undirected.empty(); }

    edge_sign sign(element arc) const
    {
        return is_signed ? signs[arc] : edge_sign::both;
    }

    void add_arc(vertex tail, vertex head)
    {
        tails.push_back(tail);
        heads.push_back(head);
    }
};

inline bool are_parallel(const graph& g, element a, element b)
{
    return g.tails[a] == g.tails[b] && g.heads[a] == g.heads[b];
}

struct problem
{
    graph g;
    bool removes_arcs = false;
    bool ignores_self_loops = false;
    std::vector<bool> kept; // empty if nothing is

    bool allows_kept_cycles = false;
    element_list start; // of --start-from

    // Vertices that a baseline has removed. They have no arcs any more.
    element_list absent;

    // With --since, the arcs that are not new. Cycles of these may stay.
    std::optional<std::vector<bool>> old;

    // If the vertices of `g` are groups: the graph of their members, and the
    // group of each. Arc i of `g` then stands for its arc g.origins[i].
    std::shared_ptr<const graph> members;
    std::vector<vertex> group_of;

    std::size_t element_count() const
    {
        return removes_arcs ? g.heads.size() : g.names.size();
    }
    long double weight(element e) const
    {
        return g.weights.empty() ? 1 : g.weights[e];
    }
    bool is_kept(element e) const { return !kept.empty() && kept[e]; }

    bool is_new(element arc) const { return old && !(*old)[arc]; }

    // Whether a set breaks every directed cycle.
    bool lets_cycles_stay() const { return old || allows_kept_cycles; }

    bool leaves_an_order() const
    {
        return !g.is_undirected() && !g.is_signed && !lets_cycles_stay();
    }

    // The graph as it was read, and an arc's number there.
    const graph& ungrouped() const { return members ? *members : g; }
    element ungrouped(element arc) const
    {
        return members ? g.origins[arc] : arc;
    }
};

// Numbers the vertices by their names, with whole numbers first. The answer
// then does not depend on the order of the file's rows.
void sort_vertices(problem& p);

// Groups the arcs by tail, keeping their order, and drops ignored self-loops.
// The tail of an undirected edge becomes its lower end.
void arrange_arcs(problem& p);

// Orders the arranged arcs of each tail by their heads, and parallel arcs by
// all else that tells them apart.
void sort_arcs(problem& p);

// Takes the flagged arcs out. An arranged graph stays so.
void drop_arcs(problem& p, const std::vector<bool>& dropped);

// Takes the flagged vertices and their arcs out of an arranged graph.
void drop_vertices(problem& p, const std::vector<bool>& dropped);

// The same problem without the vertices that have no arcs, and without names.
// `originals` gets the vertex of `p` for each of its own. Arcs keep their
// numbers.
problem without_lone_vertices(const problem& p, std::vector<vertex>& originals);

// For each vertex of an arranged graph, the number of its strong component;
// if it is undirected, of its component without the bridges.
std::vector<vertex> strong_component_numbers(const graph& g);

// The same for the graph without the flagged arcs.
std::vector<vertex> strong_component_numbers(
    const graph& g, const std::vector<bool>& dropped);

// For each arc, whether it lies in such a component. In a signed graph, the
// component must have a negative cycle.
std::vector<bool> arcs_in_cyclic_components(
    const graph& g, const std::vector<vertex>& component);

// The first and one past the last, in a graph whose arcs are sorted.
std::pair<element, element> arcs_between(
    const graph& g, vertex tail, vertex head);

std::vector<bool> flags_of(const problem& p, const element_list& set);
std::vector<bool> arcs_removed_by(const problem& p, const element_list& set);

// Sets each flag that is set in `more`. The flags may be empty at first.
void add_flags(std::vector<bool>& flags, const std::vector<bool>& more);

long double cost_of(const problem& p, const element_list& set);

// The vertices of a cycle of elements, in order.
std::vector<vertex> vertices_of(const problem& p, element_list cycle);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_BASE_GRAPH_HPP
