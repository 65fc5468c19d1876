// SPDX-License-Identifier: GPL-3.0-or-later

// Floating-point filters. An estimate is a double with a proven bound on its distance from an exact
// number.
//
// It decides a comparison only where that bound makes the answer certain, and an exact predicate
// decides the rest. The bounds allow 2^-52 for each operation, so they hold in every rounding mode.
// NaN means "unknown", and an infinite value is exactly that infinity.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ESTIMATES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ESTIMATES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>

namespace CGAL::internal::envelope {

template <class Derived>
struct Estimate_base
{
  static Derived of_value(double value)
  {
    Derived estimate;
    estimate.value = value;
    return estimate;
  }

  static Derived unknown() { return of_value(std::numeric_limits<double>::quiet_NaN()); }

  static Derived at_infinity(Direction d)
  {
    return of_value(int{towards(d)} * std::numeric_limits<double>::infinity());
  }

  Sign infinity() const { return std::isinf(value) ? three_way(value, 0.0) : ZERO; }

  bool is_certainly_above(const Derived& y) const { return value - y.value > slack(y); }
  bool is_certainly_below(const Derived& y) const { return y.value - value > slack(y); }

  // Whether the two values compare as the exact numbers do, and differ.
  bool is_apart_from(const Derived& y) const { return std::abs(value - y.value) > slack(y); }

  BOOST_FORCEINLINE bool is_certainly(const Derived& y) const
  {
    return value == y.value && y.is_exact() && static_cast<const Derived&>(*this).is_exact();
  }

  // EQUAL if it is not certain.
  Comparison_result compare_roughly(const Derived& y) const
  {
    return is_apart_from(y) ? three_way(value, y.value) : EQUAL;
  }

  double value = 0;

private:
  double slack(const Derived& y) const { return static_cast<const Derived&>(*this).slack_to(y); }
};

// Off by at most 2^-49 of its value, so it needs no room for a bound.
struct Tight_estimate : Estimate_base<Tight_estimate>
{
  // For two numbers that have each been rounded at most once.
  static Tight_estimate quotient(double dividend, double divisor)
  {
    const double result = dividend / divisor;
    const double size = std::abs(result);
    // A directed rounding mode turns an overflow into the largest double.
    const bool in_range =
        size > 0x1p-900 && size < 0x1p+1000 &&
        (std::max)(std::abs(dividend), std::abs(divisor)) < (std::numeric_limits<double>::max)();
    return in_range || dividend == 0 ? of_value(result) : unknown();
  }

  // Covers both errors: a value that is more than twice as large is apart in any case.
  double slack_to(const Tight_estimate& /*y*/) const { return 0x1p-47 * std::abs(value); }

  static constexpr bool is_exact() { return false; }
};

// Carries its own bound, with a factor of 2 to spare for the rounding of sums of bounds. A bound that
// is not zero is at least 2^-51 of the value, so adding it to the value is safe too.
struct Loose_estimate : Estimate_base<Loose_estimate>
{
  static Loose_estimate of_interval(const std::pair<double, double>& range)
  {
    return bounded(range.first, 4 * (range.second - range.first));
  }

  Loose_estimate operator-() const
  {
    Loose_estimate negative = *this;
    negative.value = -value;
    return negative;
  }

  friend Loose_estimate operator-(const Loose_estimate& x, const Loose_estimate& y)
  {
    const double result = x.value - y.value;
    return bounded(result, (x.error + y.error) * (1 + 0x1p-50) + 0x1p-50 * std::abs(result));
  }

  friend Loose_estimate operator+(const Loose_estimate& x, const Loose_estimate& y)
  {
    return x - -y;
  }

  friend Loose_estimate operator*(const Loose_estimate& x, const Loose_estimate& y)
  {
    const double result = x.value * y.value;
    const double spread = (std::abs(x.value) + x.error) * y.error + std::abs(y.value) * x.error;
    return bounded(result, spread * (1 + 0x1p-48) + 0x1p-50 * std::abs(result) + 8 * underflow);
  }

