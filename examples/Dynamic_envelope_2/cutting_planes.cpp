// SPDX-License-Identifier: GPL-3.0-or-later

// Kelley's cutting-plane method finds the minimum of a convex function from its tangents. This
// one keeps only the last six.

#include <CGAL/Dynamic_envelope_2.h>
#include <CGAL/Env_line_traits_2.h>

#include <cmath>
#include <deque>
#include <iomanip>
#include <iostream>

using Cuts = CGAL::Dynamic_envelope_2<CGAL::Env_line_traits_2<double>, CGAL::Upper_envelope_tag>;

double cost(double x) { return std::exp(x) - 3 * x; }
double slope(double x) { return std::exp(x) - 3; }

int main()
{
  std::cout << std::fixed << std::setprecision(3);
  //! [cuts]
  Cuts cuts;
  std::deque<Cuts::Curve_handle> recent;
  double x = -2;
  for (double bound = -HUGE_VAL; cost(x) - bound > 1e-8;) {
    recent.push_back(cuts.insert({slope(x), cost(x) - slope(x) * x}));
    if (recent.size() > 6) {
      cuts.remove(recent.front());
      recent.pop_front();
    }
    const Cuts::Optimum lowest = cuts.minimize(-2, 3);
    x = lowest.x_as<double>();
    bound = lowest.value_as<double>(); // no x has a lower cost
  }
  //! [cuts]
  std::cout << "the least cost is " << cost(x) << ", at " << x << '\n';
}
