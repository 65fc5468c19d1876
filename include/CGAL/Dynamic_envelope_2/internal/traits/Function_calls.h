// SPDX-License-Identifier: GPL-3.0-or-later

// The only code that calls a user's function. It gives Env_function_traits_2 the part of the interface
// of the other traits that needs no crossing points. No value that leaves this file holds a NaN.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>
#include <CGAL/Dynamic_envelope_2/internal/traits/function_values.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

namespace CGAL {

template <class Function>
class Env_function_traits_2;

namespace internal::envelope {

template <class Function>
void take_function_traits(const Env_function_traits_2<Function>*);
template <class Traits>
using If_functions = decltype(take_function_traits(std::declval<const Traits*>()));
template <class Traits>
inline constexpr bool is_of_functions = is_detected<If_functions, Traits>;

template <class Traits>
class Function_calls
{
public:
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;
  using Value = typename Traits::Value;

  static constexpr bool asks_functors = false;
  static constexpr bool compares_beside = false;
  static constexpr bool compares_heights = false;
  static constexpr bool rounds = false;
  static constexpr bool keys_caches_by_address = false;
  static constexpr bool never_throws =
      std::is_integral_v<Value> && std::is_nothrow_invocable_v<const Curve&, std::int64_t>;

  explicit Function_calls(const Traits& traits) : m_range{traits.from(), traits.to()} {}

  std::int64_t end(Direction d) const { return m_range[d]; }

  static Value value(const Curve& f, std::int64_t x)
  {
    Value y = call(f, x);
    check(y);
    return y;
  }

  static const Point& inward(const Point& p) { return p; }
  static const Point& outward(const Point& p) { return p; }
  static void tend_cache(std::size_t& /*size_when_cleaned*/) {}

  // The order evaluates each new function at both ends, which is all the checking there can be.
  static void admit(const Curve& /*f*/) {}

  static bool is_bounded(const Curve& /*f*/, Direction /*d*/) { return true; }
  static bool has_endpoint(const Curve& /*f*/, Direction /*d*/) { return true; }

  template <class Result, class Use>
  Result with_endpoint(const Curve& /*f*/, Direction d, const Use& use) const
  {
    return use(Point(m_range[d]));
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
  static Value call(const Curve& f, std::int64_t x)
  {
    if constexpr (std::is_invocable_v<const Curve&, std::int64_t>) {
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
