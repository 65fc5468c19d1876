// SPDX-License-Identifier: GPL-3.0-or-later

// Whatever the checker passes, the envelope must serve: here, short random tables with both
// infinities, whose differences are monotone in sign only. The values are of built-in and own types.

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>
#include <vector>

namespace test::small_tables {

// With `is_number`, std::numeric_limits says that it rounds and can be infinite.
template <bool is_number>
class Boxed
{
public:
  explicit Boxed(double value) : m_value(value) {}
  explicit operator double() const { return m_value; }
  bool operator<(const Boxed& other) const { return m_value < other.m_value; }
  Boxed operator-() const { return Boxed(-m_value); }
  Boxed operator-(const Boxed& other) const { return Boxed(m_value - other.m_value); }

private:
  double m_value;
};

} // namespace test::small_tables

template <>
struct std::numeric_limits<test::small_tables::Boxed<true>> : std::numeric_limits<double>
{
  static auto infinity() { return test::small_tables::Boxed<true>(HUGE_VAL); }
};

namespace test::small_tables {
namespace {

template <class Value>
using Traits = CGAL::Env_function_traits_2<std::function<Value(std::int64_t)>>;

std::vector<double> random_table(Random& random, int width, bool may_be_infinite)
{
  std::vector<double> table(static_cast<std::size_t>(width));
  const int slope = random.between(-2, 2);
  int y = random.between(0, 4);
  for (double& entry : table)
    entry = y += random.one_in(4) ? random.between(-2, 2) : slope;
  const auto infinity = [&] { return random.one_in(4) ? -HUGE_VAL : HUGE_VAL; };
  if (may_be_infinite && random.one_in(3))
    std::fill_n(table.begin(), random.between(1, width), infinity());
  if (may_be_infinite && random.one_in(3))
    std::fill_n(table.rbegin(), random.between(1, width), infinity());
  return table;
}

TEMPLATE_TEST_CASE("tables that the checker passes are served exactly", "", double, Boxed<true>,
                   Boxed<false>)
{
  using Envelope = CGAL::Dynamic_envelope_2<Traits<TestType>>;
  int served = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const int width = random.between(1, 7);
    const Traits<TestType> traits(0, width - 1);
    Envelope envelope(&traits);
    std::vector<typename Envelope::Curve_handle> held;
    for (int step = 0; step < 40; ++step) {
      const auto table = random_table(random, width, std::numeric_limits<TestType>::has_infinity);
      std::array<typename Envelope::X_monotone_curve_2, 2> pair;
      pair.fill(
          [table](std::int64_t x) { return TestType(table.at(static_cast<std::size_t>(x))); });
      const auto clashes = [&] {
        return CGAL::check_dynamic_envelope_traits_2<Envelope>(pair.begin(), pair.end(), traits)
            .has_value();
      };
      if (clashes() || std::any_of(held.begin(), held.end(),
                                   [&](const auto& h) { return pair[1] = *h, clashes(); }))
        continue;
      held.push_back(envelope.insert(pair[0]));
      if (held.size() > 1 && random.one_in(4))
        envelope.remove(random.take(held));
      CAPTURE(seed, step);
      REQUIRE(envelope.is_valid());
      for (int x = 0; x < width; ++x) {
        double best = HUGE_VAL;
        for (const auto& h : held)
          best = std::min(best, static_cast<double>((*h)(x)));
        REQUIRE(static_cast<double>(envelope.value_at(x)) == best);
      }
      ++served;
    }
  }
  CHECK(served > 500);
}

TEST_CASE("a picture leaves out infinite values")
{
  const Traits<double> traits(0, 20);
  CGAL::Dynamic_envelope_2<Traits<double>> envelope(&traits);
  for (const std::int64_t start : {4, 12})
    envelope.insert(
        [start](std::int64_t x) { return x < start ? HUGE_VAL : std::pow(x - start, 2); });
  CHECK(envelope.value_as<float>(3) == HUGE_VALF);
  CHECK(envelope.value_as<int>(14) == 4);
  CHECK_THROWS_AS(envelope.value_as<int>(3), CGAL::Dynamic_envelope_error);
  CHECK(Picture(envelope).paths("edge").size() == 2);
}

} // namespace
} // namespace test::small_tables
