// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// DOT, through Graphviz's own parser.

#include "input/readers.hpp"

#ifdef DFVS_HAS_CGRAPH

#include "input/scanning.hpp"
#include "input/weights.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include <cgraph.h>

namespace dfvs_cli
{
namespace
{

// cgraph's parser is global, and its hooks have no argument for state.
struct parse_state
{
    std::string_view rest;
    std::string messages;
    std::map<void*, std::string> percent_names;
    bool out_of_memory = false;
    bool too_deep = false;
};
parse_state* state = nullptr;

template <class Function>
void without_throwing(Function f)
{
    try
    {
        f();
    }
    catch (const std::bad_alloc&)
    {
        state->out_of_memory = true;
    }
}

int supply_text(void*, char* buffer, int size)
{
    // cgraph crashes when it gets no memory, so stop while some is left.
    without_throwing(
        [] { ::operator delete(::operator new (std::size_t{1} << 23U)); });
    if (state->out_of_memory || state->too_deep)
        return 0;
    const std::size_t count
        = state->rest.copy(buffer, static_cast<std::size_t>(size));
    state->rest.remove_prefix(count);
    return static_cast<int>(count);
}

int record_message(char* text)
{
    without_throwing([&] { state->messages += text; });
    return 0;
}

void inspect_new_object(void*, int kind, void* object)
{
    std::size_t depth = 0;
    for (auto* g = static_cast<Agraph_t*>(kind == AGRAPH ? object : nullptr);
         g != nullptr; g = agparent(g))
        ++depth;
    state->too_deep = state->too_deep || depth > max_nesting;

    // cgraph forgets a name that starts with % once the graph is parsed.

    const char* name = kind == AGNODE ? agnameof(object) : nullptr;
    if (name != nullptr && name[0] == '%')
        without_throwing([&] { state->percent_names[object] = name; });
}

class dot_parser
{
public:
    using graph_pointer = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

    explicit dot_parser(const text_file& file)
        : m_file(file)
        , m_previous_handler(agseterrf(record_message))
    {
        m_state.rest = file.text;
        state = &m_state;
        m_io.afread = supply_text;
        m_ids.idregister = inspect_new_object;
        m_discipline.io = &m_io;
        m_discipline.id = &m_ids;
        agreadline(1);
    }
    dot_parser(const dot_parser&) = delete;
    dot_parser& operator=(const dot_parser&) = delete;
    ~dot_parser()
    {
        agseterrf(m_previous_handler);
        state = nullptr;
    }

    // Null at the end. A warning is an error too: it means that cgraph guessed.
    graph_pointer next_graph()
    {
        graph_pointer g(agread(this, &m_discipline), agclose);
        if (m_state.out_of_memory)
            throw std::bad_alloc();
        std::string& text = m_state.messages;
        if (m_state.too_deep)
            fail_too_deep(m_file, 0);
        std::replace(text.begin(), text.end(), '\n', ' ');
        if (!text.empty())
            m_file.fail(0,
                "bad DOT: "
                    + std::string(trimmed(
                        std::string_view(text).substr(text.find(':') + 1))));
        return g;
    }

    std::string name_of(Agnode_t* node) const
    {
        const auto found = m_state.percent_names.find(node);
        return found == m_state.percent_names.end() ? agnameof(node)
                                                    : found->second;
    }

private:
    const text_file& m_file;
    agusererrf m_previous_handler;
    parse_state m_state;
    Agiodisc_t m_io = AgIoDisc;
    Agiddisc_t m_ids = AgIdDisc;
    Agdisc_t m_discipline = AgDefaultDisc;
};

std::string_view attribute(void* object, std::string name)
{
    const char* value = agget(object, name.data());
    return value == nullptr ? "" : value;
}

} // namespace

graph read_dot(const text_file& file, const read_options& options)
{
    dot_parser parser(file);
    const auto source = parser.next_graph();
    if (!source)
        file.fail(0, "there is no DOT graph");
    if (parser.next_graph())
        file.fail(0, "there is more than one graph; dfvs reads one at a time");
    if (agisdirected(source.get()) == 0)
        file.fail(0, "the graph is undirected; dfvs needs a digraph");

    graph g;
    std::vector<std::string> labels;
    weight_column weights(file, '.');
    bool any_weight = false;
    // A missing weight is 1, as it is to Graphviz.
    const auto weigh
        = [&](void* object, const std::string& name, const std::string& head)
    {
        const std::string_view text = trimmed(attribute(object, "weight"));
        any_weight = any_weight || !text.empty();
        weights.add(text.empty() ? "1" : text, 0, name, head);
    };
    Agraph_t* const root = source.get();
    for (Agnode_t* node = agfstnode(root); node != nullptr;
         node = agnxtnode(root, node))
    {
        g.names.add(parser.name_of(node));
        if (options.weights == weights_of::vertices)
            weigh(node, parser.name_of(node), "");
        if (options.labels)
            labels.emplace_back(attribute(node, "label") == "\\N"
                    ? ""
                    : attribute(node, "label"));
    }
    for (Agnode_t* node = agfstnode(root); node != nullptr;
         node = agnxtnode(root, node))
    {
        const std::string tail = parser.name_of(node);
        for (Agedge_t* edge = agfstout(root, node); edge != nullptr;
             edge = agnxtout(root, edge))
        {
            const std::string head = parser.name_of(aghead(edge));
            g.add_arc(g.names.find(tail), g.names.find(head));
            if (options.weights == weights_of::arcs)
                weigh(edge, tail, head);
        }
    }
    check_graph_size(file, 0, g.names.size(), g.heads.size());
    g.weights = weights.release();
    if (!g.weights.empty() && !any_weight)
        fail_without_weights(file, options);
    if (options.labels)
        g.names = labelled(g.names, labels);
    return g;
}

} // namespace dfvs_cli

#else

dfvs_cli::graph dfvs_cli::read_dot(const text_file& file, const read_options&)
{
    file.fail(0, not_built("reading DOT", "cgraph"));
}

#endif
