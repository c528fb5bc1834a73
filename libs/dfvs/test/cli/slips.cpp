// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// One vertex under two spellings.

#include "sandbox.hpp"

using namespace dfvs_test;

BOOST_FIXTURE_TEST_SUITE(slips, sandbox)

// Each has one cycle if the slip is mended, and none as it is written.
BOOST_AUTO_TEST_CASE(a_slip_that_hides_a_cycle_is_an_error)
{
    for (const char* text : {
             "ui Core\ncore ui\n",
             "a ./b\nb a\n",
             "p/a b\nb p\\a\n",
             "a b\nb c\nc a.\n",
             "a,\"b, c\"\nb,a\nc,d\n",
             "a b@v1\nb@v1 a@v2\n",
             "a -> B\nb -> a\n",
             "'a' b\nb a\n",
             "name,needs\na,\"b, x\"\nb,a\n",
             "name,needs\na,b c\nb,a\nc,\n",
             "a: B\nb: a\n",
             "a,\"b;c\"\nb,d\nc,x\nD,a\n",
#ifdef DFVS_HAS_UTF8PROC
             "É x\nx é\n",
             "ａ x\nx a\n",
             "a\u200B x\nx a\n",
#endif
#ifdef DFVS_HAS_JSON
             R"({"a": ["./b"], "b": ["a"]})",
#endif
         })
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_TEST(refuses(run("g", text, "--arcs"), "--names tidy"));
            BOOST_TEST(
                exits(shell("dfvs g --arcs --names tidy >set"), 0, "1 arc,"));
            BOOST_TEST(exits(
                shell("dfvs verify g set --arcs --names tidy"), 0, "no cycle"));
            BOOST_TEST(prints(shell("dfvs g --names exact"), ""));
        }
    BOOST_TEST(refuses(
        run("g", "x y\nui Core\ncore ui\n"), "line 3: 'Core' and 'core'"));
    BOOST_TEST(refuses(run("g", "a b\nb c\nA c\n", "--undirected"), "--names"));
    BOOST_TEST(prints(run("g", "from,to,cost\na,\"b, c\",5\nb,a,7\nc,a,1\n",
                          "--arcs --weighted --names tidy"),
        "a\tb\nc\ta\n"));
}

BOOST_AUTO_TEST_CASE(so_is_a_placeholder_that_closes_one)
{
    BOOST_TEST(refuses(
        run("g", "N/A,a\na,N/A\nb,b\n"), "'N/A' may stand for no vertex"));
    BOOST_TEST(prints(shell("dfvs g --names tidy --output order"), "a\n"));
    BOOST_TEST(exits(shell("dfvs g --names exact >set"), 0, "2 vertices"));
}

BOOST_AUTO_TEST_CASE(other_differences_pass_in_silence)
{
    for (const char* text : {
             "Main a\nmain b\n",
             "-,a\nb,-\n",
             "x,Paris\nParis,\"Paris, Texas\"\n",
             "York\tLeeds\nLeeds\tNew York\n",
             "f,g(int)\ng,f(int)\n",
             "007 1\n1 7\n",
             "1 1.5\n1.5 1.0\n",
#ifdef DFVS_HAS_CGRAPH
             "digraph { a -> b -> A }",
             "digraph { 1 -> 2 -> 1.0 }",
#endif
#ifdef DFVS_HAS_JSON
             R"({"a": ["b"], "b": ["A"], "A": []})",
#endif
         })
    {
        const outcome result = run("g", text, "-q");
        BOOST_TEST(
            verdict(result.status == 0 && (result.out + result.err).empty(),
                result),
            text);
    }
    // A gene and its protein.
    BOOST_TEST(prints(
        run("g", "from,to,sign\nP53,p53,+\np53,x,-\nx,y,+\n", "--signed"), ""));
    BOOST_TEST(refuses(
        run("g", "from,to,sign\nP53,x,-\nx,p53,+\n", "--signed"), "--names"));
}

BOOST_AUTO_TEST_CASE(what_is_one_name_needs_no_option)
{
    const char* const cases[][2] = {{"1,2.0\n2,1.0\n2,3.0\n3,2.0\n", "2\n"},
        {"2e+05 200000\n", "200000\n"}, {"\"a \",a\n", "a\n"},
#ifdef DFVS_HAS_UTF8PROC
        {"\xC3\xA9 e\xCC\x81\n", "\xC3\xA9\n"},
#endif
        {"2.0 2.0\n", "2.0\n"}};
    for (const auto& c : cases)
        BOOST_TEST(prints(run("g", c[0]), c[1]), c[0]);
    // A list may use either spelling.
    BOOST_TEST(exits(shell("echo 2 | dfvs verify g -"), 0, "no cycle"));
    save("g", "2 2\n");
    BOOST_TEST(exits(shell("echo 2.0 | dfvs verify g -"), 0, "no cycle"));
}

BOOST_AUTO_TEST_CASE(candidates)
{
    save("g", "Ann > Bo\nBo > ann\nBo > Ann\n");
    BOOST_TEST(refuses(shell("dfvs g"), "line 2: 'Ann' and 'ann'"));
    BOOST_TEST(
        prints(shell("dfvs g --names tidy --output order"), "Bo\nAnn\n"));
}

