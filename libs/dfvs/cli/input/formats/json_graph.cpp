// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Graphs in JSON: nodes and links, an object of lists, a list of pairs or of
// records, and the tables that pandas writes.

#include "input/formats/readers.hpp"
#include "input/text/json.hpp"

// "[[Home]]" is a link of a wiki, and "[1]" may be a name.
bool dfvs_cli::signed_as_json(const text_file& file)
{
    std::string_view text = without_white_space(file.text);
    std::size_t lists = 0;
    for (; starts_with(text, "["); ++lists)
        text = after_white_space(text.substr(1));
    const std::string_view first = text.substr(0, text.find(','));
    return starts_json_object(text) || text == "{}"
        || (lists > 0 && has_any_of(text.substr(0, 1), "\"]"))
        || (lists > 1 && is_number(without_white_space(first)));
}

#ifdef DFVS_HAS_JSON

#include "input/formats/json_records.hpp"

namespace dfvs_cli
{
namespace
{

constexpr std::string_view link_keys = "links edges arcs adjacency elements";
constexpr std::string_view structural_keys
    = "links edges arcs adjacency elements nodes graph graphs hyperedges "
      "directed type options multigraph columns data schema";

bool is_scalar(const json& v) { return v.is_primitive(); }
bool is_list(const json& v) { return v.is_array(); }
bool is_object(const json& v) { return v.is_object(); }

// The keys of an object's members, or the texts of a list's.
row header_of(const json& value)
{
    row header;
    for (auto item = value.begin(); item != value.end(); ++item)
        header.cells.push_back(header.unescaped.emplace_front(
            value.is_object() ? item.key() : name_in(&*item).value_or("")));
    return header;
}

bool has_number_keys(const json& value)
{
    return value.is_object() && !value.empty()
        && all_of(header_of(value).cells, whole_number);
}

// The key of a list that holds more than names: an object of lists may have a
// vertex called "links". An empty one counts beside nodes, if no other list
// does.
std::string_view key_of_list(const json& body, std::string_view keys)
{
    for (std::string_view key; !(key = take_word(keys)).empty();)
        if (const json* list = member(body, key); list != nullptr
            && is_list(*list)
            && (list->empty() ? member(body, "nodes") != nullptr
                        && (body.size() == 2 || !all_of(body, is_list))
                              : !is_scalar(list->front())))
            return key;
    return {};
}

// Under the first of the keys that the value has.
const json* any_member(const json& parent, std::string_view keys)
{
    const json* found = nullptr;
    while (found == nullptr && !keys.empty())
        found = held_member(parent, take_word(keys));
    return found;
}

json_path below(json_path path, std::string_view key)
{
    path.emplace_back(key);
    return path;
}

class json_reader
{
public:
    json_reader(const text_file& file, const read_options& options)
        : m_file(file)
        , m_options(options)
        , m_out(file, options)
        , m_root(json_outline(file, structural_keys))
    {
    }

    graph read()
    {
        const json* const graphs = member(m_root, "graphs");
        const bool has_graphs = !key_of_list(m_root, "graphs").empty();
        if (has_graphs && graphs->size() > 1)
            m_file.fail(
                0, "there is more than one graph; dfvs reads one at a time");
        const std::pair<const json*, json_path> bodies[]
            = {{&m_root, {}}, {member(m_root, "graph"), {"graph"}},
                {member(m_root, "elements"), {"elements"}},
                {has_graphs && !graphs->empty() ? &graphs->front() : nullptr,
                    {"graphs", ""}}};
        for (const auto& [body, path] : bodies)
            if (body != nullptr && !key_of_list(*body, link_keys).empty())
            {
                read_node_link(*body, path);
                return m_out.finish();
            }

        const json* const data = member(m_root, "data");
        if (m_root.is_array())
            read_list({}, m_root, false);
        else if (data != nullptr && is_list(*data) && !any_of(*data, is_scalar)
            && any_member(m_root, "columns schema") != nullptr)
            read_list({"data"}, *data, false);
        else
            read_object();
        return m_out.finish();
    }

private:
    using record_visitor = std::function<void(const json_record&)>;

    void require_shape(bool holds) const
    {
        if (!holds)
            m_file.fail(0,
                "this JSON is no graph that dfvs reads: expected \"nodes\" and "
                "\"links\", an object of lists of names, or a list of pairs or "
                "of records");
    }

