// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H

// Queries with a plain x in place of a point.

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/Curve_adaptor.h>

#include <type_traits>

// A last template parameter that enables an overload. The manual leaves it out.
#define CGAL_DYNAMIC_ENVELOPE_2_IF(...) , std::enable_if_t<(__VA_ARGS__), int> = 0

namespace CGAL::internal::envelope {

template <class Traits, class Point = typename Calls_for<Traits>::Point, class = void>
struct Coordinate_of
{
};

template <class Traits, class Point>
struct Coordinate_of<Traits, Point,
                     std::enable_if_t<std::is_same_v<Point, typename Traits::Point_2>,
                                      std::void_t<typename Traits::Coordinate>>>
{
  using type = typename Traits::Coordinate;
};

template <class Traits, class Kernel>
struct Coordinate_of<Traits, Straight_point<Kernel>>
{
  using type = typename Kernel::FT;
};

template <class Traits, class Number, class = void>
inline constexpr bool is_abscissa = false;
template <class Traits, class Number>
inline constexpr bool
    is_abscissa<Traits, Number, std::void_t<typename Coordinate_of<Traits>::type>> =
        is_number_for<typename Coordinate_of<Traits>::type, Number> &&
        !std::is_convertible_v<const Number&, typename Traits::Point_2>;

template <class Traits, class Number>
typename Traits::Point_2 point_at(const Number& x)
{
  using Coordinate = typename Coordinate_of<Traits>::type;
  static_assert(!(std::is_integral_v<Coordinate> && std::is_floating_point_v<Number>),
                "these traits take whole x only, and a floating-point x would lose its fraction");
  if constexpr (is_of_functions<Traits>)
    return typename Traits::Point_2(exactly<Coordinate>(x));
  else
    return typename Traits::Point_2(exactly<Coordinate>(x), Coordinate(0));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_ABSCISSAE_H
