// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "kernel_lines.h"
#include "points.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

namespace bench {
namespace {

constexpr std::array<double, 2> objective{0.6, 0.7};

// The least value of the objective, as CGAL's solver finds it.
double solve_afresh(const std::vector<Epick::Line_2>& lines)
{
  std::array<std::vector<double>, 3> columns;
  for (const Epick::Line_2& line : lines) {
    columns[0].push_back(line.a());
    columns[1].push_back(line.b());
    columns[2].push_back(-line.c());
  }
  const std::array<const double*, 2> matrix{columns[0].data(), columns[1].data()};
  const CGAL::Const_oneset_iterator<bool> is_bounded(false);
  const auto program = CGAL::make_linear_program_from_iterators(
      2, static_cast<int>(lines.size()), matrix.data(), columns[2].data(),
      CGAL::Const_oneset_iterator<CGAL::Comparison_result>(CGAL::LARGER), is_bounded,
      objective.data(), is_bounded, objective.data(), objective.data());
  return CGAL::to_double(CGAL::solve_linear_program(program, CGAL::Gmpzf()).objective_value());
}

// Tangents of the unit circle, or lines at any distance from 1 to 2. The origin is feasible.
std::vector<Epick::Line_2> constraints(const std::string& shape, std::size_t n)
{
  std::mt19937_64 engine(8);
  std::uniform_real_distribution<double> unit;
  std::vector<Epick::Line_2> lines;
  for (const Epick::Point_2& normal : make_points("circle", n))
    lines.emplace_back(normal.x(), normal.y(), shape == "tangents" ? 1 : 1 + unit(engine));
  return lines;
}

template <class Kernel>
Counters halfplanes(const std::string& shape, std::size_t n)
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
  using Traits = CGAL::Arr_linear_traits_2<Kernel>;
  const std::vector<Epick::Line_2> given = constraints(shape, n);
  std::vector<typename Kernel::Line_2> lines;
  std::vector<typename Traits::X_monotone_curve_2> curves; // the floors are mirrored to be ceilings
  for (const Epick::Line_2& line : given) {
    lines.emplace_back(line.a(), line.b(), line.c());
    curves.emplace_back(
        typename Kernel::Line_2(line.a(), line.b() == 0 ? -1 : -std::abs(line.b()), line.c()));
  }
  const typename Kernel::Vector_2 goal(objective[0], objective[1]);
  double query = 0;
  typename Kernel::Point_2 best;
  const auto ask = [&](const Region& region, const std::vector<bool>& /*is_in*/) {
    query = nanoseconds([&] {
              for (int k = 0; k < 1000; ++k)
                best = region.minimize(goal).point();
            }) /
            1000;
  };
  const Workload work{{}, 0, in_and_out(n)};
  const std::vector<double> t =
      race({[&] { return replay<Region>(lines, work, ask).nanoseconds; },
            [&] {
              return replay<CGAL::Dynamic_envelope_2<Traits>>(curves, work, check_size).nanoseconds;
            }});
  Counters counters{{"update_ns", t[0]}, {"to_envelope_x", t[0] / t[1]}, {"optimum_ns", query}};
  if (shape != "tangents" || n <= 1000) { // else the solver takes minutes
    double value = 0;
    counters["to_afresh_x"] = (t[0] + query) / nanoseconds([&] { value = solve_afresh(given); });
    require(static_cast<float>(value) ==
            static_cast<float>(CGAL::to_double(goal * (best - CGAL::ORIGIN))));
  }
  return counters;
}

// The numbers that a region constructs. The rival of nearest_point() and is_within() scans a ready
// list of the vertices in plain doubles.
Counters answers(std::size_t n)
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Epick>;
  const std::vector<Epick::Line_2> lines = constraints("tangents", n);
  const Region region(lines.begin(), lines.end());
  const std::vector<Epick::Point_2> ring = region.vertices();
  const std::vector<Epick::Point_2> goals = make_points("circle", 1000);
  std::vector<Region::Optimum> optima(goals.size());
  const auto for_each_goal = [&](auto ask) {
    return [&, ask] {
      return nanoseconds([&] {
               for (std::size_t k = 0; k < goals.size(); ++k)
                 benchmark::DoNotOptimize(ask(k, goals[k] - CGAL::ORIGIN));
             }) /
             static_cast<double>(goals.size());
    };
  };
  using Vector = Epick::Vector_2;
  const std::vector<double> t = race(
      {for_each_goal([&](std::size_t k, Vector v) { return &(optima[k] = region.maximize(v)); }),
       for_each_goal([&](std::size_t k, Vector /*v*/) { return optima[k].point(); }),
       for_each_goal([&](std::size_t k, Vector /*v*/) { return optima[k].value(); }),
       for_each_goal(
           [&](std::size_t /*k*/, Vector v) { return region.nearest_point(CGAL::ORIGIN + 2 * v); }),
       for_each_goal([&](std::size_t /*k*/, Vector v) {
         double least = HUGE_VAL;
         for (const Epick::Point_2& p : ring)
           least = std::min(least, CGAL::squared_distance(p, CGAL::ORIGIN + 2 * v));
         return least;
       }),
       [&] { return nanoseconds([&] { require(std::abs(region.area() - 3.14) < 0.1); }); },
       for_each_goal([&](std::size_t /*k*/, Vector v) {
         return region.is_within(CGAL::ORIGIN + 2 * v, 1);
       })});
  return {{"search_ns", t[0]},
          {"point_ns", t[1]},
          {"value_ns", t[2]},
          {"nearest_ns", t[3]},
          {"nearest_to_scan_x", t[3] / t[4]},
          {"within_to_scan_x", t[6] / t[4]},
          {"area_per_vertex_ns", t[5] / static_cast<double>(ring.size())}};
}

} // namespace

void add_halfplanes()
{
  for (const std::size_t size : {1000, 100000})
    add("halfplanes/answers", size, answers);
  for (const std::string shape : {"tangents", "random"}) {
    for (const std::size_t size : {1000, 100000}) {
      add("halfplanes/inexact/" + shape, size,
          [shape](std::size_t n) { return halfplanes<Epick>(shape, n); });
      add("halfplanes/exact/" + shape, size,
          [shape](std::size_t n) { return halfplanes<Epeck>(shape, n); });
    }
  }
}

} // namespace bench
