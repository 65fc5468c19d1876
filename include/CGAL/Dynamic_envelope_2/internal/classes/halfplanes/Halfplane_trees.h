// SPDX-License-Identifier: GPL-3.0-or-later

// The searches in the four envelopes of a set of half-planes: floors, ceilings, left and right walls.
//
// The "span" is the part of the plane that lies above all floors and below all ceilings, whatever the
// walls say. It is convex, so it has at most one leftmost and one rightmost corner, where a floor meets
// a ceiling. Finding these takes O(log^2 n); with them at hand, every query takes O(log n).

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_TREES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_TREES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/halfplanes/Halfplane_predicates.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <algorithm>
#include <array>

namespace CGAL::internal::envelope {

// The two ends of the span or, if it is empty, two or three half-planes without a common point.
struct Span
{
  using Corner = std::array<Index, 2>; // a floor and a ceiling

  bool is_empty() const { return conflict[0] != none; }
  bool rests_on(Index e) const
  {
    const auto has = [e](const auto& list) {
      return std::find(list.begin(), list.end(), e) != list.end();
    };
    return has(conflict) || has(end[LEFT]) || has(end[RIGHT]);
  }

  std::array<Corner, 2> end{{{none, none}, {none, none}}}; // none if it goes on for ever
  std::array<Index, 3> conflict{none, none, none};
};

// A view of four trees in one pool, one for each Bounded_from.
template <class Kernel>
struct Halfplane_trees
{
  using Order = Line_order<Halfplane_predicates<Kernel>>;
  using Item = typename Order::Item;
  using Point = typename Order::Point;
  using Nodes = Pool<Item, Implicit_node<typename Order::Mark>>;
  using Place = Primary_cursor<Nodes>;

  const Item& item(Index e) const { return pool.item(e); }
  Place top(Bounded_from from) const { return Place::vertex(pool, root[from]); }
  Point corner(Index a, Index b) const { return Order::corner(item(a), item(b)); }
  Point corner(const Place& vertex) const
  {
    return corner(vertex.curve(LEFT), vertex.curve(RIGHT));
  }

  // The tightest of a tree just beside the x of `p`, or none.
  Index tightest(Bounded_from from, const Point& p, Direction d = LEFT) const
  {
    if (root[from] == none)
      return none;
    const Order order;
    const auto query = order.query(p);
    return descend(top(from),
                   [&](const Place& vertex) {
                     const Comparison_result position = order.compare_x(query, vertex);
                     return position == LARGER || (position == EQUAL && d == RIGHT);
                   })
        .index();
  }

  // The least of the sides on which `p` lies.
  Sign side(const Point& p) const
  {
    Sign least = POSITIVE;
    for (const Bounded_from from : {BELOW, ABOVE, THE_LEFT, THE_RIGHT})
      if (const Index e = tightest(from, p); e != none)
        least = (std::min)(least, Order::side(item(e), p));
    return least;
  }

  std::vector<Index> lines_through(const Point& p) const
  {
    std::vector<Index> lines;
    const auto is_good = [&](const Place& leaf) {
      const Sign side = Order::side(leaf.item(LEFT), p);
      if (side == ZERO)
        lines.push_back(leaf.index());
      return side != POSITIVE;
    };
    for (const Bounded_from from : {BELOW, ABOVE, THE_LEFT, THE_RIGHT})
      if (root[from] != none)
        visit_good_curves(Order(), top(from), Order().query(p), is_good);
    return lines;
  }

  // Whether the gap between a floor and a ceiling narrows towards `d`; ZERO if it stays.
  Sign narrows(const Span::Corner& pair, Direction d) const
  {
    return -Order::turn(item(pair[BELOW]), item(pair[ABOVE])) * towards(other(d));
  }

  // Finds end `d` of the span, or else a conflict, in O(log^2 n). The gap between the two chains is
  // concave. Coming from far towards `d`, the search looks for the first x at which the gap is not
  // negative or has stopped growing.
  void find_end(Direction d, Span& span) const
  {
    span.end[d] = {none, none};
    if (root[BELOW] == none || root[ABOVE] == none)
      return;
    const Direction inwards = other(d);
    std::array<Link, 2> link;
    for (const Bounded_from own : {BELOW, ABOVE}) {
      const Bounded_from opposite = own == BELOW ? ABOVE : BELOW;
      link[own] = find_link(Order(), top(own), [&](const Place& vertex) {
        const Point p = corner(vertex);
        Span::Corner pair{};
        pair[own] = vertex.curve(inwards);
        pair[opposite] = tightest(opposite, p, inwards);
        return towards(narrows(pair, d) == POSITIVE &&
                               Order::side(item(pair[opposite]), p) == NEGATIVE
                           ? inwards
                           : d);
      });
    }
    const Span::Corner pair{link[BELOW].curve, link[ABOVE].curve};
    const Sign narrowing = narrows(pair, d);
    if (narrowing == ZERO && Order::side(item(pair[ABOVE]), on_line(item(pair[BELOW]))) == NEGATIVE)
      span.conflict = {pair[BELOW], pair[ABOVE], none};
    if (narrowing != POSITIVE)
      return;
    const Point p = corner(pair[BELOW], pair[ABOVE]);
    span.end[d] = pair;
    for (const Link& own : link)
      if (own.next[inwards] != none && Order::side(item(own.next[inwards]), p) == NEGATIVE)
        span.conflict = conflict_at_peak(link, d);
  }

  static Item axis(bool is_vertical)
  {
    return Order::item_of(typename Kernel::Line_2(is_vertical ? 1 : 0, is_vertical ? 0 : 1, 0));
  }

  // Where the line meets an axis.
  static Point on_line(const Item& line)
  {
    return line.sketch().is_wall() ? Order::corner(axis(false), line)
                                   : Order::corner(line, axis(true));
  }

  const Nodes& pool;
  std::array<Index, 4> root;

private:
  // The gap is widest, and negative, where the first of these two links ends.
  std::array<Index, 3> conflict_at_peak(const std::array<Link, 2>& link, Direction d) const
  {
    const Direction inwards = other(d);
    const Link& floor = link[BELOW];
    const Link& ceiling = link[ABOVE];
    Comparison_result first = floor.next[inwards] == none ? towards(inwards) : towards(d);
    if (floor.next[inwards] != none && ceiling.next[inwards] != none)
      first = compare_abscissae(corner(floor.curve, floor.next[inwards]),
                                corner(ceiling.curve, ceiling.next[inwards]));
    if (first == towards(d))
      return {ceiling.curve, floor.curve, floor.next[inwards]};
    if (first != EQUAL || narrows({floor.curve, ceiling.next[inwards]}, d) != POSITIVE)
      return {floor.curve, ceiling.curve, ceiling.next[inwards]};
    return {ceiling.next[inwards], floor.curve, floor.next[inwards]};
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HALFPLANES_HALFPLANE_TREES_H
