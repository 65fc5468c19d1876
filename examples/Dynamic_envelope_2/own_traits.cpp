// SPDX-License-Identifier: GPL-3.0-or-later

// Whose signal reaches a car first, as masts come and go?

#include "Signal_traits.h"

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/check_dynamic_envelope_traits_2.h>

#include <fstream>
#include <iostream>
#include <string>
#include <vector>

using Envelope = CGAL::Dynamic_envelope_2<Signal_traits>;

void print(const Envelope& envelope)
{
  for (const auto& edge : envelope.edges()) {
    std::cout << "mast at " << CGAL::to_double(edge.curve().place);
    if (!edge.right().is_unbounded())
      std::cout << " until " << edge.right().x_as<double>() << ", ";
  }
  std::cout << '\n';
}

void draw(const Envelope& envelope)
{
  CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
  options.view = CGAL::Bbox_2(-6, 0, 26, 18);
  options.name = [](auto mast) { return std::to_string(mast->place.intValue()); };
  options.height = [&](const auto& mast, double x) {
    return CGAL::to_double(envelope.traits()->arrival(mast, x));
  };
  std::ofstream picture("own_traits.svg");
  CGAL::write_svg(picture, envelope, options);
}

int main()
{
  const Signal_traits traits(3);
  const std::vector<Signal_traits::Mast> masts{{0, 0}, {4, 4}, {8, 2}, {8, 2}, {12, 9}, {20, 0}};
  if (const auto fault =
          CGAL::check_dynamic_envelope_traits_2<Envelope>(masts.begin(), masts.end(), traits)) {
    std::cerr << fault->message << '\n';
    return 1;
  }

  Envelope envelope(masts.begin(), masts.end(), &traits);
  print(envelope);
  draw(envelope);
  envelope.remove(envelope.locate({30, 0}));
  print(envelope);
}
