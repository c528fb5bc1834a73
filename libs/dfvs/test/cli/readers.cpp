// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Files as other tools write them, by the rules of each format.

#include "sandbox.hpp"

using namespace dfvs_test;
using namespace std::string_literals;

namespace
{

struct reading : sandbox
{
    // The file holds a -> b -> c -> a and c -> d under these names, and nothing
    // else. Only c -> a may go, and then there is one order.
    auto has_the_ring(const std::string& text, const std::string& flags = "",
        const std::string& names = "abcd") const
    {
        const auto line = [&](std::size_t tail, std::size_t head) {
            return std::string{names[tail], '\t', names[head], '\n'};
        };
        save("g", text);
        save("kept", line(0, 1) + line(1, 2) + line(2, 3));
        const std::string command = "dfvs g --arcs --keep kept " + flags;
        std::string expected = line(2, 0);
        for (char name : names)
            expected += {name, '\n'};
        auto result = prints(
            shell(command + " && " + command + " --output order"), expected);
        result.message() << "\nfile: " << text;
        return result;
    }
};

const char* const weighted_arcs = "--arcs --weighted";

} // namespace

BOOST_FIXTURE_TEST_SUITE(readers, reading)

BOOST_AUTO_TEST_CASE(arrows)
{
    for (const char* text : {"a -> b;\nb -> c;\nc -> a;\nc -> d;\n",
             "a-->b,\nb-->c,\nc-->a,\nc-->d\n", "a → b → c → a\nb ⟶ c => d\n",
             "a -> b; b -> c, c -> a, d\n", "a -> b -> c\na <- c\nd <-- c\n",
             "Imports:\n- a -> b -> c -> a\n- c -> d # why\n",
             "\"a\" -> `b` [label=x];\nb -> c: calls\nc\t->\ta\td\n"})
        BOOST_TEST(has_the_ring(text));
    BOOST_TEST(prints(
        run("g",
            "New York -> Step 1\nStep 1 -> New York, Big Sur\nStep 1 <-> x\n"),
        "Step 1\n"));
    BOOST_TEST(
        prints(run("g", "a -> b\na -> b\nb -> a\nb -> a\nb -> a\n", "--arcs"),
            "a\tb\na\tb\n"));
    for (const char* text : {"a -> b 3\nb -> a 2\n",
             "a -> b: 3\nb -> a (2.5)\n", "a -> b [weight=3]\nb -> a : 1\n"})
        BOOST_TEST(prints(run("g", text, weighted_arcs), "b\ta\n"), text);
    BOOST_TEST(prints(
        run("g", "p->next q\nq p->next\nr p->next\np->next r\n"), "p->next\n"));
    for (const char* text : {"a -> b\nb a\n", "b a\na -> b\n", "a\n-> b\n",
             "a -> b ->\n", "a->b b->c c->a\n", "a -->|x| b\n", "a, b -> c\n",
             "a -- x --> b\n"})
        BOOST_TEST(refuses(run("g", text), "line "), text);
}

BOOST_AUTO_TEST_CASE(jdeps)
{
    const auto padded
        = [](std::string name) { return name.append(50 - name.size(), ' '); };
    std::string report = "x.jar -> not found\n", dot = "digraph \"x.jar\" {\n";
    for (const std::string arc : {"ab", "bc", "ca", "cd"})
    {
        report += "   " + padded({arc[0]}) + " -> " + padded({arc[1]})
            + " not found\n";
        dot += arc[0] + " -> \""s + arc[1]
            + (arc[1] == 'd' ? " (not found)\";\n" : " (x.jar)\";\n");
    }
    BOOST_TEST(has_the_ring(report));
#ifdef DFVS_HAS_CGRAPH
    BOOST_TEST(has_the_ring(dot + "}"));
    BOOST_TEST(has_the_ring(dot + "}", "--format dot"));

#endif
}

