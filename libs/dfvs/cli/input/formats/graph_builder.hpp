// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What every reader does with the arcs and weights that it finds.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_GRAPH_BUILDER_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_GRAPH_BUILDER_HPP

#include "base/graph.hpp"
#include "base/settings.hpp"
#include "input/table/headings.hpp"
#include "input/text/numbers.hpp"

namespace dfvs_cli
{

void check_graph_size(const text_file& file, std::size_t line,
    std::uint64_t vertices, std::uint64_t arcs);

[[noreturn]] void fail_without_weights(
    const text_file& file, const read_options& options);

// For each vertex, whether it is a tail, a head or both.
enum role : unsigned char
{
    as_tail = 1,
    as_head = 2,
    as_both = 3
};
std::vector<unsigned char> roles_in(const graph& g);

// Whether some name is both a tail and a head. Lines of words seldom are such.
bool names_recur(const graph& g);

// A weight is looked at only if the options ask for its kind. A `line` of 0
// stands for the whole file.
struct graph_builder
{
    graph_builder(const text_file& source, const read_options& wanted,
        char decimal_mark = '.', bool doubts_points = false)
        : file(source)
        , options(wanted)
        , weights(source, decimal_mark, doubts_points)
    {
        g.is_signed = options.signs;
    }

    bool weighs_arcs() const { return options.weights == weights_of::arcs; }
    bool weighs_vertices() const
    {
        return options.weights == weights_of::vertices;
    }

    void add_arc(std::size_t line, vertex tail, vertex head,
        std::string_view weight = {});
    void add_arc(std::size_t line, std::string_view tail, std::string_view head,
        std::string_view weight = {});

    // Vertices may be weighed in any order, but each of them once.
    void weigh(std::size_t line, vertex v, std::string_view weight);

    // Of a graph whose names are the numbers from 1.
    vertex numbered_vertex(std::size_t line, std::string_view word) const;

    // Before each arc that states its kind: why it is undirected, or nothing.
    void set_kind(std::size_t line, std::string_view undirected);

    // Once for each arc. `value_of` gives an optional text for a name among
    // the options' attributes.
    template <class Function>
    void add_attributes(Function value_of)
    {
        g.details.attributes.resize(options.attributes.size());
        for (std::size_t at = 0; at < options.attributes.size(); ++at)
        {
            const auto value = value_of(options.attributes[at]);
            arc_details::attribute& attribute = g.details.attributes[at];
            attribute.found = attribute.found || value.has_value();
            attribute.values.emplace_back(value ? trimmed(*value) : "");
        }
    }

    // Once for each arc, before or after it is added.
    void add_sign(std::size_t line, std::string_view text,
        std::string_view tail, std::string_view head);

    // The same by the first of sign_headings() under which `value_of` has a
    // text.
    template <class Function>
    void find_sign(std::size_t line, std::string_view tail,
        std::string_view head, Function value_of)
    {
        if (!options.signs)
            return;
        std::string text;
        for (const std::string& name : sign_headings(options))
            if (text.empty())
                text = value_of(name).value_or("");
        add_sign(line, text, tail, head);
    }

    // For the last arc, in a format that has attributes.
    template <class Function>
    void describe_arc(std::size_t line, Function value_of)
    {
        add_attributes(value_of);
        if (options.signs)
            find_sign(line, g.names[g.tails.back()], g.names[g.heads.back()],
                value_of);
    }

    // Names the vertices by their labels, or keeps these, as the options ask.
    void label(std::vector<std::string> labels);
    bool wants_labels() const { return options.labels || options.keeps_labels; }

    void check_arc_count(std::size_t line, std::uint64_t promised) const;
    graph finish();

    const text_file& file;
    const read_options& options;
    graph g;
    weight_column weights;
    std::vector<vertex> weighed;
    std::optional<bool> is_directed;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_GRAPH_BUILDER_HPP
