// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "base/names.hpp"

#include "base/scanning.hpp"

#include <algorithm>

namespace dfvs_cli
{
namespace
{

// Set in the key of a name that is too long to be its own.
constexpr std::uint64_t is_long = std::uint64_t{1} << 63U;

std::uint64_t key_of(std::string_view name, std::uint64_t start = 0)
{
    if (name.size() >= sizeof(std::uint64_t))
        return is_long | std::uint64_t{name.size()} << 32U | start;
    std::uint64_t key = name.size();
    for (char c : name)
        key = key << 8U | static_cast<unsigned char>(c);
    return key;
}

std::uint32_t start_in(std::uint64_t key)
{
    return static_cast<std::uint32_t>(key);
}

std::uint32_t hash_of(std::string_view name)
{
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

void prefetch([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

// The bytes of the control character that the text starts with, or 0.
std::size_t control_length(std::string_view text)
{
    const auto byte
        = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    if (byte(0) < ' ' || byte(0) == 0x7F)
        return 1;
    return byte(0) == 0xC2 && text.size() > 1 && (byte(1) & 0xE0U) == 0x80 ? 2
                                                                           : 0;
}

// As a shell would take it: $'two\nlines'.
std::string escaped(std::string_view name)
{
    std::string text;
    for (char c : name)
    {
        if (c == '\n')
            text += "\\n";
        else if (c == '\t')
            text += "\\t";
        else if (c == '\\' || c == '\'')
            text += {'\\', c};
        else
            text += c;
    }
    return "$'" + printable(text) + "'";
}

bool needs_quotes(std::string_view name)
{
    for (std::string_view mark :
        {"\"", "$'", "{", "```", "sep=", "\xEF\xBB\xBF"})
        if (starts_with(name, mark))
            return true;
    return trimmed(name).size() != name.size() || is_comment(name);
}

} // namespace

std::string name_table::operator[](vertex v) const
{
    return is_numbered() ? std::to_string(v + 1) : std::string(text_of(v));
}

vertex name_table::add(std::string_view name)
{
    return add(name, hash_of(name));
}

void name_table::add(
    const std::vector<std::string_view>& names, std::vector<vertex>& ids)
{
    // The ids hold the hashes at first.
    ids.resize(names.size());
    std::transform(names.begin(), names.end(), ids.begin(), hash_of);
    if (!m_slots.empty())
    {
        const std::size_t mask = m_slots.size() - 1;
        for (std::uint32_t hash : ids)
            prefetch(&m_slots[hash & mask]);
        for (std::uint32_t hash : ids)
            if (const std::uint64_t key = m_slots[hash & mask].key;
                key >= is_long)
                prefetch(m_text.data() + start_in(key));
    }
    for (std::size_t at = 0; at < names.size(); ++at)
        ids[at] = add(names[at], ids[at]);
}

vertex name_table::add(std::string_view name, std::uint32_t hash)
{
    if (2 * std::size_t{m_size} >= m_slots.size())
        grow();
    slot& found = m_slots[place_of(name, hash)];
    if (found.id == no_vertex)
    {
        found = {hash, m_size++, key_of(name, m_starts.back())};
        m_text += name;
        m_starts.push_back(static_cast<std::uint32_t>(m_text.size()));
    }
    return found.id;
}

vertex name_table::find(std::string_view name) const
{
    if (!m_slots.empty())
        return m_slots[place_of(name, hash_of(name))].id;
    const auto number = whole_number(name);
    return number && name[0] != '0' && *number <= m_size
        ? static_cast<vertex>(*number - 1)
        : no_vertex;
}

std::vector<vertex> name_table::sort()
{
    // Most comparisons end at a key: a number's length, then the first bytes.
    std::vector<std::pair<std::uint64_t, vertex>> keys(m_size);
    for (vertex v = 0; v < m_size; ++v)
    {
        const std::string_view name = text_of(v);
        std::uint64_t key = whole_number(name)
            ? std::min<std::size_t>(name.size(), 0xFE)
            : 0xFF;
        for (std::size_t at = 0; at + 1 < sizeof key; ++at)
            key = key << 8U
                | (at < name.size() ? static_cast<unsigned char>(name[at])
                                    : 0U);
        keys[v] = {key, v};
    }
    std::sort(keys.begin(), keys.end(),
        [&](const auto& a, const auto& b)
        {
            return a.first != b.first ? a.first < b.first
                                      : text_of(a.second) < text_of(b.second);
        });

    std::vector<vertex> order;
    std::vector<vertex> place(m_size);
    std::string text;
    std::vector<std::uint32_t> starts{0};
    for (const auto& key : keys)
    {
        place[key.second] = static_cast<vertex>(order.size());
        order.push_back(key.second);
        text += text_of(key.second);
        starts.push_back(static_cast<std::uint32_t>(text.size()));
    }
    for (slot& entry : m_slots)
        if (entry.id != no_vertex)
        {
            entry.id = place[entry.id];
            if (entry.key >= is_long)
                entry.key = entry.key - start_in(entry.key) + starts[entry.id];
        }
    m_text.swap(text);
    m_starts.swap(starts);
    return order;
}

std::size_t name_table::place_of(
    std::string_view name, std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    for (std::size_t place = hash & mask;; place = (place + 1) & mask)
    {
        const slot& at = m_slots[place];
        if (at.id == no_vertex
            || (at.hash == hash
                && (at.key < is_long ? at.key == key_of(name)
                                     : at.key == key_of(name, start_in(at.key))
                            && m_text.compare(
                                   start_in(at.key), name.size(), name)
                                == 0)))
            return place;
    }
}

void name_table::grow()
{
    std::vector<slot> slots(std::max<std::size_t>(16, 2 * m_slots.size()));
    const std::size_t mask = slots.size() - 1;
    for (const slot& old : m_slots)
    {
        if (old.id == no_vertex)
            continue;
        std::size_t place = old.hash & mask;
        while (slots[place].id != no_vertex)
            place = (place + 1) & mask;
        slots[place] = old;
    }
    m_slots.swap(slots);
}

name_table labelled(
    const name_table& names, const std::vector<std::string>& labels)
{
    const auto label_of = [&](vertex v)
    { return v < labels.size() && !labels[v].empty() ? labels[v] : names[v]; };
    name_table distinct;
    std::vector<vertex> uses(names.size());
    for (vertex v = 0; v < names.size(); ++v)
        ++uses[distinct.add(label_of(v))];

    name_table result;
    for (vertex v = 0; v < names.size(); ++v)
    {
        std::string name = label_of(v);
        if (uses[distinct.find(name)] > 1)
            name.append(" (").append(names[v]).append(")");
        while (result.add(name) != v)
            name += '\'';
    }
    return result;
}

bool has_control_character(std::string_view text)
{
    for (; !text.empty(); text.remove_prefix(1))
        if (control_length(text) > 0)
            return true;
    return false;
}

std::string printable(std::string_view text)
{
    const std::string_view digits = "0123456789abcdef";
    std::string result;
    while (!text.empty())
    {
        const std::size_t valid = character_length(text);
        const std::size_t length = std::max<std::size_t>(valid, 1);
        const auto last = static_cast<unsigned char>(text[length - 1]);
        if (valid > 0
            && (control_length(text) == 0 || last == '\t' || last == '\n'))
            result += text.substr(0, length);
        else
            result.append(length == 1 ? "\\x" : "\\u00")
                .append({digits[last / 16], digits[last % 16]});
        text.remove_prefix(length);
    }
    return result;
}

std::string spelled(std::string_view name)
{
    if (name.empty() || has_control_character(name))
        return escaped(name);
    return needs_quotes(name) ? in_double_quotes(name) : std::string(name);
}

std::string in_double_quotes(std::string_view text)
{
    std::string result = "\"";
    for (char c : text)
        result.append(c == '"' ? 2 : 1, c);
    return result + '"';
}

std::string cited(std::string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 200);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80)
        --length;
    const std::string_view part = text.substr(0, length);
    return (has_control_character(part) ? escaped(part)
                                        : "'" + std::string(part) + "'")
        + (length < text.size() ? "..." : "");
}

} // namespace dfvs_cli
