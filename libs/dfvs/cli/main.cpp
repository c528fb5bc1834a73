// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The dfvs command: read, solve or verify, write.

#include "command_line.hpp"
#include "input/text/json.hpp"
#include "output/excerpt.hpp"
#include "output/json_writer.hpp"
#include "output/listing.hpp"
#include "output/statistics.hpp"
#include "solve/analysis.hpp"
#include "solve/certificate.hpp"
#include "solve/report.hpp"

namespace dfvs_cli
{
namespace
{

// Says what is wrong, if it is not.
bool is_feedback_set(
    const problem& p, const settings& s, const element_list& set)
{
    for (element e : set)
        if (p.is_kept(e))
        {
            tell("the set removes " + element_text(p, name_of(p, e))
                + ", which " + protecting_flags(s) + " protects");
            return false;
        }
    const std::vector<vertex> cycle = surviving_cycle(p, set);
    if (!cycle.empty())
        tell("the set leaves the " + cycle_noun(p.g) + " "
            + cycle_text(p.g, cycle));
    return cycle.empty();
}

exit_code verify(
    const problem& p, const settings& s, const std::string& set_path)
{
    const element_list set
        = read_set(set_path, p, s, unknown_names::refused).elements;
    const bool holds = is_feedback_set(p, s, set);
    const std::string certified = s.certificate_path
        ? "; " + verify_certificate(p, *s.certificate_path, set)
        : "";
    if (holds && !s.quiet)
        tell("removing " + set_text(p, set) + " leaves no "
            + (p.old ? "new cycle" : cycle_noun(p.g))
            + (p.allows_kept_cycles ? " that is not protected" : "")
            + (p.g.is_undirected() ? " in the undirected graph" : "")
            + certified);
    return holds ? exit_answered : exit_none_exists;
}

cycle_list explain(const problem& p, const settings& s, const element_list& set)
{
    // Enough for a small set, even under a limit of 0.
    constexpr double least_seconds = 0.1;
    const double deadline = std::max(
        s.time_limit.value_or(std::numeric_limits<double>::infinity()),
        seconds_since_start() + least_seconds);
    cycle_list cycles;
    try
    {
        for_each_private_cycle(p, set, set,
            [&](const std::vector<vertex>& cycle)
            {
                cycles.push_back(cycle);
                return seconds_since_start() < deadline;
            });
    }
    catch (const std::bad_alloc&)
    {
        tell("warning: out of memory for --explain");
    }
    if (cycles.size() < set.size())
        tell("warning: --explain was stopped, so only the first "
            + std::to_string(cycles.size()) + " of the "
            + std::to_string(set.size()) + " elements have their cycle");
    return cycles;
}

void write_answer(output& out, const problem& p, const settings& s,
    const answer& result, const cycle_list& cycles)
{
    if (s.format == output_format::dot)
        write_dot(out, p, s, result);
    else if (s.format == output_format::order)
        write_order(out, p, result.set);
    else if (s.format == output_format::levels)
        write_levels(out, p, result.set);
    else if (s.format == output_format::rows)
        write_rows(out, p, result.set);
    else
        write_list(out, p, result.set, cycles);
}

exit_code show_blocks(const problem& p, const settings& s, output& out)
{
    const std::string finding = write_blocks(out, p);
    out.close();
    if (!s.quiet)
        tell(finding);
    return exit_answered;
}

// An order may go against an arc that costs nothing, and be as good.
void drop_free_arcs(problem& p)
{
    std::vector<bool> is_free(p.g.heads.size());
    for (element arc = 0; arc < is_free.size(); ++arc)
        is_free[arc] = p.weight(arc) == 0 && !p.is_kept(arc);
    drop_arcs(p, is_free);
}

// The search leaves time to write its answer. That takes a few passes over the
// graph, so one is timed.
void reserve_time_to_write(const problem& p, settings& s)
{
    const double passes
        = 1 + (p.leaves_an_order() ? 2 : 0) + (p.removes_arcs ? 2 : 0);
    if (!s.time_limit || s.format == output_format::list
        || *s.time_limit < seconds_since_start())
        return;
    const double start = seconds_since_start();
    strong_component_numbers(p.g);
    *s.time_limit -= passes * (seconds_since_start() - start);
}

exit_code find_set(problem& p, settings s, const baseline* known, output& out)
{
    if (s.format == output_format::blocks)
        return show_blocks(p, s, out);
    if (s.arcs && s.all && s.format == output_format::order)
        drop_free_arcs(p);
    if (s.start_path)
        p.start
            = read_set(*s.start_path, p, s, unknown_names::allowed).elements;
    timings seconds;
    seconds.reading = seconds_since_start();
    reserve_time_to_write(p, s);
    std::optional<certificate_file> certificate;
    if (s.certificate_path)
        certificate.emplace(p, s);
    std::optional<json_writer> json;
    if (s.format == output_format::json)
        json.emplace(out, p, s, known);

    listing all(out, p, s);
    answer result = solve(p, s,
        [&](const element_list& set)
        {
            try
            {
                if (json)
                    json->add_set(set);
                else
                    all.add_set(set);
            }
            catch (const std::bad_alloc&)
            {
                // Half a set must not pass for a listing that was stopped.
                throw failure(
                    "out of memory while writing a set", exit_no_answer);
            }
            out.flush();
        });
    all.conclude(result);
    seconds.solving = seconds_since_start() - seconds.reading;

    const cycle_list cycles = s.explain && result.has_set()
        ? explain(p, s, result.set)
        : cycle_list();
    // The set is printed even if its certificate fails.
    const std::optional<failure> uncertified
        = certificate ? certificate->write(result) : std::nullopt;
    if (json)
        json->finish(result, cycles, seconds);
    else if (result.has_set() && !s.all)
        write_answer(out, p, s, result, cycles);
    out.close();

    if (s.statistics)
        write_message(statistics_table(result.statistics));
    if (!s.quiet || !result.has_set() || result.out_of_memory)
        tell(summary(p, s, result));
    if (uncertified)
        throw failure(*uncertified);
    if (result.has_set())
        return exit_answered;
    return result.status == verdict::infeasible ? exit_none_exists
                                                : exit_no_answer;
}

void tell_crossings(const problem& p, const std::vector<vertex>& cycle)
{
    for (std::size_t at = 0; p.members && at < cycle.size(); ++at)
        tell("  through "
            + crossing_text(p, cycle[at], cycle[(at + 1) % cycle.size()]));
}

// A gate's verdict is known before the search, which only finds the remedy.
exit_code guard_baseline(
    problem& p, const settings& s, const std::string& path, output& out)
{
    const baseline known = accept_baseline(p, s, path);
    const std::vector<vertex>& cycle = known.new_cycle;
    if (!cycle.empty())
        tell("the baseline leaves the " + cycle_noun(p.g) + " "
            + cycle_text(p.g, cycle));
    tell_crossings(p, cycle);
    const exit_code code = find_set(p, s, &known, out);
    return cycle.empty() ? code : exit_none_exists;
}

exit_code guard_new_arcs(problem& p, const settings& s, output& out)
{
    const element_list arcs = new_arcs_on_cycles(p, {});
    if (!arcs.empty())
    {
        const std::vector<vertex> cycle = new_cycle(p, {});
        tell(std::string(p.g.is_undirected() ? "the new edge " : "the new arc ")
            + element_text(p, name_of(p, arcs[0])) + " is on the cycle "
            + cycle_text(p.g, cycle));
        tell_crossings(p, cycle);
    }
    if (arcs.size() > 1)
        tell(counted(arcs.size() - 1, "other new one is", "other new ones are")
            + " on a cycle too");
    const exit_code code = find_set(p, s, nullptr, out);
    return arcs.empty() ? code : exit_none_exists;
}

exit_code run(const settings& s)
{
    output out;
    if (!s.information.empty())
    {
        (out << s.information).close();
        return exit_answered;
    }
    if (s.format == output_format::json)
        require_json();
    problem p = pose_problem(s);
    p.allows_kept_cycles = s.allows_kept_cycles;
    if (s.set_path)
        return verify(p, s, *s.set_path);
    // A name that is mistyped should not cost a search.
    if (s.component)
        chosen_vertex(p, *s.component);
    if (s.since_path)
        return guard_new_arcs(p, s, out);
    if (s.baseline_path)
        return guard_baseline(p, s, *s.baseline_path, out);
    return find_set(p, s, nullptr, out);
}

// Needs no memory.
exit_code give_up(exit_code code, const char* kind, const char* cause)
{
    for (const char* part : {"dfvs: ", kind, cause, "\n"})
        write_message(part);
    return code;
}

} // namespace
} // namespace dfvs_cli

int main(int argc, char** argv)
{
    using namespace dfvs_cli;
    try
    {
        start_process();
        return run(parse_command_line(argc, argv));
    }
    catch (const failure& error)
    {
        return give_up(error.code(), "", error.what());
    }
    catch (const std::bad_alloc&)
    {
        return give_up(exit_no_answer, "", "out of memory");
    }
    catch (const std::exception& error)
    {
        return give_up(exit_no_answer, "internal error: ", error.what());
    }
}