BOOST_AUTO_TEST_CASE(adjacency_lists)
{
    for (const char* text : {"a b\nb c\nc a d\nd\n", "a,b,\nb,c,\nc,a,d\nd,,\n",
             "a: b\nb: c\nc: a \\\n  d\n", "My modules\na: b\nb: c\nc: a, d\n",
             "a:b\nb:c\nc:a,d\n", "a: [b]\nb: [c]\nc: [a, \"d\"]\nd: []\n",
             "---\na:\n- b\nb:\n  - c\nc:\n  - a\n  - d\n",
             "Processed 4 files (1s)\n\na\n  b\nb\n  c\nc\n  a\n  d\nd\n"})
        BOOST_TEST(has_the_ring(text));
    BOOST_TEST(has_the_ring(
        "#x.py\n# GMT today\n# \n0 1\n1 2\n2 0 3\n3\n", "", "0123"));
    BOOST_TEST(has_the_ring("a b\nb c\nc a\nc d\nd\n", "--format adjlist"));
    BOOST_TEST(prints(run("g", "Act 1: x,Act 1: x\n"), "Act 1: x\n"));

    BOOST_TEST(
        prints(run("g", "Task A: Task A\nTask B: Task A\n"), "Task A\n"));
    BOOST_TEST(refuses(run("g", "a: $(OBJECTS)\nb: a\n"), "line 1"));

    BOOST_TEST(refuses(run("g", "a b\nb c\nc d a\n"), "--format adjlist"));
    BOOST_TEST(refuses(run("g", "a x b\nb a\nb y\n"), "line 1"));
}

BOOST_AUTO_TEST_CASE(matrices)
{
    for (const char* text :
        {",a,b,c,d\na,0,1,0,0\nb,0,0,1,0\nc,1,0,0,1\nd,0,0,0,0\n",
            "who;d;c;b;a\nc;x;;;x\na;;;x;\nb;;2,5;;\nd;;;;\n",
            ("   a  b  c  d\na  0  1  0  0\nb  0  0  1  0\nc  1  0  0  1\nd  0 "
             " "
             "0  0  0\n"),
            "a,b,c,d\n0,1,0,0\n0,0,-1,0\n1,0,0,7\n0,0,0,0\n",
            ",a,b,c,d\n0,0,1,0,0\n1,0,0,1,0\n2,1,0,0,1\n3,0,0,0,0\n",
            "a 0 1 0 0\nb 0 0 1 0\nc 1 0 0 1\nd 0 0 0 0\n",
            "\ta\tb\tc\td\na\t\t1\nb\t\t\t1\nc\t1\t\t\t1\nd\n"})
        BOOST_TEST(has_the_ring(text));
    for (const char* text : {"0 1 0 0\n0 0 1 0\n1 0 0 1\n0 0 0 0\n",
             "4\n0.0e+00 2.5e+00 0 0\n0 0 1 0\n1 0 0 1\n0 0 0 0\n",
             "%%MatrixMarket matrix coordinate pattern general\n% x\n4 4 4\n1 "
             "2\n2 3\n3 1\n3 4\n",
             "%%MatrixMarket matrix array real general\n4 "
             "4\n0\n0\n1\n0\n1\n0\n0\n0\n0\n1\n0\n0\n0\n0\n1\n0\n"})
        BOOST_TEST(has_the_ring(text, "", "1234"));
    BOOST_TEST(prints(
        run("g", "0 5 0\n0 0 2\n3 0 0\n", weighted_arcs + " --format matrix"s),
        "2\t3\n"));
    BOOST_TEST(
        prints(run("g", "1 2 5\n2 3 1\n3 1 2\n", weighted_arcs), "2\t3\n"));
    BOOST_TEST(prints(run("g", ",x,y\ny,1,2\nx,0,0\nz,1,0\n"), "y\n"));
    BOOST_TEST(refuses(run("g", ",a,b,c\na,0,1,0\nb,0,0,1\n"), "2 rows and 3"));
    BOOST_TEST(refuses(run("g", "0 1 0 0\n0 0 1 0\n1 0 0 0\n"), "square"));
    BOOST_TEST(refuses(run("g", "0 1 0\n0 1\n1 0 0\n"), "line 2"));

    // PACE files with a wide last row, with even rows, and cut short.
    BOOST_TEST(prints(run("g", "6 7 0\n6\n6\n\n\n\n1 2 3 4 5\n"), "6\n"));
    BOOST_TEST(
        prints(run("g", "3 6 1\n2 1 3 1\n1 9 3 1\n1 9 2 9\n", weighted_arcs),
            "1\t2\n1\t3\n2\t3\n"));
    BOOST_TEST(prints(run("g", "% c\n3\t2\t1\n3\t17\n3\t0\n\n"), ""));
    BOOST_TEST(refuses(run("g", "6 9 0\n6\n6\n1 2 3 4 5\n"), "promises 9"));

    BOOST_TEST(refuses(
        run("g", ",a,b,c\na,?,1,0\nb,0,0,1\nc,1,0,0\n"), "line 2: '?'"));
    BOOST_TEST(refuses(run("g", ",A,B\na,0,1\nb,1,0\n"), "--names tidy"));
    BOOST_TEST(refuses(run("g", ",a,b\na,0,1\nb,1,0\nTotal,1,1\n"), "totals"));
    BOOST_TEST(refuses(run("g", ",a,b\nx,0,1\ny,1,0\n"), "different names"));
    BOOST_TEST(prints(run("g", ",a,b,\na,0,1,\nb,0,1,\n"), "b\n"));

    const std::string banner
        = "%%MatrixMarket matrix coordinate real general\n";
    BOOST_TEST(prints(
        run("g", banner + "2 2 2\n1 2 3\n2 1 0\n", weighted_arcs), "2\t1\n"));
    BOOST_TEST(refuses(run("g", banner + "2 2 2\n1 2 3\n"), "promises 2"));
    BOOST_TEST(refuses(run("g", banner + "2 3 0\n"), "not square"));
}

