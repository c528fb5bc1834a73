// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Writes a proof in the format VIPR 1.0 (Cheung, Gleixner and Steffy, 2017).
//
// The format wants all constraints before the first derivation, and numbers
// both in one sequence. A search finds them in any order, so each kind goes to
// a temporary file, and the two are joined at the end.

#ifndef BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_VIPR_WRITER_HPP
#define BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_VIPR_WRITER_HPP

#include <boost/graph/dfvs/detail/base/element_costs.hpp>
#include <boost/graph/dfvs/detail/base/literals.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <ostream>
#include <stdexcept>
#include <string>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using big_integer = multiprecision::number<multiprecision::cpp_int_backend<>,
    multiprecision::et_off>;

// In lowest terms, since a checker may compare fractions without reducing them.
inline std::string fraction_text(big_integer top, big_integer bottom = 1)
{
    if (bottom != 1)
    {
        const big_integer common = gcd(top, bottom);
        top /= common;
        bottom /= common;
    }
    const bool is_short = abs(top) <= (std::numeric_limits<cost_type>::max)();
    std::string text
        = is_short ? std::to_string(top.convert_to<cost_type>()) : top.str();
    return bottom == 1 ? text : text + '/' + bottom.str();
}

inline big_integer divided_up(const big_integer& value, const big_integer& by)
{
    BOOST_ASSERT(by > 0);
    return (value > 0 ? value + by - 1 : value) / by;
}

// Variables with their coefficients.
using term_list = std::vector<std::pair<variable, cost_type>>;

// An inequality of the proof. Its users see each as `terms >= right side`.
struct proof_step
{
    bool is_derived;
    std::uint64_t number; // among the constraints, or among the derivations
    bool is_negated; // written as `-terms <= -right side`
};

using multiplier_list = std::vector<std::pair<proof_step, big_integer>>;

// It has no name, so nothing is left behind. std::tmpfile() ignores TMPDIR.
inline std::FILE* open_temporary_file()
{
#if defined(BOOST_HAS_UNISTD_H) && !defined(BOOST_WINDOWS)
    const char* const folder = std::getenv("TMPDIR");
    std::string path
        = std::string(folder && *folder ? folder : "/tmp") + "/dfvs-XXXXXX";
    const int descriptor = ::mkstemp(&path[0]);
    if (descriptor < 0)
        return nullptr;
    static_cast<void>(std::remove(path.c_str()));
    return ::fdopen(descriptor, "w+b");
#else
    return std::tmpfile();
#endif
}

// Text that waits in a temporary file.
class spool
{
public:
    spool() { check_written(m_file != nullptr); }

    std::uint64_t size() const { return m_size; }

    void append(const std::string& text)
    {
        m_size += text.size();
        check_written(std::fwrite(text.data(), 1, text.size(), m_file.get())
            == text.size());
    }

    // Passes all the text to `take`, a piece at a time.
    template <class Function>
    void replay(Function take)
    {
        check_written(std::fflush(m_file.get()) == 0);
        std::rewind(m_file.get());
        std::string piece;
        for (std::uint64_t left = m_size; left != 0; left -= piece.size())
        {
            piece.resize(
                static_cast<std::size_t>((std::min)(left, +piece_size)));
            check_written(std::fread(&piece[0], 1, piece.size(), m_file.get())
                == piece.size());
            take(piece);
        }
    }

private:
    static constexpr std::uint64_t piece_size = 1U << 16U;

    static void check_written(bool success)
    {
        if (!success)
            BOOST_THROW_EXCEPTION(std::runtime_error(
                "dfvs: cannot write a temporary file for the certificate"));
    }

    struct closer
    {
        void operator()(std::FILE* file) const
        {
            static_cast<void>(std::fclose(file));
        }
    };

    std::unique_ptr<std::FILE, closer> m_file{open_temporary_file()};
    std::uint64_t m_size = 0;
};

class vipr_writer
{
public:
    std::uint64_t size() const
    {
        return m_constraints.size() + m_derivations.size();
    }

    proof_step constraint(
        const term_list& terms, cost_type right, bool is_negated = false)
    {
        state("c", terms, right, is_negated);
        m_line.insert(1, std::to_string(m_constraint_count));
        m_constraints.append(m_line += '\n');
        return {false, m_constraint_count++, is_negated};
    }

    proof_step assume(const term_list& terms, cost_type right, bool is_negated)
    {
        state("d", terms, right, is_negated);
        m_line += " { asm";
        return end_derivation(is_negated);
    }

