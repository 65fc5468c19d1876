// SPDX-License-Identifier: GPL-3.0-or-later

// Floating-point bounds on the x-ranges and heights of straight curves. They let a search skip curves
// that are certainly hidden. A bound always contains the exact value, and is infinite where nothing is
// known, as for all curves that are not straight. Heights are negated for an upper envelope, so that
// smaller is always better.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_HEIGHT_BOUNDS_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_HEIGHT_BOUNDS_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab.h>

#include <type_traits>

namespace CGAL::internal::envelope {

// Contains the x-interval between two points. A null point is at infinity.
template <class Traits>
Bounds bounds_of([[maybe_unused]] const Walls<typename Calls_for<Traits>::Point>& wall)
{
  Bounds range;
  if constexpr (is_straight<Traits>) {
    if (wall[LEFT] != nullptr)
      range.low = Bounds::of(wall[LEFT]->x()).low;
    if (wall[RIGHT] != nullptr)
      range.high = Bounds::of(wall[RIGHT]->x()).high;
  }
  return range;
}

// Contains the heights of the curve's line over an x-range.
template <class Side, class Traits>
Bounds heights_over([[maybe_unused]] const Slab_entry<Traits>& entry,
                    [[maybe_unused]] const Bounds& range)
{
  if constexpr (is_straight<Traits>) {
    const auto at = [&](double x) {
      const Loose_estimate y =
          entry.sketch().slope * Loose_estimate::of_value(x) + entry.sketch().intercept;
      return Bounds::of(std::is_same_v<Side, Lower_envelope_tag> ? y : -y);
    };
    return joined(at(range.low), at(range.high));
  } else {
    return {};
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_HEIGHT_BOUNDS_H
