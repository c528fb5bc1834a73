// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Ballots as people type them: "Ash > Birch = Cedar", with an optional number
// of voters as in "5: Ash > Birch" or "Ash > Birch * 5".

#include "input/formats/election.hpp"
#include "input/formats/readers.hpp"
#include "input/text/typed_lines.hpp"

namespace dfvs_cli
{
namespace
{

struct typed_ballot
{
    std::string_view voters = "1";
    std::vector<std::pair<std::string_view, bool>> names = {}; // and if tied
};

bool next_ballot(line_reader& lines)
{
    return next_typed_line(
        lines, [](std::string_view text) { return has_any_of(text, ">="); },
        [](std::string_view text)
        { return has_any_of(text.substr(0, 1), ">="); });
}

// A mark of another notation must not pass for a part of a name.
std::string_view candidate_in(const line_reader& lines, std::string_view text)
{
    if (text.empty())
        lines.fail("a name is missing beside > or =");
    if (text.size() > 2 && text[0] == '"'
        && text.find('"', 1) == text.size() - 1)
        return unquoted(text);
    if (has_any_of(text, ",;:<~*|\t\"") || ends_with(text, "-")
        || contains(text, " #"))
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

// A misspelt name or a title would be a candidate, and could not be joined with
// another once the votes are counted.
void warn_of_false_candidates(
    const text_file& file, const name_table& names, const name_table& compared)
{
    std::map<std::string, vertex> owners;
    for (vertex v = 0; v < names.size(); ++v)
    {
        std::string letters;
        for (char c : lower_case(names[v]))
            if (!is_blank(c) && c != '.')
                letters += c;
        if (const vertex other = owners.emplace(letters, v).first->second;
            other != v)
            return file.warn(0,
                cited(names[other]) + " and " + cited(names[v])
                    + " look alike, and are two candidates");
        if (!compared.has(names[v]))
            return file.warn(0,
                cited(names[v])
                    + " only ever stands alone, and is read as a candidate");
    }
}

} // namespace

// Most lines are ballots that prefer someone, and they are about the same
// candidates.
evidence shaped_as_ballots(const text_file& file, const read_options&)
{
    std::size_t ballots = 0, others = 0;
    name_table names;
    bool recur = false;
    for (line_reader lines(file);
         ballots + others < sample_rows && next_ballot(lines);)
    {
        // Any other line passes for a vote for one candidate, and a long table
        // would be read whole.
        if (lines.number > sample_rows && !contains(lines.text, ">"))
            continue;
        typed_ballot ballot;
        if (!succeeds([&] { ballot = parse_ballot(lines); }))
            ++others;
        else if (contains(lines.text, ">"))
            ++ballots;
        for (const auto& name : ballot.names)
            recur = !names.insert(name.first) || recur;
    }
    return ballots > others && (recur || ballots == 1) ? evidence::faint
                                                       : evidence::none;
}

graph read_ballots(const text_file& file, const read_options& options)
{
    election votes(file, options);
    name_table compared;
    for (line_reader lines(file); next_ballot(lines);)
    {
        const typed_ballot ballot = parse_ballot(lines);
        votes.add_ballot(lines.number, ballot.voters);
        for (const auto& [name, is_tied] : ballot.names)
        {
            votes.rank(lines.number, votes.candidates.add(name), is_tied);
            if (ballot.names.size() > 1)
                compared.add(name);
        }
    }
    if (options.names != name_policy::exact)
        warn_of_false_candidates(file, votes.candidates, compared);
    if (const std::string note = votes.assumption(); !note.empty())
        file.warn(
            0, note + "; if the lines are paths and no ballots, write a -> b");
    return votes.margins();
}

} // namespace dfvs_cli
