// SPDX-License-Identifier: GPL-3.0-or-later

// Insertion and removal in the implicit layout. The tree is an AVL tree of the curves in their ranking.
// Each node stores only where the envelopes of its two subtrees cross, so a descent that compares an x
// with those crossings ends at the curve that wins there, in any subtree.
//
// An update first repairs the crossings and then rebalances. That is enough because a rotation does not
// change the envelope of any subtree above it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_IMPLICIT_IMPLICIT_LAYOUT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_IMPLICIT_IMPLICIT_LAYOUT_H

#include <CGAL/Dynamic_envelope_2/internal/tree/updates/Crossing_repair.h>

namespace CGAL::internal::envelope {

template <class Order, class Edit, class Repair = Crossing_repair<Order, Edit>>
class Implicit_layout
{
public:
  Implicit_layout(const Order& order, Edit& edit, Index& root)
      : m_order(order), m_edit(edit), m_root(edit.write_root(root)), m_repair(order, edit)
  {
  }

  // Returns false if the envelope is known to be unchanged.
  bool insert(Index e)
  {
    return insert(e, find_place(m_order, m_edit.pool(), m_root, m_edit.pool().item(e)));
  }

  bool insert(Index e, const Place& place)
  {
    if (place.parent != none && read(place.parent).parent != none)
      prefetch_around(read(place.parent).parent);
    Avl(*this).attach(e, place.parent, place.side, m_root);
    const bool is_visible = m_repair.attached(e, place.neighbour[LEFT]);
    Avl(*this).rebalance(place.parent, m_root);
    m_repair.finish();
    return is_visible;
  }

  void remove(Index e)
  {
    prefetch_around(e);
    if (read(e).parent != none)
      prefetch_around(read(e).parent);
    m_repair.detaching(e, Avl(*this).extreme(read(e).child[RIGHT], LEFT));
    const Index lowest = Avl(*this).detach(e, m_root);
    m_repair.detached(e, lowest);
    Avl(*this).rebalance(lowest, m_root);
    m_repair.finish();
  }

  // Makes a tree of the sorted curves in [first, last), whatever tree they were in. The searches
  // cost the sum of all heights, which is linear.
  void build(const Index* first, const Index* last)
  {
    m_root = Avl(*this).build(first, last, [&](const Index* w) {
      if (read(*w).child[LEFT] == none) // and so is the right one
        m_repair.start(*w, w == first ? none : w[-1]);
      else
        m_repair.merge(*w);
    });
    m_repair.finish();
  }

  // Avl reads and changes the tree through the next five.
  const auto& read(Index i) const { return m_edit.read(i); }
  auto& write(Index i) { return m_edit.write(i); }
  void linked(Index w, Direction d) { note_child(m_edit, w, d); }
  void resized(Index w) { m_repair.resized(w); }

  template <class Relink>
  void rotate(Index top, Direction d, const Relink& relink)
  {
    relink();
    m_repair.rotated(top, d);
  }

private:
  // An update works mostly among the few nodes near its leaf. Loading them together saves a cache
  // miss for each.
  BOOST_FORCEINLINE void prefetch_around(Index w) const
  {
    const auto& node = read(w);
    m_edit.pool().prefetch(node.parent == none ? w : node.parent);
    m_edit.pool().prefetch(node.child[LEFT] == none ? w : node.child[LEFT]);
    m_edit.pool().prefetch(node.child[RIGHT] == none ? w : node.child[RIGHT]);
    prefetch_curves(m_edit.pool(), w);
    prefetch_grandchildren(m_edit.pool(), node, LEFT);
    prefetch_grandchildren(m_edit.pool(), node, RIGHT);
  }

  const Order& m_order;
  Edit& m_edit;
  Index& m_root;
  Repair m_repair;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_IMPLICIT_IMPLICIT_LAYOUT_H
