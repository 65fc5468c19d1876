// SPDX-License-Identifier: GPL-3.0-or-later

// Converts between number types. A conversion gives the very same number, or throws: nothing that a
// user passes is rounded or truncated in silence.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONVERSIONS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONVERSIONS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/Fine_estimate.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/Long_dyadic.h>

#include <CGAL/Algebraic_structure_traits.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Quotient.h>

#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace CGAL {
class Gmpz;
} // namespace CGAL

namespace CGAL::internal::envelope {

template <class NT, class Tag>
inline constexpr bool is_of_category =
    std::is_base_of_v<Tag, typename Algebraic_structure_traits<NT>::Algebraic_category>;

// A class that adds and multiplies exactly, and cannot divide.
template <class NT>
inline constexpr bool is_ring =
    std::is_class_v<NT>&& is_of_category<NT, Integral_domain_without_division_tag> &&
    !is_of_category<NT, Field_tag>;

// A class that CGAL knows to round.
template <class NT>
inline constexpr bool is_rounding_class =
    std::is_class_v<NT>&& is_of_category<NT, Integral_domain_without_division_tag>&&
        std::is_same_v<typename Algebraic_structure_traits<NT>::Is_exact, Tag_false>;

template <class NT>
inline constexpr bool is_machine_number = (std::is_integral_v<NT> &&
                                           sizeof(NT) <= sizeof(std::int64_t)) ||
                                          std::is_same_v<NT, float> || std::is_same_v<NT, double>;

// Holds the sums and products of any NT, and then also their quotients.
template <class NT>
using Ring_of = std::conditional_t<std::is_arithmetic_v<NT>, Exact_rational, NT>;
template <class NT>
using Field_of = std::conditional_t<is_ring<NT>, Quotient<NT>, Ring_of<NT>>;

// Whether exactly<NT>() takes an X.
template <class NT, class X>
inline constexpr bool is_number_for =
    std::is_arithmetic_v<X> || std::is_convertible_v<const X&, NT>;

// Whether `x` is within the range of an integer type. The bounds are powers of two, and so exact.
template <class Integer, class Floating>
bool is_in_range_of(Floating x)
{
  const long double limit = std::ldexp(1.0L, std::numeric_limits<Integer>::digits);
  return x < limit && x >= (std::is_signed_v<Integer> ? -limit : 0);
}

template <class NT, class X>
bool holds_exactly(X x)
{
  using From = std::numeric_limits<X>;
  using To = std::numeric_limits<NT>;
  if constexpr (From::digits <= To::digits && (From::is_integer || !To::is_integer) &&
                (To::is_signed || !From::is_signed))
    return true;
  else if constexpr (From::is_integer && To::is_integer)
    return static_cast<X>(static_cast<NT>(x)) == x && (x > 0) == (static_cast<NT>(x) > 0);
  else if constexpr (From::is_integer)
    return is_in_range_of<X>(static_cast<NT>(x)) && static_cast<X>(static_cast<NT>(x)) == x;
  else if constexpr (To::is_integer)
    return is_in_range_of<NT>(finite(x)) && std::trunc(x) == x;
  else // what is not finite stays so, and is refused where it is used
    return !std::isfinite(x) || (std::abs(x) <= (To::max)() && static_cast<NT>(x) == x);
}

// Builds an integer from digits that are ints: a class may narrow a long, or not take one.
template <class NT, class X>
NT from_integer(X x)
{
  if (holds_exactly<int>(x))
    return NT(static_cast<int>(x));
  constexpr int base = 1 << 30;
  X high = static_cast<X>(x / static_cast<X>(base));
  if constexpr (std::is_floating_point_v<X>)
    high = std::trunc(high);
  const auto low = static_cast<int>(x - high * static_cast<X>(base));
  return NT(from_integer<NT>(high) * NT(base) + NT(low));
}

template <class NT>
inline constexpr bool is_quotient = false;
template <class NT>
inline constexpr bool is_quotient<Quotient<NT>> = true;

// Without GMP, Exact_rational may be a Quotient. That computes a denominator as a double, which
// overflows if `x` has bits below 2^-1023.
template <class Field>
Field from_double(double x)
{
  if constexpr (is_quotient<Field>)
    if (x != 0 && std::abs(x) < 0x1p-900)
      return Field(x * 0x1p+200) / Field(0x1p+200);
  return Field(x);
}

template <class NT, class X>
NT floating_number(X x)
{
  const bool is_double = holds_exactly<double>(finite(x));
  if constexpr (is_ring<NT>) {
    if (std::trunc(x) == x)
      return from_integer<NT>(x);
    if constexpr (!std::is_same_v<NT, Gmpz>) { // which prints a warning
      if (is_double) {
        const auto value = static_cast<double>(x);
        if (NT number(value); CGAL::to_interval(number) == std::pair(value, value))
          return number;
      }
    }
    refuse(Cause::INEXACT_NUMBER);
  } else {
    constexpr int base = 1 << 30;
    if (is_double)
      return from_double<NT>(static_cast<double>(x));
    return std::trunc(x) == x ? from_integer<NT>(x) : NT(floating_number<NT>(x * base) / NT(base));
  }
}

template <class X>
using Built_in_value = std::enable_if_t<std::is_arithmetic_v<decltype(+std::declval<const X&>())>>;

template <class NT>
struct Comparable_with
{
  template <class X>
  using Test = decltype(std::declval<const NT&>() == std::declval<const X&>());
};

// `x` as an NT. Throws if that would change its value.
template <class NT, class X>
decltype(auto) exactly(const X& x)
{
  if constexpr (std::is_same_v<NT, X>) {
    return x;
  } else if constexpr (!std::is_arithmetic_v<X> && is_detected<Built_in_value, X>) {
    return NT(exactly<NT>(+x)); // an enumerator, an atomic or a wrapper
  } else if constexpr (!std::is_arithmetic_v<X>) {
    NT number(x);
    if constexpr (is_ring<NT> && is_detected<Comparable_with<NT>::template Test, X>)
      if (!(number == x))
        refuse(Cause::INEXACT_NUMBER);
    return number;
  } else if constexpr (std::is_arithmetic_v<NT>) {
    if (!holds_exactly<NT>(x))
      refuse(Cause::INEXACT_NUMBER);
    if constexpr (std::is_same_v<X, float>)
      if (std::isfinite(x))
        finite(x);
    return static_cast<NT>(x);
  } else if constexpr (std::is_integral_v<X>) {
    return from_integer<NT>(+x);
  } else {
    return floating_number<NT>(x);
  }
}

// `x` in a type to compute with. The package's own types are made from doubles only.
template <class T, class X>
BOOST_FORCEINLINE T number_in(const X& x)
{
  if constexpr (!std::is_same_v<T, Fine_estimate> && !std::is_same_v<T, Wrapped_dyadic> &&
                !std::is_same_v<T, Long_dyadic>) {
    return exactly<T>(x);
  } else if constexpr (std::numeric_limits<X>::digits > std::numeric_limits<double>::digits) {
    const X low = x % (X{1} << 30);
    return T(static_cast<double>(x - low)) + T(static_cast<double>(low));
  } else {
    static_assert(is_machine_number<X>);
    return T(static_cast<double>(x));
  }
}

// A formula is a function that is called with this, and converts its numbers with it.
template <class T>
struct Convert_to
{
  template <class X>
  BOOST_FORCEINLINE T operator()(const X& x) const
  {
    return number_in<T>(x);
  }
};

// The quotient in lowest terms, where the type knows them.
template <class Field>
Field quotient(const Field& dividend, const Field& divisor)
{
  static_assert(!is_ring<Field>, "a ring would truncate");
  return dividend / divisor;
}

template <class NT>
Quotient<NT> quotient(const Quotient<NT>& dividend, const Quotient<NT>& divisor)
{
  Quotient<NT> result = dividend / divisor;
  if constexpr (is_of_category<NT, Euclidean_ring_tag>)
    result.normalize();
  return CGAL::is_negative(result.den) ? Quotient<NT>(NT(-result.num), NT(-result.den)) : result;
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_CONVERSIONS_H
