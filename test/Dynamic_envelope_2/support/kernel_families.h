// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_KERNEL_FAMILIES_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_KERNEL_FAMILIES_H

#include "family.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>

#include <algorithm>
#include <vector>

namespace test {

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;

inline Epeck::FT to_ft(const Q& x) { return to_number(x); }

template <class Traits>
struct Kernel_family : Family<Traits>
{
  static constexpr bool is_compared_with_cgal = true;

  static Epeck::Point_2 point(const Q& x, const Q& y) { return {to_ft(x), to_ft(y)}; }
  static Epeck::Point_2 point(const Spot& p) { return point(p.x, p.y); }

  static std::vector<Epeck::Point_2> corners(const Shape& shape)
  {
    std::vector<Epeck::Point_2> points;
    for (const Spot& p : shape.bends.empty()
                             ? std::vector{shape.at(*shape.from), shape.at(*shape.to)}
                             : shape.bends)
      points.push_back(point(p));
    if (shape.runs_leftwards())
      std::reverse(points.begin(), points.end());
    return points;
  }
};

struct Segments : Kernel_family<CGAL::Arr_segment_traits_2<Epeck>>
{
  static Curve curve(const Shape& shape)
  {
    const auto ends = corners(shape);
    return {ends[0], ends[1]};
  }
};

struct Linear_objects : Kernel_family<CGAL::Arr_linear_traits_2<Epeck>>
{
  static Curve curve(const Shape& shape)
  {
    const auto at = [&](const Q& x) { return point(shape.at(x)); };
    if (shape.from && shape.to) {
      const auto ends = corners(shape);
      return {ends[0], ends[1]};
    }
    if (shape.from)
      return Epeck::Ray_2(at(*shape.from), at(*shape.from + 1));
    if (shape.to)
      return Epeck::Ray_2(at(*shape.to), at(*shape.to - 1));
    return Epeck::Line_2(at(0), at(shape.runs_leftwards() ? -1 : 2));
  }
};

struct Polylines : Kernel_family<CGAL::Arr_polyline_traits_2<Segments::Traits>>
{
  Curve curve(const Shape& shape) const
  {
    const auto points = corners(shape);
    return traits.construct_x_monotone_curve_2_object()(points.begin(), points.end());
  }
};

struct Circular_arcs : Family<CGAL::Arr_circle_segment_traits_2<Epeck>>
{
  using Coordinate = Traits::CoordNT;
  static constexpr bool is_compared_with_cgal = true;

  static Point point(const Q& x, const Q& y)
  {
    return {Coordinate(to_ft(x)), Coordinate(to_ft(y))};
  }

  static Curve curve(const Shape& shape)
  {
    if (shape.kind == Shape::POLYLINE) {
      const auto ends = Segments::corners(shape);
      const Traits::Curve_2 segment(ends[0], ends[1]);
      return only_piece(Traits(), segment);
    }
    const auto at = [&](const Q& x) {
      const Height y = shape.height(x, Side::LOWER);
      return *y.radicand == 0
                 ? point(x, y.rational)
                 : Point(Coordinate(to_ft(x)),
                         Coordinate(to_ft(y.rational), Epeck::FT(y.root_sign), to_ft(*y.radicand)));
    };
    const bool is_leftwards = shape.runs_leftwards();
    const CGAL::Orientation turn =
        (shape.half < 0) == is_leftwards ? CGAL::CLOCKWISE : CGAL::COUNTERCLOCKWISE;
    const Epeck::Circle_2 circle({to_ft(shape.c[0]), to_ft(shape.c[1])}, to_ft(shape.c[2]), turn);
    return {circle, at(is_leftwards ? *shape.to : *shape.from),
            at(is_leftwards ? *shape.from : *shape.to), turn};
  }
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_KERNEL_FAMILIES_H