BOOST_AUTO_TEST_CASE(a_gate_names_both_graphs_by_one_rule)
{
    save("old", "a b\nb a\n");
    BOOST_TEST(refuses(
        run("new", "./a ./b\n./b ./a\n", "--arcs --since old"), "--names"));
    BOOST_TEST(prints(shell("dfvs new --arcs --since old --names tidy"), ""));
    save("old", "1 2\n2 1\n");
    BOOST_TEST(
        prints(run("new", "1.0 2.0\n2.0 1.0\n", "--arcs --since old"), ""));

    save("old", "p/a q/a\n");
    const std::string gate = "--arcs --since old --group-depth 1";
    BOOST_TEST(fails_gate(run("new", "p/a q/a\nq\\b p\\b\n", gate),
        "q\\b\tp\\b\n", "on the cycle"));
    BOOST_TEST(refuses(run("new", "p/a q/a\nQ/b p/b\n", gate), "'Q' and 'q'"));
    BOOST_TEST(fails_gate(
        shell("dfvs new --names tidy " + gate), "Q/b\tp/b\n", "on the cycle"));
    BOOST_TEST(refuses(
        run("new", "s/p/a s/q/a\ns/q/a s/p/a\n", gate), "--group-depth"));
#ifdef DFVS_HAS_CGRAPH
    save("old", "digraph { 0 [label=x]; 1 [label=y]; 0 -> 1 -> 0 }");
    BOOST_TEST(
        refuses(run("new", "digraph { 0 [label=z]; 1 [label=y]; 0 -> 1 -> 0 }",
                    "--arcs --since old"),
            "--labels"));
    BOOST_TEST(shell("dfvs new --arcs --since old --labels").status == 1);
    BOOST_TEST(prints(shell("dfvs new --arcs --since old --names exact"), ""));
#endif
}

BOOST_AUTO_TEST_CASE(a_rule_may_not_miss_a_value_by_a_slip)
{
    save("g", "from,to,null,n\na,b,NO,0.0\nb,c,no,0.0\nc,a,YES,1.0\n");
    const std::string arcs = "dfvs g --arcs ";
    for (const char* rule : {"--keep-where null=NO", "--keep-where null=No",
             "--drop-where null=yes", "--keep-where n=0", "--drop-where n=1"})
        BOOST_TEST(refuses(shell(arcs + rule), "misses the value"), rule);
    BOOST_TEST(prints(
        shell(arcs + "--keep-where null=NO --keep-where NULL=no"), "c\ta\n"));
    BOOST_TEST(prints(
        shell(arcs + "--keep-where null=NO --keep-where n=1.0 --names exact"),
        "b\tc\n", "misses the value 'no'"));
    BOOST_TEST(prints(shell(arcs + "--keep-where n=0.0 --drop-where null=f"),
        "c\ta\n", "matches nothing"));
}

BOOST_AUTO_TEST_CASE(a_pattern_may_not_miss_its_names_by_a_slip)
{
    save("g", "core/a,latest\nlatest,core/a\n");
    for (const char* pattern :
        {"--keep-matching 'Core/*'", "--drop-matching 'core\\*'",
            "--drop-matching 'Core/*->*'", "--names tidy --keep-matching 'C*'"})
        BOOST_TEST(refuses(shell(std::string("dfvs g ") + pattern),
                       "but the graph has 'core/a"),
            pattern);
    BOOST_TEST(refuses(shell("dfvs g --keep-matching core"), "a whole name"));
    BOOST_TEST(prints(run("g", "a,latest\nlatest,a\nmyTest,a\n",
                          "--drop-matching '*Test*' --keep-matching a"),
        "latest\n"));

    // The vertex becomes Core/a, and is protected all the same.
    BOOST_TEST(prints(run("g", "Core/a,ui\nui,core/a\nui,core/b\n",
                          "--names tidy --keep-matching 'core/*'"),
        "ui\n"));
    BOOST_TEST(exits(
        shell(
            "dfvs g --names tidy --keep-matching 'core/*' --keep-matching ui"),
        1, "protects"));
}

#ifdef DFVS_HAS_UTF8PROC
BOOST_AUTO_TEST_CASE(rules_and_patterns_compare_in_normal_form)
{
    save("g", "from,to,k\ne\u0301/a,z,e\u0301\nz,e\u0301/a,x\n");
    BOOST_TEST(prints(shell("dfvs g --keep-matching '\u00e9/*'"), "z\n"));
    BOOST_TEST(
        prints(shell("dfvs g --arcs --keep-where k=\u00e9"), "z\te\u0301/a\n"));
}
#endif

BOOST_AUTO_TEST_CASE(a_table_may_not_miss_a_vertex_by_a_slip)
{
    save("g", "a,b\nb,c\n");
    const std::string grouped = "dfvs g --arcs --groups t --keep-matching a ";
    for (const char* table : {"C,p\na,p\nb,q\n", "a,p\nb,q\n./c,p\n"})
    {
        save("t", table);
        BOOST_TEST(refuses(shell(grouped), "may be the vertex 'c'"), table);
        BOOST_TEST(prints(shell(grouped + "--names tidy"), "b\tc\n"), table);
    }
    save("t", "a,p\nb,q\nC,p\n./c,q\n");
    BOOST_TEST(refuses(shell(grouped + "--names tidy"), "already in"));
    BOOST_TEST(prints(shell(grouped + "--names exact"), "", "not listed"));

    for (const char* line : {"printf 'A\\nb\\n' | dfvs g --keep -",
             "printf 'A,2\\nb,3\\n' | dfvs g --weights -",
             "printf 'A,b\\nb,c\\n' | dfvs g --arcs --keep -"})
        BOOST_TEST(refuses(shell(line), "line 1: the graph has no"), line);
}

BOOST_AUTO_TEST_SUITE_END()
