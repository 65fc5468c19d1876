// SPDX-License-Identifier: GPL-3.0-or-later

// Turns what a user gives as the place of a query into a point: a plain x, or a point that is more
// exact than the traits' own. No conversion changes a number; one that would have to throws.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/arc_points.h>

#include <cmath>
#include <type_traits>

// A last template parameter that enables an overload. The manual leaves it out.
#define CGAL_DYNAMIC_ENVELOPE_2_IF(...) , std::enable_if_t<(__VA_ARGS__), int> = 0

namespace CGAL::internal::envelope {

template <class Traits>
using Named_coordinate = typename Traits::Coordinate;

// It takes built-in numbers only, so that a query with one gets as far as a message.
struct No_coordinate
{
};

template <class Traits>
auto choose_coordinate(const void* /*point*/)
{
  if constexpr (is_detected<Named_coordinate, Traits>)
    return Type<Named_coordinate<Traits>>();
  else if constexpr (is_detected<Arc_number, Traits>)
    return Type<Arc_number<Traits>>();
  else
    return Type<No_coordinate>();
}

template <class Traits, class Kernel>
Type<typename Kernel::FT> choose_coordinate(const Straight_point<Kernel>* point);

// The type to which a plain x is converted.
template <class Traits>
using Coordinate_of = typename decltype(choose_coordinate<Traits>(
    std::declval<const typename Calls_for<Traits>::Point*>()))::type;

template <class Traits>
inline constexpr bool has_coordinate = !std::is_same_v<Coordinate_of<Traits>, No_coordinate>;

template <class Traits, class Number>
inline constexpr bool is_abscissa = is_number_for<Coordinate_of<Traits>, Number> &&
                                    !std::is_convertible_v<const Number&, typename Traits::Point_2>;

template <class Traits, class Number>
typename Traits::Point_2 point_at([[maybe_unused]] const Number& x)
{
  using Coordinate = Coordinate_of<Traits>;
  static_assert(has_coordinate<Traits>,
                "these traits take no plain x; pass a Point_2, or give them a type Coordinate from "
                "which Point_2(x, y) can be made");
  static_assert(
      !(std::is_integral_v<Coordinate> && std::is_floating_point_v<Number>),
      "these traits take integer x only, and a floating-point x would lose its fraction; "
      "Env_line_traits_2<double> and Env_function_traits_2<Function, double> take a real x");
  if constexpr (!has_coordinate<Traits>)
    refuse(Cause::NO_POINT);
  else if constexpr (is_of_functions<Traits>)
    return typename Traits::Point_2(exactly<Coordinate>(x));
  else if constexpr (is_detected<Arc_number, Traits>)
    return Arc_points<Traits>::at(exactly<Arc_number<Traits>>(x));
  else
    return typename Traits::Point_2(exactly<Coordinate>(x), Coordinate(0));
}

// The type in which an edge gives its ends, where the traits' own points cannot hold a crossing.
template <class Traits>
using Finer_point =
    std::enable_if_t<!std::is_same_v<typename Exact_point<Traits>::type, typename Traits::Point_2>,
                     typename Exact_point<Traits>::type>;

template <class Traits>
using Finer_coordinate = std::decay_t<decltype(std::declval<const Finer_point<Traits>&>().x())>;

// Whether X is such a point, or the type of its x.
template <class Traits, class X, class = void>
inline constexpr bool is_finer_place = false;

template <class Traits, class X>
inline constexpr bool is_finer_place<Traits, X, std::void_t<Finer_coordinate<Traits>>> =
    std::is_same_v<X, Finer_point<Traits>> ||
    (std::is_same_v<X, Finer_coordinate<Traits>> && !is_abscissa<Traits, X>);

template <class Traits, class X, class = void>
inline constexpr bool is_finer_point = false;

template <class Traits, class X>
inline constexpr bool is_finer_point<Traits, X, std::void_t<Finer_point<Traits>>> =
    std::is_same_v<X, Finer_point<Traits>>;

// Whether X names a place, and is not a Point_2.
template <class Traits, class X>
inline constexpr bool is_other_place = is_abscissa<Traits, X> || is_finer_place<Traits, X>;

// The point of a query, as the package computes with it. `x` is a Point_2 or another place.
template <class Traits, class X>
auto query_point(const X& x)
{
  using Point = typename Calls_for<Traits>::Point;
  if constexpr (is_abscissa<Traits, X>) {
    auto p = point_at<Traits>(x);
    if constexpr (std::is_same_v<Point, decltype(p)>) {
      Calls_for<Traits>::inward(p); // checks it
      return p;
    } else {
      return Point(Calls_for<Traits>::inward(p));
    }
  } else if constexpr (!is_finer_place<Traits, X>) {
    return Point(Calls_for<Traits>::inward(x));
  } else if constexpr (std::is_same_v<X, Finer_point<Traits>>) {
    return x;
  } else {
    return Finer_point<Traits>(x, X(0));
  }
}

// The sign of a floating-point infinity, and ZERO for any other x.
template <class Number>
Sign sign_if_infinite([[maybe_unused]] const Number& x)
{
  if constexpr (std::is_floating_point_v<Number>)
    return std::isinf(x) ? three_way(x, Number(0)) : ZERO;
  else
    return ZERO;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H
