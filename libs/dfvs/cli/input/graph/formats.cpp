// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A format that --format, a signature or an extension declares reads the file
// alone. Any other file is offered to each grammar, and must have one reading.

#include "input/graph/formats.hpp"

#include "input/formats/directions.hpp"
#include "input/formats/readers.hpp"
#include "input/graph/foreign.hpp"

#include <numeric>

namespace dfvs_cli
{
namespace
{

enum trait : unsigned
{
    // A file that declares no format is offered to it.
    offered = 1U << 0U,
    // So is one whose name ends in .csv or .tsv.
    in_cells = 1U << 1U,
    // It says for itself whether it is directed, so no comment does.
    states_direction = 1U << 2U,
    has_columns = 1U << 3U,
    has_rows = 1U << 4U,
    has_labels = 1U << 5U,
    has_attributes = 1U << 6U,
    arc_weights = 1U << 7U,
    vertex_weights = 1U << 8U,
    // Its arcs are worked out from ballots, and do not stand in the file.
    tallied = 1U << 9U,
    has_signs = 1U << 10U,
    // Most rows of words start as it does, so its faults explain nothing.
    never_nearest = 1U << 11U
};
constexpr unsigned weights = arc_weights | vertex_weights;
constexpr unsigned table
    = has_columns | has_rows | has_attributes | has_signs | arc_weights;
constexpr unsigned document
    = states_direction | has_labels | has_attributes | has_signs | weights;
constexpr unsigned ballots = tallied | states_direction | arc_weights;

struct format
{
    const char* name;
    const char* title;
    const char* extensions;
    unsigned traits;
    graph_reader* read;
    signature_test* signature = nullptr;

    // A line with one of these is meant to be in the format, if it is in any.
    const char* marks = "";

