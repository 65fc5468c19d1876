// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_SUPPORT_GRAPHS_H
#define DYNAMIC_ENVELOPE_2_TEST_SUPPORT_GRAPHS_H

// Holds the heights and the polylines of an envelope of linear curves against the oracle, in either
// standard kernel. A kernel of doubles must give the exact answer, rounded to the nearest.

#include "Oracle.h"
#include "Random.h"
#include "catch.h"
#include "exercise.h"
#include "family.h"
#include "nearest.h"

#include <CGAL/Dynamic_envelope_2/tags.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <stdexcept>
#include <vector>

namespace test {

// Appends a point, and drops the last one if the path runs straight on through it.
inline void extend(std::vector<Spot>& path, const Spot& r)
{
  if (!path.empty() && path.back().x == r.x && path.back().y == r.y)
    return;
  if (path.size() >= 2) {
    const Spot& p = path[path.size() - 2];
    const Spot& q = path.back();
    if ((q.x - p.x) * (r.y - q.y) == (q.y - p.y) * (r.x - q.x) &&
        (q.x - p.x) * (r.x - q.x) + (q.y - p.y) * (r.y - q.y) > 0)
      path.pop_back();
  }
  path.push_back(r);
}

// The corners of the envelope between two of its probes, as one list for each stretch between gaps.
// The probes at odd places are all the abscissae where anything changes.
inline std::vector<std::vector<Spot>>
graph_of(const Oracle& oracle, const std::vector<Probe>& probes, const Q& from, const Q& to)
{
  std::vector<std::vector<Spot>> lists;
  for (std::size_t k = 1; k < probes.size(); k += 2) {
    const Q& x = probes[k].x;
    if (x < from || x > to || probes[k].best.empty())
      continue;
    if (x == from || probes[k - 1].best.empty())
      lists.emplace_back();
    for (std::size_t j = x == from ? k : k - 1; j <= (x == to ? k : k + 1); ++j)
      if (!probes[j].best.empty())
        extend(lists.back(),
               {x, oracle.curves.at(probes[j].best.front()).height(x, oracle.side).rational});
  }
  return lists;
}

template <class FT>
FT kernel_number(const Q& x)
{
  if constexpr (std::is_floating_point_v<FT>)
    return nearest_by_mpfr<FT>(x);
  else
    return FT(to_number(x));
}

template <class Envelope>
void check_heights_of(const Envelope& envelope, const Oracle& oracle,
                      const std::map<typename Envelope::Curve_handle, Id>& ids, const Probe& probe)
{
  using FT = decltype(envelope.value_at(0));
  CAPTURE(probe.x);
  const FT x = kernel_number<FT>(probe.x);
  if (probe.best.empty()) {
    REQUIRE_THROWS_AS(envelope.value_at(x), std::domain_error);
    REQUIRE_THROWS_AS(envelope.template value_as<double>(x), std::domain_error);
    return;
  }
  const auto height = [&](Id id) {
    return oracle.curves.at(id).height(probe.x, oracle.side).rational;
  };
  const Q y = height(probe.best.front());
  REQUIRE(envelope.value_at(x) == kernel_number<FT>(y));
  REQUIRE(envelope.template value_as<double>(x) == nearest_by_mpfr<double>(y));
  REQUIRE(envelope.template value_as<float>(x) == nearest_by_mpfr<float>(y));
  if (y.denominator() == 1 && CGAL::abs(y) < 1 << 30)
    REQUIRE(Q(envelope.template value_as<int>(x)) == y);
  else
    REQUIRE_THROWS_AS(envelope.template value_as<int>(x), std::invalid_argument);
  for (const auto& [h, id] : ids) {
    if (oracle.curves.at(id).is_defined_at(probe.x))
      REQUIRE(envelope.value_at(h, x) == kernel_number<FT>(height(id)));
    else
      REQUIRE_THROWS_AS(envelope.value_at(h, x), std::domain_error);
  }
  std::vector<typename Envelope::Curve_handle> best;
  envelope.best_curves(x, 2, std::back_inserter(best));
  Oracle others = oracle;
  for (const auto& h : best) {
    REQUIRE(height(ids.at(h)) == height(others.attaining(probe.x).front()));
    others.curves.erase(ids.at(h));
  }
  REQUIRE((best.size() == 2 || others.attaining(probe.x).empty()));
}

// make(shape) gives the curve. All numbers of the stock are doubles.
template <class Envelope, class Make>
void check_graphs(Stock (*make_stock)(Random&), const Make& make, int rounds)
{
  using FT = decltype(std::declval<Envelope>().value_at(0));
  using Point = typename Envelope::Point_2;
  const auto as_points = [](const std::vector<std::vector<Spot>>& graph) {
    typename Envelope::Polylines lists;
    for (const auto& spots : graph) {
      lists.emplace_back();
      for (const Spot& p : spots)
        lists.back().push_back(Point(kernel_number<FT>(p.x), kernel_number<FT>(p.y)));
      lists.back().erase(std::unique(lists.back().begin(), lists.back().end()), lists.back().end());
    }
    return lists;
  };
  for (int seed = 0; seed < rounds; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Stock stock = make_stock(random);
    Envelope envelope;
    Oracle oracle{std::is_same_v<typename Envelope::Side_tag, CGAL::Lower_envelope_tag>
                      ? Side::LOWER
                      : Side::UPPER,
                  {}};
    std::map<typename Envelope::Curve_handle, Id> ids;
    for (Id id = 0; id < seed % 9; ++id)
      ids[envelope.insert(make(oracle.curves[id] = random.pick(stock)))] = id;

    std::vector<Q> xs;
    for (int k = 0; k < 4; ++k)
      xs.emplace_back(random.between(-10, 10), 2);
    std::sort(xs.begin(), xs.end());
    const std::vector<Probe> probes = oracle.probes(xs);
    for (const Probe& probe : probes)
      if (std::count(xs.begin(), xs.end(), probe.x) != 0)
        check_heights_of(envelope, oracle, ids, probe);
    for (const auto& [from, to] :
         {std::pair(xs[0], xs[3]), std::pair(xs[1], xs[2]), std::pair(xs[2], xs[2])}) {
      CAPTURE(from, to);
      REQUIRE(envelope.polylines(from.to_double(), to.to_double()) ==
              as_points(graph_of(oracle, probes, from, to)));
    }
    if (probes.front().best.empty() && probes.back().best.empty())
      REQUIRE(envelope.polylines() ==
              as_points(graph_of(oracle, probes, probes.front().x, probes.back().x)));
    else
      REQUIRE_THROWS_AS(envelope.polylines(), std::invalid_argument);
  }
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_SUPPORT_GRAPHS_H
