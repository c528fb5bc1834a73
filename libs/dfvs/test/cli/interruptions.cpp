// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Time limits, signals, failed writes and a memory cap.

#include "sandbox.hpp"

#include <array>
#include <csignal>
#include <random>

#include <fcntl.h>
#include <unistd.h>

using namespace dfvs_test;

namespace
{

// A bare chroot has none.
bool has_terminals(boost::unit_test::test_unit_id)
{
    const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY);
    return terminal >= 0 && ::close(terminal) == 0;
}

// No exact method finishes this graph.
struct hard_graph : sandbox
{
    hard_graph()
    {
        std::mt19937 random(1);
        std::string text = "2000 16000 0\n";
        for (int arc = 1; arc <= 16000; ++arc)
            text += std::to_string(1 + random() % 2000)
                + (arc % 8 == 0 ? "\n" : " ");
        save("g.gr", text);
    }

    // Signals once the live line shows, and returns all that the terminal got.
    outcome signal_on_terminal(int signal) const
    {
        const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY);
        BOOST_REQUIRE(terminal >= 0 && ::grantpt(terminal) == 0
            && ::unlockpt(terminal) == 0);
        const int screen = ::open(::ptsname(terminal), O_WRONLY | O_NOCTTY);
        const pid_t child = ::fork();
        BOOST_REQUIRE(child >= 0);
        if (child == 0)
        {
            ::dup2(screen, STDERR_FILENO);
            ::dup2(::creat(path("set").c_str(), 0600), STDOUT_FILENO);
            ::execl(DFVS_COMMAND, "dfvs", "--time-limit", "60",
                path("g.gr").c_str(), nullptr);
            ::_exit(127);
        }
        ::close(screen);

