// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "output/json_writer.hpp"

#include "input/text/json.hpp"
#include "output/statistics.hpp"
#include "solve/analysis.hpp"
#include "solve/report.hpp"
#include "steps/groups.hpp"

namespace dfvs_cli
{
namespace
{

const char* status_name(verdict status)
{
    switch (status)
    {
    case verdict::optimal:
        return "optimal";
    case verdict::feasible:
        return "feasible";
    case verdict::infeasible:
        return "infeasible";
    default:
        return "unknown";
    }
}

} // namespace

template <class Range, class Function>
void json_writer::write_array(const Range& items, bool spread, Function write)
{
    m_out << "[";
    const char* separator = spread ? "\n    " : "";
    for (const auto& item : items)
    {
        m_out << separator;
        separator = spread ? ",\n    " : ", ";
        write(item);
    }
    m_out << (spread && !items.empty() ? "\n  ]" : "]");
}

json_writer::json_writer(
    output& out, const problem& p, const settings& s, const baseline* known)
    : m_out(out)
    , m_problem(p)
    , m_settings(s)
{
    out << "{\n  \"version\": " << std::to_string(json_version);
    member("problem") << (p.removes_arcs ? "\"arcs\"" : "\"vertices\"");
    if (p.g.is_undirected())
        member("undirected") << "true";
    if (p.g.is_signed)
        member("signed") << "true";
    if (known != nullptr)
        write_baseline(*known);
    if (p.old)
        write_since();
    if (s.all)
        member("sets") << "[";
}

void json_writer::add_set(const element_list& set)
{
    m_out << m_set_separator;
    m_set_separator = ",\n    ";
    write_set(set);
}

void json_writer::finish(
    const answer& result, const cycle_list& cycles, const timings& seconds)
{
    if (m_settings.all)
    {
        m_out << "\n  ]";
        member("complete") << (result.complete
                    || result.status == verdict::infeasible
                ? "true"
                : "false");
    }
    member("status") << "\"" << status_name(result.status) << "\"";
    member("cost") << (result.has_set() ? number_text(result.cost) : "null");
    member("lower_bound") << (result.kept_cycle.empty()
            ? bound_text(result.lower_bound, result.cost)
            : "null");
    if (result.certified_bound)
        member("certified_bound")
            << bound_text(*result.certified_bound, result.cost);
    member("set");
    write_set(result.set);
    if (result.has_set() && m_problem.leaves_an_order())
    {
        member("order");
        write_names(remaining_order(m_problem, result.set));
    }
    if (!result.kept_cycle.empty())
    {
        member("kept_cycle");
        write_names(result.kept_cycle);
    }
    if (m_settings.explain)
    {
        member("cycles");
        write_array(
            cycles, true, [&](const auto& cycle) { write_names(cycle); });
    }
    if (result.has_set())
        write_components(result);
    if (m_problem.members)
        write_groups(result.set);
    if (m_settings.statistics)
    {
        member("statistics") << techniques_json(result.statistics);
        member("kernel") << kernel_json(result.statistics);
    }
    member("work") << std::to_string(result.work);
    member("timings") << "{\"read\": " << seconds_text(seconds.reading)
                      << ", \"solve\": " << seconds_text(seconds.solving)
                      << ", \"total\": " << seconds_text(seconds_since_start())
                      << "}\n}\n";
}

output& json_writer::member(const char* key)
{
    return m_out << ",\n  \"" << key << "\": ";
}

void json_writer::write_name(const element_name& name)
{
    if (m_problem.removes_arcs)
        m_out << "[" << json_string(name.tail) << ", " << json_string(name.head)
              << (name.sign.empty() ? "" : ", " + json_string(name.sign))
              << "]";
    else
        m_out << json_string(name.tail);
}

void json_writer::write_set(const element_list& set)
{
    write_array(
        set, false, [&](element e) { write_name(name_of(m_problem, e)); });
}

void json_writer::write_names(const std::vector<vertex>& vertices)
{
    write_array(vertices, false,
        [&](vertex v) { m_out << json_string(m_problem.g.names[v]); });
}

void json_writer::write_baseline(const baseline& known)
{
    const auto write = [&](const element_name& name) { write_name(name); };
    member("baseline") << "{\"holds\": "
                       << (known.new_cycle.empty() ? "true" : "false")
                       << ", \"new_cycle\": ";
    write_names(known.new_cycle);
    m_out << ", \"gone\": ";
    write_array(known.gone, false, write);
    m_out << ", \"unneeded\": ";
    write_array(known.unneeded, false, write);
    m_out << "}";
}

void json_writer::write_since()
{
    const element_list arcs = new_arcs_on_cycles(m_problem, {});
    member("since") << "{\"holds\": " << (arcs.empty() ? "true" : "false")
                    << ", \"new_cycle\": ";
    write_names(new_cycle(m_problem, {}));
    m_out << ", \"on_cycles\": ";
    write_set(arcs);
    m_out << "}";
}

void json_writer::write_components(const answer& result)
{
    member("components");
    write_array(cyclic_components(m_problem, result), true,
        [&](const cyclic_component& component)
        {
            m_out << "{\"size\": " << std::to_string(component.vertices.size())
                  << ", \"arcs\": " << std::to_string(component.arc_count)
                  << ", \"cost\": " << number_text(component.cost)
                  << ", \"lower_bound\": "
                  << bound_text(component.lower_bound, component.cost)
                  << ", \"vertices\": ";
            write_names(component.vertices);
            m_out << "}";
        });
}

void json_writer::write_groups(const element_list& set)
{
    const graph& g = m_problem.g;
    member("groups");
    vertex group = 0;
    write_array(members_by_group(m_problem), true,
        [&](const std::vector<vertex>& members)
        {
            m_out << "{\"name\": " << json_string(g.names[group++])
                  << ", \"members\": ";
            write_array(members, false,
                [&](vertex v)
                { m_out << json_string(m_problem.members->names[v]); });
            m_out << "}";
        });
    if (!m_problem.removes_arcs)
        return;
    std::vector<element_list> cuts;
    for (element arc : set)
    {
        if (cuts.empty() || !are_parallel(g, cuts.back()[0], arc))
            cuts.emplace_back();
        cuts.back().push_back(arc);
    }
    member("group_set");
    write_array(cuts, true,
        [&](const element_list& arcs)
        {
            m_out << "{\"tail\": " << json_string(g.names[g.tails[arcs[0]]])
                  << ", \"head\": " << json_string(g.names[g.heads[arcs[0]]])
                  << ", \"cost\": " << number_text(cost_of(m_problem, arcs))
                  << ", \"arcs\": ";
            write_set(arcs);
            m_out << "}";
        });
}

} // namespace dfvs_cli
