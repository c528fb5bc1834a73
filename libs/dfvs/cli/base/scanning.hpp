// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lines, words and whole numbers, as every reader here understands them.

#ifndef BOOST_GRAPH_DFVS_CLI_BASE_SCANNING_HPP
#define BOOST_GRAPH_DFVS_CLI_BASE_SCANNING_HPP

#include <boost/algorithm/cxx11/all_of.hpp>
#include <boost/algorithm/cxx11/any_of.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace dfvs_cli
{

using boost::algorithm::all_of;
using boost::algorithm::any_of;

template <class Range, class Test>
std::size_t count_of(const Range& range, Test test)
{
    return std::count_if(range.begin(), range.end(), test);
}

constexpr std::string_view no_break_space = "\xC2\xA0";

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

// Any byte beyond ASCII passes for part of a letter.
inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || !is_ascii(c);
}

// The bytes of the UTF-8 character that the text starts with, or 0.
inline std::size_t character_length(std::string_view text)
{
    namespace utf = boost::locale::utf;
    auto at = text.begin();
    const utf::code_point code = utf::utf_traits<char>::decode(at, text.end());
    return code == utf::illegal || code == utf::incomplete
        ? 0
        : static_cast<std::size_t>(at - text.begin());
}

inline bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != text.npos;
}

inline bool has_any_of(std::string_view text, std::string_view characters)
{
    return text.find_first_of(characters) != text.npos;
}

inline bool starts_with(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

inline bool ends_with(std::string_view text, std::string_view end)
{
    return text.size() >= end.size()
        && text.substr(text.size() - end.size()) == end;
}

inline std::string lower_case(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

// The bytes of the space, tab or no-break space that the text starts with.
inline std::size_t blank_length(std::string_view text)
{
    if (text.empty())
        return 0;
    if (is_blank(text[0]))
        return 1;
    return text[0] == no_break_space[0] && starts_with(text, no_break_space)
        ? no_break_space.size()
        : 0;
}

inline std::string_view trimmed(std::string_view text)
{
    while (const std::size_t length = blank_length(text))
        text.remove_prefix(length);
    while (!text.empty()
        && (is_blank(text.back()) || ends_with(text, no_break_space)))
        text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
    return text;
}

// A spreadsheet's error value, such as #N/A, stands for a cell.
inline bool has_comment_mark(std::string_view line)
{
    static constexpr std::string_view errors[] = {"#N/A", "#REF!", "#DIV/0!",
        "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!"};
    return !line.empty() && (line[0] == '#' || line[0] == '%')
        && !any_of(
            errors, [&](auto error) { return starts_with(line, error); });
}

// "# note" is a comment for certain, whereas "#12" may be a name.
inline bool is_comment(std::string_view line)
{
    return has_comment_mark(line)
        && (line.size() == 1 || is_blank(line[1]) || line[1] == line[0]);
}

// Removes the first word from the text. Empty if there is none.
inline std::string_view take_word(std::string_view& text)
{
    while (const std::size_t length = blank_length(text))
        text.remove_prefix(length);
    std::size_t length = 0;
    while (length < text.size() && blank_length(text.substr(length)) == 0)
        ++length;
    const std::string_view word = text.substr(0, length);
    text.remove_prefix(length);
    return word;
}

// Removes the first line from the text, and returns it without its end.
inline std::string_view take_line(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(line.size() + (line.size() < text.size() ? 1 : 0));
    return line;
}

// The number of the line that holds the byte, from 1.
inline std::size_t line_at(std::string_view text, std::size_t offset)
{
    return 1
        + count_of(text.substr(0, offset), [](char c) { return c == '\n'; });
}

inline std::size_t count_words(std::string_view line)
{
    std::size_t count = 0;
    while (!take_word(line).empty())
        ++count;
    return count;
}

// Whether the word is among `words`, which spaces separate.
inline bool is_one_of(std::string_view word, std::string_view words)
{
    for (std::size_t at = word.empty() ? words.npos : words.find(word);
         at != words.npos; at = words.find(word, at + 1))
        if ((at == 0 || words[at - 1] == ' ')
            && std::min(words.find(' ', at), words.size()) == at + word.size())
            return true;
    return false;
}

inline std::string_view after_white_space(std::string_view text)
{
    return text.substr(
        std::min(text.find_first_not_of(" \t\n\r"), text.size()));
}

inline std::string_view without_white_space(std::string_view text)
{
    text = after_white_space(text);
    return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

// Removes lines up to the first that is neither empty nor starts with one of
// `marks`, and returns that one trimmed.
inline std::string_view take_content_line(
    std::string_view& text, std::string_view marks)
{
    while (!text.empty())
        if (const std::string_view line = trimmed(take_line(text));
            !line.empty() && marks.find(line[0]) == marks.npos)
            return line;
    return {};
}

inline std::string_view first_content_line(
    std::string_view text, std::string_view marks)
{
    return take_content_line(text, marks);
}

// Without the blanks and one pair of quotes around it.
inline std::string_view unquoted(std::string_view text)
{
    text = trimmed(text);
    return text.size() > 2 && text[0] == text.back()
            && has_any_of(text.substr(0, 1), "\"'`")
        ? text.substr(1, text.size() - 2)
        : text;
}

// The number of open brackets once `c` has been read.
inline int depth_after(char c, int depth)
{
    if (c == '(' || c == '[' || c == '{')
        return depth + 1;
    return depth > 0 && (c == ')' || c == ']' || c == '}') ? depth - 1 : depth;
}

// Such as "=", "->" or "{}": syntax rather than a name.
inline bool is_punctuation(std::string_view word)
{
    return !any_of(word, [](char c) { return is_letter(c) || is_digit(c); });
}

// Digits only. A number too large to hold comes back as the largest.
inline std::optional<std::uint64_t> whole_number(std::string_view word)
{
    std::uint64_t value = ~std::uint64_t{0};
    const char* const end = word.data() + word.size();
    if (word.empty() || std::from_chars(word.data(), end, value).ptr != end)
        return std::nullopt;
    return value;
}

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_BASE_SCANNING_HPP
