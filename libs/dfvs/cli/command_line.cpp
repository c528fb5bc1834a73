// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "command_line.hpp"

#include "input/graph/formats.hpp"

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/positional_options.hpp>
#include <boost/program_options/variables_map.hpp>

#include <cmath>
#include <set>
#include <sstream>

namespace dfvs_cli
{
namespace
{

namespace po = boost::program_options;

constexpr const char* usage = R"(Usage: dfvs [OPTION]... [FILE]
       dfvs verify [OPTION]... GRAPH SET

Prints the fewest vertices, or arcs, whose removal leaves a graph
without cycles. With no FILE, or with -, reads standard input. `verify` checks
that removing SET leaves no cycle.
)";

constexpr const char* examples = R"(
Examples:
  dfvs deps.csv                           the fewest vertices to remove
  dfvs --arcs --explain deps.dot          the fewest arcs, and why each one
  dfvs --arcs --output dot deps.dot | dot -Tsvg > cut.svg
  dfvs --arcs --since main.json --drop-matching '*.test.js' imports.json
  dfvs --arcs --group-depth 2 --keep-matching '*->core/*' imports.json
  dfvs --arcs --output order votes.soc    a ranking from ballots
  dfvs --arcs --columns home,away --scores hg,ag --output order season.csv
  dfvs --arcs --keep-where nullable=NO --output rows keys.csv
  dfvs --weights cost.csv --keep core.txt deps.csv
  dfvs --undirected pipes.csv             the fewest that leave a forest
  dfvs --signed --explain genes.aeon      the negative cycles of a network
  dfvs --algorithm heuristic --time-limit 10 huge.gr.gz
  dfvs deps.csv > cut.txt && dfvs verify deps.csv cut.txt

SIGINT, SIGTERM and SIGHUP end the search and print the best set so far.

Exit status: 0 a set was printed or verified; 1 none exists, SET leaves a
cycle, or a new arc is on one; 2 bad input or usage, or a failed write;
3 stopped, or out of memory, with no answer.
)";

po::options_description describe_options()
{
    const auto value = [](const char* name)
    { return po::value<std::string>()->value_name(name); };
    const auto values = [](const char* name)
    { return po::value<std::vector<std::string>>()->value_name(name); };
    po::options_description common("Common"), problem("What counts"),
        search("Search"), input("Input"), output("More output"), all;
    // clang-format off
    common.add_options()
        ("arcs", "remove arcs, not vertices")
        ("weighted", "take weights from the graph file")
        ("explain", "for each element, a cycle that only it breaks")
        ("output", value("NAME"),
            "list (the default), json, dot, order, levels, blocks or rows")
        ("since", value("OLD"), "if an arc that the graph OLD lacks is on a "
            "cycle, print the new arcs that must go and exit 1")
        ("group-depth", value("N"), "break the cycles between groups of names "
            "that share N path or dotted components")
        ("drop-matching", values("GLOB"),
            "ignore these names, or the arcs GLOB->GLOB; repeats")
        ("keep-matching", values("GLOB"), "such names or arcs must stay")
        ("time-limit", value("SECONDS"), "then print the best set so far")
        ("help,h", "print this help");
    problem.add_options()
        ("undirected", "read each arc as an edge, and leave a forest")
        ("signed", "break only the cycles with an odd number of negative arcs")
        ("weights", value("FILE"), "take weights from a table")
        ("keep", value("FILE"), "vertices or arcs that must stay")
        ("keep-where", values("COLUMN=VALUE"),
            "arcs with this value must stay; repeats")
        ("drop-where", values("COLUMN=VALUE"),
            "ignore the arcs with this value; repeats")
        ("allow-kept-cycles", "let a cycle stay if all of it is protected")
        ("ignore-self-loops", "do not count a self-loop as a cycle")
        ("groups", value("FILE"), "take groups from a table of name and group")
        ("baseline", value("SET"), "accept these cuts; if a cycle is left, "
            "print what else must go and exit 1");
    search.add_options()
        ("algorithm", value("NAME"),
            "auto (the default), heuristic or parameterized")
        (",k", value("N"), "any set that costs at most N, or exit 1")
        ("all", "every minimum set or best order, with empty lines between")
        ("work-limit", value("N"), "stop after N steps, such as 2e8, with the "
            "same set on every machine")
        ("start-from", value("SET"), "begin with an earlier answer, and keep "
            "what can be kept of it")
        ("threads", value("N"), "1 by default; 0 is one for each core")
        ("seed", value("N"), "chooses among equally good sets")
        ("disable", values("NAME"),
            "switch off a technique that --statistics lists; repeats");
    input.add_options()
        ("format", value("NAME"), "one of the formats below")
        ("columns", value("LIST"), "a table's TAIL,HEAD[,WEIGHT]: names if it "
            "has a header, numbers from 1 if it has none")
        ("scores", value("HOME,AWAY"), "the scores of the two --columns: each "
            "arc leaves the winner, and weighs the margin")
        ("sign-column", value("COLUMN"), "where --signed finds the signs")
        ("unranked", value("RULE"),
            "last or ignored: a candidate that a ballot leaves out")
        ("encoding", value("NAME"), "that of files that are not UTF-8")
        ("decimal", value("MARK"), "point or comma, for weights such as 1,234")
        ("labels", "name DOT, GraphML and JSON vertices by their labels")
        ("names", value("RULE"), "exact or tidy: whether Core is core, and a "
            "cell such as \"a, b\" a list");
    output.add_options()
        ("draw", value("NAME"), "what dot shows: all that is on a cycle, the "
            "cuts with a cycle each, or auto (the default)")
        ("component", value("VERTEX"), "draw only the component of this vertex")
        ("certificate", value("FILE"), "write a proof of the lower bound; "
            "with verify, check one")
        ("statistics", "a table of what each technique did")
        ("quiet,q", "no progress line and no summary")
        ("version", "print the version and the optional libraries");
    // clang-format on
    all.add(common).add(problem).add(search).add(input).add(output);
    return all;
}

