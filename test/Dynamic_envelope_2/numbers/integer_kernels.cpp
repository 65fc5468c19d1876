// SPDX-License-Identifier: GPL-3.0-or-later

// Over a kernel of integers, nothing may overflow, and a fraction is rounded to a double or refused.

#include "support/Random.h"
#include "support/catch.h"
#include "support/family.h"
#include "support/nearest.h"
#include "support/refusal.h"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Simple_cartesian.h>

namespace test::integer_kernels_tests {
namespace {

template <class NT>
using Envelope =
    CGAL::Dynamic_curve_envelope_2<CGAL::Arr_segment_traits_2<CGAL::Simple_cartesian<NT>>>;

Q as_rational(std::int64_t x) { return Q(std::to_string(x)); }

} // namespace

TEMPLATE_TEST_CASE("fractions on an envelope of integer segments", "", std::int64_t, CGAL::Gmpz)
{
  using Point = typename Envelope<TestType>::Point_2;
  const Envelope<TestType> envelope{{Point(0, 0), Point(3, 1)}, {Point(0, 2), Point(6, -2)}};
  CHECK(envelope.template value_as<double>(1) == 1.0 / 3);
  CHECK(envelope.template value_as<float>(4) == -2.0F / 3);
  CHECK(refusal([&] { envelope.template value_as<int>(1); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { envelope.value_at(1); }) == Cause::INEXACT_NUMBER);
  CHECK(envelope.value_at(6) == -2);

  const auto first = envelope.edges().front();
  CHECK(first.right().template x_as<int>() == 2);
  CHECK(first.template target_y_as<double>() == 2.0 / 3);
  CHECK(refusal([&] { first.target(); }) == Cause::INEXACT_NUMBER);
  CHECK(envelope.maximize().template value_as<double>() == 2.0 / 3);
}

TEST_CASE("segments whose lines would overflow 64 bits")
{
  using Point = Envelope<std::int64_t>::Point_2;
  constexpr std::int64_t reach = std::int64_t{1} << 62;
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    // All but concurrent at x = 0, so that doubles cannot tell the segments apart there.
    Envelope<std::int64_t> envelope;
    std::vector<std::array<Q, 2>> ends;
    for (int k = 0; k < 6; ++k) {
      const auto rise = static_cast<std::int64_t>(random.bits() >> 3);
      const std::int64_t left = reach - rise + random.between(-2, 2);
      envelope.insert({Point(-reach, left), Point(reach, reach + rise)});
      ends.push_back({as_rational(left), as_rational(reach + rise)});
    }
    for (const std::int64_t x :
         {-reach, std::int64_t{-3}, std::int64_t{0}, std::int64_t{2}, reach}) {
      const Q share = (as_rational(x) / as_rational(reach) + 1) / 2;
      Q least = as_rational(reach) * 2;
      for (const auto& [left, right] : ends)
        least = (std::min)(least, Q(left + (right - left) * share));
      const auto best = envelope.locate(x);
      const Q left = as_rational(best->left().y());
      REQUIRE(left + (as_rational(best->right().y()) - left) * share == least);
      REQUIRE(envelope.value_as<double>(x) == nearest_by_mpfr<double>(least));
      if (least.denominator() == 1)
        REQUIRE(as_rational(envelope.value_at(x)) == least);
      else
        REQUIRE(refusal([&] { envelope.value_at(x); }) == Cause::INEXACT_NUMBER);
    }
  }
}

TEST_CASE("fractions in a region of integer half-planes")
{
  using Kernel = CGAL::Simple_cartesian<std::int64_t>;
  CGAL::Dynamic_halfplane_intersection_2<Kernel> region{{1, 0, 0}, {0, 1, 0}};
  const auto roof = region.insert({-3, -3, 1});
  const auto best = region.maximize({3, 0});
  CHECK(best.value() == 1);
  CHECK(refusal([&] { best.point(); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { region.maximize({1, 0}).value(); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { region.nearest_point({5, 5}); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { region.area(); }) == Cause::INEXACT_NUMBER);

  region.replace(roof, {-1, -1, 4});
  CHECK((region.area() == 8 && region.nearest_point({5, 5}) == Kernel::Point_2(2, 2)));
  region.replace(roof, {-1, -1, std::int64_t{1} << 40});
  CHECK(refusal([&] { region.area(); }) == Cause::INEXACT_NUMBER);
}

} // namespace test::integer_kernels_tests
