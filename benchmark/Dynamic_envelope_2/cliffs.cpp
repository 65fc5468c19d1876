// SPDX-License-Identifier: GPL-3.0-or-later

// Degenerate input, as a multiple of the time for random input in the same class.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "points.h"
#include "shapes.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace bench {
namespace {

// make(shape, n) gives the items in order of arrival. They leave in random order.
template <class Container, class Make>
void add_cliffs(const std::string& name, const std::vector<std::string>& shapes, std::size_t size,
                const Make& make)
{
  const std::string prefix = "cliffs/" + name + '/';
  for (const std::string& shape : shapes) {
    add(prefix + shape, size, [shape, make](std::size_t n) -> Counters {
      const Workload work{{}, 0, in_and_out(n)};
      const auto run = [&](const std::string& own) {
        return replay<Container>(make(own, n), work, check_size).nanoseconds;
      };
      const std::vector<double> t =
          race({[&] { return run(shape); }, [&] { return run("random"); }});
      return {{"update_ns", t[0]}, {"random_x", t[0] / t[1]}};
    });
  }
}

// The ends of segments with whole coordinates, unless they are scaled.
std::vector<std::array<double, 4>> make_ends(const std::string& shape, std::size_t n)
{
  Draws draws;
  const auto any = [&]() -> double {
    return draws.up_to(shape == "grid" ? 30 : 2000000) - 1000000;
  };
  const double scale = shape == "huge" ? 0x1p+400 : (shape == "tiny" ? 0x1p-400 : 1);
  std::vector<std::array<double, 4>> ends;
  while (ends.size() < n) {
    std::array u{any(), any(), any(), any()};
    if (shape == "concurrent")
      u = {7 + u[0], 11 + u[1], 7 - u[0], 11 - u[1]};
    else if (shape == "collinear")
      u = {u[0], 3 * u[0] + 1, u[2], 3 * u[2] + 1};
    else if (shape == "copies" && ends.size() >= 10)
      u = ends[ends.size() % 10];
    if (u[0] != u[2])
      ends.push_back({scale * u[0], scale * u[1], scale * u[2], scale * u[3]});
  }
  return ends;
}

template <class Curve, class Through = Curve>
std::vector<Curve> through_ends(const std::string& shape, std::size_t n)
{
  std::vector<Curve> curves;
  for (const auto& u : make_ends(shape, n))
    curves.emplace_back(Through(Epeck::Point_2(u[0], u[1]), Epeck::Point_2(u[2], u[3])));
  return curves;
}

std::vector<Line> int64_lines(const std::string& shape, std::size_t n)
{
  std::vector<Line> lines = make_workload(shape == "degenerate" ? shape : "random", n).lines;
  if (shape == "sorted")
    std::sort(lines.begin(), lines.end(), By_slope());
  return lines;
}

} // namespace

void add_cliffs()
{
  using Segment = Segment_traits::X_monotone_curve_2;
  const std::vector<std::string> shapes{"concurrent", "collinear", "grid",
                                        "copies",     "huge",      "tiny"};
  add_cliffs<CGAL::Dynamic_envelope_2<Linear_traits>>(
      "lines", shapes, 50000, through_ends<Linear_traits::X_monotone_curve_2, Epeck::Line_2>);
  add_cliffs<CGAL::Dynamic_halfplane_intersection_2<Epeck>>("halfplanes", shapes, 50000,
                                                            through_ends<Epeck::Line_2>);
  add_cliffs<CGAL::Dynamic_pseudo_segment_envelope_2<Segment_traits>>("segments", shapes, 4000,
                                                                      through_ends<Segment>);
  add_cliffs<CGAL::Dynamic_curve_envelope_2<Segment_traits>>("curves", shapes, 4000,
                                                             through_ends<Segment>);
  add_cliffs<CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<std::int64_t>>>(
      "int64", {"sorted", "degenerate"}, 1 << 15, int64_lines);
  add_cliffs<CGAL::Dynamic_convex_hull_2<Epick>>(
      "hull", {"nearly_collinear", "grid", "huge", "tiny"}, 100000,
      [](const std::string& shape, std::size_t n) {
        return make_points(shape == "random" ? "square" : shape, n);
      });
}

} // namespace bench