    // Reads the records that emit(path, item, visit) makes of the items there.
    template <class Function>
    void read_items(const json_path& path, bool are_links, Function emit)
    {
        add_records(
            [&](const record_visitor& visit)
            {
                for_each_item(m_file, path,
                    [&](const json_path& at, const json& item)
                    { emit(at, item, visit); });
            },
            are_links, m_out);
    }

    // Of records, of pairs, or of rows under "columns" or under its first item.
    void read_list(const json_path& path, const json& outline, bool are_links)
    {
        json columns = json::array();
        if (path == json_path{"data"})
            for_each_item(m_file, {"columns"},
                [&](const json_path&, const json& key)
                { columns.push_back(key); });
        const bool has_lists = !outline.empty() && is_list(outline.front());
        if (const row top = has_lists ? header_of(outline.front()) : row();
            has_lists && columns.empty()
            && named_columns(m_file, m_options, &top))
            columns = outline.front();
        const row header = header_of(columns);
        const auto is_matrix_row = [](const json& r)
        {
            return is_list(r) && r.size() == 3
                && all_of(r, [](const json& v) { return v.is_number(); });
        };
        if (columns.empty() && !are_links && m_options.format.empty()
            && outline.size() == 3 && all_of(outline, is_matrix_row)
            && any_of(outline, [](const json& r) { return r[2] == 0; }))
            m_file.ask(0,
                "this may be an adjacency matrix; write it as CSV, or pass "
                "--format json if each list is an arc");
        read_items(path, are_links || (has_lists && columns.empty()),
            [&](const json_path&, const json& item, const record_visitor& visit)
            {
                json_record record;
                record.add_members(item);
                if (is_object(item) && are_links)
                    note_kind(item);
                else if (!is_object(item) && columns.empty())
                    return read_pair(item, visit);
                else if (!is_object(item))
                    require_shape(
                        is_list(item) && item.size() == header.size());
                for (std::size_t at = 0; is_list(item) && at < item.size();
                     ++at)
                    record.members.emplace_back(header[at], &item[at]);
                if (item != columns)
                    visit(record);
            });
    }

    // A list at either end is one of NetworkX's tuples.
    void read_pair(const json& pair, const record_visitor& visit) const
    {
        if (!is_list(pair) || pair.size() < 2 || pair.size() > 3
            || is_list(pair[0]) != is_list(pair[1])
            || (pair.size() == 3 && !pair[2].is_number()
                && !is_object(pair[2])))
            m_file.fail(0,
                "each item of the list must be [TAIL, HEAD], [TAIL, HEAD, "
                "WEIGHT] or an object");
        const auto named = [](const json& end)
        { return is_list(end) ? json(name_in(&end).value_or("")) : end; };
        const json head = named(pair[1]);
        visit(json_record::of_arc(
            named(pair[0]), &head, pair.size() == 3 ? &pair[2] : nullptr));
    }

    // Its keys are vertices, unless they are the headings of a table or the
    // numbers of its rows, as pandas writes them.
    void read_object()
    {
        require_shape(m_root.is_object());
        const row header = header_of(m_root);
        const auto is_column = [&](const json& item)
        {
            return item.is_structured() && !item.empty()
                && all_of(item, is_scalar)
                && item.size() == m_root.front().size()
                && !any_of(header_of(item).cells,
                    [&](std::string_view name) {
                        return column_named(header, std::string(name))
                            != no_column;
                    });
        };
        const bool has_columns = header.size() > 1 && all_of(m_root, is_column);
        if (has_columns
            && (!m_options.columns.empty() || !arc_headers(header).empty()
                || (has_number_keys(m_root.front())
                    && !has_number_keys(m_root))))
            return read_columns();
        if (has_number_keys(m_root) && all_of(m_root, is_object)
            && !m_root.front().empty()
            && !any_of(header_of(m_root.front()).cells, is_number)
            && (has_columns || header.size() == 1))
            return read_list({}, json::array(), false);
        read_heads();
        if (has_columns && m_options.format.empty() && m_root.front().size() > 1
            && !names_recur(m_out.g))
            m_file.ask(0,
                "the keys may be vertices or headings; pass --format json if "
                "each lists its heads, or --columns TAIL,HEAD");
    }

