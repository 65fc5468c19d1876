// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

// An index for each slot of a pool, kept apart so that the slots stay one cache line.
class Side_table
{
public:
  Index operator[](Index i) const { return m_chunks[i >> offset_bits][i & offset_mask]; }

  void set(Index i, Index value) { entry(i) = value; }

  // Zero for a slot that has not been set.
  Index get(Index i) const
  {
    const bool is_held =
        i >> offset_bits < m_chunks.size() && (i & offset_mask) < m_chunks[i >> offset_bits].size();
    return is_held ? (*this)[i] : 0;
  }

  void swap(Side_table& with) noexcept { m_chunks.swap(with.m_chunks); }

private:
  Index& entry(Index i)
  {
    if (i >> offset_bits >= m_chunks.size())
      m_chunks.resize((i >> offset_bits) + 1);
    std::vector<Index>& chunk = m_chunks[i >> offset_bits];
    if ((i & offset_mask) >= chunk.size())
      chunk.resize(std::size_t{i & offset_mask} + 1);
    return chunk[i & offset_mask];
  }

  std::vector<std::vector<Index>> m_chunks;
};

// A set of slots, at a bit each.
class Slot_set
{
public:
  bool contains(Index i) const { return (m_words.get(word_of(i)) >> i % 32 & 1) != 0; }
  void insert(Index i) { m_words.set(word_of(i), m_words.get(word_of(i)) | Index{1} << i % 32); }
  void swap(Slot_set& with) noexcept { m_words.swap(with.m_words); }

private:
  static Index word_of(Index i) { return (i & ~offset_mask) | (i & offset_mask) / 32; }

  Side_table m_words;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
