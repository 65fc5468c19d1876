// SPDX-License-Identifier: GPL-3.0-or-later

// A double with a proven bound on its error, in twelve bytes: the bound keeps only the upper half of
// its bits, rounded up. A value of NaN means "unknown". With an error of zero the value is exact,
// and may be infinite; any other value and error are below 2^500.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PACKED_ESTIMATE_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PACKED_ESTIMATE_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace CGAL::internal::envelope {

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

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_PACKED_ESTIMATE_H
