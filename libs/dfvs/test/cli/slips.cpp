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

BOOST_AUTO_TEST_SUITE_END()
