// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The command on signed graphs.

#include "sandbox.hpp"

#include <bitset>
#include <random>

using namespace dfvs_test;

namespace
{

// The cycle through a is negative, and that through c positive.
const char* const two_loops
    = "source,target,sign\na,b,+\nb,a,-\nc,d,-\nd,c,-\n";

struct signed_arc
{
    unsigned tail;
    unsigned head;
    char sign;
};

// Whether some vertex reaches itself by an odd number of negative arcs.
bool has_negative_cycle(const std::vector<signed_arc>& arcs, unsigned size)
{
    for (unsigned start = 0; start < size; ++start)
    {
        std::vector<bool> reached(2 * std::size_t{size});
        reached[2 * std::size_t{start}] = true;
        for (std::size_t round = 0; round < reached.size(); ++round)
            for (const signed_arc& arc : arcs)
                for (unsigned odd : {0U, 1U})
                    for (unsigned turn : {0U, 1U})
                        if (reached[2 * arc.tail + odd]
                            && arc.sign != (turn == 1 ? '+' : '-'))
                            reached[2 * arc.head + (odd ^ turn)] = true;
        if (reached[2 * start + 1])
            return true;
    }
    return false;
}

std::size_t least_set(
    const std::vector<signed_arc>& arcs, unsigned size, bool of_arcs)
{
    std::size_t least = arcs.size() + size;
    for (unsigned set = 0; set < 1U << (of_arcs ? arcs.size() : size); ++set)
    {
        const std::bitset<16> removed(set);
        std::vector<signed_arc> left;
        for (std::size_t at = 0; at < arcs.size(); ++at)
            if (of_arcs ? !removed[at]
                        : !removed[arcs[at].tail] && !removed[arcs[at].head])
                left.push_back(arcs[at]);
        if (removed.count() < least && !has_negative_cycle(left, size))
            least = removed.count();
    }
    return least;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(signed_graphs, sandbox)

BOOST_AUTO_TEST_CASE(signs_in_each_format)
{
    const std::pair<const char*, const char*> files[] = {
        {"g.csv", two_loops},
        {"g.csv",
            "Effect,note,from,to\nActivates,x,a,b\ninhibition,x,b,a\n"
            "Repression,x,c,d\ndown-regulates activity,x,d,c\n"},
        {"g.csv",
            "source,target,regulation\na,b,1\nb,a,-1\nc,d,-1.0\nd,c,-1\n"},
        {"g.csv", "tf,gene,effect\na,b,1\nb,a,?\nc,d,1\nd,c,1\n"},
        {"g", "x,a,activation\na,b,+\nb,a,-\nc,d,-\nd,c,-\n"},
        {"g", "b\ta\trepression\na\tb\tactivation\nc\tc\tactivation\n"},
        {"g", "a b +\nb a \xe2\x88\x92\nc d -\nd c -\n"},
        {"g", "a b {'sign': 1}\nb a {'sign': -1}\nc c {'sign': '+'}\n"},
        {"g", "a 1 b\nb -1 a\nc -1 d\nd -1 c\n"},
        {"g.sif", "a\tactivates\tb\nb\tinhibits\ta\tc\nc\tstimulates\tc\n"},
        {"g.bnet", "a, !b\nb, a\nc, !d\nd, !c\n"},
        {"g.aeon", "#position:a:1,2\na->b\nb -|? a\n$a: !b\nc -| d\nd -| c\n"},
        {"g", "a ->? b\nb -?? a\n$e: true\nc -> c\n"},
#ifdef DFVS_HAS_JSON
        {"g", R"([{"from": "a", "to": "b", "Sign": 1},
                  {"from": "b", "to": "a", "Sign": -1},
                  {"from": "c", "to": "c", "Sign": "+"}])"},
#endif
#ifdef DFVS_HAS_CGRAPH
        {"g",
            R"(digraph { edge [sign="+"]; a -> b; c -> c; b -> a [sign="-"] })"},
#endif
#ifdef DFVS_HAS_EXPAT
        {"g", R"(<graphml><key id="s" for="edge" attr.name="sign">
            <default>+</default></key><graph edgedefault="directed">
            <node id="a"/><node id="b"/><node id="c"/><edge source="c" target="c"/>
            <edge source="a" target="b"><data key="s">-</data></edge>
            <edge source="b" target="a"/></graph></graphml>)"},
#endif
    };
    save("keep", "b\n");
    for (const auto& [name, text] : files)
        BOOST_TEST_CONTEXT(text)
        {
            BOOST_TEST(prints(run(name, text, "--signed --keep keep"), "a\n"));
        }
    BOOST_TEST(prints(run("g", "b\ta\t17\tRepression\na\tb\t5\tActivation\n",
                          "--signed --sign-column 4 --keep keep"),
        "a\n"));
    BOOST_TEST(prints(run("g.aeon", "a -> a\nb -? b\n"), "a\nb\n"));
}

BOOST_AUTO_TEST_CASE(negations_in_rules)
{
    const std::pair<const char*, const char*> rules[] = {{"!(!a)", ""},
        {"!b & a", ""}, {"!(b) | a", ""}, {"!(b & (c | a))", "a\n"},
        {"!(b & !(a))", ""}, {"(!(b) & a)", ""}, {"a & b | !a", "a\n"},
        {"!a & b | a", ""}, {"b | a & !a", ""}, {"!a & b | !(a | !c)", "a\n"},
        {"not a", "a\n"}, {"not b and a", ""}, {"!a[-2] & b", "a\n"},
        {"maj(a, b, c)", ""}, {"!any(b, a)", "a\n"}, {"sumlt(a, b, 1)", "a\n"},
        {"!sumlt(a, b, 1)", ""}, {"sumis(a, b, 1)", "a\n"},
        {"!all[t=-2..-1](b[t]) & a", ""}, {"a, 0.5\na, !a, 0.5", "a\n"}};
    for (const auto& [rule, set] : rules)
        BOOST_TEST_CONTEXT(rule)
        {
            BOOST_TEST(
                prints(run("g.bnet", std::string("a, ") + rule + "\nb, b\n",
                           "--signed"),
                    set));
        }
}

// The rule for `a` lists the rows of a random truth table.
BOOST_AUTO_TEST_CASE(a_sign_comes_from_the_function)
{
    std::mt19937 random(1);
    int negative = 0;
    for (int trial = 0; trial < 40; ++trial)
    {
        const std::bitset<8> table(random());
        std::string rule = "a, 0";
        bool falls = false;
        for (unsigned at = 0; at < table.size(); ++at)
        {
            for (unsigned input = 0; table[at] && input < 3; ++input)
                rule.append(input == 0 ? " | " : " & ")
                    .append((at >> input & 1U) != 0 ? "" : "!")
                    += "bac"[input];
            falls = falls || (table[at] && !table[at | 2U]);
        }
        BOOST_TEST(
            prints(run("g.bnet", rule, "--signed"), falls ? "a\n" : ""), rule);
        negative += falls ? 1 : 0;
    }
    BOOST_TEST((negative > 5 && negative < 35));

    std::string wide = "a, !a & x | a";
    for (int input = 0; input < 1000; ++input)
    {
        wide += " | g" + std::to_string(input);
        if (input == 900)
            BOOST_TEST(prints(run("g.bnet", wide, "--signed"), ""));
    }
    BOOST_TEST(refuses(run("g.bnet", wide, "--signed"), "limit of 1000"));
    BOOST_TEST(prints(shell("dfvs g.bnet"), "a\n"));
}

BOOST_AUTO_TEST_CASE(a_sign_is_never_assumed)
{
    const std::pair<const char*, const char*> files[]
        = {{"source,target\na,b\nb,a\n", "no sign column"},
            {"a b\nb a\n", "no sign column"},
            {"source,target,x,y\na,b,+,-\n", "--sign-column"},
            {"source,target,sign\na,b,+\nb,a,\n",
                "line 3: the arc 'b' -> 'a' has no sign"},
            {"source,target,sign\na,b,sometimes\n",
                "'sometimes', which is no sign"},
            {"source,target,sign\na,b,0\n", "'0'"},
            {"source,target,sign\na,b,activation of x\n", "'activation of x'"},
            {"a b 1\nb a -1\n", "--sign-column"}, {"2 2 0\n2\n1\n", "no sign"}};
    for (const auto& [text, message] : files)
        BOOST_TEST(refuses(run("g", text, "--signed"), message));
    BOOST_TEST(
        refuses(run("g.aeon", "a -> b\nb => a\n", "--signed"), "line 2"));
    BOOST_TEST(refuses(run("g.aeon", "a -> b\n$a: !b\n"), "not declared"));
}

BOOST_AUTO_TEST_CASE(what_has_no_meaning_is_refused)
{
    save("g", two_loops);
    for (const char* flags :
        {"--output order", "--output levels", "--output blocks", "--undirected",
            "--group-depth 1", "--arcs --since g", "--certificate c",
            "--algorithm parameterized"})
        BOOST_TEST(refuses(shell(std::string("dfvs g --signed ") + flags),
            "--signed cannot be used with"));
    BOOST_TEST(refuses(run("g", "# undirected\na b +\n", "--signed"),
        "needs a directed graph"));
}

BOOST_AUTO_TEST_CASE(outputs)
{
    save("g", two_loops);
    save("keep", "b\n");
    BOOST_TEST(prints(shell("dfvs g --signed --keep keep --explain"),
        "a\n#   a -> b -| a\n"));
    BOOST_TEST(prints(shell("dfvs g --signed --all | sort"), "\na\nb\n"));
    BOOST_TEST(exits(shell("printf 'a\\nb\\n' | dfvs g --signed --keep -"), 1,
        "the whole negative cycle"));
    BOOST_TEST(exits(shell("echo c | dfvs verify --signed g -"), 1,
        "leaves the negative cycle"));
    BOOST_TEST(prints(shell("echo a | dfvs g --signed --baseline -"), ""));

    const std::string picture = shell("dfvs g --signed --output dot").out;
    BOOST_TEST(occurrences(picture, "arrowhead=tee") == 1);
    BOOST_TEST(!contains(picture, "\"c\""));
#ifdef DFVS_HAS_JSON
    const std::string json = shell("dfvs g --signed --arcs --output json").out;
    BOOST_TEST(contains(json, "\"signed\": true"));
    BOOST_TEST(!contains(json, "\"order\""));
    BOOST_TEST(occurrences(json, "\"vertices\": [") == 1);
#endif
}

BOOST_AUTO_TEST_CASE(parallel_arcs_are_told_apart_by_their_signs)
{
    const std::string flags = " --signed --arcs --weighted";
    save("g", "source,target,sign,weight\na,b,+,9\nb,a,-,2\nb,a,+,1\n");
    BOOST_TEST(prints(shell("dfvs g" + flags), "b\ta\t-\n"));
    BOOST_TEST(prints(shell("dfvs g --output rows" + flags),
        "source,target,sign,weight\nb,a,-,2\n"));
    BOOST_TEST(exits(
        shell("echo b a + | dfvs verify g -" + flags), 1, "negative cycle"));
    BOOST_TEST(
        refuses(shell("echo b a | dfvs verify g -" + flags), "add the sign"));
    BOOST_TEST(refuses(
        shell("echo a b - | dfvs verify g -" + flags), "with the sign '-'"));
    BOOST_TEST(
        prints(shell("echo b a + | dfvs g --keep -" + flags), "b\ta\t-\n"));
    BOOST_TEST(
        prints(shell("echo b a | dfvs g --keep -" + flags), "a\tb\t+\n"));
}

BOOST_AUTO_TEST_CASE(random_graphs_against_brute_force)
{
    std::mt19937 random(1);
    for (int trial = 0; trial < 40; ++trial)
    {
        const unsigned size = 2 + random() % 5;
        std::vector<signed_arc> arcs(2 + random() % 8);
        std::string text = "source,target,sign\n";
        for (signed_arc& arc : arcs)
        {
            arc = {static_cast<unsigned>(random() % size),
                static_cast<unsigned>(random() % size), "+++--?"[random() % 6]};
            text += {static_cast<char>('a' + arc.tail), ',',
                static_cast<char>('a' + arc.head), ',', arc.sign, '\n'};
        }
        const bool of_arcs = trial % 2 == 0;
        const std::string flags = of_arcs ? " --signed --arcs" : " --signed";
        const std::size_t least = least_set(arcs, size, of_arcs);
        const std::string list = run("g", text, "--explain" + flags).out;
        BOOST_TEST(occurrences(list, "\n") == 2 * least, text << list);
        std::istringstream lines(list);
        for (std::string line; std::getline(lines, line);)
            BOOST_TEST((line[0] != '#' || contains(line, "-?")
                           || occurrences(line, "-|") % 2 == 1),
                text << list);

        std::vector<std::string> sets = {list};
        if (of_arcs)
            sets.push_back(shell("dfvs g --output rows" + flags).out);
#ifdef DFVS_HAS_JSON
        sets.push_back(shell("dfvs g --output json" + flags).out);
#endif
        for (const std::string& set : sets)
        {
            save("set", set);
            BOOST_TEST(
                shell("dfvs verify g set" + flags).status == 0, text << set);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
