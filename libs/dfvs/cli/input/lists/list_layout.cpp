// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/lists/list_layout.hpp"

#include "input/text/numbers.hpp"

#include <array>

namespace dfvs_cli
{
namespace
{

struct layout_search
{
    // Better is what gives more of the graph's elements, then fewer rows that
    // name none, then more of its very rows, and then more of the right width.
    void offer(const table_opening& opening, const list_layout& layout)
    {
        std::array<std::ptrdiff_t, 4> merit = {};
        const table_columns& at = layout.columns;
        for (auto r = opening.rows.begin() + layout.skipped;
             r != opening.rows.end(); ++r)
        {
            const bool is_own
                = layout.has_own_rows && own.count(trimmed(r->text)) > 0;
            const bool fits = r->size() <= layout.width
                && !is_missing((*r)[at.tail])
                && (!p.removes_arcs || !is_missing((*r)[at.head]))
                && (layout.skipped > 0 || r->size() < 3 || !p.g.is_signed
                    || has_weights || layout.has_own_rows
                    || sign_named((*r)[2]));
            const bool is_known
                = is_own || (fits && index.find((*r)[at.tail], (*r)[at.head]));
            merit[0] += is_known ? 1 : 0;
            merit[1] -= is_known ? 0 : 1;
            merit[2]
                += is_own && (at.tail < at.head || layout.skipped > 0) ? 1 : 0;
            merit[3] += fits && layout.width > 1
                    && (!has_weights || !is_missing((*r)[at.weight]))
                ? 1
                : 0;
        }
        // Over no element, a header must be the first row and no phrase.
        if (merit[0] == 0 && layout.skipped > 0
            && (layout.skipped > 1
                || (opening.style.separator == ' ' && !layout.has_own_rows
                    && opening.rows[0].size()
                        != (p.removes_arcs ? 2U : 1U) + (has_weights ? 1 : 0))))
            return;
        if (!best || merit > most)
        {
            best = layout;
            most = merit;
        }
    }

    void offer_plain(const table_opening& opening)
    {
        const std::size_t names = p.removes_arcs ? 2 : 1;
        const bool has_value = has_weights || (p.removes_arcs && p.g.is_signed);
        list_layout layout{opening.style, 0,
            {0, p.removes_arcs ? 1 : no_column, names},
            names + (has_value ? 1 : 0)};
        offer(opening, layout);
        // A header in other words still shows by having no weight.
        layout.skipped = 1;
        if (has_weights && opening.rows.size() > 1
            && opening.rows[0].size() == layout.width
            && !p.g.names.has(opening.rows[0][0])
            && !is_number(trimmed(opening.rows[0][names])))
            offer(opening, layout);
    }

    // The table may have gained columns, so they are found by their headings.
    void offer_header(const table_opening& opening, std::size_t at)
    {
        const row& top = opening.rows[at];
        bool is_own = false;
        auto readings = p.removes_arcs ? arc_headers(top) : vertex_headers(top);
        if (const auto& form = p.g.details.table;
            p.removes_arcs && form && !form->header.empty())
        {
            const table_columns named{
                column_named(top, printable(form->headings.tail)),
                column_named(top, printable(form->headings.head))};
            if (trimmed(top.text) == printable(trimmed(form->header))
                && opening.style.separator == form->separator)
                readings = {{form->tail, form->head}};
            else if (std::max(named.tail, named.head) != no_column
                && named.tail != named.head)
                readings = {named};
            is_own = !has_weights
                && (named.tail != no_column || !readings.empty());
        }
        for (table_columns columns : readings)
        {
            columns.weight
                = has_weights ? weight_column_in(top) : sign_column_in(top, {});
            // With no other column to choose, any heading will do.
            if (has_weights && top.size() == (p.removes_arcs ? 3 : 2))
                columns.weight = p.removes_arcs
                    ? 3 - columns.tail - columns.head
                    : 1 - columns.tail;
            // R's header is one cell short.
            offer(opening,
                {opening.style, at + 1, columns, top.size() + (is_own ? 1 : 0),
                    is_own});
        }
    }

    const problem& p;
    const element_index& index;
    bool has_weights;
    const printed_rows& own;
    std::optional<list_layout> best = {};
    std::array<std::ptrdiff_t, 4> most = {};
};

} // namespace

list_layout find_list_layout(const text_file& file, const problem& p,
    const element_index& index, bool has_weights, const printed_rows& own)
{
    layout_search search{p, index, has_weights, own};
    for (const table_opening& opening :
        openings_of(file, {0, name_marks_in(p.g.names)}))
    {
        search.offer_plain(opening);
        for (std::size_t at = 0; at < std::min(opening.rows.size(), max_titles);
             ++at)
        {
            // An element ends the titles.
            const row& r = opening.rows[at];
            if (r.size() <= (p.removes_arcs ? 2 : 1) && index.find(r[0], r[1]))
                break;
            search.offer_header(opening, at);
        }
    }
    if (const auto& form = p.g.details.table;
        p.removes_arcs && !has_weights && form && form->header.empty())
    {
        const table_opening opening(
            file, {form->separator, form->name_marks, true});
        search.offer(opening,
            {opening.style, 0, {form->tail, form->head}, no_column, true});
    }
    return search.best.value_or(list_layout());
}

} // namespace dfvs_cli
