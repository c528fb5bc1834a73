// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What a gate in CI is made of: --since, patterns, and rows as a baseline.

#include "sandbox.hpp"

#include <algorithm>
#include <array>
#include <random>

using namespace dfvs_test;

namespace
{

constexpr unsigned size = 7;

struct arc
{
    unsigned tail, head, weight;
    bool is_new;
};

// Some old arcs are gone, and some new ones are copies of old ones.
struct changed_graph
{
    changed_graph(std::mt19937& random, bool has_edges)
        : undirected(has_edges)
    {
        const auto any_arc = [&]
        {
            std::array<unsigned, 3> draws{};
            for (unsigned& draw : draws)
                draw = random() % size;
            // Opposite rows would be one edge.
            if (undirected && draws[0] > draws[1])
                std::swap(draws[0], draws[1]);
            return arc{draws[0], draws[1], 1 + draws[2], false};
        };
        std::vector<arc> old(1 + random() % (undirected ? 7 : 12));
        std::generate(old.begin(), old.end(), any_arc);
        for (const arc& a : old)
        {
            before += row_of(a);
            if (random() % 6 > 0)
                arcs.push_back(a);
        }
        for (auto count = 1 + random() % 6; count > 0; --count)
        {
            arc a = any_arc();
            a.is_new = std::none_of(old.begin(), old.end(),
                [&](const arc& b)
                { return a.tail == b.tail && a.head == b.head; });
            if (a.is_new || !undirected)
                arcs.push_back(a);
        }
        for (const arc& a : arcs)
            now += row_of(a);
    }

    static std::string row_of(const arc& a)
    {
        return std::to_string(a.tail) + "," + std::to_string(a.head) + ","
            + std::to_string(a.weight) + "\n";
    }

    // Bit i of `removed` stands for arc i.
    bool is_on_cycle(std::size_t at, unsigned removed) const
    {
        unsigned reached = 1U << arcs[at].head;
        for (unsigned round = 0; round < size; ++round)
            for (std::size_t other = 0; other < arcs.size(); ++other)
                if (const unsigned ends
                    = 1U << arcs[other].tail | 1U << arcs[other].head;
                    other != at && (removed >> other & 1U) == 0
                    && (reached & (undirected ? ends : 1U << arcs[other].tail))
                        != 0)
                    reached |= ends;
        return (reached >> arcs[at].tail & 1U) != 0;
    }

    bool passes_without(unsigned removed) const
    {
        for (std::size_t at = 0; at < arcs.size(); ++at)
            if (arcs[at].is_new && (removed >> at & 1U) == 0
                && is_on_cycle(at, removed))
                return false;
        return true;
    }

    unsigned cost_of(unsigned removed) const
    {
        unsigned cost = 0;
        for (std::size_t at = 0; at < arcs.size(); ++at)
            cost += (removed >> at & 1U) * arcs[at].weight;
        return cost;
    }

    unsigned least_cost() const
    {
        unsigned all_new = 0;
        for (std::size_t at = 0; at < arcs.size(); ++at)
            all_new |= arcs[at].is_new ? 1U << at : 0;
        unsigned least = cost_of(all_new);
        for (unsigned part = all_new; part != 0;)
            if (part = (part - 1) & all_new; passes_without(part))
                least = std::min(least, cost_of(part));
        return least;
    }

    // The new arcs that have these rows. Any other row fails the test.
    unsigned arcs_in(const std::string& rows) const
    {
        unsigned found = 0;
        std::istringstream lines(rows.substr(rows.find('\n') + 1));
        for (std::string line; std::getline(lines, line);)
        {
            std::size_t at = 0;
            while (at < arcs.size()
                && ((found >> at & 1U) != 0 || !arcs[at].is_new
                    || row_of(arcs[at]) != line + "\n"))
                ++at;
            BOOST_TEST(at < arcs.size(), line << " is not new");
            found |= 1U << at;
        }
        return found;
    }

