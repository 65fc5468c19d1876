// SPDX-License-Identifier: GPL-3.0-or-later

// A hash map in one array, with linear probing. Every call from Python looks up an id or a handle,
// and in a large std::unordered_map that would miss the cache three times where this misses once.
//
// The array's size is a power of two, and between a twelfth and two thirds of it are in use. No empty slot lies
// between the home of a key and its slot. An empty slot has the key Key(), which is never stored.

#ifndef DYNAMIC_ENVELOPE_PYTHON_FLAT_MAP_H
#define DYNAMIC_ENVELOPE_PYTHON_FLAT_MAP_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <new>
#include <utility>
#include <vector>

namespace dynamic_envelope {

// A hash of so many bits. Handles hash to evenly spaced addresses, and one multiplication would leave
// some spacings in clumps.
template <class Key>
std::size_t scatter(const Key& key, unsigned bits)
{
  constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
  const std::uint64_t mixed = std::hash<Key>()(key) * golden;
  return static_cast<std::size_t>((mixed ^ (mixed >> 32)) * golden >> (64 - bits));
}

template <class Key, class Value>
class Flat_map
{
public:
  explicit Flat_map(std::size_t expected = 0)
  {
    while (3 * expected > (std::size_t{2} << m_bits))
      ++m_bits;
    m_slots.resize(std::size_t{1} << m_bits);
  }

  // Null if the key is not there. An insertion or an erasure may move the value.
  Value* find(const Key& key)
  {
    Slot& slot = m_slots[position(key)];
    return slot.key ? &slot.value : nullptr;
  }

  // The key is not there yet. If this throws, nothing has changed.
  void insert(const Key& key, Value value)
  {
    if (3 * (m_size + 1) > 2 * m_slots.size())
      rehash(m_size + 1);
    m_slots[position(key)] = {key, std::move(value)};
    ++m_size;
  }

  // The key is there.
  void erase(const Key& key) noexcept
  {
    std::size_t hole = position(key);
    for (std::size_t k = wrap(hole + 1); m_slots[k].key; k = wrap(k + 1))
      if (wrap(k - home(m_slots[k].key)) >= wrap(k - hole)) {
        m_slots[hole] = std::move(m_slots[k]);
        hole = k;
      }
    m_slots[hole] = {};
    --m_size;
    if (m_bits > least_bits && 12 * m_size < m_slots.size())
      try {
        rehash(2 * m_size);
      } catch (const std::bad_alloc&) { // the larger array will do
      }
  }

private:
  struct Slot
  {
    Key key{};
    Value value{};
  };

  static constexpr unsigned least_bits = 3;

  void rehash(std::size_t expected)
  {
    Flat_map other(expected);
    for (Slot& slot : m_slots)
      if (slot.key)
        other.m_slots[other.position(slot.key)] = std::move(slot);
    m_slots = std::move(other.m_slots);
    m_bits = other.m_bits;
  }

  std::size_t wrap(std::size_t k) const { return k & ((std::size_t{1} << m_bits) - 1); }

  std::size_t home(const Key& key) const { return scatter(key, m_bits); }

  std::size_t position(const Key& key) const
  {
    std::size_t k = home(key);
    while (m_slots[k].key != key && m_slots[k].key)
      k = wrap(k + 1);
    return k;
  }

  std::vector<Slot> m_slots;
  std::size_t m_size = 0;
  unsigned m_bits = least_bits;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_FLAT_MAP_H
