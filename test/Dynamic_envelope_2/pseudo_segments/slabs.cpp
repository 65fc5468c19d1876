// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace test::slab_tests {

namespace {

namespace engine = CGAL::internal::envelope;
using Traits = CGAL::Arr_segment_traits_2<CGAL::Epeck>;
using Point = Traits::Point_2;
using Envelope = CGAL::Dynamic_pseudo_segment_envelope_2<Traits>;
using Record = engine::Segment_record<Traits>;
using Slab = engine::Slab<Traits>;

// Enough segments for several levels of slabs, with many ties. Some are vertical.
Envelope on_small_grid()
{
  Random random(3);
  std::vector<Traits::X_monotone_curve_2> segments;
  while (segments.size() < 400) {
    const Point source(random.between(0, 20), random.between(0, 9));
    const Point target(random.between(0, 20), random.between(0, 9));
    if (source != target)
      segments.emplace_back(source, target);
  }
  return {segments.begin(), segments.end()};
}

const auto& index_of(const Envelope& envelope)
{
  return engine::State_access::state(envelope).structure();
}

std::optional<CGAL::Exact_rational> height(const Traits::X_monotone_curve_2& segment,
                                           const CGAL::Exact_rational& x)
{
  const auto& p = segment.left().exact();
  const auto& q = segment.right().exact();
  if (x < p.x() || q.x() < x)
    return std::nullopt;
  if (p.x() == q.x())
    return p.y();
  return CGAL::Exact_rational(p.y() + (q.y() - p.y()) * (x - p.x()) / (q.x() - p.x()));
}

// Whether is_valid() notices damage to the first slab for which damage(slab) returns true.
template <class Damage>
bool is_noticed(const Damage& damage)
{
  const Envelope envelope = on_small_grid();
  bool is_damaged = false;
  index_of(envelope).slabs().for_each_slab(
      {}, [&](const Slab& slab) { is_damaged = is_damaged || damage(const_cast<Slab&>(slab)); });
  return !envelope.is_valid();
}

} // namespace

TEST_CASE("the slabs rank each curve once, at their walls too")
{
  const Envelope envelope = on_small_grid();
  for (int halves = -1; halves <= 41; halves += 3) {
    const CGAL::Exact_rational x = CGAL::Exact_rational(halves) / 2;
    const Record::Point p(Point(halves / 2.0, 0));
    std::vector<CGAL::Exact_rational> heights;
    for (const auto& segment : envelope.curves())
      if (const auto y = height(segment, x))
        heights.push_back(*y);
    std::sort(heights.begin(), heights.end());
    const auto is_better = [&](const Record& a, const Record& b) {
      return height(a.curve, x).value() < height(b.curve, x).value();
    };
    std::vector<const Record*> shorter;
    for (const std::size_t k : {0U, 1U, 2U, 9U, 1000U}) {
      CAPTURE(halves, k);
      std::vector<const Record*> found;
      index_of(envelope).rank(p, k, is_better, found);
      REQUIRE(found.size() == std::min(k, heights.size()));
      CHECK(std::equal(found.begin(), found.end(), heights.begin(),
                       [&](const Record* record, const CGAL::Exact_rational& y) {
                         return height(record->curve, x).value() == y;
                       }));
      CHECK(std::set(found.begin(), found.end()).size() == found.size());
      CHECK(std::equal(shorter.begin(), shorter.end(), found.begin()));
      shorter = found;
    }
  }
}

TEST_CASE("edges() passes over the slabs behind a long segment, but for one that reaches through")
{
  std::vector<Traits::X_monotone_curve_2> segments{{Point(-1, 0), Point(3000, 0)}};
  for (int k = 0; k < 1500; ++k)
    segments.emplace_back(Point(2 * k, 1 + k % 7), Point(2 * k + 1, k == 1000 ? -7 : 1));
  Envelope envelope(segments.begin(), segments.end());
  using Paths = Envelope::Polylines;
  CHECK(envelope.polylines() == Paths{{{-1, 0}, {2000.5, 0}, {2001, -7}, {2001, 0}, {3000, 0}}});
  envelope.insert({Point(500, 1), Point(502, -1)});
  CHECK(envelope.polylines(400, 600) == Paths{{{400, 0}, {501, 0}, {502, -1}, {502, 0}, {600, 0}}});
}

TEST_CASE("is_valid notices a damaged segment tree")
{
  CHECK_FALSE(is_noticed([](Slab& /*slab*/) { return false; }));
  // A curve is missing from a bucket, or is in it twice.
  CHECK(is_noticed(
      [](Slab& slab) { return !slab.bucket.empty() && (slab.bucket.pop_back(), true); }));
  CHECK(is_noticed([](Slab& slab) {
    return !slab.bucket.empty() && (slab.bucket.push_back(slab.bucket.front()), true);
  }));
  // A record does not know where it is.
  CHECK(is_noticed([](Slab& slab) {
    return !slab.bucket.empty() && (slab.bucket.front().entry.record->placements.clear(), true);
  }));
  // An envelope tree is lost.
  CHECK(is_noticed(
      [](Slab& slab) { return std::exchange(slab.root, engine::none) != engine::none; }));
  // A slab's floor would let edges() skip curves that show.
  CHECK(is_noticed([](Slab& slab) {
    return slab.root != engine::none && (slab.floor = engine::Bounds().high, true);
  }));
}

} // namespace test::slab_tests
