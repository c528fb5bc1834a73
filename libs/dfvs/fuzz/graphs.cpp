// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Any bytes as a graph, through decoding, each grammar and the check of its
// names. The names of a graph that is accepted must read back from a
// list, and its rows as rows.

#include "checks.hpp"

#include "input/formats/dot_label.hpp"
#include "input/formats/readers.hpp"
#include "input/graph/formats.hpp"
#include "input/names/slips.hpp"

using namespace dfvs_cli;
using namespace dfvs_fuzz;

namespace
{

void check_list_round_trip(const problem& p)
{
    text_file list("list", "");
    const graph& g = p.g;
    for (element e = 0; e < p.element_count(); ++e)
    {
        if (p.removes_arcs)
            list.text.append(spelled(g.names[g.tails[e]])).append("\t");
        list.text.append(spelled(g.names[p.removes_arcs ? g.heads[e] : e]));
        if (p.removes_arcs && g.is_signed)
            list.text.append("\t").append(sign_text(g.signs[e]));
        list.text.append("\n");
    }
    require(!has_raw_control_character(list.text));
    require(read_elements(list, p, {}, parallel_arcs::one_a_mention).size()
        == p.element_count());
}

// Every row is printed, and must stand for its arcs again.
void check_rows_round_trip(const problem& p)
{
    const arc_details& details = p.g.details;
    if (!p.removes_arcs || !details.table || details.rows.empty())
        return;
    text_file rows("rows", details.table->header + "\n");
    for (const std::string& row : details.rows)
        rows.text.append(row).append("\n");
    rows.text = printable(rows.text);
    // A row can mean something else at the top of a file, and is then refused.
    element_list arcs;
    if (succeeds(
            [&] {
                arcs = read_elements(rows, p, {}, parallel_arcs::one_a_mention);
            }))
        require(arcs.size() == p.element_count());
}

void check_details(const graph& g, const read_options& options)
{
    require(g.signs.size() == (options.signs ? g.heads.size() : 0));
    if (options.rows || !options.attributes.empty())
        require(g.origins.size() == g.heads.size());
    for (element origin : g.origins)
    {
        require(!options.rows || origin < g.details.rows.size());
        require(g.details.attributes.size() == options.attributes.size());
        for (const arc_details::attribute& attribute : g.details.attributes)
            require(origin < attribute.values.size());
    }
}

// Half of the choices leave the format to the text.
read_options take_options(std::string_view& input, bool& removes_arcs)
{
    static const std::vector<std::string> formats = format_names();
    read_options options;
    if (const unsigned format = take_choice(input); format >= 128)
        options.format = formats[format % formats.size()];
    const unsigned choice = take_choice(input);
    removes_arcs = (choice & 1U) != 0;
    options.removes_arcs = removes_arcs;
    if (choice < 128)
    {
        options.undirected = choice >= 112;
        options.signs = choice >= 80 && !options.undirected;
        return options;
    }
    if ((choice & 2U) != 0)
        options.weights
            = removes_arcs ? weights_of::arcs : weights_of::vertices;
    if ((choice & 4U) != 0)
        options.names = name_policy::tidy;
    if ((choice & 8U) != 0)
        options.attributes = {"weight", "3"};
    options.labels = (choice & 48U) == 16U;
    options.rows = options.needs_rows = (choice & 48U) == 32U;
    if ((choice & 48U) == 48U)
        options.columns = (choice & 64U) != 0
            ? std::vector<std::string>{"3", "1", "2"}
            : std::vector<std::string>{"a", "b"};
    return options;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    std::string_view input(reinterpret_cast<const char*>(data), size);
    problem p;
    const read_options options = take_options(input, p.removes_arcs);
    text_file file("graph", std::string(input));
    try
    {
        // Graphviz's parser keeps state between files, and leaks on bad ones.
        const bool is_dot = signed_as_dot(file);
        succeeds([&] { decode(file, ""); });
        if (options.format == "dot" || is_dot || signed_as_dot(file))
        {
            shown_text(
                {file.text, "node", "graph", options.labels, options.rows});
            return 0;
        }
        file = text_file("graph", std::string(input));
        p.g = read_graph(file, options);
        settle_names(file, options, p.g);
    }
    catch (const failure& error)
    {
        require(!has_raw_control_character(error.what()));
        return 0;
    }
    // Ballots weigh their arcs unasked.
    check_graph(p.g,
        p.removes_arcs && !p.g.weights.empty() ? weights_of::arcs
                                               : options.weights);
    check_details(p.g, options);
    // A short header can declare millions of vertices.
    if (p.g.names.size() < 1000)
    {
        sort_vertices(p);
        arrange_arcs(p);
        sort_arcs(p);
        check_list_round_trip(p);
        check_rows_round_trip(p);
    }
    return 0;
}
