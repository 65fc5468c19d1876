// SPDX-License-Identifier: GPL-3.0-or-later

// Each operation of Fine_estimate against rationals, and the roundings that rest on it.

#include "Draws.h"
#include "support/nearest.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/line_values.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/rounded_sums.h>

namespace test::bounds::fine_estimates_tests {
namespace {

Known<Fine_estimate> draw_fine(Draws& draws, double high, double low)
{
  const double error = std::abs(draws.part_of(draws.one_in(2) ? high : low));
  return {Fine_estimate(high, low, error), Q(high) + Q(low) + Q(error) * draws.sign()};
}

// The ends of the range that an estimate promises, if it is known.
std::optional<std::array<Q, 2>> range_of(const Fine_estimate& x)
{
  if (!std::isfinite(x.high) || !std::isfinite(x.low) || !std::isfinite(x.error))
    return std::nullopt;
  const Q middle = Q(x.high) + Q(x.low);
  const Q reach = Q(x.error) * Q(1 + 0x1p-45);
  return std::array<Q, 2>{middle - reach, middle + reach};
}

// Minus zero is never the answer.
template <class T>
bool is_nearest(T found, const Q& exact)
{
  return found == nearest_by_mpfr<T>(exact) && (found != 0 || !std::signbit(found));
}

} // namespace

TEST_CASE("the arithmetic of fine estimates keeps their bounds")
{
  Draws draws;
  int known = 0;
  const auto draw = [&](double high) { return draw_fine(draws, high, draws.part_of(high)); };
  for (int round = 0; round < 15000; ++round) {
    const auto [x, exact_x] = draw(draws.number());
    const auto [y, exact_y] = draw(draws.partner(x.high));
    const auto check = [&](const Fine_estimate& found, const Q& exact, const char* what) {
      const auto range = range_of(found);
      expect(range ? (*range)[0] <= exact && exact <= (*range)[1] : !found.nearest<double>(), what);
      expect(holds(found.coarse().value, found.coarse().error, exact), "coarse");
      known += range ? 1 : 0;
    };
    check(x + y, exact_x + exact_y, "sum");
    check(x - y, exact_x - exact_y, "difference");
    check(x * y, exact_x * exact_y, "product");
    if (exact_y != 0)
      check(x / y, exact_x / exact_y, "quotient");
    if (const auto range = range_of(x.root()); range && exact_x >= 0)
      expect(is_root_between((*range)[0], exact_x, (*range)[1]), "root");
  }
  CHECK(known > 45000);
}

TEMPLATE_TEST_CASE("a fine estimate gives the nearest number or none", "", double, float)
{
  Draws draws;
  int given = 0;
  for (int round = 0; round < 4000; ++round) {
    // Nearly halfway between two numbers.
    const auto high = static_cast<TestType>(draws.around(draws.between(-130, 120)));
    const double half = (double{std::nextafter(high, TestType(0))} - high) / 2;
    auto [x, exact] = draw_fine(draws, high, draws.close_to(half));
    if (const auto found = x.template nearest<TestType>()) {
      expect(is_nearest(*found, exact), "rounding");
      ++given;
    }
  }
  CHECK((given > 500 && given < 3500));
}

TEMPLATE_TEST_CASE("formulas are rounded once in every mode", "", double, float)
{
  repeat(1000, [&](Draws& draws) {
    const std::array x{draws.number(), draws.number(), draws.number()};
    const double product = std::clamp(x[0] * x[1], -0x1p+1020, 0x1p+1020);
    const double term = draws.partner(product);
    const Q value = Q(x[0]) * Q(x[1]) + Q(term);
    expect(is_nearest(line_value_as<TestType>(x[0], x[1], term), value), "line");
    expect(is_nearest(unusual_line_value<TestType>(x[0], x[1], term), value), "polynomial");
    const double other = draws.partner(x[2]);
    const auto fraction = [&](auto number) {
      return std::pair(number(x[0]) * number(x[1]) + number(term), number(x[2]) - number(other));
    };
    if (other != x[2])
      expect(is_nearest(nearest_of<TestType>(fraction), value / (Q(x[2]) - Q(other))), "quotient");
  });
  CHECK(line_value_as<double>(0.1, 0.6, 0.7) == 0.76);
}

TEST_CASE("a long estimate that is nearly halfway between two doubles is not rounded")
{
  const Long_dyadic halfway = Long_dyadic(1) + Long_dyadic(0x1p-53);
  CHECK(!nearest_if_certain<double>(halfway + Long_dyadic(0x1p-97)));
  CHECK(nearest_if_certain<double>(halfway + Long_dyadic(0x1p-94)) == 1 + 0x1p-52);
}

} // namespace test::bounds::fine_estimates_tests
