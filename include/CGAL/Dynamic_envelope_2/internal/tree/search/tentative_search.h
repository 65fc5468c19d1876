// SPDX-License-Identifier: GPL-3.0-or-later

// Finds where two envelopes cross, given that every curve of the left one is ranked before every curve
// of the right one. It is the tentative binary search of Agarwal, Cohen, Halperin and Mulzer, "Dynamic
// Maintenance of the Lower Envelope of Pseudo-Lines", section 4.
//
// An envelope is a binary tree whose leaves are curves and whose inner nodes are vertices. The search
// descends both trees at once. A comparison does not always tell which way to go; then both cursors
// move towards the other envelope, and remember the place in case that was a mistake. At least one
// cursor is always on the path to its final leaf, so the search takes O(log n) steps.
//
// A cursor provides
//   is_leaf(), child(d)
//   curve(d), item(d)   the curve on side d of the vertex, or that of the leaf: its index and itself
//   mark()              the vertex's abscissa, which only the order can read
//   may_hide            whether the tree also holds vertices that are not on its envelope
//   leaf_on(d)          if it may: the leaf of the curve on side d of the vertex, however far down

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_TENTATIVE_SEARCH_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_TENTATIVE_SEARCH_H

#include <CGAL/Dynamic_envelope_2/internal/storage/Avl.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/search/Bracket.h>

#include <boost/container/static_vector.hpp>

#include <array>
#include <optional>

namespace CGAL::internal::envelope {

enum class Case {
  ONE,  // the crossing is at or left of the left cursor's vertex
  TWO,  // the crossing is at or right of the right cursor's vertex
  THREE // it is right of the left cursor's vertex, or left of the right one's, or both
};

// One half of the search: the paper's u with uStack (side LEFT), or v with vStack. "Inwards" is
// towards the other envelope. The stack holds the vertices at which the cursor went inwards
// tentatively; the wanted leaf is under the cursor or on the outer side of one of them.
template <class Cursor, Direction side>
struct Descent
{
  static constexpr Direction inwards = other(side);

  // What a comparison reads: a vertex, if any, and the curve on its inner side.
  struct Probe
  {
    const Cursor& curve_at;
    const Cursor* vertex;
  };

  explicit Descent(const Cursor& root) : cursor(root) {}

  const Cursor* top() const { return stack.empty() ? nullptr : &stack.back(); }
  Probe top_probe() const { return {stack.back(), top()}; }
  Probe probe() const { return {cursor, cursor.is_leaf() ? top() : &cursor}; }

  // The cursor's subtree is on the envelope between its two bounds only. Null is infinity.
  const Cursor* bound(Direction d) const
  {
    return d == side ? top() : m_last_turn ? &*m_last_turn : nullptr;
  }

  BOOST_FORCEINLINE void move_outwards()
  {
    if (!cursor.is_leaf()) {
      m_last_turn = cursor;
      enter(side);
    }
  }

  BOOST_FORCEINLINE void move_tentatively()
  {
    if (!cursor.is_leaf()) {
      stack.push_back(cursor);
      enter(inwards);
    }
  }

  BOOST_FORCEINLINE void backtrack()
  {
    CGAL_assertion(!stack.empty());
    cursor = stack.back();
    stack.pop_back();
    move_outwards();
  }

  Cursor cursor;
  boost::container::static_vector<Cursor, max_height> stack;

private:
  // If both bounds of the child touch the same curve, every vertex under it is hidden.
  BOOST_FORCEINLINE void enter(Direction d)
  {
    if constexpr (Cursor::may_hide) {
      if (bound(d) != nullptr && bound(d)->curve(other(d)) == cursor.curve(d)) {
        cursor = cursor.leaf_on(d);
        return;
      }
    }
    cursor = cursor.child(d);
  }

  std::optional<Cursor> m_last_turn; // where the cursor last went outwards
};

template <class Order, class Left_cursor, class Right_cursor = Left_cursor>
class Tentative_search
{
public:
  Tentative_search(const Order& order, const Left_cursor& left_root, const Right_cursor& right_root,
                   const Bracket<Order>& known = {})
      : left(left_root), right(right_root), bracket(known), m_order(order)
  {
  }

  // Returns the left envelope's curve at the crossing and the right one's just after it.
  std::array<Index, 2> run()
  {
    while (step()) {
    }
    CGAL_assertion(left.cursor.is_leaf() && right.cursor.is_leaf());
    if constexpr (needs_brackets<Order>) {
      if (left.top() != nullptr)
        bracket.exclude(m_order, LEFT, left.top()->mark());
      if (right.top() != nullptr)
        bracket.exclude(m_order, RIGHT, right.top()->mark());
    }
    return {left.cursor.curve(RIGHT), right.cursor.curve(LEFT)};
  }

  // The paper's oneStep; false once both leaves are found. At least one cursor is always on the
  // path to its leaf. A step takes such a cursor down or pops a stack, and it pushes only when it
  // does the former, so the number of steps is linear in the two heights. Forced moves keep a
  // cursor on its path, and a step makes a bounded number of them.
  BOOST_FORCEINLINE bool step()
  {
    const bool left_hidden = !pass_hidden(left);
    const bool right_hidden = !pass_hidden(right);
    if (!left_hidden && !right_hidden)
      return step_between_vertices();
    if (!right_hidden)
      undo_if_mistaken<Case::ONE>(left, right);
    else if (!left_hidden)
      undo_if_mistaken<Case::TWO>(right, left);
    return true;
  }

