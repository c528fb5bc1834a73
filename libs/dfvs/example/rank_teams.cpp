// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Ranks the teams of a made-up league so that the upsets, the matches that a
// lower team won against a higher one, were won by the fewest goals in all.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/feedback_set_order.hpp>

#include <iostream>
#include <vector>

enum team
{
    ants,
    bees,
    crows,
    deer,
    eels,
    team_count
};
const char* const names[] = {"Ants", "Bees", "Crows", "Deer", "Eels"};

struct match
{
    team winner;
    team loser;
    int margin;
};

using league = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS,
    boost::no_property, match>;

int main()
{
    const match results[] = {{ants, bees, 1}, {crows, ants, 3}, {ants, deer, 2},
        {ants, eels, 4}, {bees, crows, 2}, {bees, deer, 3}, {bees, eels, 1},
        {crows, deer, 2}, {eels, crows, 1}, {deer, eels, 2}, {bees, crows, 1},
        {deer, bees, 1}};
    league g(team_count);
    for (const match& m : results)
        add_edge(m.winner, m.loser, m, g);

    std::vector<league::edge_descriptor> upsets;
    boost::graph::minimum_feedback_arc_set(g,
        boost::graph::weighted_by(get(&match::margin, g)),
        std::back_inserter(upsets));
    std::vector<league::vertex_descriptor> ranking;
    boost::graph::feedback_arc_set_order(
        g, upsets, std::back_inserter(ranking));

    for (std::size_t i = 0; i < ranking.size(); ++i)
        std::cout << i + 1 << ". " << names[ranking[i]] << '\n';
    for (auto e : upsets)
        std::cout << "upset: " << names[g[e].winner] << " beat "
                  << names[g[e].loser] << " by " << g[e].margin << '\n';
}
