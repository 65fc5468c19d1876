// SPDX-License-Identifier: GPL-3.0-or-later

// Tells, before an update of the explicit layout, how far up it can reach. Its *top* is the highest node
// that can be rotated or get a new crossing. Every node above the top keeps its place and its crossing,
// so the update need not take their envelopes apart.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_UPDATE_EXTENT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_UPDATE_EXTENT_H

#include <CGAL/Dynamic_envelope_2/internal/tree/updates/primary_tree.h>

namespace CGAL::internal::envelope {

struct Update_extent
{
  Index top = none;       // none if the tree is empty
  bool is_hidden = false; // the envelope of the tree will not change
};

// Whether `item`, which belongs under the vertex, is ranked between its two curves and loses to them
// there and just after. Then it wins nowhere in that subtree.
template <class Order, class Cursor, class Item>
bool is_hidden_under(const Order& order, const Cursor& vertex, const Item& item)
{
  return order.infinity(vertex.mark()) == ZERO && !order.is_before(item, vertex.item(LEFT)) &&
         order.is_before(item, vertex.item(RIGHT)) &&
         !order.meeting(vertex.item(LEFT), item).is_at_most(vertex);
}

template <class Order, class Pool>
Update_extent extent_of_insertion(const Order& order, const Pool& pool, Index e, const Place& place)
{
  Update_extent extent{place.parent};
  bool grows = true;
  for (Index child = none, w = place.parent; w != none && (grows || !extent.is_hidden);
       child = w, w = pool.read(w).parent) {
    const auto& node = pool.read(w);
    const Direction d = child == none ? place.side : right_if(node.child[RIGHT] == child);
    extent.is_hidden = extent.is_hidden ||
                       is_hidden_under(order, Primary_cursor<Pool>::vertex(pool, w), pool.item(e));
    if (!extent.is_hidden || (grows && node.height[d] > node.height[other(d)]))
      extent.top = w;
    grows = grows && node.height[LEFT] == node.height[RIGHT];
  }
  return extent;
}

// `lowest` is the node that leaves its place: `e`, or else its successor.
template <class Pool>
Index top_of_removal(const Pool& pool, Index e, Index lowest)
{
  Index top = lowest;
  bool shrinks = true;
  for (Index child = lowest, w = pool.read(lowest).parent; w != none;
       child = w, w = pool.read(w).parent) {
    const auto& node = pool.read(w);
    const Direction d = right_if(node.child[RIGHT] == child);
    if (w == e || node.curve[d] == e || (shrinks && node.height[d] < node.height[other(d)]))
      top = w;
    shrinks = shrinks && node.height[LEFT] != node.height[RIGHT];
  }
  return top;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_EXPLICIT_UPDATE_EXTENT_H