    // The multiples add up to `divisor` times `terms`, which is at least
    // `right`. The result is that, divided and rounded.
    proof_step derive(const term_list& terms, const big_integer& right,
        multiplier_list multipliers, const big_integer& divisor)
    {
        state("d", terms, divided_up(right, divisor), false);
        put("{ rnd");
        combine(std::move(multipliers), divisor);
        return end_derivation(false);
    }

    // `cases` are two results, each followed by the assumption that it loses.
    proof_step unsplit(const term_list& terms, cost_type right,
        std::initializer_list<proof_step> cases)
    {
        state("d", terms, right, false);
        m_line += " { uns";
        for (const proof_step& step : cases)
            refer_to(step);
        return end_derivation(false);
    }

    // The last step: the multiples add up to `divisor` times the objective.
    void bound_objective(const big_integer& right,
        const multiplier_list& multipliers, const big_integer& divisor)
    {
        const std::string bound = fraction_text(right, divisor);
        m_claim = "range " + bound + " inf";
        m_line = "d G " + bound + " OBJ { lin "
            + std::to_string(multipliers.size());
        for (const auto& multiple : multipliers)
        {
            BOOST_ASSERT(!multiple.first.is_negated);
            refer_to(multiple.first);
            put(fraction_text(multiple.second, divisor));
        }
        end_derivation(false);
    }

    // Writes the file from the constraints on. The first `bounds` are bounds.
    // Unless the objective was bounded, the last step must be absurd.
    void copy_to(std::ostream& out, std::size_t bounds)
    {
        out << "CON " + std::to_string(m_constraint_count) + ' '
                + std::to_string(bounds) + '\n';
        m_constraints.replay([&](const std::string& text) { out << text; });
        out << "RTP " + m_claim + "\nSOL 0\nDER "
                + std::to_string(m_derivation_count) + '\n';

        bool is_in_number = false;
        std::uint64_t number = 0;
        m_derivations.replay(
            [&](const std::string& text)
            {
                m_line.clear();
                for (char c : text)
                    if (c == derivation_mark)
                    {
                        if (!(is_in_number = !is_in_number))
                            m_line += std::to_string(
                                m_constraint_count + std::exchange(number, 0));
                    }
                    else if (is_in_number)
                        number = 10 * number + static_cast<unsigned>(c - '0');
                    else
                        m_line += c;
                out << m_line;
            });
    }

private:
    // Encloses the number of a derivation, until that of the constraints is
    // known.
    static constexpr char derivation_mark = '@';

    void put(const std::string& word) { (m_line += ' ') += word; }

    void refer_to(const proof_step& step)
    {
        put(step.is_derived ? derivation_mark + std::to_string(step.number)
                    + derivation_mark
                            : std::to_string(step.number));
    }

    void state(const char* name, const term_list& terms,
        const big_integer& right, bool is_negated)
    {
        m_line = name;
        m_line += is_negated ? " L" : " G";
        put(fraction_text(is_negated ? -right : right));
        put(std::to_string(terms.size()));
        for (const auto& term : terms)
        {
            put(std::to_string(term.first));
            put(std::to_string(is_negated ? -term.second : term.second));
        }
    }

    // The format allows a step only once in a sum.
    void combine(multiplier_list sum, const big_integer& divisor)
    {
        const auto key = [](const auto& multiple) {
            return std::make_pair(
                multiple.first.is_derived, multiple.first.number);
        };
        std::stable_sort(sum.begin(), sum.end(),
            [&](const auto& a, const auto& b) { return key(a) < key(b); });
        std::size_t count = 0;
        for (std::size_t i = 0; i < sum.size(); ++i)
            if (count != 0 && key(sum[count - 1]) == key(sum[i]))
                sum[count - 1].second += sum[i].second;
            else
                sum[count++] = sum[i];
        sum.resize(count);

        put(std::to_string(count));
        for (const auto& multiple : sum)
        {
            refer_to(multiple.first);
            put(fraction_text(
                multiple.first.is_negated ? -multiple.second : multiple.second,
                divisor));
        }
    }

    // The -1 says that any later step may use this one.
    proof_step end_derivation(bool is_negated)
    {
        m_line.insert(1, std::to_string(m_derivation_count));
        m_derivations.append(m_line += " } -1\n");
        return {true, m_derivation_count++, is_negated};
    }

    spool m_constraints;
    spool m_derivations;
    std::uint64_t m_constraint_count = 0;
    std::uint64_t m_derivation_count = 0;
    std::string m_claim = "infeas";
    std::string m_line;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_CERTIFICATE_VIPR_WRITER_HPP
