// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The forms under which two spellings are compared.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SPELLINGS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SPELLINGS_HPP

#include "base/names.hpp"

#include <optional>

namespace dfvs_cli
{

// Trimmed, and in Unicode's NFC. Names with the same form are one.
std::string exact_form(std::string_view name);

// "2" for 2, 2.0 and 2e+00; nothing for what is no whole number. Digits alone
// stay as they are, so "007" is not "7".
std::optional<std::string> whole_form(std::string_view name);

// Also without quotes, a leading ./, a version, final punctuation or doubled
// blanks, and with one kind of slash.
std::string tidy_form(std::string_view name);

// Also in one letter case. Names with the same form differ by a slip.
std::string loose_form(std::string_view name);

// Such as "-" or "N/A".
bool is_placeholder(std::string_view name);

// Finds the vertices that another file names, however either spells them.
class name_finder
{
public:
    explicit name_finder(const name_table& names);

    vertex operator()(std::string_view name) const;

private:
    const name_table& m_names;

    // The forms that differ from their names, and the vertex of each.
    name_table m_forms;
    std::vector<vertex> m_vertices;
    bool m_are_whole = true;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_NAMES_SPELLINGS_HPP
