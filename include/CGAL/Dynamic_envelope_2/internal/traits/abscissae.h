// SPDX-License-Identifier: GPL-3.0-or-later

// Turns what a user gives as the place of a query into a point: a plain x, or a point that is more
// exact than the traits' own. No conversion changes a number; one that would have to throws.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H

#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/arc_points.h>

#include <cmath>
#include <type_traits>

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

template <class Traits, class X>
inline constexpr bool is_plain_point = std::is_convertible_v<const X&, typename Traits::Point_2>;

template <class Traits, class Number>
inline constexpr bool is_abscissa =
    is_number_for<Coordinate_of<Traits>, Number> && !is_plain_point<Traits, Number>;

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
    return arc_point<Traits>(exactly<Arc_number<Traits>>(x), Arc_number<Traits>(0));
  else
    return typename Traits::Point_2(exactly<Coordinate>(x), Coordinate(0));
}

// The type in which an edge gives its ends, where the traits' own points cannot hold a crossing.
template <class Traits>
using Finer_point =
    std::enable_if_t<!std::is_same_v<typename Exact_point<Traits>::type, typename Traits::Point_2>,
                     typename Exact_point<Traits>::type>;

template <class Traits, class X>
inline constexpr bool is_finer_point =
    is_detected<Finer_point, Traits>&& std::is_same_v<X, typename Exact_point<Traits>::type>;

// Whether X is the type of the x of such a point, and no plain x.
template <class Traits, class X, class = void>
inline constexpr bool is_finer_x = false;

template <class Traits, class X>
inline constexpr bool is_finer_x<Traits, X, std::void_t<X_of<Finer_point<Traits>>>> =
    std::is_same_v<X, std::decay_t<X_of<Finer_point<Traits>>>> && !is_abscissa<Traits, X>;

template <class Traits, class X>
inline constexpr bool is_point = is_plain_point<Traits, X> || is_finer_point<Traits, X>;

template <class Traits, class X>
inline constexpr bool is_x = is_abscissa<Traits, X> || is_finer_x<Traits, X>;

template <class Traits, class X>
inline constexpr bool is_place = is_point<Traits, X> || is_x<Traits, X>;

// The point of a query at any place, as the package computes with it. It may be `x` itself.
template <class Traits, class X>
decltype(auto) query_point(const X& x)
{
  using Calls = Calls_for<Traits>;
  if constexpr (is_finer_point<Traits, X>) {
    return x;
  } else if constexpr (is_finer_x<Traits, X>) {
    return Finer_point<Traits>(x, X(0));
  } else if constexpr (std::is_same_v<X, typename Traits::Point_2>) {
    return Calls::inward(x);
  } else if constexpr (!is_abscissa<Traits, X>) {
    return typename Calls::Point(Calls::inward(x));
  } else if constexpr (std::is_same_v<typename Calls::Point, typename Traits::Point_2>) {
    auto p = point_at<Traits>(x);
    Calls::inward(p); // checks it
    return p;
  } else {
    return typename Calls::Point(Calls::inward(point_at<Traits>(x)));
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
