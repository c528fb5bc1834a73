// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// DOT, through Graphviz's own parser.

#include "input/formats/readers.hpp"

// NetworkX's row "graph x {'weight': 1}" is no signature.
bool dfvs_cli::signed_as_dot(const text_file& file)
{
    std::string_view text = after_white_space(file.text);
    while (starts_with(text, "#") || starts_with(text, "//")
        || starts_with(text, "/*"))
    {
        const std::string_view end = starts_with(text, "/*") ? "*/" : "\n";
        text = after_white_space(text.substr(
            std::min(text.find(end), text.size() - end.size()) + end.size()));
    }
    constexpr std::size_t longest_opening = 1000;
    const std::size_t brace = text.substr(0, longest_opening).find('{');
    std::string opening
        = lower_case(text.substr(0, std::min(brace, text.find('"')))
                         .substr(0, longest_opening));
    std::replace(opening.begin(), opening.end(), '\n', ' ');
    std::string_view words = opening;
    std::string_view keyword = take_word(words);
    keyword = keyword == "strict" ? take_word(words) : keyword;
    return brace != text.npos && is_one_of(keyword, "digraph graph")
        && count_words(words) < 2 && !starts_with(text.substr(brace), "{'")
        && (!starts_with(text.substr(brace), "{}")
            || without_white_space(text.substr(brace)) == "{}");
}

#ifdef DFVS_HAS_CGRAPH

#include "input/formats/dot_label.hpp"

#include <csetjmp>
#include <memory>

#include <cgraph.h>

namespace dfvs_cli
{
namespace
{

// "{a b} -> {c d}" makes four arcs, so a small file could ask for more than any
// machine holds. It may make this many more than it has bytes.
constexpr std::size_t most_spare_arcs = 1'000'000;

enum class excess
{
    none,
    memory,
    nesting,
    arcs
};

// cgraph's parser is global, and its hooks have no argument for state.
struct parse_state
{
    // Before version 13 cgraph counts lines across files. This resets it.
    std::string_view preamble = "#line 1\n";
    std::string_view rest;
    std::string messages;
    std::map<void*, std::string> percent_names;
    std::size_t arcs_left = 0;

