// SPDX-License-Identifier: GPL-3.0-or-later

// The *homes* of the curves in the amortized layout: one slot for each curve, which its handle refers
// to. The curve is *linked* if the tree holds a copy of it, and otherwise *parked*.
//
// Handles pin the slots, so a pool that was once large cannot shrink. When few of its slots are in use,
// it keeps a *roster* of them, so that a pass over the curves costs O(n) whatever the pool once held.
// The roster lists every slot in use, and those freed since it was made. The pool reuses the slot that
// was freed last, so a new curve needs a new entry exactly if all listed slots are in use.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_HOME_POOL_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_HOME_POOL_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Side_table.h>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

struct Home
{
  std::uint64_t age = 0;
  Index parent = none; // while the slot is in use, the curve's slot in the tree, or none if parked
  std::uint16_t stamp = 0;
  bool is_in_shield = false; // is kept only if the curves are not self-contained
};

template <class Item>
class Home_pool : public Pool<Item, Home>
{
  using Slots = Pool<Item, Home>;

public:
  bool is_parked(Index i) const { return this->read(i).parent == none; }

  // The same, but for most parked curves it does not have to wait for their slot to load.
  bool is_parked_by_cache(Index i) const { return !m_maybe_linked.contains(i) || is_parked(i); }

  // It must precede link(i, e), which then cannot throw.
  void prepare_link(Index i) { m_maybe_linked.insert(i); }

  void link(Index i, Index e) noexcept
  {
    m_maybe_linked.insert(i);
    this->write(i).parent = e;
  }

  void park(Index i) noexcept
  {
    m_maybe_linked.erase(i);
    this->write(i).parent = none;
  }

  // How many slots for_each() passes.
  std::size_t span() const { return m_roster.empty() ? this->slot_count() : m_roster.size(); }

  // Calls visit(i) for the slots in use.
  template <class Visit>
  void for_each(const Visit& visit) const
  {
    if (m_roster.empty())
      return Slots::for_each(visit);
    for (const Index i : m_roster)
      if (this->read(i).stamp != 0)
        visit(i);
  }

  // To be called before each removal. The removals pay for the pass that it takes now and then.
  BOOST_FORCEINLINE void tidy()
  {
    constexpr std::size_t sparseness = 32;
    if (BOOST_UNLIKELY(sparseness * (this->size() + 1) < span()))
      make_roster();
  }

  // The new curve is parked.
  BOOST_FORCEINLINE Index create(Item&& item)
  {
    const Index i = BOOST_UNLIKELY(this->size() == m_roster.size())
                        ? create_unlisted(std::move(item))
                        : Slots::create(std::move(item));
    this->write(i).parent = none;
    return i;
  }

  BOOST_FORCEINLINE void destroy(Index i) noexcept
  {
    Slots::destroy(i);
    if (this->size() == 0)
      clear();
  }

  void clear() noexcept
  {
    Slots::clear();
    std::vector<Index>().swap(m_roster);
    m_maybe_linked = {};
  }

private:
  BOOST_NOINLINE void make_roster()
  {
    std::vector<Index> roster;
    roster.reserve(this->size());
    for_each([&](Index i) { roster.push_back(i); });
    CGAL_assertion(roster.size() == this->size());
    m_roster.swap(roster);
  }

  BOOST_NOINLINE Index create_unlisted(Item&& item)
  {
    if (2 * this->size() >= this->slot_count()) {
      std::vector<Index>().swap(m_roster);
      return Slots::create(std::move(item));
    }
    Index& entry = m_roster.emplace_back();
    return entry = Slots::create(std::move(item)); // a slot is free, so this does not throw
  }

  std::vector<Index> m_roster; // empty while most slots are in use
  Slot_set m_maybe_linked;     // holds all linked curves, and few others
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_AMORTIZED_HOME_POOL_H
