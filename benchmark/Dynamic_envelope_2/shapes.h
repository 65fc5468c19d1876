// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_SHAPES_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_SHAPES_H

#include "kernel_lines.h"

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>

#include <random>

namespace bench {

using Segment_traits = CGAL::Arr_segment_traits_2<Epeck>;
using Arc_traits = CGAL::Arr_circle_segment_traits_2<Epeck>;

class Draws
{
public:
  double unit() { return std::uniform_real_distribution<double>()(m_engine); }
  int up_to(int limit) { return std::uniform_int_distribution<int>(0, limit)(m_engine); }

private:
  std::mt19937_64 m_engine{7};
};

// Each starts anywhere in the unit square, and is up to `width` wide.
template <class Kernel = Epeck>
auto random_segments(std::size_t n, double width)
{
  using Point = typename Kernel::Point_2;
  Draws draws;
  std::vector<typename CGAL::Arr_segment_traits_2<Kernel>::X_monotone_curve_2> curves;
  while (curves.size() < n) {
    const std::array u{draws.unit(), draws.unit(), draws.unit(), draws.unit()};
    curves.emplace_back(Point(u[0], u[1]), Point(u[0] + width * u[2], u[3]));
  }
  return curves;
}

// A segment that hides all of those comes and goes. Returns the nanoseconds of one update.
template <class Envelope>
double toggle_blanket(Envelope& envelope)
{
  using Point = typename Envelope::Point_2;
  return nanoseconds([&] { envelope.remove(envelope.insert({Point(-1, -1), Point(3, -1)})); }) / 2;
}

constexpr int greatest_radius = 60000000; // its square is a double

// Lower semicircles, with centres in a box that is ten of the greatest radii wide and one high.
inline std::vector<Arc_traits::X_monotone_curve_2> semicircles(std::size_t n, int least_radius)
{
  Draws draws;
  std::vector<Arc_traits::X_monotone_curve_2> arcs;
  while (arcs.size() < n) {
    const int x = draws.up_to(10 * greatest_radius);
    const int y = draws.up_to(greatest_radius);
    const int radius = least_radius + draws.up_to(greatest_radius - least_radius);
    arcs.emplace_back(Epeck::Circle_2({x, y}, 1.0 * radius * radius),
                      Arc_traits::Point_2(x - radius, y), Arc_traits::Point_2(x + radius, y),
                      CGAL::COUNTERCLOCKWISE);
  }
  return arcs;
}

// On the x-axis, from 0 to `width`.
template <class Point>
std::vector<Point> query_points(std::size_t n, double width)
{
  Draws draws;
  draws.unit();
  std::vector<Point> points;
  while (points.size() < n)
    points.emplace_back(Epeck::FT(width * draws.unit()), Epeck::FT(0));
  return points;
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_SHAPES_H
