// SPDX-License-Identifier: GPL-3.0-or-later

// Where a slanted ray first hits the lower envelope of pseudo-lines: ceilings, each a V of one shape.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>

#include <iostream>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Envelope = CGAL::Dynamic_envelope_2<Traits>;

// The ray starts below the envelope and rises faster than any ceiling, so it passes through each just once.
void shoot(const Envelope& ceilings, const Kernel::Ray_2& ray)
{
  //! [ray]
  const auto edge = ceilings.find_edge([&](const Envelope::Edge& e) {
    return !ray.supporting_line().has_on_positive_side(e.target());
  });
  //! [ray]
  if (!edge)
    std::cout << "the ray leaves the room\n";
  else
    std::cout << "the ray hits the V whose tip is at " << edge->curve()[0].target() << '\n';
}

int main()
{
  Envelope ceilings;
  for (const Point& tip : {Point(2, 6), Point(7, 4), Point(9, 8), Point(14, 6), Point(18, 5)}) {
    const std::vector<Point> corners{
        {0, tip.y() + tip.x() / 2}, tip, {20, tip.y() + (20 - tip.x()) / 2}};
    const auto construct = ceilings.traits()->construct_x_monotone_curve_2_object();
    ceilings.insert(construct(corners.begin(), corners.end()));
  }

  const Kernel::Ray_2 ray(Point(2, 0), Point(3, 1));
  shoot(ceilings, ray);
  ceilings.remove(ceilings.locate(7));
  shoot(ceilings, ray);
  shoot(ceilings, {Point(17, 0), Point(18, 1)});
}
