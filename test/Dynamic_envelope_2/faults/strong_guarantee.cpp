// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/heap.h"
#include "support/line_families.h"
#include "support/stocks.h"

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_halfplane_intersection_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace test::strong_guarantee_tests {

namespace {

// Runs an update with its k-th traits call or curve copy failing, or its k-th allocation, for every
// k until it goes through. Each failure must leave state() as it was. Returns their number.
long fail_at_every_step(bool fails_in_heap, const std::function<void()>& update,
                        const std::function<std::vector<const void*>()>& state)
{
  const auto before = state();
  long& fails_at = fails_in_heap ? heap.fails_at : meter.fails_at;
  for (long k = 1;; ++k) {
    fails_at = k + (fails_in_heap ? heap.allocations : meter.ticks);
    try {
      update();
      fails_at = 0;
      return k - 1;
    } catch (const Injected_fault&) {
    } catch (const std::bad_alloc&) {
    }
    fails_at = 0;
    CAPTURE(k);
    REQUIRE(state() == before);
  }
}

// Grows an envelope and shrinks it again, by every kind of update.
template <class Family, class Envelope>
long fail_all_updates(Stock (*make_stock)(Random&), bool fails_in_heap, std::size_t peak)
{
  Random random(3);
  const Family family;
  std::vector<typename Family::Curve> curves;
  for (const Shape& shape : make_stock(random))
    curves.push_back(family.curve(shape));
  Envelope envelope(&family.traits);
  std::vector<typename Envelope::Curve_handle> handles;

  const auto state = [&] {
    REQUIRE(envelope.is_valid());
    REQUIRE(envelope.size() == handles.size());
    std::vector<const void*> addresses;
    addresses.reserve(handles.size());
    for (const auto& h : handles)
      addresses.push_back(&*h);
    for (const auto& edge : envelope.edges())
      addresses.push_back(&edge.curve());
    const auto found = envelope.locate(family.point(1, 0));
    addresses.push_back(found ? &*found : nullptr);
    return addresses;
  };
  long failures = 0;
  const auto attempt = [&](const std::function<void()>& update) {
    failures += fail_at_every_step(fails_in_heap, update, state);
  };
  const auto draw = [&] { return random.below(curves.size() - 3); };

  handles.reserve(peak + 4);
  while (handles.size() < peak) {
    const auto first = curves.begin() + static_cast<std::ptrdiff_t>(draw());
    if (handles.size() % 7 == 0)
      attempt([&] {
        std::array<typename Envelope::Curve_handle, 3> added;
        envelope.insert(first, first + 3, added.begin());
        handles.insert(handles.end(), added.begin(), added.end());
      });
    attempt([&] { handles.push_back(envelope.insert(*first)); });
  }
  while (!handles.empty()) {
    std::swap(handles[random.below(handles.size())], handles.back());
    if (handles.size() % 3 == 1)
      attempt([&, k = draw()] { envelope.replace(handles.back(), curves[k]); });
    attempt([&] {
      envelope.remove(handles.back());
      handles.pop_back();
    });
  }
  CHECK(envelope.empty());
  return failures;
}

struct With_verticals : Bounded_archetype
{
  using Bounded_archetype::Bounded_archetype;

  auto compare_xy_2_object() const
  {
    return [this](const Bare_point& p, const Bare_point& q) {
      return p.spot.x == q.spot.x ? compare(p.spot.y, q.spot.y) : compare(p.spot.x, q.spot.x);
    };
  }
};

// A single point counts as vertical.
Stock segments_and_points(Random& random)
{
  Stock stock = slanted_segments(random);
  for (std::size_t k = 0; k < stock.size(); k += 3) {
    const int x = random.between(0, 2);
    stock[k] = Shape::line(0, random.between(-4, 0)).over(x, x);
  }
  return stock;
}

template <class Traits>
using Explicit =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Explicit_layout_tag>;

} // namespace

template <class Traits>
using Amortized =
    CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, CGAL::Amortized_layout_tag>;

TEST_CASE("an update that throws changes nothing")
{
  using Bounded = Archetype<Bounded_archetype>;
  using Unbounded = Archetype<Crossing_archetype>;
  for (const bool fails_in_heap : {false, true}) {
    CAPTURE(fails_in_heap);
    CHECK(fail_all_updates<Bounded, CGAL::Dynamic_envelope_2<Bounded_archetype>>(
              staggered_segments, fails_in_heap, 12) > 100);
    CHECK(fail_all_updates<Unbounded, Explicit<Crossing_archetype>>(tangent_lines, fails_in_heap,
                                                                    12) > 100);
    CHECK(fail_all_updates<Archetype<With_verticals>,
                           CGAL::Dynamic_pseudo_segment_envelope_2<With_verticals>>(
              segments_and_points, fails_in_heap, 9) > 100);
    CHECK(
        fail_all_updates<Archetype<With_verticals>, CGAL::Dynamic_curve_envelope_2<With_verticals>>(
            segments_and_points, fails_in_heap, 9) > 100);
    CHECK(fail_all_updates<Unbounded, Amortized<Crossing_archetype>>(grid_lines, fails_in_heap,
                                                                     24) > 100);
  }
}

TEST_CASE("two pseudo-segments on which Intersect_2 always fails do not block other updates")
{
  const bool is_refusal = GENERATE(false, true);
  Meter faulty;
  const With_verticals traits(&faulty);
  CGAL::Dynamic_pseudo_segment_envelope_2<With_verticals> envelope(&traits);
  for (const int slope : {-1, 1})
    envelope.insert({Shape::line(slope, 0).over(-1, 1), &faulty});
  faulty.on_intersection = [&] {
    if (is_refusal)
      throw CGAL::Dynamic_envelope_error(CGAL::Dynamic_envelope_error::Cause::MISSED_CROSSING);
    throw Injected_fault();
  };
  int retries = 0;
  const auto insist = [&](const auto& update) {
    try {
      return update();
    } catch (const Injected_fault&) {
      ++retries;
      return update();
    }
  };
  for (int k = 0; k < 8; ++k) {
    const auto h = insist([&] { return envelope.insert({Shape::line(0, 0).over(5, 6), &faulty}); });
    insist([&] { envelope.remove(h); });
  }
  CHECK(faulty.intersections > 0);
  CHECK((retries == 0) == is_refusal);
  CHECK_THROWS(envelope.edges());
  faulty.on_intersection = [] {};
  CHECK(envelope.edges().size() == 2);
  CHECK(envelope.is_valid());
}

TEST_CASE("lines of machine numbers and hulls survive running out of memory")
{
  using Lines = Env_lines<std::int64_t>;
  CHECK(fail_all_updates<Lines, CGAL::Dynamic_envelope_2<Lines::Traits>>(tangent_lines, true, 100) >
        20);

  CHECK(fail_all_updates<Lines, Amortized<Lines::Traits>>(grid_lines, true, 150) > 20);

  using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
  CGAL::Dynamic_convex_hull_2<Kernel> hull;
  const auto state = [&] {
    REQUIRE(hull.is_valid());
    std::vector<const void*> addresses;
    for (const auto& p : hull.points())
      addresses.push_back(&p);
    return addresses;
  };
  long failures = 0;
  for (int x = 0; x < 40; ++x) {
    const std::array<Kernel::Point_2, 2> points{{{x, x * x}, {-x, x}}};
    failures += fail_at_every_step(
        true,
        [&] {
          hull.insert({x, -x});
        },
        state);
    failures += fail_at_every_step(
        true, [&] { hull.insert(points.begin(), points.end()); }, state);
  }
  CHECK(failures > 100);
  CHECK(hull.size() == 120);
}

TEST_CASE("a region survives running out of memory")
{
  CGAL::Dynamic_halfplane_intersection_2<CGAL::Exact_predicates_inexact_constructions_kernel>
      region;
  const auto state = [&] {
    std::vector<const void*> addresses;
    for (const auto& line : region.halfplanes())
      addresses.push_back(&line);
    for (const auto& edge : region.edges())
      addresses.push_back(&*edge.handle);
    return addresses;
  };
  const auto moving = region.insert({1, 0, 9});
  long failures = 0;
  for (const double t : {-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5}) {
    const std::array<decltype(region)::Line_2, 2> lines{
        {{2 * t, 1, t * t + 30}, {2 * t, -1, t * t + 30}}};
    failures += fail_at_every_step(
        true, [&] { region.insert(lines.begin(), lines.end()); }, state);
    failures += fail_at_every_step(
        true,
        [&] {
          region.replace(moving, {std::fmod(t, 2) == 0 ? 9.0 : -9.0, t, 20});
        },
        state);
    failures += fail_at_every_step(
        true,
        [&] {
          region.remove(region.edges().back().handle == moving ? region.edges().front().handle
                                                               : region.edges().back().handle);
        },
        state);
  }
  CHECK(failures > 100);
  CHECK(region.size() == 13);
}

TEST_CASE("only traits that can throw pay for a journal")
{
  using CGAL::internal::envelope::Geometry;
  using Side = CGAL::Lower_envelope_tag;
  STATIC_REQUIRE(Geometry<CGAL::Env_line_traits_2<double>, Side>::never_throws);
  STATIC_REQUIRE_FALSE(Geometry<CGAL::Env_line_traits_2<CGAL::Exact_rational>, Side>::never_throws);
  STATIC_REQUIRE_FALSE(Geometry<Crossing_archetype, Side>::never_throws);
}

} // namespace test::strong_guarantee_tests
