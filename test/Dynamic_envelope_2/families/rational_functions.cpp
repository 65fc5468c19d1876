// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/refusal.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Algebraic_kernel_d_1.h>
#include <CGAL/Arr_rational_function_traits_2.h>

namespace test::rational_functions_tests {

namespace {

struct Rational_functions
    : Family<CGAL::Arr_rational_function_traits_2<CGAL::Algebraic_kernel_d_1<Nt_traits::Integer>>>
{
  using Number = Traits::Rational;

  Point point(const Q& x, const Q& y) const
  {
    return traits.construct_point_2_object()(to_number<Number>(x), to_number<Number>(y));
  }

  Curve curve(const Shape& shape) const
  {
    const std::vector<Number> above{to_number<Number>(shape.c[0]), to_number<Number>(shape.c[1]),
                                    to_number<Number>(shape.c[2])};
    const std::vector<Number> below{Number(1), Number(0),
                                    Number(shape.kind == Shape::DAMPED ? 1 : 0)};
    const auto construct = traits.construct_x_monotone_curve_2_object();
    if (!shape.from)
      return construct(above.begin(), above.end(), below.begin(), below.end());
    using Real = Traits::Algebraic_real_1;
    const auto end = [&](bool is_right) {
      return Real(to_number<Number>(is_right ? *shape.to : *shape.from));
    };
    return construct(above.begin(), above.end(), below.begin(), below.end(),
                     end(shape.runs_leftwards()), end(!shape.runs_leftwards()));
  }
};

} // namespace

TEST_CASE("unbounded parabolas")
{
  exercise(one_layout_a_side<Rational_functions>, parabolas, {1, 40, 8});
}

TEST_CASE("rational arcs over a common interval")
{
  exercise(one_layout_a_side<Rational_functions>, strip_damped_lines, {1, 30, 8});
}

TEST_CASE("a curve with a vertical asymptote is refused")
{
  using Traits = Rational_functions::Traits;
  CGAL::Dynamic_envelope_2<Traits> envelope;
  const std::vector<Traits::Rational> one{1};
  const std::vector<Traits::Rational> x{0, 1};
  const auto hyperbola = envelope.traits()->construct_x_monotone_curve_2_object()(
      one.begin(), one.end(), x.begin(), x.end(), Traits::Algebraic_real_1(0), true);
  CHECK(refusal([&] { envelope.insert(hyperbola); }) == Cause::VERTICAL_ASYMPTOTE);
  CHECK(envelope.empty());
  CGAL::Dynamic_curve_envelope_2<Traits> any(envelope.traits());
  CHECK(refusal([&] { any.insert(hyperbola); }) == Cause::VERTICAL_ASYMPTOTE);
}

TEST_CASE("rational arcs that cross any number of times")
{
  exhaust(any_curves<Rational_functions>, joined(small_parabolas(), small_whole_parabolas()));
  exercise(any_curves<Rational_functions>, any_parabolas, {1, 24, 6});
}

TEST_CASE("short-lived rational arcs keep the traits' cache from cleaning itself")
{
  churn(pseudo_lines<Rational_functions>(), fresh_parabola);
  churn(lower_of_any_curves<Rational_functions>(), fresh_parabola);
}

TEST_CASE("rational functions take a plain x, and give rounded numbers")
{
  Random random(1);
  check_plain_x<Rational_functions>(joined(small_parabolas(), strip_damped_lines(random)), 12);

  const Rational_functions family;
  CGAL::Dynamic_envelope_2<Rational_functions::Traits> envelope(&family.traits);
  envelope.insert(family.curve(Shape::line(Q(1, 3), 1)));
  CHECK(envelope.value_at(0.5) == to_number<Rational_functions::Number>(Q(7, 6)));
  const auto third = envelope.insert(family.curve(Shape::line(Q(1, 3), 0)));
  for (const double tiny : {1e-310, 2e-310, 3e-310, -1e-310})
    CHECK(envelope.value_as<double>(tiny) == tiny / 3);
  envelope.remove(third);
  CHECK(envelope.edges(0, 3).front().right().x_as<int>() == 3);
  CHECK(family.traits.equal_2_object()(envelope.edges(0, 3).front().target(), family.point(3, 2)));
}

} // namespace test::rational_functions_tests
