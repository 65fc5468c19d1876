// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/catch.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

namespace test::damaged_trees_tests {
namespace {

namespace engine = CGAL::internal::envelope;
using Traits = CGAL::Env_line_traits_2<std::int64_t>;
using Implicit = CGAL::Dynamic_envelope_2<Traits>;
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;

// Damages each slot of a valid tree in turn, and counts how often is_valid() notices.
template <class Envelope, class Damage>
int times_noticed(const Damage& damage)
{
  std::vector<Traits::Curve_2> lines;
  for (std::int64_t t = 0; t < 7; ++t)
    lines.emplace_back(-t, t * t);
  int noticed = 0;
  for (engine::Index i = 0; i < 7; ++i) {
    Envelope envelope(lines.begin(), lines.end());
    REQUIRE(envelope.is_valid());
    const auto& pool = engine::State_access::state(envelope).pool();
    auto& writable = const_cast<std::decay_t<decltype(pool)>&>(pool);
    damage(writable.write(i), writable.item(i));
    noticed += envelope.is_valid() ? 0 : 1;
  }
  return noticed;
}

} // namespace

TEMPLATE_TEST_CASE("is_valid notices wrong heights, crossings and curves", "", Implicit, Explicit)
{
  CHECK(times_noticed<TestType>([](auto& node, auto& /*item*/) { ++node.height[0]; }) == 7);
  CHECK(times_noticed<TestType>(
            [](auto& node, auto& /*item*/) { node.parent = node.parent == 0 ? 1 : 0; }) == 7);
  CHECK(times_noticed<TestType>([](auto& node, auto& /*item*/) { node.mark.value = 1000; }) == 7);
  CHECK(times_noticed<TestType>(
            [](auto& node, auto& /*item*/) { node.curve[0] = (node.curve[0] + 3) % 7; }) == 7);
  CHECK(times_noticed<TestType>([](auto& /*node*/, auto& item) {
          item = {{item.curve().slope(), -1000}, {}};
        }) == 7);
  CHECK(times_noticed<TestType>([](auto& /*node*/, auto& item) {
          item = {{100, item.curve().intercept()}, {}};
        }) == 7);
}

TEST_CASE("is_valid notices faults in what only one layout keeps")
{
  CHECK(times_noticed<Implicit>([](auto& node, auto& /*item*/) { ++node.uses; }) == 7);
  CHECK(times_noticed<Explicit>([](auto& node, auto& /*item*/) { node.is_open[0] = true; }) == 7);
  // The first node is no vertex, and of the envelopes only the root's is kept between updates.
  CHECK(times_noticed<Explicit>(
            [](auto& node, auto& /*item*/) { ++node.vertex_links.height[1]; }) == 6);
  CHECK(times_noticed<Explicit>([](auto& node, auto& /*item*/) { node.envelope = engine::none; }) ==
        1);
}

} // namespace test::damaged_trees_tests
