// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The options that pose a problem, the outputs, and verify.

#include "sandbox.hpp"

using namespace dfvs_test;

namespace
{

struct hub_graph : sandbox
{
    hub_graph()
    {
        save("hub", "hub a\na hub\nhub b\nb hub\nhub c\nc hub\nc leaf\n");
    }

    outcome with(const std::string& flags, const std::string& file) const
    {
        save("file", file);
        return shell("dfvs " + flags + " file");
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(answers, hub_graph)

BOOST_AUTO_TEST_CASE(algorithms_and_summary)
{
    for (const std::string name : {"auto", "heuristic", "parameterized"})
    {
        BOOST_TEST(prints(shell("dfvs hub --threads 2 --seed 7 --time-limit "
                                "600 -k 1 --algorithm "
                              + name),
            "hub\n"));
        BOOST_TEST(exits(shell("dfvs hub -k 0 --algorithm " + name), 1,
            "no set of size at most 0"));
        BOOST_TEST(exits(shell("dfvs hub --arcs --algorithm " + name
                             + " | dfvs verify hub - --arcs"),
            0, "3 arcs"));
    }
    BOOST_TEST(contains(shell("dfvs hub").err, "1 vertex, proven minimum"));
    BOOST_TEST(shell("dfvs hub --quiet").err.empty());
    BOOST_TEST(exits(run("g", "a b\n"), 0, "no cycle"));
}

BOOST_AUTO_TEST_CASE(self_loops_and_parallel_arcs)
{
    BOOST_TEST(prints(run("g", "a a\na b\na b\na b\nb a\nb a\n", "--arcs"),
        "a\ta\nb\ta\nb\ta\n"));
    BOOST_TEST(
        prints(shell("dfvs g --arcs --ignore-self-loops"), "b\ta\nb\ta\n"));
    BOOST_TEST(prints(with("g --arcs --ignore-self-loops --keep", "a a\nb a\n"),
        "a\tb\na\tb\na\tb\n"));
    BOOST_TEST(
        prints(with("g --arcs --weights", "a a 0\na b 1\nb a 1\nb a 3\n"),
            "a\ta\na\tb\na\tb\na\tb\n"));
    BOOST_TEST(
        exits(with("verify --arcs g", "a a\nb a\n"), 1, "leaves the cycle"));
    BOOST_TEST(exits(with("verify --arcs g", "a a\nb a\nb a\n"), 0, "3 arcs"));
}

BOOST_AUTO_TEST_CASE(weights)
{
    for (const char* text : {"hub 10\na 1\nb 2.5\nc 3\nleaf 0\n",
             "Costs;\n\nWeight;Name\n10;hub\n1;a\n2,5;b\n3;c\n0;leaf\n",
             "gene,price\nhub,10\na,1\nb,2.5\nc,3\nleaf,0\n"})
        BOOST_TEST(prints(with("hub --weights", text), "a\nb\nc\n"));
    BOOST_TEST(
        contains(shell("dfvs hub --weights file").err, "cost 6.5, proven"));
    BOOST_TEST(
        exits(shell("dfvs hub --weights file -k 6.4"), 1, "cost at most 6.4"));
    BOOST_TEST(prints(with("hub --weights", "hub,1e30\n"), "a\nb\nc\n",
        "4 of the 5 vertices"));
    BOOST_TEST(prints(
        with("hub -k 0.3 --weights", "hub 1\na 0.1\nb 0.2\nc 0\nleaf 1\n"),
        "a\nb\nc\n"));
    BOOST_TEST(refuses(with("hub --weights", "name,weight\nhub,-1\n"),
        "line 2: the weight of 'hub' is negative"));
    BOOST_TEST(refuses(with("hub --weights", "name,weight\nhbu,1\n"),
        "line 2: the graph has no vertex 'hbu'"));
    BOOST_TEST(
        refuses(with("hub --weights", "a 1\na 2\n"), "already has a weight"));
    save("loops", "a a\nb b\n");
    BOOST_TEST(
        refuses(with("loops --weights", "a 1e308\nb 1e308\n"), "too large"));
}

BOOST_AUTO_TEST_CASE(keep)
{
    for (const char* text :
        {"hub", "# core\r\n hub \r\n\r\n", "Name,Note\n\"hub\",central\n"})
        BOOST_TEST(prints(with("hub --keep", text), "a\nb\nc\n"));
    BOOST_TEST(prints(with("hub --keep", ""), "hub\n"));
    BOOST_TEST(exits(with("hub --keep", "hub\nb\n"), 1, "hub -> b"));
    BOOST_TEST(
        refuses(with("hub --keep", "a\nno such vertex\n"), "'no such vertex'"));
    BOOST_TEST(
        refuses(with("hub --keep", "no such vertex\n"), "'no such vertex'"));
    BOOST_TEST(refuses(with("hub --keep", "name\nhbu\n"), "'hbu'"));
    BOOST_TEST(refuses(with("hub --keep", "a b\n"), "'a b'"));
    BOOST_TEST(
        refuses(with("hub --arcs --keep", "a b\n"), "no arc 'a' -> 'b'"));
}

BOOST_AUTO_TEST_CASE(verify)
{
    BOOST_TEST(exits(with("verify hub", "hub\nhub\na\n"), 0, "2 vertices"));
    BOOST_TEST(exits(with("verify hub", "a\nc\n"), 1, "hub -> b"));
    BOOST_TEST(refuses(
        with("verify hub", "hub\nd\n"), "line 2: the graph has no vertex 'd'"));
    BOOST_TEST(refuses(with("verify hub", "hub\ta\n"), "--arcs"));
    save("core", "hub\n");
    BOOST_TEST(exits(with("verify hub --keep core", "hub\n"), 1, "protects"));
    save("g.gr", "2 2 0\n2\n1\n");
    BOOST_TEST(exits(with("verify g.gr", "2\n"), 0, "no cycle"));
    BOOST_TEST(refuses(with("verify g.gr", "3\n"), "'3'"));
}

BOOST_AUTO_TEST_CASE(all_sets)
{
    const outcome result = run("g", "a b\nb a\nc c\n", "--all");
    BOOST_TEST(
        (result.out == "a\nc\n\nb\nc\n" || result.out == "b\nc\n\na\nc\n"),
        result.out);
    BOOST_TEST(contains(
        result.err, "2 minimum sets of 2 vertices; there are no others"));
    BOOST_TEST(contains(shell("dfvs hub --arcs --all").err, "8 minimum sets"));
}

BOOST_AUTO_TEST_CASE(explain_gives_a_shortest_private_cycle)
{
    // The shortest cycle through x, by way of y, is broken twice.
    save("g", "x a\na b\nb c\nc x\na c\nx y\ny x\ny y\nx d\nd e\ne f\nf x\n");
    BOOST_TEST(prints(
        shell("dfvs g --explain"), "x\n#   x -> a -> c -> x\ny\n#   y -> y\n"));
    BOOST_TEST(prints(run("g", "a b 5\nb c 5\nc d 5\nb d 5\nd a 1\n",
                          "--explain --arcs --weighted"),
        "d\ta\n#   d -> a -> b -> d\n"));
}

BOOST_AUTO_TEST_CASE(json)
{
#ifdef DFVS_HAS_JSON
    const std::string out
        = run("g", "x b\nb a\na x\nx x\n", "--output json --explain").out;
    BOOST_TEST(out.substr(0, out.find("  \"work\": ")) == R"({
  "version": 1,
  "problem": "vertices",
  "status": "optimal",
  "cost": 1,
  "lower_bound": 1,
  "set": ["x"],
  "order": ["b", "a"],
  "cycles": [
    ["x"]
  ],
  "components": [
    {"size": 3, "arcs": 4, "cost": 1, "lower_bound": 1, "vertices": ["a", "b", "x"]}
  ],
)");
    BOOST_TEST(exits(shell("dfvs hub --arcs --all --output json | tee all | "
                           "dfvs verify hub - --arcs"),
        0, "3 arcs"));
    BOOST_TEST(contains(load("all"), "\"complete\": true"));
    BOOST_TEST(refuses(shell("dfvs verify hub all"), "--arcs"));
    BOOST_TEST(refuses(
        with("verify hub", R"({"version": 1})"), "no array called 'set'"));
    BOOST_TEST(contains(shell("dfvs hub --time-limit 0 --output json").out,
        R"("status": "feasible")"));
    const outcome none = with("g --output json --keep", "x\n");
    BOOST_TEST((none.status == 1 && contains(none.out, "\"infeasible\"")
                   && contains(none.out, "\"kept_cycle\": [\"x\"]")),
        none.out);
    BOOST_TEST(
        refuses(with("verify g", R"({"version": 2, "set": []})"), "version 1"));
    BOOST_TEST(
        refuses(with("verify g", R"({"version": 1, "set": [)"), "bad JSON"));
    BOOST_TEST(refuses(
        with("verify g", "{\"set\": " + std::string(5000, '[')), "nesting"));
#else
    BOOST_TEST(refuses(shell("dfvs hub --output json"), "built without"));
#endif
}

BOOST_AUTO_TEST_CASE(statistics_and_disable)
{
    // Each of 7 vertices points at the next and at the third next.
    std::string text;
    for (int v = 0; v < 7; ++v)
        for (int step : {1, 3})
            text += std::to_string(v + 20) + " "
                + std::to_string((v + step) % 7 + 20) + "\n";
    save("g", text);
    for (const std::string kind : {"dfvs g ", "dfvs g --arcs "})
    {
        const outcome whole = shell(kind + "--statistics");
        BOOST_TEST(contains(whole.err, "\nkernel: vertices "));
        BOOST_TEST(contains(whole.err, ", proven minimum"));
        // Every name in the table is taken, and with all off nothing is proven.
        save("table", whole.err);
        const outcome bare = shell(kind
            + "$(sed '1,2d; /^kernel:/,$d; s/ .*//; s/^/--disable=/' table) "
              ">set");
        BOOST_TEST(exits(bare, 0, "not proven minimum"));
        BOOST_TEST(
            exits(shell("dfvs verify g set " + kind.substr(7)), 0, "no cycle"));
        BOOST_TEST(refuses(shell(kind + "--disable nonsense"),
            "--disable: 'nonsense' is not a technique"));
    }
#ifdef DFVS_HAS_JSON
    BOOST_TEST(exits(
        shell("dfvs g --statistics --output json | tee json | dfvs verify g -"),
        0, "no cycle"));
    BOOST_TEST(contains(load("json"), "\"statistics\": {\n    \""));
    BOOST_TEST(contains(load("json"), "\"kernel\": {\"vertices\": "));
#endif
    BOOST_TEST(refuses(shell("dfvs g --algorithm parameterized --statistics"),
        "--statistics"));
}

BOOST_AUTO_TEST_CASE(picture)
{
    const std::string out = shell("dfvs hub --output dot").out;
    BOOST_TEST(contains(out, R"("hub" [label="hub", class=removed)"));
    BOOST_TEST(contains(out, R"("a" [label="a"];)"));
    BOOST_TEST(!contains(out, "leaf"));
    BOOST_TEST(contains(with("hub --output dot --keep", "a\n").out,
        R"("a" [label="a", class=kept)"));
    BOOST_TEST(contains(
        run("g", "a b 2.5\nb a 3\n", "--output dot --arcs --weighted").out,
        " 2.5 "));
    BOOST_TEST(contains(run("g", R"(<a>\N"& <a>\N"&)", "--output dot").out,
        R"([label="<a>\\N\"&amp;")"));
}

BOOST_AUTO_TEST_CASE(usage)
{
    for (const char* flags :
        {"--arc", "--threads -1", "--threads 99999999999", "--seed x", "-k -1",
            "-k 1.5", "--time-limit nan", "--format gml", "--names loose",
            "--output xml", "--columns 1", "--columns 1,1", "--labels",
            "--all -k 1", "--all --output dot", "--all --algorithm heuristic",
            "--algorithm parameterized --keep hub",
            "--algorithm parameterized --weighted", "hub"})
        BOOST_TEST(
            refuses(shell(std::string("dfvs hub ") + flags), "dfvs: "), flags);
    BOOST_TEST(refuses(shell("dfvs verify hub"), "GRAPH SET"));
    BOOST_TEST(refuses(shell("dfvs verify - -"), "standard input"));
    BOOST_TEST(contains(shell("dfvs --version").out, "dfvs "));
}

BOOST_AUTO_TEST_CASE(every_option_is_documented)
{
    const outcome missing = shell(
        "for flag in $(dfvs --help | grep -o -e '--[a-z][a-z-]*'); do echo "
        "$flag >&2; for page in cli/dfvs.1 cli/dfvs.bash doc/command.md; do tr "
        "-d '\\\\' <'" DFVS_SOURCES
        "'/$page | grep -q -w -e $flag || echo $page $flag; done; done");
    BOOST_TEST(contains(missing.err, "--time-limit"));
    BOOST_TEST(missing.out == "");
}

BOOST_AUTO_TEST_CASE(every_format_is_completed_and_documented)
{
    const outcome missing = shell(
        "for name in $(bash -c '. \"$1\"/cli/dfvs.bash; _dfvs \"$0\" \"\" "
        "--format; echo \"${COMPREPLY[@]}\"' '" DFVS_COMMAND "' '" DFVS_SOURCES
        "'); "
        "do echo $name >&2; grep -q \"^| .\\`$name\\`\" '" DFVS_SOURCES
        "/doc/formats.md' || echo $name; "
        "dfvs hub --format $name 2>&1 | grep -e '--format takes'; done");
    BOOST_TEST(
        (contains(missing.err, "dot\n") && contains(missing.err, "\nedges\n")),
        missing.err);
    BOOST_TEST(missing.out == "");
}

BOOST_AUTO_TEST_SUITE_END()
