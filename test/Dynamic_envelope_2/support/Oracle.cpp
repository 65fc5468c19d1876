// SPDX-License-Identifier: GPL-3.0-or-later

#include "Oracle.h"

#include <algorithm>

namespace test {
namespace {

void sort_distinct(std::vector<Q>& xs)
{
  std::sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
}

// Between two of the `breaks` the curves differ by a linear function, up to a positive factor.
template <class Visit>
void for_each_crossing(const Shape& a, const Shape& b, const std::vector<Q>& breaks,
                       const Visit& visit)
{
  const auto gap = [&](const Q& x) {
    return (a.at(x).y - b.at(x).y) * (a.kind == Shape::DAMPED ? 1 + x * x : Q(1));
  };
  const auto is_shared = [&](const Q& x) { return a.is_defined_at(x) && b.is_defined_at(x); };
  for (std::size_t k = 1; k < breaks.size(); ++k) {
    const Q& p = breaks[k - 1];
    const Q& q = breaks[k];
    if (!is_shared(p) || !is_shared(q))
      continue;
    const Q first = gap(p);
    const Q second = gap(q);
    if (first != second && (a.kind != Shape::POLYLINE || first * second < 0))
      visit(p + (q - p) * first / (first - second));
    if (a.kind != Shape::POLYLINE && b.kind != Shape::POLYLINE)
      return;
  }
}

} // namespace

Ids Oracle::attaining(const Q& x) const
{
  Ids best;
  Height least;
  for (const auto& [id, shape] : curves) {
    if (!shape.is_defined_at(x))
      continue;
    const Height height = shape.height(x, side);
    const int order = best.empty() ? -1 : compare(height, least, side);
    if (order < 0) {
      best.clear();
      least = height;
    }
    if (order <= 0)
      best.push_back(id);
  }
  return best;
}

Ids Oracle::beyond(const Q& x, const Q& y) const
{
  Ids found;
  for (const auto& [id, shape] : curves)
    if (shape.is_defined_at(x) && compare(shape.height(x, side), {y}, side) <= 0)
      found.push_back(id);
  return found;
}

bool Oracle::is_unbeaten(const Shape& shape, const Q& x) const
{
  const Height own = shape.height(x, side);
  return std::none_of(curves.begin(), curves.end(), [&](const auto& other) {
    return other.second.is_defined_at(x) && compare(other.second.height(x, side), own, side) < 0;
  });
}

std::vector<Probe> Oracle::probes(std::vector<Q> xs) const
{
  std::vector<Q> breaks{0};
  for (const auto& [id, shape] : curves) {
    for (const auto& end : {shape.from, shape.to})
      if (end)
        breaks.push_back(*end);
    for (const Spot& bend : shape.bends)
      breaks.push_back(bend.x);
  }
  sort_distinct(breaks);
  breaks.insert(breaks.begin(), breaks.front() - 1);
  breaks.push_back(breaks.back() + 1);
  xs.insert(xs.end(), breaks.begin(), breaks.end());

  const auto is_unlike_first = [this](const auto& entry) {
    return entry.second.kind == Shape::CIRCLE || entry.second.c[2] != curves.begin()->second.c[2];
  };
  if (std::any_of(curves.begin(), curves.end(), is_unlike_first)) {
    for (Q x = breaks.front(); x < breaks.back(); x += Q(1, 2))
      xs.push_back(x);
  } else {
    for (auto a = curves.begin(); a != curves.end(); ++a)
      for (auto b = curves.begin(); b != a; ++b)
        for_each_crossing(a->second, b->second, breaks, [&](const Q& x) {
          if (is_unbeaten(a->second, x))
            xs.push_back(x);
        });
  }
  sort_distinct(xs);

  std::vector<Probe> result;
  const auto add = [&](const Q& x) { result.push_back({x, attaining(x)}); };
  add(xs.front() - 1);
  for (std::size_t k = 0; k < xs.size(); ++k) {
    add(xs[k]);
    add(k + 1 < xs.size() ? (xs[k] + xs[k + 1]) / 2 : xs[k] + 1);
  }
  return result;
}

} // namespace test
