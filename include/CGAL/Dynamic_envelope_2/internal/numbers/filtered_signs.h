// SPDX-License-Identifier: GPL-3.0-or-later

// Exact signs of expressions in doubles, for callers that have not tried floating point yet.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>

#include <cmath>

namespace CGAL::internal::envelope {

// Compares a * b with c * d.
inline Comparison_result compare_products_quickly(const Difference<double>& a,
                                                  const Difference<double>& b,
                                                  const Difference<double>& c,
                                                  const Difference<double>& d)
{
  const double left = rounded(a) * rounded(b);
  const double right = rounded(c) * rounded(d);
  // A product has three roundings, and the last term covers underflow.
  const double error = 0x1p-49 * (std::abs(left) + std::abs(right)) + 0x1p-1000;
  const double reach =
      std::abs(rounded(a)) + std::abs(rounded(b)) + std::abs(rounded(c)) + std::abs(rounded(d));
  return std::abs(left - right) > error && reach < 0x1p+500 ? three_way(left, right)
                                                            : compare_products(a, b, c, d);
}

// The same as sign_of_formula<double>().
template <class Formula>
Sign filtered_sign(const Formula& formula)
{
  const Sign rough =
      formula([](double x) { return Loose_estimate::of_value(x); }).compare_roughly({});
  return rough != ZERO ? rough : sign_of_formula<double>(formula);
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_NUMBERS_FILTERED_SIGNS_H
