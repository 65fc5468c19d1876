// SPDX-License-Identifier: GPL-3.0-or-later

// Makes points from plain numbers for CGAL's traits of curves that are not straight, and rounds their x.
//
// No concept of CGAL's offers either. A kind of curve is known by its point where possible, because
// polycurves have the points of their pieces.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ARC_POINTS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ARC_POINTS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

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

template <class Traits, class Point = typename Traits::Point_2>
auto choose_arc_number()
{
  if constexpr (is_detected<If_one_root, Traits>)
    return Type<typename Point::NT>();
  else if constexpr (is_detected<If_circular_kernel, Traits>)
    return Type<typename Point::R::FT>();
  else if constexpr (is_detected<If_conic, Traits>)
    return Type<typename Point::Algebraic>();
  else if constexpr (is_detected<If_bezier_point, Traits>)
    return Type<typename Point::Rational>();
  else if constexpr (is_detected<If_rational_function, Traits>)
    return Type<typename Traits::Rational>();
  else if constexpr (is_detected<If_algebraic, Traits>)
    return Type<typename Traits::Bound>();
}

// It holds every double. Other traits have no such type.
template <class Traits>
using Arc_number = typename decltype(choose_arc_number<Traits>())::type;

// Exactly the point (x, y). Only where heights can merely be compared may `y` be other than 0.
//
// The point of circles would make a built-in number an int. For rational functions, Construct_point_2 would
// write to the cache of the traits; those of algebraic curves have no state, so any object serves.
template <class Traits, class Number, class Point = typename Traits::Point_2>
Point arc_point(const Number& x, [[maybe_unused]] const Number& y)
{
  if constexpr (is_detected<If_one_root, Traits>)
    return {typename Point::CoordNT(x), 0};
  else if constexpr (is_detected<If_circular_kernel, Traits>)
    return Point(typename Point::R::Point_2(x, y));
  else if constexpr (is_detected<If_rational_function, Traits>)
    return Point(typename Traits::Rational_function(), typename Traits::Algebraic_real_1(x));
  else if constexpr (is_detected<If_algebraic, Traits>)
    return typename Traits::Self().construct_point_2_object()(x, y);
  else
    return {x, y};
}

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
