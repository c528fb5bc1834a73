// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Orders, groups, baselines, column rules, components, and the page of recipes.

#include "sandbox.hpp"

#include <algorithm>
#include <random>

using namespace dfvs_test;

namespace
{

// The files have no cycle. Between p and q, two arcs stand against a dearer
// one.
struct project : sandbox
{
    project()
    {
        save("g",
            "from,to,cost,kind\np/a,q/a,1,soft\np/b,\"q/ "
            "\"\"b\"\"\",2,soft\nq/c,p/c,5,hard\np/a,p/b,1,hard\nq/a,r/"
            "a,1,hard\n");
    }

    outcome with(const std::string& flags, const std::string& file) const
    {
        save("file", file);
        return shell("dfvs " + flags + " file");
    }
};

const char* const by_folder = "g --arcs --group-depth 1 ";
const char* const one_arc = "q/c\tp/c\n";
const char* const two_arcs = "p/a\tq/a\np/b\tq/ \"b\"\n";

} // namespace

BOOST_FIXTURE_TEST_SUITE(tasks, project)

BOOST_AUTO_TEST_CASE(order)
{
    save("h", "z,\"\ta\",3\n\"\ta\",10,2\n10,z,1\n9,9,1\n");
    BOOST_TEST(prints(shell("dfvs h --arcs --weighted --output order"),
        "9\nz\n$'\\ta'\n10\n"));
    BOOST_TEST(prints(with("h --output order --keep", "z\n10\n"), "10\nz\n"));
    BOOST_TEST(exits(with("h --output order --keep", "9\n"), 1, "protects"));
    BOOST_TEST(prints(
        shell(std::string("dfvs --output order ") + by_folder), "p\nq\nr\n"));
}

BOOST_AUTO_TEST_CASE(arcs_between_groups)
{
    const std::string flags = by_folder;
    BOOST_TEST(exits(shell("dfvs g --arcs"), 0, "no cycle"));
    for (const char* method : {"auto", "heuristic", "parameterized"})
        BOOST_TEST(
            prints(shell("dfvs " + flags + "--algorithm " + method), one_arc));
    BOOST_TEST(prints(shell("dfvs " + flags + "--weighted"), two_arcs));
    BOOST_TEST(prints(with(flags + "--keep", one_arc), two_arcs));
    BOOST_TEST(prints(with(flags + "--weighted --keep", "p/a q/a"), one_arc));
    BOOST_TEST(
        prints(with(flags + "--weighted --weights", "p/a q/a 9"), one_arc));
    BOOST_TEST(exits(with(flags + "--keep", "p/a q/a\nq/c p/c"), 1, "p -> q"));
    BOOST_TEST(prints(shell("dfvs " + flags + "--weighted --explain"),
        two_arcs + std::string("#   p -> q -> p\n#     through q/c -> p/c\n")));
    BOOST_TEST(exits(with("verify " + flags, two_arcs), 0, "2 arcs"));
    BOOST_TEST(exits(with("verify " + flags, "p/a q/a"), 1, "p -> q"));
    const std::string picture = shell("dfvs " + flags + "--output dot").out;
    BOOST_TEST((contains(picture, "\"p\" -> \"q\" [label=\" 2 \"")
                   && contains(picture, "label=\" #1 (1) \"")
                   && contains(picture, "#1  q/c -> p/c")),
        picture);
#ifdef DFVS_HAS_JSON
    const std::string json
        = shell("dfvs " + flags + "--weighted --output json").out;
    BOOST_TEST(
        contains(json,
            R"({"tail": "p", "head": "q", "cost": 3, "arcs": [["p/a", "q/a"], ["p/b")"),
        json);
    BOOST_TEST(contains(json, R"({"name": "r", "members": ["r/a"]})"));
#endif
}

