// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the command tells a person: the live line and the closing summary.

#ifndef BOOST_GRAPH_DFVS_CLI_SOLVE_REPORT_HPP
#define BOOST_GRAPH_DFVS_CLI_SOLVE_REPORT_HPP

#include "solve/solve.hpp"

namespace dfvs_cli
{

// Whole numbers in full, others to 15 significant digits.
std::string number_text(long double value);

// Rounded down, unless it meets the cost.
std::string bound_text(long double bound, long double cost);

// To the microsecond.
std::string seconds_text(double seconds);

// What is to be broken: "cycle" or "negative cycle".
std::string cycle_noun(const graph& g);

// "a -> b -> a", with all but the first `most` vertices left out. In a signed
// graph -| is negative, and -? stands for arcs of both signs.
std::string cycle_text(
    const graph& g, const std::vector<vertex>& cycle, std::size_t most = 50);

// For messages: 'a', or 'a' -> 'b'.
std::string element_text(const problem& p, const element_name& name);

// "1 arc" or "2 arcs".
std::string counted(std::size_t count, const char* one, const char* many);

// The first of the file's arcs from one group to another, and how many follow.
std::string crossing_text(const problem& p, vertex tail, vertex head);

// "3 arcs", and their cost if there are weights.
std::string set_text(const problem& p, const element_list& set);

// Such as "--keep or --keep-where".
std::string protecting_flags(const settings& s);

std::string summary(const problem& p, const settings& s, const answer& result);

// One line on a terminal, drawn over ten times a second and erased at the end.
class progress_line
{
public:
    explicit progress_line(bool shown)
        : m_shown(shown)
    {
    }
    progress_line(const progress_line&) = delete;
    progress_line& operator=(const progress_line&) = delete;
    ~progress_line() { end(); }

    void update(const answer& best)
    {
        if (m_shown)
            draw(best);
    }
    void end();

private:
    void draw(const answer& best);

    bool m_shown;
    bool m_drawn = false;
    double m_next_time = 0.1;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_SOLVE_REPORT_HPP
