// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A file gets an answer only if it has one reading. Otherwise the message names
// the options that give each.

#include "sandbox.hpp"

using namespace dfvs_test;

namespace
{

struct offered : sandbox
{
    // All vertices that are in some minimum set, on one line.
    std::string members(const std::string& flags) const
    {
        return shell("dfvs g --all " + flags + " | sort -u | xargs").out;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(one_reading, offered)

BOOST_AUTO_TEST_CASE(option_then_signature_then_extension)
{
    const std::string dimacs = "p sp 1 1\na 1 1\n";
    BOOST_TEST(prints(run("g.csv", dimacs), "1\n"));
    BOOST_TEST(
        prints(shell("dfvs g.csv --format sif --output order"), "a\np\n1\n"));
    BOOST_TEST(prints(run("g.adjlist", "1 2 1\n2 3 3\n"), "1\n"));
    BOOST_TEST(exits(run("g.edges", "1 2 1\n2 3 3\n"), 0, "no cycle"));
    BOOST_TEST(refuses(run("g.gr", "a b\nb a\n"), "PACE header"));
}

// Each holds a self-loop or none, and resembles some other format.
BOOST_AUTO_TEST_CASE(tables_with_odd_names)
{
    const char* const cases[][2] = {{"[[Index]],[[Index]]\n", "[[Index]]\n"},
        {"it->next,it->next\nmain,it->next\n", "it->next\n"},
        {"=== --\n-- ===\n=== ===\n", "===\n"},
        {"graph x {'weight': 1}\ngraph graph {}\n", "graph\n"},
        {"1 2 0\n2 3 5\n3 4 0\n4 4 1\n", "4\n"},
        {"0 3 0.5 0 0\n3 4 0 0 0\n4 4 0 0 0\n", "4\n"},
        {"p,q\n0,1\n1,1\n", "1\n"}, {"u v\nv v\n", "v\n"},
        {"a b 0,5\na c 0,5\n", ""}, {"Big Ben\tLittle Ben\n", ""},
        {"a,a,{'weight': 1, 'k': 2}\n", "a\n"},
        {"All of my modules\na b\nb b\n", "b\n"},
        {"db:5432 web\nweb:80 db\n", ""}};
    for (const auto& c : cases)
        BOOST_TEST(prints(run("g", c[0]), c[1]), c[0]);
    BOOST_TEST(prints(run("g.csv", "Law,Law & Tax\nTax,Law\n"), ""));
    BOOST_TEST(prints(run("g", "it->f -> it->f\n"), "it->f\n"));
}

// The file, and two options with what each gives.
BOOST_AUTO_TEST_CASE(two_readings_are_asked_about)
{
    const char* const cases[][5] = {{"0 1 2\n1 0 5\n2 0 0\n", "--format matrix",
                                        "1", "--format edges", "0 1"},
        {"0,1,2\n0,3,0\n8,0,3\n4,5,0\n", "--format matrix", "1",
            "--format edges", ""},
        {"3 3\n2 3\n1 3\n1 2\n", "--format pace", "1 2 3", "--format edges",
            "3"},
        {"1 2 3\n2 1 3\n3 4 1\n4 2 1\n", "--format adjlist", "1 2 3 4",
            "--format edges", "1 2"},
        {"x.o x.o\ny.o y.o\nx.o y.o\n", "--format tsort", "", "--format edges",
            "x.o y.o"},
        {"a, !a | b\nb, a\n", "--format bnet", "a", "--format edges", ""},
        {"x:y,z\ny:x,z\n", "--format deps", "x y", "--format edges", ""},
        {"x y: z\nz: x y\n", "--format make", "z", "--format deps", "x y z"},
        {"1) a -> b\n", "--format cycles", "a b", "--format arrows", ""},
        {"Circular imports:\na > b > c\n", "--format cycles", "a b c",
            "--format ballots", ""},
        {"\"1\" 7 8\n\"2\" 8 7\n", "--columns 2,3", "7 8", "--columns 1,2", ""},
        {"a > b\nb > c\nc > a\na > b\n", "--unranked last", "",
            "--unranked ignored", "a b c"}};
    for (const auto& c : cases)
        BOOST_TEST_CONTEXT(c[0])
        {
            const outcome asked = run("g", c[0]);
            for (int way : {1, 3})
            {
                BOOST_TEST(refuses(asked, c[way]));
                BOOST_TEST(members(c[way]) == c[way + 1] + std::string("\n"));
            }
        }
}

BOOST_AUTO_TEST_CASE(prose_is_in_no_format)
{
    for (const char* text :
        {"May 4 12:30:05 sshd: ready\nMay 4 12:30:09 cron: job done\n",
            "Here are some words\nAnd here four more\n", "(1, 2)\n(2, 1)\n",
            "edge(a,b).\nedge(b,a).\n", "- a\n- b\n", "x = y or z\ny = not x\n",
            "app 1.0\n└── lib 2.0\n    └── app 1.0 (*)\n",
            "WARN: thread 1 waits on thread 2\nthread 2 waits on thread 1\n",
            "db: waits for web/start\nweb: waits for db\n",
            "Error: cycle detected\n",
            "one thing, another\nand more, at last\n",
            "A cycle was found here\nplease fix\n",
            "moved from x to y\nmoved from y to x\n", "apples 3\npears 5\n",
            "there is a -> b -> a\n", "a -> b -> a again\n", "'a -> b -> a'\n",
            "path=a->b->a\n", "A[Start] --> B\nB --> A\n", "a->b b->c c->a\n",
            "see Task A -> Task B\nTask B -> Task A\n", "a -> b\nb a\n",
            "Ash/2 > Elm/1\nElm/3 > Ash/1\n", "Ash (2) > Elm (1)\n",
            "A 5 > B 3\nB 4 > A 1\n", "a.js > b.js\n",
            "4 4\n1 2\n2 3\n3 1\n3 4\n", "a\n  b\n    c\n      a\n"})
    {
        const outcome result = run("g", text);
        BOOST_TEST(refuses(result, "line "), text);
        BOOST_TEST(!contains(result.err, "warning"));
    }
    BOOST_TEST(refuses(run("g", "one thing, another\nand more, at last\n"),
        "none of the formats"));
    BOOST_TEST(prints(shell("dfvs g --format edges"), ""));
}

BOOST_AUTO_TEST_CASE(lists_of_cycles)
{
    for (const char* text :
        {"Processed 9 files (1s)\n\n✖ Found 3 circular dependencies!\n\n"
         "1) a.js > b.js > c.js\n2) c.js > b.js\n3) d.js\n",
            "• Dependencies Tree\n  - 0) a.js\n• Circular Dependencies\n"
            "  1) a.js -> b.js -> c.js\n  2) b.js -> c.js\n  3) d.js\n"
            "• Unused files\n  0) e.js\n",
            "Cycle: c.js <- b.js <- a.js\nb.js -> c.js -> b.js\nd.js -> "
            "d.js\n"})
    {
        BOOST_TEST(refuses(run("g", text), "--format cycles"), text);
        BOOST_TEST(prints(shell("dfvs g --format cycles --arcs"),
                       "b.js\tc.js\nd.js\td.js\n"),
            text);
    }
    // Closed ones have one reading.
    BOOST_TEST(prints(
        run("g", "Circular dependency: a -> b -> a\n2) b -> c -> b\n"), "b\n"));
    BOOST_TEST(prints(
        run("g", "No circular dependency found!\n", "--format cycles"), ""));
    for (const char* text : {"found a -> b -> a\n", "a -> b <- c\n",
             "a -> b -> a.\n", "a b\nb a\n"})
        BOOST_TEST(refuses(run("g", text, "--format cycles"), "line 1"), text);
}

BOOST_AUTO_TEST_CASE(the_ends_come_from_headings_or_stand_first)
{
    const std::string flags = "--output order";
    for (const char* text : {"Callee,kind,Caller\nb,x,a\n", "u,v\na,b\n",
             "waiting_pid,host,holding_pid,on\na,h,b,h\n", "p,q,r\na,b,1\n",
             "parent,source,id,target\nx,a,7,b\n",
             "note,module,depends_on\nx,a,b\n"})
        BOOST_TEST(prints(run("g", text, flags), "a\nb\n"), text);
    for (const char* text :
        {"p,q,kind\nx,y,soft\ny,x,hard\n", "id,p,q\n1,7,8\n2,8,7\n",
            "home,away,home_goals,away_goals\nx,y,0,1\n", "p,q,won\nx,y,0\n",
            "from,to,source,target\na,b,c,d\n"})
        BOOST_TEST(refuses(run("g", text), "--columns"), text);
    // The only column of numbers holds the weights, but a sign needs a name.
    save("g", "from,to,note,n\na,b,x,2\nb,a,y,1\n");
    BOOST_TEST(prints(shell("dfvs g --arcs --weighted"), "b\ta\n"));
    BOOST_TEST(refuses(
        run("g", "from,to,n,m\na,a,2,3\n", "--arcs --weighted"), "--columns"));
    BOOST_TEST(refuses(
        run("g", "from,to,inhibits\na,a,1\n", "--signed"), "--sign-column"));
    BOOST_TEST(refuses(run("g", "from,to,cost\na,a,2\nTotal,,2\n"), "line 3"));
}

BOOST_AUTO_TEST_CASE(rows_of_heads_are_no_matrix)
{
    BOOST_TEST(exits(run("g", "1 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n", ">set"), 0,
        "read as adjacency"));
    BOOST_TEST(
        prints(run("g", "1\tpp\t2\t3\t4\t5\n2\tpp\t2\t3\t4\t5\n"), "2\n"));

    // The rows are longer than a table's opening. Only vertex 1 has a loop.
    constexpr int size = 700;
    std::string text = std::to_string(size) + " "
        + std::to_string(size * (size - 1) / 2 + 1) + " 1\n1 7 ";
    for (int tail = 1; tail <= size; ++tail)
    {
        for (int head = tail + 1; head <= size; ++head)
            text.append(std::to_string(head)).append(" 11 ");
        text.append("\n");
    }
    BOOST_TEST(prints(run("g", text), "1\n"));
}

BOOST_AUTO_TEST_CASE(a_fault_far_down_is_not_missed)
{
    std::string rows, arrows;
    for (int at = 0; at < 5000; ++at)
    {
        rows += "n" + std::to_string(at) + ",n" + std::to_string(at + 1)
            + ",1\n";
        arrows += "n" + std::to_string(at) + " -> n" + std::to_string(at + 1)
            + "\n";
    }
    BOOST_TEST(refuses(run("g", "p,q,r\n" + rows + "x,y,n0\n"), "line 5002"));
    BOOST_TEST(refuses(run("g", arrows + "and n5000 -> n0\n"), "line 5001"));
}

BOOST_AUTO_TEST_CASE(only_a_declaration_makes_a_graph_undirected)
{
    const std::string triangle = "1 2\n2 3\n1 3\n";
    for (const char* comment :
        {"% sym positive\n", "# Undirected graph: x.txt\n"})
        BOOST_TEST(exits(run("g", comment + triangle, ">set"), 0,
                       "undirected graph: 1"),
            comment);
    for (const char* comment :
        {"# undirected ones are left out\n", "# bip 32 and others\n",
            "# undirected: no\n", "# Undirected graph: False\n"})
        BOOST_TEST(prints(run("g", comment + triangle), ""), comment);
    BOOST_TEST(refuses(run("g", "% bip unweighted\n" + triangle), "bipartite"));
}

BOOST_AUTO_TEST_SUITE_END()
