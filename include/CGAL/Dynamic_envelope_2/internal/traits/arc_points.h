// SPDX-License-Identifier: GPL-3.0-or-later

// Makes points from plain numbers for CGAL's traits of curves that are not straight, and rounds their x.
//
// Arc_points<Traits> has a `Number` that holds every double, and at(x), which is exactly the point
// (x, 0). No concept of CGAL's offers either. Where heights can only be compared, at() takes a y too.
// A kind of curve is known by its point where
// possible, because polycurves have the points of their pieces.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ARC_POINTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ARC_POINTS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Traits>
using If_one_root = typename Traits::Point_2::CoordNT::ROOT;
template <class Traits>
using If_circular_kernel = typename Traits::Point_2::Root_for_circles_2_2;
template <class Traits>
using If_bezier_point = typename Traits::Point_2::Bezier_cache;
template <class Traits>
using If_algebraic = typename Traits::CKvA_2;
template <class Traits>
using If_conic = typename Traits::Point_2::Conic_id;
template <class Traits>
using If_rational_function = typename Traits::Base_rational_arc_ds_1;

template <class Traits, class Point = typename Traits::Point_2, class = void>
struct Arc_points
{
};

template <class Traits>
using Arc_number = typename Arc_points<Traits>::Number;

// Arr_circle_segment_traits_2. Given a built-in number, the point's own constructor makes it an int.
template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_one_root, Traits>>>
{
  using Number = typename Point::NT;
  static Point at(const Number& x) { return {typename Point::CoordNT(x), 0}; }
};

template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_circular_kernel, Traits>>>
{
  using Number = typename Point::R::FT;
  static Point at(const Number& x, const Number& y = Number(0))
  {
    return Point(typename Point::R::Point_2(x, y));
  }
};

template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_conic, Traits>>>
{
  using Number = typename Point::Algebraic;
  static Point at(const Number& x) { return {x, Number(0)}; }
};

template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_bezier_point, Traits>>>
{
  using Number = typename Point::Rational;
  static Point at(const Number& x) { return {x, Number(0)}; }
};

// The default function is zero. Construct_point_2 would write to the cache of the traits.
template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_rational_function, Traits>>>
{
  using Number = typename Traits::Rational;
  static Point at(const Number& x)
  {
    return Point(typename Traits::Rational_function(), typename Traits::Algebraic_real_1(x));
  }
};

// These traits have no state, so any object serves.
template <class Traits, class Point>
struct Arc_points<Traits, Point, std::enable_if_t<is_detected<If_algebraic, Traits>>>
{
  using Number = typename Traits::Bound;
  static Point at(const Number& x, const Number& y = Number(0))
  {
    const typename Traits::Self traits;
    return traits.construct_point_2_object()(x, y);
  }
};

template <class Point>
using Rounded_x = decltype(std::declval<const Point&>().template x_as<double>());
template <class Point>
using X_of = decltype(std::declval<const Point&>().x());
// A root of a polynomial has comparisons, and no arithmetic.
template <class Point>
using Rational_beside_root = std::decay_t<decltype(std::declval<X_of<Point>>().rational())>;

// The x of a point, as number_as() gives it.
template <class T, class Point>
T x_of_point_as([[maybe_unused]] const Point& p)
{
  if constexpr (is_detected<Rounded_x, Point>) {
    return p.template x_as<T>();
  } else if constexpr (is_detected<Rational_beside_root, Point>) {
    return compared_as<T, Rational_beside_root<Point>>(
        [&](const auto& r) { return p.x().compare(r); });
  } else if constexpr (is_detected<X_of, Point>) {
    return number_as<T>(p.x());
  } else {
    static_assert(is_detected<X_of, Point>,
                  "these points have no x() and no x_as<T>(); add one, or read the end's point()");
    return T();
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ARC_POINTS_H
