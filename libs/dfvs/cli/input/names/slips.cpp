// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/names/slips.hpp"

#include "input/formats/graph_builder.hpp"
#include "input/names/spellings.hpp"

#include <set>

namespace dfvs_cli
{
namespace
{

// What a slip could change in an answer.
struct cyclic_part
{
    cyclic_part(
        const read_options& options, const graph& g, const graph* before)
    {
        problem p;
        p.ignores_self_loops = options.ignores_self_loops;
        p.g.names = name_table(g.names.size());
        p.g.undirected = g.undirected;
        const auto ends_of = [&](vertex tail, vertex head)
        {
            return g.is_undirected() && head < tail ? std::pair(head, tail)
                                                    : std::pair(tail, head);
        };
        // An edge may be listed in each direction.
        std::set<std::pair<vertex, vertex>> edges;
        for (std::size_t arc = 0; arc < g.heads.size(); ++arc)
            if (!g.is_undirected()
                || edges.insert(ends_of(g.tails[arc], g.heads[arc])).second)
                p.g.add_arc(g.tails[arc], g.heads[arc]);
        arrange_arcs(p);
        std::vector<std::pair<vertex, vertex>> old;
        for (std::size_t arc = 0;
             before != nullptr && arc < before->heads.size(); ++arc)
            old.push_back(
                ends_of(g.names.find(before->names[before->tails[arc]]),
                    g.names.find(before->names[before->heads[arc]])));
        std::sort(old.begin(), old.end());

        const std::vector<bool> is_cyclic
            = arcs_in_cyclic_components(p.g, strong_component_numbers(p.g));
        has_vertex.resize(g.names.size());
        for (std::size_t arc = 0; arc < is_cyclic.size(); ++arc)
            if (is_cyclic[arc])
            {
                const auto ends = ends_of(p.g.tails[arc], p.g.heads[arc]);
                ++arcs[std::binary_search(old.begin(), old.end(), ends) ? 1
                                                                        : 0];
                has_vertex[ends.first] = has_vertex[ends.second] = true;
            }
    }

    std::array<std::size_t, 2> arcs = {}; // new ones and old ones
    std::vector<bool> has_vertex;
};

std::map<std::string, std::string> mended_further(
    std::map<std::string, std::string> mended, const respelling& changes)
{
    for (const auto& change : changes)
        mended.emplace(change.first, change.first);
    for (auto& [spelling, name] : mended)
        if (const auto found = changes.find(name);
            found != changes.end() && found->second.size() == 1)
            name = found->second[0];
    return mended;
}

class name_settler
{
public:
    name_settler(const text_file& file, const read_options& options, graph& g,
        graph* before)
        : m_file(file)
        , m_options(options)
        , m_graph(g)
        , m_before(before)
    {
        find_roles();
    }

    void run()
    {
        const bool is_declared = m_graph.declares_vertices;
        apply(joined(exact_form, exact_form));
        if (m_options.names == name_policy::exact
            || (is_declared && m_options.names != name_policy::tidy))
            return;
        if (const auto& table = m_graph.details.table;
            table && !table->header.empty())
            apply(placeholders(true));
        apply(column_of_lists());
        apply(whole_numbers());

        settle(placeholders(false), " may stand for no vertex",
            "leave out its arcs");
        settle(lists(), " may be a list of vertices", "split such cells");
        settle_spellings();
    }

    // Returns the names that were joined.
    respelling settle_spellings()
    {
        respelling changes = joined(loose_form, tidy_form);
        // In a gene network, letter case tells a gene from its protein. There
        // it is a slip only if it cuts a path in two.
        std::set<std::vector<std::string>> meant;
        for_each_name(
            [&](std::string_view name, unsigned char role)
            {
                if (const auto found = changes.find(name); m_options.signs
                    && m_options.names != name_policy::tidy && role == as_both
                    && found != changes.end())
                    meant.insert(found->second);
            });
        for (auto at = changes.begin(); at != changes.end();)
            at = meant.count(at->second) > 0 ? changes.erase(at)
                                             : std::next(at);
        settle(changes, "", "join such names");
        return m_options.names == name_policy::tidy ? changes : respelling();
    }

private:
    // Calls f(name, role) with those of each graph.
    template <class Function>
    void for_each_name(Function f) const
    {
        for (const auto& [g, roles] : m_roles)
            for (vertex v = 0; v < roles.size(); ++v)
                f(g->names.text_of(v), roles[v]);
    }

