// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Every format, as people save it and as it gets damaged.

#include "sandbox.hpp"

using namespace dfvs_test;
using namespace std::string_literals;

namespace
{

// Only b is on both cycles, and only the arc from a to b is cheap.
const char* const table
    = "source,target,weight\na,b,0.5\nb,a,4\nb,c,3\nc,b,2\n";
const char* const cheap_arcs = "a\tb\nc\tb\n";
const char* const by_weight = "--arcs --weighted";

} // namespace

BOOST_FIXTURE_TEST_SUITE(inputs, sandbox)

BOOST_AUTO_TEST_CASE(pace)
{
    for (const char* name : {"g.gr", "g"})
        for (const char* text : {"3 4 0\n2\n1 3\n2\n", "3 4\n2\n1\t3\n2",
                 "% note\r\n4 4 0\r\n2 \r\n% note\r\n1 3\r\n2\r\n\r\n",
                 "\uFEFF9 4 0\r2\r1 3\r2\r",
                 "% caf\xC3\xA9\n3 4 0\n2\n1 3\n2\n\n \n"})
            BOOST_TEST(prints(run(name, text), "2\n"), text);
    BOOST_TEST(prints(run("g.gr", "0 0 0\n"), ""));
    BOOST_TEST(prints(
        run("g.gr", "3 4 10\n1 2\n3 1 3\n1 2\n", "--weighted"), "1\n3\n"));
    BOOST_TEST(
        prints(run("g.gr", "2 2 11\n1 2 5\n1 1 4\n", by_weight), "2\t1\n"));
    BOOST_TEST(refuses(
        run("g.gr", "2 2 0\n2\n1\n", "--weighted"), "no vertex weights"));
}

BOOST_AUTO_TEST_CASE(pace_with_rows_as_wide_as_its_header)
{
    const std::string rows = "2 3 4\n1 3 4\n1 2 4\n1 2 3\n";
    const std::string cases[][2] = {{"4 12 0\n" + rows, "3 vertices"},
        {"4 8 10\n5 2 3\n1 1 3\n7 1 2\n9 1 2\n", "2 vertices"},
        {"4 4 11\n1 2 1\n1 1 1\n1 4 1\n1 3 1\n", "2 vertices"},
        {"4 8\n2 3\n1 3\n1 2\n1 2\n", "2 vertices"},
        // One row more than it counts, so these are arcs.
        {"4 12 0\n" + rows + "3 1 1\n", "1 vertex"}};
    for (const auto& c : cases)
        BOOST_TEST(exits(run("g", c[0], ">set"), 0, c[1]));
    BOOST_TEST(refuses(run("g", "1 2 10\n2 1 1\n"), "--format pace"));
}

BOOST_AUTO_TEST_CASE(damaged_pace_is_never_a_list)
{
    for (const char* name : {"g.gr", "g.txt"})
    {
        BOOST_TEST(refuses(run(name, "4 6 0\n2 3\n3 1\n"),
            "promises 6 arcs, but the file has 4"));
        BOOST_TEST(refuses(run(name, "3 3 0\n1\n2\n0\n"), "line 4: '0'"));
        BOOST_TEST(refuses(run(name, "3 3 0\n2\nx 3\n1\n"), "line 3: 'x'"));
        BOOST_TEST(refuses(run(name, "2 2 0\n2\n4294967297\n"), "line 3"));
        BOOST_TEST(refuses(run(name, "2 3\n2\n1\n1\n"), "line 4: more rows"));
        BOOST_TEST(refuses(run(name, "900000000000 1 0\n2\n"), "limit"));
        BOOST_TEST(refuses(run(name, "3\n2 3\n3 1\n1 2\n"), "line 1"));
        BOOST_TEST(refuses(run(name, "3 x 0\n2\n3\n1\n"), "line "));
    }
    BOOST_TEST(refuses(run("g", "3 6\n2 3\n1 3\n1 2\n"), "--format pace"));
    BOOST_TEST(exits(shell("dfvs g --format edges"), 0, "no cycle"));
    BOOST_TEST(exits(shell("dfvs g --format pace >set"), 0, "2 vertices"));
}

