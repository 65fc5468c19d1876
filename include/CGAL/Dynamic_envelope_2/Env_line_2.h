// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <CGAL/Exact_rational.h>

#include <cstdint>
#include <ostream>
#include <type_traits>
#include <utility>

namespace CGAL {

/// \cond
namespace internal::envelope {

// Converting an `Argument` to NT would drop its fraction.
template <class NT, class... Arguments>
inline constexpr bool truncates = std::is_integral_v<NT> &&
                                  (std::is_floating_point_v<Arguments> || ...);

template <class Exact, class NT>
Exact to_exact(const NT& x)
{
  if constexpr (std::is_integral_v<NT>) { // not every rational type takes 64-bit integers
    constexpr NT base = NT{1} << 32;
    const NT low = x % base;
    return Exact(Exact(static_cast<double>(x - low)) + Exact(static_cast<double>(low)));
  } else {
    return Exact(finite(x));
  }
}

} // namespace internal::envelope
/// \endcond

/// \ingroup PkgDynamicEnvelope2Traits
/// The point type of `Env_line_traits_2`.
template <class NT>
class Env_line_point_2
{
public:
  /// The origin.
  Env_line_point_2() = default;

  /// The point `(x, y)`. If `NT` is an integer type, floating-point arguments do not compile.
  Env_line_point_2(NT x, NT y) : m_x(std::move(x)), m_y(std::move(y)) {}

  /// \cond
  template <class X, class Y, class = std::enable_if_t<internal::envelope::truncates<NT, X, Y>>>
  Env_line_point_2(X, Y) = delete;
  /// \endcond

  /// Converts a point exactly. `NT` must be rational.
  template <class Other, class Own = NT, class = std::enable_if_t<std::is_class_v<Own>>>
  explicit Env_line_point_2(const Env_line_point_2<Other>& p)
      : m_x(internal::envelope::to_exact<NT>(p.x())), m_y(internal::envelope::to_exact<NT>(p.y()))
  {
  }

  const NT& x() const { return m_x; } ///< The x-coordinate.
  const NT& y() const { return m_y; } ///< The y-coordinate.

  /// Whether both coordinates are equal.
  bool operator==(const Env_line_point_2& q) const { return m_x == q.m_x && m_y == q.m_y; }
  /// The negation of `==`.
  bool operator!=(const Env_line_point_2& q) const { return !(*this == q); }

  /// Writes `x y`.
  friend std::ostream& operator<<(std::ostream& os, const Env_line_point_2& p)
  {
    return os << p.m_x << ' ' << p.m_y;
  }

private:
  NT m_x{};
  NT m_y{};
};

/// \ingroup PkgDynamicEnvelope2Traits
/// The curve type of `Env_line_traits_2`: the line y = slope · x +
/// intercept.
template <class NT>
class Env_line_2
{
  static_assert(std::is_class_v<NT> || std::is_same_v<NT, double> ||
                    std::is_same_v<NT, std::int64_t>,
                "NT must be double, std::int64_t or an exact rational type");

public:
  /// `NT` if it is rational, and `Exact_rational` if not.
  using Exact_number = std::conditional_t<std::is_arithmetic_v<NT>, Exact_rational, NT>;

  /// The x-axis.
  Env_line_2() = default;

  /// A line. If `NT` is an integer type, floating-point arguments do not compile. An envelope
  /// refuses coefficients that are NaN or infinite.
  Env_line_2(NT slope, NT intercept) : m_slope(std::move(slope)), m_intercept(std::move(intercept))
  {
  }

  /// \cond
  template <class X, class Y, class = std::enable_if_t<internal::envelope::truncates<NT, X, Y>>>
  Env_line_2(X, Y) = delete;
  /// \endcond

  /// Converts a line exactly. `NT` must be rational.
  template <class Other, class Own = NT, class = std::enable_if_t<std::is_class_v<Own>>>
  explicit Env_line_2(const Env_line_2<Other>& line)
      : m_slope(internal::envelope::to_exact<NT>(line.slope())),
        m_intercept(internal::envelope::to_exact<NT>(line.intercept()))
  {
  }

  const NT& slope() const { return m_slope; }         ///< The slope.
  const NT& intercept() const { return m_intercept; } ///< The height at x = 0.

  /// The exact height at `x`.
  /// \exception Dynamic_envelope_error if `x` or a coefficient is not finite.
  Exact_number value_at(const NT& x) const
  {
    using internal::envelope::to_exact;
    if constexpr (std::is_arithmetic_v<NT>)
      return Env_line_2<Exact_number>(*this).value_at(to_exact<Exact_number>(x));
    else
      return m_slope * x + m_intercept;
  }

  /// Whether both coefficients are equal.
  bool operator==(const Env_line_2& line) const
  {
    return m_slope == line.m_slope && m_intercept == line.m_intercept;
  }
  /// The negation of `==`.
  bool operator!=(const Env_line_2& line) const { return !(*this == line); }

  /// Writes `slope intercept`.
  friend std::ostream& operator<<(std::ostream& os, const Env_line_2& line)
  {
    return os << line.m_slope << ' ' << line.m_intercept;
  }

private:
  NT m_slope{};
  NT m_intercept{};
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H
