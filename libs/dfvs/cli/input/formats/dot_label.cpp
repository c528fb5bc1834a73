// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "input/formats/dot_label.hpp"

#include "base/scanning.hpp"

#include <iterator>
#include <utility>

namespace dfvs_cli
{
namespace
{

void skip_past(std::string_view& text, std::string_view end)
{
    const std::size_t at = text.find(end);
    text.remove_prefix(at == text.npos ? text.size() : at + end.size());
}

// Of an entity of Latin-1, of a Greek letter, or of a number. 0 if unknown.
std::uint32_t entity_code(std::string_view name)
{
    if (starts_with(name, "#"))
    {
        const bool hex = starts_with(name, "#x") || starts_with(name, "#X");
        std::uint32_t code = 0;
        std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(),
            code, hex ? 16 : 10);
        return boost::locale::utf::is_valid_codepoint(code) ? code : 0;
    }
    // Each run of names starts at its code.
    const std::pair<std::uint32_t, std::string_view> runs[]
        = {{'"', "quot"}, {'&', "amp apos"}, {'<', "lt"}, {'>', "gt"},
            {0xA0,
                "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
                "laquo not shy reg macr deg plusmn sup2 sup3 "
                "acute micro para middot cedil sup1 ordm raquo frac14 frac12 "
                "frac34 iquest Agrave Aacute Acirc Atilde Auml "
                "Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
                "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde "
                "Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig "
                "agrave aacute acirc atilde auml aring aelig "
                "ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth "
                "ntilde ograve oacute ocirc otilde ouml divide "
                "oslash ugrave uacute ucirc uuml yacute thorn yuml"},
            {0x3B1,
                "alpha beta gamma delta epsilon zeta eta theta iota kappa "
                "lambda mu nu xi omicron pi rho sigmaf sigma tau "
                "upsilon phi chi psi omega"}};
    for (auto [code, names] : runs)
        for (; !names.empty(); ++code)
            if (take_word(names) == name)
                return code;
    return 0;
}

// Moves one character, or the entity that stands for one, to `shown`.
void take_character(std::string_view& text, std::string& shown)
{
    constexpr std::size_t longest_entity = 10;
    const std::size_t end
        = text[0] == '&' ? text.substr(0, longest_entity).find(';') : text.npos;
    const std::uint32_t code
        = end == text.npos ? 0 : entity_code(text.substr(1, end - 1));
    if (code == 0)
        shown += text[0];
    else
        boost::locale::utf::utf_traits<char>::encode(
            code, std::back_inserter(shown));
    text.remove_prefix(code == 0 ? 1 : end + 1);
}

void separate(std::string& shown, char separator)
{
    if (!shown.empty() && shown.back() == ' ')
        shown.pop_back();
    if (!shown.empty() && shown.back() != '\n')
        shown += separator;
}

std::string shown_html(std::string_view text)
{
    std::string shown;
    while (!text.empty())
        if (text[0] == '<')
        {
            const std::string tag = lower_case(text.substr(0, 4));
            if (starts_with(tag, "<br") || tag == "</tr" || tag == "</td")
                separate(shown, tag == "</td" ? ' ' : '\n');
            skip_past(text, starts_with(text, "<!--") ? "-->" : ">");
        }
        else if (is_blank(text[0]) || text[0] == '\n')
        {
            separate(shown, ' ');
            text.remove_prefix(1);
        }
        else
            take_character(text, shown);
    return shown;
}

std::string shown_string(const dot_label& label)
{
    std::string shown;
    for (std::string_view text = label.text; !text.empty();)
        if (text[0] == '\\' && text.size() > 1)
        {
            const char c = text[1];
            if (c == 'N' || c == 'G')
                shown += c == 'N' ? label.node : label.graph;
            else
                shown += c == 'n' || c == 'l' || c == 'r' ? '\n' : c;
            text.remove_prefix(2);
        }
        else if (label.is_record && has_any_of(text.substr(0, 1), "<{|} "))
        {
            // Its ports are not shown, and its fields stand side by side.
            separate(shown, ' ');
            skip_past(text, text[0] == '<' ? ">" : text.substr(0, 1));
        }
        else
            take_character(text, shown);
    return shown;
}

} // namespace

std::string shown_text(const dot_label& label)
{
    return std::string(without_white_space(
        label.is_html ? shown_html(label.text) : shown_string(label)));
}

} // namespace dfvs_cli
