// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --output dot: the cyclic part of the graph, with what to remove in red.

#include "output/excerpt.hpp"
#include "output/page.hpp"
#include "output/writers.hpp"
#include "solve/analysis.hpp"
#include "solve/report.hpp"
#include "steps/groups.hpp"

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

// The first `most` of `count` lines, each after a line end.
template <class Function>
std::string first_lines(std::size_t count, std::size_t most, Function line)
{
    const std::size_t shown = count > most ? most - 1 : count;
    std::string text;
    for (std::size_t at = 0; at < shown; ++at)
        text.append("\n").append(line(at));
    return text
        + (shown < count ? "\nand " + std::to_string(count - shown) + " more"
                         : "");
}

// Each line is set flush left.
std::string dot_paragraph(const std::vector<std::string>& lines)
{
    std::string text;
    for (const std::string& line : lines)
    {
        text.append(text.empty() ? "" : "\n    + ").append(dot_string(line));
        text.insert(text.size() - 1, "\\l");
    }
    return text;
}

class picture
{
public:
    picture(output& out, const problem& p, const answer& result,
        const element_list& arcs)
        : m_out(out)
        , m_problem(p)
        , m_graph(p.g)
        , m_arcs(arcs)
        , m_removed(flags_of(p, result.set))
        , m_members(members_by_group(p))
        , m_position(remaining_positions(p, result.set))
        , m_page(lay_out(p.g, arcs, m_position))
    {
        // Graphviz routes such arcs without regard to crossings, so only a few
        // can be held to point back. With more, it ranks the vertices itself.
        constexpr std::size_t most_held = 4;
        m_holds_order
            = count_of(arcs, [&](element arc) { return points_back(arc); })
            <= most_held;
    }

    void write(std::vector<std::string> caption)
    {
        add_legend(caption);
        caption.emplace_back(" ");
        // Packing sets many components in rows, but loses the labels of arcs.
        const bool has_labels = m_problem.members || has_weights();
        m_out
            << (m_graph.is_undirected() ? "graph" : "digraph")
            << " dfvs {\n  graph [label=" << dot_paragraph(caption)
            << ",\n    labelloc=t, labeljust=l, fontname=Helvetica, pad=0.2"
            << (m_page.runs_across ? ", rankdir=LR" : "")
            << (has_labels ? "];\n" : ", pack=20];\n")
            << "  node [shape=box, style=\"rounded,filled\", "
               "fontname=Helvetica, color=\"#57606a\", "
               "fillcolor=\"#f6f8fa\"];\n"
            << "  edge [color=\"#57606a\", fontname=Helvetica, fontsize=12];\n";
        for (vertex v : m_page.vertices)
            write_vertex(v);
        for (element arc : m_arcs)
            write_arc(arc);
        m_out << "}\n";
    }

private:
    bool has_weights() const
    {
        return m_problem.removes_arcs && !m_graph.weights.empty();
    }
    bool is_cut(element arc) const
    {
        return m_problem.removes_arcs && m_removed[arc];
    }

    bool points_back(element arc) const
    {
        return m_position[m_graph.heads[arc]] < m_position[m_graph.tails[arc]];
    }

    std::string id_of(vertex v) const
    {
        return dot_string(spelled(m_graph.names[v]));
    }

    // The file's arcs behind a cut between groups are too wide to stand by it.
    void add_legend(std::vector<std::string>& caption)
    {
        if (!m_page.prefix.empty())
            caption.push_back(
                "Every name in a box starts with " + m_page.prefix);
        if (any_of(m_arcs,
                [&](element arc)
                { return m_problem.is_new(arc) && !is_cut(arc); }))
            caption.emplace_back("Orange is new too, and may stay");
        if (m_graph.is_signed && !m_arcs.empty())
            caption.emplace_back(
                "An arrow activates, a bar inhibits, and a diamond may do "
                "both; only negative cycles are broken");
        if (m_problem.members && !m_arcs.empty())
            caption.push_back(std::string("A number is the ")
                + (has_weights() ? "cost" : "count")
                + " of the arcs between two groups");
        for (element arc : m_arcs)
            if (m_problem.members && is_cut(arc))
            {
                const std::string mark
                    = "#" + std::to_string(m_marks.size() + 1);
                m_marks[arc] = mark;
                caption.push_back(mark + "  "
                    + crossing_text(
                        m_problem, m_graph.tails[arc], m_graph.heads[arc]));
            }
    }

