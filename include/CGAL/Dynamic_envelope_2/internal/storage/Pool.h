// SPDX-License-Identifier: GPL-3.0-or-later

// Items at fixed addresses, each with a node beside it, named by 32-bit indices. Growth adds a chunk
// and moves nothing, so no update pays for a reallocation. Freed slots are used again, and all memory
// is returned when the last item goes.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POOL_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POOL_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/memory.h>

#include <algorithm>
#include <cstddef>
#include <new>
#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// A slot in use has a stamp from 1 to this, so that a reused slot can be told from its past.
inline constexpr unsigned stamp_bits = 10;
inline constexpr unsigned max_stamp = (1U << stamp_bits) - 1;

// An index is a chunk's number and an offset into it.
inline constexpr unsigned offset_bits = 16;
inline constexpr Index offset_mask = (Index{1} << offset_bits) - 1;

// The pool uses two members of a node: `stamp`, which is 0 in a free slot, and `parent`, which chains
// the free slots.
template <class Item_, class Node_>
class Pool
{
public:
  using Item = Item_;
  using Node = Node_;

  Pool() = default;
  Pool(Pool&& source) noexcept { swap(source); }
  Pool& operator=(const Pool&) = delete;
  ~Pool() { clear(); }

  Pool& operator=(Pool&& source) noexcept
  {
    swap(source);
    return *this;
  }

  // Every item keeps its index.
  Pool(const Pool& source) : Pool()
  {
    source.for_each_slot([this](const Slot& from) {
      Slot& to = slot(append());
      if (from.node.stamp != 0)
        new (&to.item) Item(from.item);
      to.node = from.node;
    });
    m_free = source.m_free;
    m_size = source.m_size;
    m_stamp = source.m_stamp;
  }

  std::size_t size() const { return m_size; }
  const Item& item(Index i) const { return slot(i).item; }
  Item& item(Index i) { return slot(i).item; }
  const Node& read(Index i) const { return slot(i).node; }
  Node& write(Index i) { return slot(i).node; }

  // Starts to load a slot that will be read soon.
  BOOST_FORCEINLINE void prefetch(Index i) const
  {
    const Slot& place = slot(i);
    const auto* start = reinterpret_cast<const char*>(&place);
    envelope::prefetch(start);
    if constexpr (sizeof(Slot) != cache_line)
      envelope::prefetch(start + sizeof(Slot) - 1);
  }

  // How many slots for_each() passes: the greatest size since the pool was last empty.
  std::size_t slot_count() const { return m_slots; }

  // Calls visit(i) for the slots in use.
  template <class Visit>
  void for_each(const Visit& visit) const
  {
    for (std::size_t chunk = 0; chunk < m_chunks.size(); ++chunk)
      for (std::size_t k = 0, count = filled(chunk); k < count; ++k)
        if (m_chunks[chunk][k].node.stamp != 0)
          visit(static_cast<Index>(chunk << offset_bits | k));
  }

  // Whether `i`, which may be any value, names a slot in use.
  bool holds(Index i) const
  {
    const std::size_t chunk = i >> offset_bits;
    return chunk < m_chunks.size() && (i & offset_mask) < filled(chunk) && read(i).stamp != 0;
  }

  Index create(Item&& value)
  {
    if (m_free == none)
      m_free = append();
    const Index i = m_free;
    Slot& place = slot(i);
    new (&place.item) Item(std::move(value));
    m_free = place.node.parent;
    m_stamp = m_stamp == max_stamp ? 1 : m_stamp + 1;
    place.node.stamp = m_stamp & max_stamp;
    ++m_size;
    return i;
  }

  void destroy(Index i) noexcept
  {
    Slot& place = slot(i);
    place.item.~Item();
    place.node = Node();
    place.node.parent = std::exchange(m_free, i);
    if (--m_size == 0)
      clear();
  }

  void clear() noexcept
  {
    for_each_slot([](Slot& place) { place.~Slot(); });
    for (std::size_t chunk = 0; chunk < m_chunks.size(); ++chunk)
      free_block(m_chunks[chunk], bytes(chunk), alignof(Slot));
    std::vector<Slot*>().swap(m_chunks);
    m_filled = 0;
    m_slots = 0;
    m_free = none;
    m_size = 0;
  }

private:
  struct Slot
  {
    Slot() {} // NOLINT(modernize-use-equals-default): the union would delete it
    Slot(const Slot&) = delete;
    Slot& operator=(const Slot&) = delete;
    ~Slot()
    {
      if (node.stamp != 0)
        item.~Item();
    }

    union {
      Item item;
    };
    Node node = Node();
  };

  // Chunks double in size after every eight, so that little is spare, until the pool has a few
  // megabytes. From then on each is a huge page.
  static std::size_t bytes(std::size_t chunk)
  {
    const std::size_t doubled = sizeof(Slot)
                                << (3 + std::min<std::size_t>(chunk / 8, offset_bits - 3));
    return doubled <= huge_page / 4 ? doubled : (std::max)(huge_page, 8 * sizeof(Slot));
  }

  static std::size_t capacity(std::size_t chunk)
  {
    return std::min<std::size_t>(bytes(chunk) / sizeof(Slot), offset_mask + 1);
  }

  std::size_t filled(std::size_t chunk) const
  {
    return chunk + 1 == m_chunks.size() ? m_filled : capacity(chunk);
  }

  void swap(Pool& with) noexcept
  {
    m_chunks.swap(with.m_chunks);
    std::swap(m_filled, with.m_filled);
    std::swap(m_slots, with.m_slots);
    std::swap(m_free, with.m_free);
    std::swap(m_size, with.m_size);
    std::swap(m_stamp, with.m_stamp);
  }

  Slot& slot(Index i) const { return m_chunks[i >> offset_bits][i & offset_mask]; }

  template <class Visit>
  void for_each_slot(const Visit& visit) const
  {
    for (std::size_t chunk = 0; chunk < m_chunks.size(); ++chunk)
      std::for_each(m_chunks[chunk], m_chunks[chunk] + filled(chunk), visit);
  }

  Index append()
  {
    if (m_chunks.empty() || m_filled == capacity(m_chunks.size() - 1))
      add_chunk();
    new (m_chunks.back() + m_filled) Slot();
    ++m_slots;
    return static_cast<Index>((m_chunks.size() - 1) << offset_bits | m_filled++);
  }

  void add_chunk()
  {
    const std::size_t count = m_chunks.size();
    if (count == none >> offset_bits)
      throw std::length_error("a dynamic envelope holds at most 128 GiB of curves");
    if (count == m_chunks.capacity())
      m_chunks.reserve(2 * count + 1);
    m_chunks.push_back(static_cast<Slot*>(allocate_block(bytes(count), alignof(Slot))));
    m_filled = 0;
  }

  std::vector<Slot*> m_chunks;
  std::size_t m_filled = 0; // slots ever used in the last chunk
  std::size_t m_slots = 0;
  Index m_free = none;
  std::size_t m_size = 0;
  unsigned m_stamp = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POOL_H
