// SPDX-License-Identifier: GPL-3.0-or-later

// The searches and walks along the two chains of a hull. They call predicates only.
//
// Here a chain runs counterclockwise from one lexicographically extreme point to the other, which for
// the upper chain is from right to left in the tree. The searches of a chain need a hull that is
// not empty.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Plane_of.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <vector>

namespace CGAL::internal::envelope {

template <class Chain>
Direction in_tree(const Chain& chain, Direction d)
{
  return chain.is_upper ? other(d) : d;
}

// The vertex after the last edge (a, b) for which is_passed(a, b) holds, with the vertices before and after
// it on the chain. The edges that are passed come first.
template <class Chain, class Is_passed>
Link find_corner(const Chain& chain, const Is_passed& is_passed)
{
  CGAL_assertion(chain.root != none);
  const Direction before = in_tree(chain, LEFT);
  const Direction after = in_tree(chain, RIGHT);
  const Link found = find_link(
      chain.order, Primary_cursor<Chain>::vertex(chain, chain.root), [&](const auto& edge) {
        return towards(is_passed(edge.item(before).curve(), edge.item(after).curve()) ? after
                                                                                      : before);
      });
  return {found.curve, {found.next[before], found.next[after]}};
}

// Finds the edge (a, b) with a <= place < b, where precedes(q) says whether the place is before the point
// q. Returns its ends in the order of the tree, or twice a point at the chain's end if the place is
// beyond that.
//
// The place stays between two vertices of the whole chain, which no edge of a subtree passes over. So a
// hidden edge is wholly on one side of it, and the first edge that spans it is the answer.
template <class Chain, class Precedes>
BOOST_FORCEINLINE std::array<Index, 2> edge_around(const Chain& chain, const Precedes& precedes)
{
  auto edge = Primary_cursor<Chain>::vertex(chain, chain.root);
  do {
    // The node's own point is between the two ends, and at hand before they have been loaded.
    if (precedes(chain.point(edge.index()))) {
      if (!precedes(edge.item(LEFT).curve()))
        return {edge.curve(LEFT), edge.curve(RIGHT)};
      edge = edge.child(LEFT);
    } else {
      if (precedes(edge.item(RIGHT).curve()))
        return {edge.curve(LEFT), edge.curve(RIGHT)};
      edge = edge.child(RIGHT);
    }
  } while (!edge.is_leaf());
  return {edge.index(), edge.index()};
}

// Of the edges at which a descent has turned one way, the end of the one with the nearest slope.
struct Vertex_bound
{
  BOOST_FORCEINLINE void narrow(Index end, double gap)
  {
    vertex = gap > least_gap ? vertex : end;
    least_gap = (std::min)(least_gap, gap);
  }

