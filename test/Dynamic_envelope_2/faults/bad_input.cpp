// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <limits>
#include <string>

#ifndef NDEBUG
#error "bad input has to be refused without the help of assertions"
#endif

using namespace test;

namespace {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
constexpr double infinity = std::numeric_limits<double>::infinity();
const std::vector<double> not_finite{std::numeric_limits<double>::quiet_NaN(), infinity, -infinity};

// Every way to add `bad` to an envelope that holds `good` fails for one cause, and changes nothing.
template <class Envelope>
void check_refused(const typename Envelope::X_monotone_curve_2& good,
                   const typename Envelope::X_monotone_curve_2& bad, Cause cause)
{
  Envelope envelope;
  const auto first = envelope.insert(good);
  const auto second = envelope.insert(good);
  const std::vector curves{good, bad, good};
  CHECK(refusal([&] { envelope.insert(bad); }) == cause);
  CHECK(refusal([&] { envelope.insert(curves.begin(), curves.end()); }) == cause);
  CHECK(refusal([&] { envelope.replace(first, bad); }) == cause);
  CHECK(refusal([&] { return Envelope(curves.begin(), curves.end()); }) == cause);
  CHECK(envelope.is_valid());
  CHECK(std::vector(envelope.curve_handles().begin(), envelope.curve_handles().end()) ==
        std::vector{first, second});
  CHECK(envelope.edges().begin()->handle() == first);
}

} // namespace

