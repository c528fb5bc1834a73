// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The optional dependencies to leave out of a first build, each with its
// reason. Cycles of the others may stay.

#include <boost/graph/explain_feedback_set.hpp>
#include <boost/graph/feedback_arc_set.hpp>
#include <boost/graph/successor_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <forward_list>
#include <iostream>

struct package;

struct dependency
{
    const package* on;
    bool is_optional;
};

struct package
{
    const char* name;
    std::forward_list<dependency> needs;
};

int main()
{
    package all[] = {{"compiler", {}}, {"libc", {}}, {"docs", {}}};
    package &compiler = all[0], &libc = all[1], &docs = all[2];
    compiler.needs = {{&libc, false}};
    libc.needs = {{&compiler, false}, {&docs, true}};
    docs.needs = {{&compiler, false}};

    const auto g = boost::graph::make_successor_graph(
        all, [](const package& p) -> auto& { return p.needs; },
        [](const dependency& d) { return d.on; });

    const auto optional = boost::make_function_property_map<const dependency*>(
        [](const dependency* d) { return d->is_optional; });
    boost::graph::feedback_set_options options;
    options.allow_protected_cycles = true;
    std::vector<const dependency*> cut;
    boost::graph::minimum_feedback_arc_set(g,
        boost::graph::only_removing(optional), std::back_inserter(cut),
        options);

    boost::graph::explain_feedback_arc_set(g, cut,
        [&](auto e, const auto& cycle)
        {
            std::cout << "build " << source(e, g)->name << " without "
                      << e->on->name << ", because of";
            for (auto step : cycle)
                std::cout << ' ' << source(step, g)->name;
            std::cout << '\n';
        });
}
