// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Weights as people type them: 2.5, 2,5, 1e3, 1,234.5 and 1 234,5.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_NUMBERS_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_NUMBERS_HPP

#include "input/text/text_file.hpp"

namespace dfvs_cli
{

bool is_number(std::string_view text);

// NaN if it is none. A point is tried as the decimal mark before a comma.
double number_in(std::string_view text);

// Collects the weights of one file, because one value can show whether the mark
// in another, such as 1,234, is a decimal mark.
class weight_column
{
public:
    // `decimal_mark` is '.', ',', or 0 if the file must show it. A file that
    // does not is taken to use points, unless `doubts_points`.
    weight_column(
        const text_file& file, char decimal_mark, bool doubts_points = false)
        : m_file(file)
        , m_decimal_mark(decimal_mark)
        , m_doubts_points(doubts_points)
    {
    }

    // The names of the vertex, or of the arc's ends, are for messages.
    void add(std::string_view text, std::size_t line, std::string_view name,
        std::string_view head = {});

    std::vector<long double> release();

private:
    struct doubt
    {
        std::size_t index;
        std::size_t line;
        std::string text;
    };

    const text_file& m_file;
    char m_decimal_mark;
    bool m_doubts_points;
    bool m_saw_point = false;
    bool m_saw_comma = false;
    std::vector<long double> m_values;
    std::vector<doubt> m_doubts;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_TEXT_NUMBERS_HPP
