// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// GraphML, through Expat. Nested graphs are read as part of the whole.

#include "input/formats/readers.hpp"

bool dfvs_cli::signed_as_xml(const text_file& file)
{
    const std::string_view text = after_white_space(file.text);
    return starts_with(text, "<?xml") || starts_with(text, "<graphml")
        || starts_with(text, "<!--") || starts_with(text, "<!DOCTYPE ")
        || (starts_with(text, "<")
            && contains(first_content_line(text, ""), ":graphml"));
}

// A declaration that can be read as ASCII is in no wider form of Unicode.
std::string dfvs_cli::xml_encoding(const text_file& file)
{
    std::string_view text = file.text;
    text = text.substr(0, starts_with(text, "<?xml") ? text.find("?>") : 0);
    const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
    text.remove_prefix(open == text.npos ? text.size() : open + 1);
    const std::string name
        = lower_case(text.substr(0, text.find_first_of("\"'")));
    return starts_with(name, "utf") ? "" : name;
}

#ifdef DFVS_HAS_EXPAT

#include "input/formats/graphml_keys.hpp"

#include <memory>
#include <utility>

#include <expat.h>

namespace dfvs_cli
{
namespace
{

constexpr char namespace_end = ' ';

// The value of an attribute, in Expat's list of names and values.
std::optional<std::string_view> value_in(
    const XML_Char** pairs, std::string_view name)
{
    for (; *pairs != nullptr; pairs += 2)
        if (name == *pairs)
            return pairs[1];
    return std::nullopt;
}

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

struct open_element
{
    tag kind;
    std::string key = {}; // the name of a key, or of a value's key
    std::string text = {}; // of a value; for a key, what it applies to
    std::optional<bool> directed = {};
    vertex first = 0; // a node, or the tail of an edge
    vertex head = 0;
    graphml_data data = {};
};

class graphml_reader
{
public:
    graphml_reader(const text_file& file, const read_options& options)
        : m_file(file)
        , m_options(options)
        , m_parser(XML_ParserCreateNS("UTF-8", namespace_end), XML_ParserFree)
        , m_out(file, options)
    {
        if (!m_parser)
            throw std::bad_alloc();
    }

