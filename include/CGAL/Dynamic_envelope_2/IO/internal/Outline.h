// SPDX-License-Identifier: GPL-3.0-or-later

// Traces one curve in floating point, for a picture.
//
// Nothing here is exact, and no answer of an envelope depends on it. A height comes from the caller's
// function if there is one, then from a formula for the kind of curve, and last from a bisection with
// the traits' predicates.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_OUTLINE_H
#define CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_OUTLINE_H

#include <CGAL/Dynamic_envelope_2/IO/internal/Svg_canvas.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <stdexcept>
#include <vector>

namespace CGAL::internal::envelope {

template <class Point>
using Bezier_approximation = decltype(std::declval<const Point&>().approximate().first);
template <class Point>
using Cartesian_coordinates = decltype(CGAL::to_double(std::declval<const Point&>().y()));
template <class Point>
using Built_in_x =
    std::enable_if_t<std::is_arithmetic_v<decltype(std::declval<const Point&>().x())>>;
template <class Curve>
using Polyline_vertices = decltype(std::declval<const Curve&>().points_begin());
template <class Curve>
using Rounded_height = decltype(std::declval<const Curve&>().template value_as<double>(0.5));
// Only a point with a constructor from its own type of coordinate is sure to take the two as x and
// y.
template <class Point>
using From_coordinates =
    decltype(Point(std::decay_t<decltype(std::declval<const Point&>().x())>(0.5),
                   std::decay_t<decltype(std::declval<const Point&>().y())>(0.5)));

// NaN for a value that is no number.
template <class Value>
double height_of([[maybe_unused]] const Value& y)
{
  if constexpr (std::is_arithmetic_v<Value>)
    return static_cast<double>(y);
  else if constexpr (Real_embeddable_traits<Value>::Is_real_embeddable::value)
    return CGAL::to_double(y);
  else
    return std::numeric_limits<double>::quiet_NaN();
}

inline Spot spot_at_infinity(Direction d)
{
  const double x = int{towards(d)} * std::numeric_limits<double>::infinity();
  return {x, x};
}

template <class Point>
Spot spot_of(const Point& p)
{
  if constexpr (is_detected<Built_in_x, Point>) // as that of a function, whose y may be no number
    return {static_cast<double>(p.x()), height_of(p.y())};
  else if constexpr (is_detected<Cartesian_coordinates, Point>)
    return {CGAL::to_double(p.x()), CGAL::to_double(p.y())};
  else if constexpr (is_detected<Bezier_approximation, Point>)
    return {p.approximate().first, p.approximate().second};
  else
    static_assert(!std::is_same_v<Point, Point>, "write_svg needs points with x() and y()");
}

template <class Traits>
class Outline
{
  using Curve = typename Traits::X_monotone_curve_2;
  using Point = typename Traits::Point_2;
  using Calls = Calls_for<Traits>;

public:
  using Height = std::function<double(const Curve&, double)>;

  Outline(const Traits& traits, const Curve& curve, const Height& custom)
      : m_curves(traits), m_curve(&curve), m_custom(&custom)
  {
    m_is_vertical = m_curves.is_vertical(curve);
    for (const Direction d : {LEFT, RIGHT}) {
      if constexpr (is_of_functions<Traits>) {
        const auto x = static_cast<double>(m_curves.endpoint(curve, d)->x());
        m_end[d] = {x, height(x)};
      } else {
        const auto p = m_curves.endpoint(curve, d);
        m_end[d] = p == nullptr ? spot_at_infinity(d) : spot_of(Calls::outward(*p));
      }
    }
    if constexpr (is_detected<Polyline_vertices, Curve>) {
      for (auto p = curve.points_begin(); p != curve.points_end(); ++p)
        m_bends.push_back(spot_of(*p));
      std::sort(m_bends.begin(), m_bends.end());
    }
  }

  const Spot& end(Direction d) const { return m_end[d]; }

  // The part over [from, to]. A vertical ray is cut off at `reach` from its end.
  std::vector<Spot> trace(double from, double to, double reach = 0) const
  {
    if (m_is_vertical) {
      const auto end_at = [&](Direction d) {
        const Spot& known = m_end[other(d)];
        return std::isfinite(m_end[d][0]) ? m_end[d]
                                          : Spot{known[0], known[1] + int{towards(d)} * reach};
      };
      return {end_at(LEFT), end_at(RIGHT)};
    }
    from = (std::max)(from, m_end[LEFT][0]);
    to = (std::min)(to, m_end[RIGHT][0]);
    if (!(from <= to))
      return {};
    std::vector<Spot> spots{at(from)};
    for (auto bend = std::upper_bound(m_bends.begin(), m_bends.end(), Spot{from, HUGE_VAL});
         bend != m_bends.end() && (*bend)[0] < to; ++bend)
      spots.push_back(*bend);
    // The samples crowd at the ends, where an arc may be steep.
    const int samples = Family<Traits>::is_filtered || !m_bends.empty() ? 1 : 64;
    for (int k = 1; k < samples; ++k)
      spots.push_back(at(from + (to - from) * (1 - std::cos(std::acos(-1.0) * k / samples)) / 2));
    spots.push_back(at(to));
    return spots;
  }

