// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_algebraic_segment_traits_2.h>

using namespace test;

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
    Polynomial zero_set = -CGAL::shift(Polynomial(1), 1, 1);
    for (int k = 0; k < 3; ++k)
      zero_set +=
          CGAL::shift(Polynomial(to_number<Integer>(parabola.c.begin()[k].numerator())), k, 0);
    return only_piece(traits, traits.construct_curve_2_object()(zero_set));
  }
};

} // namespace

TEST_CASE("unbounded algebraic curves")
{
  exercise(both_layouts<Algebraic_curves>, parabolas, {1, 24, 8});
}
