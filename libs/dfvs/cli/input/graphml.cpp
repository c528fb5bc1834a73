// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// GraphML, through Expat. Nested graphs are read as part of the whole.

#include "input/readers.hpp"

#ifdef DFVS_HAS_EXPAT

#include "input/scanning.hpp"
#include "input/weights.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include <expat.h>

namespace dfvs_cli
{
namespace
{

constexpr char namespace_end = ' ';

class attributes
{
public:
    explicit attributes(const XML_Char** pairs)
        : m_pairs(pairs)
    {
    }

    std::optional<std::string_view> operator[](std::string_view name) const
    {
        for (const XML_Char** at = m_pairs; *at != nullptr; at += 2)
            if (name == *at)
                return at[1];
        return std::nullopt;
    }

private:
    const XML_Char** m_pairs;
};

enum class tag
{
    root,
    key,
    graph,
    node,
    edge,
    value,
    ignored
};

enum class meaning
{
    none,
    weight,
    label
};

struct open_element
{
    tag kind = tag::ignored;
    bool directed = true;
    element id = 0; // of a node or an edge
    meaning holds = meaning::none; // of a key or a value
    std::string text;
    std::optional<std::string> weight;
};

class graphml_reader
{
public:
    graphml_reader(const text_file& file, const read_options& options)
        : m_file(file)
        , m_options(options)
        , m_parser(XML_ParserCreateNS("UTF-8", namespace_end), XML_ParserFree)
        , m_weights(file, '.')
    {
        if (!m_parser)
            throw std::bad_alloc();
    }

    graph read()
    {
        parse();
        if (m_graphs == 0)
            m_file.fail(0, "there is no <graph>");
        for (vertex v = 0; v < m_graph.names.size(); ++v)
            if (m_undeclared_on[v] != 0)
                m_file.fail(m_undeclared_on[v],
                    "an edge ends at " + cited(m_graph.names[v])
                        + ", but no <node> has that id");
        const std::vector<double> weights = m_weights.release();
        m_graph.weights.resize(weights.size());
        for (std::size_t at = 0; at < weights.size(); ++at)
            m_graph.weights[m_weighed[at]] = weights[at];
        if (m_options.labels)
            m_graph.names = labelled(m_graph.names, m_labels);
        return std::move(m_graph);
    }

private:
    std::size_t line() const
    {
        return XML_GetCurrentLineNumber(m_parser.get());
    }
    [[noreturn]] void fail(const std::string& cause) const
    {
        m_file.fail(line(), cause);
    }

    // An exception must not pass through Expat.
    template <auto Member, class... Arguments>
    static void call(void* data, Arguments... arguments)
    {
        auto& self = *static_cast<graphml_reader*>(data);
        try
        {
            if (!self.m_error)
                (self.*Member)(arguments...);
        }
        catch (...)
        {
            self.m_error = std::current_exception();
            XML_StopParser(self.m_parser.get(), XML_FALSE);
        }
    }

    void parse()
    {
        XML_Parser parser = m_parser.get();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(
            parser, call<&graphml_reader::open>, call<&graphml_reader::close>);
        XML_SetCharacterDataHandler(parser, call<&graphml_reader::append>);
        XML_SetSkippedEntityHandler(
            parser, call<&graphml_reader::refuse_entity>);
        XML_SetEntityDeclHandler(parser,
            [](void* data, const XML_Char* name, int parameter, auto...)
            { call<&graphml_reader::refuse_entity>(data, name, parameter); });

        // XML allows nothing before its declaration, but pasted text has it.
        std::string_view rest = m_file.text;
        rest.remove_prefix(
            std::min(rest.find_first_not_of(" \t\n"), rest.size()));
        if (!starts_with(rest, "<?xml"))
            rest = m_file.text;
        for (bool last = false; !last;)
        {
            const std::string_view block = rest.substr(0, 1U << 24U);
            rest.remove_prefix(block.size());
            last = rest.empty();
            if (XML_Parse(parser, block.data(), static_cast<int>(block.size()),
                    last ? 1 : 0)
                == XML_STATUS_OK)
                continue;
            if (m_error)
                std::rethrow_exception(m_error);
            if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY)
                throw std::bad_alloc();
            fail(std::string("bad XML: ")
                + XML_ErrorString(XML_GetErrorCode(parser)));
        }
    }

