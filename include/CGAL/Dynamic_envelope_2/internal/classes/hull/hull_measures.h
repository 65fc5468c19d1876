// SPDX-License-Identifier: GPL-3.0-or-later

// The numbers and points that are constructed from a hull: its box, its area, its perimeter, and its
// point nearest to a query. Each is computed exactly from the given coordinates, and is rounded once if
// the kernel of the results rounds.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/hull_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/plane_formulas.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounded_sums.h>

#include <CGAL/Bbox_2.h>

#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

// CGAL's interval of a 64-bit integer has some width even if a double holds it.
template <class NT>
std::pair<double, double> enclosing_doubles(const NT& x)
{
  if constexpr (std::is_arithmetic_v<NT>)
    if (holds_exactly<double>(x))
      return {static_cast<double>(x), static_cast<double>(x)};
  return CGAL::to_interval(x);
}

template <class Hull>
Bbox_2 hull_box(const Hull& hull)
{
  using Point = typename Hull::Point;
  if (hull.size() == 0)
    return {};
  const auto y = [&](const Point& p) { return coordinate(hull.traits(), p, 1); };
  const auto extremes = [&](bool is_upper) {
    const auto chain = hull.chain(is_upper);
    const Index end = edge_around(chain, [&](const Point& /*q*/) { return !is_upper; })[LEFT];
    const Index tip =
        vertex_at_slope(chain, typename Hull::Order::Mark(), [&](const Point& a, const Point& b) {
          return is_upper ? y(a) < y(b) : y(b) < y(a);
        });
    return std::array{enclosing_doubles(coordinate(hull.traits(), hull.point(end), 0)),
                      enclosing_doubles(y(hull.point(tip)))};
  };
  const auto least = extremes(false);
  const auto greatest = extremes(true);
  return {least[0].first, least[1].first, greatest[0].second, greatest[1].second};
}

// The sum of the triangles between the first vertex and each edge.
template <class Hull>
typename Hull::Plane::Result_kernel::FT hull_area(const Hull& hull)
{
  const std::vector<Index> ring = hull_vertices(hull);
  return plane_quotient(hull.traits(), [&](auto read) {
    using NT = typename decltype(read)::Number;
    const auto spoke = [&](std::size_t k) {
      return read.between(hull.point(ring.front()), hull.point(ring[k]));
    };
    const auto triangle = [&](std::size_t k) { return cross(spoke(k + 1), spoke(k + 2)); };
    return std::pair(balanced_sum<NT>(0, ring.size() < 3 ? 0 : ring.size() - 2, triangle), NT(2));
  });
}

template <class Hull>
double hull_perimeter(const Hull& hull)
{
  const std::vector<Index> ring = hull_vertices(hull);
  return sum_of_roots<typename Hull::Plane::Result_kernel>(
      ring.size() < 2 ? 0 : ring.size(), [&](std::size_t k, auto stage) {
        return evaluate_in<typename decltype(stage)::Number>(hull.traits(), [&](auto read) {
          return squared_length(
              read.between(hull.point(k == 0 ? ring.back() : ring[k - 1]), hull.point(ring[k])));
        });
      });
}

// The ends of the edge in whose middle the hull is nearest to a point outside, or else the nearest
// vertex twice. The edges of a chain that the point sees are consecutive, and start or end where it
// would stand in that chain. Along them its distance first falls and then grows, so one search finds
// the nearest point of each chain that has any.
template <class Hull, class Point>
std::array<const Point*, 2> nearest_part(const Hull& hull, const Point& p)
{
  const Point* best = nullptr;
  for (const auto& chain : hull.chains()) {
    const auto& order = chain.order;
    const auto is_seen = [&](const Point& a, const Point& b) {
      return order.orientation(a, b, p) == RIGHT_TURN;
    };
    const Link corner = find_corner(chain, [&](const Point& a, const Point& b) {
      return is_seen(a, b) ? order.dot_sign(a, b, b, p) != NEGATIVE
                           : order.compare_points(a, p) == SMALLER;
    });
    const Point& vertex = chain.point(corner.curve);
    if (corner.next[RIGHT] != none) {
      const Point& next = chain.point(corner.next[RIGHT]);
      if (is_seen(vertex, next) && order.dot_sign(vertex, next, vertex, p) == POSITIVE)
        return {&vertex, &next};
    }
    const auto gain = [&](auto read) -> typename decltype(read)::Number {
      return squared_length(read.between(p, *best)) - squared_length(read.between(p, vertex));
    };
    if (best == nullptr || (best != &vertex && plane_sign(hull.traits(), gain) == POSITIVE))
      best = &vertex;
  }
  return {best, best};
}

template <class Hull, class Result = typename Hull::Plane::Result_kernel::Point_2>
std::optional<Result> nearest_on_hull(const Hull& hull, const typename Hull::Point& p)
{
  if (side_of_hull(hull, p) != ON_UNBOUNDED_SIDE)
    return result_point(hull.traits(), p);
  if (hull.size() == 0)
    return std::nullopt;
  const auto [a, b] = nearest_part(hull, p);
  return a == b ? result_point(hull.traits(), *a) : foot_on_parallel(hull.traits(), *a, *b, *a, p);
}

template <class Hull>
bool is_hull_within(const Hull& hull, const typename Hull::Point& p,
                    const typename Hull::Plane::Result_kernel::FT& distance)
{
  require_distance(distance);
  if (side_of_hull(hull, p) != ON_UNBOUNDED_SIDE)
    return true;
  if (hull.size() == 0 || CGAL::is_zero(distance))
    return false;
  const auto ends = nearest_part(hull, p);
  const auto excess = [&](auto read) -> typename decltype(read)::Number {
    const auto [dividend, divisor] = squared_distance_from(read, *ends[0], *ends[1], p);
    return dividend - read.number(distance) * read.number(distance) * divisor;
  };
  return plane_sign(hull.traits(), excess) != POSITIVE;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H
