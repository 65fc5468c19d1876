// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_2_H
#define CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_2_H

#include <CGAL/Dynamic_envelope_2/Env_parabola_point_2.h>

#include <array>
#include <cmath>
#include <optional>
#include <ostream>
#include <type_traits>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The curve type of `Env_parabola_traits_2`: the graph of y = a x² + b x + c, over all x or over a
/// closed range. The coefficient a may be negative or zero.
///
/// \code
/// using Parabola = CGAL::Env_parabola_2<double>;
/// Parabola whole{1, -4, 5};           // (x - 2)² + 1
/// Parabola arc{1, -4, 5, 0, 3};       // the same for 0 <= x <= 3
/// Parabola ray{0, 1, 0, 2, INFINITY}; // y = x for x >= 2
/// \endcode
///
/// Each member takes a constant number of operations on numbers.
template <class NT>
class Env_parabola_2
{
  using Direction = internal::envelope::Direction;

public:
  /// Holds every height at a plain x: `Exact_rational` if `NT` is built in, and `NT` if not.
  using Value = typename Env_line_2<NT>::Value;

  /// The x-axis.
  Env_parabola_2() = default;

  /// A parabola over all x. Arguments of other types are converted exactly. If `NT` is a built-in
  /// integer type, floating-point arguments do not compile.
  /// \exception Dynamic_envelope_error if a coefficient is NaN or infinite, or if `NT` cannot hold it.
  template <class A, class B,
            class C CGAL_DYNAMIC_ENVELOPE_2_IF(internal::envelope::are_numbers_for<NT, A, B, C>)>
  Env_parabola_2(const A& a, const B& b, const C& c) : m_y{number(a), number(b), number(c)}
  {
  }

  /// A parabola over the closed range from `from` to `to`. Each end is a number or a
  /// `std::optional`. For an unbounded side, pass `std::nullopt`, or `-INFINITY` as `from` and
  /// `INFINITY` as `to`, whatever `NT` is.
  ///
  /// If `from == to`, the curve is a single point. The envelope classes treat it as they treat a
  /// vertical segment, so `Dynamic_envelope_2` refuses it and the other two hold it.
  /// \exception Dynamic_envelope_error as above, and if an end is NaN, if `NT` cannot hold it, or if
  /// the range has no point.
  template <class A, class B, class C, class From,
            class To CGAL_DYNAMIC_ENVELOPE_2_IF(internal::envelope::are_numbers_for<NT, A, B, C>)>
  Env_parabola_2(const A& a, const B& b, const C& c, const From& from, const To& to)
      : m_y{number(a), number(b), number(c)}, m_ends{range_end(from, internal::envelope::LEFT),
                                                     range_end(to, internal::envelope::RIGHT)}
  {
    if (is_empty())
      refuse_range();
  }

  const NT& a() const { return m_y.a; } ///< Returns the coefficient of x².
  const NT& b() const { return m_y.b; } ///< Returns the coefficient of x.
  const NT& c() const { return m_y.c; } ///< Returns the height at x = 0.

  /// Returns the left end of the range, or nothing if the curve is unbounded to the left.
  const std::optional<NT>& from() const { return m_ends[internal::envelope::LEFT]; }
  /// Returns the right end of the range, or nothing if the curve is unbounded to the right.
  const std::optional<NT>& to() const { return m_ends[internal::envelope::RIGHT]; }

  /// Returns a x² + b x + c exactly, also outside the range. `x` may be of any type that converts
  /// exactly to `Value`.
  /// \exception Dynamic_envelope_error if `x` is not finite, or if `Value` cannot hold it.
  template <class Number = NT>
  Value value_at(const Number& x) const
  {
    return exact_value<Value>(x);
  }

  /// Returns a x² + b x + c as the nearest `double` or `float`, or exactly if `T` is an integer type.
  /// From built-in numbers to `double` or `float`, it seldom needs exact arithmetic.
  /// \exception Dynamic_envelope_error if `x` is not finite, or if `T` is an integer type that cannot
  /// hold the value.
  template <class T, class Number = NT>
  T value_as(const Number& x) const
  {
    using namespace internal::envelope;
    require_result_type<T>();
    if constexpr (std::is_floating_point_v<T> && is_machine_number<NT> && is_machine_number<Number>)
      return nearest_of<T>([&](auto convert) { return m_y.in(convert)(convert(finite(x))); });
    else
      return number_as<T>(exact_value<Field_of<NT>>(x));
  }

  /// Returns the point of the parabola with the x of `p`, which may be irrational.
  Env_parabola_point_2<NT> point_at_x(const Env_parabola_point_2<NT>& p) const
  {
    return {p.m_x, m_y};
  }

  /// Returns whether the coefficients and the ranges are equal.
  bool operator==(const Env_parabola_2& curve) const
  {
    return m_y == curve.m_y && m_ends == curve.m_ends;
  }
  /// Returns whether a coefficient or an end differs.
  bool operator!=(const Env_parabola_2& curve) const { return !(*this == curve); }

  /// Writes `a b c`, and then `from to` if there is an end. An unbounded end is `-inf` or `inf`.
  friend std::ostream& operator<<(std::ostream& os, const Env_parabola_2& curve)
  {
    using internal::envelope::printable;
    os << printable(curve.a()) << ' ' << printable(curve.b()) << ' ' << printable(curve.c());
    if (curve.from() || curve.to()) {
      curve.from() ? os << ' ' << printable(*curve.from()) : os << " -inf";
      curve.to() ? os << ' ' << printable(*curve.to()) : os << " inf";
    }
    return os;
  }

private:
  template <class>
  friend class Env_parabola_traits_2;

  template <class Number>
  static NT number(const Number& x)
  {
    return internal::envelope::finite<NT>(internal::envelope::exactly<NT>(x));
  }

  template <class Number>
  static std::optional<NT> range_end(const Number& x, [[maybe_unused]] Direction d)
  {
    if constexpr (std::is_floating_point_v<Number>) {
      if (std::isinf(x)) {
        if (internal::envelope::right_if(x > 0) != d)
          refuse_range();
        return std::nullopt;
      }
    }
    return number(x);
  }

  template <class Number>
  static std::optional<NT> range_end(const std::optional<Number>& x, Direction d)
  {
    return x ? range_end(*x, d) : std::nullopt;
  }

  static std::optional<NT> range_end(std::nullopt_t none, Direction /*d*/) { return none; }

  [[noreturn]] static void refuse_range()
  {
    throw Dynamic_envelope_error(Dynamic_envelope_error::Cause::OUT_OF_ORDER,
                                 "the parabola's range is empty: it must start at or before its "
                                 "end, and not at +infinity or end at -infinity");
  }

  bool is_empty() const { return from() && to() && *to() < *from(); }

  template <class Exact, class Number>
  Exact exact_value(const Number& x) const
  {
    return m_y.in(internal::envelope::Convert_to<Exact>())(internal::envelope::exactly<Exact>(x));
  }

  internal::envelope::Quadratic<NT> m_y;
  std::array<std::optional<NT>, 2> m_ends;
};

} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_ENV_PARABOLA_2_H
