// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#ifdef DFVS_HAS_JSON

#include "input/text/json_items.hpp"

namespace dfvs_cli
{
namespace
{

// Takes the parser's events, and builds the values at one depth in turn.
class item_builder
{
public:
    // Of a value, by its path and how many stand before it in its parent.
    using value_test = std::function<bool(const json_path&, std::size_t)>;
    using visitor = std::function<void(const json_path&, json&)>;

    item_builder(const text_file& file, std::size_t depth, value_test is_wanted,
        visitor visit)
        : m_file(file)
        , m_depth(depth)
        , m_is_wanted(std::move(is_wanted))
        , m_visit(std::move(visit))
    {
    }

    void parse()
    {
        std::string_view rest = m_file.text;
        const std::string_view first = take_content_line(rest, "");
        if (after_white_space(rest).empty() || !json::accept(first))
            return parse(m_file.text, 1);
        start_array(0);
        for (line_reader lines(m_file); lines.next_content("");)
            parse(lines.text, lines.number);
        end_array();
    }

    bool null() { return add(nullptr); }
    bool boolean(bool value) { return add(value); }
    bool number_integer(json::number_integer_t value) { return add(value); }
    bool number_unsigned(json::number_unsigned_t value) { return add(value); }
    // Digits beyond 64 bits are an identifier, which must not be rounded.
    bool number_float(json::number_float_t value, const std::string& text)
    {
        return has_any_of(text, ".eE") ? add(value) : add(text);
    }
    bool string(std::string& text) { return add(text); }
    bool binary(json::binary_t&) { return false; }
    bool key(std::string& text)
    {
        m_path.back() = text;
        return true;
    }
    bool start_object(std::size_t) { return open(json::value_t::object); }
    bool start_array(std::size_t) { return open(json::value_t::array); }
    bool end_object() { return end_array(); }
    bool end_array()
    {
        const json* const value = m_open.back().value;
        m_open.pop_back();
        m_path.pop_back();
        if (value == &m_item)
            m_visit(m_path, m_item);
        return true;
    }

    bool parse_error(
        std::size_t end, const std::string&, const json::exception& error)
    {
        const std::string_view near
            = m_text.substr(std::min(end - 1, m_text.size()));
        const std::string message = error.what();
        m_file.unit = "line";
        m_file.fail(m_line - 1 + line_at(m_text, end - 1),
            starts_with(near, "NaN") || starts_with(near, "Infinity")
                ? "NaN and Infinity are not JSON; write null in their place"
                : "bad JSON:" + message.substr(message.find(": ") + 1, 300));
    }

private:
    struct container
    {
        bool is_wanted;
        json* value; // null above the depth of the items
        std::size_t size = 0;
    };

    void parse(std::string_view text, std::size_t line)
    {
        m_text = text;
        m_line = line;
        json::sax_parse(text, this);
    }

    template <class Value>
    container place(const Value& value)
    {
        container* const parent = m_open.empty() ? nullptr : &m_open.back();
        if (parent != nullptr
            && !(parent->is_wanted && m_is_wanted(m_path, parent->size++)))
            return {false, nullptr};
        if (m_open.size() <= m_depth)
            return {
                true, m_open.size() < m_depth ? nullptr : &(m_item = value)};
        if (parent->value->is_array())
            return {true, &parent->value->emplace_back(value)};
        // The object's own emplace() would search all its keys.
        auto& members = parent->value->get_ref<json::object_t&>();
        return {true, &members.emplace_back(m_path.back(), value).second};
    }

    template <class Value>
    bool add(const Value& value)
    {
        if (place(value).value == &m_item)
            m_visit(m_path, m_item);
        return true;
    }

    bool open(json::value_t kind)
    {
        if (m_open.size() >= max_nesting)
            fail_too_deep(m_file, 0);
        m_open.push_back(place(kind));
        m_path.emplace_back();
        return true;
    }

    const text_file& m_file;
    std::size_t m_depth;
    value_test m_is_wanted;
    visitor m_visit;
    std::string_view m_text; // that the parser has, from this line on
    std::size_t m_line = 1;
    std::vector<container> m_open;
    json_path m_path;
    json m_item;
};

} // namespace

json json_outline(const text_file& file, std::string_view keys)
{
    constexpr std::size_t first_few = 32;
    json outline;
    item_builder(
        file, 0,
        [&](const json_path& path, std::size_t place)
        { return place < first_few || is_one_of(path.back(), keys); },
        [&](const json_path&, json& whole) { outline = std::move(whole); })
        .parse();
    return outline;
}

void for_each_item(const text_file& file, const json_path& path,
    const std::function<void(const json_path&, const json&)>& visit)
{
    item_builder(
        file, path.size() + 1,
        [&](const json_path& at, std::size_t)
        {
            return at.size() > path.size() || path[at.size() - 1].empty()
                || path[at.size() - 1] == at.back();
        },
        visit)
        .parse();
}

const json* member(const json& object, std::string_view key)
{
    const json* found = nullptr;
    if (object.is_object())
        for (const auto& [name, value] :
            object.get_ref<const json::object_t&>())
            if (name == key && std::exchange(found, &value) != nullptr)
                throw failure(
                    "a JSON object has the key " + cited(key) + " twice");
    return found;
}

} // namespace dfvs_cli

#endif
