// SPDX-License-Identifier: GPL-3.0-or-later

// What all layouts do alike in the *primary tree*, the AVL tree that holds the curves in their ranking:
// finding the place of a new curve, and storing a crossing. Equal curves are in order of age.
//
// The leaves are not stored. A missing right child stands for the node's own curve, and a missing left
// child for the curve before it. The first curve has none before it, so its node crosses at minus infinity.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_PRIMARY_TREE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_PRIMARY_TREE_H

#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/search/Bracket.h>

#include <array>

namespace CGAL::internal::envelope {

// An empty place in the primary tree.
struct Place
{
  Index parent = none;
  Direction side = LEFT;
  std::array<Index, 2> neighbour{none, none}; // the curves before and after it
};

// Throws if `item` cannot stand there.
template <class Order, class Pool>
void check_place(const Order& order, const Pool& pool, const Place& place,
                 const typename Pool::Item& item)
{
  if (place.neighbour[LEFT] != none)
    order.check_neighbours(pool.item(place.neighbour[LEFT]), item);
  if (place.neighbour[RIGHT] != none)
    order.check_neighbours(item, pool.item(place.neighbour[RIGHT]));
}

// Where `item` belongs: after the curves equal to it, so that the oldest wins their ties. Throws if
// it cannot stand beside its neighbours there.
template <class Order, class Pool>
Place find_place(const Order& order, const Pool& pool, Index root, const typename Pool::Item& item)
{
  // Up to this height, the repair that follows is likely to search beside the path.
  constexpr int searched_height = 7;
  Place place;
  for (Index i = root; i != none; i = pool.read(i).child[place.side]) {
    place.parent = i;
    place.side = right_if(!order.is_before(item, pool.item(i)));
    prefetch_grandchildren(pool, pool.read(i), place.side);
    if (pool.read(i).height[place.side] < searched_height)
      prefetch_grandchildren(pool, pool.read(i), other(place.side));
    place.neighbour[other(place.side)] = i;
  }
  check_place(order, pool, place, item);
  return place;
}

// Saves the descent for sorted input. If the newest curve went to one end of the ranking, the next
// is first compared with that. The owner of the tree reports each insertion and removal, and resets
// the finger on any other change.
class Finger
{
public:
  // As find_place().
  template <class Order, class Pool>
  Place find(const Order& order, const Pool& pool, Index root,
             const typename Pool::Item& item) const
  {
    if (m_curve == none || order.is_before(item, pool.item(m_curve)) != (m_end == LEFT))
      return find_place(order, pool, root, item);
    CGAL_assertion(pool.read(m_curve).child[m_end] == none);
    Place place{m_curve, m_end};
    place.neighbour[other(m_end)] = m_curve;
    check_place(order, pool, place, item);
    return place;
  }

  // For an insertion that can no longer be undone.
  void note_added(Index e, const Place& place) noexcept
  {
    m_curve = place.neighbour[place.side] == none ? e : none;
    m_end = place.side;
  }

  void note_removed(Index e) noexcept { m_curve = m_curve == e ? none : m_curve; }

private:
  Index m_curve = none;
  Direction m_end = LEFT;
};

// The curve that the missing child of `w` on side `d` stands for; none before the first curve.
template <class Pool>
Index leaf_of(const Pool& pool, Index w, Direction d)
{
  return d == RIGHT ? w : Avl(pool).neighbour(w, LEFT);
}

// To be called when `w` has got a new child on side `d`. It updates the indices of grandchildren,
// which descents prefetch.
template <class Edit>
void note_child([[maybe_unused]] Edit& edit, [[maybe_unused]] Index w, [[maybe_unused]] Direction d)
{
  if constexpr (Edit::Node::names_grandchildren) {
    const auto or_first = [](Index i) { return i == none ? 0 : i; };
    auto& node = edit.write_hint(w);
    const Index child = node.child[d];
    for (const Direction next : {LEFT, RIGHT})
      node.grandchild[d][next] = child == none ? 0 : or_first(edit.read(child).child[next]);
    if (node.parent == none)
      return;
    const Direction side = right_if(edit.read(node.parent).child[RIGHT] == w);
    if (edit.read(node.parent).child[side] == w)
      edit.write_hint(node.parent).grandchild[side][d] = or_first(child);
  }
}

// Makes `curves` the crossing of `w`. Two equal curves mark the first node of a tree.
template <class Order, class Edit>
void set_crossing(const Order& order, Edit& edit, Index w, const std::array<Index, 2>& curves,
                  [[maybe_unused]] const Bracket<Order>& bracket = {})
{
  using Mark = typename Order::Mark;
  const auto& pool = edit.pool();
  auto& node = crossing_in(pool, edit.write(w));
  Mark& mark = node.mark;
  if (curves[LEFT] == curves[RIGHT])
    mark = Mark::at_infinity(LEFT);
  else if constexpr (needs_brackets<Order>)
    mark = order.crossing(pool.item(curves[LEFT]), pool.item(curves[RIGHT]), bracket.ends(), mark);
  else
    mark = order.crossing(pool.item(curves[LEFT]), pool.item(curves[RIGHT]));
  node.curve = curves;
}

// Calls visit(i) for the curves of a subtree in order.
template <class Pool, class Visit>
void for_each_curve(const Pool& pool, Index root, const Visit& visit)
{
  for (Index i = root; i != none; i = pool.read(i).child[RIGHT]) {
    for_each_curve(pool, pool.read(i).child[LEFT], visit);
    visit(i);
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_PRIMARY_TREE_H
