// SPDX-License-Identifier: GPL-3.0-or-later

// The numbers and points that are constructed from a hull: its area, its perimeter, and its point
// nearest to a query. Each is computed exactly from the given coordinates, and is rounded once if the
// kernel rounds.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Plane_of.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/hull_queries.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/vertex_links.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounded_sums.h>

#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

template <class Hull>
struct Measured_kernel
{
  static_assert(Hull::Plane::is_known,
                "the traits give no coordinates: area() and perimeter() need a kernel, or CGAL's "
                "projection traits or Convex_hull_traits_adapter_2 over one");
  using type = typename Hull::Plane::Kernel;
};

template <class NT, class Hull>
NT square_of_distance(const Hull& hull, const typename Hull::Point& p,
                      const typename Hull::Point& q)
{
  const auto from = plane_coordinates<NT>(hull.traits(), p);
  const auto to = plane_coordinates<NT>(hull.traits(), q);
  const NT dx = to[0] - from[0];
  const NT dy = to[1] - from[1];
  return dx * dx + dy * dy;
}

// By the shoelace formula. For doubles it is summed in fixed point, which is exact and quickest.
template <class Hull>
typename Hull::Plane::FT hull_area(const Hull& hull)
{
  using Kernel = typename Measured_kernel<Hull>::type;
  using NT = Construction_number<Kernel>;
  const std::vector<Index> ring = hull_vertices(hull);
  const auto point = [&](std::size_t k) -> const auto&
  {
    return hull.point(ring[k == ring.size() ? 0 : k]);
  };
  if constexpr (is_floating<Kernel>) {
    if (ring.size() <= Sum_of_products::capacity / 2) {
      Sum_of_products sum;
      for (std::size_t k = 0; k < ring.size(); ++k) {
        const auto p = plane_coordinates<double>(hull.traits(), point(k));
        const auto q = plane_coordinates<double>(hull.traits(), point(k + 1));
        sum.add(p[0], q[1]);
        sum.add(-p[1], q[0]);
      }
      return quotient_in_kernel<Kernel>(sum.value(), NT(2));
    }
  }
  const auto term = [&](std::size_t k) {
    const auto p = plane_coordinates<NT>(hull.traits(), point(k));
    const auto q = plane_coordinates<NT>(hull.traits(), point(k + 1));
    return NT(p[0] * q[1] - p[1] * q[0]);
  };
  return quotient_in_kernel<Kernel>(balanced_sum<NT>(0, ring.size(), term), NT(2));
}

template <class Hull>
double hull_perimeter(const Hull& hull)
{
  const std::vector<Index> ring = hull_vertices(hull);
  return sum_of_roots<typename Measured_kernel<Hull>::type>(
      ring.size() < 2 ? 0 : ring.size(), [&](std::size_t k, auto stage) {
        return square_of_distance<typename decltype(stage)::Number>(
            hull, hull.point(ring[k]), hull.point(ring[(k + 1) % ring.size()]));
      });
}

// For a point outside the hull. The edges of a chain that the point sees are consecutive, and start
// or end where it would stand in that chain. Along them its distance first falls and then grows, so
// one search finds the nearest point of each chain that has any.
template <class Hull>
typename Hull::Point nearest_on_hull(const Hull& hull, const typename Hull::Point& p)
{
  using Point = typename Hull::Point;
  using Kernel = typename Hull::Plane::Kernel;
  using NT = Construction_number<Kernel>;
  const Point* best = nullptr;
  for (const auto& chain : hull.chains()) {
    const auto& order = chain.order;
    const auto is_seen = [&](const Point& a, const Point& b) {
      return order.orientation(a, b, p) == RIGHT_TURN;
    };
    const Corner corner = find_corner(chain, [&](const Point& a, const Point& b) {
      return is_seen(a, b) ? order.angle_at(b, a, p) != POSITIVE
                           : order.compare_points(a, p) == SMALLER;
    });
    const Point& vertex = chain.point(corner.vertex);
    if (corner.neighbour[RIGHT] != none) {
      const Point& next = chain.point(corner.neighbour[RIGHT]);
      if (is_seen(vertex, next) && order.angle_at(vertex, next, p) == POSITIVE) {
        const auto a = exact_coordinates<NT>(vertex);
        const auto b = exact_coordinates<NT>(next);
        return foot_in_kernel<Kernel>(
            {NT(a[1] - b[1]), NT(b[0] - a[0]), NT(a[0] * b[1] - a[1] * b[0])}, p);
      }
    }
    if (best == nullptr ||
        Exact_stage<NT>::sign(square_of_distance<NT>(hull, p, vertex) -
                              square_of_distance<NT>(hull, p, *best)) == NEGATIVE)
      best = &vertex;
  }
  return *best;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_HULL_HULL_MEASURES_H
