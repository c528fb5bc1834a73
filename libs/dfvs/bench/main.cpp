// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The benchmark driver. libs/dfvs/doc/parameterized.md shows how it is used.

#include "comparison.hpp"
#include "leaf_counts.hpp"

#include <boost/program_options.hpp>

#include <filesystem>
#include <set>

namespace
{

namespace po = boost::program_options;

struct settings
{
    std::string mode;
    std::string folder;
    std::vector<std::string> families{"corridors", "pipeline"};
    std::vector<std::string> solvers{"parameterized", "auto"};
    std::vector<std::size_t> arcs{100000, 1000000};
    unsigned optimum = 5;
    unsigned largest_k = 9;
    unsigned seeds = 3;
    unsigned limit = 60;
    unsigned repeats = 1;
};

void compare_on_families(const settings& s, bench::comparison& table)
{
    for (const std::string& family : s.families)
        for (unsigned seed = 1; seed <= s.seeds; ++seed)
            for (std::size_t arcs : s.arcs)
            {
                const auto generate = [&] {
                    return bench::nearly_acyclic_graph(
                        family, s.optimum, arcs, seed);
                };
                const bench::csr_graph g = bench::to_csr(generate());
                table.run(family + '-' + std::to_string(seed), g, s.optimum,
                    [&] { bench::write_pace(std::cout, generate()); });
            }
}

void compare_on_files(const settings& s, bench::comparison& table)
{
    std::set<std::filesystem::path> paths;
    for (const auto& entry : std::filesystem::directory_iterator(s.folder))
        if (entry.is_regular_file())
            paths.insert(entry.path());

    for (const auto& path : paths)
    {
        const auto print
            = [&] { bench::become("exec gzip -dcf -- \"$0\"", path); };
        bench::csr_graph g;
        try
        {
            const bench::scratch_file text;
            if (bench::run_in_child(text, 0, print).outcome
                != bench::process_report::succeeded)
                throw std::runtime_error("cannot be read");
            g = bench::to_csr(bench::read_pace(text.contents()));
        }
        catch (const std::runtime_error& error)
        {
            std::cerr << "skipped " << path << ": " << error.what() << '\n';
            continue;
        }
        table.run(path.filename(), g, std::nullopt, print);
    }
}

int run(int argc, char** argv)
{
    settings s;
    po::options_description options(
        "dfvs_bench scaling        compare solvers on generated graphs\n"
        "dfvs_bench files FOLDER   on PACE files, plain or gzipped\n"
        "dfvs_bench leaves         count the leaves of the paper's "
        "search\n\nOptions");
    auto add = options.add_options();
    add("mode", po::value(&s.mode), "the first argument");
    add("folder", po::value(&s.folder), "the second argument");
    add("solver", po::value(&s.solvers),
        "auto, parameterized or NAME=COMMAND; may be repeated");
    add("family", po::value(&s.families)->multitoken(),
        "corridors, narrow or pipeline");
    add("arcs", po::value(&s.arcs)->multitoken(), "sizes of generated graphs");
    add("optimum", po::value(&s.optimum), "of generated graphs (5)");
    add("seeds", po::value(&s.seeds), "graphs of each kind (3)");
    add("limit", po::value(&s.limit), "seconds for each run (60)");
    add("repeats", po::value(&s.repeats), "report the fastest of so many runs");
    add("largest-k", po::value(&s.largest_k), "to count leaves for (9)");
    add("help", "show this text");
    po::positional_options_description positional;
    positional.add("mode", 1).add("folder", 1);
    po::variables_map given;
    po::store(po::command_line_parser(argc, argv)
                  .options(options)
                  .positional(positional)
                  .run(),
        given);
    po::notify(given);

    if (s.mode == "scaling" || (s.mode == "files" && !s.folder.empty()))
    {
        bench::comparison table(
            std::vector<bench::solver>(s.solvers.begin(), s.solvers.end()),
            s.limit, s.repeats);
        (s.mode == "scaling" ? compare_on_families : compare_on_files)(
            s, table);
        return table.saw_wrong_answer() ? 1 : 0;
    }
    if (s.mode == "leaves")
    {
        bench::leaf_counter().print_table(s.largest_k);
        return 0;
    }
    std::cout << options;
    return given.count("help") ? 0 : 2;
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        return run(argc, argv);
    }
    catch (const std::exception& error)
    {
        std::cerr << "dfvs_bench: " << error.what() << '\n';
        return 2;
    }
}
