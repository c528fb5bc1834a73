// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The three forms of the answer on standard output.

#ifndef BOOST_GRAPH_DFVS_CLI_OUTPUT_WRITERS_HPP
#define BOOST_GRAPH_DFVS_CLI_OUTPUT_WRITERS_HPP

#include "process.hpp"
#include "solve.hpp"

namespace dfvs_cli
{

// For --explain: a cycle for each of the set's first elements.
using cycle_list = std::vector<std::vector<vertex>>;

void write_list(output& out, const problem& p, const element_list& set,
    const cycle_list& cycles = {});

void write_dot(output& out, const problem& p, const answer& result);

struct timings
{
    double reading = 0;
    double solving = 0;
};

// One object, written as it becomes known, because --all can be long.
class json_writer
{
public:
    json_writer(output& out, const problem& p, const settings& s);

    void add_set(const element_list& set);
    void finish(
        const answer& result, const cycle_list& cycles, const timings& seconds);

private:
    output& member(const char* key);
    void write_set(const element_list& set);
    void write_names(const std::vector<vertex>& vertices);

    output& m_out;
    const problem& m_problem;
    const settings& m_settings;
    const char* m_set_separator = "\n    ";
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_OUTPUT_WRITERS_HPP
