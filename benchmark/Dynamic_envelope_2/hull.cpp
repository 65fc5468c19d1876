// SPDX-License-Identifier: GPL-3.0-or-later

#include "Delaunay.h"
#include "points.h"
#include "replay.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/convex_hull_2.h>

namespace bench {
namespace {

using Hull = CGAL::Dynamic_convex_hull_2<Epick>;

Counters updates(const std::string& shape, std::size_t n)
{
  const std::vector<Epick::Point_2> points = make_points(shape, n);
  const Workload work{{}, 0, in_and_out(n)};
  const auto check = check_hull(points);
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
