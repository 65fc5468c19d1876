// SPDX-License-Identifier: GPL-3.0-or-later

// Makes an update all or nothing.
//
// An update writes through an Edit, which first saves the old value. If the update ends without a
// commit, as it does when an exception passes, the old values are put back and the new items
// destroyed. Removed items are destroyed only after a commit, so undoing never has to allocate and
// cannot fail.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_EDIT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_EDIT_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// Old values of variables, to be put back in reverse order.
template <class T, std::size_t inline_capacity>
class Journal
{
  static_assert(std::is_nothrow_move_assignable_v<T>);

public:
  void save(T& variable)
  {
    if (!is_repeated(variable))
      m_entries.emplace_back(variable);
  }

  void undo() noexcept
  {
    for (std::size_t k = m_entries.size(); k-- > 0;)
      *m_entries[k].variable = std::move(m_entries[k].value);
  }

private:
  struct Entry
  {
    explicit Entry(T& original) : variable(&original), value(original) {}

    T* variable;
    T value;
  };

  // Updates come back to the same few variables again and again.
  bool is_repeated(T& variable)
  {
    const auto hash = reinterpret_cast<std::uintptr_t>(&variable) / 16 * 0x9e3779b1U / 0x10000;
    return std::exchange(m_recent[hash % m_recent.size()], &variable) == &variable;
  }

  boost::container::small_vector<Entry, inline_capacity> m_entries;
  std::array<T*, std::min<std::size_t>(inline_capacity, 32)> m_recent{}; // some that have an entry
};

template <class T>
struct No_journal
{
  void save(T& /*variable*/) {}
  void undo() noexcept {}
};

// One update of the trees in a pool: all of it happens or, if it ends without commit(), none.
// An update that cannot throw once it has created its items need not be `undoable`, and then
// records nothing of its writes.
template <class Pool_, bool undoable_>
class Edit
{
public:
  using Pool = Pool_;
  using Node = typename Pool::Node;
  static constexpr bool undoable = undoable_;

  explicit Edit(Pool& pool) : m_pool(pool) {}
  Edit(const Edit&) = delete;
  Edit& operator=(const Edit&) = delete;

  ~Edit()
  {
    if (!m_committed) {
      m_nodes.undo();
      m_roots.undo();
    }
    const Index_list& unwanted = m_committed ? m_retired : m_created;
    destroy(unwanted.first);
    for (const Index i : unwanted.others)
      destroy(i);
  }

  void commit() noexcept { m_committed = true; }

  const Pool& pool() const { return m_pool; }
  const Node& read(Index i) const { return m_pool.read(i); }

  Node& write(Index i)
  {
    Node& node = m_pool.write(i);
    if (m_recording)
      m_nodes.save(node);
    return node;
  }

  // For what need not be put back: a new slot, or an index that is only prefetched. A freed slot
  // stays in the pool.
  Node& write_hint(Index i) { return m_pool.write(i); }

  Index& write_root(Index& root)
  {
    m_roots.save(root);
    return root;
  }

  // Runs `change` without recording. It may write only to new nodes and to nodes written before.
  template <class Change>
  void unrecorded(const Change& change)
  {
    m_recording = false;
    change();
    m_recording = true;
  }

  Index create(typename Pool::Item&& item)
  {
    Index& entry = m_created.append();
    return entry = m_pool.create(std::move(item));
  }

  // The item is destroyed if the update is committed.
  void retire(Index i) { m_retired.append() = i; }

private:
  template <class T, std::size_t inline_capacity>
  using Record = std::conditional_t<undoable, Journal<T, inline_capacity>, No_journal<T>>;

  // Most updates create or retire one item.
  struct Index_list
  {
    Index& append() { return first == none ? first : others.emplace_back(none); }

    Index first = none;
    std::vector<Index> others;
  };

  void destroy(Index i) noexcept
  {
    if (i != none)
      m_pool.destroy(i);
  }

  Pool& m_pool;
  Record<Node, 128> m_nodes;
  Record<Index, 2> m_roots;
  Index_list m_created;
  Index_list m_retired;
  bool m_recording = true;
  bool m_committed = false;
};

// Takes back one other step of an update: on leaving the scope, unless dismissed, it calls a function,
// which must not throw.
template <class Undo>
class Undo_guard
{
public:
  explicit Undo_guard(Undo undo) : m_undo(std::move(undo)) {}
  Undo_guard(const Undo_guard&) = delete;
  Undo_guard& operator=(const Undo_guard&) = delete;
  ~Undo_guard()
  {
    if (m_armed)
      m_undo();
  }

  void dismiss() noexcept { m_armed = false; }

private:
  Undo m_undo;
  bool m_armed = true;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_EDIT_H
