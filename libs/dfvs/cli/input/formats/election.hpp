// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// From ballots to the graph of margins, whose minimum feedback arc set gives
// Kemeny's ranking.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ELECTION_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ELECTION_HPP

#include "input/formats/graph_builder.hpp"

namespace dfvs_cli
{

class election
{
public:
    election(const text_file& file, const read_options& options)
        : m_file(file)
        , m_options(options)
    {
    }

    // Starts a ballot that so many voters have cast.
    void add_ballot(std::size_t line, std::string_view voters);

    // Puts a candidate below the ballot's last one, or level with it.
    void rank(std::size_t line, vertex candidate, bool is_tied);

    std::uint64_t voters() const { return m_voters; }

    // The line of the first ballot that leaves out a candidate, if --unranked
    // is not given and its two values give different margins. Otherwise 0.
    std::size_t first_doubtful_ballot() const;

    // An arc from each candidate to each one that it beats, with the margin.
    graph margins() const;

    name_table candidates;

private:
    struct ballot
    {
        std::size_t line = 0;
        std::int64_t voters = 0;
        std::vector<std::pair<vertex, vertex>> places = {}; // and candidates
    };

    const text_file& m_file;
    const read_options& m_options;
    std::vector<ballot> m_ballots;
    std::vector<std::size_t> m_last_ballot; // of each candidate, from 1
    std::uint64_t m_voters = 0;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_ELECTION_HPP
