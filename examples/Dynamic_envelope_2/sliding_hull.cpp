// SPDX-License-Identifier: GPL-3.0-or-later

// The convex hull of the last 30 points of a stream, and whether each new point surprises it.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Dynamic_convex_hull_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <fstream>
#include <iostream>
#include <queue>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Hull = CGAL::Dynamic_convex_hull_2<Kernel>;

int main()
{
  Hull hull;
  std::queue<Hull::Point_handle> window;
  int surprises = 0;
  for (int time = 0; time < 1000; ++time) {
    const Kernel::Point_2 p(time * time % 97, time * 29 % 41);
    surprises += hull.bounded_side(p) == CGAL::ON_UNBOUNDED_SIDE ? 1 : 0;
    window.push(hull.insert(p));
    if (window.size() > 30) {
      hull.remove(window.front());
      window.pop();
    }
  }
  std::cout << surprises << " points fell outside; the last hull has area " << hull.area()
            << ", perimeter " << hull.perimeter() << " and the vertices\n";
  for (const Kernel::Point_2& vertex : hull.vertices())
    std::cout << vertex << '\n';

  std::ofstream picture("sliding_hull.svg");
  CGAL::write_svg(picture, hull);
}
