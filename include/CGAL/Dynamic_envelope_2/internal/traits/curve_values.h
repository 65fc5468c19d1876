// SPDX-License-Identifier: GPL-3.0-or-later

// The height of a curve at a plain x, for the curves that can give it as a number: functions,
// curves with a member value_at(), and those of CGAL's traits classes.
//
// The curve must be defined at the x. A height is exact, or is the exact one rounded once.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/traits/abscissae.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/point_on_curve.h>

#include <array>
#include <type_traits>

namespace CGAL::internal::envelope {

template <class Traits>
inline constexpr bool is_linear = is_straight<Piece_traits<Traits>>;

template <class Number>
struct Valued_at
{
  template <class Curve>
  using Exactly = decltype(std::declval<const Curve&>().value_at(std::declval<const Number&>()));

  template <class Curve>
  using Rounded = decltype(std::declval<const Curve&>().template value_as<double>(
      std::declval<const Number&>()));
};

template <class Traits, class Number>
inline constexpr bool has_value_at =
    is_detected<Valued_at<Number>::template Exactly, typename Traits::X_monotone_curve_2>;

// The line of the piece of a curve just right of the x of `p`, or its last one.
template <class Traits, class Calls, class Curve, class Point>
auto line_at([[maybe_unused]] const Calls& calls, const Curve& c, [[maybe_unused]] const Point& p)
{
  using Pieces = Straight_curves_of<Piece_traits<Traits>>;
  if constexpr (is_detected<If_polycurve, Traits>)
    return Pieces::line(calls.beside(c, p, RIGHT));
  else
    return Pieces::line(c);
}

// The height of the line a x + b y + c = 0, which is not vertical.
template <class NT>
Exact_fraction<NT> height_on(const std::array<NT, 3>& line, const Exact_fraction<NT>& x)
{
  return Exact_fraction<NT>(line[0] * x.dividend + line[2] * x.divisor,
                            NT(0) - line[1] * x.divisor);
}

// Of a vertical curve, the best point counts.
template <class Traits, class Side, class Curve, class Kernel>
auto linear_height(const Curve_adaptor<Traits, Side>& curves, const Curve& c,
                   const Straight_point<Kernel>& p)
{
  using NT = Construction_number<Kernel>;
  if (curves.is_vertical(c)) {
    const std::array<NT, 3> tip = curves.tip(c)->template coordinates<NT>();
    return Exact_fraction<NT>(tip[1], tip[2]);
  }
  const auto line = line_at<Traits>(curves.calls(), c, p);
  const std::array<NT, 3> at = p.template coordinates<NT>();
  return height_on(line.template coefficients<NT>(), Exact_fraction<NT>(at[0], at[2]));
}

template <class T, class Traits, class Side, class Curve, class Kernel>
T linear_height_as(const Curve_adaptor<Traits, Side>& curves, const Curve& c,
                   const Straight_point<Kernel>& p)
{
  if constexpr (std::is_floating_point_v<T> && has_plain_numbers<Kernel>) {
    if (p.is_double_point()) {
      const auto line = line_at<Traits>(curves.calls(), c, p);
      if (const auto quick = line.template nearest_height<T>(p.x().value))
        return *quick;
    }
  }
  return linear_height(curves, c, p).template as<T>();
}

// Whether a number type of the traits holds the height of an arc at a plain x.
template <class Traits>
inline constexpr bool has_arc_height =
    is_detected<If_one_root, Traits> || is_detected<If_conic, Traits> ||
    is_detected<If_bezier_point, Traits> || is_detected<If_rational_function, Traits>;

template <class Traits, class Side, class Curve, class X, class Point>
auto arc_height([[maybe_unused]] const Curve_adaptor<Traits, Side>& curves, const Curve& c,
                [[maybe_unused]] const X& x, [[maybe_unused]] const Point& p)
{
  if constexpr (is_detected<If_rational_function, Traits>) {
    using Number = Arc_number<Traits>;
    const Number at = exactly<Number>(x);
    return Number(Number(c.numerator().evaluate(at)) / Number(c.denominator().evaluate(at)));
  } else {
    const Curve_adaptor<Traits, Lower_envelope_tag> plain(curves.calls());
    const Point found = curves.is_vertical(c) ? *curves.tip(c) : point_on_curve<Point>(plain, c, p);
    return std::decay_t<decltype(found.y())>(found.y());
  }
}

// The height of any other arc is rounded by comparing points with it.
template <class T, class Traits, class Side, class Curve, class X>
T arc_height_as(const Curve_adaptor<Traits, Side>& curves, const Curve& c, const X& x)
{
  using Number = Arc_number<Traits>;
  const Number at = exactly<Number>(x);
  const auto tip = curves.is_vertical(c) ? curves.tip(c) : nullptr;
  return compared_as<T, Number>([&](const Number& y) {
    const auto p = arc_point<Traits>(at, y);
    return -oriented<Side>(tip ? curves.compare_heights(p, *tip) : curves.compare_y(p, c));
  });
}

// The point of a query for a height.
template <class Traits, class X>
auto value_point(const X& x)
{
  static_assert(is_x<Traits, X>,
                "heights are given at a plain x, as in value_as<double>(2.5), and not at a point");
  return query_point<Traits>(x);
}

// The number that a curve is evaluated at: a finer x stays as it is.
template <class Traits, class X>
decltype(auto) argument_for(const X& x)
{
  if constexpr (is_abscissa<Traits, X> && has_coordinate<Traits>)
    return exactly<Coordinate_of<Traits>>(x);
  else
    return x;
}

// `p` is value_point(x).
template <class Traits, class Side, class X, class Point>
auto height_at([[maybe_unused]] const Curve_adaptor<Traits, Side>& curves,
               const typename Traits::X_monotone_curve_2& c, [[maybe_unused]] const X& x,
               [[maybe_unused]] const Point& p)
{
  using Argument = std::decay_t<decltype(argument_for<Traits>(x))>;
  if constexpr (is_of_functions<Traits>) {
    return Function_calls<Traits>::value(c, p.x());
  } else if constexpr (is_finer_x<Traits, X>) {
    return typename Traits::Exact_traits::X_monotone_curve_2(c).value_at(x);
  } else if constexpr (has_value_at<Traits, Argument>) {
    return c.value_at(argument_for<Traits>(x));
  } else if constexpr (is_linear<Traits>) {
    const auto y = linear_height(curves, c, p);
    return quotient_in_kernel<typename Straight_curves_of<Piece_traits<Traits>>::Kernel>(y.dividend,
                                                                                         y.divisor);
  } else if constexpr (has_arc_height<Traits>) {
    return arc_height(curves, c, x, p);
  } else {
    static_assert(!is_detected<Arc_number, Traits>,
                  "these traits cannot make the exact height; write value_as<double>(x)");
    static_assert(
        is_detected<Arc_number, Traits> || !has_coordinate<Traits>,
        "these curves have no value_at(x); add it, or evaluate the curve that locate() gives");
    return 0;
  }
}

// The same as a built-in number; see number_as().
template <class T, class Traits, class Side, class X, class Point>
T height_as([[maybe_unused]] const Curve_adaptor<Traits, Side>& curves,
            const typename Traits::X_monotone_curve_2& c, [[maybe_unused]] const X& x,
            [[maybe_unused]] const Point& p)
{
  using Argument = std::decay_t<decltype(argument_for<Traits>(x))>;
  if constexpr (is_abscissa<Traits, X> && !is_of_functions<Traits> &&
                is_detected<Valued_at<Argument>::template Rounded,
                            typename Traits::X_monotone_curve_2>)
    return c.template value_as<T>(argument_for<Traits>(x));
  else if constexpr (is_linear<Traits>)
    return linear_height_as<T>(curves, c, p);
  else if constexpr (is_detected<Arc_number, Traits> && !has_arc_height<Traits>)
    return arc_height_as<T>(curves, c, x);
  else
    return number_as<T>(height_at(curves, c, x, p));
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_CURVE_VALUES_H
