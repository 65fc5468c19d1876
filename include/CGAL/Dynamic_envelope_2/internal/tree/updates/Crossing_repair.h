// SPDX-License-Identifier: GPL-3.0-or-later

// Keeps the crossings of one envelope right while the implicit layout changes the tree.
//
// Each node stores the x at which the envelopes of its two subtrees cross, and *names* two curves: the
// one that wins in the left subtree at that x, and the one that wins in the right subtree just after it.
// To *merge* at a node is to find these again by a search. An update changes the envelope of a subtree
// only where the new or removed curve wins, and a rotation not at all, so few nodes need a merge. Each
// curve counts the crossings that name it, which tells a removal when it has found them all.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_CROSSING_REPAIR_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_CROSSING_REPAIR_H

#include <CGAL/Dynamic_envelope_2/internal/tree/search/tentative_search.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/updates/primary_tree.h>

#include <boost/container/static_vector.hpp>

#include <array>
#include <utility>

namespace CGAL::internal::envelope {

// Told when the crossing of `w` is about to name other curves. A hull overloads this, to link its vertices.
template <class Edit>
void note_names(Edit& /*edit*/, Index /*w*/, const std::array<Index, 2>& /*fresh*/)
{
}

template <class Order, class Edit>
class Crossing_repair
{
  using Pool = typename Edit::Pool;
  using Cursor = Primary_cursor<Pool>;
  using Curves = std::array<Index, 2>;
  using Range = Bracket<Order>;

public:
  Crossing_repair(const Order& order, Edit& edit) : m_order(order), m_edit(edit) {}

  // For a node without children. `before` is the curve that precedes it, if any.
  void start(Index e, Index before) { assign(e, {before == none ? e : before, e}); }

  // For a node whose subtrees have their crossings.
  void merge(Index w, const Range& range = {})
  {
    const Cursor left = subtree(w, LEFT);
    const Cursor right = subtree(w, RIGHT);
    if (left.index() == none)
      assign(w, {w, w});
    else if (meet_at_roots(left, right))
      assign_at(w, {left.curve(LEFT), right.curve(RIGHT)}, left);
    else
      search(w, left, right, range);
  }

  // Returns false if the envelope is known to be unchanged.
  bool attached(Index e, Index before)
  {
    start(e, before);
    return surface(e);
  }

  // To be called before `e` leaves the tree. `heir` is the curve whose node will take its place, or
  // none. The crossing just above the leaf of `e` is the one that disappears.
  void detaching(Index e, Index heir)
  {
    const bool is_first = crossing(e).curve[LEFT] == crossing(e).curve[RIGHT];
    if (heir != none)
      swap_crossings(e, heir);
    m_vacated = {};
    m_vacated.limit(right_if(heir != none), crossing(e).mark);
    if (const Index next = heir == none ? read(e).parent : heir; is_first && next != none)
      start(next, none); // a merge would climb to the root to find that it is the first
    count_uses(e, {none, none});
    write_crossing(e).curve = {none, none};
  }

  // To be called after that, with the lowest node whose children have changed. Only the crossings
  // that name `e` need a merge, and all are on the way up from there. They are collected first, so
  // that the memory for all their searches loads at once.
  void detached(Index e, Index lowest)
  {
    struct Stale
    {
      Index node;
      Index far_child; // the one that did not hold `e`, or else the node
    };
    boost::container::static_vector<Stale, max_height> stale;
    for (Index w = lowest, missing = crossing(e).uses; missing != 0; w = read(w).parent) {
      CGAL_assertion(w != none);
      const Curves& named = crossing(w).curve;
      if (named[LEFT] != e && named[RIGHT] != e)
        continue;
      --missing;
      const Direction d = right_if(named[LEFT] == e);
      stale.push_back({w, read(w).child[d] == none ? w : read(w).child[d]});
      pool().prefetch(named[d]);
      pool().prefetch(stale.back().far_child);
      prefetch_grandchildren(pool(), read(w), d);
    }
    for (const Stale& next : stale)
      prefetch_curves(pool(), next.far_child);
    Index kept = none;
    for (const Stale& next : stale)
      kept = merge_without(e, next.node, kept) ? next.node : none;
  }

