// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Sets of vertices as rows of bits, all of one width and in one block of
// memory. boost::dynamic_bitset would allocate each row, and each intersection
// too.

#ifndef BOOST_GRAPH_DFVS_DETAIL_BASE_BIT_ROWS_HPP
#define BOOST_GRAPH_DFVS_DETAIL_BASE_BIT_ROWS_HPP

#include <boost/graph/dfvs/detail/base/adjacency.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace dfvs_detail
{

using bit_word = std::uint64_t;
constexpr unsigned word_bits = 64;

inline unsigned count_bits(bit_word word)
{
    word -= (word >> 1U) & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + ((word >> 2U) & 0x3333333333333333U);
    word = (word + (word >> 4U)) & 0x0f0f0f0f0f0f0f0fU;
    return static_cast<unsigned>((word * 0x0101010101010101U) >> 56U);
}

inline unsigned lowest_bit(bit_word word)
{
    BOOST_ASSERT(word != 0);
#ifdef __GNUC__
    return static_cast<unsigned>(__builtin_ctzll(word));
#else
    return count_bits(~word & (word - 1));
#endif
}

// A view of one row.
class const_bit_row
{
public:
    const_bit_row(const bit_word* words, unsigned width)
        : m_words(words)
        , m_width(width)
    {
    }

    unsigned width() const { return m_width; }
    bit_word word(unsigned i) const { return m_words[i]; }

    bool has(vertex_id v) const
    {
        BOOST_ASSERT(v / word_bits < m_width);
        return ((m_words[v / word_bits] >> (v % word_bits)) & 1U) != 0;
    }

    // The least member that `other` has too, or no_vertex.
    vertex_id first_shared(const_bit_row other) const
    {
        BOOST_ASSERT(other.m_width == m_width);
        for (unsigned i = 0; i < m_width; ++i)
            if (const bit_word both = m_words[i] & other.m_words[i])
                return i * word_bits + lowest_bit(both);
        return no_vertex;
    }

    unsigned count_shared(const_bit_row other) const
    {
        BOOST_ASSERT(other.m_width == m_width);
        unsigned count = 0;
        for (unsigned i = 0; i < m_width; ++i)
            count += count_bits(m_words[i] & other.m_words[i]);
        return count;
    }

    template <class Function>
    void for_each_shared(const_bit_row other, Function f) const
    {
        BOOST_ASSERT(other.m_width == m_width);
        for (unsigned i = 0; i < m_width; ++i)
            for (bit_word rest = m_words[i] & other.m_words[i]; rest != 0;
                 rest &= rest - 1)
                f(i * word_bits + lowest_bit(rest));
    }

    template <class Function>
    void for_each(Function f) const
    {
        for_each_shared(*this, f);
    }

private:
    const bit_word* m_words;
    unsigned m_width;
};

class bit_row : public const_bit_row
{
public:
    bit_row(bit_word* words, unsigned width)
        : const_bit_row(words, width)
        , m_edited(words)
    {
    }

    void insert(vertex_id v)
    {
        BOOST_ASSERT(v / word_bits < width());
        m_edited[v / word_bits] |= bit_word{1} << (v % word_bits);
    }
    void erase(vertex_id v)
    {
        BOOST_ASSERT(v / word_bits < width());
        m_edited[v / word_bits] &= ~(bit_word{1} << (v % word_bits));
    }

    void clear()
    {
        fill([](unsigned) { return bit_word{0}; });
    }
    void assign(const_bit_row a)
    {
        BOOST_ASSERT(a.width() == width());
        fill([&](unsigned i) { return a.word(i); });
    }
    void add(const_bit_row a)
    {
        BOOST_ASSERT(a.width() == width());
        fill([&](unsigned i) { return word(i) | a.word(i); });
    }

    void assign_shared(const_bit_row a, const_bit_row b)
    {
        BOOST_ASSERT(a.width() == width() && b.width() == width());
        fill([&](unsigned i) { return a.word(i) & b.word(i); });
    }

    void assign_difference(const_bit_row a, const_bit_row b)
    {
        BOOST_ASSERT(a.width() == width() && b.width() == width());
        fill([&](unsigned i) { return a.word(i) & ~b.word(i); });
    }

private:
    template <class Function>
    void fill(Function word_at)
    {
        // Rows are a few words long, so a call to memcpy would be the slower.
        unsigned i = 0;
        do
            m_edited[i] = word_at(i);
        while (++i < width());
    }

    bit_word* m_edited;
};

class bit_rows
{
public:
    bit_rows() = default;

    bit_rows(std::size_t rows, vertex_id columns)
        : m_width(columns <= word_bits ? 1 : (columns - 1) / word_bits + 1)
        , m_words(rows * m_width)
    {
    }

    bit_row operator[](std::size_t row)
    {
        BOOST_ASSERT(row * m_width < m_words.size());
        return {&m_words[row * m_width], m_width};
    }
    const_bit_row operator[](std::size_t row) const
    {
        BOOST_ASSERT(row * m_width < m_words.size());
        return {&m_words[row * m_width], m_width};
    }

private:
    unsigned m_width = 0;
    std::vector<bit_word> m_words;
};

} // namespace dfvs_detail
} // namespace graph
} // namespace boost

#endif // BOOST_GRAPH_DFVS_DETAIL_BASE_BIT_ROWS_HPP
