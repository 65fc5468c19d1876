// SPDX-License-Identifier: GPL-3.0-or-later

// The first three levels of a persistence landscape. A feature that is born at b and dies at d is a
// triangle over [b, d], and level k of the landscape is, at each x, the k-th highest triangle.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <utility>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Landscape = CGAL::Dynamic_curve_envelope_2<Traits, CGAL::Upper_envelope_tag>;

int main()
{
  Landscape landscape;
  for (const auto& [birth, death] :
       {std::pair(0.0, 8.0), {0.0, 5.0}, {2.0, 7.0}, {5.0, 11.0}, {13.0, 16.0}}) {
    const std::vector<Kernel::Point_2> corners{
        {birth, 0}, {(birth + death) / 2, (death - birth) / 2}, {death, 0}};
    landscape.insert_curve(
        landscape.traits()->construct_curve_2_object()(corners.begin(), corners.end()));
  }

  //! [polylines]
  // The first level is the envelope itself.
  for (const std::vector<Kernel::Point_2>& stretch : landscape.polylines()) {
    for (const Kernel::Point_2& corner : stretch)
      std::cout << '(' << corner << ')';
    std::cout << '\n';
  }
  //! [polylines]

  //! [levels]
  for (const double x : {1.0, 4.0, 6.5, 12.0}) {
    std::vector<Landscape::Curve_handle> levels;
    landscape.best_curves(x, 3, std::back_inserter(levels));
    std::cout << "levels at " << x << ':';
    for (const Landscape::Curve_handle triangle : levels)
      std::cout << ' ' << landscape.value_at(triangle, x);
    std::cout << '\n';
  }
  //! [levels]

  std::ofstream picture("landscape.svg");
  CGAL::write_svg(picture, landscape);
}
