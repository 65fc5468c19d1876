// SPDX-License-Identifier: GPL-3.0-or-later

// Exact signs of expressions in machine numbers, for callers that have not tried floating point yet.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>

#include <cmath>

namespace CGAL::internal::envelope {

// Keeps the rare case out of the code that is inlined.
template <class NT>
BOOST_NOINLINE Comparison_result compare_close_products(Difference<NT> a, Difference<NT> b,
                                                        Difference<NT> c, Difference<NT> d)
{
  return compare_products(a, b, c, d);
}

// Compares a * b with c * d, for double or std::int64_t.
template <class NT = double>
BOOST_FORCEINLINE Comparison_result compare_products_quickly(const Difference<NT>& a,
                                                             const Difference<NT>& b,
                                                             const Difference<NT>& c,
                                                             const Difference<NT>& d)
{
  const double left = rounded(a) * rounded(b);
  const double right = rounded(c) * rounded(d);
  // A product has three roundings, and the last term covers underflow.
  const double error = 0x1p-49 * (std::abs(left) + std::abs(right)) + 0x1p-1000;
  const double reach =
      std::abs(rounded(a)) + std::abs(rounded(b)) + std::abs(rounded(c)) + std::abs(rounded(d));
  return BOOST_LIKELY(std::abs(left - right) > error && reach < 0x1p+500)
             ? three_way(left, right)
             : compare_close_products(a, b, c, d);
}

// The same as sign_of_formula(), for any mixture of machine numbers.
template <class Formula>
Sign filtered_sign(const Formula& formula)
{
  const Sign rough = formula([](auto x) { return enclose(x); }).compare_roughly({});
  return rough != ZERO ? rough : sign_of_formula<double>(formula);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H
