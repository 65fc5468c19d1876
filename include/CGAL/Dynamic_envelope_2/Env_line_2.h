// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/line_values.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/streams.h>

#include <CGAL/IO/io.h>

#include <istream>
#include <ostream>
#include <type_traits>
#include <utility>

namespace CGAL {

/// \cond
namespace internal::envelope {

// An `Argument` has fractions that NT lacks.
template <class NT, class... Arguments>
inline constexpr bool truncates = std::is_integral_v<NT> &&
                                  (std::is_floating_point_v<Arguments> || ...);

// Whether the arguments are numbers without such fractions.
template <class NT, class... Arguments>
inline constexpr bool are_numbers_for = (is_number_for<NT, Arguments> && ...) &&
                                        !truncates<NT, Arguments...>;

template <class NT, class X, class Y>
using If_converted = std::enable_if_t<are_numbers_for<NT, X, Y> &&
                                      !(std::is_same_v<X, NT> && std::is_same_v<Y, NT>)>;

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

  /// The point `(x, y)`. Arguments of other types are converted exactly. If `NT` is a built-in
  /// integer type, floating-point arguments do not compile.
  /// \exception Dynamic_envelope_error if `NT` cannot hold an argument.
  Env_line_point_2(NT x, NT y) : m_x(std::move(x)), m_y(std::move(y)) {}

  /// \cond
  template <class X, class Y, class = internal::envelope::If_converted<NT, X, Y>>
  Env_line_point_2(const X& x, const Y& y)
      : m_x(internal::envelope::exactly<NT>(x)), m_y(internal::envelope::exactly<NT>(y))
  {
  }

  template <class X, class Y, class = std::enable_if_t<internal::envelope::truncates<NT, X, Y>>>
  Env_line_point_2(X, Y) = delete;
  /// \endcond

  /// Converts a point exactly.
  /// \exception Dynamic_envelope_error if `NT` cannot hold a coordinate.
  template <class Other>
  explicit Env_line_point_2(const Env_line_point_2<Other>& p)
      : m_x(internal::envelope::exactly<NT>(p.x())), m_y(internal::envelope::exactly<NT>(p.y()))
  {
  }

  const NT& x() const { return m_x; } ///< The x-coordinate.
  const NT& y() const { return m_y; } ///< The y-coordinate.

  /// Whether both coordinates are equal.
  bool operator==(const Env_line_point_2& q) const { return m_x == q.m_x && m_y == q.m_y; }
  /// The negation of `==`.
  bool operator!=(const Env_line_point_2& q) const { return !(*this == q); }

  /// Writes `x y`, in the way of the stream's mode; see `Env_line_2`.
  friend std::ostream& operator<<(std::ostream& os, const Env_line_point_2& p)
  {
    return internal::envelope::write_pair(os, "Env_line_point_2", p.m_x, p.m_y);
  }

  /// Reads what `<<` writes; see `Env_line_2`.
  friend std::istream& operator>>(std::istream& is, Env_line_point_2& p)
  {
    return internal::envelope::read_pair<NT>(is, p);
  }

private:
  NT m_x{};
  NT m_y{};
};

/// \ingroup PkgDynamicEnvelope2Traits
/// The curve type of `Env_line_traits_2`: the line y = slope · x + intercept.
template <class NT>
class Env_line_2
{
  static_assert((std::is_class_v<NT> && !internal::envelope::is_rounding_class<NT>) ||
                    (std::is_arithmetic_v<NT> && !std::is_same_v<NT, bool>),
                "NT must be a built-in number type, or an exact integer or rational class");

public:
  /// Holds every height: `Exact_rational` if `NT` is built in, and `NT` if not.
  using Value = internal::envelope::Ring_of<NT>;
  /// Holds every crossing too: `Quotient<NT>` if `NT` is a class that cannot divide, such as
  /// `Gmpz`, and `Value` if not.
  using Exact_number = internal::envelope::Field_of<NT>;

  /// The x-axis.
  Env_line_2() = default;