  // The child of `top` on side d has been lifted above it. Of the three subtrees, the middle one
  // has changed its parent. If the top crossing names a curve of it, both crossings stay right. If
  // not, that crossing stays on top.
  void rotated(Index top, Direction d)
  {
    const Index lifted = read(top).parent;
    const Index named = crossing(top).curve[d];
    Range lower; // for `top`, if the middle subtree is hidden: it must stay so
    lower.limit(other(d), crossing(top).mark);
    if (m_order.infinity(crossing(top).mark) != ZERO) {
      Range upper;
      if constexpr (needs_brackets<Order>) {
        const bool middle_shows = m_order.compare(vertex(lifted), vertex(top)) == towards(d);
        upper = Range::at(crossing(middle_shows ? lifted : top).mark);
        lower = middle_shows ? Range::at(crossing(top).mark) : lower;
      }
      merge(top, lower);
      merge(lifted, upper);
    } else if (named != (d == LEFT ? lifted : top) &&
               !Avl(pool()).is_under(named, read(top).child[d])) {
      swap_crossings(top, lifted);
      merge(top, lower);
    }
  }

  // A hull's links need these two: `w` may have a new height, and the update is complete.
  static void resized(Index /*w*/) {}
  static void finish() {}

private:
  const Pool& pool() const { return m_edit.pool(); }
  const auto& read(Index i) const { return pool().read(i); }
  const auto& crossing(Index i) const { return crossing_in(pool(), read(i)); }
  auto& write_crossing(Index i) { return crossing_in(pool(), m_edit.write(i)); }
  Cursor vertex(Index w) const { return Cursor::vertex(pool(), w); }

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
    if (m_order.infinity(crossing(e).mark) == POSITIVE)
      return false;
    for (Index child = e, w = read(e).parent; w != none; child = w, w = read(w).parent) {
      const Direction side = right_if(read(w).child[RIGHT] == child);
      const Direction inwards = other(side);
      const Comparison_result inner =
          compare_with_bound(m_order, vertex(w), bound[inwards], inwards);
      if (BOOST_LIKELY(inner == towards(inwards)))
        continue;
      const Cursor above = vertex(w);
      const bool is_finite = m_order.infinity(above.mark()) == ZERO;
      if (inner == EQUAL && is_finite) {
        // It takes over on its side of the crossing, which stays where it is.
        Curves curves = crossing(w).curve;
        curves[side] = e;
        assign_at(w, curves, above);
        ends[inwards] = above;
        continue;
      }
      const Comparison_result outer = compare_with_bound(m_order, above, bound[side], side);
      if (outer == towards(side) || (outer == EQUAL && is_finite && !passes(e, side, above)))
        return false;
      // The crossing moves inwards, and no further than `e` wins.
      Range range;
      range.limit(side, above.mark());
      if (outer == EQUAL && is_finite)
        range.exclude(m_order, side, above.mark());
      if (bound[inwards] != nullptr)
        range.limit(inwards, bound[inwards]->mark());
      if (is_finite)
        merge_with_curve(w, side, e, range);
      else
        merge(w, range);
      ends[inwards] = above;
      bound[inwards] = &ends[inwards];
      if (compare_with_bound(m_order, above, bound[side], side) != towards(inwards))
        return false;
    }
    return true;
  }

  // Whether `e`, on the given side of a finite crossing, beats the other side's curve beyond it.
  bool passes(Index e, Direction side, const Cursor& vertex) const
  {
    if (side == LEFT)
      return !m_order.meeting(pool().item(e), vertex.item(RIGHT)).is_at_most(vertex);
    return !m_order.meeting(vertex.item(LEFT), pool().item(e)).is_at_least(vertex);
  }