BOOST_AUTO_TEST_CASE(boolean_networks)
{
    for (const char* text : {"Targets, Factors\n# x\na, c\nb, a\nc, b\nd, c\n",
             "targets,factors\na, !c | (c & 1)\nb, a\nc, b & !b\nd, TRUE & c\n",
             "targets, functions, probabilities\na, c, 0.5\na, !c, 0.5\nb, "
             "all[t=-2..-1](a[t]), 1\nc, not b and b, 1\nd, maj(c, c[-2], 0), "
             "1\n"})
        BOOST_TEST(has_the_ring(text));
    for (const char* rule : {"a, b &", "a, (b", "a, b c", "a b", "a, b:2"})
        BOOST_TEST(refuses(run("g.bnet", "b, a\n"s + rule), "line 2"), rule);
}

BOOST_AUTO_TEST_CASE(json)
{
#ifdef DFVS_HAS_JSON
    for (const char* text :
        {R"({"a": ["b"], "b": ["c"], "c": ["a"], "c": ["d"], "d": []})",
            R"({"a": {"b": {}}, "b": {"c": 2, "a": false}, "c": {"a": {"x": 1}, "d": true}})",
            R"([["a", "b"], ["b", "c", 2], ["c", "a", {"x": 1}], ["c", "d"]])",
            R"({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}, {"name": "d"}], "links": [{"source": 0, "target": 1}, {"target": 2, "source": 1}, {"source": 2, "target": 0}, {"source": 2, "target": 3}]})",
            R"({"elements": {"edges": [{"data": {"source": "a", "target": "b"}}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}, {"source": "c", "target": {"id": "d"}}]}})",
            ("{\"x\": \"a\", \"y\": \"b\"}\n{\"x\": \"b\", \"y\": "
             "\"c\"}\n{\"x\": \"c\", \"y\": \"a\"}\n{\"x\": \"c\", \"y\": "
             "\"d\"}\n"),
            R"({"to": ["b", "c", "a", "d"], "from": ["a", "b", "c", "c"]})",
            R"({"x": {"0": "a", "1": "b", "2": "c", "3": "c"}, "y": {"0": "b", "1": "c", "2": "a", "3": "d"}})",
            R"({"columns": ["to", "from"], "data": [["b", "a"], ["c", "b"], ["a", "c"], ["d", "c"]]})",
            R"({"graphs": [{"nodes": {"a": {}}, "edges": [{"source": "a", "target": "b", "directed": true}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}, {"source": "c", "target": "d"}]}]})",
            R"({"elements": [{"data": {"id": "d"}}, {"data": {"source": "a", "target": "b"}}, {"data": {"source": "b", "target": "c"}}, {"data": {"source": "c", "target": "a"}}, {"data": {"source": "c", "target": "d"}}]})",
            R"({"graph": {"edges": [[7, 7]]}, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}, {"id": "d"}], "adjacency": [[{"id": "b"}], [{"id": "c"}], [{"id": "a"}, {"id": "d"}], []]})",
            R"({"elements": [{"group": "nodes", "data": {"id": "d", "source": "x", "target": "y"}}, {"data": {"source": "a", "target": "b", "from": 1, "to": 2}}, {"data": {"source": "b", "target": "c"}}, {"data": {"source": "c", "target": "a"}}, {"data": {"source": "c", "target": "d"}}]})",
            R"({"0": {"from": "a", "to": "b"}, "1": {"from": "b", "to": "c"}, "2": {"from": "c", "to": "a"}, "3": {"from": "c", "to": "d"}})",
            R"([{"id": "a", "deps": ["b"]}, {"id": "b", "deps": ["c"]}, {"id": "c", "deps": ["a", "d"]}])"})
        BOOST_TEST(has_the_ring(text));
    save("g",
        R"({"nodes": [{"id": 1, "label": "#x", "weight": 1}, {"id": 0, "weight": 2}], "edges": [{"source": 1, "target": 0, "weight": 4}, {"source": 0, "target": 1, "weight": 3}]})");
    BOOST_TEST(prints(shell("dfvs g --arcs --weighted"), "0\t1\n"));
    BOOST_TEST(prints(shell("dfvs g --weighted --labels"), "#x\n"));
    BOOST_TEST(
        prints(run("g", R"({"links": ["links"], "nodes": []})"), "links\n"));
    BOOST_TEST(prints(
        run("g",
            R"({"nodes": [{"id": [1, "x"]}], "links": [{"source": [1, "x"], "target": [1, "x"]}]})"),
        "(1, x)\n"));
    BOOST_TEST(prints(run("g", R"({"a": {"a": {"0": {}, "1": {}}}})", "--arcs"),
        "a\ta\na\ta\n"));
    BOOST_TEST(
        refuses(run("g", R"({"a": {"a": 0, "b": 1}, "b": {}})"), "zero"));
    BOOST_TEST(
        refuses(run("g", R"({"links": [{"source": 1, "target": 1, "key": 0}]})",
                    weighted_arcs),
            "weights"));
    BOOST_TEST(exits(
        run("g",
            R"({"edges": [{"source": 1, "target": 2, "directed": false}]})"),
        0, "undirected graph"));
    BOOST_TEST(exits(
        run("g",
            R"({"directed": false, "nodes": [1, 2], "adjacency": [[{"id": 2}], [{"id": 1}]]})"),
        0, "no cycle"));
    std::string sparse;
    for (int at = 0; at < 2000; ++at)
        sparse += R"({"from": "a", "to": "a", "k)" + std::to_string(at)
            + "\": 1}\n";
    BOOST_TEST(prints(run("g", sparse), "a\n"));
    const char* const cases[][2] = {{R"({"name": "x"})", "no graph"},
        {R"({"graphs": [{}, {}]})", "more than one"},
        {R"({"edges": [{"from": 1, "to": 2}], "hyperedges": [{}]})",
            "hyperedges"},
        {R"({"edges": [{"from": 1, "to": 2}, {"from": 2, "to": 1, "directed": false}]})",
            "mixed"},
        {R"([{"from": ["a"], "to": ["b"]}])", "--columns"},
        {R"([{"from": "a", "to": [{"name": "a"}]}])", "record 1"},
        {R"({"a": {"deps": ["a"]}})", "no graph"},
        {R"([["a", "b", NaN]])", "NaN"},
        {R"({"multigraph": false, "links": [[1, 2], [1, 2]]})", "two links"},
        {R"({"x": ["a", "b"], "y": ["b", "a"]})", "--columns"},
        {R"([["a", "b", "c"]])", "[TAIL, HEAD]"},
        {"[[0,1,0],[0,0,1],[1,0,0]]", "matrix"}, {R"([["a", "b"])", "bad JSON"},
        {R"([{"from": "a", "to": "b"}, {"to": "a"}])", "record 2"},
        {R"([{"from": "a", "to": "b", "to": "a"}])", "twice"}};
    for (const auto& c : cases)
        BOOST_TEST(refuses(run("g", c[0]), c[1]), c[0]);
    for (const std::size_t depth : {1000, 1001})
        BOOST_TEST(
            refuses(run("g", std::string(depth, '[') + std::string(depth, ']')),
                depth > 1000 ? "nesting" : "[TAIL"));
#else
    BOOST_TEST(refuses(run("g", R"({"a": []})"), "built without"));
#endif
}