    void write_vertex(vertex v)
    {
        constexpr std::size_t most_members = 4;
        const bool is_element = !m_problem.removes_arcs;
        std::string label = m_page.labels.at(v);
        if (m_problem.members && is_element && m_removed[v]
            && (m_members[v].size() > 1
                || m_problem.members->names[m_members[v][0]]
                    != m_graph.names[v]))
            label += first_lines(m_members[v].size(), most_members,
                [&](std::size_t at)
                { return "· " + member_name(m_members[v][at]); });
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

    // Without the folder or the package that its group shows already.
    std::string member_name(vertex member) const
    {
        const std::string name = shown_name(*m_problem.members, member);
        const std::string group = m_graph.names[m_problem.group_of[member]];
        // What follows "view" in "view.ts" is no name.
        const bool may_be_file = !has_any_of(name, "/\\")
            && std::count(name.begin(), name.end(), '.') == 1;
        const std::size_t start = name.find_first_not_of(
            has_any_of(name, "/\\") ? "/\\:" : ".:", group.size());
        return starts_with(name, group) && !may_be_file && start != name.npos
                && start > group.size()
            ? name.substr(start)
            : name;
    }

    // Of the arcs between two groups, or of a single arc.
    std::string label_of(const element_list& arcs) const
    {
        if (!m_problem.members && !has_weights())
            return "";
        const std::string size = has_weights()
            ? number_text(cost_of(m_problem, arcs))
            : std::to_string(arcs.size());
        const auto mark = m_marks.find(arcs[0]);
        return ", label="
            + dot_string(" "
                + (mark == m_marks.end() ? size
                                         : mark->second + " (" + size + ")")
                + " ");
    }

    // For the pointer to show in an SVG file.
    std::string tooltip_of(const element_list& arcs) const
    {
        constexpr std::size_t most_arcs = 20;
        const graph& g = m_problem.ungrouped();
        const auto line = [&](std::size_t at)
        {
            const element arc = m_problem.ungrouped(arcs[at]);
            return shown_name(g, g.tails[arc]) + " → "
                + shown_name(g, g.heads[arc]);
        };
        return m_problem.members ? ", tooltip="
                + dot_string(
                    first_lines(arcs.size(), most_arcs, line).substr(1))
                                 : "";
    }

    void write_arc(element arc)
    {
        const vertex tail = m_graph.tails[arc];
        const vertex head = m_graph.heads[arc];
        element_list arcs{arc};
        while (m_problem.members && arcs.back() + 1 < m_graph.heads.size()
            && are_parallel(m_graph, arc, arcs.back() + 1))
            arcs.push_back(arcs.back() + 1);
        std::string style;
        if (!m_problem.removes_arcs)
        {
            if (m_removed[tail] || m_removed[head])
                style = ", color=\"#e5969b\", style=dashed";
        }
        else if (m_removed[arc])
            style = ", class=removed, color=\"#cf222e\", "
                    "fontcolor=\"#cf222e\", style=dashed, penwidth=2";
        else if (m_problem.is_new(arc))
            style = ", class=new, color=\"#d4760a\", penwidth=2";
        else if (m_problem.is_kept(arcs.back()))
            style = ", class=kept, color=\"#0969da\", penwidth=2";
        if (m_graph.is_signed && m_graph.signs[arc] != edge_sign::positive)
            style += m_graph.signs[arc] == edge_sign::negative
                ? ", arrowhead=tee"
                : ", arrowhead=odiamond";
        style += label_of(arcs) + tooltip_of(arcs);
        if (m_holds_order && points_back(arc))
            style += ", constraint=false";
        m_out << "  " << id_of(tail)
              << (m_graph.is_undirected() ? " -- " : " -> ") << id_of(head)
              << (style.empty() ? "" : " [" + style.substr(2) + "]") << ";\n";
    }

    output& m_out;
    const problem& m_problem;
    const graph& m_graph;
    const element_list& m_arcs;
    std::vector<bool> m_removed;
    std::vector<std::vector<vertex>> m_members;
    std::vector<vertex> m_position;
    page m_page;
    bool m_holds_order = false;
    std::map<element, std::string> m_marks; // of the cuts between groups
};

} // namespace

void write_dot(
    output& out, const problem& p, const settings& s, const answer& result)
{
    const excerpt shown = choose_excerpt(p, s, result);
    std::vector<std::string> caption{p.old ? "No new arc is on a cycle"
            : p.allows_kept_cycles ? "Any cycle that is left is protected"
            : s.baseline_path      ? "The baseline leaves no " + cycle_noun(p.g)
            : p.members            ? "There is no cycle between the groups"
                                   : "The graph has no " + cycle_noun(p.g)};
    if (!result.set.empty())
        caption[0] = "Remove the red: " + set_text(p, result.set)
            + (result.status == verdict::optimal ? ", proven minimum"
                                                 : ", not proven minimum");
    for (const std::string& omission : shown.omissions)
    {
        caption.push_back(omission);
        if (!s.quiet)
            tell("picture: " + omission);
    }
    picture(out, p, result, shown.arcs).write(std::move(caption));
}

} // namespace dfvs_cli
