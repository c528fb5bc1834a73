// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lines as people type them: with comments, titles, bullets, and words that
// must not pass for names.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_TYPED_LINES_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_TYPED_LINES_HPP

#include "input/formats/readers.hpp"

namespace dfvs_cli
{

class typed_lines : public line_reader
{
public:
    // Whether a text holds the format's mark, such as an arrow.
    using mark_test = bool(std::string_view);

    typed_lines(const text_file& source, mark_test* has_mark)
        : line_reader(source)
        , m_has_mark(has_mark)
    {
    }

    // Moves to the next line that is no comment, and takes off its bullet.
    bool next_statement();

    bool is_marked() const { return m_is_marked; }
    bool is_numbered() const { return m_is_numbered; }

    // Whether the line lacks the mark, and ends with a colon or stands above
    // all that have it. The caller then skips it.
    bool take_title();

    // Throws if a title may be a statement that lacks its mark.
    void check_titles(const name_table& names) const;

private:
    mark_test* m_has_mark;
    bool m_is_marked = false;
    bool m_is_numbered = false;
    bool m_is_below_mark = false;
    std::vector<std::pair<std::size_t, std::string_view>> m_titles;
};

// Names that stood without quotes, and may have words around them.
class unquoted_names
{
public:
    // Takes off any quotes.
    std::string_view add(std::size_t line, std::string_view text);

    // Throws at a name with a blank, unless one such name stands at both ends
    // of arrows; and at one that is a vertex with something before or after it.
    void check(const text_file& file, const graph& g, const char* format) const;

private:
    name_table m_names;
    std::vector<std::pair<std::size_t, bool>>
        m_mentions; // a line, and if again
};

// Whether the rows of "name: words" name one another or files, and none of the
// words is such as "the" or "on". A log has the same form.
void check_is_no_log(const text_file& file, const graph& g, const char* format);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_TYPED_LINES_HPP
