// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A graph that exists only as a rule, in a namespace of its own, with no index
// and nothing but what VertexListGraph and IncidenceGraph ask for.

#ifndef BOOST_GRAPH_DFVS_TEST_SUPPORT_USER_GRAPH_HPP
#define BOOST_GRAPH_DFVS_TEST_SUPPORT_USER_GRAPH_HPP

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

#include <utility>

namespace clockwork
{

// Each hour leads to the next and to its triple.
struct dial
{
    int hours;
};

// Neither ordered nor hashable.
struct hour
{
    int value = -1;

    bool operator==(hour other) const { return value == other.value; }
    bool operator!=(hour other) const { return value != other.value; }
};

struct step
{
    hour from;
    int kind = 0;

    bool operator==(step other) const
    {
        return from == other.from && kind == other.kind;
    }
    bool operator!=(step other) const { return !(*this == other); }
};

struct to_hour
{
    hour operator()(int value) const { return {value}; }
};

struct to_step
{
    hour from;
    step operator()(int kind) const { return {from, kind}; }
};

using hour_iterator
    = boost::transform_iterator<to_hour, boost::counting_iterator<int>>;
using step_iterator
    = boost::transform_iterator<to_step, boost::counting_iterator<int>>;

inline std::pair<hour_iterator, hour_iterator> vertices(const dial& g)
{
    return {{0, to_hour()}, {g.hours, to_hour()}};
}
inline std::pair<step_iterator, step_iterator> out_edges(hour v, const dial&)
{
    return {{0, to_step{v}}, {2, to_step{v}}};
}
inline int num_vertices(const dial& g) { return g.hours; }
inline int out_degree(hour, const dial&) { return 2; }
inline hour source(step e, const dial&) { return e.from; }
inline hour target(step e, const dial& g)
{
    return {(e.kind == 0 ? e.from.value + 1 : 3 * e.from.value) % g.hours};
}

} // namespace clockwork

namespace boost
{

template <>
struct graph_traits<clockwork::dial>
{
    struct traversal_category : vertex_list_graph_tag, incidence_graph_tag
    {
    };

    using vertex_descriptor = clockwork::hour;
    using edge_descriptor = clockwork::step;
    using vertex_iterator = clockwork::hour_iterator;
    using out_edge_iterator = clockwork::step_iterator;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using vertices_size_type = int;
    using degree_size_type = int;
};

} // namespace boost

#endif // BOOST_GRAPH_DFVS_TEST_SUPPORT_USER_GRAPH_HPP
