// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/directions.hpp"

#include "input/table/rows.hpp"

namespace dfvs_cli
{
namespace
{

// Calls f(forwards, backwards) with the arcs between each two vertices that
// have any. Self-loops are left out.
template <class Function>
void for_each_pair(const graph& g, Function f)
{
    std::vector<std::pair<std::pair<vertex, vertex>, element>> arcs;
    for (element arc = 0; arc < g.heads.size(); ++arc)
        if (g.tails[arc] != g.heads[arc])
            arcs.emplace_back(std::minmax(g.tails[arc], g.heads[arc]), arc);
    std::sort(arcs.begin(), arcs.end());
    element_list forwards, backwards;
    for (std::size_t at = 0; at < arcs.size(); ++at)
    {
        const auto [ends, arc] = arcs[at];
        (g.tails[arc] == ends.first ? forwards : backwards).push_back(arc);
        if (at + 1 < arcs.size() && arcs[at + 1].first == ends)
            continue;
        f(forwards, backwards);
        forwards.clear();
        backwards.clear();
    }
}

// Orders arcs by all that the command has read of them besides their ends.
struct by_values
{
    bool operator()(element a, element b) const
    {
        if (weighted && g.weights[a] != g.weights[b])
            return g.weights[a] < g.weights[b];
        for (const arc_details::attribute& attribute : g.details.attributes)
            if (attribute.values[g.origins[a]]
                != attribute.values[g.origins[b]])
                return attribute.values[g.origins[a]]
                    < attribute.values[g.origins[b]];
        return false;
    }

    const graph& g;
    bool weighted;
};

template <class Values>
void erase_flagged(Values& values, const std::vector<bool>& flags)
{
    std::size_t kept = 0;
    for (std::size_t at = 0; at < values.size(); ++at)
        if (!flags[at])
            values[kept++] = values[at];
    values.resize(kept);
}

} // namespace

void join_opposite_arcs(const read_options& options, graph& g)
{
    const by_values before{g, options.weights == weights_of::arcs};
    std::vector<bool> joined(g.heads.size());
    for_each_pair(g,
        [&](element_list& more, element_list& fewer)
        {
            if (more.size() < fewer.size())
                more.swap(fewer);
            if (!fewer.empty() && more.size() > 1)
                for (element_list* arcs : {&more, &fewer})
                    std::stable_sort(arcs->begin(), arcs->end(), before);
            auto twin = more.begin();
            for (element arc : fewer)
            {
                twin = std::lower_bound(twin, more.end(), arc, before);
                if (twin == more.end() || before(arc, *twin))
                    throw failure("the edge " + cited(g.names[g.tails[arc]])
                        + " -- " + cited(g.names[g.heads[arc]])
                        + " has a different weight or value in each "
                          "direction");
                joined[arc] = true;
                if (!g.details.rows.empty())
                    g.details.twins[g.origins[*twin]] = g.origins[arc];
                ++twin;
            }
        });
    for (element_list* values : {&g.tails, &g.heads, &g.origins})
        erase_flagged(*values, joined);
    if (before.weighted)
        erase_flagged(g.weights, joined);
}

bool is_symmetric(const graph& g)
{
    // Most graphs are told apart by a sum, without the sorting.
    std::int64_t balance = 0;
    for (element arc = 0; arc < g.heads.size(); ++arc)
        balance += std::int64_t{g.tails[arc]} - g.heads[arc];
    std::size_t pairs = 0;
    bool is_even = balance == 0;
    if (is_even)
        for_each_pair(g,
            [&](const element_list& forwards, const element_list& backwards)
            {
                ++pairs;
                is_even = is_even && forwards.size() == backwards.size();
            });
    return is_even && pairs > 0;
}

std::string_view undirected_comment(const text_file& file)
{
    constexpr std::string_view labels
        = "graph network edge edges list edgelist simple unweighted weighted "
          "positive posweighted signed multisigned multiweighted "
          "multiposweighted dynamic";
    std::string_view rest = file.text;
    for (std::string_view line;
         has_comment_mark(line = take_content_line(rest, ""));)
    {
        // SNAP puts the name of the file after a colon.
        const std::string lower = lower_case(line.substr(1));
        const std::size_t colon = std::min(lower.find(':'), lower.size());
        const std::string_view value = trimmed(
            std::string_view(lower).substr(std::min(colon + 1, lower.size())));
        std::string_view words = std::string_view(lower).substr(
            0, std::min(colon, lower.find('(')));
        const std::string_view kind = take_word(words);
        if (!(value.empty() || is_one_of(value, "true yes 1")
                || (count_words(value) == 1 && has_any_of(value, "./")))
            || !all_of(list_items(words, " \t,"),
                [&](std::string_view word) { return is_one_of(word, labels); }))
            continue;
        if (kind == "bip" && line[0] == '%')
            file.fail(0,
                "the comment " + cited(line)
                    + " marks a bipartite graph, which is undirected and "
                      "numbers each side from 1");
        if (is_one_of(kind, "sym symmetric undirected"))
            return line;
    }
    return {};
}

} // namespace dfvs_cli