BOOST_AUTO_TEST_CASE(whole_groups)
{
    const std::string flags = "g --group-depth 1 ";
    for (const char* kept : {"p", "p/b"})
        BOOST_TEST(prints(with(flags + "--keep", kept), "q\n"));
    BOOST_TEST(prints(with(flags + "--weights", "p 3\nq 2\nr 1"), "q\n"));
    BOOST_TEST(prints(
        with(flags + "--weights", "q/a 0.5\nq/c 2"), "p\n", "not listed"));
    BOOST_TEST(contains(
        shell("dfvs " + flags + "--weights file").err, "1 group of cost 3,"));
    BOOST_TEST(refuses(with(flags + "--keep", "s"), "'s'"));
    BOOST_TEST(exits(with(flags + "--baseline", "q"), 0, "no cycle"));
}

BOOST_AUTO_TEST_CASE(names_of_groups)
{
    const char* const cases[][2]
        = {{"a.b.c a.d\na.d a.e.f.g\na.b a.e\n", "a.b\na.d\na.e\n"},
            {"a::b::c a::d\na::d e\na::b e\n", "a::b\na::d\ne\n"},
            {"./a/b/c x.y.z\nx.y.z /a/b/c\na/b/d a/b/c\n", "a/b\nx.y\n/a/b\n"},
            {"//a:x //a/b:y\n//a/b:y //a/b/c:z\n//a/b:y @r//d:e/f.h\n",
                "//a\n//a/b\n@r//d\n"},
            {"s.a.x s.b.y\ns.b.y t/u/v.html\ns.a.z s.b\n", "s.a\ns.b\nt/u\n"},
            {"a.x.js a.y.js\na.y.js l/m/n.js\nl/m/n.js l/m/o.js\n",
                "a.x.js\na.y.js\nl/m\n"}};
    for (const auto& c : cases)
        BOOST_TEST(
            prints(run("h", c[0], "--group-depth 2 --output order"), c[1]),
            c[0]);
    BOOST_TEST(prints(
        run("h", "a b\nb c\n", "--group-depth 1"), "", "nothing is grouped"));
    BOOST_TEST(prints(
        with("h --groups", "a,x\nb,y\nc,z\n"), "", "nothing is grouped"));
    BOOST_TEST(prints(run("h", "s.a t/a\nt/b s.b\nt/a t/b\n",
                          "--group-depth 1 --keep-matching s.a"),
        "t\n"));
#ifdef DFVS_HAS_CGRAPH
    BOOST_TEST(refuses(run("h",
                           "digraph { 1 [label=\"a.x\"]; 2 [label=\"b.x\"]; 3 "
                           "[label=\"a.y\"]; 1 -> 2 -> 3 }",
                           "--group-depth 1"),
        "pass --labels"));
    BOOST_TEST(prints(
        shell("dfvs h --labels --group-depth 1 --keep-matching 'a.*'"), "b\n"));
#endif
    BOOST_TEST(refuses(run("h", "s/a s/b\ns/b s/a\n", "--group-depth 1"),
        "the one group 's'"));

    save("h", "\"#a\",b b\nc,name\nname,d\n");
    for (const char* table : {"#a\tx\nb b\ty\nc\ty\nname\tx\nd\tz\ngone\tz\n",
             "Note;Group;Name\r\n;x;#a\r\nn;y;b "
             "b\r\n;y;c\r\n;x;name\r\n;z;d\r\n"})
        BOOST_TEST(exits(with("h --arcs --all >sets --groups", table), 0,
                       "2 minimum sets of 1 arc"),
            table);
    BOOST_TEST(prints(with("h --groups", "c,x\n"), "", "not listed"));
    BOOST_TEST(refuses(
        with("h --groups", "c,x\nd,x\nc,y\n"), "line 3: 'c' is already"));
    BOOST_TEST(refuses(with("h --groups", "c,x\nd,\n"), "line 2"));
    BOOST_TEST(refuses(with("h --groups", "e,x\n"), "no row"));
}