    // {"source": [...], "target": [...]}, or with the rows' numbers as keys.
    void read_columns()
    {
        name_table keys, row_keys;
        std::vector<std::vector<json>> columns;
        for_each_item(m_file, {""},
            [&](const json_path& at, const json& cell)
            {
                columns.resize(keys.add(at[0]) + 1);
                std::vector<json>& column = columns.back();
                require_shape(columns.size() == keys.size()
                    && (at[1].empty() || row_keys.add(at[1]) == column.size()));
                column.push_back(cell);
            });
        for (const std::vector<json>& column : columns)
            require_shape(column.size() == columns[0].size());
        add_records(
            [&](const record_visitor& visit)
            {
                for (std::size_t at = 0; at < columns[0].size(); ++at)
                {
                    json_record record;
                    for (vertex key = 0; key < keys.size(); ++key)
                        record.members.emplace_back(
                            keys.text_of(key), &columns[key][at]);
                    visit(record);
                }
            },
            false, m_out);
    }

    // Of ["b", "c"], {"b": {"weight": 2}} or {"b": 2, "c": 0} under each key.
    void read_heads()
    {
        name_table tails;
        bool has_zero = false, has_objects = false;
        std::size_t shortest = max_vertices;
        read_items({}, true,
            [&](const json_path& at, const json& heads,
                const record_visitor& visit)
            {
                require_shape(heads.is_structured() || heads.is_null());
                const json tail = at[0];
                tails.add(at[0]);
                shortest = std::min(shortest, heads.size());
                visit(json_record::of_arc(tail, nullptr, nullptr));
                for (auto item = heads.begin(); item != heads.end(); ++item)
                {
                    const json head = is_list(heads) ? *item : json(item.key());
                    require_shape(is_list(heads)
                            ? item->is_string() || item->is_number()
                            : !is_list(*item) && !item->is_string());
                    has_objects = has_objects || !is_list(heads);
                    // NetworkX keeps parallel arcs under their keys.
                    if (has_number_keys(*item) && all_of(*item, is_object))
                        for (const json& parallel : *item)
                            visit(json_record::of_arc(tail, &head, &parallel));
                    else if (!is_list(heads) && *item == 0)
                        has_zero = true;
                    else if (!item->is_null() && *item != false)
                        visit(json_record::of_arc(
                            tail, &head, is_list(heads) ? nullptr : &*item));
                }
            });
        m_out.g.declares_vertices = tails.size() == m_out.g.names.size();
        // Any settings are an object of objects.
        require_shape(!has_objects || m_out.g.declares_vertices
            || names_recur(m_out.g) || !m_options.format.empty());
        // In a full matrix a zero is plainly no arc.
        if (has_zero && shortest < tails.size())
            m_file.ask(0,
                "a head with the value zero may be an arc or none; leave it "
                "out, or write {\"weight\": 0}");
    }

    void add_node(const json& node, const std::string& key)
    {
        name_table& ids = m_out.g.names;
        const std::string id = !key.empty()
            ? key
            : name_in(is_object(node) ? any_member(node, "id key name") : &node)
                  .value_or(std::to_string(ids.size()));
        if (!ids.insert(id))
            m_file.fail(0, "two nodes have the id " + cited(id));
        if (m_out.wants_labels())
            m_labels.emplace_back(
                trimmed(name_in(any_member(node, "label name")).value_or("")));
        m_out.weigh(0, ids.size() - 1,
            name_in(held_member(node, "weight")).value_or(""));
    }

    // JSON Graph Format and graphology let each link say what it is. To
    // NetworkX, "directed" on a link is an attribute like any other.
    void note_kind(const json& link)
    {
        if (member(m_root, "multigraph") != nullptr)
            return;
        const auto directed = name_in(member(link, "directed"));
        if (directed == "false"
            || name_in(member(link, "undirected")) == "true")
            m_out.set_kind(0, "its links say so");
        else
            m_out.set_kind(0, directed == "true" ? "" : m_undirected);
    }

    // Cytoscape.js allows nodes and edges in one list, and tells them by their
    // group if they have one.
    static bool is_edge(const json& element)
    {
        const auto group = name_in(member(element, "group"));
        return group ? group == "edges"
                     : held_member(element, "source") != nullptr
                && held_member(element, "target") != nullptr;
    }

