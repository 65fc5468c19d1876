// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of a segment tree of envelopes at one x. Each curve that is defined there is in one of
// the O(log n) slabs (the tree's nodes) whose closure contains that x, in its envelope tree or in its
// bucket. If the x is a wall between two slabs, the curve may be in both.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/best_first.h>

#include <cstddef>
#include <set>
#include <vector>

namespace CGAL::internal::envelope {

inline constexpr auto always = [](const auto& /*curve*/) { return true; };

// Calls visit(entry) for the curves of a slab's bucket that are defined at the x of `p`, and that
// is_near(entry) does not rule out.
template <class Traits, class Side, class Point, class Is_near, class Visit>
void for_each_listed(const Slab_tree<Traits, Side>& slabs, const Slab<Traits>& slab, const Point& p,
                     const Is_near& is_near, const Visit& visit)
{
  const Bounds x = bounds_of<Traits>({&p, &p});
  for (const auto& [entry, range] : slab.bucket)
    if (range.low <= x.high && x.low <= range.high && is_near(entry) &&
        slabs.curves().is_defined_at(entry.curve(), p))
      visit(entry);
}

// Null if no curve is defined at the x of `p`.
template <class Traits, class Side, class Point>
const Segment_record<Traits>* best_in_slabs(const Slab_tree<Traits, Side>& slabs, const Point& p)
{
  using Entry = Slab_entry<Traits>;
  const auto anywhere = slabs.order({});
  const auto query = anywhere.query(p);
  const Entry* best = nullptr;
  const auto beats = [&](const Entry& entry) {
    return best == nullptr ||
           (best->record != entry.record && anywhere.compare_y(query, entry, *best) == SMALLER);
  };
  const auto offer = [&](const Entry& entry) {
    if (beats(entry))
      best = &entry;
  };
  slabs.for_each_slab({&p, &p}, [&](const Slab<Traits>& slab) {
    if (slab.root != none)
      offer(winner(slabs.order(slab.wall), slabs.cursor(slab), query).item(LEFT));
    // Lines can be compared beyond their ends, and for less than it costs to read those.
    if constexpr (is_straight<Traits>)
      for_each_listed(slabs, slab, p, beats, [&](const Entry& entry) { best = &entry; });
    else
      for_each_listed(slabs, slab, p, always, offer);
  });
  return best == nullptr ? nullptr : best->record;
}

// Appends the curves that is_good accepts, some of them twice. It must accept every curve that is
// better than one that it accepts.
template <class Traits, class Side, class Point, class Is_good>
void collect_in_slabs(const Slab_tree<Traits, Side>& slabs, const Point& p, const Is_good& is_good,
                      std::vector<const Segment_record<Traits>*>& found)
{
  const auto take = [&](const Slab_entry<Traits>& entry) {
    const bool is_taken = is_good(*entry.record);
    if (is_taken)
      found.push_back(entry.record);
    return is_taken;
  };
  slabs.for_each_slab({&p, &p}, [&](const Slab<Traits>& slab) {
    const auto order = slabs.order(slab.wall);
    if (slab.root != none)
      visit_good_curves(order, slabs.cursor(slab), order.query(p),
                        [&](const auto& leaf) { return take(leaf.item(LEFT)); });
    for_each_listed(slabs, slab, p, always, take);
  });
}

// Calls offer(record) for some curves that are defined at the x of `p`, among which are the k > 0 best.
template <class Traits, class Side, class Point, class Is_better, class Offer>
void offer_best_in_slabs(const Slab_tree<Traits, Side>& slabs, const Point& p, std::size_t k,
                         const Is_better& is_better, const Offer& offer)
{
  using Place = Primary_cursor<typename Slab_tree<Traits, Side>::Store>;
  std::vector<Place> roots;
  slabs.for_each_slab({&p, &p}, [&](const Slab<Traits>& slab) {
    if (slab.root != none)
      roots.push_back(slabs.cursor(slab));
    for_each_listed(slabs, slab, p, always, [&](const auto& entry) { offer(entry.record); });
  });
  // The walls of a slab play no part in comparing an x with a stored crossing.
  const auto anywhere = slabs.order({});
  std::set<const Segment_record<Traits>*> listed;
  visit_best_first(
      anywhere, roots, anywhere.query(p), always,
      [&](const Place& a, const Place& b) {
        return is_better(*a.item(LEFT).record, *b.item(LEFT).record);
      },
      [&](const Place& leaf) {
        if (listed.insert(leaf.item(LEFT).record).second)
          offer(leaf.item(LEFT).record);
        return listed.size() < k;
      });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H
