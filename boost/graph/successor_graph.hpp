// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A Boost.Graph view of a graph that is held in the caller's own containers.
//
//     const auto g = boost::graph::make_successor_graph(tasks,
//         [](const task& t) -> auto& { return t.needs; });
//
// It is a directed VertexListGraph and IncidenceGraph. Ranges need only be
// forward ranges. Nothing that an lvalue range holds is copied, and it must
// outlive the graph.

#ifndef BOOST_GRAPH_SUCCESSOR_GRAPH_HPP
#define BOOST_GRAPH_SUCCESSOR_GRAPH_HPP

#include <boost/core/addressof.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/mp11/function.hpp>
#include <boost/mp11/utility.hpp>
#include <boost/range/distance.hpp>

#include <functional>
#include <iterator>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{

namespace dfvs_detail
{

namespace adl
{
using std::begin;
using std::end;

template <class Range>
auto bounds_of(Range& range)
{
    return std::make_pair(begin(range), end(range));
}
} // namespace adl

template <class Range>
using iterator_of = decltype(adl::bounds_of(std::declval<Range&>()).first);
template <class Range>
using item_of = decltype(*std::declval<iterator_of<Range>&>());

template <class T>
using equality_result = decltype(std::declval<T&>() == std::declval<T&>());

// Makes the descriptor of an item.
template <class Descriptor>
struct describe
{
    Descriptor operator()(const Descriptor& item) const { return item; }
};

// The caller's functions may give the object or its address, constant or not.
template <class T>
struct describe<T*>
{
    T* operator()(const T* item) const { return const_cast<T*>(item); }

    template <class Object = T>
    T* operator()(const mp11::mp_identity_t<Object>& item) const
    {
        return (*this)(boost::addressof(item));
    }
};

// What stands for the items of a range: a copy if they can be copied and
// compared, and otherwise their address.
template <class Range, class Item = std::remove_reference_t<item_of<Range>>>
struct descriptors
{
    using value = std::remove_cv_t<Item>;
    using by_value = mp11::mp_and<std::is_copy_constructible<value>,
        mp11::mp_valid<equality_result, const value>>;
    using type = mp11::mp_if<by_value, value, Item*>;

    static_assert(
        by_value::value || std::is_lvalue_reference<item_of<Range>>::value,
        "dfvs: a vertex or an edge needs == or an address that lasts");

    static const value& item(const value& descriptor) { return descriptor; }
    static Item& item(Item* descriptor) { return *descriptor; }
};

// Turns each item of a range into a descriptor with `Describe`.
template <class Iterator, class Descriptor, class Describe>
class descriptor_iterator
    : public iterator_facade<
          descriptor_iterator<Iterator, Descriptor, Describe>, Descriptor,
          std::forward_iterator_tag, Descriptor>
{
public:
    descriptor_iterator() = default;
    descriptor_iterator(Iterator at, Describe describe)
        : m_at(at)
        , m_describe(describe)
    {
    }

    Descriptor dereference() const { return m_describe(*m_at); }
    bool equal(const descriptor_iterator& other) const
    {
        return !(m_at != other.m_at);
    }
    void increment() { ++m_at; }

private:
    Iterator m_at{};
    Describe m_describe{};
};

// Stands for the target function where the out-edges are their own targets.
struct own_target
{
    template <class Vertex>
    Vertex& operator()(Vertex& v) const
    {
        return v;
    }
};

} // namespace dfvs_detail

// An out-edge of the caller's in `second`, to which it converts, and its source
// in `first`.
template <class Vertex, class Edge>
struct successor_edge : std::pair<Vertex, Edge>
{
    using std::pair<Vertex, Edge>::pair;
    operator Edge() const { return this->second; }
    const Edge& operator->() const { return this->second; }
};

// `Vertices` is a reference, unless the graph owns that range.
template <class Vertices, class OutEdges, class Target>
class successor_graph
{
    using has_edges
        = mp11::mp_not<std::is_same<Target, dfvs_detail::own_target>>;
    using vertex_items = dfvs_detail::descriptors<const Vertices>;
    using vertex = typename vertex_items::type;
    using describe_vertex = dfvs_detail::describe<vertex>;
    using row = decltype(std::declval<const OutEdges&>()(
        vertex_items::item(std::declval<const vertex&>())));
    using edge_items
        = mp11::mp_if<has_edges, dfvs_detail::descriptors<row>, vertex_items>;
    using edge = mp11::mp_if<has_edges,
        successor_edge<vertex, typename edge_items::type>,
        std::pair<vertex, vertex>>;

