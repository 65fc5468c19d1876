// SPDX-License-Identifier: GPL-3.0-or-later

// The cheapest depot for each kilometre of a road, from a cost function that has no formula for its
// crossings.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>
#include <CGAL/Env_function_traits_2.h>

#include <cmath>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <string>

//! [function]
struct Depot
{
  double operator()(std::int64_t km) const
  {
    return fee + 0.1 * std::pow(std::abs(km - position), 1.5);
  }

  std::string name;
  std::int64_t position;
  double fee;
};

using Traits = CGAL::Env_function_traits_2<Depot>;
using Envelope = CGAL::Dynamic_envelope_2<Traits>;
//! [function]

int main()
{
  //! [use]
  const Traits road(0, 60);
  Envelope cheapest(&road);
  cheapest.insert({"west", 8, 3});
  cheapest.insert({"hill", 22, 9});
  const auto port = cheapest.insert({"port", 34, 1});
  cheapest.insert({"east", 55, 4});
  std::cout << "km 25: " << cheapest.locate(25)->name << ", " << cheapest.value_at(25) << '\n';
  //! [use]

  CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
  options.name = [](Envelope::Curve_handle h) { return h->name; };
  options.view = CGAL::Bbox_2(-2, -3, 62, 18);
  std::ofstream picture("depots.svg");
  CGAL::write_svg(picture, cheapest, options);

  //! [removal]
  cheapest.remove(port);
  for (const auto& edge : cheapest.edges())
    std::cout << edge.curve().name << " serves km " << edge.source().x() << " to "
              << edge.target().x() << '\n';
  //! [removal]
}
