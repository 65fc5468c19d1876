// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_CALLS_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <tuple>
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

template <class Value>
using If_tuple = decltype(std::tuple_size<Value>::value, std::get<0>(std::declval<const Value&>()));

template <class Value>
bool has_nan([[maybe_unused]] const Value& value)
{
  if constexpr (std::is_floating_point_v<Value>)
    return std::isnan(value);
  else if constexpr (is_detected<If_tuple, Value>)
    return std::apply([](const auto&... parts) { return (has_nan(parts) || ...); }, value);
  else
    return false;
}

// The calls (see Curve_adaptor.h) for Env_function_traits_2: those that need no crossing.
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

  // A function that is NaN throughout is refused even by an empty envelope.
  void admit([[maybe_unused]] const Curve& f) const
  {
    if constexpr (!std::is_integral_v<Value>)
      for (const std::int64_t x : m_range)
        value(f, x);
  }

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
