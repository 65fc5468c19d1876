// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENV_FUNCTION_TRAITS_2_H
#define CGAL_ENV_FUNCTION_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/streams.h>

#include <cstdint>
#include <optional>
#include <ostream>
#include <type_traits>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The point type of `Env_function_traits_2`: an x, which is a `std::int64_t` or a `double`, and a value.
template <class Value, class X = std::int64_t>
class Env_function_point_2
{
public:
  /// Constructs the point `(x, y)`. Unless `X` is `double`, a floating-point `x` does not compile.
  /// \exception Dynamic_envelope_error if `x` is not finite, or a conversion would change a built-in
  /// number.
  template <class Number, class Y = Value>
  Env_function_point_2(Number x, Y y) : Env_function_point_2(x)
  {
    if constexpr (std::is_arithmetic_v<Y> && std::is_arithmetic_v<Value>)
      m_y.emplace(internal::envelope::exactly<Value>(y));
    else
      m_y.emplace(std::move(y));
  }

  /// \cond
  // For queries that read only x. Values need no default.
  template <class Number, class = std::enable_if_t<std::is_convertible_v<Number, X>>>
  explicit Env_function_point_2(Number x)
      : m_x(internal::envelope::finite(internal::envelope::exactly<X>(x)))
  {
    static_assert(
        std::is_floating_point_v<X> || !std::is_floating_point_v<Number>,
        "these functions take integer x only; see Env_function_traits_2<Function, double>");
  }
  /// \endcond

  X x() const { return m_x; }                    ///< Returns the x-coordinate.
  const Value& y() const { return m_y.value(); } ///< Returns the value.

  /// Writes `x y`, or only `x` if the value has no `<<`.
  friend std::ostream& operator<<(std::ostream& os, const Env_function_point_2& p)
  {
    os << p.x();
    if constexpr (internal::envelope::is_detected<internal::envelope::If_printable, Value>)
      os << ' ' << internal::envelope::printable(p.y());
    return os;
  }

private:
  X m_x;
  std::optional<Value> m_y;
};

/// \ingroup PkgDynamicEnvelope2Traits
/// The traits class of `Dynamic_envelope_2` for functions of an x in a closed range. The envelope only
/// evaluates them, so a function can be a lambda or a look-up in a table. The manual has
/// \ref envelope_functions "examples".
///
/// With one template argument, x is an integer, even if the function takes a `double`. For a
/// \ref functions_real "real x", write `Env_function_traits_2<Function, double>`: x is then any double
/// of the range.
///
/// **Preconditions.** For any two functions f and g, the sign of f(x) − g(x) must be monotone in x. That
/// holds for shifted copies of one convex function, or of one concave function. Updates do not notice if
/// it does not hold; `check_dynamic_envelope_traits_2()` does. There is one exception: for a real x, an
/// update throws `Dynamic_envelope_error` if it sees two functions that are equal at an end of the range
/// part and meet again, as powers of x do on a range from 0.
///
/// - With floating-point values, the difference itself must be monotone before rounding, unless
///   rounding disturbs its sign only next to a crossing. The envelope is then
///   \ref functions_rounding "right up to rounding".
/// - A function may be \ref functions_infinite "infinite" from some x to the left, from some x to the
///   right, or everywhere. It must not be \ref functions_middle "finite only in the middle".
/// - A value that is NaN, or a pair or tuple that holds a NaN, throws `Dynamic_envelope_error` when
///   it is met. If a function throws, the envelope stays as it was.
///
/// **Costs.** With n functions on U values of x, an update evaluates functions O(log n (log n + log U))
/// times in the worst case. `locate()` and `is_on_envelope()` evaluate nothing, `value_at()` evaluates once,
/// and `edges()` twice for each edge. `curves()` sorts the functions, in O(n log n) for each call. No
/// function is called outside the range. For a real x, log U is at most 64. There the search for a
/// crossing interpolates, which takes far fewer steps than bisection on smooth functions with built-in
/// values, and at most about twice as many on any.
///
/// **Ties.** If several functions are best at an x, `locate()` returns the one that is better at `from()`.
/// If they tie there too, it returns the one that is better at `to()`, and then the oldest. `curves()` has
/// the same order. Where the best value is infinite, `locate()` returns any function with that value.
///
/// \anchor functions_ranking
/// **Ranking.** The envelope ranks functions by their *rise*, the value at `to()` less the value at `from()`.
/// For a lower envelope the greatest rise comes first, which sorts copies of a convex function by their
/// shift. If you insert them in that order, each update works in memory that is already in the cache. A
/// function that is +∞ on the left comes after those that are not, and one that is +∞ on the right before.
/// Only `envelope_crossing_2()` shows this ranking.
///
/// An edge runs from the first x that its function wins to the last, and both of its ends are points
/// of that function. `export_diagram()` does not compile, because functions do not cross at points.
///
/// \tparam Function a copyable callable that takes an `X`, and always returns the same value
/// for the same x. It needs neither a default constructor nor assignment. If its call operator is not
/// `const`, each call is made on a copy. Its values need only `<` and a copy constructor.
/// A number class counts as rounded if `std::numeric_limits` is specialized for it with `is_exact` false,
/// and it has a binary minus. It can be infinite if `std::numeric_limits` gives it an `infinity()`; its
/// unary minus gives the other sign. All other values are taken to be exact.
/// \tparam X the type of x: `std::int64_t` or `double`.
template <class Function, class X = std::int64_t>
class Env_function_traits_2
{
  static_assert(std::is_same_v<X, std::int64_t> || std::is_same_v<X, double>,
                "the type of x must be std::int64_t or double");
  static_assert(std::is_copy_constructible_v<Function> && std::is_invocable_v<Function&, X>,
                "Function must be a copyable callable that takes an x");

public:
  /// \name Types
  /// @{

  using Coordinate = X; ///< The type of x.
  /// The type of a function's values.
  using Value = std::decay_t<std::invoke_result_t<Function&, X>>;
  using Point_2 = Env_function_point_2<Value, X>; ///< A point.
  using X_monotone_curve_2 = Function;            ///< A function.
  using Curve_2 = Function;                       ///< A function.
  /// @}

  /// Constructs the traits for all x from `from` to `to`, both included.
  /// \exception Dynamic_envelope_error if `from > to`, or if either is not finite or not a `Coordinate`.
  template <class From, class To>
  Env_function_traits_2(const From& from, const To& to)
      : m_from(internal::envelope::finite(internal::envelope::exactly<X>(from))),
        m_to(internal::envelope::finite(internal::envelope::exactly<X>(to)))
  {
    if (m_from > m_to)
      throw Dynamic_envelope_error(
          Dynamic_envelope_error::Cause::OUT_OF_ORDER,
          "the range of the functions is empty: `from` is greater than `to`");
  }

  X from() const noexcept { return m_from; } ///< Returns the first x of the range.
  X to() const noexcept { return m_to; }     ///< Returns the last x of the range.

private:
  X m_from;
  X m_to;
};

} // namespace CGAL

#endif // CGAL_ENV_FUNCTION_TRAITS_2_H
