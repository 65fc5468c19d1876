// SPDX-License-Identifier: GPL-3.0-or-later

// Heights and polylines over Exact_predicates_inexact_constructions_kernel.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/graphs.h"
#include "support/stocks.h"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::rounded_graphs_tests {
namespace {

using Point = CGAL::Epick::Point_2;
using Segment_traits = CGAL::Arr_segment_traits_2<CGAL::Epick>;
using Polyline_traits = CGAL::Arr_polyline_traits_2<Segment_traits>;
using Of_polylines = CGAL::Dynamic_curve_envelope_2<Polyline_traits>;

std::vector<Point> corners(const Shape& shape)
{
  std::vector<Point> points;
  for (const Spot& p :
       shape.bends.empty() ? std::vector{shape.at(*shape.from), shape.at(*shape.to)} : shape.bends)
    points.emplace_back(p.x.to_double(), p.y.to_double());
  if (shape.runs_leftwards())
    std::reverse(points.begin(), points.end());
  return points;
}

Polyline_traits::X_monotone_curve_2 polyline(const std::vector<Point>& points)
{
  return Polyline_traits().construct_x_monotone_curve_2_object()(points.begin(), points.end());
}

// Tenths are no doubles, so what would be ties or straight runs are near misses.
Stock tenths(Random& random)
{
  Stock stock;
  while (stock.size() < 20) {
    std::vector<Spot> bends;
    const int slope = random.between(-1, 1);
    for (int x = random.between(-40, 0); bends.size() < 4; x += 10 * random.between(1, 2))
      bends.push_back({x / 10.0, (slope * x + random.between(0, 1)) / 10.0});
    stock.push_back(Shape::polyline(bends));
  }
  return stock;
}

// Each has many more pieces than the filters look at one by one.
Stock long_series(Random& random)
{
  Stock stock;
  while (stock.size() < 6) {
    std::vector<Spot> bends;
    const int level = random.between(0, 6);
    for (int x = random.between(-24, -16); bends.size() < 40; ++x)
      bends.push_back({x, level + random.between(0, 2)});
    stock.push_back(Shape::polyline(bends));
  }
  return stock;
}

// Heights that are too large for the floating-point filters.
Stock huge_zigzags(Random& random)
{
  Stock stock = zigzags(random);
  for (Shape& shape : stock)
    for (Spot& bend : shape.bends)
      bend.y *= Q(0x1p+1000);
  return stock;
}

} // namespace

TEST_CASE("heights and polylines are the exact ones, rounded once")
{
  const auto of_shape = [](const Shape& shape) { return polyline(corners(shape)); };
  check_graphs<Of_polylines>(zigzags, of_shape, 90);
  check_graphs<Of_polylines>(tenths, of_shape, 45);
  check_graphs<Of_polylines>(long_series, of_shape, 9);
  check_graphs<Of_polylines>(huge_zigzags, of_shape, 18);
  check_graphs<CGAL::Dynamic_pseudo_segment_envelope_2<Segment_traits>>(
      any_segments,
      [](const Shape& shape) {
        return Segment_traits::Curve_2(corners(shape)[0], corners(shape)[1]);
      },
      45);
}

TEST_CASE("a height may be an integer that no double holds")
{
  const Of_polylines envelope{polyline({{0, 0}, {1, 0x1p+62}, {0x1p+62, 1}}),
                              polyline({{-3, 0x1p+62}, {-1, 2}})};
  CHECK(envelope.value_as<std::int64_t>(2) == (std::int64_t{1} << 62) - 1);
  CHECK(envelope.value_as<std::int64_t>(-2) == (std::int64_t{1} << 61) + 1);
  CHECK_THROWS_AS(envelope.value_as<std::int64_t>(2.5), CGAL::Dynamic_envelope_error);
}

TEST_CASE("triangles with a common left side give one triangle")
{
  std::vector<Polyline_traits::X_monotone_curve_2> triangles;
  for (int size = 1; size <= 500; ++size)
    triangles.push_back(polyline({{0, 0}, {size, -size}, {2 * size, 0}}));
  const Of_polylines envelope(triangles.begin(), triangles.end());
  CHECK(envelope.edges().size() == 500);
  CHECK(envelope.polylines() == Of_polylines::Polylines{{{0, 0}, {500, -500}, {1000, 0}}});
}

TEST_CASE("a ray is decided by its two points, though the kernel rounds its line")
{
  using Ray = CGAL::Epick::Ray_2;
  CGAL::Dynamic_curve_envelope_2<CGAL::Arr_linear_traits_2<CGAL::Epick>> envelope;
  envelope.insert(Ray({0.1, 0.7}, Point(0.3, 0.2)));
  envelope.insert(CGAL::Epick::Line_2(0, -1, 1));
  const Q slope = (Q(0.2) - Q(0.7)) / (Q(0.3) - Q(0.1));
  CHECK(envelope.value_at(0.3) == 0.2);
  CHECK(envelope.value_at(1e9) == nearest_by_mpfr<double>(Q(0.7) + slope * (Q(1e9) - Q(0.1))));
  CHECK(envelope.polylines(0, 0.3) ==
        std::vector<std::vector<Point>>{{{0, 1}, {0.1, 1}, {0.1, 0.7}, {0.3, 0.2}}});
}

} // namespace test::rounded_graphs_tests
