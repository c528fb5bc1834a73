// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Tells the format of a graph from its file name and its text.

#include "input/readers.hpp"
#include "input/scanning.hpp"
#include "input/table_sample.hpp"

#include <algorithm>

namespace dfvs_cli
{
namespace
{

input_format format_by_name(const std::string& path)
{
    std::string name = lower_case(path);
    if (ends_with(name, ".gz"))
        name.resize(name.size() - 3);
    const std::pair<const char*, input_format> extensions[]
        = {{".gr", input_format::pace}, {".pace", input_format::pace},
            {".metis", input_format::pace}, {".dimacs", input_format::dimacs},
            {".sif", input_format::sif}, {".csv", input_format::csv},
            {".tsv", input_format::csv}, {".edges", input_format::edges},
            {".edgelist", input_format::edges}, {".dot", input_format::dot},
            {".gv", input_format::dot}, {".graphml", input_format::graphml}};
    for (const auto& [extension, format] : extensions)
        if (ends_with(name, extension))
            return format;
    return input_format::detect;
}

std::string_view after_white_space(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

// Removes lines up to the first that is neither empty nor starts with `mark`.
std::string_view take_content_line(std::string_view& text, char mark)
{
    while (!text.empty())
        if (const std::string_view line = trimmed(take_line(text));
            !line.empty() && line[0] != mark)
            return line;
    return {};
}

bool looks_like_xml(std::string_view text)
{
    text = after_white_space(text);
    return starts_with(text, "<?xml") || starts_with(text, "<graphml")
        || starts_with(text, "<!");
}

bool looks_like_dot(std::string_view text)
{
    for (;;)
    {
        text = after_white_space(text);
        if (starts_with(text, "#") || starts_with(text, "//"))
            take_line(text);
        else if (const std::size_t end
                 = starts_with(text, "/*") ? text.find("*/") : text.npos;
                 end != text.npos)
            text.remove_prefix(end + 2);
        else
            break;
    }
    const std::string start = lower_case(text.substr(0, 1000));
    const std::string word = start.substr(0, start.find_first_of(" \t\n{\"/"));
    return (word == "digraph" || word == "graph" || word == "strict")
        && start.find('{') != start.npos;
}

bool looks_like_dimacs(std::string_view text)
{
    std::string_view line = take_content_line(text, 'c');
    return take_word(line) == "p" && !take_word(line).empty()
        && whole_number(take_word(line)) && whole_number(take_word(line));
}

bool looks_like_sif(const text_file& file)
{
    const table_sample sample
        = sample_table(file, {sif_separator(file.text), "", false});
    const auto is_interaction = [](const row& r)
    {
        for (const char* known : {"pp", "pd", "pr", "rc", "cr", "gl", "pm",
                 "mp", "->", "activates", "inhibits", "activation",
                 "inhibition", "regulates", "represses", "interacts", "binds"})
            if (lower_case(r[1]) == known)
                return true;
        return false;
    };
    // In an edge list, some name in the second column recurs in the first.
    name_table sources;
    for (const row& r : sample.rows)
        sources.add(r[0]);
    const auto arcs = std::count_if(sample.rows.begin(), sample.rows.end(),
        [](const row& r) { return r.size() > 1; });
    return 2
            * std::count_if(
                sample.rows.begin(), sample.rows.end(), is_interaction)
        > arcs
        && arc_headers(sample.rows[0]).empty()
        && std::none_of(sample.rows.begin(), sample.rows.end(),
            [&](const row& r) {
                return r.size() == 2
                    || (r.size() > 2 && sources.find(r[1]) != no_vertex);
            });
}

std::size_t count_words(std::string_view line)
{
    std::size_t count = 0;
    while (!take_word(line).empty())
        ++count;
    return count;
}

// A PACE header and the first arc of a list can both be "3 6" or "3 6 1".
std::optional<graph> try_pace(
    const text_file& file, const read_options& options)
{
    std::string_view rest = file.text;
    std::string_view header = take_content_line(rest, '%');
    const std::size_t width = count_words(header);
    if (!whole_number(take_word(header)) || !whole_number(take_word(header)))
        return std::nullopt;
    const auto code = whole_number(take_word(header));
    if (width > 2 && (!code || *code > 11 || *code % 10 > 1))
        return std::nullopt;

    bool list_shaped = !code || *code != 0;
    for (int rows = 0; list_shaped && rows < 1000; ++rows)
    {
        const std::string_view line = take_content_line(rest, '%');
        list_shaped = line.empty() || line[0] == '#'
            || count_words(line.substr(0, line.find('#'))) == width;
    }
    try
    {
        graph g = read_pace(file, list_shaped ? read_options() : options);
        if (!list_shaped)
            return g;
    }
    catch (const failure& error)
    {
        if (list_shaped)
            return std::nullopt;
        throw failure(error.what()
            + std::string(
                " (read as PACE; for a list of arcs pass --format edges)"));
    }
    file.fail(0,
        "this is valid both as PACE and as a list of arcs; pass --format pace "
        "or --format edges");
}

input_format detect_format(const text_file& file, const read_options& options)
{
    const input_format named = format_by_name(file.name);
    // DIMACS has .gr too.
    if (named != input_format::detect && named != input_format::pace)
        return named;
    if (looks_like_dimacs(file.text))
        return input_format::dimacs;
    if (named == input_format::pace)
        return named;
    if (!options.columns.empty())
        return input_format::edges;
    if (looks_like_xml(file.text))
        return input_format::graphml;
    if (looks_like_dot(file.text))
        return input_format::dot;
    if (looks_like_json(file.text) || starts_with(file.text, "%%MatrixMarket"))
        file.fail(0,
            "graphs in JSON or Matrix Market form are not read; dfvs --help "
            "lists the formats");
    return input_format::detect;
}

void check_options_apply(
    const text_file& file, const read_options& options, input_format format)
{
    const bool table = format == input_format::edges
        || format == input_format::csv || format == input_format::tsv;
    if (!options.columns.empty() && !table)
        file.fail(0,
            "--columns applies to tables; if this is one, pass --format edges");
    if (options.labels && format != input_format::dot
        && format != input_format::graphml)
        file.fail(0, "--labels applies to DOT and GraphML only");
}

} // namespace

graph read_graph(text_file& file, const read_options& options)
{
    normalise(file);
    if (after_white_space(file.text).empty())
        file.fail(0, "the input is empty");
    read_options chosen = options;
    if (chosen.format == input_format::detect)
        chosen.format = detect_format(file, options);
    check_options_apply(file, options, chosen.format);

    if (chosen.format == input_format::detect)
        if (auto g = try_pace(file, options))
            return std::move(*g);
    if (chosen.format == input_format::pace)
        return read_pace(file, chosen);
    if (chosen.format == input_format::dimacs)
        return read_dimacs(file, chosen);

    decode(file, options.encoding);
    if (chosen.format == input_format::dot)
        return read_dot(file, chosen);
    if (chosen.format == input_format::graphml)
        return read_graphml(file, chosen);
    if (chosen.format == input_format::detect && looks_like_sif(file))
        chosen.format = input_format::sif;
    graph g = chosen.format == input_format::tsort ? read_tsort(file, chosen)
        : chosen.format == input_format::sif       ? read_sif(file, chosen)
                                             : read_edge_table(file, chosen);
    note_lookalikes(file, g);
    return g;
}

} // namespace dfvs_cli
