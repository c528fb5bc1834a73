// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// BoolNet's rules, "TARGET, EXPRESSION". Each gene in the expression regulates
// the target, which is one arc however often it is named. Its sign is the way
// in which the function follows it, and if it does not, there is no signed arc.

#include "input/formats/decision_diagram.hpp"
#include "input/formats/readers.hpp"

namespace dfvs_cli
{
namespace
{

// The largest published rules have fewer than a hundred.
constexpr std::size_t max_rule_inputs = 1000;

bool is_header(std::string_view line)
{
    const std::string lower = lower_case(line);
    const std::vector<std::string_view> cells = list_items(lower, ",");
    return cells.size() > 1 && cells[0] == "targets"
        && is_one_of(cells[1], "factors functions");
}

std::string_view take_identifier(std::string_view& text)
{
    std::size_t length = 0;
    while (length < text.size() && blank_length(text.substr(length)) == 0
        && (is_letter(text[length]) || is_digit(text[length])
            || has_any_of(text.substr(length, 1), "_.-")))
        ++length;
    const std::string_view word = text.substr(0, length);
    text = trimmed(text.substr(length));
    return word;
}

// Reads an expression, and works out its function if signs are wanted.
class rule_parser
{
public:
    using function = decision_diagram::function;

    // A number among `targets` is a gene, and any other a constant.
    rule_parser(const line_reader& lines, const name_table& targets, bool signs)
        : m_lines(lines)
        , m_targets(targets)
        , m_wants_signs(signs)
    {
    }

    // The regulators in the order of their first mention, each with its sign.
    std::vector<std::pair<std::string_view, edge_sign>> parse(
        std::string_view expression)
    {
        m_rest = trimmed(expression);
        for (bool more = true; more;)
        {
            while (!read_operand())
                ;
            more = read_operator();
        }
        // A probability may follow.
        require(m_open.size() == 1
            && (m_rest.empty() || (take(",") && is_number(m_rest))));
        std::vector<std::pair<std::string_view, edge_sign>> regulators;
        if (!m_wants_signs)
            for (std::string_view gene : m_genes)
                regulators.emplace_back(gene, edge_sign::both);
        for (const auto& [input, sign] : m_diagram.signs_of(end_argument()))
            regulators.emplace_back(m_genes[input], sign);
        return regulators;
    }

private:
    // What stands in one pair of brackets so far.
    struct level
    {
        std::string name; // of the function that is called
        std::vector<function> arguments = {};
        std::size_t threshold = 0;
        function earlier_terms = decision_diagram::never;
        function term = decision_diagram::always;
        bool negates_next = false;
    };

    void require(bool holds) const
    {
        if (!holds)
            m_lines.fail("expected a rule such as 'A, B & !(C | D)', not "
                + cited(m_lines.text));
    }

    bool take(std::string_view mark)
    {
        const bool is_next = starts_with(m_rest, mark);
        m_rest = trimmed(m_rest.substr(is_next ? mark.size() : 0));
        return is_next;
    }

    // Some tools spell the operators out.
    bool take_operator(std::string_view mark, std::string_view word)
    {
        std::string_view after = m_rest;
        const bool is_spelled = lower_case(take_identifier(after)) == word
            && !after.empty() && !has_any_of(after.substr(0, 1), "&|),");
        m_rest = is_spelled ? after : m_rest;
        return is_spelled || take(mark);
    }

    // Square brackets hold a delay, or a range of times.
    bool take_time()
    {
        const std::size_t end = starts_with(m_rest, "[") ? m_rest.find(']') : 0;
        require(end != m_rest.npos);
        return end > 0 && take(m_rest.substr(0, end + 1));
    }

    // A gene at another time, or a test of the time, is an input of its own.
    function input_for(std::string_view gene, bool is_own)
    {
        const auto next = static_cast<std::uint32_t>(m_genes.size());
        const std::uint32_t number
            = is_own ? next : m_inputs.try_emplace(gene, next).first->second;
        if (number == next)
            m_genes.push_back(gene);
        if (m_wants_signs && m_genes.size() > max_rule_inputs)
            m_lines.file.ask(m_lines.number,
                "the rule has more inputs than the limit of "
                    + std::to_string(max_rule_inputs) + " for --signed");
        return m_wants_signs ? m_diagram.input(number)
                             : decision_diagram::never;
    }

    // False if only the start of one was read.
    bool read_operand()
    {
        if (take_operator("!", "not"))
        {
            m_open.back().negates_next = !m_open.back().negates_next;
            return false;
        }
        const std::string_view word = take_identifier(m_rest);
        const std::string lower = lower_case(word);
        const bool has_time = take_time();
        if (take("("))
        {
            require(word.empty()
                || is_one_of(lower,
                    "all any maj sumgt sumis sumlt timegt timeis timelt"));
            m_open.push_back({lower});
            return false;
        }
        require(!word.empty());
        const bool is_constant = !m_targets.has(word)
            && (is_one_of(lower, "true false 0 1")
                || (whole_number(word) && !m_open.back().name.empty()));
        m_open.back().threshold = whole_number(word).value_or(0);
        const bool is_threshold = whole_number(word) && starts_with(m_rest, ")")
            && is_one_of(
                m_open.back().name, "sumgt sumis sumlt timegt timeis timelt");
        add_factor(!is_constant && !is_threshold ? input_for(word, has_time)
                : is_one_of(lower, "false 0")    ? decision_diagram::never
                                                 : decision_diagram::always);
        return true;
    }

