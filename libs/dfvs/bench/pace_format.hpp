// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// PACE 2022 graphs, read and written apart from the command, so that a fault in
// its reader cannot hide in a comparison.

#ifndef BOOST_GRAPH_DFVS_BENCH_PACE_FORMAT_HPP
#define BOOST_GRAPH_DFVS_BENCH_PACE_FORMAT_HPP

#include "families.hpp"

#include <sstream>

namespace bench
{

inline plain_graph read_pace(const std::string& text)
{
    std::istringstream in(text);
    std::string line;
    const auto next_line = [&]
    {
        while (std::getline(in, line))
            if (line.empty() || line[0] != '%')
                return true;
        return false;
    };

    plain_graph g;
    std::size_t arcs = 0;
    if (!next_line() || !(std::istringstream(line) >> g.size >> arcs))
        throw std::runtime_error("no PACE header");
    for (vertex_id tail = 0; next_line(); ++tail)
    {
        std::istringstream row(line);
        for (vertex_id head; row >> head;)
        {
            if (tail >= g.size || head < 1 || head > g.size)
                throw std::runtime_error("a vertex is out of range");
            g.arcs.emplace_back(tail, head - 1);
        }
        if (!row.eof())
            throw std::runtime_error("a vertex is not a number");
    }
    if (g.arcs.size() != arcs)
        throw std::runtime_error("the header has the wrong number of arcs");
    return g;
}

inline void write_pace(std::ostream& out, const plain_graph& g)
{
    const dfvs::adjacency rows(g.size, g.arcs);
    out << g.size << ' ' << g.arcs.size() << " 0\n";
    for (vertex_id v = 0; v < g.size; ++v)
    {
        const char* gap = "";
        for (vertex_id w : rows[v])
            out << std::exchange(gap, " ") << w + 1;
        out << '\n';
    }
}

} // namespace bench

#endif // BOOST_GRAPH_DFVS_BENCH_PACE_FORMAT_HPP
