// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_NEAREST_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_NEAREST_H

#include "Shape.h"

#include <mpfr.h>

#include <limits>

namespace test {

// The float or double nearest to a rational, by MPFR, with subnormal numbers and overflow.
template <class T>
T nearest_by_mpfr(const Q& x)
{
  using Limits = std::numeric_limits<T>;
  const mpfr_exp_t least = mpfr_get_emin();
  const mpfr_exp_t greatest = mpfr_get_emax();
  mpfr_t rounded;
  mpfr_init2(rounded, Limits::digits);
  int direction = mpfr_set_q(rounded, x.mpq(), MPFR_RNDN);
  mpfr_set_emin(Limits::min_exponent - Limits::digits + 1);
  mpfr_set_emax(Limits::max_exponent);
  direction = mpfr_check_range(rounded, direction, MPFR_RNDN);
  mpfr_subnormalize(rounded, direction, MPFR_RNDN);
  mpfr_set_emin(least);
  mpfr_set_emax(greatest);
  const auto result = static_cast<T>(mpfr_get_d(rounded, MPFR_RNDN));
  mpfr_clear(rounded);
  return result;
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_NEAREST_H
