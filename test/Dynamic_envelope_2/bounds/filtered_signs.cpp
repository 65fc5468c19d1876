// SPDX-License-Identifier: GPL-3.0-or-later

// Signs that floating point tries first, against rationals.

#include "Draws.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_stages.h>

namespace test::bounds::filtered_signs_tests {

TEST_CASE("products of differences of doubles are compared exactly")
{
  Verdicts verdicts;
  repeat(4000, [&](Draws& draws) {
    // Nearly the same product, with its factors scaled so that they round otherwise.
    const std::array x{draws.number(), draws.number()};
    const Difference<double> a{x[0], draws.partner(x[0])};
    const Difference<double> b{x[1], draws.partner(x[1])};
    const double factor = draws.one_in(2) ? 1 : 1.25;
    const Difference<double> c{draws.close_to(a.plus / factor), a.minus / factor};
    const Difference<double> d{b.plus * factor, b.minus * factor};
    const auto exact = [](const Difference<double>& y) { return Q(y.plus) - Q(y.minus); };
    const auto expected = CGAL::compare(exact(a) * exact(b), exact(c) * exact(d));
    expect(compare_products_quickly(a, b, c, d) == expected, "products");
    const auto formula = [&](auto number) {
      const auto value = [&](const auto& y) { return number(y.plus) - number(y.minus); };
      return value(a) * value(b) - value(c) * value(d);
    };
    expect(filtered_sign(formula) == expected, "formula");
    // The degree is six, and the second factor is positive.
    const auto multiple = [&](auto number) {
      const auto square = number(0x1.1p-200) * number(0x1.1p-200);
      return formula(number) * square * square;
    };
    expect(sign_of_formula<double>(multiple) == expected, "multiple");
    ++(expected == CGAL::EQUAL ? verdicts.open : verdicts.certain);
  });
  CHECK(verdicts.are_mixed());
}

TEST_CASE("products are compared exactly where a directed mode hides overflow or underflow")
{
  constexpr double most = std::numeric_limits<double>::max();
  constexpr double tiny = 0x1p-530;
  const Rounding_mode in_force(GENERATE(FE_DOWNWARD, FE_TOWARDZERO));
  CHECK(compare_products_quickly({most, -most}, {0.25, 0}, {most, 0}, {0.375, 0}) == CGAL::LARGER);
  CHECK(compare_products_quickly({tiny, 0}, {tiny, 0}, {tiny, tiny * 0x1p-60},
                                 {tiny, -tiny * 0x1p-59}) == CGAL::SMALLER);
}

TEST_CASE("products of differences of 64-bit integers are compared exactly")
{
  repeat(300, [&](Draws& draws) {
    // (x + k) (x - k) is less than x x, unless k is zero.
    const auto half = [&] { return static_cast<std::int64_t>(draws.bits() >> 1) / 8 * 7; };
    const std::array x{half(), -half()};
    const std::int64_t k = draws.between(-2, 2);
    const Difference<std::int64_t> a{x[0] + k, x[1]};
    const Difference<std::int64_t> b{x[0] - k, x[1]};
    const Difference<std::int64_t> c{x[0], x[1]};
    const auto expected = k == 0 ? CGAL::EQUAL : CGAL::SMALLER;
    REQUIRE(compare_products_quickly(a, b, c, c) == expected);
    REQUIRE(filtered_sign([&](auto number) {
              return number(a.plus) * number(b.plus) - number(x[0]) * number(x[0]);
            }) == expected);
  });
}

} // namespace test::bounds::filtered_signs_tests
