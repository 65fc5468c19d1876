// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Oracle.h"
#include "support/Random.h"
#include "support/catch.h"
#include "support/kernel_families.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cmath>

namespace test::where_doubles_fail_tests {

namespace {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

double ulps_from(double value, int steps)
{
  for (int k = 0; k < std::abs(steps); ++k)
    value = std::nextafter(value, steps * HUGE_VAL);
  return value;
}

// The curve that is lowest if heights are computed in doubles.
Id rounded_winner(const Oracle& oracle, double x)
{
  const auto height = [x](const Shape& shape) {
    const std::array<double, 3> c{shape.c[0].to_double(), shape.c[1].to_double(),
                                  shape.c[2].to_double()};
    return shape.kind == Shape::CIRCLE ? c[1] - std::sqrt(c[2] - (x - c[0]) * (x - c[0]))
                                       : c[1] * x + c[0];
  };
  return std::min_element(
             oracle.curves.begin(), oracle.curves.end(),
             [&](const auto& a, const auto& b) { return height(a.second) < height(b.second); })
      ->first;
}

// The envelope is right at every x, and doubles are wrong at some.
template <class Traits, class Make_curve>
void check_beats_doubles(const Oracle& oracle, const std::vector<double>& xs,
                         const Make_curve& make_curve)
{
  using Coordinate = std::decay_t<decltype(std::declval<typename Traits::Point_2>().x())>;
  CGAL::Dynamic_envelope_2<Traits> envelope;
  std::map<typename decltype(envelope)::Curve_handle, Id> ids;
  for (const auto& [id, shape] : oracle.curves)
    ids[envelope.insert(make_curve(shape))] = id;
  int rounded_faults = 0;
  for (const double x : xs) {
    const Ids best = oracle.attaining(x);
    CHECK(std::count(best.begin(), best.end(),
                     ids.at(envelope.locate(
                         typename Traits::Point_2(Coordinate(x), Coordinate(0))))) == 1);
    rounded_faults += std::count(best.begin(), best.end(), rounded_winner(oracle, x)) == 0 ? 1 : 0;
  }
  CHECK(rounded_faults > 0);
}

// The coefficients are doubles.
void check_lines(const Oracle& oracle, const std::vector<double>& xs)
{
  check_beats_doubles<CGAL::Env_line_traits_2<double>>(oracle, xs, [](const Shape& line) {
    return CGAL::Env_line_2<double>(line.c[1].to_double(), line.c[0].to_double());
  });
  check_beats_doubles<CGAL::Arr_linear_traits_2<Epick>>(oracle, xs, [](const Shape& line) {
    return Epick::Line_2(line.c[1].to_double(), -1, line.c[0].to_double());
  });
}

std::vector<double> around(double x)
{
  std::vector<double> xs;
  for (int steps = -30; steps <= 30; ++steps)
    xs.push_back(ulps_from(x, steps));
  return xs;
}

Oracle oracle_of(const std::function<Shape(int)>& make)
{
  Oracle oracle{Side::LOWER, {}};
  for (Id id = 0; id < 40; ++id)
    oracle.curves[id] = make(id);
  return oracle;
}

} // namespace

TEST_CASE("nearly concurrent lines")
{
  check_lines(oracle_of([](int k) { return Shape::line(k / 7.0, 0.7 - k / 7.0 * 0.3); }),
              around(0.3));
}

TEST_CASE("nearly parallel lines, one unit in the last place apart")
{
  std::vector<double> xs(60);
  std::generate(xs.begin(), xs.end(), [x = 0.0]() mutable { return x += 1.37; });
  check_lines(
      oracle_of([](int k) { return Shape::line(ulps_from(1.1, -k), ulps_from(1.1, k * k)); }), xs);
}

TEST_CASE("products that overflow or underflow")
{
  check_lines(oracle_of([](int k) { return Shape::line(1e300 / (k + 1), k); }), around(1e300));
  check_lines(oracle_of([](int k) { return Shape::line(1e-300 / (k + 1), 0); }), around(1e-300));
}

TEST_CASE("rationals of a thousand digits")
{
  const Q unit = 1 / Q('7' + std::string(999, '3'));
  const Oracle oracle =
      oracle_of([&](int k) { return Shape::line(3 - k * unit, 5 + k * k * unit); });
  check_beats_doubles<CGAL::Env_line_traits_2<CGAL::Exact_rational>>(
      oracle, {0, 1, 2, 9, 30.5, 77, 100}, [](const Shape& line) {
        return CGAL::Env_line_2<CGAL::Exact_rational>(to_number(line.c[1]), to_number(line.c[0]));
      });
}

TEST_CASE("nearly tangent arcs")
{
  const Q shift = 0x1p-40;
  const Oracle oracle = oracle_of([&](int k) { return Shape::semicircle(k * shift, 0, 1); });
  check_beats_doubles<Circular_arcs::Traits>(oracle, {0, 0x1p-40, 0x7p-41, 0x9p-40, 0x1p-30},
                                             Circular_arcs::curve);
}

TEST_CASE("over the inexact kernel, a vertex is the exact crossing, rounded")
{
  CGAL::Dynamic_envelope_2<CGAL::Arr_linear_traits_2<Epick>> envelope;
  envelope.insert(Epick::Line_2(1e200, -1e200, 0));
  envelope.insert(Epick::Line_2(1e200, 1e200, -2e200));
  CHECK(envelope.edges().begin()->right().point() == Epick::Point_2(1, 1));
}

} // namespace test::where_doubles_fail_tests
