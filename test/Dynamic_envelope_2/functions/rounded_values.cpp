// SPDX-License-Identifier: GPL-3.0-or-later

// Functions whose values are rounded, infinite, or too far apart to subtract.

#include "functions/Cost_families.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/check_dynamic_envelope_traits_2.h>
#include <CGAL/envelope_crossing_2.h>

#include <functional>

namespace test::costs_of_x {
namespace {

template <class Real, class Side, class Layout>
using Of_costs = CGAL::Dynamic_envelope_2<CGAL::Env_function_traits_2<Cost<Real>>, Side, Layout>;
using Doubles = Of_costs<double, CGAL::Lower_envelope_tag, CGAL::Implicit_layout_tag>;
using Floats = Of_costs<float, CGAL::Upper_envelope_tag, CGAL::Explicit_layout_tag>;
using Long_doubles = Of_costs<long double, CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;

template <class Value>
using Function = std::function<Value(X)>;
template <class Value>
using Of_any = CGAL::Dynamic_envelope_2<CGAL::Env_function_traits_2<Function<Value>>>;

constexpr double infinity = std::numeric_limits<double>::infinity();

template <class Value>
Value least(const std::vector<Function<Value>>& functions, X x)
{
  Value best = functions.front()(x);
  for (const auto& f : functions)
    best = std::min(best, f(x));
  return best;
}

TEST_CASE("translates of 0.1 |x| that tie but for rounding")
{
  const Of_any<double>::Traits_2 traits(0, 88);
  Of_any<double> envelope(&traits);
  for (const auto& [a, b] : {std::pair(16, 9), {72, 4}, {9, 2}})
    envelope.insert(
        [a = a, b = b](X x) { return 0.1 * static_cast<double>(std::abs(x - a)) + 0.1 * b; });
  CHECK(envelope.value_at(72) == 0.4);
}

TEMPLATE_TEST_CASE("rounded and infinite values are within rounding of the best", "", Doubles,
                   Floats, Long_doubles)
{
  for (int seed = 0; seed < 6 * forms; ++seed) {
    CAPTURE(seed);
    REQUIRE(Run<TestType>(seed).fault(100, 20).empty());
  }
}

TEST_CASE("the checker passes the families that the envelope serves")
{
  for (int seed = 0; seed < 20 * forms; ++seed) {
    Family<double> family(seed, 1);
    if (family.to - family.from > 88)
      continue;
    std::vector<Cost<double>> sample(12);
    std::generate(sample.begin(), sample.end(), [&] { return family.draw(); });
    const auto fault = CGAL::check_dynamic_envelope_traits_2<Doubles>(sample.begin(), sample.end(),
                                                                      {family.from, family.to});
    if (fault)
      FAIL("seed " << seed << ": " << fault->message);
  }
}

TEST_CASE("the checker names what the envelope cannot serve")
{
  const auto message = [](const std::vector<Function<double>>& sample) {
    const auto fault = CGAL::check_dynamic_envelope_traits_2<Of_any<double>>(
        sample.begin(), sample.end(), {0, 100});
    return fault ? fault->message : "";
  };
  const auto from = [](X a, double before, double (*cost)(double)) {
    return [=](X x) { return x < a ? before : cost(static_cast<double>(x - a)); };
  };
  const auto root = [](double d) { return std::sqrt(d); };
  const auto square = [](double d) { return d * d; };
  CHECK(message({from(10, infinity, square), from(20, infinity, square)}).empty());
  CHECK(message({[](X x) {
          return x < 40 || x > 42 ? infinity : 1;
        }}).find("at x = 40: the function is finite only in the middle") != std::string::npos);
  CHECK(message({from(10, 1e18, square), from(20, 1e18, square)})
            .find("equal at x = 9, lower at x = 10") != std::string::npos);
  CHECK(message({from(10, infinity, root), [&](X x) { return 1 + from(20, infinity, root)(x); }})
            .find("cross twice") != std::string::npos);
}

TEST_CASE("a function that is seen to be finite only in the middle is refused")
{
  const Of_any<double>::Traits_2 traits(0, 1000);
  Of_any<double> envelope(&traits);
  envelope.insert([](X /*x*/) { return infinity; });
  CHECK(refusal([&] { envelope.insert([](X x) { return x < 400 || x > 420 ? infinity : 1; }); }) ==
        Cause::NOT_FINITE);
  CHECK(envelope.size() == 1);
  CHECK(envelope.value_at(410) == infinity);
}

//! [middle]
// The cost of x for a job that must start within `slack` of `wanted`. The first part of the pair is
// 0 where the job may start, and elsewhere says how far away that is.
auto job(std::int64_t wanted, std::int64_t slack, double price)
{
  return [=](std::int64_t x) {
    const std::int64_t nearest = std::clamp(x, wanted - slack, wanted + slack);
    const auto deviation = static_cast<double>(nearest - wanted);
    return std::pair(std::abs(x - nearest), price + 0.1 * deviation * deviation);
  };
}
//! [middle]

TEST_CASE("pairs serve functions that count only on an interval")
{
  using Value = std::pair<X, double>;
  const Of_any<Value>::Traits_2 traits(0, 80);
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const X slack = random.pick<X>({0, 3, 10, 200});
    Of_any<Value> envelope(&traits);
    std::vector<Function<Value>> jobs;
    while (jobs.size() < 20)
      envelope.insert(
          jobs.emplace_back(job(random.between(0, 80), slack, 0.1 * random.between(0, 50))));
    REQUIRE(envelope.is_valid());
    REQUIRE(!CGAL::check_dynamic_envelope_traits_2<Of_any<Value>>(jobs.begin(), jobs.begin() + 6,
                                                                  traits));
    for (X x = 0; x <= 80; ++x) {
      const Value found = envelope.value_at(x);
      const Value best = least(jobs, x);
      if (found.first != best.first || (best.first == 0 && found.second > best.second + 1e-12))
        FAIL("seed " << seed << ", x = " << x);
    }
  }
}

TEST_CASE("a tuple that leads with a rounded or infinite cost")
{
  using Value = std::tuple<double, int>;
  for (int seed = 0; seed < 8 * forms; ++seed) {
    Family<double> family(seed, 1);
    const Of_any<Value>::Traits_2 traits(family.from, family.to);
    Of_any<Value> envelope(&traits);
    std::vector<Function<Value>> functions;
    double greatest = 0;
    for (int k = 0; k < 15; ++k) {
      const Cost<double> f = family.draw();
      for (const double y : {f(family.from), f(family.to)})
        greatest = std::isinf(y) ? greatest : std::max(greatest, std::abs(y));
      envelope.insert(functions.emplace_back([f, k](X x) { return Value(f(x), k); }));
    }
    for (const X x : family.abscissae())
      if (std::get<0>(envelope.value_at(x)) > std::get<0>(least(functions, x)) + 1e-14 * greatest)
        FAIL("seed " << seed << ", x = " << x);
  }
}

TEST_CASE("integers whose rise overflows, or is lost in a double, stay exact")
{
  constexpr X most = std::numeric_limits<X>::max();
  const Of_any<X>::Traits_2 traits(-4, 4);
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    Of_any<X> envelope(&traits);
    std::vector<Function<X>> lines;
    while (lines.size() < 12) {
      const X slope =
          random.between(seed % 2 == 0 ? 1 : -1, 1) * (most / 4 - 9) + random.between(-3, 3);
      envelope.insert(lines.emplace_back(
          [slope, lift = random.between(-6, 6)](X x) { return slope * x + lift; }));
    }
    for (X x = -4; x <= 4; ++x)
      REQUIRE(envelope.value_at(x) == least(lines, x));
  }
}

