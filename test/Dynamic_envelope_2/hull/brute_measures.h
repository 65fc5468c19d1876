// SPDX-License-Identifier: GPL-3.0-or-later

// Areas, lengths and nearest points from their definitions, and a judge of rounded results.

#ifndef DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_MEASURES_H
#define DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_MEASURES_H

#include "Brute_hull.h"
#include "support/nearest.h"

#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <cmath>
#include <sstream>

namespace test {

inline Exact::FT brute_area(const Brute_hull::Points& ring)
{
  return CGAL::polygon_area_2(ring.begin(), ring.end(), Exact());
}

// The nearest of all vertices, and of the feet on all edges.
inline Exact::Point_2 nearest_on_ring(const Brute_hull::Points& ring, const Exact::Point_2& p)
{
  Brute_hull::Points candidates = ring;
  for (std::size_t k = 0; ring.size() > 1 && k < ring.size(); ++k) {
    const Exact::Segment_2 edge(ring[k], ring[(k + 1) % ring.size()]);
    if (const Exact::Point_2 foot = edge.supporting_line().projection(p); edge.has_on(foot))
      candidates.push_back(foot);
  }
  return *std::min_element(candidates.begin(), candidates.end(), [&](const auto& a, const auto& b) {
    return CGAL::has_smaller_distance_to_point(p, a, b);
  });
}

inline bool is_right(double found, const Exact::FT& exact)
{
  std::ostringstream text;
  text << exact; // the two rational types may differ
  return found == nearest_by_mpfr<double>(Q(text.str()));
}

inline bool is_right(const CGAL::Lazy_exact_nt<Exact::FT>& found, const Exact::FT& exact)
{
  return found.exact() == exact;
}

template <class Point>
bool is_right(const Point& found, const Exact::Point_2& exact)
{
  return is_right(found.x(), exact.x()) && is_right(found.y(), exact.y());
}

// Halfway cases are accepted either way. Heron's method gives each root to 200 bits, from above.
inline bool is_perimeter(double found, const Brute_hull::Points& ring)
{
  Exact::FT length = 0;
  for (std::size_t k = 0; ring.size() > 1 && k < ring.size(); ++k) {
    const Exact::Vector_2 edge = ring[(k + 1) % ring.size()] - ring[k];
    const Exact::FT size = std::max<Exact::FT>(CGAL::abs(edge.x()), CGAL::abs(edge.y()));
    const Exact::FT square = (edge / size).squared_length();
    Exact::FT root = std::sqrt(CGAL::to_double(square));
    for (int step = 0; step < 2; ++step)
      root = (root + square / root) / 2;
    length += root * size;
  }
  const Exact::FT slack = length * Exact::FT(0x1p-190);
  return is_right(found, Exact::FT(length - slack)) || is_right(found, Exact::FT(length + slack));
}

} // namespace test

#endif // DYNAMIC_ENVELOPE_2_TEST_HULL_BRUTE_MEASURES_H