    // False at the end of the expression.
    bool read_operator()
    {
        while (m_open.size() > 1 && take(")"))
        {
            const function value = end_call();
            m_open.pop_back();
            add_factor(value);
        }
        level& open = m_open.back();
        if (take_operator("|", "or"))
            open.earlier_terms = end_argument();
        else if (!open.name.empty() && take(","))
            open.arguments.push_back(end_argument());
        else
            return take_operator("&", "and");
        return true;
    }

    void add_factor(function f)
    {
        level& open = m_open.back();
        open.term = m_diagram.conjunction(
            std::exchange(open.negates_next, false) ? m_diagram.negation(f) : f,
            open.term);
    }

    function end_argument()
    {
        level& open = m_open.back();
        return m_diagram.disjunction(
            std::exchange(open.term, decision_diagram::always),
            std::exchange(open.earlier_terms, decision_diagram::never));
    }

    function end_call()
    {
        level& open = m_open.back();
        const function last = end_argument();
        if (open.name.empty())
            return last;
        if (starts_with(open.name, "time"))
            return input_for({}, true);
        const auto at_least = [&](std::size_t count) {
            return m_diagram.at_least(
                m_wants_signs ? count : 0, open.arguments);
        };
        if (starts_with(open.name, "sum"))
        {
            const std::size_t limit
                = std::min(open.threshold, open.arguments.size() + 1);
            const function above = at_least(limit + 1);
            return open.name == "sumgt" ? above
                : open.name == "sumlt"  ? m_diagram.negation(at_least(limit))
                                        : m_diagram.conjunction(at_least(limit),
                                            m_diagram.negation(above));
        }
        open.arguments.push_back(last);
        const std::size_t count = open.arguments.size();
        return at_least(open.name == "all" ? count
                : open.name == "any"       ? 1
                                           : count / 2 + 1);
    }

    const line_reader& m_lines;
    const name_table& m_targets;
    bool m_wants_signs;
    std::string_view m_rest;
    std::vector<level> m_open{1};
    decision_diagram m_diagram;
    std::map<std::string_view, std::uint32_t> m_inputs;
    std::vector<std::string_view> m_genes; // of each input; empty for the time
};

// Moves to the next line that is neither a comment nor the header.
bool next_rule(line_reader& lines)
{
    while (lines.next_content("#"))
        if (lines.text = trimmed(lines.text.substr(0, lines.text.find('#')));
            !is_header(lines.text))
            return true;
    return false;
}

name_table targets_in(const text_file& file)
{
    name_table targets;
    for (line_reader lines(file); next_rule(lines);)
    {
        std::string_view rest = lines.text;
        if (targets.add(take_identifier(rest));
            !starts_with(rest, ",") || starts_with(lines.text, ","))
            lines.fail("expected a gene and a comma, not " + cited(lines.text));
    }
    return targets;
}

} // namespace

bool signed_as_bnet(const text_file& file)
{
    return is_header(first_content_line(file.text, "#"));
}

graph read_bnet(const text_file& file, const read_options& options)
{
    // Without an operator the rules are a table, of the opposite arcs.
    if (options.is_offered
        && !any_of(std::string_view("&|!"),
            [&](char c) {
                return contains(file.text, {&c, 1});
            }))
        file.fail(1, "no rule has an operator");
    graph_builder out(file, options);
    const name_table targets = targets_in(file);
    out.g.names = targets;
    std::map<std::pair<vertex, vertex>, edge_sign> arcs;
    bool combines_genes = false;
    for (line_reader lines(file); next_rule(lines);)
        try
        {
            std::string_view rest = lines.text;
            const vertex target = targets.find(take_identifier(rest));
            for (const auto& [gene, sign] :
                rule_parser(lines, targets, options.signs)
                    .parse(rest.substr(1)))
                if (!gene.empty())
                {
                    edge_sign& known
                        = arcs.try_emplace(
                                  {out.g.names.add(gene), target}, sign)
                              .first->second;
                    known = either(known, sign);
                    combines_genes = combines_genes
                        || (targets.has(gene) && has_any_of(rest, "&|!"));
                }
        }
        catch (const decision_diagram::too_large&)
        {
            file.ask(lines.number,
                "the rule is too intricate for its signs to be worked out; "
                "give them in a table");
        }
    if (options.is_offered && !combines_genes)
        file.fail(1, "no rule combines the targets of others");
    for (const auto& [ends, sign] : arcs)
    {
        out.add_arc(0, ends.first, ends.second);
        if (options.signs)
            out.g.signs.push_back(sign);
    }
    return out.finish();
}

} // namespace dfvs_cli
