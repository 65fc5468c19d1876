// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TENTATIVE_SEARCH_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TENTATIVE_SEARCH_H

// The tentative binary search of Agarwal, Cohen, Halperin and Mulzer, "Dynamic Maintenance of the
// Lower Envelope of Pseudo-Lines", section 4: where do two envelopes cross, if every curve of the
// left one comes before every curve of the right one?
//
// An envelope is a binary tree whose leaves are curves and whose inner nodes are vertices. A
// cursor into it provides
//   is_leaf(), child(d)
//   curve(d), item(d)   the curve on side d of the vertex, or the leaf's own: its name and itself
//   mark()              the vertex's abscissa, which only the order can read
//   may_hide            whether the tree also holds vertices that are not on its envelope

#include <CGAL/Dynamic_envelope_2/internal/basics.h>
#include <CGAL/Dynamic_envelope_2/internal/geometry/order.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/Avl.h>

#include <boost/container/static_vector.hpp>

#include <array>

namespace CGAL::internal::envelope {

enum class Case {
  ONE,  // the crossing is at or left of the left cursor's vertex
  TWO,  // the crossing is at or right of the right cursor's vertex
  THREE // it is right of the left cursor's vertex, or left of the right one's, or both
};

// One half of the search: the paper's u with uStack (side LEFT), or v with vStack. "Inwards" is
// towards the other envelope. The stack holds the vertices at which the cursor went inwards on
// trust; the wanted leaf is under the cursor or on the outer side of one of them.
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

  void move(Direction d)
  {
    if (!cursor.is_leaf())
      cursor = cursor.child(d);
  }

  void move_tentatively()
  {
    if (!cursor.is_leaf()) {
      stack.push_back(cursor);
      cursor = cursor.child(inwards);
    }
  }

  void backtrack()
  {
    cursor = stack.back().child(side);
    stack.pop_back();
  }

  Cursor cursor;
  boost::container::static_vector<Cursor, max_height> stack;
};

template <class Order, class Left_cursor, class Right_cursor = Left_cursor>
class Tentative_search
{
public:
  Tentative_search(const Order& order, const Left_cursor& left_root, const Right_cursor& right_root)
      : left(left_root), right(right_root), m_order(order)
  {
  }

  // Returns the left envelope's curve at the crossing and the right one's just after it.
  std::array<Index, 2> run()
  {
    while (step()) {
    }
    return {left.cursor.curve(RIGHT), right.cursor.curve(LEFT)};
  }

  // The paper's oneStep; false once both leaves are found. At least one cursor is always on the
  // path to its leaf. A step takes such a cursor down or pops a stack, and it pushes only when it
  // does the former, so the number of steps is linear in the two heights.
  bool step()
  {
    const bool left_hidden = is_hidden(left);
    const bool right_hidden = is_hidden(right);
    if (left_hidden && right_hidden) {
      left.move(RIGHT);
      right.move(LEFT);
    } else if (left_hidden) {
      move_unless_mistaken<Case::ONE>(left, RIGHT, right);
    } else if (right_hidden) {
      move_unless_mistaken<Case::TWO>(right, LEFT, left);
    } else {
      return step_between_vertices();
    }
    return true;
  }

  Descent<Left_cursor, LEFT> left;
  Descent<Right_cursor, RIGHT> right;

private:
  using Left_probe = typename Descent<Left_cursor, LEFT>::Probe;
  using Right_probe = typename Descent<Right_cursor, RIGHT>::Probe;

  bool step_between_vertices()
  {
    const Case outcome = compare(left.probe(), right.probe());
    if (outcome == Case::ONE) {
      move_unless_mistaken<Case::ONE>(left, LEFT, right);
    } else if (outcome == Case::TWO) {
      move_unless_mistaken<Case::TWO>(right, RIGHT, left);
    } else {
      if (left.cursor.is_leaf() && right.cursor.is_leaf())
        return false;
      left.move_tentatively();
      right.move_tentatively();
    }
    return true;
  }

  // The paper's compare(u, v). The two curves that face each other settle all three cases.
  Case compare(const Left_probe& u, const Right_probe& v) const
  {
    auto crossing = m_order.meeting(u.curve_at.item(RIGHT), v.curve_at.item(LEFT));
    if (u.vertex != nullptr && crossing.is_at_most(*u.vertex))
      return Case::ONE;
    if (v.vertex != nullptr && crossing.is_at_least(*v.vertex))
      return Case::TWO;
    return Case::THREE;
  }

  Case compare(const Right_probe& v, const Left_probe& u) const { return compare(u, v); }

  // The paper's Cases 1 and 2: `own` has to go towards `d`, unless its last tentative move was a
  // mistake. That may stay unknown, so the comparison that asks also moves the `opposite` cursor:
  // one of the two makes progress.
  template <Case mistaken, class Own, class Opposite>
  void move_unless_mistaken(Own& own, Direction d, Opposite& opposite)
  {
    if (!own.stack.empty()) {
      const Case outcome =
          own.cursor.is_leaf() ? mistaken : compare(own.top_probe(), opposite.probe());
      if (outcome == mistaken) {
        own.backtrack();
        return;
      }
      if (outcome == Case::THREE)
        opposite.move_tentatively();
      else
        opposite.move(other(Opposite::inwards));
    }
    own.move(d);
  }

  // Not in the paper: a vertex at or beyond the top of the stack is covered by the curves on the
  // outer side of that top, so it says nothing about the crossing, and its move is forced inwards.
  // A chain of such moves may lie on a mistaken branch, which is why each is a step of its own.
  template <class Cursor, Direction side>
  bool is_hidden(const Descent<Cursor, side>& own) const
  {
    if (!Cursor::may_hide || own.cursor.is_leaf())
      return false;
    return compare_with_bound(m_order, own.cursor, own.top(), side) != towards(other(side));
  }

  const Order& m_order;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TENTATIVE_SEARCH_H
