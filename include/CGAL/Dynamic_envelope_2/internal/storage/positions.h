// SPDX-License-Identifier: GPL-3.0-or-later

// Where a Curve_iterator stands: in the trees of a pool, or in a list of handles. A position is valid until
// the next update, and a default-constructed one is the end.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POSITIONS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POSITIONS_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>

#include <array>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// It passes each tree from its first curve to its last.
template <class Pool, std::size_t trees>
class Tree_position
{
public:
  Tree_position() = default;
  Tree_position(const Pool& pool, const std::array<Index, trees>& roots)
      : m_pool(&pool), m_roots(roots)
  {
    advance();
  }

  Handle<typename Pool::Item> handle() const { return Handles::of_slot(*m_pool, m_index); }
  bool operator==(const Tree_position& position) const { return m_index == position.m_index; }

  void advance()
  {
    if (m_index != none)
      m_index = Avl(*m_pool).neighbour(m_index, RIGHT);
    while (m_index == none && m_next_tree < trees)
      m_index = Avl(*m_pool).extreme(m_roots[m_next_tree++], LEFT);
  }

private:
  const Pool* m_pool = nullptr;
  Index m_index = none;
  std::array<Index, trees> m_roots{};
  std::size_t m_next_tree = 0;
};

// For curves that had to be sorted for the occasion. The iterators of one pass share the sorted list, and
// keep it alive.
template <class Item>
class List_position
{
public:
  using List = std::vector<Handle<Item>>;

  List_position() = default;
  explicit List_position(List list) : m_list(std::make_shared<const List>(std::move(list))) {}

  Handle<Item> handle() const
  {
    return m_list == nullptr || m_next == m_list->size() ? nullptr : (*m_list)[m_next];
  }
  void advance() { ++m_next; }
  bool operator==(const List_position& position) const { return handle() == position.handle(); }

private:
  std::shared_ptr<const List> m_list;
  std::size_t m_next = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_POSITIONS_H
