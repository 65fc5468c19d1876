// SPDX-License-Identifier: GPL-3.0-or-later

// Walks through the curves of some trees, each from its first to its last, for the public iterators.
// A position is valid until the next update.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>

#include <array>
#include <cstddef>

namespace CGAL::internal::envelope {

// The position of a Curve_iterator in the primary trees of a pool. The default is the end.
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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H
