// SPDX-License-Identifier: GPL-3.0-or-later

// The underside of a union of discs of one radius. It has vertices, jumps and gaps.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <fstream>
#include <iostream>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_circle_segment_traits_2<Kernel>;
using Point = Traits::Point_2;

Traits::X_monotone_curve_2 underside(int x, int y)
{
  const Kernel::Circle_2 circle({x, y}, 25);
  return {circle, Point(x - 5, y), Point(x + 5, y), CGAL::COUNTERCLOCKWISE};
}

int main()
{
  //! [discs]
  CGAL::Dynamic_envelope_2<Traits> envelope;
  const auto lowest = envelope.insert(underside(8, -9));
  for (const auto& [x, y] : {std::pair(0, 0), {6, 0}, {9, 6}, {13, 5}, {26, 2}})
    envelope.insert(underside(x, y));
  envelope.remove(lowest);
  //! [discs]

  for (const auto& edge : envelope.edges()) {
    const CGAL::Envelope_end_kind kind = edge.right().kind();
    std::cout << "disc at " << edge.curve().supporting_circle().center()
              << " up to x = " << edge.right().x_as<double>()
              << (kind == CGAL::Envelope_end_kind::JUMP ? ", a jump" : "")
              << (kind == CGAL::Envelope_end_kind::GAP ? ", a gap" : "") << '\n';
  }
  std::cout << "at x = 20: " << (envelope.locate(20) ? "a disc" : "nothing") << '\n';
  std::cout << "at x = 3.5: the height is " << envelope.value_as<double>(3.5) << '\n';

  std::ofstream picture("semicircles.svg");
  CGAL::write_svg(picture, envelope);
}