        outcome result;
        std::array<char, 256> bytes = {};
        for (ssize_t count = 0;
             (count = ::read(terminal, bytes.data(), bytes.size())) > 0;)
        {
            result.err.append(bytes.data(), static_cast<std::size_t>(count));
            if (contains(result.err, "gap"))
                ::kill(child, signal);
        }
        ::waitpid(child, &result.status, 0);
        ::close(terminal);
        return result;
    }

    auto set_is_valid() const
    {
        return exits(shell("dfvs verify g.gr set"), 0, "no cycle");
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(interruptions, hard_graph)

BOOST_AUTO_TEST_CASE(a_time_limit_leaves_a_valid_set)
{
    for (const std::string limit : {"0", "0.25"})
    {
        const outcome result = shell("dfvs g.gr >set --time-limit " + limit);
        BOOST_TEST(exits(result, 0, "not proven minimum (lower bound "));
        BOOST_TEST(!contains(result.err, "\r"));
        BOOST_TEST(set_is_valid());
    }
}

BOOST_AUTO_TEST_CASE(a_work_limit_gives_the_same_set_each_time)
{
    const outcome first = shell("dfvs g.gr --work-limit 2e8");
    BOOST_TEST(prints(shell("dfvs g.gr --work-limit 200000000"), first.out));
    BOOST_TEST(first.out != shell("dfvs g.gr --work-limit 0").out);
    BOOST_TEST(refuses(shell("dfvs g.gr --work-limit much"), "takes a number"));
#ifdef DFVS_HAS_JSON
    BOOST_TEST(contains(
        shell("dfvs g.gr --work-limit 2e7 --output json").out, "\"work\": 2"));
#endif
    // No search would find it again so soon.
    save("set", first.out);
    BOOST_TEST(
        prints(shell("dfvs g.gr --work-limit 0 --start-from set"), first.out));
}

// The command waits for its input, so the signal comes after it has started.
BOOST_AUTO_TEST_CASE(a_signal_that_was_ignored_stays_so)
{
    BOOST_TEST(
        prints(shell("trap '' INT TERM HUP; mkfifo pipe; '" DFVS_COMMAND
                     "' pipe & exec 3>pipe; kill -INT $!; kill -TERM $!; kill "
                     "-HUP $!; echo a a >&3; exec 3>&-; wait $!"),
            "a\n"));
    BOOST_TEST(exits(
        shell("'" DFVS_COMMAND "' pipe & exec 3>pipe; kill -HUP $!; wait $!"),
        3, "stopped while reading"));
}

BOOST_AUTO_TEST_CASE(a_stopped_search_bounds_each_component)
{
#ifdef DFVS_HAS_JSON
    const std::string out = shell("dfvs g.gr --time-limit 0 --output json").out;
    const auto number_after
        = [&](const std::string& key, const std::string& from) {
              return std::stoi(
                  out.substr(out.find(key, out.find(from)) + key.size()));
          };
    const int bound = number_after("\"lower_bound\": ", "\"components\"");
    BOOST_TEST(bound > 0);
    BOOST_TEST(bound < number_after("\"cost\": ", "\"components\""));
#endif
    // The gate's verdict needs no search.
    BOOST_TEST(
        shell("dfvs g.gr --time-limit 0 --baseline /dev/null").status == 1);
}

BOOST_AUTO_TEST_CASE(a_stopped_decision_is_not_a_no)
{
    BOOST_TEST(exits(shell("dfvs g.gr -k 560 --time-limit 0"), 3, "stopped"));
    BOOST_TEST(
        exits(shell("dfvs g.gr --algorithm parameterized --time-limit 0"), 3,
            "stopped"));
    BOOST_TEST(exits(shell("dfvs g.gr --all --time-limit 0"), 3, "stopped"));
}

BOOST_AUTO_TEST_CASE(k_ends_the_search_as_soon_as_it_is_decided)
{
    BOOST_TEST(exits(shell("dfvs g.gr -k 1500 >set"), 0, "not proven"));
    BOOST_TEST(set_is_valid());
    BOOST_TEST(exits(shell("dfvs g.gr -k 20"), 1, "no set"));
}

BOOST_AUTO_TEST_CASE(a_signal_prints_the_best_set,
    *boost::unit_test::precondition(has_terminals))
{
    for (int signal : {SIGINT, SIGTERM})
    {
        const outcome result = signal_on_terminal(signal);
        BOOST_TEST(exits(result, 0, "\r\x1B[Kdfvs: "));
        BOOST_TEST(contains(result.err, "  bound "));
        BOOST_TEST(set_is_valid());
    }
}

BOOST_AUTO_TEST_CASE(a_failed_write_is_an_error)
{
    for (const std::string flags : {"", "--output dot", "--all", "--help"})
        BOOST_TEST(refuses(
            shell("echo a a | dfvs >/dev/full " + flags), "cannot write"));
    BOOST_TEST(refuses(
        shell("ulimit -f 1; dfvs g.gr --time-limit 0 >set"), "cannot write"));
}

// A sanitizer cannot start under a cap on its address space.
#ifndef DFVS_SANITIZED
BOOST_AUTO_TEST_CASE(a_memory_cap_gives_a_set_or_exit_3)
{
    save("big.gr", "100000000 0 0\n");
    BOOST_TEST(
        exits(shell("ulimit -v 200000; dfvs big.gr"), 3, "out of memory"));

#ifdef DFVS_HAS_CGRAPH
    // The second hides its size from the count that precedes the parser.
    save("a.dot",
        "digraph { {" + names_from("a", 3000) + "} -> {" + names_from("b", 3000)
            + "} }");
    save("b.dot",
        "digraph { subgraph s {" + names_from("a", 1000)
            + "} subgraph s {} -> subgraph s {} }");
    for (const std::string name : {"a.dot", "b.dot"})
        BOOST_TEST(
            exits(shell("ulimit -v 100000; dfvs " + name), 3, "out of memory"));
#endif

    int answered = 0;
    for (int kilobytes = 8000; kilobytes < 1000000 && answered < 3;
         kilobytes += kilobytes / 8)
    {
        const std::string cap = "ulimit -v " + std::to_string(kilobytes) + "; ";
        if (shell(cap + "dfvs --version").status != 0)
            continue;
        const outcome result
            = shell(cap + "dfvs g.gr --threads 2 --time-limit 0.2 >set");
        answered += result.status == 0 ? 1 : 0;
        BOOST_TEST((result.status == 0 ? set_is_valid()
                                       : exits(result, 3, "out of memory")),
            cap << result.err);
    }
    BOOST_TEST(answered == 3);
}
#endif

BOOST_AUTO_TEST_SUITE_END()
