// SPDX-License-Identifier: GPL-3.0-or-later

// Pseudo-lines that are not straight: five wires, of which each pair changes places once.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Envelope = CGAL::Dynamic_envelope_2<Traits>;

int main()
{
  const std::map<std::string, std::vector<int>> levels{{"A", {0, 1, 2, 3, 4, 4, 4}},
                                                       {"B", {1, 0, 0, 1, 2, 3, 3}},
                                                       {"C", {2, 3, 4, 4, 3, 2, 2}},
                                                       {"D", {3, 2, 1, 0, 0, 1, 1}},
                                                       {"E", {4, 4, 3, 2, 1, 0, 0}}};
  Envelope envelope;
  std::map<Envelope::Curve_handle, std::string> names;
  for (const auto& [name, wire] : levels) {
    std::vector<Kernel::Point_2> points;
    for (const int level : wire)
      points.emplace_back(3 * static_cast<int>(points.size()), level);
    const auto construct = envelope.traits()->construct_x_monotone_curve_2_object();
    names[envelope.insert(construct(points.begin(), points.end()))] = name;
  }

  std::ofstream picture("wiring_diagram.svg");
  CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
  options.name = [&](Envelope::Curve_handle h) { return names.at(h); };
  CGAL::write_svg(picture, envelope, options);

  // Takes away the wire that is lowest in the middle, until none is left.
  for (; !envelope.empty(); envelope.remove(envelope.locate(9))) {
    for (const auto& edge : envelope.edges())
      std::cout << names.at(edge.handle());
    std::cout << '\n';
  }
}
