// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Shape.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <CGAL/Gmpz.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/MP_Float.h>

#include <atomic>
#include <limits>
#include <tuple>

namespace test::conversions_tests {

namespace {

Q power_of_two(int exponent)
{
  const Q power(CGAL::Gmpz(1) << std::abs(long{exponent}));
  return exponent < 0 ? 1 / power : power;
}

// Bit by bit.
template <class NT>
Q exact(const NT& x)
{
  if constexpr (std::is_integral_v<NT>) {
    return x == 0 ? Q(0) : 2 * exact(static_cast<NT>(x / 2)) + static_cast<int>(x % 2);
  } else if constexpr (std::is_floating_point_v<NT>) {
    int exponent = 0;
    Q bits(0);
    for (auto rest = std::frexp(static_cast<long double>(x), &exponent); rest != 0;
         exponent -= 32) {
      long double high = 0;
      rest = std::modf(std::ldexp(rest, 32), &high);
      bits = bits * power_of_two(32) + Q(static_cast<double>(high));
    }
    return bits * power_of_two(exponent);
  } else {
    std::ostringstream text;
    text << x;
    return Q(text.str());
  }
}

template <class NT>
bool can_hold(const Q& x)
{
  using Limits = std::numeric_limits<NT>;
  if constexpr (std::is_integral_v<NT>) {
    return x.denominator() == 1 && x >= exact(Limits::min()) && x <= exact(Limits::max());
  } else if constexpr (std::is_floating_point_v<NT>) {
    const CGAL::Gmpz units = (CGAL::abs(x) / exact(Limits::denorm_min())).numerator();
    return x == 0 || (CGAL::abs(x) <= exact(Limits::max()) &&
                      (x / exact(Limits::denorm_min())).denominator() == 1 &&
                      units.bit_size() - mpz_scan1(units.mpz(), 0) <= Limits::digits);
  } else {
    return !std::is_same_v<NT, CGAL::Gmpz> || x.denominator() == 1;
  }
}

template <class X>
std::vector<X> samples()
{
  using Limits = std::numeric_limits<X>;
  // For ARM, g++ 12 with -frounding-math miscompiles a list that has these limits in it.
  std::vector<X> values{X(0), X(1)};
  for (const auto limit : {Limits::max, Limits::lowest, Limits::min, Limits::denorm_min})
    values.push_back(limit());
  for (const int bits : {7, 8, 15, 16, 24, 31, 32, 53, 63, 64}) {
    for (const long double x : {std::ldexp(1.0L, bits) - 1, std::ldexp(1.0L, bits),
                                std::ldexp(1.0L, bits) + 1, 0.1L * bits})
      for (const long double signed_x : {x, -x})
        if (signed_x >= Limits::lowest() && signed_x <= Limits::max())
          values.push_back(static_cast<X>(signed_x));
  }
  return values;
}

// The value that went in, or nothing if it was refused.
template <class NT, class X>
std::optional<Q> stored(X x)
{
  std::optional<Q> value;
  if (const auto cause = refusal([&] { value = exact(CGAL::Env_line_2<NT>(1, x).intercept()); }))
    CHECK(*cause == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { return CGAL::Env_line_point_2<NT>(x, 0); }).has_value() == !value);
  return value;
}

template <class NT, class X>
void sweep()
{
  constexpr bool compiles = !(std::is_integral_v<NT> && std::is_floating_point_v<X>);
  static_assert(std::is_constructible_v<CGAL::Env_line_2<NT>, X, X> == compiles);
  for (const X x : samples<X>()) {
    const Q value = exact(x);
    CAPTURE(typeid(NT).name(), typeid(X).name(), +x);
    if constexpr (compiles)
      CHECK((stored<NT>(x) == (can_hold<NT>(value) ? std::optional(value) : std::nullopt)));
    if (std::is_arithmetic_v<NT> || can_hold<NT>(value))
      CHECK(exact(CGAL::Env_line_2<NT>(1, 0).value_at(x)) == value);
  }
}

template <class NT, class... Arguments>
void sweep_all()
{
  (sweep<NT, Arguments>(), ...);
}

template <class NT>
using Lines = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>>;

} // namespace

TEMPLATE_TEST_CASE("an argument of any type is converted exactly or refused", "", signed char, int,
                   unsigned, long, unsigned long long, float, double, long double, CGAL::Gmpz,
                   CGAL::Gmpq, CGAL::Exact_rational)
{
  sweep_all<TestType, signed char, unsigned short, int, unsigned, long, unsigned long, long long,
            float, double, long double>();
}

TEST_CASE("queries do not narrow their x")
{
  Lines<double> doubles;
  doubles.insert({1, 0});
  const std::vector<long long> xs{9007199254740993};
  std::vector<Lines<double>::Curve_handle> found;
  CHECK(refusal([&] { doubles.value_at(xs[0]); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { doubles.locate(xs[0]); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { doubles.locate(std::atomic<long long>(xs[0])); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { doubles.edges(0, xs[0]); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { doubles.locate(xs.begin(), xs.end(), std::back_inserter(found)); }) ==
        Cause::INEXACT_NUMBER);
  CHECK(exact(doubles.value_at(xs[0] + 1)) == exact(xs[0] + 1));

  Lines<std::int64_t> integers;
  integers.insert({1, 0});
  CHECK(refusal([&] { integers.value_at(UINT64_MAX); }) == Cause::INEXACT_NUMBER);
}

TEMPLATE_TEST_CASE("classes refuse what is not finite, and have exact vertices", "", CGAL::Gmpz,
                   CGAL::Gmpzf, CGAL::MP_Float, CGAL::Exact_rational,
                   CGAL::Lazy_exact_nt<CGAL::Gmpq>)
{
  for (const double bad :
       {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::quiet_NaN()})
    CHECK(refusal([&] { return CGAL::Env_line_2<TestType>(bad, 0); }) == Cause::NOT_FINITE);
  Lines<TestType> envelope;
  envelope.insert({3, 0});
  envelope.insert({0, 7});
  using Exact = typename CGAL::Env_line_traits_2<TestType>::Exact_number;
  const auto vertex = envelope.edges().begin()->right().point();
  CHECK((Exact(vertex.x() * Exact(3)) == Exact(7) && vertex.y() == Exact(7)));
  const TestType value = envelope.value_at(2);
  CHECK((value == TestType(6)));
}

} // namespace test::conversions_tests
