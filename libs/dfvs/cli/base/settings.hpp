// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the command line asks for.

#ifndef BOOST_GRAPH_DFVS_CLI_BASE_SETTINGS_HPP
#define BOOST_GRAPH_DFVS_CLI_BASE_SETTINGS_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace dfvs_cli
{

enum class weights_of
{
    nothing,
    vertices,
    arcs
};

// What to do about slips, such as "Core" beside "core".
enum class name_policy
{
    unstated, // one that matters is an error
    exact,
    tidy
};

// Where a ballot puts the candidates that it leaves out.
enum class unranked_policy
{
    unstated,
    last,
    ignored
};

struct read_options
{
    std::string format; // empty leaves it to the file
    weights_of weights = weights_of::nothing;
    std::string encoding;
    std::vector<std::string> columns; // tail, head and weight
    char decimal_mark = 0; // 0 leaves it to the file
    bool labels = false;
    bool keeps_labels = false; // in the graph, if they are not the names
    bool undirected = false; // whatever the file says
    bool ignores_self_loops = false;
    name_policy names = name_policy::unstated;
    unranked_policy unranked = unranked_policy::unstated;

    // Each arc needs a sign. An empty column leaves its place to the file.
    bool signs = false;
    std::string sign_column;

    // Ballots weigh their arcs whenever arcs are removed.
    bool removes_arcs = false;

    // The columns of --scores, which are the last of the attributes.
    std::vector<std::string> scores;

    // What to put in the graph's details: the values that each arc has under
    // these columns or attributes, and its row.
    std::vector<std::string> attributes;
    bool rows = false;
    bool needs_rows = false; // so a format without them is refused

    // Nothing has declared the format, so its reader takes only what plainly
    // is in it.
    bool is_offered = false;
};

enum class algorithm
{
    automatic,
    parameterized,
    heuristic
};

enum class output_format
{
    list,
    json,
    dot,
    order,
    levels,
    blocks,
    rows
};

// How much of the cyclic part a picture shows.
enum class drawing
{
    readable,
    all,
    cuts
};

// --keep-where and --drop-where. Rule i reads attribute i of the graph.
struct column_rule
{
    std::string column;
    std::string value;
    bool drops = false;
};

// --keep-matching and --drop-matching. A pattern on names has no `head`.
struct name_pattern
{
    std::string tail;
    std::optional<std::string> head;
    bool drops = false;
};

struct settings
{
    // For --help and --version: print this and do nothing else.
    std::string information;

    std::string graph_path = "-";
    std::optional<std::string> set_path; // given to `verify`
    std::optional<std::string> weights_path;
    std::optional<std::string> keep_path;
    std::optional<std::string> groups_path;
    std::optional<std::string> baseline_path;
    std::optional<std::string> since_path;
    std::optional<std::string> start_path;
    // To write, or for `verify` to read.
    std::optional<std::string> certificate_path;
    read_options reading;
    bool weighs_margins = false; // --weighted with --scores
    std::vector<column_rule> rules;
    std::vector<name_pattern> patterns;
    unsigned group_depth = 0; // 0 if names are not grouped
    bool arcs = false;
    bool allows_kept_cycles = false;
    algorithm method = algorithm::automatic;
    std::optional<double> max_cost;
    std::optional<double> time_limit;
    std::uint64_t work_limit = UINT64_MAX;
    unsigned threads = 1;
    std::uint64_t seed = 0;
    bool all = false;
    std::string disabled; // names with commas between them

    output_format format = output_format::list;
    drawing drawn = drawing::readable;
    std::optional<std::string> component; // by one of its vertices
    bool explain = false;
    bool statistics = false;
    bool quiet = false;

    bool has_groups() const { return groups_path || group_depth > 0; }
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_BASE_SETTINGS_HPP
