// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/lists/element_files.hpp"

#include "input/lists/list_layout.hpp"
#include "input/text/json.hpp"
#include "input/text/numbers.hpp"

namespace dfvs_cli
{
namespace
{

class element_reader
{
public:
    element_reader(const text_file& file, const problem& p,
        parallel_arcs copies, std::vector<element_name>* unknown)
        : m_file(file)
        , m_problem(p)
        , m_graph(p.g)
        , m_index(p, true)
        , m_takes_all(copies == parallel_arcs::all_at_once)
        , m_unknown(unknown)
        , m_chosen(p.element_count())
        , m_passed(p.element_count())
    {
    }

    element_list read()
    {
        const std::vector<std::string>& rows = m_graph.details.rows;
        printed_rows own;
        for (element origin = 0; m_problem.removes_arcs && origin < rows.size();
             ++origin)
            own.emplace(printable(trimmed(rows[origin])), origin);
        if (starts_json_object(m_file.text)
            && own.count(first_content_line(m_file.text, "")) == 0)
            for (const auto& [name, head, sign] :
                read_json_set(m_file, m_problem))
                take(0, name, head, sign);
        else
            read_rows(
                find_list_layout(m_file, m_problem, m_index, false, own), own);
        element_list elements;
        for (element e = 0; e < m_chosen.size(); ++e)
            if (m_chosen[e])
                elements.push_back(e);
        return elements;
    }

private:
    // A row that the table still has stands for its own arcs. Any other counts
    // by its ends, once those are taken.
    void read_rows(const list_layout& layout, printed_rows& own)
    {
        std::vector<row> others;
        std::vector<bool> is_listed(m_graph.details.rows.size());
        row_reader reader(m_file, layout.style, layout.skipped);
        for (row r; reader.next(r); r = row())
            if (const auto found = own.lower_bound(trimmed(r.text));
                layout.has_own_rows && found != own.end()
                && found->first == trimmed(r.text))
                is_listed[own.extract(found).mapped()] = true;
            // A header recurs where files were joined.
            else if (!layout.has_own_rows
                || trimmed(r.text) != trimmed(m_graph.details.table->header))
                others.push_back(std::move(r));
        for (const auto& [origin, twin] : m_graph.details.twins)
            is_listed[origin] = is_listed[origin] || is_listed[twin];
        for (element arc = 0;
             layout.has_own_rows && !is_listed.empty() && arc < m_chosen.size();
             ++arc)
            if (is_listed[m_graph.origins[arc]] && m_takes_all)
                take(0, m_graph.names[m_graph.tails[arc]],
                    m_graph.names[m_graph.heads[arc]],
                    sign_text(m_graph.sign(arc)));
            else if (is_listed[m_graph.origins[arc]])
                m_chosen[arc] = true;

        for (const row& r : others)
        {
            const table_columns& at = layout.columns;
            if (!m_problem.removes_arcs && layout.width == 1 && r.size() == 2
                && layout.style.separator == '\t')
                m_file.fail(r.line,
                    "expected one vertex, not " + cited(r.text)
                        + "; for arcs pass --arcs");
            check_width(m_file, r, layout.width);
            if (!layout.has_own_rows || !m_graph.details.table->is_turned)
                take(r.line, unescaped(r[at.tail]), unescaped(r[at.head]),
                    trimmed(r[at.weight]));
            else if (m_unknown != nullptr)
                m_unknown->push_back(
                    {std::string(r[at.tail]), std::string(r[at.head])});
            else
                m_file.fail(r.line, "the table has no such result");
        }
    }

    // A row is printed with escapes for its control characters.
    std::string_view unescaped(std::string_view cell)
    {
        const name_table& names = m_graph.names;
        if (!contains(cell, "\\") || names.has(cell) || names.is_numbered())
            return cell;
        for (vertex v = m_printed.size(); v < names.size(); ++v)
            for (std::string text = printable(names.text_of(v));
                 !m_printed.insert(text);)
                text += '\0';
        return m_printed.has(cell) ? names.text_of(m_printed.find(cell)) : cell;
    }

