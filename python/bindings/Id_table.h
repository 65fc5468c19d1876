// SPDX-License-Identifier: GPL-3.0-or-later

// A map from ids, which arrive in increasing order and leave in any order, to entries.
//
// Ids are grouped in pages of 64, and a page stores its entries side by side. In every page but the
// newest, more than a quarter of the stored entries are alive. So memory is in proportion to the
// number of entries, however many ids have been used.

#ifndef DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H
#define DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H

#include "Collection.h"

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <unordered_map>
#include <utility>
#include <vector>

namespace dynamic_envelope {

template <class Entry>
class Id_table
{
public:
  std::size_t size() const { return m_size; }

  // Null if there is no such id. Any change of the table may move the entry.
  Entry* find(Id id) const
  {
    const auto found = id < 0 ? m_shortcuts.end() : m_shortcuts.find(id / page_size);
    if (found == m_shortcuts.end())
      return nullptr;
    Page& page = found->second->second;
    return (page.alive & bit(id)) == 0 ? nullptr : &page.entry(id);
  }

  // The least id that is greater than `id`, or no_id.
  Id after(Id id) const
  {
    const Id from = id + 1;
    for (auto page = m_pages.lower_bound(from / page_size); page != m_pages.end(); ++page) {
      const Bits skipped = page->first == from / page_size ? bit(from) - 1 : 0;
      if (const Bits rest = page->second.alive & ~skipped; rest != 0)
        return page->first * page_size + lowest(rest);
    }
    return no_id;
  }

  // Calls visit(id, entry) in the order of the ids.
  template <class Visit>
  void for_each(const Visit& visit) const
  {
    for (auto& [number, page] : m_pages)
      for (Bits rest = page.alive; rest != 0; rest &= rest - 1) {
        const Id id = number * page_size + lowest(rest);
        visit(id, page.entry(id));
      }
  }

  // `id` is greater than any that was appended before. If this throws, no id is added.
  void append(Id id, Entry&& entry)
  {
    if (m_pages.empty() || m_pages.rbegin()->first != id / page_size)
      open(id / page_size);
    Page& page = m_pages.rbegin()->second;
    page.entries.push_back(std::move(entry));
    page.stored |= bit(id);
    page.alive |= bit(id);
    ++m_size;
  }

  void erase(Id id) noexcept
  {
    const Place place = m_shortcuts.find(id / page_size)->second;
    place->second.entry(id) = Entry();
    place->second.alive &= ~bit(id);
    --m_size;
    if (place->first != m_pages.rbegin()->first)
      tidy(place);
  }

private:
  using Bits = std::uint64_t;
  static constexpr Id page_size = 64;

  static Bits bit(Id id) { return Bits{1} << (id & (page_size - 1)); }
  static std::size_t count(Bits bits) { return std::bitset<page_size>(bits).count(); }
  static Id lowest(Bits bits) { return static_cast<Id>(count(~bits & (bits - 1))); }

  struct Page
  {
    Entry& entry(Id id) { return entries[count(stored & (bit(id) - 1))]; }

    Bits stored = 0;
    Bits alive = 0;
    std::vector<Entry> entries;
  };
  using Place = typename std::map<Id, Page>::iterator;

  void open(Id number)
  {
    Page page;
    page.entries.reserve(page_size);
    const Place place = m_pages.emplace_hint(m_pages.end(), number, std::move(page));
    try {
      m_shortcuts.emplace(number, place);
    } catch (const std::bad_alloc&) {
      m_pages.erase(place);
      throw;
    }
    if (place != m_pages.begin())
      tidy(std::prev(place));
  }

  void tidy(Place place) noexcept
  {
    Page& page = place->second;
    if (page.alive == 0) {
      m_shortcuts.erase(place->first);
      m_pages.erase(place);
    } else if (4 * count(page.alive) <= page.entries.capacity()) {
      auto kept = page.entries.begin();
      for (Bits rest = page.alive; rest != 0; rest &= rest - 1, ++kept)
        std::swap(*kept, page.entry(lowest(rest)));
      page.entries.erase(kept, page.entries.end());
      page.entries.shrink_to_fit();
      page.stored = page.alive;
    }
  }

  mutable std::map<Id, Page> m_pages;
  std::unordered_map<Id, Place> m_shortcuts;
  std::size_t m_size = 0;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H
