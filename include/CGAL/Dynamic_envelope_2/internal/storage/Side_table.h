// SPDX-License-Identifier: GPL-3.0-or-later

// One 32-bit number for each slot of a Pool, kept apart from the pool so that a slot stays within one
// cache line. It has the pool's chunks, so growing it never copies more than one of them.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

class Side_table
{
public:
  Index operator[](Index i) const { return m_chunks[i >> offset_bits][i & offset_mask]; }

  void set(Index i, Index value)
  {
    if (i >> offset_bits >= m_chunks.size())
      m_chunks.resize((i >> offset_bits) + 1);
    std::vector<Index>& chunk = m_chunks[i >> offset_bits];
    if ((i & offset_mask) >= chunk.size())
      chunk.resize(std::size_t{i & offset_mask} + 1);
    chunk[i & offset_mask] = value;
  }

  // Zero for a slot that has not been set.
  Index get(Index i) const
  {
    const bool is_held =
        i >> offset_bits < m_chunks.size() && (i & offset_mask) < m_chunks[i >> offset_bits].size();
    return is_held ? (*this)[i] : 0;
  }

  void swap(Side_table& with) noexcept { m_chunks.swap(with.m_chunks); }

private:
  std::vector<std::vector<Index>> m_chunks;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
