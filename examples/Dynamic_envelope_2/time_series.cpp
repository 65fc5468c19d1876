// SPDX-License-Identifier: GPL-3.0-or-later

// The cheapest of several suppliers over a week, while offers are added and withdrawn.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <CGAL/Arr_polyline_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Dynamic_curve_envelope_2.h>
#include <CGAL/Dynamic_envelope_2/IO/write_svg.h>

#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Traits = CGAL::Arr_polyline_traits_2<CGAL::Arr_segment_traits_2<Kernel>>;
using Envelope = CGAL::Dynamic_curve_envelope_2<Traits>;

int main()
{
  Envelope cheapest;
  std::map<Envelope::Curve_handle, std::string> names;
  const auto offer = [&](const std::string& name, int day, const std::vector<double>& prices) {
    std::vector<Kernel::Point_2> points;
    points.reserve(prices.size());
    for (const double price : prices)
      points.emplace_back(day++, price);
    //! [insert]
    // insert_curve() takes any polyline, and splits it wherever it turns back.
    const auto series = cheapest.traits()->construct_curve_2_object()(points.begin(), points.end());
    const std::vector<Envelope::Curve_handle> pieces = cheapest.insert_curve(series);
    //! [insert]
    for (const Envelope::Curve_handle piece : pieces)
      names[piece] = name;
    return pieces;
  };
  const auto report = [&] {
    for (const auto& edge : cheapest.edges())
      std::cout << names[edge.handle()] << " until " << edge.target().x() << ". ";
    std::cout << '\n';
  };

  offer("north", 0, {4, 6, 7, 5, 3, 5, 7});
  offer("south", 0, {6, 4, 5, 7, 7, 5, 3});
  offer("east", 0, {8, 8, 7, 8, 9, 8, 8});
  report();

  const auto sale = offer("sale", 2, {4, 2, 5});
  report();
  std::cout << "at noon on day 3: " << cheapest.value_at(3.5) << '\n';

  CGAL::Envelope_svg_options<Envelope::Curve_handle> options;
  options.name = [&](Envelope::Curve_handle h) { return names[h]; };
  std::ofstream picture("time_series.svg");
  CGAL::write_svg(picture, cheapest, options);

  //! [changes]
  for (const Envelope::Curve_handle piece : sale) {
    cheapest.remove(piece);
    for (const auto& interval : cheapest.changed_intervals())
      std::cout << "changed from " << interval.from->x() << " to " << interval.to->x() << '\n';
  }
  //! [changes]
}
