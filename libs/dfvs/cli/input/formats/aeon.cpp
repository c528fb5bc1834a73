// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// AEON's models. A line such as "a -| b" is a regulation, and "$b: !a" is an
// update function, which may use only the regulators that are declared.

#include "input/formats/readers.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

struct regulation
{
    std::string_view regulator;
    std::string_view arrow;
    std::string_view target;
};

bool is_variable(std::string_view name)
{
    return !name.empty() && !has_any_of(name, " \t,;:$#<>|?!&\"")
        && !is_punctuation(name) && !ends_with(name, "-");
}

std::optional<regulation> regulation_in(std::string_view line)
{
    const std::size_t mark = line.find_first_of(">|?");
    if (mark == line.npos || mark == 0 || line[mark - 1] != '-')
        return std::nullopt;
    // A further ? says that the regulation need not have any effect.
    const std::size_t end = mark + (line.substr(mark + 1, 1) == "?" ? 2 : 1);
    const regulation found{trimmed(line.substr(0, mark - 1)),
        line.substr(mark - 1, 2), trimmed(line.substr(end))};
    return is_variable(found.regulator) && is_variable(found.target)
        ? std::optional(found)
        : std::nullopt;
}

// The variable of an update function. Empty for any other line.
std::string_view updated_in(std::string_view line)
{
    const std::size_t colon = line.find(':');
    if (!starts_with(line, "$") || colon == line.npos)
        return {};
    const std::string_view name = trimmed(line.substr(1, colon - 1));
    return is_variable(name) ? name : std::string_view();
}

// A variable that acts without a regulation would hide an arc.
void check_functions(const text_file& file, const graph& g)
{
    std::set<std::pair<vertex, vertex>> arcs;
    for (std::size_t arc = 0; arc < g.heads.size(); ++arc)
        arcs.emplace(g.tails[arc], g.heads[arc]);
    for (line_reader lines(file); lines.next_content("#");)
    {
        const std::string_view target = updated_in(lines.text);
        std::string words(
            target.empty() ? "" : lines.text.substr(lines.text.find(':') + 1));
        std::replace_if(
            words.begin(), words.end(),
            [](char c) {
                return has_any_of("!&|^<=>(),", {&c, 1});
            },
            ' ');
        for (std::string_view rest = words; !trimmed(rest).empty();)
            if (const std::string_view name = take_word(rest); g.names.has(name)
                && arcs.count({g.names.find(name), g.names.find(target)}) == 0)
                lines.fail("the function of " + cited(target) + " uses "
                    + cited(name) + ", which is not declared to regulate it");
    }
}

} // namespace

graph read_aeon(const text_file& file, const read_options& options)
{
    graph_builder out(file, options);
    // With nothing but "->" the lines are plain arrows, unless signs are
    // wanted.
    if (options.is_offered && !options.signs && !contains(file.text, "-|")
        && !contains(file.text, "?") && !contains(file.text, "$"))
        file.fail(1, "no line is a regulation such as 'a -| b'");
    for (line_reader lines(file); lines.next_content("#");)
        if (const auto found = regulation_in(lines.text))
        {
            out.add_arc(lines.number, found->regulator, found->target);
            out.add_sign(
                lines.number, found->arrow, found->regulator, found->target);
        }
        else if (const std::string_view name = updated_in(lines.text);
                 !name.empty())
            out.g.names.add(name);
        else
            lines.fail("expected a regulation such as 'a -| b', or a function "
                       "such as '$b: !a', not "
                + cited(lines.text));
    if (out.g.heads.empty())
        file.fail(1, "no line is a regulation such as 'a -| b'");
    check_functions(file, out.g);
    return out.finish();
}

} // namespace dfvs_cli