    graph read()
    {
        parse();
        if (m_graphs == 0)
            m_file.fail(0, "there is no <graph>");
        for (vertex v = 0; v < m_undeclared_on.size(); ++v)
            if (m_undeclared_on[v] != 0)
                m_file.fail(m_undeclared_on[v],
                    "an edge ends at " + cited(m_out.g.names[v])
                        + ", but no <node> has that id");
        m_out.label(m_labels.fullest());
        m_out.g.declares_vertices = true;
        return m_out.finish();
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
        std::string_view rest = after_white_space(m_file.text);
        m_text = rest = starts_with(rest, "<?xml") ? rest : m_file.text;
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

    // Under an external DTD, Expat drops an unknown entity from an attribute.
    void check_entities()
    {
        const std::string_view source = m_text.substr(
            static_cast<std::size_t>(XML_GetCurrentByteIndex(m_parser.get())),
            static_cast<std::size_t>(XML_GetCurrentByteCount(m_parser.get())));
        for (std::size_t at = source.find('&'); at != source.npos;
             at = source.find('&', at + 1))
            if (const std::string name(
                    source.substr(at + 1, source.find(';', at) - at - 1));
                name[0] != '#' && !is_one_of(name, "amp lt gt quot apos"))
                refuse_entity(name.c_str(), 0);
    }

    void open(const XML_Char* full_name, const XML_Char** pairs)
    {
        if (m_open.size() >= max_nesting)
            fail_too_deep(m_file, line());
        check_entities();
        std::string_view name = full_name;
        const std::string_view space
            = name.substr(0, name.rfind(namespace_end) + 1);
        name.remove_prefix(space.size());
        if (m_open.empty())
        {
            if (name != "graphml")
                fail("this XML is not GraphML: it starts with " + cited(name));
            m_namespace = space;
            m_open.push_back({tag::root});
        }
        // Data may hold any XML. yEd keeps its labels there.
        else if (m_open.back().kind == tag::value
            || m_open.back().kind == tag::ignored)
            m_open.push_back({name == "NodeLabel" ? tag::value : tag::ignored,
                std::string(name)});
        else if (space != m_namespace && !space.empty()
            && !starts_with(space, "http://graphml.graphdrawing.org/xmlns"))
        {
            if (is_one_of(name, "graph node edge")
                && !std::exchange(m_noted_namespace, true))
                m_file.remark(line(),
                    "this " + cited(name)
                        + " is in another namespace, and is no part of the "
                          "graph");
            m_open.push_back({tag::ignored});
        }
        else
            m_open.push_back(interpret(name, pairs, m_open.back()));
    }

    open_element interpret(std::string_view name, const XML_Char** given,
        const open_element& parent)
    {
        const auto required = [&](const char* attribute)
        {
            if (!value_in(given, attribute))
                fail("this <" + std::string(name) + "> has no " + attribute);
            return value_in(given, attribute).value_or("");
        };
        if (name == "key")
        {
            open_element e{tag::key,
                std::string(
                    value_in(given, "attr.name").value_or(required("id"))),
                std::string(value_in(given, "for").value_or("all"))};
            m_keys.declare(required("id"), e.key, e.text);
            return e;
        }
        if (name == "default" && parent.kind == tag::key)
            return {tag::value, parent.key};
        if (name == "data")
            return {tag::value, m_keys.name_of(required("key"))};
        if (name == "desc" || name == "port")
            return {tag::ignored};
        if (name == "graph")
            return open_graph(value_in(given, "edgedefault"), parent);
        if (parent.kind != tag::graph || (name != "node" && name != "edge"))
            fail("the element " + cited(name)
                + " cannot be read here; dfvs reads the nodes and edges of a "
                  "<graph>");
        if (name == "edge")
        {
            note_kind(value_in(given, "directed"), parent.directed);
            return {tag::edge, "", "", parent.directed,
                mention(required("source")), mention(required("target"))};
        }
        const vertex v = mention(required("id"));
        if (std::exchange(m_undeclared_on[v], 0) == 0)
            fail("a second <node> has the id " + cited(required("id")));
        return {tag::node, "", "", parent.directed, v};
    }

    open_element open_graph(
        std::optional<std::string_view> kind, const open_element& parent)
    {
        if (parent.kind == tag::root && ++m_graphs > 1)
            fail("there is more than one graph; dfvs reads one at a time");
        if (kind && kind != "directed" && kind != "undirected")
            fail("edgedefault is " + cited(*kind) + ", not 'directed'");
        return {tag::graph, "", "",
            kind ? std::optional(kind == "directed") : parent.directed};
    }

    vertex mention(std::string_view name)
    {
        const vertex v = m_out.g.names.add(name);
        if (v == m_undeclared_on.size())
            m_undeclared_on.push_back(line());
        return v;
    }

    void note_kind(
        std::optional<std::string_view> own, std::optional<bool> usual)
    {
        if (!own && !usual && m_options.format.empty() && !m_options.undirected)
            m_file.ask(line(),
                "the <graph> has no edgedefault; pass --format graphml if it "
                "is directed, or --undirected");
        if (own)
            m_out.set_kind(line(),
                is_one_of(lower_case(*own), "true 1")
                    ? ""
                    : "its edges have directed=\"false\"");
        else
            m_out.set_kind(line(),
                usual.value_or(true) ? "" : "its edgedefault is 'undirected'");
    }

    void append(const XML_Char* text, int length)
    {
        if (m_open.back().kind == tag::value && !m_open.back().key.empty())
            m_open.back().text.append(text, static_cast<std::size_t>(length));
    }

    void close(const XML_Char*)
    {
        open_element e = std::move(m_open.back());
        m_open.pop_back();
        if (e.kind == tag::value && !e.key.empty())
            take_value(e.key, std::string(without_white_space(e.text)));
        const auto value_of = [&](const std::string& name)
        {
            return m_keys.value(
                m_file, e.kind == tag::node ? "node" : "edge", e.data, name);
        };
        const bool is_weighed = e.kind == tag::node
            ? m_out.weighs_vertices()
            : e.kind == tag::edge && m_out.weighs_arcs();
        const auto weight = is_weighed ? value_of("weight") : "";
        if (!weight)
            fail_without_weights(m_file, m_options);
        if (e.kind == tag::node)
            m_out.weigh(line(), e.first, *weight);
        if (e.kind != tag::edge)
            return;
        m_out.add_arc(line(), e.first, e.head, *weight);
        m_out.describe_arc(line(), value_of);
    }

    void take_value(const std::string& key, const std::string& text)
    {
        const auto owner = std::find_if(m_open.rbegin(), m_open.rend(),
            [](const open_element& e)
            { return e.kind != tag::value && e.kind != tag::ignored; });
        if (owner->kind == tag::key)
            m_keys.set_default(key, owner->text, text);
        else
            owner->data[key] = text;
        if (owner->kind == tag::node && m_out.wants_labels())
            m_labels.add(key, owner->first, text);
    }

    const text_file& m_file;
    const read_options& m_options;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser;
    std::exception_ptr m_error;
    std::vector<open_element> m_open;
    std::string_view m_text; // all that Expat is given
    std::string m_namespace; // of the root
    bool m_noted_namespace = false;
    graphml_keys m_keys;
    std::size_t m_graphs = 0;

    // An edge may come before its nodes: the line where each was first named.
    std::vector<std::size_t> m_undeclared_on;
    graphml_labels m_labels;
    graph_builder m_out;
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
