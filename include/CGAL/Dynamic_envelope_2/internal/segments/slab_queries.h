// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_QUERIES_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_QUERIES_H

// The queries of a Slab_tree.

#include <CGAL/Dynamic_envelope_2/internal/descents/traversal.h>
#include <CGAL/Dynamic_envelope_2/internal/segments/Slab_tree.h>

#include <algorithm>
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

// A curve is found in two slabs at their common wall.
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

// Finds curves among which are all that have an edge over a closed interval, or next to it.
//
// Of the curves that span a slab, only those on their own envelope count, if they lie on
// pseudo-lines; others may share a piece with one that hides them. Straight curves also have bounds
// on their heights: what is certainly worse than one curve that spans a slab is left out, a whole
// subtree of slabs at a time.
template <class Traits, class Side>
class Candidate_finder
{
  using Slabs = Slab_tree<Traits, Side>;
  using Point = typename Slabs::Point;
  using Entry = Slab_entry<Traits>;
  using Entries = std::vector<const Entry*>;

public:
  Candidate_finder(const Slabs& slabs, const Walls<Point>& window,
                   std::vector<const Segment_record<Traits>*>& found)
      : m_slabs(slabs), m_window(window), m_found(found)
  {
  }

  void run()
  {
    if (m_slabs.top() != nullptr)
      search(*m_slabs.top(), m_window, {});
  }

private:
  // `spanning` has the curves from the slabs above that may still count.
  void search(const Slab<Traits>& slab, const Walls<Point>& within, Entries spanning)
  {
    const Bounds range = common(bounds_of<Traits>(slab.wall), bounds_of<Traits>(m_window));
    double ceiling = thin_out(spanning, range);
    const bool is_covered = slab.floor > ceiling;
    if (!is_covered && slab.root != none) {
      add_own(slab, spanning);
      ceiling = thin_out(spanning, range);
    }
    if (is_covered || slab.split == nullptr || !is_straight<Traits>) {
      for (const Entry* entry : spanning)
        m_found.push_back(entry->record);
      spanning.clear();
    }
    if (is_covered)
      return;
    for (const auto& listed : slab.bucket)
      if (const Bounds own = common(listed.range, range);
          own.low <= own.high && heights_over<Side>(listed.entry, own).low <= ceiling)
        m_found.push_back(listed.entry.record);
    m_slabs.for_each_child(slab, within, [&](const Slab<Traits>& child, const Walls<Point>& rest) {
      search(child, rest, spanning);
    });
  }

  // Returns a height that the envelope of the curves is nowhere worse than.
  static double thin_out(Entries& entries, const Bounds& range)
  {
    double ceiling = unbounded;
    for (const Entry* entry : entries)
      ceiling = std::min(ceiling, heights_over<Side>(*entry, range).high);
    const auto is_worse = [&](const Entry* entry) {
      return heights_over<Side>(*entry, range).low > ceiling;
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_worse), entries.end());
    return ceiling;
  }

  void add_own(const Slab<Traits>& slab, Entries& entries) const
  {
    if constexpr (Geometry<Traits, Side>::has_supports) {
      const auto order = m_slabs.order(slab.wall);
      const auto choose = [&](const auto& vertex) {
        for (const Direction d : {LEFT, RIGHT})
          for (const Point* wall : {slab.wall[d], m_window[d]})
            if (wall != nullptr && order.compare_x(order.query(*wall), vertex) == towards(other(d)))
              return towards(other(d));
        return EQUAL;
      };
      walk<Touching::SKIP>(order, m_slabs.cursor(slab), choose,
                           [&](const auto& piece) { entries.push_back(&piece.leaf.item(LEFT)); });
    } else {
      for_each_curve(m_slabs.pool(), slab.root,
                     [&](Index i) { entries.push_back(&m_slabs.pool().item(i)); });
    }
  }

  const Slabs& m_slabs;
  Walls<Point> m_window;
  std::vector<const Segment_record<Traits>*>& m_found;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_SEGMENTS_SLAB_QUERIES_H
