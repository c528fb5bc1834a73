// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Compression: from a feedback vertex set to a smaller one, and from a minimum
// set of G - S to a minimum set of G.

#ifndef BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_COMPRESSION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_COMPRESSION_HPP

#include <boost/graph/dfvs/detail/parameterized/contraction.hpp>
#include <boost/graph/dfvs/detail/parameterized/dfas_v.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// A feedback set of at most k removable vertices, if there is one. The hint is
// any feedback vertex set, without repeats; it may hold protected vertices.
inline optional<vertex_list> search_with_hint(const unit_graph& g,
    const vertex_list& hint, std::size_t k, search_context& context)
{
    if (hint.size() > contraction::max_hint)
        return dfas_v(g, hint, context).run(k);

    k = (std::min)(k, std::size_t{g.size()});
    const contracted_graph small = contraction(g, hint, context).for_bound(k);
    vertex_list small_hint(hint.size());
    std::iota(small_hint.begin(), small_hint.end(), 0);
    const optional<vertex_list> found
        = dfas_v(small.graph, small_hint, context).run(k);
    if (!found)
        return none;
    return translate(*found, small.parent);
}

inline bool is_feedback_set(
    const unit_graph& g, const flag_list& set, search_context& spend)
{
    spend(2 * g.volume());
    return is_acyclic_without(g.arcs, set);
}

// Holds a minimum feedback set of G - S while the vertices of S, which are
// removable, come back one at a time. Each raises the optimum by one at most.
class iterated_compression
{
public:
    iterated_compression(const unit_graph& g, const vertex_list& absent,
        vertex_list minimum, search_context& context)
        : m_graph(g)
        , m_absent(flags_of(absent, g.size()))
        , m_minimum(std::move(minimum))
        , m_context(context)
    {
    }

    const vertex_list& minimum() const { return m_minimum; }

    void put_back(vertex_id v)
    {
        m_absent[v] = 0;
        flag_list removed = m_absent;
        for (vertex_id w : m_minimum)
            removed[w] = 1;
        if (is_feedback_set(m_graph, removed, m_context))
            return;

        // The set is still minimum outside the strong component of v.
        const vertex_list label
            = components_without(m_graph, m_absent, m_context).of;
        vertex_list members;
        for (vertex_id w = 0; w < m_graph.size(); ++w)
            if (label[w] == label[v])
                members.push_back(w);
        const vertex_list local = positions_in(members, m_graph.size());
        const unit_graph component = subgraph_on(
            m_graph, members, [&](vertex_id w) { return local[w]; }, m_context);

        vertex_list hint{local[v]}, outside;
        for (vertex_id w : m_minimum)
            if (local[w] == no_vertex)
                outside.push_back(w);
            else
                hint.push_back(local[w]);

        optional<vertex_list> smaller;
        if (count_short_cycles(component, hint, hint.size(), m_context)
            < hint.size())
            smaller
                = search_with_hint(component, hint, hint.size() - 1, m_context);
        m_minimum = std::move(outside);
        for (vertex_id w : smaller ? *smaller : hint)
            m_minimum.push_back(members[w]);
    }

private:
    const unit_graph& m_graph;
    flag_list m_absent;
    vertex_list m_minimum;
    search_context& m_context;
};

// A minimum set if that has fewer than `upper` vertices. `hint` is a feedback
// set of removable vertices, and `lower` is a lower bound; proved(bound) hears
// of better ones.
template <class Proved>
optional<vertex_list> minimum_below(const unit_graph& g,
    const vertex_list& hint, std::size_t lower, std::size_t upper,
    search_context& context, Proved proved)
{
    if (lower < upper)
        lower = (std::max)(lower, count_short_cycles(g, hint, upper, context));
    proved(lower);
    if (lower >= upper)
        return none;
    if (hint.size() <= lower + 1 && upper == lower + 1)
        return hint.size() == lower ? hint
                                    : search_with_hint(g, hint, lower, context);

    iterated_compression growing(g, hint, {}, context);
    for (vertex_id v : hint)
    {
        growing.put_back(v);
        proved(growing.minimum().size());
        if (growing.minimum().size() >= upper)
            return none;
    }
    return growing.minimum();
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_PARAMETERIZED_COMPRESSION_HPP