  // With |x - x'| <= dx and |y - y'| <= dy <= |y'| / 2, the quotient is off by at most
  // 2 (dx + |x' / y'| dy) / |y'|.
  friend Loose_estimate operator/(const Loose_estimate& x, const Loose_estimate& y)
  {
    if (!(std::abs(y.value) > 2 * y.error))
      return unknown();
    const double result = x.value / y.value;
    const double spread = (x.error + std::abs(result) * y.error + underflow) / std::abs(y.value);
    return bounded(result, 4 * spread + 0x1p-50 * std::abs(result) + 4 * underflow);
  }

  // Of a number that is not negative. With |x - x'| <= dx, the root is off by at most dx / root(x').
  Loose_estimate root() const
  {
    if (!(value > 2 * error))
      return std::isfinite(value) ? bounded(0, 4 * std::sqrt(std::abs(value) + error)) : unknown();
    const double result = std::sqrt(value);
    return bounded(result, 2 * error / result + 0x1p-50 * result);
  }

  double slack_to(const Loose_estimate& y) const { return error + y.error; }

  bool is_exact() const { return error == 0 && std::isfinite(value); }

  // Input on a grid makes many numbers round. If there is one within the bound that chance would
  // seldom put there, and the exact test is_it(x) agrees, this returns it with no error.
  template <class Is_it>
  Loose_estimate sharpened(const Is_it& is_it) const
  {
    if (!(error > 0 && error < 0x1p+900))
      return *this;
    const double grid = 512 * leading_power((std::max)(error, underflow));
    const double guess = std::round(value / grid) * grid;
    return std::abs(guess - value) <= error && is_it(guess) ? of_value(guess) : *this;
  }

  double error = 0;

private:
  static constexpr double underflow = (std::numeric_limits<double>::min)(); // covers any

  static Loose_estimate bounded(double value, double error)
  {
    // A directed rounding mode turns an overflow of either into the largest double.
    Loose_estimate estimate = std::abs(value) + error < 0x1p+1000 ? of_value(value) : unknown();
    estimate.error = error;
    return estimate;
  }
};

// Two doubles between which a number lies, or all numbers of a range. By default nothing is known.
struct Bounds
{
  // The bound of an estimate has room for these two roundings.
  static Bounds of(const Loose_estimate& x)
  {
    return std::abs(x.value) + x.error < 0x1p+1001 ? Bounds{x.value - x.error, x.value + x.error}
                                                   : Bounds();
  }

  double low = -std::numeric_limits<double>::infinity();
  double high = std::numeric_limits<double>::infinity();
};

inline Bounds common(const Bounds& a, const Bounds& b)
{
  return {(std::max)(a.low, b.low), (std::min)(a.high, b.high)};
}

inline Bounds joined(const Bounds& a, const Bounds& b)
{
  return {(std::min)(a.low, b.low), (std::max)(a.high, b.high)};
}

// A double with a proven bound on its error, in twelve bytes: the bound keeps only the upper half of its
// bits, rounded up. With an error of zero the value is exact, and may be infinite; any other value and
// error are below 2^500.
struct Packed_estimate
{
  static constexpr double limit = 0x1p+500;

  static Packed_estimate of(double value, double error)
  {
    if (!(std::abs(value) + error < limit))
      return {};
    return {value, static_cast<std::uint32_t>((bits_of(error) + 0xffffffffU) >> 32)};
  }
  static Packed_estimate of(const Loose_estimate& x) { return of(x.value, std::abs(x.error)); }
  static Packed_estimate at_infinity(Direction d)
  {
    return {Loose_estimate::at_infinity(d).value, 0};
  }

  double error() const { return double_of(std::uint64_t{packed_error} << 32); }

  // Bounds on the exact number. They are infinite if it is unknown.
  double low() const
  {
    return std::isnan(value) ? -std::numeric_limits<double>::infinity() : value - error();
  }
  double high() const
  {
    return std::isnan(value) ? std::numeric_limits<double>::infinity() : value + error();
  }

  // Values that are further apart than this compare as the exact numbers do. It is at least twice
  // the greater error: the addition raises the exponent by one.
  double slack_to(const Packed_estimate& y) const
  {
    return Packed_estimate{0, (std::max)(packed_error, y.packed_error) + (1U << 20)}.error();
  }

  bool is_certainly(const Packed_estimate& y) const
  {
    return (packed_error | y.packed_error) == 0 && value == y.value;
  }

  double value = std::numeric_limits<double>::quiet_NaN();
  std::uint32_t packed_error = 0;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ESTIMATES_H