BOOST_AUTO_TEST_CASE(baseline)
{
    save("h", "a,b,1\nb,a,2\nb,\"# c\",4\n\"# c\",b,3\nb,d,1\n");
    const std::string flags = "h --arcs --weighted ";
    const std::string both = "a\tb\n\"# c\"\tb\n";
    BOOST_TEST(exits(with(flags + "--baseline", both), 0, "leaves no cycle"));
    BOOST_TEST(exits(
        with(flags + "--baseline", both + "x\ty\n"), 0, "'x' -> 'y' is gone"));
    BOOST_TEST(exits(with(flags + "--baseline", both + "b\td\n"), 0,
        "'b' -> 'd' is no longer needed"));
    BOOST_TEST(occurrences(with(flags + "--baseline", both + "b\ta\n").err,
                   "no longer needed")
        == 1U);
    BOOST_TEST(fails_gate(with(flags + "--baseline", "b\ta\n"), "\"# c\"\tb\n",
        "leaves the cycle"));
    save("kept", "\"# c\"\tb\n");
    BOOST_TEST(
        fails_gate(shell("dfvs " + flags + "--keep kept --baseline file"),
            "b\t\"# c\"\n", "cost 4"));
    BOOST_TEST(fails_gate(with("h --baseline", ""), "b\n", "leaves the cycle"));
    BOOST_TEST(prints(
        with("h --output order --baseline", "b\ngone\n"), "\"# c\"\na\nd\n"));
    BOOST_TEST(refuses(with("h --baseline", "a\tb\n"), "--arcs"));
    BOOST_TEST(refuses(with(flags + "--baseline", "a\n"), "line 1"));
    BOOST_TEST(refuses(shell("dfvs h --baseline absent"), "No such file"));

    save("twice", "a b\na b\nb a\nb a\nb a\n");
    BOOST_TEST(fails_gate(
        with("twice --arcs --baseline", "a b\n"), "a\tb\n", "1 arc beyond"));
    BOOST_TEST(exits(
        with("twice --arcs --baseline", "a b\na b\na b\n"), 0, "is gone"));
    BOOST_TEST(fails_gate(with(std::string(by_folder) + "--weighted --baseline",
                              "p/a q/a\np/a p/b\n"),
        "p/b\tq/ \"b\"\n", "'p/a' -> 'p/b' is no longer needed"));
#ifdef DFVS_HAS_JSON
    BOOST_TEST(exits(shell("dfvs h --output json | dfvs h --baseline -"), 0,
        "baseline leaves no cycle"));
    BOOST_TEST(contains(with("h --output json --baseline", "b\nd\nx\n").out,
        R"("baseline": {"holds": true, "new_cycle": [], "gone": ["x"], "unneeded": ["d"]})"));
#endif
}

BOOST_AUTO_TEST_CASE(an_earlier_answer_is_kept)
{
    save("g.txt", "a b\nb c\nc a\nx y\ny x\n");
    for (const std::string name : {"a", "b", "c"})
        BOOST_TEST(prints(shell("printf 'gone\\ny\\n" + name
                              + "\\n' | dfvs g.txt --start-from -"),
            name + "\ny\n"));
    const outcome repaired
        = shell("printf 'b c\\nc b\\n' | dfvs g.txt --arcs --start-from -");
    BOOST_TEST(verdict(contains(repaired.out, "b\tc\n")
            && occurrences(repaired.out, "\n") == 2,
        repaired));
}

BOOST_AUTO_TEST_CASE(protected_cycles_may_stay)
{
    save("g.txt", "a b\nb a\nb c\nc a\n");
    save("keep", "a\nb\n");
    const std::string flags = " --keep keep --allow-kept-cycles";
    BOOST_TEST(exits(shell("dfvs g.txt --keep keep"), 1, "no set exists"));
    for (const std::string more :
        {"", " --undirected", " --all", " --algorithm heuristic"})
        BOOST_TEST(prints(shell("dfvs g.txt" + (flags + more)), "c\n"));
    BOOST_TEST(exits(shell("echo c | dfvs verify g.txt -" + flags), 0,
        "that is not protected"));
    BOOST_TEST(exits(
        shell("dfvs verify g.txt /dev/null" + flags), 1, "c -> a -> b -> c"));
    BOOST_TEST(prints(shell("echo c | dfvs g.txt --baseline -" + flags), ""));
    BOOST_TEST(
        contains(shell("dfvs g.txt --output dot" + flags).out, "1 vertex"));
    BOOST_TEST(contains(
        shell("dfvs g.txt --explain" + flags).out, "c -> a -> b -> c"));
    BOOST_TEST(
        refuses(shell("dfvs g.txt --output order" + flags), "cannot be used"));
}

