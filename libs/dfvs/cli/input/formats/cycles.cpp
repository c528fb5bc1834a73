// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The cycles that an import checker lists, as in "1) a.js > b.js". madge and
// dpdm leave out the arc that closes each.

#include "input/formats/arrow_parts.hpp"
#include "input/formats/typed_lines.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

bool has_link(std::string_view text)
{
    return contains(text, " > ") || has_arrow(text);
}

bool speaks_of_cycles(std::string_view text)
{
    const std::string lower = lower_case(text);
    return contains(lower, "circular") || contains(lower, "cycl");
}

// In the order of the arcs. Empty if the arrows point different ways.
std::vector<std::string_view> chain_in(std::string_view text)
{
    const std::vector<arrow_part> parts = arrow_parts(text);
    if (parts.size() == 1)
        return list_items(text, ">", false);
    std::vector<std::string_view> chain;
    for (const auto& [name, after] : parts)
    {
        if (name.empty()
            || (after.length > 0
                && (after.forwards == after.backwards
                    || after.forwards != parts[0].second.forwards)))
            return {};
        chain.push_back(name);
    }
    if (parts[0].second.backwards)
        std::reverse(chain.begin(), chain.end());
    return chain;
}

struct cycle_reader
{
    void read_line()
    {
        std::string_view text = lines.text;
        // A numbered name on its own imports itself.
        const bool is_loop = lines.is_numbered() && count_words(text) == 1
            && !is_offered() && (is_under_cycles || !has_title);
        if (!lines.is_marked() && !is_loop)
            return read_title();
        bool has_prefix = false;
        const std::string_view start = arrow_parts(text)[0].first;
        if (const std::size_t colon
            = start.substr(0, start.find(" > ")).rfind(": ");
            colon != text.npos && text[0] != '"')
        {
            has_prefix = speaks_of_cycles(text.substr(0, colon));
            is_list = is_list || has_prefix;
            text.remove_prefix(colon + 2);
        }
        std::vector<std::string_view> chain = chain_in(text);
        if (chain.empty() || any_of(chain, is_several) || is_in_sentence(chain))
            lines.fail("expected a cycle such as a -> b -> a, with no words "
                       "around it, not "
                + cited(text));
        for (std::string_view& name : chain)
            name = unquoted(name);
        const bool is_closed
            = chain.size() > 1 && chain.front() == chain.back();
        if (is_offered() && !is_closed)
            refuse_open_chain(
                has_prefix || (is_under_cycles && chain.size() > 2));
        is_list = is_list || lines.is_numbered() || is_under_cycles;
        for (std::size_t at = 0; at + (is_closed ? 1 : 0) < chain.size(); ++at)
        {
            const vertex tail = out.g.names.add(chain[at]);
            const vertex head = out.g.names.add(chain[(at + 1) % chain.size()]);
            if (arcs.emplace(tail, head).second)
                out.add_arc(lines.number, tail, head);
        }
    }

    void read_title()
    {
        if (is_offered() && !lines.take_title())
            lines.fail(cited(lines.text) + " is no cycle");
        if (lines.is_numbered())
            return;
        has_title = true;
        is_under_cycles = speaks_of_cycles(lines.text);
    }

    static bool is_several(std::string_view name)
    {
        return name[0] != '"' && list_items(name, ",;\t").size() > 1;
    }

    // As in "found a -> b -> a", or "a -> b -> a (2 files)".
    static bool is_in_sentence(const std::vector<std::string_view>& chain)
    {
        const std::string_view first = chain.front(), last = chain.back();
        const auto has_blank = [](std::string_view name)
        { return name[0] != '"' && contains(name, " "); };
        return first != last
            && (has_blank(first) || has_blank(last)
                    ? contains(first, last) || contains(last, first)
                        || (chain.size() > 2 && count_of(chain, has_blank) == 1
                            && !has_any_of(first, "/\\"))
                    : first == last.substr(0, last.size() - 1)
                        && is_punctuation(last.substr(first.size())));
    }

    // Other grammars would take it for a path or a ballot.
    [[noreturn]] void refuse_open_chain(bool is_called_cycle) const
    {
        if (!is_called_cycle && !lines.is_numbered())
            lines.file.fail(1, "the lines are no cycles");
        lines.file.ask(lines.number,
            std::string("this may be a cycle without its closing arc; pass "
                        "--format cycles if each line is one, or --format ")
                + (has_arrow(lines.text) ? "arrows if the arcs are as written"
                                         : "ballots if each is a ranking"));
    }

    bool is_offered() const { return out.options.is_offered; }

    typed_lines lines;
    graph_builder out;
    std::set<std::pair<vertex, vertex>> arcs = {};
    bool has_title = false;
    bool is_under_cycles = false; // the last title speaks of them
    bool is_list = false; // and not just arrows
};

} // namespace

graph read_cycles(const text_file& file, const read_options& options)
{
    cycle_reader reader{{file, has_link}, {file, options}};
    while (reader.lines.next_statement())
        reader.read_line();
    const graph& g = reader.out.g;
    // A checker that finds none says so.
    if (options.is_offered ? !reader.is_list
                           : g.heads.empty() && !reader.is_under_cycles)
        file.fail(1, "no line is a cycle such as 1) a -> b -> a");
    return reader.out.finish();
}

} // namespace dfvs_cli
