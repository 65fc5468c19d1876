// SPDX-License-Identifier: GPL-3.0-or-later

// Two doubles between which a number lies, or all numbers of a range. By default nothing is known.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_BOUNDS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_BOUNDS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace CGAL::internal::envelope {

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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_BOUNDS_H
