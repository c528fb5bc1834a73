// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What the two directed kinds share: a view of the problem as a vertex problem.

#ifndef BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_DIRECTED_PROBLEM_HPP
#define BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_DIRECTED_PROBLEM_HPP

#include <boost/graph/dfvs/detail/base/mixed_graph.hpp>
#include <boost/graph/dfvs/detail/driver/engine.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class directed_problem : public problem
{
public:
    const costed_graph& elements() const override = 0;
    const adjacency& successors() const { return elements().rows(); }

    // The vertex problem `g` as one of this kind. `parent` names its vertices.
    virtual subproblem from_vertex_form(digraph g) const = 0;

    // Element i is vertex i of this graph. Any further vertices are protected.
    virtual const digraph& vertex_view() const = 0;

    // The same, with its two-cycles set apart.
    const mixed_graph& mixed_view() const
    {
        if (!m_mixed)
            m_mixed = std::make_unique<mixed_graph>(vertex_view());
        return *m_mixed;
    }

private:
    mutable std::unique_ptr<mixed_graph> m_mixed;
};

inline const directed_problem& directed_part(const situation& now)
{
    return static_cast<const directed_problem&>(now.part);
}

inline const digraph& vertex_view(const situation& now)
{
    return directed_part(now).vertex_view();
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_NEARLY_ACYCLIC_DIRECTED_PROBLEM_HPP
