// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The result and the events of the bounded_* functions, of
// compress_feedback_vertex_set and of for_each_important_cut.

#ifndef BOOST_GRAPH_DFVS_BOUNDED_SEARCH_HPP
#define BOOST_GRAPH_DFVS_BOUNDED_SEARCH_HPP

#include <iosfwd>

namespace boost
{
namespace graph
{

enum class bounded_search_status
{
    found,
    none, // proven: there is nothing within the bound
    stopped // by the visitor, so there may or may not be
};

// Writes the enumerator's name.
template <class Char, class Traits>
std::basic_ostream<Char, Traits>& operator<<(
    std::basic_ostream<Char, Traits>& out, bounded_search_status status)
{
    const char* const names[] = {"found", "none", "stopped"};
    return out << names[static_cast<int>(status)];
}

// Derive from this and hide the members you need. The visitor is copied, as
// everywhere in Boost.Graph. A range holds the caller's descriptors and is
// valid during the call. One call may grow several search trees, or none.
struct default_bounded_search_visitor
{
    // The search guesses that v is the last hint vertex in topological order.
    template <class Vertex>
    void branch_vertex(const Vertex& /*v*/)
    {
    }

    // The search deletes an important cut and descends. The range holds
    // vertices if a vertex set is sought, and edges otherwise.
    template <class Range>
    void take_cut(const Range& /*cut*/)
    {
    }

    // v is on no cycle any more, and leaves the hint.
    template <class Vertex>
    void drop_hint_vertex(const Vertex& /*v*/)
    {
    }

    // A node without children; `acyclic` if the cuts above it are a solution.
    void leaf(bool /*acyclic*/) { }

    // Asked often. Return true to end the call with the status `stopped`.
    bool should_stop() { return false; }
};

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_BOUNDED_SEARCH_HPP
