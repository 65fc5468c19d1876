// SPDX-License-Identifier: GPL-3.0-or-later

// Input that strains an error bound: sizes at which products leave the range of doubles, numbers that
// cancel, and estimates that are as wrong as they may be.

#ifndef DYNAMIC_ENVELOPE_2_TEST_BOUNDS_DRAWS_H
#define DYNAMIC_ENVELOPE_2_TEST_BOUNDS_DRAWS_H

#include "support/Random.h"
#include "support/Shape.h"
#include "support/catch.h"
#include "support/rounding_modes.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>

#include <algorithm>
#include <cmath>

namespace test::bounds {

using namespace CGAL::internal::envelope;

template <class Estimate>
struct Known
{
  Estimate estimate;
  Q exact;
};

class Draws : public Random
{
public:
  Draws() : Random(1) {}

  int sign() { return one_in(2) ? 1 : -1; }
  int exponent() { return pick(m_exponents); }

  // Within a few powers of two of 2^exponent, with few bits, many, or all.
  double around(int exponent)
  {
    const int length = pick(m_lengths);
    const std::uint64_t mantissa = (one_in(4) ? ~std::uint64_t{0} : bits()) >> (64 - length);
    const double size =
        std::ldexp(static_cast<double>(mantissa), exponent - length - between(0, 4));
    return size * sign();
  }

  double number() { return around(exponent()); }

  // Zero, or smaller than `x` by a factor of up to 2^60.
  double part_of(double x)
  {
    const int shift = pick(m_shifts);
    return one_in(3) ? 0 : x * around(-shift);
  }

  double close_to(double x) { return x + part_of(x); }

  // The second operand of an operation.
  double partner(double x) { return one_in(2) ? number() : sign() * close_to(x); }

  // The exact number is as far from the value as the estimate allows.
  Known<Loose_estimate> loose(double value)
  {
    Loose_estimate estimate = Loose_estimate::of_value(value);
    estimate.error = std::abs(one_in(12) ? number() : part_of(value));
    if (estimate.error != 0)
      estimate.error = std::max(estimate.error, 0x1p-51 * std::abs(value));
    return {estimate, Q(value) + Q(estimate.error) * sign() / 2};
  }

private:
  std::vector<int> m_exponents{0, 0, 0, 0, 30, -250, 250, -500, 500, -530, 515, -1000, -1060, 1022};
  std::vector<int> m_lengths{2, 27, 53, 53};
  std::vector<int> m_shifts{0, 2, 25, 48, 50, 56};
};

// Calls check(draws) so many times in each rounding mode.
template <class Check>
void repeat(int rounds, const Check& check)
{
  Draws draws;
  for (const int mode : rounding_modes) {
    const Rounding_mode in_force(mode);
    CAPTURE(mode);
    for (int round = 0; round < rounds; ++round)
      check(draws);
  }
}

// Cheaper than REQUIRE, for checks that run a million times.
inline void expect(bool condition, const char* what)
{
  if (!condition)
    FAIL(what);
}

// Whether the estimate is unknown, or right with a factor of 2 and with room for a rounding to spare.
inline bool holds(double value, double error, const Q& exact)
{
  return std::isnan(value) || (CGAL::abs(exact - Q(value)) * 2 <= Q(error) &&
                               (error == 0 || error >= 0x1p-51 * std::abs(value)));
}

// Whether low <= exact <= high.
inline bool is_between(double low, const Q& exact, double high)
{
  return (std::isinf(low) ? low < 0 : Q(low) <= exact) &&
         (std::isinf(high) ? high > 0 : exact <= Q(high));
}

// Whether low <= root(square) <= high.
inline bool is_root_between(const Q& low, const Q& square, const Q& high)
{
  return (low <= 0 || low * low <= square) && high >= 0 && square <= high * high;
}

// Counts the answers of a filter, of which EQUAL means "not certain".
struct Verdicts
{
  void check(CGAL::Comparison_result rough, const Q& x, const Q& y)
  {
    expect(rough == CGAL::EQUAL || rough == CGAL::compare(x, y), "a certain order is wrong");
    ++(rough == CGAL::EQUAL ? open : certain);
  }

  bool are_mixed() const { return std::min(open, certain) * 20 > open + certain; }

  int open = 0;
  int certain = 0;
};

} // namespace test::bounds

#endif // DYNAMIC_ENVELOPE_2_TEST_BOUNDS_DRAWS_H
