// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Any bytes as a graph, through decoding, detection and each parser written
// here: PACE, DIMACS, tables, tsort, SIF and weights. The names of a graph that
// is accepted must read back from a list.

#include "checks.hpp"

using namespace dfvs_cli;
using namespace dfvs_fuzz;

namespace
{

void check_list_round_trip(const problem& p)
{
    text_file list{"list", "", {}};
    const graph& g = p.g;
    for (element e = 0; e < p.element_count(); ++e)
    {
        if (p.removes_arcs)
            list.text.append(spelled(g.names[g.tails[e]])).append("\t");
        list.text.append(spelled(g.names[p.removes_arcs ? g.heads[e] : e]))
            .append("\n");
    }
    require(read_elements(list, p, {}, parallel_arcs::one_a_mention).size()
        == p.element_count());
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    std::string_view input(reinterpret_cast<const char*>(data), size);
    const unsigned choice = take_choice(input);
    const input_format formats[] = {input_format::pace, input_format::dimacs,
        input_format::detect, input_format::sif, input_format::edges,
        input_format::csv, input_format::tsv, input_format::tsort};
    read_options options;
    options.format = formats[choice % 8];
    problem p;
    p.removes_arcs = (choice & 8U) != 0;
    if ((choice & 16U) != 0)
        options.weights
            = p.removes_arcs ? weights_of::arcs : weights_of::vertices;
    if ((choice & 128U) != 0)
        options.columns = (choice & 64U) != 0
            ? std::vector<std::string>{"3", "1", "2"}
            : std::vector<std::string>{"a", "b"};

    text_file file{"graph", std::string(input), {}};
    try
    {
        p.g = read_graph(file, options);
    }
    catch (const failure&)
    {
        return 0;
    }
    check_graph(p.g, options.weights);
    // A short header can declare millions of vertices.
    if (p.g.names.size() < 1000)
    {
        arrange_arcs(p);
        check_list_round_trip(p);
    }
    return 0;
}
