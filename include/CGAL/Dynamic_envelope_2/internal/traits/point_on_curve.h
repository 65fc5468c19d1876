// SPDX-License-Identifier: GPL-3.0-or-later

// Makes the point of a curve at a given x, for the end of an edge at a jump or at the end of an
// interval.
//
// No concept of CGAL's offers this, so each kind of curve has its own way. The point is exact, but
// for the rounding of a kernel of doubles; where the traits cannot hold it, the call throws.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POINT_ON_CURVE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POINT_ON_CURVE_H

#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/arc_points.h>

#include <CGAL/Fraction_traits.h>

#include <cmath>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

// A curve whose value_at() takes the x of a vertex, and gives a y that makes a point with it.
template <class Traits, class Point = typename Exact_point<Traits>::type>
using Point_of_value =
    decltype(Point(std::declval<X_of<Point>>(),
                   std::declval<const typename Traits::X_monotone_curve_2&>().value_at(
                       std::declval<X_of<Point>>())));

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

template <class NT>
using Lazy_number = decltype(std::declval<const NT&>().exact());

// The square root of a number that is not negative, if the number's own type can hold it.
template <class NT>
std::optional<NT> own_square_root(const NT& x)
{
  using Fractions = Fraction_traits<NT>;
  NT root(0);
  if constexpr (is_detected<Lazy_number, NT>) {
    const auto found = own_square_root(x.exact());
    return found ? std::optional(NT(*found)) : std::nullopt;
  } else if constexpr (is_of_category<NT, Field_with_sqrt_tag>) {
    return CGAL::sqrt(x);
  } else if constexpr (Fractions::Is_fraction::value) {
    // The root of n / d is that of n d, divided by d; the fraction need not be in lowest terms.
    using Integer = typename Fractions::Numerator_type;
    Integer numerator;
    Integer denominator;
    typename Fractions::Decompose()(x, numerator, denominator);
    using Sqrt = typename Algebraic_structure_traits<Integer>::Sqrt;
    if constexpr (!std::is_same_v<Sqrt, Null_functor>)
      root = typename Fractions::Compose()(Sqrt()(Integer(numerator * denominator)),
                                           Integer(CGAL::abs(denominator)));
    else
      root = NT(std::sqrt(CGAL::to_double(x)));
  }
  return root * root == x ? std::optional(root) : std::nullopt;
}

// For Arr_circle_segment_traits_2. On a circle, the height at an irrational x has two roots, one inside
// the other, and is no coordinate.
template <class Point, class Curve>
std::optional<Point> point_on_circle_segment(const Curve& c, const typename Point::CoordNT& at)
{
  using Coordinate = typename Point::CoordNT;
  using NT = typename Curve::Kernel::FT;
  if (!c.is_circular()) {
    const auto line = c.supporting_line();
    return Point(at, at * NT(-line.a() / line.b()) - NT(line.c() / line.b()));
  }
  NT x = at.a0();
  if (at.is_extended() && at.a1() != 0) { // as the ends of a whole circle are, whatever its radius
    const std::optional<NT> root = own_square_root<NT>(at.root());
    if (!root)
      return std::nullopt;
    x += at.a1() * *root;
  }
  const auto circle = c.supporting_circle();
  const NT half = int{half_of_circle(c)};
  const NT run = x - circle.center().x();
  return Point(Coordinate(x),
               Coordinate(circle.center().y(), half, NT(circle.squared_radius() - run * run)));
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
    } else if constexpr (is_detected<Conic_point_6, Traits>) {
      return curves.calls().traits().point_at_x(c, p);
    } else if constexpr (is_detected<Conic_point_5, Traits>) {
      return c.point_at_x(p);
    } else if constexpr (is_detected<If_rational_function, Traits>) {
      return Result(
          typename Traits::Rational_function(c.numerator(), c.denominator(),
                                             curves.calls().traits().algebraic_kernel_d_1()),
          p.x());
    } else {
      if constexpr (is_detected<If_circular, Curve>)
        if (const auto found = point_on_circle_segment<Point>(c, p.x()))
          return *found;
      if constexpr (is_detected<If_bezier, Traits>)
        if (p.is_rational())
          return Calls::point_at_x(c, p);
      if (curves.compare_y(p, c) == EQUAL)
        return Result(Calls::outward(p));
      throw Dynamic_envelope_error(Cause::NO_POINT,
                                   "the traits cannot make the point of this curve at that x");
    }
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_POINT_ON_CURVE_H
