// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The path from a public bounded search to the engine and back.

#ifndef BOOST_GRAPH_DFVS_DETAIL_FRONTEND_BOUNDED_CALLS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_FRONTEND_BOUNDED_CALLS_HPP

#include <boost/graph/dfvs/detail/frontend/call_support.hpp>
#include <boost/graph/dfvs/detail/frontend/library_link.hpp>
#include <boost/graph/dfvs/detail/nearly_acyclic/entry.hpp>

#include <boost/range/has_range_iterator.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// The vertex that the engine means by `id`. It may branch on the middle of an
// arc, for which the head stands.
inline vertex_id hint_vertex_of(
    const adjacency& g, graph_form form, vertex_id id)
{
    if (form.of_vertices)
        return id;
    return id < g.arc_count() ? g.head(id) : id - g.arc_count();
}

template <class Import>
bounded_search_events events_for(const Import&, default_bounded_search_visitor&)
{
    return linked_events<bounded_search_events>();
}

template <class Import, class Visitor>
bounded_search_events events_for(const Import& import, Visitor& visitor)
{
    const auto vertex = [&import](vertex_id id)
    {
        return import
            .numbering()[hint_vertex_of(import.arcs(), import.form(), id)];
    };
    auto events = linked_events<bounded_search_events>();
    events.branch_vertex = [vertex, &visitor](vertex_id id)
    { visitor.branch_vertex(vertex(id)); };
    events.take_cut = [&import, &visitor](const vertex_list& ids)
    {
        const auto cut = dfvs_detail::elements_of(import, ids);
        visitor.take_cut(cut);
    };
    events.drop_hint_vertex = [vertex, &visitor](vertex_id id)
    { visitor.drop_hint_vertex(vertex(id)); };
    events.leaf = [&visitor](bool acyclic) { visitor.leaf(acyclic); };
    events.should_stop
        = [&visitor] { return static_cast<bool>(visitor.should_stop()); };
    return events;
}

// The vertices in the argument that has `Role`.
template <class Role, class Import, class Call>
vertex_list vertices_in(const Import& import, const Call& call)
{
    return import.numbering().ids_of(dfvs_detail::argument<Role>(call), call.g);
}

template <class Call>
std::size_t limit_of(const Call& call)
{
    return static_cast<std::size_t>(dfvs_detail::argument<role::limit>(call));
}

// The three searches are told apart by their operands. A set is a hint.
using limit_only = mp11::mp_list<role::limit, role::output>;
using hint_and_limit = mp11::mp_list<role::set, role::limit, role::output>;
using hint_only = mp11::mp_list<role::set, role::output>;

template <class Import, class Call>
bounded_solution search_bounded(limit_only, const Import& import,
    const Call& call, const bounded_search_events& events)
{
    return solve_bounded(import.arcs(),
        import.form().of_vertices ? element_kind::vertex : element_kind::arc,
        dfvs_detail::limit_of(call), events);
}

template <class Import, class Call>
bounded_solution search_bounded(hint_and_limit, const Import& import,
    const Call& call, const bounded_search_events& events)
{
    return solve_arcs_with_hint(import.arcs(),
        dfvs_detail::vertices_in<role::set>(import, call),
        dfvs_detail::limit_of(call), events);
}

template <class Import, class Call>
bounded_solution search_bounded(hint_only, const Import& import,
    const Call& call, const bounded_search_events& events)
{
    return compress_hint(import.arcs(),
        dfvs_detail::vertices_in<role::set>(import, call), events);
}

// A range before k is a hint, but an array there is the index where a visitor
// follows and nothing comes before it.
template <class Given, class Before = typename Given::template from_end<3>>
using arc_search_operands
    = mp11::mp_if_c<has_range_const_iterator<Before>::value
            && !(std::is_array<Before>::value && Given::ends_with_visitor
                && Given::count == 3),
        hint_and_limit, limit_only>;

// Returns the status of use(import, events), or without a visitor, which alone
// can stop it, whether that is `found`.
template <class CheckOutput, class Call, class Use>
auto with_bounded_search(const Call& call, Use use)
{
    const auto status
        = dfvs_detail::with_import<bounded_search_status, CheckOutput>(call,
            [&](const auto& import)
            {
                auto visitor = dfvs_detail::argument<role::visitor,
                    default_bounded_search_visitor>(call);
                return use(import, dfvs_detail::events_for(import, visitor));
            });
    return std::get<Call::template has<role::visitor>::value>(
        std::make_pair(status == bounded_search_status::found, status));
}

template <class Elements, class Operands, class... Arguments>
auto find_bounded_set(Arguments&&... arguments)
{
    auto call = dfvs_detail::sort_arguments<Operands, role::visitor>(
        only_directed<Elements>(), std::forward<Arguments>(arguments)...);
    return dfvs_detail::with_bounded_search<writes_elements<decltype(call)>>(
        call,
        [&](const auto& import, const bounded_search_events& events)
        {
            const bounded_solution found
                = dfvs_detail::search_bounded(Operands(), import, call, events);
            dfvs_detail::write_out(
                import, found.set, dfvs_detail::argument<role::output>(call));
            return found.status;
        });
}

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_FRONTEND_BOUNDED_CALLS_HPP
