// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifdef DFVS_HAS_JSON

#include "input/formats/json_records.hpp"

#include "input/table/arc_rows.hpp"

namespace dfvs_cli
{
namespace
{

constexpr std::string_view holders = "data attributes metadata";

// Gives each record's row, or one for each item of a list of heads.
class record_rows
{
public:
    record_rows(const record_source& records, const graph_builder& out)
        : m_records(records)
        , m_out(out)
    {
        m_records(
            [&](const json_record& record)
            {
                for (const auto& [key, value] : record.members)
                    m_keys.add(key);
            });
        for (vertex v = 0; v < m_keys.size(); ++v)
            header.cells.push_back(m_keys.text_of(v));
        header.columns = header.size();
    }

    void operator()(const std::function<void(const row&)>& visit) const
    {
        row r;
        r.columns = header.size();
        std::vector<const json*> values(header.size());
        m_records(
            [&](const json_record& record)
            {
                ++r.line;
                r.cells.assign(1, {});
                r.unescaped.clear();
                for (const auto& [key, value] : record.members)
                {
                    const vertex column = m_keys.find(key);
                    if (std::exchange(values[column], value) != nullptr)
                        m_out.file.fail(
                            r.line, "it has the key " + cited(key) + " twice");
                    put(r, column, value);
                }
                visit_arcs(r, values, visit);
                for (const auto& member : record.members)
                    values[m_keys.find(member.first)] = nullptr;
            });
    }

    row header;
    std::optional<table_columns> ends;

private:
    static void put(row& r, std::size_t column, const json* value)
    {
        r.cells.resize(std::max(r.size(), column + 1));
        const auto name = name_in(value);
        r.cells[column] = name
            ? std::string_view(r.unescaped.emplace_front(*name))
            : std::string_view();
    }

    void visit_arcs(row& r, const std::vector<const json*>& values,
        const std::function<void(const row&)>& visit) const
    {
        const auto is_list = [&](std::size_t column)
        {
            return values[column] != nullptr && values[column]->is_array()
                && !m_out.g.names.has(r[column]);
        };
        const auto require_name = [&](std::size_t column, const json* value)
        {
            if (value != nullptr && !value->is_null()
                && (is_missing(r[column]) || value->is_boolean()
                    || (value == values[column] && is_list(column))))
                m_out.file.fail(r.line,
                    "there is no plain name under " + cited(header[column])
                        + "; --columns TAIL,HEAD names the keys of the arcs' "
                          "ends");
        };
        if (!ends)
            return visit(r);
        require_name(ends->tail, values[ends->tail]);
        const json* const heads = values[ends->head];
        const bool has_list = is_list(ends->head);
        if (has_list)
            r.cells[ends->head] = {};
        else
            require_name(ends->head, heads);
        if (!has_list || heads->empty())
            return visit(r);
        for (const json& head : *heads)
        {
            put(r, ends->head, &head);
            require_name(ends->head, &head);
            visit(r);
        }
    }

    const record_source& m_records;
    const graph_builder& m_out;
    name_table m_keys;
};

} // namespace

const json* held_member(const json& parent, std::string_view key)
{
    const json* found = member(parent, key);
    for (std::string_view names = holders; found == nullptr && !names.empty();)
        if (const json* holder = member(parent, take_word(names)))
            found = member(*holder, key);
    return found;
}

std::optional<std::string> name_in(const json* value)
{
    if (value == nullptr || value->is_null())
        return std::nullopt;
    // D3 replaces the ends of a link by the nodes themselves.
    if (value->is_object())
        return name_in(member(*value, "id"));
    if (!value->is_array())
        return value->is_string() ? value->get<std::string>() : value->dump();
    std::string items;
    for (const json& item : *value)
        items.append(items.empty() ? "" : ", ")
            .append(name_in(&item).value_or("None"));
    return "(" + items + ")";
}

void json_record::add_members(const json& object)
{
    if (!object.is_object())
        return;
    const std::size_t given = members.size();
    const auto add = [&](std::size_t overriding, const auto& entry)
    {
        if (std::none_of(members.begin(), members.begin() + overriding,
                [&](const auto& other) { return other.first == entry.first; }))
            members.emplace_back(entry.first, &entry.second);
    };
    const auto& entries = object.get_ref<const json::object_t&>();
    const auto is_holder = [](const auto& entry)
    { return entry.second.is_object() && is_one_of(entry.first, holders); };
    for (const auto& entry : entries)
        if (!is_holder(entry))
            add(given, entry);
    for (const auto& entry : entries)
        if (const std::size_t outer = members.size(); is_holder(entry))
            for (const auto& inner :
                entry.second.template get_ref<const json::object_t&>())
                add(outer, inner);
}

json_record json_record::of_arc(
    const json& tail, const json* head, const json* details)
{
    static const json none;
    json_record record{
        {{"source", &tail}, {"target", head != nullptr ? head : &none}}};
    if (details != nullptr && details->is_number())
        record.members.emplace_back("weight", details);
    else if (details != nullptr)
        record.add_members(*details);
    return record;
}

void add_records(
    const record_source& records, bool are_links, graph_builder& out)
{
    const text_file& file = out.file;
    record_rows rows(records, out);
    const row& header = rows.header;
    if (header.size() == 0)
        return;
    file.unit = "record";
    const table_columns of_links{
        column_named(header, "source"), column_named(header, "target")};
    if (are_links && out.options.columns.empty() && of_links.tail != no_column
        && of_links.head != no_column)
        rows.ends = of_links;
    else
        rows.ends = named_columns(file, out.options, &header);
    if (!rows.ends && !out.options.columns.empty())
        file.fail(0, "the records do not have all the keys of --columns");
    if (!rows.ends)
        rows.ends = leading_columns(file, out.options, header, std::cref(rows));
    add_arcs({std::cref(rows), &header, *rows.ends}, out);
    file.unit = "line";
}

} // namespace dfvs_cli

#endif
