// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_ENV_FUNCTION_TRAITS_2_H
#define CGAL_ENV_FUNCTION_TRAITS_2_H

#include <CGAL/Dynamic_envelope_2/Dynamic_envelope_error.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/streams.h>

#include <cstdint>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace CGAL {

/// \ingroup PkgDynamicEnvelope2Traits
/// The point type of `Env_function_traits_2`: a whole x, and a value.
template <class Value>
class Env_function_point_2
{
public:
  /// The point `(x, y)`. A floating-point `x` does not compile.
  /// \exception Dynamic_envelope_error if a conversion would change a built-in number.
  template <class Integer, class Y = Value>
  Env_function_point_2(Integer x, Y y) : Env_function_point_2(x)
  {
    if constexpr (std::is_arithmetic_v<Y> && std::is_arithmetic_v<Value>)
      m_y.emplace(internal::envelope::exactly<Value>(y));
    else
      m_y.emplace(std::move(y));
  }

  /// \cond
  // For queries that read only x. Values need no default.
  template <class Integer, class = std::enable_if_t<std::is_convertible_v<Integer, std::int64_t>>>
  explicit Env_function_point_2(Integer x) : m_x(internal::envelope::exactly<std::int64_t>(x))
  {
    static_assert(!std::is_floating_point_v<Integer>, "functions take whole x only");
  }
  /// \endcond

  std::int64_t x() const { return m_x; }         ///< The x-coordinate.
  const Value& y() const { return m_y.value(); } ///< The value.

  /// Writes `x y`, or only `x` if the value has no `<<`.
  friend std::ostream& operator<<(std::ostream& os, const Env_function_point_2& p)
  {
    os << p.x();
    if constexpr (internal::envelope::is_detected<internal::envelope::If_printable, Value>)
      os << ' ' << internal::envelope::printable(p.y());
    return os;
  }

private:
  std::int64_t m_x;
  std::optional<Value> m_y;
};

/// \ingroup PkgDynamicEnvelope2Traits
/// The traits class of `Dynamic_envelope_2` for functions that are known only by their values at the
/// whole x of a closed range. See \ref own_functions "Functions on whole numbers".
///
/// For any two functions f and g, the sign of f(x) − g(x) must be monotone in x, as it is for
/// translates of one convex or one concave function. Updates do not notice if it is not;
/// `check_dynamic_envelope_traits_2()` does. In a tie, `locate()` gives the function that is better at
/// `from()`, then the one better at `to()`, and then the oldest.
///
/// No function is called outside the range. A value that is NaN, or a pair or tuple that holds one,
/// throws `Dynamic_envelope_error` where it is met. If a function throws, the envelope stays as it was.
///
/// With n functions on U values of x, an update evaluates O(log n (log n + log U)) times in the worst
/// case. `locate()` and `is_on_envelope()` evaluate nothing, `value_at()` once, and `edges()` twice
/// for each edge. An edge runs from its first whole x to its last, and the points of its ends are on
/// its own function. `export_diagram()` does not compile, since the crossings are no points.
///
/// \tparam Function a copyable callable that takes a `std::int64_t`, and always gives the same value
/// for it. It needs no default constructor and no assignment. Its values need only `<` and a copy
/// constructor. A call operator that is not `const` is called on a copy.
template <class Function>
class Env_function_traits_2
{
  static_assert(std::is_copy_constructible_v<Function> &&
                    std::is_invocable_v<Function&, std::int64_t>,
                "Function must be a copyable callable that takes a std::int64_t");

public:
  /// \name Types
  /// @{

  using Coordinate = std::int64_t; ///< The type of x.
  /// The type of a function's values.
  using Value = std::decay_t<std::invoke_result_t<Function&, std::int64_t>>;
  using Point_2 = Env_function_point_2<Value>; ///< A point.
  using X_monotone_curve_2 = Function;         ///< A function.
  using Curve_2 = Function;                    ///< A function.
  /// @}

  /// Traits for the whole x from `from` to `to`, both included.
  /// \exception Dynamic_envelope_error if `from > to`, or if either is out of the range of 64 bits.
  template <class From, class To>
  Env_function_traits_2(const From& from, const To& to)
      : m_from(internal::envelope::exactly<std::int64_t>(from)),
        m_to(internal::envelope::exactly<std::int64_t>(to))
  {
    if (m_from > m_to)
      throw Dynamic_envelope_error(
          Dynamic_envelope_error::Cause::OUT_OF_ORDER,
          "the range of the functions is empty: `from` is greater than `to`");
  }

  std::int64_t from() const noexcept { return m_from; } ///< The first x.
  std::int64_t to() const noexcept { return m_to; }     ///< The last x.

private:
  std::int64_t m_from;
  std::int64_t m_to;
};

} // namespace CGAL

#endif // CGAL_ENV_FUNCTION_TRAITS_2_H