BOOST_AUTO_TEST_CASE(a_group_weighs_the_exact_sum_of_its_members)
{
    for (const std::string heavier : {"a", "b"})
    {
        save("g.txt", "a/x b/x\nb/y a/y\n");
        save("w.csv",
            "name,weight\na/x,9007199254740992\nb/x,9007199254740992\n"
                + heavier + "/y,1\n" + (heavier == "a" ? "b" : "a") + "/y,0\n");
        BOOST_TEST(
            prints(shell("dfvs g.txt --group-depth 1 --weights w.csv --all"),
                heavier == "a" ? "b\n" : "a\n"));
    }
}

BOOST_AUTO_TEST_CASE(a_chosen_component_shows_its_vertex)
{
    std::string arcs = "v1 lost\nlost v2\n";
    for (int v = 0; v < 200; ++v)
        arcs += "v" + std::to_string(v) + " v" + std::to_string((v + 1) % 200)
            + "\nv" + std::to_string((v + 1) % 200) + " v" + std::to_string(v)
            + "\n";
    for (const std::string more :
        {"", " --arcs", " --undirected", " --draw cuts"})
        BOOST_TEST(
            occurrences(
                run("g.txt", arcs, "--output dot --component lost" + more).out,
                "lost")
            >= 2U);
}

BOOST_AUTO_TEST_CASE(rules_and_rows)
{
    const std::string header = "From; To ;Cost;Key;Null\n",
                      loose = "b;a;2;\"fk;\n1\";\n",
                      other = " b ;a;2;fk=2;YES\n";
    save("h", "Title\n" + header + other + "a;b;3;fk3;NO\n" + loose);
    BOOST_TEST(prints(
        shell("dfvs h --arcs --output rows"), header + "a;b;3;fk3;NO\n"));
    BOOST_TEST(prints(shell("dfvs h --arcs --output rows --keep-where null=NO"),
        header + other + loose));
    BOOST_TEST(prints(
        shell("dfvs h --arcs --weighted --output rows --drop-where Key=fk=2"),
        header + loose));
    BOOST_TEST(prints(shell("dfvs h --arcs --output rows --drop-where 5= "
                            "--drop-where null=YES"),
        header));
    BOOST_TEST(prints(shell("dfvs h --drop-where null=NO"), ""));
    BOOST_TEST(
        exits(shell("dfvs h --arcs --keep-where null=NO --keep-where null="), 1,
            "--keep-where protects"));
    BOOST_TEST(exits(
        with("h --arcs --keep-where null=YES --keep", "a b"), 1, "protects"));
    BOOST_TEST(
        refuses(shell("dfvs h --arcs --keep-where null=f"), "'YES', 'NO'"));
    BOOST_TEST(refuses(shell("dfvs h --arcs --keep-where optional=NO"),
        "no column 'optional'"));
    BOOST_TEST(prints(
        shell(
            std::string("dfvs --keep-where kind=soft --weighted --output rows ")
            + by_folder),
        "from,to,cost,kind\nq/c,p/c,5,hard\n"));
    BOOST_TEST(refuses(run("h", "a -> b\n", "--drop-where x=1"), "applies to"));
    BOOST_TEST(
        refuses(run("h", "a -> b\n", "--arcs --output rows"), "applies to"));

    std::vector<std::string> files{"a b {'k': 'x'}\nb a {}\nb a {'k': 'y'}\n"};
#ifdef DFVS_HAS_CGRAPH
    files.emplace_back("digraph { a -> b [k=x]; b -> a; b -> a [k=y] }");
#endif
#ifdef DFVS_HAS_EXPAT
    files.emplace_back(
        "<graphml><key id='d' attr.name='k'><default>x</default></key><graph "
        "edgedefault='directed'><node id='a'/><node id='b'/>"
        "<edge source='a' target='b'/><edge source='b' target='a'><data "
        "key='d'/></edge><edge source='b' target='a'><data "
        "key='d'>y</data></edge></graph></graphml>");
#endif
#ifdef DFVS_HAS_JSON
    files.emplace_back(
        R"({"links": [{"source": "a", "target": "b", "k": "x"}, {"source": "b", "target": "a"}, {"source": "b", "target": "a", "k": "y"}]})");
#endif
    for (const std::string& text : files)
    {
        BOOST_TEST(
            prints(run("h", text, "--arcs --keep-where k=x"), "b\ta\nb\ta\n"),
            text);
        BOOST_TEST(
            prints(shell("dfvs h --arcs --keep-where k=x --drop-where k=y"),
                "b\ta\n"),
            text);
        BOOST_TEST(
            refuses(shell("dfvs h --drop-where other=x"), "'other'"), text);
    }
}

