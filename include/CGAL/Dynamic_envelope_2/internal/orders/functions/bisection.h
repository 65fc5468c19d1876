// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H

#include <cstdint>
#include <optional>

namespace CGAL::internal::envelope {

// The greatest power of two in a number that is not zero.
inline std::uint64_t leading_bit(std::uint64_t x)
{
#ifdef __GNUC__
  return std::uint64_t{1} << (63 - __builtin_clzll(x));
#else
  for (int shift = 1; shift < 64; shift *= 2)
    x |= x >> shift;
  return x - x / 2;
#endif
}

// For a test that is false at 0, and stays true once it is: the last number at which it is false, or
// nothing if that is `last`. It asks O(log last) times, and at most three if `hint` is off by one.
//
// Beyond those it asks at the roundest number that is left, whatever the hint. So all searches start
// with the same few numbers, and a table that the test reads is in the cache there. Interpolation
// would ask less often, but wait for memory each time.
template <class Test>
std::optional<std::uint64_t> last_false(const Test& test, std::uint64_t last,
                                        std::optional<std::uint64_t> hint)
{
  std::uint64_t low = 0;     // it is false here
  std::uint64_t high = last; // and true after this, unless it is `last`
  const auto ask = [&](std::uint64_t x) {
    const bool is_true = test(x);
    if (is_true)
      high = x - 1;
    else
      low = x;
    return is_true;
  };
  if (hint && *hint < last) {
    const bool is_lower = ask(*hint + 1);
    for (int k = 0; k < 2 && low != high; ++k)
      ask(is_lower ? high : low + 1);
  }
  if (high == last && (low == last || !ask(last)))
    return std::nullopt;
  for (std::uint64_t bit = leading_bit((low ^ high) | 1); bit != 0; bit /= 2)
    if (((low ^ high) & bit) != 0)
      ask(high & (0 - bit));
  return low;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_ORDERS_FUNCTIONS_BISECTION_H
