// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// From scores and ballots to rankings, and the outputs that arrange vertices.

#include "sandbox.hpp"

#include <algorithm>
#include <map>
#include <random>

using namespace dfvs_test;

namespace
{

// The places of the candidates a to e on each ballot. Some are tied or absent.
struct random_election
{
    static constexpr std::string_view candidates = "abcde";
    static constexpr unsigned absent = 4;

    explicit random_election(std::mt19937& random)
    {
        preflib = "# DATA TYPE: toi\n";
        for (char c : candidates)
            preflib += "# ALTERNATIVE NAME " + id_of(c) + ": " + c + "\n";
        for (auto count = 2 + random() % 5; count > 0; --count)
        {
            std::map<char, unsigned> places;
            for (char c : candidates)
                places[c] = random() % (ballots.empty() ? absent : absent + 1);
            places['a'] %= absent;
            add(1 + random() % 3, places);
        }
    }

    static std::string id_of(char c) { return std::to_string(c - 'a' + 1); }

    void add(unsigned voters, const std::map<char, unsigned>& places)
    {
        ballots.emplace_back(voters, places);
        std::string names, ids;
        for (unsigned place = 0; place < absent; ++place)
        {
            std::string tied;
            for (const auto& [c, at] : places)
                if (at == place)
                {
                    names.append(names.empty() ? ""
                            : tied.empty()     ? " > "
                                               : " = ")
                        += c;
                    tied.append(tied.empty() ? "" : ",") += id_of(c);
                }
            if (!tied.empty())
                ids.append(ids.empty() ? "" : ",")
                    += tied.size() > 1 ? "{" + tied + "}" : tied;
        }
        typed += std::to_string(voters) + ": " + names + "\n";
        preflib += std::to_string(voters) + ": " + ids + "\n";
    }

    // Those that the voters disagree with least, sorted and one to a line.
    std::string kemeny_rankings(bool ignores_absent) const
    {
        std::map<unsigned, std::string> by_distance;
        std::string order(candidates);
        do
        {
            unsigned distance = 0;
            for (const auto& [voters, places] : ballots)
                for (auto above = order.begin(); above != order.end(); ++above)
                    for (auto below = above + 1; below != order.end(); ++below)
                        if (places.at(*below) < places.at(*above)
                            && !(ignores_absent && places.at(*above) == absent))
                            distance += voters;
            by_distance[distance] += order + "\n";
        } while (std::next_permutation(order.begin(), order.end()));
        return by_distance.begin()->second;
    }

