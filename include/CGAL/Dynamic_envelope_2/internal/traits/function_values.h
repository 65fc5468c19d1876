// SPDX-License-Identifier: GPL-3.0-or-later

// What the package can tell about the values of a user's function. A value is a built-in number, a
// pair, tuple or array of values, which compares lexicographically, or any other type with `<`. The last
// kind is taken to be exact and finite, unless std::numeric_limits says otherwise.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/basics.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Value>
using If_tuple = decltype(std::get<0>(std::declval<const Value&>()),
                          std::enable_if_t<std::tuple_size<Value>::value != 0>());
template <class Value>
inline constexpr bool is_tuple = is_detected<If_tuple, Value>;

template <class Value, class = void>
struct Value_parts
{
  using Leading = Value;
  static constexpr bool are_numbers = std::numeric_limits<Value>::is_specialized &&
                                      std::is_nothrow_move_constructible_v<Value> &&
                                      std::is_nothrow_move_assignable_v<Value>;
  static constexpr bool are_rounded = std::is_floating_point_v<Value>;
};

template <class Value>
struct Value_parts<Value, std::enable_if_t<is_tuple<Value>>>
{
  template <std::size_t k>
  using Part = Value_parts<std::tuple_element_t<k, Value>>;
  template <std::size_t... k>
  static constexpr std::pair<bool, bool> survey(std::index_sequence<k...> /*parts*/)
  {
    return {(Part<k>::are_numbers && ...), (Part<k>::are_rounded || ...)};
  }
  using Indices = std::make_index_sequence<std::tuple_size_v<Value>>;

  using Leading = typename Part<0>::Leading;
  static constexpr bool are_numbers = survey(Indices()).first;
  static constexpr bool are_rounded = survey(Indices()).second;
};

template <class Value>
inline constexpr bool may_be_infinite =
    std::numeric_limits<typename Value_parts<Value>::Leading>::has_infinity;

template <class Value>
using If_negated = decltype(Value(-std::declval<const Value&>()));
template <class Value>
using If_subtracted = decltype(Value(std::declval<const Value&>() - std::declval<const Value&>()));

// Whether a class is a number type that rounds, as one of Boost.Multiprecision can be.
template <class Value>
inline constexpr bool has_rounded_differences =
    std::is_class_v<Value>&& std::numeric_limits<Value>::is_specialized &&
    !std::numeric_limits<Value>::is_exact && is_detected<If_subtracted, Value>;

template <class Value>
bool has_nan([[maybe_unused]] const Value& value)
{
  if constexpr (std::is_floating_point_v<Value>)
    return std::isnan(value);
  else if constexpr (is_tuple<Value>)
    return std::apply([](const auto&... parts) { return (has_nan(parts) || ...); }, value);
  else
    return false;
}

// The sign of an infinite value, and ZERO for a finite one. A tuple is as infinite as its first part.
template <class Value>
Sign infinity_of([[maybe_unused]] const Value& value)
{
  if constexpr (std::is_floating_point_v<Value>) {
    return std::isinf(value) ? towards(right_if(value > 0)) : ZERO;
  } else if constexpr (is_tuple<Value>) {
    return infinity_of(std::get<0>(value));
  } else if constexpr (may_be_infinite<Value>) {
    const Value infinity = std::numeric_limits<Value>::infinity();
    if constexpr (is_detected<If_negated, Value>)
      if (!(Value(-infinity) < value))
        return NEGATIVE;
    return value < infinity ? ZERO : POSITIVE;
  } else {
    return ZERO;
  }
}

// How far apart two values are, for a guess only: never zero, and NaN if the type cannot tell. Equal
// rounded values count as a fraction of their last place apart. Tuples are as far apart as the first
// parts that differ.
template <std::size_t k = 0, class Value>
double rough_distance([[maybe_unused]] const Value& a, [[maybe_unused]] const Value& b)
{
  constexpr double least = (std::numeric_limits<double>::min)();
  if constexpr (is_tuple<Value>) {
    if constexpr (k + 1 < std::tuple_size_v<Value>)
      if (three_way(std::get<k>(a), std::get<k>(b)) == EQUAL)
        return rough_distance<k + 1>(a, b);
    return rough_distance(std::get<k>(a), std::get<k>(b));
  } else if constexpr (std::is_floating_point_v<Value>) {
    const Value last_place = std::abs(a) * std::numeric_limits<Value>::epsilon();
    return static_cast<double>(a == b ? last_place / 2 : std::abs(a - b)) + least;
  } else if constexpr (std::is_integral_v<Value>) {
    return std::abs(static_cast<double>(a) - static_cast<double>(b)) + 0.5;
  } else if constexpr (has_rounded_differences<Value> && std::is_constructible_v<double, Value>) {
    return std::abs(static_cast<double>(Value(a - b))) + least;
  } else {
    return std::numeric_limits<double>::quiet_NaN();
  }
}

// How far rounding is believed to have moved the difference of two functions: some units in the
// last place of the greatest value that it was shown. Only the checks use this, to tell rounding
// from a broken precondition. No answer depends on it.
template <class Value, class = void>
class Rounding_allowance
{
public:
  void include([[maybe_unused]] const Value& value)
  {
    if constexpr (std::is_floating_point_v<Value>)
      if (std::isfinite(value))
        m_size = (std::max)(m_size, std::abs(value));
  }

  // EQUAL if the two are within `units` units in the last place.
  Comparison_result compare(const Value& a, const Value& b, [[maybe_unused]] int units) const
  {
    if constexpr (std::is_floating_point_v<Value>)
      if (std::abs(a - b) <= m_size * std::numeric_limits<Value>::epsilon() * Size(units))
        return EQUAL;
    return three_way(a, b);
  }

private:
  using Size = std::conditional_t<std::is_floating_point_v<Value>, Value, int>;
  Size m_size = 0;
};

// The parts after the first rounded one say nothing: they count only where it happens to tie.
template <class Value>
class Rounding_allowance<Value,
                         std::enable_if_t<is_tuple<Value> && Value_parts<Value>::are_rounded>>
{
  template <std::size_t k = 0>
  static constexpr std::size_t first_rounded()
  {
    if constexpr (Value_parts<std::tuple_element_t<k, Value>>::are_rounded)
      return k;
    else
      return first_rounded<k + 1>();
  }
  static constexpr std::size_t rounded = first_rounded();

public:
  void include(const Value& value) { m_part.include(std::get<rounded>(value)); }

  template <std::size_t k = 0>
  Comparison_result compare(const Value& a, const Value& b, int units) const
  {
    if constexpr (k == rounded) {
      return m_part.compare(std::get<k>(a), std::get<k>(b), units);
    } else {
      const Comparison_result order = three_way(std::get<k>(a), std::get<k>(b));
      return order != EQUAL ? order : compare<k + 1>(a, b, units);
    }
  }

private:
  Rounding_allowance<std::tuple_element_t<rounded, Value>> m_part;
};

// A difference of more than so many units in the last place is not put down to rounding.
inline constexpr int clear_difference = 256;

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_TRAITS_FUNCTION_VALUES_H