    void take(std::size_t line, std::string_view name, std::string_view head,
        std::string_view sign)
    {
        auto places
            = m_index.require(m_file, line, name, head, m_unknown != nullptr);
        const bool has_signs = m_problem.removes_arcs && m_graph.is_signed
            && places.first < places.last;
        if (const auto named = sign_named(sign); has_signs && !sign.empty())
        {
            places = m_index.those_with(
                places, m_graph.signs, named.value_or(edge_sign::both));
            if (!named || (places.first == places.last && m_unknown == nullptr))
                m_file.fail(line,
                    "the graph has no " + m_index.describe(name, head)
                        + " with the sign " + cited(sign));
        }
        else if (has_signs && !m_takes_all
            && m_graph.signs[m_index[places.first]]
                != m_graph.signs[m_index[places.last - 1]])
            m_file.fail(line,
                "the " + m_index.describe(name, head)
                    + " has copies of another sign; add the sign after the "
                      "head");
        const auto [first, last] = places;
        bool is_taken = false;
        while (first < last && first + m_passed[first] < last
            && (m_takes_all || !is_taken))
        {
            const element e = m_index[first + m_passed[first]++];
            is_taken = is_taken || !m_chosen[e];
            m_chosen[e] = true;
        }
        if (m_unknown != nullptr
            && (first == last || (m_problem.removes_arcs && !is_taken)))
            m_unknown->push_back(
                {std::string(name), std::string(head), std::string(sign)});
    }

    const text_file& m_file;
    const problem& m_problem;
    const graph& m_graph;
    const element_index m_index;
    bool m_takes_all;
    std::vector<element_name>* m_unknown;
    std::vector<bool> m_chosen;
    element_list m_passed; // at the first of parallel arcs
    name_table m_printed;
};

} // namespace

element_list read_elements(text_file& file, const problem& p,
    const read_options& options, parallel_arcs copies,
    std::vector<element_name>* unknown)
{
    decode_list(file, options.encoding);
    return element_reader(file, p, copies, unknown).read();
}

void read_weights(text_file& file, problem& p, const read_options& options)
{
    decode_list(file, options.encoding);
    const element_index index(p, false);
    const list_layout layout = find_list_layout(file, p, index, true);
    const table_columns& columns = layout.columns;
    if (columns.weight == no_column)
        file.fail(0, "exactly one column must be headed 'weight' or 'cost'");
    weight_column column(
        file, options.decimal_mark, layout.style.separator == ';');
    std::vector<element_index::places> owners;
    element_list taken(p.element_count());
    row_reader reader(file, layout.style, layout.skipped);
    for (row r; reader.next(r);)
    {
        const std::string_view name = r[columns.tail], head = r[columns.head];
        check_width(file, r, layout.width);
        auto& places
            = owners.emplace_back(index.require(file, r.line, name, head));
        column.add(trimmed(r[columns.weight]), r.line, name, head);
        if (places.first < places.last
            && (places.first += taken[places.first]++) == places.last)
            file.fail(r.line,
                "the " + index.describe(name, head) + " already has a weight");
    }
    if (owners.empty() && p.element_count() > 0)
        file.fail(0, "there are no weights");

    // Rows go to parallel arcs in order, and the last row to those left over.
    const std::vector<long double> values = column.release();
    const bool had_weights = !p.g.weights.empty();
    p.g.weights.resize(p.element_count(), 1);
    std::vector<bool> listed(p.element_count());
    for (std::size_t at = owners.size(); at-- > 0;)
        for (std::size_t place = owners[at].first;
             place < owners[at].last && !listed[place]; ++place)
        {
            listed[place] = true;
            p.g.weights[index[place]] = values[at];
        }
    const auto others = std::count(listed.begin(), listed.end(), false);
    if (others > 0 && !had_weights)
        file.warn(0,
            std::to_string(others) + " of the " + std::to_string(listed.size())
                + (p.removes_arcs ? " arcs" : " vertices")
                + (others == 1 ? " is not listed, and weighs 1"
                               : " are not listed, and weigh 1"));
}

} // namespace dfvs_cli
