// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_POINTS_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_POINTS_H

#include "measure.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include <cmath>
#include <random>

namespace bench {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

inline Epick::Point_2 polar(double radius, double turns)
{
  const double angle = 2 * std::acos(-1.0) * turns;
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

// In random order.
inline std::vector<Epick::Point_2> make_points(const std::string& shape, std::size_t n)
{
  std::mt19937_64 engine(5);
  std::uniform_real_distribution<double> unit;
  std::vector<Epick::Point_2> points;
  while (points.size() < n) {
    const double step = static_cast<double>(points.size()) / static_cast<double>(n);
    const double tenths = static_cast<double>(points.size()) / 10;
    const double u = unit(engine);
    const double v = unit(engine);
    if (shape == "square")
      points.emplace_back(u, v);
    else if (shape == "gaussian")
      points.push_back(polar(std::sqrt(-2 * std::log1p(-u)), v));
    else if (shape == "spectrum")
      points.emplace_back(step, step * (step - 1) + std::pow(std::sin(40 * step), 20) + v / 100);
    else if (shape == "parabola")
      points.emplace_back(2 * step - 1, (2 * step - 1) * (2 * step - 1));
    else if (shape == "nearly_collinear")
      points.emplace_back(tenths, 0.3 * tenths);
    else if (shape == "grid")
      points.emplace_back(std::floor(100 * u), std::floor(100 * v));
    else if (shape == "huge" || shape == "tiny")
      points.emplace_back(u * (shape == "huge" ? 1e305 : 1e-305),
                          v * (shape == "huge" ? 1e305 : 1e-305));
    else
      points.push_back(shape == "disc" ? polar(std::sqrt(u), v) : polar(1, step));
  }
  std::shuffle(points.begin(), points.end(), engine);
  return points;
}

inline auto check_hull(const std::vector<Epick::Point_2>& points)
{
  std::vector<Epick::Point_2> expected;
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(expected));
  return [expected](const auto& hull, const std::vector<bool>& /*is_in*/) {
    std::vector<Epick::Point_2> vertices;
    hull.hull_points(std::back_inserter(vertices));
    require(vertices == expected);
  };
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_POINTS_H
