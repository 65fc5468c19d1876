// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_Bezier_curve_traits_2.h>

using namespace test;

namespace {

struct Bezier_curves
    : Family<CGAL::Arr_Bezier_curve_traits_2<Rational_kernel, Algebraic_kernel, Nt_traits>>
{
  static Point point(const Q& x, const Q& y)
  {
    return {to_number<Rational>(x), to_number<Rational>(y)};
  }

  Curve curve(const Shape& parabola) const
  {
    const Spot first = parabola.at(*parabola.from);
    const Spot last = parabola.at(*parabola.to);
    const Spot middle = parabola.at((first.x + last.x) / 2);
    std::vector<Rational_kernel::Point_2> controls;
    for (const Spot& p : {first, Spot{middle.x, 2 * middle.y - (first.y + last.y) / 2}, last})
      controls.emplace_back(to_number<Rational>(p.x), to_number<Rational>(p.y));
    return only_piece(traits, Traits::Curve_2(controls.begin(), controls.end()));
  }
};

} // namespace

TEST_CASE("Bezier curves over a common interval")
{
  exercise(both_layouts<Bezier_curves>, strip_parabolas, {1, 30, 8});
}