    bool has(unsigned wanted) const { return (traits & wanted) != 0; }
};

// clang-format off
const format formats[] = {
    {"dot", "Graphviz DOT", ".dot .gv", document, read_dot, signed_as_dot},
    {"graphml", "GraphML", ".graphml", document, read_graphml, signed_as_xml},
    {"json", "JSON", ".json .jsonl", document | has_columns,
        read_json, signed_as_json},
    {"dimacs", "DIMACS", ".dimacs", states_direction | weights,
        read_dimacs, signed_as_dimacs},
    {"mtx", "Matrix Market", ".mtx", states_direction | arc_weights,
        read_market, signed_as_market},
    {"preflib", "PrefLib's orders", ".soc .soi .toc .toi", ballots,
        read_preflib, signed_as_preflib},
    {"jdeps", "the report of jdeps", "", 0, read_jdeps, signed_as_jdeps},
    {"pace", "rows under a PACE header", ".gr .pace .metis",
        offered | states_direction | weights, read_pace},
    {"bnet", "BoolNet rules", ".bnet", offered | never_nearest | has_signs,
        read_bnet, signed_as_bnet},
    {"aeon", "an AEON model", ".aeon", offered | never_nearest | has_signs,
        read_aeon},
    {"cycles", "a list of cycles", "", offered | never_nearest, read_cycles},
    {"arrows", "arrows such as a -> b", "", offered | arc_weights,
        read_arrows, nullptr, "-> <- => → ←"},
    {"ballots", "ballots such as a > b = c", "", offered | ballots,
        read_ballots, nullptr, ">"},
    {"make", "make's rules", ".mk makefile gnumakefile", offered, read_make},
    {"deps", "rows of 'name: dependencies'", "", offered,
        read_dependencies, nullptr, ":"},
    {"sif", "Cytoscape SIF", ".sif",
        offered | never_nearest | has_attributes | has_signs, read_sif},
    {"adjlist", "adjacency lists, heads in cells", ".adjlist",
        offered | never_nearest | in_cells, read_adjlist, signed_as_adjlist},
    {"matrix", "an adjacency matrix", "", offered | in_cells | arc_weights,
        read_matrix},
    {"tsort", "pairs for tsort", "", offered | never_nearest, read_tsort},
    {"tsv", "a table with tabs", "", table, read_table},
    {"csv", "a table with tabs or , ; |", "", table, read_table},
    {"edges", "a table of arcs", ".edges .edgelist .ncol",
        offered | in_cells | table, read_table}};
// clang-format on

const format& any_table = *std::rbegin(formats);

// Null if none passes.
template <class Test>
const format* first_format(Test test)
{
    const auto found
        = std::find_if(std::begin(formats), std::end(formats), test);
    return found == std::end(formats) ? nullptr : found;
}

// Null if nothing declares one. A header of PACE or of a table is less telling
// than an extension.
const format* declared_format(text_file& file, const read_options& options)
{
    const format* found = first_format(
        [&](const format& f) { return options.format == f.name; });
    if (found == nullptr)
        refuse_foreign_text(file);
    if (found == nullptr)
        found = first_format([&](const format& f)
            { return f.signature != nullptr && f.signature(file); });
    if (found == nullptr)
        found = first_format([&](const format& f)
            { return is_one_of(extension_of(file), f.extensions); });
    if (found == nullptr || found->has(in_cells | has_rows))
        straighten_borders(file);
    if (found != nullptr)
        return found;
    if (!options.columns.empty() || signed_as_table(file))
        return &any_table;
    return first_format([&](const format& f)
        { return f.read == read_pace && signed_as_pace(file); });
}

void check_options_apply(
    const text_file& file, const read_options& options, const format& f)
{
    const auto demand = [&](bool given, unsigned needed, const char* flag)
    {
        if (!given || f.has(needed))
            return;
        std::string names;
        for (const format& other : formats)
            if (other.has(needed))
                names.append(names.empty() ? "" : ", ").append(other.name);
        file.fail(0,
            std::string(flag) + " applies to the formats " + names
                + ", and this is " + f.name);
    };
    demand(!options.columns.empty(), has_columns, "--columns");
    demand(options.signs, has_signs, "the arcs have no sign: --signed");
    demand(!options.sign_column.empty(), has_columns | has_labels,
        "--sign-column");
    demand(options.labels, has_labels, "--labels");
    demand(!options.attributes.empty(), has_attributes, "a rule on a column");
    demand(options.needs_rows, has_rows, "--output rows");
    demand(
        options.unranked != unranked_policy::unstated, tallied, "--unranked");
    if (options.undirected && f.has(tallied))
        file.fail(0, "--undirected does not apply to ballots");
    if (options.weights != weights_of::nothing
        && !f.has(
            options.weights == weights_of::arcs ? arc_weights : vertex_weights))
        fail_without_weights(file, options);
}

bool are_the_same(const graph& a, const graph& b)
{
    const auto sorted_arcs = [&](const graph& g)
    {
        std::vector<vertex> in_a(g.names.size());
        for (vertex v = 0; v < in_a.size(); ++v)
            in_a[v] = a.names.find(g.names[v]);
        std::vector<std::pair<vertex, vertex>> arcs;
        for (std::size_t arc = 0; arc < g.heads.size(); ++arc)
            arcs.emplace_back(in_a[g.tails[arc]], in_a[g.heads[arc]]);
        std::sort(arcs.begin(), arcs.end());
        return arcs;
    };
    return a.names.size() == b.names.size() && a.weights == b.weights
        && a.undirected == b.undirected && sorted_arcs(a) == sorted_arcs(b);
}

// Where the options do not apply to a grammar, it reads without them, so that
// its message can be about the text.
graph read_offered(
    const format& f, const text_file& file, const read_options& asked)
{
    read_options options;
    if (succeeds([&] { check_options_apply(file, asked, f); }))
        options = asked;
    options.is_offered = true;
    file.said = {};
    graph g = f.read(file, options);
    check_options_apply(file, asked, f);
    if (&f != &any_table && f.read != read_pace)
        file.remark(0, std::string("read as ") + f.title);
    return g;
}

// Greater is nearer: the line of the fault, or two more if it has a mark of the
// format. Of equals, a table is the likeliest.
std::size_t nearness(
    const text_file& file, const format& f, const misfit& error)
{
    if (f.has(never_nearest) && error.progress() < misfit::whole_file)
        return 0;
    line_reader lines(file);
    while (*f.marks != '\0' && lines.number < error.progress() && lines.next())
        ;
    const bool is_marked = lines.number == error.progress()
        && any_of(list_items(f.marks, " "),
            [&](std::string_view mark)
            { return contains(lines.text, std::string(mark) + ' '); });
    return 2 * (error.progress() + (is_marked ? 2 : 0))
        + (&f == &any_table ? 1 : 0);
}

// Sets `chosen` to the format that has given it.
graph only_reading(
    const text_file& file, const read_options& options, const format*& chosen)
{
    const bool is_in_cells = is_one_of(extension_of(file), ".csv .tsv");
    graph g;
    notes said;
    bool differ = false;
    std::string ways, complaint;
    std::size_t best = 0;
    for (const format& f : formats)
        try
        {
            if (!f.has(is_in_cells ? in_cells : offered))
                continue;
            graph other = read_offered(f, file, options);
            differ = differ || (chosen != nullptr && !are_the_same(g, other));
            ways += (ways.empty() ? "--format " : ", or --format ")
                + (f.name + std::string(" for ") + f.title);
            chosen = &f;
            g = std::move(other);
            said = file.said;
        }
        catch (const misfit& error)
        {
            if (const auto near = nearness(file, f, error); near > best)
            {
                best = near;
                complaint = error.what();
                if (error.progress() < misfit::whole_file)
                    complaint += " (the file fits none of the formats that "
                                 "--format takes; the nearest is "
                        + (f.title + std::string(")"));
            }
        }
    if (chosen == nullptr)
        throw failure(complaint);
    if (differ)
        file.ask(0, "the file has more than one reading; pass " + ways);
    file.said = said;
    return g;
}

// Nothing but a comment or a column may have said that the graph is undirected.
void settle_direction(const text_file& file, const read_options& options,
    const format& f, graph& g)
{
    if (options.format.empty() && !f.has(states_direction))
        if (const std::string_view comment = undirected_comment(file);
            !comment.empty())
            g.undirected = "a comment says " + cited(comment) + " (--format "
                + f.name + " reads it as directed)";
    if (g.is_undirected() && !f.has(states_direction) && !options.undirected
        && is_symmetric(g))
        file.ask(0,
            "every edge is listed in both directions, though " + g.undirected
                + "; pass --undirected if each such pair is one edge");
    if (g.is_undirected())
        file.remark(0, "read as undirected: " + g.undirected);
    else if (options.undirected)
        g.undirected = "--undirected is given";
}

} // namespace

graph read_graph(text_file& file, const read_options& options)
{
    refuse_foreign_bytes(file);
    const bool is_dot = options.format.empty() ? signed_as_dot(file)
                                               : options.format == "dot";
    decode(file,
        !options.encoding.empty() ? options.encoding
            : is_dot              ? dot_charset(file)
                                  : xml_encoding(file));
    if (after_white_space(file.text).empty())
        file.fail(0, "the input is empty");

    const format* f = declared_format(file, options);
    if (f != nullptr)
        check_options_apply(file, options, *f);
    graph g = f != nullptr ? f->read(file, options)
                           : only_reading(file, options, f);
    if ((options.rows && g.details.table) || !options.attributes.empty())
    {
        g.origins.resize(g.heads.size());
        std::iota(g.origins.begin(), g.origins.end(), 0);
    }
    settle_direction(file, options, *f, g);
    return g;
}

std::vector<std::string> format_names()
{
    std::vector<std::string> names;
    for (const format& f : formats)
        names.emplace_back(f.name);
    return names;
}

std::string format_summary()
{
    std::string text;
    for (const format& f : formats)
    {
        std::string line = std::string("  ") + f.name;
        line.resize(12, ' ');
        line += f.title;
        if (*f.extensions != '\0')
            line.resize(44, ' ');
        text.append(line).append(f.extensions).append("\n");
    }
    return text;
}

} // namespace dfvs_cli