    std::vector<std::pair<unsigned, std::map<char, unsigned>>> ballots;
    std::string typed, preflib;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(rankings, sandbox)

BOOST_AUTO_TEST_CASE(ballots_give_all_of_kemenys_rankings)
{
    std::mt19937 random(1);
    for (int round = 0; round < 16; ++round)
    {
        const random_election e(random);
        const bool ignores = round % 2 == 0;
        const std::string flags
            = std::string("--arcs --all --output order --unranked ")
            + (ignores ? "ignored" : "last")
            + R"( | awk -v RS= '{ gsub("\n", ""); print }' | sort)";
        for (const std::string& text : {e.typed, e.preflib})
            BOOST_TEST(
                prints(run("votes", text, flags), e.kemeny_rankings(ignores)),
                text);
    }
}

BOOST_AUTO_TEST_CASE(typed_ballots)
{
    const std::string flags = "--arcs --output order";
    for (const char* text : {"b>a\nb>a\na>b\n", "Lunch:\nb > a\nb = a\n",
             "Our vote\nb > a\n", "# note\na > b\nb > a * 2\n", "- \"b\" > a\n",
             "b > a\r\n\r\nb > a"})
        BOOST_TEST(prints(run("votes", text, flags), "b\na\n"), text);
    BOOST_TEST(prints(
        run("votes", "\"x > y\" > New York\n", flags), "x > y\nNew York\n"));
    BOOST_TEST(refuses(run("votes", "c > b > a\nb\nb\n", flags),
        "line 2: a candidate is left out"));
    BOOST_TEST(
        prints(shell("dfvs votes --unranked last " + flags), "b\nc\na\n"));
    BOOST_TEST(
        prints(shell("dfvs votes --unranked ignored " + flags), "c\nb\na\n"));
    for (const char* line : {"a > b > a", "a >> b", "a > b, c", "Ann: a > b",
             "a < b", "1.5: a > b", "a >", "a > b # so"})
        BOOST_TEST(
            refuses(run("votes", std::string("a > b\nb > a\na > b\n") + line),
                "line 4"),
            line);
    BOOST_TEST(
        refuses(run("votes", "a > b\n", "--arcs --algorithm parameterized"),
            "margins"));
    // A table whose names hold the sign stays a table.
    BOOST_TEST(
        prints(run("g", "a>b,c\nc,a>b\n", "--keep-matching c"), "a>b\n"));
}

BOOST_AUTO_TEST_CASE(preflib)
{
    const std::string header
        = "# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 5\n# ALTERNATIVE NAME 1: "
          "Oak: red\n"
          "# ALTERNATIVE NAME 2: Elm\n# ALTERNATIVE NAME 3: Fir\n";
    const std::string flags = "--arcs --output order";
    const outcome partial = run("v.soi", header + "3: 3, 1\n2: 2,1,3\n", flags);
    BOOST_TEST(prints(partial, "Fir\nOak: red\nElm\n"));
    BOOST_TEST(contains(partial.err, "below those listed"));
    BOOST_TEST(prints(
        run("v.toc", "3\n1,Oak \n2,Elm \n3,Fir \n5,5,2\n3,3,{1,2}\n2,2,1,3\n",
            flags),
        "Fir\nElm\nOak\n"));
    BOOST_TEST(refuses(run("v.soi", header + "3: 3,1\n"), "promises 5 voters"));
    BOOST_TEST(
        refuses(run("v.soi", header + "5: 3,4\n"), "no alternative '4'"));
    BOOST_TEST(refuses(run("v.soi", header + "5: 3,{1,3}\n"), "twice"));
    BOOST_TEST(refuses(run("v.soi", header + "5: 3,{1,2\n"), "line 6"));
    BOOST_TEST(
        prints(run("v", "# DATA TYPE: wmd\n" + header + "1,2,1.0\n2,1,3.0\n",
                   "--arcs --weighted"),
            "1\t2\n"));
}

BOOST_AUTO_TEST_CASE(scores)
{
    const std::string flags = "--arcs --columns home,away --scores x,y ";
    save("g",
        "away,home,y,x,cup\nb,a,0,5,no\na,b,0,1,no\nb,a,2,1,yes\nc,a,1,1,no\n");
    BOOST_TEST(prints(shell("dfvs g " + flags), "a\tb\n"));
    BOOST_TEST(prints(shell("dfvs g --weighted " + flags), "b\ta\nb\ta\n"));
    BOOST_TEST(prints(
        shell("dfvs g --weighted --drop-where cup=yes --output rows " + flags),
        "away,home,y,x,cup\na,b,0,1,no\n"));
    BOOST_TEST(prints(
        shell("dfvs g --weighted --output levels " + flags), "a\tc\nb\n"));
    BOOST_TEST(exits(run("g", "home;away;x;y\na;b;10,3;10,1\na;b;-4;-1\n",
                         flags + "--weighted >set"),
        0, "of cost 0.2,"));
    BOOST_TEST(prints(run("g", "home,away,x,y\na,b,1,2\nb,a,,\nb,a,NA,NA\n",
                          flags + "--output order"),
        "b\na\n", "left out: 2"));
    BOOST_TEST(refuses(
        run("g", "home,away,x,y\na,b,1,\n", flags), "'a' and 'b' has ''"));
    BOOST_TEST(refuses(run("g", "home,away,x,y\na,b,1,won\n", flags), "'won'"));
    BOOST_TEST(
        refuses(run("g", "home,away,x,z\na,b,1,2\n", flags), "no column 'y'"));
    BOOST_TEST(prints(run("g", "a,b,1-3\nb,c,0 : 2\nc,a,1–1\n",
                          "--arcs --columns 1,2 --scores 3 --output order"),
        "c\nb\na\n"));
#ifdef DFVS_HAS_JSON
    BOOST_TEST(
        prints(run("g", R"([{"home": "a", "away": "b", "x": 0, "y": 1}])",
                   flags + "--output order"),
            "b\na\n"));
#endif
}

BOOST_AUTO_TEST_CASE(all_orders)
{
    const outcome free
        = run("g", "a b 0\nb c 1\n", "--arcs --weighted --all --output order");
    BOOST_TEST(prints(free, "a\nb\nc\n\nb\na\nc\n\nb\nc\na\n"));
    BOOST_TEST(contains(free.err,
        "3 orders from 1 minimum set of cost 0; there are no others"));
    // Twenty factorial of them.
    BOOST_TEST(
        exits(run("g", "20 0 0\n",
                  "--arcs --all --output order --time-limit 0.05 >/dev/null"),
            0, "there may be more"));
}

BOOST_AUTO_TEST_CASE(levels_and_blocks)
{
    save("g", "z,m\nm,\"n\to\"\n\"n\to\",m\nm,c\nz,c\nb,c\nc,c\n");
    BOOST_TEST(
        prints(shell("dfvs g --arcs --keep-matching 'm->*' --output levels"),
            "b\tz\nm\nc\t$'n\\to'\n"));
    BOOST_TEST(
        prints(shell("dfvs g --keep-matching m --output levels"), "b\tz\nm\n"));
    const outcome blocks = shell("dfvs g --output blocks");
    BOOST_TEST(prints(blocks, "b\nz\nm\t$'n\\to'\nc\n"));
    BOOST_TEST(contains(blocks.err, "4 blocks, 2 with a cycle"));
    BOOST_TEST(fails_gate(shell("echo c | dfvs g --output blocks --baseline -"),
        "b\nz\nm\t$'n\\to'\n", "3 blocks, 1 with"));
    BOOST_TEST(prints(run("g", "p/a q/a\nq/b p/a\nq/a r/a\n",
                          "--group-depth 1 --output blocks"),
        "p\tq\nr\n"));
    for (const char* output : {"levels", "blocks"})
        BOOST_TEST(refuses(
            shell(std::string("dfvs g --undirected --output ") + output),
            "needs a directed graph"));
}

BOOST_AUTO_TEST_SUITE_END()
