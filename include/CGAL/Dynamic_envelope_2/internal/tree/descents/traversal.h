// SPDX-License-Identifier: GPL-3.0-or-later

// The walks that read an envelope tree: to the winner at one x, to all curves that pass a test, and
// along the pieces of the envelope. None of them writes.
//
// Each inner node stores the x at which its left subtree hands over to its right one. That x is a
// vertex of the whole envelope only if it lies between the crossings of the ancestors on its two
// sides. Otherwise it is hidden, and one of the node's subtrees has no piece at all.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_TRAVERSAL_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_TRAVERSAL_H

#include <CGAL/Dynamic_envelope_2/internal/orders/order.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/nodes.h>

#include <boost/container/static_vector.hpp>

#include <array>

namespace CGAL::internal::envelope {

// In the explicit layout: the envelope of `w`, which is the root or the child of an open node.
template <class Order, class Pool>
Cursor<Pool, false> whole_envelope(const Order& order, const Pool& pool, Index w)
{
  const auto& node = pool.read(w);
  if (node.envelope != none)
    return Cursor<Pool, false>::vertex(pool, node.envelope);
  return Cursor<Pool, false>::leaf(pool,
                                   node.curve[right_if(order.infinity(node.mark) == NEGATIVE)]);
}

// The leaf reached by going right wherever is_after(vertex) holds.
template <class Cursor, class Is_after>
Cursor descend(Cursor cursor, const Is_after& is_after)
{
  while (!cursor.is_leaf())
    cursor = cursor.child(right_if(is_after(cursor)));
  return cursor;
}

template <class Order>
using Has_exact_marks = std::enable_if_t<Order::has_exact_marks>;

// The leaf of the curve that wins at a query. Where comparing two marks costs nothing, it keeps the
// nearest vertex on each side, and stops once both name one curve: all that is below is hidden.
template <class Order, class Cursor, class Query>
Cursor winner(const Order& order, const Cursor& root, const Query& query)
{
  if constexpr (Cursor::may_hide && is_detected<Has_exact_marks, Order>) {
    std::array<Cursor, 2> nearest;
    std::array<Index, 2> named{none, none};
    Cursor cursor = root;
    const auto turn = [&](Direction d) {
      if (named[d] == none || order.compare(cursor, nearest[d]) == towards(d)) {
        nearest[d] = cursor;
        named[d] = cursor.curve(d);
      }
      cursor = named[LEFT] == named[RIGHT] ? cursor.leaf_on(d) : cursor.child(d);
    };
    while (!cursor.is_leaf())
      order.is_after(query, cursor) ? turn(RIGHT) : turn(LEFT);
    return cursor;
  } else {
    return descend(root, [&](const Cursor& vertex) { return order.is_after(query, vertex); });
  }
}

// The leaf that wins at a query. It calls pass(subtree) for the subtrees that hold all other curves.
template <class Order, class Pool, class Query, class Pass>
Primary_cursor<Pool> winner_past_losers(const Order& order, Primary_cursor<Pool> cursor,
                                        const Query& query, const Pass& pass)
{
  while (!cursor.is_leaf()) {
    const Direction d = right_if(order.is_after(query, cursor));
    if (cursor.curve(LEFT) != cursor.curve(RIGHT)) // the first node has nothing on its left
      pass(cursor.child(other(d)));
    cursor = cursor.child(d);
  }
  return cursor;
}

// Calls take(leaf) for the curves that are good at a query, and for some that are not; it returns whether
// the curve is good. Whatever wins against a good curve must be good. A subtree is entered only if its
// winner is, so k good curves cost O(log n + k log^2 n).
template <class Order, class Pool, class Query, class Take>
void visit_good_curves(const Order& order, const Primary_cursor<Pool>& root, const Query& query,
                       const Take& take)
{
  boost::container::static_vector<Primary_cursor<Pool>, max_height> losers;
  if (take(winner_past_losers(order, root, query,
                              [&](const auto& loser) { losers.push_back(loser); })))
    for (const auto& loser : losers)
      visit_good_curves(order, loser, query, take);
}

// A curve with the interval on which it wins. A null end is infinite.
template <class Cursor>
struct Piece
{
  Cursor leaf;
  std::array<const Cursor*, 2> end;
};

// The curve of a piece, and those of the pieces beside it or none.
struct Link
{
  template <class Cursor>
  static Link of(const Piece<Cursor>& piece)
  {
    const auto next = [&](Direction d) {
      return piece.end[d] == nullptr ? none : piece.end[d]->curve(d);
    };
    return {piece.leaf.index(), {next(LEFT), next(RIGHT)}};
  }

