// SPDX-License-Identifier: GPL-3.0-or-later

// Walks through the curves of a tree from the first to the last, for the public iterators. A
// position is valid until the next update.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>

namespace CGAL::internal::envelope {

// The position of a Curve_iterator in a primary tree. The default is the end.
template <class Pool>
struct Tree_position
{
  static Tree_position first(const Pool& pool, Index root)
  {
    return {&pool, Avl(pool).extreme(root, LEFT)};
  }

  Handle<typename Pool::Item> handle() const { return Handles::of_slot(*pool, index); }
  void advance() { index = Avl(*pool).neighbour(index, RIGHT); }
  bool operator==(const Tree_position& position) const { return index == position.index; }

  const Pool* pool = nullptr;
  Index index = none;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_STORAGE_TREE_POSITION_H
