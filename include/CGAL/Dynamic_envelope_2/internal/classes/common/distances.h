// SPDX-License-Identifier: GPL-3.0-or-later

// What a hull and a region of half-planes do with their point nearest to a query. That point stays
// in exact homogeneous coordinates (x, y, w).

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_DISTANCES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_DISTANCES_H

#include <CGAL/Dynamic_envelope_2/internal/numbers/floating_point.h>

#include <array>

namespace CGAL::internal::envelope {

// The point of the line a x + b y + c = 0 that is nearest to `p`.
template <class NT>
std::array<NT, 3> foot_on_line(const std::array<NT, 3>& line, const std::array<NT, 2>& p)
{
  const auto& [a, b, c] = line;
  const NT along = b * p[0] - a * p[1];
  return {NT(b * along - a * c), NT(NT(0) - a * along - b * c), NT(a * a + b * b)};
}

// Throws unless the number is finite and not negative.
template <class FT>
void require_distance(const FT& distance)
{
  if (finite(distance) < 0)
    throw Dynamic_envelope_error(Cause::OUT_OF_ORDER, "a distance must not be negative");
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_COMMON_DISTANCES_H