  /// A line. Arguments of other types are converted exactly. If `NT` is a built-in integer type,
  /// floating-point arguments do not compile. An envelope refuses coefficients that are NaN or
  /// infinite.
  /// \exception Dynamic_envelope_error if `NT` cannot hold an argument.
  Env_line_2(NT slope, NT intercept) : m_slope(std::move(slope)), m_intercept(std::move(intercept))
  {
  }

  /// \cond
  template <class X, class Y, class = internal::envelope::If_converted<NT, X, Y>>
  Env_line_2(const X& slope, const Y& intercept)
      : m_slope(internal::envelope::exactly<NT>(slope)),
        m_intercept(internal::envelope::exactly<NT>(intercept))
  {
  }

  template <class X, class Y, class = std::enable_if_t<internal::envelope::truncates<NT, X, Y>>>
  Env_line_2(X, Y) = delete;
  /// \endcond

  /// The line with the slope `pair.first` and the intercept `pair.second`, so that a range of pairs
  /// serves as a range of lines.
  /// \exception Dynamic_envelope_error if `NT` cannot hold one of them.
  template <class X,
            class Y CGAL_DYNAMIC_ENVELOPE_2_IF(internal::envelope::is_number_for<NT, X>&&
                                                   internal::envelope::is_number_for<NT, Y>)>
  Env_line_2(const std::pair<X, Y>& pair) : Env_line_2(pair.first, pair.second)
  {
  }

  /// Converts a line exactly.
  /// \exception Dynamic_envelope_error if `NT` cannot hold a coefficient.
  template <class Other>
  explicit Env_line_2(const Env_line_2<Other>& line)
      : m_slope(internal::envelope::exactly<NT>(line.slope())),
        m_intercept(internal::envelope::exactly<NT>(line.intercept()))
  {
  }

  const NT& slope() const { return m_slope; }         ///< The slope.
  const NT& intercept() const { return m_intercept; } ///< The height at x = 0.

  /// Returns the exact height at `x`, which may be of any type that converts exactly to `Value`.
  /// \exception Dynamic_envelope_error if `x` or a coefficient is not finite.
  template <class Number = NT>
  Value value_at(const Number& x) const
  {
    using namespace internal::envelope;
    if constexpr (is_machine_number<NT> && std::is_arithmetic_v<Number>)
      if (holds_exactly<NT>(finite(x)))
        return exact_line_value(finite(m_slope), static_cast<NT>(x), finite(m_intercept));
    return exactly<Value>(m_slope) * exactly<Value>(x) + exactly<Value>(m_intercept);
  }

  /// Returns the height at `x` as a built-in number: the nearest `double` or `float`, or the exact
  /// integer. It builds no rational number if `NT` is `double`, `float` or a built-in integer type,
  /// and can hold `x`.
  /// \exception Dynamic_envelope_error if `x` or a coefficient is not finite, or if `T` is an integer
  /// type that cannot hold the height.
  template <class T, class Number = NT>
  T value_as(const Number& x) const
  {
    using namespace internal::envelope;
    if constexpr (is_machine_number<NT> && std::is_arithmetic_v<Number>)
      if (holds_exactly<NT>(finite(x)))
        return line_value_as<T>(finite(m_slope), static_cast<NT>(x), finite(m_intercept));
    return number_as<T>(value_at(x));
  }

  /// Whether both coefficients are equal.
  bool operator==(const Env_line_2& line) const
  {
    return m_slope == line.m_slope && m_intercept == line.m_intercept;
  }
  /// The negation of `==`.
  bool operator!=(const Env_line_2& line) const { return !(*this == line); }

  /// Writes `slope intercept` in ASCII mode, `Env_line_2(slope, intercept)` in pretty mode, and the
  /// bytes of built-in numbers in binary mode.
  friend std::ostream& operator<<(std::ostream& os, const Env_line_2& line)
  {
    return internal::envelope::write_pair(os, "Env_line_2", line.m_slope, line.m_intercept);
  }

  /// Reads what `<<` writes in ASCII or binary mode. In pretty mode, and for a number that an integer
  /// type cannot hold, the stream fails and the line is left alone.
  friend std::istream& operator>>(std::istream& is, Env_line_2& line)
  {
    return internal::envelope::read_pair<NT>(is, line);
  }

private:
  NT m_slope{};
  NT m_intercept{};
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENV_LINE_2_H
