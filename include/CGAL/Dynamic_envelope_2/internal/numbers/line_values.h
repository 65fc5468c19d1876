// SPDX-License-Identifier: GPL-3.0-or-later

// Evaluates slope * x + intercept for machine numbers, which must be finite.
//
// The value is the exact one, or the exact one rounded once. Asked for as a built-in number it is
// found without rationals.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/constructions.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <cmath>
#include <cstdint>
#include <type_traits>

namespace CGAL::internal::envelope {

template <class NT>
Wide_integer integer_line_value(NT slope, NT x, NT intercept)
{
  const Uint128 bits = widened(slope) * widened(x) + widened(intercept);
  return {bits, std::is_signed_v<NT> && (bits >> 127) != 0};
}

template <class T>
BOOST_NOINLINE T line_value_without_fma(double slope, double x, double intercept)
{
  return nearest_of<T>([&](auto number) { return number(slope) * number(x) + number(intercept); });
}

// It is never minus zero.
inline double nearest_line_value(double slope, double x, double intercept)
{
  return BOOST_LIKELY(has_fma() && is_rounding_to_nearest())
             ? fma_instruction(slope, x, intercept) + 0.0
             : line_value_without_fma<double>(slope, x, intercept);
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
    const Wide_integer y = integer_line_value(slope, x, intercept);
    if (y.is_narrow() && holds_exactly<long>(y.low()))
      return Exact_rational(static_cast<long>(y.low()));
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

// The value as an integer, given that it differs from `y`, the nearest double. It can be one only
// where doubles are integers with gaps between them, and then it is within 2^11 of `y`.
template <class T>
BOOST_NOINLINE T line_value_between_doubles(double slope, double x, double intercept, double y)
{
  if (std::abs(y) >= 0x1p+53) {
    for (int low = -2048, high = 2048; low <= high;) {
      const int middle = low + (high - low) / 2;
      Sum_of_products sum;
      sum.add(slope, x);
      for (const double term : {intercept, -y, static_cast<double>(-middle)})
        sum.add(term, 1);
      const Sign excess = sum.sign();
      if (excess == ZERO)
        return Wide_integer::of_sum(y, middle).as<T>();
      (excess == POSITIVE ? low : high) = middle + int{excess};
    }
  }
  refuse_as_integer();
}

template <class T>
T floating_line_value_as(double slope, double x, double intercept)
{
  const double y = nearest_line_value(slope, x, intercept);
  if constexpr (std::is_same_v<T, double>) {
    return y;
  } else if constexpr (std::is_floating_point_v<T>) {
    // Rounding twice goes wrong only if `y` is halfway between two floats, with 28 zeros at its end.
    return (bits_of(y) & 0xfffffffU) != 0 && is_rounding_to_nearest()
               ? static_cast<T>(y) + T(0)
               : line_value_without_fma<T>(slope, x, intercept);
  } else {
    if (std::abs(y) > 0x1p+64)
      refuse_as_integer();
    return compare_line_value(slope, x, intercept, y) == EQUAL
               ? built_in_as<T>(y)
               : line_value_between_doubles<T>(slope, x, intercept, y);
  }
}

// The value as a built-in number; see number_as().
template <class T, class NT>
T line_value_as(NT slope, NT x, NT intercept)
{
  require_result_type<T>();
  if constexpr (std::is_integral_v<NT>)
    return integer_line_value(slope, x, intercept).template as<T>();
  else
    return floating_line_value_as<T>(slope, x, intercept);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_LINE_VALUES_H
