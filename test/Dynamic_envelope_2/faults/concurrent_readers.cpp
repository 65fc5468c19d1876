// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Simple_cartesian.h>

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arr_non_caching_segment_traits_2.h>
#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>

#include <future>

namespace {

namespace engine = CGAL::internal::envelope;

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

// Four threads ask before anyone else has, so that a cache filled on demand would be a race. The
// answers are a list of handles and a list of numbers.
template <class Ask>
void check_readers_agree(const Ask& ask)
{
  std::array<std::future<decltype(ask())>, 4> readers;
  for (auto& reader : readers)
    reader = std::async(std::launch::async, ask);
  const auto first = readers[0].get();
  for (std::size_t k = 1; k < readers.size(); ++k)
    CHECK((readers[k].get() == first));
  CHECK(first.first.size() > 100);
  CHECK(first.second.size() > 100);
}

template <bool has_polylines = true, class Envelope>
void check_envelope(const Envelope& envelope)
{
  check_readers_agree([&] {
    std::vector<typename Envelope::Curve_handle> found;
    std::vector<typename Envelope::Point_2> points;
    std::vector<double> numbers;
    for (int x = 0; x < 200; ++x) {
      points.emplace_back(x, 1);
      found.resize(found.size() + (envelope.compare_y_at_x(points.back()) == CGAL::LARGER ? 1 : 0));
      found.push_back(envelope.locate(points.back()));
      envelope.locate_all(points.back(), std::back_inserter(found));
      envelope.curves_below(points.back(), std::back_inserter(found));
      envelope.best_curves(x, 3, std::back_inserter(found));
      if (const auto edge = envelope.edge_at(x)) {
        found.push_back(envelope.next_edge(*edge).value_or(*edge).handle());
        numbers.push_back(CGAL::to_double(envelope.value_at(x)));
        numbers.push_back(envelope.template value_as<double>(x));
        numbers.push_back(edge->right().template x_as<double>());
      }
    }
    found.resize(found.size() + envelope.intervals_if_inserted(*envelope.curves().begin()).size());
    using Traits = typename Envelope::Traits_2;
    if constexpr (!engine::is_of_functions<Traits>)
      numbers.push_back(envelope.minimize(0, 199).template value_as<double>());
    if constexpr (has_polylines)
      for (const auto& polyline : envelope.polylines(0, 199))
        numbers.push_back(CGAL::to_double(polyline.back().y()));
    envelope.locate(points.begin(), points.end(), std::back_inserter(found));
    for (const auto& edge : envelope.edges())
      if (envelope.is_on_envelope(edge.handle()) &&
          (edge.left().is_unbounded() || edge.left().point().x() < 99))
        found.push_back(edge.handle());
    found.resize(found.size() + Envelope(envelope).size());
    return std::pair(found, numbers);
  });
}

// Of one width, and never crossing twice on the envelope. Thirds are no doubles.
template <class Envelope>
void check_pieces()
{
  using Point = typename Envelope::Point_2;
  using Curve = typename Envelope::X_monotone_curve_2;
  using FT = std::decay_t<decltype(Point().x())>;
  Envelope envelope;
  for (int k = 0; k < 30; ++k) {
    const std::array points{Point(6 * k, FT(k % 2 == 0 ? 10 : 12) / 3), Point(6 * k + 5, 1),
                            Point(6 * k + 9, 1)};
    if constexpr (std::is_constructible_v<Curve, Point, Point> &&
                  !engine::is_detected<engine::If_polycurve, typename Envelope::Traits_2>)
      envelope.insert(Curve(points[0], points[2]));
    else
      envelope.insert(
          envelope.traits()->construct_x_monotone_curve_2_object()(points.begin(), points.end()));
  }
  check_envelope(envelope);
}

template <class Kernel>
using Segments = CGAL::Arr_segment_traits_2<Kernel>;
template <class Kernel>
using Polylines = CGAL::Arr_polyline_traits_2<Segments<Kernel>>;

template <class NT, class Layout = CGAL::Implicit_layout_tag>
using Lines =
    CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<NT>, CGAL::Lower_envelope_tag, Layout>;
using Explicit = Lines<double, CGAL::Explicit_layout_tag>;
using Amortized = Lines<double, CGAL::Amortized_layout_tag>;

} // namespace

TEMPLATE_TEST_CASE("threads share an envelope of lines", "", Lines<double>,
                   Lines<CGAL::Exact_rational>, Explicit, Amortized)
{
  for (const int count : {10, 300}) {
    TestType envelope;
    for (int t = 0; t < count; ++t)
      envelope.insert({-t, t * t + (t % 4 == 0 ? 0 : 90000)});
    check_envelope(envelope);
  }
}

