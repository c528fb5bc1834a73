// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The techniques of one call: which are switched off, and what each has done.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_LEDGER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_LEDGER_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>
#include <boost/graph/dfvs/detail/base/parallel.hpp>
#include <boost/graph/dfvs/statistics.hpp>

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

#include <stdexcept>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

// Its gains are in units of cost, which the frontend turns into weights.
// Nothing here is worth the compile time of inlining.
class ledger
{
public:
    // `disabled` is null, or names with commas between them. They must be
    // among `names`, unless that is empty. Nothing is counted
    // if `statistics` is null.
    BOOST_NOINLINE ledger(const std::vector<const char*>& names,
        const char* disabled, feedback_set_statistics* statistics)
        : m_statistics(statistics)
    {
        if (m_statistics)
        {
            *m_statistics = {};
            for (const char* name : names)
                m_statistics->techniques[name];
        }
        const std::string list = disabled ? disabled : "";
        for (std::size_t at = 0, end = 0; at < list.size(); at = end + 1)
        {
            end = (std::min)(list.find(',', at), list.size());
            disable(list.substr(at, end - at), names);
        }
    }

    BOOST_NOINLINE bool enabled(const char* name) const
    {
        return m_disabled.empty()
            || m_disabled.find(entry_for(name)) == std::string::npos;
    }

    bool counts() const { return m_statistics != nullptr; }

    // Reads the clock only if anybody will see the result.
    seconds now() const
    {
        return counts() ? std::chrono::steady_clock::now() - m_start
                        : seconds::zero();
    }

    // Adds `more` to a technique's entry. Any thread may call it.
    BOOST_NOINLINE void add(const char* name, const technique_statistics& more)
    {
        if (!counts() || !name)
            return;
        const scoped_lock lock(m_mutex);
        technique_statistics& sum = m_statistics->techniques[name];
        sum.work += more.work;
        sum.time += more.time;
        sum.uses += more.uses;
        sum.shared_uses += more.shared_uses;
        sum.removed_vertices += more.removed_vertices;
        sum.removed_arcs += more.removed_arcs;
        sum.better_sets += more.better_sets;
        sum.better_bounds += more.better_bounds;
        sum.final_sets += more.final_sets;
        sum.final_bounds += more.final_bounds;
        sum.cost_gain += more.cost_gain;
        sum.bound_gain += more.bound_gain;
    }

    // Listing all optima solves many problems; only the first is the caller's.
    void note_kernel(graph_size size, std::size_t components)
    {
        if (!counts() || m_kernel_is_settled)
            return;
        m_statistics->kernel_vertices
            = static_cast<std::uint64_t>(size.vertices);
        m_statistics->kernel_arcs = static_cast<std::uint64_t>(size.arcs);
        m_statistics->kernel_components = components;
    }
    void settle_kernel() { m_kernel_is_settled = true; }

    void note_finishing(seconds time)
    {
        if (counts())
            m_statistics->finishing_time += time;
    }

private:
    static std::string entry_for(const std::string& name)
    {
        return ',' + name + ',';
    }

    void disable(const std::string& name, const std::vector<const char*>& names)
    {
        m_disabled += entry_for(name);
        std::string choices;
        for (const char* known : names)
        {
            if (name == known)
                return;
            if ((choices + ',').find(' ' + std::string(known) + ',')
                == std::string::npos)
                choices.append(choices.empty() ? " " : ", ").append(known);
        }
        if (!names.empty())
            BOOST_THROW_EXCEPTION(std::invalid_argument("dfvs: '" + name
                + "' is not a technique for this kind of problem; these are:"
                + choices));
    }

    feedback_set_statistics* m_statistics;
    std::string m_disabled;
    bool m_kernel_is_settled = false;
    std::chrono::steady_clock::time_point m_start
        = std::chrono::steady_clock::now();
    mutex m_mutex;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_LEDGER_HPP
