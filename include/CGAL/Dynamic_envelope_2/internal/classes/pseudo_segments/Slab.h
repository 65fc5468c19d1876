// SPDX-License-Identifier: GPL-3.0-or-later

// A slab is a node of the segment tree: an open x-interval between two walls. An inner slab is split
// at one x into two children. A slab has an envelope tree of the curves that span it and do not span
// its parent. A leaf also has a bucket, an unsorted list of the few curves that end inside it. So the
// curves that are defined at some x are all found in the slabs on the path to that x.
//
// A curve is stored once, in its record, and is filed in O(log n) slabs. Each of those holds a small entry
// that points to the record, and the record lists exactly the slabs that hold such an entry.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits>
struct Slab;

template <class Traits>
struct Segment_record : Record<Segment_record<Traits>, Traits>
{
  using Segment_record::Record::Record;

  struct Placement
  {
    Slab<Traits>* slab;
    Index entry; // in the slab's envelope tree, or none if the curve is in the slab's bucket
  };

  mutable std::vector<Placement> placements; // only updates write it
};

// A curve as a slab holds it. The sketch is a floating-point estimate of the curve's line. It
// decides most predicates, which then need not load the record.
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

  Index root = none; // of the envelope tree
  Walls<Point> wall{};
  // No curve here or below has a better height within the slab. Removals do not tighten it.
  double floor = Bounds().high;
  std::unique_ptr<Split> split{};
  std::vector<Loose_end> bucket{};
};

template <class Traits>
struct Slab<Traits>::Split
{
  std::shared_ptr<const Point> x;
  std::size_t weight = 0;       // at least the number of endpoints strictly inside the slab
  std::size_t first_weight = 0; // the weight when the slab was last built
  std::array<Slab, 2> child;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_H
