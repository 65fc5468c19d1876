// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Picture.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/refusal.h"
#include "support/walks.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>
#include <CGAL/envelope_crossing_2.h>

#include <cmath>
#include <functional>
#include <limits>

namespace test::real_x_tests {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double most = std::numeric_limits<double>::max();

using Function = std::function<double(double)>;
using Traits = CGAL::Env_function_traits_2<Function, double>;
using Default = CGAL::Dynamic_envelope_2<Traits>;
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Upper_envelope_tag, CGAL::Explicit_layout_tag>;
using Amortized =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;

// Each is a function of x with a parameter s, both from 0 to 1. The smooth ones come first.
const std::vector<double (*)(double, double)> forms{
    [](double x, double s) { return std::hypot(x - s, 0.03); },
    [](double x, double s) { return std::exp(5 * (x - s)) + std::exp(2 * (s - x)); },
    [](double x, double s) { return std::log1p(std::exp(9 * (x - s))) + 4 * s; },
    [](double x, double s) { return std::log(s + 0.1) + (x - s) / (s + 0.1); },
    [](double x, double s) { return std::exp(s * (s - 2 * x)); },
    [](double x, double s) { return std::pow(std::abs(x - s), 1.5); },
    [](double x, double s) { return std::abs(x - s); },
    [](double x, double s) { return std::max(std::abs(x - s) - 0.1, 0.0); },
    [](double x, double s) { return x < s ? infinity : (x - s) * (x - s) - s; },
    [](double x, double s) { return x > s ? infinity : (x - s) * (x - s) + s; }};
constexpr std::size_t smooth_forms = 6;

double share(Random& random) { return std::ldexp(static_cast<double>(random.bits() >> 11), -53); }

struct Calls
{
  long count = 0;
  long fails_at = 0;
} calls;

Function counted(const Function& f, const Traits& range)
{
  return [f, range](double x) {
    if (++calls.count == calls.fails_at)
      throw std::runtime_error("injected");
    if (!(range.from() <= x && x <= range.to()))
      FAIL("called outside the range");
    return f(x);
  };
}

// The form, stretched over the range.
Function draw(Random& random, std::size_t form, const Traits& range, double lift, double sign = 1)
{
  const double s = random.one_in(4) ? random.between(0, 8) / 8.0 : share(random);
  const double y = lift * random.between(0, 9);
  return counted(
      [=](double x) {
        const double half = range.to() / 2 - range.from() / 2;
        return sign * (y + forms[form]((x / 2 - range.from() / 2) / half, s));
      },
      range);
}

// The edges cover each double once, and their functions are the best up to rounding.
template <class Envelope, class Handle>
void check_all(const Envelope& envelope, const std::vector<Handle>& held, double sign)
{
  REQUIRE((envelope.is_valid() && envelope.size() == held.size()));
  double next = envelope.traits()->from();
  for (const auto& edge : envelope.edges()) {
    const double first = edge.source().x();
    const double last = edge.right().template x_as<double>();
    REQUIRE((first == next && edge.target().y() == edge.curve()(last)));
    next = std::nextafter(last, infinity);
    for (const double x : {first, std::clamp(first / 2 + last / 2, first, last), last}) {
      double best = infinity;
      for (const Handle& h : held)
        best = std::min(best, sign * (*h)(x));
      REQUIRE((envelope.locate(x) == edge.handle() && sign * envelope.value_at(x) <= best + 1e-12));
    }
  }
  REQUIRE((held.empty() || next == std::nextafter(envelope.traits()->to(), infinity)));
  const double from = envelope.traits()->from();
  const double middle = from / 2 + envelope.traits()->to() / 2;
  REQUIRE(fault_of_walks(envelope, {from / 2 + middle / 2, 0}, {middle, 0}) == std::string());
}

TEMPLATE_TEST_CASE("functions of a real x agree with brute force, also when one throws", "",
                   Default, Explicit, Amortized)
{
  const double sign = std::is_same_v<TestType, Explicit> ? -1 : 1;
  const std::vector<Traits> ranges{{0, 1},        {-3, 5},     {-7.5, -0.25},   {1e9, 1e9 + 1},
                                   {-most, most}, {0, 1e-300}, {1, 1 + 0x1p-49}};
  int seed = 0;
  for (std::size_t form = 0; form < forms.size(); ++form) {
    for (const Traits& range : ranges) {
      Random random(++seed);
      const double lift = random.pick<double>({0, 0.001, 0.1});
      TestType envelope(&range);
      std::vector<typename TestType::Curve_handle> held;
      for (int step = 0; step < 60; ++step) {
        CAPTURE(form, seed, step);
        const auto victim =
            held.begin() + static_cast<std::ptrdiff_t>(random.below(held.size() + 1));
        calls.fails_at = random.one_in(4) ? calls.count + random.between(1, 40) : 0;
        try {
          if (victim == held.end() || random.one_in(4) != (step < 40)) {
            held.push_back(envelope.insert(draw(random, form, range, lift, sign)));
          } else {
            envelope.remove(*victim);
            held.erase(victim);
          }
        } catch (const std::runtime_error&) {
          REQUIRE(calls.count == calls.fails_at);
        }
        calls.fails_at = 0;
        if (step % 3 == 2)
          check_all(envelope, held, sign);
      }
    }
  }
}

TEMPLATE_TEST_CASE("a trial insertion foretells the edge of a smooth function, up to rounding", "",
                   Default, Amortized)
{
  const Traits range(-3, 5);
  for (std::size_t form = 0; form < smooth_forms; ++form) {
    Random random(2);
    TestType envelope(&range);
    for (int step = 0; step < 100; ++step) {
      CAPTURE(form, step);
      const Function f = draw(random, form, range, 0.001);
      const auto foretold = ends_of(envelope.intervals_if_inserted(f));
      const auto edge = envelope.edge(envelope.insert(f));
      REQUIRE(foretold.size() == (edge ? 2 : 0));
      if (!edge)
        continue;
      CHECK(std::abs(foretold[0].point[0].x() - edge->source().x()) < 1e-9);
      CHECK(std::abs(foretold[1].point[0].x() - edge->target().x()) < 1e-9);
      CHECK(envelope.edge_at(edge->source().x())->handle() == edge->handle());
    }
  }
}

TEST_CASE("an update of smooth functions takes at most 90 evaluations on average")
{
  const Traits range(-20, 100);
  for (std::size_t form = 0; form < smooth_forms; ++form) {
    Random random(1);
    Default envelope(&range);
    std::vector<Default::Curve_handle> held;
    const long before = calls.count;
    while (held.size() < 500)
      held.push_back(envelope.insert(draw(random, form, range, 0)));
    CHECK(envelope.edges().size() > 250);
    while (!held.empty())
      envelope.remove(random.take(held));
    CAPTURE(form);
    CHECK((calls.count - before) / 1000 <= 90);
  }
}

TEST_CASE("a crossing is found to the last double, in at most twice the steps of bisection")
{
  const std::vector<Function> shapes{
      [](double d) { return d; }, [](double d) { return d > 0 ? 1e300 : -1e-300; },
      [](double d) { return d > 0 ? 1e-300 : d; }, [](double d) { return std::cbrt(d); },
      [](double d) { return d > 0 ? infinity : -1; }};
  const auto check = [&](const Traits& range, double crossing, long steps_of_bisection) {
    for (std::size_t k = 0; k < shapes.size(); ++k) {
      CAPTURE(range.to(), crossing, k);
      Default envelope(&range);
      const auto first = envelope.insert([&](double x) { return shapes[k](x - crossing); });
      const long before = calls.count;
      envelope.insert(counted([](double /*x*/) { return 0.0; }, range));
      CHECK(calls.count - before <= 2 * steps_of_bisection + 4); // and the ends of the range
      CHECK(envelope.edges().front().handle() == first);
      CHECK(envelope.edges().front().target().x() == crossing);
    }
  };
  for (const double crossing : {0.0, 1e-200, -1e-5, 0.3, 2.0}) {
    check({-1e300, 1e300}, crossing, 64);
    check({-1, 3}, crossing, 64);
  }
  for (const int ulps : {1, 7, 200, 254})
    check({1, 1 + 0x1p-44}, 1 + ulps * 0x1p-52, 8);
}

TEST_CASE("ties of a real x follow the rule, to the last double")
{
  const Traits range(-4, 9);
  const auto flat = [](double s) {
    return [s](double x) { return std::max(std::abs(x - s), 2.0); };
  };
  Default envelope(&range);
  const auto right = envelope.insert(flat(2));
  const auto left = envelope.insert(flat(0));
  envelope.insert(flat(0));
  CHECK((envelope.locate(-0.0) == left && envelope.locate(2) == left));
  CHECK(envelope.locate(std::nextafter(2.0, 3.0)) == right);
  std::vector<Default::Curve_handle> tied;
  envelope.locate_all(0.5, std::back_inserter(tied));
  CHECK(tied.size() == 3);
  CHECK(envelope.compare_y_at_x({4.5, 2.5}) == CGAL::EQUAL);
  CHECK((!envelope.locate(std::nextafter(9.0, 10.0)) && !envelope.locate(-4.5)));

  const auto clipped = envelope.edges(0.25, infinity);
  REQUIRE(clipped.size() == 2);
  CHECK((clipped[0].source().x() == 0.25 && clipped[1].target().x() == 9));
  CHECK(clipped[0].right().kind() == CGAL::Envelope_end_kind::STEP);
  const auto crossing =
      CGAL::envelope_crossing_2(Default({flat(0)}, &range), Default({flat(2.5)}, &range));
  REQUIRE(crossing);
  CHECK(crossing->end.x_as<double>() == 2);
}

TEST_CASE("values of a real x may be pairs, and a range may be one x")
{
  const auto job = [](double day) {
    return [day](double x) { return std::pair(std::max(std::abs(x - day) - 1, 0.0), day > 4); };
  };
  using Jobs = CGAL::Env_function_traits_2<decltype(job(0)), double>;
  const Jobs range(0, 10);
  const CGAL::Dynamic_envelope_2<Jobs> envelope({job(4.5), job(3.25)}, &range);
  CHECK(envelope.edges().front().target().x() == 4.25);
  const Jobs point(5, 5);
  CHECK(CGAL::Dynamic_envelope_2<Jobs>({job(3), job(4.5)}, &point).value_at(5).second);
}

TEST_CASE("a picture follows a function between the integers")
{
  const Traits range(0.25, 0.75);
  const Default envelope({[](double x) { return std::abs(x - 0.5); }}, &range);
  const auto path = Picture(envelope).paths("edge").at(0);
  CHECK(path.front()[1] == path.back()[1]);
  CHECK(std::abs(path[path.size() / 2][1] - path.front()[1]) > 100);
}

TEST_CASE("bad ranges and functions of a real x")
{
  CHECK(refusal([] { return Traits(0, infinity); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { return Traits(std::nan(""), 1); }) == Cause::NOT_FINITE);
  CHECK(refusal([] { return Traits(0.5, 0.25); }) == Cause::OUT_OF_ORDER);
  const Traits range(1, 100);
  Default envelope(&range);
  CHECK(refusal([&] { envelope.locate(std::nan("")); }) == Cause::NOT_FINITE);
  CHECK(refusal([&] { envelope.locate((std::int64_t{1} << 53) + 1); }) == Cause::INEXACT_NUMBER);

  const Traits wide(-1e200, 3e199);
  CHECK(refusal([&] { Default({[](double x) { return x * x; }}, &wide); }) == Cause::NOT_FINITE);
  const Traits around_zero(-100, 100);
  const Function window = [](double x) { return std::abs(x - 60) < 2 ? 0 : infinity; };
  CHECK(refusal([&] { Default({window}, &around_zero); }) == Cause::NOT_FINITE);

  const std::vector<Function> sample{[](double x) { return x; }, [](double /*x*/) { return 1e-4; },
                                     [](double x) { return std::abs(x - 60.5); }};
  const auto check = [&](int first, int last) {
    return CGAL::check_dynamic_envelope_traits_2<Default>(sample.begin() + first,
                                                          sample.begin() + last, Traits(60.25, 61));
  };
  CHECK(!check(0, 2));
  const auto fault = check(1, 3);
  REQUIRE(fault);
  CHECK(fault->message.find("higher at x = 60.4999") != std::string::npos);
}

TEST_CASE("functions that cross, and tie at an end of the range, are refused")
{
  const auto refusal_on = [](const Traits& range, const Function& f, const Function& g) {
    Default envelope({f}, &range);
    const auto cause = refusal([&] { envelope.insert(g); });
    CHECK(envelope.edges().size() == (cause ? 1 : 2));
    return cause;
  };
  const auto power = [](double p) { return [p](double x) { return std::pow(x, p); }; };
  for (const double to : {1.0, 2.0, 1000.0})
    CHECK(refusal_on({0, to}, power(1.5), power(2.5)) == Cause::REPEATED_CROSSING);
  CHECK(!refusal_on({1e-9, 1000}, power(1.5), power(2.5)));
  const auto decay = [](double k) { return [k](double x) { return k * std::exp(-k * x); }; };
  CHECK(refusal_on({0, 1000}, decay(1), decay(2)) == Cause::REPEATED_CROSSING);
  CHECK(!refusal_on({0, 300}, decay(1), decay(2)));
}

} // namespace
} // namespace test::real_x_tests
