// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Numbers a caller's vertices 0, 1, 2, ... with or without an index map.

#ifndef BOOST_GRAPH_DFVS_DETAIL_IMPORT_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_DFVS_DETAIL_IMPORT_VERTEX_NUMBERING_HPP

#include <boost/graph/dfvs/detail/base/adjacency.hpp>
#include <boost/graph/dfvs/detail/import/requirements.hpp>

#include <boost/graph/properties.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>

#include <map>
#include <unordered_map>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A table from keys to vertex numbers, of the fastest kind that the key allows.
// add() returns false for a repeated key; find() returns no_vertex for an
// unknown one.
template <class Map>
class associative_table
{
public:
    bool add(const typename Map::key_type& key, vertex_id id)
    {
        return m_ids.emplace(key, id).second;
    }

    vertex_id find(const typename Map::key_type& key) const
    {
        const auto found = m_ids.find(key);
        return found == m_ids.end() ? no_vertex : found->second;
    }

private:
    Map m_ids;
};

// Keys 0, 1, 2, ... in order take no memory, other small keys an array slot,
// and only the rest are hashed.
template <class Key>
class integer_table
{
public:
    bool add(Key key, vertex_id id)
    {
        const auto slot = static_cast<std::uintmax_t>(key);
        if (slot == id && id == m_identity)
        {
            ++m_identity;
            return true;
        }
        if (find(key) != no_vertex)
            return false;
        if (slot > 4 * std::uintmax_t{id} + 1024)
            return m_sparse.add(key, id);
        if (slot >= m_dense.size())
            m_dense.resize(static_cast<std::size_t>(slot) + 1, no_vertex);
        m_dense[static_cast<std::size_t>(slot)] = id;
        return true;
    }

    vertex_id find(Key key) const
    {
        const auto slot = static_cast<std::uintmax_t>(key);
        if (slot < m_identity)
            return static_cast<vertex_id>(slot);
        if (slot < m_dense.size()
            && m_dense[static_cast<std::size_t>(slot)] != no_vertex)
            return m_dense[static_cast<std::size_t>(slot)];
        return m_sparse.find(key);
    }

private:
    vertex_id m_identity = 0;
    vertex_list m_dense;
    associative_table<std::unordered_map<Key, vertex_id>> m_sparse;
};

// For keys that offer nothing but ==.
template <class Key>
class linear_table
{
public:
    bool add(const Key& key, vertex_id)
    {
        const bool fresh = find(key) == no_vertex;
        m_keys.push_back(key);
        return fresh;
    }

    vertex_id find(const Key& key) const
    {
        const auto found = std::find(m_keys.begin(), m_keys.end(), key);
        return found == m_keys.end()
            ? no_vertex
            : static_cast<vertex_id>(found - m_keys.begin());
    }

private:
    std::vector<Key> m_keys;
};

struct adl_hash
{
    template <class Key>
    auto operator()(const Key& key) const -> decltype(hash_value(key))
    {
        return hash_value(key);
    }
};

template <class Key>
using std_hash_result = decltype(std::hash<Key>()(std::declval<const Key&>()));
template <class Key>
using adl_hash_result = decltype(adl_hash()(std::declval<const Key&>()));
template <class Key>
using less_result
    = decltype(std::declval<const Key&>() < std::declval<const Key&>());

template <class Key>
using table_for = mp11::mp_cond<std::is_integral<Key>, integer_table<Key>,
    mp11::mp_valid<std_hash_result, Key>,
    associative_table<std::unordered_map<Key, vertex_id>>,
    mp11::mp_valid<adl_hash_result, Key>,
    associative_table<std::unordered_map<Key, vertex_id, adl_hash>>,
    mp11::mp_valid<less_result, Key>,
    associative_table<std::map<Key, vertex_id>>, std::true_type,
    linear_table<Key>>;

inline vertex_id known(vertex_id id)
{
    refuse_if(id == no_vertex, "dfvs: a vertex or an edge is not in the graph");
    return id;
}

// Without an index map a descriptor is its own key.
template <class Vertex>
const Vertex& key_of(no_index_map, const Vertex& v)
{
    return v;
}

template <class IndexMap, class Vertex>
auto key_of(const IndexMap& index, const Vertex& v)
{
    return adl::read(index, v);
}

template <class Graph>
using has_index_property
    = mp11::mp_bool<std::is_pointer<vertex_of<Graph>>::value
        && lookup_one_property<typename Graph::vertex_property_type,
            vertex_index_t>::found>;

// The numbers follow the index map if there is one, and vertices(g) otherwise,
// so that they do not depend on addresses.
template <class Graph, class IndexMap>
class vertex_numbering
{
public:
    using vertex = vertex_of<Graph>;

    vertex_numbering(const Graph& g, IndexMap index)
        : m_index(index)
    {
        // num_vertices() is no guide: filtered_graph counts hidden ones too.
        for (auto range = vertices(g); range.first != range.second;
             ++range.first)
            m_vertices.push_back(*range.first);
        arrange(g, index);
        for (vertex_id id = 0; id < m_vertices.size(); ++id)
            refuse_if(
                !m_table.add(dfvs_detail::key_of(m_index, m_vertices[id]), id),
                "dfvs: the vertex index map is not one-to-one");
    }

    std::size_t size() const { return m_vertices.size(); }
    const vertex& operator[](vertex_id id) const
    {
        BOOST_ASSERT(id < size());
        return m_vertices[id];
    }

    vertex_id id_of(const vertex& v) const
    {
        return known(m_table.find(dfvs_detail::key_of(m_index, v)));
    }

    template <class Range>
    vertex_list ids_of(const Range& range, const Graph&) const
    {
        vertex_list ids;
        for (auto at = boost::begin(range); at != boost::end(range); ++at)
            ids.push_back(id_of(*at));
        return ids;
    }

private:
    template <class Map>
    void arrange(const Graph&, const Map& index)
    {
        const auto before = [&](const vertex& u, const vertex& v)
        { return adl::read(index, u) < adl::read(index, v); };
        if (!std::is_sorted(m_vertices.begin(), m_vertices.end(), before))
            std::stable_sort(m_vertices.begin(), m_vertices.end(), before);
    }

    void arrange(const Graph& g, no_index_map)
    {
        arrange_by_property(
            g, mp11::mp_eval_or<std::false_type, has_index_property, Graph>());
    }

    // A declared index may be stale or all zeros, so it is trusted with the
    // order only.
    void arrange_by_property(const Graph& g, std::true_type)
    {
        arrange(g, get(vertex_index, g));
    }
    void arrange_by_property(const Graph&, std::false_type) { }

    using key = std::decay_t<decltype(dfvs_detail::key_of(
        std::declval<const IndexMap&>(), std::declval<const vertex&>()))>;

    IndexMap m_index;
    std::vector<vertex> m_vertices;
    table_for<key> m_table;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_IMPORT_VERTEX_NUMBERING_HPP
