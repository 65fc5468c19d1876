// SPDX-License-Identifier: GPL-3.0-or-later

// The only code that calls a user's function. It gives Env_function_traits_2 the part of the interface
// of the other traits that needs no crossing points. No value that leaves this file holds a NaN.
//
// All code above it works on *places*: consecutive integers that number the x of the range in order.
// An integer x is its own place, and a double has its rank among the doubles.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/rounding.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/calls.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/function_values.h>

#include <array>
#include <cstdint>
#include <functional>
#include <limits>
#include <locale>
#include <sstream>
#include <string>
#include <type_traits>
#include <utility>

namespace CGAL {

template <class Function, class X>
class Env_function_traits_2;

namespace internal::envelope {

template <class Function, class X>
void take_function_traits(const Env_function_traits_2<Function, X>*);
template <class Traits>
using If_functions = decltype(take_function_traits(std::declval<const Traits*>()));
template <class Traits>
inline constexpr bool is_of_functions = is_detected<If_functions, Traits>;

// An x for a message, with all its digits.
template <class X>
std::string text_of(X x)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(std::numeric_limits<X>::max_digits10);
  text << x;
  return text.str();
}

// It admits any function: the order evaluates each at both ends, which is all the checking there can be.
template <class Traits>
class Function_calls
    : public Default_calls<typename Traits::Point_2, typename Traits::X_monotone_curve_2>
{
public:
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Value = typename Traits::Value;
  using X = typename Traits::Coordinate;

  static constexpr bool is_real = std::is_floating_point_v<X>;
  static constexpr bool compares_heights = false;
  static constexpr bool never_throws =
      !is_real && std::is_integral_v<Value> && std::is_nothrow_invocable_v<const Curve&, X>;

  explicit Function_calls(const Traits& traits) : m_range{place(traits.from()), place(traits.to())}
  {
  }

  static std::int64_t place(X x)
  {
    if constexpr (is_real)
      return Floating_ranks<X>::rank(x);
    else
      return x;
  }

  static X x_at(std::int64_t at)
  {
    if constexpr (is_real)
      return Floating_ranks<X>::value(at);
    else
      return at;
  }

  std::int64_t end(Direction d) const { return m_range[d]; }

  static Value value_in(const Curve& f, std::int64_t at) { return value(f, x_at(at)); }

  static Value value(const Curve& f, X x)
  {
    Value y = call(f, x);
    check(y);
    return y;
  }

  template <class Result, class Use>
  Result with_endpoint(const Curve& /*f*/, Direction d, const Use& use) const
  {
    return use(Point(x_at(m_range[d])));
  }

  static Comparison_result compare_x(const Point& p, const Point& q)
  {
    return three_way(p.x(), q.x());
  }

  static Comparison_result compare_y(const Point& p, const Curve& f)
  {
    check(p.y());
    return three_way(p.y(), value(f, p.x()));
  }

private:
  static Value call(const Curve& f, X x)
  {
    if constexpr (std::is_invocable_v<const Curve&, X>) {
      return std::invoke(f, x);
    } else {
      Curve copy(f);
      return std::invoke(copy, x);
    }
  }

  static void check(const Value& y)
  {
    if (has_nan(y))
      throw Dynamic_envelope_error(Cause::NOT_FINITE, "the value of a function or point is NaN");
  }

  std::array<std::int64_t, 2> m_range;
};

} // namespace internal::envelope
} // namespace CGAL

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H
