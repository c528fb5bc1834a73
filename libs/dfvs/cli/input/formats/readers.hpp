// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Each graph format's grammar, and its signature if it has one.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_READERS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_READERS_HPP

#include "input/formats/graph_builder.hpp"

namespace dfvs_cli
{

// A signature is something at the top of a file that no other format has.
using signature_test = bool(const text_file& file);

// Throws a misfit at the first line that is not in the format.
using graph_reader = graph(const text_file& file, const read_options& options);

signature_test signed_as_dot, signed_as_xml, signed_as_json, signed_as_dimacs,
    signed_as_market, signed_as_bnet, signed_as_preflib, signed_as_pace,
    signed_as_jdeps, signed_as_adjlist, signed_as_table;

graph_reader read_dot, read_graphml, read_json, read_dimacs, read_market,
    read_bnet, read_aeon, read_preflib, read_pace, read_jdeps, read_arrows,
    read_cycles, read_ballots, read_make, read_dependencies, read_sif,
    read_adjlist, read_matrix, read_tsort, read_table;

// The encoding that the bytes declare, if they are in that format and do.
std::string dot_charset(const text_file& file);
std::string xml_encoding(const text_file& file);

// For a declared format with a choice of separators: the one under which the
// file would be taken anyway comes before the first that splits it.
template <class Function>
graph strictly_first(const read_options& options, Function read)
{
    if (!options.is_offered)
        try
        {
            read_options strict = options;
            strict.is_offered = true;
            return read(strict);
        }
        catch (const misfit&)
        {
        }
    return read(options);
}

// Throws if a line that was skipped as a title names two vertices, and so may
// be an arc that was mistyped.
inline void check_title(const text_file& file, std::size_t line,
    std::string_view title, const name_table& names)
{
    if (count_of(list_items(title, " \t,;|"),
            [&](std::string_view word) { return names.has(word); })
        > 1)
        file.fail(line,
            cited(title)
                + " is no arc, though it names vertices; if it is a title, "
                  "start it with #");
}

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_READERS_HPP
