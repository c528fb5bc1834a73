// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "steps/column_rules.hpp"

#include "base/scanning.hpp"
#include "input/names/spellings.hpp"

namespace dfvs_cli
{
namespace
{

// Values with the same form differ by a slip, as NO and no do, or 0 and 0.0.
std::string loose_value(std::string_view value)
{
    return whole_form(value).value_or(loose_form(value));
}

bool is_named(const std::string& value, const std::string& column,
    const std::vector<column_rule>& rules)
{
    return any_of(rules,
        [&](const column_rule& rule)
        {
            return lower_case(rule.column) == lower_case(column)
                && exact_form(rule.value) == exact_form(value);
        });
}

std::string first_few(const name_table& values)
{
    constexpr vertex most_shown = 5;
    std::string shown;
    for (vertex at = 0; at < std::min(values.size(), most_shown); ++at)
        shown.append(at == 0 ? "" : ", ").append(cited(values[at]));
    return shown + (values.size() > most_shown ? ", ..." : "");
}

std::optional<mismatch> mismatch_of(const column_rule& rule,
    const std::vector<column_rule>& rules, const name_table& values)
{
    const std::string flag = (rule.drops ? "--drop-where " : "--keep-where ")
        + cited(rule.column + "=" + rule.value);
    const std::string loose = loose_value(rule.value);
    bool is_idle = values.size() > 0;
    for (vertex at = 0; at < values.size(); ++at)
        if (loose_value(values[at]) == loose)
        {
            if (!is_named(values[at], rule.column, rules))
                return mismatch{flag + " misses the value " + cited(values[at])
                        + ", which needs a rule with that spelling",
                    true};
            is_idle = false;
        }
    if (!is_idle)
        return std::nullopt;
    return mismatch{
        flag + " matches nothing; the values are " + first_few(values),
        !rule.drops};
}

} // namespace

std::vector<mismatch> apply_rules(
    problem& p, const std::vector<column_rule>& rules)
{
    const graph& g = p.g;
    std::vector<mismatch> mismatches;
    std::vector<bool> dropped(g.heads.size());
    for (std::size_t at = 0;
         at < std::min(rules.size(), g.details.attributes.size()); ++at)
    {
        const column_rule& rule = rules[at];
        const std::vector<std::string>& values
            = g.details.attributes[at].values;
        name_table distinct;
        for (const std::string& value : values)
            distinct.add(value);
        if (const auto found = mismatch_of(rule, rules, distinct))
            mismatches.push_back(*found);
        const std::string wanted = exact_form(rule.value);
        std::vector<bool>& matched = rule.drops ? dropped : p.kept;
        matched.resize(g.heads.size());
        for (element arc = 0; arc < g.heads.size(); ++arc)
            if (exact_form(values[g.origins[arc]]) == wanted)
                matched[arc] = true;
    }
    drop_arcs(p, dropped);
    return mismatches;
}

} // namespace dfvs_cli
