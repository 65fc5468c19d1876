// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_WALKS_BRUTE_OPTIMUM_H
#define DYNAMIC_ENVELOPE_2_TEST_WALKS_BRUTE_OPTIMUM_H

#include "support/Oracle.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace test {

// The lowest (-1) or highest (1) point of an envelope whose crossings are rational. It cuts the range at
// every end, bend, apex and crossing, and lists the heights at each cut and on its two sides.
class Brute_optimum
{
public:
  Brute_optimum(const Oracle& oracle, const std::optional<Q>& from, const std::optional<Q>& to,
                int goal)
  {
    std::vector<Q> cuts;
    for (const auto& end : {from, to})
      if (end)
        cuts.push_back(*end);
    for (const auto& [id, shape] : oracle.curves)
      if (shape.c[2] != 0)
        cuts.push_back(-shape.c[1] / (2 * shape.c[2]));
    const std::vector<Probe> probes = oracle.probes(cuts);
    for (std::size_t k = 0; k < probes.size(); ++k) {
      const auto& [x, best] = probes[k];
      if (best.empty() || (from && x < *from) || (to && x > *to))
        continue;
      const Shape& shape = oracle.curves.at(best.front());
      const Q y = shape.height(x, oracle.side).rational;
      if (k % 2 == 1) {
        m_places.push_back({x, y, CUT});
        continue;
      }
      for (const std::size_t cut : {k - 1, k + 1}) { // between two cuts the curve is monotone
        if (cut >= probes.size())
          continue;
        const Spot limit = shape.at(probes[cut].x);
        m_places.push_back(limit.y == y ? Place{x, y, LEVEL} : Place{limit.x, limit.y, LIMIT});
        is_unbounded |= (k == 0 || k + 1 == probes.size()) && CGAL::compare(y, limit.y) == goal;
      }
    }
    for (const Place& place : m_places)
      if (!value || CGAL::compare(place.y, *value) == goal)
        value = place.y;
    choose();
  }

  bool is_unbounded = false;
  bool is_attained = false;
  std::optional<Q> value;
  std::optional<Q> x; // nothing if any optimal x will do

private:
  enum Kind { CUT, LEVEL, LIMIT };
  struct Place
  {
    Q x;
    Q y;
    Kind kind;
  };

  void choose()
  {
    std::vector<Place> attained;
    for (const Place& place : m_places) {
      if (place.y == value && place.kind != LIMIT)
        attained.push_back(place);
      else if (place.y == value && !x)
        x = place.x;
    }
    is_attained = !attained.empty();
    if (!is_attained)
      return;
    const auto is_zero = [](const Place& place) { return place.x == 0; }; // 0 is always a cut
    if (attained.front().kind == CUT)
      x = attained.front().x;
    else if (attained.back().kind == CUT)
      x = attained.back().x;
    else
      x = std::any_of(attained.begin(), attained.end(), is_zero) ? std::optional<Q>(0)
                                                                 : std::nullopt;
  }

  std::vector<Place> m_places; // from left to right
};

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_WALKS_BRUTE_OPTIMUM_H
