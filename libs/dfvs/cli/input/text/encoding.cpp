// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Byte-order marks, code pages and line ends.

#include "input/text/text_file.hpp"

#include <memory>

#ifdef DFVS_HAS_ICONV
#include <iconv.h>
#endif

namespace dfvs_cli
{
namespace
{

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

// A zero byte is valid UTF-8, but no part of any text.
std::size_t valid_utf8_length(std::string_view text)
{
    text = text.substr(0, text.find('\0'));
    std::size_t at = std::find_if_not(text.begin(), text.end(),
                         [](char c) { return is_ascii(c); })
        - text.begin();
    for (std::size_t length = 1; at < text.size() && length > 0; at += length)
        length = is_ascii(text[at]) ? 1 : character_length(text.substr(at));
    return at;
}

#ifdef DFVS_HAS_ICONV
void convert(text_file& file, const std::string& encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        file.fail(0,
            "the encoding " + cited(encoding)
                + " is unknown; iconv -l lists those for --encoding");
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)>
        guard(converter, iconv_close);

    constexpr std::size_t most_bytes_for_one = 3;
    std::string result(
        std::min(most_bytes_for_one * file.text.size(), max_file_bytes), '\0');
    char* in = file.text.data();
    char* out = result.data();
    std::size_t in_left = file.text.size(), out_left = result.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    // Some converters hold a letter back in case an accent follows.
    iconv(converter, nullptr, nullptr, &out, &out_left);
    result.resize(result.size() - out_left);
    if (in_left > 0)
        file.fail(line_at(result, result.size()),
            "the text is not valid " + encoding
                + "; it is damaged, or needs another --encoding");
    file.text.swap(result);
}
#else
void convert(text_file& file, const std::string& encoding)
{
    file.fail(0, not_built("reading " + encoding, "iconv"));
}
#endif

// Files that were joined have a byte-order mark at the start of each part.
void unify_lines(std::string& text)
{
    std::size_t length = std::min(text.find('\r'), text.find(utf8_mark));
    if (length == text.npos)
        return;
    const auto is_at = [&](std::size_t at, std::string_view part)
    { return text[at] == part[0] && text.compare(at, part.size(), part) == 0; };
    for (std::size_t at = length; at < text.size(); ++at)
        if (is_at(at, utf8_mark) && (length == 0 || text[length - 1] == '\n'))
            at += utf8_mark.size() - 1;
        // \r\r\n is what \r\n becomes when it is converted a second time.
        else if (!is_at(at, "\r\n") && !is_at(at, "\r\r\n"))
            text[length++] = text[at] == '\r' ? '\n' : text[at];
    text.resize(length);
}

} // namespace

bool is_utf8(std::string_view text)
{
    return valid_utf8_length(text) == text.size();
}

void decode(text_file& file, const std::string& encoding)
{
    const std::string& text = file.text;
    if (starts_with(text, "\xFF\xFE\0\0"sv)
        || starts_with(text, "\0\0\xFE\xFF"sv))
        convert(file, "UTF-32");
    else if (starts_with(text, "\xFF\xFE") || starts_with(text, "\xFE\xFF"))
        convert(file, "UTF-16");
    else if (!encoding.empty() && !starts_with(text, utf8_mark))
        convert(file, encoding);
    unify_lines(file.text);

    if (const std::size_t valid = valid_utf8_length(text); valid < text.size())
        file.fail(line_at(text, valid),
            text[valid] == '\0'
                ? "a zero byte; this is no text, or it is damaged, or it needs "
                  "an option such as --encoding UTF-16LE"
                : "the text is not UTF-8; name its code page, as in --encoding "
                  "windows-1252");
    if (const std::size_t at = text.find("\x1B["); at != text.npos)
        file.fail(line_at(text, at),
            "a terminal colour code; write the file without colours");
}

void decode_list(text_file& file, const std::string& encoding)
{
    decode(file, is_utf8(file.text) ? "" : encoding);
}

} // namespace dfvs_cli
