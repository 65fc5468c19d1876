// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>
#include <iostream>

int main()
{
  CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>> envelope;
  envelope.insert({2, 0});                           // y = 2x
  const auto flat = envelope.insert({0, 3});         // y = 3
  std::cout << envelope.value_as<double>(5) << '\n'; // 3
  envelope.remove(flat);
  std::cout << envelope.value_as<double>(5) << '\n'; // 10
}
