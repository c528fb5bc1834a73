// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Boolean functions as reduced ordered decision diagrams (Bryant, 1986). Equal
// functions are one node, so no question about them depends on their spelling.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DECISION_DIAGRAM_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DECISION_DIAGRAM_HPP

#include "base/signs.hpp"

#include <array>
#include <cstdint>
#include <map>
#include <vector>

namespace dfvs_cli
{

class decision_diagram
{
public:
    using function = std::uint32_t;
    static constexpr function never = 0;
    static constexpr function always = 1;

    // Thrown where a diagram grows beyond what any published rule needs.
    struct too_large
    {
    };

    // The recursion is as deep as there are inputs.
    function input(std::uint32_t number) { return join(number, never, always); }
    function choice(function condition, function then, function otherwise);

    function negation(function f) { return choice(f, never, always); }
    function conjunction(function f, function g) { return choice(f, g, never); }
    function disjunction(function f, function g)
    {
        return choice(f, always, g);
    }
    function at_least(std::size_t count, const std::vector<function>& terms);

    // For each input that f depends on, the way in which f follows it.
    std::map<std::uint32_t, edge_sign> signs_of(function f);

private:
    // An input, and the function where it is false and where it is true.
    using node = std::array<std::uint32_t, 3>;
    static constexpr std::uint32_t no_input = ~std::uint32_t{0};

    function join(std::uint32_t input, function low, function high);

    std::vector<node> m_nodes{{no_input, 0, 0}, {no_input, 1, 1}};
    std::map<node, function> m_numbers;
    std::map<std::array<function, 3>, function> m_choices;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_FORMATS_DECISION_DIAGRAM_HPP
