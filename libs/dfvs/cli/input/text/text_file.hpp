// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The one place where bytes become text.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_TEXT_FILE_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_TEXT_FILE_HPP

#include "base/errors.hpp"
#include "base/scanning.hpp"

#include <functional>

namespace dfvs_cli
{

constexpr std::size_t max_file_bytes = std::size_t{1} << 31U;
constexpr std::size_t max_line_bytes = std::size_t{1} << 28U;
constexpr std::size_t max_vertices = 100'000'000;
constexpr std::size_t max_arcs = 900'000'000;
constexpr std::size_t max_nesting = 1000;

// Titles may take this many lines at the top of a file.
constexpr std::size_t max_titles = 30;

// What the user is told about a file.
struct notes
{
    std::vector<std::string> warnings;
    std::vector<std::string> remarks; // on how it was read
};

// The text is not what one grammar takes, though another may take it.
class misfit : public failure
{
public:
    misfit(const std::string& message, std::size_t line)
        : failure(message)
        , m_line(line)
    {
    }

    // How far the grammar came. At a fault of the whole file, it took each
    // line.
    std::size_t progress() const { return m_line == 0 ? whole_file : m_line; }
    static constexpr std::size_t whole_file = max_file_bytes + 1;

private:
    std::size_t m_line;
};

struct text_file
{
    text_file(std::string file_name, std::string bytes)
        : name(std::move(file_name))
        , text(std::move(bytes))
    {
    }

    std::string name; // for messages
    std::string text;

    mutable notes said;

    // What a number in a message counts.
    mutable const char* unit = "line";

    // Line 0 stands for the whole file.
    std::string located(std::size_t line, const std::string& message) const
    {
        return name
            + (line == 0 ? "" : ": " + (unit + (" " + std::to_string(line))))
            + ": " + message;
    }
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const
    {
        throw misfit(located(line, cause), line);
    }

    // The file has two readings, which no other grammar can settle.
    [[noreturn]] void ask(std::size_t line, const std::string& question) const
    {
        throw failure(located(line, question));
    }

    // The first line that holds the name, not as a part of a word; or 0.
    std::size_t line_of(std::string_view name) const;

    void warn(std::size_t line, const std::string& message) const
    {
        said.warnings.push_back(located(line, message));
    }
    void remark(std::size_t line, const std::string& message) const
    {
        said.remarks.push_back(located(line, message));
    }
};

// Walks through the lines of a file, and blames a fault on the current one.
struct line_reader
{
    explicit line_reader(const text_file& source)
        : file(source)
        , rest(source.text)
    {
    }

    bool next()
    {
        if (rest.empty())
            return false;
        ++number;
        text = take_line(rest);
        return true;
    }

    // Skips the lines that are empty or start with one of `marks`, and trims.
    bool next_content(std::string_view marks)
    {
        while (next())
            if (text = trimmed(text);
                !text.empty() && marks.find(text[0]) == marks.npos)
                return true;
        return false;
    }

    [[noreturn]] void fail(const std::string& cause) const
    {
        file.fail(number, cause);
    }

    const text_file& file;
    std::string_view rest;
    std::string_view text; // what is left of the current line
    std::size_t number = 0;
};

[[noreturn]] inline void fail_too_deep(const text_file& file, std::size_t line)
{
    file.fail(line,
        "the nesting is deeper than the limit of " + std::to_string(max_nesting)
            + " levels");
}

// Such as ".csv" for "Graph.CSV.gz". For a name without a dot, all of it.
std::string extension_of(const text_file& file);

// Loads a file, or standard input for "-", and unpacks it if it is gzipped.
// Then calls read(file), and tells the user how it was read.
void with_file(const std::string& path, bool quiet,
    const std::function<void(text_file&)>& read);

// Makes UTF-8 of the bytes, with \n at the end of each line. They are in the
// encoding that their byte-order mark names, or else in `encoding`, or else in
// UTF-8.
void decode(text_file& file, const std::string& encoding);

// The same for a file that the command may have written, and so in UTF-8.
void decode_list(text_file& file, const std::string& encoding);

bool is_utf8(std::string_view text);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_TEXT_FILE_HPP
