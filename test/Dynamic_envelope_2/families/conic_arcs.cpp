// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Picture.h"
#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/polycurves.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_conic_traits_2.h>

namespace test::conic_arcs_tests {

namespace {

struct Conic_traits : CGAL::Arr_conic_traits_2<Rational_kernel, Algebraic_kernel, Nt_traits>
{
#if CGAL_VERSION_NR >= 1050600000
  // The default constructor leaves these null, and the functors call through them all the same.
  Conic_traits()
      : Arr_conic_traits_2(std::make_shared<Rational_kernel>(),
                           std::make_shared<Algebraic_kernel>(), std::make_shared<Nt_traits>())
  {
  }
#endif
};

struct Conic_arcs : Family<Conic_traits>
{
  static Point point(const Q& x, const Q& y)
  {
    return {Algebraic(to_number<Rational>(x)), Algebraic(to_number<Rational>(y))};
  }

  Curve curve(const Shape& parabola) const
  {
    if (parabola.kind == Shape::POLYLINE) {
      const auto end = [&](bool is_right) {
        const Spot& p = parabola.bends.at(is_right ? 1 : 0);
        return Rational_kernel::Point_2(to_number<Rational>(p.x), to_number<Rational>(p.y));
      };
      const Rational_kernel::Segment_2 segment(end(parabola.runs_leftwards()),
                                               end(!parabola.runs_leftwards()));
#if CGAL_VERSION_NR < 1050600000
      return only_piece(traits, Traits::Curve_2(segment));
#else
      return only_piece(traits, traits.construct_curve_2_object()(segment));
#endif
    }
    const auto c = [&](std::size_t k) { return to_number<Rational>(parabola.c[k]); };
    const auto at = [&](const Q& x) { return point(x, parabola.at(x).y); };
    const bool is_leftwards = parabola.runs_leftwards();
    const CGAL::Orientation turn =
        (parabola.c[2] > 0) != is_leftwards ? CGAL::COUNTERCLOCKWISE : CGAL::CLOCKWISE;
    const Point source = at(is_leftwards ? *parabola.to : *parabola.from);
    const Point target = at(is_leftwards ? *parabola.from : *parabola.to);
    const Rational zero(0);
#if CGAL_VERSION_NR < 1050600000
    return Curve(Traits::Curve_2(c(2), zero, zero, c(1), Rational(-1), c(0), turn, source, target));
#else
    return traits.construct_x_monotone_curve_2_object()(traits.construct_curve_2_object()(
        c(2), zero, zero, c(1), Rational(-1), c(0), turn, source, target));
#endif
  }
};

} // namespace

TEST_CASE("conic arcs over a common interval")
{
  exercise(one_layout_a_side<Conic_arcs>, strip_parabolas, {1, 30, 8});
}

TEST_CASE("a conic arc is traced for its picture")
{
  const Conic_arcs family;
  CGAL::Dynamic_envelope_2<Conic_arcs::Traits> envelope(&family.traits);
  Shape parabola = Shape::line(0, -1).over(-2, 2);
  parabola.c[2] = 1;
  envelope.insert(family.curve(parabola));
  CGAL::Envelope_svg_options<decltype(envelope)::Curve_handle> options;
  options.view = CGAL::Bbox_2(-4, -4, 4, 4);
  const auto traced = Picture(envelope, options).paths("edge");
  options.height = [](const Conic_arcs::Curve& /*c*/, double x) { return x * x - 1; };
  const auto given = Picture(envelope, options).paths("edge");
  REQUIRE(traced.at(0).size() == given.at(0).size());
  for (std::size_t k = 0; k < given[0].size(); ++k)
    CHECK(std::round(traced[0][k][1] - given[0][k][1]) == 0);
}

TEST_CASE("conic arcs that cross any number of times")
{
  const Stock segments = small_segments();
  exhaust(any_curves<Conic_arcs>,
          joined(small_parabolas(), {segments.begin(), segments.begin() + 6}));
  exhaust(lower_of_any_curves<Polycurves<Conic_arcs>>(), small_parabolas(), 3);
  exercise(any_curves<Conic_arcs>, any_parabolas, {1, 24, 6});
}

TEST_CASE("short-lived conic arcs") { churn(lower_of_any_curves<Conic_arcs>(), fresh_parabola); }

TEST_CASE("conic arcs take a plain x, and give rounded numbers")
{
  check_plain_x<Conic_arcs>(joined(small_parabolas(), small_segments()), 12);
  check_plain_x<Polycurves<Conic_arcs>>(small_parabolas(), 3);
}

} // namespace test::conic_arcs_tests
