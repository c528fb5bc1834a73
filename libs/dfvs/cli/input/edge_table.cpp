// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Graphs written as rows of names: edge lists, CSV, tsort's pairs and SIF.

#include "input/edge_layout.hpp"
#include "input/scanning.hpp"
#include "input/weights.hpp"

#include <algorithm>
#include <utility>

namespace dfvs_cli
{
namespace
{

// Out of {'weight': 2.5, 'colour': 'red'}, or else the cell itself.
std::string_view weight_in(std::string_view cell)
{
    constexpr std::string_view key = "'weight':";
    if (!starts_with(cell, "{"))
        return trimmed(cell);
    const std::size_t at = cell.find(key);
    cell.remove_prefix(at == cell.npos ? cell.size() : at + key.size());
    return trimmed(cell.substr(0, cell.find_first_of(",}")));
}

class edge_table_reader
{
public:
    edge_table_reader(const text_file& file, const read_options& options)
        : m_file(file)
        , m_layout(find_edge_layout(file, options))
        , m_columns(m_layout.columns)
        , m_weighted(options.weights == weights_of::arcs)
        , m_weights(file, options.decimal_mark,
              m_layout.sample.style.separator == ';')
    {
        if (options.weights == weights_of::vertices)
            fail_without_weights(file, options);
        if (m_weighted && m_columns.weight == no_column)
            file.fail(0,
                "--weighted finds no single column of weights; name it with "
                "--columns TAIL,HEAD,WEIGHT");
    }

    graph read()
    {
        row_reader reader(m_file, m_layout.sample.style);
        row r;
        for (std::size_t skipped = 0; skipped < m_layout.first_arc; ++skipped)
            reader.next(r);
        while (reader.next(r))
            if (!repeats_header(r))
                add(r);
        add_waiting_arcs();
        check_comments(m_file, m_layout.sample.style.separator, m_graph.names);
        if (m_layout.chosen == edge_layout::by_header)
            check_skipped_rows();
        if (m_layout.chosen == edge_layout::by_default)
            check_names_recur();
        m_graph.weights = m_weights.release();
        return std::move(m_graph);
    }

private:
    const row& header() const
    {
        return m_layout.sample.rows[m_layout.first_arc - 1];
    }

    // As it does when files are joined.
    bool repeats_header(const row& r) const
    {
        return m_layout.chosen == edge_layout::by_header
            && r.cells == header().cells;
    }

    void add(const row& r)
    {
        const std::string_view tail = r[m_columns.tail];
        const std::string_view head = r[m_columns.head];
        if (is_missing(tail) && is_missing(head) && m_layout.width != no_column)
        {
            note_remark(r);
            return;
        }
        if (is_missing(tail) || is_missing(head))
            m_file.fail(r.line,
                "an arc needs a tail and a head, but the row with "
                    + cited(r.cells.back()) + " has no "
                    + (is_missing(tail) ? "tail" : "head"));
        check_width(m_file, r, m_layout.width);
        if (m_layout.chosen == edge_layout::by_default)
            check_other_cells(r);
        if (m_weighted)
            m_weights.add(weight_in(r[m_columns.weight]), r.line, tail, head);
        m_waiting.push_back(tail);
        m_waiting.push_back(head);
        // Cells that the row owns do not outlast it.
        if (m_waiting.size() >= 64 || !r.unescaped.empty())
            add_waiting_arcs();
    }

    void add_waiting_arcs()
    {
        m_graph.names.add(m_waiting, m_ends);
        for (std::size_t at = 0; at < m_ends.size(); at += 2)
            m_graph.add_arc(m_ends[at], m_ends[at + 1]);
        m_waiting.clear();
        check_graph_size(m_file, 0, m_graph.names.size(), m_graph.heads.size());
    }

    // A row of units, or a remark beside the table.
    void note_remark(const row& r)
    {
        if (!std::exchange(m_noted_remark, true))
            m_file.note(r.line,
                "rows with neither tail nor head are skipped, such as this one "
                "with "
                    + cited(r.cells.back()));
    }

    // Without a header, a further cell could be a vertex that would be lost.
    void check_other_cells(const row& r) const
    {
        if (starts_with(r[2], "{"))
            return;
        const row& first = m_layout.sample.rows[m_layout.first_arc];
        if (r.size() != first.size() && (whole_number(r[1]) || m_weighted)
            && !starts_with(first[2], "{"))
            m_file.fail(r.line,
                std::to_string(r.size()) + " cells, but line "
                    + std::to_string(first.line) + " has "
                    + std::to_string(first.size())
                    + "; if the first two are always the arc, pass --columns "
                      "1,2");
        for (std::size_t at = 2; at < r.size(); ++at)
            if (!may_follow_arc(r[at]) && !m_weighted)
                m_file.fail(r.line,
                    "it is unclear what " + cited(r[at]) + " in column "
                        + std::to_string(at + 1)
                        + " is; choose the columns with --columns TAIL,HEAD, "
                          "or pass --format sif or --format tsort");
        if (m_weighted && r.size() > 3)
            m_file.fail(r.line,
                "several columns could hold the weight; choose with --columns "
                "1,2,3 or the like");
    }

