// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "support/catch.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>

namespace test::damaged_regions_tests {
namespace {

namespace engine = CGAL::internal::envelope;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Hull = CGAL::Dynamic_convex_hull_2<Epick>;
using Region = CGAL::Dynamic_halfplane_intersection_2<Epick>;

template <class T>
T& writable(const T& object)
{
  return const_cast<T&>(object);
}

auto& pool_of(Hull& hull) { return writable(engine::State_access::state(hull).pool()); }
auto& pool_of(Region& region) { return writable(engine::State_access::state(region).trees().pool); }
auto& span_of(Region& region) { return writable(engine::State_access::state(region).span()); }

// Damages each slot of a copy in turn, and counts how often is_valid() notices.
template <class Container, class Damage>
std::size_t times_noticed(const Container& sound, const Damage& damage)
{
  std::size_t noticed = 0;
  for (engine::Index i = 0; i < sound.size(); ++i) {
    Container copy = sound;
    REQUIRE(copy.is_valid());
    damage(pool_of(copy).write(i), pool_of(copy).item(i));
    noticed += copy.is_valid() ? 0 : 1;
  }
  return noticed;
}

// Three floors, three ceilings and two walls.
Region octagon()
{
  return {{1, 1, 3},  {0, 1, 2},   {-1, 1, 3}, {1, -1, 3},
          {0, -1, 2}, {-1, -1, 3}, {1, 0, 2},  {-1, 0, 2}};
}

TEST_CASE("is_valid notices damage to either chain of a hull")
{
  const Hull hull{{0, 0}, {1, -3}, {2, 4}, {3, -4}, {4, 3}, {5, 1}};
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { ++node.height[0]; }) == 6);
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { node.mark.value = 1000; }) == 6);
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { node.upper.mark.value = 1000; }) == 6);
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { ++node.upper.uses; }) == 6);
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { node.link[0] = 6; }) == 6);
  CHECK(times_noticed(hull, [](auto& node, auto& /*item*/) { node.link[1] = 6; }) == 6);
  CHECK(times_noticed(hull, [](auto& /*node*/, auto& item) {
          item = {{item.curve().x(), 100.0}, {}};
        }) == 6);
}

TEST_CASE("is_valid notices damage to any of a region's four trees")
{
  using Order = engine::Halfplane_set<Epick>::Order;
  CHECK(times_noticed(octagon(), [](auto& node, auto& /*item*/) { ++node.height[0]; }) == 8);
  CHECK(times_noticed(octagon(), [](auto& node, auto& /*item*/) { node.mark.value = 1000; }) == 8);
  CHECK(times_noticed(octagon(), [](auto& node, auto& /*item*/) { ++node.uses; }) == 8);
  CHECK(times_noticed(octagon(), [](auto& /*node*/, auto& item) {
          item = Order::item_of(item.curve().opposite());
        }) == 8);
}

TEST_CASE("is_valid notices wrong ends of a region, and a wrong conflict")
{
  const auto is_noticed = [](Region region, void (*damage)(engine::Span&)) {
    REQUIRE(region.is_valid());
    damage(span_of(region));
    return !region.is_valid();
  };
  CHECK(is_noticed(octagon(), [](engine::Span& span) { span = {}; }));
  CHECK(is_noticed(octagon(), [](engine::Span& span) { span.end[0][0] = span.end[1][0]; }));
  CHECK(is_noticed(octagon(), [](engine::Span& span) { span.end[1][1] = span.end[0][1]; }));
  CHECK(is_noticed(octagon(), [](engine::Span& span) { span.conflict = {0, 1, 2}; }));
  const Region empty{{0, 1, -1}, {0, -1, 0}};
  CHECK(is_noticed(empty, [](engine::Span& span) { span = {}; }));
  CHECK(is_noticed(empty, [](engine::Span& span) { span.conflict[1] = 7; }));
}

} // namespace
} // namespace test::damaged_regions_tests
