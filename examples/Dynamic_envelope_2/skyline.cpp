// SPDX-License-Identifier: GPL-3.0-or-later

// A skyline is the upper envelope of the roofs, as buildings go up and come down.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Dynamic_pseudo_segment_envelope_2.h>

#include <fstream>
#include <iostream>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Skyline = CGAL::Dynamic_pseudo_segment_envelope_2<CGAL::Arr_segment_traits_2<Kernel>,
                                                        CGAL::Upper_envelope_tag>;

void print(const Skyline& skyline)
{
  for (const auto& edge : skyline.edges())
    std::cout << '[' << edge.source() << ", " << edge.target() << ']';
  std::cout << '\n';
}

int main()
{
  //! [skyline]
  Skyline skyline;
  skyline.insert({Point(0, 3), Point(20, 3)});                   // a long hall
  const auto tower = skyline.insert({Point(4, 9), Point(7, 9)}); // in front of it
  skyline.insert({Point(11, 1), Point(23, 7)});                  // a pitched roof
  skyline.insert({Point(26, 4), Point(30, 4)});                  // across the street
  //! [skyline]
  print(skyline);

  std::ofstream picture("skyline.svg");
  CGAL::write_svg(picture, skyline);

  skyline.remove(tower);
  print(skyline);
}