    void find_roles()
    {
        m_roles.clear();
        for (const graph* g : {&m_graph, m_before})
            if (g != nullptr && !g->names.is_numbered())
                m_roles.emplace_back(g, roles_in(*g));
    }

    bool has(std::string_view name) const
    {
        return m_graph.names.has(name)
            || (m_before != nullptr && m_before->names.has(name));
    }

    // Names of one form get the least of their spellings, whatever the order of
    // the rows.
    using form = std::string(std::string_view);
    respelling joined(form* form_of, form* spelling_of) const
    {
        name_table forms;
        std::vector<std::string_view> firsts;
        std::map<vertex, std::set<std::string_view>> others;
        for_each_name(
            [&](std::string_view name, unsigned char)
            {
                const std::string own = form_of(name);
                if (own == name)
                    return;
                const vertex at = forms.add(own);
                firsts.resize(forms.size(), name);
                if (firsts[at] != name)
                    others[at].insert({firsts[at], name});
                if (has(own))
                    others[at].insert(name);
            });
        respelling changes;
        for (const auto& [at, names] : others)
        {
            std::vector<std::string> all(names.begin(), names.end());
            if (has(forms.text_of(at)))
                all.push_back(forms[at]);
            std::string least = spelling_of(all[0]);
            for (const std::string& name : all)
                least = std::min(least, spelling_of(name));
            for (const std::string& name : all)
                changes[name] = {least};
        }
        return changes;
    }

    respelling whole_numbers() const
    {
        bool are_whole = true;
        for_each_name([&](std::string_view name, unsigned char)
            { are_whole = are_whole && whole_form(name); });
        const auto digits_of = [](std::string_view name)
        { return whole_form(name).value_or(""); };
        respelling changes;
        if (are_whole && !joined(digits_of, digits_of).empty())
            for_each_name([&](std::string_view name, unsigned char)
                { changes[std::string(name)] = {digits_of(name)}; });
        return changes;
    }

    // Those at both ends of arcs, or the NULL at one end that marks a root.
    respelling placeholders(bool of_roots) const
    {
        respelling changes;
        for_each_name(
            [&](std::string_view name, unsigned char role)
            {
                if (of_roots ? is_null(name) && role != as_both && role != 0
                             : is_placeholder(name)
                            && (role == as_both || m_graph.is_undirected()))
                    changes[std::string(name)];
            });
        return changes;
    }

    static std::vector<std::string> items_of(
        std::string_view name, const char* separators = ",;|\n")
    {
        const auto items = list_items(
            is_bracketed(name) ? name.substr(1, name.size() - 2) : name,
            separators);
        return {items.begin(), items.end()};
    }

    // Every head is in brackets and no tail, as pandas and psql print lists.
    respelling column_of_lists() const
    {
        bool holds = true;
        respelling changes;
        for_each_name(
            [&](std::string_view name, unsigned char role)
            {
                holds = holds && is_bracketed(name) == (role == as_head);
                if (holds && role == as_head)
                    changes[std::string(name)] = items_of(name);
            });
        return holds ? changes : respelling();
    }

