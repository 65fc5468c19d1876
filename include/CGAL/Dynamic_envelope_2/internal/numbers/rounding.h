// SPDX-License-Identifier: GPL-3.0-or-later

// Rounds an exact number to a built-in floating-point type, once.
//
// The result is the nearest value of the type, and of two equally near the one with an even last
// bit. A number beyond the type's range gives an infinity, as IEEE 754 prescribes. A Fine_estimate, or
// one machine division of the leading bits, nearly always settles the rounding. For the rest, intervals
// narrow the search and exact comparisons decide it.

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

// The absolute value of a quotient that is not zero, in at least 62 bits and off by at most 1 in the
// last of them.
inline Scaled<std::uint64_t> leading_quotient(const Long_dyadic& dividend,
                                              const Long_dyadic& divisor)
{
  const Scaled<Uint128> top = dividend.leading();
  const Scaled<Uint128> bottom = divisor.leading();
  return {static_cast<std::uint64_t>((top.bits >> 2) / (bottom.bits >> 64)),
          top.exponent - bottom.exponent - 62};
}

// The T nearest to a number of more bits than T has.
template <class T>
T nearest_to_bits(const Scaled<std::uint64_t>& x)
{
  using Limits = std::numeric_limits<T>;
  constexpr int least = Limits::min_exponent - Limits::digits; // the exponent of the smallest T
  const int dropped = (std::max)(64 - leading_zeros(x.bits) - Limits::digits, least - x.exponent);
  CGAL_assertion(dropped > 0);
  if (dropped > 64)
    return 0;
  if (x.exponent + dropped + Limits::digits > Limits::max_exponent)
    return Limits::infinity();
  const std::uint64_t kept = x.bits >> 1 >> (dropped - 1);
  const std::uint64_t rest = x.bits << (64 - dropped);
  const bool goes_up = rest > (std::uint64_t{1} << 63) - kept % 2;
  // The leading bit of `kept`, and a carry out of it, run over into the exponent's field.
  const std::int64_t field = x.exponent + dropped - least;
  return Floating_ranks<T>::value((field << (Limits::digits - 1)) +
                                  static_cast<std::int64_t>(kept + (goes_up ? 1 : 0)));
}

template <class T>
T nearest_quotient(const Long_dyadic& dividend, const Long_dyadic& divisor)
{
  const Sign sign = dividend.sign() * divisor.sign();
  if (sign == ZERO)
    return 0;
  const auto [bits, exponent] = leading_quotient(dividend, divisor);
  const T low = nearest_to_bits<T>({bits - 1, exponent});
  const T high = nearest_to_bits<T>({bits + 1, exponent});
  if (BOOST_LIKELY(low == high))
    return sign == NEGATIVE && low != 0 ? -low : low;
  return nearest_within<T, Long_dyadic>(
      sign == NEGATIVE ? std::pair<double, double>(-high, -low)
                       : std::pair<double, double>(low, high),
      [&](const Long_dyadic& r) { return (dividend - r * divisor).sign() * divisor.sign(); });
}

// A formula adds, subtracts and multiplies finite machine numbers that it converts. It returns a number,
// or a std::pair of a dividend and a divisor that is not zero. This gives it exactly, as such a pair.
template <class Formula>
BOOST_NOINLINE std::pair<Long_dyadic, Long_dyadic> long_quotient_of(const Formula& formula)
{
  auto exact = formula(Convert_to<Long_dyadic>());
  if constexpr (std::is_same_v<decltype(exact), Long_dyadic>)
    return {std::move(exact), Long_dyadic(1)};
  else
    return exact;
}

// The float or double nearest to a formula, in any rounding mode.
template <class T, class Formula>
T nearest_of(const Formula& formula)
{
  if (BOOST_LIKELY(Fine_estimate::is_usable())) {
    const auto fine = formula(Convert_to<Fine_estimate>());
    std::optional<T> result;
    if constexpr (std::is_same_v<decltype(fine), const Fine_estimate>)
      result = fine.template nearest<T>();
    else
      result = (fine.first / fine.second).template nearest<T>();
    if (BOOST_LIKELY(result.has_value()))
      return *result;
  }
  const auto [dividend, divisor] = long_quotient_of(formula);
  return nearest_quotient<T>(dividend, divisor);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDING_H
