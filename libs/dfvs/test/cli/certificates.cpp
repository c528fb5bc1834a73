// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --certificate, as the command offers it.

#include "sandbox.hpp"

#include <numeric>
#include <random>

using namespace dfvs_test;

namespace
{

const char* const towns = "from,to,weight\nYork,New York,0.1\nNew "
                          "York,Bath,0.2\nBath,York,0.3\nYork,Bath,0.25\n";

std::string tangle()
{
    std::mt19937 random(1);
    std::string arcs;
    for (int i = 0; i < 3000; ++i)
        for (char separator : {' ', '\n'})
            arcs += std::to_string(random() % 200) + separator;
    return arcs;
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(certificates, sandbox)

BOOST_AUTO_TEST_CASE(verify_accepts_what_is_written)
{
    save("g.csv", towns);
    save("keep", "York\n");
    for (const std::string flags : {"", "--arcs", "--arcs --weighted",
             "--keep keep", "--algorithm heuristic"})
    {
        BOOST_TEST(
            prints(shell("dfvs g.csv --certificate proof > set " + flags), ""));
        const outcome run = shell("dfvs verify g.csv set --certificate proof "
            + (contains(flags, "algorithm") ? "" : flags));
        BOOST_TEST(exits(run, 0, "proves that the set is optimal"));
    }
    BOOST_TEST(contains(load("proof"), "% 2 New York\n"));
    BOOST_TEST(contains(
        shell("dfvs g.csv --arcs --weighted --certificate proof && cat proof")
            .out,
        "RTP range 3/10 inf"));
}

BOOST_AUTO_TEST_CASE(verify_says_what_is_not_shown)
{
    save("g.csv", towns);
    save("large", "York\nBath\n");
    save("small", "New York\n");
    BOOST_TEST(shell("dfvs g.csv --certificate proof").status == 0);
    const std::string verify = "dfvs verify --certificate proof g.csv ";
    BOOST_TEST(exits(
        shell(verify + "large"), 0, "a lower bound of 1, which is 1 below"));
    BOOST_TEST(exits(shell(verify + "small"), 1, "leaves"));
    BOOST_TEST(exits(shell(verify + "/dev/null --arcs"), 1, "other kind"));
    BOOST_TEST(refuses(
        shell("dfvs verify --certificate absent g.csv large"), "cannot read"));
}

BOOST_AUTO_TEST_CASE(a_protected_cycle_is_certified)
{
    save("keep", "York\nBath\n");
    BOOST_TEST(
        run("g.csv", towns, "--keep keep --certificate proof").status == 1);
    BOOST_TEST(exits(
        shell("dfvs verify g.csv /dev/null --keep keep --certificate proof"), 1,
        "no set exists"));
    BOOST_TEST(exits(shell("dfvs verify g.csv /dev/null --certificate proof"),
        1, "does not follow from the graph"));
}

BOOST_AUTO_TEST_CASE(a_stopped_run_claims_only_what_it_shows)
{
    // Paley's tournament: dynamic programming solves it at once, and no tree
    // does.
    std::string arcs;
    for (int v = 0; v < 19; ++v)
        for (int root = 1; root < 10; ++root)
            arcs += std::to_string(v) + ' '
                + std::to_string((v + root * root) % 19) + '\n';
    const outcome stopped
        = run("g.txt", arcs, "--arcs --time-limit 1 --certificate proof > set");
    const outcome checked
        = shell("dfvs verify --arcs g.txt set --certificate proof");
    BOOST_TEST(exits(checked, 0, "the certificate proves"));
    BOOST_TEST((contains(stopped.err, "not proven")
        || contains(checked.err, "optimal")
            != contains(stopped.err, "proves a lower bound of only")));
}

BOOST_AUTO_TEST_CASE(every_fraction_is_in_lowest_terms)
{
    run("g.txt", tangle(), "--work-limit 1e7 --certificate proof");
    std::istringstream words(load("proof"));
    int fractions = 0;
    for (std::string word; words >> word;)
        if (const std::size_t slash = word.find('/');
            slash != word.npos && word.size() < 19)
        {
            ++fractions;
            BOOST_REQUIRE_EQUAL(
                std::gcd(std::stoll(word), std::stoll(word.substr(slash + 1))),
                1);
        }
    BOOST_TEST(fractions > 10);
}

BOOST_AUTO_TEST_CASE(the_set_and_the_proof_do_not_harm_one_another)
{
    save("g.txt", "a b\nb a\nb b\n");
    const outcome lost
        = shell("TMPDIR=none; export TMPDIR; dfvs g.txt --certificate proof");
    BOOST_TEST(verdict(
        lost.status == 2 && lost.out == "b\n" && contains(lost.err, "TMPDIR"),
        lost));
    BOOST_TEST(prints(shell("ls"), "g.txt\n"));
    BOOST_TEST(refuses(shell("dfvs g.txt --certificate proof >&-"),
        "cannot write the answer"));
    BOOST_TEST(exits(shell("echo b | dfvs verify g.txt - --certificate proof"),
        0, "optimal"));
#ifdef DFVS_HAS_ZLIB
    BOOST_TEST(exits(
        shell(
            "gzip proof; echo b | dfvs verify g.txt - --certificate proof.gz"),
        0, "optimal"));
#endif
}

BOOST_AUTO_TEST_CASE(a_failed_write_leaves_no_file)
{
    save("g.txt", tangle());
    const std::string certify = "dfvs g.txt --time-limit 0 --certificate ";
    BOOST_TEST(refuses(shell("ulimit -f 1; " + certify + "proof >/dev/null"),
        "cannot write the certificate"));
    BOOST_TEST(shell("ls").out == "g.txt\n");
    BOOST_TEST(
        refuses(shell(certify + "no/folder"), "cannot write the certificate"));
    BOOST_TEST(refuses(shell(certify + "g.txt"), "would overwrite"));
    BOOST_TEST(refuses(shell(certify + "proof --undirected"),
        "no certificate for an undirected graph"));
}

BOOST_AUTO_TEST_SUITE_END()