BOOST_AUTO_TEST_CASE(headers_are_never_vertices)
{
    BOOST_TEST(prints(
        run("g", "Ends,,Place,\ncaller,callee,line,kind\na,a,1,x\na,b,2,x\n"),
        "a\n"));
    for (const char* text : {"winner,loser\na,b\nb,c\nc,a\nc,d\n",
             "loser,winner\nb,a\nc,b\na,c\nd,c\n",
             "p q r\na b 1\nb c 2\nc a 3\nc d 4\n",
             ",p,q\n0,a,b\n1,b,c\n2,c,a\n3,c,d\n",
             "   p  q\n0  a  b\n1  b  c\n2  c  a\n3  c  d\n",
             ("┌───┬───┐\n│ p │ q │\n├───┼───┤\n│ a │ b │\n│ b │ c │\n│ c │ a "
              "│\n│ c │ d │\n└───┴───┘\n"),
             "id,parent\na,b\nb,c\nc,a\nid,parent\nc,d\nd,\n",
             "from\tto\na\tb\nb\tc\nc\ta\nc\td\nd\tNULL\nd\n",
             "parent,child\n,a\na,b\nb,c\nc,a\nc,d\n",
             "module,needs\na,['b']\nb,['c']\nc,\"['a', 'd']\"\nd,[]\n",
             "\uFEFFa b\nb c\n\uFEFFc a\nc d\n"})
        BOOST_TEST(has_the_ring(text));
    BOOST_TEST(
        has_the_ring(",id,salary,manager\n0,1,Ann,2.0\n1,2,Bo,3.0\n2,3,Cy,1."
                     "0\n3,3,Cy,4.0\n4,4,Di,\n",
            "", "1234"));
    BOOST_TEST(prints(run("g", "n1,n2\nn3,n4\nn4,n5\n", "--output order"),
        "n1\nn2\nn3\nn4\nn5\n"));
    BOOST_TEST(prints(
        run("g", "from,to\na,NULL\nNULL,NULL\n", "--names exact"), "NULL\n"));
    BOOST_TEST(prints(run("g.csv", "from to note\na a \"x, y\"\n"), "a\n"));
    BOOST_TEST(prints(run("g", " p | q | r\n---+---+---\n(0 rows)\n"), ""));
    BOOST_TEST(refuses(run("g", "a-b;\nb-a;\n"), "no head"));
    BOOST_TEST(refuses(run("g", "from,to\na,b\n,c\nc,a\n"), "line 3"));
    BOOST_TEST(
        refuses(run("g", "module,dep1,dep2\na,b,c\nc,a,\n"), "--columns"));
    BOOST_TEST(refuses(run("g", "a\tb\t[1, 2]\nb\ta\t[1]\n"), "--columns"));
}

