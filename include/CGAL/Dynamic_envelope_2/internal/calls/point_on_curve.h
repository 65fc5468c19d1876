// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CALLS_POINT_ON_CURVE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CALLS_POINT_ON_CURVE_H

// The point of a curve at the x of another point. No concept of CGAL's asks for it, so it takes
// knowledge of the curve.

#include <CGAL/Dynamic_envelope_2/internal/calls/Curve_adaptor.h>

#include <type_traits>

namespace CGAL::internal::envelope {

template <class Traits, class Point = typename Exact_point<Traits>::type>
using Point_of_value =
    decltype(Point(std::declval<const Point&>().x(),
                   std::declval<const typename Traits::X_monotone_curve_2&>().value_at(
                       std::declval<const Point&>().x())));
template <class Traits>
using If_valued = Point_of_value<Traits>;
template <class Traits>
using Conic_point_5 =
    decltype(std::declval<const typename Traits::X_monotone_curve_2&>().point_at_x(
        std::declval<const typename Traits::Point_2&>()));
template <class Traits>
using Conic_point_6 = decltype(std::declval<const Traits&>().point_at_x(
    std::declval<const typename Traits::X_monotone_curve_2&>(),
    std::declval<const typename Traits::Point_2&>()));

// For Arr_circle_segment_traits_2, at a rational x.
template <class Point, class Curve, class NT>
Point point_on_circle_segment(const Curve& c, const NT& x)
{
  using Coordinate = typename Point::CoordNT;
  if (!c.is_circular()) {
    const auto line = c.supporting_line();
    return {Coordinate(x), Coordinate(NT(-(line.a() * x + line.c()) / line.b()))};
  }
  const auto circle = c.supporting_circle();
  const NT half = (c.orientation() == CLOCKWISE) == c.is_directed_right() ? 1 : -1;
  const NT run = x - circle.center().x();
  return {Coordinate(x),
          Coordinate(circle.center().y(), half, NT(circle.squared_radius() - run * run))};
}

// The curve is defined at the x of `p`, which no crossing has given.
template <class Result, class Traits, class Curve, class Point>
Result point_on_curve(const Curve_adaptor<Traits, Lower_envelope_tag>& curves, const Curve& c,
                      const Point& p)
{
  using Calls = Calls_for<Traits>;
  if constexpr (is_detected<If_polycurve, Traits>) {
    return point_on_curve<Result>(curves.calls().pieces(), curves.calls().beside(c, p, RIGHT), p);
  } else {
    for (const Direction d : {LEFT, RIGHT})
      if (curves.compare_with_end(p, c, d) == EQUAL)
        return Result(Calls::outward(*curves.endpoint(c, d)));
    if constexpr (is_straight<Traits>) {
      using Curves = Straight_curves_of<Traits>;
      const typename Curves::Line wall(typename Curves::Kernel::Line_2(-1, 0, p.constructed().x()));
      return Point(Curves::line(c), wall, {}, {}).constructed();
    } else if constexpr (is_detected<If_valued, Traits>) {
      const Result at(p);
      return Result(at.x(), c.value_at(at.x()));
    } else if constexpr (is_detected<Conic_point_5, Traits>) {
      return c.point_at_x(p);
    } else if constexpr (is_detected<Conic_point_6, Traits>) {
      return curves.calls().traits().point_at_x(c, p);
    } else {
      if constexpr (is_detected<If_circle_segment, Curve>)
        if (!p.x().is_extended())
          return point_on_circle_segment<Point>(c, p.x().a0());
      if (curves.compare_y(p, c) == EQUAL)
        return Result(Calls::outward(p));
      throw Dynamic_envelope_error(Cause::NO_POINT,
                                   "the traits cannot make the point of this curve at that x");
    }
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CALLS_POINT_ON_CURVE_H
