// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/costs.h"

#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

namespace test::segment_counts_tests {

namespace {

using Envelope = CGAL::Dynamic_pseudo_segment_envelope_2<Bounded_archetype>;
using Handles = std::vector<Envelope::Curve_handle>;

const Bounded_archetype bounded(&meter);

template <class Action>
long pairs(const Action& action)
{
  return cost(action, meter.intersections);
}

Bare_curve random_segment(Random& random)
{
  const int slope = random.between(-99, 99);
  const Shape line = Shape::line(slope, random.between(0, 999999));
  const int from = random.between(0, 9999);
  return {line.over(from, from + random.between(1, 9999)), &meter};
}

Bare_curve flat(int y, int from, int to) { return {Shape::line(0, y).over(from, to), &meter}; }

} // namespace

TEMPLATE_TEST_CASE("few pairs of segments reach Intersect_2", "", Envelope,
                   CGAL::Dynamic_curve_envelope_2<Bounded_archetype>)
{
  constexpr int n = 1 << 10;
  Random random(5);
  TestType envelope(&bounded);
  std::vector<typename TestType::Curve_handle> handles;
  const long calls = pairs([&] {
    while (handles.size() < n)
      handles.push_back(envelope.insert(random_segment(random)));
    while (!handles.empty())
      envelope.remove(random.take(handles));
  });
  CHECK(calls / (2 * n) <=
        (std::is_same_v<TestType, CGAL::Dynamic_curve_envelope_2<Bounded_archetype>> ? 8 : 45));
}

TEST_CASE("the edges of pseudo-segments over a short range do not look at every curve")
{
  constexpr int n = 1 << 11;
  Random random(6);
  std::vector<Bare_curve> segments;
  while (segments.size() < n) {
    const int slope = random.between(-99, 99);
    const Shape line = Shape::line(slope, random.between(0, 999999));
    const int from = random.between(-9999, -1);
    segments.emplace_back(line.over(from, random.between(1, 9999)), &meter);
  }
  const Envelope envelope(segments.begin(), segments.end(), &bounded);
  CHECK(pairs([&] { envelope.edges(on_axis(-5), on_axis(5)); }) <= n / 8);
  CHECK(pairs([&] { envelope.edges(on_axis(3000), on_axis(3010)); }) <= n / 8);
  long all = 0;
  for (auto h = envelope.curves().begin(); h != envelope.curves().end(); ++h)
    all += pairs([&] { envelope.is_on_envelope(h); });
  CHECK(all / n <= 45);
}

TEST_CASE("segments cost polylogarithmic updates and queries, also when they come sorted")
{
  std::vector<double> shares;
  for (const long log : {6, 10}) {
    const int n = 1 << log;
    Random random(3);
    Envelope envelope(&bounded);
    Handles handles;
    long updates = cost([&] {
      for (int k = 0; k < n; ++k)
        handles.push_back(
            envelope.insert({Shape::line(-k, k * k).over(k, k + n / 2 + k % 5), &meter}));
    });
    for (int k = 0; k < 20; ++k)
      CHECK(cost([&] { envelope.locate(on_axis(random.between(0, n))); }) <= (4 * log + 60) * log);
    updates += cost([&] {
      while (!handles.empty())
        envelope.remove(random.take(handles));
    });
    shares.push_back(static_cast<double>(updates) / static_cast<double>(n * log * log * log));
  }
  CHECK(shares[1] <= shares[0]);
}

TEST_CASE("all the edges of pseudo-segments do not look at every curve")
{
  constexpr int n = 1 << 11;
  Random random(7);
  std::vector<Bare_curve> segments;
  while (segments.size() < n)
    segments.push_back(random_segment(random));
  Envelope envelope(&bounded);
  Handles handles;
  const auto walk = [&] { return pairs([&] { envelope.edges(); }); };

  SECTION("after a bulk load")
  {
    envelope.insert(segments.begin(), segments.end());
    CHECK(walk() <= 4 * static_cast<long>(envelope.edges().size()));
  }
  SECTION("while they come and go")
  {
    long most = 0;
    for (const Bare_curve& segment : segments) {
      handles.push_back(envelope.insert(segment));
      if (handles.size() % 128 == 0)
        most = std::max(most, walk());
    }
    while (handles.size() > n / 2) {
      envelope.remove(random.take(handles));
      if (handles.size() % 64 == 0)
        most = std::max(most, walk());
    }
    CHECK(most <= n / 8); // looking at all would take over 2 n
  }
  CHECK(envelope.is_valid());
}

TEST_CASE("curves under a long one are soon left out of the edges")
{
  constexpr int n = 1 << 8;
  Envelope envelope(&bounded);
  for (int k = 0; k < n; ++k)
    envelope.insert(flat(k % 7, 2 * k, 2 * k + 1));
  REQUIRE(envelope.edges().size() == n);
  const auto blanket = envelope.insert(flat(-1, 0, 2 * n));
  for (int k = 0; k < 2 * n; ++k)
    envelope.remove(envelope.insert(flat(9, 0, 1)));
  CHECK(cost([&] { envelope.edges(); }) <= 40);
  envelope.remove(blanket);
  CHECK(envelope.edges().size() == n);
}

TEST_CASE("a long curve that comes and goes does not make each update merge all others")
{
  constexpr int n = 1 << 9;
  Random random(8);
  Envelope envelope(&bounded);
  for (int k = 0; k < n; ++k)
    envelope.insert(random_segment(random));
  const long calls = pairs([&] {
    for (int k = 0; k < n / 2; ++k) {
      const auto blanket = envelope.insert(flat(-9999999, -1, 20000));
      for (int again = 0; again < 2; ++again)
        envelope.remove(envelope.insert(flat(0, -2, -1)));
      envelope.remove(blanket);
    }
  });
  CHECK(calls / (3 * n) <= 60);
  CHECK(envelope.is_valid());
}

} // namespace test::segment_counts_tests