BOOST_AUTO_TEST_CASE(damaged_headers_and_weights)
{
    const char* const cases[][3] = {{"pace", "% note\n", "no PACE header"},
        {"pace", "2 2 7\n2\n1\n", "line 1: expected a PACE header"},
        {"pace", "2 1 10\n1 2\n", "before the weight of vertex 2"},
        {"pace", "2 2 10\nx 2\n1 1\n", "line 2: expected a weight"},
        {"dimacs", "c note\n", "no DIMACS 'p' line"},
        {"dimacs", "a 1 2\np sp 2 1\n", "which must come first"},
        {"dimacs", "p sp 2\n", "line 1: expected 'p NAME"},
        {"dimacs", "p sp 2 0\np sp 2 0\n", "line 2: after the 'p' line"},
        {"dimacs", "p sp 2 0\nx 1 2\n", "a DIMACS line starts"},
        {"edges", "# note\n", "no rows"},
        {"edges", "a b\nb $'a\n", "line 2: a quote"},
        {"edges", "a b\nb $'\\xzz'\n", "line 2: \\x takes two digits"},
        {"edges", "a b\nb $'\\q'\n", "line 2: unknown escape"}};
    for (const auto& c : cases)
        BOOST_TEST(refuses(run("g", c[1], "--format "s + c[0]), c[2]), c[1]);
    BOOST_TEST(refuses(run("g", "p sp 2 0\nn 1 1\nn 1 2\n", "--weighted"),
        "'1' has two weights"));
}

BOOST_AUTO_TEST_CASE(dimacs)
{
    const std::string text
        = "c note\np sp 3 4\na 1 2 1 9\na 2 1 4\na 2 3 3\na 3 2 2\n";
    BOOST_TEST(prints(run("g.d", text), "2\n"));
    BOOST_TEST(prints(run("g.gr", text, by_weight), "1\t2\n3\t2\n"));
    BOOST_TEST(prints(
        run("g", text + "n 2 7\nn 1 1\nn 3 1\n", "--weighted"), "1\n3\n"));
    BOOST_TEST(
        refuses(run("g", text + "n 2 7\n", "--weighted"), "each vertex"));
    BOOST_TEST(refuses(run("g", text + "a 1 4\n"), "line 7: '4'"));
    BOOST_TEST(refuses(run("g", text + "a 1 3\n"), "promises 4"));
}

BOOST_AUTO_TEST_CASE(sif_and_tsort)
{
    BOOST_TEST(prints(
        run("g.sif", "G a\tx\tG b\tG c\nG b\tx\tG a\nG c\ty\tG a\nG d\n"),
        "G a\n"));
    BOOST_TEST(prints(run("g", "1 pp 2 3\n2 pd 1\n3 pp 1\n4\n"), "1\n"));
    BOOST_TEST(refuses(run("g.sif", "a pp b\nb a\n"), "line 2"));
    BOOST_TEST(refuses(run("g", "a uses b\nb uses a\n"), "--columns"));
    BOOST_TEST(
        prints(run("g", "a b b a\nb\nc c b\n", "--format tsort"), "b\n"));
    BOOST_TEST(refuses(run("g", "a b b\n", "--format tsort"), "no partner"));
}

