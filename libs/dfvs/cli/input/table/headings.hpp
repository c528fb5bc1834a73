// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the words in a header mean.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_HEADINGS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_HEADINGS_HPP

#include "base/settings.hpp"
#include "input/table/rows.hpp"

namespace dfvs_cli
{

constexpr std::size_t no_column = ~std::size_t{0};

// A vertex's name is in column `tail`, and it has no `head`.
struct table_columns
{
    std::size_t tail = 0;
    std::size_t head = 1;
    std::size_t weight = no_column;
};

// Every way to read the row as the header of a table of arcs, or of vertices.
std::vector<table_columns> arc_headers(const row& r);
std::vector<table_columns> vertex_headers(const row& r);

// The columns of --columns, or without it of arc_headers(), if the row has
// them. With no row, those that --columns gives by their numbers.
std::optional<table_columns> named_columns(
    const text_file& file, const read_options& options, const row* header);

// The column under that heading, in any letter case, or no_column.
std::size_t column_named(const row& header, const std::string& name);

// The only column under a heading such as "Cost (EUR)", or no_column.
std::size_t weight_column_in(const row& header);

// The columns or attributes that may hold the signs, the likeliest first.
std::vector<std::string> sign_headings(const read_options& options);

// The column under the first of those that the header has, or no_column.
std::size_t sign_column_in(const row& header, const read_options& options);

// Over pandas' and R's numbers of the rows.
bool is_index_heading(std::string_view cell);

// Those too, or "id", or the "key" that tells parallel arcs apart.
bool is_key_heading(std::string_view cell);

// Over a column that is empty for the root of a hierarchy.
bool is_parent_heading(std::string_view cell);

// Over a column whose cells may each list several heads.
bool is_list_heading(std::string_view cell);

// Whether the headings say that the two columns from `tail` on are not the
// ends of arcs, or that scores decide which way those run.
bool denies_arcs(const row& header, std::size_t tail);

// Throws if the row starts with a word such as "Total", and has a number.
void refuse_totals(const text_file& file, const row& r);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TABLE_HEADINGS_HPP
