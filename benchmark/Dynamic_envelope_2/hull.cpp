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
          {"to_delaunay_x", t[0] / t[1]},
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
          {"to_rebuilding_x", t[0] / t[1]},
          {"layers", static_cast<double>(ours.size())}};
}

// The shoelace sum over the chain that turns left through sorted points.
template <class Iterator>
double chain_area(Iterator first, Iterator last)
{
  std::vector<Epick::Point_2> chain;
  for (; first != last; chain.push_back(*first++))
    while (chain.size() > 1 && CGAL::area(chain.end()[-2], chain.back(), *first) <= 0)
      chain.pop_back();
  double area = 0;
  for (std::size_t k = 1; k < chain.size(); ++k)
    area += CGAL::area(Epick::Point_2(0, 0), chain[k - 1], chain[k]);
  return area;
}

// A window of n points slides along a stream, and the area is wanted after each step. The rival keeps
// its window sorted, and runs Andrew's monotone chain over it in plain doubles.
Counters window(const std::string& shape, std::size_t n)
{
  constexpr std::size_t steps = 20000;
  constexpr std::size_t rival_steps = 100;
  const std::vector<Epick::Point_2> points = make_points(shape, n + steps);
  const auto first_window = points.begin() + static_cast<std::ptrdiff_t>(n);
  const auto sliding = [&](auto ask) {
    return [&, ask] {
      Hull hull;
      std::vector<Hull::Point_handle> held;
      hull.insert(points.begin(), first_window, std::back_inserter(held));
      return nanoseconds([&] {
               for (std::size_t k = 0; k < steps; ++k) {
                 hull.remove(held[k % n]);
                 held[k % n] = hull.insert(points[n + k]);
                 benchmark::DoNotOptimize(ask(hull, k));
               }
             }) /
             steps;
    };
  };
  std::array<double, 2> areas{}; // after the rival's last step
  const auto rescanning = [&] {
    std::vector<Epick::Point_2> sorted(points.begin(), first_window);
    std::sort(sorted.begin(), sorted.end());
    return nanoseconds([&] {
             for (std::size_t k = 0; k < rival_steps; ++k) {
               const Epick::Point_2& p = points[n + k];
               sorted.erase(std::lower_bound(sorted.begin(), sorted.end(), points[k]));
               sorted.insert(std::lower_bound(sorted.begin(), sorted.end(), p), p);
               areas[1] = chain_area(sorted.begin(), sorted.end()) +
                          chain_area(sorted.rbegin(), sorted.rend());
               benchmark::DoNotOptimize(areas);
             }
           }) /
           rival_steps;
  };
  const std::vector<double> t =
      race({sliding([](const Hull& hull, std::size_t /*k*/) { return hull.size(); }),
            sliding([&](const Hull& hull, std::size_t k) {
              const double area = hull.area();
              if (k + 1 == rival_steps)
                areas[0] = area;
              return area;
            }),
            sliding([](const Hull& hull, std::size_t /*k*/) { return hull.perimeter(); }),
            sliding([&](const Hull& hull, std::size_t k) {
              return hull.nearest_point({points[k].x() + 2, points[k].y()});
            }),
            rescanning});
  require(std::abs(areas[0] - areas[1]) < 1e-9);
  return {{"step_ns", t[0]},
          {"with_area_ns", t[1]},
          {"with_perimeter_ns", t[2]},
          {"with_nearest_ns", t[3]},
          {"to_rescanning_x", t[1] / t[4]}};
}

} // namespace

void add_hulls()
{
  for (const std::string shape : {"square", "disc", "circle", "parabola"})
    add("hull/" + shape, million, [shape](std::size_t n) { return updates(shape, n); });
  for (const std::string shape : {"square", "disc"})
    add("hull/window/" + shape, 10000, [shape](std::size_t n) { return window(shape, n); });
  add("hull/layers", 200000, layers);
}

} // namespace bench