BOOST_AUTO_TEST_CASE(what_databases_and_r_print)
{
    for (const char* text :
        {"Timing is on.\n from | to\n------+----\n a | b\n b | c\n c | a\n c | "
         "d\n(4 rows)\n\nTime: 0.4 ms\n",
            "┌─────┬─────┐\n│ src │ dst │\n│ str │ str │\n├─────┼─────┤\n│ a │ "
            "b │\n│ b │ c │\n│ c │ a │\n│ c │ d │\n└─────┴─────┘\n",
            "\"p\" \"q\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"4\" \"c\" "
            "\"a\"\n\"5\" \"c\" \"d\"\n"})
        BOOST_TEST(has_the_ring(text));
    for (const char* text : {",0,1\n0,0,1\n1,1,2\n2,2,0\n3,2,3\n",
             "caller,callee,times\n0,1,2\n1,2,3\n2,0,1\n2,3,1\n",
             "0,1,7\n1,2,\n2,0,7\n2,3,8\n"})
        BOOST_TEST(has_the_ring(text, "", "0123"));
    BOOST_TEST(prints(run("g", " from | to\n------+---\n \"A\".t | \"A\".t\n"),
        "\"\"\"A\"\".t\"\n"));
    BOOST_TEST(
        prints(run("g", " from │ to\n──────┼───\n x─y │ x─y\n"), "x─y\n"));
    BOOST_TEST(refuses(
        run("g", "this_pid,user,that_pid,owner\n7,web,8,web\n8,web,7,web\n"),
        "--columns"));
}

