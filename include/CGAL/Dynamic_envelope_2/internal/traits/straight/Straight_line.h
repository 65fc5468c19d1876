// SPDX-License-Identifier: GPL-3.0-or-later

// The line of a segment, ray or line of a kernel, in two forms. Rough_line is in floating point, with
// bounds on its errors, for filters. Straight_line holds the numbers that the user gave. Nothing is
// constructed from them, so its predicates are exact over a kernel of doubles too.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_LINE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_LINE_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <array>
#include <cmath>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// A line in floating point: a point on it, and its slope.
struct Rough_line
{
  template <class Point>
  static Rough_line through(const Point& source, const Point& target)
  {
    const Loose_estimate x = enclose(roughly(source).x());
    const Loose_estimate y = enclose(roughly(source).y());
    return {x, y, (enclose(roughly(target).y()) - y) / (enclose(roughly(target).x()) - x)};
  }

  template <class Line>
  static Rough_line of_equation(const Line& line)
  {
    const auto& rough = roughly(line);
    const Loose_estimate divisor = -enclose(rough.b());
    return {{}, enclose(rough.c()) / divisor, enclose(rough.a()) / divisor};
  }

  Loose_estimate height(const Loose_estimate& at) const { return y + slope * (at - x); }

  Loose_estimate intercept() const { return x.value == 0 && x.error == 0 ? y : height({}); }

  Loose_estimate crossing(const Rough_line& line) const
  {
    return x + (line.height(x) - y) / (slope - line.slope);
  }

  Loose_estimate x;
  Loose_estimate y;
  Loose_estimate slope;
};

template <class Kernel>
class Straight_line
{
  using Line = typename Kernel::Line_2;
  using Plain =
      std::conditional_t<is_built_in<Kernel> && !is_floating<Kernel>, typename Kernel::FT, double>;

public:
  static constexpr bool may_be_plain = is_built_in<Kernel> || is_lazy<Kernel>;

  // Through (x0, y0) and (x1, y1).
  explicit Straight_line(const std::array<Plain, 4>& points) : m_values(points), m_has_points(true)
  {
  }

  explicit Straight_line(const Line& line)
  {
    const auto& rough = roughly(line);
    if constexpr (may_be_plain) {
      if (are_plain_numbers(rough.a(), rough.b(), rough.c())) {
        m_values = {finite(plain(rough.a())), finite(plain(rough.b())), finite(plain(rough.c())),
                    0};
        return;
      }
    }
    m_line = line;
  }

  // Whether built-in numbers define it. In a kernel that has_plain_numbers, those are doubles.
  bool is_plain() const { return !m_line; }

  // The kernel's line, if it is not plain.
  const std::optional<Line>& given() const { return m_line; }

  // True only for the same line, given in the same way.
  bool is_repetition_of(const Straight_line& line) const
  {
    if (is_plain() || line.is_plain())
      return is_plain() == line.is_plain() && m_has_points == line.m_has_points &&
             m_values == line.m_values;
    return &roughly(*m_line) == &roughly(*line.m_line);
  }

  bool has_point(double x, double y) const
  {
    return m_has_points &&
           ((m_values[0] == x && m_values[1] == y) || (m_values[2] == x && m_values[3] == y));
  }

  // A quick way to find most ties: true only if the two lines have a common point at `x`. It finds
  // that point if they are given by points and floating point gets its height exactly.
  bool meets_plainly(const Straight_line& line, double x) const
  {
    if (!m_has_points || !line.m_has_points)
      return false;
    const auto& [x0, y0, x1, y1] = m_values;
    const double y = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
    const auto passes = [x, y](const std::array<double, 4>& v) {
      return compare_products(difference(v[3], v[1]), difference(x, v[0]), difference(y, v[1]),
                              difference(v[2], v[0])) == EQUAL;
    };
    return std::isfinite(y) && passes(m_values) && passes(line.m_values);
  }

  // False also if doubles do not define the line.
  bool has_slope([[maybe_unused]] double slope) const
  {
    if constexpr (has_plain_numbers<Kernel>) {
      return is_plain() && exact_sign<Kernel>(true, [&](auto stage) {
                             using NT = typename decltype(stage)::Number;
                             const auto line = coefficients<NT>();
                             return stage.sign(NT(line[0] + line[1] * NT(slope)));
                           }) == ZERO;
    } else {
      return false;
    }
  }

