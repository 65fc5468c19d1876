// SPDX-License-Identifier: GPL-3.0-or-later

// minimize() and maximize(), and the heights at the ends of edges.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/catch.h"
#include "support/kernel_families.h"
#include "support/line_families.h"
#include "support/nearest.h"
#include "support/refusal.h"
#include "support/stocks.h"
#include "walks/Brute_optimum.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_parabola_traits_2.h>

#include <cmath>
#include <map>
#include <sstream>

namespace test::optima_tests {
namespace {

using Status = CGAL::Optimum_status;
using Upper = CGAL::Upper_envelope_tag;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

struct Rounded_polylines : Family<CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Epick>>>
{
  Curve curve(const Shape& shape) const
  {
    std::vector<Point> points;
    for (const auto& p : Segments::corners(shape))
      points.emplace_back(CGAL::to_double(p.x()), CGAL::to_double(p.y()));
    return traits.construct_x_monotone_curve_2_object()(points.begin(), points.end());
  }
};

struct Parabolas : Family<CGAL::Env_parabola_traits_2<double>>
{
  static Curve curve(const Shape& shape)
  {
    const auto end = [](const std::optional<Q>& x) {
      return x ? std::optional(x->to_double()) : std::nullopt;
    };
    return {shape.c[2].to_double(), shape.c[1].to_double(), shape.c[0].to_double(), end(shape.from),
            end(shape.to)};
  }
};

using Lines = CGAL::Dynamic_envelope_2<Env_lines<double>::Traits, Upper>;
using Integer_lines = CGAL::Dynamic_envelope_2<Env_lines<std::int64_t>::Traits>;
using Skyline = CGAL::Dynamic_curve_envelope_2<Rounded_polylines::Traits, Upper>;
using Arcs = CGAL::Dynamic_curve_envelope_2<Parabolas::Traits>;

// Parabolas of one width, or lines, with any ranges. Some are single points.
Stock short_polynomials(Random& random)
{
  Stock stock;
  for (const int width = random.between(-1, 1); stock.size() < 30;) {
    Shape shape = Shape::line(random.between(-2, 2) * random.between(0, 2), random.between(-1, 1));
    shape.c[2] = width;
    const int from = random.between(-4, 3);
    const auto end = [&](int x) { return random.one_in(6) ? std::nullopt : std::optional<Q>(x); };
    const std::optional<Q> left = end(from);
    stock.push_back(shape.over(left, end(from + random.between(0, 4))));
  }
  return stock;
}

// An answer in the oracle's terms.
struct Answer
{
  Status status;
  bool is_attained;
  double x = 0;
  double value = 0;
  Id id = nobody;
};

void check(const Answer& found, const Oracle& oracle, const std::optional<int>& from,
           const std::optional<int>& to, int goal)
{
  const Brute_optimum expected(oracle, from, to, goal);
  std::ostringstream text;
  for (const auto& [id, shape] : oracle.curves)
    text << id << ": " << shape << '\n';
  CAPTURE(text.str(), from.value_or(-99), to.value_or(99), goal, found.x, found.value);
  REQUIRE(found.status == (expected.is_unbounded
                               ? Status::UNBOUNDED
                               : (expected.value ? Status::OPTIMAL : Status::INFEASIBLE)));
  if (found.status != Status::OPTIMAL)
    return;
  REQUIRE(found.is_attained == expected.is_attained);
  REQUIRE(found.value == nearest_by_mpfr<double>(*expected.value));
  const Q x = expected.x.value_or(found.x);
  REQUIRE(found.x == nearest_by_mpfr<double>(x));
  const Shape& shape = oracle.curves.at(found.id);
  REQUIRE((shape.is_defined_at(x) && shape.height(x, oracle.side).rational == expected.value));
  REQUIRE(oracle.is_unbeaten(shape, x) == expected.is_attained);
  REQUIRE((from.value_or(-999) <= x && x <= to.value_or(999)));
}

template <class Family, class Envelope>
void compare_with_brute_force(Stock (*make_stock)(Random&), int rounds)
{
  const Family family;
  const bool is_upper = std::is_same_v<typename Envelope::Side_tag, Upper>;
  for (int seed = 0; seed < rounds; ++seed) {
    Random random(seed);
    const Stock stock = make_stock(random);
    Oracle oracle{is_upper ? Side::UPPER : Side::LOWER, {}};
    Envelope envelope;
    std::map<typename Envelope::Curve_handle, Id> ids;
    for (Id id = 0; id < 7; ++id) {
      const auto end = [&](int x) { return random.one_in(3) ? std::nullopt : std::optional(x); };
      const int start = random.between(-5, 5);
      const std::optional<int> from = end(start);
      const std::optional<int> to = end(start + random.between(0, 6));
      for (const int goal : {-1, 1}) {
        const auto best = goal < 0 ? envelope.minimize(from, to) : envelope.maximize(from, to);
        Answer answer{best.status(), best.is_attained()};
        if (best)
          answer = {best.status(), best.is_attained(), best.template x_as<double>(),
                    best.template value_as<double>(), ids.at(best.handle())};
        check(answer, oracle, from, to, goal);
      }
      ids[envelope.insert(family.curve(oracle.curves[id] = random.pick(stock)))] = id;
    }
  }
}

Skyline::X_monotone_curve_2 roof(double from, double to, double height)
{
  return Rounded_polylines().curve(Shape::polyline({{from, height}, {to, height}}));
}

} // namespace

TEST_CASE("the optima of lines are those of brute force")
{
  compare_with_brute_force<Env_lines<double>, Lines>(grid_lines, 60);
  compare_with_brute_force<Env_lines<std::int64_t>, Integer_lines>(grid_lines, 30);
  compare_with_brute_force<Env_lines<std::int64_t>, Integer_lines>(tangent_lines, 30);
}

TEST_CASE("the optima of a kernel's lines, segments and polylines are those of brute force")
{
  using Linear = CGAL::Dynamic_envelope_2<Linear_objects::Traits>;
  compare_with_brute_force<Linear_objects, Linear>(grid_lines, 20);
  compare_with_brute_force<Linear_objects, Linear>(rightward_rays, 20);
  compare_with_brute_force<Linear_objects, Linear>(staggered_segments, 20);
  compare_with_brute_force<Rounded_polylines, Skyline>(any_segments, 60);
  compare_with_brute_force<Rounded_polylines, Skyline>(zigzags, 60);
}

TEST_CASE("the optima of parabolas are those of brute force")
{
  compare_with_brute_force<Parabolas, Arcs>(short_polynomials, 200);
}

TEST_CASE("an optimum can be irrational")
{
  const Arcs envelope{{1, 0, 0}, {-1, 0, 4}};
  const Arcs::Optimum top = envelope.maximize();
  CHECK(top.x_as<double>() == -std::sqrt(2.0));
  CHECK(top.value_as<int>() == 2);
  CHECK(refusal([&] { top.x_as<int>(); }) == Cause::INEXACT_NUMBER);
  CHECK(envelope.maximize(0, INFINITY).x_as<float>() == std::sqrt(2.0F));
  CHECK(envelope.minimize().status() == Status::UNBOUNDED);
  CHECK(envelope.minimize(Arcs::Point_2(-1, 7), Arcs::Point_2(1, 7)).x_as<int>() == 0);
}

TEST_CASE("heights that round to one double are told apart")
{
  // The apexes are at the heights 1 - 2^-62 and 1 - 2^-60.
  const Arcs envelope{{1, 0x1p-30, 1, -1, -0x1p-40}, {1, -0x1p-29, 1, 0x1p-40, 1}};
  CHECK(envelope.minimize().x_as<double>() == 0x1p-30);
  CHECK(envelope.minimize().value_as<double>() == 1);
}

TEST_CASE("a level stretch between two jumps gives an x inside it")
{
  for (const auto& [from, to, inside] : {std::array{2.0, 5.0, 4.0}, std::array{-5.0, -4.0, -4.5},
                                         std::array{0.0, 0.5, 0.25}, std::array{-1.0, 3.0, 0.0}}) {
    const Skyline skyline{roof(-9, from, 3), roof(-9, 9, 1), roof(to, 9, 2)};
    CHECK(skyline.minimize().is_attained());
    CHECK(skyline.minimize().x_as<double>() == inside);
  }
}

TEST_CASE("an optimum outlasts its curves, and a missing one has no numbers")
{
  Lines cuts{{-1, 0}, {2, -1}};
  const Lines::Optimum lowest = cuts.minimize();
  const Lines::Optimum highest = cuts.maximize();
  CHECK(refusal([&] { cuts.minimize(1, 0); }) == Cause::OUT_OF_ORDER);
  CHECK(refusal([&] { cuts.minimize(NAN, 0); }) == Cause::NOT_FINITE);
  CHECK(cuts.maximize(0, std::nullopt).status() == Status::UNBOUNDED);
  cuts.clear();
  CHECK(lowest.x_as<double>() == 1.0 / 3);
  CHECK(lowest.value_as<float>() == -1.0F / 3);
  CHECK((!highest && !highest.handle()));
  CHECK(refusal([&] { highest.value_as<double>(); }) == Cause::NO_POINT);
  CHECK(refusal([&] { cuts.minimize().x_as<double>(); }) == Cause::NO_POINT);
}

TEST_CASE("the vertices of lines are rounded once")
{
  Random random(3);
  const auto check_vertex = [](const auto& envelope, const Q& a, const Q& b, const Q& c,
                               const Q& d) {
    CAPTURE(a, b, c, d);
    const Q x = (d - b) / (a - c);
    const auto edges = envelope.edges();
    REQUIRE(edges[0].right().template x_as<double>() == nearest_by_mpfr<double>(x));
    REQUIRE(edges[1].left().template x_as<float>() == nearest_by_mpfr<float>(x));
    REQUIRE(edges[0].template target_y_as<double>() == nearest_by_mpfr<double>(a * x + b));
    REQUIRE(edges[1].template source_y_as<float>() == nearest_by_mpfr<float>(a * x + b));
    REQUIRE(envelope.edges(3, 3)[0].template source_y_as<double>() ==
            envelope.template value_as<double>(3));
    REQUIRE(refusal([&] { edges[0].template source_y_as<double>(); }) == Cause::NO_POINT);
  };
  for (int round = 0; round < 500; ++round) {
    std::array<std::int64_t, 4> n{};
    std::array<double, 4> v{};
    for (std::size_t k = 0; k < 4; ++k) {
      n[k] = static_cast<std::int64_t>(random.bits()) >> random.between(0, 40);
      v[k] =
          std::ldexp(static_cast<double>(n[k]), random.between(-1100, 950) / (1 + round % 3 * 20));
    }
    const auto exact = [](std::int64_t x) { return Q(std::to_string(x)); };
    if (v[0] != v[2])
      check_vertex(Lines{{v[0], v[1]}, {v[2], v[3]}}, v[0], v[1], v[2], v[3]);
    check_vertex(Integer_lines{{n[0], n[1]}, {n[2], n[3]}}, exact(n[0]), exact(n[1]), exact(n[2]),
                 exact(n[3]));
  }
  const std::int64_t large = (std::int64_t{1} << 60) + 1;
  const Integer_lines steep{{1, 0}, {0, large}};
  CHECK(steep.edges()[0].right().x_as<std::int64_t>() == large);
  CHECK(steep.edges()[0].target_y_as<std::int64_t>() == large);
  CHECK(steep.maximize().x_as<std::int64_t>() == large);
}

TEST_CASE("the heights at jumps, tips and clipped ends are those of the edge's own curve")
{
  const Rounded_polylines family;
  const Skyline skyline{family.curve(Shape::polyline({{0, 0}, {3, 1}, {6, 0}})), roof(1, 2, 5),
                        family.curve(Shape::polyline({{4, 0}, {4, 7}}))};
  std::vector<double> heights;
  for (const auto& edge : skyline.edges(0.5, 5))
    heights.insert(heights.end(), {edge.source_y_as<double>(), edge.target_y_as<double>()});
  CHECK(heights ==
        std::vector<double>{1.0 / 6, 1.0 / 3, 5, 5, 2.0 / 3, 2.0 / 3, 7, 7, 2.0 / 3, 1.0 / 3});
  const Arcs arcs{{1, 0, 0}, {0, 0, -1, 2, 3}};
  CHECK(arcs.edges()[0].target_y_as<int>() == 4);
  CHECK(arcs.edges()[1].source_y_as<int>() == -1);
}

} // namespace test::optima_tests
