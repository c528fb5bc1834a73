// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/arrow_parts.hpp"

#include "base/scanning.hpp"

namespace dfvs_cli
{
namespace
{

arrow leading_arrow(std::string_view text)
{
    if (!text.empty() && !is_ascii(text[0]))
    {
        const std::string_view sign = text.substr(0, 3);
        const bool both = is_one_of(sign, "↔ ⟷ ⇄ ⇔");
        const bool forwards = both || is_one_of(sign, "→ ⟶ ⇒ ⟹ ➔ ➜ ➝ ➞ ⇢ ↦");
        const bool backwards = both || is_one_of(sign, "← ⟵ ⇐");
        if (forwards || backwards)
            return {sign.size(), forwards, backwards};
        // Editors turn hyphens into dashes.
        const bool dash
            = is_one_of(sign, "– — ─") && starts_with(text.substr(3), ">");
        return {dash ? sign.size() + 1 : 0, true, false};
    }
    const std::size_t shaft = starts_with(text, "<") ? 1 : 0;
    const std::size_t tip
        = std::min(text.find_first_not_of("-=", shaft), text.size());
    if (tip == shaft)
        return {};
    const std::size_t end
        = std::min(text.find_first_not_of('>', tip), text.size());
    return end == tip && !starts_with(text, "<-")
        ? arrow()
        : arrow{end, end > tip, shaft > 0};
}

} // namespace

std::vector<arrow_part> arrow_parts(std::string_view text)
{
    std::vector<arrow_part> parts;
    int depth = 0;
    bool quoted = false;
    std::size_t start = 0;
    // In "main -> Ptr::operator->", only the word that is an arrow is one.
    const bool are_words = contains(text, " -> ");
    for (std::size_t at = 0; at < text.size(); ++at)
    {
        quoted = quoted != (text[at] == '"');
        depth = quoted ? depth : depth_after(text[at], depth);
        const bool in_shaft = at > start
            && has_any_of(text.substr(at - 1, 1), "-=")
            && has_any_of(text.substr(at, 1), "-=");
        if (const arrow found = quoted || depth > 0 || in_shaft
                    || (are_words && at > 0 && !is_blank(text[at - 1]))
                ? arrow()
                : leading_arrow(text.substr(at));
            found.length > 0)
        {
            parts.emplace_back(trimmed(text.substr(start, at - start)), found);
            start = at + found.length;
            at = start - 1;
        }
    }
    parts.emplace_back(trimmed(text.substr(start)), arrow());
    return parts;
}

bool has_arrow(std::string_view text) { return arrow_parts(text).size() > 1; }

} // namespace dfvs_cli
