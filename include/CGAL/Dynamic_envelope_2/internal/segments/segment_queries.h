// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_QUERIES_H

// The queries of a Segment_set.

#include <CGAL/Dynamic_envelope_2/internal/descents/traversal.h>
#include <CGAL/Dynamic_envelope_2/internal/output/Tie_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/segments/Segment_set.h>

#include <algorithm>
#include <vector>

namespace CGAL::internal::envelope {

template <class Set>
using Records_of = std::vector<const typename Set::Record*>;

template <class Set>
auto top_of(const Set& set, const typename Set::Slabs::Node& slab)
{
  return Primary_cursor<typename Set::Slabs::Store>::vertex(set.slabs().pool(), slab.root);
}

// The handles of records, each once, oldest first. A curve is found in two slabs at their common
// wall.
template <class Set>
std::vector<typename Set::Curve_handle> distinct_handles(Records_of<Set> records)
{
  std::sort(records.begin(), records.end(),
            [](const auto* a, const auto* b) { return a->age < b->age; });
  records.erase(std::unique(records.begin(), records.end()), records.end());
  std::vector<typename Set::Curve_handle> handles(records.size());
  std::transform(records.begin(), records.end(), handles.begin(),
                 [](const auto* record) { return record->handle; });
  return handles;
}

// A best curve at the x of `p` among those that are not vertical; null if there is none.
template <class Set>
const typename Set::Slabs::Entry* best_entry(const Set& set, const typename Set::Point& p)
{
  const auto query = set.slabs().order({}).query(finite_point(p));
  const typename Set::Slabs::Entry* best = nullptr;
  set.slabs().for_each_slab(&p, &p, [&](const auto& slab) {
    const auto order = set.slabs().order(slab.wall);
    const auto& entry = winner(order, top_of(set, slab), query).item(LEFT);
    if (best == nullptr ||
        (best->record != entry.record && order.compare_y(query, entry, *best) == SMALLER))
      best = &entry;
  });
  return best;
}

template <class Set>
const typename Set::Record* best_record(const Set& set, const typename Set::Point& p)
{
  const auto* entry = best_entry(set, p);
  const auto vertical = set.verticals().lower_bound(p);
  if (vertical != set.verticals().upper_bound(p) &&
      (entry == nullptr || set.adaptor().compare_y(*(*vertical)->tip, entry->curve()) == SMALLER))
    return *vertical;
  return entry == nullptr ? nullptr : entry->record;
}

// Compares a point with a curve that is defined at its x. Of a vertical curve, the tip counts.
template <class Set>
Comparison_result compare_with_record(const Set& set, const typename Set::Point& p,
                                      const typename Set::Record& record)
{
  return record.tip != nullptr ? set.adaptor().compare_heights(p, *record.tip)
                               : set.adaptor().compare_y(p, record.curve);
}

// The curves at the x of `p` that is_good(entry) or is_good_tip(point) accepts. Both must accept
// whatever is better than something that they accept.
template <class Set, class Is_good, class Is_good_tip>
auto good_curves(const Set& set, const typename Set::Point& p, const Is_good& is_good,
                 const Is_good_tip& is_good_tip)
{
  Records_of<Set> found;
  set.slabs().for_each_slab(&p, &p, [&](const auto& slab) {
    const auto order = set.slabs().order(slab.wall);
    report_good_curves(
        order, top_of(set, slab), order.query(p),
        [&](const auto& leaf) { return is_good(leaf.item(LEFT)); },
        [&](const auto& leaf) { found.push_back(leaf.item(LEFT).record); });
  });
  const auto last = set.verticals().upper_bound(p);
  for (auto vertical = set.verticals().lower_bound(p);
       vertical != last && is_good_tip(*(*vertical)->tip); ++vertical)
    found.push_back(*vertical);
  return distinct_handles<Set>(std::move(found));
}

// The curves that pass through `p` or on the envelope's side of it.
template <class Set>
std::vector<typename Set::Curve_handle> segments_beyond(const Set& set,
                                                        const typename Set::Point& p)
{
  return good_curves(
      set, finite_point(p),
      [&](const auto& entry) { return set.adaptor().compare_y(p, entry.curve()) != SMALLER; },
      [&](const auto& tip) { return set.adaptor().compare_heights(p, tip) != SMALLER; });
}

template <class Set>
std::vector<typename Set::Curve_handle> attaining_segments(const Set& set,
                                                           const typename Set::Point& p)
{
  const auto* best = best_record(set, p);
  if (best == nullptr)
    return {};
  if (best->tip != nullptr)
    return segments_beyond(set, *best->tip);
  const auto order = set.slabs().order({});
  const auto& top = set.slabs().pool().item(best->placements.front().entry);
  return good_curves(
      set, p,
      [&](const auto& entry) {
        return entry.record == best || order.compare_y(order.query(p), entry, top) == EQUAL;
      },
      [&](const auto& tip) { return set.adaptor().compare_y(tip, best->curve) == EQUAL; });
}

// The envelope of the curves that meet a window. Its lists have the oldest curve first.
template <class Set>
auto segment_diagram(const Set& set, const Window<typename Set::Point>& window)
{
  Records_of<Set> found(window[LEFT] == nullptr ? set.verticals().begin()
                                                : set.verticals().lower_bound(*window[LEFT]),
                        window[RIGHT] == nullptr ? set.verticals().end()
                                                 : set.verticals().upper_bound(*window[RIGHT]));
  const auto& pool = set.slabs().pool();
  set.slabs().for_each_slab(window[LEFT].get(), window[RIGHT].get(), [&](const auto& slab) {
    for_each_curve(pool, slab.root, [&](Index i) { found.push_back(pool.item(i).record); });
  });
  return Tie_diagram_builder<typename Set::Traits, typename Set::Side, typename Set::Curve_handle>(
      set.traits())(distinct_handles<Set>(std::move(found)));
}

template <class Set>
auto segment_edges(const Set& set, const Window<typename Set::Point>& window)
{
  return edges_of_stretches(set.adaptor(), segment_diagram(set, window).stretches(), window);
}

template <class Set>
bool segment_has_edge(const Set& set, const typename Set::Record& record)
{
  const auto range =
      record.tip != nullptr ? Window<typename Set::Point>{record.tip, record.tip} : record.end;
  const auto stretches = segment_diagram(set, range).stretches();
  return std::any_of(stretches.begin(), stretches.end(),
                     [&](const auto& stretch) { return stretch.curve == record.handle; });
}

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SEGMENT_QUERIES_H
