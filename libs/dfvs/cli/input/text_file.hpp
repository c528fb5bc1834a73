// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The one place where bytes become text.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_FILE_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_FILE_HPP

#include "errors.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace dfvs_cli
{

constexpr std::size_t max_file_bytes = std::size_t{1} << 31U;
constexpr std::size_t max_line_bytes = std::size_t{1} << 28U;
constexpr std::size_t max_vertices = 100'000'000;
constexpr std::size_t max_arcs = 900'000'000;
constexpr std::size_t max_nesting = 1000;

struct text_file
{
    std::string name; // for messages
    std::string text;

    // What was assumed in reading it, for the user to check.
    mutable std::vector<std::string> notes;

    // Line 0 stands for the whole file.
    std::string located(std::size_t line, const std::string& message) const
    {
        return name + (line == 0 ? "" : ": line " + std::to_string(line)) + ": "
            + message;
    }
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const
    {
        throw failure(located(line, cause));
    }
    void note(std::size_t line, const std::string& remark) const
    {
        notes.push_back(located(line, remark));
    }
};

[[noreturn]] inline void fail_too_deep(const text_file& file, std::size_t line)
{
    file.fail(line,
        "the nesting is deeper than the limit of " + std::to_string(max_nesting)
            + " levels");
}

// The bytes of a file, or of standard input for "-", unpacked if gzipped.
text_file load_file(const std::string& path);

// Decodes UTF-16 and UTF-32, drops a byte-order mark and a Markdown fence, and
// ends every line with \n alone. That is enough for formats without names.
void normalise(text_file& file);

// Makes a normalised text UTF-8. `encoding` is tried if it is not already.
void decode(text_file& file, const std::string& encoding);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_FILE_HPP
