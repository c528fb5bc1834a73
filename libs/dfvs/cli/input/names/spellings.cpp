// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/names/spellings.hpp"

#include "input/table/rows.hpp"
#include "input/text/numbers.hpp"

#include <cmath>
#include <cstdlib>
#include <memory>

#ifdef DFVS_HAS_UTF8PROC
#include <utf8proc.h>
#endif

namespace dfvs_cli
{
namespace
{

// Folding also takes out what cannot be seen, and narrows full-width letters.
std::string composed(std::string_view name, [[maybe_unused]] bool folds)
{
#ifdef DFVS_HAS_UTF8PROC
    if (all_of(name, is_ascii))
        return std::string(name);
    const auto narrowed = [](utf8proc_int32_t c, void*)
    { return c > 0xFF00 && c < 0xFF5F ? c - 0xFF00 + ' ' : c; };
    utf8proc_uint8_t* bytes = nullptr;
    const utf8proc_ssize_t length = utf8proc_map_custom(
        reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
        static_cast<utf8proc_ssize_t>(name.size()), &bytes,
        static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_STABLE
            | (folds ? UTF8PROC_CASEFOLD | UTF8PROC_IGNORE : 0)),
        folds ? +narrowed : nullptr, nullptr);
    const std::unique_ptr<void, void (*)(void*)> guard(bytes, std::free);
    if (length >= 0)
        return {reinterpret_cast<const char*>(bytes),
            static_cast<std::size_t>(length)};
#endif
    return std::string(name);
}

} // namespace

std::string exact_form(std::string_view name)
{
    return composed(trimmed(name).empty() ? name : trimmed(name), false);
}

// pandas writes 13.0 in a column that has an empty cell, and R writes 1e+05.
std::optional<std::string> whole_form(std::string_view name)
{
    const std::size_t end = std::min(
        name.find_first_not_of("0123456789", starts_with(name, "-") ? 1 : 0),
        name.size());
    if (end == 0 || !is_digit(name[end - 1]))
        return std::nullopt;
    if (end == name.size()
        || (name[end] == '.' && ends_with(name, "0")
            && name.find_first_not_of('0', end + 1) == name.npos))
        return std::string(name.substr(0, end));
    // Without the sign of the exponent it is as likely to be a hash.
    const double value
        = contains(name, "e+") || contains(name, "E+") ? number_in(name) : 0.5;
    if (!(std::abs(value) < 1e15) || std::floor(value) != value)
        return std::nullopt;
    return std::to_string(static_cast<std::int64_t>(value));
}

std::string tidy_form(std::string_view name)
{
    std::string text = exact_form(name);
    std::replace(text.begin(), text.end(), '\\', '/');
    text.erase(std::unique(text.begin(), text.end(),
                   [](char a, char b) { return a == ' ' && b == ' '; }),
        text.end());
    std::string_view rest = unquoted(text);
    while (starts_with(rest, "./"))
        rest.remove_prefix(2);
    rest = rest.substr(0, rest.find_last_not_of(".,;:!?/") + 1);
    // "lib@v1.2.0", as Go and npm write it.
    if (const std::size_t at = rest.rfind('@'); at != rest.npos && at > 0
        && is_digit(rest.data()[at + (rest.data()[at + 1] == 'v' ? 2 : 1)]))
        rest = rest.substr(0, at);
    return rest.empty() ? text : std::string(rest);
}

std::string loose_form(std::string_view name)
{
    return lower_case(composed(tidy_form(name), true));
}

bool is_placeholder(std::string_view name)
{
    return name.size() < 5
        && (is_null(name) || name.empty()
            || is_one_of(
                lower_case(name), "- – — ? n/a #n/a na nan none null"));
}

name_finder::name_finder(const name_table& names)
    : m_names(names)
{
    for (vertex v = 0; v < names.size() && !names.is_numbered(); ++v)
        m_are_whole = m_are_whole && whole_form(names.text_of(v));
    for (vertex v = 0; v < names.size() && !names.is_numbered(); ++v)
    {
        const std::string_view name = names.text_of(v);
        if (const std::string form
            = m_are_whole ? whole_form(name).value_or("") : exact_form(name);
            form != name && m_forms.insert(form))
            m_vertices.push_back(v);
    }
}

vertex name_finder::operator()(std::string_view name) const
{
    if (const vertex v = m_names.find(name); v != no_vertex)
        return v;
    const std::string exact = exact_form(name);
    const std::string form
        = m_are_whole ? whole_form(exact).value_or(exact) : exact;
    const vertex other = m_forms.find(form);
    return other != no_vertex ? m_vertices[other] : m_names.find(form);
}

} // namespace dfvs_cli
