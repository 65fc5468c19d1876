// SPDX-License-Identifier: GPL-3.0-or-later

// Lines that carry a name: the cheapest supplier for each size of order.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <CGAL/Arr_curve_data_traits_2.h>

#include <cstdint>
#include <iostream>
#include <string>

using Traits = CGAL::Arr_curve_data_traits_2<CGAL::Env_line_traits_2<std::int64_t>, std::string>;

int main()
{
  //! [offers]
  CGAL::Dynamic_envelope_2<Traits> offers;
  offers.insert({{9, 0}, "shop"}); // 9 a piece, and nothing for delivery
  offers.insert({{4, 300}, "factory"});
  const auto wholesaler = offers.insert({{6, 60}, "wholesaler"});
  std::cout << "100 pieces: " << offers.locate(100)->data() << '\n';

  offers.replace(wholesaler, {{7, 60}, "wholesaler"});
  std::cout << "100 pieces: " << offers.locate(100)->data() << '\n';
  for (const auto& edge : offers.edges())
    if (!edge.left().is_unbounded())
      std::cout << edge.curve().data() << " from " << edge.source().x() << '\n';
  //! [offers]
}