    bool undirected;
    std::vector<arc> arcs;
    std::string before = "from,to,cost\n", now = before;
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(gates, sandbox)

BOOST_AUTO_TEST_CASE(since_fails_exactly_when_a_new_arc_is_on_a_cycle)
{
    std::mt19937 random(1);
    constexpr int rounds = 80;
    int failures = 0;
    for (int round = 0; round < rounds; ++round)
    {
        const changed_graph g(random, round % 4 == 0);
        save("old", g.before);
        const outcome result = run("new", g.now,
            std::string("--arcs --weighted --since old --output rows")
                + (g.undirected ? " --undirected" : ""));
        BOOST_TEST_CONTEXT(g.before << g.now << result.out << result.err)
        {
            BOOST_TEST(result.status == (g.passes_without(0) ? 0 : 1));
            BOOST_TEST(contains(result.err, "is on the cycle")
                == (result.status == 1));
            const unsigned set = g.arcs_in(result.out);
            BOOST_TEST(g.passes_without(set));
            BOOST_TEST(g.cost_of(set) == g.least_cost());
        }
        failures += result.status;
    }
    BOOST_TEST((failures > rounds / 10 && failures < rounds - rounds / 10));
}

BOOST_AUTO_TEST_CASE(since_in_every_output)
{
    save("old", "a b\nb a\nb c\nx y\ny x\n");
    save("new", "a b\nb a\nb c\nx y\ny x\nc d\nd a\nc x\n");
    const std::string gate = "dfvs new --arcs --since old ";
    BOOST_TEST(exits(
        shell("dfvs old --arcs --since old"), 0, "no new arc is on a cycle"));
    BOOST_TEST(fails_gate(shell(gate + "--explain --keep-matching 'c->*'"),
        "d\ta\n#   d -> a -> b -> c -> d\n",
        "the new arc 'c' -> 'd' is on the cycle c -> d -> a -> b -> c"));
    BOOST_TEST(
        exits(shell(gate + "--all >sets"), 1, "2 minimum sets of 1 arc"));
    BOOST_TEST(exits(shell(gate + "--keep-matching d"), 1,
        "protects every new arc of the cycle c -> d -> a -> b -> c"));
    BOOST_TEST(exits(shell(gate + "--drop-matching d"), 0, "no new arc"));
    BOOST_TEST(exits(shell("echo d a | dfvs verify new - --arcs --since old"),
        0, "no new cycle"));
    BOOST_TEST(exits(shell("echo c x | dfvs verify new - --arcs --since old"),
        1, "c -> d -> a"));
    const std::string picture = shell(gate + "--output dot").out;
    BOOST_TEST((occurrences(picture, "class=removed") == 1U
                   && occurrences(picture, "class=new") == 1U
                   && !contains(picture, "\"x\"")),
        picture);
    save("once", "b a\nb c\nc d\nd b\n");
    BOOST_TEST(fails_gate(run("twice", "a b\na b\nb c\nc d\nd b\n",
                              "--arcs --undirected --explain --since once"),
        "a\tb\n#   a -- b -- a\n", "the new edge"));
    BOOST_TEST(refuses(
        run("edges", "% sym\na b\nb c\n", "--arcs --since old"), "directed"));
    BOOST_TEST(prints(run("other", "p q\nq r\n", "--arcs --since old"), "",
        "no arc in common"));
#ifdef DFVS_HAS_JSON
    const std::string json = shell(gate + "--output json").out;
    BOOST_TEST(
        (contains(json,
             R"("since": {"holds": false, "new_cycle": ["c", "d", "a", "b"], "on_cycles": [["c", "d"], ["d", "a"]]})")
            && contains(json, R"("arcs": 5, "cost": 1, "lower_bound": 1,)")
            && !contains(json, "order")),
        json);
#endif
}

BOOST_AUTO_TEST_CASE(the_old_graph_needs_no_weights_or_attributes)
{
    save("old", "a b\nb c\n");
    BOOST_TEST(fails_gate(run("new",
                              "a b {'weight': 1}\nb a {'weight': 3, 'k': "
                              "'x'}\nb c {'weight': 1}\nc b {'weight': 2}\n",
                              "--arcs --weighted --drop-where k=x --since old"),
        "c\tb\n", "of cost 2,"));
}

BOOST_AUTO_TEST_CASE(since_between_groups)
{
    // A file is renamed, and another follows an arc that the folders had.
    save("old",
        "from,to,kind\np/old,q/a,run\nq/a,p/b,run\nq/a,r/a,run\nr/a,p/"
        "b,type\n");
    const std::string rows = "from,to,kind\np/new,q/a,run\np/b,q/b,run\nq/a,p/"
                             "b,run\nq/a,r/a,run\n";
    const std::string flags = "--arcs --since old --drop-where kind=type ";
    save("teams", "p/old,p\np/new,p\np/b,p\nq/a,q\nq/b,q\nr/a,r\n");
    for (const char* groups : {"--group-depth 1", "--groups teams"})
    {
        BOOST_TEST(
            prints(run("new", rows + "r/a,p/b,type\n", flags + groups), ""));
        BOOST_TEST(fails_gate(
            run("new", rows + "r/a,p/b,run\nr/a,p/new,run\n", flags + groups),
            "r/a\tp/b\nr/a\tp/new\n", "on the cycle r -> p -> q -> r"));
    }
}

BOOST_AUTO_TEST_CASE(patterns)
{
    save("g",
        "./app/[id].ts,lib/é.ts,1\nlib/é.ts,./app/[id].ts,2\nlib/é.ts,test/"
        "t.ts,1\ntest/t.ts,lib/é.ts,1\n");
    const std::string up = "lib/é.ts\t./app/[id].ts\n",
                      down = "./app/[id].ts\tlib/é.ts\n";
    const std::string arcs
        = "dfvs g --arcs --weighted --drop-matching '**/test/*' ";
    BOOST_TEST(prints(shell(arcs), down));
    for (const char* pattern :
        {"'* -> lib/*'", "'app/*->*'", "'./app/[id].ts->*'", "'*[[]id]*->*'"})
        BOOST_TEST(
            prints(shell(arcs + "--keep-matching " + pattern), up), pattern);
    BOOST_TEST(prints(shell(arcs + "--drop-matching 'lib/*->app/*'"), ""));
    BOOST_TEST(exits(shell(arcs + "--keep-matching 'app/*'"), 1,
        "--keep-matching protects"));
    BOOST_TEST(prints(shell(arcs + "--drop-matching lib"), down,
        "--drop-matching 'lib' matches nothing"));
    const std::string idle = arcs + "--keep-matching 'app/*->test/*'";
    BOOST_TEST(refuses(shell(idle), "matches nothing"));
    BOOST_TEST(prints(shell(idle + " --names exact"), down, "matches nothing"));
    BOOST_TEST(
        prints(shell(arcs + "--output order"), "lib/é.ts\n./app/[id].ts\n"));
    BOOST_TEST(prints(
        shell("dfvs g --keep-matching 'lib/*'"), "./app/[id].ts\ntest/t.ts\n"));
    BOOST_TEST(prints(shell("dfvs g --drop-matching '*'"), ""));

    // Other files may name what is left out.
    save("weights", "test/t.ts,9\nlib/é.ts,3\n./app/[id].ts,2\n");
    for (const char* groups : {"", " --group-depth 1"})
        BOOST_TEST(contains(
            shell(
                std::string("dfvs g --drop-matching 'test/*' --weights weights")
                + groups)
                .err,
            "of cost 2,"));
    BOOST_TEST(prints(
        shell(
            "dfvs g --arcs | dfvs verify g - --arcs --drop-matching 'test/*'"),
        ""));
    BOOST_TEST(prints(
        run("numbered", "3 3 0\n2\n1\n3\n", "--drop-matching 1"), "3\n"));
    BOOST_TEST(prints(
        run("edges", "a b\nb c\nc a\n", "--undirected --drop-matching 'b->a'"),
        ""));
}

BOOST_AUTO_TEST_CASE(rows_read_back)
{
    // A table, its options, and the size of its set.
    const char* const cases[][3] = {
        {"line,importer,imported\n3,a,b\n9,b,a\n2,b,c\n",
            "--columns importer,imported", "1 arc"},
        {"Title\n\nModule;Needs;Cost\n\"a\nb\";c\x01;1\nc\x01;\"a\nb\";2\n",
            "--weighted", "1 arc of cost 1"},
        {"a\x1B,b\\x1b\nb\\x1b,a\x1B\n", "", "1 arc"},
        {"a b 5\na b 1\nb a 2\nb a 3\n", "--weighted", "2 arcs of cost 5"},
        {"x,a,b\ny,b,a\nz,b,c\n", "--columns 3,2", "1 arc"},
        {"a b {'k': 1}\nb a {'k': 2}\n", "", "1 arc"},
        {"# from\tto\n1\t2\n2\t1\n", "", "1 arc"},
        {" u | v\n---+---\n a | b\n b | a\n(2 rows)\n", "", "1 arc"},
        {"\"u\" \"v\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"a\"\n", "", "1 arc"},
        {"id,parent\n1,2.0\n2,1.0\n3,\n", "", "1 arc"},
        {"name,needs\na,\"['b', 'c', "
         "'d']\"\nb,\"['a']\"\nc,\"['a']\"\nd,\"['b', 'c']\"\n",
            "", "2 arcs"},
        {"a b\nb a\nb c\nc b\nc a\na c\n", "--undirected", "1 edge"},
        {"from,to\np/a,q/a\nq/b,p/a\n", "--group-depth 1", "1 arc"},
        {"h,a,x,y\nb,a,0,1\nb,a,3,0\n", "--columns h,a --scores x,y --weighted",
            "1 arc of cost 1"},
        {"importer,imported\na,b\nb,c\n", "", "0 arcs"}};
    for (const auto& c : cases)
    {
        const std::string flags = std::string(" --arcs ") + c[1];
        BOOST_TEST(
            exits(run("g", c[0], flags + " --output rows >rows"), 0, c[2]),
            c[0]);
        BOOST_TEST(exits(shell("dfvs verify g rows" + flags), 0,
                       std::string("removing ") + c[2] + " leaves"),
            c[0]);
        const outcome gate = shell("dfvs g --baseline rows" + flags);
        BOOST_TEST(
            verdict(gate.status == 0 && !contains(gate.err, "baseline:"), gate),
            c[0]);
    }
}

BOOST_AUTO_TEST_CASE(rows_outlast_changes_to_the_table)
{
    save("rows", "line,user,used\n7,a\\x01,b\n8,gone,b\n");
    BOOST_TEST(exits(run("g", "used,user,line,kind\nb,a\x01,9,x\na\x01,b,2,x\n",
                         "--arcs --columns user,used --baseline rows"),
        0, "'gone' -> 'b' is gone"));
    BOOST_TEST(refuses(
        shell("dfvs verify g rows --arcs --columns user,used"), "line 3"));
    save("g", "a b 1\na b 7\nb a 2\n");
    BOOST_TEST(
        exits(shell("echo b a 5 | dfvs g --arcs --baseline -"), 0, "no cycle"));
    BOOST_TEST(exits(
        shell("echo x y 5 | dfvs g --arcs --baseline - >set"), 1, "is gone"));
    BOOST_TEST(
        exits(shell("printf 'to from n\\na b 1\\n' | dfvs verify g - --arcs"),
            0, "no cycle"));
    // Of parallel arcs, a row stands for its own.
    BOOST_TEST(
        fails_gate(shell("echo a b 7 | dfvs g --arcs --weighted --baseline -"),
            "a\tb\n", "of cost 1 "));
    BOOST_TEST(
        prints(run("g", "from,to\nfar from,to be\nto be,far from\n",
                   "--arcs --keep-matching 'to*->*' | dfvs verify g - --arcs"),
            ""));
    // A list keeps its meaning, whichever way round the table is.
    save("g", "a\tb\nb\ta\n");
    BOOST_TEST(prints(
        shell("printf 'a\\tb\\n' | dfvs g --arcs --columns 2,1 --keep -"),
        "b\ta\n"));
}

BOOST_AUTO_TEST_SUITE_END()
