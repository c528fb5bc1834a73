// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/scores.hpp"

#include "input/table/rows.hpp"
#include "input/text/numbers.hpp"

#include <array>
#include <cmath>

namespace dfvs_cli
{
namespace
{

using score_texts = std::array<std::string_view, 2>;

// Of a match that has not been played.
bool is_no_score(std::string_view text)
{
    return is_null(text) || is_one_of(lower_case(text), "na n/a #n/a")
        || is_punctuation(text) || text == "–";
}

// "2-1", "2–1" or "2:1".
score_texts halves_of(std::string_view result)
{
    for (std::string_view mark : {":", "–", "-"})
        if (const std::size_t at = result.find(mark, 1); at != result.npos)
            return {trimmed(result.substr(0, at)),
                trimmed(result.substr(at + mark.size()))};
    return {result, ""};
}

// Without the error of binary fractions, by which 10.3 - 10.1 is not 0.2.
double margin_between(double a, double b)
{
    const double scale = std::pow(10.0,
        14
            - std::floor(
                std::log10(std::max({std::abs(a), std::abs(b), 1e-200}))));
    return scale <= 1 ? a - b : std::round((a - b) * scale) / scale;
}

} // namespace

void apply_scores(problem& p, const settings& s, const text_file& file)
{
    graph& g = p.g;
    arc_details& details = g.details;
    if (g.is_undirected())
        file.fail(0,
            "--scores gives directions, and the graph is undirected: "
                + g.undirected);
    if (details.table)
        details.table->is_turned = true;
    const bool in_one_column = s.reading.scores.size() == 1;
    const bool has_semicolons
        = details.table && details.table->separator == ';';

    // One score can show whether the mark in another is a decimal mark.
    weight_column sizes(file, s.reading.decimal_mark, has_semicolons);
    std::vector<double> signs;
    std::size_t unplayed = 0;
    for (element arc = 0; arc < g.heads.size(); ++arc)
    {
        const std::string home = g.names[g.tails[arc]],
                          away = g.names[g.heads[arc]];
        const std::string& first
            = details.attributes[s.rules.size()].values[g.origins[arc]];
        score_texts texts = in_one_column
            ? halves_of(first)
            : score_texts{
                first, details.attributes.back().values[g.origins[arc]]};
        if (all_of(texts, is_no_score))
        {
            ++unplayed;
            texts = {"0", "0"};
        }
        for (std::string_view text : texts)
        {
            if (!is_number(text))
                file.fail(0,
                    "the match of " + cited(home) + " and " + cited(away)
                        + (in_one_column
                                ? " has " + cited(first)
                                    + " for a result such as 2-1"
                                : " has " + cited(text) + " for a score"));
            signs.push_back(text[0] == '-' ? -1 : 1);
            sizes.add(text.substr(text[0] == '-' ? 1 : 0), 0, home, away);
        }
    }
    if (unplayed > 0)
        file.warn(0,
            "matches without scores are left out: " + std::to_string(unplayed));

    const std::vector<long double> read = sizes.release();
    const std::vector<double> scores(read.begin(), read.end());
    std::vector<bool> undecided(g.heads.size());
    for (std::size_t arc = 0; arc < g.heads.size(); ++arc)
    {
        const double margin = margin_between(signs[2 * arc] * scores[2 * arc],
            signs[2 * arc + 1] * scores[2 * arc + 1]);
        if (std::isinf(margin))
            file.fail(0, "a margin is too large");
        if (margin < 0)
            std::swap(g.tails[arc], g.heads[arc]);
        if (s.weighs_margins)
            g.weights.push_back(std::abs(margin));
        undecided[arc] = margin == 0;
    }
    drop_arcs(p, undecided);
}

} // namespace dfvs_cli
