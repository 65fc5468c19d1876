// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2/internal/numbers/Wrapped_dyadic.h>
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

} // namespace
} // namespace test::exact_stages_tests