    // One could hide a part of the graph in another file, or expand endlessly.
    void refuse_entity(const XML_Char* name, int)
    {
        fail("the entity " + cited(name)
            + " is not read; expand it with xmllint --noent");
    }

    void open(const XML_Char* full_name, const XML_Char** pairs)
    {
        if (m_open.size() >= max_nesting)
            fail_too_deep(m_file, line());
        std::string_view name = full_name;
        name.remove_prefix(name.rfind(namespace_end) + 1);
        if (m_open.empty() && name != "graphml")
            fail("this XML is not GraphML: it starts with " + cited(name));
        m_open.push_back(m_open.empty()
                ? of_kind(tag::root)
                : interpret(name, attributes(pairs), m_open.back()));
    }

    static open_element of_kind(tag kind, meaning holds = meaning::none)
    {
        open_element e;
        e.kind = kind;
        e.holds = holds;
        return e;
    }

    open_element interpret(std::string_view name, const attributes& given,
        const open_element& parent)
    {
        // Data may hold any XML. yEd keeps its labels there.
        if (parent.kind == tag::value || parent.kind == tag::ignored)
            return name == "NodeLabel" ? of_kind(tag::value, meaning::label)
                                       : of_kind(tag::ignored);

        if (name == "key")
            return open_key(given);
        if (name == "default" && parent.kind == tag::key)
            return of_kind(tag::value, parent.holds);
        if (name == "data")
        {
            const auto key = m_keys.find(required(given, name, "key"));
            return of_kind(
                tag::value, key == m_keys.end() ? meaning::none : key->second);
        }
        if (name == "desc" || name == "port")
            return of_kind(tag::ignored);
        if (name == "graph")
            return open_graph(given, parent);
        if (name == "node" && parent.kind == tag::graph)
            return open_node(given, parent);
        if (name == "edge" && parent.kind == tag::graph)
            return open_edge(given, parent);
        fail("the element " + cited(name)
            + " cannot be read here; dfvs reads the nodes and edges of a "
              "<graph>");
    }

    std::string_view required(const attributes& given, std::string_view owner,
        std::string_view name) const
    {
        const auto value = given[name];
        if (!value)
            fail("this <" + std::string(owner) + "> has no "
                + std::string(name));
        return *value;
    }

    open_element open_key(const attributes& given)
    {
        const std::string_view id = required(given, "key", "id");
        const std::string name = lower_case(given["attr.name"].value_or(id));
        const std::string_view domain = given["for"].value_or("all");
        const auto applies_to = [&](std::string_view owner)
        { return domain == "all" || domain == owner; };
        meaning holds = meaning::none;
        if (name == "weight"
            && applies_to(
                m_options.weights == weights_of::arcs ? "edge" : "node"))
            holds = meaning::weight;
        if ((name == "label" || name == "name") && applies_to("node"))
            holds = meaning::label;
        m_has_weight_key = m_has_weight_key || holds == meaning::weight;
        m_keys.emplace(id, holds);
        return of_kind(tag::key, holds);
    }

    open_element open_graph(const attributes& given, const open_element& parent)
    {
        if (parent.kind == tag::root && ++m_graphs > 1)
            fail("there is more than one graph; dfvs reads one at a time");
        open_element e = of_kind(tag::graph);
        const auto kind = given["edgedefault"];
        if (kind && kind != "directed" && kind != "undirected")
            fail("edgedefault is " + cited(*kind) + ", not 'directed'");
        e.directed = kind ? kind == "directed" : parent.directed;
        return e;
    }

