// SPDX-License-Identifier: GPL-3.0-or-later

// The point type for linear curves: a point of a kernel, or the crossing of two lines, unconstructed.
// It has estimates of both coordinates, and falls back on exact predicates where they do not decide.
// It refers to no curve, and so outlives them all.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_POINT_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_POINT_H

#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Straight_line.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Kernel>
class Straight_point
{
  using Point = typename Kernel::Point_2;
  using Line = Straight_line<Kernel>;

public:
  // Throws if a coordinate is not finite.
  explicit Straight_point(const Point& p)
  {
    const auto& rough = roughly(p);
    if constexpr (has_plain_numbers<Kernel>) {
      if (are_plain_numbers(rough.x(), rough.y())) {
        m_x.value = finite(plain(rough.x()));
        m_y.value = finite(plain(rough.y()));
        return;
      }
    }
    m_x = enclose(rough.x());
    m_y = enclose(rough.y());
    m_point = p;
  }

  Straight_point(const Line& a, const Line& b, const Loose_estimate& x, const Loose_estimate& y)
      : m_x(x), m_y(y), m_lines(std::make_shared<const std::array<Line, 2>>(std::array{a, b}))
  {
  }

  static constexpr bool takes_doubles = has_plain_numbers<Kernel>;

  // The point (x, 0), if the class takes_doubles.
  static Straight_point on_axis(double x)
  {
    Straight_point p;
    p.m_x.value = x;
    return p;
  }

  const Loose_estimate& x() const { return m_x; }
  const Loose_estimate& y() const { return m_y; }

  // Whether the two estimates are the coordinates.
  bool is_double_point() const { return !m_point && m_lines == nullptr; }

  // A kernel of doubles gets a crossing rounded.
  Point constructed() const
  {
    using FT = typename Kernel::FT;
    if (m_point)
      return *m_point;
    if constexpr (has_plain_numbers<Kernel>)
      if (is_double_point())
        return Point(FT(m_x.value), FT(m_y.value));
    if constexpr (is_floating<Kernel>)
      return Point(rounded<FT>(0), rounded<FT>(1));
    else
      return point_in_kernel<Kernel>(coordinates<Construction_number<Kernel>>());
  }

  // The x, as number_as() converts it. In a kernel of doubles it is that of constructed().
  template <class T>
  T x_as() const
  {
    using FT = typename Kernel::FT;
    if constexpr (is_floating<Kernel>)
      return number_as<T>(m_lines == nullptr ? static_cast<FT>(m_x.value) : rounded<FT>(0));
    if constexpr (is_lazy<Kernel> && std::is_same_v<T, double>)
      if (is_plain())
        return m_lines == nullptr ? m_x.value : rounded<T>(0);
    if (m_point)
      return number_as<T>(m_point->x());
    const auto p = coordinates<Construction_number<Kernel>>();
    return Exact_fraction(p[0], p[2]).template as<T>();
  }

  friend Comparison_result compare_abscissae(const Straight_point& p, const Straight_point& q)
  {
    if (p.m_x.is_apart_from(q.m_x) || (p.is_double_point() && q.is_double_point()))
      return three_way(p.m_x.value, q.m_x.value);
    return p.compare_exactly(q, 0);
  }

  friend Comparison_result compare_ordinates(const Straight_point& p, const Straight_point& q)
  {
    if (p.m_y.is_apart_from(q.m_y) || (p.is_double_point() && q.is_double_point()))
      return three_way(p.m_y.value, q.m_y.value);
    return p.compare_exactly(q, 1);
  }

  // SMALLER if the point is below the line. No filter comes first.
  Comparison_result compare_with(const Line& line) const { return side_of(line, true); }