  Descent<Left_cursor, LEFT> left;
  Descent<Right_cursor, RIGHT> right;
  Bracket<Order> bracket; // after run(), the two curves are on their envelopes throughout it

private:
  using Left_probe = typename Descent<Left_cursor, LEFT>::Probe;
  using Right_probe = typename Descent<Right_cursor, RIGHT>::Probe;

  BOOST_FORCEINLINE bool step_between_vertices()
  {
    const Case outcome = compare(left.probe(), right.probe());
    if (outcome == Case::ONE) {
      if (!undo_if_mistaken<Case::ONE>(left, right))
        left.move_outwards();
    } else if (outcome == Case::TWO) {
      if (!undo_if_mistaken<Case::TWO>(right, left))
        right.move_outwards();
    } else {
      left.move_tentatively();
      right.move_tentatively();
      // Two leaves reached like this would repeat the comparison just made.
      return !left.cursor.is_leaf() || !right.cursor.is_leaf();
    }
    return true;
  }

  // The paper's compare(u, v). The two curves that face each other settle all three cases.
  BOOST_FORCEINLINE Case compare(const Left_probe& u, const Right_probe& v)
  {
    if constexpr (needs_brackets<Order>) {
      return compare_within_bracket(u, v);
    } else {
      auto crossing = m_order.meeting(u.curve_at.item(RIGHT), v.curve_at.item(LEFT));
      if (u.vertex != nullptr && crossing.is_at_most(*u.vertex))
        return Case::ONE;
      if (v.vertex != nullptr && crossing.is_at_least(*v.vertex))
        return Case::TWO;
      return Case::THREE;
    }
  }

  // The same, but the curves are asked only what the bracket leaves open. Case 3 is given only if
  // there is a mark between u and v: then it is true wherever the crossing turns out to be.
  BOOST_FORCEINLINE Case compare_within_bracket(const Left_probe& u, const Right_probe& v)
  {
    if (u.vertex != nullptr && bracket.reaches(RIGHT, u.vertex->mark()))
      return Case::ONE;
    if (v.vertex != nullptr && bracket.reaches(LEFT, v.vertex->mark()))
      return Case::TWO;
    const auto crossing = m_order.meeting(u.curve_at.item(RIGHT), v.curve_at.item(LEFT));
    if (u.vertex != nullptr && !bracket.is_beyond(LEFT, u.vertex->mark()) &&
        crossing.is_at_most(*u.vertex)) {
      bracket.set(RIGHT, u.vertex->mark());
      return Case::ONE;
    }
    if (v.vertex == nullptr || bracket.is_beyond(RIGHT, v.vertex->mark()))
      return Case::THREE;
    const bool has_room = u.vertex == nullptr ||
                          m_order.beside(u.vertex->mark(), RIGHT).is_beyond(v.vertex->mark(), LEFT);
    if (has_room && !crossing.is_at_least(*v.vertex))
      return Case::THREE;
    bracket.set(LEFT, v.vertex->mark());
    return Case::TWO;
  }

  BOOST_FORCEINLINE Case compare(const Right_probe& v, const Left_probe& u)
  {
    return compare(u, v);
  }

  // The paper's Cases 1 and 2. Before `own` moves, this asks whether its last tentative move was a
  // mistake, and if so undoes it and returns true. Any other answer moves the `opposite` cursor, so
  // one of the two makes progress even if `own` is on a wrong path.
  template <Case mistaken, class Own, class Opposite>
  bool undo_if_mistaken(Own& own, Opposite& opposite)
  {
    if (own.stack.empty())
      return false;
    const Case outcome =
        own.cursor.is_leaf() ? mistaken : compare(own.top_probe(), opposite.probe());
    if (outcome == mistaken)
      own.backtrack();
    else if (outcome == Case::THREE)
      opposite.move_tentatively();
    else
      opposite.move_outwards();
    return outcome == mistaken;
  }

  // Not in the paper: a vertex at or beyond a bound is covered by the curves outside the subtree,
  // so it says nothing about the crossing, and its move is forced away from that bound. A long
  // chain of such moves may lie on a mistaken branch, so this gives up, with false, after a few.
  template <class Cursor, Direction side>
  BOOST_FORCEINLINE bool pass_hidden(Descent<Cursor, side>& own) const
  {
    constexpr int stride = 2; // any constant keeps the search logarithmic; more gains nothing
    constexpr Direction inwards = other(side);
    for (int passed = 0; Cursor::may_hide && !own.cursor.is_leaf(); ++passed) {
      Direction d = inwards;
      if (compare_with_bound(m_order, own.cursor, own.bound(side), side) == towards(inwards)) {
        const Cursor* inner = own.bound(inwards);
        if (inner == nullptr || m_order.compare(own.cursor, *inner) == towards(side))
          break;
        d = side;
      }
      if (passed == stride)
        return false;
      own.cursor = own.cursor.child(d);
    }
    return true;
  }

  const Order& m_order;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_SEARCH_TENTATIVE_SEARCH_H
