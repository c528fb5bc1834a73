// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// PrefLib's orders, such as "5: 1,{2,3},4", under a header of comments. Files
// from before 2022 have counts and names in the place of that header.

#include "input/formats/election.hpp"
#include "input/formats/readers.hpp"

namespace dfvs_cli
{
namespace
{

// Takes off the text up to the mark, and the mark.
std::string_view take_field(std::string_view& text, char mark)
{
    const std::string_view field = text.substr(0, text.find(mark));
    text.remove_prefix(std::min(field.size() + 1, text.size()));
    return trimmed(field);
}

bool is_order(std::string_view type)
{
    return is_one_of(type, "soc soi toc toi");
}

struct preflib_reader
{
    void add_alternative(std::string_view id, std::string_view name)
    {
        if (!whole_number(id) || !votes.candidates.insert(id))
            lines.fail(
                "expected the number of a new alternative, not " + cited(id));
        names.emplace_back(trimmed(name));
    }

    void read_comment(std::string_view text)
    {
        constexpr std::string_view naming = "ALTERNATIVE NAME ";
        const std::string_view key = take_field(text, ':');
        if (starts_with(key, naming))
            add_alternative(trimmed(key.substr(naming.size())), text);
        else if (key == "DATA TYPE" && !is_order(trimmed(text)))
            lines.fail("PrefLib's data of the type " + cited(trimmed(text))
                + " are no orders; dfvs reads soc, soi, toc and toi");
        else if (key == "NUMBER ALTERNATIVES")
            alternatives = whole_number(trimmed(text));
        else if (key == "NUMBER VOTERS")
            voters = whole_number(trimmed(text));
    }

    void read_old_header()
    {
        alternatives = whole_number(lines.text);
        while (lines.next_content("") && alternatives > names.size())
        {
            const std::string_view id = take_field(lines.text, ',');
            add_alternative(id, lines.text);
        }
        take_field(lines.text, ',');
        voters = whole_number(take_field(lines.text, ','));
        after_count = ',';
    }

    void read_order(std::string_view text)
    {
        votes.add_ballot(lines.number, take_field(text, after_count));
        for (std::string_view place : list_items(text, ","))
        {
            if (starts_with(place, "{") && ends_with(place, "}"))
                place = place.substr(1, place.size() - 2);
            bool is_tied = false;
            for (std::string_view id : list_items(place, ","))
            {
                if (!votes.candidates.has(id))
                    lines.fail("the header names no alternative " + cited(id));
                votes.rank(lines.number, votes.candidates.find(id), is_tied);
                is_tied = true;
            }
        }
    }

    void check_count(const char* what, std::optional<std::uint64_t> promised,
        std::uint64_t found) const
    {
        if (promised.value_or(found) != found)
            lines.file.fail(0,
                "the header promises " + std::to_string(promised.value_or(0))
                    + " " + what + ", but the file has "
                    + std::to_string(found));
    }

    line_reader lines;
    election votes;
    std::vector<std::string> names = {};
    std::optional<std::uint64_t> alternatives = {}, voters = {};
    char after_count = ':';
};

} // namespace

// Its weighted matchings and its graphs are tables of arcs.
bool signed_as_preflib(const text_file& file)
{
    std::string_view rest = file.text;
    for (std::string_view line;
         starts_with(line = take_content_line(rest, ""), "#");)
        if (take_field(line, ':') == "# DATA TYPE")
            return !is_one_of(trimmed(line), "wmd mjg wmg pwg");
    return false;
}

graph read_preflib(const text_file& file, const read_options& options)
{
    preflib_reader reader{line_reader(file), {file, options}};
    while (reader.lines.next_content(""))
        if (const std::string_view text = reader.lines.text; text[0] == '#')
            reader.read_comment(text.substr(1));
        else if (reader.names.empty() && whole_number(text))
            reader.read_old_header();
        else
            reader.read_order(text);
    reader.check_count(
        "alternatives", reader.alternatives, reader.names.size());
    reader.check_count("voters", reader.voters, reader.votes.voters());
    if (const std::size_t line = reader.votes.first_doubtful_ballot())
        file.remark(line,
            "an alternative that an order leaves out counts as below those "
            "listed, unless --unranked ignored is given");
    graph g = reader.votes.margins();
    g.names = labelled(g.names, reader.names);
    return g;
}

} // namespace dfvs_cli