  // The sign of a x + b y + c, for any line; times that of b if it `looks_up`.
  BOOST_NOINLINE Sign side_of(const Line& line, bool looks_up = false) const
  {
    if (m_lines != nullptr &&
        (line.is_repetition_of((*m_lines)[0]) || line.is_repetition_of((*m_lines)[1])))
      return EQUAL;
    if constexpr (takes_doubles)
      if (is_double_point() && line.has_point(m_x.value, m_y.value))
        return EQUAL;
    if constexpr (is_lazy<Kernel>) {
      if (m_point && line.given()) { // this copies no rational number
        const auto& exact = precisely(*line.given());
        return exact.oriented_side(precisely(*m_point)) *
               (looks_up ? CGAL::sign(exact.b()) : POSITIVE);
      }
    }
    return exact_sign<Kernel>(is_plain() && line.is_plain(), [&](auto stage) {
      using NT = typename decltype(stage)::Number;
      const auto p = coordinates<NT>();
      const auto l = line.template coefficients<NT>();
      return stage.sign(NT(l[0] * p[0] + l[1] * p[1] + l[2] * p[2])) * stage.sign(p[2]) *
             (looks_up ? stage.sign(l[1]) : POSITIVE);
    });
  }

  // Compares the point's x with that of the crossing of two lines. No filter comes first.
  BOOST_NOINLINE Comparison_result compare_with_crossing(const Line& a, const Line& b) const
  {
    if constexpr (takes_doubles)
      if (is_double_point() &&
          ((a.has_point(m_x.value, m_y.value) && b.has_point(m_x.value, m_y.value)) ||
           a.meets_plainly(b, m_x.value)))
        return EQUAL;
    return exact_sign<Kernel>(is_plain() && a.is_plain() && b.is_plain(), [&](auto stage) {
      using NT = typename decltype(stage)::Number;
      const auto p = coordinates<NT>();
      const auto u = a.template coefficients<NT>();
      const auto v = b.template coefficients<NT>();
      const NT w = cofactor(u, v, 2);
      return stage.sign(NT(p[0] * w - cofactor(u, v, 0) * p[2])) * stage.sign(p[2]) * stage.sign(w);
    });
  }

  bool is_plain() const
  {
    return m_lines == nullptr ? !m_point : (*m_lines)[0].is_plain() && (*m_lines)[1].is_plain();
  }

  // Homogeneous ones.
  template <class NT>
  std::array<NT, 3> coordinates() const
  {
    if (m_lines != nullptr) {
      const auto a = (*m_lines)[0].template coefficients<NT>();
      const auto b = (*m_lines)[1].template coefficients<NT>();
      return {cofactor(a, b, 0), cofactor(a, b, 1), cofactor(a, b, 2)};
    }
    if constexpr (std::is_same_v<NT, Exact_field<Kernel>> && !is_floating<Kernel>)
      if (m_point)
        return {number_in<NT>(precisely(*m_point).x()), number_in<NT>(precisely(*m_point).y()),
                NT(1)};
    if constexpr (has_plain_numbers<Kernel>)
      return {NT(m_x.value), NT(m_y.value), NT(1)};
    return {};
  }

private:
  Straight_point() = default;

  // One coordinate of a crossing of lines that doubles define.
  template <class T>
  T rounded(std::size_t axis) const
  {
    return nearest_of<T>([&](auto n) {
      const auto a = (*m_lines)[0].template coefficients<decltype(n(0.0))>();
      const auto b = (*m_lines)[1].template coefficients<decltype(n(0.0))>();
      return std::pair(cofactor(a, b, axis), cofactor(a, b, 2));
    });
  }

  BOOST_NOINLINE Comparison_result compare_exactly(const Straight_point& point,
                                                   std::size_t axis) const
  {
    if (m_lines != nullptr && m_lines == point.m_lines)
      return EQUAL;
    // Segments that share an end share its lazy point, which then need not be evaluated.
    if (m_point && point.m_point && &roughly(*m_point) == &roughly(*point.m_point))
      return EQUAL;
    return exact_sign<Kernel>(is_plain() && point.is_plain(), [&](auto stage) {
      using NT = typename decltype(stage)::Number;
      const auto p = coordinates<NT>();
      const auto q = point.template coordinates<NT>();
      return stage.sign(NT(p[axis] * q[2] - q[axis] * p[2])) * stage.sign(p[2]) * stage.sign(q[2]);
    });
  }

  Loose_estimate m_x;
  Loose_estimate m_y;
  std::optional<Point> m_point;
  std::shared_ptr<const std::array<Line, 2>> m_lines;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_POINT_H