BOOST_AUTO_TEST_CASE(makefiles)
{
    for (const char* text :
        {"a: b\nb: c#why\nc: a | d\n", "a: b\nb&: c\nc: a |d\n",
            "CC := cc\n.PHONY: a d\na: b\n\t$(CC) -o $@ x: y\nb:: c\nc: \\\n  "
            "./a d\n"})
        BOOST_TEST(has_the_ring(text));
    BOOST_TEST(
        prints(run("g.mk", "all: p.o q.o\np.o q.o: all\n", "--output order"),
            "p.o\nq.o\n"));
    BOOST_TEST(prints(
        run("g.mk", "all: p q\np q: r\nr: p\n", "--arcs | wc -l"), "1\n"));
    BOOST_TEST(prints(run("g", "p \\\n q: r\nr: p q\n"), "r\n"));
    BOOST_TEST(
        prints(run("g", "my\\ $$x.h: my\\ $$x.h C:\\y.h\n"), "my $x.h\n"));
    BOOST_TEST(prints(run("Makefile", "p q:p q ; touch p\n",
                          "--ignore-self-loops --arcs | wc -l"),
        "1\n"));
    for (const char* line :
        {"a: CFLAGS = -g b", "a b: export X := $(Y)", "%.o: X+=b", "a: X ?= b"})
        BOOST_TEST(prints(run("g.mk", "b: a\nc: c\n"s + line), "c\n"), line);
    BOOST_TEST(prints(run("g", "a: b==2\nb==2: a\n", "--arcs | wc -l"), "1\n"));
    for (const char* line :
        {"%.o: %.c", "a: $(B)", "include more.mk", "a: *.c", "a: b X = 1",
            "a: b[12]", "VPATH = src", ".c.o:", "a: ~/b", ".RECIPEPREFIX = >",
            "vpath %.c src", ".EXTRA_PREREQS = b", "a: .EXTRA_PREREQS := b"})
        BOOST_TEST(refuses(run("g.mk", "b: a\n"s + line), "line 2"), line);
}

BOOST_AUTO_TEST_CASE(other_formats_are_named)
{
    const char* const cases[][2] = {{"PK\x03\x04", "CSV"},
        {"\xD0\xCF\x11\xE0", "Excel"}, {"Creator \"x\"\ngraph\n[\n]\n", "GML"},
        {"```\na b\n```\n", "Markdown"},
        {"# DATA TYPE: cat\n1: 1,2\n", "PrefLib"},
        {"*Vertices 1\n1 a\n", "Pajek"},
        {"<?xml version='1.0'?><gexf/>", "GEXF"},
        {"graph TD;\na-->b{x}\n", "Mermaid"},
        {"%% x\nflowchart LR\na --> b\n", "Mermaid"},
        {"@startuml\na --> b\n@enduml\n", "PlantUML"},
        {"0 1\n1 {}\n1 0\n", "multi-line"},
        {"p x 2 2\na 1 2\ne 1 2\n", "mixed"}};
    for (const auto& c : cases)
        BOOST_TEST(refuses(run("g", c[0]), c[1]), c[0]);
    BOOST_TEST(prints(run("g", "% sym\n1 1\n", "--format edges"), "1\n"));
    BOOST_TEST(prints(
        run("g", "@startup/a graph-b {}\ngraph-b graph-b {}\n"), "graph-b\n"));
    BOOST_TEST(prints(run("g", "graph x\ngraph graph\n"), "graph\n"));
}

