// SPDX-License-Identifier: GPL-3.0-or-later

// Checks an envelope tree for is_valid(): its balance, the order of its curves, and each stored
// crossing. It uses only plain descents, never the search that computed the crossings, so a fault
// in that search cannot hide itself.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_VALIDITY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_VALIDITY_H

#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <array>
#include <unordered_map>
#include <vector>

namespace CGAL::internal::envelope {

// The stored crossing is that of its two curves, and they win in their subtrees there.
template <class Order, class Pool>
bool has_valid_crossing(const Order& order, const Pool& pool, Index w)
{
  using Cursor = Primary_cursor<Pool>;
  const Cursor vertex = Cursor::vertex(pool, w);
  const Sign infinity = order.infinity(vertex.mark());
  if (Avl(pool).neighbour(w, LEFT) == none)
    return infinity == NEGATIVE && vertex.curve(LEFT) == vertex.curve(RIGHT);
  for (const Direction d : {LEFT, RIGHT}) {
    if (pool.read(w).child[d] == none && vertex.curve(d) != leaf_of(pool, w, d))
      return false;
    const Cursor best = descend(vertex.child(d), [&](const Cursor& below) {
      const Comparison_result position = order.compare(vertex, below);
      return position == LARGER || (position == EQUAL && d == RIGHT);
    });
    if (infinity != towards(d) && best.index() != vertex.curve(d))
      return false;
  }
  const auto& a = vertex.item(LEFT);
  const auto& b = vertex.item(RIGHT);
  if constexpr (needs_brackets<Order>) {
    return order.holds_its_side(a, b, vertex.mark(), LEFT) &&
           order.holds_its_side(a, b, vertex.mark(), RIGHT);
  } else {
    const Loose_cut<typename Pool::Item, typename Order::Mark> fresh{a, b, order.crossing(a, b)};
    return order.compare(vertex, fresh) == EQUAL;
  }
}

// What only the implicit layout keeps: the counts of uses.
template <class Order, class Pool, class Mark>
bool has_valid_layout(const Order& /*order*/, const Pool& pool, Index root,
                      const Implicit_node<Mark, false>& /*top*/)
{
  std::unordered_map<Index, unsigned> uses;
  for_each_curve(pool, root, [&](Index w) {
    for (const Index curve : crossing_in(pool, pool.read(w)).curve)
      ++uses[curve];
  });
  bool valid = true;
  for_each_curve(pool, root, [&](Index e) {
    valid = valid && crossing_in(pool, pool.read(e)).uses == uses[e];
  });
  return valid;
}

// What only the explicit layout keeps: balanced trees Lambda, the root's being the envelope.
template <class Order, class Pool, class Mark>
bool has_valid_layout(const Order& order, const Pool& pool, Index root,
                      const Explicit_node<Mark>& top)
{
  struct Vertices
  {
    const Avl_links& read(Index i) const { return pool.read(i).vertex_links; }
    const Pool& pool;
  };
  const Vertices vertices{pool};
  bool valid = Avl(vertices).is_valid(top.envelope);
  for_each_curve(pool, root, [&](Index w) {
    for (const auto& hidden : pool.read(w).hidden)
      valid = valid && pool.read(w).is_open == std::array{false, false} &&
              Avl(vertices).is_valid(hidden.rest);
  });
  const auto pieces = [&](const auto& cursor) {
    std::vector<Index> curves;
    walk<Touching::SKIP>(order, cursor, Everywhere(),
                         [&](const auto& piece) { curves.push_back(piece.leaf.index()); });
    return curves;
  };
  return valid && pieces(whole_envelope(order, pool, root)) ==
                      pieces(Primary_cursor<Pool>::vertex(pool, root));
}

template <class Order, class Pool>
bool is_valid_tree(const Order& order, const Pool& pool, Index root)
{
  if (root == none)
    return true;
  if (!Avl(pool).is_valid(root))
    return false;
  bool valid = true;
  Index previous = none;
  try {
    for_each_curve(pool, root, [&](Index i) {
      valid = valid && (previous == none || !order.is_before(pool.item(i), pool.item(previous))) &&
              has_valid_crossing(order, pool, i);
      previous = i;
    });
  } catch (const Dynamic_envelope_error&) {
    return false;
  }
  return valid && has_valid_layout(order, pool, root, pool.read(root));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_VALIDITY_H
