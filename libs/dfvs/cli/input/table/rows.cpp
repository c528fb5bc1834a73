// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/table/rows.hpp"

#include <iterator>

namespace dfvs_cli
{
namespace
{

constexpr std::size_t opening_rows = 200;
constexpr std::size_t opening_bytes = 1U << 18U;

// Excel takes the separator from a first line such as "sep=;". 0 if none.
char declared_separator(std::string_view text)
{
    const std::string_view line = text.substr(0, text.substr(0, 6).find('\n'));
    return line.size() == 5 && starts_with(line, "sep=") ? line[4] : '\0';
}

// The characters U+2500 to U+257F, which take three bytes each.
bool starts_with_box_character(std::string_view text)
{
    return starts_with(text, "\xE2\x94") || starts_with(text, "\xE2\x95");
}

// Of the quotes that the text starts with, inside which "" is one quote.
std::size_t closing_quote(std::string_view text)
{
    std::size_t close = text.find('"', 1);
    while (close != text.npos && text.substr(close, 2) == "\"\"")
        close = text.find('"', close + 2);
    return close;
}

} // namespace

row_reader::row_reader(
    const text_file& file, dialect style, std::size_t skipped)
    : m_file(file)
    , m_style(std::move(style))
    , m_rest(file.text)
{
    if (m_style.commented_header)
        m_rest.remove_prefix(1);
    if (declared_separator(m_rest) != 0)
        m_rest.remove_prefix(line().size());
    for (row r; skipped > 0; --skipped)
        next(r);
}

bool row_reader::next(row& r)
{
    r.cells.clear();
    r.unescaped.clear();
    // Below the count of rows, psql reports such things as its timing.
    bool is_below = false;
    for (; r.cells.empty() && !m_rest.empty(); ++m_line)
    {
        r.line = m_line;
        const std::string_view start = m_rest;
        skip_blanks();
        if (at_row_count())
            is_below = m_style.separator == '|';
        else if (!at_comment() && !at_rule()
            && (!is_below || contains(line(), "|")))
            read_cells(r);
        const std::string_view end = take_line(m_rest);
        r.text = start.substr(0, end.data() + end.size() - start.data());
    }
    r.underlined = at_rule();
    return !r.cells.empty();
}

// The line under a header, or around a table. Short strokes make one only in
// Markdown, because "--", "===" and "+" are also names of operators.
bool row_reader::at_rule() const
{
    const bool has_bars = m_style.separator == '|';
    if (!(has_bars || m_style.of_arcs) || m_rest.empty() || is_letter(m_rest[0])
        || is_digit(m_rest[0]))
        return false;
    const std::string_view text = line();
    return text.find_first_not_of("|-+=: ") == text.npos
        && (contains(text, "---") || contains(text, "====")
            || contains(text, "--  --") || contains(text, "-+-")
            || (has_bars && !has_any_of(text, "+=")
                && (starts_with(text, "|") || starts_with(text, "--|"))));
}

// psql's "(2 rows)", in any language.
bool row_reader::at_row_count() const
{
    if (!m_style.of_arcs || !starts_with(m_rest, "("))
        return false;
    std::string_view words = line().substr(1);
    const bool counts = whole_number(take_word(words)).has_value();
    const std::string_view unit = take_word(words);
    return counts && ends_with(unit, ")") && is_letter(unit[0])
        && trimmed(words).empty();
}

bool row_reader::at_comment() const
{
    return has_comment_mark(m_rest)
        && (m_style.name_marks.find(m_rest[0]) == std::string::npos
            || is_comment(m_rest.substr(0, m_rest.substr(0, 2).find('\n'))));
}

// Between its bars a database prints a name such as "Shop".orders as it is.
bool row_reader::at_quoted_cell() const
{
    if (m_rest[0] != '"' || m_style.separator != '|')
        return m_rest[0] == '"';
    const std::size_t close = closing_quote(m_rest);
    const std::size_t next = m_rest.find_first_not_of(" \t", close + 1);
    return close == m_rest.npos || next == m_rest.npos || m_rest[next] == '|'
        || m_rest[next] == '\n';
}

void row_reader::skip_blanks()
{
    while (const std::size_t length = blank_length(m_rest))
    {
        if (m_rest[0] == '\t' && m_style.separator == '\t')
            return;
        m_rest.remove_prefix(length);
    }
}

void row_reader::read_cells(row& r)
{
    const bool by_blanks = m_style.separator == ' ';
    r.columns = 1;
    while (!at_line_end())
    {
        const char first = m_rest[0];
        if (by_blanks && r.size() >= 2 && first == '#' && at_comment())
            break;
        if (first == '{' && m_style.of_arcs && r.size() == 2
            && (by_blanks
                || (starts_with(m_rest, "{'") && ends_with(line(), "}"))))
        {
            // NetworkX writes an arc's attributes as a Python dictionary.
            r.cells.push_back(line());
            break;
        }
        r.cells.push_back(at_quoted_cell()  ? take_quoted(r)
                : starts_with(m_rest, "$'") ? take_escaped(r)
                                            : take_plain());

        const std::size_t end_of_cell = offset();
        skip_blanks();
        if (at_line_end() || (by_blanks && offset() > end_of_cell))
            continue;
        if (m_rest[0] != m_style.separator)
            m_file.fail(m_line,
                "text follows a closing quote; quote the whole cell and double "
                "the quotes inside it");
        m_rest.remove_prefix(1);
        ++r.columns;
        skip_blanks();
    }
    r.columns = std::max(r.columns, r.size());
    while (!r.cells.empty() && is_missing(r.cells.back()))
        r.cells.pop_back();
}

std::string_view row_reader::take_plain()
{
    const char separator = m_style.separator;
    std::size_t length = 0;
    const auto ends_cell = [&](char c)
    {
        return c == '\n' || c == separator
            || (separator == ' ' && (c < ' ' || !is_ascii(c))
                && blank_length(m_rest.substr(length)) > 0);
    };
    while (length < m_rest.size() && !ends_cell(m_rest[length]))
        ++length;
    const std::string_view cell = trimmed(m_rest.substr(0, length));
    m_rest.remove_prefix(length);
    return cell.empty() ? std::string_view() : cell;
}

std::string_view row_reader::take_quoted(row& r)
{
    const std::size_t close = closing_quote(m_rest);
    if (close == m_rest.npos)
        m_file.fail(m_line, "a quote is never closed");
    const std::string_view inside = m_rest.substr(1, close - 1);
    m_rest.remove_prefix(close + 1);
    m_line += std::count(inside.begin(), inside.end(), '\n');
    if (inside.find('"') == inside.npos)
        return inside.empty() ? std::string_view() : inside;

    std::string& cell = r.unescaped.emplace_front();
    for (std::size_t at = 0; at < inside.size();
         at += inside[at] == '"' ? 2 : 1)
        cell += inside[at];
    return cell;
}

std::string_view row_reader::take_escaped(row& r)
{
    const auto take = [this]
    {
        if (at_line_end())
            m_file.fail(m_line, "a quote that opens with $' is never closed");
        const char c = m_rest[0];
        m_rest.remove_prefix(1);
        return c;
    };
    std::string& cell = r.unescaped.emplace_front();
    m_rest.remove_prefix(2);
    for (char c = take(); c != '\''; c = take())
    {
        if (c != '\\')
        {
            cell += c;
            continue;
        }
        c = take();
        if (c == 'x' || c == 'u')
        {
            std::string digits(c == 'x' ? 2 : 4, '0');
            std::generate(digits.begin(), digits.end(), take);
            const char* const end = digits.data() + digits.size();
            unsigned code = 0;
            if (std::from_chars(digits.data(), end, code, 16).ptr != end
                || code > (c == 'x' ? 0x7FU : 0x9FU))
                m_file.fail(m_line,
                    "\\x takes two digits, from 00 to 7f, and \\u four, from "
                    "0000 to 009f");
            boost::locale::utf::utf_traits<char>::encode(
                code, std::back_inserter(cell));
        }
        else if (c == 'n' || c == 't')
            cell += c == 'n' ? '\n' : '\t';
        else if (c == '\\' || c == '\'')
            cell += c;
        else
            m_file.fail(m_line, "unknown escape in a name quoted with $'");
    }
    return cell;
}

row_source rows_of(
    const text_file& file, const dialect& style, std::size_t skipped)
{
    return [start = row_reader(file, style, skipped)](const auto& visit)
    {
        row_reader reader = start;
        for (row r; reader.next(r);)
            visit(r);
    };
}

table_opening::table_opening(const text_file& file, dialect of_rows)
    : style(std::move(of_rows))
{
    row_reader reader(file, style);
    const auto wants_more = [&]
    {
        return rows.size() < opening_rows
            && (rows.size() < 2 || reader.offset() < opening_bytes);
    };
    broken = !succeeds(
        [&]
        {
            for (row r; wants_more() && reader.next(r); r = row())
                rows.push_back(std::move(r));
        });
}

bool table_opening::fits_next_row(std::size_t at) const
{
    if (at + 1 == rows.size())
        return !broken;
    return rows[at].underlined || rows[at + 1].size() == rows[at].size();
}

std::string separators_in(const text_file& file, std::string_view separators)
{
    if (const char declared = declared_separator(file.text))
        return {declared};
    const std::string_view top
        = std::string_view(file.text).substr(0, opening_bytes);
    std::string found;
    std::copy_if(separators.begin(), separators.end(),
        std::back_inserter(found),
        [&](char c) {
            return has_any_of(top, {&c, 1});
        });
    return found.empty() ? std::string{separators.back()} : found;
}

std::vector<table_opening> openings_of(const text_file& file, dialect style)
{
    const char declared = declared_separator(file.text);
    std::vector<table_opening> openings;
    for (char separator :
        declared != 0 ? std::string_view(&declared, 1) : any_separator)
    {
        style.separator = separator;
        openings.emplace_back(file, style);
    }
    return openings;
}

void check_width(const text_file& file, const row& r, std::size_t width)
{
    if (r.size() > width)
        file.fail(r.line,
            "one cell too many, " + cited(r.cells.back())
                + "; put quotes around a cell that holds the separator");
}

void straighten_borders(text_file& file)
{
    std::string_view text = file.text;
    const std::string_view opening = text.substr(0, opening_bytes);
    if (!contains(opening, "─┼─") && !contains(opening, "═╪═"))
        return;
    std::string plain;
    // A stroke inside a row is a part of a name.
    bool in_rule = true;
    while (!text.empty())
    {
        const bool is_box = starts_with_box_character(text);
        const std::string_view character = text.substr(0, is_box ? 3 : 1);
        const bool is_bar = is_box && is_one_of(character, "│ ║ ┃ ┆");
        in_rule = character == "\n" || (in_rule && is_box && !is_bar);
        plain += is_bar ? "|" : is_box && in_rule ? "-" : character;
        text.remove_prefix(character.size());
    }
    file.text.swap(plain);
}

std::vector<std::string_view> list_items(
    std::string_view list, std::string_view separators, bool unquotes)
{
    std::vector<std::string_view> items;
    std::size_t start = 0;
    int depth = 0;
    char quote = 0;
    for (std::size_t at = 0; at <= list.size(); ++at)
    {
        const char c = at < list.size() ? list[at] : '\0';
        if (at == list.size()
            || (depth == 0 && quote == 0 && separators.find(c) != list.npos))
        {
            const auto item = trimmed(list.substr(start, at - start));
            if (!item.empty())
                items.push_back(unquotes ? unquoted(item) : item);
            start = at + 1;
        }
        else if (quote != 0)
            quote = c == quote ? '\0' : quote;
        else if ((c == '"' || c == '\'')
            && (at == start || is_blank(list[at - 1])))
            quote = c;
        else
            depth = depth_after(c, depth);
    }
    return items;
}

std::string name_marks_in(std::string_view text)
{
    std::string marks;
    for (char mark : {'#', '%'})
        for (std::size_t at = text.find(mark, 1); at != text.npos;
             at = text.find(mark, at + 1))
        {
            const bool starts_cell
                = std::string_view(" \t,;|\"'\xA0").find(text[at - 1])
                != text.npos;
            if (!starts_cell || !has_comment_mark(text.substr(at))
                || is_comment(text.substr(at, 2)))
                continue;
            const std::size_t start = text.rfind('\n', at) + 1;
            const std::string_view before
                = trimmed(text.substr(start, at - start));
            if (!before.empty() && !is_comment(before))
            {
                marks += mark;
                break;
            }
            at = std::min(text.find('\n', at), text.size());
        }
    return marks;
}

std::string name_marks_in(const name_table& names)
{
    std::string marks;
    for (vertex v = 0; v < names.size() && !names.is_numbered(); ++v)
        if (const std::string_view name = names.text_of(v);
            has_comment_mark(name) && marks.find(name[0]) == marks.npos)
            marks += name[0];
    return marks;
}

bool is_fragment(std::string_view cell)
{
    constexpr std::string_view marks[]
        = {": ", " = ", " > ", " < ", "->", "=>", "<-", "→", "←"};
    const auto count = [&](std::string_view brackets)
    {
        return count_of(cell,
            [&](char c) {
                return has_any_of(brackets, {&c, 1});
            });
    };
    return is_punctuation(cell) || count("([{") != count(")]}")
        || has_any_of(cell, "\t\"") || has_any_of(cell.substr(0, 1), "'`|")
        || has_any_of(cell.substr(cell.size() - 1), ":,;")
        || starts_with_box_character(cell)
        || any_of(marks, [&](auto mark) { return contains(cell, mark); });
}

void check_comments(
    const text_file& file, char separator, const name_table& names)
{
    std::string_view rest = file.text, top = take_line(rest);
    if (take_word(top) == "#" && names.has(trimmed(top))
        && !starts_with(rest, trimmed(top)) && contains(rest, "\n# ")
        && !starts_with(rest, "#"))
        file.fail(1,
            "this may be a comment, or name a tail as LGL does; delete it, or "
            "convert LGL with igraph's write_ncol");
    bool possible = false;
    for (vertex v = 0; v < names.size() && !possible; ++v)
        possible = is_comment(names.text_of(v));
    for (line_reader lines(file); possible && lines.next_content("");)
    {
        const std::string_view first = trimmed(lines.text.substr(0,
            separator == ' ' ? lines.text.find_first_of(" \t")
                             : lines.text.find(separator)));
        if (is_comment(lines.text) && names.has(first))
            lines.fail("this may be a comment or an arc from " + cited(first)
                + "; delete the line, or put quotes around the name");
    }
}

} // namespace dfvs_cli