  // The float or double nearest to its height at `x`. It is nothing unless doubles define the line,
  // and for a vertical one.
  template <class T>
  std::optional<T> nearest_height(double x) const
  {
    const std::array<double, 4>& v = m_values;
    if (!is_plain() || (m_has_points ? v[0] == v[2] : v[1] == 0))
      return std::nullopt;
    if (!m_has_points)
      return nearest_of<T>([&](auto n) { return std::pair(n(v[0]) * n(x) + n(v[2]), n(-v[1])); });
    if (std::is_same_v<T, double> && (v[1] == v[3] || x == v[0] || x == v[2]))
      return static_cast<T>((x == v[0] ? v[1] : v[3]) + 0.0);
    return nearest_of<T>([&](auto n) {
      return std::pair(n(v[1]) * (n(v[2]) - n(x)) + n(v[3]) * (n(x) - n(v[0])), n(v[2]) - n(v[0]));
    });
  }

  // Of a x + b y + c = 0.
  template <class NT>
  std::array<NT, 3> coefficients() const
  {
    if constexpr (std::is_same_v<NT, Exact_field<Kernel>> && !is_built_in<Kernel>) {
      if (!is_plain()) {
        const auto& line = precisely(*m_line);
        return {NT(line.a()), NT(line.b()), NT(line.c())};
      }
    }
    if constexpr (std::is_same_v<NT, Interval_stage::Number> && is_lazy<Kernel>)
      if (m_line)
        return {roughly(*m_line).a(), roughly(*m_line).b(), roughly(*m_line).c()};
    if constexpr (may_be_plain) {
      if (!m_has_points)
        return {number_in<NT>(m_values[0]), number_in<NT>(m_values[1]), number_in<NT>(m_values[2])};
      const std::array<NT, 4> v{number_in<NT>(m_values[0]), number_in<NT>(m_values[1]),
                                number_in<NT>(m_values[2]), number_in<NT>(m_values[3])};
      return {NT(v[1] - v[3]), NT(v[2] - v[0]), NT(v[0] * v[3] - v[1] * v[2])};
    }
    return {};
  }

private:
  std::array<Plain, 4> m_values{};
  std::optional<Line> m_line;
  bool m_has_points = false;
};

// The cofactor that leaves out column k. Those for 0, 1 and 2 are the homogeneous coordinates of
// the crossing.
template <class NT>
NT cofactor(const std::array<NT, 3>& a, const std::array<NT, 3>& b, std::size_t k)
{
  return NT(a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
}

// Compares the heights of two lines far towards `d`.
template <class Kernel>
Comparison_result compare_far(const Straight_line<Kernel>& first,
                              const Straight_line<Kernel>& second, Direction d)
{
  if (first.is_repetition_of(second))
    return EQUAL;
  const auto predicate = [&](auto stage) {
    using NT = typename decltype(stage)::Number;
    const auto a = first.template coefficients<NT>();
    const auto b = second.template coefficients<NT>();
    const Sign slopes = -stage.sign(cofactor(a, b, 2));
    return (slopes != ZERO ? slopes * towards(d) : stage.sign(cofactor(a, b, 0))) *
           stage.sign(a[1]) * stage.sign(b[1]);
  };
  const bool is_plain = first.is_plain() && second.is_plain();
  // Level lines, and many other parallel ones, then need no rational numbers.
  if constexpr (is_lazy<Kernel>)
    if (const auto order = is_plain ? std::nullopt : sign_by_intervals(predicate))
      return *order;
  return exact_sign<Kernel>(is_plain, predicate);
}

// Compares the x of the crossing of `a` and `b` with that of `c` and `d`.
template <class Kernel>
Comparison_result compare_crossings(const Straight_line<Kernel>& a, const Straight_line<Kernel>& b,
                                    const Straight_line<Kernel>& c, const Straight_line<Kernel>& d)
{
  return exact_sign<Kernel>(
      a.is_plain() && b.is_plain() && c.is_plain() && d.is_plain(), [&](auto stage) {
        using NT = typename decltype(stage)::Number;
        const auto abscissa = [](const auto& first, const auto& second) {
          const auto u = first.template coefficients<NT>();
          const auto v = second.template coefficients<NT>();
          return std::array<NT, 2>{cofactor(u, v, 0), cofactor(u, v, 2)};
        };
        const auto p = abscissa(a, b);
        const auto q = abscissa(c, d);
        return stage.sign(NT(p[0] * q[1] - q[0] * p[1])) * stage.sign(p[1]) * stage.sign(q[1]);
      });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_STRAIGHT_STRAIGHT_LINE_H