  // A merge at a node that names the removed curve `e`. Returns true if the crossing stays at its
  // point, because another curve passes through it. `kept` is the last node where that happened, or
  // none: if this node crosses at the same point, that curve serves here too, without a search.
  bool merge_without([[maybe_unused]] Index e, Index w, [[maybe_unused]] Index kept)
  {
    if constexpr (Order::is_continuous) {
      Curves curves = crossing(w).curve;
      const Direction d = right_if(curves[RIGHT] == e);
      if (kept != none && m_order.compare(vertex(w), vertex(kept)) == EQUAL) {
        curves[d] = crossing(kept).curve[d];
        assign_at(w, curves, vertex(kept));
        return true;
      }
      const Loose_cut<typename Pool::Item, typename Order::Mark> old{
          vertex(w).item(LEFT), vertex(w).item(RIGHT), crossing(w).mark};
      merge(w);
      return crossing(w).curve[other(d)] == curves[other(d)] &&
             m_order.infinity(old.mark()) == ZERO && m_order.compare(old, vertex(w)) == EQUAL;
    } else {
      // The crossing moves outwards, and no further than `e` won.
      m_vacated.limit(right_if(crossing(w).curve[LEFT] == e), crossing(w).mark);
      merge(w, m_vacated);
      return false;
    }
  }

  // A merge in which `e` is known to be the curve on the given side of the crossing.
  void merge_with_curve(Index w, Direction side, Index e, const Range& range)
  {
    std::array<Cursor, 2> roots;
    roots[side] = Cursor::leaf(pool(), e);
    roots[other(side)] = vertex(w).child(other(side));
    search(w, roots[LEFT], roots[RIGHT], range);
  }

  void search(Index w, const Cursor& left, const Cursor& right, const Range& range)
  {
    if (left.is_leaf() && right.is_leaf())
      return assign(w, {left.index(), right.index()}, range);
    Tentative_search<Order, Cursor> search(m_order, left, right, range);
    const Curves curves = search.run();
    assign(w, curves, search.bracket);
  }

  // Curves through one point cross there at every level, and each step of a search would be a tie.
  // A bracket settles such ties by itself.
  bool meet_at_roots([[maybe_unused]] const Cursor& left,
                     [[maybe_unused]] const Cursor& right) const
  {
    if constexpr (needs_brackets<Order>)
      return false;
    else
      return !left.is_leaf() && !right.is_leaf() && m_order.compare(left, right) == EQUAL &&
             m_order.infinity(left.mark()) == ZERO &&
             m_order.meeting(left.item(RIGHT), right.item(LEFT)).is_at(left);
  }

  void assign(Index w, const Curves& curves, const Range& range = {})
  {
    if (crossing(w).curve[LEFT] == curves[LEFT] && crossing(w).curve[RIGHT] == curves[RIGHT] &&
        range.contains(crossing(w).mark))
      return;
    count_uses(w, curves);
    set_crossing(m_order, m_edit, w, curves, range);
  }

  // For curves that are known to cross where those of `tie` do.
  void assign_at(Index w, const Curves& curves, [[maybe_unused]] const Cursor& tie)
  {
    if constexpr (Order::shares_marks) {
      count_uses(w, curves);
      auto& own = write_crossing(w);
      static_cast<typename Order::Mark&>(own.mark) = tie.mark();
      own.curve = curves;
    } else {
      assign(w, curves);
    }
  }

  // Accounts for `curves` taking the place of those that `w` names.
  void count_uses(Index w, const Curves& curves)
  {
    note_names(m_edit, w, curves);
    for (const Direction d : {LEFT, RIGHT}) {
      const Index old = crossing(w).curve[d];
      if (old == curves[d])
        continue;
      CGAL_assertion(old == none || crossing(old).uses != 0);
      if (old != none)
        --write_crossing(old).uses;
      if (curves[d] != none)
        ++write_crossing(curves[d]).uses;
    }
  }

  void swap_crossings(Index i, Index j)
  {
    auto& first = write_crossing(i);
    auto& second = write_crossing(j);
    std::swap(first.mark, second.mark);
    std::swap(first.curve, second.curve);
  }

  const Order& m_order;
  Edit& m_edit;
  Range m_vacated; // where the curve that is being removed won, in the subtree repaired so far
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TREE_UPDATES_CROSSING_REPAIR_H