    // What was taken for a title or a header may have been an arc. That matters
    // if it could be on a cycle, or if it has moved the columns.
    void check_skipped_rows() const
    {
        const auto first = m_layout.sample.rows.begin();
        const auto last = first + m_layout.first_arc;
        const auto known = [&](std::string_view name)
        { return m_graph.names.find(name) != no_vertex; };
        const auto occurs = [&](std::string_view name, std::size_t column)
        {
            return !is_missing(name)
                && (known(name)
                    || std::any_of(first, last,
                        [&](const row& r) { return r[column] == name; }));
        };
        const bool moved = m_columns.tail != 0 || m_columns.head != 1;
        const bool doubtful = std::any_of(first, last,
                                  [&](const row& r) {
                                      return occurs(r[0], 1) && occurs(r[1], 0);
                                  })
            || (moved
                && (known(header()[m_columns.tail])
                    || known(header()[m_columns.head]))
                && may_follow_arc(header()[2]));
        if (doubtful)
            m_file.fail(header().line,
                "this may be a header or an arc; pass --columns "
                    + std::string(header()[m_columns.tail]) + ","
                    + std::string(header()[m_columns.head])
                    + " if it is a header, or --columns 1,2 if it is an arc");
    }

    void check_names_recur() const
    {
        std::vector<bool> is_tail(m_graph.names.size());
        for (vertex v : m_graph.tails)
            is_tail[v] = true;
        if (m_graph.heads.size() > 1
            && std::none_of(m_graph.heads.begin(), m_graph.heads.end(),
                [&](vertex v) { return is_tail[v]; }))
            m_file.note(0,
                "no name is both a tail and a head; the first arc was read as "
                    + cited(m_graph.names[m_graph.tails[0]]) + " -> "
                    + cited(m_graph.names[m_graph.heads[0]]));
    }

    const text_file& m_file;
    edge_layout m_layout;
    table_columns m_columns;
    bool m_weighted;
    bool m_noted_remark = false;
    weight_column m_weights;
    std::vector<std::string_view> m_waiting; // tails and heads in turn
    std::vector<vertex> m_ends;
    graph m_graph;
};

} // namespace

graph read_edge_table(const text_file& file, const read_options& options)
{
    return edge_table_reader(file, options).read();
}

graph read_tsort(const text_file& file, const read_options& options)
{
    if (options.weights != weights_of::nothing)
        fail_without_weights(file, options);
    graph g;
    vertex tail = no_vertex;
    std::size_t line = 0;
    row_reader reader(file, {' ', name_marks_in(file.text), false});
    for (row r; reader.next(r);)
    {
        line = r.line;
        for (std::string_view name : r.cells)
        {
            const vertex v = g.names.add(name);
            if (tail != no_vertex)
                g.add_arc(tail, v);
            tail = tail == no_vertex ? v : no_vertex;
        }
        check_graph_size(file, line, g.names.size(), g.heads.size());
    }
    if (tail != no_vertex)
        file.fail(line,
            "the last name, " + cited(g.names[tail]) + ", has no partner");
    check_comments(file, ' ', g.names);
    return g;
}

graph read_sif(const text_file& file, const read_options& options)
{
    if (options.weights != weights_of::nothing)
        fail_without_weights(file, options);
    graph g;

    const char separator = sif_separator(file.text);
    row_reader reader(file, {separator, name_marks_in(file.text), false});
    std::vector<std::pair<std::size_t, std::string>> spaced;
    for (row r; reader.next(r);)
    {
        if (r.size() == 2 || is_missing(r[0]))
            file.fail(r.line,
                "a SIF row is one name, or a source, an interaction and its "
                "targets");
        if (r.size() == 1 && std::count(r[0].begin(), r[0].end(), ' ') > 1)
            spaced.emplace_back(r.line, r[0]);
        const vertex tail = g.names.add(r[0]);
        for (std::size_t at = 2; at < r.size(); ++at)
            if (!is_missing(r[at]))
                g.add_arc(tail, g.names.add(r[at]));
        check_graph_size(file, r.line, g.names.size(), g.heads.size());
    }
    check_comments(file, separator, g.names);
    for (const auto& [line, name] : spaced)
    {
        std::string_view words = name;
        if (g.names.find(take_word(words)) != no_vertex)
            file.note(line,
                cited(name)
                    + " is read as one name, because other rows are separated "
                      "by tabs");
    }
    return g;
}

} // namespace dfvs_cli
