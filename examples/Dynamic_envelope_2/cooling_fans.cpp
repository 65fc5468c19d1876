// SPDX-License-Identifier: GPL-3.0-or-later

// Which fan draws the least power for a given flow of air? No formula gives the flow at which two of
// them draw the same.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_function_traits_2.h>

#include <cmath>
#include <iostream>

int main()
{
  //! [fans]
  const auto fan = [](double idle, double size) {
    return [=](double flow) { return idle + flow * std::exp(flow / size); };
  };
  using Traits = CGAL::Env_function_traits_2<decltype(fan(0, 1)), double>;

  const Traits flows(0, 7.5);
  CGAL::Dynamic_envelope_2<Traits> least(&flows);
  least.insert(fan(1, 2));
  const auto medium = least.insert(fan(3, 5));
  least.insert(fan(8, 12));
  std::cout << "at 2.5: " << least.value_at(2.5) << " W\n";

  least.remove(medium);
  for (const auto& edge : least.edges())
    std::cout << "one fan up to " << edge.right().x_as<double>() << '\n';
  //! [fans]
}
