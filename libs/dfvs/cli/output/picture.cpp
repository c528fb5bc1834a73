// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --output dot: the strong components, with what to remove in red.

#include "analysis.hpp"
#include "output/report.hpp"
#include "output/writers.hpp"

namespace dfvs_cli
{
namespace
{

// A DOT string that Graphviz shows as the text itself.
std::string dot_string(std::string_view text)
{
    // Graphviz's scanner refuses a longer piece than 16 KiB.
    constexpr std::size_t piece = 2000;
    std::string result = "\"";
    std::size_t length = 0;
    for (char c : text)
    {
        if (++length > piece && (c & 0xC0) != 0x80)
        {
            result += "\" + \"";
            length = 0;
        }
        if (c == '&')
            result += "&amp;";
        else if (c == '\n')
            result += "\\n";
        else if (c == '"' || c == '\\')
            result += {'\\', c};
        else
            result += c;
    }
    return result + '"';
}

class picture
{
public:
    picture(output& out, const problem& p, const answer& result)
        : m_out(out)
        , m_problem(p)
        , m_graph(p.g)
        , m_removed(flags_of(p, result.set))
        , m_component(strong_component_numbers(p.g))
        , m_position(p.g.names.size())
    {
        vertex position = 0;
        for (vertex v : remaining_order(p, result.set))
            m_position[v] = ++position;
    }

    void write(const std::string& caption)
    {
        m_out
            << "digraph dfvs {\n  graph [label=" << dot_string(caption)
            << ", labelloc=t, fontname=Helvetica, pad=0.2, nodesep=0.5];\n"
            << "  node [shape=box, style=\"rounded,filled\", "
               "fontname=Helvetica, color=\"#57606a\", "
               "fillcolor=\"#f6f8fa\"];\n"
            << "  edge [color=\"#57606a\", fontname=Helvetica, fontsize=11];\n";
        std::vector<bool> cyclic(m_graph.names.size());
        for (element arc = 0; arc < m_graph.heads.size(); ++arc)
            if (is_on_cycle(arc))
                cyclic[m_graph.tails[arc]] = true;
        for (vertex v = 0; v < m_graph.names.size(); ++v)
            if (cyclic[v])
                write_vertex(v);
        for (element arc = 0; arc < m_graph.heads.size(); ++arc)
            if (is_on_cycle(arc))
                write_arc(arc);
        m_out << "}\n";
    }

private:
    bool is_on_cycle(element arc) const
    {
        return m_component[m_graph.tails[arc]]
            == m_component[m_graph.heads[arc]];
    }

    std::string id_of(vertex v) const
    {
        return dot_string(spelled(m_graph.names[v]));
    }

    void write_vertex(vertex v)
    {
        const bool is_element = !m_problem.removes_arcs;
        std::string label = m_graph.names[v];
        if (has_control_character(label))
            label = spelled(label);
        if (is_element && !m_graph.weights.empty())
            label += "\n" + number_text(m_graph.weights[v]);
        m_out << "  " << id_of(v) << " [label=" << dot_string(label);
        if (is_element && m_removed[v])
            m_out << ", class=removed, color=\"#cf222e\", "
                     "fillcolor=\"#cf222e\", fontcolor=white";
        if (is_element && m_problem.is_kept(v))
            m_out << ", class=kept, color=\"#0969da\", penwidth=2";
        m_out << "];\n";
    }

    void write_arc(element arc)
    {
        const vertex tail = m_graph.tails[arc];
        const vertex head = m_graph.heads[arc];
        std::string style;
        if (!m_problem.removes_arcs)
        {
            if (m_removed[tail] || m_removed[head])
                style = ", color=\"#e5969b\", style=dashed";
        }
        else
        {
            if (m_removed[arc])
                style = ", class=removed, color=\"#cf222e\", "
                        "fontcolor=\"#cf222e\", style=dashed, penwidth=2";
            if (m_problem.is_kept(arc))
                style = ", class=kept, color=\"#0969da\", penwidth=2";
            if (!m_graph.weights.empty())
                style += ", label="
                    + dot_string(
                        " " + number_text(m_graph.weights[arc]) + "  ");
        }
        // What remains then points down, and what closes a cycle points up.
        if (m_position[head] < m_position[tail])
            style += ", constraint=false";
        m_out << "  " << id_of(tail) << " -> " << id_of(head)
              << (style.empty() ? "" : " [" + style.substr(2) + "]") << ";\n";
    }

    output& m_out;
    const problem& m_problem;
    const graph& m_graph;
    std::vector<bool> m_removed;
    std::vector<vertex> m_component;
    std::vector<vertex> m_position; // 0 for a removed vertex
};

} // namespace

void write_dot(output& out, const problem& p, const answer& result)
{
    picture(out, p, result)
        .write(result.set.empty() ? "The graph has no cycle"
                                  : "Remove the red: " + set_text(p, result.set)
                    + (result.status == verdict::optimal
                            ? ", proven minimum"
                            : ", not proven minimum"));
}

} // namespace dfvs_cli
