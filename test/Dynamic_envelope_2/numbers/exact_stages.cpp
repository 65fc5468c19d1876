// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/heap.h"
#include "support/nearest.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/Wrapped_dyadic.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/exact_products.h>
#include <CGAL/Dynamic_envelope_2/internal/numbers/values.h>
#include <CGAL/Exact_rational.h>

namespace test::exact_stages_tests {
namespace {

// A large part that cancels, and a small one that decides.
template <class NT>
NT polynomial(const std::array<double, 5>& x)
{
  const NT a(x[0]);
  const NT b(x[1]);
  const NT c(x[2]);
  return NT((a + b) * (a - b) * c - (a * a * c - b * c * b) + NT(x[3]) * NT(x[4]));
}

TEST_CASE("products of differences are compared exactly, on a grid and just off it")
{
  using CGAL::internal::envelope::difference;
  using Exact = CGAL::Exact_rational;
  const std::vector<double> sizes{0,           0x1p-9,  0x1p-8,  0.5,      1,
                                  0x1p+54 - 2, 0x1p+54, 0x1p+55, 0x1p+1020};
  Random random(2);
  int ties = 0;
  for (int round = 0; round < 20000; ++round) {
    const std::vector<double> few{random.pick(sizes), random.pick(sizes), -random.pick(sizes)};
    std::array<double, 8> x{};
    std::generate(x.begin(), x.end(), [&] { return random.pick(few); });
    const auto exact = [&](std::size_t k) { return Exact(Exact(x[k]) - Exact(x[k + 1])); };
    const auto found = compare_products(difference(x[0], x[1]), difference(x[2], x[3]),
                                        difference(x[4], x[5]), difference(x[6], x[7]));
    ties += found == CGAL::EQUAL ? 1 : 0;
    if (found != CGAL::compare(Exact(exact(0) * exact(2)), Exact(exact(4) * exact(6))))
      FAIL("round " << round);
  }
  CHECK((ties > 2000 && ties < 18000));
}

TEST_CASE("the longest products of differences are compared without an allocation")
{
  using CGAL::internal::envelope::difference;
  constexpr double most = std::numeric_limits<double>::max();
  constexpr double least = std::numeric_limits<double>::denorm_min();
  const auto wide = difference(most, -least);
  const long before = heap.allocations;
  const std::array found{compare_products(wide, wide, wide, difference(most, least)),
                         compare_products(wide, wide, wide, difference(least, most)),
                         compare_products(difference(most, -most), wide, wide, wide),
                         compare_products(wide, wide, wide, wide)};
  const long made = heap.allocations - before;
  CHECK(found == std::array{CGAL::LARGER, CGAL::LARGER, CGAL::LARGER, CGAL::EQUAL});
  CHECK(made == 0);
}

TEST_CASE("wrapping arithmetic gives the exact sign, or none")
{
  Random random(1);
  std::array<int, 2> outcomes{};
  for (int round = 0; round < 30000; ++round) {
    const int spread = random.pick(std::vector{0, 8, 30, 100, 700});
    std::array<double, 5> x{};
    for (double& value : x)
      value = std::ldexp(static_cast<double>(random.bits() >> random.between(11, 63)),
                         random.between(-spread, spread)) *
              random.between(-1, 1);
    const auto sign = polynomial<CGAL::internal::envelope::Wrapped_dyadic>(x).sign();
    ++outcomes.at(sign ? 1 : 0);
    if (sign ? *sign != CGAL::sign(polynomial<CGAL::Exact_rational>(x)) : spread == 0)
      FAIL("round " << round);
  }
  CHECK(std::min(outcomes[0], outcomes[1]) > 3000);
}

TEST_CASE("long arithmetic is exact, and its quotients are rounded to the nearest")
{
  using CGAL::internal::envelope::Long_dyadic;
  using CGAL::internal::envelope::nearest_quotient;
  Random random(3);
  for (int round = 0; round < 10000; ++round) {
    const int spread = random.pick(std::vector{0, 8, 70, 500, 1020});
    // Runs of ones make carries travel far.
    const auto draw = [&] {
      const std::uint64_t bits = random.one_in(3) ? ~std::uint64_t{0} : random.bits();
      return std::ldexp(static_cast<double>(bits >> random.between(11, 63)),
                        random.between(-spread - 60, spread - 53)) *
             (random.one_in(2) ? 1 : -1);
    };
    const std::array<double, 5> x{draw(), draw(), draw(), draw(), draw()};
    const double y = draw();
    const double z = random.one_in(3) ? -y : draw();
    // Every other quotient is halfway between two doubles, or just beside that.
    const auto fraction = [&](auto zero) {
      using NT = decltype(zero);
      const NT divisor = NT(y) * NT(x[0]) + NT(z) * NT(x[0]) + NT(x[1]);
      const NT halfway = (NT(x[2]) + NT(std::nextafter(x[2], 0))) * NT(0.5);
      return std::pair(round % 2 == 0 ? polynomial<NT>(x)
                                      : halfway * divisor + NT(round % 3 - 1.0) * NT(0x1p-900),
                       divisor);
    };
    const auto [dividend, divisor] = fraction(Long_dyadic());
    const auto [top, bottom] = fraction(Q());
    if (dividend.sign() != CGAL::sign(top) || divisor.sign() != CGAL::sign(bottom))
      FAIL("a sign in round " << round);
    if (bottom != 0 &&
        (nearest_quotient<double>(dividend, divisor) != nearest_by_mpfr<double>(top / bottom) ||
         nearest_quotient<float>(dividend, divisor) != nearest_by_mpfr<float>(top / bottom)))
      FAIL("a quotient in round " << round);
  }
}

} // namespace
} // namespace test::exact_stages_tests
