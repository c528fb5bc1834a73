// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The names of the vertices, and how a name is spelled in lists and messages.

#ifndef BOOST_GRAPH_DFVS_CLI_BASE_NAMES_HPP
#define BOOST_GRAPH_DFVS_CLI_BASE_NAMES_HPP

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace dfvs_cli
{

using vertex = std::uint32_t;
constexpr vertex no_vertex = ~vertex{0};

// Numbers names in the order in which they first come.
class name_table
{
public:
    name_table() = default;

    // The names 1 to `count`, which take no memory and cannot be added to.
    explicit name_table(vertex count)
        : m_size(count)
    {
    }

    vertex size() const { return m_size; }
    bool is_numbered() const { return m_slots.empty(); }
    std::string operator[](vertex v) const;

    // The same without a copy, for names that are not numbered.
    std::string_view text_of(vertex v) const
    {
        return {m_text.data() + m_starts[v], m_starts[v + 1] - m_starts[v]};
    }

    vertex add(std::string_view name);
    vertex find(std::string_view name) const;
    bool has(std::string_view name) const { return find(name) != no_vertex; }

    // Returns whether the name is new.
    bool insert(std::string_view name)
    {
        const vertex next = m_size;
        return add(name) == next;
    }

    // Numbers the names anew: whole numbers by their value, and then the others
    // by their bytes. Returns the old number of each.
    std::vector<vertex> sort();

    // Adds a few dozen names, waiting for memory once rather than for each.
    void add(
        const std::vector<std::string_view>& names, std::vector<vertex>& ids);

private:
    // Open addressing: std::unordered_map would dominate the reading time.
    struct slot
    {
        std::uint32_t hash = 0;
        vertex id = no_vertex;

        // A short name itself, which saves a cache miss. Of a long one, its
        // start and its length.
        std::uint64_t key = 0;
    };

    vertex add(std::string_view name, std::uint32_t hash);
    std::size_t place_of(std::string_view name, std::uint32_t hash) const;
    void grow();

    vertex m_size = 0;
    std::string m_text;
    std::vector<std::uint32_t> m_starts{0};
    std::vector<slot> m_slots;
};

// The same vertices under their labels. One without a label keeps its name, and
// a shared label gets the name after it.
name_table labelled(
    const name_table& names, const std::vector<std::string>& labels);

bool has_control_character(std::string_view text);

// The text with an escape for each byte that is not UTF-8, and for each control
// character other than a tab or a line end.
std::string printable(std::string_view text);

// The name on one line, in a form that row_reader reads back as one cell
// between tabs. Most names are their own spelling.
std::string spelled(std::string_view name);

// As CSV quotes it.
std::string in_double_quotes(std::string_view text);

// For messages: the text in quotes, shortened if it is long.
std::string cited(std::string_view text);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_BASE_NAMES_HPP