  Index curve = none;
  std::array<Index, 2> next{none, none};
};

enum class Touching { SKIP, INCLUDE };

// Visits the pieces of an envelope from left to right. choose(vertex) is asked at vertices of the
// envelope only, and answers SMALLER to go on to the left of it, LARGER to the right, and EQUAL for
// both. With Touching::INCLUDE, pieces of zero width count too.
template <Touching touching, class Order, class Cursor, class Choose, class Visit>
void walk(const Order& order, const Cursor& root, const Choose& choose, const Visit& visit,
          std::array<const Cursor*, 2> end = {})
{
  Cursor cursor = root;
  // If the vertices at both ends name one curve, it is the only piece, and all below them is hidden.
  if constexpr (Cursor::may_hide && touching == Touching::SKIP && Order::is_continuous)
    if (end[LEFT] != nullptr && end[RIGHT] != nullptr &&
        end[LEFT]->curve(RIGHT) == end[RIGHT]->curve(LEFT))
      cursor = end[LEFT]->leaf_on(RIGHT);
  const auto shows = [&](Direction d) {
    if (order.infinity(cursor.mark()) == towards(d))
      return false;
    const Comparison_result position = compare_with_bound(order, cursor, end[d], d);
    return touching == Touching::INCLUDE ? position != towards(d) : position == towards(other(d));
  };
  while (Cursor::may_hide && !cursor.is_leaf()) {
    if (!shows(LEFT))
      cursor = cursor.child(RIGHT);
    else if (!shows(RIGHT))
      cursor = cursor.child(LEFT);
    else
      break;
  }
  if (cursor.is_leaf()) {
    visit(Piece<Cursor>{cursor, end});
    return;
  }
  const Comparison_result choice = choose(cursor);
  if (choice != LARGER)
    walk<touching>(order, cursor.child(LEFT), choose, visit, {end[LEFT], &cursor});
  if (choice != SMALLER)
    walk<touching>(order, cursor.child(RIGHT), choose, visit, {&cursor, end[RIGHT]});
}

// The one piece that choose() leads to, if that never answers EQUAL.
template <class Order, class Cursor, class Choose>
Link find_link(const Order& order, const Cursor& root, const Choose& choose)
{
  Link found;
  walk<Touching::SKIP>(order, root, choose,
                       [&](const Piece<Cursor>& piece) { found = Link::of(piece); });
  return found;
}

// The curve of the first or the last piece, without a comparison.
template <class Order, class Cursor>
Index outermost_curve(const Order& order, const Cursor& root, Direction d)
{
  const auto is_after = [&](const Cursor& vertex) {
    const Sign infinity = order.infinity(vertex.mark());
    return d == LEFT ? infinity == NEGATIVE : infinity != POSITIVE;
  };
  return descend(root, is_after).index();
}

// One choice at all vertices, which leads walk() to the first piece, to every piece, or to the last.
struct Always
{
  template <class Cursor>
  Comparison_result operator()(const Cursor& /*vertex*/) const
  {
    return choice;
  }

  Comparison_result choice = EQUAL;
};
using Everywhere = Always;

// Calls visit(piece) if curve `e` has a piece on the envelope of its tree, in O(log n).
template <class Order, class Pool, class Visit>
void visit_piece_of(const Order& order, const Pool& pool, Index e, const Visit& visit)
{
  using Cursor = Primary_cursor<Pool>;
  std::array<Cursor, 2> vertices;
  std::array<const Cursor*, 2> end{};
  // Of several crossings at one x, the highest names the neighbour on the envelope.
  const auto narrow = [&](Index w, Direction d, bool is_higher = false) {
    const Cursor vertex = Cursor::vertex(pool, w);
    const Comparison_result position = compare_with_bound(order, vertex, end[d], d);
    if (position == towards(other(d)) || (position == EQUAL && is_higher && end[d] != nullptr)) {
      vertices[d] = vertex;
      end[d] = &vertices[d];
    }
  };
  narrow(e, LEFT);
  for (Index w = pool.read(e).child[RIGHT]; w != none; w = pool.read(w).child[LEFT])
    narrow(w, RIGHT);
  for (Index child = e, w = pool.read(e).parent; w != none; child = w, w = pool.read(w).parent)
    narrow(w, right_if(pool.read(w).child[LEFT] == child), true);
  for (const Direction d : {LEFT, RIGHT})
    if (end[d] != nullptr &&
        compare_with_bound(order, *end[d], end[other(d)], other(d)) != towards(d))
      return;
  visit(Piece<Cursor>{Cursor::leaf(pool, e), end});
}

// For whole pseudo-lines: visits, in order, every curve that attains the envelope somewhere in the
// chosen range, with the closed interval on which it does. Such curves meet only where they cross,
// so those that touch have pieces of zero width, but for copies, which follow their original.
template <class Order, class Pool, class Choose, class Visit>
void walk_attaining(const Order& order, const Pool& pool, Index root, const Choose& choose,
                    const Visit& visit)
{
  using Cursor = Primary_cursor<Pool>;
  Index original = none;
  const auto is_copy = [&](Index i) {
    return i != none && original != none &&
           order.compare_curves(pool.item(original), pool.item(i)) == EQUAL;
  };
  walk<Touching::INCLUDE>(order, Cursor::vertex(pool, root), choose, [&](Piece<Cursor> piece) {
    if (is_copy(piece.leaf.index()))
      return;
    Index i = original = piece.leaf.index();
    do {
      visit(Piece<Cursor>{Cursor::leaf(pool, i), piece.end}, i != original);
      i = Avl(pool).neighbour(i, RIGHT);
    } while (is_copy(i));
  });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_DESCENTS_TRAVERSAL_H
