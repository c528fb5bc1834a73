// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// How soon the first set of a large graph comes, and how punctually a run ends.
// libs/dfvs/doc/benchmarks.md shows how it is used.

#include "comparison.hpp"
#include "cyclic_families.hpp"

#include <chrono>

namespace
{

using steady_clock = std::chrono::steady_clock;

double seconds_since(steady_clock::time_point start)
{
    return std::chrono::duration<double>(steady_clock::now() - start).count();
}

struct first_set_timer : boost::graph::default_feedback_set_visitor
{
    template <class Range>
    void better_set(const Range&, std::size_t)
    {
        if (*seconds < 0)
            *seconds = seconds_since(start);
    }

    steady_clock::time_point start;
    double* seconds;
};

double strong_components_seconds(const bench::csr_graph& g)
{
    bench::vertex_list component(num_vertices(g));
    const auto start = steady_clock::now();
    boost::strong_components(g,
        boost::make_iterator_property_map(
            component.begin(), get(boost::vertex_index, g)));
    return seconds_since(start);
}

void measure(const std::vector<std::string>& arguments)
{
    namespace bg = boost::graph;
    const bench::csr_graph g = bench::to_csr(
        bench::cyclic_graph(arguments[1], std::stoul(arguments[2]), 1));
    bg::feedback_set_options options;
    if (arguments.size() > 3)
        options.time_limit
            = std::chrono::duration<double>(std::stod(arguments[3]));

    bench::vertex_list set;
    double first = -1;
    const first_set_timer timer{{}, steady_clock::now(), &first};
    const auto result = arguments[0] == "minimum"
        ? bg::minimum_feedback_vertex_set(g, bg::no_index_map(),
            bg::unit_weight_map(), bg::all_removable_map(),
            std::back_inserter(set), options, timer)
        : bg::approximate_feedback_vertex_set(g, bg::no_index_map(),
            bg::unit_weight_map(), bg::all_removable_map(),
            std::back_inserter(set), options, timer);
    const double last = seconds_since(timer.start);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);

    std::cout << arguments[1] << ", " << num_edges(g)
              << " arcs: first set after " << first << " s ("
              << first / strong_components_seconds(g)
              << " passes), ended after " << last << " s with " << result.cost
              << " >= " << result.lower_bound << ", "
              << usage.ru_maxrss * 1024 / num_edges(g) << " bytes an arc\n";
}

} // namespace

int main(int argc, char** argv)
try
{
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() < 3 || arguments.size() > 4
        || (arguments[0] != "minimum" && arguments[0] != "approximate"))
        throw std::invalid_argument(
            "usage: dfvs_bench_anytime minimum|approximate FAMILY ARCS "
            "[SECONDS]\n"
            "families: uniform power-law geometric hub ring two-cycles");
    measure(arguments);
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 2;
}
