// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Names are compared exactly, so a slip such as "Core" for "core" opens a cycle
// without any error. This finds the likely slips.

#include "input/readers.hpp"

#include <cstdlib>
#include <memory>

#ifdef DFVS_HAS_UTF8PROC
#include <algorithm>

#include <utf8proc.h>
#endif

namespace dfvs_cli
{
namespace
{

// The same for names that differ only in letter case, a final period, or the
// form in which accents and spaces are stored.
std::string folded(std::string name)
{
    if (name.size() > 1 && name.back() == '.')
        name.pop_back();
#ifdef DFVS_HAS_UTF8PROC
    if (std::any_of(
            name.begin(), name.end(), [](char c) { return (c & 0x80) != 0; }))
    {
        const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> normal(
            utf8proc_NFKC_Casefold(
                reinterpret_cast<const utf8proc_uint8_t*>(name.c_str())),
            std::free);
        if (normal)
            return reinterpret_cast<const char*>(normal.get());
    }
#endif
    return lower_case(name);
}

} // namespace

void note_lookalikes(const text_file& file, const graph& g)
{
    // A slip leaves a vertex that is only a tail or only a head.
    enum : unsigned char
    {
        as_tail = 1,
        as_head = 2,
        as_both = 3
    };
    std::vector<unsigned char> uses(g.names.size());
    for (vertex v : g.tails)
        uses[v] |= as_tail;
    for (vertex v : g.heads)
        uses[v] |= as_head;

    name_table suspects;
    std::vector<vertex> owners;
    for (vertex v = 0; v < g.names.size(); ++v)
        if (uses[v] != as_both
            && suspects.add(folded(g.names[v])) == owners.size())
            owners.push_back(v);
    for (vertex v = 0; v < g.names.size() && !owners.empty(); ++v)
    {
        const vertex found = suspects.find(folded(g.names[v]));
        if (found == no_vertex || owners[found] == v
            || (uses[v] | uses[owners[found]]) != as_both)
            continue;
        file.note(0,
            cited(g.names[owners[found]]) + " and " + cited(g.names[v])
                + " look alike but are typed differently, so they are two "
                  "vertices");
        return;
    }
}

} // namespace dfvs_cli