TEST_CASE("threads share an envelope of parabolas")
{
  CGAL::Dynamic_curve_envelope_2<CGAL::Env_parabola_traits_2<double>> envelope;
  for (int k = 0; k < 60; ++k) {
    const int a = 1 + k % 3;
    envelope.insert({a, -6 * a * k, 9 * a * k * k});
  }
  check_envelope<false>(envelope);
}

TEMPLATE_TEST_CASE("threads share an envelope of functions", "", std::int64_t, double)
{
  using Traits = CGAL::Env_function_traits_2<std::function<double(double)>, TestType>;
  const Traits traits(0, 199);
  CGAL::Dynamic_envelope_2<Traits> envelope(&traits);
  for (int k = 0; k < 60; ++k)
    envelope.insert([k](double x) { return std::hypot(x - 3 * k, 1 + k % 2); });
  check_envelope<false>(envelope);
}

TEMPLATE_TEST_CASE("threads share a hull", "", Epick, Epeck)
{
  CGAL::Dynamic_convex_hull_2<TestType> hull;
  for (int x = 0; x < 200; ++x)
    hull.insert({x, x * x});
  check_readers_agree([&] {
    std::vector<typename decltype(hull)::Point_handle> found;
    std::vector<double> numbers{CGAL::to_double(hull.area()), hull.perimeter(), hull.diameter(),
                                hull.width(), CGAL::to_double(hull.min_rectangle().at(0).x())};
    hull.boundary_points(std::back_inserter(found));
    for (const auto& vertex : hull.vertices())
      numbers.push_back(CGAL::to_double(vertex.y()));
    for (int x = 0; x < 200; ++x) {
      found.push_back(hull.next_vertex(hull.tangents({x, -1})->left));
      found.push_back(hull.extreme_point({x, -1}));
      numbers.push_back(CGAL::to_double(hull.nearest_point({x, -1})->x()));
      numbers.push_back(CGAL::to_double(hull.upper_chain().value_at(x)));
    }
    return std::pair(found, numbers);
  });
}

TEST_CASE("threads share a region")
{
  CGAL::Dynamic_halfplane_intersection_2<Epeck> region;
  for (int t = -60; t < 60; ++t)
    region.insert({Epeck::FT(2 * t) / 3, t % 2 == 0 ? 1 : -1, t * t + 900});
  check_readers_agree([&] {
    std::vector<decltype(region)::Halfplane_handle> found;
    for (const auto& edge : region.edges())
      if (!region.is_redundant(edge.handle))
        for (const auto& h :
             region.tight_constraints(region.minimize({edge.handle->a(), edge.handle->b()})))
          found.push_back(h);
    std::vector<double> numbers;
    for (int x = -100; x < 100; ++x)
      numbers.push_back(CGAL::to_double(region.nearest_point({x, 5000})->y()));
    return std::pair(found, numbers);
  });
}

TEST_CASE("threads share envelopes of segments and polylines")
{
  check_pieces<CGAL::Dynamic_envelope_2<Segments<Epeck>>>();
  check_pieces<CGAL::Dynamic_envelope_2<Polylines<Epeck>>>();
  check_pieces<CGAL::Dynamic_pseudo_segment_envelope_2<
      Segments<CGAL::Simple_cartesian<CGAL::Exact_rational>>>>();
  check_pieces<CGAL::Dynamic_pseudo_segment_envelope_2<CGAL::Arr_linear_traits_2<Epeck>>>();
  check_pieces<CGAL::Dynamic_curve_envelope_2<CGAL::Arr_non_caching_segment_traits_2<Epeck>>>();
  check_pieces<CGAL::Dynamic_curve_envelope_2<Polylines<Epick>>>();
}

TEST_CASE("threads may read the line of a stored segment")
{
  CGAL::Dynamic_envelope_2<Segments<Epeck>> envelope;
  for (int k = 0; k < 200; ++k)
    envelope.insert({Epeck::Point_2(k, 0), Epeck::Point_2(k + 1, 1)});
  check_readers_agree([&] {
    std::vector<CGAL::Oriented_side> sides;
    std::vector<double> numbers;
    for (const auto& segment : envelope.curves()) {
      sides.push_back(segment.line().oriented_side({0, 0}));
      numbers.push_back(CGAL::to_double(segment.line().c()));
    }
    return std::pair(sides, numbers);
  });
}