TEST_CASE("two envelopes cross where they should, whether split by rise or by their first values")
{
  std::array<int, 2> crossings{};
  for (int seed = 0; seed < 60 * forms; ++seed) {
    Family<double> family(seed, 1);
    std::vector<Cost<double>> all(8);
    std::generate(all.begin(), all.end(), [&] { return family.draw(); });
    const bool has_tails =
        std::any_of(all.begin(), all.end(), [](const auto& f) { return f.tail != Tail::NONE; });
    if (has_tails || family.to - family.from > 88)
      continue;
    const bool is_by_rise = family.random.one_in(2);
    const auto key = [&](const Cost<double>& f) {
      return is_by_rise ? std::tuple(f(family.from) - f(family.to), f(family.from), -f(family.to))
                        : std::tuple(0.0, f(family.from), f(family.to));
    };
    std::sort(all.begin(), all.end(),
              [&](const auto& f, const auto& g) { return key(f) < key(g); });
    const Doubles::Traits_2 traits(family.from, family.to);
    const Doubles first(all.begin(), all.begin() + 4, &traits);
    const Doubles second(all.begin() + 4, all.end(), &traits);
    const auto crossing = CGAL::envelope_crossing_2(first, second);
    std::array<X, 2> clear_win{family.from - 1, family.to + 1}; // the innermost of each envelope
    for (X x = family.from; x <= family.to; ++x) {
      const double lead = (second.value_at(x) - first.value_at(x)) / all[0].unit;
      clear_win = {lead > 1e-9 ? x : clear_win[0],
                   lead < -1e-9 ? std::min(x, clear_win[1]) : clear_win[1]};
    }
    CAPTURE(seed);
    if (!crossing) {
      REQUIRE((clear_win[0] < family.from || clear_win[1] > family.to));
      continue;
    }
    ++crossings.at(is_by_rise ? 1 : 0);
    const X last = crossing->end.point().x();
    REQUIRE((clear_win[0] <= last && last < clear_win[1]));
    REQUIRE((crossing->first == first.locate(last) && crossing->second == second.locate(last + 1)));
    if (clear_win[0] >= family.from && clear_win[1] <= family.to)
      REQUIRE(refusal([&] { CGAL::envelope_crossing_2(second, first); }) == Cause::OUT_OF_ORDER);
  }
  CHECK(std::min(crossings[0], crossings[1]) >= 20);
}

TEST_CASE("is_valid() sees a rounded function that has changed")
{
  double lift = 0;
  const Of_any<double>::Traits_2 traits(0, 100);
  Of_any<double> envelope(&traits);
  envelope.insert([](X x) { return 0.1 * static_cast<double>(x); });
  envelope.insert([&lift](X /*x*/) { return 5 + lift; });
  CHECK(envelope.is_valid());
  lift = -1e-9;
  CHECK(!envelope.is_valid());
}

} // namespace
} // namespace test::costs_of_x
