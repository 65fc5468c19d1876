// SPDX-License-Identifier: GPL-3.0-or-later

// Gives an exact number as the type that a user has asked for: a built-in one, or that of a kernel.
//
// A float or double is the nearest one. Any other type gets the very same number; if it cannot hold that, as
// an integer type cannot hold a fraction, the call throws.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounding.h>

#include <cmath>
#include <cstdint>
#include <tuple>
#include <type_traits>

namespace CGAL::internal::envelope {

[[noreturn]] inline void refuse_as_integer()
{
  throw Dynamic_envelope_error(Cause::INEXACT_NUMBER,
                               "the value is not an integer that the type asked for can hold; ask "
                               "for a double, or for the exact value");
}

template <class T>
constexpr void require_result_type()
{
  static_assert(
      std::is_same_v<T, double> || std::is_same_v<T, float> ||
          (std::is_integral_v<T> && !std::is_same_v<T, bool> && sizeof(T) <= sizeof(std::int64_t)),
      "ask for a double, a float, or an integer type of at most 64 bits");
}

template <class T, class Number>
T built_in_as(Number x)
{
  require_result_type<T>();
  if constexpr (std::is_integral_v<T>) {
    if constexpr (std::is_floating_point_v<Number>)
      if (!std::isfinite(x))
        refuse_as_integer();
    if (!holds_exactly<T>(x))
      refuse_as_integer();
  } else if constexpr (!std::is_same_v<T, Number>) {
    if (BOOST_UNLIKELY(!is_rounding_to_nearest()) && std::isfinite(static_cast<long double>(x)))
      return nearest<T>(Exact_rational(exactly<Exact_rational>(x)));
  }
  return static_cast<T>(x);
}

// An exact number as an integer type. An integer of up to 64 bits is the sum of two doubles: the
// nearest one, and the rest. nearest_less(part) gives the double nearest to the number minus `part`,
// and is_sum(large, rest) compares exactly.
template <class T, class Nearest_less, class Is_sum>
T integer_in_two_parts(const Nearest_less& nearest_less, const Is_sum& is_sum)
{
  const double large = nearest_less(0.0);
  if (std::abs(large) > 0x1p+64 || std::trunc(large) != large)
    refuse_as_integer();
  const double rest = std::trunc(nearest_less(large));
  if (!is_sum(large, rest))
    refuse_as_integer();
  const auto step = static_cast<std::int64_t>(rest);
  if (large < -0x1p+63 || (large == -0x1p+63 && step < 0) || (large == 0x1p+64 && step >= 0))
    refuse_as_integer();
  if (large < 0)
    return built_in_as<T>(static_cast<std::int64_t>(large) + step);
  return built_in_as<T>(static_cast<std::uint64_t>(large == 0x1p+64 ? 0 : large) +
                        static_cast<std::uint64_t>(step));
}

// `x` is a built-in number, or of one of CGAL's exact rings or fields.
template <class T, class Number>
T number_as(const Number& x)
{
  require_result_type<T>();
  if constexpr (std::is_arithmetic_v<Number>) {
    return built_in_as<T>(x);
  } else if constexpr (is_ring<Number>) {
    return number_as<T>(Quotient<Number>(x));
  } else if constexpr (std::is_floating_point_v<T>) {
    return nearest<T>(x);
  } else {
    return integer_in_two_parts<T>(
        [&](double part) { return nearest<double>(Number(x - Number(part))); },
        [&](double large, double rest) { return x == Number(large) + Number(rest); });
  }
}

// The same for a number within `bounds`, of which compare(r) only tells how it compares with a Field.
// Without bounds, it takes about 64 comparisons.
template <class T, class Field, class Compare>
T compared_as(const Compare& compare, const Bounds& bounds = {})
{
  require_result_type<T>();
  if constexpr (std::is_floating_point_v<T>) {
    return nearest_within<T, Field>({bounds.low, bounds.high}, compare);
  } else {
    const auto nearest_less = [&](double part) {
      const auto compare_rest = [&](const Field& r) { return compare(Field(r + Field(part))); };
      return compared_as<double, Field>(compare_rest, part == 0 ? bounds : Bounds());
    };
    return integer_in_two_parts<T>(nearest_less, [&](double large, double rest) {
      return compare(Field(Field(large) + Field(rest))) == EQUAL;
    });
  }
}

// A quotient that is not divided out, of two Long_dyadic or of two numbers of an exact ring or field.
template <class NT>
struct Exact_fraction
{
  explicit Exact_fraction(NT top, NT bottom = NT(1))
      : dividend(std::move(top)), divisor(std::move(bottom))
  {
  }

  bool operator<(const Exact_fraction& y) const
  {
    return sign_of<NT>(dividend * y.divisor - y.dividend * divisor) * sign_of(divisor) ==
           -sign_of(y.divisor);
  }

  // See number_as().
  template <class T>
  T as() const
  {
    require_result_type<T>();
    if constexpr (!std::is_same_v<NT, Long_dyadic>) {
      return number_as<T>(
          quotient(exactly<Field_of<NT>>(dividend), exactly<Field_of<NT>>(divisor)));
    } else if constexpr (std::is_floating_point_v<T>) {
      return nearest_quotient<T>(dividend, divisor);
    } else {
      const auto less = [&](const NT& part) { return dividend - part * divisor; };
      return integer_in_two_parts<T>(
          [&](double part) { return nearest_quotient<double>(less(NT(part)), divisor); },
          [&](double large, double rest) { return less(NT(large) + NT(rest)).sign() == ZERO; });
    }
  }

  NT dividend;
  NT divisor;
};

// As nearest_of(), and also for an integer type.
template <class T, class Formula>
T formula_as(const Formula& formula)
{
  if constexpr (std::is_floating_point_v<T>)
    return nearest_of<T>(formula);
  else
    return std::make_from_tuple<Exact_fraction<Long_dyadic>>(long_quotient_of(formula))
        .template as<T>();
}

// Holds the sums and products of a kernel's numbers.
template <class Kernel>
using Construction_number =
    std::conditional_t<is_floating<Kernel>, Long_dyadic, Exact_field<Kernel>>;

[[noreturn]] inline void refuse_in_kernel()
{
  throw Dynamic_envelope_error(
      Cause::INEXACT_NUMBER,
      "the result is a fraction, or too large, which the kernel's FT cannot hold");
}

template <class Kernel>
typename Kernel::FT in_kernel(const Exact_field<Kernel>& x)
{
  using FT = typename Kernel::FT;
  if constexpr (std::is_floating_point_v<FT>) {
    return nearest<std::conditional_t<std::is_same_v<FT, float>, float, double>>(x);
  } else if constexpr (std::is_integral_v<FT>) {
    try {
      return number_as<FT>(x);
    } catch (const Dynamic_envelope_error&) {
      refuse_in_kernel();
    }
  } else {
    return FT(x);
  }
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
      refuse_in_kernel();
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

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_VALUES_H