BOOST_AUTO_TEST_CASE(the_order_of_rows_changes_nothing)
{
    std::mt19937 random(1);
    std::vector<std::string> rows(60);
    for (std::string& text : rows)
    {
        for (int end = 0; end < 2; ++end)
        {
            const auto v = random() % 18;
            text += "package" + std::to_string(v % 6) + "." + std::to_string(v)
                + ",";
        }
        text += std::to_string(1 + random() % 2) + "\n";
    }
    std::string first;
    for (int round = 0; round < 3; ++round)
    {
        std::shuffle(rows.begin(), rows.end(), random);
        std::string text = "from,to,cost\n";
        for (const std::string& r : rows)
            text += r;
        save("h", text);
        const outcome all = shell(
            "dfvs h --explain && dfvs h --arcs --weighted --output rows && "
            "dfvs h --arcs --output order && dfvs h --arcs --group-depth 1 "
            "--output dot");
        first = round == 0 ? all.out : first;
        BOOST_TEST(prints(all, first));
    }
}

BOOST_AUTO_TEST_CASE(components_and_large_pictures)
{
    // Sixty pairs, and a hub with two.
    std::string text = "hub x\nx hub\nhub y\ny hub\n";
    for (int pair = 0; pair < 60; ++pair)
        for (const char* ends : {"ab", "ba"})
            text += ends[0] + std::to_string(pair) + " " + ends[1]
                + std::to_string(pair) + "\n";
    const outcome some = run("h", text, "--arcs --output dot");
    BOOST_TEST(occurrences(some.out, " -> ") == 100U);
    BOOST_TEST((contains(some.out, "\"hub\" -> ")
        && contains(some.out, "Only 50 of the 62 cuts")
        && contains(some.err, "leaves out 24 of the 124")));
    for (const std::string how : {"all", "cuts"})
        BOOST_TEST(
            occurrences(
                shell("dfvs h --arcs --output dot --draw " + how).out, " -> ")
            == 124U);
    BOOST_TEST(occurrences(shell("dfvs h --output dot --draw cuts").out, " -> ")
        == 122U);
    const outcome one = shell("dfvs h --output dot --component y");
    BOOST_TEST((occurrences(one.out, " -> ") == 4U
        && contains(one.out, "60 others are left out")));
    BOOST_TEST(
        refuses(shell("dfvs h --output dot --component z"), "no vertex 'z'"));
    BOOST_TEST(
        refuses(shell("dfvs g --output dot --component p/a"), "on no cycle"));
#ifdef DFVS_HAS_JSON
    const std::string json = shell("dfvs h --arcs --output json").out;
    BOOST_TEST(contains(json,
        "[\n    {\"size\": 3, \"arcs\": 4, \"cost\": 2, \"lower_bound\": 2, "
        "\"vertices\": [\"hub\", \"x\", \"y\"]},"));
    BOOST_TEST(occurrences(json, "\"size\": 2,") == 60U);
#endif
}

