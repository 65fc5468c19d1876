// SPDX-License-Identifier: GPL-3.0-or-later

// The queries of a segment tree of envelopes at one x. Each curve that is defined there is in one of
// the O(log n) slabs (the tree's nodes) whose closure contains that x, in its envelope tree or in its
// bucket. If the x is a wall between two slabs, the curve may be in both.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/Best_first.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <cstddef>
#include <set>
#include <vector>

namespace CGAL::internal::envelope {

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
      for_each_listed(
          slabs, slab, p, [](const Entry& /*entry*/) { return true; }, offer);
  });
  return best == nullptr ? nullptr : best->record;
}

// Appends the curves that is_good accepts, some of them twice. It must accept every curve that is
// better than one that it accepts.
template <class Traits, class Side, class Point, class Is_good>
void collect_in_slabs(const Slab_tree<Traits, Side>& slabs, const Point& p, const Is_good& is_good,
                      std::vector<const Segment_record<Traits>*>& found)
{
  slabs.for_each_slab({&p, &p}, [&](const Slab<Traits>& slab) {
    const auto order = slabs.order(slab.wall);
    if (slab.root != none)
      report_good_curves(
          order, slabs.cursor(slab), order.query(p),
          [&](const auto& leaf) { return is_good(*leaf.item(LEFT).record); },
          [&](const auto& leaf) { found.push_back(leaf.item(LEFT).record); });
    for_each_listed(
        slabs, slab, p, [](const auto& /*entry*/) { return true; },
        [&](const auto& entry) {
          if (is_good(*entry.record))
            found.push_back(entry.record);
        });
  });
}

// Calls offer(record) for some curves that are defined at the x of `p`, among which are the k best.
template <class Traits, class Side, class Point, class Is_better, class Offer>
void offer_best_in_slabs(const Slab_tree<Traits, Side>& slabs, const Point& p, std::size_t k,
                         const Is_better& is_better, const Offer& offer)
{
  using Slabs = Slab_tree<Traits, Side>;
  using Leaf = Primary_cursor<typename Slabs::Store>;
  struct Judge
  {
    static bool is_present(const Leaf& /*leaf*/) { return true; } // it spans its slab
    bool is_better(const Leaf& a, const Leaf& b) const
    {
      return records(*a.item(LEFT).record, *b.item(LEFT).record);
    }
    const Is_better& records;
  };
  // The walls of a slab play no part in comparing an x with a stored crossing.
  const auto anywhere = slabs.order({});
  const auto query = anywhere.query(p);
  const Judge judge{is_better};
  Best_first<typename Slabs::Order, typename Slabs::Store, Judge> trees(anywhere, query, judge);
  slabs.for_each_slab({&p, &p}, [&](const Slab<Traits>& slab) {
    trees.add_tree(slabs.pool(), slab.root);
    for_each_listed(
        slabs, slab, p, [](const auto& /*entry*/) { return true; },
        [&](const auto& entry) { offer(entry.record); });
  });
  for (std::set<const Segment_record<Traits>*> listed; listed.size() < k;) {
    const auto leaf = trees.next();
    if (!leaf)
      break;
    if (listed.insert(leaf->item(LEFT).record).second)
      offer(leaf->item(LEFT).record);
  }
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SLAB_QUERIES_H
