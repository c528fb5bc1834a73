// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What jdeps prints by default. Lines about archives start at the margin, and
// the others are "   TAIL -> HEAD ARCHIVE", with each name padded to 50
// columns.

#include "input/formats/readers.hpp"

namespace dfvs_cli
{
namespace
{

bool is_row(std::string_view line)
{
    constexpr std::size_t padded_width = 53;
    const std::size_t at = line.find(" -> ");
    return starts_with(line, "   ") && at != line.npos && at >= padded_width
        && count_words(line.substr(0, at)) == 1 && line.rfind(" -> ") == at
        && line.size() > at + padded_width && count_words(line.substr(at)) > 2;
}

} // namespace

bool signed_as_jdeps(const text_file& file)
{
    for (line_reader lines(file); lines.number < max_titles && lines.next();)
        if (starts_with(lines.text, "   ") && contains(lines.text, "->"))
            return is_row(lines.text);
    return false;
}

graph read_jdeps(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    for (line_reader lines(file); lines.next();)
    {
        if (!starts_with(lines.text, " ") || !contains(lines.text, "->"))
            continue;
        if (!is_row(lines.text))
            lines.fail("expected a name, an arrow, a name and its archive");
        const std::string_view tail = take_word(lines.text);
        take_word(lines.text);
        out.add_arc(lines.number, tail, take_word(lines.text));
    }
    if (out.g.heads.empty())
        file.fail(0,
            "there are no lines about packages or classes; for those about "
            "archives pass --format arrows");
    return out.finish();
}

} // namespace dfvs_cli
