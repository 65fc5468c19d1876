// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_RECORD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_RECORD_H

#include <CGAL/Dynamic_envelope_2/internal/families/Geometry.h>
#include <CGAL/Dynamic_envelope_2/internal/output/stretches.h>
#include <CGAL/Dynamic_envelope_2/internal/storage/Handle.h>

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace CGAL::internal::envelope {

template <class Point>
struct Slab_split;

// A node of the segment tree: an open x-interval, with the envelope tree of the curves that span it
// and do not span its parent.
template <class Point>
struct Slab
{
  Index root = none;
  std::array<const Point*, 2> wall{}; // null where it is unbounded
  std::unique_ptr<Slab_split<Point>> split;
};

template <class Point>
struct Slab_split
{
  std::shared_ptr<const Point> x;
  std::size_t weight = 0; // at least the number of endpoints strictly inside the slab
  std::array<Slab<Point>, 2> child;
};

// The one copy of a curve in a Dynamic_pseudo_segment_envelope_2.
template <class Traits>
struct Segment_record
{
  using Point = typename Traits::Point_2;
  using Curve = typename Traits::X_monotone_curve_2;

  // What a handle refers to. It outlasts the record when the curve is replaced.
  struct Holder
  {
    using value_type = Curve;
    const Curve& curve() const { return record->curve; }
    std::unique_ptr<Segment_record> record;
  };

  using Sketch = typename Family<Traits>::Sketch;

  // The item of a slab's envelope tree. With its own copy of the sketch, most predicates need not
  // wait for the record.
  struct Entry : private Sketch
  {
    explicit Entry(Segment_record* owner) : Sketch(owner->sketch), record(owner) {}
    const Curve& curve() const { return record->curve; }
    const Sketch& sketch() const { return *this; }
    Segment_record* record;
  };

  struct Placement
  {
    Slab<Point>* slab;
    Index entry;
  };

  Sketch sketch;
  Curve curve;
  Window<Point> end;                // both null for a vertical curve
  std::shared_ptr<const Point> tip; // the best point of a vertical curve, and else null
  std::uint64_t age;
  Handle<Holder> handle;
  std::vector<Placement> placements;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_RECORD_H
