// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/graph/foreign.hpp"

namespace dfvs_cli
{
namespace
{

// A format shows itself in this many bytes.
constexpr std::size_t telling_bytes = 4096;

// The recognisers get the opening of the text in lower case.
bool is_gml(std::string_view text)
{
    std::string_view line = take_content_line(text, "#");
    while (starts_with(line, "creator") || starts_with(line, "version"))
        line = take_content_line(text, "#");
    if (!starts_with(line, "graph"))
        return false;
    line = trimmed(line.substr(5));
    return starts_with(line.empty() ? after_white_space(text) : line, "[");
}

bool is_pajek(std::string_view text)
{
    std::string_view line = first_content_line(text, "%");
    return is_one_of(take_word(line), "*vertices *network *arcs *edges");
}

bool is_gexf(std::string_view text)
{
    return starts_with(after_white_space(text), "<") && contains(text, "<gexf");
}

bool is_mermaid(std::string_view text)
{
    if (contains(text, "```mermaid"))
        return true;
    if (starts_with(after_white_space(text), "---\n"))
        text.remove_prefix(std::min(text.find("\n---\n", 3), text.size()));
    std::string_view line = first_content_line(text, "%-");
    const std::string_view kind = take_word(line);
    const std::string_view word = take_word(line);
    if (is_one_of(kind, "graph flowchart flowchart-elk"))
        return word.empty() ? contains(text, "-->")
                            : !starts_with(trimmed(line), "{")
                && is_one_of(word.substr(0, word.find(';')), "td tb bt lr rl");
    return word.empty()
        && is_one_of(kind,
            "classdiagram erdiagram sequencediagram statediagram "
            "statediagram-v2");
}

bool is_plantuml(std::string_view text)
{
    return starts_with(first_content_line(text, "'"), "@startuml");
}

bool is_expanded_psql(std::string_view text)
{
    return starts_with(after_white_space(text), "-[ record 1 ]");
}

bool is_fenced(std::string_view text)
{
    return starts_with(after_white_space(text), "```");
}

[[noreturn]] void refuse(
    const text_file& file, const std::string& title, const std::string& remedy)
{
    file.fail(0, "this is " + title + ", which dfvs does not read; " + remedy);
}

} // namespace

void refuse_foreign_bytes(const text_file& file)
{
    const char* const save = "save the sheet as CSV";
    const char* const unpack = "unpack it, or use gzip";
    const char* const kinds[][3]
        = {{"PK\x03\x04", "an Excel workbook or another ZIP file", save},
            {"\xD0\xCF\x11\xE0", "an Excel workbook", save},
            {"PAR1\x15", "a Parquet file", "export it as CSV"},
            {"\x93NUMPY", "a NumPy array", "write it with numpy.savetxt"},
            {"\x28\xB5\x2F\xFD", "Zstandard data", unpack},
            {"\xFD\x37zXZ", "XZ data", unpack}};
    for (const auto& [start, title, remedy] : kinds)
        if (starts_with(file.text, start))
            refuse(file, title, remedy);
}

void refuse_foreign_text(const text_file& file)
{
    const auto by_networkx = [](const std::string& name)
    {
        return "convert it with NetworkX: nx.write_graphml(nx.read_" + name
            + "(FILE), 'graph.graphml')";
    };
    const std::string keep_arrows
        = "keep only its lines of the form a --> b, without labels and shapes";
    const struct
    {
        bool (*recognises)(std::string_view);
        const char* title;
        std::string remedy;
    } kinds[] = {{is_gml, "GML", "convert it to DOT with Graphviz's gml2gv"},
        {is_pajek, "a Pajek network", by_networkx("pajek")},
        {is_gexf, "GEXF", by_networkx("gexf")},
        {is_mermaid, "a Mermaid diagram", keep_arrows},
        {is_plantuml, "a PlantUML diagram", keep_arrows},
        {is_expanded_psql, "psql's expanded display", "run psql with --csv"},
        {is_fenced, "a Markdown code fence", "delete the two lines with ```"}};
    // In LGL, what looks like a comment names the tail of the rows below.
    if (extension_of(file) == ".lgl" && starts_with(file.text, "#"))
        refuse(file, "LGL", "write it with igraph's write_ncol");
    const std::string opening
        = lower_case(std::string_view(file.text).substr(0, telling_bytes));
    for (const auto& kind : kinds)
        if (kind.recognises(opening))
            refuse(file, kind.title, kind.remedy);
}

} // namespace dfvs_cli
