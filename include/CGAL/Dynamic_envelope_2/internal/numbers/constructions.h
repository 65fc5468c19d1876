// SPDX-License-Identifier: GPL-3.0-or-later

// Makes numbers and a kernel's points from exact numerators and denominators.
//
// An exact kernel gets the exact quotient. A double or float is the nearest one, and no rational
// number is built for it: a Fine_estimate, or one machine division of the leading bits, nearly always
// settles the rounding, and an exact comparison settles the rest.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONSTRUCTIONS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONSTRUCTIONS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/Fine_estimate.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/Long_dyadic.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounding.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::internal::envelope {

// Holds the sums and products of a kernel's numbers.
template <class Kernel>
using Construction_number =
    std::conditional_t<is_floating<Kernel>, Long_dyadic, Exact_field<Kernel>>;

// Two Cartesian coordinates of a kernel's point or vector.
template <class NT, class Object>
std::array<NT, 2> exact_coordinates(const Object& object)
{
  const auto coordinate = [&](int axis) {
    if constexpr (std::is_same_v<NT, Long_dyadic> || std::is_same_v<NT, Fine_estimate> ||
                  std::is_same_v<NT, double>)
      return NT(object.cartesian(axis));
    else
      return NT(exactly<NT>(precisely(object).cartesian(axis)));
  };
  return {coordinate(0), coordinate(1)};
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

template <class T, class Formula>
BOOST_NOINLINE T nearest_of_long_numbers(const Formula& formula)
{
  const auto exact = formula(Convert_by_doubles<Long_dyadic>());
  if constexpr (std::is_same_v<decltype(exact), const Long_dyadic>)
    return nearest_quotient<T>(exact, Long_dyadic(1));
  else
    return nearest_quotient<T>(exact.first, exact.second);
}

// The float or double nearest to formula(convert), in any rounding mode. The formula adds, subtracts
// and multiplies finite machine numbers that it converts. It returns a number, or a std::pair of a
// dividend and a divisor that is not zero.
template <class T, class Formula>
T nearest_of(const Formula& formula)
{
  if (BOOST_LIKELY(Fine_estimate::is_usable())) {
    const auto fine = formula(Convert_by_doubles<Fine_estimate>());
    std::optional<T> result;
    if constexpr (std::is_same_v<decltype(fine), const Fine_estimate>)
      result = fine.template nearest<T>();
    else
      result = (fine.first / fine.second).template nearest<T>();
    if (BOOST_LIKELY(result.has_value()))
      return *result;
  }
  return nearest_of_long_numbers<T>(formula);
}

template <class Kernel>
typename Kernel::FT quotient_in_kernel(const Construction_number<Kernel>& dividend,
                                       const Construction_number<Kernel>& divisor)
{
  using FT = typename Kernel::FT;
  if constexpr (is_floating<Kernel>) {
    return nearest_quotient<FT>(dividend, divisor);
  } else if constexpr (is_ring<FT>) {
    FT result = dividend / divisor;
    if (FT(result * divisor) != dividend)
      throw Dynamic_envelope_error(Cause::INEXACT_NUMBER,
                                   "the result is a fraction, which the kernel's FT cannot hold");
    return result;
  } else {
    return in_kernel<Kernel>(quotient(dividend, divisor));
  }
}

// The point (x / w, y / w) for the homogeneous coordinates (x, y, w).
template <class Kernel>
typename Kernel::Point_2 point_in_kernel(const std::array<Construction_number<Kernel>, 3>& p)
{
  return {quotient_in_kernel<Kernel>(p[0], p[2]), quotient_in_kernel<Kernel>(p[1], p[2])};
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONSTRUCTIONS_H
