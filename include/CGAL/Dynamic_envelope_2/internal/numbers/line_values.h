// SPDX-License-Identifier: GPL-3.0-or-later

// Evaluates slope * x + intercept for machine numbers, which must be finite.
//
// The value is the exact one, or the exact one rounded once. Asked for as a built-in number it is
// found without rationals.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <cmath>
#include <cstdint>
#include <type_traits>

namespace CGAL::internal::envelope {

// The value modulo 2^128. Read as signed or unsigned, as NT is, that is the value itself.
template <class NT>
Uint128 integer_line_value(NT slope, NT x, NT intercept)
{
  return widened(slope) * widened(x) + widened(intercept);
}

// That value, if a std::int64_t holds it.
inline std::optional<std::int64_t> narrowed(const Uint128& value)
{
  const auto low = static_cast<std::int64_t>(low_half(value));
  return widened(low) == value ? std::optional(low) : std::nullopt;
}

template <class T, class NT>
BOOST_NOINLINE T unusual_line_value(NT slope, NT x, NT intercept)
{
  return formula_as<T>([&](auto number) { return number(slope) * number(x) + number(intercept); });
}

// It is never minus zero.
inline double nearest_line_value(double slope, double x, double intercept)
{
  return BOOST_LIKELY(has_fma() && is_rounding_to_nearest())
             ? fma_instruction(slope, x, intercept) + 0.0
             : unusual_line_value<double>(slope, x, intercept);
}

// Compares the value with `y`.
inline Comparison_result compare_line_value(double slope, double x, double intercept, double y)
{
  return compare_products(difference(slope, 0.0), difference(x, 0.0), difference(y, intercept),
                          difference(1.0, 0.0));
}

// The exact value. Most values are one machine number, and so need one rational and no arithmetic on it.
template <class NT>
Exact_rational exact_line_value(NT slope, NT x, NT intercept)
{
  if constexpr (std::is_integral_v<NT>) {
    const auto y = narrowed(integer_line_value(slope, x, intercept));
    if (y && holds_exactly<long>(*y))
      return Exact_rational(static_cast<long>(*y));
  } else {
    const double y = nearest_line_value(slope, x, intercept);
    if (std::isfinite(y) && compare_line_value(slope, x, intercept, y) == EQUAL)
      return from_double<Exact_rational>(y);
  }
  Exact_rational y = exactly<Exact_rational>(slope);
  y *= exactly<Exact_rational>(x);
  y += exactly<Exact_rational>(intercept);
  return y;
}

// The value as a built-in number; see number_as().
template <class T, class NT>
T line_value_as(NT slope, NT x, NT intercept)
{
  require_result_type<T>();
  if constexpr (std::is_integral_v<NT>) {
    const Uint128 y = integer_line_value(slope, x, intercept);
    if (const auto narrow = narrowed(y); BOOST_LIKELY(narrow.has_value()))
      return built_in_as<T>(*narrow);
    if constexpr (std::is_floating_point_v<T>) {
      // The leading 64 bits round as the whole does, if their last one stands for all that follow.
      const bool is_negative = std::is_signed_v<NT> && (y >> 127) != 0;
      const Uint128 size = is_negative ? Uint128(0) - y : y;
      const int shift = 64 - leading_zeros(low_half(size >> 64) | 1);
      const std::uint64_t leading =
          low_half(size >> shift) | ((size >> shift << shift) == size ? 0 : 1);
      return nearest_to_bits<T>({leading, shift}) * (is_negative ? T(-1) : T(1));
    }
  } else {
    const double y = nearest_line_value(slope, x, intercept);
    if constexpr (std::is_same_v<T, double>) {
      return y;
    } else if constexpr (std::is_floating_point_v<T>) {
      // Rounding twice goes wrong only if `y` is halfway between two floats, with 28 zeros at its end.
      if ((bits_of(y) & 0xfffffffU) != 0 && is_rounding_to_nearest())
        return static_cast<T>(y) + T(0);
    } else if (std::isfinite(y) && compare_line_value(slope, x, intercept, y) == EQUAL) {
      return built_in_as<T>(y);
    }
  }
  return unusual_line_value<T>(slope, x, intercept);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H
