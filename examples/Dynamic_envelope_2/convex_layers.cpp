// SPDX-License-Identifier: GPL-3.0-or-later

// Peels a point set like an onion. Reads a count and then "x y" for each point from standard input,
// and prints each point's layer, from 1. A point on an edge of a hull belongs to that layer.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Dynamic_convex_hull_2.h>

#include <algorithm>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Hull = CGAL::Dynamic_convex_hull_2<Kernel>;

int main()
{
  std::ios::sync_with_stdio(false);
  std::size_t count = 0;
  std::vector<Kernel::Point_2> points;
  const bool has_count = static_cast<bool>(std::cin >> count);
  for (double x = 0, y = 0; std::cin >> x >> y;)
    points.emplace_back(x, y);
  if (!has_count || !std::cin.eof() || points.size() != count) {
    std::cerr << "expected a count and as many points \"x y\", but could read " << points.size()
              << " points\n";
    return 1;
  }

  Hull hull;
  std::vector<Hull::Point_handle> handles;
  hull.insert(points.begin(), points.end(), std::back_inserter(handles));

  std::vector<std::pair<Hull::Point_handle, int>> layers;
  for (int layer = 1; !hull.empty(); ++layer) {
    std::vector<Hull::Point_handle> boundary;
    hull.boundary_points(std::back_inserter(boundary));
    for (const Hull::Point_handle h : boundary) {
      layers.emplace_back(h, layer);
      hull.remove(h);
    }
  }

  // Handles can still be compared when their points are gone.
  std::sort(layers.begin(), layers.end());
  for (const Hull::Point_handle h : handles)
    std::cout << std::lower_bound(layers.begin(), layers.end(), std::pair(h, 0))->second << '\n';
}
