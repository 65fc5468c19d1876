// SPDX-License-Identifier: GPL-3.0-or-later

// Tables with an entry for each index, in chunks: little of them is spare, and growing one never copies more
// than a chunk. Beside a Pool they hold what would not fit into the cache line of a slot.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Pool.h>

#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

// By default it has the chunks of a pool.
template <class Value = Index, unsigned bits = offset_bits>
class Side_table
{
public:
  BOOST_FORCEINLINE const Value& operator[](Index i) const { return m_chunks[i >> bits][i & mask]; }
  Value& operator[](Index i) { return m_chunks[i >> bits][i & mask]; }

  bool has(Index i) const
  {
    return i >> bits < m_chunks.size() && (i & mask) < m_chunks[i >> bits].size();
  }

  // Makes room for an entry, and returns it. A new one is value-initialised.
  Value& make(Index i)
  {
    if (i >> bits >= m_chunks.size())
      m_chunks.resize((i >> bits) + 1);
    std::vector<Value>& chunk = m_chunks[i >> bits];
    if ((i & mask) >= chunk.size())
      chunk.resize(std::size_t{i & mask} + 1);
    return chunk[i & mask];
  }

private:
  static constexpr Index mask = (Index{1} << bits) - 1;

  std::vector<std::vector<Value>> m_chunks;
};

// A set of slots, at one bit for each. It is small enough to stay in the cache when the pool does not.
class Slot_set
{
public:
  bool contains(Index i) const { return m_words.has(i / 32) && (m_words[i / 32] & bit_of(i)) != 0; }

  // It allocates only for a slot that has never been in the set.
  void insert(Index i) { m_words.make(i / 32) |= bit_of(i); }

  void erase(Index i)
  {
    if (contains(i))
      m_words[i / 32] &= ~bit_of(i);
  }

private:
  static Index bit_of(Index i) { return Index{1} << i % 32; }

  Side_table<Index, offset_bits - 5> m_words;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SIDE_TABLE_H
