// SPDX-License-Identifier: GPL-3.0-or-later

// Segments, hulls and half-planes give the same answers in every rounding mode. Other tests compare
// those of the usual mode with brute force.

#include "support/rounding_modes.h"
#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <cmath>

namespace test::rounding_modes_tests {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
using Points = std::vector<Point>;
using Answers = std::vector<double>;

// Points on a grid of tenths are degenerate but for rounding, and those on one of ones are so exactly.
template <class Answer>
void check_modes(const Answer& answer)
{
  Random random(1);
  for (const double step : {1.0, 0.1, 1e-9 / 3, 0x1.3333p+499, 0.1 * 0x1p-500, 0.1 * 0x1p+515}) {
    Points points;
    while (points.size() < 60)
      points.push_back({step * random.between(-5, 5), step * random.between(-5, 5)});
    const Answers expected = answer(points);
    CHECK(expected.size() > points.size());
    for (const int mode : rounding_modes) {
      CAPTURE(step, mode);
      const Rounding_mode in_force(mode);
      CHECK(answer(points) == expected);
      CHECK(std::fegetround() == mode);
    }
  }
}

// Keeps the last few elements in a structure, and asks after each change.
template <class Structure, class Make, class Ask>
void slide(const Points& points, const Make& make, const Ask& ask)
{
  constexpr std::size_t window = 7;
  Structure structure;
  std::vector<decltype(structure.insert(make(points[0], points[1])))> handles;
  for (std::size_t k = 1; k < points.size(); ++k) {
    if (points[k - 1] == points[k])
      continue;
    handles.push_back(structure.insert(make(points[k - 1], points[k])));
    if (handles.size() > window)
      structure.remove(handles[handles.size() - 1 - window]);
    ask(structure, points[points.size() - k]);
  }
}

void add(Answers& answers, const Point& p) { answers.insert(answers.end(), {p.x(), p.y()}); }

} // namespace

TEMPLATE_TEST_CASE("segments in every rounding mode", "", CGAL::Dynamic_curve_envelope_2<Segments>,
                   CGAL::Dynamic_pseudo_segment_envelope_2<Segments>)
{
  check_modes([](const Points& points) {
    Answers answers;
    const auto make = [](const Point& p, const Point& q) { return Segments::Curve_2(p, q); };
    slide<TestType>(points, make, [&](const TestType& envelope, const Point& query) {
      for (const auto& edge : envelope.edges()) {
        add(answers, edge.curve().source());
        add(answers, edge.source());
        add(answers, edge.target());
      }
      if (envelope.locate(query.x()))
        answers.push_back(envelope.template value_as<double>(query.x()));
    });
    return answers;
  });
}

TEST_CASE("hulls in every rounding mode")
{
  using Hull = CGAL::Dynamic_convex_hull_2<Kernel>;
  check_modes([](const Points& points) {
    Answers answers;
    const auto make = [](const Point& p, const Point& /*q*/) { return p; };
    slide<Hull>(points, make, [&](const Hull& hull, const Point& query) {
      for (const Point& p : hull.vertices())
        add(answers, p);
      add(answers, hull.nearest_point(query).value());
      answers.insert(answers.end(), {hull.area(), hull.perimeter(), hull.diameter(), hull.width(),
                                     static_cast<double>(hull.bounded_side(query))});
    });
    return answers;
  });
}

TEST_CASE("half-planes in every rounding mode")
{
  using Region = CGAL::Dynamic_halfplane_intersection_2<Kernel>;
  check_modes([](const Points& points) {
    Answers answers;
    // All hold the origin. The coefficients take no arithmetic, which would depend on the mode.
    const auto make = [](const Point& p, const Point& q) {
      const Point& normal = p == CGAL::ORIGIN ? q : p;
      return Kernel::Line_2(normal.x(), normal.y(), std::abs(q.x()));
    };
    slide<Region>(points, make, [&](const Region& region, const Point& query) {
      for (const Point& p : region.vertices())
        add(answers, p);
      add(answers, region.nearest_point(query).value());
      answers.push_back(region.is_bounded() ? region.area() : -1);
      if (const auto best = region.maximize(Kernel::Vector_2(query.x(), query.y())))
        answers.push_back(best.value());
    });
    return answers;
  });
}

} // namespace test::rounding_modes_tests