BOOST_AUTO_TEST_CASE(names_in_pictures)
{
    // A file that is a group of its own keeps its whole name.
    save("h", "view.ts lib/a.ts\nlib/b.ts view.ts\nlib/a.ts lib/b.ts\n");
    BOOST_TEST(contains(shell("dfvs h --arcs --group-depth 1 --keep-matching "
                              "'lib/*->*' --output dot")
                            .out,
        "#1  view.ts -> lib/a.ts"));
    BOOST_TEST(contains(
        shell("dfvs h --group-depth 1 --keep-matching 'lib/*' --output dot")
            .out,
        "[label=\"view.ts\", class=removed"));
    BOOST_TEST(contains(
        shell("dfvs h --group-depth 1 --keep-matching view.ts --output dot")
            .out,
        "lib\\n· a.ts\\n· b.ts"));
    BOOST_TEST(!contains(shell("dfvs h --output dot").out, "rankdir"));

    // Thirty long names of one rank would make a strip.
    std::string star;
    for (int leaf = 0; leaf < 30; ++leaf)
    {
        const std::string name
            = "org.example.storage_engine.reader_" + std::to_string(leaf);
        star.append("org.example.hub ")
            .append(name)
            .append("\n")
            .append(name)
            .append(" org.example.hub\n");
    }
    const std::string picture = run("h", star, "--output dot").out;
    BOOST_TEST(
        (contains(picture, "rankdir=LR")
            && contains(picture, "starts with org.example.")
            && contains(picture, "label=\"storage_engine.\\nreader_7\"")),
        picture);
}

BOOST_AUTO_TEST_CASE(usage)
{
    for (const char* flags :
        {"--group-depth 0", "--group-depth x", "--group-depth 1 --groups g",
            "--keep-where kind=soft", "--drop-where kind", "--drop-where =x",
            "--output rows", "--output dot --all", "--output order --explain",
            "--draw all", "--output dot --draw x", "--baseline /dev/null -k 1",
            "--baseline - --groups -", "--since g", "--arcs --since g -k 1",
            "--arcs --since g --baseline g", "--arcs --since g --output order",
            "--output blocks --all", "--keep-matching 'a->b'",
            "--drop-matching 'a->'", "--drop-matching 'a->b->c'",
            "--scores cost,kind", "--columns from,to --scores cost,cost",
            "--unranked last", "--all --output order --certificate c"})
        BOOST_TEST(
            refuses(shell(std::string("dfvs g ") + flags), "dfvs: "), flags);
}

BOOST_AUTO_TEST_CASE(commands_print_what_the_pages_show)
{
    BOOST_REQUIRE(shell("cp '" DFVS_SOURCES "'/doc/samples/* '" DFVS_SOURCES
                        "'/doc/images/modules.csv .")
                      .status
        == 0);
    std::istringstream page(shell(
        "cd '" DFVS_SOURCES
        "' && cat ../../README.md doc/recipes.md doc/command.md doc/formats.md")
                                .out);
    std::string commands, shown;
    int blocks = 0;
    for (std::string line; std::getline(page, line);)
    {
        if (line != "```console")
            continue;
        commands = shown = "";
        while (std::getline(page, line) && line != "```")
            (line.rfind("$ ", 0) == 0 ? commands : shown)
                += line.substr(line.rfind("$ ", 0) == 0 ? 2 : 0) + "\n";
        ++blocks;
#ifndef DFVS_HAS_JSON
        if (contains(commands, ".json"))
            continue;
#endif
        BOOST_TEST(shell("{ " + commands
                       + "} 2>&1 | sed 's/, in [0-9.]* s$/, in 0.00 s/'")
                       .out
            == shown);
    }
    BOOST_TEST(blocks == 13);
}

BOOST_AUTO_TEST_SUITE_END()
