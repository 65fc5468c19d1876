// SPDX-License-Identifier: GPL-3.0-or-later

// Bound_y_2 of the parabolas, and the updates that it makes cheap.

#include "support/Random.h"
#include "support/Shape.h"
#include "support/catch.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <cfenv>
#include <map>

namespace test::parabola_heights_tests {
namespace {

using Traits = CGAL::Env_parabola_traits_2<double>;
using Parabola = Traits::Curve_2;
using Lower = CGAL::Dynamic_curve_envelope_2<Traits>;
using Upper = CGAL::Dynamic_curve_envelope_2<Traits, CGAL::Upper_envelope_tag>;
using Range = std::pair<double, double>;

constexpr double infinity = std::numeric_limits<double>::infinity();

template <class Curve>
Q height(const Curve& f, const Q& x)
{
  const auto exact = [](auto number) {
    if constexpr (std::is_integral_v<decltype(number)>)
      return Q(std::to_string(number));
    else
      return Q(number);
  };
  return (exact(f.a()) * x + exact(f.b())) * x + exact(f.c());
}

bool holds(const Range& range, const Q& y)
{
  return (range.first == -infinity || Q(range.first) <= y) &&
         (range.second == infinity || y <= Q(range.second));
}

// k + (x - apex)², from apex - reach to apex + reach.
Parabola bowl(double apex, double k = 0, double reach = infinity)
{
  return {1, -2 * apex, apex * apex + k, apex - reach, apex + reach};
}

std::uint64_t steps_to_toggle(const std::vector<Parabola>& curves, const Parabola& guest)
{
  Lower envelope(curves.begin(), curves.end());
  const auto h = envelope.insert(guest);
  REQUIRE(envelope.is_on_envelope(h));
  envelope.remove(h);
  REQUIRE(envelope.is_valid());
  return envelope.update_steps();
}

} // namespace

TEST_CASE("Bound_y_2 holds the ends and the apex, with cancellation and in every rounding mode")
{
  const int mode = GENERATE(FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO);
  Random random(1);
  const auto draw = [&](int exponent) {
    return std::ldexp(static_cast<double>(random.bits() >> 11) - 0x1p+52, exponent - 52);
  };
  for (int round = 0; round < 2000; ++round) {
    const int scale = random.pick<int>({0, 0, 20, -250, 250, -520, 500});
    const double apex = draw(scale);
    const double a = random.one_in(8) ? 0 : draw(random.between(-9, 9));
    const Parabola f(a, a == 0 ? draw(0) : -2 * a * apex, random.one_in(2) ? a * apex * apex : 1);
    const auto beside = [&] { return apex + draw(scale - random.between(0, 56)); };
    const auto [from, to] = Range(std::minmax({beside(), beside()}));
    std::fesetround(mode);
    const Range range = Traits::Bound_y_2()(f, from, to);
    std::fesetround(FE_TONEAREST);
    CAPTURE(round);
    REQUIRE(holds(range, height(f, from)));
    REQUIRE(holds(range, height(f, to)));
    if (a != 0)
      REQUIRE(holds(range, height(f, std::clamp<Q>(Q(f.b()) / Q(-2 * a), from, to))));
  }
}

TEST_CASE("Bound_y_2 is tight, also on unbounded intervals and beyond a curve's range")
{
  const auto is_about = [](const Parabola& f, const Range& x, const Range& y) {
    const Range range = Traits::Bound_y_2()(f, x.first, x.second);
    return range.first <= y.first && range.first >= y.first - 1e-9 && range.second >= y.second &&
           range.second <= y.second + 1e-9;
  };
  const Range all(-infinity, infinity);
  CHECK(is_about(bowl(3, 1), {4, 5}, {2, 5}));
  CHECK(is_about(bowl(3, 1), {2, 5}, {1, 5}));
  CHECK(is_about(bowl(3, 1), all, {1, infinity}));
  CHECK(is_about(bowl(3, 1), {-infinity, 1}, {5, infinity}));
  CHECK(is_about(bowl(3, 1, 2), all, {1, 5}));
  CHECK(is_about({-1, 0, 7}, {2, infinity}, {-infinity, 3}));
  CHECK(is_about({-1, 0, 7}, {-infinity, 2}, {-infinity, 7}));
  CHECK(is_about({0, 2, 1}, {-infinity, 1}, {-infinity, 3}));
  CHECK(is_about({0, -2, 1}, {-infinity, 1}, {-1, infinity}));
  CHECK(is_about({0, 0, 7}, all, {7, 7}));
  CHECK(is_about({1, 0, 0, 3, 3}, all, {9, 9}));

  const std::int64_t odd = (std::int64_t{1} << 60) + 1;
  const CGAL::Env_parabola_2<std::int64_t> f(odd, -odd - 2, odd);
  const Range range = CGAL::Env_parabola_traits_2<std::int64_t>::Bound_y_2()(f, 1, 1);
  CHECK(holds(range, height(f, 1)));
  CHECK(range.second - range.first < 0x1p+20);
}

TEST_CASE("a parabola passes over the edges that hide it, and a hole over those that stay hidden")
{
  std::map<std::string, std::vector<std::uint64_t>> steps;
  for (const int n : {200, 2000}) {
    std::vector<Parabola> whole;
    std::vector<Parabola> arcs;
    for (int k = 0; k < n; ++k) {
      whole.push_back(bowl(k));
      arcs.push_back(bowl(k, 0, 1));
    }
    steps["one edge"].push_back(steps_to_toggle(whole, bowl(0.5 * n + 0.5)));
    steps["far above"].push_back(steps_to_toggle(arcs, {0, 0, 1e30}));
    whole.emplace_back(0, 0, -1);
    arcs.emplace_back(0, 0, -1);
    steps["before parabolas"].push_back(steps_to_toggle(whole, {0, 0, -2}));
    steps["before arcs"].push_back(steps_to_toggle(arcs, {0, 0, -2}));
  }
  for (const auto& entry : steps) {
    CAPTURE(entry.first);
    CHECK(entry.second[1] <= 3 * entry.second[0]);
  }
}

TEMPLATE_TEST_CASE("wide parabolas come and go before hundreds of others", "", Lower, Upper)
{
  const double sign = std::is_same_v<TestType, Lower> ? 1 : -1;
  const int n = 300;
  Random random(2);
  TestType envelope;
  const auto insert = [&](const Parabola& f) {
    return envelope.insert({sign * f.a(), sign * f.b(), sign * f.c(), f.from(), f.to()});
  };
  const auto draw = [&] {
    return bowl(random.between(0, n), random.one_in(40) ? -random.between(1, 3) : 0,
                random.pick<double>({0, 1, infinity, infinity}));
  };
  std::vector<typename TestType::Curve_handle> narrow;
  std::vector<typename TestType::Curve_handle> wide;
  while (narrow.size() < 2 * n)
    narrow.push_back(insert(draw()));
  for (int step = 1; step <= 60; ++step) {
    envelope.remove(random.take(narrow));
    narrow.push_back(insert(draw()));
    wide.push_back(insert({0, random.between(-1, 1) / 128.0, -random.between(0, 3)}));
    if (wide.size() > 2)
      envelope.remove(random.take(wide));
    const double x = random.between(0, 2 * n) / 2.0;
    const Q best = Q(sign) * height(*envelope.locate(x), x);
    CAPTURE(step);
    REQUIRE(std::none_of(envelope.curves().begin(), envelope.curves().end(), [&](const auto& f) {
      return f.from().value_or(x) <= x && x <= f.to().value_or(x) && Q(sign) * height(f, x) < best;
    }));
    if (step % 10 == 0)
      REQUIRE(envelope.is_valid());
  }
}

} // namespace test::parabola_heights_tests
