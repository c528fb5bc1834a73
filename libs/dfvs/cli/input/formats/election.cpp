// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/election.hpp"

#include <utility>

namespace dfvs_cli
{
namespace
{

// Every two candidates have a margin, which takes 400 MB at this number.
constexpr std::size_t max_candidates = 10'000;

// Margins become weights, which are exact up to here.
constexpr std::uint64_t max_voters = std::uint64_t{1} << 53U;

std::size_t pair_number(std::size_t low, std::size_t high)
{
    return high * (high - 1) / 2 + low;
}

} // namespace

void election::add_ballot(std::size_t line, std::string_view voters)
{
    const auto count = whole_number(trimmed(voters));
    if (!count)
        m_file.fail(line, "expected a number of voters, not " + cited(voters));
    if (*count > max_voters - m_voters)
        m_file.fail(line, "there are more voters than the limit of 2^53");
    m_voters += *count;
    m_ballots.push_back({line, static_cast<std::int64_t>(*count)});
}

void election::rank(std::size_t line, vertex candidate, bool is_tied)
{
    m_last_ballot.resize(candidates.size());
    if (std::exchange(m_last_ballot[candidate], m_ballots.size())
        == m_ballots.size())
        m_file.fail(line,
            "the ballot ranks " + cited(candidates[candidate]) + " twice");
    auto& places = m_ballots.back().places;
    places.emplace_back(
        places.empty() ? 0 : places.back().first + (is_tied ? 0 : 1),
        candidate);
}

std::size_t election::first_doubtful_ballot() const
{
    std::vector<std::int64_t> listed(candidates.size());
    std::size_t line = 0;
    for (const ballot& b : m_ballots)
    {
        for (const auto& place : b.places)
            listed[place.second] += b.voters;
        if (line == 0 && b.places.size() < candidates.size())
            line = b.line;
    }
    const bool are_equal = all_of(
        listed, [&](std::int64_t count) { return count == listed[0]; });
    return are_equal || m_options.unranked != unranked_policy::unstated ? 0
                                                                        : line;
}

graph election::margins() const
{
    const vertex size = candidates.size();
    if (m_ballots.empty())
        m_file.fail(0, "there are no ballots");
    if (size > max_candidates)
        m_file.fail(0,
            "there are more candidates than the limit of "
                + std::to_string(max_candidates));
    // The lead of the lower number on the ballots that list both. On the
    // others, it is the difference of how often the two are listed.
    std::vector<std::int64_t> leads(pair_number(0, size)), listed(size);
    for (const ballot& b : m_ballots)
        for (auto above = b.places.begin(); above != b.places.end(); ++above)
        {
            if (m_options.unranked != unranked_policy::ignored)
                listed[above->second] += b.voters;
            for (auto below = above + 1; below != b.places.end(); ++below)
                if (const auto [low, high]
                    = std::minmax(above->second, below->second);
                    above->first < below->first)
                    leads[pair_number(low, high)]
                        += low == above->second ? b.voters : -b.voters;
        }
    graph g;
    g.names = candidates;
    g.declares_vertices = true;
    for (vertex high = 0; high < size; ++high)
        for (vertex low = 0; low < high; ++low)
            if (const std::int64_t margin
                = leads[pair_number(low, high)] + listed[low] - listed[high])
            {
                g.add_arc(margin > 0 ? low : high, margin > 0 ? high : low);
                if (m_options.removes_arcs)
                    g.weights.push_back(std::abs(margin));
            }
    return g;
}

} // namespace dfvs_cli
