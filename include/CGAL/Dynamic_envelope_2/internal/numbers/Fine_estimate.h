// SPDX-License-Identifier: GPL-3.0-or-later

// A number in about twice the precision of a double, which nearly always tells the nearest double.
// The exact number is within `error` of high + low, but for the roundings of `error` itself, for which
// nearest() doubles it. NaN in any member means "unknown", and an overflow ends as NaN.
//
// The rounding error of a sum or product of two doubles is a double, and goes into `low`. That holds
// only if is_usable(). Below, u is 2^-53, the relative error of one rounding.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FINE_ESTIMATE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FINE_ESTIMATE_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>

#include <cfloat>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

class Fine_estimate
{
public:
  static bool is_usable() { return FLT_EVAL_METHOD == 0 && is_rounding_to_nearest(); }

  static Fine_estimate unknown() { return Fine_estimate(std::numeric_limits<double>::quiet_NaN()); }

  Fine_estimate() = default;
  explicit Fine_estimate(double first, double rest = 0, double bound = 0)
      : high(first), low(rest), error(bound)
  {
  }

  Fine_estimate operator-() const { return Fine_estimate(-high, -low, error); }

  // Only the two additions that make `low` are rounded.
  BOOST_FORCEINLINE friend Fine_estimate operator+(const Fine_estimate& x, const Fine_estimate& y)
  {
    const double sum = x.high + y.high;
    const double added = sum - x.high;
    const double lows = x.low + y.low;
    const double rest = ((x.high - (sum - added)) + (y.high - added)) + lows;
    return Fine_estimate(sum, rest,
                         x.error + y.error + 0x1p-52 * (std::abs(lows) + std::abs(rest)));
  }

  BOOST_FORCEINLINE friend Fine_estimate operator-(const Fine_estimate& x, const Fine_estimate& y)
  {
    return x + -y;
  }

  // Each of the three terms of `low` is rounded at most four times.
  BOOST_FORCEINLINE friend Fine_estimate operator*(const Fine_estimate& x, const Fine_estimate& y)
  {
    const double product = unfused(x.high * y.high);
    const double lost = lost_in_product(x.high, y.high, product);
    const double first = x.high * y.low;
    const double second = x.low * y.value();
    const double spread = (std::abs(x.value()) + x.error) * y.error + std::abs(y.value()) * x.error;
    const double terms = std::abs(lost) + std::abs(first) + std::abs(second);
    return Fine_estimate(product, lost + (first + second), spread + 0x1p-50 * terms + underflow);
  }

  // For any q, x / y = q + (x - q y) / y.
  BOOST_FORCEINLINE friend Fine_estimate operator/(const Fine_estimate& x, const Fine_estimate& y)
  {
    const double guess = unfused(x.value() / y.value());
    return corrected(guess, x - Fine_estimate(guess) * y, y.value(), y.error);
  }

  // Of a number x that is not negative. For any r > 0, root(x) = r + (x - r r) / (root(x) + r).
  Fine_estimate root() const
  {
    if (!(value() > 4 * error))
      return Fine_estimate(0, 0, std::sqrt(std::abs(value()) + error));
    const Fine_estimate guess(std::sqrt(value()));
    return corrected(guess.high, *this - guess * guess, 2 * guess.high, error / guess.high);
  }

  // The nearest float or double, if that is certain. It is never minus zero.
  template <class T>
  BOOST_FORCEINLINE std::optional<T> nearest() const
  {
    // This covers the rounding of low + reach, and for a float also that of the whole sum to a double.
    const double rounded = std::abs(low) + (std::is_same_v<T, double> ? 0 : std::abs(high));
    const double reach = 2 * error + 0x1p-51 * rounded;
    const auto least = static_cast<T>(high + (low - reach));
    if (least == static_cast<T>(high + (low + reach)))
      return least + T(0);
    return std::nullopt;
  }

  Loose_estimate coarse() const
  {
    return Loose_estimate::of_value(high) + Loose_estimate::of_value(low) +
           Loose_estimate::of_interval({0, error});
  }

  double value() const { return high + low; }

  double high = 0;
  double low = 0;
  double error = 0;

private:
  // Covers any underflow, and is so large that its own products are seldom subnormal, which is slow.
  static constexpr double underflow = 0x1p-500;

  // Keeps the compiler from fusing a product with a sum that it goes into.
  static double unfused(double product)
  {
    const volatile double stored = product;
    return stored;
  }

  // x y - product. Halves of 26 bits have exact products, and by Dekker's theorem the sums are exact.
  BOOST_FORCEINLINE static double lost_in_product(double x, double y, double product)
  {
    if constexpr (is_built_for_fma)
      return fma_instruction(x, y, -product);
    const auto upper_half = [](double z) {
      return double_of((bits_of(z) + (std::uint64_t{1} << 26)) >> 27 << 27);
    };
    const double x1 = upper_half(x);
    const double y1 = upper_half(y);
    return (x1 * y1 - product) + x1 * (y - y1) + (x - x1) * y1 + (x - x1) * (y - y1);
  }

  // guess + rest / d, for a d within `doubt` + u |divisor| of the divisor, and so more than half of it.
  // The roundings add less than 6 u of the correction.
  BOOST_FORCEINLINE static Fine_estimate corrected(double guess, const Fine_estimate& rest,
                                                   double divisor, double doubt)
  {
    if (!(std::abs(divisor) > 4 * doubt && std::abs(divisor) < 0x1p+1000))
      return unknown();
    const double inverse = 1 / divisor;
    const double step = rest.value() * inverse;
    const double spread = 2 * (rest.error + std::abs(step) * doubt) * std::abs(inverse);
    return Fine_estimate(guess, step, spread + 0x1p-50 * std::abs(step) + underflow);
  }
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FINE_ESTIMATE_H
