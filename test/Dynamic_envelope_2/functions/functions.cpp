// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>
#include <CGAL/envelope_crossing_2.h>

#include <limits>
#include <numeric>
#include <optional>
#include <set>

namespace test::functions_tests {
namespace {

using X = std::int64_t;
using Lower = CGAL::Lower_envelope_tag;
using Upper = CGAL::Upper_envelope_tag;

struct Calls
{
  long count = 0;
  long fails_at = 0;
  X from = 0;
  X to = 0;
} calls;

// A translate of one convex or concave function, with straight stretches on which translates tie.
struct Translate
{
  std::int64_t operator()(X x) const
  {
    if (++calls.count == calls.fails_at)
      throw std::runtime_error("injected");
    if (x < calls.from || x > calls.to)
      FAIL("called outside the range");
    const std::int64_t d = x - shift;
    return lift + bend * (is_smooth ? d * d
                                    : std::abs(d) + std::abs(d - 3) +
                                          2 * std::max<std::int64_t>(d - 8, 0));
  }

  X shift;
  std::int64_t lift;
  int bend;
  bool is_smooth;
};

using Traits = CGAL::Env_function_traits_2<Translate>;
template <class Side, class Layout>
using Envelope = CGAL::Dynamic_envelope_2<Traits, Side, Layout>;
using Default = Envelope<Lower, CGAL::Implicit_layout_tag>;
using Explicit = Envelope<Upper, CGAL::Explicit_layout_tag>;
using Amortized = Envelope<Lower, CGAL::Amortized_layout_tag>;

Traits traits_on(X from, X to)
{
  calls = {0, 0, from, to};
  return {from, to};
}

// The handles are in order of age.
template <class Tested, class Handle>
void check_all(const Tested& envelope, const std::vector<Handle>& held)
{
  constexpr int sign = std::is_same_v<typename Tested::Side_tag, Lower> ? 1 : -1;
  REQUIRE(envelope.is_valid());
  REQUIRE(!envelope.locate(calls.from - 1));
  REQUIRE(!envelope.locate(calls.to + 1));
  std::vector<Handle> winners;
  for (X x = calls.from; x <= calls.to && !held.empty(); ++x) {
    const auto rank = [&](const Handle& h) {
      return std::array{sign * (*h)(x), sign * (*h)(calls.from), sign * (*h)(calls.to)};
    };
    winners.push_back(
        *std::min_element(held.begin(), held.end(),
                          [&](const Handle& a, const Handle& b) { return rank(a) < rank(b); }));
    std::vector<Handle> tied;
    envelope.locate_all(x, std::back_inserter(tied));
    const auto ties = [&](const Handle& h) { return (*h)(x) == envelope.value_at(x); };
    REQUIRE((envelope.locate(x) == winners.back() && std::all_of(tied.begin(), tied.end(), ties)));
    REQUIRE(std::set(tied.begin(), tied.end()).size() ==
            static_cast<std::size_t>(std::count_if(held.begin(), held.end(), ties)));
  }
  std::vector<Handle> spelled;
  for (const auto& edge : envelope.edges()) {
    REQUIRE(edge.source().x() == calls.from + static_cast<X>(spelled.size()));
    REQUIRE(edge.target().y() == edge.curve()(edge.target().x()));
    spelled.resize(static_cast<std::size_t>(edge.target().x() - calls.from + 1), edge.handle());
  }
  REQUIRE((spelled == winners));
  for (const Handle& h : held)
    REQUIRE(envelope.is_on_envelope(h) == (std::count(winners.begin(), winners.end(), h) != 0));
}

TEMPLATE_TEST_CASE("functions agree with brute force, also when one throws", "", Default, Explicit,
                   Amortized)
{
  for (int seed = 0; seed < 16; ++seed) {
    Random random(seed);
    const Traits traits =
        traits_on(-5, std::array{-5, -4, 9, 25}.at(static_cast<std::size_t>(seed % 4)));
    const auto draw = [&] {
      return Translate{random.between(-12, 30), random.between(0, seed < 8 ? 6 : 200),
                       seed % 3 == 0 ? -1 : 1, seed % 8 < 4};
    };
    TestType envelope(&traits);
    std::vector<typename TestType::Curve_handle> held;
    for (int step = 0; step < 120; ++step) {
      CAPTURE(seed, step);
      const auto victim = held.begin() + static_cast<std::ptrdiff_t>(random.below(held.size() + 1));
      calls.fails_at = random.one_in(4) ? calls.count + random.between(1, 12) : 0;
      try {
        if (random.one_in(15)) {
          const std::array batch{draw(), draw(), draw(), draw()};
          std::array<typename TestType::Curve_handle, 4> added;
          envelope.insert(batch.begin(), batch.end(), added.begin());
          held.insert(held.end(), added.begin(), added.end());
        } else if (victim == held.end() || random.one_in(4) != (step < 60)) {
          held.push_back(envelope.insert(draw()));
        } else if (random.one_in(4)) {
          envelope.replace(*victim, draw());
          std::rotate(victim, victim + 1, held.end());
        } else {
          envelope.remove(*victim);
          held.erase(victim);
        }
      } catch (const std::runtime_error&) {
        REQUIRE(envelope.size() == held.size());
      }
      calls.fails_at = 0;
      check_all(envelope, held);
    }
  }
}

TEMPLATE_TEST_CASE("functions that cross twice may give wrong answers, but none is lost", "",
                   Default, Explicit, Amortized)
{
  for (int seed = 0; seed < 10; ++seed) {
    const Traits traits = traits_on(-40, 40);
    Random random(seed);
    TestType envelope(&traits);
    std::vector<typename TestType::Curve_handle> held;
    for (int step = 0; step < 1000; ++step) {
      if (held.empty() || random.one_in(4) != (step < 500))
        held.push_back(envelope.insert({random.between(-40, 40), random.between(-300, 300),
                                        random.between(-3, 9), random.one_in(2)}));
      else
        envelope.remove(random.take(held));
      for (const auto& edge : envelope.edges())
        if (std::count(held.begin(), held.end(), edge.handle()) != 1)
          FAIL("seed " << seed << ", step " << step);
    }
    const auto all = envelope.curve_handles();
    CHECK(std::is_permutation(held.begin(), held.end(), all.begin(), all.end()));
  }
}

TEST_CASE("bisection finds every crossing from every hint, within its range")
{
  for (std::uint64_t last = 0; last <= 20; ++last) {
    for (std::uint64_t crossing = 0; crossing <= last; ++crossing) {
      for (std::uint64_t hint = 0; hint <= last + 1; ++hint) {
        CAPTURE(last, crossing, hint);
        int probes = 0;
        const auto found = CGAL::internal::envelope::last_false(
            [&](std::uint64_t x) {
              ++probes;
              REQUIRE((0 < x && x <= last));
              return x > crossing;
            },
            0, last, hint > last ? std::nullopt : std::optional(hint));
        REQUIRE(found == crossing);
        REQUIRE(probes <= (hint <= last && hint <= crossing + 1 && crossing <= hint + 1 ? 3 : 9));
      }
    }
  }
}

TEST_CASE("evaluations stay within their bounds")
{
  constexpr long log_n = 10;
  constexpr long log_range = 28;
  const Traits traits = traits_on(0, X{1} << log_range);
  Random random(1);
  Default envelope(&traits);
  std::vector<Default::Curve_handle> held;
  long worst = 0;
  const auto count = [&](const auto& update) {
    const long before = calls.count;
    update();
    worst = std::max(worst, calls.count - before);
  };
  while (held.size() < 1U << log_n)
    count([&] {
      held.push_back(envelope.insert({random.between(0, 1 << log_range), 0, 1, true}));
    });
  const long before = calls.count;
  CHECK(envelope.is_on_envelope(envelope.locate(77)));
  envelope.value_at(77);
  CHECK(calls.count == before + 1);
  while (!held.empty())
    count([&] { envelope.remove(random.take(held)); });
  CHECK(worst <= 3 * log_n * (log_n + log_range));
  CHECK(calls.count / (2 << log_n) <= 8 * log_range);
}

TEST_CASE("a lambda's own type, with pairs for values, over all of int64_t")
{
  const auto step_at = [](X where, int low) {
    return [where, low](X x) { return std::pair(x < where ? 10 - low : low, 0.5); };
  };
  using Own = CGAL::Env_function_traits_2<decltype(step_at(0, 0))>;
  constexpr X least = std::numeric_limits<X>::min();
  constexpr X most = std::numeric_limits<X>::max();
  const Own traits(least, most);
  CGAL::Dynamic_envelope_2<Own> envelope(&traits);
  const auto first = envelope.insert(step_at(least, 5));
  envelope.insert(step_at(most, 1));
  envelope.insert(step_at(least + 1, 4));
  const auto edges = envelope.edges();
  REQUIRE(edges.size() == 3);
  CHECK((edges[0].target().x() == least && edges[1].target().x() == most - 1));
  CHECK(envelope.value_at(most) == std::pair(1, 0.5));
  CHECK_THROWS_AS(Picture(envelope), std::invalid_argument);
  envelope.replace(first, step_at(least, 0));
  CHECK(envelope.edges(-3, 3).front().target().x() == 3);
  CHECK(envelope.edges().size() == 1);
}

TEST_CASE("bad functions and ranges")
{
  using Own = CGAL::Env_function_traits_2<std::function<double(X)>>;
  CHECK(refusal([] { return Own(1, 0); }) == Cause::OUT_OF_ORDER);
  const Own traits(0, 100);
  CGAL::Dynamic_envelope_2<Own> envelope(&traits);
  const std::vector<Own::X_monotone_curve_2> functions{
      [](X x) { return 100.0 - static_cast<double>(x); }, [](X /*x*/) { return 10.0; },
      [](X x) { return static_cast<double>((x - 20) * (x - 20)); }};
  envelope.insert(functions.begin(), functions.begin() + 2);
  CHECK(refusal([&] { envelope.insert([](X /*x*/) { return std::nan(""); }); }) ==
        Cause::NOT_FINITE);
  CHECK(envelope.size() == 2);
  CHECK(Picture(envelope).paths("edge").size() == 2);
  const auto check = [&](int first, int last) {
    return CGAL::check_dynamic_envelope_traits_2<decltype(envelope)>(
        functions.begin() + first, functions.begin() + last, traits);
  };
  CHECK(!check(0, 2));
  const auto fault = check(1, 3);
  REQUIRE(fault);
  CHECK(fault->cause == Cause::REPEATED_CROSSING);
  CHECK(fault->message.find("higher at x = 17 and lower at x = 24") != std::string::npos);
}

} // namespace
TEST_CASE("edges over an interval, and envelopes with different ranges")
{
  using Own = CGAL::Env_function_traits_2<std::function<double(X)>>;
  using Of_doubles = CGAL::Dynamic_envelope_2<Own>;
  const auto around = [](X centre) {
    return [centre](X x) { return static_cast<double>((x - centre) * (x - centre)); };
  };
  const Own traits(0, 40);
  const Of_doubles envelope({around(0), around(11), around(22), around(33)}, &traits);
  const auto ends = [&](X from, X to) {
    std::vector<X> xs;
    for (const auto& edge : envelope.edges(from, to))
      xs.insert(xs.end(), {edge.left().x_as<X>(), edge.right().x_as<X>()});
    return xs;
  };
  CHECK(ends(-9, 99) == std::vector<X>{0, 5, 6, 16, 17, 27, 28, 40});
  CHECK(ends(2, 5) == std::vector<X>{2, 5});
  CHECK(ends(16, 17) == std::vector<X>{16, 16, 17, 17});
  CHECK(ends(30, 50) == std::vector<X>{30, 40});
  CHECK(ends(41, 50).empty());

  for (const Own& other : {Own(1, 40), Own(0, 41)})
    CHECK(refusal([&] { CGAL::envelope_crossing_2(envelope, Of_doubles({around(39)}, &other)); }) ==
          Cause::MIXED_ENDS);
}

} // namespace test::functions_tests
