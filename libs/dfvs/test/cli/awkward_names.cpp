// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Seeded random graphs, with names that resemble syntax or one another, written
// in each format that has names and read back as they are.

#include "sandbox.hpp"

#include <algorithm>

#include <random>
#include <set>

using namespace dfvs_test;

namespace
{

using text = std::string;
using names = std::vector<text>;

std::vector<names> families()
{
    return {{"Ham", "West Ham", "West", "East Ham"},
        {"ui", "ui (old)", "ui [2]", "f(ui)"},
        {"Law", "Law & Tax", "Tax", "Lee, A.", "Lee"},
        {"operator->", "p->q", "operator==", "!done", "a|b"},
        {"db:1", "db", "std::list", "//pkg:rule"},
        {"1", "1.0", "1.10", "1.1", "01"}, {"0", "1", "2", "3", "10"},
        {"[[Home]]", "<a>", "{b}", "it's", "say \"hi\""},
        {"graph", "nodes", "links", "p", "pp"}, {"#7", "C#", "%d", "a%b", "$x"},
        {"--", "==", "+", "x"}, {"é", "É", "x²", "x2", "日本"}};
}

// A ring through all the names, and some chords.
struct named_graph
{
    named_graph(names all, std::mt19937& random)
        : vertices(std::move(all))
    {
        const std::size_t size = vertices.size();
        for (std::size_t v = 0; v < size; ++v)
            std::swap(vertices[v], vertices[random() % size]);
        for (std::size_t u = 0; u < size; ++u)
            for (std::size_t v = 0; v < size; ++v)
                if (v == (u + 1) % size || (u != v && random() % 4 == 0))
                    arcs.emplace(vertices[u], vertices[v]);
    }

    bool has_any_of(const char* characters) const
    {
        return std::any_of(vertices.begin(), vertices.end(),
            [&](const text& name)
            { return name.find_first_of(characters) != name.npos; });
    }

    names vertices;
    std::set<std::pair<text, text>> arcs;
};

// The name with each of `characters` replaced by its escape.
text escaped(const text& name, const text& characters, const names& escapes)
{
    text result;
    for (char c : name)
        result += characters.find(c) == text::npos
            ? text{c}
            : escapes[characters.find(c)];
    return result;
}

text plain(const text& name) { return name; }
text in_quotes(const text& name)
{
    return '"' + escaped(name, "\"", {"\"\""}) + '"';
}
text as_cell(const text& name)
{
    return name.find_first_of(",\"") == name.npos ? name : in_quotes(name);
}
text as_word(const text& name)
{
    return name.find_first_of(" \"{") == name.npos ? name : in_quotes(name);
}
[[maybe_unused]] text as_string(const text& name)
{
    return '"' + escaped(name, "\"", {"\\\""}) + '"';
}
[[maybe_unused]] text as_xml(const text& name)
{
    return escaped(name, "&<\"", {"&amp;", "&lt;", "&quot;"});
}
text for_make(const text& name)
{
    return escaped(name, " #:$", {"\\ ", "\\#", "\\:", "$$"});
}

struct writer
{
    const char* file;
    const char* forbidden; // what the format cannot have in a name
    text (*spell)(const text&);

    // `each_vertex` and `each_arc` fill in TAIL and HEAD, and `each_vertex`
    // also HEADS, with `between` them, and ENTRIES, its row of the matrix.
    const char* whole;
    const char* each_vertex;
    const char* each_arc;
    const char* between = "";

    // Fills in the placeholders, none of which is a part of any name.
    static text filled(
        text form, const std::vector<std::pair<text, text>>& values)
    {
        for (const auto& [key, value] : values)
            if (const std::size_t at = form.find(key); at != form.npos)
                form.replace(at, key.size(), value);
        return form;
    }

