// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One reader for each graph format. All throw `failure` for a bad file.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_READERS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_READERS_HPP

#include "graph.hpp"
#include "input/scanning.hpp"
#include "input/text_file.hpp"

namespace dfvs_cli
{

enum class input_format
{
    detect,
    pace,
    dimacs,
    sif,
    edges,
    csv,
    tsv,
    tsort,
    dot,
    graphml
};

enum class weights_of
{
    nothing,
    vertices,
    arcs
};

struct read_options
{
    input_format format = input_format::detect;
    weights_of weights = weights_of::nothing;
    std::string encoding;
    std::vector<std::string> columns; // tail, head and weight
    char decimal_mark = 0; // 0 leaves it to the file
    bool labels = false;
};

// Decodes the file, detects its format and calls one of the readers below.
graph read_graph(text_file& file, const read_options& options);

graph read_pace(const text_file& file, const read_options& options);
graph read_dimacs(const text_file& file, const read_options& options);
graph read_sif(const text_file& file, const read_options& options);
graph read_tsort(const text_file& file, const read_options& options);
graph read_edge_table(const text_file& file, const read_options& options);
graph read_dot(const text_file& file, const read_options& options);
graph read_graphml(const text_file& file, const read_options& options);

// For formats that people type.
void note_lookalikes(const text_file& file, const graph& g);

inline void check_graph_size(const text_file& file, std::size_t line,
    std::uint64_t vertices, std::uint64_t arcs)
{
    if (vertices > max_vertices || arcs > max_arcs)
        file.fail(line,
            "the graph is larger than the limit of "
                + std::to_string(max_vertices) + " vertices and "
                + std::to_string(max_arcs) + " arcs");
}

inline void check_arc_count(const text_file& file, std::size_t header_line,
    std::size_t promised, const graph& g)
{
    if (g.heads.size() != promised)
        file.fail(header_line,
            "the header promises " + std::to_string(promised)
                + " arcs, but the file has " + std::to_string(g.heads.size()));
}

inline vertex numbered_vertex(const text_file& file, std::size_t line,
    std::string_view word, vertex count)
{
    const auto number = whole_number(word);
    if (!number || *number == 0 || *number > count)
        file.fail(line,
            cited(word) + " is not a vertex; they are numbered from 1 to "
                + std::to_string(count));
    return static_cast<vertex>(*number - 1);
}

[[noreturn]] inline void fail_without_weights(
    const text_file& file, const read_options& options)
{
    file.fail(0,
        options.weights == weights_of::arcs
            ? "--weighted finds no arc weights here; --weights reads them from "
              "a table"
            : "--weighted finds no vertex weights here; add --arcs for arc "
              "weights, or read a table with --weights");
}

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_READERS_HPP
