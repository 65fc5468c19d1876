// SPDX-License-Identifier: GPL-3.0-or-later

// A map from handles to ids. A query on an array asks it once for each answer, so it is one flat
// array with linear probing, where std::unordered_map would follow two pointers.
//
// The array's size is a power of two, and at most two thirds of it are in use. No empty slot lies
// between the home of a handle and its slot.

#ifndef DYNAMIC_ENVELOPE_PYTHON_HANDLE_INDEX_H
#define DYNAMIC_ENVELOPE_PYTHON_HANDLE_INDEX_H

#include "Collection.h"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

namespace dynamic_envelope {

template <class Handle>
class Handle_index
{
public:
  explicit Handle_index(std::size_t expected)
  {
    while (3 * expected > (std::size_t{2} << m_bits))
      ++m_bits;
    m_slots.resize(std::size_t{1} << m_bits);
  }

  // no_id for a null handle.
  Id operator[](const Handle& h) const { return m_slots[find(h)].id; }

  void insert(const Handle& h, Id id)
  {
    if (3 * (m_size + 1) > 2 * m_slots.size()) {
      Handle_index larger(m_size + 1);
      for (const Slot& slot : m_slots)
        if (slot.handle)
          larger.insert(slot.handle, slot.id);
      *this = std::move(larger);
    }
    m_slots[find(h)] = {h, id};
    ++m_size;
  }

  void erase(const Handle& h) noexcept
  {
    std::size_t hole = find(h);
    for (std::size_t k = wrap(hole + 1); m_slots[k].handle; k = wrap(k + 1))
      if (wrap(k - home(m_slots[k].handle)) >= wrap(k - hole)) {
        m_slots[hole] = m_slots[k];
        hole = k;
      }
    m_slots[hole] = {};
    --m_size;
  }

private:
  struct Slot
  {
    Handle handle;
    Id id = no_id;
  };

  std::size_t wrap(std::size_t k) const { return k & (m_slots.size() - 1); }

  // Handles hash to evenly spaced addresses. One multiplication would leave some spacings in clumps.
  std::size_t home(const Handle& h) const
  {
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    const std::uint64_t mixed = std::hash<Handle>()(h) * golden;
    return static_cast<std::size_t>((mixed ^ (mixed >> 32)) * golden >> (64 - m_bits));
  }

  std::size_t find(const Handle& h) const
  {
    std::size_t k = home(h);
    while (m_slots[k].handle != h && m_slots[k].handle)
      k = wrap(k + 1);
    return k;
  }

  std::vector<Slot> m_slots;
  std::size_t m_size = 0;
  unsigned m_bits = 4;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_HANDLE_INDEX_H
