// SPDX-License-Identifier: GPL-3.0-or-later

// What the shared exercise does not try of the members that find single edges: functions, long lists,
// short-lived and refused curves, and costs.

#include "support/Random.h"
#include "support/catch.h"
#include "support/costs.h"
#include "support/kernel_families.h"
#include "support/refusal.h"
#include "support/walks.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <cmath>
#include <cstdlib>
#include <sstream>

namespace test::single_edges_tests {
namespace {

// Its copies tie along whole stretches.
struct Vee
{
  template <class X>
  X operator()(X x) const
  {
    return std::abs(x - centre) + depth;
  }

  int centre;
  int depth;
};
using Integer_vees = CGAL::Dynamic_envelope_2<CGAL::Env_function_traits_2<Vee>,
                                              CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;
using Real_vees = CGAL::Dynamic_envelope_2<CGAL::Env_function_traits_2<Vee, double>,
                                           CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;

const Bounded_archetype bounded(&meter);
const Crossing_archetype crossing(&meter);

using Pseudo_lines = CGAL::Dynamic_envelope_2<Crossing_archetype>;
using Arcs = CGAL::Dynamic_envelope_2<Bounded_archetype>;
using Curves = CGAL::Dynamic_curve_envelope_2<Bounded_archetype>;

// Tangent t is on the envelope from 2 t - 1 to 2 t + 1. With `reach` 0 it is a whole line.
Bare_curve tangent(int t, int reach, int drop = 0)
{
  const Shape line = Shape::line(-t, t * t - drop);
  return {reach == 0 ? line : line.over(2 * t - reach, 2 * t + reach), &meter};
}

template <class Envelope, class Traits>
void check_costs(const Traits& traits, int reach)
{
  for (const long log : {7, 11}) {
    const int n = 1 << log;
    std::vector<Bare_curve> curves;
    curves.reserve(static_cast<std::size_t>(n));
    for (int t = 0; t < n; ++t)
      curves.push_back(tangent(t, reach));
    const Envelope envelope(curves.begin(), curves.end(), &traits);
    const auto edges = envelope.edges();
    long step = cost([&] { envelope.first_edge(); });
    step = std::max(step, cost([&] { envelope.last_edge(); }));
    long trial = 0;
    long questions = 0;
    for (int t = 1; t + 1 < n; t += 1 + n / 16) {
      CAPTURE(log, t);
      const auto& edge = edges[static_cast<std::size_t>(t)];
      const auto finds = [&](int expected, const auto& find) {
        step = std::max(step, cost([&] { CHECK(find()->curve().slope == -expected); }));
      };
      finds(t, [&] { return envelope.edge_at(on_axis(2 * t)); });
      finds(t + 1, [&] { return envelope.next_edge(edge); });
      finds(t - 1, [&] { return envelope.previous_edge(edge); });
      const Bare_curve lower = tangent(t, reach, 2);
      trial =
          std::max(trial, cost([&] { CHECK(envelope.intervals_if_inserted(lower).size() == 1); }));
      long calls = 0;
      const auto is_steep = [&](const auto& e) { return ++calls, e.curve().slope <= -t; };
      CHECK(envelope.find_edge(is_steep)->handle() == edge.handle());
      questions = std::max(questions, calls);
    }
    CAPTURE(log, reach);
    const long ends = reach == 0 ? 0 : 80; // what it takes to tell the kinds of an arc's ends
    CHECK(step <= 8 * log + ends);
    CHECK(trial <= 24 * log + 3 * ends);
    CHECK(questions <= log + 5);
  }
}

} // namespace

TEMPLATE_TEST_CASE("single edges of functions are those of the list", "", Integer_vees, Real_vees)
{
  const typename TestType::Traits_2 traits(-12, 12);
  Random random(1);
  TestType envelope(&traits);
  std::vector<typename TestType::Curve_handle> handles;
  for (int step = 0; step < 600; ++step) {
    CAPTURE(step);
    const int from = random.between(-14, 14);
    REQUIRE(fault_of_walks(envelope, {from, 0}, {from + random.between(0, 9), 0}) == std::string());
    if (!handles.empty() && random.below(10) < (step % 200 < 100 ? 2U : 8U)) {
      envelope.remove(random.take(handles));
      continue;
    }
    const Vee f{random.between(-15, 15), random.between(0, 4)};
    const auto foretold = ends_of(envelope.intervals_if_inserted(f));
    handles.push_back(envelope.insert(f));
    REQUIRE(are_ends_of(envelope, handles.back(), foretold));
  }
}

TEST_CASE("a long stored list is walked in both directions, across gaps")
{
  Random random(2);
  Curves envelope(&bounded);
  for (int k = 0; k < 300; ++k) {
    const int from = random.between(0, 900);
    const Bare_curve curve{Shape::line(random.between(-1, 1), 0).over(from, from + 3), &meter};
    const auto foretold = ends_of(envelope.intervals_if_inserted(curve));
    const auto h = envelope.insert(curve);
    if (k % 10 == 0)
      REQUIRE(are_ends_of(envelope, h, foretold));
  }
  REQUIRE(envelope.edges().size() > 200);
  CHECK(fault_of_walks(envelope, on_axis(0), on_axis(999)) == std::string());
}

TEST_CASE("a trial insertion of a long segment passes over what clearly hides it")
{
  // Stretches of 300 short pieces are far below the new segment, or around it, in turn.
  const Segments family;
  CGAL::Dynamic_curve_envelope_2<Segments::Traits> envelope;
  for (int x = 0; x < 1800; ++x)
    envelope.insert(family.curve(Shape::line(0, x / 300 % 2 * 50 + x % 2).over(x, x + 1)));
  for (const int from : {-5, 10, 450}) {
    const auto curve = family.curve(Shape::line(0, Q(101, 2)).over(from, 1700 - from));
    const auto foretold = ends_of(envelope.intervals_if_inserted(curve));
    const auto h = envelope.insert(curve);
    CHECK(foretold.size() > 400);
    CHECK(are_ends_of(envelope, h, foretold));
    envelope.remove(h);
  }
}

TEST_CASE("single edges cost the logarithm of the number of curves")
{
  check_costs<Pseudo_lines>(crossing, 0);
  check_costs<Arcs>(bounded, 5);
  check_costs<Curves>(bounded, 5);
}

TEST_CASE("a trial insertion keeps its curve, and changes nothing")
{
  using Traits = CGAL::Env_line_traits_2<double>;
  const CGAL::Dynamic_envelope_2<Traits, CGAL::Upper_envelope_tag> cuts{{-1, 0}, {1, 0}};
  const auto end = cuts.intervals_if_inserted({0.5, 3}).front().right();
  std::ostringstream text;
  text << cuts.intervals_if_inserted({2, 1}).front();
  CHECK(text.str() == "from VERTEX(-1/3 1/3) to UNBOUNDED");
  CHECK(end.x_as<double>() == 6);
  CHECK(cuts.intervals_if_inserted({0, 0}).empty());
  CHECK(cuts.intervals_if_inserted({1, 0}).empty());
  CHECK(cuts.edge_at(end.point())->curve().slope() == 1);
  CHECK(cuts.edge_at(-2)->curve().slope() == -1);
  CHECK(cuts.size() == 2);
  CHECK(refusal([&] { cuts.intervals_if_inserted({NAN, 0.0}); }) == Cause::NOT_FINITE);
  CHECK(refusal([&] { cuts.edge_at(NAN); }) == Cause::NOT_FINITE);

  const Arcs arcs({tangent(0, 5)}, &bounded);
  CHECK(refusal([&] { arcs.intervals_if_inserted(tangent(0, 2)); }) == Cause::NESTED_X_RANGES);
}

} // namespace test::single_edges_tests
