// SPDX-License-Identifier: GPL-3.0-or-later

// A short list of the curves that may have an edge on the envelope. It saves edges() a pass over all
// curves where they are not straight, and so have no bounds on their heights here.
//
// It holds the edges as they were when the list was last renewed, and the curves that have arrived
// since. Any other curve can show only in a hole, which is an edge whose curve has been removed, and
// there the segment tree is searched. A renewal merges all these curves into the current edges. Each
// update earns credit for merging a constant number of curves, and a renewal waits until the credit
// covers it. So the list does not raise the amortized bound of an update.

#ifndef CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SHORTLIST_H
#define CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SHORTLIST_H

#include <CGAL/Dynamic_envelope_2/internal/classes/common/Winner_diagram.h>
#include <CGAL/Dynamic_envelope_2/internal/classes/pseudo_segments/Candidate_finder.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::internal::envelope {

template <class Traits, class Side>
class Shortlist
{
  using Slabs = Slab_tree<Traits, Side>;
  using Finder = Candidate_finder<Traits, Side>;
  using Point = typename Slabs::Point;
  using Record = typename Slabs::Record;
  using Records = typename Slabs::Records;
  using Found = std::vector<const Record*>;
  using Edges = std::multimap<const Record*, Window<Point>>; // a hole's key is null

public:
  // Curves among which are all that have an edge over a closed interval, or next to it.
  Found candidates(const Slabs& slabs, const Walls<Point>& window) const
  {
    return length() <= Finder::cost(slabs, window) ? listed(slabs) : Finder::find(slabs, window);
  }

  // apply() makes the same change to the slabs, and leaves about `size` curves. If anything throws,
  // the list stays right for the slabs as they were.
  template <class Apply>
  void change(const Slabs& slabs, const Records& added, const Record* removed, std::size_t size,
              const Apply& apply)
  {
    const std::size_t updates = added.size() + (removed == nullptr ? 0 : 1);
    const std::ptrdiff_t earned = pay * static_cast<std::ptrdiff_t>(updates);
    const std::size_t cost = (std::min)(length() + added.size(), size);
    m_since.updates += updates;
    m_credit += earned;
    std::optional<Edges> renewed = is_due(cost) ? renew(slabs, added, cost, earned) : std::nullopt;
    std::set<const Record*> arrivals;
    if (!renewed)
      arrivals.insert(added.begin(), added.end());
    const std::size_t behind = cost_behind(slabs, renewed ? *renewed : m_edges, removed);
    apply();
    if (renewed) {
      m_edges.swap(*renewed);
      m_arrivals.clear();
      m_since = {};
    }
    m_arrivals.merge(arrivals);
    m_since.behind_holes += behind;
    if (removed != nullptr)
      forget(*removed);
  }

  // Whether it lists only these records, and enough of them to give their edges.
  bool is_valid(const Slabs& slabs, const Records& records) const
  {
    const std::set<const Record*> held(records.begin(), records.end());
    Found few = listed(slabs);
    Found all(records.begin(), records.end());
    return std::all_of(few.begin(), few.end(),
                       [&](const Record* record) { return held.count(record) == 1; }) &&
           diagram_of(slabs.curves(), few).edges == diagram_of(slabs.curves(), all).edges;
  }

private:
  static constexpr std::ptrdiff_t pay = 4; // the credit that one update earns

  struct Since_renewal
  {
    std::size_t updates = 0;
    std::size_t holes = 0;
    std::size_t behind_holes = 0; // about the cost of searching them
  };

  // About the number of curves that the list stands for.
  std::size_t length() const { return m_edges.size() + m_arrivals.size() + m_since.behind_holes; }

  Found listed(const Slabs& slabs) const
  {
    Found found(m_arrivals.begin(), m_arrivals.end());
    for (const auto& [record, window] : m_edges) {
      if (record == nullptr) {
        const Found behind = Finder::find(slabs, walls(window));
        found.insert(found.end(), behind.begin(), behind.end());
      } else {
        found.push_back(record);
      }
    }
    return found;
  }

  // A list that is much longer than its edges is renewed as soon as the credit allows. Any other is
  // renewed now and then, since a new curve may have hidden most of it.
  bool is_due(std::size_t cost) const
  {
    constexpr std::size_t slack = 4;
    CGAL_assertion(m_since.holes <= m_edges.size());
    const bool is_long = cost >= 3 * (m_edges.size() - m_since.holes) + slack;
    return m_credit >= static_cast<std::ptrdiff_t>(cost) &&
           (is_long || m_since.updates >= 2 * cost + slack);
  }

  // The edges with the added curves, and still with the one that is about to be removed. If this
  // fails, the credit stays negative, so the same update does not renew when it is tried again.
  std::optional<Edges> renew(const Slabs& slabs, const Records& added, std::size_t cost,
                             std::ptrdiff_t earned)
  {
    const std::ptrdiff_t credit = std::exchange(m_credit, -earned);
    try {
      Found found = candidates(slabs, {});
      found.insert(found.end(), added.begin(), added.end());
      Edges edges;
      for_each_stretch(
          diagram_of(slabs.curves(), found),
          [&](const Record& record, const Window<Point>& end) { edges.emplace(&record, end); });
      m_credit = credit - static_cast<std::ptrdiff_t>((std::max)(cost, found.size()));
      return edges;
    } catch (const Dynamic_envelope_error&) {
      // The traits fail on two curves that the update need not compare. They stay listed, and a
      // query that needs them reports it.
      return std::nullopt;
    }
  }

  static std::size_t cost_behind(const Slabs& slabs, const Edges& edges, const Record* record)
  {
    std::size_t cost = 0;
    if (record != nullptr)
      for (auto [edge, last] = edges.equal_range(record); edge != last; ++edge)
        cost += Finder::cost(slabs, walls(edge->second));
    return cost;
  }

  // Turns the edges of a removed curve into holes.
  void forget(const Record& record) noexcept
  {
    m_arrivals.erase(&record);
    while (auto edge = m_edges.extract(&record)) {
      edge.key() = nullptr;
      m_edges.insert(std::move(edge));
      ++m_since.holes;
    }
  }

  Edges m_edges;
  std::set<const Record*> m_arrivals;
  Since_renewal m_since;
  std::ptrdiff_t m_credit = 0; // in curves to merge; a search may overdraw it
};

} // namespace CGAL::internal::envelope

#endif // CGAL_DYNAMIC_ENVELOPE_2_INTERNAL_CLASSES_PSEUDO_SEGMENTS_SHORTLIST_H