BOOST_AUTO_TEST_CASE(tables_as_people_save_them)
{
    for (const char* text : {table,
             "\xEF\xBB\xBFModules;;\r\n;;\r\nTarget ; SOURCE;Cost "
             "(EUR)\r\nb;a;0,5\r\n;;\r\na;b;4\r\nc;b;3\r\nb;c;2\r\n",
             "sep=|\nfrom|to|weight|\na|b|5e-1|\nb|a|4|\nb|c|3|\nc|b|2|\n",
             "\"id\",\"src\",\"dst\",\"delay\"\r\"1\",\"a\",\"b\",\"0,"
             "5\"\r\"\",\"\",\"\"\r2, b, a, 4\r3,b,c,3\r4,c,b,2",
             "Arcs from A to "
             "C\n\nweight\thead\ttail\n1\tb\ta\n4\ta\tb\nweight\thead\ttail\n3"
             "\tc\tb\n2\tb\tc\n",
             "# target,source,weight\nb,a,1\na,b,4\nc,b,3\nb,c,2\n",
             "| from | to | cost "
             "|\n|---|---|--:|\n|a|b|1|\n|b|a|4|\n|b|c|3|\n|c|b|2|\n",
             "module,needs,cost\na,b,1\nb,a,4\nb,c,3\nc,b,2\n",
             "#SNAP\n% KONECT\na b 0,5 # why\nb\ta  4\n\n b c 3\nc b 2\n",
             "a b {'weight': 0.5}\nb a {'x': 1, 'weight': 4}\nb c {'weight': "
             "3}\nc b {'weight': 2}\n",
             "a;b;999,5\nb;a;1.234\nb;c;1 000 000\nc;b;2\n",
             "a,b,\"1,234\"\nb,a,\"1,234.5\"\nb,c,3\nc,b,2\n"})
    {
        BOOST_TEST(prints(run("g.txt", text), "b\n"), text);
        const outcome arcs
            = shell("cat g.txt | dfvs --arcs --weighted >set && sort set");
        BOOST_TEST(prints(arcs, cheap_arcs), text);
    }
    BOOST_TEST(prints(run("g.csv", "from,to\n"), ""));
    BOOST_TEST(prints(run("g.csv", "Title\na,a\n"), "a\n"));
    BOOST_TEST(prints(run("g.csv", "from,to,cost\n,,EUR\na,a,1\n"), "a\n"));
    BOOST_TEST(
        prints(run("g", "n,x,y\n1,a,b\n2,b,b\n", "--columns X,y"), "b\n"));
    BOOST_TEST(prints(run("g", "1 u a b\n2 v b b\n", "--columns 3,4"), "b\n"));
}

BOOST_AUTO_TEST_CASE(names_are_text)
{
    BOOST_TEST(prints(run("g", "007 7\n7 007\n007 07\n07 007\n"), "007\n"));
    BOOST_TEST(prints(run("g", "1 2 1\n2 1 1\n2 3 1\n3 2 1\n"), "2\n"));
    BOOST_TEST(prints(
        run("g", "New York,New York\nLos Angeles,New York\n"), "New York\n"));
    BOOST_TEST(prints(run("g", "(0,1) (0,1)\n(1,1) (0,1)\n"), "(0,1)\n"));
    BOOST_TEST(
        prints(run("g", "# note\n#1 #2\n#2 #1\n#2 %3\n%3 #2\n"), "#2\n"));
    BOOST_TEST(
        prints(run("g.csv", "\"a,\"\"b\"\"\",\"a,\"\"b\"\"\"\n"), "a,\"b\"\n"));
}

BOOST_AUTO_TEST_CASE(doubtful_tables_name_the_flag)
{
    BOOST_TEST(
        refuses(run("g", "source target\ntarget source\n"), "--columns 1,2"));
    BOOST_TEST(refuses(run("g", "a b\nb a\nfrom to\n"), "--columns 1,2"));
    BOOST_TEST(
        refuses(run("g", "a %\n% a\n"), "line 2: this may be a comment"));
    BOOST_TEST(prints(run("g", ",source,target\n#DIV/0!,a,a\n1,a,b\n"), "a\n"));
    BOOST_TEST(refuses(run("g", "n,x,y\n1,2,3\n"), "--columns"));
    BOOST_TEST(
        refuses(run("g", "from,to,source,target\na,b,c,d\n"), "--columns"));
    BOOST_TEST(refuses(run("g", "5 7 9\n7 5\n"), "--columns"));
    BOOST_TEST(refuses(run("g", "a;b;1,234\nb;a;2\n", by_weight), "--decimal"));
    BOOST_TEST(
        prints(shell("dfvs g --arcs --weighted --decimal comma"), "a\tb\n"));
    BOOST_TEST(
        prints(shell("dfvs g --arcs --weighted --decimal point"), "b\ta\n"));
}

