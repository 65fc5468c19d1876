// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>

#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

template <class Traits>
struct Slab;

template <class Traits>
struct Segment_record : Record<Segment_record<Traits>, Traits>
{
  using Segment_record::Record::Record;

  struct Placement
  {
    Slab<Traits>* slab;
    Index entry; // none for the slab's bucket
  };

  mutable std::vector<Placement> placements; // only updates write it
};

// The item of a slab's envelope tree. With its own sketch, most predicates need not wait for the
// record.
template <class Traits>
struct Slab_entry : private Family<Traits>::Sketch
{
  using Sketch = typename Family<Traits>::Sketch;

  explicit Slab_entry(const Segment_record<Traits>* owner)
      : Sketch(Family<Traits>::sketch(owner->curve)), record(owner)
  {
  }
  const auto& curve() const { return record->curve; }
  const Sketch& sketch() const { return *this; }

  const Segment_record<Traits>* record;
};

// Bounds in floating point that hold a number. They are infinite where nothing is known.
struct Bounds
{
  static Bounds of(const Loose_estimate& x)
  {
    const double margin = x.error + 0x1p-51 * std::abs(x.value);
    return std::isfinite(margin) ? Bounds{x.value - margin, x.value + margin} : Bounds();
  }

  double low = -unbounded;
  double high = unbounded;
};

// For straight curves: bounds for an x-interval, and for the heights of a curve over one, negated
// for an upper envelope.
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

inline Bounds common(const Bounds& a, const Bounds& b)
{
  return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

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
    const Bounds left = at(range.low);
    const Bounds right = at(range.high);
    return {std::min(left.low, right.low), std::max(left.high, right.high)};
  } else {
    return {};
  }
}

// A node of the segment tree: an open x-interval, with the envelope tree of the curves that span it
// and do not span its parent. A leaf also lists, in a bucket, the few curves that end inside it.
template <class Traits>
struct Slab
{
  using Point = typename Calls_for<Traits>::Point;

  struct Split;

  struct Loose_end
  {
    Slab_entry<Traits> entry;
    Bounds range;
  };

  Index root = none;
  Walls<Point> wall{};
  // No curve here or below is better within the slab. Removals leave it as it is.
  double floor = unbounded;
  std::unique_ptr<Split> split{};
  std::vector<Loose_end> bucket{};
};

template <class Traits>
struct Slab<Traits>::Split
{
  std::shared_ptr<const Point> x;
  std::size_t weight = 0;       // at least the number of endpoints strictly inside the slab
  std::size_t first_weight = 0; // when it was built
  std::array<Slab, 2> child;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
