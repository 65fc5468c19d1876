// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Archetype.h"
#include "support/catch.h"
#include "support/failures.h"
#include "support/line_families.h"
#include "support/stocks.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::strong_guarantee_tests {

namespace {

// Grows an envelope and shrinks it again, by every kind of update, while each allocation fails in
// turn, or else each call of the traits and each copy of a curve.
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
    failures += fails_in_heap
                    ? fail_at_every_allocation(update, state)
                    : fail_at_every<Injected_fault>(meter.ticks, meter.fails_at, update, state);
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

TEST_CASE("lines of machine numbers survive running out of memory")
{
  using Lines = Env_lines<std::int64_t>;
  CHECK(fail_all_updates<Lines, CGAL::Dynamic_envelope_2<Lines::Traits>>(tangent_lines, true, 100) >
        20);

  CHECK(fail_all_updates<Lines, Amortized<Lines::Traits>>(grid_lines, true, 150) > 20);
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