BOOST_AUTO_TEST_CASE(damaged_tables)
{
    BOOST_TEST(refuses(run("g.csv", "a,b\nb\n"), "g.csv: line 2"));
    BOOST_TEST(refuses(run("g.csv", "from,to\na,b\nb,Smith, J.\n"),
        "line 3: one cell too many"));
    BOOST_TEST(refuses(run("g.csv", "a,b\n\"b,a\nb,c\n"), "line 2: a quote"));
    BOOST_TEST(refuses(run("g.csv", " \n"), "empty"));
    BOOST_TEST(refuses(run("g.csv", "a,b\nb,c\0\n"s), "line 2: a zero byte"));
    BOOST_TEST(refuses(run("g", "a b\n\x1B[1mb a\n"), "colour"));
    BOOST_TEST(refuses(
        run("g", "%%MatrixMarket matrix\n2 2 1\n1 2 1\n"), "Matrix Market"));
    BOOST_TEST(refuses(run("g.csv", table, "--weighted"), "--arcs"));
    for (const char* weight :
        {"-1", "nan", "inf", "1e999", "", "n/a", "0x10", "9007199254740993"})
        BOOST_TEST(refuses(run("g.csv", table + "c,a,"s + weight, by_weight),
            "line 6: the weight of 'c' -> 'a'"));
    BOOST_TEST(refuses(shell("dfvs absent"), "absent: No such file"));
    BOOST_TEST(refuses(shell("dfvs ."), "directory"));
}

BOOST_AUTO_TEST_CASE(size_limits)
{
    save("g", "");
    std::filesystem::resize_file(path("g"), (std::uintmax_t{1} << 31U) + 1);
    BOOST_TEST(refuses(shell("dfvs g"), "2 GiB"));
    BOOST_TEST(refuses(shell("dfvs /dev/zero"), "256 MiB"));
}

BOOST_AUTO_TEST_CASE(encodings)
{
    const std::string utf16 = "\xE9\0\t\0\xE9\0\r\0\n\0"s;
    BOOST_TEST(refuses(run("g", "\xC4\xEE\xEC \xC4\xEE\xEC\n"), "--encoding"));
    BOOST_TEST(refuses(run("mixed", "\xC3\xA9 a\na \xE9\n"), "line 2"));
#ifdef DFVS_HAS_ICONV
    BOOST_TEST(prints(shell("dfvs g --encoding windows-1251"), "Дом\n"));
    BOOST_TEST(refuses(shell("dfvs g --encoding nonsense"), "unknown"));
    BOOST_TEST(refuses(run("g", "caf\xE9 caf\xE9\n"), "--encoding"));
    BOOST_TEST(prints(shell("dfvs g --encoding windows-1252"), "café\n"));
    BOOST_TEST(refuses(run("g", utf16), "--encoding"));
    BOOST_TEST(refuses(run("g", "a a\n", "--encoding nonsense"), "unknown"));
    for (const std::string& text :
        {"\xFF\xFE" + utf16, "\xFE\xFF\0"s + utf16.substr(0, 9),
            "\xFF\xFE\0\0\xE9\0\0\0 \0\0\0\xE9\0\0\0"s,
            "\0\0\xFE\xFF\0\0\0\xE9\0\0\0 \0\0\0\xE9"s})
        BOOST_TEST(prints(run("g", text), "é\n"));
    BOOST_TEST(refuses(run("g", "\xFF\xFE" + utf16 + "a"), "UTF-16"));
#else
    BOOST_TEST(refuses(run("g", "\xFF\xFE" + utf16), "built without"));
#endif
}

BOOST_AUTO_TEST_CASE(gzip)
{
    BOOST_REQUIRE(
        shell("{ echo a b | gzip; echo b b | gzip; } >g.txt.gz").status == 0);
#ifdef DFVS_HAS_ZLIB
    BOOST_TEST(prints(shell("dfvs g.txt.gz"), "b\n"));
    BOOST_TEST(prints(shell("cat g.txt.gz | dfvs -"), "b\n"));
    const std::string bytes = load("g.txt.gz");
    BOOST_TEST(
        refuses(run("g", bytes.substr(0, bytes.size() - 3)), "cut short"));
#else
    BOOST_TEST(refuses(shell("dfvs g.txt.gz"), "built without"));
#endif
}

