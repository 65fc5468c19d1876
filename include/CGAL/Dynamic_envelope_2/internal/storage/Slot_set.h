// SPDX-License-Identifier: GPL-3.0-or-later

// A set of slots of a Pool, at one bit for each. It is small enough to stay in the cache when the pool
// does not.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SLOT_SET_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SLOT_SET_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Side_table.h>

namespace CGAL::internal::envelope {

class Slot_set
{
public:
  bool contains(Index i) const { return (m_words.get(word_of(i)) & bit_of(i)) != 0; }

  // It allocates only for a slot that has never been in the set.
  void insert(Index i) { m_words.set(word_of(i), m_words.get(word_of(i)) | bit_of(i)); }

  void erase(Index i)
  {
    if (contains(i))
      m_words.set(word_of(i), m_words[word_of(i)] & ~bit_of(i));
  }

  void swap(Slot_set& with) noexcept { m_words.swap(with.m_words); }

private:
  static Index word_of(Index i) { return (i & ~offset_mask) | (i & offset_mask) / 32; }
  static Index bit_of(Index i) { return Index{1} << i % 32; }

  Side_table m_words;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_SLOT_SET_H
