// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_algebraic_segment_traits_2.h>

namespace test::algebraic_curves_tests {

namespace {

using Integer = Nt_traits::Integer;

struct Algebraic_curves : Family<CGAL::Arr_algebraic_segment_traits_2<Integer>>
{
  using Polynomial = Traits::Polynomial_2;

  Point point(const Q& x, const Q& y) const
  {
    return traits.construct_point_2_object()(to_number<Traits::Bound>(x),
                                             to_number<Traits::Bound>(y));
  }

  Curve curve(const Shape& parabola) const
  {
    const Q scale(parabola.c[0].denominator() * parabola.c[1].denominator() *
                  parabola.c[2].denominator());
    const auto term = [&](const Q& factor) {
      return Polynomial(to_number<Integer>((factor * scale).numerator()));
    };
    Polynomial zero_set = CGAL::shift(term(-1), 1, 1);
    for (int k = 0; k < 3; ++k)
      zero_set += CGAL::shift(term(parabola.c.begin()[k]), k, 0);
    const auto whole = traits.construct_curve_2_object()(zero_set);
    if (!parabola.from)
      return only_piece(traits, whole);
    const auto end = [&](const Q& x) {
      return traits.construct_point_2_object()(
          Traits::Algebraic_real_1(to_number<Traits::Bound>(x)), whole, 0);
    };
    std::vector<Curve> pieces;
    traits.construct_x_monotone_segment_2_object()(whole, end(*parabola.from), end(*parabola.to),
                                                   std::back_inserter(pieces));
    return pieces.at(0);
  }
};

} // namespace

TEST_CASE("unbounded algebraic curves")
{
  exercise(one_layout_a_side<Algebraic_curves>, parabolas, {1, 24, 8});
}

TEST_CASE("algebraic curves that cross any number of times")
{
  exhaust(any_curves<Algebraic_curves>, joined(small_parabolas(), small_whole_parabolas()), 4);
  exercise(any_curves<Algebraic_curves>, any_parabolas, {1, 16, 6});
}

TEST_CASE("short-lived algebraic curves")
{
  churn(lower_of_any_curves<Algebraic_curves>(), fresh_parabola);
}

TEST_CASE("algebraic curves take a plain x, and give rounded numbers")
{
  check_plain_x<Algebraic_curves>(small_parabolas(), 2);
}

} // namespace test::algebraic_curves_tests
