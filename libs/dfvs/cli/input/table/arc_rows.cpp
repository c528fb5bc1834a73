// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/table/arc_rows.hpp"

namespace dfvs_cli
{
namespace
{

// The value of a key in NetworkX's {'weight': 2.5, 'colour': 'red'}.
std::optional<std::string_view> entry_in(
    std::string_view cell, const std::string& key)
{
    const std::size_t at = cell.find("'" + key + "':");
    if (at == cell.npos)
        return std::nullopt;
    cell.remove_prefix(at + key.size() + 3);
    return unquoted(cell.substr(0, cell.find_first_of(",}")));
}

bool is_word(std::string_view cell)
{
    return !is_missing(cell) && !is_null(cell) && !is_number(trimmed(cell));
}

// Without a header, the name may be a key in NetworkX's dictionaries.
std::size_t attribute_column(
    const text_file& file, const row* header, const std::string& name)
{
    const std::size_t named
        = header != nullptr ? column_named(*header, name) : no_column;
    const std::size_t column
        = named != no_column ? named : whole_number(name).value_or(0) - 1;
    if (column != no_column || header == nullptr)
        return column;
    std::string headings;
    for (std::string_view cell : header->cells)
        headings.append(headings.empty() ? "" : ", ").append(cited(cell));
    file.fail(0, "there is no column " + cited(name) + " among " + headings);
}

class arc_adder
{
public:
    arc_adder(arc_table table, graph_builder& out)
        : m_table(std::move(table))
        , m_header(m_table.header)
        , m_columns(m_table.columns)
        , m_file(out.file)
        , m_options(out.options)
        , m_out(out)
    {
        for (const std::string& name : m_options.attributes)
            m_attributes[name] = attribute_column(m_file, m_header, name);
        if (m_options.signs)
            m_sign = sign_column();
        if (out.weighs_arcs() && m_columns.weight == no_column)
            m_columns.weight = weight_column();
    }

    void run()
    {
        m_table.rows([this](const row& r) { add(r); });
        add_waiting_arcs();
        // Any line that ends with a separator looks like the row of a root.
        for (const auto& [name, line] : m_roots)
            if (m_out.g.names.insert(name) && m_header == nullptr)
                fail_without_end(line, name, "head");
    }

private:
    bool is_end(std::size_t column) const
    {
        return column == m_columns.tail || column == m_columns.head;
    }

    // Without a header it is the third, unless numbers there may be weights.
    std::size_t sign_column() const
    {
        if (!m_options.sign_column.empty())
            return attribute_column(m_file, m_header, m_options.sign_column);
        std::size_t column = m_header != nullptr
            ? sign_column_in(*m_header, m_options)
            : no_column;
        if (m_header == nullptr)
            m_table.rows(
                [&](const row& r) { column = is_word(r[2]) ? 2 : column; });
        if (column == no_column || is_end(column))
            m_file.fail(
                0, "--signed finds no sign column; name it with --sign-column");
        return column;
    }

    // The one under a heading for weights, or else the only one of numbers.
    std::size_t weight_column() const
    {
        if (const std::size_t headed
            = m_header != nullptr ? weight_column_in(*m_header) : no_column;
            headed != no_column && !is_end(headed))
            return headed;
        std::map<std::size_t, bool> has_words; // of each column with a value
        m_table.rows(
            [&](const row& r)
            {
                for (std::size_t at = 0; at < r.size(); ++at)
                    if (!is_missing(r[at]) && !is_end(at)
                        && (at != m_sign || starts_with(r[at], "{"))
                        && (m_header == nullptr
                            || !is_key_heading((*m_header)[at])))
                        has_words[at] |= is_word(r[at]);
            });
        std::vector<std::size_t> found;
        for (const auto& [column, is_worded] : has_words)
            if (!is_worded || has_words.size() == 1)
                found.push_back(column);
        if (found.size() != 1)
            m_file.fail(0,
                "--weighted finds no single column of weights; name it with "
                "--columns TAIL,HEAD,WEIGHT");
        return found[0];
    }

    [[noreturn]] void fail_without_end(
        std::size_t line, std::string_view cell, const char* end) const
    {
        m_file.fail(line,
            "an arc needs a tail and a head, but the row with " + cited(cell)
                + " has no " + end);
    }

