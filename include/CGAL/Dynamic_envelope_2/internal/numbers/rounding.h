// SPDX-License-Identifier: GPL-3.0-or-later

// Rounds an exact number to a built-in floating-point type, once.
//
// The result is the nearest value of the type, and of two equally near the one with an even last
// bit. A number beyond the type's range gives an infinity, as IEEE 754 prescribes. Intervals only
// narrow the search; exact comparisons decide it.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDING_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDING_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/conversions.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/number_utils.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// Numbers the values of float or double by consecutive integers, with both zeros at 0.
template <class T>
struct Floating_ranks
{
  static_assert(std::is_same_v<T, double> || std::is_same_v<T, float>,
                "the result must be a double or a float");
  using Bits = std::conditional_t<std::is_same_v<T, double>, std::int64_t, std::int32_t>;

  static std::int64_t rank(T x)
  {
    const T size = std::abs(x);
    Bits bits = 0;
    std::memcpy(&bits, &size, sizeof bits);
    return x < 0 ? -bits : bits;
  }

  static T value(std::int64_t rank)
  {
    const auto bits = static_cast<Bits>(std::abs(rank));
    T size = 0;
    std::memcpy(&size, &bits, sizeof size);
    return rank < 0 ? -size : size;
  }

  // An infinity stands for the first power of two that the type cannot hold.
  template <class Field>
  static Field exact_value(std::int64_t rank)
  {
    const T x = value(rank);
    if (std::isinf(x))
      return Field(std::copysign(std::ldexp(1.0, std::numeric_limits<T>::max_exponent - 1), x)) *
             Field(2);
    return from_double<Field>(x);
  }
};

// The T nearest to a number within `bounds`. compare(r) compares the number with a Field.
template <class T, class Field = Exact_rational, class Compare>
T nearest_within(const std::pair<double, double>& bounds, const Compare& compare)
{
  CGAL_assertion(bounds.first <= bounds.second);
  using Ranks = Floating_ranks<T>;
  // The rank of a bound, rounded towards `d`.
  const auto rank = [](double bound, Direction d) {
    const double most = (std::numeric_limits<T>::max)();
    const auto close = static_cast<T>(std::clamp(bound, -most, most));
    return Ranks::rank(close) +
           (three_way<double>(bound, close) == towards(d) ? int{towards(d)} : 0);
  };
  std::int64_t low = rank(bounds.first, LEFT);
  std::int64_t high = rank(bounds.second, RIGHT);
  if (low < 0 && high > 0 && compare(Field(0)) == EQUAL) // which would take some 60 steps
    return 0;
  while (low < high) {
    const std::int64_t middle = (low & high) + ((low ^ high) >> 1); // the mean, rounded down
    const Field sum =
        Ranks::template exact_value<Field>(middle) + Ranks::template exact_value<Field>(middle + 1);
    const Comparison_result side = compare(Field(sum * Field(0.5)));
    if (side == LARGER || (side == EQUAL && middle % 2 != 0))
      low = middle + 1;
    else
      high = middle;
  }
  return Ranks::value(low);
}

// The T nearest to `x`, whose type is an exact field of CGAL's.
template <class T, class Field>
T nearest(const Field& x)
{
  std::pair<double, double> bounds = CGAL::to_interval(x);
  // Below the normal numbers, CORE's interval has no width, whether or not the number is a double.
  if (std::abs(bounds.first) < 0x1p-1022)
    bounds = {bounds.first - 0x1p-1022, bounds.second + 0x1p-1022};
  return nearest_within<T, Field>(bounds, [&](const Field& r) { return CGAL::compare(x, r); });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDING_H