std::string flag_of(const std::string& key)
{
    return key[0] == '-' ? key : "--" + key;
}

class given_options
{
public:
    explicit given_options(const po::parsed_options& parsed)
    {
        po::store(parsed, m_values);
    }

    bool has(const std::string& key) const { return m_values.count(key) > 0; }

    std::optional<std::string> text(const std::string& key) const
    {
        if (!has(key))
            return std::nullopt;
        return m_values[key].as<std::string>();
    }

    // Of an option that repeats.
    std::vector<std::string> texts(const std::string& key) const
    {
        return has(key) ? m_values[key].as<std::vector<std::string>>()
                        : std::vector<std::string>();
    }

    std::optional<double> amount(const std::string& key) const
    {
        const auto given = text(key);
        if (!given)
            return std::nullopt;
        char* end = nullptr;
        const double value = std::strtod(given->c_str(), &end);
        if (given->empty() || *end != '\0' || !std::isfinite(value)
            || value < 0)
            refuse(key, "a number that is not negative");
        return value;
    }

    template <class Integer>
    void read_count(const std::string& key, Integer& value) const
    {
        if (const auto given = text(key))
            if (!whole_number(*given)
                || std::from_chars(
                       given->data(), given->data() + given->size(), value)
                        .ec
                    != std::errc())
                refuse(key,
                    "a whole number from 0 to "
                        + std::to_string(std::numeric_limits<Integer>::max()));
    }

    template <class Value>
    void read_choice(const std::string& key, Value& value,
        const std::vector<std::pair<std::string, Value>>& choices) const
    {
        const auto given = text(key);
        if (!given)
            return;
        std::string names;
        for (const auto& choice : choices)
        {
            if (lower_case(*given) == choice.first)
            {
                value = choice.second;
                return;
            }
            names.append(names.empty() ? "" : ", ").append(choice.first);
        }
        refuse(key, "one of " + names);
    }

    // Names with commas between them, from `least` to `most` of them.
    std::vector<std::string> names(const std::string& key, std::size_t least,
        std::size_t most, const char* form) const
    {
        std::vector<std::string> items;
        std::istringstream list(text(key).value_or(""));
        for (std::string name; std::getline(list, name, ',');)
            if (items.emplace_back(trimmed(name)).empty())
                refuse(key, form);
        if (has(key) && (items.size() < least || items.size() > most))
            refuse(key, form);
        return items;
    }

    void exclude(const std::string& subject,
        std::initializer_list<const char*> keys) const
    {
        for (const char* key : keys)
            if (has(key))
                throw failure(subject + " cannot be used with " + flag_of(key));
    }

