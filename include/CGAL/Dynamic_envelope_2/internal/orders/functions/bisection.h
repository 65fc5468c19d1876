// SPDX-License-Identifier: GPL-3.0-or-later

// Bisection on a range of integers, for a test that is false up to some number and true after it. If
// the test is not monotone, the result is still a number at which it changes from false to true.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/Wrapped_dyadic.h>

#include <cstdint>
#include <optional>

namespace CGAL::internal::envelope {

// The last number at which the test is false, given that it is false at `low` and true after
// `high`. It asks O(log high) times, and at most three times if `hint` is off by one.
//
// Beyond those it asks at the roundest number that is left, whatever the hint. So all searches ask
// at the same few numbers, and a table that the test reads is in the cache there. Interpolation
// would ask less often, but wait for memory each time, so only a real x gets it.
template <class Test>
std::uint64_t last_false(const Test& test, std::uint64_t low, std::uint64_t high,
                         std::optional<std::uint64_t> hint = std::nullopt)
{
  CGAL_assertion(low <= high);
  const auto ask = [&](std::uint64_t x) {
    const bool is_true = test(x);
    if (is_true)
      high = x - 1;
    else
      low = x;
    return is_true;
  };
  if (hint && low <= *hint && *hint <= high) {
    const bool is_lower = *hint == high || ask(*hint + 1);
    for (int k = 0; k < 2 && low != high; ++k)
      ask(is_lower ? high : low + 1);
  }
  for (auto bit = std::uint64_t{1} << (63 - leading_zeros((low ^ high) | 1)); bit != 0; bit /= 2)
    if (((low ^ high) & bit) != 0)
      ask(high & (0 - bit));
  return low;
}

// Numbers the x of a range from 0. The arithmetic wraps around, so the range may have any width.
struct Offsets
{
  std::uint64_t of(std::int64_t x) const
  {
    return static_cast<std::uint64_t>(x) - static_cast<std::uint64_t>(origin);
  }

  std::int64_t x_at(std::uint64_t offset) const
  {
    return static_cast<std::int64_t>(static_cast<std::uint64_t>(origin) + offset);
  }

  std::int64_t origin;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H
