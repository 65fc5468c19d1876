// SPDX-License-Identifier: GPL-3.0-or-later

// What the pseudo-segment envelope stores for one curve. The x-axis is divided into nested intervals,
// called slabs, and a curve is filed in O(log n) of them. The curve itself is stored once, in its
// record. Each of those slabs holds a small entry that points to the record, and the record lists
// exactly the slabs that hold such an entry.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_RECORD_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_RECORD_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Record.h>
#include <CGAL/Dynamic_envelope_2/internal/orders/Geometry.h>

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

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SEGMENT_RECORD_H
