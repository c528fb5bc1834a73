// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Ballots as people type them: "Ash > Birch = Cedar", with an optional number
// of voters as in "5: Ash > Birch" or "Ash > Birch * 5".

#include "input/formats/election.hpp"
#include "input/formats/typed_lines.hpp"
#include "input/names/spellings.hpp"

namespace dfvs_cli
{
namespace
{

struct typed_ballot
{
    std::string_view voters = "1";
    std::vector<std::pair<std::string_view, bool>> names = {}; // and if tied
};

bool has_preference(std::string_view text) { return has_any_of(text, ">="); }

// A mark of another notation, such as a rating in "Ash/5" or a weight in
// "Ash ^2", must not pass for a part of a name.
std::string_view candidate_in(const line_reader& lines, std::string_view text)
{
    if (text.empty())
        lines.fail("a name is missing beside > or =");
    if (text.size() > 2 && text[0] == '"'
        && text.find('"', 1) == text.size() - 1)
        return unquoted(text);
    const std::size_t bracket = text.find_last_of("([");
    if (has_any_of(text, ",;:<~*|/^\t\"") || ends_with(text, "-")
        || contains(text, " #")
        || (bracket < text.size() - 1 && is_digit(text[bracket + 1])))
        lines.fail("expected one candidate, not " + cited(text)
            + "; put double quotes around such a name");
    return text;
}

typed_ballot parse_ballot(const line_reader& lines)
{
    typed_ballot ballot;
    std::string_view text = lines.text;
    if (const std::size_t colon = text.find(':');
        colon != text.npos && is_number(trimmed(text.substr(0, colon))))
    {
        ballot.voters = text.substr(0, colon);
        text.remove_prefix(colon + 1);
    }
    else if (const std::size_t star = text.rfind('*');
             star != text.npos && is_number(trimmed(text.substr(star + 1))))
    {
        ballot.voters = text.substr(star + 1);
        text = text.substr(0, star);
    }
    bool quoted = false;
    for (std::size_t start = 0, at = 0; at <= text.size(); ++at)
        if (at == text.size()
            || (!quoted && (text[at] == '>' || text[at] == '=')))
        {
            ballot.names.emplace_back(
                candidate_in(lines, trimmed(text.substr(start, at - start))),
                start > 0 && text[start - 1] == '=');
            start = at + 1;
        }
        else if (text[at] == '"')
            quoted = !quoted;
    return ballot;
}

// Two spellings could not be joined once the votes are counted.
class candidate_names
{
public:
    vertex add(const line_reader& lines, std::string_view name,
        name_policy policy, name_table& candidates)
    {
        const std::string exact = exact_form(name);
        const vertex v = m_forms.add(
            policy == name_policy::exact ? exact : loose_form(name));
        if (v == candidates.size())
            candidates.add(name);
        else if (policy == name_policy::unstated
            && candidates.text_of(v) != name
            && exact_form(candidates.text_of(v)) != exact)
            lines.file.ask(lines.number,
                cited(candidates[v]) + " and " + cited(name)
                    + " may be one candidate; pass --names tidy to join such "
                      "names, or --names exact to take them as written");
        return v;
    }

    bool has(std::string_view name) const
    {
        return m_forms.has(exact_form(name)) || m_forms.has(loose_form(name));
    }

private:
    name_table m_forms;
};

} // namespace

graph read_ballots(const text_file& file, const read_options& options)
{
    election votes(file, options);
    candidate_names names;
    typed_lines lines(file, has_preference);
    std::size_t ballots = 0, mentions = 0;
    const auto count = [&](const line_reader& line)
    {
        const typed_ballot ballot = parse_ballot(line);
        mentions += ballot.names.size();
        ++ballots;
        votes.add_ballot(line.number, ballot.voters);
        for (const auto& [name, is_tied] : ballot.names)
            votes.rank(line.number,
                names.add(line, name, options.names, votes.candidates),
                is_tied);
    };
    // A name on its own is a vote if other ballots compare it, or else a title.
    std::vector<std::pair<line_reader, bool>> lone;
    bool prefers = false;
    while (lines.next_statement())
        if (lines.is_marked())
        {
            count(lines);
            prefers = prefers || contains(lines.text, ">");
        }
        else
            lone.emplace_back(lines, lines.take_title());
    // A list of cycles names files, and seldom one twice.
    if (options.is_offered
        && (!prefers
            || (mentions == votes.candidates.size()
                && (ballots > 1
                    || contains(votes.candidates.text_of(0), ".")))))
        file.fail(prefers ? lines.number : 1,
            "no candidate is on two ballots; pass --format ballots, or "
            "--format cycles if each line is a cycle");
    for (const auto& [line, may_be_title] : lone)
        if (typed_ballot ballot;
            succeeds([&, &at = line] { ballot = parse_ballot(at); })
            && (names.has(ballot.names[0].first) || ballot.voters != "1"
                || !(may_be_title || options.is_offered)))
            count(line);
        else if (!may_be_title)
            line.fail(
                cited(line.text) + " is neither a ballot nor a candidate");
    lines.check_titles(votes.candidates);

    if (const std::size_t line = votes.first_doubtful_ballot())
        file.ask(line,
            "a candidate is left out; pass --unranked last to count it below "
            "those listed, or --unranked ignored if the line says nothing of "
            "it, as of a single match");
    return votes.margins();
}

} // namespace dfvs_cli