  Index vertex = none;
  double least_gap = std::numeric_limits<double>::infinity();
};

// Whether an edge of the tree is to the left of the vertex that find_corner() gives.
template <class Chain, class Is_passed>
BOOST_NOINLINE bool is_left_of_corner(const Chain& chain, Index w, const Is_passed& is_passed)
{
  const auto edge = Primary_cursor<Chain>::vertex(chain, w);
  if (const Sign infinity = chain.order.infinity(edge.mark()); infinity != ZERO)
    return infinity == NEGATIVE;
  return is_passed(edge.item(in_tree(chain, LEFT)).curve(),
                   edge.item(in_tree(chain, RIGHT)).curve()) != chain.is_upper;
}

// The same vertex as find_corner() gives, if the edges that are passed end at about `slope`. Any edge
// that the descent meets, hidden or not, bounds the answer by its end on the side of the turn, and the
// descent stops when two bounds meet.
template <class Chain, class Mark, class Is_passed>
Index vertex_at_slope(const Chain& chain, const Mark slope, const Is_passed& is_passed)
{
  Vertex_bound first;
  Vertex_bound last;
  auto edge = Primary_cursor<Chain>::vertex(chain, chain.root);
  do {
    const double gap = slope.value - edge.mark().value;
    if (BOOST_LIKELY(slope.is_apart_from(edge.mark()))
            ? gap > 0
            : is_left_of_corner(chain, edge.index(), is_passed)) {
      first.narrow(edge.curve(RIGHT), gap);
      edge = edge.child(RIGHT);
    } else {
      last.narrow(edge.curve(LEFT), -gap);
      edge = edge.child(LEFT);
    }
    if (first.vertex == last.vertex)
      return first.vertex;
  } while (!edge.is_leaf());
  return edge.index();
}

// ON_BOUNDED_SIDE if `p` is between the chain's ends, and on the hull's side of it.
template <class Chain, class Point>
Bounded_side side_of_chain(const Chain& chain, const Point& p)
{
  const auto ends = edge_around(chain, [&](const Point& q) { return chain.order.is_less(p, q); });
  const Point& source = chain.point(ends[in_tree(chain, LEFT)]);
  if (ends[LEFT] == ends[RIGHT])
    return chain.order.compare_xy(source, p) == EQUAL ? ON_BOUNDARY : ON_UNBOUNDED_SIDE;
  return static_cast<Bounded_side>(
      chain.order.orientation(source, chain.point(ends[in_tree(chain, RIGHT)]), p));
}

template <class Hull>
Bounded_side side_of_hull(const Hull& hull, const typename Hull::Point& p)
{
  require_finite(hull.traits(), p);
  if (hull.size() == 0)
    return ON_UNBOUNDED_SIDE;
  const Bounded_side side = side_of_chain(hull.chain(std::false_type()), p);
  return side == ON_BOUNDED_SIDE ? side_of_chain(hull.chain(std::true_type()), p) : side;
}

// The vertex after (RIGHT) or before the one at `p`; none if there is no vertex at `p`.
template <class Hull>
Index adjacent_vertex(const Hull& hull, const typename Hull::Point& p, Direction d)
{
  Index only = none;
  for (const auto& chain : hull.chains()) {
    const Direction way = in_tree(chain, d);
    const auto ends = edge_around(chain, [&](const auto& q) {
      return way == RIGHT ? chain.order.is_less(p, q) : !chain.order.is_less(q, p);
    });
    if (chain.order.compare_xy(chain.point(ends[other(way)]), p) != EQUAL)
      continue;
    if (ends[LEFT] != ends[RIGHT])
      return ends[way];
    only = way == LEFT ? ends[LEFT] : only; // of equal points, the first is the oldest
  }
  return only;
}

// The vertex that is furthest towards the positive side of `line`.
template <class Hull, class Line>
Index extreme_vertex(const Hull& hull, const Line& line)
{
  const auto search = [&](const auto& chain) {
    return vertex_at_slope(chain, chain.order.slope_of(line), [&](const auto& a, const auto& b) {
      return chain.order.compare_along_normal(line, a, b) == SMALLER;
    });
  };
  const auto upper = hull.chain(std::true_type());
  return upper.order.faces(line) ? search(upper) : search(hull.chain(std::false_type()));
}

// The vertices that an outside point sees furthest to its right and to its left. The edges that it
// sees of one chain are consecutive, and start or end where the point would stand in that chain.
template <class Hull>
std::array<Index, 2> tangent_vertices(const Hull& hull, const typename Hull::Point& p)
{
  using Point = typename Hull::Point;
  std::array<Index, 2> best{none, none};
  for (const auto& chain : hull.chains()) {
    const auto& order = chain.order;
    const auto improves = [&](Index candidate, Index on, Orientation outwards) {
      const Orientation turn = order.orientation(p, chain.point(on), chain.point(candidate));
      const bool is_nearer = order.compare_points(chain.point(candidate), chain.point(on)) ==
                             order.compare_points(p, chain.point(on));
      return turn == outwards || (turn == COLLINEAR && is_nearer);
    };
    for (const bool passes_visible : {false, true}) {
      const auto is_passed = [&](const Point& a, const Point& b) {
        return order.orientation(a, b, p) == RIGHT_TURN ? passes_visible
                                                        : order.compare_points(a, p) == SMALLER;
      };
      const Index candidate = find_corner(chain, is_passed).curve;
      for (const Direction d : {LEFT, RIGHT})
        if (best[d] == none || improves(candidate, best[d], d == LEFT ? LEFT_TURN : RIGHT_TURN))
          best[d] = candidate;
    }
  }
  return best;
}

// Calls report(source, target) for the edges that meet a line. Along a chain, the distance towards
// the side that the chain faces first grows and then falls, so the vertices on that side are
// consecutive, and the wanted edges are at the first and the last of them.
template <class Hull, class Line, class Report>
void edges_meeting(const Hull& hull, const Line& line, const Report& report)
{
  using Point = typename Hull::Point;
  for (const auto& chain : hull.chains()) {
    const Sign faced = chain.order.faces(line) ? POSITIVE : NEGATIVE;
    const auto side = [&](const Point& p) { return faced * chain.order.side_of(line, p); };
    const auto gains = [&](const Point& a, const Point& b) {
      return chain.order.compare_along_normal(line, b, a) == faced;
    };
    const Link first = find_corner(
        chain, [&](const Point& a, const Point& b) { return gains(a, b) && side(a) == NEGATIVE; });
    const Link last = find_corner(
        chain, [&](const Point& a, const Point& b) { return gains(a, b) || side(b) != NEGATIVE; });
    boost::container::static_vector<Index, 4> tried;
    const auto attempt = [&](Index source, Index target) {
      if (source == none || target == none || std::count(tried.begin(), tried.end(), source) != 0)
        return;
      tried.push_back(source);
      if (side(chain.point(source)) * side(chain.point(target)) != POSITIVE)
        report(source, target);
    };
    for (const Link& corner : {first, last}) {
      attempt(corner.next[LEFT], corner.curve);
      attempt(corner.curve, corner.next[RIGHT]);
    }
  }
}

// All points on the boundary, counterclockwise.
template <class Hull>
std::vector<Index> hull_boundary(const Hull& hull)
{
  std::vector<Index> points;
  if (hull.size() == 0)
    return points;
  points.reserve(32);
  const auto list = [&](const auto& chain) {
    walk_attaining(
        chain.order, chain, chain.root, Everywhere(), [&](const auto& piece, bool /*is_copy*/) {
          if (!chain.is_upper || (piece.end[LEFT] != nullptr && piece.end[RIGHT] != nullptr))
            points.push_back(piece.leaf.index());
        });
  };
  list(hull.chain(false));
  const auto lower = static_cast<std::ptrdiff_t>(points.size());
  // The chains share only their ends, unless the lower one has all points.
  if (points.size() < hull.pool().size())
    list(hull.chain(true));
  std::reverse(points.begin() + lower, points.end());
  return points;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_QUERIES_H
