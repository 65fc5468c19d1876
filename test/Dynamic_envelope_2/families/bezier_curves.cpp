// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/core_numbers.h"
#include "support/pairs.h"
#include "support/plain_x.h"
#include "support/polycurves.h"
#include "support/stocks.h"
#include "support/subjects.h"

#include <CGAL/Arr_Bezier_curve_traits_2.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

namespace test::bezier_curves_tests {

namespace {

struct Bezier_curves
    : Family<CGAL::Arr_Bezier_curve_traits_2<Rational_kernel, Algebraic_kernel, Nt_traits>>
{
  static Point point(const Q& x, const Q& y)
  {
    return {to_number<Rational>(x), to_number<Rational>(y)};
  }

  static Traits::Curve_2 whole(const std::vector<Spot>& spots)
  {
    std::vector<Rational_kernel::Point_2> controls;
    for (const Spot& p : spots)
      controls.emplace_back(to_number<Rational>(p.x), to_number<Rational>(p.y));
    return {controls.begin(), controls.end()};
  }

  Curve curve(const Shape& shape) const
  {
    std::vector<Spot> spots = shape.bends;
    if (spots.empty()) {
      const Spot first = shape.at(*shape.from);
      const Spot last = shape.at(*shape.to);
      const Spot middle = shape.at((first.x + last.x) / 2);
      spots = {first, Spot{middle.x, 2 * middle.y - (first.y + last.y) / 2}, last};
    }
    if (shape.runs_leftwards())
      std::reverse(spots.begin(), spots.end());
    return only_piece(traits, whole(spots));
  }
};

using Traits = Bezier_curves::Traits;
using Any_curves = CGAL::Dynamic_curve_envelope_2<Traits>;

Spot at(std::vector<Spot> controls, const Q& t)
{
  for (; controls.size() > 1; controls.pop_back())
    for (std::size_t k = 1; k < controls.size(); ++k)
      controls[k - 1] = {controls[k - 1].x + t * (controls[k].x - controls[k - 1].x),
                         controls[k - 1].y + t * (controls[k].y - controls[k - 1].y)};
  return controls.front();
}

// Within 2^-30, the lowest point of a whole curve at an x that is no multiple of 1 / 32.
std::optional<Q> lowest(const std::vector<Spot>& controls, const Q& x)
{
  std::optional<Q> least;
  for (int k = 0; k < 32; ++k) {
    std::array<Q, 2> t{Q(k, 32), Q(k + 1, 32)};
    const bool starts_left = at(controls, t[0]).x < x;
    if (starts_left == (at(controls, t[1]).x < x))
      continue;
    for (int step = 0; step < 30; ++step)
      t.at((at(controls, (t[0] + t[1]) / 2).x < x) == starts_left ? 0 : 1) = (t[0] + t[1]) / 2;
    least = std::min(least.value_or(1000), at(controls, t[0]).y);
  }
  return least;
}

template <class Envelope>
void check_shared_left_end()
{
  const Traits traits;
  const std::vector curves{only_piece(traits, Bezier_curves::whole({{0, 1}, {2, 0}, {4, 1}})),
                           only_piece(traits, Bezier_curves::whole({{0, 1}, {2, 1}, {4, 0}}))};
  Envelope envelope(&traits);
  const auto first = envelope.insert(curves[0]);
  const auto second = envelope.insert(curves[1]);
  CHECK(envelope.locate(Bezier_curves::point(2, 0)) == first);
  CHECK(envelope.locate(Bezier_curves::point(3, 0)) == second);
  CHECK(envelope.edges().begin()->right().point().x() * 3 == 8);
  CHECK_FALSE(CGAL::check_dynamic_envelope_traits_2<Envelope>(curves.begin(), curves.end()));
}

} // namespace

TEST_CASE("Bezier curves over a common interval")
{
  exercise(one_layout_a_side<Bezier_curves>, strip_parabolas, {1, 30, 8});
}

TEST_CASE("Bezier curves that share an end cross, in every class")
{
  check_shared_left_end<CGAL::Dynamic_envelope_2<Traits>>();
  check_shared_left_end<CGAL::Dynamic_pseudo_segment_envelope_2<Traits>>();
  check_shared_left_end<Any_curves>();
}

TEST_CASE("all pairs of small Bezier curves")
{
  const Stock segments = small_segments();
  exhaust(any_curves<Bezier_curves>,
          joined(small_parabolas(), {segments.begin(), segments.begin() + 6}));
  exhaust(lower_of_any_curves<Polycurves<Bezier_curves>>(), small_parabolas(), 3);
  exercise(any_curves<Bezier_curves>, any_parabolas, {1, 24, 6});
}

TEST_CASE("short-lived Bezier curves are not mistaken for each other")
{
  churn(pseudo_lines<Bezier_curves>(), fresh_parabola);
  churn(lower_of_any_curves<Bezier_curves>(), fresh_parabola);
}

TEST_CASE("whole Bezier curves that loop, turn back, share ends or run along each other")
{
  const std::vector<std::vector<Spot>> curves{
      {{0, 0}, {9, 6}, {-3, 6}, {6, 0}}, {{6, 0}, {-3, 6}, {9, 6}, {0, 0}},
      {{0, 0}, {9, -3}, {0, 4}},         {{0, 0}, {1, 5}, {2, -5}, {6, 0}},
      {{0, 0}, {0, 3}, {6, 0}},          {{0, 2}, {1, 2}, {6, 2}},
      {{6, 0}, {6, -2}, {0, 3}, {0, 2}}, {{0, 0}, {5, 0}, {6, 2}},
      {{0, 0}, {1, 0}, {6, 2}}};
  for (std::size_t i = 0; i < curves.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      Any_curves envelope;
      std::vector<Any_curves::Curve_handle> handles;
      envelope.insert_curve(Bezier_curves::whole(curves[i]), std::back_inserter(handles));
      envelope.insert_curve(Bezier_curves::whole(curves[j]), std::back_inserter(handles));
      for (Q x(1, 7); x < 6; x += Q(3, 5)) {
        CAPTURE(i, j, x);
        const Q y =
            std::min(lowest(curves[i], x).value_or(1000), lowest(curves[j], x).value_or(1000));
        CHECK(envelope.compare_y_at_x(Bezier_curves::point(x, y - Q(1, 100000))) == CGAL::SMALLER);
        if (y == 1000)
          continue;
        CHECK(envelope.compare_y_at_x(Bezier_curves::point(x, y + Q(1, 100000))) == CGAL::LARGER);
        CHECK(std::abs(envelope.value_as<double>(to_number<Rational>(x)) - y.to_double()) < 1e-5);
      }
    }
  }
}

TEST_CASE("Bezier curves take a plain x, and give rounded numbers")
{
  check_plain_x<Bezier_curves, CGAL::Upper_envelope_tag>(
      joined(small_parabolas(), small_segments()), 12);
  check_plain_x<Polycurves<Bezier_curves>>(small_parabolas(), 3);
}

} // namespace test::bezier_curves_tests
