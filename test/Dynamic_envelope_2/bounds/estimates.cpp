// SPDX-License-Identifier: GPL-3.0-or-later

// Each operation of the estimates in one double, against rationals.

#include "Draws.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/Fine_estimate.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/estimates.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/kernel_numbers.h>

namespace test::bounds::estimates_tests {

TEST_CASE("the arithmetic of loose estimates keeps their bounds")
{
  int known = 0;
  repeat(4000, [&](Draws& draws) {
    const auto [x, exact_x] = draws.loose(draws.number());
    const auto [y, exact_y] = draws.loose(draws.partner(x.value));
    const auto check = [&](const Loose_estimate& found, const Q& exact, const char* what) {
      expect(holds(found.value, found.error, exact), what);
      const Bounds range = Bounds::of(found);
      expect(is_between(range.low, exact, range.high), "bounds");
      known += std::isnan(found.value) ? 0 : 1;
    };
    check(x + y, exact_x + exact_y, "sum");
    check(x - y, exact_x - exact_y, "difference");
    check(x * y, exact_x * exact_y, "product");
    if (exact_y != 0)
      check(x / y, exact_x / exact_y, "quotient");
    if (const Loose_estimate root = x.root(); exact_x >= 0 && !std::isnan(root.value)) {
      const Q reach = Q(root.error) / 2;
      expect(is_root_between(Q(root.value) - reach, exact_x, Q(root.value) + reach), "root");
      ++known;
    }
  });
  CHECK(known > 50000);
  Loose_estimate unknown;
  unknown.error = std::numeric_limits<double>::quiet_NaN();
  CHECK(std::isinf(Bounds::of(unknown).low));
}

TEST_CASE("the root of a number that may be zero has a small bound")
{
  const Loose_estimate tenth = Loose_estimate::of_value(0.1);
  CHECK(Bounds::of((tenth * tenth - tenth * tenth + Loose_estimate::of_value(1e-40)).root()).high <
        1e-7);
  CHECK((Fine_estimate(1) + Fine_estimate(1e-70, 0, 1e-60).root()).nearest<double>() == 1);
}

TEST_CASE("loose and packed estimates are certain only of the true order")
{
  Verdicts loose;
  Verdicts packed;
  repeat(1500, [&](Draws& draws) {
    const auto [x, exact_x] = draws.loose(draws.number());
    const auto [y, exact_y] = draws.loose(draws.close_to(x.value));
    loose.check(x.compare_roughly(y), exact_x, exact_y);
    expect(!x.is_certainly_above(y) || exact_x > exact_y, "above");
    expect(!x.is_certainly_below(y) || exact_x < exact_y, "below");
    expect(!x.is_certainly(y) || exact_x == exact_y, "equal");

    const Packed_estimate p = Packed_estimate::of(x);
    const Packed_estimate q = Packed_estimate::of(y);
    expect(holds(p.value, p.error(), exact_x), "packing");
    expect(std::isnan(p.value) || std::abs(p.value) + x.error < 0x1p+500, "the limit");
    expect(is_between(p.low(), exact_x, p.high()), "low and high");
    expect(!p.is_certainly(q) || exact_x == exact_y, "equal when packed");
    packed.check(std::abs(p.value - q.value) > p.slack_to(q) ? three_way(p.value, q.value)
                                                             : CGAL::EQUAL,
                 exact_x, exact_y);
  });
  CHECK(loose.are_mixed());
  CHECK(packed.are_mixed());
}

TEST_CASE("a tight estimate holds a quotient of differences")
{
  Verdicts verdicts;
  repeat(2000, [&](Draws& draws) {
    const std::array x{draws.number(), draws.number()};
    const std::array y{draws.partner(x[0]), draws.partner(x[1])};
    if (x[1] == y[1])
      return;
    const auto quotient = [&](double top) {
      return Known<Tight_estimate>{Tight_estimate::quotient(top - y[0], x[1] - y[1]),
                                   (Q(top) - Q(y[0])) / (Q(x[1]) - Q(y[1]))};
    };
    const auto [first, exact] = quotient(x[0]);
    expect(holds(first.value, 0x1p-48 * std::abs(first.value), exact), "quotient");
    // The same number, rounded otherwise, and one that may be apart.
    verdicts.check(first.compare_roughly(Tight_estimate::of_value(first.value * (1 + 0x1p-50))),
                   exact, exact);
    const auto second = quotient(draws.close_to(x[0]));
    verdicts.check(first.compare_roughly(second.estimate), exact, second.exact);
  });
  CHECK(verdicts.are_mixed());
}

TEST_CASE("numbers that are no doubles are enclosed")
{
  int known = 0;
  repeat(500, [&](Draws& draws) {
    const auto check = [&](const auto& x, const Q& exact) {
      const Loose_estimate found = enclose(x);
      expect(holds(found.value, found.error, exact), "enclosure");
      known += std::isnan(found.value) ? 0 : 1;
    };
    const std::uint64_t bits = draws.bits();
    const Q integer = Q(static_cast<double>(bits >> 32)) * Q(0x1p+32) +
                      Q(static_cast<double>(bits & 0xffffffffU));
    check(bits, integer);
    const double x = draws.number();
    check(Q(x) / 3, Q(x) / 3);
    if constexpr (std::numeric_limits<long double>::min_exponent < -2000) {
      const double scale = std::ldexp(1.0, draws.exponent());
      check(static_cast<long double>(bits) * scale * 0x1p-64L, integer * Q(scale) * Q(0x1p-64));
    }
  });
  CHECK(known > 3000);
}

TEST_CASE("an estimate is sharpened only to its exact number")
{
  int sharpened = 0;
  repeat(500, [&](Draws& draws) {
    const double x = draws.number();
    const Loose_estimate rough = Loose_estimate::of_value(x) - Loose_estimate::of_value(0);
    const Q exact = Q(x) + Q(draws.one_in(2) || std::isnan(rough.value) ? 0 : rough.error) / 2;
    const Loose_estimate found = rough.sharpened([&](double guess) { return Q(guess) == exact; });
    expect(holds(found.value, found.error, exact), "sharpening");
    sharpened += found.is_exact() && x != 0 ? 1 : 0;
  });
  CHECK(sharpened > 200);
}

} // namespace test::bounds::estimates_tests
