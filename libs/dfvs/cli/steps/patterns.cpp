// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/patterns.hpp"

#include "base/scanning.hpp"
#include "input/names/spellings.hpp"

#include <clocale>

#include <fnmatch.h>

namespace dfvs_cli
{
namespace
{

// While it lives, ? and [] take a character of UTF-8 rather than a byte, if
// the system has such a locale.
class utf8_locale
{
public:
    utf8_locale()
        : m_own(::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr))
        , m_before(::uselocale(m_own))
    {
    }
    utf8_locale(const utf8_locale&) = delete;
    utf8_locale& operator=(const utf8_locale&) = delete;
    ~utf8_locale()
    {
        ::uselocale(m_before);
        if (m_own != nullptr)
            ::freelocale(m_own);
    }

private:
    locale_t m_own;
    locale_t m_before;
};

// As in .gitignore, "**/" also stands for no folder at all.
std::vector<std::string> alternatives_of(std::string_view glob)
{
    // Their number doubles with each. Any further one needs a folder.
    constexpr std::size_t most = 256;
    std::vector<std::string> globs{std::string(glob)};
    for (std::size_t at = glob.size(); at-- > 0 && globs.size() < most;)
        if (starts_with(glob.substr(at), "**/")
            && (at == 0 || glob[at - 1] == '/'))
            for (std::size_t count = globs.size(); count-- > 0;)
                globs.push_back(std::string(globs[count]).erase(at, 3));
    return globs;
}

using name_form = std::string(std::string_view);

// A vertex matches under any of the spellings that the file has for it.
std::vector<bool> vertices_matching(
    const graph& g, const std::string& written, name_form* form_of)
{
    const utf8_locale characters;
    const std::string glob = form_of(written);
    const std::vector<std::string> globs = alternatives_of(glob);
    const auto fits = [&](const std::string& spelling)
    {
        std::string name = form_of(spelling);
        std::replace(name.begin(), name.end(), '\0', '\1');
        const char* const relative
            = name.c_str() + (starts_with(name, "./") ? 2 : 0);
        // A backslash separates folders on Windows, so it escapes nothing.
        return name == glob
            || any_of(globs,
                [&](const std::string& one)
                {
                    return ::fnmatch(one.c_str(),
                               starts_with(one, "./") ? name.c_str() : relative,
                               FNM_NOESCAPE)
                        == 0;
                });
    };
    std::vector<bool> matches(g.names.size());
    for (vertex v = 0; v < matches.size(); ++v)
        matches[v] = fits(g.names[v]);
    for (const auto& [spelling, name] : g.mended)
        if (g.names.has(name) && fits(spelling))
            matches[g.names.find(name)] = true;
    return matches;
}

std::vector<bool> arcs_between(const graph& g, const std::vector<bool>& tails,
    const std::vector<bool>& heads)
{
    std::vector<bool> matches(g.heads.size());
    for (element arc = 0; arc < matches.size(); ++arc)
        matches[arc] = (tails[g.tails[arc]] && heads[g.heads[arc]])
            || (g.is_undirected() && tails[g.heads[arc]]
                && heads[g.tails[arc]]);
    return matches;
}

std::vector<bool> arcs_at(const graph& g, const std::vector<bool>& vertices)
{
    std::vector<bool> matches(g.heads.size());
    for (element arc = 0; arc < matches.size(); ++arc)
        matches[arc] = vertices[g.tails[arc]] || vertices[g.heads[arc]];
    return matches;
}

// Flags of arcs if the pattern has a head, and otherwise of vertices.
std::vector<bool> matches_of(
    const name_pattern& pattern, const graph& g, name_form* form_of)
{
    std::vector<bool> tails = vertices_matching(g, pattern.tail, form_of);
    if (!pattern.head)
        return tails;
    return arcs_between(g, tails, vertices_matching(g, *pattern.head, form_of));
}

// Only a pattern that matches nothing is searched for slips: *Test* is not
// meant to take "latest" as well.
mismatch mismatch_of_idle(const name_pattern& pattern, const graph& g)
{
    const std::string finding
        = (pattern.drops ? "--drop-matching " : "--keep-matching ")
        + cited(pattern.tail + (pattern.head ? "->" + *pattern.head : ""))
        + " matches nothing";
    const std::vector<bool> loose = matches_of(pattern, g, loose_form);
    const auto first = static_cast<element>(
        std::find(loose.begin(), loose.end(), true) - loose.begin());
    if (first < loose.size())
        return {finding + ", but the graph has "
                + cited(pattern.head ? g.names[g.tails[first]] + "->"
                            + g.names[g.heads[first]]
                                     : g.names[first]),
            true};
    if (g.names.size() == 0)
        return {finding, false};
    return {finding + "; a glob must match a whole name, such as "
            + cited(g.names[0]),
        !pattern.drops};
}

} // namespace

std::vector<mismatch> apply_patterns(
    problem& p, const std::vector<name_pattern>& patterns)
{
    const graph& g = p.g;
    std::vector<mismatch> mismatches;
    std::vector<bool> dropped_arcs, dropped_vertices;
    for (const name_pattern& pattern : patterns)
    {
        const std::vector<bool> matches = matches_of(pattern, g, exact_form);
        if (std::count(matches.begin(), matches.end(), true) == 0)
            mismatches.push_back(mismatch_of_idle(pattern, g));
        else if (pattern.drops)
            add_flags(pattern.head ? dropped_arcs : dropped_vertices, matches);
        else
            add_flags(p.kept,
                p.removes_arcs && !pattern.head ? arcs_at(g, matches)
                                                : matches);
    }
    if (!dropped_arcs.empty())
        drop_arcs(p, dropped_arcs);
    if (!dropped_vertices.empty())
        drop_vertices(p, dropped_vertices);
    return mismatches;
}

} // namespace dfvs_cli
