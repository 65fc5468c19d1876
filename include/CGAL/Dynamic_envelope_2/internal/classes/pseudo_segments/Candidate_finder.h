// SPDX-License-Identifier: GPL-3.0-or-later

// Searches a segment tree of envelopes for candidates: a set of curves that includes every curve with
// an edge over a closed x-interval, or next to it. Merging the candidates then gives the edges.
//
// Of the curves that span a slab (a node of the tree), only those on the slab's own envelope count,
// and those that overlap one of these. Straight curves also have bounds on their heights, so a whole
// subtree is skipped if it is certainly worse than one curve that spans it. Other curves have no such
// bounds, and each one that ends inside the interval is a candidate.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_CANDIDATE_FINDER_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_CANDIDATE_FINDER_H

#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Slab_tree.h>
#include <CGAL/Dynamic_envelope_2/internal/tree/descents/traversal.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Candidate_finder
{
  using Slabs = Slab_tree<Traits, Side>;
  using Point = typename Slabs::Point;
  using Entry = Slab_entry<Traits>;
  using Entries = std::vector<const Entry*>;
  using Found = std::vector<const Segment_record<Traits>*>;
  using Cursor = Primary_cursor<typename Slabs::Store>;

public:
  static Found find(const Slabs& slabs, const Walls<Point>& window)
  {
    Found found;
    if (slabs.top() != nullptr)
      Candidate_finder(slabs, window, found).search(*slabs.top(), window, {}, false);
    return found;
  }

  // Estimates, in O(log n), how many slabs and endpoints a search passes if it skips nothing.
  static std::size_t cost(const Slabs& slabs, const Walls<Point>& window)
  {
    return slabs.top() == nullptr ? 0 : cost(slabs, *slabs.top(), window);
  }

private:
  Candidate_finder(const Slabs& slabs, const Walls<Point>& window, Found& found)
      : m_slabs(slabs), m_window(window), m_found(found)
  {
  }

  static std::size_t cost(const Slabs& slabs, const Slab<Traits>& slab, const Walls<Point>& within)
  {
    if (slab.split != nullptr && within == Walls<Point>{})
      return slab.split->weight;
    std::size_t sum = 1 + slab.bucket.size();
    slabs.router().for_each_child(slab, within,
                                  [&](const Slab<Traits>& child, const Walls<Point>& rest) {
                                    sum += cost(slabs, child, rest);
                                  });
    return sum;
  }

  // `spanning` has the curves from the slabs above that may still count. The slab is `deep` if its
  // parent lies within the window, so that each of its own curves ends there.
  void search(const Slab<Traits>& slab, const Walls<Point>& within, Entries spanning, bool is_deep)
  {
    const Bounds range = common(bounds_of<Traits>(slab.wall), bounds_of<Traits>(m_window));
    double ceiling = thin_out(spanning, range);
    const bool is_covered = slab.floor > ceiling;
    if (!is_covered && slab.root != none) {
      add_own(slab, is_deep, spanning);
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
    m_slabs.router().for_each_child(slab, within,
                                    [&](const Slab<Traits>& child, const Walls<Point>& rest) {
                                      search(child, rest, spanning, within == Walls<Point>{});
                                    });
  }

  // Drops the curves that another certainly hides over the range. Returns a height that the envelope
  // of the curves is nowhere worse than.
  static double thin_out(Entries& entries, const Bounds& range)
  {
    double ceiling = Bounds().high;
    for (const Entry* entry : entries)
      ceiling = (std::min)(ceiling, heights_over<Side>(*entry, range).high);
    const auto is_worse = [&](const Entry* entry) {
      return heights_over<Side>(*entry, range).low > ceiling;
    };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_worse), entries.end());
    return ceiling;
  }

  // Adds the candidates from the slab's own envelope tree.
  void add_own(const Slab<Traits>& slab, bool is_deep, Entries& entries) const
  {
    constexpr bool may_share_pieces = !Geometry<Traits, Side>::has_supports;
    if (may_share_pieces && is_deep)
      return for_each_curve(m_slabs.pool(), slab.root,
                            [&](Index i) { entries.push_back(&m_slabs.pool().item(i)); });
    walk_within(slab, m_slabs.cursor(slab), {}, [&](const Piece<Cursor>& piece) {
      if constexpr (may_share_pieces)
        add_sharing(slab, m_slabs.cursor(slab), piece, entries);
      else
        entries.push_back(&piece.leaf.item(LEFT));
    });
  }

  // Visits the pieces of a subtree's envelope that meet the slab and the window, and lie partly
  // between two vertices; null is infinity.
  template <class Visit>
  void walk_within(const Slab<Traits>& slab, const Cursor& root,
                   const std::array<const Cursor*, 2>& end, const Visit& visit) const
  {
    const auto order = m_slabs.order(slab.wall);
    const auto choose = [&](const Cursor& vertex) {
      for (const Direction d : {LEFT, RIGHT})
        for (const Point* wall : {slab.wall[d], m_window[d]})
          if (wall != nullptr && order.compare_x(order.query(*wall), vertex) == towards(other(d)))
            return towards(other(d));
      return EQUAL;
    };
    walk<Touching::SKIP>(order, root, choose, visit, end);
  }

  // Adds the curve of a piece, and those under `root` that run along it somewhere. Such a curve
  // makes the envelope of each subtree that holds it run along the piece too.
  void add_sharing(const Slab<Traits>& slab, const Cursor& root, const Piece<Cursor>& shown,
                   Entries& entries) const
  {
    bool is_shared = false;
    walk_within(slab, root, shown.end, [&](const Piece<Cursor>& piece) {
      is_shared = is_shared || may_overlap(slab, piece.leaf.item(LEFT), shown.leaf.item(LEFT));
    });
    if (is_shared && root.is_leaf())
      entries.push_back(&root.item(LEFT));
    else if (is_shared)
      for (const Direction d : {LEFT, RIGHT})
        add_sharing(slab, root.child(d), shown, entries);
  }

  bool may_overlap(const Slab<Traits>& slab, const Entry& a, const Entry& b) const
  {
    if (&a == &b)
      return true;
    const auto curves = m_slabs.curves();
    const auto pair = curves.restricted(curves.relation(a.curve(), b.curve()), slab.wall);
    return pair.at_start == EQUAL ||
           std::any_of(pair.contacts.begin(), pair.contacts.end(),
                       [](const auto& contact) { return contact.after == EQUAL; });
  }

  const Slabs& m_slabs;
  Walls<Point> m_window;
  Found& m_found;
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_CANDIDATE_FINDER_H