BOOST_AUTO_TEST_CASE(specifications)
{
    BOOST_TEST(has_the_ring("a b b c d d\nc a c d", "--format tsort"));
    BOOST_TEST(
        prints(run("g", "a b {x} y\ny {x} {x} a\nb {x}", "--format tsort"),
            "\"{x}\"\n"));
    BOOST_TEST(prints(run("g.sif", "a pp {x} a\n"), "a\n"));
    BOOST_TEST(prints(run("g", "p min 2 2\nn 1 -4\na 1 2 0 1 7\na 2 1 1 9 2\n",
                          weighted_arcs),
        "2\t1\n"));
    BOOST_TEST(refuses(shell("dfvs g --weighted"), "no vertex weights"));
    BOOST_TEST(has_the_ring(
        "targets, factors\n1, 3\n2, 1 & !0\n3, 2\n4, 3\n", "", "1234"));
    BOOST_TEST(refuses(run("g.lgl", "# a\nb 1\n# b\na 1\n"), "LGL"));

    // METIS: sizes, two weights for each vertex, and a count of 0 weights.
    for (const char* text : {"2 2 100\n9 2\n9 1\n",
             "2 3 110 2\n9 1 1 2 2\n9 1 1 1\n", "2 2 001 0\n2 5\n1 4\n"})
        BOOST_TEST(
            prints(run("g", text, "--all | sort | xargs"), "1 2\n"), text);
    BOOST_TEST(
        prints(run("g", "2 2 111\n9 5 2 1\n1 6 1 1\n", "--weighted"), "1\n"));
    BOOST_TEST(
        refuses(run("g", "1 0 10 2\n1 1\n", "--weighted"), "two weights"));

    const std::string market = "%%MatrixMarket matrix ";
    BOOST_TEST(prints(
        run("g",
            market + "array complex general\n2 2\n0 0\n0 0\n1 0\n0 1.5D+00\n"),
        "2\n"));
    BOOST_TEST(refuses(shell("dfvs g --arcs --weighted"), "no arc weights"));
    BOOST_TEST(exits(
        run("g", market + "coordinate complex hermitian\n2 2 1\n2 1 0 1\n"), 0,
        "symmetry='general'"));
    BOOST_TEST(
        exits(run("g", market + "array real skew-symmetric\n3 3\n1\n1\n1\n",
                  "--arcs >set"),
            0, "1 edge"));
#ifdef DFVS_HAS_ICONV
    BOOST_TEST(
        prints(run("g", "\x3B\x04,\0\x3B\x04"s, "--encoding UTF-16LE"), "л\n"));
    BOOST_TEST(prints(
        run("g", "\x1B$BF|\x1B(B,\x1B$BF|\x1B(B\n", "--encoding ISO-2022-JP"),
        "日\n"));
    BOOST_TEST(exits(shell("dfvs g --encoding ISO-2022-JP | dfvs verify g - "
                           "--encoding ISO-2022-JP"),
        0, "no cycle"));
#endif
    BOOST_TEST(prints(run("g", "\xC2\x9Bx \xC2\x9Bx\n"), "$'\\u009bx'\n"));
    BOOST_TEST(refuses(run("g.gr", "1 1 0\n\xC2\x9B\x07\n"), "\\u009b\\x07"));
}

