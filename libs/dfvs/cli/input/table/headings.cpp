// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/table/headings.hpp"

#include "input/text/numbers.hpp"

namespace dfvs_cli
{
namespace
{

// Any of the first headings pairs with any of the second.
struct heading_pair
{
    std::string_view tails;
    std::string_view heads;

    // The words give no direction, so the arcs leave the left column.
    bool runs_rightwards = false;
};

// clang-format off
constexpr heading_pair known_pairs[] = {
    {"source", "target destination dest"},
    {"src", "dst dest tgt target"},
    {"from", "to"},
    {"tail", "head"},
    {"origin", "destination"},
    {"winner", "loser"},
    {"better", "worse"},
    {"before", "after"},
    {"predecessor", "successor"},
    {"upstream", "downstream"},
    {"producer", "consumer"},
    {"caller", "callee"},
    {"importer", "imported importee"},
    {"citing", "cited"},
    {"referencing", "referenced"},
    {"waiter waiting blocked", "holder holding blocker blocking"},
    {"regulator tf", "target"},
    {"node1", "node2"},
    {"vertex1", "vertex2"},
    {"child employee id name node", "parent manager reportsto", true},
    {"dependent id job module name package service table task",
        "dependencies dependency dependson deps imports needs prerequisite "
        "prerequisites requires", true}};
// clang-format on

// "From Node ID" is "from", and "Cost (EUR)" is "cost".
std::string heading_of(std::string_view cell)
{
    std::string key;
    for (char c : lower_case(cell.substr(0, cell.find_first_of("([", 1))))
        if (!has_any_of(" \t_-.:#", {&c, 1}))
            key += c;
    for (std::string_view suffix :
        {"pid", "id", "name", "node", "vertex", "table", "module", "gene"})
        if (key.size() > suffix.size() && ends_with(key, suffix))
            key.resize(key.size() - suffix.size());
    return key;
}

std::vector<std::string> headings_of(const row& r)
{
    std::vector<std::string> headings(r.size());
    std::transform(
        r.cells.begin(), r.cells.end(), headings.begin(), heading_of);
    return headings;
}

// Two are enough to show that a heading is ambiguous.
std::vector<std::size_t> columns_headed(
    const std::vector<std::string>& headings, std::string_view words)
{
    std::vector<std::size_t> columns;
    for (std::size_t at = 0; at < headings.size() && columns.size() < 2; ++at)
        if (is_one_of(headings[at], words))
            columns.push_back(at);
    return columns;
}

bool has_any_word(std::string_view cell, std::string_view words)
{
    const std::string heading = heading_of(cell);
    while (!words.empty())
        if (contains(heading, take_word(words)))
            return true;
    return false;
}

} // namespace

std::vector<table_columns> arc_headers(const row& r)
{
    const std::vector<std::string> headings = headings_of(r);
    std::vector<table_columns> readings;
    for (const heading_pair& pair : known_pairs)
    {
        // Beside "source" and "target", a "parent" is an attribute.
        if (pair.runs_rightwards && !readings.empty())
            break;
        for (std::size_t tail : columns_headed(headings, pair.tails))
            for (std::size_t head : columns_headed(headings, pair.heads))
                readings.push_back(pair.runs_rightwards && head < tail
                        ? table_columns{head, tail}
                        : table_columns{tail, head});
    }
    return readings;
}

std::vector<table_columns> vertex_headers(const row& r)
{
    const std::vector<std::string> headings = headings_of(r);
    std::vector<table_columns> readings;
    for (const char* word : {"name", "vertex", "node", "id", "label"})
        for (std::size_t column : columns_headed(headings, word))
            readings.push_back({column, no_column});
    // Whatever stands beside the weights is the names.
    if (readings.empty() && r.size() == 2 && weight_column_in(r) != no_column)
        readings.push_back({1 - weight_column_in(r), no_column});
    return readings;
}

std::optional<table_columns> named_columns(
    const text_file& file, const read_options& options, const row* header)
{
    if (options.columns.empty())
    {
        const auto readings = header != nullptr ? arc_headers(*header)
                                                : std::vector<table_columns>();
        if (readings.size() > 1)
            file.ask(header->line,
                "several columns could hold the ends of the arcs; name two "
                "with --columns TAIL,HEAD");
        return readings.empty() ? std::nullopt : std::optional(readings[0]);
    }
    std::vector<std::size_t> found;
    for (const std::string& name : options.columns)
    {
        const std::size_t column = header != nullptr
            ? column_named(*header, name)
            : whole_number(name).value_or(0) - 1;
        if (column == no_column)
            return std::nullopt;
        if (std::count(found.begin(), found.end(), column) > 0)
            throw failure("--columns names " + cited(name) + " twice");
        found.push_back(column);
    }
    return table_columns{
        found[0], found[1], found.size() > 2 ? found[2] : no_column};
}

std::size_t column_named(const row& header, const std::string& name)
{
    for (std::size_t at = 0; at < header.size(); ++at)
        if (lower_case(trimmed(header[at])) == lower_case(name))
            return at;
    return no_column;
}

std::size_t weight_column_in(const row& header)
{
    const std::vector<std::string> headings = headings_of(header);
    std::vector<std::size_t> found = columns_headed(headings, "weight");
    if (found.empty())
        found = columns_headed(headings, "cost");
    return found.size() == 1 ? found[0] : no_column;
}

std::vector<std::string> sign_headings(const read_options& options)
{
    if (!options.sign_column.empty())
        return {options.sign_column};
    return {"sign", "effect", "regulation", "interaction", "relation"};
}

std::size_t sign_column_in(const row& header, const read_options& options)
{
    for (const std::string& name : sign_headings(options))
        if (const std::size_t column = column_named(header, name);
            column != no_column)
            return column;
    return no_column;
}

bool is_index_heading(std::string_view cell)
{
    return is_missing(cell) || cell == "index"
        || starts_with(cell, "Unnamed: ");
}

bool is_key_heading(std::string_view cell)
{
    return is_index_heading(cell) || is_one_of(heading_of(cell), "id key");
}

bool is_parent_heading(std::string_view cell)
{
    return has_any_word(
        cell, "manager parent predecessor prerequisite reportsto");
}

bool is_list_heading(std::string_view cell)
{
    return has_any_word(cell, "depend deps imports needs requi");
}

bool denies_arcs(const row& header, std::size_t tail)
{
    constexpr std::string_view of_no_vertex
        = "amount cost count date edge id key line n no number round row step "
          "time timestamp value weight year";
    const auto is_of_match = [](std::string_view cell)
    { return has_any_word(cell, "away goal home points result score won"); };
    return header.size() > tail + 2
        && (is_one_of(heading_of(header[tail]), of_no_vertex)
            || is_one_of(heading_of(header[tail + 1]), of_no_vertex)
            || count_of(header.cells, is_of_match) > 1
            || any_of(header.cells,
                [](std::string_view cell) {
                    return is_one_of(
                        heading_of(cell), "outcome result won winner");
                }));
}

void refuse_totals(const text_file& file, const row& r)
{
    if (is_one_of(lower_case(r[0]), "total totals")
        && any_of(r.cells, is_number))
        file.fail(r.line, "this seems to be a row of totals; delete it");
}

} // namespace dfvs_cli