    text write(const named_graph& g) const
    {
        text vertices, arcs, columns;
        for (const text& tail : g.vertices)
        {
            text heads, entries;
            for (const text& head : g.vertices)
            {
                const bool is_arc = g.arcs.count({tail, head}) > 0;
                entries += is_arc ? ",1" : ",0";
                if (is_arc)
                    heads.append(heads.empty() ? "" : between)
                        .append(spell(head));
            }
            columns += "," + spell(tail);
            vertices += filled(each_vertex,
                {{"TAIL", spell(tail)}, {"HEADS", heads},
                    {"ENTRIES", entries}});
        }
        for (const auto& [tail, head] : g.arcs)
            arcs += filled(
                each_arc, {{"TAIL", spell(tail)}, {"HEAD", spell(head)}});
        // JSON allows no comma after the last item.
        for (text* list : {&vertices, &arcs})
            if (!list->empty() && list->back() == ',')
                list->pop_back();
        return filled(whole,
            {{"VERTICES", vertices}, {"ARCS", arcs}, {"COLUMNS", columns}});
    }
};

// clang-format off
const writer writers[] = {
    {"g.csv", "", as_cell, "ARCS", "", "TAIL,HEAD\n"},
    {"g", "", as_cell, "ARCS", "", "TAIL,HEAD,2.5\r\n"},
    {"g", "", in_quotes, "to;from\nARCS", "", "HEAD;TAIL\n"},
    {"g", "", in_quotes, ",caller,callee\nARCS", "", "7,TAIL,HEAD\n"},
    {"g.tsv", "", plain, "ARCS", "", "TAIL\tHEAD\n"},
    {"g", "", as_word, "ARCS", "", "TAIL HEAD\n"},
    {"g", "", as_word, "ARCS", "", "TAIL HEAD {'weight': 2}\n"},
    {"g", "|", plain, " u | v\n---+---\nARCS(9 rows)\n", "", " TAIL | HEAD\n"},
    {"g.csv", "", in_quotes, "COLUMNS\nVERTICES", "TAILENTRIES\n", ""},
    {"g.adjlist", "", as_word, "VERTICES", "TAIL HEADS\n", "", " "},
    {"g.sif", "", plain, "VERTICES", "TAIL\tuses\tHEADS\n", "", "\t"},
    {"g.tsort", "", as_word, "ARCS", "", "TAIL HEAD "},
    {"g", "\"", in_quotes, "ARCS", "", "TAIL -> HEAD\n"},
    {"g", "\"#+,", plain, "VERTICES", "TAIL:\n  - HEADS\n", "", "\n  - "},
    {"g.mk", "%=[|", for_make, "VERTICES", "TAIL: HEADS\n\ttouch $@\n", "", " "},
    {"g.bnet", " #+:[>", plain, "ARCS", "", "HEAD, !TAIL\n"},
#ifdef DFVS_HAS_CGRAPH
    {"g", "", as_string, "digraph {\nARCS}\n", "", "TAIL -> HEAD\n"},
#endif
#ifdef DFVS_HAS_EXPAT
    {"g", "", as_xml,
        "<graphml><graph edgedefault='directed'>VERTICESARCS</graph></graphml>",
        "<node id=\"TAIL\"/>", "<edge source=\"TAIL\" target=\"HEAD\"/>"},
#endif
#ifdef DFVS_HAS_JSON
    {"g", "", as_string, "{VERTICES}", "TAIL: [HEADS],", "", ","},
    {"g", "", as_string, "[ARCS]", "", "[TAIL, HEAD],"},
    {"g", "", as_string, "ARCS", "", "{\"from\": TAIL, \"to\": HEAD}\n"},
    {"g", "", as_string, "{\"nodes\": [VERTICES], \"links\": [ARCS]}",
        "{\"id\": TAIL},", "{\"source\": TAIL, \"target\": HEAD},"},
#endif
};
// clang-format on

} // namespace

BOOST_FIXTURE_TEST_CASE(awkward_names_read_back_from_every_format, sandbox)
{
    std::mt19937 random(1);
    for (const names& family : families())
    {
        // A table of weights must name each arc of the graph, and no other.
        const named_graph g(family, random);
        save("weights",
            writer{"", "", in_quotes, "ARCS", "", "TAIL\tHEAD\t1\n"}.write(g));
        const text flags
            = "--arcs --weights weights --output order --names exact";
        const text order = shell("dfvs weights --format tsv " + flags).out;
        BOOST_REQUIRE_MESSAGE(std::count(order.begin(), order.end(), '\n')
                == static_cast<int>(family.size()),
            load(".err"));
        for (const writer& w : writers)
        {
            if (g.has_any_of(w.forbidden))
                continue;
            // Nothing in a file shows that it is meant for tsort.
            const text format
                = contains(w.file, "tsort") ? " --format tsort" : "";
            const outcome result = run(w.file, w.write(g), flags + format);
            BOOST_TEST(verdict(result.status == 0 && result.out == order
                               && !contains(result.err, "not listed"),
                           result),
                w.write(g));
        }
    }
}
