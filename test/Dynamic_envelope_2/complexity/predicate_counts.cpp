// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Random.h"
#include "support/catch.h"
#include "support/costs.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/envelope_crossing_2.h>

namespace test::predicate_counts_tests {

namespace {

template <class Traits, class Layout = CGAL::Implicit_layout_tag>
using Envelope = CGAL::Dynamic_envelope_2<Traits, CGAL::Lower_envelope_tag, Layout>;
using Implicit = Envelope<Crossing_archetype>;
using Explicit = Envelope<Crossing_archetype, CGAL::Explicit_layout_tag>;

// Tangent t is on the envelope around x = 2 t.
Bare_curve tangent(int t) { return {Shape::line(-t, t * t), &meter}; }

Bare_curve random_line(Random& random)
{
  const int slope = random.between(-1000000, 1000000);
  return {Shape::line(slope, random.between(-1000000, 1000000)), &meter};
}

std::vector<Bare_curve> tangents(int first, int last)
{
  std::vector<Bare_curve> lines;
  for (int t = first; t < last; ++t)
    lines.push_back(tangent(t));
  return lines;
}

const Crossing_archetype traits(&meter);

} // namespace

TEMPLATE_TEST_CASE("no single update or query exceeds its bound", "", Implicit, Explicit)
{
  for (const long log : {6, 9, 12}) {
    const int n = 1 << log;
    Random random(1);
    TestType envelope(&traits);
    std::vector<typename TestType::Curve_handle> handles;
    long update = 0;
    long query = 0;
    const auto insert = [&](const Bare_curve& line) {
      update = std::max(update, cost([&] { handles.push_back(envelope.insert(line)); }));
    };
    const auto remove = [&](auto h) {
      update = std::max(update, cost([&] { envelope.remove(h); }));
    };
    for (int t = 0; t < n; ++t) // sorted
      insert(tangent(t));
    for (int k = 0; k < 50; ++k) {
      const int t = random.between(0, n);
      query = std::max(query, cost([&] { envelope.locate(on_axis(t)); }));
      insert({Shape::line(-t, t * t - random.between(1, n) * n), &meter}); // hides many
      remove(handles.back());
      handles.pop_back();
    }
    while (!handles.empty())
      remove(random.take(handles));
    CAPTURE(log);
    CHECK(update <= 6 * log * log);
    CHECK(query <= 3 * log / 2);
  }
}

TEMPLATE_TEST_CASE("a bulk load is a sort and linear work, and queries do not scan", "", Implicit,
                   Explicit)
{
  constexpr long log = 12;
  constexpr int n = 1 << log;
  const std::vector<Bare_curve> lines = tangents(0, n);
  TestType envelope(&traits);
  CHECK(cost([&] { envelope.insert(lines.begin(), lines.end()); }) <= n * (log + 16));

  std::vector<typename TestType::Curve_handle> found;
  CHECK(cost([&] { envelope.locate_all(on_axis(n + 1), std::back_inserter(found)); }) <= 10 * log);
  CHECK(found.size() == 2);
  CHECK(cost([&] {
          envelope.curves_below(Bare_point({n, 4 - n * n / 4}), std::back_inserter(found));
        }) <= 3 * log * log);
  CHECK(found.size() == 2 + 5);
  CHECK(cost([&] { envelope.edges(on_axis(n), on_axis(n + 8)); }) <= 12 * log);
  CHECK(cost([&] { envelope.is_on_envelope(found[0]); }) <= 2 * log);

  const std::vector<Bare_curve> later = tangents(n, 2 * n);
  const TestType second(later.begin(), later.end(), &traits);
  CHECK(cost([&] { CGAL::envelope_crossing_2(envelope, second); }) <= 20 * log);
}

TEST_CASE("in the explicit layout, a query costs the logarithm of the number of edges")
{
  const std::vector<Bare_curve> lines = tangents(0, 2000);
  Explicit envelope(lines.begin(), lines.end(), &traits);
  envelope.insert({Shape::line(1, -9000000), &meter});
  envelope.insert({Shape::line(-2001, -9000000), &meter});
  CHECK(cost([&] { envelope.locate(on_axis(5)); }) == 1);
  CHECK(cost([&] { envelope.edges(); }) == 0);
}

// The mean cost of inserting line(k) for each k below n, and that of removing them in the same order.
template <class Tested, class Make_line>
std::array<long, 2> mean_costs(int n, const Make_line& line)
{
  Tested envelope(&traits);
  std::vector<typename Tested::Curve_handle> handles;
  const long inserts = cost([&] {
    for (int k = 0; k < n; ++k)
      handles.push_back(envelope.insert(line(k)));
  });
  REQUIRE(envelope.is_valid());
  const long removes = cost(
      [&] { std::for_each(handles.begin(), handles.end(), [&](auto h) { envelope.remove(h); }); });
  return {inserts / n, removes / n};
}

TEST_CASE("a random update searches at a few ancestors only")
{
  Random random(2);
  const auto mean = mean_costs<Implicit>(1 << 13, [&](int /*k*/) { return random_line(random); });
  CHECK(mean[0] <= 13 + 40);
  CHECK(mean[1] <= 30);
}

TEST_CASE("a random update of the explicit layout opens a few ancestors only")
{
  Random random(2);
  const auto mean = mean_costs<Explicit>(1 << 12, [&](int /*k*/) { return random_line(random); });
  CHECK(mean[0] <= 12 + 50);
  CHECK(mean[1] <= 30); // opening all would take 38
}

TEST_CASE("sorted lines through one point cost a few predicates a level")
{
  constexpr long log = 11;
  for (const int way : {-1, 1}) {
    const auto mean = mean_costs<Implicit>(
        1 << log, [way](int k) { return Bare_curve(Shape::line(way * k, 1 - way * k), &meter); });
    CHECK(mean[0] <= 2 * log); // a search at each level would take 20 log
    CHECK(mean[1] <= 4 * log);
  }
}

TEST_CASE("peeling does not descend through subtrees that show one curve")
{
  Random random(3);
  std::vector<Bare_curve> lines;
  while (lines.size() < (1 << 13))
    lines.push_back(random_line(random));
  Implicit envelope(lines.begin(), lines.end(), &traits);
  long removes = 0;
  for (int k = 0; k < 500; ++k) {
    const auto h = envelope.locate(on_axis(random.between(-2, 2)));
    removes += cost([&] { envelope.remove(h); });
  }
  CHECK(removes / 500 <= 220); // descending would take over 300
}

TEST_CASE("parking is cheap on random lines, and polylogarithmic on hostile sequences")
{
  constexpr long log = 12;
  constexpr long n = 1 << log;
  Random random(4);
  Envelope<Crossing_archetype, CGAL::Amortized_layout_tag> envelope(&traits);
  const auto each = [](long count, const std::function<void()>& update) {
    return cost([&] {
             for (long k = 0; k < count; ++k)
               update();
           }) /
           count;
  };
  const auto peel = [&] {
    const auto h = envelope.locate(on_axis(random.between(-2, 2)));
    Bare_curve line = *h;
    envelope.remove(h);
    return line;
  };
  CHECK(each(n, [&] { envelope.insert(random_line(random)); }) <= 25);
  CHECK(cost([&] { envelope.locate(on_axis(3)); }) <= log);
  // A line that hides all others comes and goes, and has time to get into the shield.
  CHECK(each(n / 8, [&] {
          const auto blanket = envelope.insert({Shape::line(0, -1000000000), &meter});
          const auto steep =
              envelope.insert({Shape::line(random.between(2000000, 3000000), 0), &meter});
          envelope.remove(blanket);
          envelope.remove(steep);
        }) <= 4 * log * log);
  // The line that shows goes and comes back, at each depth: some of those are on a threshold.
  CHECK(each(n / 2, [&] {
          envelope.insert(peel());
          peel();
        }) <= 6 * log * log);
  CHECK(each(n / 2, peel) <= 2 * log * log);
  CHECK(envelope.empty());
}

TEST_CASE("a merge calls Intersect_2 once, and never with crossing predicates")
{
  constexpr int n = 1 << 10;
  const std::vector<Bare_curve> lines = tangents(0, n);
  const std::vector<Bare_curve> later = tangents(n, 2 * n);
  const Unbounded_archetype plain(&meter);
  Envelope<Unbounded_archetype> first(&plain);
  CHECK(cost([&] { first.insert(lines.begin(), lines.end()); }, meter.intersections) == n - 1);
  const Envelope<Unbounded_archetype> second(later.begin(), later.end(), &plain);
  CHECK(cost([&] { CGAL::envelope_crossing_2(first, second); }, meter.intersections) == 1);
  CHECK(cost([&] { CGAL::envelope_crossing_2(first, second); }) > 20);
  CHECK(cost([&] { first.locate(on_axis(7)); }, meter.intersections) == 0);
  CHECK(cost([&] { return Implicit(lines.begin(), lines.end(), &traits); }, meter.intersections) ==
        0);
}

} // namespace test::predicate_counts_tests
