// SPDX-License-Identifier: GPL-3.0-or-later

// Every allocation fails in turn. Doubles of very different sizes make the exact stage of a predicate
// allocate too.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/Random.h"
#include "support/failures.h"

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/iterator.h>

#include <memory>

namespace test::out_of_memory_tests {
namespace {

using Epeck = CGAL::Exact_predicates_exact_constructions_kernel;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Region = CGAL::Dynamic_halfplane_intersection_2<Epick>;

double of_any_size(Random& random)
{
  return random.pick(std::vector{1e-200, 1e-200, 1.0, 1.0, 3.0, 1e150}) *
         (random.one_in(2) ? 1 : -1);
}

// Tries every kind of update with values from draw(), and ask(value) after each. `shown` lists what
// the structure shows of its elements.
template <class Container, class Draw, class Ask, class Shown>
long fail_throughout(int rounds, Container& container, const Draw& draw, const Ask& ask,
                     const Shown& shown)
{
  std::vector<decltype(container.insert(draw()))> held;
  held.reserve(32);
  const auto state = [&] {
    REQUIRE((container.is_valid() && container.size() == held.size()));
    std::vector<const void*> addresses;
    for (const auto& edge : container.edges())
      addresses.push_back(shown(edge));
    return addresses;
  };
  long failures = 0;
  const auto attempt = [&](const std::function<void()>& action) {
    failures += fail_at_every_allocation(action, state);
  };
  for (int round = 0; round < rounds; ++round) {
    const std::array values{draw(), draw(), draw(), draw(), draw()};
    attempt([&] { held.push_back(container.insert(values[0])); });
    attempt([&] {
      std::array<typename decltype(held)::value_type, 2> added;
      container.insert(values.begin() + 1, values.begin() + 3, added.begin());
      held.insert(held.end(), added.begin(), added.end());
    });
    attempt([&] { container.replace(held[1], values[3]); });
    attempt([&] { ask(values[4]); });
    while (held.size() > 2)
      attempt([&] {
        container.remove(held.front());
        held.erase(held.begin());
      });
  }
  return failures;
}

TEST_CASE("failures are injected into new[] too")
{
  std::unique_ptr<void, void (*)(void*)> block(nullptr, [](void* p) { operator delete[](p); });
  CHECK(fail_at_every_allocation([&] { block.reset(operator new[](8)); },
                                 [&] { return std::vector<const void*>{block.get()}; }) == 1);
}

TEST_CASE("a region survives running out of memory")
{
  Region region{{1e-200, 1, 1}, {1, 1, 1}};
  const auto size = [&] { return std::vector<const void*>(region.size()); };
  CHECK(fail_at_every_allocation([&] { region.insert({-1, 1, 1}); }, size) > 0);
  CHECK(region.edges().size() == 2);

  region.clear();
  Random random(1);
  const auto draw = [&] {
    return Epick::Line_2(random.one_in(6) ? 0 : of_any_size(random), of_any_size(random), 1);
  };
  const auto ask = [&](const Epick::Line_2& line) {
    region.nearest_point({line.a(), line.b()});
    if (region.is_bounded())
      region.area();
    if (const auto best = region.maximize({line.a(), line.b()}))
      best.value();
  };
  CHECK(fail_throughout(8, region, draw, ask, [](const auto& edge) { return &*edge.handle; }) >
        200);
}

TEMPLATE_TEST_CASE("a hull survives running out of memory", "", Epick, Epeck,
                   CGAL::Projection_traits_xz_3<Epick>)
{
#ifdef __MINGW32__ // where the lazy kernel's std::call_once() hangs after it has thrown once
  if (std::is_same_v<TestType, Epeck>)
    return;
#endif
  using Point = typename TestType::Point_2;
  CGAL::Dynamic_convex_hull_2<TestType> hull;
  Random random(2);
  // Most are collinear, which no filter can prove.
  const auto draw = [&] {
    const double x = of_any_size(random);
    const double y = random.one_in(4) ? of_any_size(random) : x;
    if constexpr (std::is_same_v<Point, Epick::Point_3>)
      return Point(x, 0, y);
    else
      return Point(x, y);
  };
  const auto ask = [&](const Point& p) {
    hull.tangents(p);
    hull.area();
    if constexpr (std::is_same_v<TestType, Epick>) {
      hull.nearest_point(p);
      hull.perimeter();
      hull.edges_crossed_by({p.x(), -p.x(), 1e-200}, CGAL::Emptyset_iterator());
    }
  };
  CHECK(fail_throughout(8, hull, draw, ask, [](const auto& edge) { return &*edge.first; }) > 20);
}

TEMPLATE_TEST_CASE("segments and polylines survive running out of memory", "",
                   CGAL::Arr_segment_traits_2<Epick>,
                   CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Epick>>)
{
  CGAL::Dynamic_curve_envelope_2<TestType> envelope;
  Random random(3);
  const auto draw = [&] {
    const std::array<Epick::Point_2, 3> path{
        {{-1, of_any_size(random)}, {1e-200, of_any_size(random)}, {1, of_any_size(random)}}};
    if constexpr (std::is_same_v<TestType, CGAL::Arr_segment_traits_2<Epick>>)
      return typename TestType::X_monotone_curve_2(path[0], path[2]);
    else
      return envelope.traits()->construct_x_monotone_curve_2_object()(path.begin(), path.end());
  };
  const auto ask = [&](const auto& /*curve*/) { envelope.compare_y_at_x({1e-200, 1}); };
  CHECK(fail_throughout(1, envelope, draw, ask, [](const auto& edge) { return &edge.curve(); }) >
        20);
}

} // namespace
} // namespace test::out_of_memory_tests