    // The only way to stop cgraph in the middle of a statement.
    std::jmp_buf exit = {};
    excess exceeded = excess::none;
};
parse_state* state = nullptr;

void stop_if(bool is_exceeded, excess what)
{
    if (!is_exceeded)
        return;
    state->exceeded = what;
    std::longjmp(state->exit, 1);
}

template <class Function>
void without_throwing(Function f)
{
    bool has_failed = false;
    try
    {
        f();
    }
    catch (const std::bad_alloc&)
    {
        has_failed = true;
    }
    stop_if(has_failed, excess::memory);
}

// cgraph crashes when it gets no memory, so stop while some is left.
void check_memory()
{
    constexpr std::size_t reserve = std::size_t{1} << 23U;
    without_throwing([] { ::operator delete(::operator new(reserve)); });
}

int supply_text(void*, char* buffer, int size)
{
    check_memory();
    std::string_view& text
        = state->preamble.empty() ? state->rest : state->preamble;
    // From version 13 on, cgraph forgets what it read beyond the first graph.
    const std::string_view most
        = text.substr(0, static_cast<std::size_t>(size));
    const std::size_t count
        = most.copy(buffer, std::min(most.find('}'), most.size() - 1) + 1);
    text.remove_prefix(count);
    return static_cast<int>(count);
}

long assign_identifier(
    void* table, int kind, char* name, IDTYPE* id, int creates)
{
    constexpr std::size_t arcs_between_checks = 1024;
    if (kind == AGEDGE && creates != 0)
    {
        stop_if(state->arcs_left == 0, excess::arcs);
        if (--state->arcs_left % arcs_between_checks == 0)
            check_memory();
    }
    return AgIdDisc.map(table, kind, name, id, creates);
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
    stop_if(depth > max_nesting, excess::nesting);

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
    {
        state = &m_state;
        m_state.arcs_left = file.text.size() + most_spare_arcs;
        m_previous_handler = agseterrf(record_message);
        m_state.rest = file.text;
        m_io.afread = supply_text;
        m_ids.map = assign_identifier;
        m_ids.idregister = inspect_new_object;
        m_discipline.io = &m_io;
        m_discipline.id = &m_ids;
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
        graph_pointer g(read(), agclose);
        if (m_state.exceeded == excess::memory)
            throw std::bad_alloc();
        if (m_state.exceeded == excess::nesting)
            fail_too_deep(m_file, 0);
        if (m_state.exceeded == excess::arcs)
            m_file.fail(0,
                "the groups in braces make more arcs than the limit, which is "
                    + std::to_string(most_spare_arcs)
                    + " and one for each byte");
        std::string& text = m_state.messages;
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
    Agraph_t* read()
    {
        if (setjmp(m_state.exit) != 0)
            return nullptr;
        return agread(this, &m_discipline);
    }

    const text_file& m_file;
    agusererrf m_previous_handler = nullptr;
    parse_state m_state;
    Agiodisc_t m_io = AgIoDisc;
    Agiddisc_t m_ids = AgIdDisc;
    Agdisc_t m_discipline = AgDefaultDisc;
};

// Nothing if no object of its kind has the attribute.
std::optional<std::string_view> attribute(void* object, std::string name)
{
    const char* value = agget(object, name.data());
    return value == nullptr ? std::nullopt
                            : std::optional<std::string_view>(value);
}

std::string label_of(Agnode_t* node, const std::string& name)
{
    std::string key = "label";
    char* const text = agget(node, key.data());
    if (text == nullptr)
        return {};
    const std::string_view graph_name = agnameof(agraphof(node));
    return shown_text({text, name,
        starts_with(graph_name, "%") ? "" : graph_name, aghtmlstr(text) != 0,
        is_one_of(attribute(node, "shape").value_or(""), "record Mrecord")});
}

// jdeps writes the archive after each head, as in "java.lang (java.base)".
std::string_view without_archive(std::string_view name)
{
    return ends_with(name, ")") ? name.substr(0, name.find(" (")) : name;
}

} // namespace

std::string dot_charset(const text_file& file)
{
    if (!contains(file.text, "charset") || all_of(file.text, is_ascii))
        return {};
    dot_parser parser(file);
    const auto source = parser.next_graph();
    const std::string charset = lower_case(
        source ? attribute(source.get(), "charset").value_or("") : "");
    // Older parsers would start the next reading with what is left of this.
    while (parser.next_graph())
        ;
    if (is_one_of(charset, "latin-1 big-5"))
        return charset == "big-5" ? "big5" : "latin1";
    return starts_with(charset, "utf") ? "" : charset;
}

graph read_dot(const text_file& file, const read_options& options)
{
    dot_parser parser(file);
    const auto source = parser.next_graph();
    if (!source)
        file.fail(0, "there is no DOT graph");
    if (parser.next_graph())
        file.fail(0, "there is more than one graph; dfvs reads one at a time");

    graph_builder out(file, options);
    Agraph_t* const root = source.get();
    if (agisdirected(root) == 0)
        out.g.undirected = "it is a DOT 'graph', not a 'digraph'";
    bool any_weight = false;
    // A missing weight is 1, as it is to Graphviz.
    const auto weight_of = [&](void* object, bool wanted)
    {
        const std::string_view text
            = wanted ? trimmed(attribute(object, "weight").value_or("")) : "";
        any_weight = any_weight || !text.empty();
        return text.empty() ? "1" : text;
    };
    const bool is_by_jdeps = contains(file.text, "// Path: ")
        || contains(file.text, ".jar)\"")
        || contains(file.text, " (java.base)\"");
    const auto vertex_of = [&](Agnode_t* node)
    {
        const std::string name = parser.name_of(node);
        return out.g.names.add(is_by_jdeps ? without_archive(name) : name);
    };
    std::vector<std::string> labels;
    for (Agnode_t* node = agfstnode(root); node != nullptr;
         node = agnxtnode(root, node))
    {
        const vertex v = vertex_of(node);
        out.weigh(0, v, weight_of(node, out.weighs_vertices()));
        if (out.wants_labels() && v == labels.size())
            labels.push_back(label_of(node, out.g.names[v]));
    }
    for (Agnode_t* node = agfstnode(root); node != nullptr;
         node = agnxtnode(root, node))
        for (Agedge_t* edge = agfstout(root, node); edge != nullptr;
             edge = agnxtout(root, edge))
        {
            out.add_arc(0, vertex_of(node), vertex_of(aghead(edge)),
                weight_of(edge, out.weighs_arcs()));
            out.describe_arc(0,
                [&](const std::string& name) { return attribute(edge, name); });
        }
    out.label(std::move(labels));
    out.g.declares_vertices = true;
    graph g = out.finish();
    if (!g.weights.empty() && !any_weight)
        fail_without_weights(file, options);
    return g;
}

} // namespace dfvs_cli

#else

std::string dfvs_cli::dot_charset(const text_file&) { return {}; }

dfvs_cli::graph dfvs_cli::read_dot(const text_file& file, const read_options&)
{
    file.fail(0, not_built("reading DOT", "cgraph"));
}

#endif