    [[noreturn]] void refuse(
        const std::string& key, const std::string& wanted) const
    {
        throw failure(
            flag_of(key) + " takes " + wanted + ", not " + cited(*text(key)));
    }

private:
    po::variables_map m_values;
};

void read_operands(const std::vector<std::string>& operands, settings& s)
{
    if (!operands.empty() && operands[0] == "verify")
    {
        if (operands.size() != 3)
            throw failure("verify takes two files: dfvs verify GRAPH SET");
        s.graph_path = operands[1];
        s.set_path = operands[2];
    }
    else if (operands.size() > 1)
        throw failure("one graph at a time, but " + cited(operands[1])
            + " follows " + cited(operands[0]));
    else if (!operands.empty())
        s.graph_path = operands[0];

    if ((s.graph_path == "-") + (s.set_path == "-") + (s.keep_path == "-")
            + (s.weights_path == "-") + (s.groups_path == "-")
            + (s.baseline_path == "-") + (s.since_path == "-")
            + (s.start_path == "-")
        > 1)
        throw failure("only one file can come from standard input");
}

read_options read_input_options(const given_options& given)
{
    read_options reading;
    std::vector<std::pair<std::string, std::string>> formats;
    for (const std::string& name : format_names())
        formats.emplace_back(name, name);
    given.read_choice("format", reading.format, formats);
    given.read_choice("names", reading.names,
        {{"exact", name_policy::exact}, {"tidy", name_policy::tidy}});
    given.read_choice(
        "decimal", reading.decimal_mark, {{"point", '.'}, {"comma", ','}});
    if (given.has("weighted"))
        reading.weights
            = given.has("arcs") ? weights_of::arcs : weights_of::vertices;
    reading.encoding = given.text("encoding").value_or("");
    reading.undirected = given.has("undirected");
    reading.ignores_self_loops = given.has("ignore-self-loops");
    reading.labels = given.has("labels");
    reading.signs = given.has("signed");
    reading.sign_column = given.text("sign-column").value_or("");
    if (given.has("sign-column") && !reading.signs)
        throw failure("--sign-column needs --signed");
    reading.removes_arcs = given.has("arcs");
    given.read_choice("unranked", reading.unranked,
        {{"last", unranked_policy::last},
            {"ignored", unranked_policy::ignored}});
    reading.columns = given.names("columns", 2, 3, "TAIL,HEAD[,WEIGHT]");
    reading.scores = given.names(
        "scores", 1, 2, "HOME,AWAY, or one column of results such as 2-1");
    return reading;
}

void read_rules(const given_options& given, settings& s)
{
    for (const std::string key : {"keep-where", "drop-where"})
        for (const std::string_view text : given.texts(key))
        {
            const std::size_t at = text.find('=');
            const std::string column(trimmed(text.substr(0, at)));
            if (at == text.npos || column.empty())
                throw failure(
                    flag_of(key) + " takes COLUMN=VALUE, not " + cited(text));
            s.rules.push_back(
                {column, std::string(trimmed(text.substr(at + 1))),
                    key == "drop-where"});
            s.reading.attributes.push_back(column);
        }
}

// The scores are read as further attributes, after those of the rules.
void read_scores(const given_options& given, settings& s)
{
    read_options& reading = s.reading;
    if (reading.scores.empty())
        return;
    // A guess at which team is which could turn every result round.
    if (reading.columns.size() != 2)
        throw failure("--scores needs --columns HOME,AWAY, with the teams in "
                      "the order of their scores");
    std::set<std::string> distinct;
    for (const auto* names : {&reading.columns, &reading.scores})
        for (const std::string& name : *names)
            if (!distinct.insert(lower_case(name)).second)
                throw failure(
                    "--columns and --scores name " + cited(name) + " twice");
    given.exclude("--scores", {"undirected"});
    reading.attributes.insert(
        reading.attributes.end(), reading.scores.begin(), reading.scores.end());
    s.weighs_margins = reading.weights == weights_of::arcs;
    if (s.weighs_margins)
        reading.weights = weights_of::nothing;
}

