// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "solve/report.hpp"

#include "base/process.hpp"
#include "solve/analysis.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace dfvs_cli
{
namespace
{

std::string formatted(const char* format, long double value)
{
    std::array<char, 64> text = {};
    std::snprintf(text.data(), text.size(), format, value);
    return text.data();
}

const char* link_in(const graph& g, edge_sign sign)
{
    if (!g.is_signed || sign == edge_sign::positive)
        return g.is_undirected() ? " -- " : " -> ";
    return sign == edge_sign::negative ? " -| " : " -? ";
}

const char* link_between(const graph& g, vertex tail, vertex head)
{
    const auto [first, last] = g.is_signed ? arcs_between(g, tail, head)
                                           : std::pair<element, element>();
    // Parallel arcs are sorted by their signs.
    return link_in(g,
        first == last ? edge_sign::both
                      : either(g.signs[first], g.signs[last - 1]));
}

std::string gap_text(const answer& a)
{
    const long double gap
        = a.cost > 0 ? 100 * (a.cost - a.lower_bound) / a.cost : 0;
    return "gap " + formatted(gap < 1 ? "%.2Lg" : "%.1Lf", gap) + "%";
}

std::string finding(const problem& p, const settings& s, const answer& result)
{
    const bool weighted = !p.g.weights.empty();
    const std::string bound
        = "lower bound " + bound_text(result.lower_bound, result.cost);
    const std::string sought = !s.max_cost
        ? "set"
        : (weighted ? "set of cost at most " : "set of size at most ")
            + number_text(*s.max_cost);
    if (!result.kept_cycle.empty())
        return "no set exists: " + protecting_flags(s)
            + (p.old ? " protects every new arc of the cycle "
                     : " protects the whole " + cycle_noun(p.g) + " ")
            + cycle_text(p.g, result.kept_cycle);
    if (result.status == verdict::infeasible)
        return "no " + sought + " exists (" + bound + ")";
    if (result.status == verdict::unknown)
        return "stopped before a "
            + (s.all ? "minimum set was proven" : sought + " was found") + " ("
            + bound + ")";

    const std::string size = set_text(p, result.set)
        + (s.baseline_path && !result.set.empty() ? " beyond the baseline"
                                                  : "");
    if (s.all)
        return (result.order_count > 0
                       ? counted(result.order_count, "order", "orders")
                           + " from "
                       : "")
            + std::to_string(result.set_count)
            + (result.set_count == 1 ? " minimum set" : " minimum sets")
            + " of " + (weighted ? "cost " + number_text(result.cost) : size)
            + (result.complete ? "; there are no others"
                               : "; stopped early, so there may be more");
    if (result.status == verdict::feasible)
        return size + ", not proven minimum (" + bound + ", " + gap_text(result)
            + ")";
    if (!result.set.empty())
        return size + ", proven minimum";
    if (p.old)
        return size + ": no new " + (p.g.is_undirected() ? "edge" : "arc")
            + (p.members ? " between the groups" : "") + " is on a cycle";
    if (p.allows_kept_cycles)
        return size + ": any cycle that is left is protected";
    if (s.baseline_path)
        return size + ": the baseline leaves no " + cycle_noun(p.g);
    return size
        + (p.members ? ": there is no cycle between the "
                    + counted(p.g.names.size(), "group", "groups")
                     : ": the graph has no " + cycle_noun(p.g));
}

} // namespace

std::string number_text(long double value)
{
    return formatted(
        value < 1e18L && std::floor(value) == value ? "%.0Lf" : "%.15Lg",
        value);
}

std::string bound_text(long double bound, long double cost)
{
    // The library leaves a margin of a few bits, and the last digit is more.
    constexpr long double margin = 2e-15L, last_digit = 1e-14L;
    const std::string text = number_text(bound);
    return bound == cost
            || std::strtold(text.c_str(), nullptr) <= bound * (1 + margin)
        ? text
        : number_text(bound * (1 - last_digit));
}

std::string seconds_text(double seconds) { return formatted("%.6Lf", seconds); }

std::string cycle_noun(const graph& g)
{
    return g.is_signed ? "negative cycle" : "cycle";
}

std::string cycle_text(
    const graph& g, const std::vector<vertex>& cycle, std::size_t most)
{
    std::string text;
    for (std::size_t at = 0; at < cycle.size() && at < most; ++at)
        text.append(spelled(g.names[cycle[at]]))
            .append(link_between(g, cycle[at], cycle[(at + 1) % cycle.size()]));
    if (cycle.size() > most)
        text += "(" + std::to_string(cycle.size() - most) + " more)"
            + link_between(g, cycle.back(), cycle.front());
    return text + spelled(g.names[cycle.front()]);
}

std::string element_text(const problem& p, const element_name& name)
{
    return cited(name.tail)
        + (p.removes_arcs
                ? link_in(
                      p.g, sign_named(name.sign).value_or(edge_sign::positive))
                    + cited(name.head)
                : "");
}

std::string counted(std::size_t count, const char* one, const char* many)
{
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string crossing_text(const problem& p, vertex tail, vertex head)
{
    const auto [first, last] = arcs_between(p.g, tail, head);
    const graph& g = p.ungrouped();
    const element arc = p.ungrouped(first);
    return spelled(g.names[g.tails[arc]]) + " -> "
        + spelled(g.names[g.heads[arc]])
        + (last - first > 1
                ? " and " + std::to_string(last - first - 1) + " more"
                : "");
}

std::string set_text(const problem& p, const element_list& set)
{
    const std::string arcs = p.g.is_undirected()
        ? counted(set.size(), "edge", "edges")
        : counted(set.size(), "arc", "arcs");
    return (p.removes_arcs     ? arcs
                   : p.members ? counted(set.size(), "group", "groups")
                               : counted(set.size(), "vertex", "vertices"))
        + (p.g.weights.empty() ? ""
                               : " of cost " + number_text(cost_of(p, set)));
}

std::string protecting_flags(const settings& s)
{
    const auto keeps = [](const auto& rule) { return !rule.drops; };
    std::string flags = s.keep_path ? " or --keep" : "";
    if (std::any_of(s.rules.begin(), s.rules.end(), keeps))
        flags += " or --keep-where";
    if (std::any_of(s.patterns.begin(), s.patterns.end(), keeps))
        flags += " or --keep-matching";
    return flags.erase(0, flags.find('-'));
}

std::string summary(const problem& p, const settings& s, const answer& result)
{
    return std::string(result.out_of_memory ? "out of memory; " : "")
        + (p.g.is_undirected() ? "undirected graph: " : "")
        + finding(p, s, result)
        + (result.has_set() ? formatted(", in %.2Lf s", seconds_since_start())
                            : "");
}

void progress_line::draw(const answer& best)
{
    const double now = seconds_since_start();
    if (now < m_next_time)
        return;
    m_next_time = now + 0.1;
    m_drawn = true;
    write_message(formatted("\r%.1Lf s  best ", now)
        + (best.has_set() ? formatted("%.10Lg", best.cost) : "-")
        + formatted("  bound %.10Lg  ", best.lower_bound)
        + (best.has_set() ? gap_text(best) : "") + "\x1B[K");
}

void progress_line::end()
{
    if (m_drawn)
        write_message("\r\x1B[K");
    m_shown = m_drawn = false;
}

} // namespace dfvs_cli