    vertex mention(std::string_view name)
    {
        const vertex v = m_graph.names.add(name);
        if (v == m_undeclared_on.size())
            m_undeclared_on.push_back(line());
        check_graph_size(m_file, 0, m_graph.names.size(), m_graph.heads.size());
        return v;
    }

    open_element open_node(const attributes& given, const open_element& parent)
    {
        open_element e = of_kind(tag::node);
        e.directed = parent.directed;
        e.id = mention(required(given, "node", "id"));
        if (m_undeclared_on[e.id] == 0)
            fail("a second <node> has the id " + cited(m_graph.names[e.id]));
        m_undeclared_on[e.id] = 0;
        return e;
    }

    open_element open_edge(const attributes& given, const open_element& parent)
    {
        const std::string_view tail = required(given, "edge", "source");
        const std::string_view head = required(given, "edge", "target");
        const auto directed = given["directed"];
        if (directed ? lower_case(*directed) != "true" && directed != "1"
                     : !parent.directed)
            fail("the edge between " + cited(tail) + " and " + cited(head)
                + " is undirected; dfvs needs a directed graph");
        open_element e = of_kind(tag::edge);
        e.directed = parent.directed;
        e.id = static_cast<element>(m_graph.heads.size());
        const vertex from = mention(tail);
        m_graph.add_arc(from, mention(head));
        return e;
    }

    void append(const XML_Char* text, int length)
    {
        if (m_open.back().kind == tag::value
            && m_open.back().holds != meaning::none)
            m_open.back().text.append(text, static_cast<std::size_t>(length));
    }

    void close(const XML_Char*)
    {
        open_element e = std::move(m_open.back());
        m_open.pop_back();
        if (e.kind == tag::value && e.holds == meaning::weight)
        {
            std::replace(e.text.begin(), e.text.end(), '\n', ' ');
            (m_open.back().kind == tag::key ? m_default_weight
                                            : m_open.back().weight)
                = trimmed(e.text);
        }
        if (e.kind == tag::value && e.holds == meaning::label
            && m_options.labels)
            take_label(e.text);
        if ((e.kind == tag::node && m_options.weights == weights_of::vertices)
            || (e.kind == tag::edge && m_options.weights == weights_of::arcs))
            weigh(e);
    }

    void take_label(const std::string& text)
    {
        const auto owner = std::find_if(m_open.rbegin(), m_open.rend(),
            [](const open_element& e)
            { return e.kind != tag::value && e.kind != tag::ignored; });
        if (owner->kind != tag::node)
            return;
        m_labels.resize(m_graph.names.size());
        if (m_labels[owner->id].empty())
            m_labels[owner->id] = text;
    }

    void weigh(const open_element& e)
    {
        if (!m_has_weight_key)
            fail_without_weights(m_file, m_options);
        const std::string text
            = e.weight.value_or(m_default_weight.value_or(""));
        if (e.kind == tag::node)
            m_weights.add(text, line(), m_graph.names[e.id]);
        else
            m_weights.add(text, line(), m_graph.names[m_graph.tails[e.id]],
                m_graph.names[m_graph.heads[e.id]]);
        m_weighed.push_back(e.id);
    }

    const text_file& m_file;
    const read_options& m_options;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser;
    std::exception_ptr m_error;
    std::vector<open_element> m_open;
    std::map<std::string, meaning, std::less<>> m_keys;
    bool m_has_weight_key = false;
    std::optional<std::string> m_default_weight;
    std::size_t m_graphs = 0;

    // An edge may come before its nodes: the line where each was first named.
    std::vector<std::size_t> m_undeclared_on;
    std::vector<std::string> m_labels;
    weight_column m_weights;
    element_list m_weighed;
    graph m_graph;
};

} // namespace

graph read_graphml(const text_file& file, const read_options& options)
{
    return graphml_reader(file, options).read();
}

} // namespace dfvs_cli

#else

dfvs_cli::graph dfvs_cli::read_graphml(
    const text_file& file, const read_options&)
{
    file.fail(0, not_built("reading GraphML", "Expat"));
}

#endif
