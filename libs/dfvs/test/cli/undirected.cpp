// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The command on undirected graphs.

#include "sandbox.hpp"

using namespace dfvs_test;

namespace
{

// Two triangles that share c, and a bridge to f.
const char* const bow_tie = "a b\nc b\na c\nc d\ne d\ne c\nf e\n";

} // namespace

BOOST_FIXTURE_TEST_SUITE(undirected, sandbox)

BOOST_AUTO_TEST_CASE(files_that_declare_themselves)
{
    // Each is a bow tie around 3, and has no cycle if it is read as directed.
    const std::string rows = "1 2\n1 3\n2 3\n3 4\n3 5\n4 5\n";
    const std::string gephi
        = "Source,Target,Type\n1,2,Undirected\n1,3,Undirected\n2,3,Undirected\n"
          "3,4,Undirected\n3,5,Undirected\n4,5,Undirected\n";
    const std::string files[] = {
        "% sym unweighted\n" + rows,
        "# Undirected graph\n" + rows,
        "%%MatrixMarket matrix coordinate pattern symmetric\n5 5 6\n" + rows,
        "p edge 5 6\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ne 3 5\ne 4 5\n",
        "# undirected\n1: 2 3\n2: 3\n3: 4 5\n4: 5\n",
        gephi,
#ifdef DFVS_HAS_JSON
        R"({"directed": false, "nodes": [{"id": 3}], "links": [{"source": 3, "target": 3}]})",
#endif
#ifdef DFVS_HAS_CGRAPH
        "graph { 1 -- 2 -- 3 -- 4 -- 5; 1 -- 3 -- 5 }",
#endif
    };
    for (const std::string& file : files)
    {
        const outcome result = run("g", file);
        BOOST_TEST(prints(result, "3\n"), file << result.err);
        BOOST_TEST(contains(result.err, "undirected graph: 1 vertex, proven"));
    }
    BOOST_TEST(
        refuses(run("g", "Source,Target,Type\na,b,Undirected\nb,c,Directed\n"),
            "mixed"));
}

BOOST_AUTO_TEST_CASE(a_pair_in_both_directions_is_one_edge)
{
    BOOST_TEST(prints(run("g", "a b\nb a\n", "--undirected"), ""));
    BOOST_TEST(
        prints(run("g", "a b\nb a\nb a\n", "--undirected --arcs"), "a\tb\n"));
    BOOST_TEST(prints(run("g", "a a\na b\n", "--undirected"), "a\n"));
    BOOST_TEST(
        refuses(run("g", "% sym\n1 2\n2 1\n2 3\n3 2\n"), "--undirected"));
    BOOST_TEST(prints(shell("dfvs g --undirected"), ""));

    const std::string flags = "--undirected --arcs --weighted";
    BOOST_TEST(refuses(run("g", "a b 1\nb a 2\n", flags), "each direction"));
    BOOST_TEST(prints(
        run("g", "a b 5\nb a 5\nb c 2\nc b 2\nc a 3\n", flags), "b\tc\n"));
    BOOST_TEST(
        prints(shell("dfvs g --output rows " + flags), "b c 2\nc b 2\n"));
}

BOOST_AUTO_TEST_CASE(metis_counts_each_edge_once)
{
    BOOST_TEST(prints(
        run("g", "5 6\n2 3\n1 3\n1 2 4 5\n3 5\n3 4\n", "--undirected"), "3\n"));
    BOOST_TEST(prints(shell("dfvs g"), "3\n"));
    BOOST_TEST(refuses(
        run("g", "3 3\n2 3\n1 3\n1 2\n", "--undirected"), "--format pace"));
}

BOOST_AUTO_TEST_CASE(lists_name_an_edge_from_either_end)
{
    save("g", bow_tie);
    save("keep", "b a\nc b\nd c\nd e\n");
    BOOST_TEST(prints(shell("dfvs g --undirected --arcs --keep keep --explain"),
        "a\tc\n#   a -- c -- b -- a\nc\te\n#   c -- e -- d -- c\n"));
    save("set", "c a\ne c\n");
    BOOST_TEST(
        exits(shell("dfvs verify g set --undirected --arcs"), 0, "2 edges"));
    save("set", "c a\n");
    const outcome left = shell("dfvs verify g set --undirected --arcs");
    BOOST_TEST(exits(left, 1, "leaves the cycle"));
    for (const char* step : {"c -- ", "d -- ", "e -- "})
        BOOST_TEST(contains(left.err, step));
    const outcome gate
        = shell("dfvs g --undirected --arcs --keep keep --baseline set");
    BOOST_TEST(gate.status == 1);
    BOOST_TEST(gate.out == "c\te\n");
    save("keep", "a\nb\nc\n");
    BOOST_TEST(exits(shell("dfvs g --undirected --keep keep"), 1, " -- "));
}

BOOST_AUTO_TEST_CASE(outputs)
{
    // The ring through v is longer than its triangle.
    save("keep", "a\nb\nc\nd\ne\n");
    BOOST_TEST(prints(run("g", "v a\na b\nb c\nc d\nd e\nv d\nv e\n",
                          "--undirected --keep keep --explain"),
        "v\n#   v -- d -- e -- v\n"));
    BOOST_TEST(
        prints(run("g", "a b\nb c\na c\n", "--undirected --all | sort | xargs"),
            "a b c\n"));

    const std::string picture
        = run("g", bow_tie, "--undirected --output dot").out;
    BOOST_TEST(picture.rfind("graph dfvs {", 0) == 0U);
    BOOST_TEST(contains(picture, "\"d\" -- \"e\""));
    BOOST_TEST(contains(picture, "\"e\" [label"));
    BOOST_TEST(!contains(picture, "\"f\""));
#ifdef DFVS_HAS_JSON
    const std::string json
        = shell("dfvs g --undirected --output json | tee set").out;
    BOOST_TEST(contains(json, "\"undirected\": true"));
    BOOST_TEST(contains(json, R"("vertices": ["a", "b", "c", "d", "e"])"));
    BOOST_TEST(exits(shell("dfvs verify g set --undirected"), 0, "1 vertex"));
#endif
}

BOOST_AUTO_TEST_CASE(what_needs_directions_is_refused)
{
    save("g", bow_tie);
    for (const std::string flag : {"--algorithm parameterized",
             "--output order", "--group-depth 1", "--groups g"})
        BOOST_TEST(refuses(
            shell("dfvs g --undirected " + flag), "needs a directed graph"));
}

BOOST_AUTO_TEST_SUITE_END()
