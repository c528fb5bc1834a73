// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/text/numbers.hpp"

#include <cmath>
#include <cstdlib>
#include <limits>

namespace dfvs_cli
{
namespace
{

std::size_t leading_digits(std::string_view text)
{
    return std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
}

std::size_t group_mark_length(std::string_view text, char decimal_mark)
{
    for (std::string_view mark :
        {",", ".", " ", "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x99"})
        if (mark[0] != decimal_mark && starts_with(text, mark))
            return mark.size();
    return 0;
}

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

double parse(std::string_view text, char decimal_mark)
{
    std::string plain;
    if (starts_with(text, "-") || starts_with(text, "+"))
    {
        plain += text[0];
        text.remove_prefix(1);
    }
    std::size_t digits = leading_digits(text);
    const bool may_group = digits >= 1 && digits <= 3 && text[0] != '0';
    for (;;)
    {
        plain += text.substr(0, digits);
        text.remove_prefix(digits);
        const std::size_t mark = may_group && !text.empty()
            ? group_mark_length(text, decimal_mark)
            : 0;
        if (mark == 0)
            break;
        text.remove_prefix(mark);
        digits = leading_digits(text);
        if (digits != 3)
            return not_a_number;
    }
    if (!text.empty() && text[0] == decimal_mark)
    {
        plain += '.';
        text.remove_prefix(1);
    }
    if (text.find_first_not_of("0123456789eE+-") != text.npos)
        return not_a_number;
    plain += text;

    // The command never leaves the "C" locale.
    char* end = nullptr;
    const double value = std::strtod(plain.c_str(), &end);
    return plain.empty() || *end != '\0' ? not_a_number : value;
}

} // namespace

bool is_number(std::string_view text) { return !std::isnan(number_in(text)); }

double number_in(std::string_view text)
{
    if (const auto whole = whole_number(text))
        return static_cast<double>(*whole);
    const double value = parse(text, '.');
    return std::isnan(value) ? parse(text, ',') : value;
}

void weight_column::add(std::string_view text, std::size_t line,
    std::string_view name, std::string_view head)
{
    const auto fail = [&](const std::string& cause)
    {
        m_file.fail(line,
            "the weight of " + cited(name)
                + (head.empty() ? "" : " -> " + cited(head)) + " is " + cause);
    };
    if (text.empty())
        fail("missing");
    if (const auto whole = whole_number(text))
    {
        if (*whole > std::uint64_t{1} << 53U)
            fail("above 2^53 and would be rounded; write it with an exponent "
                 "if that will do");
        m_values.push_back(static_cast<double>(*whole));
        return;
    }

    const double by_point
        = m_decimal_mark == ',' ? not_a_number : parse(text, '.');
    const double by_comma
        = m_decimal_mark == '.' ? not_a_number : parse(text, ',');
    const double value = std::isnan(by_point) ? by_comma : by_point;
    if (std::isnan(value))
        fail(cited(text) + ", which is not a number");

    if (value < 0)
        fail("negative: " + cited(text));
    if (std::isinf(value))
        fail("too large: " + cited(text));

    m_saw_point = m_saw_point || std::isnan(by_comma);
    m_saw_comma = m_saw_comma || std::isnan(by_point);
    if (!std::isnan(by_comma) && by_comma != value)
        m_doubts.push_back({m_values.size(), line, std::string(text)});
    m_values.push_back(std::abs(value));
}

std::vector<long double> weight_column::release()
{
    for (const doubt& open : m_doubts)
    {
        const bool plain_point = !m_saw_comma && !m_doubts_points
            && open.text.find(',') == open.text.npos;
        if (m_saw_point == m_saw_comma && !plain_point)
            m_file.ask(open.line,
                "the mark in " + cited(open.text)
                    + " may separate decimals or thousands; pass --decimal "
                      "point or --decimal comma");
        m_values[open.index] = parse(open.text, m_saw_comma ? ',' : '.');
    }
    return std::move(m_values);
}

} // namespace dfvs_cli