    // A container, unlike a view, passes its constness on to its items.
    static_assert(std::is_same<dfvs_detail::item_of<row>,
                      dfvs_detail::item_of<const row>>::value
            || edge_items::by_value::value
            || std::is_pointer<std::decay_t<dfvs_detail::item_of<row>>>::value,
        "dfvs: the function returns a copy of a container whose items are "
        "known by their addresses; let it return a reference, with -> auto&");

    // Names and smart pointers can be hashed, and hold no edges.
    static_assert(edge_items::by_value::value
            || std::is_trivially_destructible<vertex>::value
            || std::is_default_constructible<std::hash<vertex>>::value,
        "dfvs: these vertices have == and so are copied, perhaps with edges "
        "that are known by their addresses; pass a range of pointers to them");

    // The iterators share it, since the caller's function may return a value,
    // or a reference into the vertex.
    struct held_row
    {
        held_row(const vertex& v, const OutEdges& out_edges)
            : source(v)
            , range(out_edges(vertex_items::item(source)))
        {
        }

        vertex source;
        row range;
    };

    struct describe_edge
    {
        template <class Item>
        edge operator()(Item&& item) const
        {
            return {held->source,
                dfvs_detail::describe<typename edge_items::type>()(item)};
        }

        std::shared_ptr<held_row> held;
    };

public:
    struct traversal_category : vertex_list_graph_tag, incidence_graph_tag
    {
    };
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using vertex_descriptor = vertex;
    using edge_descriptor = edge;
    using vertex_iterator = dfvs_detail::descriptor_iterator<
        dfvs_detail::iterator_of<const Vertices>, vertex, describe_vertex>;
    using out_edge_iterator
        = dfvs_detail::descriptor_iterator<dfvs_detail::iterator_of<row>, edge,
            describe_edge>;
    using vertices_size_type = std::size_t;
    using degree_size_type = std::size_t;

    successor_graph(Vertices&& vertices, OutEdges out_edges, Target target)
        : m_vertices(std::forward<Vertices>(vertices))
        , m_out_edges(std::move(out_edges))
        , m_target(std::move(target))
    {
    }

    static vertex null_vertex() { return (std::numeric_limits<vertex>::max)(); }

    friend std::pair<vertex_iterator, vertex_iterator> vertices(
        const successor_graph& g)
    {
        const auto range = dfvs_detail::adl::bounds_of(g.m_vertices);
        return {{range.first, {}}, {range.second, {}}};
    }

    friend std::pair<out_edge_iterator, out_edge_iterator> out_edges(
        const vertex& v, const successor_graph& g)
    {
        const auto held = std::make_shared<held_row>(v, g.m_out_edges);
        const auto range = dfvs_detail::adl::bounds_of(held->range);
        return {{range.first, {held}}, {range.second, {held}}};
    }

    friend vertex source(const edge& e, const successor_graph&)
    {
        return e.first;
    }

    friend vertex target(const edge& e, const successor_graph& g)
    {
        return describe_vertex()(g.m_target(edge_items::item(e.second)));
    }

    // These two count.
    friend std::size_t num_vertices(const successor_graph& g)
    {
        return static_cast<std::size_t>(boost::distance(vertices(g)));
    }
    friend std::size_t out_degree(const vertex& v, const successor_graph& g)
    {
        return static_cast<std::size_t>(boost::distance(out_edges(v, g)));
    }

private:
    Vertices m_vertices;
    OutEdges m_out_edges;
    Target m_target;
};

// successors(vertex) gives a range of vertices, and an edge is a std::pair of
// its ends. With a third argument, it gives a range of out-edges instead, and
// target(edge) the vertex to which one leads.
template <class Vertices, class Successors,
    class Target = dfvs_detail::own_target>
successor_graph<Vertices, Successors, Target> make_successor_graph(
    Vertices&& vertices, Successors successors, Target target = {})
{
    return {std::forward<Vertices>(vertices), std::move(successors),
        std::move(target)};
}

} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_SUCCESSOR_GRAPH_HPP
