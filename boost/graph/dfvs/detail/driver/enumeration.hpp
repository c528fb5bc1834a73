// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Lists every minimum set.
//
// Minimum sets combine freely across components. So each component's are found
// once, and the combinations are counted off like the digits of a number.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP

#include <boost/graph/dfvs/detail/driver/essential_members.hpp>
#include <boost/graph/dfvs/detail/driver/optimum_stream.hpp>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

class enumeration
{
public:
    enumeration(const problem& whole, const run_context& run)
        : m_problem(whole)
        , m_run(run)
    {
    }

    // Passes on every minimum set but `first`, until `found` returns false or
    // the run is stopped. Returns whether there are no more.
    bool run(const element_list& first, const set_consumer& found)
    {
        const element_costs& elements = m_problem.elements();
        const flag_list in_first = flags_of(first, elements.element_count());
        for (const subproblem& component : m_problem.cyclic_components())
            add_digits(component, in_first);
        while (count_up())
        {
            element_list set = m_essential;
            for (const auto& d : m_digits)
                for (element_id e : d->sets[d->position])
                    set.push_back(d->piece.parent[e]);
            std::sort(set.begin(), set.end());
            check_feedback_set(m_problem, set);
            check_soundness(elements.cost(set) == elements.cost(first));
            m_run.count(m_problem.volume());
            if (!found(set))
                return false;
        }
        return !m_run.stop.raised();
    }

private:
    // The minimum sets of one piece that are known, and the current one.
    struct digit
    {
        digit(subproblem p, const element_list& first, const run_context& run)
            : piece(std::move(p))
            , stream(*piece.part, first, run)
            , sets(1, first)
        {
        }

        subproblem piece;
        optimum_stream stream;
        std::vector<element_list> sets;
        std::size_t position = 0;
    };

    // Setting the essential elements aside often splits the component.
    void add_digits(const subproblem& component, const flag_list& in_first)
    {
        const problem& part = *component.part;
        const flag_list essential = essential_members(
            part, members_within(component.parent, in_first), m_run)
                                        .find();
        for (element_id e : members_of(essential))
            m_essential.push_back(component.parent[e]);

        const subproblem rest
            = part.without(essential, part.elements().costs());
        for (subproblem& piece : rest.part->cyclic_components())
        {
            for (element_id& e : piece.parent)
                e = component.parent[rest.parent[e]];
            const element_list start = members_within(piece.parent, in_first);
            m_digits.push_back(
                std::make_unique<digit>(std::move(piece), start, m_run));
        }
    }

    // Moves to the next combination; false if there is none.
    bool count_up()
    {
        for (const auto& d : m_digits)
        {
            element_list set;
            if (m_run.stop.poll())
                return false;
            if (++d->position == d->sets.size() && d->stream.next(set))
            {
                // The last digit never comes round again.
                if (d == m_digits.back())
                {
                    d->sets.clear();
                    d->position = 0;
                }
                d->sets.push_back(std::move(set));
            }
            if (m_run.stop.poll())
                return false;
            if (d->position < d->sets.size())
                return true;
            d->position = 0;
        }
        return false;
    }

    const problem& m_problem;
    const run_context& m_run;
    element_list m_essential;
    std::vector<std::unique_ptr<digit>> m_digits;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENUMERATION_HPP
