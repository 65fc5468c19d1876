// SPDX-License-Identifier: GPL-3.0-or-later

// Each operation of Rough_segment, against rationals.

#include "Draws.h"

#include <CGAL/Dynamic_envelope_2/internal/traits/straight/Rough_segment.h>

namespace test::bounds::rough_segments_tests {
namespace {

// The bounds are themselves rounded.
bool nearly_holds(double value, double error, const Q& exact)
{
  return holds(value, error * (1 + 0x1p-45), exact);
}

// A line through (x, y).
struct Line
{
  Line(Draws& draws, const std::array<double, 3>& values, bool is_mirrored)
      : x(draws.loose(values[0])), y(draws.loose(values[1])), slope(draws.loose(values[2])),
        rough({x.estimate, y.estimate, slope.estimate}, is_mirrored)
  {
    if (is_mirrored) {
      y.exact = -y.exact;
      slope.exact = -slope.exact;
    }
    for (const Direction d : {LEFT, RIGHT})
      rough.set_end(d, Packed_estimate::at_infinity(d));
  }

  Q height(const Q& at) const { return y.exact + slope.exact * (at - x.exact); }
  Q crossing(const Line& line) const
  {
    return (line.height(0) - height(0)) / (slope.exact - line.slope.exact);
  }

  Known<Loose_estimate> x;
  Known<Loose_estimate> y;
  Known<Loose_estimate> slope;
  Rough_segment rough;
};

// Two lines that are often nearly the same, or nearly parallel.
std::array<Line, 2> draw_lines(Draws& draws)
{
  const auto number = [&] { return draws.one_in(6) ? 0 : draws.number(); };
  const auto like = [&](double x) { return draws.one_in(4) ? number() : draws.close_to(x); };
  const std::array first{number(), number(), number()};
  const std::array second{like(first[0]), like(first[1]), like(first[2])};
  const bool is_mirrored = draws.one_in(2);
  return {Line(draws, first, is_mirrored), Line(draws, second, is_mirrored)};
}

// Nothing if it is too large.
std::optional<Known<Packed_estimate>> draw_x(Draws& draws, const Line& line)
{
  const auto [x, exact] = draws.loose(draws.partner(line.x.estimate.value));
  const Packed_estimate packed = Packed_estimate::of(x);
  return std::isnan(packed.value) ? std::nullopt
                                  : std::optional(Known<Packed_estimate>{packed, exact});
}

} // namespace

TEST_CASE("rough segments bound their heights, and are certain only of the true order")
{
  Verdicts heights;
  Verdicts slopes;
  repeat(5000, [&](Draws& draws) {
    const auto [a, b] = draw_lines(draws);
    slopes.check(a.rough.compare_slopes(b.rough), a.slope.exact, b.slope.exact);
    if (const auto x = draw_x(draws, a)) {
      const Loose_estimate y = a.rough.height_at(x->estimate);
      expect(nearly_holds(y.value, y.error, a.height(x->exact)), "height");
      heights.check(a.rough.compare_at(b.rough, x->estimate), a.height(x->exact),
                    b.height(x->exact));
    }
  });
  CHECK(heights.are_mixed());
  CHECK(slopes.are_mixed());
}

TEST_CASE("a rough segment bounds its heights over a range")
{
  int known = 0;
  repeat(2000, [&](Draws& draws) {
    Line a = draw_lines(draws)[0];
    const auto end = draw_x(draws, a);
    const double wall = draws.partner(a.x.estimate.value);
    if (!end)
      return;
    // One side is the segment's end, and the other the range's.
    const Direction d = right_if(end->exact > Q(wall));
    a.rough.set_end(d, end->estimate);
    Bounds x;
    (d == RIGHT ? x.low : x.high) = wall;
    const Bounds range = a.rough.heights(x);
    expect(is_between(range.low, a.height(end->exact), range.high), "at the end");
    expect(is_between(range.low, a.height(wall), range.high), "at the wall");
    known += std::isfinite(range.low) ? 1 : 0;
  });
  CHECK(known > 1500);
}

TEST_CASE("rough segments bound their crossing")
{
  std::array<int, 2> known{};
  repeat(5000, [&](Draws& draws) {
    auto [a, b] = draw_lines(draws);
    if (a.slope.exact == b.slope.exact)
      return;
    const Q exact = a.crossing(b);
    const Packed_estimate x = a.rough.crossing(b.rough);
    expect(nearly_holds(x.value, x.error(), exact), "of lines");
    known[0] += std::isnan(x.value) ? 0 : 1;

    if (CGAL::abs(exact) > Q(0x1p+490))
      return;
    const auto [below, above] = CGAL::to_interval(exact);
    for (Rough_segment* segment : {&a.rough, &b.rough}) {
      segment->set_end(LEFT, Packed_estimate::of(below - std::abs(draws.part_of(below)), 0));
      segment->set_end(RIGHT, Packed_estimate::of(above + std::abs(draws.part_of(above)), 0));
    }
    const Packed_estimate within = a.rough.crossing_within(b.rough);
    expect(nearly_holds(within.value, within.error(), exact), "of segments");
    known[1] += std::isnan(x.value) && !std::isnan(within.value) ? 1 : 0;
  });
  CHECK(std::min(known[0], known[1]) > 1000);
}

} // namespace test::bounds::rough_segments_tests