  Spot at(double x) const
  {
    if (x <= m_end[LEFT][0])
      return m_end[LEFT];
    return x >= m_end[RIGHT][0] ? m_end[RIGHT] : Spot{x, height(x)};
  }

private:
  double height(double x) const
  {
    const Curve& c = *m_curve;
    if (*m_custom && !is_of_functions<Traits>)
      return (*m_custom)(c, x);
    if constexpr (is_of_functions<Traits>) {
      if constexpr (std::is_floating_point_v<typename Traits::Coordinate>) {
        return on_function(x)[1];
      } else {
        const Spot before = on_function(into_range(std::floor(x)));
        return before[0] >= x ? before[1]
                              : between(before, on_function(into_range(std::ceil(x))), x);
      }
    } else if constexpr (Family<Traits>::is_machine) {
      return static_cast<double>(c.slope()) * x + static_cast<double>(c.intercept());
    } else if constexpr (Family<Traits>::is_filtered) {
      const auto line = Family<Traits>::sketch(c);
      return line.slope.value * x + line.intercept.value;
    } else if constexpr (is_detected<Polyline_vertices, Curve>) {
      const auto next = std::lower_bound(m_bends.begin() + 1, m_bends.end() - 1, x,
                                         [](const Spot& p, double at) { return p[0] < at; });
      return between(next[-1], *next, x);
    } else if constexpr (is_detected<If_circular, Curve>) {
      if (!c.is_circular())
        return between(m_end[LEFT], m_end[RIGHT], x);
      const Spot centre = spot_of(c.supporting_circle().center());
      const double square = CGAL::to_double(c.supporting_circle().squared_radius()) -
                            (x - centre[0]) * (x - centre[0]);
      return centre[1] + int{half_of_circle(c)} * std::sqrt((std::max)(square, 0.0));
    } else if constexpr (is_detected<Rounded_height, Curve>) {
      return c.template value_as<double>(x);
    } else if constexpr (is_detected<From_coordinates, Point>) {
      return bisect(x);
    } else {
      throw std::invalid_argument("write_svg cannot draw these curves without the option `height`");
    }
  }

  // The integer of a function's range that is nearest to the integer `x`.
  std::int64_t into_range(double x) const
  {
    const std::int64_t from = m_curves.calls().end(LEFT);
    const std::int64_t to = m_curves.calls().end(RIGHT);
    return x >= static_cast<double>(to)
               ? to
               : (std::max)(from, static_cast<std::int64_t>((std::max)(x, -0x1p63)));
  }

  template <class X>
  Spot on_function(X at) const
  {
    const double y = *m_custom ? (*m_custom)(*m_curve, static_cast<double>(at))
                               : height_of(Calls::value(*m_curve, at));
    if (std::isnan(y))
      throw std::invalid_argument("write_svg cannot draw these values without the option `height`");
    return {static_cast<double>(at), y};
  }

  static double between(const Spot& p, const Spot& q, double x)
  {
    return p[0] == q[0] ? p[1] : p[1] + (q[1] - p[1]) * (x - p[0]) / (q[0] - p[0]);
  }

  double bisect(double x) const
  {
    using Number = std::decay_t<decltype(std::declval<const Point&>().x())>;
    const auto point = [&](double y) {
      return typename Calls::Point(Calls::inward(Point(Number(x), Number(y))));
    };
    if (!m_curves.is_defined_at(*m_curve, point(0)))
      return m_end[right_if(m_curves.compare_with_end(point(0), *m_curve, LEFT) == LARGER)][1];
    const double sign = m_curves.compare_y(point(0), *m_curve) == LARGER ? -1 : 1;
    const auto falls_short = [&](double y) {
      return sign * int{m_curves.compare_y(point(sign * y), *m_curve)} < 0;
    };
    double low = 0;
    double high = 1;
    while (high < 0x1p+1000 && falls_short(high))
      low = std::exchange(high, 2 * high);
    for (int k = 0; k < 30; ++k)
      (falls_short((low + high) / 2) ? low : high) = (low + high) / 2;
    return sign * high;
  }

  Curve_adaptor<Traits, Lower_envelope_tag> m_curves;
  const Curve* m_curve;
  const Height* m_custom;
  std::array<Spot, 2> m_end{};
  std::vector<Spot> m_bends;
  bool m_is_vertical;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_IO_INTERNAL_OUTLINE_H
