// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/typed_lines.hpp"

namespace dfvs_cli
{
namespace
{

// Whether a vertex stands in the name, after or before one of these marks. Only
// the words nearest to each end are tried, so that the work stays linear.
bool wraps_vertex(std::string_view name, const name_table& names)
{
    constexpr int most_words = 12;
    std::size_t before = name.size(), after = 0;
    for (int words = 0; words < most_words; ++words)
    {
        before = before > 0 ? name.find_last_of(" :=", before - 1) : name.npos;
        after = name.find_first_of(" ([", after + 1);
        if ((before != name.npos && names.has(name.substr(before + 1)))
            || (after != name.npos && names.has(name.substr(0, after))))
            return true;
        before = before == name.npos ? 0 : before;
        after = std::min(after, name.size());
    }
    return false;
}

} // namespace

bool typed_lines::next_statement()
{
    m_is_below_mark = m_is_below_mark || m_is_marked;
    while (next_content(""))
    {
        if (is_comment(text) || starts_with(text, "// ")
            || (has_comment_mark(text) && !m_has_mark(text)))
            continue;
        std::string_view after = text;
        const std::string_view word = take_word(after);
        m_is_numbered = (ends_with(word, ")") || ends_with(word, "."))
            && whole_number(word.substr(0, word.size() - 1));
        std::string_view next = after = trimmed(after);
        // In "+ -> a" the first word is a name.
        if ((m_is_numbered || is_one_of(word, "- * + • >")) && !after.empty()
            && !is_punctuation(take_word(next)))
            text = after;
        else
            m_is_numbered = false;
        m_is_marked = m_has_mark(text);
        return true;
    }
    return false;
}

bool typed_lines::take_title()
{
    if (m_is_marked || (m_is_below_mark && !ends_with(text, ":")))
        return false;
    if (!m_is_below_mark && m_titles.size() == max_titles)
        file.fail(m_titles[0].first, "too many lines would be titles");
    m_titles.emplace_back(number, text);
    return true;
}

void typed_lines::check_titles(const name_table& names) const
{
    if (!m_is_below_mark)
        file.fail(1, "no line has an arrow or a >");
    for (const auto& [line, title] : m_titles)
        check_title(file, line, title, names);
}

std::string_view unquoted_names::add(std::size_t line, std::string_view text)
{
    const std::string_view name = unquoted(text);
    if (name.size() < text.size() || !has_any_of(name, " :=([)]'\"`|<>"))
        return name;
    if (const vertex v = m_names.add(name); v < m_mentions.size())
        m_mentions[v].second = true;
    else
        m_mentions.emplace_back(line, false);
    return name;
}

void unquoted_names::check(
    const text_file& file, const graph& g, const char* format) const
{
    const std::vector<unsigned char> roles = roles_in(g);
    const auto is_on_both_sides = [&](vertex v)
    {
        const vertex found = g.names.find(m_names.text_of(v));
        return found == no_vertex
            || (roles[found] == as_both && m_mentions[v].second);
    };
    bool names_hold_blanks = false;
    for (vertex v = 0; v < m_names.size(); ++v)
        names_hold_blanks = names_hold_blanks
            || (contains(m_names.text_of(v), " ")
                && g.names.has(m_names.text_of(v)) && is_on_both_sides(v));
    for (vertex v = 0; v < m_names.size(); ++v)
        if (const std::string_view name = m_names.text_of(v);
            !is_on_both_sides(v)
            && ((contains(name, " ") && !names_hold_blanks) || is_fragment(name)
                || ends_with(name, "'") || wraps_vertex(name, g.names)))
            file.fail(m_mentions[v].first,
                cited(name)
                    + " seems to be more than a name; delete the rest, or if "
                      "it "
                      "is one, put it in double quotes or pass --format "
                    + format);
}

void check_is_no_log(const text_file& file, const graph& g, const char* format)
{
    const std::vector<unsigned char> roles = roles_in(g);
    const bool recur = names_recur(g);
    for (vertex v = 0; v < roles.size(); ++v)
        if (const std::string_view name = g.names.text_of(v); is_fragment(name)
                ? roles[v] != as_both
                : roles[v] == as_head
                    && (is_one_of(lower_case(name),
                            "are at by for from has in is not of on the to was "
                            "with")
                        || (!recur
                            && (!has_any_of(name, "./") || ends_with(name, ".")
                                || is_number(name)))))
            file.fail(std::max<std::size_t>(file.line_of(name), 1),
                cited(name)
                    + " may be a word of a message; if it is a name, pass "
                      "--format "
                    + format);
}

} // namespace dfvs_cli
