// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"

#include "catch.h"

#include <algorithm>

namespace test {
namespace {

using Kind = CGAL::Envelope_end_kind;

Ids sorted(Ids ids)
{
  std::sort(ids.begin(), ids.end());
  return ids;
}

bool has(const Ids& ids, Id id) { return std::count(ids.begin(), ids.end(), id) != 0; }

// 2k + 1 at probe k, and 2k just before it.
std::size_t place_of(const Abscissa& x, const std::vector<Probe>& probes)
{
  const auto next = std::partition_point(probes.begin(), probes.end(),
                                         [&](const Probe& probe) { return x(probe.x) > 0; });
  const bool is_at = next != probes.end() && x(next->x) == 0;
  return 2 * static_cast<std::size_t>(next - probes.begin()) + (is_at ? 1 : 0);
}

std::size_t place_of(const Q& x, const std::vector<Probe>& probes)
{
  return place_of([&](const Q& other) -> int { return CGAL::compare(x, other); }, probes);
}

void check_heights(const Subject& subject, const Oracle& oracle, const Probe& probe, Random& random)
{
  std::vector<Q> ys{random.between(-9, 9)};
  std::optional<Height> best;
  if (!probe.best.empty()) {
    best = oracle.curves.at(probe.best.front()).height(probe.x, oracle.side);
    ys.push_back(best->rational);
  }
  for (const Q& y : ys) {
    if (!subject.can_ask(y))
      continue;
    CAPTURE(y);
    const int outwards = oracle.side == Side::LOWER ? -1 : 1;
    REQUIRE(subject.compare_y_at_x({probe.x, y}) ==
            (best ? compare({y}, *best, Side::LOWER) : outwards));
    REQUIRE(sorted(subject.beyond({probe.x, y})) == oracle.beyond(probe.x, y));
  }
}

void check_best_curves(const Subject& subject, const Oracle& oracle, const Q& x, std::size_t k)
{
  std::vector<Height> heights;
  for (const auto& [id, shape] : oracle.curves)
    if (shape.is_defined_at(x))
      heights.push_back(shape.height(x, oracle.side));
  std::sort(heights.begin(), heights.end(),
            [&](const Height& a, const Height& b) { return compare(a, b, oracle.side) < 0; });
  const Ids found = subject.best_curves(x, k);
  CAPTURE(k, found);
  REQUIRE(found.size() == std::min(k, heights.size()));
  for (std::size_t place = 0; place < found.size(); ++place) {
    const Shape& shape = oracle.curves.at(found[place]);
    REQUIRE((std::count(found.begin(), found.end(), found[place]) == 1 && shape.is_defined_at(x) &&
             compare(shape.height(x, oracle.side), heights[place], oracle.side) == 0));
  }
}

// For polylines with their bends at the same abscissae.
bool share_a_piece(const Shape& a, const Shape& b)
{
  const auto meet = [&](std::size_t k) { return b.at(a.bends[k].x).y == a.bends[k].y; };
  for (std::size_t k = 1; k < a.bends.size(); ++k)
    if (meet(k - 1) && meet(k))
      return true;
  return false;
}

struct Placed_edge
{
  Edge_report edge;
  std::array<std::size_t, 2> place;
};

void check_end(const std::vector<Placed_edge>& edges, std::size_t k, std::size_t d,
               const std::vector<Probe>& probes, std::size_t wall)
{
  const auto& [edge, place] = edges[k];
  const End_report& end = edge.end[d];
  CAPTURE(k, d, edge.id, place[d]);
  if (end.kind == Kind::UNBOUNDED) {
    REQUIRE((place[d] == wall && !end.is_closed));
    return;
  }
  if (place[d] % 2 == 1)
    REQUIRE(end.is_closed == has(probes[place[d] / 2].best, edge.id));
  if (place[d] == wall)
    return;
  const std::size_t next = d == 0 ? k - 1 : k + 1;
  if (next >= edges.size() || edges[next].place[1 - d] != place[d]) {
    REQUIRE(end.kind == Kind::GAP);
    return;
  }
  const bool is_joined = end.is_closed && edges[next].edge.end[1 - d].is_closed;
  REQUIRE(end.kind == (is_joined ? Kind::VERTEX : Kind::JUMP));
  REQUIRE(edges[next].edge.id != edge.id);
  // An edge of zero width is the only one that attains the envelope there.
  REQUIRE_FALSE((is_joined && place[0] == place[1] && place[d] % 2 == 1));
}

} // namespace

void check_point_queries(const Subject& subject, const Oracle& oracle,
                         const std::vector<Probe>& probes, Random& random)
{
  std::vector<Q> xs;
  Ids found;
  for (std::size_t k = 0; k < probes.size(); ++k) {
    const auto& [x, best] = probes[k];
    const bool is_vertex = k % 2 == 1 && (best != probes[k - 1].best || best != probes[k + 1].best);
    if (!subject.can_ask(x) || !(is_vertex || random.below(probes.size()) < 6))
      continue;
    CAPTURE(x, best);
    xs.push_back(x);
    found.push_back(subject.locate(x));
    REQUIRE((best.empty() ? found.back() == nobody : has(best, found.back())));
    REQUIRE(sorted(subject.locate_all(x)) == best);
    if (random.one_in(3))
      check_heights(subject, oracle, probes[k], random);
    if ((k + oracle.curves.size()) % 7 == 0)
      check_best_curves(subject, oracle, x, k % 4 == 0 ? oracle.curves.size() + 1 : k % 5);
  }
  if (!xs.empty() && random.one_in(2)) {
    std::swap(xs.front(), xs[xs.size() / 2]);
    std::swap(found.front(), found[found.size() / 2]);
  }
  REQUIRE(subject.locate_each(xs) == found);
}

Ids check_edges(const Subject& subject, const std::vector<Probe>& probes, const Interval& interval)
{
  std::array<std::size_t, 2> wall{0, 2 * probes.size()};
  const std::array<std::size_t, 2> infinity = wall;
  if (interval)
    wall = {place_of((*interval)[0], probes), place_of((*interval)[1], probes)};
  CAPTURE(wall[0], wall[1]);

  std::vector<Placed_edge> edges;
  Ids ids;
  std::size_t reached = wall[0];
  for (const Edge_report& edge : subject.edges(interval)) {
    const auto place = [&](std::size_t d) {
      return edge.end[d].x ? place_of(edge.end[d].x, probes) : infinity[d];
    };
    edges.push_back({edge, {place(0), place(1)}});
    ids.push_back(edge.id);
    const auto [left, right] = edges.back().place;
    REQUIRE((reached <= left && left <= right && right <= wall[1]));
    reached = right;
  }

  for (std::size_t at = wall[0] | 1U; at <= wall[1]; at += 2) {
    const Probe& probe = probes[at / 2];
    bool is_attained = probe.best.empty();
    bool is_wrong = false;
    for (const auto& [edge, place] : edges) {
      is_attained = is_attained || (place[0] <= at && at <= place[1] && has(probe.best, edge.id));
      is_wrong = is_wrong || (place[0] < at && at < place[1] && !has(probe.best, edge.id));
    }
    if (is_wrong || !is_attained)
      FAIL("the edges " << Catch::Detail::stringify(ids) << " are wrong at " << probe.x);
  }
  for (std::size_t k = 0; k < edges.size(); ++k)
    for (const std::size_t d : {0, 1})
      check_end(edges, k, d, probes, wall[d]);
  return ids;
}

void check_diagram(const Subject& subject, const std::vector<Probe>& probes)
{
  const Diagram_report diagram = subject.diagram();
  std::vector<std::size_t> places;
  for (const Abscissa& x : diagram.vertices)
    places.push_back(place_of(x, probes));
  REQUIRE(std::is_sorted(places.begin(), places.end()));

  std::vector<std::size_t> listed;
  std::vector<std::size_t> expected;
  for (std::size_t k = 0; k < probes.size(); ++k) {
    const auto next = std::lower_bound(places.begin(), places.end(), 2 * k + 1);
    const bool is_vertex = next != places.end() && *next == 2 * k + 1;
    listed.push_back(diagram.list_sizes[2 * static_cast<std::size_t>(next - places.begin()) +
                                        (is_vertex ? 1 : 0)]);
    expected.push_back(probes[k].best.size());
    if (is_vertex && k > 0 && k + 1 < probes.size())
      REQUIRE((probes[k].best != probes[k - 1].best || probes[k].best != probes[k + 1].best));
  }
  REQUIRE(listed == expected);
}

bool is_fit_for_cgal(const Oracle& oracle)
{
  const bool has_one_range =
      std::all_of(oracle.curves.begin(), oracle.curves.end(), [&](const auto& entry) {
        const Shape& first = oracle.curves.begin()->second;
        return entry.second.from == first.from && entry.second.to == first.to;
      });
  const auto clashes = [&](const Shape& a, const Shape& b) {
    if (has_one_range)
      return a.kind == Shape::POLYLINE ? share_a_piece(a, b) : !(a.from && a.to) && a.c == b.c;
    for (const auto& [id, shape] : oracle.curves)
      for (const auto& end : {shape.from, shape.to})
        if (end && a.is_defined_at(*end) && b.is_defined_at(*end) &&
            compare(a.height(*end, oracle.side), b.height(*end, oracle.side), oracle.side) == 0)
          return true;
    return false;
  };
  for (auto a = oracle.curves.begin(); a != oracle.curves.end(); ++a) {
    if (a->second.is_vertical())
      return false;
    for (auto b = oracle.curves.begin(); b != a; ++b)
      if (clashes(a->second, b->second))
        return false;
  }
  return true;
}

} // namespace test