void read_patterns(const given_options& given, settings& s)
{
    for (const std::string key : {"keep-matching", "drop-matching"})
        for (const std::string_view text : given.texts(key))
        {
            const std::size_t arrow = text.find("->");
            name_pattern pattern{
                std::string(text), std::nullopt, key == "drop-matching"};
            if (arrow != text.npos)
            {
                pattern.tail = trimmed(text.substr(0, arrow));
                pattern.head = trimmed(text.substr(arrow + 2));
            }
            if (pattern.tail.empty() || pattern.head == ""
                || arrow != text.rfind("->"))
                throw failure(flag_of(key) + " takes GLOB or GLOB->GLOB, not "
                    + cited(text));
            if (pattern.head && !pattern.drops && !given.has("arcs"))
                throw failure("--keep-matching " + cited(text)
                    + " protects arcs, and needs --arcs");
            s.patterns.push_back(std::move(pattern));
        }
}

void check_output(const given_options& given, const settings& s)
{
    const std::string output
        = "--output " + given.text("output").value_or("list");
    const auto is_among = [&](std::initializer_list<output_format> formats)
    { return std::count(formats.begin(), formats.end(), s.format) > 0; };
    if (!is_among({output_format::list, output_format::json}))
        given.exclude(output, {"explain"});
    if (is_among(
            {output_format::dot, output_format::rows, output_format::blocks}))
        given.exclude(output, {"all"});
    // The old cycles stay, so there is no order.
    if (is_among({output_format::order, output_format::levels,
            output_format::blocks}))
        given.exclude(output, {"since", "allow-kept-cycles"});
    if (s.format == output_format::blocks)
        given.exclude(output,
            {"algorithm", "-k", "statistics", "certificate", "start-from"});
    // That search leaves out the arcs that cost nothing.
    if (s.all && s.format == output_format::order)
        given.exclude("--all with " + output, {"certificate"});
    if (s.format == output_format::rows && !s.arcs)
        throw failure("--output rows prints arcs, and needs --arcs");
    if (s.format != output_format::dot && (given.has("draw") || s.component))
        throw failure("--draw and --component need --output dot");
}

void check_signed(const given_options& given, const settings& s)
{
    const auto exclude = [](bool used, const std::string& flag, const char* why)
    {
        if (used)
            throw failure("--signed cannot be used with " + flag + ": " + why);
    };
    const std::string output = "--output " + given.text("output").value_or("");
    exclude(
        s.format == output_format::order || s.format == output_format::levels,
        output, "the positive cycles stay, so there is no order");
    exclude(s.format == output_format::blocks, output,
        "the strong components do not depend on signs");
    exclude(
        s.reading.undirected, "--undirected", "a signed arc has a direction");
    exclude(given.has("scores"), "--scores", "a result has no sign");
    exclude(s.has_groups(), "groups",
        "a path through a group has a sign of its own");
    for (const char* key : {"since", "allow-kept-cycles"})
        exclude(given.has(key), flag_of(key),
            "whether one element is on a negative cycle is NP-hard to decide; "
            "--baseline works");
    exclude(s.method == algorithm::parameterized, "--algorithm parameterized",
        "that algorithm breaks every cycle");
    exclude(given.has("certificate"), "--certificate",
        "its model breaks every cycle");
}

void check_combination(const given_options& given, const settings& s)
{
    if (s.reading.signs)
        check_signed(given, s);
    if (s.set_path)
        given.exclude("verify",
            {"algorithm", "-k", "all", "time-limit", "threads", "seed",
                "output", "explain", "disable", "statistics", "baseline",
                "work-limit", "start-from"});
    if (s.method == algorithm::parameterized)
        given.exclude("--algorithm parameterized",
            {"weighted", "weights", "keep", "keep-where", "keep-matching",
                "since", "all", "disable", "statistics", "work-limit",
                "start-from", "allow-kept-cycles"});
    if (s.method == algorithm::heuristic)
        given.exclude("--algorithm heuristic", {"all"});
    if (s.all)
        given.exclude("--all", {"-k", "explain"});
    check_output(given, s);
    if (s.certificate_path)
        given.exclude(
            "--certificate", {"baseline", "since", "-k", "allow-kept-cycles"});
    if (s.groups_path)
        given.exclude("--groups", {"group-depth"});
    if (s.baseline_path)
        given.exclude("--baseline", {"-k"});
    if (s.since_path)
        given.exclude("--since", {"-k", "baseline", "allow-kept-cycles"});
    if (!s.arcs && given.has("keep-where"))
        throw failure("--keep-where protects arcs, and needs --arcs");
    if (!s.arcs && s.since_path)
        throw failure("--since finds new arcs, and needs --arcs");
    if (s.max_cost && !given.has("weighted") && !s.weights_path
        && std::floor(*s.max_cost) != *s.max_cost)
        given.refuse("-k", "a whole number when there are no weights");
}