BOOST_AUTO_TEST_CASE(lone_vertices_cost_nothing)
{
    save("g",
        "p sp 3000000 4\na 7 2999999 1\na 2999999 7 2\na 7 9 5\na 9 7 4\n");
    BOOST_TEST(refuses(shell("echo 99999999 0 0 | dfvs --output order"),
        "vertices have no arcs"));
    BOOST_TEST(prints(shell("dfvs g --all"), "7\n"));
    BOOST_TEST(prints(shell("dfvs g --arcs --weighted"), "7\t2999999\n9\t7\n"));
    BOOST_TEST(prints(shell("echo 7 | dfvs g --keep -"), "9\n2999999\n"));
    BOOST_TEST(
        exits(shell("printf '7\\n9\\n' | dfvs g --keep -"), 1, "7 -> 9"));
    BOOST_TEST(
        exits(shell("printf '1\\n9\\n' | dfvs verify g -"), 1, "7 -> 2999999"));
}

#ifdef DFVS_HAS_CGRAPH
BOOST_AUTO_TEST_CASE(dot_as_graphviz_reads_it)
{
    const char* const labels[][2]
        = {{R"(label=" x &amp; \N\G&#233;\l")", "x & aGé\n"},
            {R"(label="x\ny")", "$'x\\ny'\n"},
            {"label=<<b>x</b>\n &lt;y>", "x <y\n"},
            {"shape=record, label=\"{<p> x | y}\"", "x y\n"}};
    for (const auto& c : labels)
        BOOST_TEST(prints(
            run("g", "digraph G { a -> a; a ["s + c[0] + "] }", "--labels"),
            c[1]));
#ifdef DFVS_HAS_ICONV
    BOOST_TEST(prints(
        run("g", "digraph { charset=latin1; \xE9\xE9\xE9 -> \xE9\xE9\xE9 }"),
        "ééé\n"));
#endif
    BOOST_TEST(
        refuses(run("g", "digraph { a -> b \"\x1B]0;x\x07"), "\\x1b]0;x\\x07"));
    BOOST_TEST(refuses(run("g",
                           "digraph { {" + names_from("a", 31000) + "} -> {"
                               + names_from("b", 31000) + "} }"),
        "limit"));
}
#endif

#ifdef DFVS_HAS_EXPAT
BOOST_AUTO_TEST_CASE(graphml_as_specified)
{
    const auto document = [](const std::string& keys, const std::string& body)
    {
        return "<graphml xmlns:x='urn:x'>" + keys
            + "<graph edgedefault='directed'>" + body + "</graph></graphml>";
    };
    const std::string loop = "<node id='a'/><edge source='a' target='a'><data "
                             "key='p'>2</data><data key='q'>3</data></edge>";
    const auto keys = [](const std::string& p, const std::string& q)
    {
        return "<key id='p' attr.name='" + p + "'/><key id='q' attr.name='" + q
            + "'/>";
    };
    BOOST_TEST(exits(
        run("g", document("", "<node id='a'/><x:edge source='a' target='a'/>")),
        0, "namespace"));
    BOOST_TEST(
        refuses(run("g", "<graphml><graph>" + loop + "</graph></graphml>"),
            "edgedefault"));
    BOOST_TEST(prints(shell("dfvs g --format graphml"), "a\n"));
    BOOST_TEST(refuses(run("g",
                           "<!DOCTYPE graphml SYSTEM 'x'>"
                               + document("", "<node id='&amp;&e;'/>")),
        "entity 'e'"));
    BOOST_TEST(contains(
        run("g", document(keys("weight", "Weight"), loop), weighted_arcs).err,
        "cost 2,"));
    BOOST_TEST(refuses(
        run("g", document(keys("WEIGHT", "Weight"), loop), weighted_arcs),
        "could both be"));
    BOOST_TEST(
        prints(run("g",
                   document(keys("name", "label"),
                       "<node id='a'><data key='p'>x</data><data key='q'>\n A "
                       "</data></node><node id='b'><data "
                       "key='q'>B</data></node><edge source='a' target='a'/>"),
                   "--labels"),
            "A\n"));
}
#endif

BOOST_AUTO_TEST_SUITE_END()
