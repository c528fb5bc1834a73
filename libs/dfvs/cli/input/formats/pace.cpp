// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The format of PACE 2022, which is METIS's with directed arcs: a header
// "vertices arcs [code [weights]]", then a row of heads for each vertex.

#include "input/formats/directions.hpp"
#include "input/formats/readers.hpp"

namespace dfvs_cli
{
namespace
{

struct pace_header
{
    std::uint64_t vertices = 0;
    std::uint64_t arcs = 0;

    // The code's three digits say whether a row starts with a size, whether
    // the vertex's weights come next, and whether a weight follows each head.
    bool has_size = false;
    std::uint64_t vertex_weights = 0;
    bool has_arc_weights = false;
};

std::optional<pace_header> parse_header(std::string_view line)
{
    const auto take_optional = [&]
    { return trimmed(line).empty() ? 0 : whole_number(take_word(line)); };
    const auto vertices = whole_number(take_word(line));
    const auto arcs = whole_number(take_word(line));
    const auto code = take_optional();
    const auto weights = take_optional();
    if (!vertices || !arcs || !code || !weights || !trimmed(line).empty()
        || !is_one_of(std::to_string(*code), "0 1 10 11 100 101 110 111"))
        return std::nullopt;
    const bool is_weighted = *code % 100 >= 10;
    if (*weights > 0 && !is_weighted)
        return std::nullopt;
    return pace_header{*vertices, *arcs, *code >= 100,
        is_weighted ? std::max<std::uint64_t>(*weights, 1) : 0, *code % 2 == 1};
}

vertex take_vertex(line_reader& lines, const graph_builder& out)
{
    // Nearly every word is a few digits and a space.
    std::string_view& text = lines.text;
    std::size_t length = 0;
    vertex number = 0;
    for (const std::size_t most = std::min<std::size_t>(text.size(), 9);
         length < most && is_digit(text[length]); ++length)
        number = 10 * number + static_cast<vertex>(text[length] - '0');
    if (number - 1 < out.g.names.size()
        && (length == text.size() || text[length] == ' '))
    {
        text.remove_prefix(std::min(length + 1, text.size()));
        return number - 1;
    }
    const std::string_view word = take_word(text);
    return word.empty() ? no_vertex : out.numbered_vertex(lines.number, word);
}

void read_row(line_reader& lines, const pace_header& header, vertex tail,
    graph_builder& out)
{
    const auto take_weight = [&]
    {
        const std::string_view word = take_word(lines.text);
        if (!is_number(word))
            lines.fail("expected a weight, not " + cited(word));
        return word;
    };
    if (header.has_size)
        take_weight();
    for (std::uint64_t count = 0; count < header.vertex_weights; ++count)
        out.weigh(lines.number, tail, take_weight());
    for (vertex head; (head = take_vertex(lines, out)) != no_vertex;)
        if (header.has_arc_weights)
            out.add_arc(lines.number, tail, head, take_weight());
        else
            out.g.add_arc(tail, head);
}

} // namespace

bool signed_as_pace(const text_file& file)
{
    std::string_view rest = file.text;
    const std::string_view first = take_content_line(rest, "%");
    const auto header = parse_header(first);
    if (!header)
        return false;
    const std::size_t width = count_words(first);
    if (count_words(take_content_line(rest, "%#")) != width)
        return width == 3 && ends_with(first, " 0");
    // Rows as wide as the header could be a list of arcs. But only a short one
    // would by chance be as long as its first row says, with no higher number.
    const std::uint64_t n = header->vertices, most_rows_by_chance = 3;
    const std::uint64_t words = header->arcs * (header->has_arc_weights ? 2 : 1)
        + header->vertex_weights * n;
    return n > most_rows_by_chance && words == width * n
        && succeeds([&] { read_pace(file, {}); });
}

graph read_pace(const text_file& file, const read_options& options)
{
    line_reader lines(file);
    if (!lines.next_content("%"))
        file.fail(1, "there is no PACE header");
    const std::size_t header_line = lines.number;
    const auto header = parse_header(lines.text);
    if (!header
        || (options.is_offered
            && (header->vertices == 0
                || header->arcs + header->vertex_weights == 0)))
        lines.fail("expected a PACE header such as 'VERTICES ARCS 0', not "
            + cited(lines.text));
    check_graph_size(file, header_line, header->vertices, header->arcs);
    graph_builder out(file, options);
    if (out.weighs_arcs() && !header->has_arc_weights)
        fail_without_weights(file, options);
    out.g.names = name_table(static_cast<vertex>(header->vertices));
    // The header is not trusted with memory: an arc takes two bytes.
    for (std::vector<vertex>* ends : {&out.g.tails, &out.g.heads})
        ends->reserve(
            std::min<std::uint64_t>(header->arcs, lines.rest.size() / 2 + 1));

    vertex rows = 0;
    while (lines.next())
    {
        if (starts_with(trimmed(lines.text), "%"))
            continue;
        if (rows < header->vertices)
            read_row(lines, *header, rows++, out);
        else if (!trimmed(lines.text).empty())
            lines.fail("more rows than the header's " + std::to_string(rows)
                + " vertices");
    }
    // Editors drop empty rows at the end, so only the arcs show a loss.
    const bool counts_edges = header->arcs > 0
        && out.g.heads.size() == 2 * header->arcs && is_symmetric(out.g);
    if (!counts_edges)
        out.check_arc_count(lines.number, header->arcs);
    if (header->vertex_weights > 0 && rows < header->vertices)
        lines.fail("the file ends before the weight of vertex "
            + std::to_string(rows + 1));
    graph g = out.finish();
    if (counts_edges)
    {
        g.undirected
            = "its header counts two opposite arcs as one, as METIS's does";
        join_opposite_arcs(options, g);
    }
    return g;
}

} // namespace dfvs_cli