settings read_settings(int argc, const char* const* argv)
{
    const po::options_description options = describe_options();
    // An abbreviation that works today would break with the next new option.
    const po::parsed_options parsed
        = po::command_line_parser(argc, argv)
              .options(options)
              .style(po::command_line_style::default_style
                  & ~po::command_line_style::allow_guessing)
              .run();
    const given_options given(parsed);

    settings s;
    if (given.has("help"))
    {
        std::ostringstream help;
        help << usage << options << "\nFormats:\n"
             << format_summary() << examples;
        s.information = help.str();
    }
    else if (given.has("version"))
        s.information
            = "dfvs " DFVS_VERSION "\noptional libraries: " DFVS_LIBRARIES "\n";
    if (!s.information.empty())
        return s;

    s.weights_path = given.text("weights");
    s.keep_path = given.text("keep");
    s.reading = read_input_options(given);
    read_rules(given, s);
    read_scores(given, s);
    read_patterns(given, s);
    s.since_path = given.text("since");
    s.groups_path = given.text("groups");
    s.baseline_path = given.text("baseline");
    s.start_path = given.text("start-from");
    s.allows_kept_cycles = given.has("allow-kept-cycles");
    if (const auto depth = given.text("group-depth");
        depth && whole_number(*depth).value_or(0) == 0)
        given.refuse("group-depth", "a whole number from 1 on");
    given.read_count("group-depth", s.group_depth);
    s.arcs = given.has("arcs");
    given.read_choice("algorithm", s.method,
        {{"auto", algorithm::automatic}, {"heuristic", algorithm::heuristic},
            {"parameterized", algorithm::parameterized}});
    s.max_cost = given.amount("-k");
    s.time_limit = given.amount("time-limit");
    // No run counts as far as this.
    constexpr double most_work = 1e19;
    if (const auto work = given.amount("work-limit"))
        s.work_limit = static_cast<std::uint64_t>(std::min(*work, most_work));
    given.read_count("threads", s.threads);
    given.read_count("seed", s.seed);
    s.all = given.has("all");
    for (const std::string& names : given.texts("disable"))
    {
        if (names.empty())
            throw failure("--disable takes the name of a technique");
        s.disabled.append(s.disabled.empty() ? "" : ",").append(names);
    }
    s.statistics = given.has("statistics");
    given.read_choice("output", s.format,
        {{"list", output_format::list}, {"json", output_format::json},
            {"dot", output_format::dot}, {"order", output_format::order},
            {"levels", output_format::levels},
            {"blocks", output_format::blocks}, {"rows", output_format::rows}});
    given.read_choice("draw", s.drawn,
        {{"auto", drawing::readable}, {"all", drawing::all},
            {"cuts", drawing::cuts}});
    s.component = given.text("component");
    s.certificate_path = given.text("certificate");
    if (s.certificate_path == "-" || s.certificate_path == "")
        given.refuse("certificate", "the name of a file");
    s.explain = given.has("explain");
    s.quiet = given.has("quiet");
    read_operands(
        po::collect_unrecognized(parsed.options, po::include_positional), s);
    s.reading.keeps_labels = s.since_path || s.group_depth > 0;
    s.reading.needs_rows = s.format == output_format::rows;
    // A set may be one that --output rows has printed.
    s.reading.rows = s.reading.needs_rows
        || (s.arcs
            && (s.set_path || s.baseline_path || s.start_path
                || (s.keep_path && given.has("scores"))));
    check_combination(given, s);
    return s;
}

} // namespace

settings parse_command_line(int argc, const char* const* argv)
{
    try
    {
        return read_settings(argc, argv);
    }
    catch (const po::error& error)
    {
        throw failure(error.what() + std::string("; see dfvs --help"));
    }
}

} // namespace dfvs_cli