    // A spreadsheet leaves a tail empty to mean "as above", and a file that is
    // cut short lacks a separator.
    void add_root(const row& r, std::string_view tail, std::string_view head)
    {
        if (is_missing(tail) && is_missing(head) && m_header != nullptr)
        {
            if (!std::exchange(m_has_skipped_rows, true))
                m_file.remark(
                    r.line, "rows with neither tail nor head are skipped");
            return;
        }
        if (is_missing(tail)
            && (m_header == nullptr
                || !is_parent_heading((*m_header)[m_columns.tail])))
            fail_without_end(r.line, r.cells.back(), "tail");
        if (is_missing(head)
            && (m_columns.head >= r.columns
                || (m_header == nullptr && r.size() > 1)))
            fail_without_end(r.line, tail, "head");
        refuse_totals(m_file, r);
        m_roots.emplace_back(is_missing(tail) ? head : tail, r.line);
    }

    void add(const row& r)
    {
        const std::string_view tail = r[m_columns.tail];
        const std::string_view head = r[m_columns.head];
        if (is_missing(tail) || is_missing(head))
            return add_root(r, tail, head);
        add_details(r, tail, head);
        m_waiting.push_back(tail);
        m_waiting.push_back(head);
        // Cells that the row owns do not outlast it.
        if (m_waiting.size() >= names_at_once || !r.unescaped.empty())
            add_waiting_arcs();
    }

    void add_details(const row& r, std::string_view tail, std::string_view head)
    {
        if (const std::string_view cell = r[m_columns.weight];
            m_out.weighs_arcs())
            m_out.weights.add(starts_with(cell, "{")
                    ? entry_in(cell, "weight").value_or("")
                    : trimmed(cell),
                r.line, tail, head);
        if (m_options.signs && m_header == nullptr && starts_with(r[2], "{"))
            m_out.find_sign(r.line, tail, head,
                [&](const std::string& name) { return entry_in(r[2], name); });
        else if (m_options.signs)
            m_out.add_sign(r.line, r[m_sign], tail, head);
        if (m_options.rows && m_out.g.details.table)
            m_out.g.details.rows.emplace_back(r.text);
        m_out.add_attributes(
            [&](const std::string& name)
            {
                const std::size_t column = m_attributes[name];
                if (column == no_column)
                    return entry_in(r[2], name);
                return column < (m_header != nullptr ? *m_header : r).columns
                    ? std::optional(r[column])
                    : std::nullopt;
            });
    }

    void add_waiting_arcs()
    {
        m_out.g.names.add(m_waiting, m_ends);
        for (std::size_t at = 0; at < m_ends.size(); at += 2)
            m_out.g.add_arc(m_ends[at], m_ends[at + 1]);
        m_waiting.clear();
    }

    static constexpr std::size_t names_at_once = 64;

    arc_table m_table;
    const row* m_header;
    table_columns m_columns;
    const text_file& m_file;
    const read_options& m_options;
    graph_builder& m_out;
    std::size_t m_sign = no_column;
    std::map<std::string, std::size_t> m_attributes; // their columns
    std::vector<std::pair<std::string, std::size_t>> m_roots; // and their lines
    bool m_has_skipped_rows = false;
    std::vector<std::string_view> m_waiting; // tails and heads in turn
    std::vector<vertex> m_ends;
};

} // namespace

table_columns leading_columns(const text_file& file,
    const read_options& options, const row& header, const row_source& rows)
{
    const std::string advice
        = "; name the ends of the arcs with --columns TAIL,HEAD, by their "
          "headings or by numbers from 1, and add --scores where scores say "
          "who won";
    const std::size_t tail
        = header.size() > 2 && is_index_heading(header[0]) ? 1 : 0;
    // pandas heads columns that have no names with 0, 1 and so on.
    if (header.size() < 2 || denies_arcs(header, tail)
        || (is_number(header[tail])
            && (header[tail] != "0" || header[tail + 1] != "1")))
        file.fail(header.line,
            "the headings do not say that arcs run from " + cited(header[tail])
                + " to " + cited(header[tail + 1]) + advice);
    const std::size_t sign
        = options.signs ? sign_column_in(header, options) : no_column;
    rows(
        [&](const row& r)
        {
            for (std::size_t at = 0; at < r.size(); ++at)
                if (at != tail && at != tail + 1 && at != sign
                    && is_word(r[at]))
                    file.fail(at < tail ? header.line : r.line,
                        "it is unclear what " + cited(r[at]) + " in column "
                            + std::to_string(at + 1) + " is" + advice);
        });
    file.remark(header.line,
        "read as a header, with arcs from " + cited(header[tail]) + " to "
            + cited(header[tail + 1]));
    return {tail, tail + 1};
}

void add_arcs(arc_table table, graph_builder& out)
{
    arc_adder(std::move(table), out).run();
}

} // namespace dfvs_cli