BOOST_AUTO_TEST_CASE(dot)
{
    const std::string text = "/* x */ digraph { a -> {b \"c d\"}; b:p -> a; "
                             "subgraph cluster { \"c d\" -> a } }";
#ifdef DFVS_HAS_CGRAPH
    BOOST_TEST(prints(run("g", text), "a\n"));
    BOOST_TEST(prints(run("g", "strict digraph { \"%1\" -> \"%1\" }"), "%1\n"));
    BOOST_TEST(prints(
        run("g", "strict digraph { a -> a; a -> a }", "--arcs"), "a\ta\n"));
    BOOST_TEST(
        prints(run("g", "digraph { a -> b [weight=2]; b -> a }", by_weight),
            "b\ta\n"));
    BOOST_TEST(prints(
        run("g", "digraph { a [weight=0.5]; a -> b -> a }", "--weighted"),
        "a\n"));
    BOOST_TEST(prints(
        run("g",
            "digraph { a [label=x]; b [label=x]; c [label=y]; a -> a; c -> c }",
            "--labels"),
        "x (a)\ny\n"));
    BOOST_TEST(refuses(run("g", text, "--weighted"), "no vertex weights"));
    BOOST_TEST(refuses(run("g", "digraph {\na -> b\nb -> ;\n}"), "line 3"));
    BOOST_TEST(refuses(run("g", "digraph { a -> b"), "bad DOT"));
    BOOST_TEST(refuses(run("g", "digraph { 2a -> b }"), "2a"));
    BOOST_TEST(refuses(run("g", text + text), "more than one"));
    BOOST_TEST(refuses(run("g", text + " b -> c"), "bad DOT"));
    BOOST_TEST(
        refuses(run("g", "digraph " + std::string(100000, '{')), "nesting"));
#else
    BOOST_TEST(refuses(run("g", text), "built without"));
#endif
}

BOOST_AUTO_TEST_CASE(graphml)
{
    const auto document
        = [](const std::string& body, const std::string& kind = "directed")
    {
        return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><key "
               "id='w' for='edge' "
               "attr.name='weight'><default>3</default></key><key id='n' "
               "for='node' attr.name='name'/><graph edgedefault='"
            + kind + "'>" + body + "</graph></graphml>";
    };
    const std::string loop = "<edge source='a' target='a'/><node id='a'><data "
                             "key='n'>A &amp; B</data></node>";
#ifdef DFVS_HAS_EXPAT
    BOOST_TEST(prints(
        run("g", document("<node id='g'><graph>" + loop + "</graph></node>")),
        "a\n"));
    BOOST_TEST(prints(shell("dfvs g --labels"), "A & B\n"));
    BOOST_TEST(prints(
        run("g",
            document(
                "<node id='a'/><node id='b'/><edge source='b' target='a'><data "
                "key='w'> 2.5 </data></edge><edge source='a' target='b'/>"),
            by_weight),
        "b\ta\n"));
    BOOST_TEST(refuses(shell("dfvs g --weighted"), "no vertex weights"));
    BOOST_TEST(contains(
        run("g", document(loop, "undirected")).err, "undirected graph: "));
    BOOST_TEST(
        refuses(run("g", document(loop + "\n<edge source='a' target='z'/>")),
            "line 2: an edge ends at 'z'"));
    BOOST_TEST(refuses(run("g", document(loop + loop)), "second <node>"));
    BOOST_TEST(refuses(run("g", document("<hyperedge/>")), "hyperedge"));
    BOOST_TEST(refuses(run("g", document("<node/>")), "<node> has no id"));
    BOOST_TEST(refuses(run("g", document(loop, "both")), "edgedefault"));
    BOOST_TEST(
        refuses(run("g", document("</graph><graph>")), "more than one graph"));
    BOOST_TEST(refuses(run("g.graphml", "<graphml/>"), "no <graph>"));
    BOOST_TEST(refuses(run("g.graphml", "<svg/>"), "not GraphML"));
    BOOST_TEST(refuses(run("g", document(loop).substr(0, 250)), "bad XML"));
    BOOST_TEST(refuses(run("g",
                           "<!DOCTYPE graphml [<!ENTITY e SYSTEM 'more.xml'>]>"
                               + document("&e;")),
        "entity"));
    std::string deep;
    for (int level = 0; level < 1000; ++level)
        deep += "<desc>";
    BOOST_TEST(refuses(run("g", document(deep)), "nesting"));
#ifdef DFVS_HAS_ICONV
    BOOST_TEST(prints(
        run("g",
            "<?xml version='1.0' encoding='windows-1251'?>"
                + document(
                    "<node id='\xC4'/><edge source='\xC4' target='\xC4'/>")),
        "Д\n"));
#endif
#else
    BOOST_TEST(refuses(run("g", document(loop)), "built without"));
#endif
}

BOOST_AUTO_TEST_SUITE_END()
