// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_TEST_PARABOLAS_BRUTE_PARABOLAS_H
#define DYNAMIC_ENVELOPE_2_TEST_PARABOLAS_BRUTE_PARABOLAS_H

// The lower envelope of a few parabolas with coefficients of any size, in GMP's rationals alone.

#include "support/Shape.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace test {

// Exact if the root is rational. If not, it is right to 5000 bits after the point.
inline Q square_root(const Q& x)
{
  const auto root = [](const CGAL::Gmpz& n) {
    CGAL::Gmpz result;
    mpz_sqrt(result.mpz(), n.mpz());
    return result;
  };
  if (Q exact(root(x.numerator()), root(x.denominator())); exact * exact == x)
    return exact;
  const CGAL::Gmpz scale = CGAL::Gmpz(1) << 5000;
  return {root(x.numerator() * scale * scale / x.denominator()), scale};
}

// An irrational root determines its monic polynomial, so it gets the same value from every pair.
inline std::vector<Q> crossings(const Shape& f, const Shape& g)
{
  const Q a = f.c[2] - g.c[2];
  const Q b = f.c[1] - g.c[1];
  const Q c = f.c[0] - g.c[0];
  if (a == 0)
    return b == 0 ? std::vector<Q>() : std::vector<Q>{-c / b};
  const Q middle = -b / (2 * a);
  const Q square = middle * middle - c / a;
  if (square < 0)
    return {};
  const Q reach = square_root(square);
  return {middle - reach, middle + reach};
}

// Of curves that are equally low, the first.
inline std::optional<std::size_t> lowest_at(const std::vector<Shape>& shapes, const Q& x)
{
  std::optional<std::size_t> best;
  Q least;
  for (std::size_t k = 0; k < shapes.size(); ++k) {
    if (!shapes[k].is_defined_at(x))
      continue;
    if (const Q y = shapes[k].at(x).y; !best || y < least) {
      best = k;
      least = y;
    }
  }
  return best;
}

struct Brute_edge
{
  std::size_t curve;
  std::optional<Q> from;
  std::optional<Q> to;
};

// The edges that are wider than a point.
inline std::vector<Brute_edge> brute_edges(const std::vector<Shape>& shapes)
{
  std::vector<Q> xs{0};
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    for (const auto& end : {shapes[i].from, shapes[i].to})
      if (end)
        xs.push_back(*end);
    for (std::size_t j = 0; j < i; ++j)
      for (const Q& x : crossings(shapes[i], shapes[j]))
        xs.push_back(x);
  }
  std::sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
  std::vector<Brute_edge> edges;
  for (std::size_t k = 0; k <= xs.size(); ++k) {
    const auto from = k == 0 ? std::nullopt : std::optional(xs[k - 1]);
    const auto to = k == xs.size() ? std::nullopt : std::optional(xs[k]);
    const auto best = lowest_at(shapes, !from ? *to - 1 : (!to ? *from + 1 : (*from + *to) / 2));
    if (best && !edges.empty() && edges.back().curve == *best && edges.back().to == from)
      edges.back().to = to;
    else if (best)
      edges.push_back({*best, from, to});
  }
  return edges;
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_PARABOLAS_BRUTE_PARABOLAS_H
