// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_IMPLICIT_LAYOUT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_IMPLICIT_LAYOUT_H

#include <CGAL/Dynamic_envelope_2/internal/layout/primary_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/tentative_search.h>

#include <array>
#include <utility>

namespace CGAL::internal::envelope {

// Updates of one tree in which a node stores only the crossing of its children's envelopes, so that
// each subtree is its own envelope tree. An update first repairs the crossings and then rebalances:
// a rotation changes the envelope of no subtree above it.
template <class Order, class Edit>
class Implicit_layout
{
  using Pool = typename Edit::Pool;
  using Cursor = Primary_cursor<Pool>;
  using Curves = std::array<Index, 2>;

public:
  Implicit_layout(const Order& order, Edit& edit, Index& root)
      : m_order(order), m_edit(edit), m_root(edit.write_root(root))
  {
  }

  // Returns false if the envelope is known to be unchanged.
  bool insert(Index e)
  {
    const Place place = find_place(m_order, pool(), m_root, pool().item(e));
    if (place.parent != none && read(place.parent).parent != none)
      prefetch_around(read(place.parent).parent);
    Avl(*this).attach(e, place.parent, place.side, m_root);
    const Index before = place.before;
    assign(e, {before == none ? e : before, e});
    const bool is_visible = surface(e);
    Avl(*this).rebalance(place.parent, m_root);
    return is_visible;
  }

  // Only the crossings that name `e` change. They are all above its leaf, and `uses` tells when the
  // last has been found.
  void remove(Index e)
  {
    prefetch_around(e);
    if (read(e).parent != none)
      prefetch_around(read(e).parent);
    if (read(e).child[RIGHT] != none)
      swap_crossings(e, Avl(*this).neighbour(e, RIGHT));
    count_uses(e, {none, none});
    write(e).curve = {none, none};
    const Index lowest = Avl(*this).detach(e, m_root);
    for (Index w = lowest; read(e).uses != 0; w = read(w).parent)
      if (read(w).curve[LEFT] == e || read(w).curve[RIGHT] == e)
        merge(w);
    Avl(*this).rebalance(lowest, m_root);
  }

  // Makes a tree of the sorted curves in [first, last), whatever tree they were in. The searches
  // cost the sum of all heights, which is linear.
  void build(const Index* first, const Index* last)
  {
    m_root = Avl(*this).build(first, last, [&](const Index* w) {
      if (read(*w).child[LEFT] == none) // and so is the right one
        assign(*w, {w == first ? *w : w[-1], *w});
      else
        merge(*w);
    });
  }

  // The accessor of Avl.
  const auto& read(Index i) const { return m_edit.read(i); }
  auto& write(Index i) { return m_edit.write(i); }
  void linked(Index w, Direction d) { note_child(m_edit, w, d); }

  // Of the three subtrees in a rotation, the middle one changes its parent. If the top crossing
  // names a curve of it, both crossings stay right. If not, that crossing stays on top.
  template <class Relink>
  void rotate(Index top, Direction d, const Relink& relink)
  {
    const Index child = read(top).child[d];
    const Index middle = read(child).child[other(d)];
    const Index named = read(top).curve[d];
    const bool is_finite = m_order.infinity(read(top).mark) == ZERO;
    const bool names_middle =
        named == (d == LEFT ? child : top) || Avl(*this).is_under(named, middle);
    relink();
    if (!is_finite) {
      merge(top);
      merge(child);
    } else if (!names_middle) {
      swap_crossings(top, child);
      merge(top);
    }
  }

private:
  const Pool& pool() const { return m_edit.pool(); }
  Cursor vertex(Index w) const { return Cursor::vertex(pool(), w); }

  // An update works mostly among the few nodes near its leaf, and would miss them one at a time.
  BOOST_FORCEINLINE void prefetch_around(Index w) const
  {
    const auto& node = read(w);
    pool().prefetch(node.parent == none ? w : node.parent);
    pool().prefetch(node.child[LEFT] == none ? w : node.child[LEFT]);
    pool().prefetch(node.child[RIGHT] == none ? w : node.child[RIGHT]);
    pool().prefetch(node.curve[LEFT]);
    pool().prefetch(node.curve[RIGHT]);
    prefetch_grandchildren(pool(), node, LEFT);
    prefetch_grandchildren(pool(), node, RIGHT);
  }

  Cursor subtree(Index w, Direction d) const
  {
    const Index child = read(w).child[d];
    return child == none ? Cursor::leaf(pool(), leaf_of(pool(), w, d)) : vertex(child);
  }

  // Carries the new curve `e` upwards with the interval on which it wins. A crossing outside the
  // interval stays; once a crossing hides `e`, nothing above changes and the result is false.
  bool surface(Index e)
  {
    std::array<Cursor, 2> ends{vertex(e), Cursor()};
    std::array<const Cursor*, 2> bound{&ends[LEFT], nullptr};
    if (m_order.infinity(read(e).mark) == POSITIVE)
      return false;
    for (Index child = e, w = read(e).parent; w != none; child = w, w = read(w).parent) {
      const Direction side = right_if(read(w).child[RIGHT] == child);
      const Direction inwards = other(side);
      const Cursor crossing = vertex(w);
      const Comparison_result inner =
          compare_with_bound(m_order, crossing, bound[inwards], inwards);
      if (inner == towards(inwards))
        continue;
      const Comparison_result outer = compare_with_bound(m_order, crossing, bound[side], side);
      if (outer == towards(side))
        return false;
      if (inner == EQUAL || outer == EQUAL)
        merge(w);
      else
        merge_with_curve(w, side, e);
      ends[inwards] = crossing;
      bound[inwards] = &ends[inwards];
      if (compare_with_bound(m_order, crossing, bound[side], side) != towards(inwards))
        return false;
    }
    return true;
  }

  void merge(Index w)
  {
    const Cursor left = subtree(w, LEFT);
    assign(w, left.index() == none ? Curves{w, w} : search(left, subtree(w, RIGHT)));
  }

  // A merge in which `e` is known to be the curve on the given side of the crossing.
  void merge_with_curve(Index w, Direction side, Index e)
  {
    std::array<Cursor, 2> roots;
    roots[side] = Cursor::leaf(pool(), e);
    roots[other(side)] = vertex(w).child(other(side));
    assign(w, search(roots[LEFT], roots[RIGHT]));
  }

  Curves search(const Cursor& left, const Cursor& right) const
  {
    if (left.is_leaf() && right.is_leaf())
      return {left.index(), right.index()};
    return Tentative_search<Order, Cursor>(m_order, left, right).run();
  }

  void assign(Index w, const Curves& curves)
  {
    if (read(w).curve[LEFT] == curves[LEFT] && read(w).curve[RIGHT] == curves[RIGHT])
      return;
    count_uses(w, curves);
    set_crossing(m_order, m_edit, w, curves);
  }

  // Accounts for `curves` taking the place of those that `w` names.
  void count_uses(Index w, const Curves& curves)
  {
    for (const Direction d : {LEFT, RIGHT}) {
      const Index old = read(w).curve[d];
      if (old == curves[d])
        continue;
      if (old != none)
        --write(old).uses;
      if (curves[d] != none)
        ++write(curves[d]).uses;
    }
  }

  void swap_crossings(Index i, Index j)
  {
    auto& first = write(i);
    auto& second = write(j);
    std::swap(first.mark, second.mark);
    std::swap(first.curve, second.curve);
  }

  const Order& m_order;
  Edit& m_edit;
  Index& m_root;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_LAYOUT_IMPLICIT_LAYOUT_H
