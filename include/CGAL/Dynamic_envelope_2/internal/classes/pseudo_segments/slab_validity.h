// SPDX-License-Identifier: GPL-3.0-or-later

// Checks a segment tree of envelopes from scratch: each envelope tree is valid, no bucket is too long,
// and each curve is in exactly the slabs in which it belongs.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_VALIDITY_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_VALIDITY_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/validity.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

// Whether the record is in the slab's envelope tree if it `spans` the slab, and else in its bucket.
template <class Store, class Traits>
bool is_filed_in(const Store& pool, const Slab<Traits>& slab, const Segment_record<Traits>* record,
                 bool spans)
{
  return std::any_of(record->placements.begin(), record->placements.end(), [&](const auto& at) {
    if (at.slab != &slab || spans == (at.entry == none))
      return false;
    return spans ? pool.item(at.entry).record == record && Avl(pool).is_under(at.entry, slab.root)
                 : find_in_bucket(slab, record) != slab.bucket.end();
  });
}

template <class Traits, class Side>
bool are_valid_slabs(const Slab_tree<Traits, Side>& slabs,
                     const std::vector<Segment_record<Traits>*>& records)
{
  if (slabs.top() == nullptr)
    return records.empty();
  bool valid = true;
  std::size_t in_trees = 0;
  std::size_t in_buckets = 0;
  slabs.for_each_slab({}, [&](const Slab<Traits>& slab) {
    valid = valid && is_valid_tree(slabs.order(slab.wall), slabs.pool(), slab.root) &&
            slab.bucket.size() <= slabs.bucket_size;
    for_each_curve(slabs.pool(), slab.root, [&](Index /*i*/) { ++in_trees; });
    in_buckets += slab.bucket.size();
  });
  std::size_t expected = 0;
  const auto router = slabs.router();
  auto drafts = router.drafts_of(records);
  router.distribute(
      *slabs.top(), router.parts_in(*slabs.top(), drafts),
      [&](const Slab<Traits>& slab, const auto& parts) {
        for (const auto& part : parts)
          valid = valid &&
                  is_filed_in(slabs.pool(), slab, part.draft->entry.record, part.spans()) &&
                  slab.floor <=
                      heights_over<Side>(part.draft->entry, bounds_of<Traits>(slab.wall)).high;
        expected += parts.size();
      });
  return valid && in_trees + in_buckets == expected && in_trees == slabs.pool().size();
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_VALIDITY_H
