// SPDX-License-Identifier: GPL-3.0-or-later

// What a new user writes first, with lines of doubles.

#include "support/Random.h"
#include "support/catch.h"
#include "support/refusal.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <map>
#include <set>

namespace test::first_tries_tests {
namespace {

using Traits = CGAL::Env_line_traits_2<double>;
using Implicit = CGAL::Dynamic_envelope_2<Traits>;
using Upper_amortized =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Upper_envelope_tag, CGAL::Amortized_layout_tag>;
using Handle = Implicit::Curve_handle;
using Exact = CGAL::Exact_rational;

Exact height(Handle h, const Exact& x) { return Exact(h->slope()) * x + Exact(h->intercept()); }

} // namespace

TEST_CASE("an envelope is made from a list in braces, or from pairs")
{
  const Traits traits;
  const std::vector<std::pair<double, double>> pairs{{2, 0}, {0, 3}};
  const std::map<int, int> table{{2, 0}, {0, 3}};
  for (const Implicit& envelope :
       {Implicit{{2, 0}, {0, 3}}, Implicit({{2, 0}, {0, 3}}, &traits),
        Implicit{pairs.begin(), pairs.end()}, Implicit(table.begin(), table.end())}) {
    CHECK(envelope.size() == 2);
    CHECK(envelope.value_as<int>(1) == 2);
    CHECK(envelope.value_as<double>(5) == 3);
  }
  CHECK(Implicit{{2, 0}}.size() == 1);
  CHECK(Implicit{&traits}.traits() == &traits);
  CHECK_THROWS_AS(Implicit{}.value_as<double>(0), std::domain_error);
  CHECK(refusal([] { Implicit().insert(std::pair(0, (std::int64_t{1} << 53) + 1)); }) ==
        Cause::INEXACT_NUMBER);
}

TEST_CASE("an interval may be unbounded")
{
  const Implicit envelope{{3, 4}, {2, 0}, {-1, 1}};
  const auto right = envelope.edges(0, INFINITY);
  REQUIRE(right.size() == 2);
  CHECK(right[0].left().kind() == CGAL::Envelope_end_kind::CLIPPED);
  CHECK(right[0].right().x_as<double>() == 1.0 / 3);
  CHECK(right[0].right().x_as<float>() == 1.0F / 3);
  CHECK(right[1].right().x_as<double>() == INFINITY);
  CHECK(envelope.edges(-INFINITY, -4).size() == 1);
  CHECK(envelope.edges(-INFINITY, INFINITY).size() == 3);
  CHECK(envelope.edges()[0].left().x_as<double>() == -INFINITY);
  CHECK(envelope.edges()[0].right().x_as<int>() == -4);
  CHECK(refusal([&] { right[0].right().x_as<int>(); }) == Cause::INEXACT_NUMBER);
  CHECK(refusal([&] { envelope.edges(0, -INFINITY); }) == Cause::NOT_FINITE);
  CHECK(refusal([&] { envelope.edges(0, NAN); }) == Cause::NOT_FINITE);
  CHECK(refusal([&] { envelope.edges(1, 0); }) == Cause::OUT_OF_ORDER);
  CHECK(refusal([&] { envelope.polylines(); }) == Cause::NO_POINT);
  const Exact third = Exact(1) / 3;
  CHECK(envelope.polylines(0, 1) ==
        Implicit::Polylines{{{0, 0}, {third, Exact(2 * third)}, {1, 0}}});
}

TEMPLATE_TEST_CASE("queries take the envelope's own vertices, which are no doubles", "", Implicit,
                   Upper_amortized)
{
  constexpr bool is_lower = std::is_same_v<TestType, Implicit>;
  std::size_t ties = 0;
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const double scale = std::ldexp(1, seed % 3 == 0 ? 0 : random.between(-1000, 1000));
    TestType envelope;
    for (int k = 0; k < (seed % 5 == 0 ? 300 : 20); ++k) {
      const double slope = 3 * random.between(-4, 4) / scale;
      envelope.insert({slope, random.between(-3, 3) * scale});
    }
    for (const auto& edge : envelope.edges()) {
      if (edge.right().is_unbounded())
        continue;
      const Traits::Exact_point_2 vertex = edge.target();
      std::set<Handle> expected;
      std::vector<Exact> heights;
      for (const Handle h : envelope.curve_handles()) {
        heights.push_back(height(h, vertex.x()));
        if (heights.back() == vertex.y())
          expected.insert(h);
      }
      std::sort(heights.begin(), heights.end());
      if (!is_lower)
        std::reverse(heights.begin(), heights.end());
      ties += expected.size() - 2;

      std::set<Handle> all;
      std::set<Handle> beyond;
      envelope.locate_all(vertex, std::inserter(all, all.end()));
      if constexpr (is_lower)
        envelope.curves_below(vertex, std::inserter(beyond, beyond.end()));
      else
        envelope.curves_above(vertex, std::inserter(beyond, beyond.end()));
      REQUIRE((all == expected && beyond == expected));
      Handle located;
      envelope.locate(&vertex, &vertex + 1, &located);
      REQUIRE((located == edge.handle() && envelope.locate(vertex) == located &&
               envelope.locate(vertex.x()) == located));
      REQUIRE(envelope.compare_y_at_x(vertex) == CGAL::EQUAL);
      REQUIRE(envelope.value_at(vertex.x()) == heights[0]);

      std::vector<Handle> best;
      envelope.best_curves(vertex, heights.size() / 2, std::back_inserter(best));
      REQUIRE(std::set<Handle>(best.begin(), best.end()).size() == heights.size() / 2);
      for (std::size_t k = 0; k < best.size(); ++k)
        REQUIRE(height(best[k], vertex.x()) == heights[k]);
    }
  }
  CHECK(ties > 20);
}

} // namespace test::first_tries_tests
