// SPDX-License-Identifier: GPL-3.0-or-later

// A map from ids, which arrive in increasing order and leave in any order, to entries.
//
// Ids are grouped in pages of 64, and a page stores its entries side by side. In every page but the
// newest, more than a quarter of the stored entries are alive. So memory is in proportion to the
// number of entries, however many ids have been used.

#ifndef DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H
#define DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H

#include "Collection.h"
#include "Flat_map.h"

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <new>
#include <set>
#include <type_traits>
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
    Page* page = id < 0 ? nullptr : m_pages.find(number_of(id));
    return page == nullptr || (page->alive & bit(id)) == 0 ? nullptr : &page->entry(id);
  }

  // The least id that is greater than `id`, or no_id.
  Id after(Id id) const
  {
    const Id from = id + 1;
    for (auto number = m_numbers.lower_bound(number_of(from)); number != m_numbers.end();
         ++number) {
      const Bits skipped = *number == number_of(from) ? bit(from) - 1 : 0;
      if (const Bits rest = m_pages.find(*number)->alive & ~skipped; rest != 0)
        return first_id(*number) + lowest(rest);
    }
    return no_id;
  }

  // Calls visit(id, entry) in the order of the ids.
  template <class Visit>
  void for_each(const Visit& visit) const
  {
    for (const Id number : m_numbers) {
      Page& page = *m_pages.find(number);
      for (Bits rest = page.alive; rest != 0; rest &= rest - 1) {
        const Id id = first_id(number) + lowest(rest);
        visit(id, page.entry(id));
      }
    }
  }

  // `id` is greater than any that was appended before. If this throws, no id is added.
  void append(Id id, Entry&& entry)
  {
    if (m_newest != number_of(id))
      open(number_of(id));
    Page& page = *m_pages.find(m_newest);
    page.entries.push_back(std::move(entry));
    page.stored |= bit(id);
    page.alive |= bit(id);
    ++m_size;
  }

  void erase(Id id) noexcept
  {
    Page& page = *m_pages.find(number_of(id));
    if constexpr (!std::is_trivially_destructible_v<Entry>)
      page.entry(id) = Entry();
    page.alive &= ~bit(id);
    --m_size;
    if (number_of(id) != m_newest)
      tidy(number_of(id), page);
  }

private:
  using Bits = std::uint64_t;
  static constexpr Id page_size = 64;

  // Pages are numbered from 1, since a Flat_map does not hold 0.
  static Id number_of(Id id) { return id / page_size + 1; }
  static Id first_id(Id number) { return (number - 1) * page_size; }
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

  void open(Id number)
  {
    Page page;
    page.entries.reserve(page_size);
    m_pages.insert(number, std::move(page));
    try {
      m_numbers.insert(m_numbers.end(), number);
    } catch (const std::bad_alloc&) {
      m_pages.erase(number);
      throw;
    }
    if (const Id previous = std::exchange(m_newest, number); previous != 0)
      tidy(previous, *m_pages.find(previous));
  }

  void tidy(Id number, Page& page) noexcept
  {
    if (page.alive == 0) {
      m_pages.erase(number);
      m_numbers.erase(number);
    } else if (4 * count(page.alive) <= page.entries.capacity()) {
      auto kept = page.entries.begin();
      for (Bits rest = page.alive; rest != 0; rest &= rest - 1, ++kept)
        if (Entry& entry = page.entry(lowest(rest)); &entry != &*kept)
          *kept = std::move(entry);
      page.entries.erase(kept, page.entries.end());
      page.entries.shrink_to_fit();
      page.stored = page.alive;
    }
  }

  mutable Flat_map<Id, Page> m_pages;
  std::set<Id> m_numbers;
  Id m_newest = 0;
  std::size_t m_size = 0;
};

} // namespace dynamic_envelope

#endif // DYNAMIC_ENVELOPE_PYTHON_ID_TABLE_H
