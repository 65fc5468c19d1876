// SPDX-License-Identifier: GPL-3.0-or-later

// Sums of quotients and of square roots, as areas and perimeters need them, rounded once.
//
// No term is negative, so nothing cancels, and terms that are each right to 96 bits give a sum that
// is too. That settles the rounding unless the sum is all but halfway between two results. Only then,
// or for an exact kernel, are rational numbers used. The callers give term(k, stage), which computes
// term k in the number type of an Exact_stage.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDED_SUMS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDED_SUMS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>

#include <CGAL/Fraction_traits.h>

#include <cmath>
#include <cstddef>
#include <optional>
#include <type_traits>

namespace CGAL::internal::envelope {

// Right to 60 bits.
inline Long_dyadic rough_quotient(const Long_dyadic& dividend, const Long_dyadic& divisor)
{
  const Sign sign = dividend.sign() * divisor.sign();
  return sign == ZERO ? Long_dyadic()
                      : Long_dyadic(leading_quotient(dividend, divisor), sign == NEGATIVE);
}

// Right to 120 bits.
inline Long_dyadic fine_quotient(const Long_dyadic& dividend, const Long_dyadic& divisor)
{
  const Long_dyadic first = rough_quotient(dividend, divisor);
  return first + rough_quotient(dividend - first * divisor, divisor);
}

// The T nearest to a number of which `estimate` has 96 bits right, if that tells.
template <class T>
std::optional<T> nearest_if_certain(const Long_dyadic& estimate)
{
  const Long_dyadic one(1);
  const Long_dyadic margin = estimate * Long_dyadic(0x1p-96);
  const T low = nearest_quotient<T>(estimate - margin, one);
  return low == nearest_quotient<T>(estimate + margin, one) ? std::optional(low) : std::nullopt;
}

// Adds halves, which keeps the denominators of most additions short.
template <class Field, class Term>
Field balanced_sum(std::size_t first, std::size_t last, const Term& term)
{
  if (last - first < 2)
    return first == last ? Field(0) : term(first);
  const std::size_t middle = first + (last - first) / 2;
  return balanced_sum<Field>(first, middle, term) + balanced_sum<Field>(middle, last, term);
}

// A term is a dividend and a divisor.
template <class Kernel, class Term>
typename Kernel::FT sum_of_quotients(std::size_t count, const Term& term)
{
  static_assert(!is_ring<typename Kernel::FT>, "this result needs a kernel whose FT can divide");
  if constexpr (is_floating<Kernel>) {
    Long_dyadic sum;
    for (std::size_t k = 0; k < count; ++k) {
      const auto [dividend, divisor] = term(k, Exact_stage<Long_dyadic>());
      CGAL_assertion(dividend.sign() != -divisor.sign());
      sum = sum + fine_quotient(dividend, divisor);
    }
    if (const auto rounded = nearest_if_certain<typename Kernel::FT>(sum))
      return *rounded;
  }
  using Field = Exact_field<Kernel>;
  return in_kernel<Kernel>(balanced_sum<Field>(0, count, [&](std::size_t k) {
    const auto [dividend, divisor] = term(k, Exact_stage<Field>());
    return quotient(dividend, divisor);
  }));
}

template <class Field>
using If_of_integers = std::enable_if_t<
    is_of_category<typename Fraction_traits<Field>::Numerator_type, Euclidean_ring_tag>>;

// Encloses the roots ever more tightly. That ends: either all are rational, and are found exactly, or
// their sum is irrational, and so is not halfway between two doubles.
template <class Field, class Term>
double sum_of_rational_roots(std::size_t count, const Term& term)
{
  using Fractions = Fraction_traits<Field>;
  using Integer = typename Fractions::Numerator_type;
  for (auto scale = from_integer<Integer>(0x1p+64);; scale = Integer(scale * scale)) {
    const auto bound = [&](bool is_upper) {
      return nearest<double>(balanced_sum<Field>(0, count, [&](std::size_t k) {
        Integer top;
        Integer bottom;
        typename Fractions::Decompose()(term(k, Exact_stage<Field>()), top, bottom);
        const Integer square = top * bottom * scale * scale;
        Integer root = CGAL::sqrt(square);
        if (is_upper && Integer(root * root) != square)
          root += Integer(1);
        return typename Fractions::Compose()(root, Integer(CGAL::abs(bottom) * scale));
      }));
    };
    if (const double low = bound(false); low == bound(true))
      return low;
  }
}

// A term is a positive number, whose root is taken. If the kernel's numbers are neither floating-point
// nor quotients of integers, each root is rounded on its own.
template <class Kernel, class Term>
double sum_of_roots(std::size_t count, const Term& term)
{
  if constexpr (is_floating<Kernel>) {
    if (Fine_estimate::is_usable()) {
      Fine_estimate sum;
      for (std::size_t k = 0; k < count; ++k)
        sum = sum + term(k, Exact_stage<Fine_estimate>()).root();
      if (const auto rounded = sum.nearest<double>())
        return *rounded;
    }
  }
  using Field = Exact_field<Kernel>;
  if constexpr (is_detected<If_of_integers, Field>)
    return sum_of_rational_roots<Field>(count, term);
  else
    return balanced_sum<double>(0, count, [&](std::size_t k) {
      return std::sqrt(CGAL::to_double(term(k, Exact_stage<Field>())));
    });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_ROUNDED_SUMS_H