    // The heads that list a vertex. "Paris, Texas" is no list, so with commas
    // one of them must list nothing else, unless the heading promises lists.
    respelling lists() const
    {
        const auto& table = m_graph.details.table;
        const bool is_promised = table && is_list_heading(table->headings.head);
        bool is_evident = is_promised || m_options.names == name_policy::tidy;
        respelling changes;
        const auto is_vertex
            = [&](const std::string& item) { return has(item); };
        for_each_name(
            [&](std::string_view name, unsigned char role)
            {
                if (role != as_head
                    || !has_any_of(name, is_promised ? ",;|\n[{ " : ",;|\n[{"))
                    return;
                std::vector<std::string> items = items_of(name);
                if (items.size() == 1 && is_promised)
                    if (auto words = items_of(name, " ");
                        all_of(words, is_vertex))
                        items = std::move(words);
                if (!any_of(items, is_vertex)
                    || (items.size() == 1 && !is_bracketed(name)))
                    return;
                is_evident = is_evident || all_of(items, is_vertex)
                    || is_bracketed(name) || !contains(name, ",");
                changes[std::string(name)] = items;
            });
        // A name that the other graph has as a tail is no list.
        for_each_name(
            [&](std::string_view name, unsigned char role)
            {
                if (role != as_head && !changes.empty())
                    changes.erase(std::string(name));
            });
        return is_evident ? changes : respelling();
    }

    graph respelled(const graph& g, const respelling& changes) const
    {
        return dfvs_cli::respelled(m_file, g, changes,
            g.weights.empty()            ? weights_of::nothing
                : m_options.removes_arcs ? weights_of::arcs
                                         : weights_of::vertices);
    }

    void apply(const respelling& changes)
    {
        if (changes.empty())
            return;
        for (graph* g : {&m_graph, m_before})
            if (g != nullptr)
            {
                graph result = respelled(*g, changes);
                result.details = std::move(g->details);
                result.mended = mended_further(std::move(g->mended), changes);
                *g = std::move(result);
            }
        find_roles();
    }

    // Slips that are harmless alone may hide a cycle together, so each kind is
    // tried on top of those before it.
    void settle(const respelling& changes, const std::string& finding,
        const char* remedy)
    {
        if (m_options.names == name_policy::tidy || changes.empty())
            return apply(changes);
        const auto trial = [&](const graph& g) {
            return dfvs_cli::respelled(m_file, g, changes, weights_of::nothing);
        };
        const graph& g = m_tidied ? *m_tidied : m_graph;
        const cyclic_part was(m_options, g, m_before);
        graph tidied = trial(g);
        const graph before = m_before != nullptr ? trial(*m_before) : graph();
        const cyclic_part is(
            m_options, tidied, m_before != nullptr ? &before : nullptr);
        if (is.arcs == was.arcs)
        {
            m_tidied = std::move(tidied);
            return;
        }

        const auto is_on_cycle = [&](const std::string& name) {
            return tidied.names.has(name)
                && is.has_vertex[tidied.names.find(name)];
        };
        auto slip = std::find_if(changes.begin(), changes.end(),
            [&](const auto& change)
            { return any_of(change.second, is_on_cycle); });
        slip = slip == changes.end() ? changes.begin() : slip;
        const auto twin = std::find_if(std::next(slip), changes.end(),
            [&](const auto& change) { return change.second == slip->second; });
        const bool is_pair = finding.empty() && twin != changes.end();
        m_file.ask(std::max(m_file.line_of(slip->first),
                       is_pair ? m_file.line_of(twin->first) : 0),
            cited(slip->first)
                + (is_pair ? " and " + cited(twin->first) + " may be one vertex"
                            + (contains(slip->first + twin->first, "@")
                                    ? " in two versions"
                                    : "")
                           : finding)
                + ", and a cycle depends on it; pass --names tidy to " + remedy
                + ", or --names exact to take every name as written");
    }

    const text_file& m_file;
    const read_options& m_options;
    graph& m_graph;
    graph* m_before;
    std::vector<std::pair<const graph*, std::vector<unsigned char>>> m_roles;
    std::optional<graph> m_tidied;
};

} // namespace

void settle_names(
    const text_file& file, const read_options& options, graph& g, graph* before)
{
    name_settler(file, options, g, before).run();
}

respelling slips_to_join(
    const text_file& file, const read_options& options, graph g, graph before)
{
    return options.names == name_policy::exact
        ? respelling()
        : name_settler(file, options, g, &before).settle_spellings();
}

} // namespace dfvs_cli