TEST_CASE("numbers that are not finite")
{
  using Lines = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>>;
  Lines envelope;
  envelope.insert({1, 2});
  std::vector<Lines::Curve_handle> out;
  for (const double bad : not_finite) {
    check_refused<Lines>({1, 2}, {bad, 0}, Cause::NOT_FINITE);
    check_refused<Lines>({1, 2}, {0, bad}, Cause::NOT_FINITE);
    CHECK(refusal([&] { envelope.locate(bad); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { envelope.value_at(bad); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { envelope.compare_y_at_x({0, bad}); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] {
            envelope.curves_below({0, bad}, std::back_inserter(out));
          }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { envelope.edges({bad, 0}, {0, 0}); }) == Cause::NOT_FINITE);
  }
  CHECK(refusal([&] { envelope.edges({1, 0}, {0, 0}); }) == Cause::OUT_OF_ORDER);
}

TEST_CASE("lines of the inexact kernel")
{
  using Lines = CGAL::Dynamic_envelope_2<CGAL::Arr_linear_traits_2<Epick>>;
  const Epick::Line_2 good(1, -1, 0);
  check_refused<Lines>(good, Epick::Line_2(1, 0, 3), Cause::VERTICAL_CURVE);
  check_refused<Lines>(good, Epick::Line_2(0, 0, 3), Cause::VERTICAL_CURVE);
  for (const double bad : not_finite)
    check_refused<Lines>(good, Epick::Line_2(1, -1, bad), Cause::NOT_FINITE);
}

TEST_CASE("curves that the class cannot hold")
{
  using Envelope = CGAL::Dynamic_envelope_2<Linear_objects::Traits>;
  const auto curve = Linear_objects::curve;
  const Shape line = Shape::line(1, 0);
  const Shape flat = Shape::line(0, 0);
  check_refused<Envelope>(curve(line), {}, Cause::VERTICAL_CURVE);
  check_refused<Envelope>(curve(line.over(0, 1)), curve(Shape::polyline({{0, 0}, {0, 1}})),
                          Cause::VERTICAL_CURVE);
  check_refused<Envelope>(curve(line), curve(flat.over(0, 1)), Cause::NESTED_X_RANGES);
  check_refused<Envelope>(curve(flat.over(0, 1)), curve(line), Cause::NESTED_X_RANGES);
  check_refused<Envelope>(curve(line), curve(flat.over(std::nullopt, 0)), Cause::MIXED_ENDS);
  check_refused<Envelope>(curve(line.over(0, 9)), curve(flat.over(1, 2)), Cause::NESTED_X_RANGES);
  check_refused<Envelope>(curve(flat.over(1, 2)), curve(line.over(0, 9)), Cause::NESTED_X_RANGES);
  check_refused<Envelope>(curve(line), curve(flat.over(0, std::nullopt)), Cause::MIXED_ENDS);
  check_refused<Envelope>(curve(flat.over(-3, 3)), curve(line.over(-1, 4)),
                          Cause::REPEATED_CROSSING);
}

TEST_CASE("vertical curves without a lowest point, among segments")
{
  using Envelope = CGAL::Dynamic_pseudo_segment_envelope_2<Linear_objects::Traits>;
  const auto good = Linear_objects::curve(Shape::line(1, 0).over(-1, 1));
  check_refused<Envelope>(good, Epeck::Line_2(1, 0, 0), Cause::VERTICAL_CURVE);
  check_refused<Envelope>(good, Epeck::Ray_2({0, 0}, Epeck::Direction_2(0, -1)),
                          Cause::VERTICAL_CURVE);

  Envelope envelope;
  envelope.insert(good);
  const auto rising = envelope.insert(Epeck::Ray_2({0, -1}, Epeck::Direction_2(0, 1)));
  CHECK(envelope.locate({0, 0}) == rising);
  CHECK(envelope.edges().size() == 3);
}

TEST_CASE("points and directions for a hull")
{
  CGAL::Dynamic_convex_hull_2<Epick> hull;
  hull.insert({0, 0});
  std::vector<decltype(hull)::Edge> edges;
  for (const double bad : not_finite) {
    const std::vector<Epick::Point_2> points{{1, 1}, {2, bad}};
    CHECK(refusal([&] { hull.insert({bad, 0}); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { hull.insert(points.begin(), points.end()); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { hull.bounded_side(points[1]); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] { hull.extreme_point({bad, 1.0}); }) == Cause::NOT_FINITE);
    CHECK(refusal([&] {
            hull.edges_crossed_by({1.0, 1.0, bad}, std::back_inserter(edges));
          }) == Cause::NOT_FINITE);
  }
  CHECK(refusal([&] { hull.extreme_point({0, 0}); }) == Cause::NO_DIRECTION);
  CHECK(hull.size() == 1);
}

TEST_CASE("the messages name the cause")
{
  const auto says = [](Cause cause, const char* text) {
    return std::string(CGAL::Dynamic_envelope_error(cause).what()).find(text) != std::string::npos;
  };
  CHECK(says(Cause::NOT_FINITE, "NaN"));
  CHECK(says(Cause::VERTICAL_CURVE, "vertical"));
  CHECK(says(Cause::VERTICAL_ASYMPTOTE, "asymptote"));
  CHECK(says(Cause::NESTED_X_RANGES, "Dynamic_pseudo_segment_envelope_2"));
  CHECK(says(Cause::REPEATED_CROSSING, "cross twice"));
}

TEST_CASE("a polyline that is not x-monotone is refused, and insert_curve() takes it")
{
  using Traits = Polylines::Traits;
  using Envelope = CGAL::Dynamic_pseudo_segment_envelope_2<Traits>;
  using Points = std::vector<Epeck::Point_2>;
  const Traits traits;
  const auto unchecked = [&](const Points& points) {
    return traits.construct_x_monotone_curve_2_object()(points.begin(), points.end());
  };
  const Points turning{{0, 0}, {3, 0}, {1, 1}, {4, 4}};
  for (const Points& bad :
       {turning, Points{{4, 0}, {1, 0}, {2, 1}}, Points{{0, 0}, {1, 0}, {1, 1}, {2, 1}},
        Points{{0, 0}, {1, 1}, {1, 1}, {2, 0}}, Points{{0, 1}, {0, 0}, {0, 2}}})
    check_refused<Envelope>(unchecked({{0, 5}, {4, 5}}), unchecked(bad), Cause::NOT_X_MONOTONE);
  CHECK(std::string(CGAL::Dynamic_envelope_error(Cause::NOT_X_MONOTONE).what())
            .find("insert_curve()") != std::string::npos);

  Envelope envelope;
  envelope.insert_curve(traits.construct_curve_2_object()(turning.begin(), turning.end()));
  CHECK(envelope.value_at(2) == 0);
  CHECK(envelope.value_at(3.5) == 3.5);
}
