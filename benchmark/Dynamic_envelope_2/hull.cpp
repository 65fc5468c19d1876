// SPDX-License-Identifier: GPL-3.0-or-later

#include "Delaunay.h"
#include "replay.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/convex_hull_2.h>

#include <cmath>
#include <random>

namespace bench {
namespace {

using Hull = CGAL::Dynamic_convex_hull_2<Epick>;

Epick::Point_2 polar(double radius, double turns)
{
  const double angle = 2 * std::acos(-1.0) * turns;
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

std::vector<Epick::Point_2> make_points(const std::string& shape, std::size_t n)
{
  std::mt19937_64 engine(5);
  std::uniform_real_distribution<double> unit;
  std::vector<Epick::Point_2> points;
  while (points.size() < n) {
    const double step = static_cast<double>(points.size()) / static_cast<double>(n);
    const double u = unit(engine);
    const double v = unit(engine);
    if (shape == "square")
      points.emplace_back(u, v);
    else if (shape == "parabola")
      points.emplace_back(2 * step - 1, (2 * step - 1) * (2 * step - 1));
    else
      points.push_back(shape == "disc" ? polar(std::sqrt(u), v) : polar(1, step));
  }
  std::shuffle(points.begin(), points.end(), engine);
  return points;
}

Counters updates(const std::string& shape, std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points(shape, n);
  const Workload work{{}, 0, in_and_out(n)};
  std::vector<Epick::Point_2> expected;
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(expected));
  const auto check = [&](const Hull& hull, const std::vector<bool>& /*is_in*/) {
    std::vector<Epick::Point_2> vertices;
    hull.hull_points(std::back_inserter(vertices));
    require(vertices == expected);
  };
  Replay ours;
  Replay theirs;
  const std::vector<double> t =
      race({[&] { return (ours = replay<Hull>(points, work, check)).nanoseconds; },
            [&] { return (theirs = replay<Delaunay>(points, work, check_size)).nanoseconds; }});
  return {{"hull_ns", t[0]},
          {"delaunay_x", t[1] / t[0]},
          {"hull_bytes", ours.bytes},
          {"delaunay_bytes", theirs.bytes}};
}

// Both return the size of each layer. No three of the points are collinear.
std::vector<std::size_t> peel_by_removal(const std::vector<Epick::Point_2>& points)
{
  std::vector<std::size_t> sizes;
  for (Hull hull(points.begin(), points.end()); !hull.empty();) {
    std::vector<Hull::Point_handle> layer;
    hull.boundary_points(std::back_inserter(layer));
    for (const Hull::Point_handle h : layer)
      hull.remove(h);
    sizes.push_back(layer.size());
  }
  return sizes;
}

std::vector<std::size_t> peel_by_rebuilding(std::vector<Epick::Point_2> points)
{
  std::vector<std::size_t> sizes;
  for (std::sort(points.begin(), points.end()); !points.empty();) {
    std::vector<Epick::Point_2> layer;
    CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(layer));
    std::sort(layer.begin(), layer.end());
    std::vector<Epick::Point_2> inner;
    inner.reserve(points.size());
    std::set_difference(points.begin(), points.end(), layer.begin(), layer.end(),
                        std::back_inserter(inner));
    points.swap(inner);
    sizes.push_back(layer.size());
  }
  return sizes;
}

Counters layers(std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points("square", n);
  std::vector<std::size_t> ours;
  std::vector<std::size_t> theirs;
  const std::vector<double> t =
      race({[&] { return nanoseconds([&] { ours = peel_by_removal(points); }); },
            [&] { return nanoseconds([&] { theirs = peel_by_rebuilding(points); }); }});
  require(ours == theirs);
  return {{"hull_ns", t[0]},
          {"rebuilding_x", t[1] / t[0]},
          {"layers", static_cast<double>(ours.size())}};
}

} // namespace

void add_hulls()
{
  for (const std::string shape : {"square", "disc", "circle", "parabola"})
    add("hull/" + shape, million, [shape](std::size_t n) { return updates(shape, n); });
  add("hull/layers", 200000, layers);
}

} // namespace bench
