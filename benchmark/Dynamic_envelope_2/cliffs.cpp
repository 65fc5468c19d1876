// SPDX-License-Identifier: GPL-3.0-or-later

// Degenerate input, as a multiple of the time for random input in the same class. And small
// changes beside many curves, as the growth of their time when there are ten times as many.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "points.h"
#include "shapes.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_parabola_traits_2.h>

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

// prepare(n) returns a function that gives the nanoseconds of one update among n curves.
template <class Prepare>
void add_growth(const std::string& name, const Prepare& prepare)
{
  add("cliffs/small_change/" + name, 10000, [prepare](std::size_t n) -> Counters {
    const std::vector<double> t = race({prepare(n), prepare(10 * n)});
    return {{"update_ns", t[0]}, {"tenfold_ns", t[1]}, {"growth_x", t[1] / t[0]}};
  });
}

// A guest comes and goes, and has that many edges each time.
template <class Traits, class Curve = typename Traits::X_monotone_curve_2>
std::function<double()> toggling(const std::vector<Curve>& curves, const Curve& guest,
                                 std::size_t edges)
{
  return [envelope = CGAL::Dynamic_curve_envelope_2<Traits>(curves.begin(), curves.end()), guest,
          edges]() mutable {
    constexpr int rounds = 100;
    const double time = nanoseconds([&] {
      for (int k = 0; k < rounds; ++k)
        envelope.remove(envelope.insert(guest));
    });
    require(envelope.changed_intervals().size() == edges);
    return time / (2 * rounds);
  };
}

using Parabola_traits = CGAL::Env_parabola_traits_2<double>;

// The parabolas (x - i)², each as far as `reach` from its apex.
std::vector<Parabola_traits::Curve_2> bowls(std::size_t n, double reach)
{
  std::vector<Parabola_traits::Curve_2> curves;
  while (curves.size() < n) {
    const auto i = static_cast<double>(curves.size());
    curves.emplace_back(1, -2 * i, i * i, i - reach, i + reach);
  }
  return curves;
}

void add_small_changes()
{
  using Segment = Segment_traits::X_monotone_curve_2;
  const auto short_ones = [](std::size_t n) {
    return random_segments(n, 10 / static_cast<double>(n));
  };
  const auto long_one = [](double y) {
    return Segment(Epeck::Point_2(-1, y), Epeck::Point_2(3, y));
  };
  add_growth("under_long", [=](std::size_t n) {
    std::vector<Segment> curves = short_ones(n);
    curves.push_back(long_one(-1));
    return toggling<Segment_traits>(curves, long_one(-1.001), 1);
  });
  add_growth("one_edge", [](std::size_t n) {
    const double apex = std::floor(static_cast<double>(n) / 2) + 0.5;
    return toggling<Parabola_traits>(bowls(n, INFINITY), {1, -2 * apex, apex * apex}, 1);
  });
  add_growth("over_arcs", [](std::size_t n) {
    return toggling<Parabola_traits>(bowls(n, 1), {0, 0, 1e30}, 2);
  });
  // All go, the long ones first and from the bottom up.
  add_growth("stack", [=](std::size_t n) {
    std::vector<Segment> curves = short_ones(n);
    for (std::size_t k = 1; k <= n / 20; ++k)
      curves.push_back(long_one(-static_cast<double>(k)));
    return [curves] {
      CGAL::Dynamic_curve_envelope_2<Segment_traits> envelope;
      std::vector<decltype(envelope)::Curve_handle> handles;
      envelope.insert(curves.rbegin(), curves.rend(), std::back_inserter(handles));
      const double time = nanoseconds([&] {
        for (const auto& h : handles)
          envelope.remove(h);
      });
      return time / static_cast<double>(handles.size());
    };
  });
}

} // namespace

void add_cliffs()
{
  add_small_changes();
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