    void read_node_link(const json& body, const json_path& path)
    {
        if (const json* hyperedges = member(body, "hyperedges");
            hyperedges != nullptr && !hyperedges->empty())
            m_file.fail(0, "hyperedges are not read");
        for (const json* owner : {&m_root, &body, member(m_root, "options")})
            for (const auto& [key, value] :
                {std::pair("directed", "false"), {"type", "undirected"}})
                if (owner != nullptr && name_in(member(*owner, key)) == value)
                    m_undirected
                        = '"' + (key + ("\" is " + std::string(value)));
        m_out.g.undirected = m_undirected;
        const std::string_view key = key_of_list(body, link_keys);
        if (key != "adjacency"
            && !key_of_list(
                body, link_keys.substr(link_keys.find(key) + key.size()))
                    .empty())
            m_file.fail(0, "there are two lists of links");
        const bool is_mixed = key == "elements";
        if (is_mixed || member(body, "nodes") != nullptr)
            for_each_item(m_file, below(path, is_mixed ? key : "nodes"),
                [&](const json_path& at, const json& node)
                {
                    require_shape(!is_mixed || member(node, "data") != nullptr);
                    if (!is_mixed || !is_edge(node))
                        add_node(node, at.back());
                });

        const vertex declared = m_out.g.names.size();
        if (key == "adjacency")
            read_adjacency(below(path, key));
        else if (!is_mixed)
            read_list(below(path, key), *member(body, key), true);
        else
            read_items(below(path, key), true,
                [&](const json_path&, const json& element,
                    const record_visitor& visit)
                {
                    json_record record;
                    record.add_members(element);
                    if (is_edge(element))
                        visit(record);
                });
        if (m_out.g.names.size() > declared)
            read_ends_as_places(declared);
        m_out.g.declares_vertices = m_out.g.names.size() == declared;
        if (name_in(member(m_root, "multigraph")) == "false")
            refuse_parallel_links();
        m_out.label(std::move(m_labels));
    }

    // NetworkX would make one link of them.
    void refuse_parallel_links() const
    {
        const graph& g = m_out.g;
        std::vector<std::pair<vertex, vertex>> links;
        for (std::size_t at = 0; at < g.heads.size(); ++at)
            links.push_back(g.is_undirected()
                    ? std::pair<vertex, vertex>(
                        std::minmax(g.tails[at], g.heads[at]))
                    : std::pair(g.tails[at], g.heads[at]));
        std::sort(links.begin(), links.end());
        if (const auto twice = std::adjacent_find(links.begin(), links.end());
            twice != links.end())
            m_file.fail(0,
                cited(g.names[twice->first]) + " and "
                    + cited(g.names[twice->second])
                    + " have two links, though \"multigraph\" is false");
    }

    // NetworkX's adjacency_data, which lists an undirected edge at both ends.
    void read_adjacency(const json_path& path)
    {
        const name_table& ids = m_out.g.names;
        const auto visit_lists = [&](const record_visitor& visit)
        {
            vertex v = 0;
            for_each_item(m_file, path,
                [&](const json_path&, const json& heads)
                {
                    require_shape(v < ids.size() && is_list(heads));
                    for (const json& item : heads)
                    {
                        const std::string name = name_in(&item).value_or("");
                        require_shape(ids.has(name));
                        if (const json head = name;
                            !m_out.g.is_undirected() || ids.find(name) >= v)
                            visit(json_record::of_arc(ids[v], &head, &item));
                    }
                    ++v;
                });
            require_shape(v == ids.size());
        };
        add_records(visit_lists, true, m_out);
    }

    // D3 names a node by its place in the list, unless told otherwise.
    void read_ends_as_places(vertex declared)
    {
        graph& g = m_out.g;
        const auto place_of = [&](vertex v)
        { return whole_number(g.names.text_of(v)).value_or(no_vertex); };
        const auto is_place = [&](vertex v) { return place_of(v) < declared; };
        if (!all_of(g.tails, is_place) || !all_of(g.heads, is_place))
            return;
        for (std::vector<vertex>* ends : {&g.tails, &g.heads})
            for (vertex& v : *ends)
                v = static_cast<vertex>(place_of(v));
        name_table ids;
        for (vertex v = 0; v < declared; ++v)
            ids.add(g.names.text_of(v));
        g.names = std::move(ids);
        m_file.remark(0, "the links are read as places in \"nodes\", from 0");
    }

    const text_file& m_file;
    const read_options& m_options;
    graph_builder m_out;
    const json m_root; // only its outline
    std::string m_undirected; // why, unless a link says otherwise
    std::vector<std::string> m_labels;
};

} // namespace

graph read_json(const text_file& file, const read_options& options)
{
    return json_reader(file, options).read();
}

} // namespace dfvs_cli

#else

dfvs_cli::graph dfvs_cli::read_json(const text_file& file, const read_options&)
{
    file.fail(0, not_built("reading JSON", "nlohmann-json"));
}

#endif
