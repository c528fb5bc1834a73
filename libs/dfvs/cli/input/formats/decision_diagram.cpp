// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/decision_diagram.hpp"

#include <algorithm>

namespace dfvs_cli
{

decision_diagram::function decision_diagram::join(
    std::uint32_t input, function low, function high)
{
    if (low == high)
        return low;
    const auto [found, is_new] = m_numbers.try_emplace(
        {input, low, high}, static_cast<function>(m_nodes.size()));
    if (is_new)
        m_nodes.push_back(found->first);
    return found->second;
}

decision_diagram::function decision_diagram::choice(
    function condition, function then, function otherwise)
{
    // About two seconds, and 200 MB.
    constexpr std::size_t most_steps = 2'000'000;
    if (condition == never || condition == always || then == otherwise)
        return condition == never ? otherwise : then;
    if (then == always && otherwise == never)
        return condition;
    if (const auto known = m_choices.find({condition, then, otherwise});
        known != m_choices.end())
        return known->second;
    if (m_choices.size() > most_steps)
        throw too_large();

    const std::uint32_t first = std::min(
        {m_nodes[condition][0], m_nodes[then][0], m_nodes[otherwise][0]});
    const auto branch = [&](std::size_t side)
    {
        const auto part = [&](function f)
        { return m_nodes[f][0] == first ? m_nodes[f][side] : f; };
        return choice(part(condition), part(then), part(otherwise));
    };
    const function low = branch(1);
    const function result = join(first, low, branch(2));
    return m_choices[{condition, then, otherwise}] = result;
}

decision_diagram::function decision_diagram::at_least(
    std::size_t count, const std::vector<function>& terms)
{
    // Entry i says that at least i of the terms so far hold.
    std::vector<function> reached(std::min(count, terms.size() + 1) + 1, never);
    reached[0] = always;
    for (auto term = terms.rbegin(); term != terms.rend(); ++term)
        for (std::size_t at = reached.size() - 1; at > 0; --at)
            reached[at] = choice(*term, reached[at - 1], reached[at]);
    return reached.back();
}

// A function rises with an input exactly if it does at each node of that input.
std::map<std::uint32_t, edge_sign> decision_diagram::signs_of(function f)
{
    std::map<std::uint32_t, edge_sign> signs;
    std::vector<bool> is_reached(std::max(f, always) + 1);
    is_reached[f] = true;
    // A node's children have lower numbers.
    for (; f > always; --f)
    {
        if (!is_reached[f])
            continue;
        const auto [input, low, high] = m_nodes[f];
        is_reached[low] = is_reached[high] = true;
        const edge_sign sign = choice(low, high, always) == always
            ? edge_sign::positive
            : choice(high, low, always) == always ? edge_sign::negative
                                                  : edge_sign::both;
        edge_sign& known = signs.try_emplace(input, sign).first->second;
        known = either(known, sign);
    }
    return signs;
}

} // namespace dfvs_cli
