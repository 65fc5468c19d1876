// SPDX-License-Identifier: GPL-3.0-or-later

// Draws the points of a Dynamic_convex_hull_2 and its boundary. The picture is in floating point, and
// no answer depends on it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_HULL_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_HULL_H

#include <CGAL/Dynamic_envelope_2/IO/internal/drawing.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/hull/Plane_of.h>

#include <stdexcept>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
using Coordinate_orders = decltype(std::declval<const Traits&>().less_y_2_object());

// Where a point is drawn, unless the user says so.
template <class Traits, class Point>
Spot default_spot([[maybe_unused]] const Traits& traits, [[maybe_unused]] const Point& p)
{
  using Plane = Plane_of<Traits>;
  if constexpr (Plane::is_known) {
    const auto& point = Plane::locate(traits, p);
    return {CGAL::to_double(point.cartesian(Plane::x_axis)),
            CGAL::to_double(point.cartesian(Plane::y_axis))};
  } else if constexpr (is_detected<Third_coordinate, Point> &&
                       is_detected<Coordinate_orders, Traits>) {
    // A user's projection does not say which coordinates it keeps, but its comparisons show it.
    const auto kept = [&](const auto& less) {
      const Point origin(0, 0, 0);
      return CGAL::to_double(
          less(origin, Point(1, 0, 0)) ? p.x() : (less(origin, Point(0, 1, 0)) ? p.y() : p.z()));
    };
    return {kept(traits.less_x_2_object()), kept(traits.less_y_2_object())};
  } else if constexpr (is_detected<Cartesian_coordinates, Point> &&
                       !is_detected<Third_coordinate, Point>) {
    return spot_of(p);
  } else {
    throw std::invalid_argument(
        "write_svg cannot find the coordinates of these points; set options.coordinates");
  }
}

template <class Hull, class Options>
Svg_canvas draw_convex_hull(const Hull& hull, const Options& options)
{
  const auto spot = [&](const typename Hull::Point_2& p) {
    return options.coordinates ? options.coordinates(p) : default_spot(*hull.traits(), p);
  };
  std::vector<Spot> ring;
  Extent xs;
  Extent ys;
  for (const auto& vertex : hull.vertex_handles()) {
    ring.push_back(spot(*vertex));
    xs.add(ring.back()[0]);
    ys.add(ring.back()[1]);
  }
  const Spot x = xs.padded(0.08, 0.08);
  const Spot y = ys.padded(0.08, 0.08);
  Svg_canvas canvas(options.view.value_or(Bbox_2(x[0], y[0], x[1], y[1])), options.title);
  for (const auto& p : hull.points())
    canvas.dot(spot(p), {"class='point' r='2' fill='#a8b0b8'", 0xa8b0b8, 0.7});
  std::vector<Spot> closed = ring;
  if (!ring.empty())
    closed.push_back(ring.front());
  canvas.stroke(closed, bold_brush);
  for (const Spot& vertex : ring)
    canvas.dot(vertex, vertex_brush);
  if (options.name)
    for (const auto& h : hull.point_handles())
      canvas.label(spot(*h), options.name(h), true, "#222");
  return canvas;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_DRAW_HULL_H
