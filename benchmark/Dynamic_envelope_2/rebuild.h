// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef DYNAMIC_ENVELOPE_2_BENCHMARK_REBUILD_H
#define DYNAMIC_ENVELOPE_2_BENCHMARK_REBUILD_H

#include "measure.h"

#include <CGAL/Envelope_diagram_1.h>
#include <CGAL/envelope_2.h>

namespace bench {

// The nanoseconds that CGAL's static function takes. It has to find that many edges.
template <class Traits>
double rebuild(std::vector<typename Traits::X_monotone_curve_2>& curves, std::size_t edges)
{
  CGAL::Envelope_diagram_1<Traits> diagram;
  const double time = nanoseconds(
      [&] { CGAL::lower_envelope_x_monotone_2(curves.begin(), curves.end(), diagram); });
  for (auto edge = diagram.leftmost(); edge != nullptr;
       edge = edge == diagram.rightmost() ? nullptr : edge->right()->right())
    edges -= edge->is_empty() ? 0 : 1;
  require(edges == 0);
  return time;
}

} // namespace bench

#endif // DYNAMIC_ENVELOPE_2_BENCHMARK_REBUILD_H
