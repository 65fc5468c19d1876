// SPDX-License-Identifier: GPL-3.0-or-later

// Gives a number as the built-in type that a user has asked for: the nearest float or double, or
// the exact integer. An integer type never gets a number that has been changed; it throws instead.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/constructions.h>

#include <cmath>
#include <cstdint>
#include <type_traits>

namespace CGAL::internal::envelope {

[[noreturn]] inline void refuse_as_integer()
{
  throw Dynamic_envelope_error(Cause::INEXACT_NUMBER,
                               "the value is not an integer that the type asked for can hold; ask "
                               "for a double, or for the exact value");
}

template <class T>
constexpr void require_result_type()
{
  static_assert(
      std::is_same_v<T, double> || std::is_same_v<T, float> ||
          (std::is_integral_v<T> && !std::is_same_v<T, bool> && sizeof(T) <= sizeof(std::int64_t)),
      "ask for a double, a float, or an integer type of at most 64 bits");
}

template <class T, class Number>
T built_in_as(Number x)
{
  require_result_type<T>();
  if constexpr (std::is_integral_v<T>) {
    if constexpr (std::is_floating_point_v<Number>)
      if (!std::isfinite(x))
        refuse_as_integer();
    if (!holds_exactly<T>(x))
      refuse_as_integer();
  } else if constexpr (!std::is_same_v<T, Number>) {
    if (BOOST_UNLIKELY(!is_rounding_to_nearest()) && std::isfinite(static_cast<long double>(x)))
      return nearest<T>(Exact_rational(exactly<Exact_rational>(x)));
  }
  return static_cast<T>(x);
}

// An integer between -2^127 and 2^128, as its last 128 bits and its sign.
struct Wide_integer
{
  // The sum of a double, which is an integer of at most 2^64 in size, and a smaller number.
  static Wide_integer of_sum(double large, std::int64_t rest)
  {
    const auto size = static_cast<Uint128>(std::abs(large));
    const Uint128 bits = (large < 0 ? Uint128(0) - size : size) + widened(rest);
    return {bits, (bits >> 127) != 0};
  }

  std::int64_t low() const { return static_cast<std::int64_t>(low_half(bits)); }
  bool is_narrow() const { return widened(low()) == bits && (low() < 0) == is_negative; }
  Uint128 size() const { return is_negative ? Uint128(0) - bits : bits; }

  template <class T>
  T as() const
  {
    if (BOOST_LIKELY(is_narrow()))
      return built_in_as<T>(low());
    if constexpr (std::is_integral_v<T>) {
      if (is_negative || (bits >> 64) != 0)
        refuse_as_integer();
      return built_in_as<T>(static_cast<std::uint64_t>(bits));
    } else {
      // The leading 64 bits round as the whole does, if their last one stands for all that follow.
      const auto high = static_cast<std::uint64_t>(size() >> 64);
      const int shift = high == 0 ? 0 : std::ilogb(static_cast<double>(high)) + 1;
      const Uint128 leading = size() >> shift;
      const std::uint64_t marked =
          static_cast<std::uint64_t>(leading) | ((leading << shift) == size() ? 0 : 1);
      return std::ldexp(built_in_as<T>(marked), shift) * (is_negative ? T(-1) : T(1));
    }
  }

  Uint128 bits;
  bool is_negative;
};

// An exact number as an integer type. An integer of up to 64 bits is the sum of two doubles: the
// nearest one, and the rest. nearest_less(part) gives the double nearest to the number minus `part`,
// and is_sum(large, small) compares exactly.
template <class T, class Nearest_less, class Is_sum>
T integer_in_two_parts(const Nearest_less& nearest_less, const Is_sum& is_sum)
{
  const double large = nearest_less(0.0);
  if (std::abs(large) > 0x1p+64 || std::trunc(large) != large)
    refuse_as_integer();
  const double rest = std::trunc(nearest_less(large));
  if (!is_sum(large, rest))
    refuse_as_integer();
  return Wide_integer::of_sum(large, static_cast<std::int64_t>(rest)).as<T>();
}

// `x` is a built-in number, or of one of CGAL's exact rings or fields.
template <class T, class Number>
T number_as(const Number& x)
{
  require_result_type<T>();
  if constexpr (std::is_arithmetic_v<Number>) {
    return built_in_as<T>(x);
  } else if constexpr (is_ring<Number>) {
    return number_as<T>(Quotient<Number>(x));
  } else if constexpr (std::is_floating_point_v<T>) {
    return nearest<T>(x);
  } else {
    return integer_in_two_parts<T>(
        [&](double part) { return nearest<double>(Number(x - Number(part))); },
        [&](double large, double rest) { return x == Number(large) + Number(rest); });
  }
}

// The same for a quotient, of two numbers of an exact field or of two Long_dyadic.
template <class T, class NT>
T quotient_as(const NT& dividend, const NT& divisor)
{
  require_result_type<T>();
  if constexpr (!std::is_same_v<NT, Long_dyadic>) {
    return number_as<T>(quotient(dividend, divisor));
  } else if constexpr (std::is_floating_point_v<T>) {
    return nearest_quotient<T>(dividend, divisor);
  } else {
    return integer_in_two_parts<T>(
        [&](double part) {
          return nearest_quotient<double>(dividend - NT(part) * divisor, divisor);
        },
        [&](double large, double rest) {
          return (dividend - (NT(large) + NT(rest)) * divisor).sign() == ZERO;
        });
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H
