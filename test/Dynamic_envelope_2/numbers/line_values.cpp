// SPDX-License-Identifier: GPL-3.0-or-later

// value_as() and value_at() of lines with built-in coefficients, against GMP and MPFR.

#include "support/Random.h"
#include "support/catch.h"
#include "support/family.h"
#include "support/heap.h"
#include "support/nearest.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <cfenv>

namespace test::line_values_tests {
namespace {

template <class NT>
Q as_rational(NT x)
{
  if constexpr (std::is_integral_v<NT>)
    return Q(std::to_string(x));
  else
    return Q(double{x});
}

// Powers of two and their neighbours make ties, cancellation, overflow and underflow common.
template <class NT>
NT awkward(Random& random)
{
  using Limits = std::numeric_limits<NT>;
  if constexpr (std::is_integral_v<NT>) {
    const std::uint64_t bits = random.one_in(3)
                                   ? random.bits() >> random.below(64)
                                   : (std::uint64_t{1} << random.below(64)) + random.below(3) - 1;
    return static_cast<NT>(random.one_in(2) ? bits : 0 - bits);
  } else {
    const int exponent = random.one_in(8)
                             ? random.between(Limits::min_exponent - 20, Limits::max_exponent - 2)
                             : random.between(-4, 33);
    const NT step = std::ldexp(NT(random.between(0, 3)), -random.between(1, Limits::digits - 1));
    return random.one_in(10) ? 0 : std::ldexp(1 + step, exponent) * NT(random.one_in(2) ? 1 : -1);
  }
}

template <class T, class NT>
int check_as_integer(const CGAL::Env_line_2<NT>& line, NT x, const Q& y)
{
  const bool fits = y.denominator() == 1 && as_rational(std::numeric_limits<T>::min()) <= y &&
                    y <= as_rational(std::numeric_limits<T>::max());
  if (fits)
    REQUIRE(as_rational(line.template value_as<T>(x)) == y);
  else
    REQUIRE(refusal([&] { line.template value_as<T>(x); }) == Cause::INEXACT_NUMBER);
  return fits ? 1 : 0;
}

} // namespace

TEMPLATE_TEST_CASE("a line's height is exact, or rounded once", "", double, float, std::int64_t,
                   std::uint64_t, int)
{
  Random random(1);
  int integers = 0;
  for (int round = 0; round < 2500; ++round) {
    const auto slope = awkward<TestType>(random);
    const CGAL::Env_line_2<TestType> line(slope, awkward<TestType>(random));
    const auto x = awkward<TestType>(random);
    const Q y = as_rational(line.slope()) * as_rational(x) + as_rational(line.intercept());
    CAPTURE(line.slope(), x, line.intercept());
    REQUIRE(line.template value_as<double>(x) == nearest_by_mpfr<double>(y));
    REQUIRE(line.template value_as<float>(x) == nearest_by_mpfr<float>(y));
    integers += check_as_integer<std::int64_t>(line, x, y) +
                check_as_integer<std::uint64_t>(line, x, y) + check_as_integer<short>(line, x, y);
    if (round % 5 != 0)
      continue;
    const CGAL::Env_line_2<CGAL::Exact_rational> exact(line);
    REQUIRE(line.value_at(x) == to_number(y));
    REQUIRE(exact.template value_as<double>(x) == nearest_by_mpfr<double>(y));
    REQUIRE(exact.template value_as<float>(x) == nearest_by_mpfr<float>(y));
    check_as_integer<std::int64_t>(exact, CGAL::Exact_rational(to_number(as_rational(x))), y);
  }
  CHECK(integers > 400);
}

TEST_CASE("heights that two roundings, or a double, would get wrong")
{
  using Line = CGAL::Env_line_2<double>;
  CHECK(Line(0.1, -1).value_as<double>(10) == 0x1p-54);
  CHECK(Line(1 + 0x1p-24, 0x1p-80).value_as<float>(1) == 1 + 0x1p-23F);
  CHECK(Line(0x1p+60, 1).value_as<std::int64_t>(4) == (std::int64_t{1} << 62) + 1);
  CHECK(Line(0x1p+64, -1).value_as<std::uint64_t>(1) == ~std::uint64_t{0});
  CHECK(Line(1e308, 0).value_as<double>(-2) == -INFINITY);
  CHECK(CGAL::Env_line_2<int>(1, 0).value_as<double>(0.25) == 0.25);
  CHECK(CGAL::Env_line_2<CGAL::Gmpz>(3, 1).value_as<long>(5) == 16);
  CHECK(refusal([] { Line(1, 0).value_as<double>(NAN); }) == Cause::NOT_FINITE);
}

TEST_CASE("heights next to the ends of the integer types")
{
  for (const double slope : {-0x1p+63, 0x1p+63, 0x1p+64})
    for (const int step : {-1025, -1, 0, 1, 1025}) {
      const CGAL::Env_line_2<double> line(slope, step);
      check_as_integer<std::int64_t>(line, 1.0, Q(slope) + step);
      check_as_integer<std::uint64_t>(line, 1.0, Q(slope) + step);
    }
}

TEST_CASE("heights are the nearest in every rounding mode")
{
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const std::array<double, 4> found{
        CGAL::Env_line_2<double>(1, 0x1p-60).value_as<double>(1),
        CGAL::Env_line_2<double>(1, -0x1p-60).value_as<float>(1),
        CGAL::Env_line_2<std::int64_t>(std::int64_t{1} << 60, 1).value_as<double>(1),
        CGAL::Env_line_2<std::int64_t>(std::int64_t{1} << 60, -1).value_as<double>(1 << 30)};
    std::fesetround(FE_TONEAREST);
    CHECK(found == std::array<double, 4>{1, 1, 0x1p+60, 0x1p+90});
  }
}

TEMPLATE_TEST_CASE("value_as allocates nothing", "", double, std::int64_t)
{
  const CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<TestType>> envelope{{2, 0}, {0, 6}};
  // GMP does not call operator new, so its calls are counted apart.
  static int calls = 0;
  static void* (*allocate)(std::size_t) = nullptr;
  void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
  void (*release)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, &release);
  mp_set_memory_functions([](std::size_t size) { return ++calls, allocate(size); }, reallocate,
                          release);
  const long before = heap.allocations;
  double sum = 0;
  for (int x = 0; x < 6; ++x)
    sum += envelope.template value_as<double>(x) + envelope.template value_as<float>(x) +
           envelope.template value_as<int>(x);
  const long made = heap.allocations - before + calls;
  envelope.value_at(1);
  mp_set_memory_functions(allocate, reallocate, release);
  CHECK(sum == 3 * 24);
  CHECK(made == 0);
  CHECK(std::exchange(calls, 0) > 0);
}

} // namespace test::line_values_tests
